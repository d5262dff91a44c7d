//! Loads and checks specs.

use std::path::{Path, PathBuf};

use asterix_gen::internals::describe::{self, Subject};
use asterix_gen::internals::model::Catalogue;
use asterix_gen::internals::{self, Options, Sources, bundled_categories};

use crate::{Failure, workspace};

/// Every bundled spec, and those at `paths`.
pub fn load(paths: &[PathBuf]) -> Result<Catalogue, Failure> {
    let mut sources = read(paths)?;
    sources.add_bundled(&bundled_categories());
    compile(sources)
}

/// The specs folder as it is now, whenever this program was built.
pub fn on_disk() -> Result<Catalogue, Failure> {
    compile(read(&[workspace::path("specs")])?)
}

/// Checks the specs at `paths`, or else the specs folder, and says what was found sound.
pub fn check(paths: &[PathBuf]) -> Result<String, Failure> {
    if paths.is_empty() {
        return check_folder(&workspace::path("specs"));
    }
    let mut sources = read(paths)?;
    sources.add_bundled_bases();
    Ok(describe::verdict(&compile(sources)?))
}

/// The generated code of one spec, with the shared types that it uses.
pub fn expand(subject: Subject<'_>, serde: bool) -> String {
    let mut alone = Catalogue::default();
    match subject {
        Subject::Edition(edition) => alone.editions.push(edition.clone()),
        Subject::Expansion(expansion) => alone.expansions.push(expansion.clone()),
    }
    internals::expand(&alone, Options { serde, ..Options::default() })
}

pub fn layout(subject: Subject<'_>) -> String {
    match subject {
        Subject::Edition(edition) => describe::edition_layout(edition),
        Subject::Expansion(expansion) => describe::expansion_layout(expansion),
    }
}

fn check_folder(folder: &Path) -> Result<String, Failure> {
    let catalogue = compile(read(&[folder.to_owned()])?)?;
    // A build reads only the folders of the categories that it needs, so a spec saved elsewhere would go missing.
    let misplaced: Vec<String> = Subject::all(&catalogue)
        .filter_map(|subject| {
            let stem = folder.join(format!("cat{:03}", subject.header().category)).join(subject.name());
            let is_there = ["yaml", "yml"].iter().any(|ending| stem.with_added_extension(ending).is_file());
            (!is_there).then(|| format!("error: {} must be saved as {}.yaml", subject.header().label, stem.display()))
        })
        .collect();
    if !misplaced.is_empty() {
        return Err(Failure::Faults(misplaced.join("\n")));
    }
    Ok(format!(
        "no mistakes in {} editions and {} REF editions\n",
        catalogue.editions.len(),
        catalogue.expansions.len()
    ))
}

fn read(paths: &[PathBuf]) -> Result<Sources, Failure> {
    let mut sources = Sources::new();
    for path in paths {
        sources.add_path(path)?;
    }
    Ok(sources)
}

fn compile(sources: Sources) -> Result<Catalogue, Failure> {
    sources.compile().map_err(|diagnostics| Failure::Faults(diagnostics.to_string()))
}
