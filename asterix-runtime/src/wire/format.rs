//! The formats that an item or a subfield can have, and the places in a struct that hold one.

use core::marker::PhantomData;

use super::writer::write_packed;
use super::{Bits, Output, Packed, Reader, Walker, Writer, write_count, write_explicit};
use crate::{Bytes, DecodeError, EncodeCause, EncodeError, List};

/// A way to lay a value out in whole octets. Generated extended fields, compounds and records are their own format.
pub trait Format {
    /// What it holds.
    type Value: Default;

    /// Overwrites `value`, keeping the memory of its lists.
    fn read(value: &mut Self::Value, reader: &mut Reader<'_>) -> Result<(), DecodeError>;

    /// Overwrites `slot` with a value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read_some(slot: &mut Option<Self::Value>, reader: &mut Reader<'_>) -> Result<(), DecodeError> {
        Self::read(slot.insert(Self::Value::default()), reader)
    }

    /// Appends `value`.
    fn write(value: &Self::Value, out: &mut Writer<'_>) -> Result<(), EncodeError>;

    /// Steps over a value.
    fn skip(walker: &mut Walker<'_>) -> Option<()>;
}

/// A field of a record or a compound, which may be absent.
pub trait Slot: Default {
    /// What it holds when it is there.
    type Value;

    /// The value, if it is there.
    fn sent(&self) -> Option<&Self::Value>;

    /// Makes it absent, keeping the memory of its lists.
    fn clear(&mut self);

    /// Reads a value into it.
    fn read<F: Format<Value = Self::Value>>(&mut self, reader: &mut Reader<'_>) -> Result<(), DecodeError>;

    /// A slot that holds `value`.
    fn holding(value: Self::Value) -> Self;

    /// Whether it is there.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_sent(&self) -> bool {
        self.sent().is_some()
    }
}

/// Any item of an edition, as random field sequencing carries it. `uap` is the index of the record's UAP.
pub trait RandomItem: Sized {
    /// Reads the item that has this FRN.
    fn read(uap: usize, frn: u8, reader: &mut Reader<'_>) -> Result<Self, DecodeError>;

    /// Appends the FRN and the item.
    fn write(&self, uap: usize, out: &mut Writer<'_>) -> Result<(), EncodeError>;

    /// Steps over the item that has this FRN.
    fn skip(uap: usize, frn: u8, walker: &mut Walker<'_>) -> Option<()>;
}

impl<T: Default> Slot for Option<T> {
    type Value = T;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sent(&self) -> Option<&T> {
        self.as_ref()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn clear(&mut self) {
        *self = None;
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read<F: Format<Value = T>>(&mut self, reader: &mut Reader<'_>) -> Result<(), DecodeError> {
        F::read_some(self, reader)
    }

    #[inline]
    fn holding(value: T) -> Self {
        Some(value)
    }
}

/// One `T` in `N` octets.
#[derive(Debug)]
pub struct Fixed<T, const N: usize>(PhantomData<T>);

impl<T: Packed + Default, const N: usize> Format for Fixed<T, N> {
    type Value = T;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(value: &mut T, reader: &mut Reader<'_>) -> Result<(), DecodeError> {
        value.unpack_over(Bits::new(reader.take(N)?, 8 * N));
        Ok(())
    }

    /// With the bounds checked first, the default is never stored.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read_some(slot: &mut Option<T>, reader: &mut Reader<'_>) -> Result<(), DecodeError> {
        let bits = Bits::new(reader.take(N)?, 8 * N);
        slot.insert(T::default()).unpack_over(bits);
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(value: &T, out: &mut Writer<'_>) -> Result<(), EncodeError> {
        write_packed::<N>(value, 8 * N, out)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn skip(walker: &mut Walker<'_>) -> Option<()> {
        walker.advance(N);
        Some(())
    }
}

/// A count, then entries of `N` octets.
#[derive(Debug)]
pub struct Counted<T, const N: usize>(PhantomData<T>);

impl<T: Packed, const N: usize> Format for Counted<T, N> {
    type Value = List<T>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(list: &mut List<T>, reader: &mut Reader<'_>) -> Result<(), DecodeError> {
        list.refill(reader.counted(N)?.as_chunks::<N>().0.iter().map(|entry| T::unpack(Bits::new(entry, 8 * N))));
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(list: &List<T>, out: &mut Writer<'_>) -> Result<(), EncodeError> {
        write_count(list.len(), out)?;
        for (index, entry) in list.iter().enumerate() {
            write_packed::<N>(entry, 8 * N, out).map_err(|error| error.within_entry(index))?;
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn skip(walker: &mut Walker<'_>) -> Option<()> {
        let count = walker.octet()?;
        walker.advance(usize::from(count) * N);
        Some(())
    }
}

/// Entries of `N` octets, each ending with an FX bit.
#[derive(Debug)]
pub struct Chained<T, const N: usize>(PhantomData<T>);

impl<T: Packed, const N: usize> Format for Chained<T, N> {
    type Value = List<T>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(list: &mut List<T>, reader: &mut Reader<'_>) -> Result<(), DecodeError> {
        list.refill(reader.chained(N)?.as_chunks::<N>().0.iter().map(|entry| T::unpack(Bits::new(entry, 8 * N - 1))));
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(list: &List<T>, out: &mut Writer<'_>) -> Result<(), EncodeError> {
        if list.is_empty() {
            return Err(EncodeCause::NoEntries.into());
        }
        for (index, entry) in list.iter().enumerate() {
            if index > 0 {
                out.set_fx();
            }
            write_packed::<N>(entry, 8 * N - 1, out).map_err(|error| error.within_entry(index))?;
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn skip(walker: &mut Walker<'_>) -> Option<()> {
        walker.chain(N)
    }
}

/// A length, then bytes.
#[derive(Debug)]
pub struct Explicit;

impl Format for Explicit {
    type Value = Bytes;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(bytes: &mut Bytes, reader: &mut Reader<'_>) -> Result<(), DecodeError> {
        bytes.set(reader.explicit()?);
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(bytes: &Bytes, out: &mut Writer<'_>) -> Result<(), EncodeError> {
        write_explicit(bytes.get().unwrap_or_default(), out)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn skip(walker: &mut Walker<'_>) -> Option<()> {
        let length = walker.octet()?.checked_sub(1)?;
        walker.advance(length.into());
        Some(())
    }
}
