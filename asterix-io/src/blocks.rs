//! Splits bytes into data blocks by their length fields.

use crate::Cause;
use crate::batch::{Batch, Origin};

/// The category octet and the length.
pub const HEADER: usize = 3;

/// Most real blocks and frames are shorter than this, and most random lengths are not.
pub const USUAL_LENGTH: usize = 4096;

/// The big-endian 16-bit number at `at`.
pub fn be16(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_be_bytes(*bytes.get(at..)?.first_chunk()?))
}

/// The length that the block at the start of `bytes` claims.
pub fn claimed_length(bytes: &[u8]) -> Option<usize> {
    be16(bytes, 1).map(usize::from)
}

/// The block at the start of `bytes`, if it is whole.
pub fn first(bytes: &[u8]) -> Option<&[u8]> {
    bytes.get(..claimed_length(bytes).filter(|&length| length >= HEADER)?)
}

/// The whole blocks at the start of `bytes`.
pub fn whole(mut bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        let block = first(bytes)?;
        bytes = &bytes[block.len()..];
        Some(block)
    })
}

/// How many octets at the start of `bytes` are whole blocks.
pub fn covered(bytes: &[u8]) -> usize {
    whole(bytes).map(<[u8]>::len).sum()
}

/// Whether `bytes` are whole blocks and nothing else.
pub fn fill(bytes: &[u8]) -> bool {
    covered(bytes) == bytes.len()
}

/// Hands over the whole blocks at the start of `bytes`, and says how many octets they are.
pub fn emit_whole(bytes: &[u8], origin: &Origin, out: &mut Batch) -> usize {
    let mut at: usize = 0;
    for block in whole(bytes) {
        out.block(block, origin.advanced(at));
        at += block.len();
    }
    at
}

/// Hands over the whole blocks of `bytes`, and reports anything after them as a fault.
pub fn emit_all(bytes: &[u8], origin: &Origin, out: &mut Batch) {
    let end = emit_whole(bytes, origin, out);
    if end < bytes.len() {
        report(&bytes[end..], &origin.advanced(end), out);
    }
}

/// Reports why `rest`, the end of a datagram or frame, is not a block.
pub fn report(rest: &[u8], origin: &Origin, out: &mut Batch) {
    let cause = match claimed_length(rest).unwrap_or(HEADER) {
        length @ ..HEADER => Cause::BlockTooShort(length),
        needed => Cause::BlockOverrun { needed, present: rest.len() },
    };
    out.skip(origin.place, cause, rest.len() as u64);
}
