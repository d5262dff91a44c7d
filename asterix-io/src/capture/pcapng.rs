//! The pcapng capture file.
//!
//! `pcap_parser` reads the interface descriptions. Packet blocks are read here, so that one that
//! is cut short still gives its data blocks, and so are time units, which it gets wrong when they
//! are binary or the file is big-endian.

use std::time::Duration;

use pcap_parser::{
    EPB_MAGIC, IDB_MAGIC, ISB_MAGIC, Linktype, OptionCode, SHB_MAGIC, SPB_MAGIC, parse_interfacedescriptionblock_be,
    parse_interfacedescriptionblock_le,
};

use super::{Dissector, Order, Packet};
use crate::batch::Batch;
use crate::framing::{Framing, Step, View};
use crate::limits::{INTERFACES, PACKET_OCTETS};
use crate::{Cause, Options, Time};

/// The packet block of early pcapng writers.
const OBSOLETE_PACKET: u32 = 2;

/// A block's type, its length, and its length again.
const SHORTEST_BLOCK: usize = 12;

const DROPS_SINCE_LAST_PACKET: u16 = 4;
/// By the interface and by the operating system, since the capture began.
const DROPS_SO_FAR: [u16; 2] = [5, 7];

const PART: &str = "pcapng block";

pub struct Pcapng {
    order: Order,
    /// `None` stands for a description that could not be read.
    interfaces: Vec<Option<Interface>>,
    dissector: Dissector,
}

#[derive(Clone, Copy)]
struct Interface {
    link: Linktype,
    snap_length: usize,
    ticks_per_second: Option<u64>,
    offset_seconds: i64,
    drops: Drops,
}

/// The packets that an interface has dropped, as told in two ways.
#[derive(Clone, Copy, Default)]
struct Drops {
    by_packets: u64,
    by_statistics: u64,
}

impl Interface {
    fn parse(block: &[u8], order: Order) -> Option<Self> {
        let description = match order {
            Order::Little => parse_interfacedescriptionblock_le(block).ok()?.1,
            Order::Big => parse_interfacedescriptionblock_be(block).ok()?.1,
        };
        let base: u64 = if description.if_tsresol & 0x80 == 0 { 10 } else { 2 };
        let offset = description
            .options
            .iter()
            .find(|option| option.code == OptionCode::IfTsoffset)
            .and_then(|option| order.octets(&option.value, 0));
        Some(Self {
            link: description.linktype,
            snap_length: if description.snaplen == 0 { usize::MAX } else { description.snaplen as usize },
            ticks_per_second: base.checked_pow((description.if_tsresol & 0x7F).into()),
            offset_seconds: offset.map_or(0, i64::from_be_bytes),
            drops: Drops::default(),
        })
    }

    fn time(&self, ticks: u64) -> Option<Duration> {
        let unit = self.ticks_per_second?;
        let nanos = u128::from(ticks % unit) * 1_000_000_000 / u128::from(unit);
        Some(Duration::new((ticks / unit).checked_add_signed(self.offset_seconds)?, nanos as u32))
    }
}

/// The fixed fields of any kind of packet block.
struct PacketFields {
    interface: usize,
    /// Only a simple packet block has none.
    ticks: Option<u64>,
    data_at: usize,
    length: usize,
}

impl Pcapng {
    pub fn new(options: &Options) -> Self {
        Self { order: Order::Little, interfaces: Vec::new(), dissector: Dissector::new(options) }
    }

    pub fn has_magic(bytes: &[u8]) -> bool {
        // These four octets are also blank lines, so the byte-order magic has to follow.
        section_order(bytes).is_some()
    }

    /// The byte order, type and claimed length of the block that opens `bytes`.
    fn header(&self, bytes: &[u8]) -> Option<(Order, u32, usize)> {
        let header = bytes.get(..SHORTEST_BLOCK)?;
        let order = section_order(header).unwrap_or(self.order);
        Some((order, order.word(header, 0)?, order.length(header, 4)?))
    }

    fn packet_fields(&self, kind: u32, block: &[u8]) -> Option<PacketFields> {
        let order = self.order;
        if kind == SPB_MAGIC {
            return Some(PacketFields { interface: 0, ticks: None, data_at: 12, length: order.length(block, 8)? });
        }
        let interface: usize = match kind {
            OBSOLETE_PACKET => u16::from_be_bytes(order.octets(block, 8)?).into(),
            _ => order.length(block, 8)?,
        };
        let ticks = u64::from(order.word(block, 12)?) << 32 | u64::from(order.word(block, 16)?);
        Some(PacketFields { interface, ticks: Some(ticks), data_at: 28, length: order.length(block, 20)? })
    }

    /// Reads the packet block of `length` octets that opens `view`, or as much as there is of it.
    fn dissect(&mut self, view: View<'_>, kind: u32, length: usize, out: &mut Batch) -> Result<(), Cause> {
        let content = &view.bytes[..length.saturating_sub(4).min(view.bytes.len())];
        let too_short = Cause::WrongLength { part: PART, length };
        let fields = self.packet_fields(kind, content).ok_or(too_short.clone())?;
        let body = content.get(fields.data_at..).ok_or(too_short)?;
        let Some(&Some(interface)) = self.interfaces.get(fields.interface) else {
            return Err(Cause::UnknownInterface(fields.interface));
        };
        let captured = if kind == SPB_MAGIC { fields.length.min(interface.snap_length) } else { fields.length };
        let packet = Packet {
            data: &body[..captured.min(body.len())],
            place: Packet::next_place(view.offset + fields.data_at as u64, out),
            time: fields.ticks.and_then(|ticks| interface.time(ticks)).map(Time::Unix),
            file_is_cut: view.bytes.len() < length,
        };
        self.dissector.read(interface.link, &packet, out);
        if kind == EPB_MAGIC
            && let Some(options) = body.get(captured.min(body.len()).next_multiple_of(4)..)
            && let Some(drops) = self.count_in(options, &[DROPS_SINCE_LAST_PACKET])
        {
            self.note_drops(fields.interface, |told| told.by_packets = told.by_packets.saturating_add(drops), out);
        }
        Ok(())
    }

    /// The sum of the 64-bit options that have one of these codes.
    fn count_in(&self, mut options: &[u8], codes: &[u16]) -> Option<u64> {
        let field = |bytes: &[u8], at| self.order.octets(bytes, at).map(u16::from_be_bytes);
        let mut sum: Option<u64> = None;
        while let Some((code @ 1.., length)) = field(options, 0).zip(field(options, 2)) {
            // All ones says that the writer does not know.
            if let Some(count) = self.order.octets(options, 4).map(u64::from_be_bytes)
                && count != u64::MAX
                && codes.contains(&code)
            {
                sum = Some(sum.unwrap_or(0).saturating_add(count));
            }
            options = options.get(4 + usize::from(length).next_multiple_of(4)..).unwrap_or_default();
        }
        sum
    }

    fn note_drops(&mut self, interface: usize, change: impl FnOnce(&mut Drops), out: &mut Batch) {
        if let Some(Some(Interface { drops, .. })) = self.interfaces.get_mut(interface) {
            let before = drops.by_packets.max(drops.by_statistics);
            change(drops);
            let more = drops.by_packets.max(drops.by_statistics) - before;
            out.counters.capture_drops = Some(out.counters.capture_drops.unwrap_or(0).saturating_add(more));
        }
    }
}

impl Framing for Pcapng {
    fn read(&mut self, view: View<'_>, out: &mut Batch) -> Step {
        let Some((order, kind, length)) = self.header(view.bytes) else {
            return Step::Needs("pcapng block header", SHORTEST_BLOCK);
        };
        if kind == SHB_MAGIC {
            self.order = order;
            self.interfaces.clear();
            out.counters.is_capture = true;
        }
        if length > PACKET_OCTETS {
            return Step::Lost(Cause::PacketTooLong(length));
        }
        if view.bytes.len() < length {
            return Step::Needs(PART, length);
        }
        let is_sound = is_sound(view.bytes, order, length);
        // Even a damaged description takes its number, or later ones would be mistaken for it.
        if kind == IDB_MAGIC && self.interfaces.len() < INTERFACES {
            self.interfaces.push(Interface::parse(&view.bytes[..length], order));
        } else if kind == IDB_MAGIC {
            out.fault(view.place(), Cause::TooManyInterfaces);
        }
        if !is_sound {
            return Step::Lost(Cause::WrongLength { part: PART, length });
        }
        if kind == ISB_MAGIC
            && let Some((interface, options)) = order.length(view.bytes, 8).zip(view.bytes.get(20..length - 4))
            && let Some(drops) = self.count_in(options, &DROPS_SO_FAR)
        {
            self.note_drops(interface, |told| told.by_statistics = told.by_statistics.max(drops), out);
        }
        if is_packet(kind)
            && let Err(cause) = self.dissect(view, kind, length, out)
        {
            out.counters.packets += 1;
            out.skip(view.place(), cause, length as u64);
        }
        Step::Took(length)
    }

    fn restart(&self, view: View<'_>, _maybe_cut: bool) -> Option<usize> {
        (0..view.bytes.len()).find(|&start| {
            let rest = &view.bytes[start..];
            self.header(rest).is_some_and(|(order, kind, length)| {
                (is_packet(kind) || kind == SHB_MAGIC || kind == IDB_MAGIC) && is_sound(rest, order, length)
            })
        })
    }

    fn salvage(&mut self, view: View<'_>, out: &mut Batch) {
        if let Some((_, kind, length)) = self.header(view.bytes)
            && is_packet(kind)
        {
            // The cut is the fault to report here.
            let _ = self.dissect(view, kind, length, out);
        }
    }

    fn finish(&mut self, out: &mut Batch) {
        self.dissector.finish(out);
    }
}

fn is_packet(kind: u32) -> bool {
    matches!(kind, EPB_MAGIC | SPB_MAGIC | OBSOLETE_PACKET)
}

/// Whether the block that opens `bytes` ends with its length again.
fn is_sound(bytes: &[u8], order: Order, length: usize) -> bool {
    length >= SHORTEST_BLOCK && order.length(bytes, length - 4) == Some(length)
}

/// The byte order of the section, if `bytes` begin with a section header.
fn section_order(bytes: &[u8]) -> Option<Order> {
    [Order::Little, Order::Big]
        .into_iter()
        .find(|order| order.word(bytes, 0) == Some(SHB_MAGIC) && order.word(bytes, 8) == Some(pcap_parser::BOM_MAGIC))
}
