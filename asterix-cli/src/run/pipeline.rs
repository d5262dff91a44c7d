//! Spreads blocks over the cores, and collects the results in order.
//!
//! The main thread gathers blocks into chunks and deals them to the workers in turn. A fixed amount of input is in
//! flight, whatever the number of cores. The last chunk before a pause is done on the main thread, so a short input
//! starts no worker and a live one is never held back.

use std::collections::VecDeque;
use std::num::NonZero;
use std::ops::Range;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::{self, Scope};

use asterix_runtime::DecodeError;

use super::log::Damage;
use super::{Feed, Log, Step, Summary};
use crate::codec::Codec;
use crate::failure::{Failure, Status};
use crate::specs::{Category, Specs};
use crate::terminal::{counted, say};
use asterix_io::{Block, Fault, Place};

/// The octets of input in flight. Output can be 30 times as long.
const IN_FLIGHT: usize = 384 << 10;
const CHUNKS_PER_WORKER: usize = 3;
/// What a block or a fault weighs beyond its octets, so that tiny ones fill a chunk too.
const ENTRY_WEIGHT: usize = 16;

/// A block to work on.
pub struct Task<'a> {
    /// Its number among all blocks, from 0.
    pub number: u64,
    /// The block.
    pub block: Block<'a>,
    /// Its category, if that has a spec.
    pub category: Option<&'a Category>,
}

impl Task<'_> {
    /// How the user chose to read the block.
    pub fn codec(&self) -> Option<&Codec> {
        self.category.map(|category| &category.chosen)
    }
}

/// The part of a command that works on one block at a time, on any thread.
pub trait Job: Sync {
    /// The results of a run of blocks. It is used again once it has been collected.
    type Results: Default + Send;

    /// Works on a block, and adds the number of its sound records to `records`.
    fn work(&self, task: &Task<'_>, results: &mut Self::Results, records: &mut u64) -> Result<(), DecodeError>;
}

/// The part of a command that takes the results, in order.
pub trait Collector<R> {
    /// Takes everything out of `results`, which come from the named input.
    fn collect(&mut self, input: &str, results: &mut R) -> Result<(), Failure>;

    /// The input has paused or ended.
    fn pause(&mut self) -> Result<(), Failure> {
        Ok(())
    }
}

/// What a run has read.
#[derive(Default)]
pub struct Totals {
    /// The inputs.
    pub inputs: Vec<Summary>,
    /// The blocks of the wanted categories.
    pub blocks: u64,
    /// Their sound records.
    pub records: u64,
    /// The faults.
    pub faults: u64,
    /// Their categories, in order.
    pub categories: Vec<u8>,
}

impl Totals {
    /// Whether the data was sound.
    pub fn status(&self) -> Status {
        Status::after(self.faults)
    }
}

enum Entry {
    /// The block's own bytes are left empty; the range finds them in the chunk.
    Block(u64, Block<'static>, Range<usize>),
    Fault(Fault),
}

enum Trouble {
    Framing(Fault),
    Unknown(u8, Place),
    Damage(Damage),
}

#[derive(Default)]
struct Chunk<R> {
    bytes: Vec<u8>,
    entries: Vec<Entry>,
    results: R,
    records: u64,
    troubles: Vec<Trouble>,
}

impl<R> Chunk<R> {
    fn work(&mut self, job: &impl Job<Results = R>, specs: &Specs) {
        for entry in self.entries.drain(..) {
            let (number, block) = match entry {
                Entry::Block(number, block, range) => (number, block.with_bytes(&self.bytes[range])),
                Entry::Fault(fault) => {
                    self.troubles.push(Trouble::Framing(fault));
                    continue;
                }
            };
            let category = specs.category(block.category());
            match (job.work(&Task { number, block, category }, &mut self.results, &mut self.records), category) {
                (_, None) => self.troubles.push(Trouble::Unknown(block.category(), block.place)),
                (Err(error), Some(category)) => {
                    self.troubles.push(Trouble::Damage(Damage::new(error, block.place.within, block.bytes, category)));
                }
                (Ok(()), _) => {}
            }
        }
        self.bytes.clear();
    }
}

struct Worker<R> {
    to_do: Sender<Chunk<R>>,
    done: Receiver<Chunk<R>>,
}

struct Pipeline<'scope, 'env, J: Job, C> {
    scope: &'scope Scope<'scope, 'env>,
    job: &'env J,
    specs: &'env Specs,
    collector: &'env mut C,
    cores: usize,
    chunk_weight: usize,
    workers: Vec<Worker<J::Results>>,
    /// The worker that has each chunk in flight, oldest first.
    in_flight: VecDeque<usize>,
    filling: Chunk<J::Results>,
    spare: Vec<Chunk<J::Results>>,
    met: [bool; 256],
    log: Log,
    totals: Totals,
}

/// Reads the feed through a job, and reports its faults.
pub fn run<J: Job>(
    feed: &Feed,
    specs: &Specs,
    job: &J,
    collector: &mut impl Collector<J::Results>,
) -> Result<Totals, Failure> {
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let totals = thread::scope(|scope| {
        let mut pipeline = Pipeline {
            scope,
            job,
            specs,
            collector,
            cores,
            chunk_weight: IN_FLIGHT / (cores * CHUNKS_PER_WORKER),
            workers: Vec::new(),
            in_flight: VecDeque::new(),
            filling: Chunk::default(),
            spare: Vec::new(),
            met: [false; 256],
            log: Log::new(feed.all_faults),
            totals: Totals::default(),
        };
        let mut output_failed = false;
        let outcome = feed.read(|step| pipeline.take(step).inspect_err(|_| output_failed = true));
        if !output_failed {
            // An input that fails still gives all that came before.
            pipeline.catch_up()?;
            pipeline.log.finish();
        }
        outcome.map(|()| pipeline.finish())
    })?;
    if feed.is_live() || feed.is_stopped() {
        let (records, blocks) = (counted(totals.records, "record"), counted(totals.blocks, "block"));
        say(format!("{records} in {blocks}, {}", counted(totals.faults, "fault")));
    }
    // Ctrl-C is the way to end a feed, but it leaves a file half read.
    if feed.is_stopped() && feed.inputs.iter().any(|input| input.is_file()) {
        return Err(Failure::Usage("interrupted before the end of the input".into()));
    }
    Ok(totals)
}

impl<J: Job, C: Collector<J::Results>> Pipeline<'_, '_, J, C> {
    #[inline]
    fn take(&mut self, step: Step<'_>) -> Result<(), Failure> {
        match step {
            Step::Start(name, is_live) => (self.log.input, self.log.is_live) = (name.to_owned(), is_live),
            Step::Block(number, block) => {
                let start = self.filling.bytes.len();
                self.filling.bytes.extend_from_slice(block.bytes);
                let range = start..self.filling.bytes.len();
                self.filling.entries.push(Entry::Block(number, block.with_bytes(&[]), range));
                self.met[usize::from(block.category())] = true;
                self.totals.blocks += 1;
            }
            Step::Fault(fault) => self.filling.entries.push(Entry::Fault(fault)),
            Step::Idle => self.catch_up()?,
            Step::End(summary) => {
                self.catch_up()?;
                summary.report_skipped();
                self.totals.inputs.push(summary);
            }
        }
        if self.filling.bytes.len() + ENTRY_WEIGHT * self.filling.entries.len() >= self.chunk_weight {
            self.deal()?;
        }
        Ok(())
    }

    /// Hands the full chunk to the next worker.
    fn deal(&mut self) -> Result<(), Failure> {
        let next = self.in_flight.back().map_or(0, |last| (last + 1) % self.cores);
        if self.cores == 1 || next == self.workers.len() && !self.hire() {
            return self.catch_up();
        }
        if self.in_flight.len() == self.cores * CHUNKS_PER_WORKER {
            self.collect_oldest()?;
        }
        let chunk = std::mem::replace(&mut self.filling, self.spare.pop().unwrap_or_default());
        self.workers[next].to_do.send(chunk).expect("a worker lives as long as its channel");
        self.in_flight.push_back(next);
        Ok(())
    }

    /// Starts a worker, if the system allows one more thread.
    fn hire(&mut self) -> bool {
        let (to_do, chunks) = mpsc::channel::<Chunk<J::Results>>();
        let (finished, done) = mpsc::channel::<Chunk<J::Results>>();
        let (job, specs) = (self.job, self.specs);
        let work = move || {
            chunks.into_iter().all(|mut chunk| {
                chunk.work(job, specs);
                finished.send(chunk).is_ok()
            })
        };
        thread::Builder::new().spawn_scoped(self.scope, work).map(|_| self.workers.push(Worker { to_do, done })).is_ok()
    }

    fn collect_oldest(&mut self) -> Result<(), Failure> {
        let Some(worker) = self.in_flight.pop_front() else { return Ok(()) };
        let chunk = self.workers[worker].done.recv().expect("a worker returns every chunk");
        self.collect(chunk)
    }

    fn collect(&mut self, mut chunk: Chunk<J::Results>) -> Result<(), Failure> {
        self.collector.collect(&self.log.input, &mut chunk.results)?;
        self.totals.records += std::mem::take(&mut chunk.records);
        for trouble in chunk.troubles.drain(..) {
            match trouble {
                Trouble::Framing(fault) => self.log.framing(&fault),
                Trouble::Unknown(category, place) => self.log.unknown(category, place),
                Trouble::Damage(damage) => self.log.damage(damage),
            }
        }
        self.spare.push(chunk);
        Ok(())
    }

    /// Finishes all that has been read.
    fn catch_up(&mut self) -> Result<(), Failure> {
        let mut last = std::mem::replace(&mut self.filling, self.spare.pop().unwrap_or_default());
        last.work(self.job, self.specs);
        while !self.in_flight.is_empty() {
            self.collect_oldest()?;
        }
        self.collect(last)?;
        self.collector.pause()
    }

    fn finish(self) -> Totals {
        let categories: Vec<u8> = (0..=u8::MAX).filter(|category| self.met[usize::from(*category)]).collect();
        Totals { faults: self.log.faults(), categories, ..self.totals }
    }
}
