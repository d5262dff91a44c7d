//! `asterix spec`: the specs themselves.

use std::path::PathBuf;

use asterix_reflect::describe;

use crate::failure::{Failure, Status};
use crate::output;

/// The arguments of `spec`.
#[derive(Debug, clap::Args)]
#[command(after_help = "A SPEC is written 048 (the default edition), 048=1.23, 048=ref, 048=ref-1.13 or 048=sp-NAME.")]
pub struct Arguments {
    #[command(subcommand)]
    verb: Verb,
    /// More YAML: a file or a folder
    #[arg(long, value_name = "PATH", global = true)]
    spec: Vec<PathBuf>,
}

#[derive(Debug, clap::Subcommand)]
enum Verb {
    /// List the categories and their editions
    List,
    /// Report every mistake in YAML files, or in the folders that hold them
    Check {
        #[arg(value_name = "PATH", required = true)]
        paths: Vec<PathBuf>,
    },
    /// Show an edition's items, or one item with its bit diagram
    Show {
        /// Such as 048 or 048=1.23
        #[arg(value_name = "SPEC")]
        name: String,
        /// Such as 040 or 130/SRL
        item: Option<String>,
    },
    /// List what changed between two editions, and say whether old data still reads the same
    Diff {
        /// The edition that the data was written for, such as 048=1.23
        old: String,
        /// The edition to read it with, such as 048=1.32
        new: String,
    },
}

/// Runs the command.
pub fn run(Arguments { verb, spec }: Arguments) -> Result<Status, Failure> {
    let text = match verb {
        Verb::List => describe::list(&spec),
        Verb::Check { paths } => describe::check(&[paths, spec].concat()),
        Verb::Show { name, item } => describe::show(&spec, &name, item.as_deref()),
        Verb::Diff { old, new } => describe::diff(&spec, &old, &new),
    };
    output::print(&text?).map(|()| Status::Sound)
}
