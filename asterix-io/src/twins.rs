//! Finds the copies that redundant networks deliver.

use std::collections::VecDeque;
use std::hash::{BuildHasher, RandomState};
use std::iter::successors;

use hashbrown::hash_table::{Entry, HashTable};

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

/// One sending of a datagram. Sendings are numbered in the order in which they first came.
#[derive(Debug)]
struct Sending {
    bytes: Box<[u8]>,
    hash: u64,
    /// The number of the last one before it that had the same bytes.
    repeats: Option<u64>,
    /// The path by which it came first and when, and the same for each other path.
    first: (Path, i128),
    others: Vec<(Path, i128)>,
}

impl Sending {
    fn sightings(&self) -> impl Iterator<Item = &(Path, i128)> {
        [&self.first].into_iter().chain(&self.others)
    }
}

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
    /// The oldest first.
    sendings: VecDeque<Sending>,
    /// How many came before those.
    forgotten: u64,
    /// For each datagram, the number of its latest sending.
    latest: HashTable<u64>,
    hasher: RandomState,
    /// The path of the first packet, and whether there has been another. Until then no sending can be due.
    first_path: Option<Path>,
    has_paths: bool,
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
        self.has_paths = self.has_paths || *self.first_path.get_or_insert(path) != path;
        let Self { sendings, forgotten, latest, .. } = self;
        let index = |number: u64| number.checked_sub(*forgotten).map(|index| index as usize);
        let known = |number: &u64| &sendings[(number - *forgotten) as usize];
        let hash = self.hasher.hash_one(packet.bytes());
        let entry = latest.entry(hash, |number| *known(number).bytes == *packet.bytes(), |number| known(number).hash);
        let repeats = if let Entry::Occupied(entry) = &entry { Some(*entry.get()) } else { None };
        let earlier = successors(repeats.and_then(index), |later| sendings[*later].repeats.and_then(index));
        let is_due = |index: &usize| {
            let sending = &sendings[*index];
            sending.sightings().all(|(by, _)| *by != path) && 1 + sending.others.len() < PATHS
        };
        if let Some(oldest) = earlier.take(if self.has_paths { REPETITIONS } else { 0 }).filter(is_due).last() {
            sendings[oldest].others.push((path, now));
            return true;
        }
        let is_mirror = |(by, at): &(Path, i128)| *by == path && (now - at).abs() <= soon;
        if repeats.is_some_and(|number| known(&number).sightings().any(is_mirror)) {
            return true;
        }
        entry.insert(*forgotten + sendings.len() as u64);
        sendings.push_back(Sending {
            bytes: packet.bytes().into(),
            hash,
            repeats,
            first: (path, now),
            others: Vec::new(),
        });
        self.octets += packet.bytes().len() + OVERHEAD;
        false
    }

    fn forget(&mut self) {
        while let Some(oldest) = (self.sendings)
            .pop_front_if(|oldest| (self.now - oldest.first.1).abs() > nanos(TWIN_AGE) || self.octets > TWIN_OCTETS)
        {
            self.octets -= oldest.bytes.len() + OVERHEAD;
            if let Ok(entry) = self.latest.find_entry(oldest.hash, |number| *number == self.forgotten) {
                entry.remove();
            }
            self.forgotten += 1;
        }
    }
}
