//! `asterix spec`: the specs themselves. The generator writes the descriptions.

use std::path::PathBuf;

use asterix_gen::internals::bundled_categories;
use asterix_gen::internals::describe;
use asterix_gen::internals::model::Catalogue;

use crate::failure::{Failure, Status};
use crate::output;
use crate::specs::{compile, parse_category};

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
    let catalogue_of = |names: &[&str]| {
        let numbers = names.iter().filter_map(|name| parse_category(name.split('=').next()?).ok());
        compile(&spec, &Vec::from_iter(numbers))
    };
    let text = match verb {
        Verb::List => Ok(describe::list(&compile(&spec, &bundled_categories())?)),
        Verb::Check { paths } => Ok(describe::verdict(&compile(&[&paths[..], &spec].concat(), &[])?)),
        Verb::Show { name, item } => describe::select(&catalogue_of(&[&name])?, &name)
            .and_then(|subject| describe::show(subject, item.as_deref())),
        Verb::Diff { old, new } => diff(&catalogue_of(&[&old, &new])?, &old, &new),
    };
    output::print(&text.map_err(Failure::Usage)?).map(|()| Status::Sound)
}

fn diff(catalogue: &Catalogue, old: &str, new: &str) -> Result<String, String> {
    Ok(describe::diff(describe::select(catalogue, old)?, describe::select(catalogue, new)?)?.to_string())
}
