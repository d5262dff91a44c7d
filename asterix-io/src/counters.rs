//! What an input counts and does not report one by one.

use std::net::SocketAddr;

use crate::fault::counted;

/// Things that are counted rather than reported one by one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counters {
    /// Data blocks found.
    pub blocks: u64,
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
    /// Octets before the next whole block, where a TCP stream was joined midway or after a gap.
    pub stray_octets: u64,
    /// Live datagrams that reached this host and were lost. They are faults as well.
    pub lost_datagrams: u64,
    /// Packets that the capturing program says it dropped, if it says.
    pub capture_drops: Option<u64>,
    pub(crate) is_capture: bool,
    by_kind: [u64; KINDS.len()],
    /// Where the most datagrams that are not ASTERIX went, and how many.
    pub(crate) busiest: Option<(u64, SocketAddr)>,
}

/// What a packet is, if it is not ASTERIX.
#[derive(Clone, Copy)]
pub enum Kind {
    Udp,
    Tcp,
    EmptyTcp,
    Snapped,
    Icmp,
    Igmp,
    Encrypted,
    OtherIp,
    Arp,
    Llc,
    TooDeep,
    Other,
}

const KINDS: [&str; 12] = [
    "UDP",
    "TCP",
    "TCP without data",
    "cut by the snap length",
    "ICMP",
    "IGMP",
    "IPsec",
    "other IP",
    "ARP",
    "LLC",
    "in too many tunnels",
    "other",
];

impl Counters {
    pub(crate) fn skip(&mut self, kind: Kind) {
        self.other_packets += 1;
        self.by_kind[kind as usize] += 1;
    }

    /// Takes back packets whose flow has proved to be ASTERIX.
    pub(crate) fn unskip(&mut self, kind: Kind, packets: u64) {
        self.other_packets -= packets;
        self.by_kind[kind as usize] -= packets;
    }

    /// The packets that are not ASTERIX by kind, such as `("ARP", 3)`. The names are for people, and may change.
    pub fn other_packets_by_kind(&self) -> impl Iterator<Item = (&'static str, u64)> + use<> {
        KINDS.into_iter().zip(self.by_kind).filter(|&(_, count)| count > 0)
    }

    /// One line on what was passed over or lost, or `None` if nothing was.
    pub fn summary(&self) -> Option<String> {
        let kinds: Vec<_> = self.other_packets_by_kind().map(|(kind, count)| format!("{count} {kind}")).collect();
        let part = |count: u64, noun: &str, remark: &str| (count > 0).then(|| counted(count, noun) + remark);
        let skipped: Vec<_> = [
            part(self.other_packets, "non-ASTERIX packet", &format!(" ({})", kinds.join(", "))),
            part(self.filtered_packets, "filtered packet", ""),
            part(self.trailers, "vendor trailer", ""),
            part(self.dropped_fragments, "unmatched IP fragment", ""),
            part(self.stray_octets, "octet", " on joining a stream midway"),
        ]
        .into_iter()
        .flatten()
        .collect();
        let is_barren = self.is_capture && self.blocks == 0;
        let clauses: Vec<_> = [
            (is_barren && self.packets == 0).then(|| "the capture holds no packets".into()),
            (is_barren && !skipped.is_empty()).then(|| "found no ASTERIX".into()),
            (!skipped.is_empty()).then(|| format!("skipped {}", skipped.join(", "))),
            self.busiest.filter(|_| is_barren).map(|(_, address)| format!("the busiest UDP flow goes to {address}")),
            part(self.lost_datagrams, "datagram", " in all").map(|lost| format!("lost {lost}")),
            part(self.capture_drops.unwrap_or(0), "packet", "")
                .map(|drops| format!("the capture says it dropped {drops}")),
        ]
        .into_iter()
        .flatten()
        .collect();
        (!clauses.is_empty()).then(|| clauses.join("; "))
    }
}
