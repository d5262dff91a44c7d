//! The JSON of all records of one [pattern](Patterns), as constant text with gaps for the values.
//!
//! A template is the text that the walk wrote for the first such record, with the values cut out.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use asterix_runtime::DecodeError;
use asterix_runtime::support::{Scale, trim_padding};

use super::push_end;
use crate::codec::{Codec, Decimal, Form, Kept, Leaf, Lookup, Nest, Node, Padded, Patterns, Sink, Trace};
use crate::format::buffer::{Buffer, Room};
use crate::format::hex_digits;
use crate::format::number::{put_256ths, put_integer, put_quantity};

/// Once a run's templates take this much memory, records of new patterns are left to the walk.
const MOST_OCTETS: usize = 8 << 20;
const TEXT_OCTETS: usize = 64;
/// The widest number, and the most octets of hex and of text, in one gap.
const NUMBER_BITS: usize = 56;
const HEX_OCTETS: usize = 8;
const TEXT_CHARACTERS: usize = 16;

/// The templates of an edition.
pub type Templates = Patterns<Template>;

/// A line from its items on.
pub struct Template(Box<[Step]>);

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

/// Where a value is in the record.
#[derive(Clone, Copy, Default)]
struct Place {
    octet: u8,
    /// The bits of that octet before it.
    skipped: u8,
    bits: u8,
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

/// Appends the rest of the line of the record that `bytes` start with, and returns the record's length, if a template can
/// write it. `spent` is the memory that the run's templates take.
#[inline]
pub fn write(
    templates: &Templates,
    spent: &AtomicUsize,
    codec: &Codec<'_>,
    bytes: &[u8],
    out: &mut Buffer,
) -> Option<usize> {
    let record = Padded::new(bytes);
    match templates.find(&record, bytes.len()) {
        Lookup::Known(template, length) => return template.write(&record, out).then_some(length),
        // The walk reports a fault.
        Lookup::New(place) if spent.load(Relaxed) < MOST_OCTETS => {
            _ = learn(place, codec, bytes).map(|octets| spent.fetch_add(octets, Relaxed))
        }
        Lookup::New(_) | Lookup::Unfit => {}
    }
    None
}

/// Returns the memory that the new template takes.
#[cold]
fn learn(place: &Templates, codec: &Codec<'_>, bytes: &[u8]) -> Result<usize, DecodeError> {
    let mut draft = Draft { trace: Trace::new(codec, bytes), text: Buffer::default(), cuts: Some(Vec::new()) };
    let record = codec.read(bytes, &mut draft)?;
    push_end(codec, record, &mut draft.text);
    let template = draft.cuts.map(|cuts| Template::new(draft.text.as_bytes(), cuts));
    let steps = template.iter().flat_map(|template| &template.0);
    let octets: usize =
        steps.map(|step| size_of::<Step>() + size_of::<(Scale, Decimal)>() / 2 + size_of_val(&*step.digits)).sum();
    Ok(octets + place.learn(draft.trace, record.length, template))
}

impl Template {
    fn new(text: &[u8], cuts: Vec<Cut>) -> Self {
        let (mut steps, mut start) = (vec![Step::empty()], 0);
        let end = Cut { text: text.len()..text.len(), place: Place::default(), gap: Some(Gap::None) };
        for Cut { text: cut, place, gap } in cuts.into_iter().chain([end]) {
            for octet in text[start..cut.start].iter().chain(gap.is_none().then_some(&b'0')) {
                if steps.last().is_some_and(|step| usize::from(step.length) == TEXT_OCTETS) {
                    steps.push(Step::empty());
                }
                let Some(step) = steps.last_mut() else { break };
                step.text[usize::from(step.length)] = *octet;
                step.length += 1;
            }
            start = cut.end;
            let Some(step) = steps.last_mut() else { break };
            if let Some(gap) = gap {
                (step.place, step.gap) = (place, gap);
                steps.push(Step::empty());
            } else {
                let Place { octet, skipped, bits } = place;
                let digit = Digit { index: step.length - 1, octet, shift: 16 - skipped - bits, mask: (1 << bits) - 1 };
                step.digits = std::mem::take(&mut step.digits).into_iter().chain([digit]).collect();
            }
        }
        steps.pop();
        Self(steps.into())
    }

    /// Gives up on text that needs escaping.
    fn write(&self, record: &Padded, out: &mut Buffer) -> bool {
        self.0.iter().all(|step| {
            out.try_write(
                #[inline(always)]
                |room| step.write(record, room),
            )
        })
    }
}

impl Step {
    fn empty() -> Self {
        Self { text: [0; TEXT_OCTETS], length: 0, digits: Box::default(), place: Place::default(), gap: Gap::None }
    }

    #[inline(always)]
    fn write(&self, record: &Padded, room: &mut Room<'_>) -> Option<()> {
        room.put_first(&self.text, usize::from(self.length));
        for digit in &self.digits {
            room.set(
                digit.index,
                b'0' | (u16::from_be_bytes(*record.at(digit.octet)) >> digit.shift) as u8 & digit.mask,
            );
        }
        let Place { octet, skipped, bits } = self.place;
        let word = u64::from_be_bytes(*record.at(octet)) << skipped;
        let (unsigned, signed) = (|| (word >> (64 - bits)) as i64, || word as i64 >> (64 - bits));
        match &self.gap {
            Gap::None => {}
            Gap::Unsigned => put_integer(unsigned(), room),
            Gap::Signed => put_integer(signed(), room),
            Gap::In256ths(lsb, is_signed) => {
                put_256ths(i64::from(*lsb) * if *is_signed { signed() } else { unsigned() }, room)
            }
            Gap::Quantity(quantity) => {
                let (scale, decimal) = &**quantity;
                let raw = if scale.min < 0 { signed() } else { unsigned() };
                put_quantity(decimal, raw, || scale.value(raw), room);
            }
            Gap::Icao => {
                let codes: [u8; 8] = std::array::from_fn(|index| (word >> (58 - 6 * index)) as u8 & 63);
                put_text(&codes.map(|code| code | (!code & 32) << 1), usize::from(bits / 6), room)?;
            }
            Gap::Ascii => put_text::<TEXT_CHARACTERS>(record.at(octet), usize::from(bits / 8), room)?,
            Gap::Hex => {
                let digits = word.to_be_bytes().map(hex_digits);
                room.put_first::<{ 2 * HEX_OCTETS }>(digits.as_flattened().first_chunk()?, usize::from(bits / 4));
            }
        }
        Some(())
    }
}

#[inline(always)]
fn put_text<const N: usize>(octets: &[u8; N], length: usize, room: &mut Room<'_>) -> Option<()> {
    let text = trim_padding(octets.get(..length)?);
    let is_plain = |octet: &u8| matches!(octet, b' ' | b'!' | b'#'..=b'[' | b']'..=b'~');
    text.iter().all(is_plain).then(|| room.put_first(octets, text.len()))
}

/// A stretch of a line that is a value.
struct Cut {
    text: Range<usize>,
    place: Place,
    /// A single digit has none.
    gap: Option<Gap>,
}

/// Writes JSON, and notes where the values are.
struct Draft<'a> {
    trace: Trace<'a>,
    text: Buffer,
    /// There are none once a value has come that no gap can take.
    cuts: Option<Vec<Cut>>,
}

/// The cuts for a value that has this place in the record, and this `text` with any quotes.
fn cuts(node: &Node, (offset, bits): (usize, usize), text: Range<usize>) -> Option<Vec<Cut>> {
    let cut = |text, offset: usize, bits: usize, gap| {
        let place =
            Place { octet: (offset / 8).try_into().ok()?, skipped: (offset % 8) as u8, bits: bits.try_into().ok()? };
        Some(Cut { text, place, gap })
    };
    let (inside, is_aligned) = (text.start + 1..text.end - 1, offset.is_multiple_of(8));
    // Text whose every character stands for the same number of bits is cut in pieces of up to `width` bits.
    let pieces = |character_bits: usize, width: usize, gap: fn() -> Option<Gap>| {
        let piece = |start: usize| {
            let (end, index) = (bits.min(start + width), |bit| inside.start + bit / character_bits);
            cut(index(start)..index(end), offset + start, end - start, gap())
        };
        (0..bits).step_by(width).map(piece).collect()
    };
    let (text, gap) = match &node.form {
        Form::Octal => return pieces(3, 3, || None),
        Form::Hex(_) | Form::Explicit(_) if is_aligned => return pieces(4, 8 * HEX_OCTETS, || Some(Gap::Hex)),
        Form::Ascii if is_aligned && bits <= 8 * TEXT_CHARACTERS => (inside, Some(Gap::Ascii)),
        _ if bits > NUMBER_BITS => return None,
        Form::Icao if bits <= 48 => (inside, Some(Gap::Icao)),
        Form::Unsigned | Form::Choice(_) => (text, (bits > 3).then_some(Gap::Unsigned)),
        Form::Signed => (text, Some(Gap::Signed)),
        Form::Quantity { signed, scale } => match node.decimal.in_256ths(1 << bits) {
            Some(lsb) => (text, Some(Gap::In256ths(lsb, *signed))),
            None => (text, Some(Gap::Quantity(Box::new((*scale, node.decimal.clone()))))),
        },
        _ => return None,
    };
    Some(vec![cut(text, offset, bits, gap)?])
}

impl Sink<'_> for Draft<'_> {
    fn packed(&mut self, octets: &[u8]) {
        self.trace.packed(octets);
    }

    fn key(&mut self, node: &Node) {
        self.trace.key(node);
        self.text.key(node);
    }

    fn random_key(&mut self) {
        self.text.random_key();
    }

    fn open(&mut self, nest: Nest) {
        self.text.open(nest);
    }

    fn close(&mut self, nest: Nest) {
        self.text.close(nest);
    }

    #[inline(never)]
    fn leaf(&mut self, node: &Node, leaf: Leaf<'_>) {
        let (place, start) = (self.trace.leaf(node, leaf), self.text.len());
        self.text.leaf(node, leaf);
        match (&mut self.cuts, cuts(node, place, start..self.text.len() - ",".len())) {
            (Some(cuts), Some(more)) => cuts.extend(more),
            _ => self.cuts = None,
        }
    }

    fn kept(&mut self, kept: Kept<'_, '_>) {
        self.text.kept(kept);
    }
}
