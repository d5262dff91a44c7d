//! Bit fields, counted from the left. Reading past the bytes gives zeros, so nothing here can panic.

use crate::{EncodeCause, EncodeError};

/// This many bits lie within eight octets wherever they start.
const IN_A_WORD: usize = 56;

/// A value of fixed width.
pub trait Packed: Sized {
    /// Reads the value. Every bit pattern is one.
    fn unpack(bits: Bits<'_>) -> Self;

    /// Reads over `self`. A struct that does so field by field is faster than one that is built and then moved.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unpack_over(&mut self, bits: Bits<'_>) {
        *self = Self::unpack(bits);
    }

    /// Writes the value over zeros.
    fn pack(&self, bits: BitsMut<'_>) -> Result<(), EncodeError>;
}

/// A stretch of bits to read.
#[derive(Debug, Clone, Copy)]
pub struct Bits<'a> {
    bytes: &'a [u8],
    start: usize,
    width: usize,
}

/// A stretch of zeroed bits to write.
#[derive(Debug)]
pub struct BitsMut<'a> {
    bytes: &'a mut [u8],
    start: usize,
    width: usize,
}

impl<'a> Bits<'a> {
    /// The first `width` bits of `bytes`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(bytes: &'a [u8], width: usize) -> Self {
        Self { bytes, start: 0, width }
    }

    /// A stretch inside this one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn slice(self, offset: usize, width: usize) -> Self {
        Self { bytes: self.bytes, start: self.start + offset, width }
    }

    /// The field at `offset`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get<T: Packed>(self, offset: usize, width: usize) -> T {
        T::unpack(self.slice(offset, width))
    }

    /// `Packed::unpack`, for a type that has its own `unpack_over`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn unpack_default<T: Packed + Default>(self) -> T {
        let mut value = T::default();
        value.unpack_over(self);
        value
    }

    /// Up to 64 bits as a number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn unsigned(self) -> u64 {
        match self.width.checked_sub(IN_A_WORD) {
            None | Some(0) => self.in_a_word(),
            Some(rest) => self.slice(0, rest).in_a_word() << IN_A_WORD | self.slice(rest, IN_A_WORD).in_a_word(),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn in_a_word(self) -> u64 {
        let end = self.start + self.width;
        let word: u64 = match *self.bytes.get(self.start / 8..end.div_ceil(8)).unwrap_or_default() {
            [a] => a.into(),
            [a, b] => u16::from_be_bytes([a, b]).into(),
            [a, b, c] => u64::from(u16::from_be_bytes([a, b])) << 8 | u64::from(c),
            [a, b, c, d] => u32::from_be_bytes([a, b, c, d]).into(),
            ref longer => longer.iter().fold(0, |word: u64, byte| word << 8 | u64::from(*byte)),
        };
        word >> (end.wrapping_neg() % 8) & mask(self.width)
    }

    /// Up to 64 bits in two's complement.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn signed(self) -> i64 {
        let unused: u32 = 64_u32.wrapping_sub(self.width as u32);
        (self.unsigned() as i64).wrapping_shl(unused).wrapping_shr(unused)
    }

    /// Copies the leading bits into `octets`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn copy_to(self, octets: &mut [u8]) {
        match self.bytes.get(self.start / 8..self.start / 8 + octets.len()) {
            Some(aligned) if self.start.is_multiple_of(8) => octets.copy_from_slice(aligned),
            _ => octets.iter_mut().enumerate().for_each(|(index, octet)| *octet = self.get(8 * index, 8)),
        }
    }

    /// Runs of spare bits, each an offset and a width, as one number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn spare(self, runs: &[(usize, usize)]) -> u64 {
        let mut spare: u64 = 0;
        for &(offset, width) in runs {
            spare = spare << width | self.slice(offset, width).unsigned();
        }
        spare
    }
}

impl<'a> BitsMut<'a> {
    /// The first `width` bits of `bytes`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(bytes: &'a mut [u8], width: usize) -> Self {
        Self { bytes, start: 0, width }
    }

    /// A stretch inside this one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn slice(&mut self, offset: usize, width: usize) -> BitsMut<'_> {
        BitsMut { bytes: self.bytes, start: self.start + offset, width }
    }

    /// Writes the field `id` at `offset`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn put(&mut self, id: &str, offset: usize, width: usize, value: &impl Packed) -> Result<(), EncodeError> {
        value.pack(self.slice(offset, width)).map_err(|error| error.within(id))
    }

    /// Writes the low bits of a value that is known to fit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn set(mut self, value: u64) {
        let rest = self.width.saturating_sub(IN_A_WORD);
        if rest > 0 {
            self.slice(0, rest).set_in_a_word(value >> IN_A_WORD);
        }
        self.slice(rest, self.width - rest).set_in_a_word(value);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn set_in_a_word(self, value: u64) {
        let end = self.start + self.width;
        let mut word = (value & mask(self.width)) << (end.wrapping_neg() % 8);
        for byte in self.bytes.get_mut(self.start / 8..end.div_ceil(8)).unwrap_or_default().iter_mut().rev() {
            *byte |= word as u8;
            word >>= 8;
        }
    }

    /// Writes whole octets.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn copy_from(mut self, octets: &[u8]) {
        match self.bytes.get_mut(self.start / 8..self.start / 8 + octets.len()) {
            Some(aligned) if self.start.is_multiple_of(8) => aligned.copy_from_slice(octets),
            _ => octets.iter().enumerate().for_each(|(index, octet)| self.slice(8 * index, 8).set((*octet).into())),
        }
    }

    /// The inverse of [`Bits::spare`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn put_spare(&mut self, runs: &[(usize, usize)], spare: impl Into<u64>) -> Result<(), EncodeError> {
        let spare: u64 = spare.into();
        let mut rest = spare;
        let mut total: usize = 0;
        for &(offset, width) in runs.iter().rev() {
            self.slice(offset, width).set(rest);
            (rest, total) = (rest >> width, total + width);
        }
        check_fits(spare.into(), total, false).map_err(|error| error.within("spare"))
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn mask(width: usize) -> u64 {
    1_u64.unbounded_shl(width as u32).wrapping_sub(1)
}

/// Checks that an integer fits in up to 64 bits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn check_fits(value: i128, width: usize, signed: bool) -> Result<(), EncodeError> {
    let max = i128::from(mask(width) >> u32::from(signed));
    let min = if signed { -max - 1 } else { 0 };
    if value < min || value > max {
        return Err(EncodeCause::OutOfRange { value: value as f64, min: min as f64, max: max as f64 }.into());
    }
    Ok(())
}

/// Reads the up to 56 bits of one value as another type.
#[inline]
pub fn recast<T: Packed>(value: &impl Packed, width: usize) -> Result<T, EncodeError> {
    let mut octets: [u8; 8] = [0; 8];
    value.pack(BitsMut::new(&mut octets, width))?;
    Ok(T::unpack(Bits::new(&octets, width)))
}

macro_rules! integers {
    ($read:ident, $signed:literal: $($type:ty),*) => {$(
        impl Packed for $type {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn unpack(bits: Bits<'_>) -> Self {
                bits.$read() as Self
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn pack(&self, bits: BitsMut<'_>) -> Result<(), EncodeError> {
                check_fits((*self).into(), bits.width, $signed)?;
                bits.set(*self as u64);
                Ok(())
            }
        }
    )*};
}

integers!(unsigned, false: u8, u16, u32, u64);
integers!(signed, true: i8, i16, i32, i64);

impl Packed for bool {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unpack(bits: Bits<'_>) -> Self {
        bits.unsigned() != 0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pack(&self, bits: BitsMut<'_>) -> Result<(), EncodeError> {
        bits.set((*self).into());
        Ok(())
    }
}

impl<const N: usize> Packed for [u8; N] {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unpack(bits: Bits<'_>) -> Self {
        let mut octets: [u8; N] = [0; N];
        bits.copy_to(&mut octets);
        octets
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pack(&self, bits: BitsMut<'_>) -> Result<(), EncodeError> {
        bits.copy_from(self);
        Ok(())
    }
}

/// A value behind a status bit.
impl<T: Packed> Packed for Option<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unpack(bits: Bits<'_>) -> Self {
        bits.get::<bool>(0, 1).then(|| bits.get(1, bits.width.saturating_sub(1)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pack(&self, mut bits: BitsMut<'_>) -> Result<(), EncodeError> {
        let Some(value) = self else { return Ok(()) };
        bits.slice(0, 1).set(1);
        value.pack(bits.slice(1, bits.width.saturating_sub(1)))
    }
}
