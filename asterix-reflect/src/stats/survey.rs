//! What one record holds for the census.

use std::ops::Range;

use asterix_gen::internals::model::{Element, Explicit, Kind, Quantity};
use asterix_runtime::DecodeError;

use super::fit::is_strain;
use crate::codec::{Codec, Draft, Form, Kept, Leaf, Node, Outline, Padded, Sink, Spot, offset_in};

/// The items of a record.
#[derive(Default)]
pub struct Items {
    pub sent: Vec<Item>,
    /// Where the contents of each RE field are.
    pub expansions: Vec<Range<usize>>,
    /// It has random field sequencing.
    pub has_random: bool,
}

pub struct Item {
    /// That of its node.
    pub number: usize,
    /// Where it is in the record.
    pub range: Range<usize>,
    /// It shows a sign of a newer edition.
    pub is_strained: bool,
}

/// Who sent a record, and when. Its source is the first item with the fields SAC and SIC.
#[derive(Clone, Copy, Default)]
pub struct Origin {
    pub sac: Option<i64>,
    pub sic: Option<i64>,
    pub time: Option<f64>,
}

/// A field that tells a part of that.
#[derive(Clone, Copy)]
enum Clue {
    Sac,
    Sic,
    Time,
}

impl Clue {
    fn of(node: &Node) -> Option<Self> {
        let is_in_item = || node.path.bytes().filter(|octet| *octet == b'/').count() == 1;
        match (node.field.element(), node.field.id.as_str()) {
            (Some(Element { kind: Kind::Quantity(Quantity { time_of_day: true, .. }), .. }), _) => Some(Self::Time),
            (_, "SAC") if is_in_item() => Some(Self::Sac),
            (_, "SIC") if is_in_item() => Some(Self::Sic),
            _ => None,
        }
    }
}

impl Origin {
    #[inline]
    fn note(&mut self, clue: Option<Clue>, leaf: Leaf<'_>) {
        match (clue, leaf) {
            (Some(Clue::Sac), Leaf::Integer(code)) => _ = self.sac.get_or_insert(code),
            (Some(Clue::Sic), Leaf::Integer(code)) => _ = self.sic.get_or_insert(code),
            (Some(Clue::Time), Leaf::Quantity(_, seconds)) => _ = self.time.get_or_insert(seconds),
            _ => {}
        }
    }
}

/// Walks the record that `bytes` start with, by an edition alone. Returns its origin and its length.
pub fn walk(codec: &Codec<'_>, bytes: &[u8], items: &mut Items) -> Result<(Origin, usize), DecodeError> {
    items.sent.clear();
    items.expansions.clear();
    items.has_random = false;
    let mut survey = Survey { bytes, items, origin: Origin::default(), is_strained: false };
    let length = Codec::plain(codec.plan).read(bytes, &mut survey)?.length;
    Ok((survey.origin, length))
}

/// The same for all records of one pattern.
pub struct Sketch {
    pub items: Items,
    clues: Box<[(Clue, Spot)]>,
}

impl Sketch {
    pub fn new(draft: &Draft<'_>) -> Option<Self> {
        let mut items = Items::default();
        walk(&draft.codec, draft.bytes, &mut items).ok()?;
        items.sent.shrink_to_fit();
        let own = draft.values.iter().filter(|value| !value.node.is_in_contents());
        let clues = own.filter_map(|value| Some((Clue::of(value.node)?, value.spot())));
        Some(Self { items, clues: clues.map(|(clue, spot)| Some((clue, spot?))).collect::<Option<_>>()? })
    }

    #[inline]
    pub fn origin(&self, record: &Padded) -> Origin {
        let mut origin = Origin::default();
        self.clues.iter().for_each(|(clue, spot)| spot.read(record, |leaf| origin.note(Some(*clue), leaf)));
        origin
    }
}

impl Outline for Sketch {
    fn octets(&self) -> usize {
        size_of_val(&self.items.sent[..]) + size_of_val(&self.items.expansions[..]) + size_of_val(&*self.clues)
    }
}

struct Survey<'a> {
    bytes: &'a [u8],
    items: &'a mut Items,
    origin: Origin,
    /// That of the item which is being read.
    is_strained: bool,
}

impl Survey<'_> {
    /// `octets` are a part of the bytes.
    fn range(&self, octets: &[u8]) -> Range<usize> {
        let start = offset_in(self.bytes, octets);
        start..start + octets.len()
    }
}

impl Sink<'_> for Survey<'_> {
    #[inline(always)]
    fn leaf(&mut self, node: &Node, leaf: Leaf<'_>) {
        if let (Leaf::Hex(octets), Form::Explicit(Explicit::Re)) = (leaf, &node.form) {
            self.items.expansions.push(self.range(octets));
        }
        let is_wanted = match leaf {
            Leaf::Integer(_) => self.origin.sac.is_none() || self.origin.sic.is_none(),
            _ => self.origin.time.is_none(),
        };
        if is_wanted {
            self.origin.note(Clue::of(node), leaf);
        }
    }

    fn random_key(&mut self) {
        self.items.has_random = true;
    }

    fn kept(&mut self, kept: Kept<'_, '_>) {
        self.is_strained |= is_strain(kept);
    }

    #[inline(always)]
    fn item_read(&mut self, node: &Node, octets: &[u8]) {
        let (range, is_strained) = (self.range(octets), std::mem::take(&mut self.is_strained));
        self.items.sent.push(Item { number: node.number, range, is_strained });
    }
}
