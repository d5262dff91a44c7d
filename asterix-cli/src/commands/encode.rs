//! `asterix encode`: JSON to data blocks.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use asterix_reflect::Encoded;

use crate::failure::{Failure, Status, explained};
use crate::log::Log;
use crate::output::{Output, Timing};
use crate::specs::SpecOptions;
use crate::{interrupt, terminal};

/// The arguments of `encode`.
#[derive(Debug, clap::Args)]
pub struct Arguments {
    /// JSON lines, pretty-printed objects or an array of them [default: standard input]
    file: Option<PathBuf>,
    /// Write to this file. It is left as it was unless every record can be encoded
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Report every fault, however many there are
    #[arg(long)]
    all_faults: bool,
    #[command(flatten)]
    specs: SpecOptions,
}

/// Runs the command.
pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    let specs = arguments.specs.load()?;
    let path = arguments.file.unwrap_or_else(|| "-".into());
    let (name, reader): (String, Box<dyn Read>) = if path == Path::new("-") {
        ("standard input".into(), Box::new(io::stdin()))
    } else {
        (path.display().to_string(), Box::new(File::open(&path).map_err(|error| Failure::io(path.display(), error))?))
    };
    interrupt::abort_on_signal();
    let inputs = [vec![path], arguments.specs.spec].concat();
    let mut output = Output::open(arguments.output.as_deref(), &inputs, Timing::AtEnd)?.for_binary()?;
    let mut log = Log::new(arguments.all_faults);
    specs.encode(&name, reader, |event| {
        match event {
            Encoded::Block(block) => output.put(block)?,
            Encoded::Warning(warning) => terminal::say(format!("warning: {name}: {warning}")),
            Encoded::Idle => output.push_out()?,
            Encoded::Mistake { line, error, .. } => {
                log.other("record", format_args!("{name}: line {line}: {}", explained(&error)));
            }
            _ => {}
        }
        Ok::<(), Failure>(())
    })?;
    log.finish();
    match output.pending_name() {
        Some(name) if log.faults() > 0 => terminal::say(format!("{name} was not written")),
        _ => output.finish()?,
    }
    Ok(Status::after(log.faults()))
}
