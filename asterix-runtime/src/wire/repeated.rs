//! The part that repeats at the end of an extended field. Its octets stay in the field's [`UnknownExtents`], so that
//! declaring one adds nothing to a struct.

use alloc::vec::Vec;

use super::{Bits, BitsMut, Packed};
#[cfg(feature = "serde")]
use crate::{EncodeCause, tree::EXTENTS_KEY, tree::Fields, tree::FromInput};
use crate::{EncodeError, List, UnknownExtents};

/// The bits of a part before its FX bit.
const BITS: usize = 7;

/// The parts that some extents hold.
pub fn read_repeated<T: Packed>(extents: &UnknownExtents) -> List<T> {
    extents.as_bytes().chunks(1).map(|octet| T::unpack(Bits::new(octet, BITS))).collect()
}

/// The extents that hold some parts.
pub fn write_repeated<T: Packed>(parts: &[T]) -> Result<UnknownExtents, EncodeError> {
    let octets = parts.iter().enumerate().map(|(index, part)| {
        let mut octet = [u8::from(index + 1 < parts.len())];
        part.pack(BitsMut::new(&mut octet, BITS)).map(|()| octet[0]).map_err(|error| error.within_entry(index))
    });
    octets.collect::<Result<Vec<u8>, _>>().map(|octets| UnknownExtents::new(&octets))
}

/// Refuses JSON that has both the list `key` and the hex that stood for it before it was declared.
#[cfg(feature = "serde")]
pub fn check_repeated(fields: Fields<'_>, key: &str) -> Result<(), EncodeError> {
    if fields.has_any(&[key]) && fields.has_any(&[EXTENTS_KEY]) {
        return Err(EncodeError::from(EncodeCause::Expected("this list or `_extents`, not both")).within(key));
    }
    Ok(())
}

/// The extents that JSON gives in either of those forms.
#[cfg(feature = "serde")]
pub fn repeated_from_input<T: Packed + FromInput>(
    fields: Fields<'_>,
    key: &str,
) -> Result<UnknownExtents, EncodeError> {
    check_repeated(fields, key)?;
    match fields.slot::<Option<List<T>>>(key)? {
        None => fields.unknown_extents(),
        Some(parts) if parts.is_empty() => Err(EncodeError::from(EncodeCause::NoEntries).within(key)),
        Some(parts) => write_repeated(&parts).map_err(|error| error.within(key)),
    }
}
