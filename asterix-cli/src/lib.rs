//! The `asterix` command: arguments, messages, progress, signals and exit statuses. The work is done by asterix-reflect
//! and asterix-io. This is a library only so that the Python package can hold the command too, and is not API.

mod commands;
mod failure;
mod feed;
mod interrupt;
mod log;
mod output;
mod specs;
mod terminal;

pub use commands::run;
