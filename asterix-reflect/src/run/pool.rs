//! The buffers for results that are not in use.

use std::sync::{Mutex, PoisonError};
use std::thread::{self, ThreadId};

/// Results, and the thread that has filled them.
pub(super) struct Owned<R>(pub Box<R>, ThreadId);

/// A thread takes the buffer that it filled last, which is still in its cache.
pub(super) struct Pool<R> {
    spare: Mutex<Vec<Owned<R>>>,
    /// With so many to spare, a thread takes another's and makes no new one.
    enough: usize,
}

impl<R: Default> Pool<R> {
    pub fn new(threads: usize) -> Self {
        Self { spare: Mutex::default(), enough: 2 * threads }
    }

    pub fn take(&self) -> Owned<R> {
        let (own, mut spare) = (thread::current().id(), self.spare.lock().unwrap_or_else(PoisonError::into_inner));
        let index = spare.iter().rposition(|results| results.1 == own).or((spare.len() >= self.enough).then_some(0));
        let mut results = index.map_or_else(|| Owned(Box::default(), own), |index| spare.remove(index));
        results.1 = own;
        results
    }

    pub fn put_back(&self, results: Owned<R>) {
        self.spare.lock().unwrap_or_else(PoisonError::into_inner).push(results);
    }
}
