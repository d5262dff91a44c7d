//! A decoded value, with what validation needs to know about it.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::RangeInclusive;

use crate::types::{UpperHex, trim_padding};

/// The key of a group's spare bits. Those of extent `n` have the number after it: `_spare1`.
pub const SPARE_KEY: &str = "_spare";
/// The key of the extents that an edition does not define.
pub const EXTENTS_KEY: &str = "_extents";
/// The key of the length of padded presence bits.
pub const PADDING_KEY: &str = "_fspec";
/// The key of random field sequencing.
pub const RFS_KEY: &str = "RFS";

/// A record, or any part of one.
#[derive(Debug, Clone, PartialEq)]
pub enum Value<'a> {
    /// A flag, an integer or a listed code.
    Integer(i64),
    /// An integer beyond `i64`. Against a stated range it counts as the greatest `i64`.
    Wide(u64),
    /// A code that the edition does not list.
    Unlisted(i64),
    /// A quantity: its raw integer and its value.
    Quantity(i64, f64),
    /// A number outside its stated range, and that range in words.
    OutOfRange(Box<Value<'a>>, &'a str),
    /// Text without its padding, and whether every character is in the alphabet.
    Text(String, bool),
    /// Opaque octets.
    Hex(Vec<u8>),
    /// The entries of a list.
    List(Vec<Value<'a>>),
    /// The members that are present, in wire order.
    Object(Vec<(&'a str, Value<'a>)>),
}

impl<'a> Value<'a> {
    /// Eight-bit characters.
    pub fn ascii(octets: &[u8]) -> Self {
        let text: String = trim_padding(octets).iter().copied().map(char::from).collect();
        let sound = text.chars().all(|c| (' '..='~').contains(&c));
        Self::Text(text, sound)
    }

    /// Marks a number that lies outside a range of raw values.
    pub fn limited(self, range: &RangeInclusive<i64>, text: &'a str) -> Self {
        match self {
            Self::Integer(raw) | Self::Quantity(raw, _) if !range.contains(&raw) => {
                Self::OutOfRange(Box::new(self), text)
            }
            Self::Wide(_) if !range.contains(&i64::MAX) => Self::OutOfRange(Box::new(self), text),
            _ => self,
        }
    }

    /// The number that JSON shows.
    pub fn number(&self) -> Option<f64> {
        match self {
            Self::Integer(number) | Self::Unlisted(number) => Some(*number as f64),
            Self::Wide(number) => Some(*number as f64),
            Self::Quantity(_, value) => Some(*value),
            Self::OutOfRange(value, _) => value.number(),
            _ => None,
        }
    }

    /// The members of an object; none for anything else.
    pub fn members(&self) -> &[(&'a str, Value<'a>)] {
        match self {
            Self::Object(members) => members,
            _ => &[],
        }
    }

    /// The member of an object.
    pub fn get(&self, key: &str) -> Option<&Self> {
        self.members().iter().find(|(found, _)| *found == key).map(|(_, value)| value)
    }

    /// The value at a path through objects, for choosing a case.
    pub fn selector(&self, path: &str) -> Option<u64> {
        Some(path.split('/').try_fold(self, Self::get)?.number()? as u64)
    }

    /// Whether `test` holds for some value at a path, which passes through lists and random field sequencing.
    pub fn any_at<'v>(&'v self, path: &str, test: &mut dyn FnMut(&'v Self) -> bool) -> bool {
        if let Self::List(entries) = self {
            return entries.iter().any(|entry| entry.any_at(path, test));
        }
        let found = match path.split_once('/') {
            Some((id, rest)) => self.get(id).is_some_and(|inner| inner.any_at(rest, test)),
            None => self.get(path).is_some_and(&mut *test),
        };
        found || self.get(RFS_KEY).is_some_and(|list| matches!(list, Self::List(_)) && list.any_at(path, test))
    }
}

/// A short form for messages.
impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let comma = |index: usize| if index == 0 { "" } else { ", " };
        match self {
            Self::Integer(number) | Self::Unlisted(number) => number.fmt(f),
            Self::Wide(number) => number.fmt(f),
            Self::Quantity(_, value) => value.fmt(f),
            Self::OutOfRange(value, _) => value.fmt(f),
            Self::Text(text, _) => write!(f, "{text:?}"),
            Self::Hex(bytes) => write!(f, "\"{}\"", UpperHex(bytes)),
            Self::List(entries) => {
                f.write_str("[")?;
                entries.iter().enumerate().try_for_each(|(index, entry)| write!(f, "{}{entry}", comma(index)))?;
                f.write_str("]")
            }
            Self::Object(members) => {
                f.write_str("{")?;
                members
                    .iter()
                    .enumerate()
                    .try_for_each(|(index, (key, value))| write!(f, "{}{key}: {value}", comma(index)))?;
                f.write_str("}")
            }
        }
    }
}
