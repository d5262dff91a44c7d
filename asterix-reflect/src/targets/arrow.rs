//! The target table as a stream of Arrow record batches.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use arrow_array::RecordBatch;
use arrow_schema::SchemaRef;

use super::table::{self, ROWS_BETWEEN_LOOKS};
use super::{Column, Targets};
use crate::format::table::arrays::Batcher;
use crate::{Error, Event, Totals};

/// The target table in batches of rows, with the notices among them. The metadata of a quantity's field has its `unit`.
#[must_use]
pub struct Batches {
    targets: Targets,
    columns: Vec<Column>,
    batcher: Batcher,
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
        let batcher = Batcher::new(&table::schema(&self.columns), HashMap::new());
        Batches { columns: self.columns.clone(), targets: self, batcher, waiting: None }
    }
}

impl Batches {
    /// The schema of every batch.
    pub fn schema(&self) -> SchemaRef {
        Arc::clone(&self.batcher.schema)
    }

    /// What has been read so far.
    pub fn totals(&self) -> &Totals {
        self.targets.totals()
    }
}

/// A notice may come before the batch that holds the rows ahead of it.
impl Iterator for Batches {
    type Item = Result<Event<RecordBatch>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.waiting.is_none() {
            match self.targets.next_event() {
                Some(Ok(Event::Data(row))) => {
                    table::add(&mut self.batcher.waiting, &self.columns, row);
                    if self.batcher.waiting.rows.is_multiple_of(ROWS_BETWEEN_LOOKS) && self.batcher.is_full() {
                        break;
                    }
                }
                Some(Ok(Event::Notice(notice))) => return Some(Ok(Event::Notice(notice))),
                Some(Ok(Event::Idle)) => self.waiting = Some(Ok(Event::Idle)),
                Some(Err(error)) => self.waiting = Some(Err(error)),
                None => break,
            }
        }
        self.batcher.take().map(|batch| Ok(Event::Data(batch))).or_else(|| self.waiting.take())
    }
}

impl fmt::Debug for Batches {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Batches").field(&self.targets).finish()
    }
}
