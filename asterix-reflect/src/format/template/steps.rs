//! A template as steps, each some constant text and the gap after it.

use asterix_runtime::support::{Scale, trim_padding};

use super::Plain;
use crate::codec::{Decimal, Form, Node, Outline, Padded, Place};
use crate::format::buffer::{Buffer, Room};
use crate::format::hex_digits;
use crate::format::number::{put_256ths, put_integer, put_quantity};

const TEXT_OCTETS: usize = 64;
/// The widest number, and the most octets of hex and of text, in one gap.
const NUMBER_BITS: usize = 56;
const HEX_OCTETS: usize = 8;
const TEXT_CHARACTERS: usize = 16;

/// The text of all records of one pattern.
#[derive(Default)]
pub struct Template(Vec<Step>);

/// Some text, and the gap after it.
struct Step {
    text: [u8; TEXT_OCTETS],
    length: u8,
    /// Flags and other values of one digit have a zero in the text, so they need no step of their own.
    digits: Box<[Digit]>,
    place: Place,
    gap: Gap,
}

struct Digit {
    /// Its index in the text.
    index: u8,
    /// Its bits are in the two octets from this one on.
    octet: u8,
    shift: u8,
    mask: u8,
}

#[repr(u8)]
enum Gap {
    None,
    Unsigned,
    Signed,
    /// A quantity whose LSB is so many 256ths, and whether it is signed.
    In256ths(u32, bool),
    Quantity(Box<(Scale, Decimal)>),
    Icao,
    Ascii,
    Hex,
}

impl Template {
    /// Adds constant text.
    pub fn add_text(&mut self, text: &[u8]) {
        for octet in text {
            let step = self.open_step(1);
            step.text[usize::from(step.length)] = *octet;
            step.length += 1;
        }
    }

    /// Adds the gaps for a value that has this offset and width in the record, unless no gap can take it.
    pub fn add_value(&mut self, node: &Node, offset: usize, bits: usize) -> Option<()> {
        let (is_aligned, end) = (offset.is_multiple_of(8), offset + bits);
        let gap = match &node.form {
            Form::Octal => return (offset..end).step_by(3).try_for_each(|start| self.add_digit(start, 3)),
            Form::Hex(_) | Form::Explicit(_) if is_aligned => {
                let mut starts = (offset..end).step_by(8 * HEX_OCTETS);
                return starts.try_for_each(|start| self.add_gap(start, (end - start).min(8 * HEX_OCTETS), Gap::Hex));
            }
            Form::Ascii if is_aligned && bits <= 8 * TEXT_CHARACTERS => Gap::Ascii,
            _ if bits > NUMBER_BITS => return None,
            Form::Icao if bits <= 48 => Gap::Icao,
            Form::Unsigned | Form::Choice(_) if bits <= 3 => return self.add_digit(offset, bits),
            Form::Unsigned | Form::Choice(_) => Gap::Unsigned,
            Form::Signed => Gap::Signed,
            Form::Quantity { signed, scale } => match node.decimal.in_256ths(1 << bits) {
                Some(lsb) => Gap::In256ths(lsb, *signed),
                None => Gap::Quantity(Box::new((*scale, node.decimal.clone()))),
            },
            _ => return None,
        };
        self.add_gap(offset, bits, gap)
    }

    /// Gives back the memory that it does not need.
    pub fn shrink(&mut self) {
        self.0.shrink_to_fit();
    }

    /// Appends the text of a record. It gives up midway on a character that is not `plain`.
    pub fn write(&self, record: &Padded, plain: &Plain, out: &mut Buffer) -> bool {
        self.0.iter().all(|step| {
            out.try_write(
                #[inline(always)]
                |room| step.write(record, plain, room),
            )
        })
    }

    fn add_digit(&mut self, offset: usize, bits: usize) -> Option<()> {
        let Place { octet, skipped, bits } = Place::new(offset, bits)?;
        self.add_text(b"0");
        let step = self.0.last_mut()?;
        let digit = Digit { index: step.length - 1, octet, shift: 16 - skipped - bits, mask: (1 << bits) - 1 };
        step.digits = std::mem::take(&mut step.digits).into_iter().chain([digit]).collect();
        Some(())
    }

    fn add_gap(&mut self, offset: usize, bits: usize, gap: Gap) -> Option<()> {
        let step = self.open_step(0);
        (step.place, step.gap) = (Place::new(offset, bits)?, gap);
        Some(())
    }

    /// The last step, or a new one if that has its gap or lacks room for `more` text.
    fn open_step(&mut self, more: usize) -> &mut Step {
        let is_open = |step: &Step| matches!(step.gap, Gap::None) && usize::from(step.length) + more <= TEXT_OCTETS;
        if !self.0.last().is_some_and(is_open) {
            self.0.push(Step::empty());
        }
        let last = self.0.len() - 1;
        &mut self.0[last]
    }
}

impl Outline for Template {
    fn octets(&self) -> usize {
        let boxed = |step: &Step| if let Gap::Quantity(quantity) = &step.gap { size_of_val(&**quantity) } else { 0 };
        self.0.iter().map(|step| size_of::<Step>() + size_of_val(&*step.digits) + boxed(step)).sum()
    }
}

impl Step {
    fn empty() -> Self {
        Self { text: [0; TEXT_OCTETS], length: 0, digits: Box::default(), place: Place::default(), gap: Gap::None }
    }

    #[inline(always)]
    fn write(&self, record: &Padded, plain: &Plain, room: &mut Room<'_>) -> Option<()> {
        room.put_first(&self.text, usize::from(self.length));
        for digit in &self.digits {
            room.set(
                digit.index,
                b'0' | (u16::from_be_bytes(*record.at(digit.octet)) >> digit.shift) as u8 & digit.mask,
            );
        }
        let place @ Place { octet, bits, .. } = self.place;
        let (unsigned, signed) = (|| place.unsigned(record), || place.signed(record));
        match &self.gap {
            Gap::None => {}
            Gap::Unsigned => put_integer(unsigned(), room),
            Gap::Signed => put_integer(signed(), room),
            Gap::In256ths(lsb, is_signed) => {
                put_256ths(i64::from(*lsb) * if *is_signed { signed() } else { unsigned() }, room)
            }
            Gap::Quantity(quantity) => {
                let (scale, decimal) = &**quantity;
                let raw = place.raw(scale, record);
                put_quantity(decimal, raw, || scale.value(raw), room);
            }
            Gap::Icao => put_text(&place.icao(record), usize::from(bits / 6), plain, room)?,
            Gap::Ascii => put_text::<TEXT_CHARACTERS>(record.at(octet), usize::from(bits / 8), plain, room)?,
            Gap::Hex => {
                let digits = record.at::<HEX_OCTETS>(octet).map(hex_digits);
                room.put_first::<{ 2 * HEX_OCTETS }>(digits.as_flattened().first_chunk()?, usize::from(bits / 4));
            }
        }
        Some(())
    }
}

#[inline(always)]
fn put_text<const N: usize>(octets: &[u8; N], length: usize, plain: &Plain, room: &mut Room<'_>) -> Option<()> {
    let text = trim_padding(octets.get(..length)?);
    text.iter().all(|octet| plain[usize::from(*octet)]).then(|| room.put_first(octets, text.len()))
}
