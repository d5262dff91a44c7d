//! Puts IP fragments back together, within fixed limits.

use std::collections::VecDeque;
use std::net::IpAddr;
use std::time::Duration;

use etherparse::defrag::IpDefragBuf;
use etherparse::{IpFragOffset, IpNumber};

use crate::Counters;
use crate::limits::{FRAGMENT_AGE, FRAGMENT_DISTANCE, PENDING_DATAGRAMS};

/// Identification, source and destination.
type Key = (u32, IpAddr, IpAddr);

pub struct Fragment<'a> {
    pub key: Key,
    pub offset: IpFragOffset,
    pub more: bool,
    pub data: &'a [u8],
}

struct Pending {
    key: Key,
    buffer: IpDefragBuf,
    fragments: u64,
    /// The capture time of its first fragment.
    since: Duration,
    /// The serial number of its latest fragment.
    latest: u64,
}

impl Pending {
    /// Whether `fragment` overlaps what is here with other content. It then belongs to a later
    /// datagram with the same identification, and the two must not be mixed.
    fn contradicts(&self, fragment: &Fragment<'_>) -> bool {
        let start: usize = fragment.offset.byte_offset().into();
        let end = start + fragment.data.len();
        self.buffer.sections().iter().any(|section| {
            let from = start.max(section.start.into());
            let to = end.min(section.end.into());
            let overruns = !fragment.more && usize::from(section.end) > end;
            overruns
                || (from < to && self.buffer.data().get(from..to) != Some(&fragment.data[from - start..to - start]))
        })
    }
}

#[derive(Default)]
pub struct Reassembler {
    /// The one that has waited longest for a fragment comes first.
    pending: VecDeque<Pending>,
    serial: u64,
    whole: Vec<u8>,
}

impl Reassembler {
    /// Takes a fragment, and gives its datagram if that is now whole.
    pub fn add(&mut self, fragment: &Fragment<'_>, time: Option<Duration>, counters: &mut Counters) -> Option<&[u8]> {
        let now = time.unwrap_or_default();
        self.serial += 1;
        let mut entry = self.take(fragment, now, counters).unwrap_or_else(|| Pending {
            key: fragment.key,
            buffer: IpDefragBuf::new(IpNumber::UDP, std::mem::take(&mut self.whole), Vec::new()),
            fragments: 0,
            since: now,
            latest: 0,
        });
        entry.fragments += 1;
        entry.latest = self.serial;
        if entry.buffer.add(fragment.offset, fragment.more, fragment.data).is_err() {
            counters.dropped_fragments += entry.fragments;
            return None;
        }
        if entry.buffer.is_complete() {
            self.whole = entry.buffer.take_bufs().0;
            return Some(&self.whole);
        }
        if self.pending.len() == PENDING_DATAGRAMS {
            counters.dropped_fragments += self.pending.pop_front()?.fragments;
        }
        self.pending.push_back(entry);
        None
    }

    /// Removes and returns the datagram that `fragment` continues.
    fn take(&mut self, fragment: &Fragment<'_>, now: Duration, counters: &mut Counters) -> Option<Pending> {
        let index = self.pending.iter().rposition(|entry| entry.key == fragment.key)?;
        let entry = self.pending.remove(index)?;
        let stale = now.abs_diff(entry.since) > FRAGMENT_AGE || self.serial - entry.latest > FRAGMENT_DISTANCE;
        if stale || entry.contradicts(fragment) {
            counters.dropped_fragments += entry.fragments;
            return None;
        }
        Some(entry)
    }

    pub fn drop_all(&mut self, counters: &mut Counters) {
        counters.dropped_fragments += self.pending.drain(..).map(|entry| entry.fragments).sum::<u64>();
    }
}
