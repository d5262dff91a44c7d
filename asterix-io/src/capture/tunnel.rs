//! Tunnels and mirror ports: finds the packet inside a packet.

use etherparse::IpNumber;

use super::link::{Content, OTHER, ethernet, typed};
use crate::blocks::{self, be16};
use crate::counters::Kind;

const BRIDGED_ETHERNET: u16 = 0x6558;
const ERSPAN_1_OR_2: u16 = 0x88BE;
const ERSPAN_3: u16 = 0x22EB;

/// The assigned port, and the one that Linux took before that.
const VXLAN_PORTS: [u16; 2] = [4789, 8472];
const GRE_PORT: u16 = 4754;
const GENEVE_PORT: u16 = 6081;
const MPLS_PORT: u16 = 6635;

/// What an IP packet holds, other than UDP and TCP.
pub fn in_ip(protocol: IpNumber, bytes: &[u8]) -> Content<'_> {
    match protocol {
        IpNumber::IPV4 | IpNumber::IPV6 => Content::Ip(bytes),
        IpNumber::GRE => gre(bytes).unwrap_or(Content::Other(Kind::OtherIp)),
        IpNumber::MPLS_IN_IP => Content::Labels(bytes),
        IpNumber::ICMP | IpNumber::IPV6_ICMP => Content::Other(Kind::Icmp),
        IpNumber::IGMP => Content::Other(Kind::Igmp),
        IpNumber::ENCAPSULATING_SECURITY_PAYLOAD => Content::Other(Kind::Encrypted),
        _ => Content::Other(Kind::OtherIp),
    }
}

/// What a datagram to `port` holds, if it is a tunnel's. A feed may use such a port too.
pub fn in_udp(port: u16, payload: &[u8]) -> Option<Content<'_>> {
    let inner = match port {
        _ if VXLAN_PORTS.contains(&port) => ethernet(payload.get(8..)?),
        GRE_PORT => gre(payload),
        GENEVE_PORT => carried(be16(payload, 2)?, payload.get(8 + 4 * usize::from(payload[0] & 0x3F)..)?),
        MPLS_PORT => Some(mpls(payload)),
        _ => None,
    };
    inner.filter(|inner| !matches!(inner, Content::Other(Kind::Other)) && !blocks::fill(payload))
}

fn gre(bytes: &[u8]) -> Option<Content<'_>> {
    const CHECKSUM: u8 = 0x80;
    const KEY: u8 = 0x20;
    const SEQUENCE: u8 = 0x10;
    let flags = *bytes.first()?;
    let body = bytes.get(4 + 4 * (flags & (CHECKSUM | KEY | SEQUENCE)).count_ones() as usize..)?;
    match be16(bytes, 2)? {
        // Type I has no sequence number, and no header of its own.
        ERSPAN_1_OR_2 => ethernet(body.get(if flags & SEQUENCE == 0 { 0 } else { 8 }..)?),
        ERSPAN_3 => {
            let &[.., kind, last] = body.first_chunk::<12>()?;
            let frame = body.get(if last & 1 == 0 { 12 } else { 20 }..)?;
            if kind >> 2 & 0x1F == 2 { Some(Content::Ip(frame)) } else { ethernet(frame) }
        }
        ether_type => carried(ether_type, body),
    }
}

fn carried(ether_type: u16, body: &[u8]) -> Option<Content<'_>> {
    if ether_type == BRIDGED_ETHERNET { ethernet(body) } else { typed(ether_type, body) }
}

/// What lies under a label stack. Nothing says so, but an IP packet, a frame and a control word each begin their way.
pub fn mpls(bytes: &[u8]) -> Content<'_> {
    let Some(last) = bytes.chunks_exact(4).position(|label| label[2] & 1 == 1) else { return OTHER };
    let body = &bytes[4 * (last + 1)..];
    match (ethernet(body), body.first().map(|first| first >> 4)) {
        (Some(inner @ Content::Ip([0x45 | 0x60..=0x6F, ..])), _) => Some(inner),
        (_, Some(4 | 6)) => Some(Content::Ip(body)),
        (_, Some(0)) => body.get(4..).and_then(ethernet),
        (inner, _) => inner,
    }
    .unwrap_or(OTHER)
}
