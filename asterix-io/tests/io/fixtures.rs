//! Made-up blocks, and writers for each format.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;

pub const EPOCH: u32 = 1_700_000_000;
pub const PORT: u16 = 8600;

pub fn be16(value: usize) -> [u8; 2] {
    u16::try_from(value).unwrap().to_be_bytes()
}

pub fn noise(seed: u64, length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    fastrand::Rng::with_seed(seed).fill(&mut bytes);
    bytes
}

/// A block of `length` octets in all.
pub fn block(category: u8, length: usize) -> Vec<u8> {
    [&[category][..], &be16(length), &noise(length as u64, length - 3)].concat()
}

pub fn blocks(count: usize) -> Vec<Vec<u8>> {
    (0..count).map(|i| block([48, 34, 62][i % 3], 20 + i * 7 % 90)).collect()
}

/// Different blocks that are as alike as a real feed's: two categories, one source, and bodies rich in small numbers.
pub fn feed(count: usize) -> Vec<Vec<u8>> {
    let mut rng = fastrand::Rng::with_seed(7);
    let block = |index: usize| {
        let (category, fspec, length) =
            if rng.u8(..8) == 0 { (34, 0xF0, 11) } else { (48, 0xFD, 12 + 9 * rng.usize(..5)) };
        let body = (10..length).map(|_| [0, rng.u8(..64), rng.u8(..), rng.u8(..)][rng.usize(..4)]);
        [category, 0, length as u8, fspec, 25, 201]
            .into_iter()
            .chain((index as u32).to_be_bytes())
            .chain(body)
            .collect()
    };
    (0..count).map(block).collect()
}

pub fn with_length(block: &[u8], length: usize) -> Vec<u8> {
    [&block[..1], &be16(length), &block[3..]].concat()
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// Day 2, 10:00:00.50.
pub fn final_frame(payload: &[u8]) -> Vec<u8> {
    [&be16(payload.len() + 12)[..], &[0, 1, 2, 0x36, 0xEE, 0xB2], payload, &[0xA5; 4]].concat()
}

pub fn oradis_frame(payload: &[u8]) -> Vec<u8> {
    [&be16(payload.len() + 6)[..], &[2, 0xBB, 0x40, 0x35], payload].concat()
}

/// 66.051 s after the start.
pub fn rff_frame(payload: &[u8]) -> Vec<u8> {
    [&[3, 2, 1, 0][..], &(payload.len() as u16).to_le_bytes(), payload].concat()
}

pub fn rff_header() -> Vec<u8> {
    [&b" 05/01/24 10:00:00 \0 05/01/24 11:00:00 \0"[..], &[0; 88]].concat()
}

/// 10:00:00.50.
pub fn gps_frame(block: &[u8]) -> Vec<u8> {
    [block, &[9, 9, 9, 9, 9, 9, 0x46, 0x50, 0x40, 9]].concat()
}

/// 10:00:00.50.
pub fn gps2_frame(block: &[u8]) -> Vec<u8> {
    [block, &36_000_500_u32.to_le_bytes()].concat()
}

pub fn hex_line(payload: &[u8]) -> Vec<u8> {
    payload.iter().flat_map(|octet| format!("{octet:02X}").into_bytes()).chain(*b"\n").collect()
}

pub fn udp(source: u16, destination: u16, payload: &[u8]) -> Vec<u8> {
    [&source.to_be_bytes()[..], &destination.to_be_bytes(), &be16(payload.len() + 8), &[0, 0], payload].concat()
}

/// From 192.0.2.1 to 192.0.2.2.
pub fn ipv4_fragment(id: usize, offset: usize, more: bool, data: &[u8]) -> Vec<u8> {
    let flags = be16(usize::from(more) << 13 | (offset / 8));
    let rest = [64, 17, 0, 0, 192, 0, 2, 1, 192, 0, 2, 2];
    [&[0x45, 0][..], &be16(data.len() + 20), &be16(id), &flags, &rest, data].concat()
}

pub fn ipv4(udp: &[u8]) -> Vec<u8> {
    ipv4_fragment(0, 0, false, udp)
}

pub fn ipv4_of(protocol: u8, data: &[u8]) -> Vec<u8> {
    let mut packet = ipv4(data);
    packet[9] = protocol;
    packet
}

/// From 2001:db8::1 to 2001:db8::2.
pub fn ipv6(next_header: u8, data: &[u8]) -> Vec<u8> {
    let host = |last| std::net::Ipv6Addr::new(0x2001, 0xDB8, 0, 0, 0, 0, 0, last).octets();
    [&[0x60, 0, 0, 0][..], &be16(data.len()), &[next_header, 64], &host(1), &host(2), data].concat()
}

/// An Ethernet frame, padded to the least length.
pub fn ethernet(ether_type: usize, payload: &[u8]) -> Vec<u8> {
    let mut frame = [&[0x12; 12][..], &be16(ether_type), payload].concat();
    frame.resize(frame.len().max(60), 0);
    frame
}

pub fn packet_between(source: u16, destination: u16, payload: &[u8]) -> Vec<u8> {
    ethernet(0x0800, &ipv4(&udp(source, destination, payload)))
}

pub fn packet(payload: &[u8]) -> Vec<u8> {
    packet_between(4000, PORT, payload)
}

fn little(words: &[u32]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

pub fn pcap_header(link: u32) -> Vec<u8> {
    little(&[0xA1B2_C3D4, 0x0004_0002, 0, 0, 262_144, link])
}

/// A quarter of a second after `seconds`.
pub fn pcap_record(seconds: u32, frame: &[u8], captured: usize) -> Vec<u8> {
    [&little(&[seconds, 250_000, captured as u32, frame.len() as u32]), &frame[..captured]].concat()
}

pub fn pcap(link: u32, frames: &[Vec<u8>]) -> Vec<u8> {
    let records = frames.iter().flat_map(|frame| pcap_record(EPOCH, frame, frame.len()));
    pcap_header(link).into_iter().chain(records).collect()
}

/// A capture of one flow.
pub fn capture(payloads: &[Vec<u8>]) -> Vec<u8> {
    pcap(1, &payloads.iter().map(|payload| packet(payload)).collect::<Vec<_>>())
}

/// Writes pcapng blocks in one byte order.
#[derive(Clone, Copy)]
pub struct Ng {
    pub big: bool,
}

impl Ng {
    pub fn number(self, value: u64, octets: usize) -> Vec<u8> {
        let mut bytes = value.to_le_bytes()[..octets].to_vec();
        if self.big {
            bytes.reverse();
        }
        bytes
    }

    /// A block whose body is `fields`, each a value and its width, and then `data`.
    pub fn block(self, kind: u64, fields: &[(u64, usize)], data: &[u8]) -> Vec<u8> {
        let mut body: Vec<u8> = fields.iter().flat_map(|&(value, octets)| self.number(value, octets)).collect();
        body.extend(data);
        body.resize(body.len().next_multiple_of(4), 0);
        let length = self.number(body.len() as u64 + 12, 4);
        [self.number(kind, 4), length.clone(), body, length].concat()
    }

    pub fn section(self) -> Vec<u8> {
        self.block(0x0A0D_0D0A, &[(0x1A2B_3C4D, 4), (1, 2), (0, 2), (u64::MAX, 8)], &[])
    }

    pub fn interface(self, link: u64, options: &[(u64, usize)]) -> Vec<u8> {
        self.block(1, &[&[(link, 2), (0, 2), (0, 4)], options].concat(), &[])
    }

    pub fn packet(self, interface: u64, ticks: u64, frame: &[u8]) -> Vec<u8> {
        let length = (frame.len() as u64, 4);
        self.block(6, &[(interface, 4), (ticks >> 32, 4), (ticks, 4), length, length], frame)
    }
}

/// A file format: its header, and how it wraps one block.
pub struct Writer {
    pub name: &'static str,
    pub header: Vec<u8>,
    pub frame: fn(&[u8]) -> Vec<u8>,
}

impl Writer {
    pub fn file(&self, blocks: &[Vec<u8>]) -> Vec<u8> {
        self.header.iter().copied().chain(blocks.iter().flat_map(|block| (self.frame)(block))).collect()
    }
}

pub fn writers() -> Vec<Writer> {
    const NG: Ng = Ng { big: false };
    let writer = |name, header, frame| Writer { name, header, frame };
    vec![
        writer("raw", vec![], <[u8]>::to_vec),
        writer("final", vec![], final_frame),
        writer("oradis", vec![], oradis_frame),
        writer("rff", rff_header(), rff_frame),
        writer("gps", vec![b' '; 2200], gps_frame),
        writer("gps", vec![0xCD; 2200], gps_frame),
        writer("final-seq", vec![], |block| {
            [&be16(block.len() + 16)[..], &[0, 0, 0, 7], &final_frame(block)[2..]].concat()
        }),
        writer("rff-seq", rff_header(), |block| rff_frame(&[&[7, 0, 0, 0], block].concat())),
        writer("hex", vec![], hex_line),
        writer("pcap", pcap_header(1), |block| pcap_record(EPOCH, &packet(block), packet(block).len())),
        writer("pcapng", [NG.section(), NG.interface(1, &[])].concat(), |block| NG.packet(0, 0, &packet(block))),
    ]
}
