//! Finds the copies that redundant networks deliver.

use std::collections::{HashMap, VecDeque};
use std::sync::Arc;

use crate::limits::{TWIN_AGE, TWIN_OCTETS};
use crate::time::nanos;
use crate::{Endpoints, Packet, Timeline};

const MILLISECOND: i128 = 1_000_000;

/// On one path, a copy this soon comes from a mirror port. A later one is the sender's own repetition.
const MIRRORED: i128 = MILLISECOND / 2;

/// The same for a recording without addresses, in which both networks look like one path.
const UNADDRESSED: i128 = 20 * MILLISECOND;

/// The paths that are remembered for one datagram, and the repetitions of it that are.
const PATHS: usize = 8;
const REPETITIONS: usize = 256;

/// What a datagram takes up beside its octets.
const OVERHEAD: usize = 1024;

/// An input's number, and the addresses.
type Path = (usize, Option<Endpoints>);

/// When one sending of a datagram came by each path.
type Sightings = Vec<(Path, i128)>;

/// Tells which packets are a second delivery of an earlier one: the same octets within
/// [two seconds](crate::limits::TWIN_AGE), between other addresses or from another input.
///
/// What a sender repeats on one path is no twin, however alike. Packets with no stamps count as a millisecond apart.
///
/// ```no_run
/// let mut twins = asterix_io::Twins::new();
/// for packet in asterix_io::open("both-networks.pcap")? {
///     let packet = packet?;
///     if !twins.is_twin(0, &packet) {
///         println!("{:02X?}", packet.bytes());
///     }
/// }
/// # Ok::<(), asterix_io::Error>(())
/// ```
#[derive(Debug, Default)]
pub struct Twins {
    sendings: HashMap<Arc<[u8]>, VecDeque<Sightings>>,
    /// Every sending, the oldest first.
    order: VecDeque<(Arc<[u8]>, i128)>,
    octets: usize,
    timeline: Timeline,
    now: i128,
}

impl Twins {
    /// One that has seen nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes the next packet in the order of time. `input` tells inputs apart, as [`merge`](crate::merge) numbers them.
    pub fn is_twin(&mut self, input: usize, packet: &Packet) -> bool {
        self.now = packet.time().map_or(self.now + MILLISECOND, |time| self.timeline.position(time));
        self.forget();
        let (path, now) = ((input, packet.endpoints()), self.now);
        let soon = if packet.endpoints().is_some() { MIRRORED } else { UNADDRESSED };
        if let Some(sendings) = self.sendings.get_mut(packet.bytes()) {
            let is_mirrored =
                |sightings: &Sightings| sightings.iter().any(|&(by, at)| by == path && (now - at).abs() <= soon);
            let is_due =
                |sightings: &&mut Sightings| sightings.len() < PATHS && sightings.iter().all(|&(by, _)| by != path);
            let recent = sendings.len().saturating_sub(REPETITIONS)..;
            if let Some(sightings) = sendings.range_mut(recent).find(is_due) {
                sightings.push((path, now));
                return true;
            }
            if sendings.back().is_some_and(is_mirrored) {
                return true;
            }
        }
        let bytes = Arc::<[u8]>::from(packet.bytes());
        self.octets += bytes.len() + OVERHEAD;
        self.sendings.entry(Arc::clone(&bytes)).or_default().push_back(vec![(path, now)]);
        self.order.push_back((bytes, now));
        false
    }

    fn forget(&mut self) {
        while let Some((bytes, _)) =
            self.order.pop_front_if(|(_, at)| (self.now - *at).abs() > nanos(TWIN_AGE) || self.octets > TWIN_OCTETS)
        {
            self.octets -= bytes.len() + OVERHEAD;
            if let Some(sendings) = self.sendings.get_mut(&bytes) {
                sendings.pop_front();
                if sendings.is_empty() {
                    self.sendings.remove(&bytes);
                }
            }
        }
    }
}
