//! A run of blocks of one input, as it travels from the reading thread to a worker, and its results on the way back.

use std::collections::VecDeque;
use std::sync::Arc;

use asterix_io::{Endpoints, Place, Time};

use super::pool::{Owned, Pool};
use super::{Block, Job, Notice};
use crate::{Edition, Specs};

/// What a block or a notice weighs beyond its octets, so that tiny ones fill a chunk too.
const ENTRY_WEIGHT: usize = 16;

/// What every block has. It is kept small, as each octet of it moves from one core's cache to another's.
struct Entry {
    number: u64,
    place: Place,
    frame: u64,
    length: u16,
    /// An index into the chunk's editions.
    edition: Option<u16>,
    has_time: bool,
    has_endpoints: bool,
}

#[derive(Default)]
pub(super) struct Chunk<R> {
    pub input: Arc<str>,
    entries: Vec<Entry>,
    bytes: Vec<u8>,
    /// Those of the blocks that have them, in turn.
    times: Vec<Time>,
    endpoints: Vec<Endpoints>,
    /// Each once, so that the threads do not contend for a count of references at every block.
    editions: Vec<Edition>,
    /// The notices that were read, each with the number of entries before it.
    among: VecDeque<(usize, Notice)>,
    /// Once the work is done.
    pub results: Option<Owned<R>>,
    pub records: u64,
    pub faults: u64,
    /// Once the work is done: those notices and the faults, in order.
    pub notices: VecDeque<Notice>,
}

impl<R: Default + Send + 'static> Chunk<R> {
    #[inline]
    pub fn weight(&self) -> usize {
        self.bytes.len() + ENTRY_WEIGHT * (self.entries.len() + self.among.len())
    }

    #[inline(always)]
    pub fn add(&mut self, block: &Block<'_>) {
        let Block { number, ref data, chosen, .. } = *block;
        let known = |chosen: &Edition| self.editions.iter().position(|known| known.is(chosen));
        let edition = chosen.map(|chosen| (chosen, known(chosen)));
        let edition = edition.map(|(chosen, index)| index.unwrap_or_else(|| self.add_edition(chosen)) as u16);
        self.bytes.extend_from_slice(data.bytes);
        if let Some(time) = data.time {
            self.times.push(time);
        }
        if let Some(endpoints) = data.endpoints {
            self.endpoints.push(endpoints);
        }
        let (length, has_time, has_endpoints) =
            (data.bytes.len() as u16, data.time.is_some(), data.endpoints.is_some());
        self.entries.push(Entry {
            number,
            place: data.place,
            frame: data.frame,
            length,
            edition,
            has_time,
            has_endpoints,
        });
    }

    #[cold]
    fn add_edition(&mut self, edition: &Edition) -> usize {
        self.editions.push(edition.clone());
        self.editions.len() - 1
    }

    #[inline(never)]
    pub fn add_notice(&mut self, notice: Notice) {
        self.among.push_back((self.entries.len(), notice));
    }

    pub fn work(&mut self, job: &dyn Job<Results = R>, specs: &Specs, pool: &Pool<R>) {
        let results = &mut *self.results.insert(pool.take()).0;
        let (mut bytes, mut times, mut endpoints) = (&self.bytes[..], self.times.drain(..), self.endpoints.drain(..));
        for (index, entry) in self.entries.drain(..).enumerate() {
            let mut data = asterix_io::Block::new(bytes.split_off(..entry.length.into()).unwrap_or_default());
            (data.place, data.frame) = (entry.place, entry.frame);
            data.time = if entry.has_time { times.next() } else { None };
            data.endpoints = if entry.has_endpoints { endpoints.next() } else { None };
            let chosen = entry.edition.map(|index| &self.editions[usize::from(index)]);
            let task = Block { number: entry.number, data, specs, chosen }.task();
            let outcome = job.work(&task, results, &mut self.records);
            if let Some(fault) = task.fault(&self.input, outcome) {
                while let Some((_, earlier)) = self.among.pop_front_if(|(before, _)| *before <= index) {
                    self.notices.push_back(earlier);
                }
                self.faults += 1;
                self.notices.push_back(fault);
            }
        }
        self.notices.extend(self.among.drain(..).map(|(_, notice)| notice));
        self.bytes.clear();
        self.editions.clear();
    }
}
