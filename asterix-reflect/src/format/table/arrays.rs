//! Typed tables as Arrow record batches, which take over their memory.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use arrow_array::{
    ArrayRef, BooleanArray, Float64Array, Int32Array, Int64Array, ListArray, RecordBatch, StringArray,
    TimestampMicrosecondArray, UInt64Array, new_null_array,
};
use arrow_buffer::{BooleanBufferBuilder, NullBuffer, OffsetBuffer, ScalarBuffer};
use arrow_schema::{DataType, Field, FieldRef, SchemaRef, TimeUnit};

use super::cells::{Cells, Type, Values};
use super::schema::{Holds, Schema, Typed};
use super::typed::Table;

/// A batch ends once it has this many rows or octets.
const BATCH_ROWS: usize = 1 << 16;
const BATCH_OCTETS: usize = 16 << 20;

/// Gathers the rows of the next batch.
pub struct Batcher {
    pub schema: SchemaRef,
    pub waiting: Table,
    /// An array of nulls for each type, of which every column with no value takes a slice.
    nulls: HashMap<DataType, ArrayRef>,
}

impl Batcher {
    pub fn new(columns: &Arc<Schema>, metadata: HashMap<String, String>) -> Self {
        let fields = Vec::from_iter(columns.columns.iter().map(field));
        let schema = Arc::new(arrow_schema::Schema::new_with_metadata(fields, metadata));
        Self { schema, waiting: Table::new(columns), nulls: HashMap::new() }
    }

    /// Whether it is time for a batch.
    pub fn is_full(&self) -> bool {
        self.waiting.rows >= BATCH_ROWS || self.waiting.octets() >= BATCH_OCTETS
    }

    /// The rows that wait, if there are any.
    pub fn take(&mut self) -> Option<RecordBatch> {
        if self.waiting.rows == 0 {
            return None;
        }
        let empty = Table::new(&self.waiting.schema);
        let Table { schema, rows, columns } = std::mem::replace(&mut self.waiting, empty);
        let arrays =
            columns.into_iter().zip(&schema.columns).zip(self.schema.fields()).map(|((cells, column), field)| {
                if !cells.is_empty() {
                    return array(cells, &column.holds, rows);
                }
                let kind = field.data_type();
                let nulls = self.nulls.entry(kind.clone()).or_insert_with(|| new_null_array(kind, rows));
                if nulls.len() < rows {
                    *nulls = new_null_array(kind, rows);
                }
                nulls.slice(0, rows)
            });
        Some(RecordBatch::try_new(Arc::clone(&self.schema), arrays.collect()).expect("the arrays follow the schema"))
    }
}

fn field(Typed { name, holds }: &Typed) -> Field {
    let kind = if holds.is_list { DataType::List(entry(holds.kind)) } else { data_type(holds.kind) };
    let unit = (!holds.unit.is_empty()).then(|| ("unit".to_owned(), holds.unit.clone()));
    Field::new(name, kind, true).with_metadata(HashMap::<_, _>::from_iter(unit))
}

fn entry(kind: Type) -> FieldRef {
    Arc::new(Field::new("element", data_type(kind), false))
}

fn data_type(kind: Type) -> DataType {
    match kind {
        Type::Flag => DataType::Boolean,
        Type::Int32 => DataType::Int32,
        Type::Int64 => DataType::Int64,
        Type::UInt64 => DataType::UInt64,
        Type::Double => DataType::Float64,
        Type::Text => DataType::Utf8,
        Type::Timestamp => DataType::Timestamp(TimeUnit::Microsecond, Some("UTC".into())),
    }
}

fn array(cells: Cells, holds: &Holds, rows: usize) -> ArrayRef {
    let filled = Filling { runs: cells.runs().collect(), rows };
    let Some(ends) = cells.lists else { return values_array(cells.values, holds.kind, &filled) };
    let count = cells.values.len();
    let entries =
        values_array(cells.values, holds.kind, &Filling { runs: std::iter::once(0..count).collect(), rows: count });
    Arc::new(ListArray::new(entry(holds.kind), filled.offsets(ends), entries, filled.nulls()))
}

fn values_array(values: Values, kind: Type, filled: &Filling) -> ArrayRef {
    let nulls = filled.nulls();
    match (values, kind) {
        (Values::Flag(values), _) => Arc::new(BooleanArray::new(filled.spread(values).into(), nulls)),
        (Values::Int32(values), _) => Arc::new(Int32Array::new(filled.spread(values).into(), nulls)),
        (Values::Int64(values), Type::Timestamp) => {
            Arc::new(TimestampMicrosecondArray::new(filled.spread(values).into(), nulls).with_timezone("UTC"))
        }
        (Values::Int64(values), Type::UInt64) => {
            Arc::new(UInt64Array::new(ScalarBuffer::from(filled.spread(values)).into_inner().into(), nulls))
        }
        (Values::Int64(values), _) => Arc::new(Int64Array::new(filled.spread(values).into(), nulls)),
        (Values::Double(values), _) => Arc::new(Float64Array::new(filled.spread(values).into(), nulls)),
        (Values::Text(text, ends), _) => {
            Arc::new(StringArray::new(filled.offsets(ends), Vec::from(text).into(), nulls))
        }
    }
}

/// The rows of an array that are not null.
struct Filling {
    runs: Vec<Range<usize>>,
    rows: usize,
}

impl Filling {
    fn nulls(&self) -> Option<NullBuffer> {
        let mut bits = BooleanBufferBuilder::new(self.rows);
        for run in &self.runs {
            bits.append_n(run.start - bits.len(), false);
            bits.append_n(run.len(), true);
        }
        bits.append_n(self.rows - bits.len(), false);
        Some(NullBuffer::new(bits.finish())).filter(|nulls| nulls.null_count() > 0)
    }

    /// Moves each value to its row. A null row repeats the value before it, as offsets must.
    fn spread<T: Copy + Default>(&self, mut values: Vec<T>) -> Vec<T> {
        let (mut unmoved, mut end) = (values.len(), self.rows);
        values.resize(self.rows, T::default());
        for run in self.runs.iter().rev().filter(|run| !run.is_empty()) {
            unmoved -= run.len();
            if unmoved != run.start {
                values.copy_within(unmoved..unmoved + run.len(), run.start);
            }
            let last = values[run.end - 1];
            values[run.end..end].fill(last);
            end = run.start;
        }
        values[..end].fill(T::default());
        values
    }

    fn offsets(&self, ends: Vec<i32>) -> OffsetBuffer<i32> {
        let mut offsets = self.spread(ends);
        offsets.insert(0, 0);
        OffsetBuffer::new(offsets.into())
    }
}
