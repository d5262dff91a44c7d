//! A fixed-size window that slides over a file or pipe, decompressing it if it is gzipped.

use std::io::{self, Cursor, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::Duration;

use flate2::read::MultiGzDecoder;

use crate::framing::{LOOKAHEAD, View};
use crate::pipe::{CHUNK, Pipe};
use crate::{Progress, limits};

/// Room for the longest packet or line, with as much again so that bytes are seldom moved.
const CAPACITY: usize = limits::PACKET_OCTETS + limits::LINE_OCTETS;

const GZIP_MAGIC: [u8; 3] = [0x1F, 0x8B, 0x08];

pub struct Window<R> {
    supply: Supply<R>,
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    /// The input offset of `buffer[start]`.
    offset: u64,
    ended: bool,
    /// What ended the input early. It is held back until all before it has been used.
    pub failure: Option<io::Error>,
    gauge: Arc<Gauge>,
    total: Option<u64>,
}

enum Supply<R> {
    Direct(Decompressed<R>),
    Piped(Pipe),
}

/// What is known of the input as stored; a pipe's thread writes it.
#[derive(Default)]
struct Gauge {
    read: AtomicU64,
    gzipped: AtomicBool,
}

impl<R: Read> Window<R> {
    pub fn direct(reader: R, total: Option<u64>) -> io::Result<Self> {
        let gauge = Arc::default();
        let reader = decompressed(reader, &gauge)?;
        Ok(Self::new(Supply::Direct(reader), gauge, total))
    }

    pub fn piped(reader: impl Read + Send + 'static) -> io::Result<Self> {
        let gauge = Arc::default();
        let shared = Arc::clone(&gauge);
        let pipe = Pipe::spawn(move || decompressed(reader, &shared))?;
        Ok(Self::new(Supply::Piped(pipe), gauge, None))
    }

    fn new(supply: Supply<R>, gauge: Arc<Gauge>, total: Option<u64>) -> Self {
        Self {
            supply,
            buffer: vec![0; CAPACITY],
            start: 0,
            end: 0,
            offset: 0,
            ended: false,
            failure: None,
            gauge,
            total,
        }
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
        if CAPACITY - self.end < CHUNK {
            self.buffer.copy_within(self.start..self.end, 0);
            self.end -= self.start;
            self.start = 0;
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

    pub fn is_gzipped(&self) -> bool {
        self.gauge.gzipped.load(Ordering::Relaxed)
    }

    pub fn progress(&self) -> Progress {
        Progress { read: self.gauge.read.load(Ordering::Relaxed), total: self.total }
    }
}

/// Wraps `reader` so that it is counted and, if it starts as gzip does, decompressed.
fn decompressed<R: Read>(reader: R, gauge: &Arc<Gauge>) -> io::Result<Decompressed<R>> {
    let mut counted = Counted { reader, gauge: Arc::clone(gauge) };
    let mut magic: Vec<u8> = Vec::new();
    counted.by_ref().take(GZIP_MAGIC.len() as u64).read_to_end(&mut magic)?;
    let gzipped = magic == GZIP_MAGIC;
    gauge.gzipped.store(gzipped, Ordering::Relaxed);
    let whole = Cursor::new(magic).chain(counted);
    Ok(if gzipped { Decompressed::Gzip(Box::new(MultiGzDecoder::new(whole))) } else { Decompressed::Plain(whole) })
}

type Stored<R> = io::Chain<Cursor<Vec<u8>>, Counted<R>>;

enum Decompressed<R> {
    Plain(Stored<R>),
    Gzip(Box<MultiGzDecoder<Stored<R>>>),
}

impl<R: Read> Read for Decompressed<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Plain(reader) => reader.read(buffer),
            Self::Gzip(reader) => reader.read(buffer),
        }
    }
}

struct Counted<R> {
    reader: R,
    gauge: Arc<Gauge>,
}

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.reader.read(buffer)?;
        self.gauge.read.fetch_add(count as u64, Ordering::Relaxed);
        Ok(count)
    }
}
