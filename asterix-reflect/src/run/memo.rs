//! What a job has worked out for each [pattern](Patterns) of record, so that the others of that pattern need no walk.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};

use crate::codec::{Draft, Lookup, Outline, Padded, Patterns};
use crate::specs::{Edition, PerEdition};

/// Once a run's memo takes this much memory, records of new patterns are left to the walk.
const MOST_OCTETS: usize = 8 << 20;

/// The outlines of one run, which its threads share.
pub struct Memo<T> {
    editions: Mutex<PerEdition<Arc<Patterns<T>>>>,
    /// The memory that they take.
    octets: AtomicUsize,
}

/// One thread's way into a memo, which needs no lock.
pub struct Handles<T> {
    editions: PerEdition<Arc<Patterns<T>>>,
    record: Padded,
}

/// A sound record of a known pattern.
pub struct Recalled<'h, T> {
    pub outline: &'h T,
    pub record: &'h Padded,
    pub length: usize,
}

impl<T> Default for Memo<T> {
    fn default() -> Self {
        Self { editions: Mutex::default(), octets: AtomicUsize::new(0) }
    }
}

impl<T> Default for Handles<T> {
    fn default() -> Self {
        Self { editions: PerEdition::default(), record: Padded::default() }
    }
}

impl<T: Outline> Memo<T> {
    /// The outline for the record that `bytes` start with. Without one, only the walk can read that record.
    ///
    /// For a new pattern, `outline` gives what to keep, if anything can be.
    #[inline(always)]
    pub fn recall<'h, 'a>(
        &self,
        handles: &'h mut Handles<T>,
        (edition, bytes): (&'a Edition, &'a [u8]),
        outline: impl FnOnce(&Draft<'a>) -> Option<T>,
    ) -> Option<Recalled<'h, T>> {
        let Handles { editions, record } = handles;
        record.fill(bytes);
        let shared =
            || Arc::clone(self.editions.lock().unwrap_or_else(PoisonError::into_inner).get(edition, Arc::default));
        match editions.get(edition, shared).find(record, bytes.len()) {
            Lookup::Known(outline, length) => return Some(Recalled { outline, record, length }),
            Lookup::New(place) if self.octets.load(Relaxed) < MOST_OCTETS => {
                self.learn(place, record, (edition, bytes), outline)
            }
            Lookup::New(_) | Lookup::Unfit => {}
        }
        None
    }

    #[cold]
    fn learn<'a>(
        &self,
        place: &Patterns<T>,
        record: &Padded,
        (edition, bytes): (&'a Edition, &'a [u8]),
        outline: impl FnOnce(&Draft<'a>) -> Option<T>,
    ) {
        // The job meets the fault again, and reports it then.
        let Ok(draft) = Draft::new(edition.codec(), bytes) else { return };
        let outline = draft.is_fit().then(|| outline(&draft)).flatten();
        let octets = outline.as_ref().map_or(0, T::octets);
        self.octets.fetch_add(octets + place.learn(&draft, record, outline), Relaxed);
    }
}
