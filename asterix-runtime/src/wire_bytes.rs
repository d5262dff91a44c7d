//! Stores records through `serde` as their bytes on the wire: `#[serde(with = "asterix_runtime::wire_bytes")]`.
//!
//! The JSON form needs a format that describes itself. This one suits any, such as postcard and bincode, and is the most
//! compact. It serves a field that is a `Record`, an `AnyRecord`, or an `Option` or a `Vec` of them. The bytes of a
//! `Record` do not name its edition; those of an `AnyRecord` do.

use alloc::vec::Vec;
use core::fmt;

use serde::de::{self, Deserialize, Deserializer, SeqAccess, Visitor};
use serde::ser::{self, Serialize, Serializer};

use crate::{AsterixRecord, Encode};

/// What this module can store.
pub trait Stored: Sized {
    #[doc(hidden)]
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;

    #[doc(hidden)]
    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
}

/// Writes each record from its FSPEC on. Fails for one that cannot be encoded.
pub fn serialize<T: Stored, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    value.store(serializer)
}

/// Reads what [`serialize`] wrote.
pub fn deserialize<'de, T: Stored, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    T::load(deserializer)
}

impl<R: AsterixRecord> Stored for R {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        RecordBytes(self.encode_to_vec().map_err(ser::Error::custom)?).serialize(serializer)
    }

    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        R::decode(&RecordBytes::deserialize(deserializer)?.0).map_err(de::Error::custom)
    }
}

impl<T: Stored> Stored for Option<T> {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(AsBytes).serialize(serializer)
    }

    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Option::deserialize(deserializer)?.map(|AsBytes(value)| value))
    }
}

impl<T: Stored> Stored for Vec<T> {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(AsBytes))
    }

    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Vec::deserialize(deserializer)?.into_iter().map(|AsBytes(value)| value).collect())
    }
}

/// Hands an entry of an `Option` or a `Vec` back to [`Stored`].
struct AsBytes<T>(T);

impl<T: Stored> Serialize for AsBytes<&T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.store(serializer)
    }
}

impl<'de, T: Stored> Deserialize<'de> for AsBytes<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::load(deserializer).map(Self)
    }
}

/// A string of bytes, where a plain `Vec` would be a list of numbers.
#[doc(hidden)]
#[derive(Debug)]
pub struct RecordBytes(pub Vec<u8>);

impl Serialize for RecordBytes {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(&self.0)
    }
}

impl<'de> Deserialize<'de> for RecordBytes {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_byte_buf(BytesVisitor).map(Self)
    }
}

struct BytesVisitor;

impl<'de> Visitor<'de> for BytesVisitor {
    type Value = Vec<u8>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the bytes of a record")
    }

    fn visit_bytes<E>(self, bytes: &[u8]) -> Result<Vec<u8>, E> {
        Ok(bytes.into())
    }

    /// For formats that have no bytes, such as JSON.
    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Vec<u8>, A::Error> {
        core::iter::from_fn(|| list.next_element::<u8>().transpose()).collect()
    }
}
