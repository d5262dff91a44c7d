//! Counts what blocks hold.

use std::collections::BTreeMap;

use asterix_gen::internals::model::Explicit;
use asterix_runtime::DecodeError;

use super::fit::{Rivals, Signs};
use super::health::Log;
use super::survey::{self, Items, Origin, Sketch};
use super::times::TimesOfDay;
use crate::codec::{BlockItem, Codec, Plan};
use crate::limits;
use crate::run::{Handles, Job, Memo, Task};
use crate::specs::{Category, PerEdition};

/// Counts, by name.
pub type ByName = BTreeMap<String, u64>;

/// Makes a key only for a name that is new.
fn count(counts: &mut ByName, name: &str, more: u64) {
    match counts.get_mut(name) {
        Some(count) => *count += more,
        None => _ = counts.insert(name.into(), more),
    }
}

/// All that has been counted.
#[derive(Default)]
pub struct Counts {
    pub categories: BTreeMap<u8, Tally>,
}

/// The counts of one category.
#[derive(Default)]
pub struct Tally {
    pub blocks: u64,
    pub octets: u64,
    pub records: u64,
    pub times: TimesOfDay,
    /// Records by SAC and SIC.
    pub sources: BTreeMap<(i64, i64), u64>,
    /// The records of sources past the limit.
    pub other_sources: u64,
    pub items: ByName,
    /// The blocks that each edition was used for.
    pub read_as: ByName,
    /// The blocks that each edition reads.
    pub fitting: ByName,
    /// Those of them in which it finds spare bits set or extents that it does not define.
    pub straining: ByName,
    pub re_fields: u64,
    /// The RE fields that each REF edition fills exactly.
    pub fitting_refs: ByName,
}

impl Counts {
    /// Adds the counts of the blocks that follow.
    pub fn add(&mut self, Self { categories }: Self) {
        categories.into_iter().for_each(|(number, tally)| self.categories.entry(number).or_default().add(tally));
    }
}

impl Tally {
    fn add_record(&mut self, record: Origin) {
        self.records += 1;
        record.time.into_iter().for_each(|time| self.times.add(time));
        record.sac.zip(record.sic).into_iter().for_each(|source| *self.sources.entry(source).or_default() += 1);
    }

    fn add_re(&mut self, category: &Category, contents: &[u8]) {
        self.re_fields += 1;
        let codec = category.default.codec();
        for layout in category.layouts(Explicit::Re).filter(|layout| layout.fits(&codec, contents)) {
            count(&mut self.fitting_refs, &layout.expansion.header.version, 1);
        }
    }

    fn add(&mut self, more: Self) {
        self.blocks += more.blocks;
        self.octets += more.octets;
        self.records += more.records;
        self.re_fields += more.re_fields;
        self.times.merge(more.times);
        for (source, records) in more.sources {
            let has_room = self.sources.len() < limits::SOURCES || self.sources.contains_key(&source);
            *(if has_room { self.sources.entry(source).or_default() } else { &mut self.other_sources }) += records;
        }
        for (counts, more) in [
            (&mut self.items, more.items),
            (&mut self.read_as, more.read_as),
            (&mut self.fitting, more.fitting),
            (&mut self.straining, more.straining),
            (&mut self.fitting_refs, more.fitting_refs),
        ] {
            more.into_iter().for_each(|(name, count)| *counts.entry(name).or_default() += count);
        }
    }
}

/// The counts of a run of blocks.
#[derive(Default)]
pub struct Counting {
    counts: Counts,
    /// What has to be looked at in the order of the input.
    pub log: Log,
    scores: PerEdition<Scores>,
    sketches: Handles<Sketch>,
    walked: Items,
}

/// What is counted at every block or item that one edition reads: by number, as names are slow to look up.
struct Scores {
    rivals: Rivals,
    blocks: u64,
    /// For each of the rivals, the blocks that it reads and those that strain it.
    editions: Vec<(u64, u64)>,
    /// At the numbers of the items' nodes.
    items: Vec<u64>,
}

impl Scores {
    fn new(chosen: &Plan, category: &Category) -> Self {
        let items = vec![0; chosen.items.iter().map(|item| item.number + 1).max().unwrap_or(0)];
        let editions = vec![(0, 0); category.editions().len()];
        Self { rivals: Rivals::new(chosen, category.editions()), blocks: 0, editions, items }
    }
}

impl Counting {
    /// Takes all counts out.
    pub fn take(&mut self) -> Counts {
        let mut counts = std::mem::take(&mut self.counts);
        for (edition, scores) in self.scores.iter_mut().filter(|(_, scores)| scores.blocks > 0) {
            let tally = counts.categories.entry(edition.category()).or_default();
            count(&mut tally.read_as, edition.version(), std::mem::take(&mut scores.blocks));
            for (plan, score) in scores.rivals.plans().iter().zip(&mut scores.editions) {
                let (fitting, straining) = std::mem::take(score);
                count(&mut tally.fitting, &plan.edition.header.version, fitting);
                count(&mut tally.straining, &plan.edition.header.version, straining);
            }
            for item in &edition.codec().plan.items {
                if let times @ 1.. = std::mem::take(&mut scores.items[item.number]) {
                    count(&mut tally.items, &item.field.id, times);
                }
            }
        }
        counts
    }
}

/// Counts a block, and tries every edition on it.
#[derive(Default)]
pub struct Counter(Memo<Sketch>);

impl Job for Counter {
    type Results = Counting;

    fn work(&self, task: &Task<'_>, counting: &mut Counting, records: &mut u64) -> Result<(), DecodeError> {
        let Counting { counts: census, log, scores, sketches, walked } = counting;
        log.add_block(&task.block);
        let tally = census.categories.entry(task.block.category()).or_default();
        tally.blocks += 1;
        tally.octets += task.block.bytes.len() as u64;
        let (Some(category), Some(edition)) = (task.category, task.edition) else { return Ok(()) };
        let codec = Codec::plain(edition.codec().plan);
        let Scores { rivals, blocks, editions, items: counts } =
            scores.get(edition, || Scores::new(codec.plan, category));
        let (mut block_item, mut signs) = (BlockItem::of(&codec), Signs::default());
        let outcome = codec.each_record(task.block.bytes, task.block.place.offset, |rest| {
            let (items, (mut origin, length)) = match self.0.recall(sketches, (edition, rest), Sketch::new) {
                Some(known) => (&known.outline.items, (known.outline.origin(known.record), known.length)),
                None => survey::walk(&codec, rest, walked).map(|found| (&*walked, found))?,
            };
            if let Some(item) = &mut block_item
                && let (_, Some(completed)) = item.next(&codec, rest)?
            {
                origin = Origin { time: origin.time, ..survey::walk(&codec, completed, &mut Items::default())?.0 };
            }
            if items.has_random {
                signs = Signs::UNKNOWN;
            }
            for item in &items.sent {
                counts[item.number] += 1;
                rivals.weigh(item, rest, &mut signs);
            }
            items.expansions.iter().for_each(|range| tally.add_re(category, &rest[range.clone()]));
            tally.add_record(origin);
            if let Some(source) = origin.sac.zip(origin.sic) {
                log.add_record(&task.block, source, origin.time);
            }
            *records += 1;
            Ok(length)
        });
        *blocks += 1;
        let verdicts = rivals.verdicts(task.block.bytes, if outcome.is_ok() { signs } else { Signs::UNKNOWN });
        for ((fitting, straining), verdict) in editions.iter_mut().zip(verdicts) {
            *fitting += u64::from(verdict.is_some());
            *straining += u64::from(verdict == Some(true));
        }
        outcome
    }
}
