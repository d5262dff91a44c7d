//! Packet captures: from the packets of a pcap or pcapng file, through any tunnels, down to datagrams and streams.

mod fragments;
mod link;
mod pcap;
mod pcapng;
mod tcp;
mod tunnel;

use std::net::{IpAddr, SocketAddr};

use etherparse::{IpNumber, LaxIpSlice, TcpSlice, UdpHeader, UdpHeaderSlice};
use fragments::{Fragment, Reassembler};
use link::Content;
pub use link::guess_link;
pub use pcap::Pcap;
use pcap_parser::Linktype;
pub use pcapng::Pcapng;
use tcp::Streams;

use crate::batch::{Batch, Origin};
use crate::counters::Kind;
use crate::datagram::{Datagram, FlowKey, Sorter};
use crate::{Cause, Endpoints, Options, Place, Time, Within, limits};

/// The byte order of a capture file.
#[derive(Clone, Copy, PartialEq)]
enum Order {
    Little,
    Big,
}

impl Order {
    /// The `N` octets at `at`, most significant first.
    fn octets<const N: usize>(self, bytes: &[u8], at: usize) -> Option<[u8; N]> {
        let mut octets = *bytes.get(at..)?.first_chunk()?;
        if self == Self::Little {
            octets.reverse();
        }
        Some(octets)
    }

    fn word(self, bytes: &[u8], at: usize) -> Option<u32> {
        self.octets(bytes, at).map(u32::from_be_bytes)
    }

    fn length(self, bytes: &[u8], at: usize) -> Option<usize> {
        self.word(bytes, at).map(|word| word as usize)
    }
}

/// A captured packet, or the datagram that some fragments have become.
#[derive(Clone, Copy)]
pub struct Packet<'a> {
    pub data: &'a [u8],
    /// That of the first octet of `data`.
    pub place: Place,
    pub time: Option<Time>,
    /// Whether the file ends within it.
    pub file_is_cut: bool,
}

impl Packet<'_> {
    /// The place of the next packet of a capture, whose data is at `offset`.
    fn next_place(offset: u64, out: &Batch) -> Place {
        Place { offset, within: Within::Packet(out.counters.packets + 1) }
    }

    /// The origin of `part`, which is a slice of this packet.
    fn origin(&self, part: &[u8], endpoints: Option<Endpoints>) -> Origin {
        let start = part.as_ptr().addr() - self.data.as_ptr().addr();
        Origin { place: self.place.advanced(start), time: self.time, endpoints }
    }
}

/// Takes packets apart.
pub struct Dissector {
    reassembler: Reassembler,
    ports: Vec<u16>,
    sorter: Sorter,
    streams: Streams,
    /// The unsupported link type that was last reported.
    reported_link: Option<Linktype>,
}

impl Dissector {
    pub fn new(options: &Options) -> Self {
        Self {
            reassembler: Reassembler::default(),
            ports: options.ports.clone(),
            sorter: Sorter::new(options, !options.ports.is_empty()),
            streams: Streams::new(options),
            reported_link: None,
        }
    }

    pub fn read(&mut self, link: Linktype, packet: &Packet<'_>, out: &mut Batch) {
        out.counters.packets += 1;
        let Some(content) = link::content(link, packet.data) else {
            if self.reported_link.replace(link) != Some(link) {
                out.fault(packet.place, Cause::LinkType(link.0));
            }
            return out.counters.skip(Kind::Other);
        };
        self.descend(content, packet, 0, out);
    }

    pub fn finish(&mut self, out: &mut Batch) {
        self.reassembler.drop_all(&mut out.counters);
        self.streams.finish(out);
    }

    /// Reads what lies inside `depth` tunnels.
    fn descend(&mut self, content: Content<'_>, packet: &Packet<'_>, depth: usize, out: &mut Batch) {
        match content {
            _ if depth > limits::TUNNELS => out.counters.skip(Kind::TooDeep),
            Content::Ip(bytes) => self.read_ip(bytes, packet, depth, out),
            Content::Labels(bytes) => self.descend(tunnel::mpls(bytes), packet, depth + 1, out),
            Content::Llc { .. } if !self.ports.is_empty() => out.counters.filtered_packets += 1,
            Content::Llc { flow, payload, length } => {
                let (origin, file_is_cut) = (packet.origin(payload, None), packet.file_is_cut);
                self.sorter.read(&Datagram { payload, length, file_is_cut, flow, origin }, out);
            }
            Content::Other(kind) => out.counters.skip(kind),
        }
    }

    fn read_ip(&mut self, bytes: &[u8], packet: &Packet<'_>, depth: usize, out: &mut Batch) {
        let Ok((ip, None)) = LaxIpSlice::from_slice(bytes) else {
            return out.counters.skip(Kind::OtherIp);
        };
        let hosts = (ip.source_addr(), ip.destination_addr());
        let (protocol, payload) = (ip.payload_ip_number(), ip.payload());
        match Fragment::of(&ip) {
            Some(fragment) if !payload.incomplete => {
                let time = packet.time.map(Time::elapsed);
                if let Some(whole) = self.reassembler.add(&fragment, time, &mut out.counters) {
                    // Offsets count from the payload of a UDP datagram.
                    let header = if protocol == IpNumber::UDP { UdpHeader::LEN.min(whole.len()) } else { 0 };
                    let place = Place::start_of(Within::Reassembled(out.counters.packets));
                    let packet = Packet { data: &whole[header..], place, time: packet.time, file_is_cut: false };
                    self.read_payload(protocol, hosts, &whole, &packet, depth, out);
                }
            }
            Some(fragment) if fragment.offset.value() > 0 => out.counters.dropped_fragments += 1,
            // A first fragment that the snap length cut is all there will be of its datagram.
            _ => self.read_payload(protocol, hosts, payload.payload, packet, depth, out),
        }
    }

    fn read_payload(
        &mut self,
        protocol: IpNumber,
        hosts: (IpAddr, IpAddr),
        bytes: &[u8],
        packet: &Packet<'_>,
        depth: usize,
        out: &mut Batch,
    ) {
        let between = |source, destination| Endpoints {
            source: SocketAddr::new(hosts.0, source),
            destination: SocketAddr::new(hosts.1, destination),
        };
        if protocol == IpNumber::UDP {
            let Ok(header) = UdpHeaderSlice::from_slice(bytes) else { return out.counters.skip(Kind::Snapped) };
            let ends = between(header.source_port(), header.destination_port());
            let body = &bytes[UdpHeader::LEN..];
            let length = usize::from(header.length()).checked_sub(UdpHeader::LEN).unwrap_or(body.len());
            let payload = &body[..length.min(body.len())];
            if let Some(inner) = tunnel::in_udp(ends.destination.port(), payload) {
                self.descend(inner, packet, depth + 1, out);
            } else if self.is_wanted(ends, out) {
                let (flow, origin) = (FlowKey::udp(&ends), packet.origin(payload, Some(ends)));
                self.sorter.read(&Datagram { payload, length, file_is_cut: packet.file_is_cut, flow, origin }, out);
            }
        } else if protocol == IpNumber::TCP {
            let Ok(segment) = TcpSlice::from_slice(bytes) else { return out.counters.skip(Kind::Tcp) };
            let ends = between(segment.source_port(), segment.destination_port());
            if self.is_wanted(ends, out) {
                self.streams.read(ends, &segment, packet.origin(segment.payload(), Some(ends)), out);
            }
        } else {
            match tunnel::in_ip(protocol, bytes) {
                Content::Other(kind) => out.counters.skip(kind),
                inner => self.descend(inner, packet, depth + 1, out),
            }
        }
    }

    /// Applies the port filter, and counts what it leaves out.
    fn is_wanted(&self, ends: Endpoints, out: &mut Batch) -> bool {
        let is_an_end = |&port: &u16| port == ends.source.port() || port == ends.destination.port();
        let is_wanted = self.ports.is_empty() || self.ports.iter().any(is_an_end);
        out.counters.filtered_packets += u64::from(!is_wanted);
        is_wanted
    }
}
