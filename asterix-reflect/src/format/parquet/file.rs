//! One Parquet file. Rows are held until they make a large group, whose columns are then encoded on all cores.
//!
//! The library's writer of a column takes some 100 KB however few its values, so only one for each core lives at a time.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::io::Write;
use std::mem::take;
use std::sync::Arc;

use parquet::basic::Compression;
use parquet::errors::ParquetError;
use parquet::file::metadata::{FileMetaData, KeyValue};
use parquet::file::properties::{EnabledStatistics, WriterProperties, WriterPropertiesPtr};
use parquet::file::writer::{SerializedRowGroupWriter, TrackedWrite};
use parquet::schema::parser::parse_message_type;
use parquet::schema::types::{SchemaDescPtr, SchemaDescriptor};

use super::chunk::{Chunk, Piece};
use super::footer::{Footer, MAGIC};
use crate::format::table::cells::Type;
use crate::format::table::schema::{Schema, Typed};
use crate::format::table::typed::Table;
use crate::run::on_all_cores;

const PAGE_ROWS: usize = 4096;
const DICTIONARY_OCTETS: usize = 64 << 10;
/// Rows are held in pieces of this size, since a vector that grows can take twice what it holds.
const PIECE_OCTETS: usize = 512 << 10;
/// The memory that the pieces of all files may take.
const HELD_OCTETS: usize = 16 << 20;

pub struct File<W: Write> {
    /// The latest rows, which are in no piece yet.
    pub waiting: Table,
    output: TrackedWrite<W>,
    schema: SchemaDescPtr,
    properties: WriterPropertiesPtr,
    /// For each column of the next row group, the pieces that have values.
    pieces: Vec<Vec<Piece>>,
    /// The rows and the memory of those pieces.
    rows: usize,
    octets: usize,
    /// The row groups of other files since its own last one.
    turns_waited: usize,
    footer: Footer,
}

/// Writes a row group of one of these files, if their rows take too much memory together.
pub fn make_room<W: Write + Send>(files: &mut [File<W>]) -> Result<(), ParquetError> {
    files.iter_mut().filter(|file| file.waiting.octets() > PIECE_OCTETS).for_each(File::cut_piece);
    if files.iter().map(|file| file.octets).sum::<usize>() <= HELD_OCTETS {
        return Ok(());
    }
    // By size alone, rare categories would come to hold most of the memory, and the busy ones get small groups.
    files.iter_mut().for_each(|file| file.turns_waited += 1);
    files
        .iter_mut()
        .max_by_key(|file| file.octets.saturating_mul(file.turns_waited))
        .map_or(Ok(()), File::write_row_group)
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
        let (waiting, pieces) = (Table::new(columns), vec![Vec::new(); columns.columns.len()]);
        Ok(Self { waiting, output, schema, properties, pieces, rows: 0, octets: 0, turns_waited: 0, footer })
    }

    /// Moves the waiting rows to the next row group.
    fn cut_piece(&mut self) {
        for (cells, pieces) in self.waiting.columns.iter_mut().zip(&mut self.pieces) {
            if !cells.is_empty() {
                self.octets += size_of::<Piece>() + cells.octets();
                pieces.push(Piece { row: self.rows, cells: cells.clone() });
            }
            cells.clear();
        }
        self.rows += take(&mut self.waiting.rows);
    }

    /// Writes all rows so far.
    fn write_row_group(&mut self) -> Result<(), ParquetError> {
        self.cut_piece();
        let rows = take(&mut self.rows);
        (self.octets, self.turns_waited) = (0, 0);
        if rows == 0 {
            return Ok(());
        }
        let (columns, properties) = (self.schema.columns(), &self.properties);
        let mut chunks = Vec::from_iter(columns.iter().map(|_| None));
        let all = self.pieces.iter_mut().map(take).zip(&mut chunks).zip(columns);
        let mut filled = Vec::from_iter(all.filter(|((pieces, _), _)| !pieces.is_empty()));
        filled.sort_by_cached_key(|((pieces, _), _)| {
            Reverse(pieces.iter().map(|piece| piece.cells.octets()).sum::<usize>())
        });
        on_all_cores(filled, |((pieces, chunk), column)| {
            Chunk::encode(column, properties, pieces, rows).map(|encoded| *chunk = Some(Box::new(encoded)))
        })?;
        let (schema, number) = (Arc::clone(&self.schema), self.footer.next_group().try_into()?);
        let mut group = SerializedRowGroupWriter::new(schema, Arc::clone(properties), &mut self.output, number, None);
        // Most columns are all null, and those of one type are encoded alike.
        let mut nulls = HashMap::new();
        for (chunk, column) in chunks.into_iter().zip(columns) {
            match (chunk, nulls.entry((column.physical_type() as u8, column.max_rep_level()))) {
                (Some(chunk), _) => chunk.write_as(column, &mut group)?,
                (None, Entry::Vacant(room)) => {
                    room.insert(Chunk::encode(column, properties, Vec::new(), rows)?).write_as(column, &mut group)?;
                }
                (None, Entry::Occupied(chunk)) => chunk.get().write_as(column, &mut group)?,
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codec::{Decimal, Leaf};
    use crate::format::table::schema::Holds;
    use crate::format::table::{Cell, Row};

    const ROW_OCTETS: usize = 40_000;
    const COLUMNS: usize = 40;

    fn add_rows(file: &mut File<Vec<u8>>, rows: usize) {
        for _ in 0..rows {
            let cell = Cell::Leaf(Leaf::Text(&[b'a'; ROW_OCTETS / COLUMNS]), &Decimal::NONE);
            (0..COLUMNS).for_each(|column| file.waiting.set(column, cell));
            file.waiting.rows += 1;
        }
    }

    #[test]
    fn a_busy_file_keeps_large_groups_among_many_rare_ones() {
        let column = |number| Typed { name: format!("c{number}"), holds: Holds::single(Type::Text, "") };
        let schema = Arc::new(Schema { columns: (0..COLUMNS).map(column).collect() });
        let mut files = [(); 13].map(|()| File::new(Vec::new(), &schema, ("", String::new()), &[]).unwrap());
        for _ in 0..100 {
            add_rows(&mut files[0], 40);
            files[1..].iter_mut().for_each(|file| add_rows(file, 1));
            make_room(&mut files).unwrap();
            assert!(files.iter().map(|file| file.octets).sum::<usize>() < HELD_OCTETS + 13 * PIECE_OCTETS);
        }
        let mean_group = 100 * 40 * ROW_OCTETS / files[0].footer.next_group() as usize;
        assert!(mean_group > HELD_OCTETS / 3, "{mean_group}");
    }
}
