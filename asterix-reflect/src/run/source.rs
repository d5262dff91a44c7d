//! Where blocks come from.

use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, fs};

use asterix_io::{Event, Input, Options, Progress};

use super::{Notice, Summary};
use crate::Error;

/// An input that is yet to be opened. Its framing is told from its content.
///
/// ```
/// use asterix_reflect::Source;
///
/// let sources = [Source::path("radar.pcap.gz"), Source::reader("a pipe", std::io::empty())];
/// assert_eq!(sources[0].name(), "radar.pcap.gz");
/// ```
pub struct Source {
    name: Arc<str>,
    kind: Kind,
}

enum Kind {
    Path(PathBuf),
    /// Addresses that are read at once.
    Live(Vec<String>),
    Bytes(Arc<[u8]>),
    Reader(Box<dyn Read + Send>),
}

impl Source {
    /// A file, `-` for standard input, or a live address such as `udp://239.1.2.3:8600`.
    pub fn path(path: impl Into<PathBuf>) -> Self {
        let path = path.into();
        let name = if path == Path::new("-") { "standard input".into() } else { path.to_string_lossy().into() };
        let kind =
            if asterix_io::is_live(&path) { Kind::Live(vec![path.to_string_lossy().into()]) } else { Kind::Path(path) };
        Self { name, kind }
    }

    /// What a file would hold. Messages call it `name`.
    pub fn bytes(name: &str, bytes: impl Into<Arc<[u8]>>) -> Self {
        Self { name: name.into(), kind: Kind::Bytes(bytes.into()) }
    }

    /// Anything that can be read. It may block, as it is read on a thread of its own.
    pub fn reader(name: &str, reader: impl Read + Send + 'static) -> Self {
        Self { name: name.into(), kind: Kind::Reader(Box::new(reader)) }
    }

    /// What messages call it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Whether it is a network address, and so has no end.
    pub fn is_live(&self) -> bool {
        matches!(self.kind, Kind::Live(_))
    }

    /// Live addresses never end, so they cannot be read in turn. This makes one source of them.
    pub(super) fn join_live(sources: Vec<Self>) -> Result<Vec<Self>, Error> {
        if sources.len() < 2 || !sources.iter().any(Self::is_live) {
            return Ok(sources);
        }
        if !sources.iter().all(Self::is_live) {
            return Err(Error::Invalid(
                "a live input never ends, so it must be the only one, or all must be live".into(),
            ));
        }
        let names = sources.iter().map(|source| source.name().into()).collect();
        Ok(vec![Self { name: "live inputs".into(), kind: Kind::Live(names) }])
    }

    fn file(&self) -> Option<&Path> {
        match &self.kind {
            Kind::Path(path) if path != Path::new("-") => Some(path),
            _ => None,
        }
    }

    /// Refuses a file that is not there.
    pub(super) fn check(&self) -> Result<(), Error> {
        let found = self.file().map_or(Ok(()), |path| fs::metadata(path).map(drop));
        found.map_err(|error| Error::Input(self.name().into(), error.into()))
    }

    /// A copy, if it can be read twice.
    pub(super) fn again(&self) -> Option<Self> {
        let kind = match &self.kind {
            Kind::Bytes(bytes) => Kind::Bytes(Arc::clone(bytes)),
            _ => Kind::Path(self.file().filter(|path| path.is_file())?.into()),
        };
        Some(Self { name: Arc::clone(&self.name), kind })
    }

    pub(super) fn open(self, options: &Options) -> Result<Open, Error> {
        let is_live = self.is_live();
        let input = match self.kind {
            Kind::Path(path) => Input::open(path, options).map(Either::Named),
            Kind::Live(names) => Input::live(names, options).map(Either::Named),
            Kind::Reader(reader) => Input::from_pipe(reader, options).map(Either::Named),
            Kind::Bytes(bytes) => Input::from_reader(Cursor::new(bytes), options).map(Either::Memory),
        };
        let input = input.map_err(|error| Error::Input(self.name.to_string(), error))?;
        Ok(Open { name: self.name, is_live, input })
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Source").field(&self.name).finish()
    }
}

/// An input that is being read.
pub(super) struct Open {
    pub name: Arc<str>,
    is_live: bool,
    input: Either,
}

enum Either {
    Named(Input),
    Memory(Input<Cursor<Arc<[u8]>>>),
}

/// Evaluates an expression for whichever kind of input it is.
macro_rules! with_input {
    ($either:expr, $input:ident => $expression:expr) => {
        match $either {
            Either::Named($input) => $expression,
            Either::Memory($input) => $expression,
        }
    };
}

impl Open {
    #[inline(always)]
    pub fn next_event(&mut self) -> Result<Option<Event<'_>>, asterix_io::Error> {
        with_input!(&mut self.input, input => input.next_event())
    }

    pub fn opened(&self) -> Notice {
        let (listening, framing) =
            with_input!(&self.input, input => (input.local_addresses().to_vec(), input.format()));
        Notice::Opened { input: Arc::clone(&self.name), is_live: self.is_live, listening, framing }
    }

    pub fn progress(&self) -> Progress {
        with_input!(&self.input, input => input.progress())
    }

    pub fn summary(&self) -> Summary {
        let (framing, counters) = with_input!(&self.input, input => (input.description(), input.counters()));
        Summary { input: Arc::clone(&self.name), framing, skipped: counters.summary(), counters: counters.into() }
    }
}
