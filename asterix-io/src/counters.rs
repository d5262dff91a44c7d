//! What an input counts and does not report one by one.

use crate::fault::counted;

/// Things that are counted rather than reported one by one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counters {
    /// Packets captured or datagrams received, of any kind.
    pub packets: u64,
    /// Packets that are not ASTERIX.
    pub other_packets: u64,
    /// Packets left out by the port or source filter.
    pub filtered_packets: u64,
    /// Datagrams with a vendor trailer after their last block.
    pub trailers: u64,
    /// IP fragments that never became a whole datagram.
    pub dropped_fragments: u64,
    /// Datagrams that held ORADIS frames.
    pub oradis_datagrams: u64,
}

impl Counters {
    /// One line on what was passed over, or `None` if nothing was.
    pub fn summary(&self) -> Option<String> {
        let parts: Vec<String> = [
            (self.other_packets, "non-ASTERIX packet"),
            (self.filtered_packets, "filtered packet"),
            (self.trailers, "vendor trailer"),
            (self.dropped_fragments, "unmatched IP fragment"),
        ]
        .into_iter()
        .filter(|&(count, _)| count > 0)
        .map(|(count, noun)| counted(count, noun))
        .collect();
        (!parts.is_empty()).then(|| format!("skipped {}", parts.join(", ")))
    }
}
