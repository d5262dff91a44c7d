//! The methods and trait implementations that every code, quantity, compound, record and view has alike.

/// The traits of a code's enum, which has `from_code`, `code` and `name`.
#[doc(hidden)]
#[macro_export]
macro_rules! __code {
    ($type:ident, $raw:ty) => {
        impl $crate::support::Packed for $type {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn unpack(bits: $crate::support::Bits<'_>) -> Self {
                Self::from_code(bits.unsigned() as $raw).unwrap_or_default()
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn pack(&self, bits: $crate::support::BitsMut<'_>) -> Result<(), $crate::EncodeError> {
                // Only `Unlisted` can hold a code that is too wide, or one that would come back as another variant.
                if self.name().is_some() {
                    bits.set(self.code().into());
                    return Ok(());
                }
                if Self::from_code(self.code()).is_some_and(|read| read.name().is_some()) {
                    return Err($crate::EncodeCause::ListedCode(self.code().into()).into());
                }
                $crate::support::Packed::pack(&self.code(), bits)
            }
        }

        impl $crate::support::ToValue for $type {
            #[inline]
            fn to_visitor(&self, key: &'static str, visitor: &mut $crate::support::Visitor<'_>) {
                match Self::from_code(self.code()).and_then(Self::name) {
                    Some(_) => visitor.integer(key, self.code().into()),
                    None => visitor.unlisted(key, self.code().into()),
                }
            }
        }

        impl From<$type> for u64 {
            #[inline]
            fn from(value: $type) -> u64 {
                value.code().into()
            }
        }

        impl ::core::fmt::Display for $type {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                match self.name() {
                    Some(name) => f.pad(name),
                    None => ::core::fmt::Display::fmt(&self.code(), f),
                }
            }
        }
    };
}

/// The JSON form of a code's enum.
#[doc(hidden)]
#[macro_export]
macro_rules! __code_input {
    ($type:ident, $bits:literal) => {
        impl $crate::support::FromInput for $type {
            #[inline]
            fn from_input(
                input: &$crate::support::Input,
                _: &$crate::support::Input,
            ) -> Result<Self, $crate::EncodeError> {
                $crate::support::recast(&(input.integer($bits, false)? as u64), $bits)
            }
        }

        $crate::__json!($type);
    };
}

/// The methods and traits of a quantity: a tuple struct around its raw integer, with `SCALE`, `FIELD` and `UNIT`.
#[doc(hidden)]
#[macro_export]
macro_rules! __quantity {
    ($type:ident, $raw:ty, $unit:ident) => {
        impl $type {
            /// The integer on the wire: a count of LSBs.
            #[inline]
            pub const fn raw(self) -> $raw {
                self.0
            }

            /// The quantity of this many LSBs. Fails if the field's bits cannot hold it.
            #[inline]
            pub fn from_raw(raw: $raw) -> Result<Self, $crate::EncodeError> {
                Self::SCALE.check(raw.into()).map(|()| Self(raw)).map_err(|error| error.within(Self::FIELD))
            }
        }

        impl $crate::support::Packed for $type {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn unpack(bits: $crate::support::Bits<'_>) -> Self {
                Self($crate::support::Packed::unpack(bits))
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn pack(&self, bits: $crate::support::BitsMut<'_>) -> Result<(), $crate::EncodeError> {
                bits.set(self.0 as u64);
                Ok(())
            }
        }

        $crate::__quantity!(@number $type, $raw, $unit);
    };
    // All that does not depend on how the number lies on the wire.
    (@number $type:ident, $raw:ty, $unit:ident) => {
        impl $type {
            /// The least value that the field holds.
            pub const MIN: Self = Self(Self::SCALE.min as $raw);

            /// The greatest value that the field holds.
            pub const MAX: Self = Self(Self::SCALE.max as $raw);

            #[inline]
            fn nearest(value: f64) -> Result<Self, $crate::EncodeError> {
                $crate::units::Quantity::from_own_unit(value, $crate::support::Scale::raw)
            }
        }

        impl $crate::units::Quantity for $type {
            type Unit = $crate::units::$unit;

            #[inline]
            fn from_own_unit(value: f64, round: $crate::support::Rounding) -> Result<Self, $crate::EncodeError> {
                round(Self::SCALE, value).map(|raw| Self(raw as $raw)).map_err(|error| error.within(Self::FIELD))
            }
        }

        impl $crate::support::ToValue for $type {
            #[inline]
            fn to_visitor(&self, key: &'static str, visitor: &mut $crate::support::Visitor<'_>) {
                visitor.quantity(key, self.0.into(), Self::SCALE.value(self.0.into()))
            }
        }

        impl ::core::fmt::Display for $type {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                Self::SCALE.write(self.0.into(), Self::UNIT, f)
            }
        }

        impl ::core::fmt::Debug for $type {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(self, f)
            }
        }
    };
}

/// The JSON form of a quantity. Any further arguments are its scales before corrections, newest first.
#[doc(hidden)]
#[macro_export]
macro_rules! __quantity_input {
    ($type:ident, $raw:ty $(, $former:expr)*) => {
        impl $crate::support::FromInput for $type {
            #[inline]
            fn from_input(
                input: &$crate::support::Input,
                _: &$crate::support::Input,
            ) -> Result<Self, $crate::EncodeError> {
                Ok(Self(Self::SCALE.stored(input.number()?, &[$($former),*])? as $raw))
            }
        }

        $crate::__json!($type);
    };
}

/// Offers the methods of a record's traits without an import.
#[doc(hidden)]
#[macro_export]
macro_rules! __record {
    ($type:ident) => {
        impl $type {
            /// Decodes one record that fills `bytes`, which start at its FSPEC. For a block, see `Block::records`.
            #[inline]
            pub fn decode(bytes: &[u8]) -> Result<Self, $crate::DecodeError> {
                <Self as $crate::AsterixRecord>::decode(bytes)
            }

            /// Appends the record, from its FSPEC on. After an error `out` is as it was.
            #[inline]
            pub fn encode(&self, out: &mut $crate::support::Vec<u8>) -> Result<(), $crate::EncodeError> {
                $crate::Encode::encode(self, out)
            }

            /// Appends a data block that holds just this record. After an error `out` is as it was.
            #[inline]
            pub fn encode_block(&self, out: &mut $crate::support::Vec<u8>) -> Result<(), $crate::EncodeError> {
                $crate::Encode::encode_block(self, out)
            }

            /// Checks the record against the standard's ranges, codes and encoding rules, and returns every finding.
            ///
            /// RE is read by the category's newest REF edition. `AsterixRecord::validate_with` takes another layout.
            #[inline]
            pub fn validate(&self) -> $crate::support::Vec<$crate::Finding> {
                $crate::AsterixRecord::validate(self)
            }
        }
    };
}

/// Lets a compound, which has `is_sent`, `clear` and `padding`, mark its own absence.
#[doc(hidden)]
#[macro_export]
macro_rules! __compound {
    ($type:ident) => {
        impl $crate::support::Slot for $type {
            $crate::__own_slot!();

            #[inline]
            fn holding(mut value: Self) -> Self {
                if !Self::is_sent(&value) {
                    value.padding = $crate::Padding::to(1);
                }
                value
            }
        }
    };
}

/// Most of `Slot`, for a type with its own `is_sent` and `clear`.
#[doc(hidden)]
#[macro_export]
macro_rules! __own_slot {
    () => {
        type Value = Self;

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn sent(&self) -> Option<&Self> {
            Self::is_sent(self).then_some(self)
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn clear(&mut self) {
            Self::clear(self);
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn read<F: $crate::support::Format<Value = Self>>(
            &mut self,
            reader: &mut $crate::support::Reader<'_>,
        ) -> Result<(), $crate::DecodeError> {
            F::read(self, reader)
        }
    };
}

/// The methods and the trait of a view: a tuple struct around `Located`, with `item_range` and `_walk`.
#[doc(hidden)]
#[macro_export]
macro_rules! __view {
    ($view:ident, $record:ident) => {
        impl<'a> $view<'a> {
            /// The record as it is on the wire, from its FSPEC on.
            #[inline]
            pub fn as_bytes(&self) -> &'a [u8] {
                self.0.bytes
            }

            /// The item with this id, such as `"010"` or `"I048/010"`, as it is on the wire.
            ///
            /// `None` if it was not sent, which includes any id that the edition lacks.
            #[inline]
            pub fn item_bytes(&self, id: &str) -> Option<&'a [u8]> {
                self.0.bytes.get(self.item_range(id)?)
            }

            /// Decodes every item.
            #[inline]
            pub fn to_record(&self) -> $record {
                // The walk accepts exactly what the decoder does.
                $record::decode(self.0.bytes).unwrap_or_default()
            }
        }

        impl<'a> $crate::AsterixView<'a> for $view<'a> {
            type Record = $record;

            #[inline]
            fn as_bytes(&self) -> &'a [u8] {
                self.0.bytes
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn locate(bytes: &'a [u8]) -> Option<Self> {
                Self::_walk(&mut $crate::support::Walker::new(bytes))
            }
        }
    };
}
