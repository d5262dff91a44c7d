//! Values that are shown in hex.

use alloc::vec::Vec;
use core::fmt;
use core::str::FromStr;

use super::parse_digits;
use crate::wire::{Bits, BitsMut, Packed, check_fits};
use crate::{EncodeCause, EncodeError};

/// A 24-bit aircraft address. It prints and parses as six hex digits.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Address(u32);

impl Address {
    /// The address with this number. Fails above `0xFF_FFFF`.
    pub fn new(number: u32) -> Result<Self, EncodeError> {
        check_fits(number.into(), 24, false).map(|()| Self(number)).map_err(|error| error.within("address"))
    }

    /// The same for a `const`, which can unwrap it.
    pub const fn checked_new(number: u32) -> Option<Self> {
        if number >> 24 == 0 { Some(Self(number)) } else { None }
    }

    /// The address as a number.
    #[inline]
    pub const fn get(self) -> u32 {
        self.0
    }
}

impl From<Address> for u32 {
    fn from(address: Address) -> Self {
        address.0
    }
}

impl TryFrom<u32> for Address {
    type Error = EncodeError;

    fn try_from(number: u32) -> Result<Self, EncodeError> {
        Self::new(number)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&alloc::format!("{:06X}", self.0))
    }
}

impl fmt::Debug for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Address({self})")
    }
}

impl FromStr for Address {
    type Err = EncodeError;

    fn from_str(text: &str) -> Result<Self, EncodeError> {
        parse_digits(text, 16, 6).map(Self).map_err(|error| error.within("address"))
    }
}

impl Packed for Address {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unpack(bits: Bits<'_>) -> Self {
        Self(bits.get(0, 24))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pack(&self, bits: BitsMut<'_>) -> Result<(), EncodeError> {
        bits.set(self.0.into());
        Ok(())
    }
}

/// `N` opaque octets. They print and parse as hex.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Octets<const N: usize>(pub [u8; N]);

impl<const N: usize> Default for Octets<N> {
    #[inline]
    fn default() -> Self {
        Self([0; N])
    }
}

impl<const N: usize> AsRef<[u8]> for Octets<N> {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

impl<const N: usize> From<[u8; N]> for Octets<N> {
    fn from(octets: [u8; N]) -> Self {
        Self(octets)
    }
}

impl<const N: usize> fmt::Display for Octets<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A precision would make `pad` cut digits off.
        match (f.width(), f.precision()) {
            (Some(_), None) => f.pad(&alloc::format!("{}", UpperHex(&self.0))),
            _ => UpperHex(&self.0).fmt(f),
        }
    }
}

impl<const N: usize> fmt::Debug for Octets<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Octets({self})")
    }
}

impl<const N: usize> FromStr for Octets<N> {
    type Err = EncodeError;

    fn from_str(text: &str) -> Result<Self, EncodeError> {
        let wrong_length = |_| EncodeCause::WrongLength { length: text.len(), expected: 2 * N }.into();
        parse_hex(text)?.try_into().map(Self).map_err(wrong_length)
    }
}

impl<const N: usize> Packed for Octets<N> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unpack(bits: Bits<'_>) -> Self {
        Self(Packed::unpack(bits))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pack(&self, bits: BitsMut<'_>) -> Result<(), EncodeError> {
        self.0.pack(bits)
    }
}

pub(crate) struct UpperHex<'a>(pub &'a [u8]);

impl fmt::Display for UpperHex<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|octet| write!(f, "{octet:02X}"))
    }
}

/// Reads pairs of hex digits, in either case.
pub fn parse_hex(text: &str) -> Result<Vec<u8>, EncodeError> {
    let digits: Vec<u32> =
        text.chars().map(|c| c.to_digit(16).ok_or(EncodeCause::BadCharacter(c))).collect::<Result<_, _>>()?;
    match digits.as_chunks() {
        (pairs, []) => Ok(pairs.iter().map(|[high, low]| (high << 4 | low) as u8).collect()),
        _ => Err(EncodeCause::Expected("an even number of hex digits").into()),
    }
}
