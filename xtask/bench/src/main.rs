//! Benchmarks. The output is a Markdown table.

mod baseline;
mod builds;
mod codecs;
mod data;
#[cfg(feature = "peers")]
mod peers;
mod process;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use clap::{Parser, ValueEnum};

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Measures the generated codecs and the CLI beside hand-written code and other tools.
#[derive(Parser)]
#[command(bin_name = "cargo xtask bench")]
struct Arguments {
    /// Recordings with CAT048 1.23 or CAT062 1.21 data, or folders of them [default: $ASTERIX_CORPUS/recordings]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Measure only this (repeatable)
    #[arg(long, value_enum)]
    only: Vec<Part>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    /// Decoding and encoding, in this process
    Codecs,
    /// The asterix command and tshark; writes a temporary file of 1 GB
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

fn run(Arguments { mut paths, only }: Arguments) -> Outcome<()> {
    if paths.is_empty() {
        let corpus: PathBuf =
            std::env::var_os("ASTERIX_CORPUS").ok_or("name a recording, or set ASTERIX_CORPUS")?.into();
        paths.push(corpus.join("recordings"));
    }
    let bytes = data::read(&paths)?;
    if !asterix_cats::blocks(&bytes).flatten().any(|block| [48, 62].contains(&block.category())) {
        return Err("the recordings hold no CAT048 or CAT062 block".into());
    }
    let wanted = |part: Part| only.is_empty() || only.contains(&part);
    println!("| Work | Time | Compared |\n|---|--:|---|");
    if wanted(Part::Codecs) {
        codecs::run(&bytes)?;
        #[cfg(feature = "peers")]
        peers::run(&bytes);
    }
    if wanted(Part::Cli) {
        process::run(&bytes)?;
    }
    if wanted(Part::Builds) {
        builds::run()?;
    }
    Ok(())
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
