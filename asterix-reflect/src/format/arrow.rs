//! One category's table as a stream of Arrow record batches.

use std::collections::{HashMap, VecDeque};
use std::convert::Infallible;
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use arrow_array::{
    ArrayRef, Float64Array, Int32Array, Int64Array, ListArray, RecordBatch, StringArray, TimestampMicrosecondArray,
    UInt64Array, new_null_array,
};
use arrow_buffer::{BooleanBufferBuilder, NullBuffer, OffsetBuffer, ScalarBuffer};
use arrow_schema::{DataType, Field, FieldRef, SchemaRef, TimeUnit};

use super::table::cells::{Cells, Type, Values};
use super::table::schema::{Holds, Schema, Typed};
use super::table::typed::{Filled, Rows, Table};
use crate::run::Pipeline;
use crate::{Error, Event, Notice, Reader, Selection, Totals, Warning};

/// A batch ends once it has this many rows or octets.
const BATCH_ROWS: usize = 1 << 16;
const BATCH_OCTETS: usize = 16 << 20;

/// The table of one category in batches of rows, with the notices among them. It decodes on all cores, and can move to
/// another thread.
///
/// The columns are those of [Parquet](Reader::tables). The metadata of a quantity's field has its `unit`.
#[must_use]
pub struct Batches {
    pipeline: Pipeline<Filled>,
    selection: Arc<Selection>,
    schema: SchemaRef,
    waiting: Table,
    /// An array of nulls for each type, of which every column with no value takes a slice.
    nulls: HashMap<DataType, ArrayRef>,
    ready: VecDeque<Result<Event<RecordBatch>, Error>>,
    ended: bool,
}

impl Reader {
    /// Prepares the table of a category's selected records, with a column for each selected field.
    ///
    /// One schema holds for the whole stream, so this finds the editions first: in all of the inputs if they can be read
    /// twice, and otherwise in their first blocks, for which it waits. Editions share the column of a path if they agree
    /// on its type and unit; if not, the later one's is named as in `020@0.23`. Where an edition that was not in sight
    /// has fields with no column, there is a [warning](Warning::MissingColumns).
    ///
    /// ```
    /// use asterix_reflect::{Event, Reader, Selection, Source, Specs};
    ///
    /// let reader = Reader::new(&Specs::bundled(), [Source::bytes("plot", [48, 0, 6, 0x80, 1, 2])])?;
    /// let batches = reader.batches(48, Selection::all())?;
    /// assert_eq!(batches.schema().field_with_name("040/RHO").unwrap().metadata()["unit"], "NM");
    /// for event in batches {
    ///     if let Event::Data(batch) = event? {
    ///         assert_eq!((batch.num_rows(), batch["010/SIC"].null_count()), (1, 0));
    ///     }
    /// }
    /// # Ok::<(), asterix_reflect::Error>(())
    /// ```
    pub fn batches(self, category: u8, selection: Selection) -> Result<Batches, Error> {
        let default = self.specs().default_edition(category)?;
        let mut reader = self.categories([category]);
        selection.check(reader.specs(), &[category])?;
        let mut ready = VecDeque::new();
        let met = match reader.editions_ahead()? {
            Some(editions) => editions,
            None => reader.editions_in_sight(|notice| ready.push_back(Ok(Event::Notice(notice))))?,
        };
        let mut editions = Vec::new();
        for edition in if met.is_empty() { vec![default] } else { met } {
            if !editions.contains(&edition) {
                editions.push(edition);
            }
        }
        let (columns, selection) = (Arc::new(Schema::new(&editions, &selection)), Arc::new(selection));
        let names = Vec::from_iter(editions.iter().map(ToString::to_string)).join(", ");
        let metadata = HashMap::from([("asterix.spec".to_owned(), names)]);
        let fields = Vec::from_iter(columns.columns.iter().map(field));
        Ok(Batches {
            schema: Arc::new(arrow_schema::Schema::new_with_metadata(fields, metadata)),
            waiting: Table::new(&columns),
            pipeline: Pipeline::new(reader, Rows { selection: Arc::clone(&selection), common: Some(columns) }),
            selection,
            nulls: HashMap::new(),
            ready,
            ended: false,
        })
    }
}

impl Batches {
    /// The schema of every batch.
    pub fn schema(&self) -> SchemaRef {
        Arc::clone(&self.schema)
    }

    /// What has been read so far.
    pub fn totals(&self) -> &Totals {
        self.pipeline.reader().totals()
    }

    /// Leaves out the columns that have no value in any of these batches of one stream. Nothing is copied.
    pub fn drop_empty_columns(batches: &mut [RecordBatch]) {
        let has_value =
            |column: &usize| batches.iter().any(|batch| batch.column(*column).null_count() < batch.num_rows());
        let kept = Vec::from_iter((0..batches.first().map_or(0, RecordBatch::num_columns)).filter(has_value));
        for batch in batches {
            *batch = batch.project(&kept).expect("the batches of a stream have the same columns");
        }
    }

    fn read_on(&mut self) -> Result<(), Error> {
        let notices = match self.pipeline.next_event()? {
            Some(Event::Data(filled)) => {
                let Ok(()) = filled.take(|_, table| {
                    self.waiting.append(table);
                    Ok::<(), Infallible>(())
                });
                if self.waiting.rows >= BATCH_ROWS || self.waiting.octets() >= BATCH_OCTETS {
                    self.end_batch();
                }
                return Ok(());
            }
            Some(Event::Notice(notice)) => {
                let lacking = match &notice {
                    Notice::Edition(choice) if self.waiting.schema.lacks_fields(&choice.edition, &self.selection) => {
                        Some(Notice::Warning(Warning::MissingColumns(choice.edition.clone())))
                    }
                    _ => None,
                };
                [notice].into_iter().chain(lacking).collect()
            }
            Some(Event::Idle) => {
                self.end_batch();
                self.ready.push_back(Ok(Event::Idle));
                self.selection.news()
            }
            None => {
                self.ended = true;
                self.end_batch();
                self.selection.finish(self.pipeline.reader())?
            }
        };
        self.ready.extend(notices.into_iter().map(|notice| Ok(Event::Notice(notice))));
        Ok(())
    }

    fn end_batch(&mut self) {
        if self.waiting.rows == 0 {
            return;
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
        let batch = RecordBatch::try_new(Arc::clone(&self.schema), arrays.collect());
        self.ready.push_back(Ok(Event::Data(batch.expect("the arrays follow the schema"))));
    }
}

/// An error ends its input, and the next call goes on with the next one. A notice may come before the batch that holds
/// the rows ahead of it.
impl Iterator for Batches {
    type Item = Result<Event<RecordBatch>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() && !self.ended {
            if let Err(error) = self.read_on() {
                self.end_batch();
                self.ready.push_back(Err(error));
            }
        }
        self.ready.pop_front()
    }
}

impl fmt::Debug for Batches {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Batches").field(self.pipeline.reader()).finish()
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
