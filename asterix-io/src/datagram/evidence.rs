//! How much one datagram, taken alone, looks like ASTERIX.

use super::{Datagram, oradis};
use crate::framing::Layout;
use crate::limits::TRAILER_OCTETS;
use crate::{Known, blocks};

/// From the least convincing to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    None,
    /// Blocks fill it, but none is of a known category.
    Shape,
    /// It opens with a known category, and its lengths agree up to a trailer, damage or a cut.
    Partial,
    /// Blocks fill it, and one is of a known category.
    Full,
}

/// The evidence that `datagram` is blocks end to end.
pub fn of_blocks(datagram: &Datagram<'_>, known: &Known) -> Evidence {
    let payload = datagram.payload;
    let rest = &payload[blocks::covered(payload)..];
    if rest.is_empty() && !payload.is_empty() {
        return of_filling(blocks::whole(payload), known);
    }
    let has_block = rest.len() < payload.len();
    let agrees = if has_block {
        rest.len() <= TRAILER_OCTETS
            || known.names(rest)
            || rest.first() == payload.first()
            || blocks::whole(payload).nth(1).is_some_and(|second| known.names(second))
    } else {
        // A block that the snap length cut has to fit the datagram as it was sent.
        blocks::claimed_length(payload).is_some_and(|length| {
            (payload.len()..=datagram.length).contains(&length) && (known.names(payload) || length == datagram.length)
        })
    };
    if agrees && known.expects(payload) { Evidence::Partial } else { Evidence::None }
}

/// The evidence that `datagram` is ORADIS frames.
pub fn of_oradis(datagram: &Datagram<'_>, known: &Known) -> Evidence {
    let payload = datagram.payload;
    if oradis::covered(payload) == payload.len() {
        return of_filling(oradis::payloads(payload).flat_map(blocks::whole), known);
    }
    // Two lengths that agree are proof enough, even if the rest is damaged or was not captured.
    let agrees = Layout::Oradis.frame_length(payload).is_some_and(|length| {
        let inner = Layout::Oradis.payload(payload, length);
        let single = blocks::claimed_length(inner).map(|block| block + Layout::Oradis.header()) == Some(length);
        known.expects(inner) && length <= datagram.length && (single || blocks::fill(inner))
    });
    if agrees { Evidence::Partial } else { Evidence::None }
}

fn of_filling<'a>(blocks: impl Iterator<Item = &'a [u8]>, known: &Known) -> Evidence {
    let weigh = |block: &[u8]| match block[0] {
        _ if known.expects(block) => Evidence::Full,
        0 => Evidence::None,
        _ => Evidence::Shape,
    };
    blocks.map(weigh).max().unwrap_or(Evidence::None)
}
