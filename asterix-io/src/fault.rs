//! Faults in the data, which reading survives, and errors, which end it.

use std::{fmt, io};

use crate::{Format, Place, limits};

/// A part of the input that could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// Where it starts.
    pub place: Place,
    /// What is wrong.
    pub cause: Cause,
    /// Octets passed over to reach the next readable place, where there was one to look for.
    pub skipped: u64,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.place, self.cause)?;
        if self.skipped > 0 {
            write!(f, "; skipped {}", counted(self.skipped, "octet"))?;
        }
        Ok(())
    }
}

impl std::error::Error for Fault {}

/// Why a part of the input could not be read. Each message describes its variant's fields.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum Cause {
    #[error("truncated {part}: the input ends after {present} of its {needed} octets")]
    Cut { part: &'static str, needed: usize, present: usize },
    #[error("block length {0} is less than the 3 octets of a block's header")]
    BlockTooShort(usize),
    #[error("truncated block: it needs {needed} octets, but only {present} remain")]
    BlockOverrun { needed: usize, present: usize },
    #[error("{part} length {length} does not fit the data that follows")]
    WrongLength { part: &'static str, length: usize },
    #[error("the frame does not end with A5 A5 A5 A5")]
    FrameEnd,
    #[error("truncated datagram: only {present} of its {length} octets were captured")]
    Snapped { length: usize, present: usize },
    #[error("no readable block in {} of a flow that carries ASTERIX, starting here", counted(*.0, "datagram"))]
    EarlierDatagrams(u64),
    #[error("packet length {0} is over the limit of {limit} octets", limit = limits::PACKET_OCTETS)]
    PacketTooLong(usize),
    #[error("link type {0} is not supported; its packets are skipped")]
    LinkType(i32),
    #[error("the packet names interface {0}, which has no readable description")]
    UnknownInterface(usize),
    #[error("the capture has more than {} interfaces", limits::INTERFACES)]
    TooManyInterfaces,
    #[error("the line is longer than the limit of {} octets", limits::LINE_OCTETS)]
    LineTooLong,
    #[error("{character:?} in column {column} is not a hex digit")]
    NotHex { character: char, column: usize },
    #[error("odd number of hex digits before column {column}")]
    OddDigits { column: usize },
    #[error("the offset of this line of a dump does not follow from the line before")]
    DumpOffset,
    #[error("a * in a dump stands for more than the limit of {} octets", limits::LINE_OCTETS)]
    LongRepeat,
    #[error("these octets are not data blocks in any known framing")]
    NoBlocks,
    #[error("the TCP stream lacks {} before this packet", counted(*.0, "octet"))]
    StreamGap(u64),
    #[error("{} lost: the system's receive buffer was full", counted(*.0, "datagram"))]
    Dropped(u64),
    #[error("{} lost: {} MiB were already waiting to be read", counted(*.0, "datagram"), limits::LIVE_OCTETS >> 20)]
    Overflow(u64),
    #[error("the {name} stream is truncated or damaged: {reason}")]
    Compression { name: &'static str, reason: String },
}

/// Why an input cannot be opened or read any further. The caller adds the input's name.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The operating system refused.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// Damage in the data, as an iterator gives it. This is the one error after which reading goes on.
    #[error(transparent)]
    Fault(#[from] Fault),
    /// The input is a file of another kind, which the text names.
    #[error("cannot tell the format of this input: it is {0}")]
    Foreign(&'static str),
    /// No framing fits the content.
    #[error("cannot tell the format of this input")]
    UnknownFormat,
    /// No [`Format`] has this name.
    #[error("{0:?} names no framing: expected {names}", names = crate::format::names())]
    NoSuchFormat(String),
    /// A capture was asked for, and the input is none.
    #[error("this is not a pcap or pcapng file")]
    NotACapture,
    /// A port filter was given for an input that has no ports.
    #[error("a port filter needs a capture, but this input is {0}")]
    NoPorts(Format),
    /// An input of a [`merge`](crate::merge) has no time stamps, or none that compare with the others'.
    #[error("it has no time stamps by which to merge it")]
    Unordered,
    /// A file's framing was asked for on a live input.
    #[error("a live input cannot be read as {0}")]
    NotLive(Format),
    /// A live input cannot be set up as asked.
    #[error("{0}")]
    Live(String),
}

/// A count with its noun, such as `1 block` or `2 blocks`.
pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
