//! A file or pipe: settles its format, then feeds its bytes to the framing.

use std::io::{self, Read};
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use crate::batch::Batch;
use crate::framing::Reader;
use crate::window::Window;
use crate::{Error, Format, Options, Outcome, Place, detect};

/// How long a pipe may take to fill the window before detection makes do with less, and how
/// often a wait looks at the stop flag.
const PATIENCE: Duration = Duration::from_millis(100);

/// The steps that are taken in one go while the bytes are at hand, which is quicker than one for each event.
const STEPS: usize = 32;

pub struct Recording<R: Read> {
    pub window: Window<R>,
    pub format: Format,
    reader: Reader,
}

impl<R: Read> Recording<R> {
    pub fn open(mut window: Window<R>, options: &Options) -> Result<Self, Error> {
        let (format, reader) = loop {
            let deadline = Instant::now() + PATIENCE;
            window.top_up();
            if options.format.is_none() {
                while !window.is_full() && Instant::now() < deadline {
                    window.extend(deadline.saturating_duration_since(Instant::now()));
                }
            }
            let stopping = options.stop.load(Ordering::Relaxed);
            match detect::choose(window.view(), options) {
                Some(choice) => break choice,
                None if stopping => break detect::nothing(options),
                None if window.is_full() || detect::by_magic(window.view().bytes).is_some() => {
                    return Err(refusal(window, options));
                }
                None => while !window.extend(PATIENCE) && !options.stop.load(Ordering::Relaxed) {},
            }
        };
        if window.compression().is_none() && window.view().bytes.is_empty() {
            window.take_failure()?;
        }
        let has_ports = matches!(format, Format::Pcap | Format::Pcapng);
        if !options.ports.is_empty() && !has_ports && !window.view().bytes.is_empty() {
            return Err(Error::NoPorts(format));
        }
        Ok(Self { window, format, reader })
    }

    /// Reads some more blocks, frames, packets or lines. Waits for a pipe only if `may_wait`.
    pub fn advance(&mut self, may_wait: bool, out: &mut Batch) -> io::Result<Outcome> {
        self.window.top_up();
        let mut steps = 0;
        while let Some(octets) = self.reader.step(self.window.view(), out) {
            self.window.consume(octets);
            steps += 1;
            if steps == STEPS || out.len() >= STEPS || !self.window.is_full() {
                break;
            }
        }
        if steps > 0 {
            return Ok(Outcome::Advanced);
        }
        if self.window.view().ended {
            return self.finish(out);
        }
        let patience = if may_wait { PATIENCE } else { Duration::ZERO };
        Ok(if self.window.extend(patience) { Outcome::Advanced } else { Outcome::Starved })
    }

    pub fn finish(&mut self, out: &mut Batch) -> io::Result<Outcome> {
        self.reader.finish(out);
        if let Some(cause) = self.window.take_failure()? {
            out.fault(Place::in_file(self.window.view().offset), cause);
        }
        Ok(Outcome::Ended)
    }
}

/// Why no format could be settled on.
fn refusal<R: Read>(mut window: Window<R>, options: &Options) -> Error {
    match (window.take_failure(), options.format) {
        (Err(error), _) => Error::Io(error),
        (Ok(Some(cause)), _) => Error::Io(io::Error::new(io::ErrorKind::InvalidData, cause)),
        (Ok(None), Some(Format::Pcap | Format::Pcapng)) => Error::NotACapture,
        (Ok(None), _) => detect::foreign_kind(window.view().bytes).map_or(Error::UnknownFormat, Error::Foreign),
    }
}
