//! Data blocks: a category, a length, and records.

mod datagrams;
mod feed;
mod records;
#[cfg(feature = "std")]
mod stream;
mod writer;

use alloc::vec::Vec;

use crate::{AsterixRecord, AsterixView, DecodeCause, DecodeError, Finding};
pub use datagrams::DatagramWriter;
pub use feed::{FeedDecoder, FeedEdition, FeedItem, FeedItems};
pub use records::{Records, Views};
#[cfg(feature = "std")]
pub use stream::{BlockReader, ReadError};
pub use writer::BlockWriter;
pub(crate) use writer::check_size;

pub(crate) const HEADER: usize = 3;
pub(crate) const MAX_BLOCK: usize = u16::MAX as usize;

/// The data blocks of a datagram, or of a whole file of blocks.
///
/// ```
/// let datagram = [48, 0, 6, 0x80, 25, 201, 34, 0, 4, 0x00];
/// for block in asterix_runtime::blocks(&datagram) {
///     let block = block?;
///     println!("CAT{:03}, {} octets", block.category(), block.as_bytes().len());
/// }
/// # Ok::<(), asterix_runtime::DecodeError>(())
/// ```
#[inline]
pub fn blocks(bytes: &[u8]) -> Blocks<'_> {
    Blocks { rest: bytes, offset: 0 }
}

/// The iterator of [`blocks`]. It ends after a bad length, since the next block cannot be found then.
#[derive(Debug, Clone)]
pub struct Blocks<'a> {
    rest: &'a [u8],
    offset: u64,
}

impl<'a> Iterator for Blocks<'a> {
    type Item = Result<Block<'a>, DecodeError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.rest.is_empty() {
            return None;
        }
        let block = Block::first(self.rest, self.offset);
        let length: usize = block.as_ref().map_or(self.rest.len(), |block| block.bytes.len());
        self.rest = self.rest.get(length..).unwrap_or_default();
        self.offset += length as u64;
        Some(block)
    }
}

impl core::iter::FusedIterator for Blocks<'_> {}

/// One data block, of any category, whose length is checked.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Block<'a> {
    bytes: &'a [u8],
    offset: u64,
}

impl<'a> Block<'a> {
    #[inline]
    fn first(bytes: &'a [u8], offset: u64) -> Result<Self, DecodeError> {
        let length = claimed_length(bytes);
        let cause = match bytes.get(..length) {
            Some(bytes) if length >= HEADER => return Ok(Self { bytes, offset }),
            Some(_) => DecodeCause::BadBlockLength(length as u16),
            None => DecodeCause::BlockCutShort { needed: length, available: bytes.len() },
        };
        Err(DecodeError::of_block(cause, bytes.first().copied(), offset))
    }

    /// The category's number.
    #[inline]
    pub fn category(&self) -> u8 {
        self.bytes.first().copied().unwrap_or_default()
    }

    /// The whole block, with its header.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// The records, as bytes.
    #[inline]
    pub fn body(&self) -> &'a [u8] {
        self.bytes.get(HEADER..).unwrap_or_default()
    }

    /// Where the block starts in the input.
    #[inline]
    pub fn offset(&self) -> u64 {
        self.offset
    }

    /// Decodes the records as the edition `R`. A block of another category gives one error.
    #[inline]
    pub fn records<R: AsterixRecord>(&self) -> Records<'a, R> {
        Records::new(*self)
    }

    /// Finds the records as the edition of `V`, and decodes no item until it is asked for.
    #[inline]
    pub fn views<V: AsterixView<'a>>(&self) -> Views<'a, V> {
        Views::new(*self)
    }

    /// Validates every record as the edition `R`, and then the block against the rule on how many it may hold.
    pub fn validate<R: AsterixRecord>(&self) -> Result<Vec<Finding>, DecodeError> {
        let records: Vec<R> = self.records().collect::<Result<_, _>>()?;
        Ok(records.iter().flat_map(R::validate).chain(R::RULES.check_block(records.len())).collect())
    }
}

/// The length in the header that `bytes` starts with; that of a header, until one is whole.
#[inline]
fn claimed_length(bytes: &[u8]) -> usize {
    match *bytes {
        [_, high, low, ..] => u16::from_be_bytes([high, low]).into(),
        _ => HEADER,
    }
}
