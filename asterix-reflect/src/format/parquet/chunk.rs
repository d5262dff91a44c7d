//! Encodes one column of a row group.

use std::io::Write;
use std::sync::{Arc, Mutex, PoisonError};

use bytes::Bytes;
use parquet::column::page::{CompressedPage, PageWriteSpec, PageWriter};
use parquet::column::writer::{ColumnCloseResult, ColumnWriter, get_column_writer};
use parquet::data_type::ByteArray;
use parquet::errors::ParquetError;
use parquet::file::metadata::ColumnChunkMetaData;
use parquet::file::properties::WriterPropertiesPtr;
use parquet::file::writer::{SerializedPageWriter, SerializedRowGroupWriter, TrackedWrite};
use parquet::schema::types::ColumnDescPtr;

use crate::format::table::cells::{Cells, Values};

/// A text in a dictionary keeps alive all those that share memory with it, so few do.
const TEXTS_TOGETHER: usize = 64;

/// The levels of a run of null rows.
static NULLS: [i16; 4096] = [0; 4096];

/// Some rows of a column, and the first of them in their group.
#[derive(Clone)]
pub struct Piece {
    pub row: usize,
    pub cells: Cells,
}

/// A whole column of a row group, encoded.
pub struct Chunk(Bytes, ColumnCloseResult);

struct Encoder {
    writer: ColumnWriter<'static>,
    is_list: bool,
    rows: usize,
}

/// The library's writer keeps what it writes to, so the pages are shared with it.
#[derive(Clone)]
struct Pages(Arc<Mutex<TrackedWrite<Vec<u8>>>>);

impl Pages {
    fn with<T>(&self, work: impl FnOnce(&mut TrackedWrite<Vec<u8>>) -> T) -> T {
        work(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner))
    }
}

impl PageWriter for Pages {
    fn write_page(&mut self, page: CompressedPage) -> Result<PageWriteSpec, ParquetError> {
        self.with(|pages| SerializedPageWriter::new(pages).write_page(page))
    }

    fn close(&mut self) -> Result<(), ParquetError> {
        Ok(self.with(TrackedWrite::flush)?)
    }
}

impl Encoder {
    fn add(&mut self, Piece { row, cells }: Piece) -> Result<(), ParquetError> {
        self.pad(row)?;
        // A definition is 0 for a null, 1 for a value or an empty list, and 2 for an entry. A repetition is 0 at the
        // start of a row and 1 for a further entry.
        let rows = cells.runs().next_back().map_or(0, |last| last.end);
        let mut definitions = vec![1; rows];
        cells.gaps().for_each(|gap| definitions[gap].fill(0));
        let mut repetitions = Vec::new();
        if let Some(ends) = &cells.lists {
            (definitions, repetitions) = list_levels(&definitions, ends);
        }
        self.rows += rows;
        self.write(Some(&cells.values), &definitions, &repetitions)
    }

    fn pad(&mut self, rows: usize) -> Result<(), ParquetError> {
        while self.rows < rows {
            let levels = &NULLS[..NULLS.len().min(rows - self.rows)];
            self.rows += levels.len();
            self.write(None, levels, levels)?;
        }
        Ok(())
    }

    fn write(&mut self, values: Option<&Values>, definitions: &[i16], repetitions: &[i16]) -> Result<(), ParquetError> {
        let (definitions, repetitions) = (Some(definitions), self.is_list.then_some(repetitions));
        match &mut self.writer {
            ColumnWriter::Int32ColumnWriter(writer) => {
                let values = if let Some(Values::Int32(values)) = values { &values[..] } else { &[] };
                writer.write_batch(values, definitions, repetitions)
            }
            ColumnWriter::Int64ColumnWriter(writer) => {
                let values = if let Some(Values::Int64(values)) = values { &values[..] } else { &[] };
                writer.write_batch(values, definitions, repetitions)
            }
            ColumnWriter::BoolColumnWriter(writer) => {
                let values = if let Some(Values::Flag(values)) = values { &values[..] } else { &[] };
                writer.write_batch(values, definitions, repetitions)
            }
            ColumnWriter::DoubleColumnWriter(writer) => {
                let values = if let Some(Values::Double(values)) = values { &values[..] } else { &[] };
                writer.write_batch(values, definitions, repetitions)
            }
            ColumnWriter::ByteArrayColumnWriter(writer) => {
                let texts =
                    if let Some(Values::Text(text, ends)) = values { split(text.as_bytes(), ends) } else { vec![] };
                writer.write_batch(&texts, definitions, repetitions)
            }
            _ => unreachable!("the schema has no other type"),
        }
        .map(drop)
    }
}

/// The definitions and repetitions of some rows, from which of them are filled and where their lists end.
fn list_levels(filled: &[i16], ends: &[i32]) -> (Vec<i16>, Vec<i16>) {
    let most = filled.len() + ends.last().map_or(0, |last| *last as usize);
    let (mut definitions, mut repetitions) = (vec![2; most], vec![1; most]);
    let (mut ends, mut start, mut levels) = (ends.iter(), 0, 0);
    for &is_filled in filled {
        let end = if is_filled == 1 { ends.next().copied() } else { None }.unwrap_or(start);
        let entries = (end - std::mem::replace(&mut start, end)) as usize;
        (definitions[levels], repetitions[levels]) = (is_filled + i16::from(entries > 0), 0);
        levels += entries.max(1);
    }
    definitions.truncate(levels);
    repetitions.truncate(levels);
    (definitions, repetitions)
}

fn split(text: &[u8], ends: &[i32]) -> Vec<ByteArray> {
    let (mut texts, mut start) = (Vec::with_capacity(ends.len()), 0);
    for ends in ends.chunks(TEXTS_TOGETHER) {
        let (first, last) = (start, ends[ends.len() - 1] as usize);
        let together = Bytes::copy_from_slice(&text[first..last]);
        let ranges = ends.iter().map(|&end| std::mem::replace(&mut start, end as usize) - first..end as usize - first);
        texts.extend(ranges.map(|range| ByteArray::from(together.slice(range))));
    }
    texts
}

impl Chunk {
    /// A column of so many `rows`, which are null outside the `pieces`.
    pub fn encode(
        column: &ColumnDescPtr,
        properties: &WriterPropertiesPtr,
        pieces: Vec<Piece>,
        rows: usize,
    ) -> Result<Self, ParquetError> {
        let pages = Pages(Arc::new(Mutex::new(TrackedWrite::new(Vec::new()))));
        let writer = get_column_writer(Arc::clone(column), Arc::clone(properties), Box::new(pages.clone()));
        let mut encoder = Encoder { writer, is_list: column.max_rep_level() > 0, rows: 0 };
        pieces.into_iter().try_for_each(|piece| encoder.add(piece))?;
        encoder.pad(rows)?;
        let closed = encoder.writer.close()?;
        Ok(Self(pages.with(|pages| std::mem::take(pages.inner_mut())).into(), closed))
    }

    /// Writes it as `column`, which may be any with the same type and levels as its own.
    pub fn write_as<W: Write + Send>(
        &self,
        column: &ColumnDescPtr,
        group: &mut SerializedRowGroupWriter<'_, W>,
    ) -> Result<(), ParquetError> {
        let Self(pages, closed @ ColumnCloseResult { metadata: own, .. }) = self;
        let mut metadata = ColumnChunkMetaData::builder(Arc::clone(column))
            .set_compression_codec(own.compression_codec())
            .set_encodings_mask(*own.encodings_mask())
            .set_total_compressed_size(own.compressed_size())
            .set_total_uncompressed_size(own.uncompressed_size())
            .set_num_values(own.num_values())
            .set_data_page_offset(own.data_page_offset())
            .set_dictionary_page_offset(own.dictionary_page_offset());
        if let Some(statistics) = own.statistics() {
            metadata = metadata.set_statistics(statistics.clone());
        }
        group.append_column(pages, ColumnCloseResult { metadata: metadata.build()?, ..closed.clone() })
    }
}
