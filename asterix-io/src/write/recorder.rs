//! A series of files, one for each period of time.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, BufWriter, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::Duration;

use jiff::Timestamp;

use super::{Writer, header, invalid};
use crate::{Format, Packet, Timeline};

/// Writes packets to a new file whenever their stamps enter a new period, such as each hour of UTC.
///
/// A file is named after the start of its period: `feed.pcap` gives `feed-20231114T220000Z.pcap`. No file is ever
/// replaced; if that name is taken, `_2` and so on follow the time. A period with no packets has no file.
///
/// ```no_run
/// use asterix_io::{Format, Recorder};
///
/// let mut recorder = Recorder::new("feed.pcap", Format::Pcap, std::time::Duration::from_secs(3600))?;
/// for packet in asterix_io::open("udp://239.1.2.3:8600")? {
///     recorder.write(&packet?)?;
///     recorder.flush()?;
/// }
/// # Ok::<(), asterix_io::Error>(())
/// ```
#[derive(Debug)]
pub struct Recorder {
    path: PathBuf,
    format: Format,
    seconds: u64,
    timeline: Timeline,
    open: Option<Open>,
    files: u64,
}

#[derive(Debug)]
struct Open {
    period: u64,
    path: PathBuf,
    writer: Writer<BufWriter<File>>,
}

impl Recorder {
    /// `period` is in whole seconds, and at least one. The folder of `path` has to exist.
    pub fn new(path: impl Into<PathBuf>, format: Format, period: Duration) -> io::Result<Self> {
        let path = path.into();
        header(format)?;
        if period.is_zero() || period.subsec_nanos() > 0 {
            return Err(invalid("the period has to be a whole number of seconds".into()));
        }
        std::path::absolute(&path)?.parent().map(Path::metadata).transpose()?;
        Ok(Self { path, format, seconds: period.as_secs(), timeline: Timeline::default(), open: None, files: 0 })
    }

    /// Writes a packet as [`Writer::write`] does. One that is a little late, or has no stamp, goes to the present file.
    /// If the first has no stamp, that is [`Unsupported`](ErrorKind::Unsupported).
    pub fn write(&mut self, packet: &Packet) -> io::Result<()> {
        let period = packet.time().map(|time| self.timeline.date(time).as_secs() / self.seconds);
        let is_present = |open: &&mut Open| {
            period.is_none_or(|period| period == open.period || period.checked_add(1) == Some(open.period))
        };
        if let Some(open) = self.open.as_mut().filter(is_present) {
            return open.writer.write(packet);
        }
        let period = period
            .ok_or_else(|| io::Error::new(ErrorKind::Unsupported, "the input has no time stamps to rotate by"))?;
        self.flush()?;
        let (path, file) = self.create(period * self.seconds)?;
        self.files += 1;
        let writer = Writer::new(BufWriter::with_capacity(64 << 10, file), self.format)?;
        self.open.insert(Open { period, path, writer }).writer.write(packet)
    }

    /// Passes on what has been written. Call it at the end too: dropping flushes, but cannot tell of a failure.
    pub fn flush(&mut self) -> io::Result<()> {
        self.open.as_mut().map_or(Ok(()), |open| open.writer.flush())
    }

    /// The file that is being written.
    pub fn current(&self) -> Option<&Path> {
        self.open.as_ref().map(|open| open.path.as_path())
    }

    /// How many files it has made.
    pub fn files(&self) -> u64 {
        self.files
    }

    fn create(&self, start: u64) -> io::Result<(PathBuf, File)> {
        let start = start.try_into().ok().and_then(|start| Timestamp::from_second(start).ok());
        let start = start.ok_or_else(|| invalid("the time stamp is too late to name a file".into()))?;
        let mut attempt = 1_u64;
        loop {
            let mut name = OsString::from(self.path.file_stem().unwrap_or_default());
            name.push(start.strftime("-%Y%m%dT%H%M%SZ").to_string());
            if attempt > 1 {
                name.push(format!("_{attempt}"));
            }
            if let Some(extension) = self.path.extension() {
                name.push(".");
                name.push(extension);
            }
            let path = self.path.with_file_name(name);
            match File::create_new(&path) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
                outcome => return Ok((path, outcome?)),
            }
        }
    }
}
