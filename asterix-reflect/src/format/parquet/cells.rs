//! The values of one column, in Parquet's own form: the values that are there, and levels that say where.

use asterix_runtime::support::Value;
use parquet::data_type::{ByteArray, ByteArrayType, DoubleType, Int32Type, Int64Type};
use parquet::errors::ParquetError;
use parquet::file::writer::SerializedColumnWriter;

use crate::format::table::cell_text;

/// The type of a column's values.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Type {
    #[default]
    Int32,
    Int64,
    /// Parquet stores its bits as an `Int64`.
    UInt64,
    Double,
    Text,
    /// Microseconds since 1970.
    Timestamp,
}

/// Rows that are not filled are null. Only the vectors of the column's own type are used.
#[derive(Default)]
pub struct Cells {
    kind: Type,
    is_list: bool,
    /// The rows that have levels.
    rows: usize,
    /// 0 for a null, 1 for a value or an empty list, 2 for an entry.
    definitions: Vec<i16>,
    /// In a list, 0 for the start of a row and 1 for a further entry.
    repetitions: Vec<i16>,
    int32: Vec<i32>,
    int64: Vec<i64>,
    doubles: Vec<f64>,
    text: Vec<u8>,
    text_lengths: Vec<u32>,
}

impl Cells {
    pub fn new(kind: Type, is_list: bool) -> Self {
        Self { kind, is_list, ..Self::default() }
    }

    /// Fills a row that is past all filled so far. A column that is not a list takes the first value.
    pub fn set(&mut self, row: usize, values: &[&Value<'_>]) {
        self.pad(row);
        self.rows += 1;
        let values = if self.is_list { values } else { &values[..values.len().min(1)] };
        let level = i16::from(self.is_list) + i16::from(!values.is_empty());
        self.definitions.resize(self.definitions.len() + values.len().max(1), level);
        if self.is_list {
            self.repetitions.push(0);
            self.repetitions.resize(self.definitions.len(), 1);
        }
        for value in values {
            let integer = match value {
                Value::Integer(number) | Value::Unlisted(number) => *number,
                Value::Wide(number) => number.cast_signed(),
                _ => 0,
            };
            match self.kind {
                Type::Int32 => self.int32.push(integer as i32),
                Type::Int64 | Type::UInt64 | Type::Timestamp => self.int64.push(integer),
                Type::Double => self.doubles.push(value.number().unwrap_or(f64::NAN)),
                Type::Text => {
                    let text = cell_text(value);
                    self.text.extend_from_slice(text.as_bytes());
                    self.text_lengths.push(text.len() as u32);
                }
            }
        }
    }

    /// Adds the rows of `more` from `row` on.
    pub fn append(&mut self, row: usize, more: Self) {
        if more.rows > 0 {
            self.pad(row);
            self.rows += more.rows;
            self.definitions.extend(more.definitions);
            self.repetitions.extend(more.repetitions);
            self.int32.extend(more.int32);
            self.int64.extend(more.int64);
            self.doubles.extend(more.doubles);
            self.text.extend(more.text);
            self.text_lengths.extend(more.text_lengths);
        }
    }

    fn pad(&mut self, rows: usize) {
        self.definitions.resize(self.definitions.len() + rows - self.rows, 0);
        if self.is_list {
            self.repetitions.resize(self.definitions.len(), 0);
        }
        self.rows = rows;
    }

    /// The memory that it takes.
    pub fn octets(&self) -> usize {
        2 * (self.definitions.len() + self.repetitions.len())
            + 4 * (self.int32.len() + self.text_lengths.len())
            + 8 * (self.int64.len() + self.doubles.len())
            + self.text.len()
    }

    /// Writes a column of so many rows.
    pub fn write(mut self, rows: usize, column: &mut SerializedColumnWriter<'_>) -> Result<(), ParquetError> {
        self.pad(rows);
        let definitions: Option<&[i16]> = Some(&self.definitions);
        let repetitions: Option<&[i16]> = self.is_list.then_some(&self.repetitions);
        match self.kind {
            Type::Int32 => column.typed::<Int32Type>().write_batch(&self.int32, definitions, repetitions),
            Type::Int64 | Type::UInt64 | Type::Timestamp => {
                column.typed::<Int64Type>().write_batch(&self.int64, definitions, repetitions)
            }
            Type::Double => column.typed::<DoubleType>().write_batch(&self.doubles, definitions, repetitions),
            Type::Text => {
                let all: ByteArray = self.text.into();
                let mut start: usize = 0;
                let texts: Vec<ByteArray> = (self.text_lengths.iter().map(|length| *length as usize))
                    .map(|length| {
                        start += length;
                        all.slice(start - length, length)
                    })
                    .collect();
                column.typed::<ByteArrayType>().write_batch(&texts, definitions, repetitions)
            }
        }
        .map(drop)
    }
}
