//! Generating code from text, and building it with Cargo.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use asterix_gen::internals::model::Catalogue;
use asterix_gen::internals::{Diagnostics, Options, Sources, expand};

/// Checks specs that need nothing bundled.
pub fn compile(files: &[impl AsRef<str>]) -> Result<Catalogue, Diagnostics> {
    sources(files).compile()
}

pub fn sources(files: &[impl AsRef<str>]) -> Sources {
    let mut sources = Sources::new();
    for (index, text) in files.iter().enumerate() {
        sources.add_bytes(&format!("{index}.yaml"), text.as_ref().as_bytes());
    }
    sources
}

pub fn bundled(categories: &[u8]) -> Catalogue {
    let mut sources = Sources::new();
    sources.add_bundled(categories);
    sources.compile().unwrap()
}

/// As in `asterix-cats`, less `serde`.
pub fn code(catalogue: &Catalogue) -> String {
    expand(catalogue, Options { conveniences: true, ..Options::default() })
}

pub fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap()
}

/// A crate outside the workspace. It stays in the target folder, to be looked at after a failure.
pub struct Scratch {
    pub root: PathBuf,
}

impl Scratch {
    /// In `tables`, `CHECKOUT` stands for the root of the workspace.
    pub fn new(name: &str, edition: &str, tables: &str) -> Self {
        let scratch = Self { root: Path::new(env!("CARGO_TARGET_TMPDIR")).join(name) };
        if scratch.root.exists() {
            fs::remove_dir_all(&scratch.root).unwrap();
        }
        let tables = tables.replace("CHECKOUT", checkout().to_str().unwrap());
        scratch
            .write("Cargo.toml", &format!("[package]\nname = {name:?}\nedition = {edition:?}\n[workspace]\n{tables}"));
        // The workspace's versions have been downloaded, so Cargo needs no network.
        fs::copy(checkout().join("Cargo.lock"), scratch.root.join("Cargo.lock")).unwrap();
        scratch
    }

    pub fn write(&self, path: &str, text: &str) {
        let path = self.root.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// What Cargo and the program print: `Ok` if they succeed.
    pub fn try_cargo(&self, arguments: &str) -> Result<String, String> {
        let output = Command::new(env!("CARGO"))
            .args(["--offline", "--color=never"])
            .args(arguments.split(' '))
            .current_dir(&self.root)
            .env("CARGO_TARGET_DIR", self.root.with_file_name("scratch-target"))
            .envs([("CARGO_PROFILE_DEV_DEBUG", "false"), ("CARGO_INCREMENTAL", "0"), ("RUSTDOCFLAGS", "-Dwarnings")])
            .output()
            .unwrap();
        let text = String::from_utf8_lossy(&[output.stderr, output.stdout].concat()).into_owned();
        if output.status.success() { Ok(text) } else { Err(text) }
    }

    pub fn cargo(&self, arguments: &str) -> String {
        self.try_cargo(arguments).unwrap_or_else(|text| panic!("cargo {arguments} in {}\n{text}", self.root.display()))
    }
}
