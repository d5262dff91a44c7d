//! Reads a value that stands in the same place in every record of a pattern.

use asterix_runtime::support::{Scale, trim_padding};

use super::Padded;
use crate::codec::{Form, Leaf, Node};

/// Where some bits are in a record.
#[derive(Clone, Copy, Default)]
pub struct Place {
    /// The octet in which they start.
    pub octet: u8,
    /// The bits of that octet before them.
    pub skipped: u8,
    /// How many they are.
    pub bits: u8,
}

impl Place {
    /// Of so many bits from an offset in bits.
    pub fn new(offset: usize, bits: usize) -> Option<Self> {
        Some(Self { octet: (offset / 8).try_into().ok()?, skipped: (offset % 8) as u8, bits: bits.try_into().ok()? })
    }

    /// The same, if they can be read as a number.
    pub fn of_number(offset: usize, bits: usize) -> Option<Self> {
        Self::new(offset, bits).filter(|_| bits > 0 && offset % 8 + bits <= 64)
    }

    /// A word that starts with them.
    #[inline(always)]
    pub fn word(self, record: &Padded) -> u64 {
        u64::from_be_bytes(*record.at(self.octet)) << self.skipped
    }

    /// Their number.
    #[inline(always)]
    pub fn unsigned(self, record: &Padded) -> i64 {
        (self.word(record) >> (64 - self.bits)) as i64
    }

    /// The same in two's complement.
    #[inline(always)]
    pub fn signed(self, record: &Padded) -> i64 {
        self.word(record) as i64 >> (64 - self.bits)
    }

    /// The raw integer of a quantity.
    #[inline(always)]
    pub fn raw(self, scale: &Scale, record: &Padded) -> i64 {
        if scale.min < 0 { self.signed(record) } else { self.unsigned(record) }
    }

    /// The ASCII of the first eight six-bit characters from here on.
    #[inline(always)]
    pub fn icao(self, record: &Padded) -> [u8; 8] {
        let word = self.word(record);
        let codes: [u8; 8] = std::array::from_fn(|index| (word >> (58 - 6 * index)) as u8 & 63);
        codes.map(|code| code | (!code & 32) << 1)
    }
}

/// A value's place, and how to read it.
#[derive(Clone, Copy)]
pub struct Spot {
    place: Place,
    kind: Kind,
}

#[derive(Clone, Copy)]
#[repr(u8)]
enum Kind {
    Unsigned,
    Signed,
    Quantity(Scale),
    Octal,
    Icao,
    /// So many octets.
    Ascii(u8),
    Hex(u8),
}

impl Spot {
    pub(super) fn new(node: &Node, offset: usize, bits: usize) -> Option<Self> {
        let octets = || u8::try_from(bits / 8).ok().filter(|_| offset.is_multiple_of(8));
        let kind = match node.form {
            Form::Hex(_) | Form::Explicit(_) => Kind::Hex(octets()?),
            Form::Ascii => Kind::Ascii(octets()?),
            Form::Unsigned | Form::Choice(_) if bits < 64 => Kind::Unsigned,
            Form::Signed => Kind::Signed,
            Form::Quantity { scale, .. } => Kind::Quantity(scale),
            Form::Octal if bits <= 3 * 8 => Kind::Octal,
            Form::Icao if bits <= 6 * 8 => Kind::Icao,
            _ => return None,
        };
        let is_string = matches!(kind, Kind::Hex(_) | Kind::Ascii(_));
        Some(Self { place: if is_string { Place::new(offset, 0) } else { Place::of_number(offset, bits) }?, kind })
    }

    /// Its place, if it is an unsigned integer. Most values are.
    #[cfg(any(feature = "arrow", feature = "parquet"))]
    pub fn as_unsigned(&self) -> Option<Place> {
        matches!(self.kind, Kind::Unsigned).then_some(self.place)
    }

    /// Its place and scale, if it is a quantity.
    #[cfg(any(feature = "arrow", feature = "parquet"))]
    pub fn as_quantity(&self) -> Option<(Place, Scale)> {
        if let Kind::Quantity(scale) = self.kind { Some((self.place, scale)) } else { None }
    }

    /// Gives `take` the value, as the walk would.
    #[inline(always)]
    pub fn read<R>(&self, record: &Padded, take: impl FnOnce(Leaf<'_>) -> R) -> R {
        let place = self.place;
        let characters: [u8; 8];
        let octets = |length: u8| &record.0[usize::from(place.octet)..][..usize::from(length)];
        take(match self.kind {
            Kind::Unsigned => Leaf::Integer(place.unsigned(record)),
            Kind::Signed => Leaf::Integer(place.signed(record)),
            Kind::Quantity(scale) => {
                let raw = place.raw(&scale, record);
                Leaf::Quantity(raw, scale.value(raw))
            }
            Kind::Octal => {
                let word = place.word(record);
                characters = std::array::from_fn(|index| b'0' | (word >> (61 - 3 * index)) as u8 & 7);
                Leaf::Text(&characters[..usize::from(place.bits / 3)])
            }
            Kind::Icao => {
                characters = place.icao(record);
                Leaf::Text(trim_padding(&characters[..usize::from(place.bits / 6)]))
            }
            Kind::Ascii(length) => Leaf::Text(trim_padding(octets(length))),
            Kind::Hex(length) => Leaf::Hex(octets(length)),
        })
    }
}
