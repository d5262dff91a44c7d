//! Ctrl-C and termination signals.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::{fs, process};

/// The status that shells give a program that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Returns a flag that the first signal sets. The second ends the program.
pub fn stop_flag() -> Arc<AtomicBool> {
    let stop: Arc<AtomicBool> = Arc::default();
    let flag = Arc::clone(&stop);
    on_signal(move || {
        if flag.swap(true, Ordering::Relaxed) {
            abort();
        }
    });
    stop
}

/// Lets the first signal end the program.
pub fn abort_on_signal() {
    on_signal(|| abort());
}

/// Notes a temporary file, to be removed if a signal ends the program.
pub fn remove_on_abort(path: &Path) {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner).push(path.to_owned());
}

fn on_signal(handler: impl FnMut() + Send + 'static) {
    // Without a handler, a signal still ends the program.
    let _ = ctrlc::set_handler(handler);
}

fn abort() -> ! {
    for path in UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner).iter() {
        // One that was finished is no longer there.
        let _ = fs::remove_file(path);
    }
    crate::terminal::end_progress();
    process::exit(INTERRUPTED)
}
