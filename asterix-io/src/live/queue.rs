//! What has been received and not yet read. Each socket has a thread that fills it, however slow the consumer is.

use std::collections::VecDeque;
use std::io;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::PATIENCE;
use crate::limits::LIVE_OCTETS;
use crate::{Endpoints, Options, Time};

/// Losses closer together than this are one spell, of which the caller is told once.
const SPELL: Duration = Duration::from_secs(10);

pub struct Arrival {
    pub bytes: Vec<u8>,
    pub time: Option<Time>,
    pub endpoints: Endpoints,
}

pub enum Item {
    Datagram(Arrival),
    /// The next octets from the server of this number.
    Octets(usize, Arrival),
    /// The connection to the server of this number is over.
    Closed(usize),
    Failed(io::Error),
}

impl Item {
    fn footprint(&self) -> usize {
        // The queue may be twice as long as it needs to be.
        2 * size_of::<Self>()
            + match self {
                Self::Datagram(arrival) | Self::Octets(_, arrival) => arrival.bytes.len(),
                _ => 0,
            }
    }
}

/// Datagrams that were lost.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Losses {
    pub by_system: u64,
    pub by_queue: u64,
}

#[derive(Default)]
struct State {
    items: VecDeque<Item>,
    octets: usize,
    threads: usize,
    is_awaited: bool,
    losses: Losses,
    last_loss: Option<Instant>,
}

pub enum Popped {
    Item(Item),
    Nothing,
    /// Nothing, and no thread is left.
    Ended,
}

pub struct Queue {
    pub options: Options,
    state: Mutex<State>,
    filled: Condvar,
    abandoned: AtomicBool,
}

impl Queue {
    pub fn new(options: &Options, threads: usize) -> Self {
        let state = Mutex::new(State { threads, ..State::default() });
        Self { options: options.clone(), state, filled: Condvar::new(), abandoned: false.into() }
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Whether the threads are to finish.
    pub fn is_closing(&self) -> bool {
        self.options.is_stopped() || self.abandoned.load(Ordering::Relaxed)
    }

    pub fn abandon(&self) {
        self.abandoned.store(true, Ordering::Relaxed);
    }

    pub fn is_full(&self) -> bool {
        self.state().octets >= LIVE_OCTETS
    }

    /// Adds an item. Only a datagram can find no room, since a stream's sender can be made to wait.
    pub fn push(&self, item: Item) {
        let mut state = self.state();
        if matches!(item, Item::Datagram(_)) && state.octets >= LIVE_OCTETS {
            state.losses.by_queue += 1;
            return self.tell_of_loss(state, "they are not read as fast as they come");
        }
        state.octets += item.footprint();
        state.items.push_back(item);
        if std::mem::take(&mut state.is_awaited) {
            self.filled.notify_one();
        }
    }

    pub fn note_system_drops(&self, count: u64) {
        let mut state = self.state();
        state.losses.by_system += count;
        self.tell_of_loss(state, "the system's receive buffer is full");
    }

    /// The fault has to wait for the consumer, who may be stuck.
    fn tell_of_loss(&self, mut state: MutexGuard<'_, State>, why: &str) {
        let is_news = state.last_loss.replace(Instant::now()).is_none_or(|last| last.elapsed() > SPELL);
        drop(state);
        if is_news {
            self.options.notify(format_args!("datagrams are being lost: {why}"));
        }
    }

    /// Notes that a thread has finished.
    pub fn leave(&self) {
        self.state().threads -= 1;
        self.filled.notify_one();
    }

    /// The next item, and the losses so far.
    pub fn pop(&self, may_wait: bool) -> (Popped, Losses) {
        let mut state = self.state();
        if may_wait && state.items.is_empty() && state.threads > 0 {
            state.is_awaited = true;
            state = self.filled.wait_timeout(state, PATIENCE).unwrap_or_else(PoisonError::into_inner).0;
        }
        let popped = match state.items.pop_front() {
            Some(item) => {
                state.octets -= item.footprint();
                Popped::Item(item)
            }
            None if state.threads == 0 => Popped::Ended,
            None => Popped::Nothing,
        };
        (popped, state.losses)
    }
}
