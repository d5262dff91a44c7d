//! Octal codes, and text in six-bit and eight-bit characters.

use alloc::string::String;
use core::fmt;
use core::str::FromStr;

use crate::wire::{Bits, BitsMut, Packed, check_fits};
use crate::{EncodeCause, EncodeError};

/// A transponder code of four octal digits.
///
/// ```
/// let code: asterix_runtime::Squawk = "7700".parse()?;
/// assert_eq!(code.get(), 0o7700);
/// # Ok::<(), asterix_runtime::EncodeError>(())
/// ```
pub type Squawk = Octal<4>;

/// An aircraft identification of up to eight characters.
pub type Callsign = Icao<8>;

/// `N` octal digits, up to 10. They print and parse with their leading zeros.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Octal<const N: usize>(u32);

impl<const N: usize> Octal<N> {
    /// The code with these bits; write them as an octal literal, `0o7700`. Fails if they need more than `N` digits.
    pub fn new(bits: u32) -> Result<Self, EncodeError> {
        check_fits(bits.into(), 3 * N, false).map(|()| Self(bits)).map_err(|error| error.within("octal code"))
    }

    /// The same for a `const`, which can unwrap it.
    pub const fn checked_new(bits: u32) -> Option<Self> {
        if N > 10 || bits >> (3 * N) == 0 { Some(Self(bits)) } else { None }
    }

    /// The bits: `0o7700` for 7700.
    #[inline]
    pub const fn get(self) -> u32 {
        self.0
    }
}

impl<const N: usize> fmt::Display for Octal<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&alloc::format!("{:0N$o}", self.0))
    }
}

impl<const N: usize> fmt::Debug for Octal<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Octal({self})")
    }
}

impl<const N: usize> FromStr for Octal<N> {
    type Err = EncodeError;

    fn from_str(text: &str) -> Result<Self, EncodeError> {
        const { assert!(N <= 10) };
        parse_digits(text, 8, N).map(Self).map_err(|error| error.within("octal code"))
    }
}

impl<const N: usize> Packed for Octal<N> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unpack(bits: Bits<'_>) -> Self {
        Self(bits.get(0, 3 * N))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pack(&self, bits: BitsMut<'_>) -> Result<(), EncodeError> {
        bits.set(self.0.into());
        Ok(())
    }
}

/// `N` six-bit characters, up to 8, padded with spaces.
///
/// Parsing takes the ICAO alphabet: `A` to `Z`, digits and space. Decoding keeps any code, and prints one outside the
/// alphabet as the ASCII character with the same low six bits.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Icao<const N: usize>([u8; N]);

impl<const N: usize> Icao<N> {
    /// What parsing gives, for a `const`, which can unwrap it.
    pub const fn checked_new(text: &str) -> Option<Self> {
        const { assert!(N <= 8) };
        match padded(text, true) {
            Some(ascii) => Some(Self(ascii)),
            None => None,
        }
    }

    /// The text without its padding.
    pub fn as_str(&self) -> &str {
        str::from_utf8(trim_padding(&self.0)).unwrap_or_default()
    }

    /// The characters as ASCII, with their padding.
    pub fn to_ascii(self) -> [u8; N] {
        self.0
    }

    /// Spreads the characters over the octets of a word, all at once, and adds 64 to those below 32.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn from_bits(bits: u64) -> Self {
        let halves = (bits & 0xFFFF_FF00_0000) << 8 | bits & 0xFF_FFFF;
        let quarters = (halves & 0x00FF_F000_00FF_F000) << 4 | halves & 0x0000_0FFF_0000_0FFF;
        let codes = (quarters & 0x0FC0_0FC0_0FC0_0FC0) << 2 | quarters & 0x003F_003F_003F_003F;
        let word = codes | (!codes & 0x2020_2020_2020_2020) << 1;
        let mut ascii = [0; N];
        ascii.copy_from_slice(&word.to_be_bytes()[8 - N..]);
        Self(ascii)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn to_bits(self) -> u64 {
        let mut word = [0; 8];
        word[8 - N..].copy_from_slice(&self.0);
        let codes = u64::from_be_bytes(word);
        let quarters = codes >> 2 & 0x0FC0_0FC0_0FC0_0FC0 | codes & 0x003F_003F_003F_003F;
        let halves = quarters >> 4 & 0x00FF_F000_00FF_F000 | quarters & 0x0000_0FFF_0000_0FFF;
        halves >> 8 & 0xFFFF_FF00_0000 | halves & 0xFF_FFFF
    }
}

impl<const N: usize> Default for Icao<N> {
    #[inline]
    fn default() -> Self {
        const { assert!(N <= 8) };
        Self([b' '; N])
    }
}

impl<const N: usize> fmt::Display for Icao<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl<const N: usize> fmt::Debug for Icao<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Ascii(self.to_ascii()).fmt(f)
    }
}

impl<const N: usize> FromStr for Icao<N> {
    type Err = EncodeError;

    fn from_str(text: &str) -> Result<Self, EncodeError> {
        const { assert!(N <= 8) };
        check_alphabet(text, is_icao)
            .and_then(|()| parse_icao(text, N))
            .map(Self::from_bits)
            .map_err(|error| error.within("ICAO text"))
    }
}

impl<const N: usize> PartialEq<&str> for Icao<N> {
    fn eq(&self, text: &&str) -> bool {
        Ascii(self.to_ascii()) == *text
    }
}

impl<const N: usize> Packed for Icao<N> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unpack(bits: Bits<'_>) -> Self {
        Self::from_bits(bits.get(0, 6 * N))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pack(&self, bits: BitsMut<'_>) -> Result<(), EncodeError> {
        bits.set(self.to_bits());
        Ok(())
    }
}

/// `N` eight-bit characters, padded with spaces.
///
/// Parsing takes printable ASCII. Decoding keeps any octet, and prints it as Latin-1 with control characters escaped.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Ascii<const N: usize>(pub [u8; N]);

impl<const N: usize> Ascii<N> {
    /// What parsing gives, for a `const`, which can unwrap it.
    pub const fn checked_new(text: &str) -> Option<Self> {
        match padded(text, false) {
            Some(ascii) => Some(Self(ascii)),
            None => None,
        }
    }

    /// The text without its padding, unless it has an octet above 127. `to_string` shows any.
    pub fn as_str(&self) -> Option<&str> {
        str::from_utf8(trim_padding(&self.0)).ok().filter(|text| text.is_ascii())
    }

    fn characters(&self) -> impl Iterator<Item = char> {
        trim_padding(&self.0).iter().copied().map(char::from)
    }
}

impl<const N: usize> Default for Ascii<N> {
    #[inline]
    fn default() -> Self {
        Self([b' '; N])
    }
}

impl<const N: usize> fmt::Display for Ascii<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        for character in self.characters() {
            if character.is_control() { text.extend(character.escape_default()) } else { text.push(character) }
        }
        f.pad(&text)
    }
}

impl<const N: usize> fmt::Debug for Ascii<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}", self.characters().collect::<String>())
    }
}

impl<const N: usize> FromStr for Ascii<N> {
    type Err = EncodeError;

    fn from_str(text: &str) -> Result<Self, EncodeError> {
        let mut octets: [u8; N] = [0; N];
        check_alphabet(text, |c| (' '..='~').contains(&c))
            .and_then(|()| parse_latin1(text, &mut octets))
            .map(|()| Self(octets))
            .map_err(|error| error.within("ASCII text"))
    }
}

impl<const N: usize> PartialEq<&str> for Ascii<N> {
    fn eq(&self, text: &&str) -> bool {
        self.characters().eq(text.trim_end_matches(' ').chars())
    }
}

impl<const N: usize> Packed for Ascii<N> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unpack(bits: Bits<'_>) -> Self {
        Self(Packed::unpack(bits))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pack(&self, bits: BitsMut<'_>) -> Result<(), EncodeError> {
        self.0.pack(bits)
    }
}

/// Whether a character is in the ICAO alphabet.
pub const fn is_icao(character: char) -> bool {
    matches!(character, 'A'..='Z' | '0'..='9' | ' ')
}

/// Text with its padding, if it fits and is printable ASCII; or, if `icao`, in that alphabet.
const fn padded<const N: usize>(text: &str, icao: bool) -> Option<[u8; N]> {
    let (mut ascii, mut index) = ([b' '; N], 0);
    while index < text.len() {
        let octet = text.as_bytes()[index];
        if index == N || !matches!(octet, b' '..=b'~') || icao && !is_icao(octet as char) {
            return None;
        }
        ascii[index] = octet;
        index += 1;
    }
    Some(ascii)
}

fn check_alphabet(text: &str, allowed: fn(char) -> bool) -> Result<(), EncodeError> {
    text.chars().find(|c| !allowed(*c)).map_or(Ok(()), |c| Err(EncodeCause::BadCharacter(c).into()))
}

fn check_length(text: &str, most: usize) -> Result<(), EncodeError> {
    let length = text.chars().count();
    if length > most { Err(EncodeCause::TooLong { length, most }.into()) } else { Ok(()) }
}

/// Text without its trailing spaces.
#[inline]
pub fn trim_padding(mut text: &[u8]) -> &[u8] {
    while let [rest @ .., b' '] = text {
        text = rest;
    }
    text
}

/// The ASCII form of `count` six-bit characters.
#[inline]
pub fn icao_octets(packed: u64, count: usize) -> impl Iterator<Item = u8> {
    (0..count).rev().map(move |index| match packed.wrapping_shr(6 * index as u32) as u8 & 63 {
        code @ ..32 => code + 64,
        code => code,
    })
}

/// The inverse of [`icao_octets`]: it takes all 64 characters, and pads with spaces.
pub fn parse_icao(text: &str, count: usize) -> Result<u64, EncodeError> {
    check_alphabet(text, |c| (' '..='_').contains(&c))?;
    check_length(text, count)?;
    Ok(text
        .bytes()
        .chain(core::iter::repeat(b' '))
        .take(count)
        .fold(0, |packed: u64, octet| packed << 6 | u64::from(octet & 63)))
}

/// Fills `octets` with Latin-1 text, padded with spaces.
pub fn parse_latin1(text: &str, octets: &mut [u8]) -> Result<(), EncodeError> {
    check_alphabet(text, |c| c <= '\u{ff}')?;
    check_length(text, octets.len())?;
    octets.iter_mut().zip(text.chars().chain(core::iter::repeat(' '))).for_each(|(octet, c)| *octet = c as u8);
    Ok(())
}

/// Reads exactly `count` digits, which fit in 32 bits.
pub fn parse_digits(text: &str, radix: u32, count: usize) -> Result<u32, EncodeError> {
    let mut number: u32 = 0;
    for character in text.chars() {
        number = number.wrapping_mul(radix) | character.to_digit(radix).ok_or(EncodeCause::BadCharacter(character))?;
    }
    if text.len() == count {
        Ok(number)
    } else {
        Err(EncodeCause::WrongLength { length: text.len(), expected: count }.into())
    }
}
