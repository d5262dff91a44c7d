//! The JSON of items, parts and entries of up to eight octets, as constant text with gaps for the values.
//!
//! Most of a record is of that kind, and needs no walk through its fields. Anything else is left to the walk.

use asterix_runtime::support::{Scale, icao_octets, trim_padding};

use crate::codec::{Codec, Decimal, Form, Group, InHead, Kept, Leaf, Nest, Node, Sink};
use crate::format::buffer::{Buffer, ROOM, Room};
use crate::format::hex_digits;
use crate::format::number::{put_integer, put_quantity};

const TEXT_OCTETS: usize = 16;
/// More than any value takes, with the surplus that writing it may touch.
const VALUE_OCTETS: usize = 48;

/// The templates of an edition, at the numbers of their nodes and groups.
pub struct Templates(Vec<Option<Template>>);

struct Template {
    steps: Box<[Step]>,
    /// If one of these bits is set, the JSON has a key that the template lacks.
    spares: u64,
}

/// Some text, and the value after it.
struct Step {
    text: [u8; TEXT_OCTETS],
    length: u8,
    place: InHead,
    gap: Gap,
}

#[repr(u8)]
enum Gap {
    None,
    Digit,
    Unsigned,
    Quantity(Box<Quantity>),
    /// So many digits, characters or octets.
    Octal(u8),
    Icao(u8),
    Hex(u8),
}

struct Quantity {
    /// The weight of the sign bit, or 0.
    sign: i64,
    scale: Scale,
    decimal: Decimal,
}

impl Templates {
    /// For a single record, which would not repay making them.
    pub const NONE: &Self = &Self(Vec::new());

    /// Those of an edition and its layouts.
    pub fn new(codec: &Codec<'_>) -> Self {
        let mut templates = Self(Vec::new());
        codec.plan.items.iter().for_each(|item| templates.add_slot(item));
        [codec.re, codec.sp].into_iter().flatten().for_each(|layout| templates.add_inside(&layout.root));
        templates
    }

    fn add_slot(&mut self, node: &Node) {
        self.add(node.number, |draft| draft.member(node));
        self.add_inside(node);
    }

    fn add_inside(&mut self, node: &Node) {
        match &node.form {
            Form::Extended { parts, .. } => {
                parts.iter().for_each(|part| self.add(part.number, |draft| draft.members(part)))
            }
            Form::List { entry, .. } => self.add(entry.number, |draft| draft.value(entry)),
            Form::Compound { slots, .. } => slots.iter().flatten().for_each(|subfield| self.add_slot(subfield)),
            _ => {}
        }
    }

    fn add(&mut self, number: usize, write: impl FnOnce(&mut Draft) -> Option<()>) {
        let mut draft = Draft::default();
        if write(&mut draft).is_none() {
            return;
        }
        draft.step(InHead::ALL, Gap::None);
        if draft.longest + VALUE_OCTETS <= ROOM {
            self.0.resize_with(self.0.len().max(number + 1), || None);
            self.0[number] = Some(Template { steps: draft.steps.into(), spares: draft.spares });
        }
    }
}

/// A template in the making. Its methods give up on a field that it cannot have.
#[derive(Default)]
struct Draft {
    steps: Vec<Step>,
    spares: u64,
    /// The text since the last gap.
    text: String,
    /// The most octets that the steps write.
    longest: usize,
}

impl Draft {
    fn members(&mut self, group: &Group) -> Option<()> {
        self.spares |= group.plain_unless()?;
        group.members.iter().try_for_each(|member| self.member(member))
    }

    fn member(&mut self, node: &Node) -> Option<()> {
        self.text += &format!("\"{}\":", node.field.id);
        self.value(node)
    }

    fn value(&mut self, node: &Node) -> Option<()> {
        let (gap, quote) = match &node.form {
            Form::Group(group) => {
                self.text.push('{');
                self.members(group)?;
                self.text.truncate(self.text.trim_end_matches(',').len());
                self.text += "},";
                return Some(());
            }
            Form::Unsigned if node.bits <= 3 => (Gap::Digit, ""),
            Form::Unsigned => (Gap::Unsigned, ""),
            Form::Quantity { signed, scale } => {
                let (sign, decimal) = (i64::from(*signed) << (node.bits - 1), node.decimal.clone());
                (Gap::Quantity(Box::new(Quantity { sign, scale: *scale, decimal })), "")
            }
            Form::Octal => (Gap::Octal(node.bits as u8 / 3), "\""),
            Form::Icao if node.bits <= 48 => (Gap::Icao(node.bits as u8 / 6), "\""),
            Form::Hex(_) => (Gap::Hex(node.bits as u8 / 8), "\""),
            _ => return None,
        };
        self.text += quote;
        self.step(node.in_head?, gap);
        self.text = format!("{quote},");
        Some(())
    }

    fn step(&mut self, place: InHead, gap: Gap) {
        self.longest += self.text.len() + if matches!(gap, Gap::Digit) { 1 } else { VALUE_OCTETS };
        for piece in self.text.as_bytes().chunks(TEXT_OCTETS).chain(self.text.is_empty().then_some(&[][..])) {
            let text = std::array::from_fn(|index| piece.get(index).copied().unwrap_or(0));
            self.steps.push(Step { text, length: piece.len() as u8, place, gap: Gap::None });
        }
        if let Some(last) = self.steps.last_mut() {
            last.gap = gap;
        }
    }
}

impl Template {
    /// Gives up on text that needs escaping.
    #[inline(always)]
    fn write(&self, head: u64, room: &mut Room<'_>) -> Option<()> {
        for Step { text, length, place, gap } in &self.steps {
            room.put_first(text, usize::from(*length));
            let bits = place.of(head);
            // The commonest gap is tested first, which is quicker than a jump through a table.
            if let Gap::Digit = gap {
                room.put(&[b'0' + bits as u8]);
                continue;
            }
            match gap {
                Gap::None | Gap::Digit => {}
                Gap::Unsigned => put_integer(bits as i64, room),
                Gap::Quantity(quantity) => {
                    let raw = (bits as i64 ^ quantity.sign) - quantity.sign;
                    put_quantity(&quantity.decimal, raw, || quantity.scale.value(raw), room);
                }
                Gap::Octal(digits) => {
                    (0..*digits).rev().for_each(|place| room.put(&[b'0' + (bits >> (3 * place) & 7) as u8]));
                }
                Gap::Icao(count) => {
                    let mut characters = [b' '; 8];
                    characters.iter_mut().zip(icao_octets(bits, usize::from(*count))).for_each(|(to, from)| *to = from);
                    if characters.iter().fold(false, |found, octet| found | matches!(octet, b'"' | b'\\')) {
                        return None;
                    }
                    room.put_first(&characters, trim_padding(&characters).len());
                }
                Gap::Hex(octets) => {
                    let digits = (bits << (64 - 8 * u32::from(*octets))).to_be_bytes().map(hex_digits);
                    room.put_first::<16>(digits.as_flattened().first_chunk()?, 2 * usize::from(*octets));
                }
            }
        }
        Some(())
    }
}

/// Writes JSON by the templates, and as the walk goes where there is none.
pub struct Templated<'a>(pub &'a Templates, pub &'a mut Buffer);

impl Sink<'_> for Templated<'_> {
    const TAKES_WHOLES: bool = true;

    #[inline(never)]
    fn whole(&mut self, number: usize, head: u64) -> bool {
        let Some(Some(template)) = self.0.0.get(number) else { return false };
        head & template.spares == 0
            && self.1.try_write(
                #[inline(always)]
                |room| template.write(head, room),
            )
    }

    #[inline(always)]
    fn key(&mut self, node: &Node) {
        self.1.key(node);
    }

    fn random_key(&mut self) {
        self.1.random_key();
    }

    #[inline(always)]
    fn open(&mut self, nest: Nest) {
        self.1.open(nest);
    }

    #[inline(always)]
    fn close(&mut self, nest: Nest) {
        self.1.close(nest);
    }

    #[inline(never)]
    fn leaf(&mut self, node: &Node, leaf: Leaf<'_>) {
        self.1.leaf(node, leaf);
    }

    fn kept(&mut self, kept: Kept<'_, '_>) {
        self.1.kept(kept);
    }
}
