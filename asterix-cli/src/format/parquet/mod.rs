//! Writes a typed Parquet file for each category.

mod cells;
mod schema;

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use asterix_runtime::DecodeError;
use parquet::basic::Compression;
use parquet::errors::ParquetError;
use parquet::file::metadata::KeyValue;
use parquet::file::properties::{EnabledStatistics, WriterProperties};
use parquet::file::writer::SerializedFileWriter;

use crate::codec::Codec;
use crate::failure::Failure;
use crate::output::{Output, Timing};
use crate::run::{Collector, Job, Task};
use crate::select::Selection;
use cells::Cells;
use schema::Schema;

/// The memory that rows of all categories may take before the largest share is written as a row group.
const BUFFER_OCTETS: usize = 16 << 20;

/// Turns records into rows.
pub struct Tables<'a> {
    selection: &'a Selection,
    schemas: Vec<OnceLock<Arc<Schema>>>,
}

/// Rows of one category.
pub struct Table {
    schema: Arc<Schema>,
    rows: usize,
    columns: Vec<Cells>,
}

impl<'a> Tables<'a> {
    /// For these records and fields.
    pub fn new(selection: &'a Selection) -> Self {
        Self { selection, schemas: (0..=u8::MAX).map(|_| OnceLock::new()).collect() }
    }

    fn empty_table(&self, codec: &Codec) -> Table {
        let schema = &self.schemas[usize::from(codec.header().category)];
        Table::new(schema.get_or_init(|| Arc::new(Schema::new(codec, self.selection))))
    }
}

impl Job for Tables<'_> {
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
struct File {
    path: PathBuf,
    writer: SerializedFileWriter<Output>,
    waiting: Table,
}

impl File {
    fn create(path: PathBuf, schema: &Arc<Schema>, inputs: &[PathBuf]) -> Result<Self, Failure> {
        let output = Output::open(Some(&path), inputs, Timing::AtEnd)?;
        // Indexes of pages would stay in memory until the file ends.
        let properties = WriterProperties::builder()
            .set_compression(Compression::SNAPPY)
            .set_statistics_enabled(EnabledStatistics::Chunk)
            .set_offset_index_disabled(true)
            .set_key_value_metadata(Some(vec![KeyValue::new("asterix.spec".into(), schema.label.clone())]))
            .build();
        let writer = (schema.parquet())
            .and_then(|root| SerializedFileWriter::new(output, Arc::new(root), Arc::new(properties)))
            .map_err(|error| failure(&path, error))?;
        Ok(Self { path, writer, waiting: Table::new(schema) })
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

fn failure(path: &Path, error: ParquetError) -> Failure {
    let name = format!("cannot write {}", path.display());
    if let ParquetError::External(cause) = error { Failure::io(name, cause) } else { Failure::io(name, error) }
}

/// The folder that the files go to.
pub struct Folder<'a> {
    path: &'a Path,
    inputs: &'a [PathBuf],
    files: BTreeMap<u8, File>,
}

impl<'a> Folder<'a> {
    /// Makes the folder if it is not there. No file in it may be one of the `inputs`.
    pub fn open(path: &'a Path, inputs: &'a [PathBuf]) -> Result<Self, Failure> {
        fs::create_dir_all(path)
            .map_err(|error| Failure::io(format!("cannot use {} as the folder for Parquet", path.display()), error))?;
        Ok(Self { path, inputs, files: BTreeMap::new() })
    }

    /// Ends the files, and then puts them in their places.
    pub fn finish(self) -> Result<(), Failure> {
        let end = |mut file: File| {
            let written = file.write_row_group().and_then(|()| file.writer.into_inner());
            let mut output = written.map_err(|error| failure(&file.path, error))?;
            output.push_out().map(|()| output)
        };
        let outputs: Vec<Output> = self.files.into_values().map(end).collect::<Result<_, Failure>>()?;
        outputs.into_iter().try_for_each(Output::finish)
    }
}

impl Collector<BTreeMap<u8, Table>> for Folder<'_> {
    fn collect(&mut self, _: &str, tables: &mut BTreeMap<u8, Table>) -> Result<(), Failure> {
        for (category, table) in std::mem::take(tables) {
            let file = match self.files.entry(category) {
                Entry::Occupied(file) => file.into_mut(),
                Entry::Vacant(room) => {
                    let path = self.path.join(format!("cat{category:03}.parquet"));
                    room.insert(File::create(path, &table.schema, self.inputs)?)
                }
            };
            let Table { rows, columns, .. } = &mut file.waiting;
            columns.iter_mut().zip(table.columns).for_each(|(column, more)| column.append(*rows, more));
            *rows += table.rows;
        }
        if self.files.values().map(|file| file.waiting.octets()).sum::<usize>() > BUFFER_OCTETS
            && let Some(file) = self.files.values_mut().max_by_key(|file| file.waiting.octets())
        {
            file.write_row_group().map_err(|error| failure(&file.path, error))?;
        }
        Ok(())
    }
}
