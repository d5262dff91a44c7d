//! The classic capture file.
//!
//! Packet headers are read here and not by `pcap_parser`, because they have to be judged before
//! their packet is at hand: for the size limit, after damage, and in a file that is cut short.

use std::time::Duration;

use pcap_parser::{Linktype, PcapHeader, parse_pcap_header};

use super::{Dissector, Order, Packet};
use crate::batch::Batch;
use crate::framing::{Framing, Step, View};
use crate::limits::PACKET_OCTETS;
use crate::{Cause, Options, Time};

const FILE_HEADER: usize = 24;

/// After damage, two headers count as neighbours only if their times are this close.
const NEIGHBOURLY: Duration = Duration::from_secs(86_400);

pub struct Pcap {
    order: Order,
    link: Linktype,
    /// Nanoseconds in a unit of a time's fraction.
    tick: u64,
    packet_header: usize,
    dissector: Dissector,
}

struct Header {
    time: Duration,
    captured: usize,
    /// Whether its fields agree with each other as they do in a sound file.
    is_credible: bool,
}

impl Pcap {
    pub fn new(options: &Options) -> Self {
        Self {
            order: Order::Little,
            link: Linktype::ETHERNET,
            tick: 1000,
            packet_header: 16,
            dissector: Dissector::new(options),
        }
    }

    pub fn has_magic(bytes: &[u8]) -> bool {
        bytes.get(..4).is_some_and(|magic| parse_pcap_header(magic).is_err_and(|error| error.is_incomplete()))
    }

    fn configure(&mut self, header: &PcapHeader) {
        self.order = if header.is_bigendian() { Order::Big } else { Order::Little };
        // The upper half describes the frame check sequence.
        self.link = Linktype(header.network.0 & 0xFFFF);
        self.tick = if header.is_nanosecond_precision() { 1 } else { 1000 };
        self.packet_header = if header.is_modified_format() { 24 } else { 16 };
    }

    fn header(&self, bytes: &[u8]) -> Option<Header> {
        let bytes = bytes.get(..self.packet_header)?;
        let seconds = Duration::from_secs(self.order.word(bytes, 0)?.into());
        let fraction = Duration::from_nanos(u64::from(self.order.word(bytes, 4)?) * self.tick);
        let captured = self.order.length(bytes, 8)?;
        let sent = self.order.length(bytes, 12)?;
        let is_credible = fraction.as_secs() == 0 && (1..=sent).contains(&captured) && sent <= PACKET_OCTETS;
        Some(Header { time: seconds + fraction, captured, is_credible })
    }

    /// Whether the packet that opens `view` ends with the input or at another packet's header.
    fn is_followed(&self, view: View<'_>, header: &Header) -> bool {
        view.bytes.get(self.packet_header + header.captured..).is_some_and(|rest| match self.header(rest) {
            Some(next) => next.is_credible && next.time.abs_diff(header.time) < NEIGHBOURLY,
            None => view.ended && rest.is_empty(),
        })
    }

    fn is_boundary(&self, view: View<'_>) -> bool {
        self.header(view.bytes).is_some_and(|header| header.is_credible && self.is_followed(view, &header))
    }

    fn dissect(&mut self, view: View<'_>, header: &Header, out: &mut Batch) {
        let body = view.after(self.packet_header);
        let packet = Packet {
            data: &body.bytes[..header.captured.min(body.bytes.len())],
            place: Packet::next_place(body.offset, out),
            time: Some(Time::Unix(header.time)),
            file_is_cut: body.bytes.len() < header.captured,
        };
        self.dissector.read(self.link, &packet, out);
    }
}

impl Framing for Pcap {
    fn read(&mut self, view: View<'_>, out: &mut Batch) -> Step {
        if view.offset == 0 {
            let Ok((_, header)) = parse_pcap_header(view.bytes) else {
                return Step::Needs("file header", FILE_HEADER);
            };
            self.configure(&header);
            out.counters.is_capture = true;
            return Step::Took(FILE_HEADER);
        }
        let Some(header) = self.header(view.bytes) else {
            return Step::Needs("packet header", self.packet_header);
        };
        if header.captured > PACKET_OCTETS {
            return Step::Lost(Cause::PacketTooLong(header.captured));
        }
        let length = self.packet_header + header.captured;
        if view.bytes.len() < length {
            return Step::Needs("packet", length);
        }
        // Some writers are careless with the other fields, so an odd header is damage only if
        // another packet begins inside what it claims, or it claims nothing.
        if !header.is_credible && !self.is_followed(view, &header) {
            let swallows = (1..length).any(|start| self.is_boundary(view.after(start)));
            if swallows || header.captured == 0 {
                return Step::Lost(Cause::WrongLength { part: "packet", length: header.captured });
            }
        }
        self.dissect(view, &header, out);
        Step::Took(length)
    }

    fn restart(&self, view: View<'_>, _maybe_cut: bool) -> Option<usize> {
        (0..view.bytes.len()).find(|&start| self.is_boundary(view.after(start)))
    }

    fn salvage(&mut self, view: View<'_>, out: &mut Batch) {
        if view.offset > 0
            && let Some(header) = self.header(view.bytes)
        {
            self.dissect(view, &header, out);
        }
    }

    fn finish(&mut self, out: &mut Batch) {
        self.dissector.finish(out);
    }
}
