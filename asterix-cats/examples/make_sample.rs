//! Writes the made-up radar traffic of `sample.ast` to standard output: three aircraft over two scans, and a status report.

use std::error::Error;
use std::io::{self, Write};

use asterix_cats::BlockWriter;
use asterix_cats::cat025::v1_3 as cat025;
use asterix_cats::cat048::v1_23 as cat048;
use asterix_cats::common::{DataSource, RadarDetection, TimeOfDay, flight_level, measured_position, polar_velocity};

const RADAR: DataSource = DataSource { sac: 0, sic: 1 };
const START: f64 = 12.0 * 3600.0;
const SCAN_SECONDS: f64 = 4.0;

struct Flight {
    callsign: &'static str,
    address: &'static str,
    squawk: &'static str,
    range: f64,
    azimuth: f64,
    level: f64,
    knots: f64,
}

/// Each flies straight away from the radar.
const FLIGHTS: [Flight; 3] = [
    Flight {
        callsign: "DEMO12",
        address: "F00001",
        squawk: "2143",
        range: 42.5,
        azimuth: 31.0,
        level: 350.0,
        knots: 452.0,
    },
    Flight {
        callsign: "TEST7A",
        address: "F00002",
        squawk: "5671",
        range: 18.2,
        azimuth: 164.5,
        level: 87.5,
        knots: 248.0,
    },
    Flight {
        callsign: "SAMPLE",
        address: "F00003",
        squawk: "7000",
        range: 7.9,
        azimuth: 288.0,
        level: 25.0,
        knots: 96.0,
    },
];

fn main() -> Result<(), Box<dyn Error>> {
    Ok(io::stdout().write_all(&sample()?)?)
}

fn sample() -> Result<Vec<u8>, Box<dyn Error>> {
    let mut bytes: Vec<u8> = Vec::new();
    let mut writer = BlockWriter::new(&mut bytes);
    writer.push(&status()?)?;
    for elapsed in [0.0, SCAN_SECONDS] {
        for (number, flight) in (1..).zip(&FLIGHTS) {
            writer.push(&track(number, flight, elapsed)?)?;
        }
        writer.end_block();
    }
    Ok(bytes)
}

fn status() -> Result<cat025::Record, Box<dyn Error>> {
    Ok(cat025::Record {
        data_source: Some(RADAR),
        message_type: Some(cat025::MessageType {
            kind: cat025::message_type::Kind::ServiceAndSystemStatus,
            event_driven: false,
        }),
        service_id: Some(1),
        service_designator: Some("RADAR1".parse()?),
        time_of_day: Some(TimeOfDay::from_seconds(START)?),
        status: Some(cat025::Status::default()),
        ..Default::default()
    })
}

fn track(number: u16, flight: &Flight, elapsed: f64) -> Result<cat048::Record, Box<dyn Error>> {
    Ok(cat048::Record {
        data_source: Some(RADAR),
        time_of_day: Some(TimeOfDay::from_seconds(START + elapsed + SCAN_SECONDS * flight.azimuth / 360.0)?),
        descriptor: Some(cat048::Descriptor { detection: RadarDetection::ModeSRollCall, ..Default::default() }),
        measured_position: Some(cat048::MeasuredPosition {
            rho: measured_position::Rho::from_nautical_miles(flight.range + flight.knots * elapsed / 3600.0)?,
            theta: measured_position::Theta::from_degrees(flight.azimuth)?,
        }),
        mode_3a: Some(cat048::Mode3a { code: flight.squawk.parse()?, ..Default::default() }),
        flight_level: Some(cat048::FlightLevel {
            level: flight_level::Level::from_flight_level(flight.level)?,
            ..Default::default()
        }),
        aircraft_address: Some(flight.address.parse()?),
        aircraft_id: Some(flight.callsign.parse()?),
        track_number: Some(cat048::TrackNumber { number, ..Default::default() }),
        polar_velocity: Some(cat048::PolarVelocity {
            ground_speed: polar_velocity::GroundSpeed::from_knots(flight.knots)?,
            heading: polar_velocity::Heading::from_degrees(flight.azimuth)?,
        }),
        track_status: Some(Default::default()),
        transponder_status: Some(Default::default()),
        ..Default::default()
    })
}

#[test]
fn the_saved_sample_is_what_this_writes() {
    assert_eq!(sample().unwrap(), include_bytes!("sample.ast"));
}
