//! A value behind a length octet that counts itself, where the value's own layout also says where it ends.

use core::marker::PhantomData;

use super::{Format, Output, Reader, Walker, Writer};
use crate::{DecodeCause, DecodeError, EncodeCause, EncodeError};

/// A length, then an `F` that fills it exactly.
#[derive(Debug)]
pub struct Measured<F>(PhantomData<F>);

impl<F: Format> Format for Measured<F> {
    type Value = F::Value;

    #[inline]
    fn read(value: &mut F::Value, reader: &mut Reader<'_>) -> Result<(), DecodeError> {
        read_measured(reader, |reader| F::read(value, reader))
    }

    #[inline]
    fn write(value: &F::Value, out: &mut Writer<'_>) -> Result<(), EncodeError> {
        write_measured(out, |out| F::write(value, out))
    }

    #[inline]
    fn skip(walker: &mut Walker<'_>) -> Option<()> {
        let mut ahead = walker.clone();
        let length = ahead.octet()?;
        F::skip(&mut ahead)?;
        walker.advance(length.into());
        walker.is_level_with(&ahead).then_some(())
    }
}

/// Takes a length octet, and checks that `read` takes just what it announces. An error is placed at that octet.
#[inline]
pub fn read_measured<'a>(
    reader: &mut Reader<'a>,
    read: impl FnOnce(&mut Reader<'a>) -> Result<(), DecodeError>,
) -> Result<(), DecodeError> {
    let start = reader.clone();
    let stated = reader.octet()?;
    read(reader)?;
    match start.rest().len() - reader.rest().len() {
        found if found == stated.into() => Ok(()),
        found => Err(start.error(DecodeCause::WrongLength { stated, found })),
    }
}

/// Puts a length octet before what `write` appends.
#[inline]
pub fn write_measured<O: Output>(
    out: &mut O,
    write: impl FnOnce(&mut O) -> Result<(), EncodeError>,
) -> Result<(), EncodeError> {
    let start = out.position();
    out.put(&[0]);
    write(out)?;
    let length = out.position() - start;
    let too_long = |_| EncodeCause::TooLong { length: length - 1, most: 254 };
    out.amend(start, length.try_into().map_err(too_long)?);
    Ok(())
}
