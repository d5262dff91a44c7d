//! The target table as one Parquet file.

use std::io::Write;
use std::sync::Arc;

use parquet::basic::Compression;
use parquet::data_type::{BoolType, ByteArray, ByteArrayType, DoubleType, Int64Type};
use parquet::errors::ParquetError;
use parquet::file::metadata::KeyValue;
use parquet::file::properties::{EnabledStatistics, WriterProperties};
use parquet::file::writer::{SerializedColumnWriter, SerializedFileWriter};
use parquet::schema::parser::parse_message_type;

use super::{Cell, Column, Row, Targets};
use crate::format::parquet::failure;
use crate::{Error, Event, Notice, Totals};

const ROWS_IN_A_GROUP: usize = 65_536;

impl Targets {
    /// Reads to the end, and writes a Parquet file. Its metadata gives the columns' units as JSON, under `asterix.units`.
    pub fn write_parquet(mut self, out: impl Write + Send, mut notify: impl FnMut(Notice)) -> Result<Totals, Error> {
        let mut writer = writer(&self.columns, out).map_err(failure)?;
        let mut columns: Vec<Values> = self.columns.iter().copied().map(Values::new).collect();
        while let Some(event) = self.next_event() {
            match event? {
                Event::Data(row) => columns.iter_mut().for_each(|values| values.add(row)),
                Event::Notice(notice) => notify(notice),
                Event::Idle => {}
            }
            if columns[0].levels.len() == ROWS_IN_A_GROUP {
                write_group(&mut columns, &mut writer).map_err(failure)?;
            }
        }
        write_group(&mut columns, &mut writer).map_err(failure)?;
        writer.into_inner().map_err(failure)?.flush().map_err(Error::Output)?;
        Ok(self.totals().clone())
    }
}

fn writer<W: Write + Send>(columns: &[Column], out: W) -> Result<SerializedFileWriter<W>, ParquetError> {
    let mut properties = WriterProperties::builder()
        .set_compression(Compression::SNAPPY)
        .set_statistics_enabled(EnabledStatistics::Chunk)
        // Indexes of pages would stay in memory until the file ends.
        .set_offset_index_disabled(true);
    let (mut fields, mut units) = (String::new(), serde_json::Map::new());
    for column @ Column { name, unit, .. } in columns {
        let cell = column.value(&Row::default());
        fields += &match cell {
            Cell::Timestamp(_) => format!("optional int64 {name} (TIMESTAMP(MICROS,true));"),
            Cell::Integer(_) => format!("optional int64 {name};"),
            Cell::Number(_) => format!("optional double {name};"),
            Cell::Text(_) => format!("optional binary {name} (STRING);"),
            Cell::Flag(_) => format!("optional boolean {name};"),
        };
        // Measurements seldom repeat, so a dictionary of them costs time and saves nothing.
        let repeats = matches!(cell, Cell::Integer(_) | Cell::Text(_));
        properties = properties.set_column_dictionary_enabled((*name).into(), repeats);
        units.extend((!unit.is_empty()).then(|| ((*name).to_owned(), (*unit).into())));
    }
    let units = KeyValue::new("asterix.units".into(), serde_json::Value::from(units).to_string());
    let schema = parse_message_type(&format!("message target {{ {fields} }}"))?;
    SerializedFileWriter::new(
        out,
        Arc::new(schema),
        Arc::new(properties.set_key_value_metadata(Some(vec![units])).build()),
    )
}

fn write_group<W: Write + Send>(
    columns: &mut [Values],
    writer: &mut SerializedFileWriter<W>,
) -> Result<(), ParquetError> {
    if columns[0].levels.is_empty() {
        return Ok(());
    }
    let mut group = writer.next_row_group()?;
    for values in columns {
        let Some(mut column) = group.next_column()? else { break };
        std::mem::replace(values, Values::new(values.column)).write(&mut column)?;
        column.close()?;
    }
    group.close().map(drop)
}

/// The values of a column that are there, and for each row whether it has one. Only the vectors of its type are used.
struct Values {
    column: Column,
    levels: Vec<i16>,
    integers: Vec<i64>,
    numbers: Vec<f64>,
    flags: Vec<bool>,
    /// In UTF-8, with the end of each value among the integers.
    text: String,
}

impl Values {
    fn new(column: Column) -> Self {
        let (levels, integers, numbers, flags, text) = Default::default();
        Self { column, levels, integers, numbers, flags, text }
    }

    #[inline]
    fn add(&mut self, row: &Row) {
        let added = match self.column.value(row) {
            Cell::Timestamp(time) => time.map(|time| self.integers.push(time.as_micros() as i64)),
            Cell::Integer(number) => number.map(|number| self.integers.push(number.into())),
            Cell::Number(number) => number.map(|number| self.numbers.push(number)),
            Cell::Flag(flag) => flag.map(|flag| self.flags.push(flag)),
            Cell::Text(text) => text.map(|text| {
                self.text.extend(crate::words::latin1(&text));
                self.integers.push(self.text.len() as i64);
            }),
        };
        self.levels.push(added.is_some().into());
    }

    fn write(self, writer: &mut SerializedColumnWriter<'_>) -> Result<usize, ParquetError> {
        let levels = Some(&self.levels[..]);
        match self.column.value(&Row::default()) {
            Cell::Timestamp(_) | Cell::Integer(_) => {
                writer.typed::<Int64Type>().write_batch(&self.integers, levels, None)
            }
            Cell::Number(_) => writer.typed::<DoubleType>().write_batch(&self.numbers, levels, None),
            Cell::Flag(_) => writer.typed::<BoolType>().write_batch(&self.flags, levels, None),
            Cell::Text(_) => {
                let all = ByteArray::from(self.text.into_bytes());
                let starts = [0].into_iter().chain(self.integers.iter().copied());
                let texts =
                    starts.zip(&self.integers).map(|(start, end)| all.slice(start as usize, (end - start) as usize));
                writer.typed::<ByteArrayType>().write_batch(&texts.collect::<Vec<ByteArray>>(), levels, None)
            }
        }
    }
}
