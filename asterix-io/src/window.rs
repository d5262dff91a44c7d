//! A fixed-size window that slides over a file or pipe, decompressing it if need be.

use std::io::{self, Read};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use crate::compression::{Compression, Decompressed};
use crate::framing::{LOOKAHEAD, View};
use crate::pipe::{CHUNK, Pipe};
use crate::{Cause, Progress, limits};

/// Room for the longest packet or line, with as much again so that bytes are seldom moved.
const CAPACITY: usize = limits::PACKET_OCTETS + limits::LINE_OCTETS;

pub struct Window<R: Read> {
    supply: Supply<R>,
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    /// The input offset of `buffer[start]`.
    offset: u64,
    ended: bool,
    /// What ended the input early. It is held back until all before it has been used.
    failure: Option<io::Error>,
    gauge: Arc<Gauge>,
    total: Option<u64>,
}

enum Supply<R: Read> {
    Direct(Box<Decompressed<Counted<R>>>),
    Piped(Pipe),
}

/// What is known of the input as stored; a pipe's thread writes it.
#[derive(Default)]
struct Gauge {
    read: AtomicU64,
    compression: OnceLock<Option<Compression>>,
    /// Whether the reader itself has failed, as against the decompressor.
    broken: AtomicBool,
}

impl<R: Read> Window<R> {
    pub fn direct(reader: R, total: Option<u64>) -> io::Result<Self> {
        let gauge = Arc::default();
        let reader = decompressed(reader, &gauge)?;
        Ok(Self::new(Supply::Direct(Box::new(reader)), gauge, total))
    }

    pub fn piped(reader: impl Read + Send + 'static) -> io::Result<Self> {
        let gauge = Arc::default();
        let shared = Arc::clone(&gauge);
        let pipe = Pipe::spawn(move || decompressed(reader, &shared))?;
        Ok(Self::new(Supply::Piped(pipe), gauge, None))
    }

    fn new(supply: Supply<R>, gauge: Arc<Gauge>, total: Option<u64>) -> Self {
        Self { supply, buffer: Vec::new(), start: 0, end: 0, offset: 0, ended: false, failure: None, gauge, total }
    }

    pub fn view(&self) -> View<'_> {
        View { bytes: &self.buffer[self.start..self.end], offset: self.offset, ended: self.ended }
    }

    pub fn consume(&mut self, octets: usize) {
        self.start += octets;
        self.offset += octets as u64;
    }

    /// Whether the window shows all that a framing may want to look at.
    pub fn is_full(&self) -> bool {
        self.ended || self.end - self.start >= LOOKAHEAD
    }

    /// Fills the window as far as is possible without waiting.
    pub fn top_up(&mut self) {
        while !self.is_full() && self.extend(Duration::ZERO) {}
    }

    /// Reads once more. Returns false if a pipe gave nothing within `patience`.
    pub fn extend(&mut self, patience: Duration) -> bool {
        if self.end + CHUNK > CAPACITY {
            self.buffer.copy_within(self.start..self.end, 0);
            self.end -= self.start;
            self.start = 0;
        }
        // It grows as needed, so that a short input is cheap to open.
        if self.buffer.len() < self.end + CHUNK {
            self.buffer.extend_from_slice(&[0; CHUNK]);
        }
        let space = &mut self.buffer[self.end..self.end + CHUNK];
        let result = match &mut self.supply {
            Supply::Direct(reader) => Some(reader.read(space)),
            Supply::Piped(pipe) => pipe.read(space, patience),
        };
        match result {
            None => return false,
            Some(Ok(0)) => self.ended = true,
            Some(Ok(count)) => self.end += count,
            Some(Err(error)) if error.kind() == io::ErrorKind::Interrupted => {}
            Some(Err(error)) => {
                self.ended = true;
                self.failure = Some(error);
            }
        }
        true
    }

    pub fn compression(&self) -> Option<Compression> {
        self.gauge.compression.get().copied().flatten()
    }

    /// What ended the input early, if anything did: a fault in the compressed data, or else an error.
    pub fn take_failure(&mut self) -> io::Result<Option<Cause>> {
        let Some(error) = self.failure.take() else { return Ok(None) };
        match self.compression().filter(|_| !self.gauge.broken.load(Ordering::Relaxed)) {
            Some(compression) => Ok(Some(Cause::Compression { name: compression.name(), reason: error.to_string() })),
            None => Err(error),
        }
    }

    pub fn progress(&self) -> Progress {
        Progress { read: self.gauge.read.load(Ordering::Relaxed), total: self.total }
    }
}

/// Wraps `reader` so that it is counted and, if it is compressed, decompressed.
fn decompressed<R: Read>(reader: R, gauge: &Arc<Gauge>) -> io::Result<Decompressed<Counted<R>>> {
    let (reader, compression) = Decompressed::new(Counted { reader, gauge: Arc::clone(gauge) })?;
    gauge.compression.get_or_init(|| compression);
    Ok(reader)
}

struct Counted<R> {
    reader: R,
    gauge: Arc<Gauge>,
}

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.reader.read(buffer).inspect_err(|error| {
            self.gauge.broken.store(error.kind() != io::ErrorKind::Interrupted, Ordering::Relaxed);
        })?;
        self.gauge.read.fetch_add(count as u64, Ordering::Relaxed);
        Ok(count)
    }
}
