//! Blocks from a file, a pipe or a TCP stream.

use alloc::vec::Vec;
use core::fmt;
use std::io::{self, BufReader, Read};

use super::{Block, claimed_length};
use crate::DecodeError;

/// Reads data blocks that stand end to end, holding one at a time.
///
/// ```
/// let mut reader = asterix_runtime::BlockReader::new(&[48, 0, 6, 0x80, 25, 201][..]);
/// while let Some(block) = reader.next_block()? {
///     assert_eq!(block.category(), 48);
/// }
/// # Ok::<(), asterix_runtime::ReadError>(())
/// ```
#[derive(Debug)]
pub struct BlockReader<R> {
    source: BufReader<R>,
    /// The block being read, or the one handed out last.
    buffer: Vec<u8>,
    offset: u64,
    state: State,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum State {
    Reading,
    HandedOut,
    Lost,
}

/// Why a [`BlockReader`] could not give the next block.
#[derive(Debug)]
#[non_exhaustive]
pub enum ReadError {
    /// The source failed. Nothing that was read is lost, so after a time-out the call can be made again.
    Io(io::Error),
    /// A bad length, or the end of the source inside a block. No further block can be found.
    Decode(DecodeError),
}

impl<R: Read> BlockReader<R> {
    /// Reads from `source`, with a buffer of its own.
    pub fn new(source: R) -> Self {
        Self { source: BufReader::new(source), buffer: Vec::new(), offset: 0, state: State::Reading }
    }

    /// The source.
    pub fn get_ref(&self) -> &R {
        self.source.get_ref()
    }

    /// Gives the source back. What was read ahead from it is dropped; [`into_parts`](Self::into_parts) keeps that.
    pub fn into_inner(self) -> R {
        self.source.into_inner()
    }

    /// Gives the source back, with the bytes that were read from it and not handed out in a block.
    pub fn into_parts(mut self) -> (R, Vec<u8>) {
        if self.state == State::HandedOut {
            self.buffer.clear();
        }
        self.buffer.extend_from_slice(self.source.buffer());
        (self.source.into_inner(), self.buffer)
    }

    /// The next block, or `None` at the end.
    pub fn next_block(&mut self) -> Result<Option<Block<'_>>, ReadError> {
        match self.state {
            State::Lost => return Ok(None),
            State::Reading => {}
            State::HandedOut => {
                self.offset += self.buffer.len() as u64;
                self.buffer.clear();
                self.state = State::Reading;
            }
        }
        while let missing @ 1.. = claimed_length(&self.buffer).saturating_sub(self.buffer.len()) {
            if (&mut self.source).take(missing as u64).read_to_end(&mut self.buffer).map_err(ReadError::Io)? < missing {
                break;
            }
        }
        if self.buffer.is_empty() {
            return Ok(None);
        }
        let block = Block::first(&self.buffer, self.offset);
        self.state = if block.is_ok() { State::HandedOut } else { State::Lost };
        block.map(Some).map_err(ReadError::Decode)
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(f),
            Self::Decode(error) => error.fmt(f),
        }
    }
}

impl core::error::Error for ReadError {}

impl From<DecodeError> for ReadError {
    fn from(error: DecodeError) -> Self {
        Self::Decode(error)
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

/// The source's own error, or else one of the kind `InvalidData`.
impl From<ReadError> for io::Error {
    fn from(error: ReadError) -> Self {
        match error {
            ReadError::Io(error) => error,
            ReadError::Decode(error) => error.into(),
        }
    }
}
