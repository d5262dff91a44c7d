//! The one evaluator of roles. Records, views and the interpreter differ only in how they get at a stretch of bits.

use core::ops::RangeInclusive;

use crate::Ascii;
use crate::types::icao_octets;
use crate::wire::{BitsMut, Packed};

macro_rules! roles {
    ($($variant:ident = $name:literal,)*) => {
        /// A meaning that a spec can give to a field.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Role {
            $(#[doc = $name] $variant,)*
        }

        impl Role {
            /// Every role with its name in a spec, each at the index of its number.
            pub const ALL: &[(Role, &str)] = &[$((Role::$variant, $name)),*];
        }
    };
}

roles! {
    Seconds = "seconds",
    Sac = "sac",
    Sic = "sic",
    TrackNumber = "track_number",
    Icao24 = "icao24",
    Callsign = "callsign",
    Squawk = "squawk",
    Latitude = "latitude",
    Longitude = "longitude",
    Altitude = "altitude",
    Geoaltitude = "geoaltitude",
    Groundspeed = "groundspeed",
    Track = "track",
    VerticalRate = "vertical_rate",
    Onground = "onground",
    Range = "range",
    Azimuth = "azimuth",
    SelectedMcp = "selected_mcp",
    Ias = "IAS",
    Tas = "TAS",
    Mach = "Mach",
    Heading = "heading",
    Roll = "roll",
    X = "x",
    Y = "y",
    Vx = "vx",
    Vy = "vy",
    TruncatedSeconds = "truncated_seconds",
    SiteLatitude = "site_latitude",
    SiteLongitude = "site_longitude",
    SiteHeight = "site_height",
    Target = "target",
}

/// The value of a role.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Reading {
    /// In the role's unit. Yes is 1 and no is 0.
    Number(f64),
    /// Left-aligned, and not blank.
    Text(Ascii<8>),
    /// What is left of a time when whole periods are taken away.
    #[allow(missing_docs)]
    Truncated { seconds: f64, period: f64 },
}

/// The roles of an edition, or of a layout for RE or SP.
#[derive(Debug, Clone, Copy)]
pub struct Roles<'a> {
    /// In the order of their roles. Of a role's sources, the first that gives a value counts.
    pub sources: &'a [Source],
    /// The conditions of the sources, and their parts.
    pub tests: &'a [Test],
}

/// A role, one way in which it gets its value, and the index of the test that must hold for that.
#[derive(Debug, Clone, Copy)]
pub struct Source(pub Role, pub SourceValue, pub Option<u16>);

/// What a source gives.
#[derive(Debug, Clone, Copy)]
pub enum SourceValue {
    /// Yes or no.
    Constant(bool),
    /// A raw integer, times the first number and divided by the second.
    Number(Place, f64, f64),
    /// Characters of this many bits each.
    Text(Place, u8),
}

/// A condition. Its parts are indices of earlier tests.
#[derive(Debug, Clone, Copy)]
pub enum Test {
    /// The bits were sent, and their raw value lies between these two, inclusive.
    Within(Place, i64, i64),
    /// The opposite.
    Not(u16),
    /// Both hold.
    And(u16, u16),
    /// One holds.
    Or(u16, u16),
}

/// Up to 64 bits of an item or a subfield, its holder. With no bits, it only tells that the holder was sent.
#[derive(Debug, Clone, Copy)]
pub struct Place {
    /// Which holder.
    pub holder: u16,
    /// From the holder's first bit; in a list, that of the first entry's field.
    pub offset: u32,
    /// Its width.
    pub bits: u8,
    /// It is in two's complement.
    pub signed: bool,
    /// The bits from one entry of its list to the next; 0 outside a list.
    pub stride: u32,
}

impl Place {
    /// Unsigned bits that stand once.
    pub const fn new(holder: u16, offset: u32, bits: u8) -> Self {
        Self { holder, offset, bits, signed: false, stride: 0 }
    }

    /// The same in two's complement.
    pub const fn signed(self) -> Self {
        Self { signed: true, ..self }
    }

    /// The same in each entry of a list, `stride` bits apart.
    pub const fn every(self, stride: u32) -> Self {
        Self { stride, ..self }
    }

    /// Its bits in the octets of its holder, if they reach that far. `entry` counts from 0.
    #[inline]
    pub fn in_octets(self, octets: &[u8], entry: usize) -> Option<u64> {
        let start = self.offset as usize + entry * self.stride as usize;
        let end = start + usize::from(self.bits);
        let unused = end.wrapping_neg() % 8;
        let word = match *octets.get(start / 8..end.div_ceil(8))? {
            [a] => u64::from(a) >> unused,
            [a, b] => u64::from(u16::from_be_bytes([a, b])) >> unused,
            [a, b, c] => u64::from(u32::from_be_bytes([0, a, b, c])) >> unused,
            [a, b, c, d] => u64::from(u32::from_be_bytes([a, b, c, d])) >> unused,
            // Unaligned, 64 bits touch nine octets.
            ref longer => (longer.iter().fold(0, |word, octet| word << 8 | u128::from(*octet)) >> unused) as u64,
        };
        Some(word & !u64::MAX.unbounded_shl(self.bits.into()))
    }

    /// Its bits in a `value` of `bits` that starts at `start` in its holder, unless that could not be encoded.
    #[inline]
    pub fn in_value<const OCTETS: usize>(self, value: &impl Packed, start: u32, bits: usize) -> Option<u64> {
        let mut octets = [0; OCTETS];
        value.pack(BitsMut::new(&mut octets, bits)).ok()?;
        Self { offset: self.offset.checked_sub(start)?, ..self }.in_octets(&octets, 0)
    }

    /// A field in the list of `current` is read from that entry. In any other list, any entry may match.
    #[inline]
    fn is_within(
        self,
        range: RangeInclusive<i64>,
        current: Entry,
        read: &impl Fn(Place, usize) -> Option<u64>,
    ) -> bool {
        let entry = match current {
            _ if self.stride == 0 => 0,
            Some((holder, entry)) if holder == self.holder => entry,
            _ => return (0..).map_while(|entry| read(self, entry)).any(|bits| range.contains(&self.raw(bits))),
        };
        read(self, entry).is_some_and(|bits| range.contains(&self.raw(bits)))
    }

    /// The integer that its bits stand for.
    #[inline]
    pub fn raw(self, bits: u64) -> i64 {
        let unused = if self.signed { 64 - u32::from(self.bits) } else { 0 };
        (bits as i64).wrapping_shl(unused).wrapping_shr(unused)
    }
}

/// The entry of a list that a source is being read from: its holder and its index.
type Entry = Option<(u16, usize)>;

impl Roles<'_> {
    /// The value of a role. `read` gives the bits at a place, in the entry with an index if it is in a list.
    #[inline]
    pub fn get(&self, role: Role, read: &impl Fn(Place, usize) -> Option<u64>) -> Option<Reading> {
        let sources = &self.sources[self.sources.partition_point(|source| source.0 < role)..];
        sources.iter().take_while(|source| source.0 == role).find_map(|source| self.value(source, read))
    }

    /// What one source gives.
    #[inline]
    pub fn value(&self, source: &Source, read: &impl Fn(Place, usize) -> Option<u64>) -> Option<Reading> {
        let Source(role, value, when) = *source;
        let applies = |entry: Entry| when.is_none_or(|test| self.holds(test, entry, read));
        let place = match value {
            SourceValue::Constant(yes) => return applies(None).then_some(Reading::Number(u8::from(yes).into())),
            SourceValue::Number(place, ..) | SourceValue::Text(place, _) => place,
        };
        for entry in 0.. {
            let bits = read(place, entry)?;
            if applies(Some((place.holder, entry)))
                && let Some(reading) = value.reading(role, bits)
            {
                return Some(reading);
            }
            if place.stride == 0 {
                break;
            }
        }
        None
    }

    /// Most tests are one comparison, or start with one that fails, so that much needs no call.
    #[inline(always)]
    fn holds(&self, test: u16, current: Entry, read: &impl Fn(Place, usize) -> Option<u64>) -> bool {
        let part = |test: u16| match self.tests[usize::from(test)] {
            Test::Within(place, min, max) => place.is_within(min..=max, current, read),
            test => self.nested(test, current, read),
        };
        match self.tests[usize::from(test)] {
            Test::And(one, other) => part(one) && part(other),
            _ => part(test),
        }
    }

    fn nested(&self, test: Test, current: Entry, read: &impl Fn(Place, usize) -> Option<u64>) -> bool {
        let part = |test: u16| self.nested(self.tests[usize::from(test)], current, read);
        match test {
            Test::Within(place, min, max) => place.is_within(min..=max, current, read),
            Test::Not(inner) => !part(inner),
            Test::And(one, other) => part(one) && part(other),
            Test::Or(one, other) => part(one) || part(other),
        }
    }
}

impl SourceValue {
    /// What these bits of its place mean for a role.
    #[inline(always)]
    pub fn reading(self, role: Role, bits: u64) -> Option<Reading> {
        match self {
            Self::Constant(_) => None,
            Self::Text(place, width) => text(bits, (place.bits / width).into(), width).map(Reading::Text),
            Self::Number(place, times, per) => {
                let number = place.raw(bits) as f64 * times / per;
                Some(match role {
                    Role::TruncatedSeconds => {
                        Reading::Truncated { seconds: number, period: (1_u64 << place.bits) as f64 * times / per }
                    }
                    Role::Track | Role::Azimuth | Role::Heading if number < 0.0 => Reading::Number(number + 360.0),
                    _ => Reading::Number(number),
                })
            }
        }
    }
}

/// Senders pad with spaces or with code 0, and some of them on the left.
#[inline]
fn text(bits: u64, count: usize, width: u8) -> Option<Ascii<8>> {
    let mut octets = [b' '; 8];
    let zero = if width == 6 {
        octets.iter_mut().zip(icao_octets(bits, count)).for_each(|(place, octet)| *place = octet);
        b'@'
    } else {
        octets[..count].copy_from_slice(&bits.to_be_bytes()[8 - count..]);
        0
    };
    let is_character = |octet: &u8| *octet != b' ' && *octet != zero;
    let (first, last) = (octets.iter().position(is_character)?, octets.iter().rposition(is_character)?);
    let padding = u64::MAX.unbounded_shr(8 * (1 + last - first) as u32);
    let text = u64::from_be_bytes(octets) << (8 * first) & !padding | u64::from_be_bytes([b' '; 8]) & padding;
    Some(Ascii(text.to_be_bytes()))
}

impl Reading {
    /// The number, if it is one.
    #[inline]
    pub fn number(self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(number),
            _ => None,
        }
    }
}
