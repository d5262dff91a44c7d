//! Link layers: finds the IP packet or the LLC payload in a captured frame.

use etherparse::EtherType;
use pcap_parser::Linktype;

use crate::blocks::be16;
use crate::datagram::FlowKey;

/// The numbers that some systems write for raw IP in place of [`Linktype::RAW`].
const NATIVE_RAW: [Linktype; 2] = [Linktype(12), Linktype(14)];

/// Up to this value, an Ethernet type field is an 802.3 length.
const LONGEST_802_3: u16 = 1500;

/// The protocol of an LLC frame in a Linux cooked header.
const COOKED_LLC: u16 = 4;

/// An LLC header that announces an organisation code and an Ethernet type.
const SNAP: [u8; 3] = [0xAA, 0xAA, 0x03];

pub enum Content<'a> {
    Ip(&'a [u8]),
    Llc {
        flow: FlowKey,
        payload: &'a [u8],
        /// The payload's length as sent.
        length: usize,
    },
    Other,
    UnknownLink,
}

pub fn content(link: Linktype, frame: &[u8]) -> Content<'_> {
    match link {
        Linktype::ETHERNET => typed(frame, 12, 14),
        Linktype::LINUX_SLL => cooked(frame, 14, 16),
        Linktype::LINUX_SLL2 => cooked(frame, 0, 20),
        // The address family differs between systems, and the IP header tells as much.
        Linktype::NULL | Linktype::LOOP => frame.get(4..).map(Content::Ip),
        Linktype::RAW | Linktype::IPV4 | Linktype::IPV6 => Some(Content::Ip(frame)),
        _ if NATIVE_RAW.contains(&link) => Some(Content::Ip(frame)),
        _ => Some(Content::UnknownLink),
    }
    .unwrap_or(Content::Other)
}

fn cooked(frame: &[u8], type_at: usize, header: usize) -> Option<Content<'_>> {
    match be16(frame, type_at)? {
        COOKED_LLC => llc(frame.get(header..)?, frame.len() - header),
        ..=LONGEST_802_3 => None,
        _ => typed(frame, type_at, header),
    }
}

/// Reads a frame whose header has an Ethernet type at `type_at`, passing over any VLAN tags.
fn typed(frame: &[u8], type_at: usize, header: usize) -> Option<Content<'_>> {
    let mut ether_type = EtherType(be16(frame, type_at)?);
    let mut rest = frame.get(header..)?;
    loop {
        match ether_type {
            EtherType::IPV4 | EtherType::IPV6 => return Some(Content::Ip(rest)),
            EtherType::VLAN_TAGGED_FRAME | EtherType::PROVIDER_BRIDGING | EtherType::VLAN_DOUBLE_TAGGED_FRAME => {
                ether_type = EtherType(be16(rest, 2)?);
                rest = &rest[4..];
            }
            EtherType(length @ ..=LONGEST_802_3) => return llc(rest, length.into()),
            _ => return None,
        }
    }
}

/// Reads an LLC frame of `length` octets; any more in `bytes` are padding.
fn llc(bytes: &[u8], length: usize) -> Option<Content<'_>> {
    let frame = &bytes[..length.min(bytes.len())];
    let &[destination, source, control] = frame.first_chunk()?;
    let header: usize = if frame.starts_with(&SNAP) {
        if matches!(EtherType(be16(frame, 6)?), EtherType::IPV4 | EtherType::IPV6) {
            return Some(Content::Ip(&frame[8..]));
        }
        8
    } else if control & 0b11 == 0b11 {
        3
    } else {
        // Numbered frames have a second control octet.
        4
    };
    Some(Content::Llc {
        flow: FlowKey::Llc(destination, source),
        payload: frame.get(header..)?,
        length: length - header,
    })
}
