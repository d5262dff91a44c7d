//! The checks of `.ci/against-release`, which builds this program with the released generator and today's.

mod additions;
mod json;
mod specs;
mod surface;
mod witness;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

fn main() -> ExitCode {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let breaks = match (arguments[0].to_str(), &arguments[1..]) {
        (Some("witness"), [release, file]) => {
            fs::write(file, witness::program(release)).unwrap();
            Vec::new()
        }
        (Some("additions"), [_]) => additions::breaks(),
        (Some("specs"), [release]) => specs::breaks(release),
        (Some("json"), [_, released, today, corpus]) => json::breaks(released, today, corpus),
        _ => panic!("run .ci/against-release"),
    };
    breaks.iter().for_each(|found| eprintln!("error: {found}"));
    ExitCode::from(u8::from(!breaks.is_empty()))
}

/// The folder for files in passing.
fn scratch() -> PathBuf {
    std::env::var_os("OUT_DIR").expect("OUT_DIR is set").into()
}

/// The files with this extension in and below a folder, in order. There is at least one.
fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    fn below(path: &Path) -> Vec<PathBuf> {
        match fs::read_dir(path) {
            Ok(entries) => entries.flat_map(|entry| below(&entry.unwrap().path())).collect(),
            Err(_) => vec![path.to_owned()],
        }
    }
    let mut found = below(folder);
    found.retain(|path| path.extension().is_some_and(|own| own == extension));
    found.sort();
    assert!(!found.is_empty(), "{} holds no .{extension} file", folder.display());
    found
}

/// Everything that the release bundles.
fn released_catalogue() -> released::internals::model::Catalogue {
    let mut sources = released::internals::Sources::new();
    sources.add_bundled(&released::internals::bundled_categories());
    sources.compile().unwrap()
}
