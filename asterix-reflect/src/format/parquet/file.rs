//! One Parquet file. Rows wait in a table, are encoded column by column on all cores, and are written in large groups.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::io::Write;
use std::sync::Arc;

use parquet::basic::Compression;
use parquet::errors::ParquetError;
use parquet::file::metadata::KeyValue;
use parquet::file::properties::{EnabledStatistics, WriterProperties};
use parquet::file::writer::SerializedFileWriter;
use parquet::schema::parser::parse_message_type;

use super::chunk::Chunk;
use crate::format::table::cells::{Cells, Type};
use crate::format::table::schema::{Schema, Typed};
use crate::format::table::typed::Table;
use crate::run::on_all_cores;
use crate::specs::Edition;

/// Each column holds a page and a dictionary while it is encoded, so these bound the memory.
const PAGE_ROWS: usize = 4096;
const DICTIONARY_OCTETS: usize = 64 << 10;

pub struct File<W: Write> {
    pub edition: Edition,
    /// The rows that are not encoded yet.
    pub waiting: Table,
    writer: SerializedFileWriter<W>,
    /// The columns of the next row group that have values.
    chunks: Vec<Option<Box<Chunk>>>,
    /// The rows of that group.
    rows: usize,
}

impl<W: Write + Send> File<W> {
    pub fn new(output: W, edition: &Edition, schema: &Arc<Schema>) -> Result<Self, ParquetError> {
        // Indexes of pages would stay in memory until the file ends.
        let properties = WriterProperties::builder()
            .set_compression(Compression::SNAPPY)
            .set_statistics_enabled(EnabledStatistics::Chunk)
            .set_offset_index_disabled(true)
            .set_data_page_row_count_limit(PAGE_ROWS)
            .set_dictionary_page_size_limit(DICTIONARY_OCTETS)
            .set_key_value_metadata(Some(vec![KeyValue::new("asterix.spec".into(), edition.to_string())]))
            .build();
        let declarations = String::from_iter(schema.columns.iter().map(declaration));
        let message = parse_message_type(&format!("message record {{ {declarations} }}"))?;
        let writer = SerializedFileWriter::new(output, Arc::new(message), Arc::new(properties))?;
        let chunks = schema.columns.iter().map(|_| None).collect();
        Ok(Self { edition: edition.clone(), waiting: Table::new(schema), writer, chunks, rows: 0 })
    }

    /// Roughly the memory that the next row group takes so far.
    pub fn encoded_octets(&self) -> usize {
        self.chunks.iter().flatten().map(|chunk| chunk.octets()).sum()
    }

    /// The columns of that group that have values.
    pub fn open_columns(&self) -> usize {
        self.chunks.iter().flatten().count()
    }

    /// Moves the waiting rows to the next row group.
    pub fn encode(&mut self) -> Result<(), ParquetError> {
        let (columns, properties) = (self.writer.schema_descr().columns(), self.writer.properties());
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
    pub fn write_row_group(&mut self) -> Result<(), ParquetError> {
        self.encode()?;
        let rows = std::mem::take(&mut self.rows);
        if rows == 0 {
            return Ok(());
        }
        let (columns, properties) =
            (self.writer.schema_descr().columns().to_vec(), Arc::clone(self.writer.properties()));
        let mut group = self.writer.next_row_group()?;
        // Most columns are all null, and those of one type are encoded alike.
        let mut nulls = HashMap::new();
        for (chunk, column) in self.chunks.iter_mut().zip(columns) {
            match (chunk.take(), nulls.entry((column.physical_type() as u8, column.max_rep_level()))) {
                (Some(chunk), _) => chunk.finish(rows)?.write_as(column, &mut group)?,
                (None, Entry::Vacant(room)) => {
                    let encoded = Chunk::new(Arc::clone(&column), &properties).finish(rows)?;
                    room.insert(encoded).write_as(column, &mut group)?;
                }
                (None, Entry::Occupied(encoded)) => encoded.get().write_as(column, &mut group)?,
            }
        }
        group.close().map(drop)
    }

    pub fn finish(mut self) -> Result<W, ParquetError> {
        self.write_row_group()?;
        let mut output = self.writer.into_inner()?;
        output.flush()?;
        Ok(output)
    }
}

fn declaration(Typed { name, holds }: &Typed) -> String {
    let (physical, logical) = match holds.kind {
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
