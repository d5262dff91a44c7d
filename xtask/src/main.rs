//! Maintainers' chores: `cargo xtask --help`.
//!
//! Nothing here links `asterix-cats`, so every verb runs while a mistake in a spec keeps that crate from building.

mod features;
mod rules;
mod schema;
mod specs;
mod table;
mod workspace;

use std::error::Error;
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::{Command, ExitCode};

use asterix_gen::internals::describe::{self, Subject};
use clap::{Args, Parser};

/// Checks, reads and compares the specs, and keeps generated files current.
///
/// A SPEC is written 048 (the newest edition), 048=1.23, 048=ref (the newest REF edition), 048=ref-1.13 or
/// 048=sp-NAME. A spec of your own comes before a newer bundled one.
/// The exit status is 1 for mistakes in specs or a stale file, and 2 for wrong usage or an I/O failure.
#[derive(Parser)]
#[command(name = "cargo xtask", bin_name = "cargo xtask")]
enum Verb {
    /// Report every mistake in the specs folder, or in the given files and folders
    Check {
        /// Files or folders; they may extend bundled editions and use bundled definitions
        #[arg(value_name = "PATH")]
        paths: Vec<PathBuf>,
    },
    /// Print the Rust that is generated for one spec
    Expand {
        /// Such as 048=1.23 or 048=ref-1.13
        #[arg(value_name = "SPEC")]
        name: String,
        /// Include the code of the `serde` feature
        #[arg(long)]
        serde: bool,
        #[command(flatten)]
        more: More,
    },
    /// List what changed between two editions, and say whether old data still reads the same
    Diff {
        /// The edition that the data was written for, such as 048=1.23
        old: String,
        /// The edition to read it with, such as 048=1.32
        new: String,
        #[command(flatten)]
        more: More,
    },
    /// Print wire layouts, a field a line
    Layout {
        /// Such as 048=1.23 or 048=ref-1.13; all if there is none
        #[arg(value_name = "SPEC")]
        names: Vec<String>,
        #[command(flatten)]
        more: More,
    },
    /// Write the features of asterix-cats/Cargo.toml, one for each category
    Features(Refresh),
    /// Write docs/library/rules.md, the list of rules
    Rules(Refresh),
    /// Write specs/schema.json, the JSON Schema for editors
    Schema(Refresh),
    /// Write docs/categories.md, the table of categories and editions
    Table(Refresh),
    /// Measure speed, memory and build time beside hand-written code and other tools
    #[command(disable_help_flag = true)]
    Bench {
        #[arg(allow_hyphen_values = true)]
        arguments: Vec<OsString>,
    },
}

#[derive(Args)]
struct More {
    /// Read this file or folder of specs beside the bundled ones (repeatable)
    #[arg(long = "spec", value_name = "PATH")]
    paths: Vec<PathBuf>,
}

#[derive(Args)]
struct Refresh {
    /// Write nothing, and fail if the file is out of date
    #[arg(long)]
    check: bool,
}

/// Why a verb failed.
enum Failure {
    /// The specs or a generated file need mending. The text is ready to print.
    Faults(String),
    /// Wrong usage or an I/O failure.
    Trouble(Box<dyn Error>),
}

impl<E: Into<Box<dyn Error>>> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::Trouble(error.into())
    }
}

fn main() -> ExitCode {
    match run(Verb::parse()).and_then(|text| print(&text)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Faults(text)) => {
            eprintln!("{text}");
            ExitCode::from(1)
        }
        Err(Failure::Trouble(error)) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

/// Returns what to print.
fn run(verb: Verb) -> Result<String, Failure> {
    match verb {
        Verb::Check { paths } => specs::check(&paths),
        Verb::Expand { name, serde, more } => {
            let catalogue = specs::load(&more.paths)?;
            Ok(specs::expand(describe::select(&catalogue, &name)?, serde))
        }
        Verb::Diff { old, new, more } => {
            let catalogue = specs::load(&more.paths)?;
            Ok(describe::diff(describe::select(&catalogue, &old)?, describe::select(&catalogue, &new)?)?.to_string())
        }
        Verb::Layout { names, more } => {
            let catalogue = specs::load(&more.paths)?;
            let subjects: Vec<Subject<'_>> = if names.is_empty() {
                Subject::all(&catalogue).collect()
            } else {
                names.iter().map(|name| describe::select(&catalogue, name)).collect::<Result<_, _>>()?
            };
            Ok(subjects.into_iter().map(specs::layout).collect::<Vec<String>>().join("\n"))
        }
        Verb::Bench { arguments } => bench(&arguments),
        Verb::Features(Refresh { check }) => {
            workspace::refresh(features::PATH, &features::text(&specs::on_disk()?)?, "features", check)
        }
        Verb::Rules(Refresh { check }) => {
            workspace::refresh(rules::PATH, &rules::text(&specs::on_disk()?), "rules", check)
        }
        Verb::Schema(Refresh { check }) => workspace::refresh(schema::PATH, &schema::text(), "schema", check),
        Verb::Table(Refresh { check }) => {
            workspace::refresh(table::PATH, &table::text(&specs::on_disk()?), "table", check)
        }
    }
}

/// The benchmarks are a crate of their own, because they link `asterix-cats` and need a release build.
fn bench(arguments: &[OsString]) -> Result<String, Failure> {
    let status = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()))
        .args(["run", "--release", "--quiet", "--package", "asterix-bench", "--features", "peers", "--"])
        .args(arguments)
        .status()?;
    if status.success() { Ok(String::new()) } else { Err("the benchmarks did not finish".into()) }
}

fn print(text: &str) -> Result<(), Failure> {
    match io::stdout().write_all(text.as_bytes()) {
        // A reader such as `head` has seen enough.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => Ok(result?),
    }
}
