//! What an input hands to its consumer.

use std::fmt;
use std::net::SocketAddr;
use std::time::Duration;

use crate::Fault;
use crate::fault::counted;

/// One step through an input.
#[derive(Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// A whole data block.
    Block(Block<'a>),
    /// Something could not be read. Reading goes on.
    Fault(Fault),
    /// The next event may be long in coming: flush any output now. Files never give this.
    Idle,
}

/// A data block and where it came from.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Block<'a> {
    /// Category, length and body. There are at least three octets, and the length is right.
    pub bytes: &'a [u8],
    /// Where its first octet is.
    pub place: Place,
    /// Blocks that shared a datagram, frame or line have the same number. It never falls.
    pub frame: u64,
    /// When it was recorded or received.
    pub time: Option<Time>,
    /// The UDP sender and receiver.
    pub endpoints: Option<Endpoints>,
}

impl<'a> Block<'a> {
    /// A whole block that comes from no input: it lies at offset 0, and has no time or addresses.
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, place: Place::in_file(0), frame: 0, time: None, endpoints: None }
    }

    /// Other bytes with this block's place, time and addresses: a copy of it, say, or some of its records.
    pub fn with_bytes<'b>(&self, bytes: &'b [u8]) -> Block<'b> {
        Block { bytes, place: self.place, frame: self.frame, time: self.time, endpoints: self.endpoints }
    }

    /// The category number.
    pub fn category(&self) -> u8 {
        self.bytes.first().copied().unwrap_or_default()
    }
}

/// The two ends of a UDP datagram.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Endpoints {
    /// The sender.
    pub source: SocketAddr,
    /// The receiver or the multicast group.
    pub destination: SocketAddr,
}

/// A recording's time stamp.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Time {
    /// Since 1970-01-01 00:00 UTC: captures and live input.
    Unix(Duration),
    /// A time of day: final and gps recordings.
    OfDay {
        /// The recorder's day counter; 0 where the format has none.
        day: u8,
        /// The time within that day.
        since_midnight: Duration,
    },
    /// Since the recording began: rff.
    SinceStart(Duration),
}

impl Time {
    /// The time since this clock's own zero, for taking differences within one input.
    pub fn elapsed(self) -> Duration {
        match self {
            Self::Unix(elapsed) | Self::SinceStart(elapsed) => elapsed,
            Self::OfDay { day, since_midnight } => Duration::from_secs(u64::from(day) * 86_400) + since_midnight,
        }
    }
}

/// A position in an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    /// Octets from the start of the file (after decompression), or from the start of the
    /// payload for a line, a reassembled datagram and a live one.
    pub offset: u64,
    /// What the position lies in.
    pub within: Within,
}

/// What a [`Place`] lies in. Packets, lines and datagrams count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Within {
    /// A file with no numbered parts.
    File,
    /// A packet of a capture.
    Packet(u64),
    /// The datagram whose last IP fragment came in this packet.
    Reassembled(u64),
    /// A line of hex.
    Line(u64),
    /// A live datagram.
    Datagram(u64),
}

impl fmt::Display for Within {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File => f.write_str("file"),
            Self::Packet(number) => write!(f, "packet {number}"),
            Self::Reassembled(number) => write!(f, "datagram reassembled in packet {number}"),
            Self::Line(number) => write!(f, "line {number}"),
            Self::Datagram(number) => write!(f, "datagram {number}"),
        }
    }
}

impl Place {
    /// The place `octets` further on, such as that of an item in a block.
    #[must_use]
    pub fn advanced(self, octets: usize) -> Self {
        Self { offset: self.offset + octets as u64, ..self }
    }

    pub(crate) fn start_of(within: Within) -> Self {
        Self { offset: 0, within }
    }

    pub(crate) fn in_file(offset: u64) -> Self {
        Self { offset, within: Within::File }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "offset {}", self.offset)?;
        match self.within {
            Within::File => Ok(()),
            Within::Packet(number) => write!(f, " (packet {number})"),
            Within::Reassembled(number) => {
                write!(f, " of the datagram reassembled in packet {number}")
            }
            Within::Line(number) => write!(f, " of line {number}"),
            Within::Datagram(number) => write!(f, " of datagram {number}"),
        }
    }
}

/// How a file frames its blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Data blocks end to end. An empty input counts as this.
    Raw,
    /// Hexadecimal text.
    Hex,
    /// A classic capture file.
    Pcap,
    /// A pcapng capture file.
    Pcapng,
    /// Final (IOSS) frames.
    Final,
    /// An RFF recording.
    Rff,
    /// Blocks with a time stamp after each.
    Gps,
    /// ORADIS frames.
    Oradis,
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Raw => "raw",
            Self::Hex => "hex",
            Self::Pcap => "pcap",
            Self::Pcapng => "pcapng",
            Self::Final => "final",
            Self::Rff => "rff",
            Self::Gps => "gps",
            Self::Oradis => "oradis",
        })
    }
}

/// How much of an input has been read, in octets as stored (before decompression).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// Octets read so far.
    pub read: u64,
    /// The size of a regular file.
    pub total: Option<u64>,
}

/// Things that are counted rather than reported one by one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counters {
    /// Packets captured or datagrams received, of any kind.
    pub packets: u64,
    /// Packets that are not ASTERIX.
    pub other_packets: u64,
    /// Packets left out by the port or source filter.
    pub filtered_packets: u64,
    /// Datagrams with a vendor trailer after their last block.
    pub trailers: u64,
    /// IP fragments that never became a whole datagram.
    pub dropped_fragments: u64,
    /// Datagrams that held ORADIS frames.
    pub oradis_datagrams: u64,
}

impl Counters {
    /// One line on what was passed over, or `None` if nothing was.
    pub fn summary(&self) -> Option<String> {
        let parts: Vec<String> = [
            (self.other_packets, "non-ASTERIX packet"),
            (self.filtered_packets, "filtered packet"),
            (self.trailers, "vendor trailer"),
            (self.dropped_fragments, "unmatched IP fragment"),
        ]
        .into_iter()
        .filter(|&(count, _)| count > 0)
        .map(|(count, noun)| counted(count, noun))
        .collect();
        (!parts.is_empty()).then(|| format!("skipped {}", parts.join(", ")))
    }
}
