//! `asterix encode`: JSON to data blocks.

mod record;
mod split;

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use asterix_runtime::EncodeCause;
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::codec::BLOCK_HEADER;
use crate::failure::{Failure, Status};
use crate::output::{Output, Timing};
use crate::run::Log;
use crate::specs::{SpecOptions, Specs};
use crate::{interrupt, terminal};
use record::{Home, Mistake};
use split::{Piece, Splitter};

/// The most octets of a line that are handled at a time.
const PIECE_OCTETS: u64 = 64 << 10;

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
    let specs = Specs::load(&arguments.specs)?;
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
    log.input.clone_from(&name);
    encode(&name, reader, &specs, |event| match event {
        Encoded::Block(block) => output.put(block),
        Encoded::Pause => output.push_out(),
        Encoded::Mistake(message) => {
            log.other("record", message);
            Ok(())
        }
    })?;
    log.finish();
    match output.pending_name() {
        Some(name) if log.faults() > 0 => terminal::say(format!("{name} was not written")),
        _ => output.finish()?,
    }
    Ok(Status::after(log.faults()))
}

/// What comes of a stream of JSON.
pub enum Encoded<'a> {
    /// A whole block.
    Block(&'a [u8]),
    /// A record is left out, for this reason. The message names the line.
    Mistake(String),
    /// The next read may have to wait.
    Pause,
}

/// Encodes all that the reader called `name` gives: UTF-8, or UTF-16 with a byte-order mark.
pub fn encode(
    name: &str,
    reader: impl Read,
    specs: &Specs,
    take: impl FnMut(Encoded<'_>) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let reader = DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(reader);
    let mut reader = BufReader::with_capacity(PIECE_OCTETS as usize, reader);
    let mut packer = Packer { specs, take, home: None, block: Vec::new(), record: Vec::new() };
    let mut splitter = Splitter::default();
    let mut line: Vec<u8> = Vec::new();
    loop {
        if reader.buffer().is_empty() {
            (packer.take)(Encoded::Pause)?;
        }
        line.clear();
        if (&mut reader).take(PIECE_OCTETS).read_until(b'\n', &mut line).map_err(|error| Failure::io(name, error))? == 0
        {
            break;
        }
        splitter.feed(&line, &mut |piece| packer.add(piece))?;
    }
    splitter.finish(&mut |piece| packer.add(piece))?;
    packer.end_block()
}

/// Puts records that follow one another with the same category and block number into one block.
struct Packer<'a, T> {
    specs: &'a Specs,
    take: T,
    /// Whose `block` is, if one is open.
    home: Option<Home>,
    block: Vec<u8>,
    record: Vec<u8>,
}

impl<T: FnMut(Encoded<'_>) -> Result<(), Failure>> Packer<'_, T> {
    fn add(&mut self, piece: Piece<'_>) -> Result<(), Failure> {
        let (line, text) = match piece {
            Piece::Record(line, text) => (line, text),
            Piece::Mistake(line, message) => return self.refuse(line, message),
        };
        self.record.clear();
        let home = match record::encode(text, self.specs, &mut self.record) {
            Ok(home) => home,
            Err(Mistake { lines_in, message }) => return self.refuse(line + lines_in, message),
        };
        if self.home != Some(home) {
            self.end_block()?;
        }
        let (size, limit) = (self.block.len().max(BLOCK_HEADER) + self.record.len(), u16::MAX.into());
        if size > limit {
            return self.refuse(line, EncodeCause::BlockTooLarge { size, limit }.to_string());
        }
        if self.home.replace(home).is_none() {
            self.block.extend_from_slice(&[home.category, 0, 0]);
        }
        self.block.extend_from_slice(&self.record);
        if home.block.is_none() { self.end_block() } else { Ok(()) }
    }

    fn refuse(&mut self, line: u64, message: String) -> Result<(), Failure> {
        (self.take)(Encoded::Mistake(format!("line {line}: {message}")))
    }

    fn end_block(&mut self) -> Result<(), Failure> {
        if self.home.take().is_some() {
            let length = self.block.len() as u16;
            self.block[1..BLOCK_HEADER].copy_from_slice(&length.to_be_bytes());
            (self.take)(Encoded::Block(&self.block))?;
            self.block.clear();
        }
        Ok(())
    }
}
