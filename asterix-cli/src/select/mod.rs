//! Which records and fields `decode` writes: `--where` and `--fields`.

mod filter;
mod literal;
mod parse;
mod path;

use asterix_runtime::DecodeError;
use smallvec::SmallVec;

use crate::codec::Skip;
use crate::failure::Failure;
use crate::run::Task;
use crate::specs::Specs;
use crate::terminal::say;
pub use filter::Filter;
pub use path::{Path, Property, PropertyValue};

/// The paths of the chosen fields in one category.
pub type Paths<'a> = SmallVec<[&'a str; 16]>;

/// The user's choice of records and fields.
#[derive(Default)]
pub struct Selection {
    /// Without one, all records.
    pub filter: Option<Filter>,
    /// Without any, all fields.
    pub fields: Vec<Path>,
}

impl Selection {
    /// Refuses a path that none of `categories` has, and a comparison that could never hold.
    pub fn check(&self, specs: &Specs, categories: &[u8]) -> Result<(), Failure> {
        let refuse = |flag: &str, why: String| Failure::Usage(format!("{flag}: {why}"));
        for path in &self.fields {
            path.check(specs, categories, |_| Ok(())).map_err(|why| refuse("--fields", why))?;
        }
        self.filter.iter().try_for_each(|filter| filter.check(specs, categories)).map_err(|why| refuse("--where", why))
    }

    /// Warns if a path belongs only to categories that the input turned out not to have.
    pub fn check_afterwards(&self, specs: &Specs, met: &[u8]) {
        if let (Err(failure), false) = (self.check(specs, met), met.is_empty()) {
            say(format!("warning: for the categories in this input, {failure}"));
        }
    }

    /// Whether nothing is left out.
    pub fn takes_all(&self) -> bool {
        self.filter.is_none() && self.fields.is_empty()
    }

    /// The chosen fields of a category, unless all are wanted.
    pub fn paths(&self, category: u8) -> Option<Paths<'_>> {
        (!self.fields.is_empty()).then(|| self.fields.iter().filter_map(|path| path.in_category(category)).collect())
    }

    /// Gives `write` the index of each chosen record, and the rest of the block from there; it returns the record's
    /// length. `records` counts the sound ones, chosen or not.
    #[inline]
    pub fn each<'a>(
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
