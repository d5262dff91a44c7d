//! What an input hands to its consumer.

use std::fmt;
use std::net::SocketAddr;

use crate::{Fault, Time};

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
    /// The sender and the receiver.
    pub endpoints: Option<Endpoints>,
}

impl<'a> Block<'a> {
    /// A whole block that comes from no input: it lies at offset 0, and has no time or addresses.
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, place: Place::in_file(0), frame: 0, time: None, endpoints: None }
    }

    /// Other bytes with this block's place, time and addresses: a copy of it, say, or some of its records.
    #[inline]
    pub fn with_bytes<'b>(&self, bytes: &'b [u8]) -> Block<'b> {
        Block { bytes, place: self.place, frame: self.frame, time: self.time, endpoints: self.endpoints }
    }

    /// The category number.
    #[inline]
    pub fn category(&self) -> u8 {
        self.bytes.first().copied().unwrap_or_default()
    }
}

/// The two ends of a UDP datagram or a TCP stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Endpoints {
    /// The sender.
    pub source: SocketAddr,
    /// The receiver or the multicast group.
    pub destination: SocketAddr,
}

/// A position in an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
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
    /// A live TCP connection.
    Connection(u64),
}

impl fmt::Display for Within {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File => f.write_str("file"),
            Self::Packet(number) => write!(f, "packet {number}"),
            Self::Reassembled(number) => write!(f, "datagram reassembled in packet {number}"),
            Self::Line(number) => write!(f, "line {number}"),
            Self::Datagram(number) => write!(f, "datagram {number}"),
            Self::Connection(number) => write!(f, "connection {number}"),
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
            Within::Connection(number) => write!(f, " of connection {number}"),
        }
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
