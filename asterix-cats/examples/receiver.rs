//! Listens to ADS-B ground stations that use different editions of CAT021, and prints their reports on one code path.
//!
//! `receiver 127.0.0.1:8600 25/1=0.23 25/2=2.1 0/1=2.7`
//!
//! Each argument after the address gives the edition of the station with that SAC and SIC.

use std::error::Error;
use std::fmt::Display;
use std::io::{self, Write};
use std::net::UdpSocket;

use asterix_cats::{AnyRecord, Edition, FeedDecoder, FeedItem, Target};

const USAGE: &str = "usage: receiver ADDRESS:PORT SAC/SIC=EDITION...";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [address, stations @ ..] = arguments.as_slice() else { return Err(USAGE.into()) };
    let decoder = decoder(stations)?;
    let socket = UdpSocket::bind(address)?;
    let mut datagram = [0; 65_536];
    loop {
        let length = socket.recv(&mut datagram)?;
        print_reports(&decoder, &datagram[..length], &mut io::stdout())?;
    }
}

fn decoder(stations: &[String]) -> Result<FeedDecoder<AnyRecord>, Box<dyn Error>> {
    if stations.is_empty() {
        return Err(USAGE.into());
    }
    stations.iter().try_fold(FeedDecoder::new(), |decoder, station| {
        let (sender, edition) = station.split_once('=').ok_or(USAGE)?;
        let (sac, sic) = sender.split_once('/').ok_or(USAGE)?;
        let edition: Edition = format!("021={edition}").parse()?;
        Ok(decoder.with_sender(sac.parse()?, sic.parse()?, edition)?)
    })
}

fn print_reports(decoder: &FeedDecoder<AnyRecord>, datagram: &[u8], out: &mut impl Write) -> io::Result<()> {
    for item in decoder.decode(datagram) {
        match item {
            Ok(FeedItem::Record(report)) => {
                writeln!(out, "{:7} {:11}  {}", shown(report.data_source()), report.edition(), aircraft(&report))?;
            }
            Ok(FeedItem::Other(_)) => {}
            Err(error) => writeln!(out, "error: {error}")?,
        }
    }
    Ok(())
}

/// `Target` has the same names and units in every edition, and in every category.
fn aircraft(target: &impl Target) -> String {
    let position = target.latitude().zip(target.longitude()).map(|(north, east)| format!("{north:.4} {east:.4}"));
    format!(
        "{:6} {:8} {:>5} ft {:>3} kt  {}",
        shown(target.icao24()),
        shown(target.callsign()),
        shown(target.altitude()),
        shown(target.groundspeed().map(f64::round)),
        shown(position),
    )
}

fn shown(value: Option<impl Display>) -> String {
    value.map_or("-".to_owned(), |value| value.to_string())
}

#[test]
fn three_editions_share_a_block_and_an_unknown_station_is_named() {
    // Each has a source, an address and a flight level. The third has a position too.
    let old = [0x89, 0x20, 25, 1, 0x3C, 0x66, 0x0C, 0x05, 0x78];
    let middle = [0x81, 0x11, 0x02, 25, 2, 0x4C, 0xA1, 0x23, 0x01, 0x90];
    let new = [0x85, 0x11, 0x02, 25, 3, 0x20, 0, 0, 0xF8, 0, 0, 0xF0, 0, 0x01, 0, 0x28];
    let datagram = [&[21, 0, 41][..], &old, &middle, &new, &[0x80, 25, 4]].concat();

    let decoder = decoder(&["25/1=0.23", "25/2=2.1", "25/3=2.7"].map(String::from)).unwrap();
    let mut out = Vec::new();
    print_reports(&decoder, &datagram, &mut out).unwrap();
    assert_eq!(
        String::from_utf8(out).unwrap().lines().collect::<Vec<_>>(),
        [
            "25/1    CAT021 0.23  3C660C -        35000 ft   - kt  -",
            "25/2    CAT021 2.1   4CA123 -        10000 ft   - kt  -",
            "25/3    CAT021 2.7   F00001 -         1000 ft   - kt  45.0000 -11.2500",
            "error: CAT021 record at byte 38: no edition is chosen for the sender 25/4",
        ]
    );
}
