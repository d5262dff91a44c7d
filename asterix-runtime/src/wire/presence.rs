//! FSPECs and the presence bits of compounds.

use super::Output;
use crate::{DecodeCause, DecodeError, Padding};

const FX_BITS: u64 = 0x0101_0101_0101_0101;

/// A set of up to 56 FRNs or subfields, numbered from 1. It is laid out as on the wire, with the FX bits clear.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Slots(u64);

impl Slots {
    /// The empty set.
    pub const NONE: Slots = Slots(0);

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn shift(slot: usize) -> u32 {
        let index = slot.wrapping_sub(1) % 56;
        (63 - index / 7 * 8 - index % 7) as u32
    }

    /// The slots from 1 to `last`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn up_to(last: usize) -> Self {
        Self(u64::MAX << Self::shift(last) & !FX_BITS)
    }

    /// The set less one slot.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn without(self, slot: usize) -> Self {
        Self(self.0 & !(1 << Self::shift(slot)))
    }

    /// The set with one more slot, if `sent`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn with(self, slot: usize, sent: bool) -> Self {
        Self(self.0 | (sent as u64) << Self::shift(slot))
    }

    /// Whether the slot is in the set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn has(self, slot: usize) -> bool {
        self.0 >> Self::shift(slot) & 1 != 0
    }

    /// Removes the lowest slot and returns it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pop(&mut self) -> Option<usize> {
        let position = core::num::NonZeroU64::new(self.0)?.leading_zeros() as usize;
        self.0 &= !(1 << (63 - position));
        Some(position - position / 8 + 1)
    }

    /// Writes presence octets: as few as possible, or as many as `padding` asks.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn write(self, padding: Padding, out: &mut impl Output) {
        let needed: usize = 8 - (self.0 | 1 << 63).trailing_zeros() as usize / 8;
        out.put(&(self.0 | FX_BITS & !(u64::MAX >> (8 * (needed - 1)))).to_be_bytes()[..needed]);
        for _ in needed..padding.octets() {
            out.set_fx();
            out.put(&[0]);
        }
    }

    /// Writes slots 1 to 8 as the one presence octet of a REF edition.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn write_octet(self, out: &mut impl Output) {
        out.put(&[(self.0 >> 56) as u8 | u8::from(self.has(8))]);
    }
}

/// Presence octets as read.
#[derive(Debug, Clone, Copy)]
pub struct Presence {
    /// The slots that are sent.
    pub slots: Slots,
    /// The number of presence octets.
    pub octets: usize,
    /// The last of them has no slot.
    ends_empty: bool,
    /// The first slot past 56 that is sent, or 0.
    stray: usize,
    /// The octets from the first presence octet to the end, for errors.
    remaining: usize,
}

impl Presence {
    /// Reads the presence octets that `bytes` starts with; none if they never end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn parse(bytes: &[u8]) -> Option<Self> {
        let mut slots: u64 = 0;
        for index in 0..8 {
            let octet = *bytes.get(index)?;
            slots |= u64::from(octet) << (56 - 8 * index);
            if octet & 1 == 0 {
                return Some(Self {
                    slots: Slots(slots & !FX_BITS),
                    octets: index + 1,
                    ends_empty: octet == 0,
                    stray: 0,
                    remaining: bytes.len(),
                });
            }
        }
        let (octets, stray) = Self::parse_long(bytes)?;
        Some(Self { slots: Slots(slots & !FX_BITS), octets, ends_empty: true, stray, remaining: bytes.len() })
    }

    #[cold]
    fn parse_long(bytes: &[u8]) -> Option<(usize, usize)> {
        let octets = bytes.iter().position(|octet| octet & 1 == 0)? + 1;
        let stray = bytes.iter().enumerate().take(octets).skip(8).find(|(_, octet)| **octet > 1);
        Some((octets, stray.map_or(0, |(index, octet)| 7 * index + octet.leading_zeros() as usize + 1)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn of_octet(octet: u8, remaining: usize) -> Self {
        Self {
            slots: Slots(u64::from(octet & !1) << 56).with(8, octet & 1 != 0),
            octets: 1,
            ends_empty: false,
            stray: 0,
            remaining,
        }
    }

    /// Whether the slot is sent.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn has(self, slot: usize) -> bool {
        self.slots.has(slot)
    }

    /// Whether every slot that is sent is among `used`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_within(self, used: Slots) -> bool {
        self.slots.0 & !used.0 == 0 && self.stray == 0
    }

    /// Refuses an FRN that is not among `used`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn check_frns(self, used: Slots) -> Result<(), DecodeError> {
        self.check(used, DecodeCause::UnusedFrn)
    }

    /// Refuses a subfield that is not among `used`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn check_subfields(self, used: Slots) -> Result<(), DecodeError> {
        self.check(used, DecodeCause::UnusedSubfield)
    }

    /// For a record whose field at `path`, with this `value`, chooses no UAP: refuses an FRN past those that all share.
    #[inline]
    pub fn check_shared(self, shared: Slots, path: &str, value: Option<u64>) -> Result<(), DecodeError> {
        self.check(shared, |_| DecodeCause::NoUap(value)).map_err(|error| error.within(path))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn check(self, used: Slots, cause: impl FnOnce(usize) -> DecodeCause) -> Result<(), DecodeError> {
        if self.is_within(used) {
            return Ok(());
        }
        Err(DecodeError::new(cause(Slots(self.slots.0 & !used.0).pop().unwrap_or(self.stray)), self.remaining))
    }

    /// What a compound must keep to be written as it was read. An empty one keeps its one octet, or it would be absent.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn padding(self) -> Padding {
        if self.ends_empty {
            core::hint::cold_path();
            return Padding::to(self.octets);
        }
        Padding::default()
    }

    /// The same for a record, whose first FSPEC octet is always written.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn record_padding(self) -> Padding {
        if self.octets == 1 { Padding::default() } else { self.padding() }
    }
}
