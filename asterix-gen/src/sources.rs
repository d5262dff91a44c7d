//! Gathers spec files, and takes them through the stages to the model.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::diagnostic::{Diagnostics, Report, Source};
use crate::lean::{self, Lean};
use crate::load::{self, MAX_FILE_SIZE, SourceFile};
use crate::model::Catalogue;

/// A set of spec files, to be compiled together.
///
/// A user's file hides a bundled edition or definition of the same name, except from other bundled files.
#[derive(Debug, Default)]
pub struct Sources {
    files: Vec<SourceFile>,
    visited: HashSet<PathBuf>,
    report: Report,
}

/// The categories that have bundled editions, in order.
pub fn bundled_categories() -> Vec<u8> {
    let mut categories = asterix_specs::FILES.iter().filter_map(|file| folder_category(file.path)).collect_vec();
    lean::sort_by_key(&mut categories, |category| *category);
    categories.dedup();
    categories
}

fn folder_category(path: &str) -> Option<u8> {
    path.strip_prefix("cat")?.split('/').next()?.parse().ok()
}

impl Sources {
    /// No files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds the bundled definitions and the bundled editions of these categories.
    pub fn add_bundled(&mut self, categories: &[u8]) -> &mut Self {
        let is_wanted = |index: &usize| {
            folder_category(asterix_specs::FILES[*index].path).is_none_or(|category| categories.contains(&category))
        };
        let wanted = (0..asterix_specs::FILES.len()).filter(is_wanted).collect_vec();
        load::bundled::prepare(&wanted);
        for index in wanted {
            let path = format!("specs/{}", asterix_specs::FILES[index].path);
            if !self.files.iter().any(|added| added.bundled && added.path == path) {
                self.files.push(load::bundled::file(self.files.len(), path, index, &mut self.report));
            }
        }
        self
    }

    /// Adds whatever bundled files those added so far could extend or use.
    pub fn add_bundled_bases(&mut self) -> &mut Self {
        let categories =
            self.files.iter().filter_map(|file| crate::resolve::stated_category(file.root.as_ref()?)).collect_vec();
        self.add_bundled(&categories)
    }

    /// Adds a user's file from memory. Messages call it `name`.
    pub fn add_bytes(&mut self, name: &str, bytes: &[u8]) -> &mut Self {
        self.add(name.to_owned(), bytes);
        self
    }

    /// Adds a user's file, or every `.yaml` and `.yml` file below a folder. Errors name the path.
    pub fn add_path(&mut self, path: &Path) -> io::Result<&mut Self> {
        if self.add_below(path)? == 0 {
            let message = format!("{}: holds no .yaml or .yml file", path.display());
            return Err(io::Error::new(io::ErrorKind::NotFound, message));
        }
        Ok(self)
    }

    /// Resolves and checks the files.
    pub fn compile(self) -> Result<Catalogue, Diagnostics> {
        self.compile_with(None)
    }

    /// Quicker, for files known to be sound: gives only the newest spec of each kind, and those with these versions.
    pub fn compile_some(self, versions: &[&str]) -> Result<Catalogue, Diagnostics> {
        self.compile_with(Some(versions))
    }

    fn compile_with(mut self, only: Option<&[&str]>) -> Result<Catalogue, Diagnostics> {
        let catalogue = crate::check::catalogue(&self.files, only, &mut self.report);
        let sources = self.files.iter().map(|file| Source { path: &file.path, text: &file.text }).collect_vec();
        self.report.finish(&sources).map(|()| catalogue)
    }

    /// Returns the number of files found; a path that was added before counts as one.
    fn add_below(&mut self, path: &Path) -> io::Result<usize> {
        let named = |error: io::Error| io::Error::new(error.kind(), format!("{}: {error}", path.display()));
        // A pipe has no canonical path. For the rest, this also ends a loop of links.
        if !self.visited.insert(path.canonicalize().unwrap_or_else(|_| path.to_owned())) {
            return Ok(1);
        }
        if !path.is_dir() {
            let mut bytes: Vec<u8> = Vec::new();
            File::open(path)
                .and_then(|file| file.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes))
                .map_err(named)?;
            self.add(path.display().to_string(), &bytes);
            return Ok(1);
        }
        let mut children: Vec<PathBuf> =
            fs::read_dir(path).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect()).map_err(named)?;
        lean::sort_by_key(&mut children, PathBuf::clone);
        children.iter().filter(|child| may_hold_specs(child)).map(|child| self.add_below(child)).sum()
    }

    fn add(&mut self, path: String, bytes: &[u8]) {
        self.files.push(load::file(self.files.len(), path, bytes, false, &mut self.report));
    }
}

fn may_hold_specs(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    !name.starts_with('.') && (path.is_dir() || name.ends_with(".yaml") || name.ends_with(".yml"))
}
