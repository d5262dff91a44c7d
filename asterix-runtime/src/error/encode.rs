//! Why a value cannot be put on the wire.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use core::fmt;

use super::{OctetCount, prepend};

/// A value that does not fit its field, or a record that cannot be written.
///
/// It prints as `I048/161/TRN: 5000 does not fit: the field holds 0 to 4095`.
#[derive(Debug, Clone, PartialEq)]
pub struct EncodeError(Box<(String, EncodeCause)>);

/// What is wrong with the value.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum EncodeCause {
    /// A number that the field's bits cannot hold, or NaN.
    OutOfRange {
        /// The number, in the field's unit.
        value: f64,
        /// The least that the field holds.
        min: f64,
        /// The greatest that the field holds.
        max: f64,
    },
    /// `Unlisted` holds a code that has a variant of its own.
    ListedCode(u64),
    /// A list with this many entries, where a count allows 255.
    TooManyEntries(usize),
    /// A list chained by FX bits cannot be sent empty.
    NoEntries,
    /// More characters or octets than the field holds.
    TooLong {
        /// How many were given.
        length: usize,
        /// How many fit.
        most: usize,
    },
    /// Digits that must fill the field, but are too few or too many.
    WrongLength {
        /// How many were given.
        length: usize,
        /// How many the field has.
        expected: usize,
    },
    /// A character outside the field's alphabet.
    BadCharacter(char),
    /// An extent, counted from 1, is absent though a later one is there.
    MissingExtent(usize),
    /// The field that chooses the UAP is absent, or has this value, which chooses none.
    NoUap(Option<u64>),
    /// The record's UAP has no place for the item.
    NotInUap,
    /// A block that would be larger than allowed.
    BlockTooLarge {
        /// Its octets, with the header.
        size: usize,
        /// The most allowed.
        limit: usize,
    },
    /// JSON has a key that the layout lacks.
    UnknownKey,
    /// JSON has a key twice.
    DuplicateKey,
    /// JSON lacks a key.
    MissingKey,
    /// The input is not of the form described.
    Expected(&'static str),
    /// A slice that is too short for what is to be written.
    BufferTooSmall {
        /// The octets of the record or the block.
        needed: usize,
        /// The octets of the slice.
        available: usize,
    },
}

impl EncodeError {
    /// The field, such as `I048/250[2]/BDS1` for the third entry of a list. Empty if the value stands in none yet.
    pub fn field(&self) -> &str {
        &self.0.0
    }

    /// What is wrong.
    pub fn cause(&self) -> &EncodeCause {
        &self.0.1
    }

    /// Adds the id of the field that holds the value.
    #[doc(hidden)]
    #[cold]
    pub fn within(mut self, id: &str) -> Self {
        prepend(&mut self.0.0, id);
        self
    }

    /// Adds the index of the list's entry that holds the value.
    #[doc(hidden)]
    #[cold]
    pub fn within_entry(self, index: usize) -> Self {
        self.within(&format!("[{index}]"))
    }

    /// Completes the path.
    #[doc(hidden)]
    #[cold]
    pub fn within_category(self, category: u8) -> Self {
        let prefix = if self.field().is_empty() { "CAT" } else { "I" };
        self.within(&format!("{prefix}{category:03}"))
    }
}

impl From<EncodeCause> for EncodeError {
    #[cold]
    fn from(cause: EncodeCause) -> Self {
        Self(Box::new((String::new(), cause)))
    }
}

impl fmt::Display for EncodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.field().is_empty() {
            // An unknown key comes from the input, and may hold control characters.
            write!(f, "{}: ", self.field().escape_debug())?;
        }
        self.cause().fmt(f)
    }
}

impl fmt::Display for EncodeCause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::OutOfRange { value, min, max } if value.abs() >= 1e16 => {
                write!(f, "{value:e} does not fit: the field holds {min} to {max}")
            }
            Self::OutOfRange { value, min, max } => write!(f, "{value} does not fit: the field holds {min} to {max}"),
            Self::ListedCode(code) => write!(f, "the code {code} is listed, so it cannot be sent as `Unlisted`"),
            Self::TooManyEntries(count) => write!(f, "{count} entries do not fit: a list holds up to 255"),
            Self::NoEntries => write!(f, "a list chained by FX bits needs at least one entry"),
            Self::TooLong { length, most } => write!(f, "a length of {length} does not fit: the field holds {most}"),
            Self::WrongLength { length, expected } => write!(f, "{expected} digits are needed, not {length}"),
            Self::BadCharacter(character) => write!(f, "{character:?} is not in the field's alphabet"),
            Self::MissingExtent(extent) => write!(f, "extent {extent} is absent, but a later one is there"),
            Self::NoUap(value) => super::DecodeCause::NoUap(value).fmt(f),
            Self::NotInUap => write!(f, "the record's UAP has no place for this item"),
            Self::BlockTooLarge { size, limit } => {
                write!(f, "a block of {} is over the limit of {limit}", OctetCount(size))
            }
            Self::UnknownKey => write!(f, "unknown key"),
            Self::DuplicateKey => write!(f, "the key stands twice"),
            Self::MissingKey => write!(f, "the key is missing"),
            Self::Expected(form) => write!(f, "expected {form}"),
            Self::BufferTooSmall { needed, available } => {
                write!(f, "the buffer is too small: {} needed, {available} given", OctetCount(needed))
            }
        }
    }
}

impl core::error::Error for EncodeError {}
