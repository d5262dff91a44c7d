//! Writes a typed Parquet file for each category and edition.

mod cells;
mod schema;

use std::fmt;
use std::io::{self, Write};
use std::sync::{Arc, Mutex, PoisonError};

use asterix_runtime::DecodeError;
use parquet::basic::Compression;
use parquet::errors::ParquetError;
use parquet::file::metadata::KeyValue;
use parquet::file::properties::{EnabledStatistics, WriterProperties};
use parquet::file::writer::SerializedFileWriter;

use crate::run::{Job, Pipeline, Task};
use crate::{Edition, Error, Notice, Reader, Selection, Totals, Warning};
use cells::Cells;
use schema::Schema;

/// The memory that rows of all categories may take before the largest share is written as a row group.
const BUFFER_OCTETS: usize = 16 << 20;

/// A reader that is ready to give a typed table for each category.
#[must_use]
pub struct Tables {
    pipeline: Pipeline<Vec<Table>>,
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
        let schemas = Mutex::default();
        Ok(Tables { pipeline: Pipeline::new(self, Rows { selection: Arc::clone(&selection), schemas }), selection })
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
        let mut files = Files(Vec::new());
        let totals = self.pipeline.run(&mut notify, |_, tables| files.add(tables, &mut create).map_err(failure))?;
        files.warnings().for_each(&mut notify);
        self.selection.finish(self.pipeline.reader())?.into_iter().for_each(notify);
        files.0.sort_by_key(|file| file.edition().category());
        let writers = files.0.into_iter().map(File::finish).collect::<Result<_, _>>();
        Ok((writers.map_err(failure)?, totals))
    }
}

impl fmt::Debug for Tables {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Tables").field(self.pipeline.reader()).finish()
    }
}

/// Turns records into rows.
struct Rows {
    selection: Arc<Selection>,
    schemas: Mutex<Vec<Arc<Schema>>>,
}

/// Rows of one edition.
struct Table {
    schema: Arc<Schema>,
    rows: usize,
    columns: Vec<Cells>,
}

impl Rows {
    fn empty_table(&self, edition: &Edition) -> Table {
        let mut schemas = self.schemas.lock().unwrap_or_else(PoisonError::into_inner);
        let index = schemas.iter().position(|schema| schema.edition == *edition).unwrap_or_else(|| {
            schemas.push(Arc::new(Schema::new(edition, &self.selection)));
            schemas.len() - 1
        });
        Table::new(&schemas[index])
    }
}

impl Job for Rows {
    type Results = Vec<Table>;

    fn work(&self, task: &Task<'_>, tables: &mut Self::Results, records: &mut u64) -> Result<(), DecodeError> {
        let (Some(codec), Some(edition)) = (task.codec(), task.edition) else { return Ok(()) };
        let paths = self.selection.paths(codec);
        self.selection.each(task, records, |_, rest| {
            let (record, length) = codec.tree_of(rest, paths.as_deref())?;
            let index = tables.iter().position(|table| table.schema.edition == *edition).unwrap_or_else(|| {
                tables.push(self.empty_table(edition));
                tables.len() - 1
            });
            let table = &mut tables[index];
            table.schema.fill(task, &record, table.rows, &mut table.columns);
            table.rows += 1;
            Ok(length)
        })
    }
}

impl Table {
    fn new(schema: &Arc<Schema>) -> Self {
        Self { schema: Arc::clone(schema), rows: 0, columns: schema.empty_columns() }
    }

    fn octets(&self) -> usize {
        self.columns.iter().map(Cells::octets).sum()
    }
}

/// One file, and the rows that wait for it.
struct File<W: Write> {
    writer: SerializedFileWriter<W>,
    waiting: Table,
}

impl<W: Write + Send> File<W> {
    fn new(output: W, schema: &Arc<Schema>) -> Result<Self, ParquetError> {
        // Indexes of pages would stay in memory until the file ends.
        let properties = WriterProperties::builder()
            .set_compression(Compression::SNAPPY)
            .set_statistics_enabled(EnabledStatistics::Chunk)
            .set_offset_index_disabled(true)
            .set_key_value_metadata(Some(vec![KeyValue::new("asterix.spec".into(), schema.edition.to_string())]))
            .build();
        let writer = SerializedFileWriter::new(output, Arc::new(schema.parquet()?), Arc::new(properties))?;
        Ok(Self { writer, waiting: Table::new(schema) })
    }

    fn edition(&self) -> &Edition {
        &self.waiting.schema.edition
    }

    fn finish(mut self) -> Result<W, ParquetError> {
        self.write_row_group()?;
        let mut output = self.writer.into_inner()?;
        output.flush()?;
        Ok(output)
    }

    fn write_row_group(&mut self) -> Result<(), ParquetError> {
        let empty = Table::new(&self.waiting.schema);
        let table = std::mem::replace(&mut self.waiting, empty);
        if table.rows == 0 {
            return Ok(());
        }
        let mut group = self.writer.next_row_group()?;
        for cells in table.columns {
            let Some(mut column) = group.next_column()? else { break };
            cells.write(table.rows, &mut column)?;
            column.close()?;
        }
        group.close().map(drop)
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
struct Files<W: Write>(Vec<File<W>>);

impl<W: Write + Send> Files<W> {
    /// The name of the file at `index`. It says what sets its edition apart from its category's first.
    fn name(&self, index: usize, edition: &Edition) -> String {
        let (category, version) = (edition.category(), edition.version());
        match self.0[..index].iter().map(File::edition).find(|first| first.category() == category) {
            None => format!("cat{category:03}.parquet"),
            Some(first) if first.ref_version() == edition.ref_version() => {
                format!("cat{category:03}-{version}.parquet")
            }
            Some(_) => format!("cat{category:03}-{version}-ref-{}.parquet", edition.ref_version().unwrap_or("none")),
        }
    }

    /// A warning for each file that is not its category's first.
    fn warnings(&self) -> impl Iterator<Item = Notice> {
        let named = self.0.iter().enumerate().map(|(index, file)| (file.edition(), self.name(index, file.edition())));
        let further = named.filter(|(_, name)| name.contains('-'));
        further.map(|(edition, name)| Notice::Warning(Warning::SeparateTable(edition.clone(), name)))
    }

    fn add(
        &mut self,
        tables: &mut Vec<Table>,
        create: &mut impl FnMut(&str) -> io::Result<W>,
    ) -> Result<(), ParquetError> {
        for table in tables.drain(..) {
            let edition = &table.schema.edition;
            let index = self.0.iter().position(|file| file.edition() == edition).unwrap_or(self.0.len());
            if index == self.0.len() {
                self.0.push(File::new(create(&self.name(index, edition))?, &table.schema)?);
            }
            let file = &mut self.0[index];
            let Table { rows, columns, .. } = &mut file.waiting;
            columns.iter_mut().zip(table.columns).for_each(|(column, more)| column.append(*rows, more));
            *rows += table.rows;
        }
        if self.0.iter().map(|file| file.waiting.octets()).sum::<usize>() > BUFFER_OCTETS
            && let Some(file) = self.0.iter_mut().max_by_key(|file| file.waiting.octets())
        {
            file.write_row_group()?;
        }
        Ok(())
    }
}
