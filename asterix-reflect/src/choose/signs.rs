//! Reads a block by one edition, and notes the signs that it is the wrong one.

use std::fmt;

use asterix_gen::internals::model::{self, Element, Explicit, Quantity};
use asterix_runtime::support::is_icao;

use crate::codec::{Codec, Form, Kept, Leaf, Node, Sink};

/// No time of day reaches this, even on a day with a leap second.
const DAY_SECONDS: f64 = 86_401.0;

/// What a sender that keeps to an edition does not send.
#[derive(Clone, Copy)]
pub enum Sign<'s> {
    /// Spare bits that are set.
    Spare,
    /// Extents that the edition does not define.
    Extents,
    /// An RE field that the REF edition does not fill exactly.
    Unfit,
    /// A value outside the range or the alphabet of this field.
    Value(&'s Node),
}

/// An item as it was read.
pub struct Item<'s> {
    pub node: &'s Node,
    pub octets: usize,
    /// An item counts once, or an edition that knows fewer extents would seem to fit better.
    pub sign: Option<Sign<'s>>,
}

impl Item<'_> {
    pub fn is_re(&self) -> bool {
        matches!(self.node.form, Form::Explicit(Explicit::Re))
    }

    /// Whether another edition found the same item in the same octets.
    pub fn matches(&self, other: &Item<'_>) -> bool {
        self.octets == other.octets && self.node.field.id == other.node.field.id
    }
}

/// What an edition makes of a block.
#[derive(Default)]
pub struct Reading<'s> {
    /// It ended in a fault.
    pub fails: bool,
    /// The items of all records, up to any fault.
    pub items: Vec<Item<'s>>,
    pub empty_records: usize,
    /// Records that lack the item that their block starts with and that names its sender.
    pub unsigned_records: usize,
}

impl<'s> Reading<'s> {
    pub fn of(codec: &Codec<'s>, block: &[u8]) -> Self {
        let codec = Codec { sp: None, ..*codec };
        let mut observer =
            Observer { items: Vec::with_capacity(32), sign: None, reads_re: codec.re.is_some(), excused: false };
        let (mut empty_records, mut unsigned_records) = (0, 0);
        let outcome = codec.each_record(block, 0, |rest| {
            let start = observer.items.len();
            let length = codec.read(rest, &mut observer)?.length;
            match (observer.items.first(), observer.items.get(start)) {
                (Some(first), Some(own)) if !std::ptr::eq(first.node, own.node) => {
                    unsigned_records += usize::from(is_source(first.node) && !first.node.field.meaning.holds_for_block);
                }
                (_, None) => empty_records += 1,
                _ => {}
            }
            Ok(length)
        });
        Self { fails: outcome.is_err(), items: observer.items, empty_records, unsigned_records }
    }

    /// How many signs there are.
    pub fn signs(&self) -> usize {
        self.empty_records + self.unsigned_records + self.items.iter().filter(|item| item.sign.is_some()).count()
    }

    /// Whether nothing speaks against the edition or its REF edition.
    pub fn is_clean(&self) -> bool {
        !self.fails && self.signs() == 0
    }

    /// Whether it has no sign but garbled text, which real sensors pass on all the time.
    pub fn is_ordinary(&self) -> bool {
        let is_text = |item: &&Item<'_>| matches!(item.sign, Some(Sign::Value(Node { form: Form::Icao, .. })));
        !self.fails && self.signs() == self.items.iter().filter(is_text).count()
    }

    /// Whether another edition cuts the block into the same items.
    pub fn is_cut_like(&self, other: &Reading<'_>) -> bool {
        self.items.len() == other.items.len()
            && self.items.iter().zip(&other.items).all(|(own, other)| own.matches(other))
    }
}

/// Whether an item is a SAC and a SIC.
pub fn is_source(item: &Node) -> bool {
    item.bits == 16 && item.members().iter().map(|member| member.field.id.as_str()).eq(["SAC", "SIC"])
}

impl Sign<'_> {
    /// What an edition does with `item`, to follow its name in a message.
    pub fn describe(self, category: u8, item: &Node) -> impl fmt::Display {
        fmt::from_fn(move |f| match self {
            Self::Spare => write!(f, "finds spare bits set in I{category:03}/{}", item.path),
            Self::Extents => write!(f, "finds unknown extents in I{category:03}/{}", item.path),
            Self::Unfit => write!(f, "cannot read I{category:03}/{}", item.path),
            Self::Value(field) => write!(f, "finds an impossible I{category:03}/{}", field.path),
        })
    }
}

struct Observer<'s> {
    items: Vec<Item<'s>>,
    /// In the item that is being read.
    sign: Option<Sign<'s>>,
    reads_re: bool,
    /// The next value is flagged as invalid, so it may be anything.
    excused: bool,
}

impl<'s> Sink<'s> for Observer<'s> {
    const HEEDS_FLAGS: bool = true;

    fn flagged_invalid(&mut self) {
        self.excused = true;
    }

    fn leaf(&mut self, node: &'s Node, leaf: Leaf<'_>) {
        let field = &node.field;
        let is_outside = |raw| {
            field.range.as_ref().is_some_and(|range| !(range.min..=range.max).contains(&raw))
                && field.meaning.special(raw).is_none()
        };
        let is_impossible = match (leaf, &node.form) {
            (Leaf::Integer(raw), _) => is_outside(raw),
            (Leaf::Wide(_), _) => is_outside(i64::MAX),
            (Leaf::Quantity(raw, value), _) => is_outside(raw) || value >= DAY_SECONDS && is_time_of_day(node),
            // Real senders pad with code 0, which shows as `@`.
            (Leaf::Text(text), Form::Icao) => text.iter().any(|octet| *octet != b'@' && !is_icao(char::from(*octet))),
            (Leaf::Hex(_), Form::Explicit(Explicit::Re)) if self.reads_re && node.path == field.id => {
                self.sign = Some(Sign::Unfit);
                false
            }
            _ => false,
        };
        if !std::mem::take(&mut self.excused) && is_impossible {
            self.sign.get_or_insert(Sign::Value(node));
        }
    }

    fn kept(&mut self, kept: Kept<'s, '_>) {
        match kept {
            Kept::Spare(_, 1..) => self.sign = Some(Sign::Spare),
            Kept::Extents(_) => self.sign = Some(Sign::Extents),
            _ => {}
        }
    }

    fn item_read(&mut self, node: &'s Node, octets: &[u8]) {
        self.items.push(Item { node, octets: octets.len(), sign: self.sign.take() });
    }
}

fn is_time_of_day(node: &Node) -> bool {
    matches!(
        node.field.element(),
        Some(Element { kind: model::Kind::Quantity(Quantity { time_of_day: true, .. }), .. })
    )
}
