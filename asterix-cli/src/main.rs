//! The `asterix` command: arguments, messages, progress, signals and exit statuses. The work is done by asterix-reflect
//! and asterix-io.

mod commands;
mod failure;
mod feed;
mod interrupt;
mod log;
mod output;
mod specs;
mod terminal;

fn main() -> std::process::ExitCode {
    commands::main()
}
