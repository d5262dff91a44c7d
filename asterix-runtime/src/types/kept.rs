//! What a decoder keeps only so that the bytes can be written again exactly.

use alloc::boxed::Box;
use core::fmt;

use super::UpperHex;

/// The length of an FSPEC, or of a compound's presence bits, that was sent with empty octets at its end.
///
/// Leave it at its default, which writes as few octets as possible.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Padding(u16);

impl Padding {
    /// The least number of presence octets to write; 0 for the default.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn octets(self) -> usize {
        self.0.into()
    }

    /// No block is long enough for the limit to matter.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn to(octets: usize) -> Self {
        Self(u16::try_from(octets).unwrap_or(u16::MAX))
    }
}

/// The extents of an extended item that its edition does not define. They hint that the sender uses a newer one.
///
/// Leave it at its default, which is none.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct UnknownExtents {
    /// Their number, up to 255, and then up to seven extents, which so need no allocation.
    short: [u8; 8],
    /// Boxed twice to be one word, which keeps decoding fast where there are none.
    long: Option<Box<Box<[u8]>>>,
}

impl UnknownExtents {
    /// Every octet of `bytes` but the last has its FX bit set.
    #[doc(hidden)]
    #[cold]
    pub fn new(bytes: &[u8]) -> Self {
        let mut extents = Self::default();
        extents.short[0] = u8::try_from(bytes.len()).unwrap_or(u8::MAX);
        match extents.short.get_mut(1..bytes.len() + 1) {
            Some(room) => room.copy_from_slice(bytes),
            None => extents.long = Some(Box::new(bytes.into())),
        }
        extents
    }

    /// Whether there are none.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_empty(&self) -> bool {
        self.short[0] == 0
    }

    /// The extents as sent, with their FX bits.
    pub fn as_bytes(&self) -> &[u8] {
        self.long.as_deref().map_or(self.short.get(1..=self.short[0].into()).unwrap_or_default(), |long| long)
    }
}

impl fmt::Debug for UnknownExtents {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "UnknownExtents({})", UpperHex(self.as_bytes()))
    }
}
