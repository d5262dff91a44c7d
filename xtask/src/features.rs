//! The Cargo features of `asterix-cats`: one for each category, and `full`.

use std::collections::BTreeSet;
use std::fs;

use asterix_gen::internals::model::Catalogue;

use crate::{Failure, workspace};

pub const PATH: &str = "asterix-cats/Cargo.toml";

const START: &str = "# Generated from specs/ by `cargo xtask features`, up to the next empty line.\n";

/// The manifest with its generated lines made current.
pub fn text(catalogue: &Catalogue) -> Result<String, Failure> {
    let file = workspace::path(PATH);
    let manifest =
        fs::read_to_string(&file).map_err(|error| format!("{}: {error}", file.display()))?.replace("\r\n", "\n");
    let missing = || format!("{} lacks the line: {}", file.display(), START.trim_end());
    let (before, rest) = manifest.split_once(START).ok_or_else(missing)?;
    let after = rest.split_once("\n\n").map_or("", |(_, after)| after);

    let names =
        BTreeSet::from_iter(catalogue.editions.iter().map(|edition| format!("cat{:03}", edition.header.category)));
    let members: String = names.iter().map(|name| format!("    \"{name}\",\n")).collect();
    let features: String = names.iter().map(|name| format!("{name} = []\n")).collect();
    Ok(format!("{before}{START}full = [\n{members}]\n{features}\n{after}"))
}
