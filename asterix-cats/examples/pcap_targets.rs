//! Prints the targets in a capture of a radar, or in any other recording of one.
//!
//! `cargo run -p asterix-cats --example pcap_targets -- radar.pcap`

use std::error::Error;
use std::io::Write;

use asterix_cats::{AnyRecord, Decoded, Decoder, Edition};
use asterix_io::Packets;

fn print_targets(packets: Packets<impl std::io::Read>, out: &mut impl Write) -> Result<(), Box<dyn Error>> {
    // Blocks of other categories, such as the radar's CAT034, come as `Decoded::Other`.
    let decoder = Decoder::new([Edition::Cat048V1_23]);
    for packet in packets {
        for item in decoder.decode(packet?.bytes()) {
            if let Decoded::Record(AnyRecord::Cat048V1_23(plot)) = item?
                && let Some(position) = plot.measured_position
            {
                writeln!(out, "{:.1} NM at {:.1}°", position.rho.nautical_miles(), position.theta.degrees())?;
            }
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("name a recording")?;
    print_targets(asterix_io::open(path)?, &mut std::io::stdout())
}

#[test]
fn a_datagram_may_begin_with_a_service_message() -> Result<(), Box<dyn Error>> {
    let north_marker = [34, 0, 7, 0xC0, 1, 2, 1];
    let plot = [48, 0, 10, 0x90, 1, 2, 0x0A, 0x80, 0x40, 0x00];
    let mut capture = asterix_io::Writer::new(Vec::new(), asterix_io::Format::Pcap)?;
    capture.write(&asterix_io::Packet::new([&north_marker[..], &plot].concat()))?;
    let mut printed = Vec::new();
    print_targets(asterix_io::read(&capture.finish()?[..])?, &mut printed)?;
    assert_eq!(String::from_utf8(printed)?, "10.5 NM at 90.0°\n");
    Ok(())
}
