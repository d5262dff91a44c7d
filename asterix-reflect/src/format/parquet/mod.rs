//! Writes a typed Parquet file for each category and edition.

mod chunk;
mod file;
mod footer;

use std::fmt;
use std::io::{self, Write};
use std::sync::Arc;

use parquet::errors::ParquetError;

use super::table::typed::{Filled, Rows};
use crate::run::Pipeline;
use crate::{Edition, Error, Notice, Reader, Selection, Totals, Warning};
pub use file::{File, make_room};

/// A reader that is ready to give a typed table for each category.
#[must_use]
pub struct Tables {
    pipeline: Pipeline<Filled>,
    selection: Arc<Selection>,
}

impl Reader {
    /// Prepares a table of the selected records for each category, with a column for each selected field.
    ///
    /// ```
    /// use asterix_reflect::{Reader, Selection, Source, Specs};
    ///
    /// let reader = Reader::new(&Specs::bundled(), [Source::bytes("plot", [48, 0, 6, 0x80, 1, 2])])?;
    /// let (files, _) = reader.tables(Selection::all())?.write_parquet(|_name| Ok(Vec::new()), |_| {})?;
    /// assert!(files[0].starts_with(b"PAR1"));
    /// # Ok::<(), asterix_reflect::Error>(())
    /// ```
    pub fn tables(self, selection: Selection) -> Result<Tables, Error> {
        selection.check(self.specs(), self.possible_categories())?;
        let selection = Arc::new(selection);
        Ok(Tables { pipeline: Pipeline::new(self, Rows::new(Arc::clone(&selection), None)), selection })
    }
}

impl Tables {
    /// Reads to the end, on all cores, and writes a Parquet file for each category that has records.
    ///
    /// `create` is given each file's name, such as `cat048.parquet`. Its writers come back flushed. Editions differ
    /// in their columns, so a category's further editions get files such as `cat021-0.23.parquet`, and a warning.
    pub fn write_parquet<W: Write + Send>(
        mut self,
        mut create: impl FnMut(&str) -> io::Result<W>,
        mut notify: impl FnMut(Notice),
    ) -> Result<(Vec<W>, Totals), Error> {
        let mut files = Files { editions: Vec::new(), files: Vec::new() };
        let totals = self.pipeline.run(&mut notify, |_, filled| files.add(filled, &mut create).map_err(failure))?;
        files.warnings().for_each(&mut notify);
        self.selection.finish(self.pipeline.reader())?.into_iter().for_each(notify);
        let mut files = Vec::from_iter(files.editions.into_iter().zip(files.files));
        files.sort_by_key(|(edition, _)| edition.category());
        let writers = files.into_iter().map(|(_, file)| file.finish()).collect::<Result<_, _>>();
        Ok((writers.map_err(failure)?, totals))
    }
}

impl fmt::Debug for Tables {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Tables").field(self.pipeline.reader()).finish()
    }
}

/// A failure to write.
pub fn failure(error: ParquetError) -> Error {
    Error::Output(match error {
        ParquetError::External(cause) => cause.downcast().map_or_else(io::Error::other, |cause| *cause),
        error => io::Error::other(error),
    })
}

/// The file of each edition, in the order in which they were met.
struct Files<W: Write> {
    editions: Vec<Edition>,
    files: Vec<File<W>>,
}

impl<W: Write + Send> Files<W> {
    /// The name of the file at `index`. It says what sets its edition apart from its category's first.
    fn name(&self, index: usize, edition: &Edition) -> String {
        let (category, version) = (edition.category(), edition.version());
        match self.editions[..index].iter().find(|first| first.category() == category) {
            None => format!("cat{category:03}.parquet"),
            Some(first) if first.ref_version() == edition.ref_version() => {
                format!("cat{category:03}-{version}.parquet")
            }
            Some(_) => format!("cat{category:03}-{version}-ref-{}.parquet", edition.ref_version().unwrap_or("none")),
        }
    }

    /// A warning for each file that is not its category's first.
    fn warnings(&self) -> impl Iterator<Item = Notice> {
        let named = self.editions.iter().enumerate().map(|(index, edition)| (edition, self.name(index, edition)));
        let further = named.filter(|(_, name)| name.contains('-'));
        further.map(|(edition, name)| Notice::Warning(Warning::SeparateTable(edition.clone(), name)))
    }

    fn add(&mut self, filled: &mut Filled, create: &mut impl FnMut(&str) -> io::Result<W>) -> Result<(), ParquetError> {
        filled.take(|edition, table| {
            let index = self.editions.iter().position(|known| known == edition).unwrap_or(self.files.len());
            if index == self.files.len() {
                let (output, note) = (create(&self.name(index, edition))?, ("asterix.spec", edition.to_string()));
                self.files.push(File::new(output, &table.schema, note, &[])?);
                self.editions.push(edition.clone());
            }
            self.files[index].waiting.append(table);
            Ok::<(), ParquetError>(())
        })?;
        make_room(&mut self.files)
    }
}
