//! Writes a record straight from JSON text that is as decoding writes it: every key in wire order, and no escapes.
//!
//! It gives up on anything else, sound or not. The [general writer](super::encode) then takes the record, and is the only
//! one to find fault.

use asterix_gen::internals::model::{Explicit, Slot};
use asterix_runtime::Padding;
use asterix_runtime::support::{BitsMut, Slots, parse_digits, parse_icao, parse_latin1, write_explicit};
use smallvec::{SmallVec, smallvec};

use super::encode::room;
use super::packed::unsigned;
use super::plan::{Group, Source};
use super::{Codec, Form, Node};

/// An `f64` holds every whole number of this many digits, and every power of ten up to it.
const EXACT_DIGITS: usize = 15;

impl Codec<'_> {
    /// Appends the record whose `items` object `text` starts with, and passes over that. The JSON was written after
    /// these `corrections`. If it gives up, `out` holds a part of the record.
    pub fn write_as_written(&self, text: &mut Text<'_>, corrections: &[String], out: &mut Vec<u8>) -> Option<()> {
        let (plan, start) = (self.plan, out.len());
        let mut writer = Writer { codec: *self, corrections, text: *text };
        let selector = plan.edition.selector.as_ref();
        let mut slots = &plan.edition.uaps[0].slots[..];
        slots = selector.map_or(slots, |selector| &slots[..selector.shared_frns]);
        let (mut sent, mut frn) = (Slots::NONE, 0);
        writer.text.expect(b'{')?;
        loop {
            frn += 1;
            let Slot::Item(index) = *slots.get(frn - 1)? else { continue };
            if !writer.text.key(&plan.items[index]) {
                continue;
            }
            let item = out.len();
            writer.value(&plan.items[index], out)?;
            sent = sent.with(frn, true);
            if let Some(selector) = selector.filter(|selector| selector.item == index) {
                slots =
                    &plan.edition.uaps[plan.uap(Some(unsigned(&out[item..], selector.offset, selector.bits)))?].slots;
            }
            if !writer.text.has_more(b'}')? {
                break;
            }
        }
        put_before(start, out, |out| sent.write(Padding::default(), out));
        *text = writer.text;
        Some(())
    }
}

/// Moves what `write` appends to `start`.
fn put_before(start: usize, out: &mut Vec<u8>, write: impl FnOnce(&mut Vec<u8>)) {
    let end = out.len();
    write(out);
    let length = out.len() - end;
    out[start..].rotate_right(length);
}

struct Writer<'a, 't> {
    codec: Codec<'a>,
    corrections: &'a [String],
    text: Text<'t>,
}

impl Writer<'_, '_> {
    /// A field whose numbers stand for what they did before a correction needs the general writer.
    #[inline(always)]
    fn check_current(&self, node: &Node) -> Option<()> {
        node.before.iter().all(|(correction, _)| self.corrections.contains(correction)).then_some(())
    }

    fn value(&mut self, node: &Node, out: &mut Vec<u8>) -> Option<()> {
        if node.bits != 0 {
            return self.packed(node, room(node.bits / 8, false, out));
        }
        self.check_current(node)?;
        let start = out.len();
        match &node.form {
            Form::Extended { parts, .. } => {
                self.text.expect(b'{')?;
                for part in parts {
                    self.members(part, room(part.octets, false, out))?;
                    if !self.text.has_more(b'}')? {
                        return Some(());
                    }
                    *out.last_mut()? |= 1;
                }
                None
            }
            Form::List { entry, octets, fx } => {
                self.text.expect(b'[')?;
                out.extend((!fx).then_some(0));
                let mut has_more = *fx || self.text.expect(b']').is_none();
                while has_more {
                    self.packed(entry, room(*octets, false, out))?;
                    has_more = self.text.has_more(b']')?;
                    match fx {
                        true => *out.last_mut()? |= u8::from(has_more),
                        false => out[start] = out[start].checked_add(1)?,
                    }
                }
                Some(())
            }
            Form::Compound { slots, single_octet, length_octet, .. } => {
                let sent = self.subfields(slots, out)?;
                put_before(start, out, |out| match single_octet {
                    true => sent.write_octet(out),
                    false => sent.write(Padding::default(), out),
                });
                if *length_octet {
                    out.insert(start, (out.len() - start + 1).try_into().ok()?);
                }
                Some(())
            }
            Form::Explicit(of) => self.explicit(*of, out),
            _ => None,
        }
    }

    fn subfields(&mut self, slots: &[Option<Node>], out: &mut Vec<u8>) -> Option<Slots> {
        let mut sent = Slots::NONE;
        self.text.expect(b'{')?;
        if self.text.expect(b'}').is_some() {
            return Some(sent);
        }
        for (slot, subfield) in (1..).zip(slots) {
            let Some(subfield) = subfield.as_ref().filter(|subfield| self.text.key(subfield)) else { continue };
            self.value(subfield, out)?;
            sent = sent.with(slot, true);
            if !self.text.has_more(b'}')? {
                return Some(sent);
            }
        }
        None
    }

    fn explicit(&mut self, of: Explicit, out: &mut Vec<u8>) -> Option<()> {
        let mut octets = Vec::new();
        if self.text.0.starts_with(b"{") {
            let mut inner = Writer { codec: Codec::plain(self.codec.plan), ..*self };
            inner.value(&self.codec.contents(of)?.root, &mut octets)?;
            self.text = inner.text;
        } else {
            let digits = self.text.string()?;
            octets.resize(digits.len() / 2, 0);
            from_hex(digits, &mut octets)?;
        }
        write_explicit(&octets, out).ok()
    }

    #[inline(always)]
    fn members(&mut self, group: &Group, room: &mut [u8]) -> Option<()> {
        // The commonest members are gathered in a word, and go to the room together.
        let mut head = 0;
        for (index, member) in group.members.iter().enumerate() {
            if index > 0 {
                self.text.expect(b',')?;
            }
            self.text.key(member).then_some(())?;
            if let (Form::Unsigned, Some(place), []) = (&member.form, member.in_head, &member.before[..]) {
                head |= place.with(self.text.whole()?)?;
            } else {
                put_head(std::mem::take(&mut head), room);
                self.packed(member, room)?;
            }
        }
        put_head(head, room);
        // A part with no fields is told by its spare bits.
        (!group.members.is_empty()).then_some(())
    }

    /// A field of fixed width, into the `room` of its item, part or entry.
    fn packed(&mut self, node: &Node, room: &mut [u8]) -> Option<()> {
        self.check_current(node)?;
        let number = match &node.form {
            Form::Unsigned => self.text.whole().filter(|number| number >> node.bits == 0)?,
            Form::Signed => {
                let sign = if self.text.expect_alone(b'-') { -1 } else { 1 };
                Some(sign * self.text.whole()? as i64).filter(|number| matches!(number >> (node.bits - 1), -1 | 0))?
                    as u64
            }
            Form::Quantity { scale, .. } => scale.raw(self.text.number()?).ok()? as u64,
            Form::Octal => parse_digits(self.text.str()?, 8, node.bits / 3).ok()?.into(),
            Form::Icao => parse_icao(self.text.str()?, node.bits / 6).ok()?,
            Form::Group(group) => {
                self.text.expect(b'{')?;
                self.members(group, room)?;
                return self.text.expect(b'}');
            }
            Form::Choice(choice) => {
                let is_written =
                    |source: &Source| matches!(source, Source::Neighbour { offset, .. } if *offset < node.offset);
                choice.selectors.iter().all(is_written).then_some(())?;
                let case = choice.case(|source| match *source {
                    Source::Neighbour { offset, bits, .. } => Some(unsigned(room, offset, bits)),
                    Source::Record(_) => None,
                });
                return self.packed(case?, room);
            }
            Form::Ascii | Form::Hex(_) => {
                let mut octets: SmallVec<[u8; 32]> = smallvec![0; node.bits / 8];
                match node.form {
                    Form::Ascii => parse_latin1(self.text.str()?, &mut octets).ok()?,
                    _ => from_hex(self.text.string()?, &mut octets)?,
                }
                BitsMut::new(room, 0).slice(node.offset, node.bits).copy_from(&octets);
                return Some(());
            }
            _ => return None,
        };
        match node.in_head {
            Some(place) => put_head(place.with_low_bits(number), room),
            None => BitsMut::new(room, 0).slice(node.offset, node.bits).set(number),
        }
        Some(())
    }
}

#[inline(always)]
fn put_head(mut head: u64, room: &mut [u8]) {
    let mut octets = room.iter_mut();
    while head != 0
        && let Some(octet) = octets.next()
    {
        *octet |= (head >> 56) as u8;
        head <<= 8;
    }
}

fn from_hex(digits: &[u8], octets: &mut [u8]) -> Option<()> {
    (digits.len() == 2 * octets.len()).then_some(())?;
    let value = |digit: u8| char::from(digit).to_digit(16);
    for (octet, [high, low]) in octets.iter_mut().zip(digits.as_chunks().0) {
        *octet = (value(*high)? << 4 | value(*low)?) as u8;
    }
    Some(())
}

/// The JSON that is still to be read. One space may follow each comma, colon or bracket.
#[derive(Clone, Copy)]
pub struct Text<'t>(pub &'t [u8]);

impl<'t> Text<'t> {
    /// Passes over a comma, a colon or a bracket.
    #[inline(always)]
    pub fn expect(&mut self, octet: u8) -> Option<()> {
        self.expect_alone(octet).then(|| _ = self.expect_alone(b' '))
    }

    #[inline(always)]
    fn expect_alone(&mut self, octet: u8) -> bool {
        self.0.strip_prefix(&[octet]).map(|rest| self.0 = rest).is_some()
    }

    /// Passes over a comma, or else the `closing` bracket.
    #[inline(always)]
    fn has_more(&mut self, closing: u8) -> Option<bool> {
        self.expect(b',').map(|()| true).or_else(|| self.expect(closing).map(|()| false))
    }

    /// Passes over a field's key, if that comes next.
    #[inline(always)]
    fn key(&mut self, node: &Node) -> bool {
        let length = node.short_id.length;
        let Some((b'"', rest)) = self.0.split_first().map(|(first, rest)| (*first, rest)) else { return false };
        let is_id = match (rest.first_chunk::<8>(), node.short_id.octets.first_chunk::<8>()) {
            (Some(found), Some(id)) if (1..=8).contains(&length) => {
                (u64::from_le_bytes(*found) ^ u64::from_le_bytes(*id)) << (64 - 8 * length) == 0
            }
            _ => rest.starts_with(node.field.id.as_bytes()),
        };
        let Some([b'"', b':', rest @ ..]) = rest.get(length..).filter(|_| is_id) else { return false };
        self.0 = rest;
        self.expect_alone(b' ');
        true
    }

    /// Passes over digits, and returns `start` with them added and how many they are. Too many wrap around.
    #[inline(always)]
    fn digits(&mut self, start: u64) -> (u64, usize) {
        let (mut number, mut count) = (start, 0);
        while let Some(digit @ 0..=9) = self.0.get(count).map(|octet| octet.wrapping_sub(b'0')) {
            (number, count) = (number.wrapping_mul(10).wrapping_add(digit.into()), count + 1);
        }
        self.0 = &self.0[count..];
        (number, count)
    }

    /// A whole number with no sign.
    #[inline(always)]
    pub fn whole(&mut self) -> Option<u64> {
        let first = *self.0.first()?;
        let (number, count) = self.digits(0);
        (count == 1 || (2..=EXACT_DIGITS).contains(&count) && first != b'0').then_some(number)
    }

    /// A number with no exponent.
    pub fn number(&mut self) -> Option<f64> {
        let start = self.0;
        let sign = if self.expect_alone(b'-') { -1.0 } else { 1.0 };
        let whole = self.whole()?;
        if !self.expect_alone(b'.') {
            return Some(sign * whole as f64);
        }
        let (all, decimals @ 1..) = self.digits(whole) else { return None };
        let number = &start[..start.len() - self.0.len()];
        if number.len() > EXACT_DIGITS + ".".len() {
            return str::from_utf8(number).ok()?.parse().ok();
        }
        // Both are exact, so their quotient is the nearest number.
        Some(sign * all as i64 as f64 / 10_i64.pow(decimals as u32) as f64)
    }

    /// A string of printable ASCII with no escape.
    pub fn string(&mut self) -> Option<&'t [u8]> {
        let rest = self.0.strip_prefix(b"\"")?;
        let (text, rest) =
            rest.split_at(rest.iter().position(|octet| !matches!(octet, b' ' | b'!' | b'#'..=b'[' | b']'..=b'~'))?);
        self.0 = rest.strip_prefix(b"\"")?;
        Some(text)
    }

    fn str(&mut self) -> Option<&'t str> {
        str::from_utf8(self.string()?).ok()
    }
}
