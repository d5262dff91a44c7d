//! Link layers: finds the IP packet or the LLC payload in a captured frame.

use etherparse::{EtherType, IpSlice};
use pcap_parser::Linktype;

use crate::blocks::be16;
use crate::counters::Kind;
use crate::datagram::FlowKey;

/// The numbers that some systems write for raw IP in place of [`Linktype::RAW`].
const NATIVE_RAW: [Linktype; 2] = [Linktype(12), Linktype(14)];

/// Up to this value, an Ethernet type field is an 802.3 length.
const LONGEST_802_3: u16 = 1500;

/// The protocol of an LLC frame in a Linux cooked header.
const COOKED_LLC: u16 = 4;

const MPLS: u16 = 0x8847;
const MPLS_MULTICAST: u16 = 0x8848;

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
    /// An MPLS label stack.
    Labels(&'a [u8]),
    Other(Kind),
}

pub const OTHER: Content<'_> = Content::Other(Kind::Other);

/// What a frame holds, or `None` if the link type is not supported.
pub fn content(link: Linktype, frame: &[u8]) -> Option<Content<'_>> {
    let content = match link {
        Linktype::ETHERNET => ethernet(frame),
        Linktype::LINUX_SLL => cooked(frame, 14, 16),
        Linktype::LINUX_SLL2 => cooked(frame, 0, 20),
        // The address family differs between systems, and the IP header tells as much.
        Linktype::NULL | Linktype::LOOP => frame.get(4..).map(Content::Ip),
        Linktype::RAW | Linktype::IPV4 | Linktype::IPV6 => Some(Content::Ip(frame)),
        _ if NATIVE_RAW.contains(&link) => Some(Content::Ip(frame)),
        _ => return None,
    };
    Some(content.unwrap_or(OTHER))
}

/// The link type of octets that were copied out of a capture, if they are a frame around a whole IP packet.
pub fn guess_link(frame: &[u8]) -> Option<Linktype> {
    // What Ethernet's padding and check sequence can add.
    const SURPLUS: usize = 24;
    [Linktype::ETHERNET, Linktype::RAW, Linktype::LINUX_SLL, Linktype::LINUX_SLL2, Linktype::NULL].into_iter().find(
        |&link| {
            let Some(Content::Ip(bytes)) = content(link, frame) else { return false };
            let length = match bytes.first().map(|first| first >> 4) {
                Some(4) => be16(bytes, 2).map(usize::from),
                Some(6) => be16(bytes, 4).map(|length| usize::from(length) + 40),
                _ => None,
            };
            length.is_some_and(|length| (length..=length + SURPLUS).contains(&bytes.len()))
                && IpSlice::from_slice(bytes).is_ok()
        },
    )
}

pub fn ethernet(frame: &[u8]) -> Option<Content<'_>> {
    typed(be16(frame, 12)?, frame.get(14..)?)
}

fn cooked(frame: &[u8], type_at: usize, header: usize) -> Option<Content<'_>> {
    match be16(frame, type_at)? {
        COOKED_LLC => llc(frame.get(header..)?, frame.len() - header),
        ..=LONGEST_802_3 => None,
        ether_type => typed(ether_type, frame.get(header..)?),
    }
}

/// Reads what follows an Ethernet type, passing over any VLAN tags.
pub fn typed(ether_type: u16, mut rest: &[u8]) -> Option<Content<'_>> {
    let mut ether_type = EtherType(ether_type);
    loop {
        match ether_type {
            EtherType::IPV4 | EtherType::IPV6 => return Some(Content::Ip(rest)),
            EtherType::VLAN_TAGGED_FRAME | EtherType::PROVIDER_BRIDGING | EtherType::VLAN_DOUBLE_TAGGED_FRAME => {
                ether_type = EtherType(be16(rest, 2)?);
                rest = &rest[4..];
            }
            EtherType(MPLS | MPLS_MULTICAST) => return Some(Content::Labels(rest)),
            EtherType::ARP => return Some(Content::Other(Kind::Arp)),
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
