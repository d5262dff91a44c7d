//! Writes packets as pcap, pcapng, final or raw.

mod capture;
mod recorder;

use std::io::{self, ErrorKind, Write};

pub use recorder::Recorder;

use crate::framing::FINAL_END;
use crate::{Format, Packet, Time, Timeline, blocks};

/// What a final frame adds to its blocks.
const FINAL_OVERHEAD: usize = 12;

/// Writes packets in one framing, with as much of their stamps, addresses and bounds as it can hold.
///
/// | format | stamps | addresses | bounds |
/// |---|---|---|---|
/// | [`Pcap`](Format::Pcap), [`Pcapng`](Format::Pcapng) | to the nanosecond | yes | yes |
/// | [`Final`](Format::Final) | the time of day, to 10 ms | no | yes |
/// | [`Raw`](Format::Raw) | no | no | no |
///
/// In a capture, a stamp with no date counts from 1970-01-01 (see [`Timeline`]), and a packet with no addresses goes
/// from and to `0.0.0.0:8600`. Each packet is one call of [`Write::write_all`], so give it a buffered writer.
///
/// ```
/// use asterix_io::{Format, Packet, Writer};
///
/// let mut writer = Writer::new(Vec::new(), Format::Pcapng)?;
/// writer.write(&Packet::new([48, 0, 6, 0x80, 25, 201]))?;
/// let file = writer.finish()?;
/// assert_eq!(asterix_io::read(&file[..])?.next().unwrap()?.bytes(), [48, 0, 6, 0x80, 25, 201]);
/// # Ok::<(), asterix_io::Error>(())
/// ```
#[derive(Debug)]
pub struct Writer<W> {
    out: W,
    format: Format,
    timeline: Timeline,
    /// The latest stamp, for a packet with none in a format that needs one.
    time: Option<Time>,
    /// The day since 1970 from which a final file counts.
    first_day: Option<u64>,
    buffer: Vec<u8>,
}

impl<W: Write> Writer<W> {
    /// Writes the file header. Any format but those above is [`Unsupported`](ErrorKind::Unsupported).
    pub fn new(mut out: W, format: Format) -> io::Result<Self> {
        out.write_all(&header(format)?)?;
        Ok(Self { out, format, timeline: Timeline::default(), time: None, first_day: None, buffer: Vec::new() })
    }

    /// Writes a packet; one that is too long for the format, as several.
    ///
    /// It is [`InvalidInput`](ErrorKind::InvalidInput) if the octets are not whole blocks, or the format cannot hold a
    /// block or the stamp. Nothing is written then, and the writer can go on.
    pub fn write(&mut self, packet: &Packet) -> io::Result<()> {
        if !blocks::fill(packet.bytes()) {
            return Err(invalid("the packet is not whole data blocks".into()));
        }
        let room = match self.format {
            Format::Raw => return self.out.write_all(packet.bytes()),
            Format::Final => usize::from(u16::MAX) - FINAL_OVERHEAD,
            _ => capture::room(packet.endpoints()),
        };
        self.buffer.clear();
        let time = packet.time().or(self.time.filter(|_| self.format != Format::Pcapng));
        let mut rest = packet.bytes();
        while let Some(first) = blocks::first(rest) {
            if first.len() > room {
                return Err(invalid(format!("a block of {} octets is too long for {}", first.len(), self.format)));
            }
            let payload;
            (payload, rest) = rest.split_at(blocks::covered(&rest[..rest.len().min(room)]));
            if self.format == Format::Final {
                self.add_final_frame(payload, time);
            } else {
                let time = time.map(|time| self.timeline.date(time));
                capture::add_packet(self.format, payload, time, packet.endpoints(), &mut self.buffer)?;
            }
        }
        self.time = time;
        self.out.write_all(&self.buffer)
    }

    /// Passes on what has been written. The output is then a whole file, to which more may be added.
    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    /// Flushes, and gives the output back.
    pub fn finish(mut self) -> io::Result<W> {
        self.flush().map(|()| self.out)
    }

    fn add_final_frame(&mut self, payload: &[u8], time: Option<Time>) {
        const TICKS_A_DAY: u128 = 8_640_000;
        let (day, ticks) = match time {
            Some(Time::OfDay { day, since_midnight }) => (day, since_midnight.as_millis() / 10),
            Some(Time::Unix(elapsed) | Time::SinceStart(elapsed)) => {
                let day = elapsed.as_secs() / 86_400;
                (day.wrapping_sub(*self.first_day.get_or_insert(day)) as u8, elapsed.as_millis() / 10 % TICKS_A_DAY)
            }
            None => (0, 0),
        };
        self.buffer.extend(((payload.len() + FINAL_OVERHEAD) as u16).to_be_bytes());
        self.buffer.extend([0, 0, day]);
        self.buffer.extend(&(ticks.min(0xFF_FFFF) as u32).to_be_bytes()[1..]);
        self.buffer.extend(payload);
        self.buffer.extend(FINAL_END);
    }
}

fn header(format: Format) -> io::Result<Vec<u8>> {
    match format {
        Format::Pcap | Format::Pcapng => Ok(capture::header(format)),
        Format::Final | Format::Raw => Ok(Vec::new()),
        _ => Err(io::Error::new(ErrorKind::Unsupported, format!("{format} can be read, but not written"))),
    }
}

fn invalid(message: String) -> io::Error {
    io::Error::new(ErrorKind::InvalidInput, message)
}
