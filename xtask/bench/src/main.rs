//! Benchmarks. The output is Markdown tables.

mod baseline;
mod builds;
mod codecs;
mod command;
mod data;
#[cfg(feature = "peers")]
mod peers;
mod process;
mod rounds;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use clap::{Parser, ValueEnum};

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Measures the generated codecs and the CLI beside hand-written code and other tools.
#[derive(Parser)]
#[command(bin_name = "cargo xtask bench")]
struct Arguments {
    /// Recordings with CAT048 1.23 or CAT062 1.21 data, or folders of them; for the command, files of any category
    /// [default: some in $ASTERIX_CORPUS]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Measure only this (repeatable)
    #[arg(long, value_enum)]
    only: Vec<Part>,
    /// Measure this asterix command, and build none
    #[arg(long, value_name = "FILE")]
    binary: Option<PathBuf>,
}

/// What the command is measured on, in the corpus: Mode S plots, ADS-B reports and system tracks.
const RECORDINGS: [&str; 3] =
    ["recordings/radar-034-048.pcap", "awkward/adsb-0.23.ast", "recordings/tracks-062-063-065.ff"];

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    /// Decoding and encoding, in this process
    Codecs,
    /// The asterix command and tshark; writes 2 GB of temporary files
    Cli,
    /// Clean release builds
    Builds,
}

fn main() -> ExitCode {
    run(Arguments::parse()).map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::from(2)
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run(Arguments { mut paths, only, binary }: Arguments) -> Outcome<()> {
    let mut recordings = Vec::from_iter(paths.iter().filter(|path| !path.is_dir()).cloned());
    if paths.is_empty() {
        let corpus =
            PathBuf::from(std::env::var_os("ASTERIX_CORPUS").ok_or("name a recording, or set ASTERIX_CORPUS")?);
        paths.push(corpus.join("recordings"));
        recordings.extend(RECORDINGS.map(|name| corpus.join(name)));
    }
    let wanted = |part: Part| only.is_empty() || only.contains(&part);
    if wanted(Part::Codecs) {
        let bytes = data::read(&paths)?;
        if !asterix_cats::blocks(&bytes).flatten().any(|block| [48, 62].contains(&block.category())) {
            return Err("the recordings hold no CAT048 or CAT062 block".into());
        }
        table(&["Work", "Time", "Compared"]);
        codecs::run(&bytes)?;
        #[cfg(feature = "peers")]
        peers::run(&bytes)?;
    }
    if wanted(Part::Cli) {
        if recordings.is_empty() {
            return Err("the command is measured on files, and only folders are named".into());
        }
        command::run(&recordings, binary)?;
    }
    if wanted(Part::Builds) {
        table(&["Work", "Time", "Compared"]);
        builds::run()?;
    }
    Ok(())
}

/// Starts a table.
fn table(headings: &[&str]) {
    println!("\n| {} |\n|---|{}", headings.join(" | "), "--:|".repeat(headings.len() - 1));
}

fn row(work: &str, time: &str, compared: &str) {
    println!("| {work} | {time} | {compared} |");
}

fn cargo() -> Command {
    Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()))
}

fn workspace() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}
