//! Sorts datagrams into ASTERIX and other traffic, and splits the former into blocks.

mod evidence;
mod flow;
pub mod oradis;

use evidence::Evidence;
pub use flow::FlowKey;
use flow::{Flow, Flows};

use super::batch::{Batch, Origin};
use super::counters::Kind;
use super::framing::Layout;
use super::{Categories, Cause, Format, Known, Options, blocks};

/// DNS, DHCP, NTP, NetBIOS, SNMP, PTP, QUIC, syslog, SSDP, mDNS and LLMNR. On these ports
/// only the best evidence counts.
const SERVICE_PORTS: [u16; 15] = [53, 67, 68, 123, 137, 138, 161, 162, 319, 320, 443, 514, 1900, 5353, 5355];

/// The payload of a UDP datagram or an LLC frame.
pub struct Datagram<'a> {
    /// As much of it as was captured.
    pub payload: &'a [u8],
    /// Its length as sent.
    pub length: usize,
    /// Whether the file ends within it, which is reported elsewhere.
    pub file_is_cut: bool,
    pub flow: FlowKey,
    pub origin: Origin,
}

pub struct Sorter {
    known: Known,
    /// Whether datagrams hold ORADIS frames, if the user has said.
    forced_oradis: Option<bool>,
    /// Whether the user picked the port, and so expects ASTERIX on it.
    expected: bool,
    flows: Flows,
}

impl Sorter {
    pub fn new(options: &Options, expected: bool) -> Self {
        let forced_oradis = match options.format {
            Some(Format::Oradis) => Some(true),
            Some(Format::Raw) => Some(false),
            _ => None,
        };
        Self { known: options.known.clone(), forced_oradis, expected, flows: Flows::default() }
    }

    pub fn read(&mut self, datagram: &Datagram<'_>, out: &mut Batch) {
        let kind = if matches!(datagram.flow, FlowKey::Udp(..)) { Kind::Udp } else { Kind::Llc };
        if datagram.length == 0 {
            return out.counters.skip(kind);
        }
        if datagram.payload.len() < blocks::HEADER.min(datagram.length)
            && !self.flows.get(datagram.flow).carries_asterix
        {
            return out.counters.skip(Kind::Snapped);
        }
        let (evidence, is_oradis) = self.weigh(datagram);
        let on_service_port = !self.expected
            && datagram.origin.endpoints.is_some_and(|ends| {
                SERVICE_PORTS.contains(&ends.source.port()) || SERVICE_PORTS.contains(&ends.destination.port())
            });
        let flow = self.flows.get(datagram.flow);
        if evidence >= Evidence::Partial && !flow.carries_asterix && !on_service_port {
            flow.likely += 1;
            if !flow.is_foreign() {
                settle(flow, kind, out);
            }
        }
        let accepted = match evidence {
            _ if flow.carries_asterix => true,
            Evidence::Full => true,
            Evidence::Shape => !on_service_port && !flow.is_foreign(),
            Evidence::Partial | Evidence::None => {
                self.expected && !flow.is_foreign() && self.known.expects(datagram.payload)
            }
        };
        if !accepted {
            flow.strange += 1;
            flow.first_strange.get_or_insert(datagram.origin.place);
            let this_flow = datagram.origin.endpoints.map(|ends| (flow.strange, ends.destination));
            out.counters.busiest = out.counters.busiest.max(this_flow);
            return out.counters.skip(kind);
        }
        // Weak evidence does not overturn what the flow has been so far.
        if evidence == Evidence::Full || flow.seen == Categories::default() {
            flow.is_oradis = is_oradis;
        }
        split(datagram, flow, &self.known, out);
    }

    /// The best evidence for `datagram`, and whether that is for ORADIS frames.
    fn weigh(&self, datagram: &Datagram<'_>) -> (Evidence, bool) {
        let plain = evidence::of_blocks(datagram, &self.known);
        if self.forced_oradis == Some(false) || (self.forced_oradis.is_none() && plain == Evidence::Full) {
            return (plain, false);
        }
        let framed = evidence::of_oradis(datagram, &self.known);
        if self.forced_oradis == Some(true) || framed > plain { (framed, true) } else { (plain, false) }
    }
}

/// Marks a flow as ASTERIX. What it carried before was damage, then, and not other traffic.
fn settle(flow: &mut Flow, kind: Kind, out: &mut Batch) {
    flow.carries_asterix = true;
    if let Some(place) = flow.first_strange {
        out.counters.unskip(kind, flow.strange);
        out.fault(place, Cause::EarlierDatagrams(flow.strange));
    }
}

fn split(datagram: &Datagram<'_>, flow: &mut Flow, known: &Known, out: &mut Batch) {
    let Datagram { payload, length, ref origin, .. } = *datagram;
    let snapped = payload.len() < length;
    out.begin_frame();
    let end = if flow.is_oradis {
        emit_frames(payload, snapped, flow, origin, out)
    } else {
        emit_blocks(payload, flow, known, origin, out)
    };
    let rest = &payload[end..];
    let after = origin.advanced(end);
    if snapped {
        if !datagram.file_is_cut {
            out.fault(after.place, Cause::Snapped { length, present: payload.len() });
        }
    } else if end > 0 && flow.accept_trailer(rest, known) {
        out.counters.trailers += 1;
    } else if flow.is_oradis
        && let Some(length) = Layout::Oradis.frame_length(rest)
    {
        out.skip(after.place, Cause::WrongLength { part: "frame", length }, rest.len() as u64);
    } else if !rest.is_empty() {
        blocks::report(rest, &after, out);
    }
}

fn emit_blocks(payload: &[u8], flow: &mut Flow, known: &Known, origin: &Origin, out: &mut Batch) -> usize {
    let mut at: usize = 0;
    for block in blocks::whole(payload) {
        // A trailer can have the shape of a block by chance.
        if at > 0 && payload.len() - at == flow.trailer && !known.names(block) && !flow.seen.opens(block) {
            break;
        }
        if block[0] != 0 {
            flow.seen.insert(block[0]);
        }
        out.block(block, origin.advanced(at));
        at += block.len();
    }
    at
}

fn emit_frames(payload: &[u8], snapped: bool, flow: &mut Flow, origin: &Origin, out: &mut Batch) -> usize {
    let header = Layout::Oradis.header();
    if let Some(&category) = payload.get(header) {
        flow.seen.insert(category);
    }
    let end = oradis::emit(payload, origin, out);
    if snapped && let Some(length) = Layout::Oradis.frame_length(&payload[end..]) {
        let captured = Layout::Oradis.payload(&payload[end..], length);
        blocks::emit_whole(captured, &origin.advanced(end + header), out);
    }
    end
}
