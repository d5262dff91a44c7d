//! A decoded value, with what validation needs to know about it.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::RangeInclusive;

use crate::types::{UpperHex, icao_octets, is_icao, trim_padding};
use crate::wire::{BitsMut, Packed, Slot};
use crate::{Address, Ascii, Bytes, Icao, List, Octal, Octets, Padding, UnknownExtents};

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
    /// `count` octal digits.
    pub fn octal(bits: u64, count: usize) -> Self {
        Self::Text(alloc::format!("{bits:0count$o}"), true)
    }

    /// `count` six-bit characters.
    pub fn icao(packed: u64, count: usize) -> Self {
        Self::text(&icao_octets(packed, count).collect::<Vec<u8>>(), is_icao)
    }

    /// Eight-bit characters.
    pub fn ascii(octets: &[u8]) -> Self {
        Self::text(octets, |c| (' '..='~').contains(&c))
    }

    fn text(octets: &[u8], in_alphabet: fn(char) -> bool) -> Self {
        let text: String = trim_padding(octets).iter().copied().map(char::from).collect();
        let sound = text.chars().all(in_alphabet);
        Self::Text(text, sound)
    }

    /// The `octets` of a value as hex. One that does not fit them shows as the `fallback`, so that nothing is hidden.
    pub fn packed(value: &impl Packed, octets: usize, fallback: impl FnOnce() -> Self) -> Self {
        let mut bytes = alloc::vec![0; octets];
        match value.pack(BitsMut::new(&mut bytes, 8 * octets)) {
            Ok(()) => Self::Hex(bytes),
            Err(_) => fallback(),
        }
    }

    /// Marks the number, or each in the list, that lies outside a range of raw values.
    pub fn limited(self, range: &RangeInclusive<i64>, text: &'a str) -> Self {
        match self {
            Self::Integer(raw) | Self::Quantity(raw, _) if !range.contains(&raw) => {
                Self::OutOfRange(Box::new(self), text)
            }
            Self::List(entries) => Self::List(entries.into_iter().map(|entry| entry.limited(range, text)).collect()),
            _ => self,
        }
    }

    /// The number that JSON shows.
    pub fn number(&self) -> Option<f64> {
        match self {
            Self::Integer(number) | Self::Unlisted(number) => Some(*number as f64),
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

/// A type that can show itself as a tree.
pub trait ToValue {
    /// `record` is the record around it, for fields that depend on other items; without one they show their raw bits.
    fn to_value(&self, record: Option<&Value<'_>>) -> Value<'static>;
}

/// The tree of a record whose fields depend on other items: a first pass supplies those.
pub fn with_own_context(record: &dyn ToValue) -> Value<'static> {
    record.to_value(Some(&record.to_value(Some(&Value::Object(Vec::new())))))
}

/// Builds an object, a member a call.
#[derive(Debug)]
pub struct Object<'r> {
    members: Vec<(&'static str, Value<'static>)>,
    record: Option<&'r Value<'r>>,
}

impl<'r> Object<'r> {
    /// Starts with no members.
    pub fn new(record: Option<&'r Value<'r>>) -> Self {
        Self { members: Vec::new(), record }
    }

    /// Adds a field.
    pub fn field(&mut self, key: &'static str, field: &dyn ToValue) {
        self.members.push((key, field.to_value(self.record)));
    }

    /// Adds a field, if it is there.
    pub fn slot(&mut self, key: &'static str, slot: &impl Slot<Value: ToValue>) {
        if let Some(field) = slot.sent() {
            self.field(key, field);
        }
    }

    /// Adds the case that applies, or else the raw bits.
    pub fn choice(&mut self, key: &'static str, case: Option<impl ToValue>, raw: &dyn ToValue) {
        self.field(key, case.as_ref().map_or(raw, |case| case));
    }

    /// The value of a field elsewhere in the record.
    pub fn selector(&self, path: &str) -> Option<u64> {
        self.record?.selector(path)
    }

    /// Holds the member just added, if it is `key`, against its stated range.
    pub fn limit(&mut self, key: &str, range: RangeInclusive<i64>, text: &'static str) {
        if let Some((key, value)) = self.members.pop_if(|(last, _)| *last == key) {
            self.members.push((key, value.limited(&range, text)));
        }
    }

    /// Adds the members of an extent, if it is there.
    pub fn extent(&mut self, extent: &Option<impl ToValue>) {
        if let Some(Value::Object(members)) = extent.as_ref().map(|extent| extent.to_value(self.record)) {
            self.members.extend(members);
        }
    }

    /// Adds spare bits, if any is set.
    pub fn spare(&mut self, key: &'static str, spare: impl Into<u64>) {
        let spare: u64 = spare.into();
        if spare != 0 {
            self.field(key, &spare);
        }
    }

    /// Adds unknown extents, if there are any.
    pub fn unknown_extents(&mut self, extents: &UnknownExtents) {
        if !extents.is_empty() {
            self.members.push((EXTENTS_KEY, Value::Hex(extents.as_bytes().into())));
        }
    }

    /// Adds the length of padded presence bits. One octet is never padding.
    pub fn padding(&mut self, padding: Padding) {
        if padding.octets() > 1 {
            self.field(PADDING_KEY, &(padding.octets() as u64));
        }
    }

    /// Puts the members in the order of `keys`; others go last.
    pub fn sort(&mut self, keys: &[&str]) {
        self.members.sort_by_key(|(key, _)| keys.iter().position(|known| known == key).unwrap_or(keys.len()));
    }

    /// The object.
    pub fn finish(self) -> Value<'static> {
        Value::Object(self.members)
    }
}

macro_rules! to_value {
    ($([$($parameter:tt)*] $type:ty => |$this:ident| $value:expr;)*) => {$(
        impl<$($parameter)*> ToValue for $type {
            fn to_value(&self, _: Option<&Value<'_>>) -> Value<'static> {
                let $this = self;
                $value
            }
        }
    )*};
    ($($type:ty),*) => { to_value!($([] $type => |number| Value::Integer((*number).into());)*); };
}

to_value!(bool, u8, u16, u32, i8, i16, i32, i64);
to_value! {
    [] u64 => |number| i64::try_from(*number).map_or(Value::Quantity(i64::MAX, *number as f64), Value::Integer);
    [] Address => |address| Value::Hex(address.get().to_be_bytes()[1..].into());
    [] Bytes => |bytes| Value::Hex(bytes.get().unwrap_or_default().into());
    [const N: usize] [u8; N] => |octets| Value::Hex(octets.into());
    [const N: usize] Octets<N> => |octets| Value::Hex(octets.0.into());
    [const N: usize] Octal<N> => |code| Value::octal(code.get().into(), N);
    [const N: usize] Icao<N> => |text| Value::icao(text.to_bits(), N);
    [const N: usize] Ascii<N> => |text| Value::ascii(&text.0);
}

impl<T: ToValue> ToValue for List<T> {
    fn to_value(&self, record: Option<&Value<'_>>) -> Value<'static> {
        Value::List(self.iter().map(|entry| entry.to_value(record)).collect())
    }
}
