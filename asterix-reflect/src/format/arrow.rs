//! One category's table as a stream of Arrow record batches.

use std::collections::{HashMap, VecDeque};
use std::convert::Infallible;
use std::fmt;
use std::sync::Arc;

use arrow_array::RecordBatch;
use arrow_schema::SchemaRef;

use super::table::arrays::Batcher;
use super::table::schema::Schema;
use super::table::typed::{Filled, Rows};
use crate::run::Pipeline;
use crate::{Error, Event, Notice, Reader, Selection, Totals, Warning};

/// The table of one category in batches of rows, with the notices among them. It decodes on all cores, and can move to
/// another thread.
///
/// The columns are those of [Parquet](Reader::tables). The metadata of a quantity's field has its `unit`.
#[must_use]
pub struct Batches {
    pipeline: Pipeline<Filled>,
    selection: Arc<Selection>,
    batcher: Batcher,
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
        Ok(Batches {
            batcher: Batcher::new(&columns, HashMap::from([("asterix.spec".to_owned(), names)])),
            pipeline: Pipeline::new(reader, Rows::new(Arc::clone(&selection), Some(columns))),
            selection,
            ready,
            ended: false,
        })
    }
}

impl Batches {
    /// The schema of every batch.
    pub fn schema(&self) -> SchemaRef {
        Arc::clone(&self.batcher.schema)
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
                    self.batcher.waiting.append(table);
                    Ok::<(), Infallible>(())
                });
                if self.batcher.is_full() {
                    self.end_batch();
                }
                return Ok(());
            }
            Some(Event::Notice(notice)) => {
                let lacking = match &notice {
                    Notice::Edition(choice)
                        if self.batcher.waiting.schema.lacks_fields(&choice.edition, &self.selection) =>
                    {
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
        self.ready.extend(self.batcher.take().map(|batch| Ok(Event::Data(batch))));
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
