//! The command line, and a module for each command.

mod copy;
mod decode;
mod encode;
mod flights;
mod replay;
mod reports;
mod spec;
mod targets;

use std::ffi::OsString;

use clap::{CommandFactory, Parser};
use clap_complete::Shell;

use crate::failure::{Failure, Status};
use crate::{output, terminal};

const EXIT_STATUSES: &str =
    "Exit status: 0 all well; 1 the data or a spec has faults; 2 wrong usage or an I/O failure.";

/// Decode, encode, validate and replay ASTERIX surveillance data
#[derive(Debug, Parser)]
#[command(name = "asterix", version, after_help = EXIT_STATUSES)]
enum Command {
    /// Turn recordings or a live feed into JSON, text, CSV, Parquet or raw blocks
    Decode(decode::Arguments),
    /// Write one table of aircraft and other targets, from any category
    Targets(targets::Arguments),
    /// List the flights: a line for each aircraft, joined across sensors
    Flights(flights::Arguments),
    /// Draw the traffic on a page that needs no network
    Plot(flights::PlotArguments),
    /// Turn JSON back into data blocks
    Encode(encode::Arguments),
    /// Check records against the standards' ranges, codes and encoding rules
    Validate(reports::Arguments),
    /// Say what a recording holds, and which editions fit it
    Stats(reports::Arguments),
    /// Record a feed, or convert, cut and merge recordings, with their stamps and addresses
    Copy(copy::Arguments),
    /// Send a recording to UDP at its own pace
    Replay(replay::Arguments),
    /// List, check, show and compare specs
    Spec(spec::Arguments),
    /// Print a script that completes commands and flags in a shell
    Completions {
        /// The shell
        shell: Shell,
    },
}

fn print_completions(shell: Shell) -> Result<Status, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "asterix", &mut script);
    let mut output = output::Output::standard();
    output.put(&script)?;
    output.finish().map(|()| Status::Sound)
}

/// Runs the program, and returns its exit status. The first of the arguments is its name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let outcome = match Command::try_parse_from(arguments) {
        Ok(Command::Decode(arguments)) => decode::run(arguments),
        Ok(Command::Targets(arguments)) => targets::run(arguments),
        Ok(Command::Flights(arguments)) => flights::list(arguments),
        Ok(Command::Plot(arguments)) => flights::plot(arguments),
        Ok(Command::Encode(arguments)) => encode::run(arguments),
        Ok(Command::Validate(arguments)) => reports::validate(arguments),
        Ok(Command::Stats(arguments)) => reports::stats(arguments),
        Ok(Command::Copy(arguments)) => copy::run(arguments),
        Ok(Command::Replay(arguments)) => replay::run(arguments),
        Ok(Command::Spec(arguments)) => spec::run(arguments),
        Ok(Command::Completions { shell }) => print_completions(shell),
        Err(help) if !help.use_stderr() => output::print(&help.to_string()).map(|()| Status::Sound),
        Err(mistake) => {
            terminal::say(mistake);
            return 2;
        }
    };
    match outcome {
        Ok(Status::Sound) | Err(Failure::Closed) => 0,
        Ok(Status::Faulty) => 1,
        Err(Failure::Spec(diagnostics)) => {
            terminal::say(diagnostics);
            1
        }
        Err(failure) => {
            terminal::say(format!("error: {failure}"));
            2
        }
    }
}
