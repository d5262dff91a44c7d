//! Shares out work that is not on blocks.

use std::num::NonZero;
use std::sync::{LazyLock, Mutex, PoisonError};
use std::thread;

/// Asking takes several system calls.
pub static CORES: LazyLock<usize> = LazyLock::new(|| thread::available_parallelism().map_or(1, NonZero::get));

/// Works on each of `pieces`, on this thread and as many more as there are other cores.
#[cfg_attr(not(feature = "parquet"), expect(dead_code))]
pub fn on_all_cores<T: Send, E: Send>(pieces: Vec<T>, work: impl Fn(T) -> Result<(), E> + Sync) -> Result<(), E> {
    let threads = CORES.min(pieces.len());
    let pieces = Mutex::new(pieces.into_iter());
    let next = || pieces.lock().unwrap_or_else(PoisonError::into_inner).next();
    let work_through = || std::iter::from_fn(next).try_for_each(&work);
    thread::scope(|scope| {
        let others =
            Vec::from_iter((1..threads).filter_map(|_| thread::Builder::new().spawn_scoped(scope, work_through).ok()));
        let outcome = work_through();
        let joined =
            others.into_iter().map(|other| other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        outcome.and(joined.collect())
    })
}
