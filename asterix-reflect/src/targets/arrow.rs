//! The target table as a stream of Arrow record batches.

use std::collections::HashMap;
use std::sync::Arc;

use arrow_array::builder::{
    ArrayBuilder, BooleanBuilder, Float64Builder, Int64Builder, StringBuilder, TimestampMicrosecondBuilder,
};
use arrow_array::{ArrayRef, RecordBatch};
use arrow_schema::{Field, Schema, SchemaRef};

use super::{Cell, Column, Row, Targets};
use crate::{Error, Event};

const BATCH_ROWS: usize = 1 << 15;

/// The target table in batches of rows, with the notices among them. The metadata of a quantity's field has its `unit`.
#[derive(Debug)]
#[must_use]
pub struct Batches {
    targets: Targets,
    schema: SchemaRef,
    builders: Vec<Builder>,
    rows: usize,
    /// The pause or the error that ended the last batch.
    waiting: Option<Result<Event<RecordBatch>, Error>>,
}

impl Targets {
    /// Gives the rows as Arrow record batches.
    ///
    /// ```
    /// use asterix_reflect::{Event, Reader, Selection, Source, Specs};
    ///
    /// let reader = Reader::new(&Specs::bundled(), [Source::bytes("plot", [48, 0, 8, 0x88, 1, 2, 0x0F, 0xC0])])?;
    /// for event in reader.targets(Selection::all())?.batches() {
    ///     if let Event::Data(batch) = event? {
    ///         assert_eq!((batch["squawk"].null_count(), batch["altitude"].null_count()), (0, 1));
    ///     }
    /// }
    /// # Ok::<(), asterix_reflect::Error>(())
    /// ```
    pub fn batches(self) -> Batches {
        let mut builders = Vec::from_iter(self.columns().iter().map(Builder::for_column));
        let fields = self.columns().iter().zip(&mut builders).map(|(column, builder)| {
            let unit = (!column.unit.is_empty()).then(|| ("unit".to_owned(), column.unit.to_owned()));
            let kind = builder.finish().data_type().clone();
            Field::new(column.name, kind, true).with_metadata(HashMap::<_, _>::from_iter(unit))
        });
        let schema = Arc::new(Schema::new(Vec::from_iter(fields)));
        Batches { targets: self, schema, builders, rows: 0, waiting: None }
    }
}

impl Batches {
    /// The schema of every batch.
    pub fn schema(&self) -> SchemaRef {
        Arc::clone(&self.schema)
    }

    fn end_batch(&mut self) -> Option<Result<Event<RecordBatch>, Error>> {
        (std::mem::take(&mut self.rows) > 0).then(|| {
            let arrays = Vec::from_iter(self.builders.iter_mut().map(Builder::finish));
            Ok(Event::Data(RecordBatch::try_new(self.schema(), arrays).expect("the arrays follow the schema")))
        })
    }
}

/// A notice may come before the batch that holds the rows ahead of it.
impl Iterator for Batches {
    type Item = Result<Event<RecordBatch>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.waiting.is_none() && self.rows < BATCH_ROWS {
            match self.targets.next() {
                Some(Ok(Event::Data(row))) => {
                    let columns = self.builders.iter_mut().zip(self.targets.columns());
                    columns.for_each(|(builder, column)| builder.push(column.value(&row)));
                    self.rows += 1;
                }
                Some(Ok(Event::Notice(notice))) => return Some(Ok(Event::Notice(notice))),
                Some(Ok(Event::Idle)) => self.waiting = Some(Ok(Event::Idle)),
                Some(Err(error)) => self.waiting = Some(Err(error)),
                None => break,
            }
        }
        self.end_batch().or_else(|| self.waiting.take())
    }
}

#[derive(Debug)]
enum Builder {
    Timestamp(TimestampMicrosecondBuilder),
    Integer(Int64Builder),
    Number(Float64Builder),
    Text(StringBuilder),
    Flag(BooleanBuilder),
}

impl Builder {
    fn for_column(column: &Column) -> Self {
        match column.value(&Row::default()) {
            Cell::Timestamp(_) => Self::Timestamp(TimestampMicrosecondBuilder::new().with_timezone("UTC")),
            Cell::Integer(_) => Self::Integer(Int64Builder::new()),
            Cell::Number(_) => Self::Number(Float64Builder::new()),
            Cell::Text(_) => Self::Text(StringBuilder::new()),
            Cell::Flag(_) => Self::Flag(BooleanBuilder::new()),
        }
    }

    #[inline]
    fn push(&mut self, cell: Cell) {
        match (self, cell) {
            (Self::Timestamp(values), Cell::Timestamp(time)) => {
                values.append_option(time.and_then(|time| time.as_micros().try_into().ok()));
            }
            (Self::Integer(values), Cell::Integer(number)) => values.append_option(number.map(i64::from)),
            (Self::Number(values), Cell::Number(number)) => values.append_option(number),
            (Self::Text(values), Cell::Text(None)) => values.append_null(),
            (Self::Text(values), Cell::Text(Some(text))) => match text.as_str() {
                Some(ascii) => values.append_value(ascii),
                None => values.append_value(String::from_iter(crate::words::latin1(&text))),
            },
            (Self::Flag(values), Cell::Flag(flag)) => values.append_option(flag),
            _ => unreachable!("a column always has the same variant"),
        }
    }

    fn finish(&mut self) -> ArrayRef {
        match self {
            Self::Timestamp(values) => ArrayBuilder::finish(values),
            Self::Integer(values) => ArrayBuilder::finish(values),
            Self::Number(values) => ArrayBuilder::finish(values),
            Self::Text(values) => ArrayBuilder::finish(values),
            Self::Flag(values) => ArrayBuilder::finish(values),
        }
    }
}
