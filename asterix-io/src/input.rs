//! An open input, which lends its blocks one at a time.

use std::fs::File;
use std::io::{self, Read};
use std::net::SocketAddr;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::batch::Batch;
use crate::live::Live;
use crate::recording::Recording;
use crate::window::Window;
use crate::{Counters, Error, Event, Format, Options, Progress};

/// An open input. Its memory use does not depend on its length.
pub struct Input<R = File> {
    source: Source<R>,
    batch: Batch,
    stop: Arc<AtomicBool>,
    /// Whether [`Event::Idle`] is the last event that was handed out.
    idle: bool,
    ended: bool,
}

enum Source<R> {
    Recording(Box<Recording<R>>),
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
    pub fn open(name: impl AsRef<Path>, options: &Options) -> Result<Self, Error> {
        let path: &Path = name.as_ref();
        if let Some(address) = path.to_str().and_then(|name| name.strip_prefix("udp://")) {
            let live = Live::bind(address, options)?;
            return Ok(Self::new(Source::Live(Box::new(live)), options));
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

    /// Reads from something that may block, on a thread of its own.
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

    /// The next event, or `None` once the input has ended or [`Options::stop_flag`] is set.
    ///
    /// Only a call that follows [`Event::Idle`] waits for a pipe or a socket.
    pub fn next_event(&mut self) -> Result<Option<Event<'_>>, Error> {
        while self.batch.is_empty() && !self.ended {
            self.batch.clear();
            let stopping = self.stop.load(Ordering::Relaxed);
            let outcome = match &mut self.source {
                Source::Recording(_) if stopping => Outcome::Ended,
                Source::Recording(recording) => recording.advance(self.idle, &mut self.batch)?,
                Source::Live(live) => live.advance(self.idle, stopping, &mut self.batch)?,
            };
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
        if matches!(&self.source, Source::Recording(recording) if recording.window.is_gzipped()) {
            text.push_str(", gzipped");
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
            Source::Live(live) => live.progress(),
        }
    }

    /// The address that a live input listens on; `None` for a recording.
    pub fn local_address(&self) -> Option<SocketAddr> {
        match &self.source {
            Source::Recording(_) => None,
            Source::Live(live) => Some(live.address),
        }
    }
}
