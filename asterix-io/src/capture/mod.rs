//! Packet captures: from the packets of a pcap or pcapng file down to datagrams.

mod fragments;
mod link;
mod pcap;
mod pcapng;

use std::net::{IpAddr, SocketAddr};
use std::time::Duration;

use etherparse::{IpNumber, Ipv6ExtensionSlice, LaxIpSlice, UdpHeader, UdpHeaderSlice};
use fragments::{Fragment, Reassembler};
use link::Content;
pub use pcap::Pcap;
use pcap_parser::Linktype;
pub use pcapng::Pcapng;

use super::batch::{Batch, Origin};
use super::datagram::{Datagram, FlowKey, Sorter};
use super::{Cause, Endpoints, Options, Place, Time, Within};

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

/// A captured packet.
struct Packet<'a> {
    link: Linktype,
    data: &'a [u8],
    /// The file offset of `data`.
    offset: u64,
    time: Option<Duration>,
    /// Whether the file ends within it.
    file_is_cut: bool,
}

impl Packet<'_> {
    /// The origin of `part`, which is a slice of this packet, the latest that was counted.
    fn origin(&self, part: &[u8], out: &Batch) -> Origin {
        let start = part.as_ptr().addr() - self.data.as_ptr().addr();
        let place = Place { offset: self.offset, within: Within::Packet(out.counters.packets) };
        Origin::new(place.advanced(start), self.time.map(Time::Unix))
    }
}

/// Takes packets apart.
struct Dissector {
    reassembler: Reassembler,
    transport: Transport,
    /// The unsupported link type that was last reported.
    reported_link: Option<Linktype>,
}

impl Dissector {
    fn new(options: &Options) -> Self {
        let sorter = Sorter::new(options, !options.ports.is_empty());
        Self {
            reassembler: Reassembler::default(),
            transport: Transport { ports: options.ports.clone(), sorter },
            reported_link: None,
        }
    }

    fn read(&mut self, packet: &Packet<'_>, out: &mut Batch) {
        out.counters.packets += 1;
        match link::content(packet.link, packet.data) {
            Content::Ip(bytes) => self.read_ip(packet, bytes, out),
            Content::Llc { .. } if !self.transport.ports.is_empty() => out.counters.filtered_packets += 1,
            Content::Llc { flow, payload, length } => {
                let origin = packet.origin(payload, out);
                let file_is_cut = packet.file_is_cut;
                self.transport.sorter.read(&Datagram { payload, length, file_is_cut, flow, origin }, out);
            }
            Content::Other => out.counters.other_packets += 1,
            Content::UnknownLink => {
                out.counters.other_packets += 1;
                if self.reported_link.replace(packet.link) != Some(packet.link) {
                    out.fault(packet.origin(packet.data, out).place, Cause::LinkType(packet.link.0));
                }
            }
        }
    }

    fn read_ip(&mut self, packet: &Packet<'_>, bytes: &[u8], out: &mut Batch) {
        let ip = match LaxIpSlice::from_slice(bytes) {
            Ok((ip, None)) if ip.payload_ip_number() == IpNumber::UDP => ip,
            _ => return out.counters.other_packets += 1,
        };
        let hosts = (ip.source_addr(), ip.destination_addr());
        let payload = ip.payload();
        let mut origin = packet.origin(payload.payload, out);
        match fragment_of(&ip) {
            Some(fragment) if !payload.incomplete => {
                if let Some(whole) = self.reassembler.add(&fragment, packet.time, &mut out.counters) {
                    origin.place = Place::start_of(Within::Reassembled(out.counters.packets));
                    self.transport.read_udp(hosts, whole, origin, false, out);
                }
            }
            Some(fragment) if fragment.offset.value() > 0 => out.counters.dropped_fragments += 1,
            // A first fragment that the snap length cut is all there will be of its datagram.
            _ => {
                origin.place = origin.place.advanced(UdpHeader::LEN);
                self.transport.read_udp(hosts, payload.payload, origin, packet.file_is_cut, out);
            }
        }
    }

    fn finish(&mut self, out: &mut Batch) {
        self.reassembler.drop_all(&mut out.counters);
    }
}

fn fragment_of<'a>(ip: &LaxIpSlice<'a>) -> Option<Fragment<'a>> {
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
    Some(Fragment {
        key: (identification, ip.source_addr(), ip.destination_addr()),
        offset,
        more,
        data: ip.payload().payload,
    })
}

/// Applies the port filter and passes UDP payloads on.
struct Transport {
    ports: Vec<u16>,
    sorter: Sorter,
}

impl Transport {
    /// Reads `bytes`, which begin with a UDP header. `origin` is that of the payload.
    fn read_udp(
        &mut self,
        hosts: (IpAddr, IpAddr),
        bytes: &[u8],
        mut origin: Origin,
        file_is_cut: bool,
        out: &mut Batch,
    ) {
        let Ok(header) = UdpHeaderSlice::from_slice(bytes) else {
            return out.counters.other_packets += 1;
        };
        let source = SocketAddr::new(hosts.0, header.source_port());
        let destination = SocketAddr::new(hosts.1, header.destination_port());
        let is_wanted = |&port: &u16| port == source.port() || port == destination.port();
        if !self.ports.is_empty() && !self.ports.iter().any(is_wanted) {
            return out.counters.filtered_packets += 1;
        }
        let body = &bytes[UdpHeader::LEN..];
        let length = usize::from(header.length()).checked_sub(UdpHeader::LEN).unwrap_or(body.len());
        let payload = &body[..length.min(body.len())];
        origin.endpoints = Some(Endpoints { source, destination });
        let flow = FlowKey::Udp(hosts.0, destination);
        self.sorter.read(&Datagram { payload, length, file_is_cut, flow, origin }, out);
    }
}
