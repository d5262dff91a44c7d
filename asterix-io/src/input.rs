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
    /// Opens a file, `-` (standard input) or `udp://ADDRESS:PORT`.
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
        if let Some(address) = path.to_str().and_then(|name| name.strip_prefix("udp://")) {
            #[cfg(feature = "net")]
            return Ok(Self::new(Source::Live(Box::new(Live::bind(address, options)?)), options));
            #[cfg(not(feature = "net"))]
            return Err(Error::Live(format!("cannot listen on {address}: this build lacks the feature `net`")));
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
    pub fn next_event(&mut self) -> Result<Option<Event<'_>>, Error> {
        while self.batch.is_empty() && !self.ended {
            self.batch.clear();
            let stopping = self.stop.load(Ordering::Relaxed);
            let outcome = match &mut self.source {
                Source::Recording(_) if stopping => Ok(Outcome::Ended),
                Source::Recording(recording) => recording.advance(self.idle, &mut self.batch),
                #[cfg(feature = "net")]
                Source::Live(live) => live.advance(self.idle, stopping, &mut self.batch),
            };
            let outcome = outcome.inspect_err(|_| self.ended = true)?;
            self.ended = outcome == Outcome::Ended;
            if outcome == Outcome::Starved && !self.idle {
                self.idle = true;
                return Ok(Some(Event::Idle));
            }
        }
        self.idle = false;
        Ok(self.batch.pop())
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
        let mut text = if self.local_address().is_some() { "udp".into() } else { self.format().to_string() };
        if self.counters().oradis_datagrams > 0 {
            text.push_str("+oradis");
        }
        match &self.source {
            Source::Recording(recording) => text.extend(recording.window.compression().map(|kind| kind.remark())),
            #[cfg(feature = "net")]
            Source::Live(_) => {}
        }
        text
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

    /// The address that a live input listens on; `None` for a recording.
    pub fn local_address(&self) -> Option<SocketAddr> {
        match &self.source {
            Source::Recording(_) => None,
            #[cfg(feature = "net")]
            Source::Live(live) => Some(live.address),
        }
    }
}

impl<R: Read> fmt::Debug for Input<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Input").field("counters", &self.batch.counters).finish_non_exhaustive()
    }
}
