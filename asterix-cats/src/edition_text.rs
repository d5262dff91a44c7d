//! Editions as text, for messages, arguments and settings.

use alloc::format;
use alloc::vec::Vec;
use core::fmt;
use core::str::FromStr;

use crate::{Edition, EditionError};

impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("CAT{:03} {}", self.category(), self.as_str()))
    }
}

/// Reads `048=1.23`, `48=1.23` and `CAT048 1.23`.
impl FromStr for Edition {
    type Err = EditionError;

    fn from_str(text: &str) -> Result<Self, EditionError> {
        let malformed = || EditionError::new(format!("{text:?} is not a category and an edition, such as 048=1.23"));
        let (category, version) = text.split_once('=').or_else(|| text.trim().split_once(' ')).ok_or_else(malformed)?;
        let (category, version) = (category.trim().to_ascii_uppercase(), version.trim());
        let category = category.strip_prefix("CAT").unwrap_or(&category).parse().map_err(|_| malformed())?;
        Self::find(category, version).ok_or_else(|| {
            let of_category = Self::ALL.iter().filter(|known| known.category() == category);
            let known: Vec<_> = of_category.map(|known| known.as_str()).collect();
            EditionError::new(match known.join(", ") {
                known if known.is_empty() => {
                    format!("this build has no CAT{category:03}; a bundled category needs its feature of asterix-cats")
                }
                known => format!("CAT{category:03} has no edition {version:?}; this build has {known}"),
            })
        })
    }
}

#[cfg(feature = "serde")]
// With no category on, there is no record to store.
#[allow(unreachable_code, unused_variables)]
mod with_serde {
    use alloc::string::String;

    use crate::support::serde::de::{self, Deserialize, Deserializer};
    use crate::support::serde::ser::{self, Serialize, Serializer};
    use crate::wire_bytes::{RecordBytes, Stored};
    use crate::{AnyRecord, Edition};

    /// Writes `048=1.23`.
    impl Serialize for Edition {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.serialize_str(&alloc::format!("{:03}={}", self.category(), self.as_str()))
        }
    }

    impl<'de> Deserialize<'de> for Edition {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
        }
    }

    /// A pair of the edition and the bytes.
    impl Stored for AnyRecord {
        fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            (self.edition(), RecordBytes(self.encode_to_vec().map_err(ser::Error::custom)?)).serialize(serializer)
        }

        fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let (edition, bytes) = <(Edition, RecordBytes)>::deserialize(deserializer)?;
            edition.decode(&bytes.0).map_err(de::Error::custom)
        }
    }
}
