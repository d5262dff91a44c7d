//! Which records and fields the caller wants.

mod filter;
mod literal;
mod parse;
mod path;

use asterix_runtime::DecodeError;
use smallvec::SmallVec;

use crate::codec::Skip;
use crate::run::Task;
use crate::{Error, Notice, Reader, Setting, Specs, Warning};
use filter::Filter;
pub use path::{Path, Property, PropertyValue, time_key};

/// The paths of the chosen fields in one category.
pub type Paths<'a> = SmallVec<[&'a str; 16]>;

/// A choice of records and of their fields.
///
/// A path is ids joined by `/`, as in the JSON form: `040/RHO` in any category that has it, or `I048/040/RHO` in one.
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

    /// What to say once a reader has ended: that a path belongs only to categories that it turned out not to have.
    pub(crate) fn warnings(&self, reader: &Reader) -> Vec<Notice> {
        let met = &reader.totals().categories;
        let unsuited = self.check(reader.specs(), met).err().filter(|_| !met.is_empty());
        unsuited.map(Warning::Unsuited).map(Notice::Warning).into_iter().collect()
    }

    /// Whether nothing is left out.
    pub(crate) fn takes_all(&self) -> bool {
        self.filter.is_none() && self.fields.is_empty()
    }

    /// The chosen fields of a category, unless all are wanted.
    pub(crate) fn paths(&self, category: u8) -> Option<Paths<'_>> {
        (!self.fields.is_empty()).then(|| self.fields.iter().filter_map(|path| path.in_category(category)).collect())
    }

    /// Gives `write` the index of each chosen record, and the rest of the block from there; it returns the record's
    /// length. `records` counts the sound ones, chosen or not.
    #[inline]
    pub(crate) fn each<'a>(
        &self,
        task: &Task<'a>,
        records: &mut u64,
        mut write: impl FnMut(usize, &'a [u8]) -> Result<usize, DecodeError>,
    ) -> Result<(), DecodeError> {
        let Some(codec) = task.codec() else { return Ok(()) };
        let mut index: usize = 0;
        codec.each_record(task.block.bytes, task.block.place.offset, |rest| {
            let length = match &self.filter {
                Some(filter) if !filter.holds(task, codec, rest)? => codec.read(rest, &mut Skip)?.length,
                _ => write(index, rest)?,
            };
            index += 1;
            *records += 1;
            Ok(length)
        })
    }
}
