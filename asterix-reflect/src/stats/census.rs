//! Counts what blocks hold.

use std::collections::BTreeMap;

use asterix_gen::internals::model::{Element, Explicit, Kind, Quantity};
use asterix_runtime::DecodeError;
use smallvec::SmallVec;

use super::health::Log;
use super::times::TimesOfDay;
use crate::codec::{BlockItem, Codec, Form, Kept, Leaf, Node, Sink};
use crate::limits;
use crate::run::{Job, Task};
use crate::specs::Category;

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
    /// What has to be looked at in the order of the input.
    pub log: Log,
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
    /// Adds the counts of the blocks that follow, and gives their log back.
    pub fn add(&mut self, Self { log, categories }: Self) -> Log {
        categories.into_iter().for_each(|(number, tally)| self.categories.entry(number).or_default().add(tally));
        log
    }
}

impl Tally {
    fn add_record(&mut self, record: &Survey<'_>) {
        self.records += 1;
        record.items.iter().for_each(|item| count(&mut self.items, item, 1));
        record.time.into_iter().for_each(|time| self.times.add(time));
        record.sac.zip(record.sic).into_iter().for_each(|source| *self.sources.entry(source).or_default() += 1);
        self.re_fields += record.re_fields;
        record.fitting_refs.iter().for_each(|version| count(&mut self.fitting_refs, version, 1));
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

/// Counts a block, and tries every edition on it.
pub struct Counter;

impl Job for Counter {
    type Results = Counts;

    fn work(&self, task: &Task<'_>, census: &mut Counts, records: &mut u64) -> Result<(), DecodeError> {
        census.log.add_block(&task.block);
        let tally = census.categories.entry(task.block.category()).or_default();
        tally.blocks += 1;
        tally.octets += task.block.bytes.len() as u64;
        let (Some(category), Some(chosen)) = (task.category, task.codec()) else { return Ok(()) };
        count(&mut tally.read_as, &chosen.header().version, 1);
        for codec in category.editions().iter().map(|plan| Codec::plain(plan)) {
            let mut strain = Strain(false);
            if codec.each_record(task.block.bytes, 0, |rest| Ok(codec.read(rest, &mut strain)?.length)).is_ok() {
                count(&mut tally.fitting, &codec.header().version, 1);
                count(&mut tally.straining, &codec.header().version, strain.0.into());
            }
        }
        let codec = Codec::plain(chosen.plan);
        let mut block_item = BlockItem::of(&codec);
        codec.each_record(task.block.bytes, task.block.place.offset, |rest| {
            let mut survey = Survey::new(category);
            let length = codec.read(rest, &mut survey)?.length;
            if let Some(item) = &mut block_item
                && let (_, Some(completed)) = item.next(&codec, rest)?
            {
                let mut whole = Survey::new(category);
                codec.read(completed, &mut whole)?;
                (survey.sac, survey.sic) = (whole.sac, whole.sic);
            }
            tally.add_record(&survey);
            if let Some(source) = survey.sac.zip(survey.sic) {
                census.log.add_record(&task.block, source, survey.time);
            }
            *records += 1;
            Ok(length)
        })
    }
}

/// Notices the signs of a newer edition.
struct Strain(bool);

impl Sink<'_> for Strain {
    fn kept(&mut self, kept: Kept<'_, '_>) {
        self.0 |= matches!(kept, Kept::Spare(_, 1..) | Kept::Extents(_));
    }
}

/// What one record holds. Its source is the first item with the fields SAC and SIC.
struct Survey<'a> {
    category: &'a Category,
    items: SmallVec<[&'a str; 32]>,
    sac: Option<i64>,
    sic: Option<i64>,
    time: Option<f64>,
    re_fields: u64,
    fitting_refs: SmallVec<[&'a str; 8]>,
}

impl<'a> Survey<'a> {
    fn new(category: &'a Category) -> Self {
        let (items, fitting_refs) = Default::default();
        Self { category, items, sac: None, sic: None, time: None, re_fields: 0, fitting_refs }
    }
}

impl<'a> Sink<'a> for Survey<'a> {
    fn leaf(&mut self, node: &'a Node, leaf: Leaf<'_>) {
        let is_in_item = || node.path.matches('/').count() == 1;
        match (leaf, node.field.id.as_str(), node.field.element()) {
            (Leaf::Integer(code), "SAC", _) if is_in_item() => self.sac = self.sac.or(Some(code)),
            (Leaf::Integer(code), "SIC", _) if is_in_item() => self.sic = self.sic.or(Some(code)),
            (
                Leaf::Quantity(_, seconds),
                _,
                Some(Element { kind: Kind::Quantity(Quantity { time_of_day: true, .. }), .. }),
            ) => {
                self.time = self.time.or(Some(seconds));
            }
            (Leaf::Hex(octets), ..) if matches!(node.form, Form::Explicit(Explicit::Re)) => {
                self.re_fields += 1;
                let fitting = self
                    .category
                    .layouts(Explicit::Re)
                    .filter(|layout| layout.fits(&self.category.default.codec(), octets));
                self.fitting_refs.extend(fitting.map(|layout| layout.expansion.header.version.as_str()));
            }
            _ => {}
        }
    }

    fn item_read(&mut self, node: &'a Node, _: &[u8]) {
        self.items.push(&node.field.id);
    }
}
