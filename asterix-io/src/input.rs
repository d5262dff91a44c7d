//! An open input, which lends its blocks one at a time.

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::net::SocketAddr;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::batch::Batch;
#[cfg(feature = "net")]
use crate::live::Live;
use crate::recording::Recording;
use crate::window::Window;
use crate::{Counters, Error, Event, Format, Options, Progress};

/// An open input. Its memory use does not depend on its length.
///
/// [`next_event`](Self::next_event) lends each block, and allocates nothing for it. As an iterator, an input gives
/// owned [`Packet`](crate::Packet)s.
///
/// ```
/// use asterix_io::{Event, Input, Options};
///
/// let file = [48, 0, 6, 0x80, 25, 201, 48, 0, 9, 0x80];
/// let mut input = Input::from_reader(&file[..], &Options::new())?;
/// while let Some(event) = input.next_event()? {
///     match event {
///         Event::Block(block) => assert_eq!(block.bytes, &file[..6]),
///         Event::Fault(fault) => assert_eq!(fault.place.offset, 6),
///         _ => {}
///     }
/// }
/// # Ok::<(), asterix_io::Error>(())
/// ```
pub struct Input<R: Read = File> {
    source: Source<R>,
    pub(crate) batch: Batch,
    stop: Arc<AtomicBool>,
    /// Whether [`Event::Idle`] is the last event that was handed out.
    idle: bool,
    ended: bool,
}

enum Source<R: Read> {
    Recording(Box<Recording<R>>),
    #[cfg(feature = "net")]
    Live(Box<Live>),
}

/// What came of asking a source for more.
#[derive(PartialEq)]
pub enum Outcome {
    Advanced,
    /// Nothing more can be had without waiting.
    Starved,
    Ended,
}

impl Input {
    /// Opens a file, `-` (standard input), `udp://ADDRESS:PORT` or `tcp://HOST:PORT`.
    ///
    /// On a pipe this waits until enough has arrived to tell the format.
    ///
    /// ```no_run
    /// use asterix_io::{Input, Options};
    ///
    /// let datagrams = Input::open("radar.pcap", &Options::new().ports([8600]))?.into_iter().count();
    /// # Ok::<(), asterix_io::Error>(())
    /// ```
    pub fn open(name: impl AsRef<Path>, options: &Options) -> Result<Self, Error> {
        let path: &Path = name.as_ref();
        if is_live(path) {
            return Self::live([path.to_string_lossy()], options);
        }
        if path == Path::new("-") {
            return Self::from_pipe(io::stdin(), options);
        }
        let file = File::open(path)?;
        let metadata = file.metadata()?;
        if metadata.is_file() {
            Self::from_window(Window::direct(file, Some(metadata.len()))?, options)
        } else {
            Self::from_pipe(file, options)
        }
    }

    /// Opens several live addresses as one input, whose blocks come in the order of their arrival.
    ///
    /// ```no_run
    /// use asterix_io::{Input, Options};
    ///
    /// let both_networks = Input::live(["udp://232.1.1.31:21131", "udp://232.2.1.31:22131"], &Options::new())?;
    /// # Ok::<(), asterix_io::Error>(())
    /// ```
    #[cfg_attr(not(feature = "net"), allow(unused_variables))]
    pub fn live(names: impl IntoIterator<Item: AsRef<str>>, options: &Options) -> Result<Self, Error> {
        let names: Vec<_> = names.into_iter().collect();
        let names: Vec<_> = names.iter().map(AsRef::as_ref).collect();
        #[cfg(feature = "net")]
        return Ok(Self::new(Source::Live(Box::new(Live::open(&names, options)?)), options));
        #[cfg(not(feature = "net"))]
        Err(Error::Live("this build lacks the feature `net`".into()))
    }

    /// Reads from something that may block, on a thread of its own. Each block is handed over as it arrives.
    ///
    /// ```no_run
    /// use asterix_io::{Input, Options};
    ///
    /// let serial_line = Input::from_pipe(std::fs::File::open("/dev/ttyS0")?, &Options::new())?;
    /// # Ok::<(), asterix_io::Error>(())
    /// ```
    pub fn from_pipe(reader: impl Read + Send + 'static, options: &Options) -> Result<Self, Error> {
        Self::from_window(Window::piped(reader)?, options)
    }
}

impl<R: Read> Input<R> {
    /// Reads from something that never keeps its reader waiting, such as bytes in memory.
    ///
    /// ```
    /// use asterix_io::{Format, Input, Options};
    ///
    /// let input = Input::from_reader("300006800102".as_bytes(), &Options::new())?;
    /// assert_eq!(input.format(), Format::Hex);
    /// # Ok::<(), asterix_io::Error>(())
    /// ```
    pub fn from_reader(reader: R, options: &Options) -> Result<Self, Error> {
        Self::from_window(Window::direct(reader, None)?, options)
    }

    fn from_window(window: Window<R>, options: &Options) -> Result<Self, Error> {
        let recording = Recording::open(window, options)?;
        Ok(Self::new(Source::Recording(Box::new(recording)), options))
    }

    fn new(source: Source<R>, options: &Options) -> Self {
        Self { source, batch: Batch::default(), stop: Arc::clone(&options.stop), idle: false, ended: false }
    }

    /// The next event, or `None` once the input has ended, has given an error, or [`Options::stop_flag`] is set.
    ///
    /// Only a call that follows [`Event::Idle`] waits for a pipe or a socket.
    ///
    /// ```
    /// use asterix_io::{Event, Input, Options};
    ///
    /// let mut input = Input::from_reader(&[48, 0, 6, 0x80, 1, 2][..], &Options::new())?;
    /// assert!(matches!(input.next_event()?, Some(Event::Block(block)) if block.category() == 48));
    /// assert!(input.next_event()?.is_none());
    /// # Ok::<(), asterix_io::Error>(())
    /// ```
    #[inline]
    pub fn next_event(&mut self) -> Result<Option<Event<'_>>, Error> {
        if self.batch.is_empty() && self.read_on()? == Outcome::Starved {
            return Ok(Some(Event::Idle));
        }
        Ok(self.batch.pop())
    }

    /// Reads until there is an event. It is starved only if that is news.
    #[inline(never)]
    fn read_on(&mut self) -> Result<Outcome, Error> {
        while self.batch.is_empty() && !self.ended {
            self.batch.clear();
            let stopping = self.stop.load(Ordering::Relaxed);
            let outcome = match &mut self.source {
                Source::Recording(recording) if stopping => recording.finish(&mut self.batch),
                Source::Recording(recording) => recording.advance(self.idle, &mut self.batch),
                #[cfg(feature = "net")]
                Source::Live(live) => live.advance(self.idle, &mut self.batch),
            };
            let outcome = outcome.inspect_err(|_| self.ended = true)?;
            self.ended = outcome == Outcome::Ended;
            if outcome == Outcome::Starved && !self.idle {
                self.idle = true;
                return Ok(outcome);
            }
        }
        self.idle = false;
        Ok(Outcome::Advanced)
    }

    /// The format that was detected or asked for. A live input counts as [`Format::Raw`].
    pub fn format(&self) -> Format {
        match &self.source {
            Source::Recording(recording) => recording.format,
            #[cfg(feature = "net")]
            Source::Live(_) => Format::Raw,
        }
    }

    /// The format in words, such as `pcap+oradis, gzipped`. What datagrams hold is known only
    /// once they have been read.
    pub fn description(&self) -> String {
        let (framing, compression) = match &self.source {
            Source::Recording(recording) => (recording.format.to_string(), recording.window.compression()),
            #[cfg(feature = "net")]
            Source::Live(live) => (live.description().into(), None),
        };
        let inside = if self.counters().oradis_datagrams > 0 { "+oradis" } else { "" };
        format!("{framing}{inside}{}", compression.map(|kind| kind.remark()).unwrap_or_default())
    }

    /// What has been passed over so far.
    pub fn counters(&self) -> Counters {
        self.batch.counters
    }

    /// How much of the input has been read.
    pub fn progress(&self) -> Progress {
        match &self.source {
            Source::Recording(recording) => recording.window.progress(),
            #[cfg(feature = "net")]
            Source::Live(live) => live.progress(),
        }
    }

    /// The UDP addresses that it listens on.
    pub fn local_addresses(&self) -> &[SocketAddr] {
        match &self.source {
            Source::Recording(_) => &[],
            #[cfg(feature = "net")]
            Source::Live(live) => &live.addresses,
        }
    }
}

/// Whether a name is a live address, and so stands for an input with no end.
///
/// ```
/// assert!(asterix_io::is_live("tcp://localhost:30006") && !asterix_io::is_live("udp.pcap"));
/// ```
pub fn is_live(name: impl AsRef<Path>) -> bool {
    name.as_ref().to_str().is_some_and(|name| name.starts_with("udp://") || name.starts_with("tcp://"))
}

impl<R: Read> fmt::Debug for Input<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Input").field("counters", &self.batch.counters).finish_non_exhaustive()
    }
}
