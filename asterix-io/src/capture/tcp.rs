//! Puts the segments of TCP streams in order, within fixed limits, and reads those streams that carry ASTERIX.

use std::collections::BTreeMap;
use std::time::Duration;

use etherparse::TcpSlice;

use crate::batch::{Batch, Origin};
use crate::counters::Kind;
use crate::limits::{REORDER_OCTETS, SEGMENT_AGE, STREAMS, STREAMS_OCTETS, UNDECIDED_OCTETS};
use crate::stream::{ON_TCP, Stream};
use crate::{Cause, Endpoints, Options, Place, Time};

/// FTP, SSH, mail, DNS, the web, LDAP, file sharing and remote desktops. They are read only if the user names the port.
const SERVICE_PORTS: [u16; 15] = [20, 21, 22, 25, 53, 80, 110, 139, 143, 389, 443, 445, 993, 995, 3389];

/// A stream that is joined midway holds its first segments for this long, or this many, in case they are out of order.
const SETTLING: (Duration, usize) = (Duration::from_secs(1), 16);

/// What a waiting segment takes up beside its data.
const OVERHEAD: usize = 192;

/// A segment this far from the last one belongs to another connection between the same ports.
const FAR: u32 = 1 << 26;

pub struct Streams {
    options: Options,
    streams: BTreeMap<Endpoints, Direction>,
    footprint: usize,
}

/// One direction of a connection. A position is a sequence number that does not wrap.
#[derive(Default)]
struct Direction {
    syn: Option<u32>,
    /// The latest sequence number, and its position.
    latest: (u32, i64),
    /// The position at which reading began, and that of the next octet.
    first: i64,
    next: Option<i64>,
    fin: Option<i64>,
    waiting: BTreeMap<i64, (Vec<u8>, Origin)>,
    waiting_octets: usize,
    waiting_since: Option<Duration>,
    stream: Stream,
    pieces: u64,
    /// Whether it has lost its start, or some of what followed, before its framing was known.
    is_midway: bool,
    is_foreign: bool,
    /// The first gap before its framing was known, and what all of those have cost.
    early_gaps: Option<(Place, u64)>,
    /// Its packets that count as other traffic until it proves to be ASTERIX.
    skipped: u64,
    /// The number of its latest packet.
    used: u64,
}

impl Streams {
    pub fn new(options: &Options) -> Self {
        Self { options: options.clone(), streams: BTreeMap::new(), footprint: 0 }
    }

    /// `origin` is that of the segment's payload.
    pub fn read(&mut self, ends: Endpoints, segment: &TcpSlice<'_>, origin: Origin, out: &mut Batch) {
        let is_empty = segment.payload().is_empty();
        out.counters.skip(if is_empty { Kind::EmptyTcp } else { Kind::Tcp });
        let is_service = [ends.source, ends.destination].iter().any(|end| SERVICE_PORTS.contains(&end.port()));
        if is_service && self.options.ports.is_empty() || segment.rst() || is_empty && !segment.syn() && !segment.fin()
        {
            return;
        }
        let sequence = segment.sequence_number().wrapping_add(segment.syn().into());
        let syn = segment.syn().then_some(sequence);
        let is_another = |old: &Direction| match syn {
            Some(_) => old.syn != syn,
            None => sequence.wrapping_sub(old.latest.0).cast_signed().unsigned_abs() > FAR,
        };
        if self.streams.get(&ends).is_some_and(is_another) {
            self.close(ends, out);
        }
        let direction = self.streams.entry(ends).or_insert_with(|| Direction {
            syn,
            latest: (sequence, 0),
            next: syn.map(|_| 0),
            is_midway: syn.is_none(),
            ..Direction::default()
        });
        self.footprint -= direction.footprint();
        direction.used = out.counters.packets;
        direction.skipped += u64::from(!is_empty);
        direction.read(sequence, segment, origin, &self.options, out);
        self.footprint += direction.footprint();
        while self.streams.len() > STREAMS || self.footprint > STREAMS_OCTETS {
            self.close_some(self.streams.len().div_ceil(2), out);
        }
    }

    pub fn finish(&mut self, out: &mut Batch) {
        self.close_some(self.streams.len(), out);
    }

    /// Closes the streams that have been silent longest, those without ASTERIX first.
    fn close_some(&mut self, count: usize, out: &mut Batch) {
        let mut order: Vec<_> =
            self.streams.iter().map(|(ends, one)| (one.stream.is_decided(), one.used, *ends)).collect();
        order.sort_unstable();
        order.into_iter().take(count).for_each(|(.., ends)| self.close(ends, out));
    }

    fn close(&mut self, ends: Endpoints, out: &mut Batch) {
        if let Some(mut direction) = self.streams.remove(&ends) {
            self.footprint -= direction.footprint();
            while !direction.waiting.is_empty() {
                direction.stop_waiting(&self.options, out);
            }
            direction.end(&self.options, out);
        }
    }
}

impl Direction {
    fn footprint(&self) -> usize {
        self.waiting_octets + self.stream.footprint()
    }

    fn read(&mut self, sequence: u32, segment: &TcpSlice<'_>, origin: Origin, options: &Options, out: &mut Batch) {
        let position = self.latest.1 + i64::from(sequence.wrapping_sub(self.latest.0).cast_signed());
        self.latest = (sequence, position);
        let data = segment.payload();
        if segment.fin() {
            self.fin = Some(position + data.len() as i64);
        }
        if self.is_foreign {
            return;
        }
        if self.next.is_some_and(|next| position <= next) {
            self.take(position, data, origin, options, out);
            self.take_waiting(options, out);
        } else if self.waiting.get(&position).map_or(0, |(held, _)| held.len()) < data.len() {
            let replaced = self.waiting.insert(position, (data.to_vec(), origin));
            self.waiting_octets += data.len() + OVERHEAD - replaced.map_or(0, |(held, _)| held.len() + OVERHEAD);
        }
        while self.has_waited_enough(origin.time.map(Time::elapsed).unwrap_or_default()) {
            self.stop_waiting(options, out);
        }
        if self.fin.is_some() && self.fin == self.next {
            self.end(options, out);
        }
        self.claim_packets(out);
    }

    fn has_waited_enough(&mut self, now: Duration) -> bool {
        if self.waiting.is_empty() {
            return false;
        }
        let waited = now.saturating_sub(*self.waiting_since.get_or_insert(now));
        match self.next {
            Some(_) => waited > SEGMENT_AGE || self.waiting_octets > REORDER_OCTETS,
            None => waited > SETTLING.0 || self.waiting.len() >= SETTLING.1,
        }
    }

    /// Goes on with the first segment that waits, although what comes before it is missing.
    fn stop_waiting(&mut self, options: &Options, out: &mut Batch) {
        let Some((&position, &(_, origin))) = self.waiting.first_key_value() else { return };
        match self.next.replace(position) {
            Some(next) => {
                self.stream.decide(&ON_TCP, self.is_midway, options);
                let missing = (position - next).unsigned_abs();
                self.stream.gap(missing, origin.place, out);
                if !self.stream.is_decided() {
                    self.early_gaps.get_or_insert((origin.place, 0)).1 += missing + self.stream.unread() as u64;
                    (self.stream, self.pieces, self.is_midway) = (Stream::default(), 0, true);
                }
            }
            None => self.first = position,
        }
        self.take_waiting(options, out);
    }

    fn take_waiting(&mut self, options: &Options, out: &mut Batch) {
        while let Some(entry) = self.waiting.first_entry().filter(|entry| Some(*entry.key()) <= self.next) {
            let (position, (data, origin)) = entry.remove_entry();
            self.waiting_octets -= data.len() + OVERHEAD;
            self.waiting_since = None;
            self.take(position, &data, origin, options, out);
        }
    }

    /// Reads what is new of a segment that begins no later than the next octet.
    fn take(&mut self, position: i64, data: &[u8], origin: Origin, options: &Options, out: &mut Batch) {
        let next = self.next.unwrap_or(position);
        if self.stream.is_decided() && self.syn.is_none() {
            out.counters.stray_octets += (self.first - position).clamp(0, data.len() as i64).unsigned_abs();
        }
        let known = (next - position) as usize;
        let Some(fresh @ [_, ..]) = data.get(known..) else { return };
        self.next = Some(next + fresh.len() as i64);
        if self.is_foreign {
            return;
        }
        self.stream.push(fresh, origin.advanced(known));
        self.pieces += 1;
        let is_full = self.stream.unread() >= UNDECIDED_OCTETS;
        // Looking at every segment would make a capture of other traffic slow to read.
        if self.pieces.is_power_of_two() || is_full {
            self.stream.decide(&ON_TCP, self.is_midway, options);
        }
        if is_full && !self.stream.is_decided() {
            (self.stream, self.is_foreign) = (Stream::default(), true);
        }
        self.stream.read(out);
    }

    fn end(&mut self, options: &Options, out: &mut Batch) {
        if !self.pieces.is_power_of_two() {
            self.stream.decide(&ON_TCP, self.is_midway, options);
        }
        self.stream.end(out);
        self.claim_packets(out);
        if !self.stream.is_decided() {
            (self.stream, self.is_foreign) = (Stream::default(), true);
        }
    }

    fn claim_packets(&mut self, out: &mut Batch) {
        if self.stream.is_decided() {
            out.counters.unskip(Kind::Tcp, std::mem::take(&mut self.skipped));
            if let Some((place, octets)) = self.early_gaps.take() {
                out.fault(place, Cause::StreamGap(octets));
            }
        }
    }
}
