//! Specs as text for people. Each function takes the files and folders of your own YAML, which may be none.
//!
//! A spec is named `048` (the default edition), `048=1.23`, `048=ref`, `048=ref-1.13` or `048=sp-NAME`.
//!
//! ```
//! let text = asterix_reflect::describe::show(&[], "048=1.23", Some("040"))?;
//! assert!(text.contains("RHO"));
//! # Ok::<(), asterix_reflect::Error>(())
//! ```

use std::path::PathBuf;

use asterix_gen::internals::model::Catalogue;
use asterix_gen::internals::{bundled_categories, describe};

use crate::Error;
use crate::specs::{compile, parse_category};

/// The categories and their editions.
pub fn list(paths: &[PathBuf]) -> Result<String, Error> {
    Ok(describe::list(&compile(paths, &bundled_categories())?))
}

/// What the files define, or else every mistake in them as [`Error::Spec`].
pub fn check(paths: &[PathBuf]) -> Result<String, Error> {
    Ok(describe::verdict(&compile(paths, &[])?))
}

/// The items of a spec, or one item, such as `040` or `130/SRL`, with its bit diagram.
pub fn show(paths: &[PathBuf], name: &str, item: Option<&str>) -> Result<String, Error> {
    let catalogue = catalogue_of(paths, &[name])?;
    describe::select(&catalogue, name).and_then(|subject| describe::show(subject, item)).map_err(Error::Invalid)
}

/// What changed between two specs, and whether data written for the old one reads the same by the new.
pub fn diff(paths: &[PathBuf], old: &str, new: &str) -> Result<String, Error> {
    let catalogue = catalogue_of(paths, &[old, new])?;
    let select = |name| describe::select(&catalogue, name).map_err(Error::Invalid);
    Ok(describe::diff(select(old)?, select(new)?).map_err(Error::Invalid)?.to_string())
}

fn catalogue_of(paths: &[PathBuf], names: &[&str]) -> Result<Catalogue, Error> {
    let numbers = names.iter().filter_map(|name| parse_category(name.split('=').next()?).ok());
    compile(paths, &Vec::from_iter(numbers))
}
