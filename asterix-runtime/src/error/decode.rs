//! Why bytes could not be read.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use core::fmt;

use super::{OctetCount, prepend};

/// Bytes that do not have the structure of a block or a record.
///
/// It prints as `CAT048 1.23, I048/040 at byte 6: cut short: 4 octets needed, 2 left`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DecodeError(Box<Details>);

#[derive(Debug, Clone, PartialEq, Eq)]
struct Details {
    category: Option<u8>,
    edition: String,
    item: String,
    /// Until the error is located, this counts back from the end of the bytes being read.
    offset: u64,
    cause: DecodeCause,
}

/// What is wrong with the bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecodeCause {
    /// The input ends inside a block.
    BlockCutShort {
        /// The octets of the block, or of its header.
        needed: usize,
        /// The octets that are there.
        available: usize,
    },
    /// A block's length is less than that of its own header, so the next block cannot be found.
    BadBlockLength(u16),
    /// The block is of this category, not that of the record type.
    WrongCategory(u8),
    /// The block ends inside an item.
    CutShort {
        /// The octets that the next piece of the item takes.
        needed: usize,
        /// The octets that are there.
        available: usize,
    },
    /// The block ends before the last octet of an FSPEC or of a compound's presence bits.
    UnendingPresence,
    /// The record has an FRN that the edition does not use.
    UnusedFrn(usize),
    /// A compound has a subfield, counted from 1, that the edition does not use.
    UnusedSubfield(usize),
    /// An explicit length of zero, though it counts itself.
    ZeroLength,
    /// The field that chooses the UAP is absent, or has this value, which chooses none.
    NoUap(Option<u64>),
    /// This many octets follow what was to fill the bytes.
    TrailingOctets(usize),
    /// The length octet of a compound disagrees with its subfields.
    WrongLength {
        /// What the octet says.
        stated: u8,
        /// The octets that the compound takes, that one included.
        found: usize,
    },
    /// A [`FeedDecoder`](crate::FeedDecoder) has no edition for this SAC and SIC, or for a record that names none.
    UnknownSender(Option<(u8, u8)>),
}

impl DecodeError {
    /// The category, unless the input ended before it.
    pub fn category(&self) -> Option<u8> {
        self.0.category
    }

    /// The edition that the record was read as. A fault in a block's header has none.
    pub fn edition(&self) -> Option<&str> {
        Some(self.0.edition.as_str()).filter(|edition| !edition.is_empty())
    }

    /// The item or subfield, such as `I048/130/SRL`. A fault in a header or an FSPEC has none.
    pub fn item(&self) -> Option<&str> {
        Some(self.0.item.as_str()).filter(|item| !item.is_empty())
    }

    /// Where the piece that could not be read starts, in octets from the start of the input.
    pub fn offset(&self) -> u64 {
        self.0.offset
    }

    /// What is wrong.
    pub fn cause(&self) -> DecodeCause {
        self.0.cause
    }

    /// An error `remaining` octets before the end of what is being read.
    #[doc(hidden)]
    #[cold]
    pub fn new(cause: DecodeCause, remaining: usize) -> Self {
        let offset = remaining as u64;
        Self(Box::new(Details { category: None, edition: String::new(), item: String::new(), offset, cause }))
    }

    #[cold]
    pub(crate) fn of_block(cause: DecodeCause, category: Option<u8>, offset: u64) -> Self {
        Self(Box::new(Details { category, edition: String::new(), item: String::new(), offset, cause }))
    }

    /// Adds the id of the field that holds the fault.
    #[doc(hidden)]
    #[cold]
    pub fn within(mut self, id: &str) -> Self {
        prepend(&mut self.0.item, id);
        self
    }

    /// Completes an error; `end` is the offset at which the bytes being read end.
    #[doc(hidden)]
    #[cold]
    pub fn located(mut self, category: u8, edition: &str, end: u64) -> Self {
        self.0.category = Some(category);
        self.0.edition = edition.into();
        self.0.offset = end.saturating_sub(self.0.offset);
        if self.0.item.is_empty() { self } else { self.within(&format!("I{category:03}")) }
    }
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(category) = self.category() {
            write!(f, "CAT{category:03} ")?;
        }
        match (self.edition(), self.item(), self.cause()) {
            (None, _, DecodeCause::UnknownSender(_)) => write!(f, "record")?,
            (None, ..) => write!(f, "block")?,
            (Some(edition), Some(item), _) => write!(f, "{edition}, {item}")?,
            (Some(edition), None, DecodeCause::TrailingOctets(_)) => write!(f, "{edition}")?,
            (Some(edition), None, _) => write!(f, "{edition}, FSPEC")?,
        }
        write!(f, " at byte {}: {}", self.offset(), self.cause())
    }
}

impl fmt::Display for DecodeCause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::BlockCutShort { needed, available } | Self::CutShort { needed, available } => {
                write!(f, "cut short: {} needed, {available} left", OctetCount(needed))
            }
            Self::BadBlockLength(length) => write!(f, "its length, {length}, is less than its own header"),
            Self::WrongCategory(found) => write!(f, "the block is of CAT{found:03}"),
            Self::UnendingPresence => write!(f, "the presence bits run past the end"),
            Self::UnusedFrn(frn) => write!(f, "FRN {frn} is sent, but this edition does not use it"),
            Self::UnusedSubfield(slot) => write!(f, "subfield {slot} is sent, but this edition does not use it"),
            Self::WrongLength { stated, found } => {
                write!(f, "the length is {stated}, but with its subfields it takes {}", OctetCount(found))
            }
            Self::ZeroLength => write!(f, "the length is 0, though it counts its own octet"),
            Self::NoUap(Some(value)) => write!(f, "the value {value} chooses no UAP"),
            Self::NoUap(None) => write!(f, "it is absent, so no UAP is chosen"),
            Self::TrailingOctets(count) => write!(f, "{} left over", OctetCount(count)),
            Self::UnknownSender(Some((sac, sic))) => write!(f, "no edition is chosen for the sender {sac}/{sic}"),
            Self::UnknownSender(None) => write!(f, "it names no sender, and no default edition is chosen"),
        }
    }
}

impl core::error::Error for DecodeError {}
