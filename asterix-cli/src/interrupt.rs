//! Ctrl-C and termination signals.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::{fs, process};

use system::on_signal;

/// The status that shells give a program that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Returns a flag that any signal sets. Only a second Ctrl-C ends the program at once: other signals come in pairs
/// with nobody meaning it, as when a terminal closes.
pub fn stop_flag() -> Arc<AtomicBool> {
    let stop: Arc<AtomicBool> = Arc::default();
    let (flag, mut was_pressed) = (Arc::clone(&stop), false);
    on_signal(move |is_ctrl_c| {
        flag.store(true, Ordering::Relaxed);
        if is_ctrl_c && std::mem::replace(&mut was_pressed, true) {
            abort();
        }
    });
    stop
}

/// Lets the first signal end the program.
pub fn abort_on_signal() {
    on_signal(|_| abort());
}

/// Notes a temporary file, to be removed if a signal ends the program.
pub fn remove_on_abort(path: &Path) {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner).push(path.to_owned());
}

fn abort() -> ! {
    for path in UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner).iter() {
        // One that was finished is no longer there.
        let _ = fs::remove_file(path);
    }
    crate::terminal::end_progress();
    process::exit(INTERRUPTED)
}

#[cfg(unix)]
mod system {
    use std::io::{self, IsTerminal};

    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
    use signal_hook::iterator::Signals;

    /// Tells `handler` of each signal whether it is Ctrl-C. If that cannot be arranged, a signal ends the program.
    pub fn on_signal(mut handler: impl FnMut(bool) + Send + 'static) {
        let hangup = (!is_hangup_ignored()).then_some(SIGHUP);
        if let Ok(mut signals) = Signals::new([SIGINT, SIGTERM].into_iter().chain(hangup)) {
            std::thread::spawn(move || signals.forever().for_each(|signal| handler(signal == SIGINT)));
        }
    }

    /// Whether we run under `nohup`. Where the system does not say, its sign is that no output goes to a terminal.
    fn is_hangup_ignored() -> bool {
        let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
        let ignored =
            status.lines().find_map(|line| u128::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
        ignored.map_or_else(
            || !io::stdout().is_terminal() && !io::stderr().is_terminal(),
            |mask| mask >> (SIGHUP - 1) & 1 == 1,
        )
    }
}

#[cfg(not(unix))]
mod system {
    /// Tells `handler` of each Ctrl-C. If that cannot be arranged, Ctrl-C ends the program.
    pub fn on_signal(mut handler: impl FnMut(bool) + Send + 'static) {
        let _ = ctrlc::set_handler(move || handler(true));
    }
}
