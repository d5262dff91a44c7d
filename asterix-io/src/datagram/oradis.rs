//! ORADIS frames inside a datagram.

use crate::batch::{Batch, Origin};
use crate::blocks;
use crate::framing::Layout;

/// The payloads of the sound frames at the start of `bytes`.
pub fn payloads(mut bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        let payload = Layout::Oradis.sound_payload(bytes)?;
        bytes = &bytes[Layout::Oradis.header() + payload.len()..];
        Some(payload)
    })
}

/// How many octets at the start of `bytes` are sound frames.
pub fn covered(bytes: &[u8]) -> usize {
    payloads(bytes).map(|payload| Layout::Oradis.header() + payload.len()).sum()
}

/// Hands over the blocks of the whole frames at the start of `bytes`, reports damage within
/// those frames, and says how many octets they are.
pub fn emit(bytes: &[u8], origin: &Origin, out: &mut Batch) -> usize {
    let header = Layout::Oradis.header();
    let mut at: usize = 0;
    while let Some(frame) = Layout::Oradis.frame(&bytes[at..]) {
        blocks::emit_all(&frame[header..], &origin.advanced(at + header), out);
        at += frame.len();
    }
    out.counters.oradis_datagrams += u64::from(at > 0);
    at
}
