//! The events that are held back while an edition is in question.

use std::collections::VecDeque;
use std::sync::Arc;

use super::{Event, Notice, Warning};
use crate::choose::{Chooser, Held, Ruling};
use crate::specs::Edition;
use crate::{Error, limits};

/// What an event weighs beyond its octets, so that tiny ones fill the window too.
const EVENT_WEIGHT: usize = 48;

/// A block and its number.
pub type Numbered<'a> = (u64, asterix_io::Block<'a>);

/// The same where it lies, as a block is slow to move.
pub type Lent<'a> = (u64, &'a asterix_io::Block<'a>);

/// The same with its edition, if its category has a spec.
type Settled<'a> = (Numbered<'a>, Option<&'a Edition>);

/// A run of events of one input, in order.
#[derive(Default)]
pub struct Window {
    /// The blocks among them have no bytes of their own.
    events: VecDeque<Result<Event<Numbered<'static>>, Error>>,
    bytes: Vec<u8>,
    /// One for each block, including those that have been taken.
    held: Vec<Held>,
    taken: usize,
    /// The blocks that have their editions.
    settled: usize,
    /// Nothing more can be added without waiting, or without leaving the input.
    is_closed: bool,
}

impl Window {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.events.is_empty()
    }

    /// Whether the next event is a block with no edition yet.
    pub fn is_unsettled(&self) -> bool {
        self.taken == self.settled && matches!(self.events.front(), Some(Ok(Event::Data(_))))
    }

    /// Whether more should be added before the editions are settled.
    pub fn has_room(&self) -> bool {
        !self.is_closed && self.bytes.len() + EVENT_WEIGHT * self.events.len() < limits::LOOK_AHEAD_OCTETS
    }

    /// Drops the blocks that have been taken.
    pub fn compact(&mut self) {
        let start = self.held.get(self.taken).map_or(self.bytes.len(), |next| next.range.start);
        self.bytes.drain(..start);
        self.held.drain(..self.taken);
        self.held.iter_mut().for_each(|held| held.range = held.range.start - start..held.range.end - start);
        (self.taken, self.settled) = (0, self.settled - self.taken);
        self.is_closed &= !self.events.is_empty();
    }

    pub fn add_block(&mut self, (number, block): Lent<'_>, mut held: Held) {
        held.range = self.bytes.len()..self.bytes.len() + block.bytes.len();
        self.bytes.extend_from_slice(block.bytes);
        self.held.push(held);
        self.events.push_back(Ok(Event::Data((number, block.with_bytes(&[])))));
    }

    /// Adds an event that is no block, or the error that ends the input.
    pub fn add(&mut self, event: Result<Event<Numbered<'static>>, Error>) {
        self.is_closed = matches!(event, Err(_) | Ok(Event::Idle | Event::Notice(Notice::Closed(_))));
        self.events.push_back(event);
    }

    /// Gives the blocks their editions. What there is to say about those comes before all else.
    pub fn settle(&mut self, chooser: &mut Chooser, input: &Arc<str>) {
        let (settled, rulings) = chooser.settle(&mut self.held, &self.bytes, !self.is_closed, input);
        self.settled = settled;
        for ruling in rulings.into_iter().rev() {
            self.events.push_front(Ok(Event::Notice(match ruling {
                Ruling::Chosen(choice) => Notice::Edition(choice),
                Ruling::Overruled(choice) => Notice::Warning(Warning::Contradicted(choice)),
                Ruling::NothingFits(senders) => Notice::Warning(Warning::NoEditionFits(senders)),
            })));
        }
    }

    /// The editions of the blocks that are settled.
    pub fn editions(&self) -> impl Iterator<Item = &Edition> {
        self.held.iter().filter_map(|held| held.edition.as_ref())
    }

    /// The next event, which must be settled, with a block's edition.
    pub fn take(&mut self) -> Result<Option<Event<Settled<'_>>>, Error> {
        Ok(self.events.pop_front().transpose()?.map(|event| {
            event.map(|(number, block)| {
                let Held { range, edition, .. } = &self.held[self.taken];
                self.taken += 1;
                ((number, block.with_bytes(&self.bytes[range.clone()])), edition.as_ref())
            })
        }))
    }
}
