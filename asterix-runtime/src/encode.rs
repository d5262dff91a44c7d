//! Writing a record into a `Vec` or a slice, alone or as a block.

use alloc::vec::Vec;

use crate::block::{HEADER, check_size};
use crate::wire::{append, write_into};
use crate::{AsterixRecord, BlockWriter, EncodeCause, EncodeError};

/// A record or a view of any edition that can be written, as by a [`BlockWriter`].
pub trait Encode {
    /// The category's number.
    fn category(&self) -> u8;

    /// Whether the edition requires a block for each record.
    fn needs_own_block(&self) -> bool;

    /// Appends the record, from its FSPEC on. After an error `out` is as it was.
    fn encode(&self, out: &mut Vec<u8>) -> Result<(), EncodeError>;

    /// Appends a data block that holds just this record. After an error `out` is as it was.
    fn encode_block(&self, out: &mut Vec<u8>) -> Result<(), EncodeError> {
        BlockWriter::new(out).push(self)
    }

    /// The octets that the record takes, from its FSPEC on. A block adds three.
    fn encoded_len(&self) -> Result<usize, EncodeError> {
        self.encode_if_room(&mut [])
    }

    /// The record, from its FSPEC on.
    fn encode_to_vec(&self) -> Result<Vec<u8>, EncodeError> {
        let mut out = Vec::new();
        self.encode(&mut out).map(|()| out)
    }

    /// A data block that holds just this record.
    fn encode_block_to_vec(&self) -> Result<Vec<u8>, EncodeError> {
        let mut out = Vec::new();
        self.encode_block(&mut out).map(|()| out)
    }

    /// Writes the record at the start of `out`, and returns its length. After an error `out` is as it was.
    fn encode_to_slice(&self, out: &mut [u8]) -> Result<usize, EncodeError> {
        self.encode_if_room(room(self, 0, out)?)
    }

    /// The same for a data block that holds just this record.
    fn encode_block_to_slice(&self, out: &mut [u8]) -> Result<usize, EncodeError> {
        let block = room(self, HEADER, out)?;
        let [high, low] = (block.len() as u16).to_be_bytes();
        block[..HEADER].copy_from_slice(&[self.category(), high, low]);
        Ok(HEADER + self.encode_if_room(&mut block[HEADER..])?)
    }

    /// Returns the record's length. If `room` is that long, it starts with the record; the rest of it is undefined.
    #[doc(hidden)]
    fn encode_if_room(&self, room: &mut [u8]) -> Result<usize, EncodeError> {
        Ok(copy_if_room(&self.encode_to_vec()?, room))
    }
}

/// The start of `out` that a header of this length and the record fill exactly.
fn room<'a>(record: &(impl Encode + ?Sized), header: usize, out: &'a mut [u8]) -> Result<&'a mut [u8], EncodeError> {
    let (length, available) = (record.encoded_len()?, out.len());
    let needed = header + length;
    check_size(length, usize::MAX)
        .and_then(|()| out.get_mut(..needed).ok_or_else(|| EncodeCause::BufferTooSmall { needed, available }.into()))
        .map_err(|error| error.within_category(record.category()))
}

/// [`Encode::encode_if_room`] for a record that is bytes already.
pub fn copy_if_room(record: &[u8], room: &mut [u8]) -> usize {
    if let Some(start) = room.get_mut(..record.len()) {
        start.copy_from_slice(record);
    }
    record.len()
}

impl<R: AsterixRecord> Encode for R {
    #[inline]
    fn category(&self) -> u8 {
        R::CATEGORY
    }

    #[inline]
    fn needs_own_block(&self) -> bool {
        R::RULES.needs_own_block
    }

    fn encode(&self, out: &mut Vec<u8>) -> Result<(), EncodeError> {
        let start = out.len();
        let written = append::<R>(self, out).and_then(|length| check_size(length, usize::MAX));
        written.map_err(|error| {
            out.truncate(start);
            error.within_category(R::CATEGORY)
        })
    }

    fn encode_if_room(&self, room: &mut [u8]) -> Result<usize, EncodeError> {
        write_into::<R>(self, room)
            .and_then(|length| check_size(length, usize::MAX).map(|()| length))
            .map_err(|error| error.within_category(R::CATEGORY))
    }
}
