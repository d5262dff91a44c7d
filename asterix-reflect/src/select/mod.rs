//! Which records and fields the caller wants.

mod amount;
mod deferred;
mod filter;
mod literal;
mod parse;
mod path;
mod watch;

use std::sync::OnceLock;

use asterix_runtime::DecodeError;
use smallvec::SmallVec;

use crate::codec::{BlockItem, Codec, Skip};
use crate::run::Task;
use crate::{Error, Notice, Reader, Setting, Specs, Warning};
pub use deferred::Deferred;
use filter::Filter;
pub use filter::Passed;
pub use path::{Path, Property, PropertyValue, time_key};
use watch::{Lookout, Watch, kind_of};

/// The paths of the chosen fields in one category.
pub type Paths<'a> = SmallVec<[&'a str; 16]>;

/// A choice of records and of their fields.
///
/// A path is ids joined by `/`, as in the JSON form: `040/RHO` in any category that has it, or `I048/040/RHO` in one.
/// It may also be a role such as `altitude`, use Rust names as in `measured_position/rho`, or lead into a Mode S register.
/// Paths are held against the specs when the selection is given to a [`Reader`].
///
/// ```
/// let high = asterix_reflect::Selection::all().filter("090/FL >= 300 and 240")?.fields(["time", "240"])?;
/// # Ok::<(), asterix_reflect::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Selection {
    /// Without one, all records.
    pub(crate) filter: Option<Filter>,
    /// Without any, all fields.
    pub(crate) fields: Vec<Path>,
    watches: Watches,
}

/// What one run has seen of the paths. A clone is for another run.
#[derive(Debug, Default)]
struct Watches(OnceLock<Vec<Watch>>);

impl Clone for Watches {
    fn clone(&self) -> Self {
        Self::default()
    }
}

/// A record that the filter keeps.
#[derive(Clone, Copy)]
pub struct Chosen<'a, 'c> {
    /// Its place among all records of its block, from 0.
    pub index: usize,
    /// The rest of the block from this record on.
    pub sent: &'a [u8],
    /// The record with the item that holds for its block put in, if it lacks that.
    pub with_block_item: Option<&'c [u8]>,
    /// The record that had that item was left out.
    is_orphan: bool,
    /// Its length as sent, if that is known already.
    length: Option<usize>,
}

impl<'a: 'c, 'c> Chosen<'a, 'c> {
    /// Bytes that start with the record, as it applies: for a row of a table.
    pub fn completed(&self) -> &'c [u8] {
        self.with_block_item.unwrap_or(self.sent)
    }

    /// Bytes that start with the record as it was sent, unless it would lose its block's item among the chosen ones.
    pub fn to_pass_on(self) -> &'c [u8] {
        if self.is_orphan { self.completed() } else { self.sent }
    }

    /// The rest of the block, once either of those has been read and had this `length`.
    pub fn after(&self, length: usize) -> &'a [u8] {
        &self.sent[self.length.unwrap_or(length)..]
    }
}

impl Selection {
    /// Every field of every record.
    pub fn all() -> Self {
        Self::default()
    }

    /// Only the records of which an expression is true. It replaces any earlier one.
    pub fn filter(self, expression: &str) -> Result<Self, Error> {
        let filter = Filter::parse(expression).map_err(|why| Setting::Filter.invalid(why))?;
        Ok(Self { filter: Some(filter), ..self })
    }

    /// Only the fields at these paths. An empty list means all.
    pub fn fields(self, paths: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, Error> {
        let fields = paths.into_iter().map(|path| path.as_ref().parse()).collect::<Result<_, _>>();
        Ok(Self { fields: fields.map_err(|why| Setting::Fields.invalid(why))?, ..self })
    }

    /// Refuses a path that none of `categories` has, and a comparison that could never hold.
    pub(crate) fn check(&self, specs: &Specs, categories: &[u8]) -> Result<(), Error> {
        for path in &self.fields {
            path.check(specs, categories, |_| Ok(())).map_err(|why| Setting::Fields.invalid(why))?;
        }
        let checked = self.filter.iter().try_for_each(|filter| filter.check(specs, categories));
        checked.map_err(|why| Setting::Filter.invalid(why))
    }

    fn watches(&self) -> &[Watch] {
        self.watches.0.get_or_init(|| Watch::all(self.filter.as_ref().map_or(&[], |own| &own.tests), &self.fields))
    }

    /// What there is to say that has not been said, for an input that may never end.
    pub(crate) fn news(&self) -> Vec<Notice> {
        self.watches().iter().filter_map(Watch::ambiguity).map(Notice::Warning).collect()
    }

    /// What to say once a reader has ended. It is an error if a comparison made no sense for anything that was read.
    pub(crate) fn finish(&self, reader: &Reader) -> Result<Vec<Notice>, Error> {
        self.watches().iter().find_map(Watch::nonsense).map_or(Ok(()), Err)?;
        let (totals, mut notices) = (reader.totals(), self.news());
        // A path may be in an edition that was read, though not in the default one.
        let is_doubtful = !totals.categories.is_empty() && self.watches().iter().any(|watch| !watch.is_sound());
        let unsuited = self.check(reader.specs(), &totals.categories).err().filter(|_| is_doubtful);
        // That warning already speaks for a path which those categories do not have.
        let could_occur =
            |path: &Path| unsuited.is_none() || path.check(reader.specs(), &totals.categories, |_| Ok(())).is_ok();
        let absent =
            self.watches().iter().filter(|watch| totals.records > 0 && !watch.is_seen() && could_occur(&watch.path));
        let absent: Vec<Warning> = absent.map(|watch| Warning::AbsentPath(watch.path.to_string())).collect();
        notices.extend(unsuited.map(Warning::Unsuited).into_iter().chain(absent).map(Notice::Warning));
        notices.extend(self.watches().iter().flat_map(|watch| watch.only_in_targets(reader)).map(Notice::Warning));
        Ok(notices)
    }

    /// Whether nothing is left out.
    pub(crate) fn takes_all(&self) -> bool {
        self.filter.is_none() && self.fields.is_empty()
    }

    /// The chosen fields of an edition, unless all are wanted.
    #[inline]
    pub(crate) fn paths<'a>(&'a self, codec: &Codec<'a>) -> Option<Paths<'a>> {
        (!self.fields.is_empty()).then(|| self.fields.iter().filter_map(|path| path.in_edition(codec)).collect())
    }

    /// Gives `write` the index of each chosen record, and bytes that start with it, with the item that holds for its
    /// block put in; it returns the length that it read. `records` counts the sound ones, chosen or not.
    #[inline]
    pub(crate) fn each(
        &self,
        task: &Task<'_>,
        records: &mut u64,
        mut write: impl FnMut(usize, &[u8]) -> Result<usize, DecodeError>,
    ) -> Result<(), DecodeError> {
        self.each_chosen(task, records, |chosen| write(chosen.index, chosen.completed()))
    }

    /// The same, for those who need the record as it was sent.
    #[inline]
    pub(crate) fn each_chosen<'a>(
        &self,
        task: &Task<'a>,
        records: &mut u64,
        mut write: impl FnMut(Chosen<'a, '_>) -> Result<usize, DecodeError>,
    ) -> Result<(), DecodeError> {
        let Some(codec) = task.codec() else { return Ok(()) };
        let mut lookout = (!self.takes_all()).then(|| Lookout::new(self.watches(), task, codec));
        let (mut block_item, mut index, mut is_item_passed_on) = (BlockItem::of(codec), 0, false);
        codec.each_record(task.block.bytes, task.block.place.offset, |sent| {
            let (length, with_block_item) = match &mut block_item {
                Some(item) => item.next(codec, sent).map(|(length, completed)| (Some(length), completed))?,
                None => (None, None),
            };
            is_item_passed_on &= with_block_item.is_some();
            let chosen = Chosen { index, sent, with_block_item, is_orphan: !is_item_passed_on, length };
            lookout.iter_mut().for_each(|lookout| lookout.search(codec, chosen.completed()));
            let read = match &self.filter {
                Some(filter)
                    if !filter.is_deferred && !filter.holds(&filter.judge(task, codec, chosen.completed())?) =>
                {
                    codec.read(sent, &mut Skip)?.length
                }
                _ => write(chosen).inspect(|_| is_item_passed_on = true)?,
            };
            index += 1;
            *records += 1;
            Ok(length.unwrap_or(read))
        })
    }
}
