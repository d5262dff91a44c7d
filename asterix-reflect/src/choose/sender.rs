//! What is remembered of one sender of one category, and which of its blocks are examined.

use std::collections::VecDeque;

use asterix_gen::internals::model::Slot;

use super::signs::{Item, Reading, is_source};
use crate::codec::{BLOCK_HEADER, Plan};
use crate::specs::Edition;

/// Of the blocks that start with one FSPEC, the first few are examined, and then one in many.
const FIRST_LOOKS: u8 = 8;
const LOOK_STRIDE: u8 = 128;
/// After a block that another edition reads better, so many are all examined.
const ALERT_BLOCKS: u8 = 32;
/// Each store of earlier blocks holds at most so many, in so many octets.
const KEPT_BLOCKS: usize = 8;
const KEPT_OCTETS: usize = 6 << 10;
/// The combinations of signs that are remembered as ones that no edition explains.
const QUIRKS: usize = 64;
/// Items are told apart by their length up to this.
const LENGTHS: usize = 16;

/// A SAC and a SIC, unless a block's first record has none.
pub type Source = Option<[u8; 2]>;

/// Finds the source of a block without reading it, and so whatever its edition.
pub struct Locator {
    /// The widths of the items before the source, if they are all fixed and in the FSPEC's first octet.
    before: Option<Vec<usize>>,
}

impl Locator {
    pub fn new(plan: &Plan) -> Self {
        let items = plan.edition.uaps[0].slots.iter().take(7).map(|slot| match slot {
            Slot::Item(index) => Some(&plan.items[*index]),
            _ => None,
        });
        let items = Vec::from_iter(items.map_while(|item| item.filter(|item| item.bits > 0)));
        let position = items.iter().position(|item| is_source(item));
        Self { before: position.map(|position| items[..position].iter().map(|item| item.bits / 8).collect()) }
    }

    /// The source in a block's first record, and a hash of that record's FSPEC.
    #[inline]
    pub fn locate(&self, block: &[u8]) -> (Source, u8) {
        let body = block.get(BLOCK_HEADER..).unwrap_or_default();
        let (mut offset, mut hash) = (0, 0_u32);
        for octet in body {
            (offset, hash) = (offset + 1, (hash ^ u32::from(*octet)).wrapping_mul(0x9E37_79B1));
            if octet & 1 == 0 {
                break;
            }
        }
        let source = || {
            let (before, first) = (self.before.as_ref()?, body.first()?);
            let is_sent = |index: usize| first & 0x80 >> index != 0;
            let skipped: usize =
                before.iter().enumerate().filter(|(index, _)| is_sent(*index)).map(|(_, width)| width).sum();
            body.get(offset + skipped..)?.first_chunk().copied().filter(|_| is_sent(before.len()))
        };
        (source(), (hash >> 24) as u8)
    }
}

/// Copies of a sender's latest blocks of some kind, for a feed in which nothing can be seen ahead.
#[derive(Default)]
pub struct Store(VecDeque<Box<[u8]>>);

impl Store {
    pub fn add(&mut self, block: &[u8]) {
        self.0.push_back(block.into());
        while self.0.len() > KEPT_BLOCKS || self.iter().map(<[u8]>::len).sum::<usize>() > KEPT_OCTETS {
            self.0.pop_front();
        }
    }

    pub fn forget_one(&mut self) {
        self.0.pop_front();
    }

    pub fn iter(&self) -> impl Iterator<Item = &[u8]> {
        self.0.iter().map(|block| &**block)
    }
}

/// One sender of one category.
pub struct Sender {
    pub category: u8,
    pub source: Source,
    /// What its blocks are read by.
    pub edition: Edition,
    /// Its blocks in this input, with those that are held back.
    pub blocks: u64,
    /// The places of its blocks among those that are held back.
    pub held: Vec<usize>,
    /// Whether its blocks have been tried with every edition yet.
    pub was_tried: bool,
    pub evidence: Evidence,
}

/// What has been seen since a sender's edition was chosen.
pub struct Evidence {
    /// For each hash of an FSPEC, a count of blocks.
    looks: [u8; 256],
    alert: u8,
    /// For each item of the edition and each length, the clean blocks that had it.
    carried: Vec<[u8; LENGTHS]>,
    quirks: Vec<u64>,
    /// Blocks that another edition reads better.
    pub exhibits: Store,
    /// The latest that were examined, of whatever kind.
    pub recent: Store,
    /// The trials that changed nothing, and the exhibits that must pass before the next.
    fruitless: u32,
    rest: u32,
}

impl Evidence {
    pub fn new() -> Self {
        let (carried, quirks, exhibits, recent) = Default::default();
        Self { looks: [0; 256], alert: 0, carried, quirks, exhibits, recent, fruitless: 0, rest: 0 }
    }

    /// Counts a block with this hash of its FSPEC, and says whether to examine it.
    #[inline]
    pub fn is_due(&mut self, shape: u8) -> bool {
        let looks = &mut self.looks[usize::from(shape)];
        *looks = if *looks == FIRST_LOOKS + LOOK_STRIDE - 1 { FIRST_LOOKS } else { *looks + 1 };
        self.alert = self.alert.saturating_sub(1);
        *looks <= FIRST_LOOKS || self.alert > 0
    }

    /// Notes the items of a block that the edition reads cleanly.
    pub fn add_clean(&mut self, plan: &Plan, reading: &Reading<'_>) {
        self.carried.resize(plan.items.len(), [0; LENGTHS]);
        for item in &reading.items {
            if let Some(index) = plan.items.element_offset(item.node) {
                let count = &mut self.carried[index][item.octets.min(LENGTHS - 1)];
                *count = count.saturating_add(1);
            }
        }
    }

    /// How often the clean blocks had an item like this one, which another edition has read.
    pub fn carried(&self, plan: &Plan, item: &Item<'_>) -> usize {
        let index = plan.items.iter().position(|own| own.field.id == item.node.field.id);
        index.and_then(|index| self.carried.get(index)).map_or(0, |counts| counts[item.octets.min(LENGTHS - 1)].into())
    }

    /// Whether these signs are known to be the sender's own, whatever the edition.
    pub fn is_quirk(&self, reading: &Reading<'_>) -> bool {
        !reading.fails && self.quirks.contains(&digest(reading))
    }

    /// Notes that they are.
    pub fn add_quirk(&mut self, reading: &Reading<'_>) {
        if self.quirks.len() < QUIRKS {
            self.quirks.push(digest(reading));
        }
    }

    /// Counts a block that another edition reads better, and says whether it is time for a trial.
    pub fn calls_for_trial(&mut self) -> bool {
        if self.rest > 0 {
            self.rest -= 1;
            return false;
        }
        self.alert = if self.fruitless < 2 * KEPT_BLOCKS as u32 { ALERT_BLOCKS } else { 0 };
        true
    }

    /// Trials that change nothing get rarer: at once if they can look `far` ahead, as they then cost more.
    pub fn rest_after_trial(&mut self, far: bool) {
        self.fruitless += if far { KEPT_BLOCKS as u32 } else { 1 };
        self.rest = (self.fruitless / KEPT_BLOCKS as u32).saturating_pow(2).saturating_sub(1).min(256);
    }
}

/// Which items have which signs, in a number that is the same on every run.
fn digest(reading: &Reading<'_>) -> u64 {
    use std::hash::{DefaultHasher, Hash, Hasher};

    let hash = |item: &Item<'_>| {
        let mut hasher = DefaultHasher::new();
        (&item.node.path, item.octets, item.sign.as_ref().map(std::mem::discriminant)).hash(&mut hasher);
        hasher.finish()
    };
    let mut sites = Vec::from_iter(reading.items.iter().filter(|item| item.sign.is_some()).map(hash));
    sites.sort_unstable();
    sites.dedup();
    let records = u64::from(reading.empty_records > 0) + 2 * u64::from(reading.unsigned_records > 0);
    sites.into_iter().fold(records, u64::wrapping_add)
}
