//! The parts of a pcap or pcapng file: little-endian, in nanoseconds, on Ethernet.

use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::time::Duration;

use etherparse::{PacketBuilder, PacketBuilderStep, UdpHeader};
use pcap_parser::{BOM_MAGIC, EPB_MAGIC, IDB_MAGIC, SHB_MAGIC, SPB_MAGIC};

use super::invalid;
use crate::{Endpoints, Format};

/// Where a packet with no addresses comes from and goes to. Wireshark looks for ASTERIX on this port.
const NOWHERE: SocketAddr = SocketAddr::new(IpAddr::V4(Ipv4Addr::UNSPECIFIED), 8600);

const ETHERNET: u32 = 1;
const SNAP_LENGTH: u32 = 262_144;
const HOPS: u8 = 64;

fn add_words(words: &[u32], out: &mut Vec<u8>) {
    out.extend(words.iter().flat_map(|word| word.to_le_bytes()));
}

fn add_block(kind: u32, fields: &[u32], data: &[u8], out: &mut Vec<u8>) {
    let padded = data.len().next_multiple_of(4);
    let length = (12 + 4 * fields.len() + padded) as u32;
    add_words(&[kind, length], out);
    add_words(fields, out);
    out.extend(data);
    out.extend(&[0; 3][..padded - data.len()]);
    add_words(&[length], out);
}

pub fn header(format: Format) -> Vec<u8> {
    let mut out = Vec::new();
    if format == Format::Pcap {
        // The magic number of nanoseconds, and version 2.4.
        add_words(&[0xA1B2_3C4D, 0x0004_0002, 0, 0, SNAP_LENGTH, ETHERNET], &mut out);
    } else {
        // Version 1.0, and a section of unknown length.
        add_block(SHB_MAGIC, &[BOM_MAGIC, 1, u32::MAX, u32::MAX], &[], &mut out);
        // Option 9, of one octet, says that times have nine decimals.
        add_block(IDB_MAGIC, &[ETHERNET, SNAP_LENGTH, 0x0001_0009, 9, 0], &[], &mut out);
    }
    out
}

/// The most that a datagram between these addresses holds.
pub fn room(endpoints: Option<Endpoints>) -> usize {
    if endpoints.is_none_or(|ends| ends.source.is_ipv4() && ends.destination.is_ipv4()) { 65_507 } else { 65_527 }
}

pub fn add_packet(
    format: Format,
    payload: &[u8],
    time: Option<Duration>,
    endpoints: Option<Endpoints>,
    out: &mut Vec<u8>,
) -> io::Result<()> {
    let headers = headers(endpoints.unwrap_or(Endpoints { source: NOWHERE, destination: NOWHERE }));
    let mut frame = Vec::with_capacity(headers.size(payload.len()));
    headers.write(&mut frame, payload).map_err(|error| invalid(error.to_string()))?;
    let length = frame.len() as u32;
    let too_late = |_| invalid(format!("the time stamp is too late for {format}"));
    if format == Format::Pcap {
        let time = time.unwrap_or_default();
        add_words(&[time.as_secs().try_into().map_err(too_late)?, time.subsec_nanos(), length, length], out);
        out.extend(frame);
    } else if let Some(time) = time {
        let nanos = u64::try_from(time.as_nanos()).map_err(too_late)?;
        add_block(EPB_MAGIC, &[0, (nanos >> 32) as u32, nanos as u32, length, length], &frame, out);
    } else {
        add_block(SPB_MAGIC, &[length], &frame, out);
    }
    Ok(())
}

fn headers(Endpoints { source, destination }: Endpoints) -> PacketBuilderStep<UdpHeader> {
    let link = PacketBuilder::ethernet2(hardware_address(source.ip()), hardware_address(destination.ip()));
    let network = match (source.ip(), destination.ip()) {
        (IpAddr::V4(from), IpAddr::V4(to)) => link.ipv4(from.octets(), to.octets(), HOPS),
        (from, to) => link.ipv6(as_v6(from).octets(), as_v6(to).octets(), HOPS),
    };
    network.udp(source.port(), destination.port())
}

fn as_v6(address: IpAddr) -> Ipv6Addr {
    match address {
        IpAddr::V4(address) => address.to_ipv6_mapped(),
        IpAddr::V6(address) => address,
    }
}

/// The one that a group has, or else one of those that no maker assigns.
fn hardware_address(address: IpAddr) -> [u8; 6] {
    let [.., a, b, c, d] = as_v6(address).octets();
    match address {
        IpAddr::V4(address) if address.is_multicast() => [0x01, 0x00, 0x5E, b & 0x7F, c, d],
        IpAddr::V4(Ipv4Addr::BROADCAST) => [0xFF; 6],
        IpAddr::V6(address) if address.is_multicast() => [0x33, 0x33, a, b, c, d],
        _ => [0x02, 0x00, a, b, c, d],
    }
}
