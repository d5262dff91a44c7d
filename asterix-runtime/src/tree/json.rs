//! `serde` for the trees, and through them for every type.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};

use super::{FromInput, Input, ToValue, Value, tree_of};
use crate::types::UpperHex;
use crate::{Address, Ascii, Bytes, EncodeError, Icao, List, Octal, Octets};

/// Writes a value in the JSON form.
pub fn serialize<S: Serializer>(value: &dyn ToValue, serializer: S) -> Result<S::Ok, S::Error> {
    tree_of(value).serialize(serializer)
}

/// Reads a value from the JSON form.
pub fn deserialize<'de, T: FromInput, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    deserialize_with(deserializer, |input| T::from_input(input, &Input::Null))
}

/// The same for a type that `convert` builds.
pub fn deserialize_with<'de, T, D: Deserializer<'de>>(
    deserializer: D,
    convert: fn(&Input) -> Result<T, EncodeError>,
) -> Result<T, D::Error> {
    convert(&Input::deserialize(deserializer)?).map_err(de::Error::custom)
}

/// A value that is written in the JSON form, even if it is a `bool` or an array.
pub struct Json<'a>(pub &'a dyn ToValue);

impl Serialize for Json<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize(self.0, serializer)
    }
}

impl Serialize for Value<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Integer(number) | Self::Unlisted(number) => serializer.serialize_i64(*number),
            Self::Wide(number) => serializer.serialize_u64(*number),
            Self::Quantity(_, value) => serializer.serialize_f64(*value),
            Self::OutOfRange(value, _) => value.serialize(serializer),
            Self::Text(text, _) => serializer.serialize_str(text),
            Self::Hex(bytes) => serializer.collect_str(&UpperHex(bytes)),
            Self::List(entries) => serializer.collect_seq(entries),
            Self::Object(members) => serializer.collect_map(members.iter().map(|(key, value)| (key, value))),
        }
    }
}

impl<'de> Deserialize<'de> for Input {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(InputVisitor)
    }
}

struct InputVisitor;

impl<'de> Visitor<'de> for InputVisitor {
    type Value = Input;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number, a string, an array or an object")
    }

    fn visit_unit<E>(self) -> Result<Input, E> {
        Ok(Input::Null)
    }

    fn visit_none<E>(self) -> Result<Input, E> {
        Ok(Input::Null)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Input, D::Error> {
        Input::deserialize(deserializer)
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Input, E> {
        Ok(Input::Number(flag.into()))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Input, E> {
        Ok(Input::whole(number.into()))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Input, E> {
        Ok(Input::whole(number.into()))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Input, E> {
        Ok(Input::Number(number))
    }

    fn visit_str<E>(self, text: &str) -> Result<Input, E> {
        Ok(Input::Text(text.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Input, A::Error> {
        core::iter::from_fn(|| list.next_element().transpose()).collect::<Result<Vec<Input>, _>>().map(Input::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Input, A::Error> {
        core::iter::from_fn(|| map.next_entry().transpose())
            .collect::<Result<Vec<(String, Input)>, _>>()
            .map(Input::Object)
    }
}

/// Implements `Serialize` and `Deserialize` in the JSON form.
#[doc(hidden)]
#[macro_export]
macro_rules! __json {
    ($type:ty $(, $($parameter:tt)*)?) => {
        impl<$($($parameter)*)?> $crate::support::serde::Serialize for $type {
            fn serialize<__S: $crate::support::serde::Serializer>(&self, serializer: __S) -> Result<__S::Ok, __S::Error> {
                $crate::support::serialize(self, serializer)
            }
        }

        impl<'de, $($($parameter)*)?> $crate::support::serde::Deserialize<'de> for $type {
            fn deserialize<__D: $crate::support::serde::Deserializer<'de>>(deserializer: __D) -> Result<Self, __D::Error> {
                $crate::support::deserialize(deserializer)
            }
        }
    };
}

__json!(Address);
__json!(Octets<N>, const N: usize);
__json!(Octal<N>, const N: usize);
__json!(Icao<N>, const N: usize);
__json!(Ascii<N>, const N: usize);
__json!(List<T>, T: ToValue + FromInput);

/// Hex digits, or `null` if it is absent.
impl Serialize for Bytes {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.is_sent().then_some(Json(self)).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Bytes {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match deserializer.deserialize_option(InputVisitor)? {
            Input::Null => Ok(Self::default()),
            input => Self::from_input(&input, &Input::Null).map_err(de::Error::custom),
        }
    }
}
