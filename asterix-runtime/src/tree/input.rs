//! The JSON form as given, and its conversion to values that fit the wire.

use alloc::string::String;
use alloc::vec::Vec;

use super::{EXTENTS_KEY, PADDING_KEY};
use crate::types::{parse_digits, parse_hex, parse_icao, parse_latin1};
use crate::wire::{Bits, Packed, Slot, append, check_fits};
use crate::{
    Address, Ascii, Bytes, Contents, EncodeCause, EncodeError, Icao, List, Octal, Octets, Padding, UnknownExtents,
};

/// Below this, an `f64` holds every whole number.
const EXACT: u64 = 1 << 53;

/// A JSON value. `true` and `false` are 1 and 0.
#[derive(Debug, Clone, PartialEq)]
pub enum Input {
    /// Stands for an absent member.
    Null,
    /// A number.
    Number(f64),
    /// A whole number that an `f64` may not hold exactly.
    Wide(i128),
    /// A string.
    Text(String),
    /// An array.
    List(Vec<Input>),
    /// An object, in the order given and with any repeated keys.
    Object(Vec<(String, Input)>),
}

fn expected<T>(form: &'static str) -> Result<T, EncodeError> {
    Err(EncodeCause::Expected(form).into())
}

impl Input {
    /// A whole number, kept exactly.
    pub fn whole(number: i128) -> Self {
        if number.unsigned_abs() < EXACT.into() { Self::Number(number as i64 as f64) } else { Self::Wide(number) }
    }

    /// Any number.
    pub fn number(&self) -> Result<f64, EncodeError> {
        match *self {
            Self::Number(number) => Ok(number),
            Self::Wide(number) => Ok(number as f64),
            _ => expected("a number"),
        }
    }

    /// A whole number that fits in up to 64 bits. Of an unsigned one of 64, these are the bits.
    pub fn integer(&self, width: usize, signed: bool) -> Result<i64, EncodeError> {
        if let Self::Wide(number) = *self {
            return check_fits(number, width, signed).map(|()| number as i64);
        }
        let number = self.number()?;
        check_fits(number as i128, width, signed).map_err(|error| match *error.cause() {
            EncodeCause::OutOfRange { min, max, .. } => EncodeCause::OutOfRange { value: number, min, max }.into(),
            _ => error,
        })?;
        if number.abs() >= EXACT as f64 {
            return expected("all the digits of so large a number, with no point or exponent");
        }
        if number as i64 as f64 == number { Ok(number as i64) } else { expected("a whole number") }
    }

    /// A string.
    pub fn text(&self) -> Result<&str, EncodeError> {
        if let Self::Text(text) = self { Ok(text) } else { expected("a string") }
    }

    /// An array.
    pub fn list(&self) -> Result<&[Input], EncodeError> {
        if let Self::List(entries) = self { Ok(entries) } else { expected("an array") }
    }

    /// Exactly `count` octets, as hex. A number will do too, if it is below 2^48.
    pub fn octets(&self, count: usize) -> Result<Vec<u8>, EncodeError> {
        let octets: Vec<u8> = match self {
            Self::Number(_) | Self::Wide(_) if count <= 8 => {
                self.integer(8 * count.min(6), false)?.to_be_bytes()[8 - count..].into()
            }
            Self::Text(text) if text.len() != 2 * count && text.is_ascii() => {
                return Err(EncodeCause::WrongLength { length: text.len(), expected: 2 * count }.into());
            }
            _ => parse_hex(self.text()?)?,
        };
        Ok(octets)
    }

    /// A value whose `count` octets are given as hex.
    pub fn packed<T: Packed>(&self, count: usize) -> Result<T, EncodeError> {
        Ok(T::unpack(Bits::new(&self.octets(count)?, 8 * count)))
    }

    /// The member of an object, unless it is null.
    pub fn get(&self, key: &str) -> Option<&Self> {
        let Self::Object(members) = self else { return None };
        members.iter().find(|(found, value)| found == key && *value != Self::Null).map(|(_, value)| value)
    }

    /// The value at a path through objects, for choosing a case. A malformed one is reported where it stands.
    pub fn selector(&self, path: &str) -> Option<u64> {
        Some(path.split('/').try_fold(self, Self::get)?.integer(48, false).ok()? as u64)
    }
}

/// A type that can be built from the JSON form.
pub trait FromInput: Sized {
    /// `record` is the record around it, for fields that depend on other items.
    fn from_input(input: &Input, record: &Input) -> Result<Self, EncodeError>;
}

/// An object whose keys are all known and stand once.
#[derive(Debug, Clone, Copy)]
pub struct Fields<'a> {
    /// The object.
    pub input: &'a Input,
    record: &'a Input,
}

impl<'a> Fields<'a> {
    /// Checks the keys of an object.
    pub fn new(input: &'a Input, record: &'a Input, known: &[&str]) -> Result<Self, EncodeError> {
        Self::with_keys(input, record, known)
    }

    /// The same, for keys that a spec gave at run time.
    pub fn with_keys(input: &'a Input, record: &'a Input, known: &[impl AsRef<str>]) -> Result<Self, EncodeError> {
        let Input::Object(members) = input else { return expected("an object") };
        for (index, (key, _)) in members.iter().enumerate() {
            if !known.iter().any(|known| known.as_ref() == key) {
                return Err(EncodeError::from(EncodeCause::UnknownKey).within(key));
            }
            if members.iter().take(index).any(|(earlier, _)| earlier == key) {
                return Err(EncodeError::from(EncodeCause::DuplicateKey).within(key));
            }
        }
        Ok(Self { input, record })
    }

    /// The key of an object that must have exactly one, as in random field sequencing.
    pub fn only_key(self) -> Result<&'a str, EncodeError> {
        match self.input {
            Input::Object(members) if members.len() == 1 => Ok(&members[0].0),
            _ => expected("an object with one item"),
        }
    }

    /// Whether any of these members is there.
    pub fn has_any(self, keys: &[&str]) -> bool {
        keys.iter().any(|key| self.input.get(key).is_some())
    }

    /// Converts a member that must be there.
    pub fn with<T>(self, key: &str, convert: impl FnOnce(&Input) -> Result<T, EncodeError>) -> Result<T, EncodeError> {
        self.input
            .get(key)
            .ok_or_else(|| EncodeCause::MissingKey.into())
            .and_then(convert)
            .map_err(|error| error.within(key))
    }

    /// Checks an integer, or each one of a list, against a `width` that is less than its Rust type's.
    pub fn narrow(self, key: &str, width: usize, signed: bool) -> Result<Self, EncodeError> {
        let check = |input: &Input| match input {
            Input::Number(_) | Input::Wide(_) => input.integer(width, signed).map(drop),
            _ => Ok(()),
        };
        let checked = match self.input.get(key) {
            Some(Input::List(entries)) => (entries.iter().enumerate())
                .try_for_each(|(index, entry)| check(entry).map_err(|error| error.within_entry(index))),
            single => single.map_or(Ok(()), check),
        };
        checked.map(|()| self).map_err(|error| error.within(key))
    }

    /// A member that must be there.
    pub fn field<T: FromInput>(self, key: &str) -> Result<T, EncodeError> {
        self.with(key, |input| T::from_input(input, self.record))
    }

    /// A list, a compound or an explicit item that must be there, if only empty.
    pub fn sent<S: Slot<Value: FromInput>>(self, key: &str) -> Result<S, EncodeError> {
        self.field(key).map(S::holding)
    }

    /// A member that may be absent.
    pub fn slot<S: Slot<Value: FromInput>>(self, key: &str) -> Result<S, EncodeError> {
        if self.has_any(&[key]) { self.sent(key) } else { Ok(S::default()) }
    }

    /// Spare bits, which are clear unless given.
    pub fn spare<T: FromInput + Default>(self, key: &str) -> Result<T, EncodeError> {
        Ok(self.slot::<Option<T>>(key)?.unwrap_or_default())
    }

    /// An RE or SP field: hex, or an object in one of the `layouts`. The JSON does not say which, so all that fit must agree.
    pub fn contents(self, key: &str, layouts: &[ContentsFromInput]) -> Result<Bytes, EncodeError> {
        let (Some(Input::Object(_)), [older @ .., newest]) = (self.input.get(key), layouts) else {
            return self.slot(key);
        };
        self.with(key, |input| {
            let newest = newest(input, self.record);
            let mut readings = older.iter().filter_map(|read| read(input, self.record).ok()).chain(newest.clone());
            match readings.next() {
                Some(first) if readings.all(|other| other == first) => Ok(first),
                Some(_) => expected("hex digits, since the layouts of this field would write the object differently"),
                None => newest,
            }
        })
    }

    /// The length of padded presence bits.
    pub fn padding(self) -> Result<Padding, EncodeError> {
        Ok(Padding::to(self.spare::<u16>(PADDING_KEY)?.into()))
    }

    /// The extents that the edition does not define.
    pub fn unknown_extents(self) -> Result<UnknownExtents, EncodeError> {
        self.spare(EXTENTS_KEY)
    }
}

/// [`contents_from_input`] for one layout.
pub type ContentsFromInput = fn(&Input, &Input) -> Result<Bytes, EncodeError>;

/// The bytes of an RE or SP field that is given as an object in the layout `C`.
pub fn contents_from_input<C: Contents + FromInput>(input: &Input, record: &Input) -> Result<Bytes, EncodeError> {
    let mut bytes = Vec::new();
    append::<C::Format>(&C::from_input(input, record)?, &mut bytes)?;
    Ok(bytes.into())
}

/// Refuses an extent that is sent after one that is not.
pub fn check_extents(sent: &[bool]) -> Result<(), EncodeError> {
    match sent.iter().position(|sent| !sent) {
        Some(gap) if sent[gap..].contains(&true) => Err(EncodeCause::MissingExtent(gap + 1).into()),
        _ => Ok(()),
    }
}

/// Builds a record from an object with these keys, and completes the path in an error.
pub fn record_from_input<R: crate::AsterixRecord>(
    input: &Input,
    keys: &[&str],
    build: impl FnOnce(Fields<'_>) -> Result<R, EncodeError>,
) -> Result<R, EncodeError> {
    Fields::new(input, input, keys).and_then(build).map_err(|error| error.within_category(R::CATEGORY))
}

macro_rules! from_input {
    ($([$($parameter:tt)*] $type:ty => |$input:ident| $value:expr;)*) => {$(
        impl<$($parameter)*> FromInput for $type {
            fn from_input($input: &Input, _: &Input) -> Result<Self, EncodeError> {
                $value
            }
        }
    )*};
    ($($type:ty),*) => {
        from_input!($([] $type => |input| Ok(input.integer(Self::BITS as usize, Self::MIN != 0)? as Self);)*);
    };
}

from_input!(u8, u16, u32, u64, i8, i16, i32, i64);
from_input! {
    [] bool => |input| Ok(input.integer(1, false)? == 1);
    [] Address => |input| input.packed(3);
    [] Bytes => |input| match input {
        Input::Text(text) => parse_hex(text).map(Bytes::from),
        _ => expected("a string of hex digits"),
    };
    [] UnknownExtents => |input| {
        let bytes = parse_hex(input.text()?)?;
        if bytes.iter().position(|octet| octet & 1 == 0).map(|last| last + 1) != Some(bytes.len()) {
            return expected("octets whose FX bits are set in all but the last");
        }
        Ok(UnknownExtents::new(&bytes))
    };
    [const N: usize] [u8; N] => |input| input.packed(N);
    [const N: usize] Octets<N> => |input| input.packed(N);
    [const N: usize] Octal<N> => |input| Octal::new(parse_digits(input.text()?, 8, N)?);
    [const N: usize] Icao<N> => |input| parse_icao(input.text()?, N).map(Icao::from_bits);
    [const N: usize] Ascii<N> => |input| {
        let mut text = Ascii::default();
        parse_latin1(input.text()?, &mut text.0).map(|()| text)
    };
}

impl<T: FromInput> FromInput for List<T> {
    fn from_input(input: &Input, record: &Input) -> Result<Self, EncodeError> {
        (input.list()?.iter().enumerate())
            .map(|(index, entry)| T::from_input(entry, record).map_err(|error| error.within_entry(index)))
            .collect()
    }
}
