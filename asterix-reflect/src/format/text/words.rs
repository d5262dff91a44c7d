//! The words for each field of an edition, put together once.

use std::collections::BTreeMap;

use asterix_gen::internals::model::Kind;

use super::spoken::{knots, put_clock, spoken};
use crate::codec::{Form, Leaf, Node, OwnField};
use crate::format::buffer::Buffer;
use crate::format::number::{put_256ths, put_decimal, put_integer};
use crate::words::printable;

/// A field of up to this many bits keeps the words for each value that it has had.
const FEW_BITS: usize = 8;

/// The words for the fields that have been met.
#[derive(Default)]
pub struct Glossary {
    /// At their numbers.
    fields: Vec<Option<Box<Words>>>,
    /// Roles and the like have no numbers, so these go by their addresses.
    extras: BTreeMap<usize, Box<Words>>,
}

/// The words for one field.
pub struct Words {
    /// The start of its line.
    pub label: Phrase,
    /// For an integer of few bits, the whole line of each value that it has had, from the start of its label.
    lines: Vec<Option<Phrase>>,
    /// What follows the label of a choice whose case it is.
    pub as_case: String,
    pub is_text: bool,
    values: Values,
}

/// Text that is written often. Its start is in room of a fixed size, which is quicker to copy than text of any length.
pub struct Phrase {
    start: [u8; 64],
    length: u8,
    rest: Vec<u8>,
}

impl From<&[u8]> for Phrase {
    fn from(text: &[u8]) -> Self {
        let start = std::array::from_fn(|index| text.get(index).copied().unwrap_or(0));
        let length = text.len().min(start.len());
        Self { start, length: length as u8, rest: text[length..].into() }
    }
}

impl Phrase {
    /// No text.
    pub const EMPTY: Self = Self { start: [0; _], length: 0, rest: Vec::new() };

    /// Ends a line, and appends it after two spaces for each level of `depth`.
    #[inline(always)]
    pub fn push_on_new_line(&self, depth: usize, out: &mut Buffer) {
        const NEW_LINE: &[u8; 16] = b"\n               ";
        let length = 1 + 2 * depth;
        if length > NEW_LINE.len() || !self.rest.is_empty() {
            return self.push_on_long_line(length, out);
        }
        out.write(|room| {
            room.put_first(NEW_LINE, length);
            room.put_first(&self.start, usize::from(self.length));
        });
    }

    #[inline(never)]
    fn push_on_long_line(&self, indent: usize, out: &mut Buffer) {
        let spaces = out.append(indent);
        spaces.fill(b' ');
        spaces[0] = b'\n';
        self.push(out);
    }

    /// Appends it.
    #[inline(always)]
    pub fn push(&self, out: &mut Buffer) {
        out.write(|room| room.put_first(&self.start, usize::from(self.length)));
        if !self.rest.is_empty() {
            out.extend(&self.rest);
        }
    }
}

/// How its values are written, apart from special ones.
enum Values {
    Few(Vec<Option<Box<Phrase>>>),
    Number,
    /// A number and its unit.
    Measure {
        unit: Phrase,
        /// Its LSB in 256ths, if it is a whole number of those.
        lsb: Option<u32>,
        is_speed: bool,
    },
    TimeOfDay,
    Other,
}

impl Glossary {
    /// The words for a field of this category.
    #[inline(always)]
    pub fn of(&mut self, node: &Node, category: u8) -> &mut Words {
        if node.is_extra || self.fields.get(node.number).is_none_or(Option::is_none) {
            return self.meet(node, category);
        }
        self.fields[node.number].as_mut().expect("it was there just now")
    }

    #[cold]
    fn meet(&mut self, node: &Node, category: u8) -> &mut Words {
        if node.is_extra {
            return self.extras.entry(std::ptr::from_ref(node).addr()).or_insert_with(|| Words::new(node, category));
        }
        if node.number >= self.fields.len() {
            self.fields.resize_with(node.number + 1, || None);
        }
        self.fields[node.number].get_or_insert_with(|| Words::new(node, category))
    }
}

impl Words {
    #[cold]
    fn new(node: &Node, category: u8) -> Box<Self> {
        let (id, heading) = (&node.field.id, heading(&node.field));
        let mut label = if node.path == *id && !node.is_extra { format!("I{category:03}/{id}") } else { id.clone() };
        if !heading.eq_ignore_ascii_case(id) {
            label += &format!(" {heading}");
        }
        let values = match (node.field.element().map(|element| &element.kind), &node.form) {
            _ if node.is_extra => Values::Other,
            (_, Form::Unsigned | Form::Signed | Form::Quantity { .. }) if node.bits <= FEW_BITS => {
                Values::Few(Vec::new())
            }
            (Some(Kind::Quantity(quantity)), _) if quantity.time_of_day => Values::TimeOfDay,
            (Some(Kind::Quantity(quantity)), Form::Quantity { scale, .. }) => {
                let zero = std::fmt::from_fn(|f| scale.write(0, quantity.unit_symbol(), f)).to_string();
                let unit = zero.trim_start_matches('-').as_bytes()["0".len()..].into();
                Values::Measure {
                    unit,
                    lsb: node.decimal.in_256ths(1 << node.bits),
                    is_speed: knots(node, 0.0).is_some(),
                }
            }
            (Some(Kind::Integer { .. }), _) if node.field.meaning.digits.is_empty() => Values::Number,
            _ => Values::Other,
        };
        Box::new(Self {
            label: label.as_bytes().into(),
            lines: Vec::new(),
            as_case: format!(" ({heading})"),
            is_text: node.is_text(),
            values,
        })
    }

    /// Appends a line with its label and an unsigned integer. Most lines are of this kind.
    #[inline(always)]
    pub fn push_line(&mut self, node: &Node, number: i64, depth: usize, out: &mut Buffer) {
        match self.lines.get(number as usize) {
            Some(Some(line)) => line.push_on_new_line(depth, out),
            _ => self.push_unknown_line(node, number, depth, out),
        }
    }

    #[inline(never)]
    fn push_unknown_line(&mut self, node: &Node, number: i64, depth: usize, out: &mut Buffer) {
        Phrase::EMPTY.push_on_new_line(depth, out);
        let start = out.len();
        self.label.push(out);
        out.extend(b": ");
        self.push_value(node, Leaf::Integer(number), out);
        if let Values::Few(_) = self.values {
            self.lines.resize_with(self.lines.len().max(number as usize + 1), || None);
            self.lines[number as usize] = Some(out.as_bytes()[start..].into());
        }
    }

    /// Appends what [`spoken`] would, the commonest values more quickly.
    #[inline(never)]
    pub fn push_value(&mut self, node: &Node, leaf: Leaf<'_>, out: &mut Buffer) {
        let is_plain = |raw| node.field.meaning.special(raw).is_none();
        match (&mut self.values, leaf) {
            (Values::Few(known), Leaf::Integer(raw) | Leaf::Quantity(raw, _)) => {
                let words = || Box::new(spoken(node, leaf).to_string().as_bytes().into());
                known.resize_with(known.len().max(usize::from(raw as u8) + 1), || None);
                known[usize::from(raw as u8)].get_or_insert_with(words).push(out);
            }
            (Values::Number, Leaf::Integer(raw)) if is_plain(raw) => out.write(|room| put_integer(raw, room)),
            (Values::Measure { unit, lsb, is_speed }, Leaf::Quantity(raw, value)) if is_plain(raw) => {
                match lsb.map(|lsb| raw * i64::from(lsb)) {
                    Some(count) if count % 256 == 0 => out.write(|room| put_integer(count / 256, room)),
                    Some(count) => out.write(|room| put_256ths(count, room)),
                    None => push_number(node, raw, value, out),
                }
                unit.push(out);
                if *is_speed {
                    knots(node, value).into_iter().for_each(|knots| push_knots(knots, out));
                }
            }
            (Values::TimeOfDay, Leaf::Quantity(raw, value)) if is_plain(raw) => {
                out.write(|room| put_clock(value, room));
                out.extend(b" (");
                push_number(node, raw, value, out);
                out.extend(b" s)");
            }
            (_, Leaf::Text(digits)) if matches!(node.form, Form::Octal) => out.extend(digits),
            (_, Leaf::Text(text)) if text.iter().all(|octet| matches!(octet, b' '..=b'~')) => {
                [b"\"", text, b"\""].into_iter().for_each(|piece| out.extend(piece));
            }
            _ => out.display(spoken(node, leaf)),
        }
    }
}

/// Appends a value as it displays: with no exponent, and no point if it is whole.
fn push_number(node: &Node, raw: i64, value: f64, out: &mut Buffer) {
    match node.decimal.split(raw.unsigned_abs()) {
        Some((whole, 0)) => out.write(|room| put_integer(raw.signum() * whole as i64, room)),
        Some((whole, decimals)) => out.write(|room| put_decimal(raw < 0, whole, decimals, room)),
        None if raw == 0 => out.extend(b"0"),
        None => out.display(value),
    }
}

fn push_knots(knots: f64, out: &mut Buffer) {
    let tenths = knots.abs() * 10.0;
    let nearest = (tenths + 0.5) as i64;
    // Near a tie, only exact arithmetic knows the way to round.
    if tenths > 1e8 || (tenths - nearest as f64).abs() > 0.499 {
        return out.display(format_args!(" ({knots:.1} kt)"));
    }
    out.write(|room| {
        room.put_first(b" (-", 2 + usize::from(knots.is_sign_negative()));
        put_integer(nearest / 10, room);
        room.put(&[b'.', b'0' + (nearest % 10) as u8]);
        room.put(b" kt)");
    });
}

/// A field's title, or else its name in words.
fn heading(field: &OwnField) -> String {
    if field.title.is_empty() { field.name.replace('_', " ") } else { printable(&field.title).into() }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Specs;

    #[test]
    fn the_quick_ways_give_the_words_of_the_plain_one() {
        let (specs, mut random, mut compared) = (Specs::bundled(), fastrand::Rng::with_seed(1), 0);
        for category in [21, 62] {
            let (edition, mut glossary) = (specs.default_edition(category).unwrap(), Glossary::default());
            for node in edition.codec().nodes() {
                for index in 0..200 {
                    let leaf = match &node.form {
                        Form::Unsigned => Leaf::Integer(random.i64(0..1 << node.bits)),
                        Form::Quantity { scale, .. } => {
                            let raw = random.i64(scale.min..=scale.max) >> (index % node.bits);
                            Leaf::Quantity(raw, scale.value(raw))
                        }
                        _ => break,
                    };
                    let mut out = Buffer::default();
                    glossary.of(node, category).push_value(node, leaf, &mut out);
                    assert_eq!(str::from_utf8(out.as_bytes()), Ok(&*spoken(node, leaf).to_string()), "{}", node.path);
                    compared += 1;
                }
            }
        }
        assert!(compared > 50_000);
    }
}
