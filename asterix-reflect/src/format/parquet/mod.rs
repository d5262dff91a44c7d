//! Writes a typed Parquet file for each category.

mod cells;
mod schema;

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::fmt;
use std::io::{self, Write};
use std::sync::{Arc, OnceLock};

use asterix_runtime::DecodeError;
use parquet::basic::Compression;
use parquet::errors::ParquetError;
use parquet::file::metadata::KeyValue;
use parquet::file::properties::{EnabledStatistics, WriterProperties};
use parquet::file::writer::SerializedFileWriter;

use crate::codec::Codec;
use crate::run::{Job, Pipeline, Task};
use crate::{Error, Notice, Reader, Selection, Totals};
use cells::Cells;
use schema::Schema;

/// The memory that rows of all categories may take before the largest share is written as a row group.
const BUFFER_OCTETS: usize = 16 << 20;

/// A reader that is ready to give a typed table for each category.
#[must_use]
pub struct Tables {
    pipeline: Pipeline<BTreeMap<u8, Table>>,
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
        let schemas = (0..=u8::MAX).map(|_| OnceLock::new()).collect();
        Ok(Tables { pipeline: Pipeline::new(self, Rows { selection: Arc::clone(&selection), schemas }), selection })
    }
}

impl Tables {
    /// Reads to the end, on all cores, and writes a Parquet file for each category that has records.
    ///
    /// `create` is given each file's name, such as `cat048.parquet`. Its writers come back flushed.
    pub fn write_parquet<W: Write + Send>(
        mut self,
        mut create: impl FnMut(&str) -> io::Result<W>,
        mut notify: impl FnMut(Notice),
    ) -> Result<(Vec<W>, Totals), Error> {
        let mut files = Files(BTreeMap::new());
        let totals = self.pipeline.run(&mut notify, |_, tables| files.add(tables, &mut create).map_err(failure))?;
        self.selection.finish(self.pipeline.reader())?.into_iter().for_each(notify);
        let writers = files.0.into_values().map(File::finish).collect::<Result<_, _>>();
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
    schemas: Vec<OnceLock<Arc<Schema>>>,
}

/// Rows of one category.
struct Table {
    schema: Arc<Schema>,
    rows: usize,
    columns: Vec<Cells>,
}

impl Rows {
    fn empty_table(&self, codec: &Codec<'_>) -> Table {
        let schema = &self.schemas[usize::from(codec.header().category)];
        Table::new(schema.get_or_init(|| Arc::new(Schema::new(codec, &self.selection))))
    }
}

impl Job for Rows {
    type Results = BTreeMap<u8, Table>;

    fn work(&self, task: &Task<'_>, tables: &mut Self::Results, records: &mut u64) -> Result<(), DecodeError> {
        let Some(codec) = task.codec() else { return Ok(()) };
        self.selection.each(task, records, |_, rest| {
            let (record, length) = codec.tree(rest)?;
            let table = tables.entry(task.block.category()).or_insert_with(|| self.empty_table(codec));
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
            .set_key_value_metadata(Some(vec![KeyValue::new("asterix.spec".into(), schema.label.clone())]))
            .build();
        let writer = SerializedFileWriter::new(output, Arc::new(schema.parquet()?), Arc::new(properties))?;
        Ok(Self { writer, waiting: Table::new(schema) })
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

fn failure(error: ParquetError) -> Error {
    Error::Output(match error {
        ParquetError::External(cause) => cause.downcast().map_or_else(io::Error::other, |cause| *cause),
        error => io::Error::other(error),
    })
}

/// The file of each category.
struct Files<W: Write>(BTreeMap<u8, File<W>>);

impl<W: Write + Send> Files<W> {
    fn add(
        &mut self,
        tables: &mut BTreeMap<u8, Table>,
        create: &mut impl FnMut(&str) -> io::Result<W>,
    ) -> Result<(), ParquetError> {
        for (category, table) in std::mem::take(tables) {
            let file = match self.0.entry(category) {
                Entry::Occupied(file) => file.into_mut(),
                Entry::Vacant(room) => {
                    room.insert(File::new(create(&format!("cat{category:03}.parquet"))?, &table.schema)?)
                }
            };
            let Table { rows, columns, .. } = &mut file.waiting;
            columns.iter_mut().zip(table.columns).for_each(|(column, more)| column.append(*rows, more));
            *rows += table.rows;
        }
        if self.0.values().map(|file| file.waiting.octets()).sum::<usize>() > BUFFER_OCTETS
            && let Some(file) = self.0.values_mut().max_by_key(|file| file.waiting.octets())
        {
            file.write_row_group()?;
        }
        Ok(())
    }
}
