//! Reads a file of data blocks through the generated types, and prints each record as a line of JSON.
//!
//! `to_json FILE [048=1.23 ...] [--reencode OUT]`
//!
//! A category that is not named is read as its newest edition. Exit status: 0 all well, 1 faults in the data,
//! 2 wrong usage or an I/O failure.

use std::error::Error;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use asterix_cats::{Block, BlockReader, BlockWriter, Decoder, Edition, ReadError};

const USAGE: &str = "usage: to_json FILE [048=1.23 ...] [--reencode OUT]";

struct Arguments {
    input: PathBuf,
    decoder: Decoder,
    reencode: Option<PathBuf>,
}

fn main() -> ExitCode {
    match arguments().and_then(|arguments| run(&arguments)) {
        Ok(0) => ExitCode::SUCCESS,
        Ok(_) => ExitCode::from(1),
        Err(error)
            if error.downcast_ref().is_some_and(|error: &io::Error| error.kind() == io::ErrorKind::BrokenPipe) =>
        {
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

fn arguments() -> Result<Arguments, Box<dyn Error>> {
    let (mut input, mut reencode) = (None, None);
    // Later editions of a category displace earlier ones, so this starts as the newest of each.
    let mut editions = Edition::ALL.to_vec();
    let mut words = std::env::args_os().skip(1);
    while let Some(word) = words.next() {
        if word == "--reencode" {
            reencode = Some(words.next().ok_or(USAGE)?.into());
        } else if input.is_none() {
            input = Some(word.into());
        } else {
            editions.push(word.to_str().ok_or(USAGE)?.parse()?);
        }
    }
    Ok(Arguments { input: input.ok_or(USAGE)?, decoder: Decoder::new(editions), reencode })
}

/// Returns the number of faults.
fn run(arguments: &Arguments) -> Result<usize, Box<dyn Error>> {
    let named = |path: &Path, error: io::Error| format!("{}: {error}", path.display());
    let input = &arguments.input;
    let mut reader = BlockReader::new(File::open(input).map_err(|error| named(input, error))?);
    let mut copy: Box<dyn Write> = match &arguments.reencode {
        Some(path)
            if fs::canonicalize(path).is_ok_and(|path| fs::canonicalize(input).is_ok_and(|input| input == path)) =>
        {
            return Err(format!("{} is the input; write to another file", path.display()).into());
        }
        Some(path) => Box::new(BufWriter::new(File::create(path).map_err(|error| named(path, error))?)),
        None => Box::new(io::sink()),
    };
    let mut json = BufWriter::new(io::stdout().lock());
    let mut faults = 0;
    for number in 0_u64.. {
        let fault: Option<Box<dyn Error>> = match reader.next_block() {
            Ok(None) => break,
            Ok(Some(block)) => match arguments.decoder.edition(block.category()) {
                Some(edition) => convert(block, number, edition, &mut json, &mut copy)?,
                None => {
                    copy.write_all(block.as_bytes())?;
                    Some(
                        format!(
                            "CAT{:03} block at byte {}: this build has no edition of it",
                            block.category(),
                            block.offset()
                        )
                        .into(),
                    )
                }
            },
            Err(ReadError::Io(error)) => return Err(named(input, error).into()),
            Err(error) => Some(error.into()),
        };
        if let Some(fault) = fault {
            eprintln!("error: {}: {fault}", input.display());
            faults += 1;
        }
    }
    json.flush()?;
    copy.flush()?;
    Ok(faults)
}

/// Prints and copies the records of a block, up to its fault if it has one, and returns that.
fn convert(
    block: Block<'_>,
    number: u64,
    edition: Edition,
    json: &mut impl Write,
    copy: &mut impl Write,
) -> Result<Option<Box<dyn Error>>, Box<dyn Error>> {
    let mut encoded: Vec<u8> = Vec::new();
    let mut writer = BlockWriter::new(&mut encoded).keep_together();
    let mut fault: Option<Box<dyn Error>> = None;
    for record in edition.records(block) {
        match record {
            Ok(record) => {
                let (category, text, items) = (edition.category(), edition.as_str(), serde_json::to_string(&record)?);
                writeln!(json, r#"{{"cat":{category},"edition":"{text}","block":{number},"items":{items}}}"#)?;
                writer.push(&record)?;
            }
            Err(error) => fault = Some(error.into()),
        }
    }
    copy.write_all(if block.body().is_empty() { block.as_bytes() } else { &encoded })?;
    Ok(fault)
}
