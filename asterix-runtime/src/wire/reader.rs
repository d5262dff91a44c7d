//! Reads items from the bytes of a block.

use super::{Bits, Format, Packed, Presence, RandomItem, Slot};
use crate::{DecodeCause, DecodeError, List, UnknownExtents};

/// The bytes that are still to be read.
#[derive(Debug, Clone)]
pub struct Reader<'a> {
    rest: &'a [u8],
}

impl<'a> Reader<'a> {
    /// Starts at the first byte.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { rest: bytes }
    }

    /// What has not been read.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn rest(&self) -> &'a [u8] {
        self.rest
    }

    /// An error at the next byte.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn error(&self, cause: DecodeCause) -> DecodeError {
        DecodeError::new(cause, self.rest.len())
    }

    /// Refuses bytes that are left over.
    #[inline]
    pub fn finish(&self) -> Result<(), DecodeError> {
        if self.rest.is_empty() { Ok(()) } else { Err(self.error(DecodeCause::TrailingOctets(self.rest.len()))) }
    }

    /// The next `count` octets.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn take(&mut self, count: usize) -> Result<&'a [u8], DecodeError> {
        match self.rest.split_at_checked(count) {
            Some((taken, rest)) => {
                self.rest = rest;
                Ok(taken)
            }
            None => Err(cut_short(count, self.rest.len())),
        }
    }

    /// The next octet.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn octet(&mut self) -> Result<u8, DecodeError> {
        Ok(Bits::new(self.take(1)?, 8).get(0, 8))
    }

    /// An FSPEC, or the presence octets of a compound.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn presence(&mut self) -> Result<Presence, DecodeError> {
        let presence = Presence::parse(self.rest).ok_or_else(|| self.error(DecodeCause::UnendingPresence))?;
        self.take(presence.octets).map(|_| presence)
    }

    /// The one presence octet of a REF edition.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn presence_octet(&mut self) -> Result<Presence, DecodeError> {
        let remaining = self.rest.len();
        Ok(Presence::of_octet(self.octet()?, remaining))
    }

    /// Reads the item or subfield `id` into its slot if it is `sent`, and clears the slot if not.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn slot<F: Format>(
        &mut self,
        sent: bool,
        id: &str,
        slot: &mut impl Slot<Value = F::Value>,
    ) -> Result<(), DecodeError> {
        if !sent {
            slot.clear();
            return Ok(());
        }
        slot.read::<F>(self).map_err(|error| error.within(id))
    }

    /// Reads the item `id` as a new value.
    #[inline]
    pub fn item<F: Format>(&mut self, id: &str) -> Result<F::Value, DecodeError> {
        let mut value = F::Value::default();
        F::read(&mut value, self).map_err(|error| error.within(id))?;
        Ok(value)
    }

    /// A part of `octets` that ends with an FX bit, and whether that bit is set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn part(&mut self, octets: usize) -> Result<(Bits<'a>, bool), DecodeError> {
        let bytes = self.take(octets)?;
        Ok((Bits::new(bytes, (8 * octets).saturating_sub(1)), bytes.last().is_some_and(|last| last & 1 != 0)))
    }

    /// Reads the next extent into `extent` if there is `more`, and updates `more` from its FX bit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn extent<T: Packed + Default>(
        &mut self,
        octets: usize,
        more: &mut bool,
        extent: &mut Option<T>,
    ) -> Result<(), DecodeError> {
        *extent = None;
        if *more {
            let (bits, fx) = self.part(octets)?;
            *more = fx;
            extent.insert(T::default()).unpack_over(bits);
        }
        Ok(())
    }

    /// The one-octet extents that follow the last known part, if there is `more`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn unknown_extents(&mut self, more: bool) -> Result<UnknownExtents, DecodeError> {
        Ok(if more { UnknownExtents::new(self.chained(1)?) } else { UnknownExtents::default() })
    }

    /// Entries of `octets` each, up to the first whose FX bit is clear.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn chained(&mut self, octets: usize) -> Result<&'a [u8], DecodeError> {
        let start = self.rest;
        while self.part(octets)?.1 {}
        Ok(start.get(..start.len() - self.rest.len()).unwrap_or_default())
    }

    /// A count, and then that many entries of `octets` each; returns the entries.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn counted(&mut self, octets: usize) -> Result<&'a [u8], DecodeError> {
        let count = self.octet()?;
        self.take(usize::from(count) * octets)
    }

    /// A length, and then the bytes; returns the bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn explicit(&mut self) -> Result<&'a [u8], DecodeError> {
        match self.octet()? {
            0 => Err(DecodeError::new(DecodeCause::ZeroLength, self.rest.len() + 1)),
            length => self.take(usize::from(length) - 1),
        }
    }

    /// The error for the FRN just read in random field sequencing.
    #[inline]
    pub fn unused_frn(&self, frn: u8) -> DecodeError {
        DecodeError::new(DecodeCause::UnusedFrn(frn.into()), self.rest.len() + 1)
    }

    /// Reads random field sequencing, with the FRNs of the UAP at index `uap`, if it is `sent`.
    #[inline]
    pub fn random_items<T: RandomItem>(
        &mut self,
        sent: bool,
        uap: usize,
        list: &mut List<T>,
    ) -> Result<(), DecodeError> {
        list.clear();
        if sent {
            let mut reader = self.clone();
            reader.fill_random(uap, list).map_err(|error| error.within("RFS"))?;
            *self = reader;
        }
        Ok(())
    }

    #[cold]
    fn fill_random<T: RandomItem>(&mut self, uap: usize, list: &mut List<T>) -> Result<(), DecodeError> {
        list.send_even_if_empty();
        for _ in 0..self.octet()? {
            let frn = self.octet()?;
            list.push(T::read(uap, frn, self)?);
        }
        Ok(())
    }
}

#[cold]
fn cut_short(needed: usize, available: usize) -> DecodeError {
    DecodeError::new(DecodeCause::CutShort { needed, available }, available)
}
