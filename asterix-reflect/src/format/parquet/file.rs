//! One Parquet file. Rows wait in a table, are encoded column by column on all cores, and are written in large groups.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::io::Write;
use std::sync::Arc;

use parquet::basic::Compression;
use parquet::errors::ParquetError;
use parquet::file::metadata::{FileMetaData, KeyValue};
use parquet::file::properties::{EnabledStatistics, WriterProperties, WriterPropertiesPtr};
use parquet::file::writer::{SerializedRowGroupWriter, TrackedWrite};
use parquet::schema::parser::parse_message_type;
use parquet::schema::types::{SchemaDescPtr, SchemaDescriptor};

use super::chunk::Chunk;
use super::footer::{Footer, MAGIC};
use crate::format::table::cells::{Cells, Type};
use crate::format::table::schema::{Schema, Typed};
use crate::format::table::typed::Table;
use crate::run::on_all_cores;

/// Each column holds a page and a dictionary while it is encoded, so these bound the memory.
const PAGE_ROWS: usize = 4096;
const DICTIONARY_OCTETS: usize = 64 << 10;
/// The memory that the rows of all files may take before the largest share is encoded.
const WAITING_OCTETS: usize = 2 << 20;
/// The same for encoded rows, before the largest share is written as a row group.
const ENCODED_OCTETS: usize = 10 << 20;
/// The same for the columns that are being encoded, each of which takes some 100 KB however few its values.
const OPEN_COLUMNS: usize = 320;

pub struct File<W: Write> {
    /// The rows that are not encoded yet.
    pub waiting: Table,
    output: TrackedWrite<W>,
    schema: SchemaDescPtr,
    properties: WriterPropertiesPtr,
    /// The columns of the next row group that have values.
    chunks: Vec<Option<Box<Chunk>>>,
    /// The rows of that group.
    rows: usize,
    footer: Footer,
}

/// Encodes and writes some of the rows that wait in these files, if they take too much memory together.
pub fn make_room<W: Write + Send>(files: &mut [File<W>]) -> Result<(), ParquetError> {
    let Some(file) = largest_beyond(files, WAITING_OCTETS, |file| file.waiting.octets()) else { return Ok(()) };
    file.encode()?;
    largest_beyond(files, ENCODED_OCTETS, File::encoded_octets).map_or(Ok(()), File::write_row_group)?;
    largest_beyond(files, OPEN_COLUMNS, File::open_columns).map_or(Ok(()), File::write_row_group)
}

/// The file with the greatest `size`, if all together have more than `limit`.
fn largest_beyond<W: Write>(files: &mut [File<W>], limit: usize, size: fn(&File<W>) -> usize) -> Option<&mut File<W>> {
    let is_beyond = files.iter().map(size).sum::<usize>() > limit;
    files.iter_mut().filter(|_| is_beyond).max_by_key(|file| size(file))
}

impl<W: Write + Send> File<W> {
    /// Its metadata has one `note`. Columns of the types in `plain` get no dictionary.
    pub fn new(output: W, columns: &Arc<Schema>, note: (&str, String), plain: &[Type]) -> Result<Self, ParquetError> {
        let mut properties = WriterProperties::builder()
            .set_compression(Compression::SNAPPY)
            .set_statistics_enabled(EnabledStatistics::Chunk)
            .set_offset_index_disabled(true)
            .set_write_batch_size(PAGE_ROWS)
            .set_data_page_row_count_limit(PAGE_ROWS)
            .set_dictionary_page_size_limit(DICTIONARY_OCTETS);
        for column in columns.columns.iter().filter(|column| plain.contains(&column.holds.kind)) {
            properties = properties.set_column_dictionary_enabled(column.name.as_str().into(), false);
        }
        let declarations = String::from_iter(columns.columns.iter().map(declaration));
        let message = parse_message_type(&format!("message record {{ {declarations} }}"))?;
        let (schema, properties) = (Arc::new(SchemaDescriptor::new(Arc::new(message))), Arc::new(properties.build()));
        let (version, author) = (properties.writer_version().as_num(), Some(properties.created_by().into()));
        let notes = Some(vec![KeyValue::new(note.0.into(), note.1)]);
        let footer = Footer::new(FileMetaData::new(version, 0, author, notes, Arc::clone(&schema), None));
        let mut output = TrackedWrite::new(output);
        output.write_all(MAGIC)?;
        let chunks = columns.columns.iter().map(|_| None).collect();
        Ok(Self { waiting: Table::new(columns), output, schema, properties, chunks, rows: 0, footer })
    }

    /// Roughly the memory that the next row group takes so far.
    fn encoded_octets(&self) -> usize {
        self.chunks.iter().flatten().map(|chunk| chunk.octets()).sum()
    }

    /// The columns of that group that have values.
    fn open_columns(&self) -> usize {
        self.chunks.iter().flatten().count()
    }

    /// Moves the waiting rows to the next row group.
    fn encode(&mut self) -> Result<(), ParquetError> {
        let (columns, properties) = (self.schema.columns(), &self.properties);
        let all = self.waiting.columns.iter_mut().zip(&mut self.chunks).zip(columns);
        let mut filled = Vec::from_iter(all.filter(|((cells, _), _)| !cells.is_empty()));
        filled.sort_by_key(|((cells, _), _)| std::cmp::Reverse(cells.octets()));
        let row = self.rows;
        on_all_cores(filled, |((cells, chunk), column)| {
            chunk.get_or_insert_with(|| Box::new(Chunk::new(Arc::clone(column), properties))).add(row, cells)
        })?;
        self.waiting.columns.iter_mut().for_each(Cells::clear);
        self.rows += std::mem::take(&mut self.waiting.rows);
        Ok(())
    }

    /// Writes all rows so far.
    fn write_row_group(&mut self) -> Result<(), ParquetError> {
        self.encode()?;
        let rows = std::mem::take(&mut self.rows);
        if rows == 0 {
            return Ok(());
        }
        let (columns, properties) = (self.schema.columns().to_vec(), &self.properties);
        let (schema, number) = (Arc::clone(&self.schema), self.footer.next_group().try_into()?);
        let mut group = SerializedRowGroupWriter::new(schema, Arc::clone(properties), &mut self.output, number, None);
        // Most columns are all null, and those of one type are encoded alike.
        let mut nulls = HashMap::new();
        for (chunk, column) in self.chunks.iter_mut().zip(columns) {
            match (chunk.take(), nulls.entry((column.physical_type() as u8, column.max_rep_level()))) {
                (Some(chunk), _) => chunk.finish(rows)?.write_as(column, &mut group)?,
                (None, Entry::Vacant(room)) => {
                    let encoded = Chunk::new(Arc::clone(&column), properties).finish(rows)?;
                    room.insert(encoded).write_as(column, &mut group)?;
                }
                (None, Entry::Occupied(encoded)) => encoded.get().write_as(column, &mut group)?,
            }
        }
        self.footer.add(Arc::unwrap_or_clone(group.close()?))
    }

    pub fn finish(mut self) -> Result<W, ParquetError> {
        self.write_row_group()?;
        self.footer.write_to(&mut self.output)?;
        let mut output = self.output.into_inner()?;
        output.flush()?;
        Ok(output)
    }
}

fn declaration(Typed { name, holds }: &Typed) -> String {
    let (physical, logical) = match holds.kind {
        Type::Flag => ("boolean", ""),
        Type::Int32 => ("int32", ""),
        Type::Int64 => ("int64", ""),
        Type::UInt64 => ("int64", "(INTEGER(64,false))"),
        Type::Double => ("double", ""),
        Type::Text => ("binary", "(STRING)"),
        Type::Timestamp => ("int64", "(TIMESTAMP(MICROS,true))"),
    };
    if holds.is_list {
        format!("optional group {name} (LIST) {{ repeated group list {{ required {physical} element {logical}; }} }}")
    } else {
        format!("optional {physical} {name} {logical};")
    }
}
