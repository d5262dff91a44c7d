//! Which editions of a category read a block, found in one walk by the chosen one.
//!
//! Editions share the shape of most items. Only an item whose shape differs is read again, alone, and only an edition that
//! then finds other bounds has to read the whole block.

use std::sync::Arc;

use asterix_gen::internals::model::Slot;

use super::survey::Item;
use crate::codec::{Codec, Kept, Plan, Sink, Skip};

/// A bit for each of a category's editions. Any beyond these always read the whole block.
type Editions = u64;

/// How a category's editions differ from the chosen one.
pub struct Rivals {
    plans: Vec<Arc<Plan>>,
    /// Those that can be judged item by item.
    comparable: Editions,
    /// The shapes that the editions give each item of the chosen one, at its number.
    items: Vec<Shapes>,
}

#[derive(Default)]
struct Shapes {
    /// The editions that agree with the chosen one.
    same: Editions,
    /// Those that have no item at its FRN.
    lacking: Editions,
    /// Each other shape: the index of an edition that has it and of its item there, and all that have it.
    others: Vec<(usize, usize, Editions)>,
    /// What those made of some short items, by a hash of their octets. Flags, in which editions mostly differ, repeat.
    known: Vec<(u64, Signs)>,
}

impl Shapes {
    fn signs_in_others(&mut self, plans: &[Arc<Plan>], octets: &[u8]) -> Signs {
        const HASH_BITS: u32 = 6;
        let read = || {
            self.others.iter().fold(Signs::default(), |signs, &(plan, item, editions)| {
                let (plan, mut strain) = (&plans[plan], Strain(false));
                let fills = Codec::plain(plan).read_item(&plan.items[item], octets, &mut strain);
                let [doubtful, strained] = [!fills, strain.0].map(|is_so| if is_so { editions } else { 0 });
                Signs { doubtful: signs.doubtful | doubtful, strained: signs.strained | strained }
            })
        };
        if octets.len() >= size_of::<u64>() {
            return read();
        }
        // The leading one tells the length, and an empty entry from any item.
        let key = octets.iter().fold(1, |key: u64, octet| key << 8 | u64::from(*octet));
        self.known.resize(1 << HASH_BITS, (0, Signs::default()));
        let known = &mut self.known[(key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (u64::BITS - HASH_BITS)) as usize];
        if known.0 != key {
            *known = (key, read());
        }
        known.1
    }
}

/// What the items of a block have shown so far.
#[derive(Clone, Copy, Default)]
pub struct Signs {
    /// The editions that must read the whole block.
    doubtful: Editions,
    strained: Editions,
}

impl Signs {
    /// The items cannot tell: the block has a fault, or random field sequencing.
    pub const UNKNOWN: Self = Self { doubtful: Editions::MAX, strained: 0 };
}

impl Rivals {
    pub fn new(chosen: &Plan, plans: &[Arc<Plan>]) -> Self {
        let mut rivals = Self { plans: plans.into(), comparable: 0, items: Vec::new() };
        for (index, plan) in plans.iter().enumerate().take(Editions::BITS as usize) {
            let bit = 1 << index;
            if !(chosen.has_lone_items() && plan.has_lone_items()) {
                continue;
            }
            rivals.comparable |= bit;
            for (place, slot) in chosen.edition.uaps[0].slots.iter().enumerate() {
                let Slot::Item(own) = *slot else { continue };
                let own = &chosen.items[own];
                rivals.items.resize_with(rivals.items.len().max(own.number + 1), Shapes::default);
                let shapes = &mut rivals.items[own.number];
                let Some(&Slot::Item(item)) = plan.edition.uaps[0].slots.get(place) else {
                    shapes.lacking |= bit;
                    continue;
                };
                let node = &plan.items[item];
                match shapes.others.iter_mut().find(|(plan, item, _)| plans[*plan].items[*item].has_shape_of(node)) {
                    _ if own.has_shape_of(node) => shapes.same |= bit,
                    Some((.., editions)) => *editions |= bit,
                    None => shapes.others.push((index, item, bit)),
                }
            }
        }
        rivals
    }

    /// The editions, oldest first.
    pub fn plans(&self) -> &[Arc<Plan>] {
        &self.plans
    }

    /// Notes an item that the chosen edition has found in a record.
    #[inline]
    pub fn weigh(&mut self, item: &Item, record: &[u8], signs: &mut Signs) {
        let Some(shapes) = self.items.get_mut(item.number) else { return };
        signs.doubtful |= shapes.lacking;
        signs.strained |= if item.is_strained { shapes.same } else { 0 };
        if shapes.others.iter().any(|(.., editions)| editions & !signs.doubtful != 0) {
            let more = shapes.signs_in_others(&self.plans, &record[item.range.clone()]);
            *signs = Signs { doubtful: signs.doubtful | more.doubtful, strained: signs.strained | more.strained };
        }
    }

    /// For each edition, whether it finds the block strained, if it reads it.
    #[inline]
    pub fn verdicts(&self, block: &[u8], signs: Signs) -> impl Iterator<Item = Option<bool>> {
        self.plans.iter().zip(0..).map(move |(plan, index)| {
            let bit = Editions::checked_shl(1, index).unwrap_or(0);
            if self.comparable & !signs.doubtful & bit != 0 {
                return Some(signs.strained & bit != 0);
            }
            // Most of those that get here fail, which is quicker to find with no values.
            let (codec, mut strain) = (Codec::plain(plan), Strain(false));
            (codec.fits_with(block, &mut Skip) && codec.fits_with(block, &mut strain)).then_some(strain.0)
        })
    }
}

/// Whether this is a sign of a newer edition.
pub fn is_strain(kept: Kept<'_, '_>) -> bool {
    matches!(kept, Kept::Spare(_, 1..) | Kept::Extents(_))
}

struct Strain(bool);

impl Sink<'_> for Strain {
    fn kept(&mut self, kept: Kept<'_, '_>) {
        self.0 |= is_strain(kept);
    }
}
