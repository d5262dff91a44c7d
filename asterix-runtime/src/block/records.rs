//! The records of one block. A record has no length of its own, so a fault ends its block.

use core::iter::FusedIterator;
use core::marker::PhantomData;

use super::Block;
use crate::wire::Reader;
use crate::{AsterixRecord, AsterixView, DecodeCause, DecodeError};

/// The iterator of [`Block::records`]. It ends after an error.
#[derive(Debug, Clone)]
pub struct Records<'a, R> {
    rest: &'a [u8],
    block: Block<'a>,
    record: PhantomData<fn() -> R>,
}

impl<'a, R: AsterixRecord> Records<'a, R> {
    #[inline]
    pub(super) fn new(block: Block<'a>) -> Self {
        // Even an empty block of another category must give its error.
        let rest = if block.category() == R::CATEGORY { block.body() } else { block.as_bytes() };
        Self { rest, block, record: PhantomData }
    }

    /// Decodes the record that `rest`, the end of `block`, starts with, and moves past it.
    pub(super) fn next_of(block: Block<'a>, rest: &mut &'a [u8]) -> Option<Result<R, DecodeError>> {
        let mut records = Self { rest, block, record: PhantomData };
        let next = records.next();
        *rest = records.rest;
        next
    }

    /// Decodes the next record over `record`, and returns whether there was one.
    ///
    /// The record's lists keep their memory, so a loop over this soon stops allocating. After an error the record
    /// holds a mixture of old and new items.
    #[inline]
    pub fn read_into(&mut self, record: &mut R) -> Result<bool, DecodeError> {
        if self.rest.is_empty() {
            return Ok(false);
        }
        let bytes = core::mem::take(&mut self.rest);
        if self.block.category() != R::CATEGORY {
            let cause = DecodeCause::WrongCategory(self.block.category());
            return Err(DecodeError::of_block(cause, Some(R::CATEGORY), self.block.offset()));
        }
        match read_one(bytes, record) {
            Ok(rest) => self.rest = rest,
            Err(error) => {
                return Err(error.located(
                    R::CATEGORY,
                    R::EDITION,
                    self.block.offset() + self.block.as_bytes().len() as u64,
                ));
            }
        }
        Ok(true)
    }
}

/// The one copy of an edition's decoder in a program. Its reader is local, so it stays in registers.
#[inline(never)]
fn read_one<'a, R: AsterixRecord>(bytes: &'a [u8], record: &mut R) -> Result<&'a [u8], DecodeError> {
    let mut reader = Reader::new(bytes);
    R::read(record, &mut reader).map(|()| reader.rest())
}

impl<R: AsterixRecord> Iterator for Records<'_, R> {
    type Item = Result<R, DecodeError>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        if self.rest.is_empty() {
            return None;
        }
        // Decoding into the result itself saves copying a large struct.
        let mut next = Some(Ok(R::default()));
        if let Some(Ok(record)) = &mut next
            && let Err(error) = self.read_into(record)
        {
            next = Some(Err(error));
        }
        next
    }
}

impl<R: AsterixRecord> FusedIterator for Records<'_, R> {}

/// The iterator of [`Block::views`]. It accepts the same bytes as [`Records`], and gives the same errors.
#[derive(Debug, Clone)]
pub struct Views<'a, V> {
    rest: &'a [u8],
    block: Block<'a>,
    view: PhantomData<fn() -> V>,
}

impl<'a, V: AsterixView<'a>> Views<'a, V> {
    #[inline]
    pub(super) fn new(block: Block<'a>) -> Self {
        Self { rest: Records::<V::Record>::new(block).rest, block, view: PhantomData }
    }
}

impl<'a, V: AsterixView<'a>> Iterator for Views<'a, V> {
    type Item = Result<V, DecodeError>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        if self.rest.is_empty() {
            return None;
        }
        if self.block.category() == V::Record::CATEGORY
            && let Some(view) = V::locate(self.rest)
        {
            self.rest = self.rest.get(view.as_bytes().len()..).unwrap_or_default();
            return Some(Ok(view));
        }
        Some(Err(explain::<V::Record>(core::mem::take(&mut self.rest), self.block)))
    }
}

impl<'a, V: AsterixView<'a>> FusedIterator for Views<'a, V> {}

/// The decoder says why the walk refused a record.
#[cold]
fn explain<R: AsterixRecord>(rest: &[u8], block: Block<'_>) -> DecodeError {
    let refusal = Records { rest, block, record: PhantomData }.read_into(&mut R::default()).err();
    refusal.unwrap_or_else(|| {
        DecodeError::of_block(DecodeCause::TrailingOctets(rest.len()), Some(R::CATEGORY), block.offset())
    })
}
