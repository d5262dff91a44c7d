//! An iterator over the records of a reader.

use std::collections::VecDeque;
use std::sync::Arc;

use super::Record;
use crate::{Block, Error, Event, Reader, Selection, Totals};

/// The selected records of a [`Reader`], with each notice in its place among them. It works on the caller's thread.
#[derive(Debug)]
#[must_use]
pub struct Records {
    reader: Reader,
    selection: Arc<Selection>,
    /// What is left of the last block.
    ready: VecDeque<Event<Record>>,
    ended: bool,
}

impl Reader {
    /// The selected records, one at a time. The [crate's example](crate) shows it.
    pub fn records(self, selection: Selection) -> Result<Records, Error> {
        selection.check(self.specs(), self.possible_categories())?;
        Ok(Records { reader: self, selection: Arc::new(selection), ready: VecDeque::new(), ended: false })
    }
}

impl Records {
    /// What has been read so far.
    pub fn totals(&self) -> &Totals {
        self.reader.totals()
    }

    fn read_on(&mut self) -> Result<(), Error> {
        let Self { reader, selection, ready, ended } = self;
        let (input, mut records, mut faults) = (Arc::clone(reader.input()), 0, 0);
        let take = |event: Event<Block<'_>>| match event {
            Event::Data(block) => {
                let task = block.task();
                let outcome = block.edition().map_or(Ok(()), |edition| {
                    selection.each_chosen(&task, &mut records, |chosen| {
                        let selection = (!selection.fields.is_empty()).then(|| Arc::clone(selection));
                        let take = |record| ready.push_back(Event::Data(Record { selection, ..record }));
                        Record::add(&task, edition, chosen, take)
                    })
                });
                ready.extend(task.fault(&input, outcome).inspect(|_| faults += 1).map(Event::Notice));
            }
            Event::Notice(notice) => ready.push_back(Event::Notice(notice)),
            Event::Idle => ready.push_back(Event::Idle),
        };
        *ended = !reader.step(take)?;
        reader.totals.records += records;
        reader.totals.faults += faults;
        let notices = match ready.back() {
            _ if *ended => selection.finish(reader)?,
            Some(Event::Idle) => selection.news(),
            _ => Vec::new(),
        };
        ready.extend(notices.into_iter().map(Event::Notice));
        Ok(())
    }
}

/// An error ends its input, and the next call goes on with the next one.
impl Iterator for Records {
    type Item = Result<Event<Record>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() && !self.ended {
            if let Err(error) = self.read_on() {
                return Some(Err(error));
            }
        }
        self.ready.pop_front().map(Ok)
    }
}
