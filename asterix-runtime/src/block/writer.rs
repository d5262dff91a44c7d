//! Packs records into blocks.

use alloc::vec::Vec;

use super::{HEADER, MAX_BLOCK};
use crate::{Encode, EncodeCause, EncodeError};

/// Appends records to a buffer as data blocks. The buffer holds whole blocks after every call.
///
/// A new block starts when the category changes, when a record would take the block past its size, and for each record
/// of an edition that allows only one.
#[derive(Debug)]
pub struct BlockWriter<'a> {
    out: &'a mut Vec<u8>,
    max_size: usize,
    /// The category and the start of the block that can take another record.
    open: Option<(u8, usize)>,
    keep_together: bool,
}

impl<'a> BlockWriter<'a> {
    /// Appends to `out`, in blocks of up to 65,535 octets.
    #[inline]
    pub fn new(out: &'a mut Vec<u8>) -> Self {
        Self { out, max_size: MAX_BLOCK, open: None, keep_together: false }
    }

    /// Limits each block, with its header, to `octets`. A record that does not fit such a block alone is an error.
    ///
    /// The buffer has no limit. To send it over UDP, use a [`DatagramWriter`](super::DatagramWriter).
    #[must_use]
    pub fn max_size(self, octets: usize) -> Self {
        Self { max_size: octets.min(MAX_BLOCK), ..self }
    }

    /// Lets records share a block even where their edition forbids it, to pass on blocks as they were received.
    #[must_use]
    pub fn keep_together(self) -> Self {
        Self { keep_together: true, ..self }
    }

    /// Appends a record. After an error the buffer is as it was.
    #[inline]
    pub fn push<R: Encode + ?Sized>(&mut self, record: &R) -> Result<(), EncodeError> {
        let category = record.category();
        let alone = record.needs_own_block() && !self.keep_together;
        let before = self.out.len();
        let mut start = match self.open {
            Some((open, start)) if open == category && !alone => start,
            _ => {
                self.out.extend_from_slice(&[category, 0, 0]);
                before
            }
        };
        let record_start = self.out.len();
        let written = record.encode(self.out).and_then(|()| {
            check_size(self.out.len() - record_start, self.max_size).map_err(|error| error.within_category(category))
        });
        written.inspect_err(|_| self.out.truncate(before))?;
        if self.out.len() - start > self.max_size {
            self.out.extend_from_slice(&[category, 0, 0]);
            self.out[before..].rotate_right(HEADER);
            start = before;
        }
        let length = (self.out.len() - start) as u16;
        self.out[start + 1..start + HEADER].copy_from_slice(&length.to_be_bytes());
        self.open = (!alone).then_some((category, start));
        Ok(())
    }

    /// Makes the next record start a new block.
    pub fn end_block(&mut self) {
        self.open = None;
    }
}

/// Checks that a record of this many octets fits a block of `limit`, and any block.
#[inline]
pub(crate) fn check_size(record: usize, limit: usize) -> Result<(), EncodeError> {
    let (size, limit) = (HEADER + record, limit.min(MAX_BLOCK));
    if size > limit { Err(EncodeCause::BlockTooLarge { size, limit }.into()) } else { Ok(()) }
}
