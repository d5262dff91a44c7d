//! The events that one step of a source produced, in buffers that are used again and again.

use std::collections::VecDeque;
use std::ops::Range;

use crate::{Block, Cause, Counters, Endpoints, Event, Fault, Place, Time};

/// What the blocks of one datagram, frame or line have in common.
#[derive(Clone, Copy)]
pub struct Origin {
    /// The place of the first octet of the bytes that go with this origin.
    pub place: Place,
    pub time: Option<Time>,
    pub endpoints: Option<Endpoints>,
}

impl Origin {
    pub fn new(place: Place, time: Option<Time>) -> Self {
        Self { place, time, endpoints: None }
    }

    pub fn advanced(&self, octets: usize) -> Self {
        Self { place: self.place.advanced(octets), ..*self }
    }
}

enum Entry {
    Block { range: Range<usize>, origin: Origin, frame: u64 },
    Fault(Fault),
}

#[derive(Default)]
pub struct Batch {
    bytes: Vec<u8>,
    entries: VecDeque<Entry>,
    frame: u64,
    pub counters: Counters,
}

impl Batch {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    #[inline]
    pub fn clear(&mut self) {
        self.bytes.clear();
        self.entries.clear();
    }

    /// Marks the start of a datagram, frame or line.
    pub fn begin_frame(&mut self) {
        self.frame += 1;
    }

    #[inline]
    pub fn block(&mut self, bytes: &[u8], origin: Origin) {
        self.counters.blocks += 1;
        let start = self.bytes.len();
        self.bytes.extend_from_slice(bytes);
        self.entries.push_back(Entry::Block { range: start..self.bytes.len(), origin, frame: self.frame });
    }

    pub fn fault(&mut self, place: Place, cause: Cause) {
        self.skip(place, cause, 0);
    }

    /// Reports a fault that cost `skipped` octets.
    pub fn skip(&mut self, place: Place, cause: Cause, skipped: u64) {
        self.entries.push_back(Entry::Fault(Fault { place, cause, skipped }));
    }

    /// How many events there are.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Lets `correct` change the origin of each event from number `from` on. It is also given a block's length.
    pub fn relabel(&mut self, from: usize, correct: impl Fn(Origin, usize) -> Origin) {
        for entry in self.entries.range_mut(from..) {
            match entry {
                Entry::Block { range, origin, .. } => *origin = correct(*origin, range.len()),
                Entry::Fault(fault) => fault.place = correct(Origin::new(fault.place, None), 0).place,
            }
        }
    }

    /// Takes back a cut that is the last of the events from number `from` on, and says how many octets it cost.
    pub fn retract_cut(&mut self, from: usize) -> u64 {
        let Some(&Entry::Fault(Fault { cause: Cause::Cut { present, .. }, .. })) = self.entries.range(from..).last()
        else {
            return 0;
        };
        self.entries.pop_back();
        present as u64
    }

    /// Moves the blocks that remain of this frame to `bytes`. Faults among them stay.
    pub fn take_frame(&mut self, number: u64, bytes: &mut Vec<u8>) {
        let mut faults = 0;
        loop {
            match self.entries.get(faults) {
                Some(Entry::Fault(_)) => faults += 1,
                Some(Entry::Block { range, frame, .. }) if *frame == number => {
                    bytes.extend_from_slice(&self.bytes[range.clone()]);
                    self.entries.remove(faults);
                }
                _ => return,
            }
        }
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Event<'_>> {
        Some(match self.entries.pop_front()? {
            Entry::Fault(fault) => Event::Fault(fault),
            Entry::Block { range, origin, frame } => Event::Block(Block {
                bytes: &self.bytes[range],
                place: origin.place,
                frame,
                time: origin.time,
                endpoints: origin.endpoints,
            }),
        })
    }
}
