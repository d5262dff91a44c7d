//! JSON to data blocks.

mod envelope;
mod record;
mod split;

use std::io::{BufRead, BufReader, Read};

use asterix_runtime::EncodeCause;
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::codec::BLOCK_HEADER;
use crate::specs::Pick;
use crate::{Error, Specs, Warning};
use envelope::Envelopes;
use record::{Home, Mistake};
use split::{Piece, Splitter};

/// The most octets of a line that are handled at a time.
const PIECE_OCTETS: u64 = 64 << 10;

/// What comes of a stream of JSON.
#[derive(Debug)]
#[non_exhaustive]
pub enum Encoded<'a> {
    /// A whole block.
    Block(&'a [u8]),
    /// A record is left out.
    #[non_exhaustive]
    Mistake {
        /// The line of the mistake, from 1.
        line: u64,
        /// The field, and what is wrong with it.
        error: Error,
    },
    /// The result may not be what the caller meant.
    Warning(Warning),
    /// The next read may have to wait: flush any output now.
    Idle,
}

impl Specs {
    /// Turns the JSON form into data blocks: lines, pretty-printed objects or an array of them, in UTF-8, or in UTF-16
    /// with a byte-order mark. A mistake costs only its own record. If `json` cannot be read, the error calls it `name`.
    ///
    /// ```
    /// use asterix_reflect::{Encoded, Error, Specs};
    ///
    /// let (json, mut blocks) = (r#"{"cat": 48, "items": {"010": {"SAC": 1, "SIC": 2}}}"#, Vec::new());
    /// Specs::bundled().encode("example", json.as_bytes(), |event| match event {
    ///     Encoded::Block(block) => Ok(blocks.extend_from_slice(block)),
    ///     Encoded::Mistake { error, .. } => Err(error),
    ///     _ => Ok(()),
    /// })?;
    /// assert_eq!(blocks, [48, 0, 6, 0x80, 1, 2]);
    /// # Ok::<(), Error>(())
    /// ```
    pub fn encode<E: From<Error>>(
        &self,
        name: &str,
        json: impl Read,
        take: impl FnMut(Encoded<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let reader = DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(json);
        let mut reader = BufReader::with_capacity(PIECE_OCTETS as usize, reader);
        let mut packer = Packer {
            specs: self,
            take,
            picks: self.picks().iter().collect(),
            envelopes: Envelopes::default(),
            home: None,
            block: Vec::new(),
            record: Vec::new(),
        };
        let mut splitter = Splitter::default();
        let mut line: Vec<u8> = Vec::new();
        loop {
            if reader.buffer().is_empty() {
                (packer.take)(Encoded::Idle)?;
            }
            line.clear();
            let read = (&mut reader).take(PIECE_OCTETS).read_until(b'\n', &mut line);
            if read.map_err(|error| Error::Input(name.into(), error.into()))? == 0 {
                break;
            }
            if let Some(number) = splitter.free_line().filter(|_| line.ends_with(b"\n"))
                && let Some(home) = packer.envelopes.encode(line.trim_ascii_end(), &mut packer.record)
            {
                splitter.pass_line();
                packer.pack(number, home)?;
            } else {
                splitter.feed(&line, &mut |piece| packer.add(piece))?;
            }
        }
        splitter.finish(&mut |piece| packer.add(piece))?;
        packer.end_block()
    }
}

/// Puts records that follow one another with the same category and block number into one block.
struct Packer<'a, T> {
    specs: &'a Specs,
    take: T,
    /// The caller's choices that no line has overridden yet.
    picks: Vec<&'a Pick>,
    envelopes: Envelopes<'a>,
    /// Whose `block` is, if one is open.
    home: Option<Home>,
    block: Vec<u8>,
    record: Vec<u8>,
}

impl<E, T: FnMut(Encoded<'_>) -> Result<(), E>> Packer<'_, T> {
    fn add(&mut self, piece: Piece<'_>) -> Result<(), E> {
        let (line, text) = match piece {
            Piece::Record(line, text) => (line, text),
            Piece::Mistake(line, message) => return self.refuse(line, Error::Invalid(message)),
        };
        self.record.clear();
        let (home, json) = match record::encode(text, self.specs, &mut self.record) {
            Ok(encoded) => encoded,
            Err(Mistake { lines_in, error }) => return self.refuse(line + lines_in, error),
        };
        for index in (0..self.picks.len()).rev() {
            let pick = self.picks[index];
            if let Some(own) = record::other_version(&json, pick).filter(|_| pick.category == home.category) {
                let (setting, category, named, own) = (pick.setting, pick.category, pick.version.clone(), own.into());
                (self.take)(Encoded::Warning(Warning::NotConverted { line, category, setting, named, own }))?;
                self.picks.remove(index);
            }
        }
        self.envelopes.learn(text, &json, home, &self.record, self.specs);
        self.pack(line, home)
    }

    /// Puts the record of a line in its block.
    fn pack(&mut self, line: u64, home: Home) -> Result<(), E> {
        if self.home != Some(home) {
            self.end_block()?;
        }
        let (size, limit) = (self.block.len().max(BLOCK_HEADER) + self.record.len(), u16::MAX.into());
        if size > limit {
            return self.refuse(line, Error::Invalid(EncodeCause::BlockTooLarge { size, limit }.to_string()));
        }
        if self.home.replace(home).is_none() {
            self.block.extend_from_slice(&[home.category, 0, 0]);
        }
        self.block.extend_from_slice(&self.record);
        if home.block.is_none() { self.end_block() } else { Ok(()) }
    }

    fn refuse(&mut self, line: u64, error: Error) -> Result<(), E> {
        (self.take)(Encoded::Mistake { line, error })
    }

    fn end_block(&mut self) -> Result<(), E> {
        if self.home.take().is_some() {
            let length = self.block.len() as u16;
            self.block[1..BLOCK_HEADER].copy_from_slice(&length.to_be_bytes());
            (self.take)(Encoded::Block(&self.block))?;
            self.block.clear();
        }
        Ok(())
    }
}
