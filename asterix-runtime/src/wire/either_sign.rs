//! An unsigned quantity that several fields share, some of which were later found to be signed. Those keep its type,
//! so that programs still compile; it holds a wider, signed integer inside.

use core::marker::PhantomData;

use super::writer::write_packed;
use super::{Bits, Format, Packed, Reader, Scale, Walker, Writer};
#[cfg(feature = "serde")]
use crate::tree::{Fields, Input};
use crate::{DecodeError, EncodeError};

/// A quantity that a signed field can hold too.
pub trait EitherSign: Default {
    /// Its scale in an unsigned field.
    const UNSIGNED: Scale;

    /// The quantity of this many LSBs.
    fn from_steps(steps: i64) -> Self;

    /// Its count of LSBs.
    fn steps(&self) -> i64;
}

/// Such a quantity in `N` octets of two's complement.
#[derive(Debug)]
pub struct Signed<T, const N: usize>(PhantomData<T>);

#[cfg(feature = "serde")]
impl<T: EitherSign, const N: usize> Signed<T, N> {
    /// The member of an object, if it is there.
    pub fn member(fields: Fields<'_>, key: &str) -> Result<Option<T>, EncodeError> {
        let steps = |input: &Input| T::UNSIGNED.signed().stored(input.number()?, &[T::UNSIGNED]);
        fields.has_any(&[key]).then(|| fields.with(key, steps).map(T::from_steps)).transpose()
    }
}

impl<T: EitherSign, const N: usize> Format for Signed<T, N> {
    type Value = T;

    fn read(value: &mut T, reader: &mut Reader<'_>) -> Result<(), DecodeError> {
        *value = T::from_steps(i64::unpack(Bits::new(reader.take(N)?, 8 * N)));
        Ok(())
    }

    fn write(value: &T, out: &mut Writer<'_>) -> Result<(), EncodeError> {
        let scale = T::UNSIGNED.signed();
        write_packed::<N>(&scale.raw(scale.value(value.steps()))?, 8 * N, out)
    }

    fn skip(walker: &mut Walker<'_>) -> Option<()> {
        walker.advance(N);
        Some(())
    }
}

/// The methods and traits of such a quantity: a tuple struct around an `i64`, with `SCALE`, `FIELD` and `UNIT`.
#[doc(hidden)]
#[macro_export]
macro_rules! __either_sign {
    ($type:ident, $raw:ty, $unit:ident) => {
        impl $type {
            /// The bits on the wire: a count of LSBs, in two's complement if the value is negative.
            #[inline]
            pub const fn raw(self) -> $raw {
                (self.0 & Self::SCALE.max) as $raw
            }

            /// The quantity of this many LSBs. Fails if the field's bits cannot hold it.
            #[inline]
            pub fn from_raw(raw: $raw) -> Result<Self, $crate::EncodeError> {
                Self::SCALE.check(raw.into()).map(|()| Self(raw.into())).map_err(|error| error.within(Self::FIELD))
            }
        }

        impl $crate::support::Packed for $type {
            #[inline]
            fn unpack(bits: $crate::support::Bits<'_>) -> Self {
                Self(bits.unsigned() as i64)
            }

            #[inline]
            fn pack(&self, bits: $crate::support::BitsMut<'_>) -> Result<(), $crate::EncodeError> {
                Self::SCALE.raw(Self::SCALE.value(self.0)).map(|raw| bits.set(raw as u64))
            }
        }

        impl $crate::support::EitherSign for $type {
            const UNSIGNED: $crate::support::Scale = Self::SCALE;

            #[inline]
            fn from_steps(steps: i64) -> Self {
                Self(steps)
            }

            #[inline]
            fn steps(&self) -> i64 {
                self.0
            }
        }

        $crate::__quantity!(@number $type, i64, $unit);
    };
}
