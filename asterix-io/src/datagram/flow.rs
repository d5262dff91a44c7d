//! What is remembered of each flow, so that damage in an ASTERIX feed is not taken for other
//! traffic, nor a chance likeness in other traffic for ASTERIX.

use std::collections::BTreeMap;
use std::net::{IpAddr, SocketAddr};

use crate::limits::{FLOWS, TRAILER_OCTETS};
use crate::{Categories, Endpoints, Known, Place};

/// A flow is ASTERIX only if no more than this many strange datagrams came for each likely one.
const TOLERANCE: u64 = 8;

/// After this many datagrams in a row with the same surplus, it is a trailer whatever it holds.
const TRAILER_STREAK: u32 = 3;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum FlowKey {
    /// The destination's port, and the two hosts as numbers, which are quick to compare.
    Udp(u16, u128, u128),
    /// The destination and source service access points.
    Llc(u8, u8),
}

impl FlowKey {
    /// The sender's port is left out, as some senders take a new one for each datagram.
    pub fn udp(ends: &Endpoints) -> Self {
        let number = |end: SocketAddr| match end.ip() {
            IpAddr::V4(host) => host.to_ipv6_mapped().to_bits(),
            IpAddr::V6(host) => host.to_bits(),
        };
        Self::Udp(ends.destination.port(), number(ends.source), number(ends.destination))
    }
}

#[derive(Default)]
pub struct Flow {
    pub carries_asterix: bool,
    pub is_oradis: bool,
    /// The categories of its blocks.
    pub seen: Categories,
    /// Datagrams that looked like ASTERIX before that was settled.
    pub likely: u64,
    /// Datagrams that were counted as other traffic, and where the first is.
    pub strange: u64,
    pub first_strange: Option<Place>,
    /// The length of its vendor trailer, or 0.
    pub trailer: usize,
    /// Octets after the last block of the latest datagram, and how often in a row that was so.
    surplus: (usize, u32),
}

impl Flow {
    /// Whether so much of it was strange that a likeness to ASTERIX is probably chance.
    pub fn is_foreign(&self) -> bool {
        self.strange > TOLERANCE * self.likely.max(1)
    }

    /// Decides whether `rest`, which follows a datagram's last whole block, is a vendor trailer
    /// rather than a damaged block. Every datagram of the flow has to pass through here.
    pub fn accept_trailer(&mut self, rest: &[u8], known: &Known) -> bool {
        let streak: u32 = if self.surplus.0 == rest.len() { self.surplus.1.saturating_add(1) } else { 1 };
        self.surplus = (rest.len(), streak);
        if rest.is_empty() {
            return false;
        }
        if rest.len() > TRAILER_OCTETS {
            return rest.iter().all(|&octet| octet == 0);
        }
        let like_a_block = self.seen.opens(rest) || (known.expects(rest) && rest.get(1).is_none_or(|&high| high == 0));
        let accepted = rest.len() == self.trailer || streak > TRAILER_STREAK || !like_a_block;
        if accepted {
            self.trailer = rest.len();
        }
        accepted
    }
}

#[derive(Default)]
pub struct Flows(BTreeMap<FlowKey, Flow>);

impl Flows {
    pub fn get(&mut self, key: FlowKey) -> &mut Flow {
        if self.0.len() >= FLOWS && !self.0.contains_key(&key) {
            self.0.retain(|_, flow| flow.carries_asterix);
            if self.0.len() > FLOWS / 2 {
                self.0.clear();
            }
        }
        self.0.entry(key).or_default()
    }
}
