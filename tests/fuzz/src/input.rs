//! Targets for the readers and writers of asterix-io.

use asterix_io::{Event, Format, Input, Options, Packet, Twins, Writer};

/// Runs the target of this name, if it is one of these.
pub fn run(target: &str, data: &[u8]) -> bool {
    let after = |start: &[u8]| [start, data].concat();
    match target {
        "auto" => read(None, data),
        "raw" => read(Format::Raw, data),
        "hex" => read(Format::Hex, data),
        "pcap" => read(Format::Pcap, data),
        "final" => read(Format::Final, data),
        "final-seq" => read(Format::FinalSeq, data),
        "oradis" => read(Format::Oradis, data),
        "gps2" => read(Format::Gps2, data),
        // Without the header, nearly every input would end inside it.
        "gps" => read(Format::Gps, &after(&[0; 2200])),
        "rff" => read(Format::Rff, &after(&[0; 128])),
        "rff-seq" => read(Format::RffSeq, &after(&[0; 128])),
        "zstd" => read(Format::Raw, &after(b"\x28\xB5\x2F\xFD")),
        "xz" => read(Format::Raw, &after(b"\xFD7zXZ\0\0\0\xFF\x12\xD9\x41")),
        "bzip2" => read(Format::Raw, &after(b"BZh11AY&SY")),
        "tunnels" => read(None, &capture(data, |piece| ip(piece[0], [piece[1] & 0x23, piece[2] & 3], &piece[3..]))),
        "tcp" => read(None, &capture(data, segment)),
        "copy" => copy(data),
        _ => return false,
    }
    true
}

fn options(format: impl Into<Option<Format>>) -> Options {
    Options::new().format(format).categories([1, 10, 34, 48, 62, 240]).check(|block| block[3] >= 0x80)
}

/// Reading ends, and every block that it gives is whole.
fn read(format: impl Into<Option<Format>>, data: &[u8]) {
    // A few compressed octets can stand for gigabytes.
    const EVENTS: usize = 100_000;
    let Ok(mut input) = Input::from_reader(data, &options(format)) else { return };
    for _ in 0..EVENTS {
        match input.next_event() {
            Ok(Some(Event::Block(block))) => {
                assert_eq!(usize::from(u16::from_be_bytes([block.bytes[1], block.bytes[2]])), block.bytes.len());
            }
            Ok(Some(Event::Fault(fault))) => assert!(!fault.to_string().contains(char::is_control)),
            _ => break,
        }
    }
    assert!(input.counters().other_packets <= input.counters().packets);
}

/// What is read can be written, and is then read alike.
fn copy(data: &[u8]) {
    let Ok(input) = Input::from_reader(data, &options(None)) else { return };
    let (mut writer, mut twins) = (Writer::new(Vec::new(), Format::Pcapng).unwrap(), Twins::new());
    let is_written = |packet: &Packet| !twins.is_twin(0, packet) && writer.write(packet).is_ok();
    let known = |packet: &Packet| packet.bytes()[0] == 48;
    let sent: Vec<_> = input.into_iter().take(1000).flatten().filter(known).filter(is_written).collect();
    let file = writer.finish().unwrap();
    let again = Input::from_reader(&file[..], &options(None)).unwrap().into_iter().flatten();
    let bytes = |packet: Packet| packet.bytes().to_vec();
    assert_eq!(again.flat_map(bytes).collect::<Vec<_>>(), sent.into_iter().flat_map(bytes).collect::<Vec<_>>());
}

/// A capture of raw IP, a packet every four seconds. `data` is pieces, each after its length, that `packet` wraps.
fn capture(mut data: &[u8], packet: impl Fn(&[u8]) -> Vec<u8>) -> Vec<u8> {
    let mut file = [0xA1B2_C3D4_u32, 0x0004_0002, 0, 0, 65_535, 101].map(u32::to_le_bytes).concat();
    let mut second = 0;
    while let Some((&length, rest)) = data.split_first()
        && let Some((piece, rest)) = rest.split_at_checked(3 + usize::from(length))
    {
        let packet = packet(piece);
        file.extend([second, 0, packet.len() as u32, packet.len() as u32].map(u32::to_le_bytes).concat());
        file.extend(packet);
        (data, second) = (rest, second + 4);
    }
    file
}

fn ip(protocol: u8, fragment: [u8; 2], payload: &[u8]) -> Vec<u8> {
    let length = (payload.len() as u16 + 20).to_be_bytes();
    [&[0x45, 0][..], &length, &[0, 0], &fragment, &[64, protocol, 0, 0, 192, 0, 2, 1, 192, 0, 2, 2], payload].concat()
}

/// The first octets of a piece are its flags and its sequence number, which is near the point where those wrap.
fn segment(piece: &[u8]) -> Vec<u8> {
    let sequence = i32::from(i16::from_be_bytes([piece[1], piece[2]])).to_be_bytes();
    let header =
        [&[0x21, 0x98, 0xC3, piece[0] >> 7][..], &sequence, &[0, 0, 0, 0, 0x50, piece[0] & 7, 0, 0, 0, 0, 0, 0]];
    ip(6, [0, 0], &[&header.concat(), &piece[3..]].concat())
}
