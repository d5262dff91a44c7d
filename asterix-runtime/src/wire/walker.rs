//! Finds the bounds of items without reading their values. It only says yes or no: the reader explains a no.

use super::{Bits, Format, Packed, Presence, RandomItem, Reader};
use crate::{Entries, List};

/// A position that may run past the end; that is checked when a byte is looked at, and once at the finish.
#[derive(Debug, Clone)]
pub struct Walker<'a> {
    bytes: &'a [u8],
    position: usize,
}

impl<'a> Walker<'a> {
    /// Starts at the first byte.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, position: 0 }
    }

    /// The octets walked so far. No block is longer than this type holds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn position(&self) -> u16 {
        self.position as u16
    }

    /// Whether two walks over the same bytes have come equally far.
    #[inline]
    pub(super) fn is_level_with(&self, other: &Self) -> bool {
        self.position == other.position
    }

    /// Steps over `octets`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn advance(&mut self, octets: usize) {
        self.position += octets;
    }

    /// Steps over one octet and returns it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn octet(&mut self) -> Option<u8> {
        self.position += 1;
        self.bytes.get(self.position - 1).copied()
    }

    /// Steps over a part and returns whether its FX bit is set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn part(&mut self, octets: usize) -> Option<bool> {
        self.position += octets;
        Some(self.bytes.get(self.position.wrapping_sub(1))? & 1 != 0)
    }

    /// Steps over parts of `octets` each, up to the first whose FX bit is clear.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn chain(&mut self, octets: usize) -> Option<()> {
        while self.part(octets)? {}
        Some(())
    }

    /// Steps over an FSPEC, or the presence octets of a compound.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn presence(&mut self) -> Option<Presence> {
        let presence = Presence::parse(self.bytes.get(self.position..)?)?;
        self.position += presence.octets;
        Some(presence)
    }

    /// Steps over the one presence octet of a REF edition.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn presence_octet(&mut self) -> Option<Presence> {
        Some(Presence::of_octet(self.octet()?, 0))
    }

    /// Steps over an item or a subfield if it is `sent`, and returns the position after it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn slot<F: Format>(&mut self, sent: bool) -> Option<u16> {
        if sent {
            F::skip(self)?;
        }
        Some(self.position())
    }

    /// The same for random field sequencing.
    #[inline]
    pub fn random_items<T: RandomItem>(&mut self, sent: bool, uap: usize) -> Option<u16> {
        if sent {
            for _ in 0..self.octet()? {
                T::skip(uap, self.octet()?, self)?;
            }
        }
        Some(self.position())
    }

    /// A bit field of the item that starts at `start`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn peek(&self, start: u16, offset: usize, width: usize) -> u64 {
        Bits::new(self.bytes.get(start.into()..).unwrap_or_default(), 0).get(offset, width)
    }

    /// Checks that the record has only `known_frns`, and that the walk stayed inside the bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish<const N: usize>(&self, known_frns: bool, ends: [u16; N], uap: u8) -> Option<Located<'a, N>> {
        known_frns.then_some(Located { bytes: self.bytes.get(..self.position)?, ends, uap })
    }
}

/// A record whose bounds are checked. Each `frns` holds an item's FRN in each UAP, or 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Located<'a, const N: usize> {
    /// The whole record.
    pub bytes: &'a [u8],
    /// Where the FSPEC ends, and then each FRN. An absent one ends where it starts, or at 0.
    ends: [u16; N],
    uap: u8,
}

impl<'a, const N: usize> Located<'a, N> {
    /// Where an item stands in the record.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn range(&self, frns: &[u8]) -> Option<core::ops::Range<usize>> {
        let frn: usize = (*frns.get(if frns.len() == 1 { 0 } else { usize::from(self.uap) })?).into();
        let (start, end) = (*self.ends.get(frn.checked_sub(1)?)?, *self.ends.get(frn)?);
        (start < end).then_some(start.into()..end.into())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reader(&self, frns: &[u8]) -> Option<Reader<'a>> {
        self.bytes.get(self.range(frns)?).map(Reader::new)
    }

    /// An item's value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn item<F: Format>(&self, frns: &[u8]) -> Option<F::Value> {
        self.reader(frns)?.item::<F>("").ok()
    }

    /// The entries, of `width` bits each, of a list. They have FX bits if that is not whole octets, and else a count.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn entries<T: Packed>(&self, frns: &[u8], width: usize) -> Entries<'a, T> {
        let bytes = self.reader(frns).map(|reader| reader.rest()).unwrap_or_default();
        Entries::new(bytes.get(usize::from(width.is_multiple_of(8))..).unwrap_or_default(), width)
    }

    /// The bytes of an explicit item.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn explicit(&self, frns: &[u8]) -> Option<&'a [u8]> {
        self.reader(frns)?.explicit().ok()
    }

    /// The items of random field sequencing.
    #[inline]
    pub fn random_items<T: RandomItem>(&self, frns: &[u8]) -> List<T> {
        let mut list = List::new();
        // The walk has checked these bytes, so reading them cannot fail.
        let _ = self.reader(frns).map(|mut reader| reader.random_items(true, self.uap.into(), &mut list));
        list
    }
}

/// An item's id, from that or from its full name in this category: `010` for `I048/010`.
pub fn item_id_of(name: &str, category: u8) -> &str {
    match name.split_once('/') {
        Some((prefix, id)) if prefix.strip_prefix('I').and_then(|number| number.parse().ok()) == Some(category) => id,
        _ => name,
    }
}
