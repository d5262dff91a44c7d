//! Writes items.

use super::{BitsMut, Format, Output, Packed, RandomItem, Slot, Writer};
use crate::{EncodeCause, EncodeError, List, Padding, UnknownExtents};

/// Writes items or subfields, and their presence octets afterwards, so that each is looked at only once.
#[derive(Debug)]
pub struct Marks {
    /// Where the presence octet being gathered belongs.
    position: usize,
    /// The end of the presence octets that have a bit set, and of all of them.
    used_end: usize,
    end: usize,
    octet: u8,
}

impl Marks {
    /// Leaves room for the `used` presence octets, at least one, and for those that `padding` adds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn start(used: usize, padding: Padding, out: &mut Writer<'_>) -> Self {
        let position = out.leave(used);
        let mut end = position + used;
        if padding.octets() > used {
            core::hint::cold_path();
            end = position + padding.octets();
            (used + 1..=padding.octets()).for_each(|number| out.put(&[(number < padding.octets()).into()]));
        }
        Self { position, used_end: position + used, end, octet: 0 }
    }

    /// Writes the item or subfield `id`, which has this bit of the presence octet, if it is there.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn slot<F: Format>(
        &mut self,
        bit: u8,
        id: &str,
        slot: &impl Slot<Value = F::Value>,
        out: &mut Writer<'_>,
    ) -> Result<(), EncodeError> {
        let Some(value) = slot.sent() else { return Ok(()) };
        self.octet |= bit;
        F::write(value, out).map_err(|error| error.within(id))
    }

    /// The same for random field sequencing, with the FRNs of the UAP at index `uap`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn random_items<T: RandomItem>(
        &mut self,
        bit: u8,
        uap: usize,
        list: &List<T>,
        out: &mut Writer<'_>,
    ) -> Result<(), EncodeError> {
        if !list.is_sent() {
            return Ok(());
        }
        self.octet |= bit;
        write_random_items(uap, list, out).map_err(|error| error.within("RFS"))
    }

    /// Writes the presence octet, and returns whether it is the last that has a bit set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn end_octet(&mut self, out: &mut Writer<'_>) -> bool {
        out.amend(self.position, core::mem::take(&mut self.octet) | u8::from(self.position + 1 < self.end));
        self.position += 1;
        self.position == self.used_end
    }
}

/// Refuses an item that has no place in the record, if it is there. The error names `id`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn check_unsent(slot: &impl Slot, id: &str, cause: EncodeCause) -> Result<(), EncodeError> {
    if slot.is_sent() { Err(EncodeError::from(cause).within(id)) } else { Ok(()) }
}

/// Writes the count of a list.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn write_count(count: usize, out: &mut impl Output) -> Result<(), EncodeError> {
    out.put(&[u8::try_from(count).map_err(|_| EncodeCause::TooManyEntries(count))?]);
    Ok(())
}

/// Writes a length and the bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn write_explicit(bytes: &[u8], out: &mut impl Output) -> Result<(), EncodeError> {
    out.put(&[u8::try_from(bytes.len() + 1).map_err(|_| EncodeCause::TooLong { length: bytes.len(), most: 254 })?]);
    out.put(bytes);
    Ok(())
}

#[inline]
fn write_random_items<T: RandomItem>(uap: usize, list: &List<T>, out: &mut Writer<'_>) -> Result<(), EncodeError> {
    write_count(list.len(), out)?;
    list.iter()
        .enumerate()
        .try_for_each(|(index, item)| item.write(uap, out).map_err(|error| error.within_entry(index)))
}

/// Writes one item of random field sequencing. `frns` holds its FRN in each UAP, or 0.
#[inline]
pub fn write_tagged<F: Format>(
    id: &str,
    frns: &[u8],
    uap: usize,
    value: &F::Value,
    out: &mut Writer<'_>,
) -> Result<(), EncodeError> {
    match frns.get(uap) {
        None | Some(0) => Err(EncodeCause::NotInUap.into()),
        Some(frn) => {
            out.put(&[*frn]);
            F::write(value, out)
        }
    }
    .map_err(|error| error.within(id))
}

/// Writes a value of `width` bits into `N` octets; the bit left over, if any, is a clear FX.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn write_packed<const N: usize>(
    value: &impl Packed,
    width: usize,
    out: &mut Writer<'_>,
) -> Result<(), EncodeError> {
    let mut octets: [u8; N] = [0; N];
    value.pack(BitsMut::new(&mut octets, width))?;
    out.put(&octets);
    Ok(())
}

/// Writes the parts of an extended field, and the FX bits between them.
#[derive(Debug)]
pub struct Parts<'a, 'w> {
    out: &'a mut Writer<'w>,
    offered: usize,
    written: usize,
}

impl<'a, 'w> Parts<'a, 'w> {
    /// Writes the first part.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn start(first: &[u8], out: &'a mut Writer<'w>) -> Self {
        out.put(first);
        Self { out, offered: 0, written: 0 }
    }

    /// Writes the next extent, of `N` octets, if it is there.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn extent<const N: usize>(&mut self, extent: &Option<impl Packed>) -> Result<(), EncodeError> {
        if let Some(extent) = extent {
            self.link()?;
            write_packed::<N>(extent, 8 * N, self.out)?;
        }
        self.offered += 1;
        Ok(())
    }

    /// Writes the extents that the edition does not define, if there are any.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn unknown(&mut self, extents: &UnknownExtents) -> Result<(), EncodeError> {
        if !extents.is_empty() {
            self.link()?;
            self.out.put(extents.as_bytes());
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn link(&mut self) -> Result<(), EncodeError> {
        if self.written < self.offered {
            return Err(EncodeCause::MissingExtent(self.written + 1).into());
        }
        self.written += 1;
        self.out.set_fx();
        Ok(())
    }
}
