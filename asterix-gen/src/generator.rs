//! What a build script calls.

use std::path::PathBuf;
use std::{env, fmt, fs, io};

use crate::diagnostic::Diagnostics;
use crate::emit::{self, Options};
use crate::sources::Sources;

/// Generates codecs from your own specs, which may extend the bundled editions and use the bundled definitions.
#[derive(Debug, Clone)]
#[must_use]
pub struct Generator {
    paths: Vec<PathBuf>,
    serde: bool,
    conveniences: bool,
}

impl Generator {
    /// Reads a YAML file, or every `.yaml` and `.yml` file below a folder.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self { paths: vec![path.into()], serde: false, conveniences: false }
    }

    /// Reads one more file or folder.
    pub fn with_path(mut self, path: impl Into<PathBuf>) -> Self {
        self.paths.push(path.into());
        self
    }

    /// Implements `Serialize` and `Deserialize` too. That needs the feature `serde` of `asterix-runtime`.
    pub fn with_serde(self, serde: bool) -> Self {
        Self { serde, ..self }
    }

    /// Adds the further methods and standard traits that the types of `asterix-cats` have, such as `encode_to_vec`,
    /// setters for extents and `Display` for a data source. They are off by default, since your crate may define its own.
    pub fn with_conveniences(self, conveniences: bool) -> Self {
        Self { conveniences, ..self }
    }

    /// The Rust source. The same specs always give the same text.
    pub fn generate(&self) -> Result<String, Error> {
        let mut sources = Sources::new();
        for path in &self.paths {
            sources.add_path(path)?;
        }
        sources.add_bundled_bases();
        let mut catalogue = sources.compile()?;
        catalogue.editions.retain(|edition| !edition.header.bundled);
        catalogue.expansions.retain(|expansion| !expansion.header.bundled);
        let Self { serde, conveniences, .. } = *self;
        Ok(emit::expand(&catalogue, Options { serde, conveniences, may_be_unused: true, edition_list: false }))
    }

    /// In a build script: writes `asterix.rs` to `OUT_DIR`, and has Cargo run the script again when a spec changes.
    pub fn build(&self) -> Result<(), Error> {
        for path in &self.paths {
            println!("cargo::rerun-if-changed={}", path.display());
        }
        write_to_out_dir(&self.generate()?)
    }
}

/// The build script of `asterix-cats`.
pub fn build_bundled(categories: &[u8], serde: bool) -> Result<(), Error> {
    let mut sources = Sources::new();
    sources.add_bundled(categories);
    let options = Options { serde, conveniences: true, may_be_unused: false, edition_list: true };
    write_to_out_dir(&emit::expand(&sources.compile()?, options))
}

fn write_to_out_dir(code: &str) -> Result<(), Error> {
    let folder: PathBuf = env::var_os("OUT_DIR")
        .ok_or_else(|| io::Error::other("OUT_DIR is not set: call `build` from a build script, or use `generate`"))?
        .into();
    let path = folder.join("asterix.rs");
    Ok(fs::write(&path, code).map_err(|error| io::Error::new(error.kind(), format!("{}: {error}", path.display())))?)
}

/// Mistakes in the specs, all of them and each with its line, or a file that could not be read or written.
pub struct Error(Box<dyn std::error::Error + Send + Sync>);

#[doc(hidden)]
impl From<Diagnostics> for Error {
    fn from(diagnostics: Diagnostics) -> Self {
        Self(diagnostics.into())
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self(error.into())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

// A build script that returns the error, or unwraps it, prints this form.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "could not generate the ASTERIX codecs\n\n{self}")
    }
}

impl std::error::Error for Error {}
