//! Spreads blocks over the cores, and hands out the results in order.
//!
//! The caller's thread gathers blocks into chunks and queues them. There is a worker for each other core, and the caller's
//! thread takes a chunk too whenever it would have to wait, so no two threads compete for a core. A fixed amount of input
//! is in flight, whatever the number of cores. The last chunk before a pause is done at once, so a short input starts no
//! worker and a live one is never held back.

use std::collections::VecDeque;
use std::sync::mpsc::{self, Receiver, Sender, SyncSender};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};

use asterix_runtime::DecodeError;

use super::chunk::Chunk;
use super::cores::CORES;
use super::pool::Pool;
use super::{Block, Event, Notice, Reader, Task, Totals};
use crate::{Error, Specs};

/// The octets of input in flight. Output can be 30 times as long.
const IN_FLIGHT: usize = 256 << 10;
const CHUNKS_PER_CORE: usize = 4;

/// Work on one block at a time, on any thread.
pub trait Job: Send + Sync + 'static {
    /// The results of a run of blocks. It is used again, so whoever is lent it must take everything out.
    type Results: Default + Send + 'static;

    /// Works on a block, and adds the number of its sound records to `records`.
    fn work(&self, task: &Task<'_>, results: &mut Self::Results, records: &mut u64) -> Result<(), DecodeError>;
}

/// A chunk to work on, and where to send it afterwards.
struct Order<R>(Box<Chunk<R>>, SyncSender<Box<Chunk<R>>>);

impl<R: Default + Send + 'static> Order<R> {
    fn carry_out(mut self, job: &dyn Job<Results = R>, specs: &Specs, pool: &Pool<R>) {
        self.0.work(job, specs, pool);
        // Nobody waits for it once the pipeline is dropped.
        let _ = self.1.send(self.0);
    }
}

enum InFlight<R> {
    /// It comes back here.
    Queued(Receiver<Box<Chunk<R>>>),
    Done(Box<Chunk<R>>),
}

/// Why nothing more is read until all that is in flight has been handed out.
enum Pause {
    /// An input has started or ended.
    Bound,
    Idle,
    End,
    Failed(Error),
}

/// A reader whose blocks go through a job. It owns its workers, and can move to another thread.
pub struct Pipeline<R> {
    reader: Reader,
    job: Arc<dyn Job<Results = R>>,
    pool: Arc<Pool<R>>,
    cores: usize,
    workers: Vec<JoinHandle<()>>,
    queue: Sender<Order<R>>,
    orders: Arc<Mutex<Receiver<Order<R>>>>,
    /// Oldest first.
    in_flight: VecDeque<InFlight<R>>,
    pause: Option<Pause>,
    /// The chunk whose results were lent last. Its notices follow them.
    lent: Chunk<R>,
    spare: Vec<Chunk<R>>,
}

impl<R: Default + Send + 'static> Pipeline<R> {
    /// Reads nothing yet.
    pub fn new(reader: Reader, job: impl Job<Results = R>) -> Self {
        let (queue, orders) = mpsc::channel();
        Self {
            reader,
            job: Arc::new(job),
            pool: Arc::new(Pool::new(*CORES)),
            cores: *CORES,
            workers: Vec::new(),
            queue,
            orders: Arc::new(Mutex::new(orders)),
            in_flight: VecDeque::new(),
            pause: None,
            lent: Chunk::default(),
            spare: Vec::new(),
        }
    }

    /// The reader, which is ahead of the results until they end.
    pub fn reader(&self) -> &Reader {
        &self.reader
    }

    /// The results of the next run of blocks, then its notices. An input that fails still gives all that came before.
    pub fn next_event(&mut self) -> Result<Option<Event<&mut R>>, Error> {
        self.lent.results.take().into_iter().for_each(|results| self.pool.put_back(results));
        loop {
            if let Some(notice) = self.lent.notices.pop_front() {
                return Ok(Some(Event::Notice(notice)));
            }
            let is_full = self.cores == 1 || self.in_flight.len() >= self.cores * CHUNKS_PER_CORE;
            if (is_full || self.pause.is_some())
                && let Some(oldest) = self.in_flight.pop_front()
            {
                return Ok(Some(Event::Data(self.lend(oldest))));
            }
            match self.pause.take() {
                None | Some(Pause::Bound) => self.read_chunk(),
                Some(Pause::Idle) => return Ok(Some(Event::Idle)),
                Some(Pause::End) => return Ok(None),
                Some(Pause::Failed(error)) => return Err(error),
            }
        }
    }

    /// Runs to the end. `collect` takes everything out of the results, which come from the named input.
    pub fn run(
        &mut self,
        mut notify: impl FnMut(Notice),
        mut collect: impl FnMut(&str, &mut R) -> Result<(), Error>,
    ) -> Result<Totals, Error> {
        let mut name = Arc::default();
        while let Some(event) = self.next_event()? {
            match event {
                Event::Data(results) => collect(&name, results)?,
                Event::Notice(notice) => {
                    if let Notice::Opened { input, .. } = &notice {
                        name = Arc::clone(input);
                    }
                    notify(notice);
                }
                Event::Idle => {}
            }
        }
        Ok(self.reader.totals.clone())
    }

    fn lend(&mut self, oldest: InFlight<R>) -> &mut R {
        let mut chunk = match oldest {
            InFlight::Queued(done) => *self.work_until(&done),
            InFlight::Done(chunk) => *chunk,
        };
        self.reader.totals.records += std::mem::take(&mut chunk.records);
        self.reader.totals.faults += std::mem::take(&mut chunk.faults);
        self.spare.push(std::mem::replace(&mut self.lent, chunk));
        &mut self.lent.results.as_mut().expect("the work is done").0
    }

    /// Reads until a chunk is full or there is a pause, and puts that chunk in flight.
    fn read_chunk(&mut self) {
        let weight = IN_FLIGHT / (self.cores * CHUNKS_PER_CORE);
        let mut chunk = self.spare.pop().unwrap_or_default();
        chunk.input = Arc::clone(self.reader.input());
        while self.pause.is_none() && chunk.weight() < weight {
            let outcome = self.reader.step(
                #[inline(always)]
                |event: Event<Block<'_>>| match event {
                    Event::Data(block) => chunk.add(&block),
                    Event::Notice(notice) => {
                        if matches!(notice, Notice::Opened { .. } | Notice::Closed(_)) {
                            self.pause = Some(Pause::Bound);
                        }
                        chunk.add_notice(notice);
                    }
                    Event::Idle => self.pause = Some(Pause::Idle),
                },
            );
            match outcome {
                Ok(true) => {}
                Ok(false) => self.pause = Some(Pause::End),
                Err(error) => self.pause = Some(Pause::Failed(error)),
            }
        }
        self.deal(chunk);
    }

    /// Queues a chunk, or does it here.
    fn deal(&mut self, mut chunk: Chunk<R>) {
        if self.pause.is_some() || self.cores == 1 {
            chunk.work(&*self.job, self.reader.specs(), &self.pool);
            return self.in_flight.push_back(InFlight::Done(Box::new(chunk)));
        }
        if self.workers.len() + 1 < self.cores {
            self.hire();
        }
        let (finished, done) = mpsc::sync_channel(1);
        self.queue.send(Order(Box::new(chunk), finished)).expect("both ends of the queue are here");
        self.in_flight.push_back(InFlight::Queued(done));
    }

    /// Works on queued chunks until one comes back.
    fn work_until(&self, done: &Receiver<Box<Chunk<R>>>) -> Box<Chunk<R>> {
        loop {
            if let Ok(chunk) = done.try_recv() {
                return chunk;
            }
            // A worker holds the lock only while it takes an order or waits for one.
            match self.orders.try_lock().ok().and_then(|orders| orders.try_recv().ok()) {
                Some(order) => order.carry_out(&*self.job, self.reader.specs(), &self.pool),
                None => return done.recv().expect("a worker returns every chunk"),
            }
        }
    }

    /// Starts a worker, if the system allows one more thread.
    fn hire(&mut self) {
        let (orders, job, specs) = (Arc::clone(&self.orders), Arc::clone(&self.job), self.reader.specs().clone());
        let pool = Arc::clone(&self.pool);
        let work = move || {
            let next = || orders.lock().ok()?.recv().ok();
            std::iter::from_fn(next).for_each(|order| order.carry_out(&*job, &specs, &pool));
        };
        self.workers.extend(thread::Builder::new().spawn(work));
    }
}

impl<R> Drop for Pipeline<R> {
    fn drop(&mut self) {
        // The workers end with the queue.
        self.queue = mpsc::channel().0;
        for worker in self.workers.drain(..) {
            // A worker's panic has been reported, and has reached the caller if a result was missed.
            let _ = worker.join();
        }
    }
}
