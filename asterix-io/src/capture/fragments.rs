//! Puts IP fragments back together, within fixed limits.
//!
//! A sender may use an identification again at once, and a capture may hold each fragment twice. The late copy of one
//! datagram's fragment must not then complete the next datagram, so the latest whole ones are remembered.

use std::collections::VecDeque;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::net::IpAddr;
use std::time::Duration;

use etherparse::defrag::IpDefragBuf;
use etherparse::{IpFragOffset, IpNumber, Ipv6ExtensionSlice, LaxIpSlice, UdpHeader};

use crate::Counters;
use crate::limits::{FRAGMENT_AGE, FRAGMENT_DISTANCE, PENDING_DATAGRAMS};

/// The fragments of one datagram that are remembered. The largest has 45 on Ethernet.
const PRINTS: usize = 128;

/// Identification, protocol, source and destination.
type Key = (u32, IpNumber, IpAddr, IpAddr);

pub struct Fragment<'a> {
    key: Key,
    pub offset: IpFragOffset,
    more: bool,
    data: &'a [u8],
}

impl<'a> Fragment<'a> {
    pub fn of(ip: &LaxIpSlice<'a>) -> Option<Self> {
        if !ip.is_fragmenting_payload() {
            return None;
        }
        let (identification, offset, more) = match ip {
            LaxIpSlice::Ipv4(v4) => {
                (v4.header().identification().into(), v4.header().fragments_offset(), v4.header().more_fragments())
            }
            LaxIpSlice::Ipv6(v6) => v6.extensions().clone().into_iter().find_map(|extension| match extension {
                Ipv6ExtensionSlice::Fragment(header) => {
                    Some((header.identification(), header.fragment_offset(), header.more_fragments()))
                }
                _ => None,
            })?,
        };
        let key = (identification, ip.payload_ip_number(), ip.source_addr(), ip.destination_addr());
        Some(Self { key, offset, more, data: ip.payload().payload })
    }

    fn print(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        (self.offset.value(), self.data).hash(&mut hasher);
        hasher.finish()
    }
}

/// A print of each fragment of a datagram, in the order of arrival, and how many copies of it have come.
type Copies = Vec<(u64, u32)>;

struct Pending {
    key: Key,
    buffer: IpDefragBuf,
    fragments: u64,
    copies: Copies,
    /// Whether it holds anything that the last datagram of this key did not.
    is_new: bool,
    /// Whether another datagram has had this key.
    is_reuse: bool,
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

    /// Copies of a datagram that was read are no loss.
    fn count_as_dropped(&self, counters: &mut Counters) {
        counters.dropped_fragments += if self.is_new { self.fragments } else { 0 };
    }
}

/// How a fragment relates to the last whole datagram of its key.
#[derive(PartialEq)]
enum Echo {
    None,
    /// It is one of that datagram's, and others of those have come more often than it has.
    Owed,
    /// It is the one with which that datagram began.
    First,
    Later,
}

#[derive(Default)]
pub struct Reassembler {
    /// The one that has waited longest for a fragment comes first.
    pending: VecDeque<Pending>,
    /// The latest whole datagrams, and when they began.
    whole: VecDeque<(Key, Duration, Copies)>,
    serial: u64,
}

impl Reassembler {
    /// Takes a fragment, and gives its datagram if that is now whole.
    pub fn add(&mut self, fragment: &Fragment<'_>, time: Option<Duration>, counters: &mut Counters) -> Option<Vec<u8>> {
        let (now, print) = (time.unwrap_or_default(), fragment.print());
        self.serial += 1;
        let echo = self.echo(fragment.key, print, now);
        let is_copy = match self.pending.iter().rfind(|entry| entry.key == fragment.key) {
            Some(entry) => entry.is_new && echo == Some(Echo::Owed) && entry.copies.iter().all(|copy| copy.0 != print),
            None => matches!(echo, Some(Echo::Owed | Echo::Later)),
        };
        if is_copy {
            return None;
        }
        let was_pending = self.pending.iter().any(|entry| entry.key == fragment.key);
        let mut entry = self.take(fragment, now, counters).unwrap_or_else(|| Pending {
            key: fragment.key,
            buffer: IpDefragBuf::new(fragment.key.1, Vec::new(), Vec::new()),
            fragments: 0,
            copies: Vec::new(),
            is_new: false,
            is_reuse: echo.is_some() || was_pending,
            since: now,
            latest: 0,
        });
        entry.fragments += 1;
        entry.latest = self.serial;
        entry.is_new |= matches!(echo, None | Some(Echo::None));
        match entry.copies.iter().position(|copy| copy.0 == print) {
            Some(index) => entry.copies[index].1 = entry.copies[index].1.saturating_add(1),
            None if entry.copies.len() < PRINTS => entry.copies.push((print, 1)),
            None => {}
        }
        if entry.buffer.add(fragment.offset, fragment.more, fragment.data).is_err() {
            entry.count_as_dropped(counters);
            return None;
        }
        if entry.buffer.is_complete() {
            return self.complete(entry, now, counters);
        }
        if self.pending.len() == PENDING_DATAGRAMS {
            self.pending.pop_front()?.count_as_dropped(counters);
        }
        self.pending.push_back(entry);
        None
    }

    /// Compares a fragment with the last whole datagram of its key, if there is one, and counts a copy.
    fn echo(&mut self, key: Key, print: u64, now: Duration) -> Option<Echo> {
        let is_recent = |since: Duration| now.abs_diff(since) <= FRAGMENT_AGE;
        let (.., copies) = self.whole.iter_mut().rfind(|(other, since, _)| *other == key && is_recent(*since))?;
        let Some(index) = copies.iter().position(|copy| copy.0 == print) else { return Some(Echo::None) };
        let is_owed = copies.iter().any(|copy| copy.1 > copies[index].1);
        copies[index].1 = copies[index].1.saturating_add(1);
        Some(match index {
            _ if is_owed => Echo::Owed,
            0 => Echo::First,
            _ => Echo::Later,
        })
    }

    fn complete(&mut self, entry: Pending, now: Duration, counters: &mut Counters) -> Option<Vec<u8>> {
        // Captures whose addresses were rewritten have wrong checksums throughout, so one is asked only in doubt.
        let is_in_doubt = entry.is_reuse || now.abs_diff(entry.since) > Duration::from_secs(1);
        if is_in_doubt && has_wrong_checksum(entry.key, entry.buffer.data()) {
            entry.count_as_dropped(counters);
            return None;
        }
        if self.whole.len() == PENDING_DATAGRAMS {
            self.whole.pop_front();
        }
        self.whole.push_back((entry.key, entry.since, entry.copies));
        Some(entry.buffer.take_bufs().0)
    }

    /// Removes and returns the datagram that `fragment` continues.
    fn take(&mut self, fragment: &Fragment<'_>, now: Duration, counters: &mut Counters) -> Option<Pending> {
        let index = self.pending.iter().rposition(|entry| entry.key == fragment.key)?;
        let entry = self.pending.remove(index)?;
        let stale = now.abs_diff(entry.since) > FRAGMENT_AGE || self.serial - entry.latest > FRAGMENT_DISTANCE;
        if stale || entry.contradicts(fragment) {
            entry.count_as_dropped(counters);
            return None;
        }
        Some(entry)
    }

    pub fn drop_all(&mut self, counters: &mut Counters) {
        self.pending.drain(..).for_each(|entry| entry.count_as_dropped(counters));
    }
}

fn has_wrong_checksum((_, protocol, source, destination): Key, datagram: &[u8]) -> bool {
    let Ok((header, payload)) = UdpHeader::from_slice(datagram) else { return false };
    let sum = match (source, destination) {
        (IpAddr::V4(from), IpAddr::V4(to)) => header.calc_checksum_ipv4_raw(from.octets(), to.octets(), payload).ok(),
        (IpAddr::V6(from), IpAddr::V6(to)) => header.calc_checksum_ipv6_raw(from.octets(), to.octets(), payload).ok(),
        _ => None,
    };
    protocol == IpNumber::UDP && header.checksum != 0 && sum != Some(header.checksum)
}
