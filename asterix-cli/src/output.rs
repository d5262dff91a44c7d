//! Where data goes: standard output, or a file that is replaced only once the new one is whole.

use std::fmt::Display;
use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;
use tempfile::TempPath;

use crate::failure::Failure;
use crate::interrupt;

/// When a file shows what is written to it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Timing {
    /// When the output is finished. Until then, and after a failure, an existing file stays as it was.
    AtEnd,
    /// At each flush, for a live feed.
    AtOnce,
}

/// An open output.
pub struct Output {
    name: String,
    writer: BufWriter<Box<dyn Write + Send>>,
    /// The file being written, and the one that it is to become.
    pending: Option<(TempPath, PathBuf)>,
    is_terminal: bool,
}

impl Output {
    /// Standard output.
    pub fn standard() -> Self {
        Self { is_terminal: io::stdout().is_terminal(), ..Self::new("standard output".into(), io::stdout()) }
    }

    fn new(name: String, writer: impl Write + Send + 'static) -> Self {
        Self { name, writer: BufWriter::with_capacity(64 << 10, Box::new(writer)), pending: None, is_terminal: false }
    }

    /// Opens a file, or standard output for `-` or no path. It must not be one of the `inputs`.
    pub fn open(path: Option<&Path>, inputs: &[PathBuf], timing: Timing) -> Result<Self, Failure> {
        let path = path.unwrap_or(Path::new("-"));
        let standard = regular(Handle::stdout());
        let is_standard = path == Path::new("-") || standard.is_some() && identify(path) == standard;
        let target = if is_standard { standard } else { identify(path) };
        let source = |input: &Path| if input == Path::new("-") { regular(Handle::stdin()) } else { identify(input) };
        if let Some(input) = inputs.iter().find(|input| target.is_some() && source(input) == target) {
            return Err(Failure::Usage(format!("the output is also the input {}; name another file", input.display())));
        }
        if is_standard {
            return Ok(Self::standard());
        }
        Self::create(path, timing).map_err(|error| Failure::writing(named(path.display(), &error)))
    }

    fn create(path: &Path, timing: Timing) -> io::Result<Self> {
        let name = path.display().to_string();
        let existing = fs::metadata(path).ok();
        let is_dangling_link = existing.is_none() && path.is_symlink();
        if timing == Timing::AtOnce || is_dangling_link || existing.as_ref().is_some_and(|found| !found.is_file()) {
            let file = File::create(path)?;
            return Ok(Self { is_terminal: file.is_terminal(), ..Self::new(name, file) });
        }
        let mut target = std::path::absolute(path)?;
        if existing.is_some() {
            // Renaming would get round a file's own protection, and would replace a link in place of its target.
            OpenOptions::new().write(true).open(path)?;
            target = path.canonicalize()?;
        }
        let folder = target.parent().unwrap_or(&target);
        fs::metadata(folder)?;
        let file = tempfile::Builder::new().prefix(".asterix-").make_in(folder, |path| File::create_new(path))?;
        if let Some(existing) = existing {
            file.as_file().set_permissions(existing.permissions())?;
        }
        let (file, temporary) = file.into_parts();
        interrupt::remove_on_abort(&temporary);
        Ok(Self { pending: Some((temporary, target)), ..Self::new(name, file) })
    }

    /// Refuses a terminal, which would obey the control characters in binary data.
    pub fn for_binary(self) -> Result<Self, Failure> {
        if self.is_terminal {
            return Err(Failure::Usage("the output is binary: redirect it, or name a file with -o".into()));
        }
        Ok(self)
    }

    /// Whether it is a terminal.
    pub fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    /// Writes all of `bytes`.
    pub fn put(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        self.write_all(bytes).map_err(Failure::writing)
    }

    /// Passes on what has been written.
    pub fn push_out(&mut self) -> Result<(), Failure> {
        self.flush().map_err(Failure::writing)
    }

    /// The name of the file, if it stays as it was unless the output is finished.
    pub fn pending_name(&self) -> Option<&str> {
        self.pending.as_ref().map(|_| self.name.as_str())
    }

    /// Ends the output, and puts a file in its place.
    pub fn finish(mut self) -> Result<(), Failure> {
        self.push_out()?;
        drop(self.writer);
        let Some((temporary, target)) = self.pending else { return Ok(()) };
        temporary.persist(target).map_err(|error| Failure::writing(named(&self.name, &error.error)))
    }
}

/// Its errors name it.
impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer.write(bytes).map_err(|error| named(&self.name, &error))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush().map_err(|error| named(&self.name, &error))
    }
}

fn named(name: impl Display, error: &io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot write {name}: {error}"))
}

/// Writes text for people to standard output.
pub fn print(text: &str) -> Result<(), Failure> {
    let mut output = Output::standard();
    output.put(crate::terminal::printable_lines(text).as_bytes())?;
    output.finish()
}

fn regular(handle: io::Result<Handle>) -> Option<Handle> {
    handle.ok().filter(|handle| handle.as_file().metadata().is_ok_and(|found| found.is_file()))
}

/// Only a regular file is opened to be identified: a named pipe would block.
fn identify(path: &Path) -> Option<Handle> {
    path.is_file().then(|| Handle::from_path(path).ok()).flatten()
}
