//! Methods and standard traits that a crate with its own specs gets only if it asks, since it may have its own.

/// Offers the further methods of `Encode` without an import.
#[doc(hidden)]
#[macro_export]
macro_rules! __encoders {
    ($type:ty) => {
        impl $type {
            /// The octets that the record takes, from its FSPEC on. A block adds three.
            #[inline]
            pub fn encoded_len(&self) -> Result<usize, $crate::EncodeError> {
                $crate::Encode::encoded_len(self)
            }

            /// The record, from its FSPEC on.
            #[inline]
            pub fn encode_to_vec(&self) -> Result<$crate::support::Vec<u8>, $crate::EncodeError> {
                $crate::Encode::encode_to_vec(self)
            }

            /// A data block that holds just this record.
            #[inline]
            pub fn encode_block_to_vec(&self) -> Result<$crate::support::Vec<u8>, $crate::EncodeError> {
                $crate::Encode::encode_block_to_vec(self)
            }

            /// Writes the record at the start of `out`, and returns its length. After an error `out` is as it was.
            #[inline]
            pub fn encode_to_slice(&self, out: &mut [u8]) -> Result<usize, $crate::EncodeError> {
                $crate::Encode::encode_to_slice(self, out)
            }

            /// The same for a data block that holds just this record.
            #[inline]
            pub fn encode_block_to_slice(&self, out: &mut [u8]) -> Result<usize, $crate::EncodeError> {
                $crate::Encode::encode_block_to_slice(self, out)
            }
        }
    };
}

/// Lets a writer take a view, whose bytes it copies.
#[doc(hidden)]
#[macro_export]
macro_rules! __encode_view {
    ($view:ident, $record:ident) => {
        impl $crate::Encode for $view<'_> {
            #[inline]
            fn category(&self) -> u8 {
                <$record as $crate::AsterixRecord>::CATEGORY
            }

            #[inline]
            fn needs_own_block(&self) -> bool {
                <$record as $crate::AsterixRecord>::RULES.needs_own_block
            }

            #[inline]
            fn encode(&self, out: &mut $crate::support::Vec<u8>) -> Result<(), $crate::EncodeError> {
                out.extend_from_slice(self.0.bytes);
                Ok(())
            }

            #[inline]
            fn encode_if_room(&self, room: &mut [u8]) -> Result<usize, $crate::EncodeError> {
                Ok($crate::support::copy_if_room(self.0.bytes, room))
            }
        }
    };
}

/// Prints a SAC and a SIC as `25/201`.
#[doc(hidden)]
#[macro_export]
macro_rules! __source {
    ($type:ident, $sac:ident, $sic:ident) => {
        impl ::core::fmt::Display for $type {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(&$crate::support::format!("{}/{}", self.$sac, self.$sic))
            }
        }
    };
}

/// A constructor for constants.
#[doc(hidden)]
#[macro_export]
macro_rules! __const_quantity {
    ($type:ident, $raw:ty) => {
        impl $type {
            /// The quantity of this many LSBs, unless the field's bits cannot hold it. For a `const`, unwrap it.
            #[inline]
            pub const fn checked_from_raw(raw: $raw) -> Option<Self> {
                if Self::SCALE.holds(raw as i64) { Some(Self(raw as _)) } else { None }
            }
        }
    };
}

/// Between a time of day and the time since midnight.
#[doc(hidden)]
#[macro_export]
macro_rules! __time_of_day {
    ($type:ident) => {
        /// The time since midnight.
        impl From<$type> for ::core::time::Duration {
            #[inline]
            fn from(time: $type) -> Self {
                $type::SCALE.duration(time.0.into())
            }
        }

        /// The nearest step to a time since midnight. Fails if the field cannot hold it.
        impl ::core::convert::TryFrom<::core::time::Duration> for $type {
            type Error = $crate::EncodeError;

            #[inline]
            fn try_from(time: ::core::time::Duration) -> Result<Self, $crate::EncodeError> {
                Self::nearest(time.as_secs_f64())
            }
        }
    };
}

/// `serde` for the enum of a field's cases: an object whose one key is the case's name.
#[doc(hidden)]
#[macro_export]
macro_rules! __cases_json {
    ($type:ident, $($variant:ident = $name:literal),*) => {
        impl $crate::support::serde::Serialize for $type {
            fn serialize<__S: $crate::support::serde::Serializer>(&self, serializer: __S) -> Result<__S::Ok, __S::Error> {
                match self {
                    $(Self::$variant(case) => serializer.collect_map([($name, $crate::support::Json(case))]),)*
                }
            }
        }

        impl<'de> $crate::support::serde::Deserialize<'de> for $type {
            fn deserialize<__D: $crate::support::serde::Deserializer<'de>>(deserializer: __D) -> Result<Self, __D::Error> {
                $crate::support::deserialize_with(deserializer, |input| {
                    let fields = $crate::support::Fields::new(input, input, &[$($name),*])?;
                    let case = match fields.only_key()? {
                        $($name => Self::$variant(fields.field($name)?),)*
                        _ => return Err($crate::EncodeCause::UnknownKey.into()),
                    };
                    case.to_raw().map(|_| case)
                })
            }
        }
    };
}
