//! Reads the fields of fixed width, once the walk has found their octets.

use std::num::NonZero;

use asterix_runtime::support::{Bits, icao_octets, trim_padding};
use smallvec::{SmallVec, smallvec};

use super::plan::{Choice, Group, Source};
use super::{Form, Kept, Leaf, Nest, Node, Sink};

/// The place of a value within the first eight octets of an item, a part or an entry.
#[derive(Clone, Copy)]
pub(super) struct InHead(NonZero<u64>, u32);

impl InHead {
    pub fn new(offset: usize, bits: usize) -> Option<Self> {
        let shift: u32 = 64_usize.checked_sub(offset + bits)? as u32;
        let ones = u64::MAX.checked_shr(64 - bits as u32)?;
        Some(Self(NonZero::new(ones << shift)?, shift))
    }

    pub fn mask(self) -> u64 {
        self.0.get()
    }

    /// The value in those octets.
    #[inline(always)]
    pub fn of(self, head: u64) -> u64 {
        (head & self.mask()) >> self.1
    }

    /// Octets that are clear but for a value, if it fits.
    #[inline(always)]
    pub fn with(self, value: u64) -> Option<u64> {
        (value <= self.mask() >> self.1).then_some(value << self.1)
    }

    /// The same for as much of a value as fits.
    #[inline(always)]
    pub fn with_low_bits(self, value: u64) -> u64 {
        value << self.1 & self.mask()
    }
}

/// An item, a part or an entry.
#[derive(Clone, Copy)]
pub(super) struct Packed<'a> {
    /// They start with it, and may go on past it.
    bytes: &'a [u8],
    /// Its first eight octets, which hold nearly every field.
    head: u64,
    /// The values of the plan's selectors.
    selectors: &'a [Option<u64>],
}

impl<'a> Packed<'a> {
    #[inline(always)]
    pub fn new(bytes: &'a [u8], selectors: &'a [Option<u64>]) -> Self {
        Self { bytes, head: word(bytes), selectors }
    }

    /// Tells `sink` the value of a field.
    #[inline(always)]
    pub fn field<'s, S: Sink<'s>>(&self, node: &'s Node, sink: &mut S) {
        match &node.form {
            Form::Unsigned => sink.leaf(node, Leaf::Integer(self.unsigned(node) as i64)),
            Form::Quantity { signed, scale } => {
                let raw = if *signed { self.signed(node) } else { self.unsigned(node) as i64 };
                sink.leaf(node, Leaf::Quantity(raw, scale.value(raw)));
            }
            Form::Group(group) => self.group(group, sink),
            _ => self.less_common(node, sink),
        }
    }

    fn group<'s>(&self, group: &'s Group, sink: &mut impl Sink<'s>) {
        sink.open(Nest::Object);
        self.members(group, sink);
        sink.close(Nest::Object);
    }

    /// Tells `sink` the keys and values of a group.
    #[inline(always)]
    pub fn members<'s, S: Sink<'s>>(&self, group: &'s Group, sink: &mut S) {
        for member in &group.members {
            if !(sink.wants(member) && self.holds_value::<S>(member)) {
                continue;
            }
            if S::HEEDS_FLAGS && !member.flags.is_empty() && !self.is_valid(member) {
                sink.flagged_invalid();
            }
            if let Form::Unsigned = member.form {
                sink.integer_member(member, self.unsigned(member) as i64);
            } else {
                sink.key(member);
                self.field(member, sink);
            }
        }
        if group.always_spare || group.spares_in_head.is_none_or(|mask| self.head & mask != 0) {
            let spare = Bits::new(self.bytes, 0).spare(&group.spares);
            if spare != 0 || group.always_spare {
                sink.kept(Kept::Spare(&group.spare_key, spare));
            }
        }
    }

    fn is_valid(&self, node: &Node) -> bool {
        node.flags.iter().all(|(offset, bits, values)| values.contains(&unsigned(self.bytes, *offset, *bits)))
    }

    /// Status bits only stand inside hex fields.
    #[inline(always)]
    fn holds_value<'s, S: Sink<'s>>(&self, node: &Node) -> bool {
        let status = node.offset.wrapping_sub(1);
        !(S::OPENS_HEX && node.has_status)
            || self.bytes.get(status / 8).is_some_and(|octet| octet << (status % 8) >= 0x80)
    }

    #[inline(never)]
    fn less_common<'s, S: Sink<'s>>(&self, node: &'s Node, sink: &mut S) {
        let mut characters = [b' '; 10];
        match &node.form {
            Form::Signed => sink.leaf(node, Leaf::Integer(self.signed(node))),
            Form::Wide => {
                let number = self.unsigned(node);
                sink.leaf(node, number.try_into().map_or(Leaf::Wide(number), Leaf::Integer));
            }
            Form::Octal => {
                let (code, digits) = (self.unsigned(node), &mut characters[..node.bits / 3]);
                (0..)
                    .zip(digits.iter_mut().rev())
                    .for_each(|(place, digit)| *digit = b'0' + (code >> (3 * place) & 7) as u8);
                sink.leaf(node, Leaf::Text(digits));
            }
            Form::Icao => {
                let octets = icao_octets(self.unsigned(node), node.bits / 6);
                characters.iter_mut().zip(octets).for_each(|(to, from)| *to = from);
                sink.leaf(node, Leaf::Text(trim_padding(&characters)));
            }
            Form::Ascii => self.with_octets(node, |octets| sink.leaf(node, Leaf::Text(trim_padding(octets)))),
            Form::Hex(layout) => {
                self.with_octets(node, |octets| sink.leaf(node, Leaf::Hex(octets)));
                match layout.as_deref().filter(|_| S::OPENS_HEX) {
                    Some(Form::Group(group)) => self.group(group, sink),
                    Some(Form::Choice(choice)) => _ = self.choice(choice, sink),
                    _ => {}
                }
            }
            Form::Choice(choice) => {
                if !self.choice(choice, sink) {
                    sink.leaf(node, Leaf::Integer(self.unsigned(node) as i64));
                }
            }
            _ => unreachable!("every other form is common or has no width"),
        }
    }

    /// Reads the case that applies, and returns whether there is one.
    #[inline(never)]
    fn choice<'s, S: Sink<'s>>(&self, choice: &'s Choice, sink: &mut S) -> bool {
        let case = choice.case(|source| match *source {
            Source::Neighbour { offset, bits, .. } => Some(unsigned(self.bytes, offset, bits)),
            Source::Record(index) => *self.selectors.get(index)?,
        });
        let Some(case) = case.filter(|case| self.holds_value::<S>(case)) else { return false };
        sink.case(case);
        self.field(case, sink);
        true
    }

    #[inline(always)]
    fn unsigned(&self, node: &Node) -> u64 {
        match node.in_head {
            Some(place) => place.of(self.head),
            None => unsigned(self.bytes, node.offset, node.bits),
        }
    }

    #[inline(always)]
    fn signed(&self, node: &Node) -> i64 {
        (self.unsigned(node) << (64 - node.bits)) as i64 >> (64 - node.bits)
    }

    #[inline(always)]
    fn with_octets(&self, node: &Node, take: impl FnOnce(&[u8])) {
        if node.offset.is_multiple_of(8) {
            return take(&self.bytes[node.offset / 8..][..node.bits / 8]);
        }
        let mut shifted: SmallVec<[u8; 32]> = smallvec![0; node.bits / 8];
        Bits::new(self.bytes, 0).slice(node.offset, node.bits).copy_to(&mut shifted);
        take(&shifted);
    }
}

/// Up to 64 bits, anywhere.
#[inline(never)]
pub(super) fn unsigned(bytes: &[u8], offset: usize, bits: usize) -> u64 {
    if bits > 56 {
        return Bits::new(bytes, 0).get(offset, bits);
    }
    word(bytes.get(offset / 8..).unwrap_or_default()) << (offset % 8) >> (64 - bits)
}

/// The first eight octets, with zeros for those that are missing.
#[inline(always)]
pub(super) fn word(bytes: &[u8]) -> u64 {
    match bytes.first_chunk::<8>() {
        Some(word) => u64::from_be_bytes(*word),
        None => bytes.iter().rfold(0, |word, octet| word >> 8 | u64::from(*octet) << 56),
    }
}
