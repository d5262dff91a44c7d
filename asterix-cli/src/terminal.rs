//! Messages for people, on standard error, and the progress bar that shares it.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard, PoisonError};

use asterix_reflect::printable;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

static BAR: Mutex<Option<ProgressBar>> = Mutex::new(None);

fn bar() -> MutexGuard<'static, Option<ProgressBar>> {
    BAR.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Lines with their control characters escaped.
pub fn printable_lines(text: &str) -> String {
    text.lines().map(|line| printable(line) + "\n").collect()
}

/// Writes a line, or several, to standard error.
pub fn say(message: impl Display) {
    let text = printable_lines(&message.to_string());
    // If standard error is gone, nobody is left to tell.
    let write = || _ = io::stderr().write_all(text.as_bytes());
    match &*bar() {
        Some(bar) => bar.suspend(write),
        None => write(),
    }
}

/// Says that a flag which was given does nothing, and why.
pub fn warn_of_no_effect(flag: &str, why: &str) {
    say(format!("warning: {flag} has no effect: {why}"));
}

/// Shows how many of `total` octets have been read, if standard error is a terminal.
pub fn show_progress(read: u64, total: u64) {
    const TEMPLATE: &str = "{wide_bar} {bytes} of {total_bytes}, {eta} left";
    if io::stderr().is_terminal() {
        let style = || ProgressStyle::with_template(TEMPLATE).unwrap_or_else(|_| ProgressStyle::default_bar());
        let new = || ProgressBar::new(total).with_style(style()).with_finish(ProgressFinish::AndClear);
        bar().get_or_insert_with(new).set_position(read);
    }
}

/// Takes the progress bar away.
pub fn end_progress() {
    *bar() = None;
}

/// A count with its noun, such as `1 block` or `2 blocks`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
