//! What an engineer asks of a feed: its flows, its duplicates, and each source's silences and clock.

use std::collections::{BTreeMap, BTreeSet};
use std::mem::discriminant;
use std::time::Duration;

use asterix_io::{Block, Endpoints, Packet, Time, Twins};
use serde_json::{Value, json};

use super::times::{DAY, Span, Spread};
use crate::format::text::stamp;
use crate::limits;
use crate::select::time_key;
use crate::words::counted;

/// A category, a SAC and a SIC.
pub type SourceKey = (u8, (i64, i64));

/// What a worker has seen, in order.
#[derive(Default)]
pub struct Log {
    /// Each block with no bytes of its own, and its end among those of all.
    blocks: Vec<(Block<'static>, usize)>,
    bytes: Vec<u8>,
    /// Each record's source, stamp and own time of day.
    records: Vec<(SourceKey, Option<Time>, Option<f64>)>,
}

impl Log {
    pub fn add_block(&mut self, block: &Block<'_>) {
        self.bytes.extend_from_slice(block.bytes);
        self.blocks.push((block.with_bytes(&[]), self.bytes.len()));
    }

    pub fn add_record(&mut self, block: &Block<'_>, source: (i64, i64), time_of_day: Option<f64>) {
        self.records.push(((block.category(), source), block.time, time_of_day));
    }
}

#[derive(Default)]
struct Flow {
    datagrams: u64,
    octets: u64,
    duplicates: u64,
    categories: BTreeSet<u8>,
}

#[derive(Default)]
struct Source {
    stamps: Option<Span>,
    /// Its own times, which show its silences where there are no stamps.
    own_times: Option<Span>,
    /// Stamp less own time.
    offsets: Spread,
}

#[derive(Default)]
pub struct Health {
    /// Of each kind of stamp.
    pub spans: BTreeMap<&'static str, Span>,
    flows: BTreeMap<Endpoints, Flow>,
    /// The datagrams of flows past the limit.
    other_flows: u64,
    twins: Twins,
    packets: u64,
    pub duplicates: u64,
    /// The datagram whose blocks may not all have come: where its first block was, and the octets so far.
    gathering: Option<Block<'static>>,
    gathered: Vec<u8>,
    sources: BTreeMap<u8, BTreeMap<(i64, i64), Source>>,
}

/// Adds a stamp, unless it is of another kind than those before it.
fn extend(span: &mut Option<Span>, time: Time) {
    let span = span.get_or_insert_with(|| Span::new(time));
    if discriminant(&span.earliest.time) == discriminant(&time) {
        span.add(time);
    }
}

impl Health {
    /// Takes everything out of `log`, which comes next.
    pub fn add(&mut self, log: &mut Log) {
        let mut start = 0;
        for (block, end) in log.blocks.drain(..) {
            // Frame numbers start again in each input.
            if !self.gathering.is_some_and(|first| first.frame == block.frame && first.place != block.place) {
                self.close_packet();
                self.gathering = Some(block);
            }
            self.gathered.extend_from_slice(&log.bytes[std::mem::replace(&mut start, end)..end]);
        }
        log.bytes.clear();
        for ((category, key), stamp, time_of_day) in log.records.drain(..) {
            let sources = self.sources.entry(category).or_default();
            if sources.len() < limits::SOURCES || sources.contains_key(&key) {
                sources.entry(key).or_default().add(stamp, time_of_day);
            }
        }
    }

    /// Counts the datagram that is being gathered.
    pub fn close_packet(&mut self) {
        let Some(first) = self.gathering.take() else { return };
        let packet = Packet::from(first).with_bytes(std::mem::take(&mut self.gathered));
        self.count(&packet);
        self.gathered = packet.into_bytes();
        self.gathered.clear();
    }

    fn count(&mut self, packet: &Packet) {
        let is_twin = u64::from(self.twins.is_twin(0, packet));
        self.packets += 1;
        self.duplicates += is_twin;
        if let Some(time) = packet.time() {
            self.spans.entry(time_key(time).0.name()).or_insert_with(|| Span::new(time)).add(time);
        }
        let Some(ends) = packet.endpoints() else { return };
        if self.flows.len() >= limits::FLOWS && !self.flows.contains_key(&ends) {
            return self.other_flows += 1;
        }
        let flow = self.flows.entry(ends).or_default();
        flow.datagrams += 1;
        flow.octets += packet.bytes().len() as u64;
        flow.duplicates += is_twin;
        flow.categories.extend(packet.blocks().map(|block| block.category()));
    }

    /// The lines on duplicates and flows.
    pub fn describe(&self, lines: &mut Vec<String>) {
        if self.duplicates > 0 {
            lines.push(format!(
                "{} among {}",
                counted(self.duplicates, "duplicate"),
                counted(self.packets, "datagram")
            ));
        }
        let names = Vec::from_iter(self.flows.keys().map(|ends| format!("{} > {}", ends.source, ends.destination)));
        let width = names.iter().map(String::len).max().unwrap_or(0);
        lines.extend((width > 0).then(|| format!("\n{}", counted(self.flows.len() as u64, "flow"))));
        for (name, flow) in names.iter().zip(self.flows.values()) {
            let categories =
                Vec::from_iter(flow.categories.iter().map(|category| format!("CAT{category:03}"))).join(" ");
            let size = format!("{}, {}", counted(flow.datagrams, "datagram"), counted(flow.octets, "octet"));
            let twins = if flow.duplicates > 0 {
                format!(", {}", counted(flow.duplicates, "duplicate"))
            } else {
                String::new()
            };
            lines.push(format!("  {name:<width$}  {categories}: {size}{twins}"));
        }
        if self.other_flows > 0 {
            lines.push(format!("  {} in further flows", counted(self.other_flows, "datagram")));
        }
    }

    /// A line on a source's silences and clock, if anything is known of them.
    pub fn describe_source(&self, key: SourceKey) -> Option<String> {
        let source = self.source(key)?;
        let longest = source.longest_silence();
        let mut parts = Vec::from_iter(
            longest.map(|(seconds, from)| format!("longest silence {seconds:.3} s, from {}", stamp(from))),
        );
        for (seconds, end) in self.absences(source).into_iter().flatten().zip(["first", "last"]) {
            if seconds > longest.map_or(0.0, |(longest, _)| 2.0 * longest).max(1.0) {
                parts.push(format!("silent for the {end} {seconds:.3} s"));
            }
        }
        if let Some([least, median, greatest]) = source.offsets.summary() {
            parts.push(format!("clock offset {median:+.3} s ({least:+.3} to {greatest:+.3})"));
        }
        (!parts.is_empty()).then(|| format!("  {}/{}: {}", key.1.0, key.1.1, parts.join("; ")))
    }

    pub fn flows_json(&self) -> Value {
        Value::from_iter(self.flows.iter().map(|(ends, flow)| {
            json!({
                "source": ends.source.to_string(),
                "destination": ends.destination.to_string(),
                "datagrams": flow.datagrams,
                "octets": flow.octets,
                "duplicates": flow.duplicates,
                "categories": flow.categories,
            })
        }))
    }

    pub fn source_json(&self, key @ (_, (sac, sic)): SourceKey, records: u64) -> Value {
        let source = self.source(key);
        let absences = source.and_then(|source| self.absences(source));
        let offset = source.and_then(|source| source.offsets.summary());
        json!({
            "SAC": sac,
            "SIC": sic,
            "records": records,
            "longest_silence": source.and_then(Source::longest_silence).map(|(seconds, _)| seconds),
            "silent_at_start": absences.map(|[start, _]| start),
            "silent_at_end": absences.map(|[_, end]| end),
            "clock_offset": offset.map(|[least, median, greatest]| json!({ "least": least, "median": median, "greatest": greatest })),
        })
    }

    fn source(&self, (category, key): SourceKey) -> Option<&Source> {
        self.sources.get(&category)?.get(&key)
    }

    /// The seconds of the recording before a source's first record, and after its last.
    fn absences(&self, source: &Source) -> Option<[f64; 2]> {
        let own = source.stamps.as_ref()?;
        let whole = self.spans.get(time_key(own.earliest.time).0.name())?;
        let (start, end) =
            (own.earliest.time.seconds_since(whole.earliest.time)?, whole.latest.time.seconds_since(own.latest.time)?);
        // Times of day over 12 hours apart seem to be in the other order.
        Some([start, end].map(|seconds| if seconds < 0.0 { seconds + DAY } else { seconds }))
    }
}

impl Source {
    fn add(&mut self, stamp: Option<Time>, time_of_day: Option<f64>) {
        stamp.into_iter().for_each(|stamp| extend(&mut self.stamps, stamp));
        let Some(own) = time_of_day else { return };
        if let Ok(since_midnight) = Duration::try_from_secs_f64(own) {
            extend(&mut self.own_times, Time::OfDay { day: 0, since_midnight });
        }
        if let Some(Time::Unix(stamp) | Time::OfDay { since_midnight: stamp, .. }) = stamp {
            let of_day = Duration::new(stamp.as_secs() % 86_400, stamp.subsec_nanos()).as_secs_f64();
            self.offsets.add((of_day - own + DAY / 2.0).rem_euclid(DAY) - DAY / 2.0);
        }
    }

    fn longest_silence(&self) -> Option<(f64, Time)> {
        self.stamps.as_ref().or(self.own_times.as_ref())?.longest_pause
    }
}
