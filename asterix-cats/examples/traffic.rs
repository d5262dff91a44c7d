//! Prints the CAT048 targets and CAT025 status reports of a file of data blocks, or of the bundled sample.
//!
//! `traffic [FILE]`

use std::error::Error;
use std::fmt::Display;
use std::io::{self, Write};

use asterix_cats::common::TimeOfDay;
use asterix_cats::{AnyRecord, Decoded, Decoder, Edition, cat025, cat048};

const SAMPLE: &[u8] = include_bytes!("sample.ast");

fn main() -> Result<(), Box<dyn Error>> {
    let bytes = std::env::args_os().nth(1).map_or(Ok(SAMPLE.to_vec()), std::fs::read)?;
    let mut out = io::stdout().lock();
    for line in lines(&bytes) {
        writeln!(out, "{line}")?;
    }
    Ok(())
}

fn lines(bytes: &[u8]) -> Vec<String> {
    let decoder = Decoder::new([Edition::Cat025V1_3, Edition::Cat048V1_23]);
    let line = |item| match item {
        Ok(Decoded::Record(AnyRecord::Cat048V1_23(record))) => target(&record),
        Ok(Decoded::Record(AnyRecord::Cat025V1_3(record))) => status(&record),
        Ok(Decoded::Record(record)) => format!("a record of {}", record.edition()),
        Ok(Decoded::Other(block)) => format!("a block of CAT{:03}", block.category()),
        Err(error) => format!("error: {error}"),
    };
    decoder.decode(bytes).map(line).collect()
}

fn target(record: &cat048::v1_23::Record) -> String {
    let position =
        record.measured_position.map(|at| format!("{:5.1} NM at {:5.1}°", at.rho.nautical_miles(), at.theta.degrees()));
    format!(
        "{}  {:8} {:6}  squawk {:4}  {}  FL{:3}  {:>3} kt",
        clock(record.time_of_day),
        shown(record.aircraft_id),
        shown(record.aircraft_address),
        shown(record.mode_3a.map(|reply| reply.code)),
        shown(position),
        shown(record.flight_level.map(|reply| format!("{:03.0}", reply.level.flight_level()))),
        shown(record.polar_velocity.map(|velocity| velocity.ground_speed.knots().round())),
    )
}

fn status(record: &cat025::v1_3::Record) -> String {
    let state = shown(record.status.as_ref().map(|status| status.overall_state));
    format!("{}  service {} is {state}", clock(record.time_of_day), shown(record.service_designator))
}

fn clock(time: Option<TimeOfDay>) -> String {
    let seconds = time.map(|time| time.seconds() as u32);
    shown(seconds.map(|seconds| format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)))
}

fn shown(value: Option<impl Display>) -> String {
    value.map_or("-".to_owned(), |value| value.to_string())
}

#[test]
fn the_sample_shows_the_flights_that_it_was_made_from() {
    let lines = lines(SAMPLE);
    assert_eq!(lines.len(), 1 + 75 * 21);
    assert_eq!(lines[0], "12:00:00  service RADAR1 is running");
    assert_eq!(lines[1], "a block of CAT034");
    // 4 NM east and 36 NM north, and 5.7 NM above the radar.
    assert_eq!(lines[2], "12:00:00  DEMO12   F00001  squawk 2143   36.7 NM at   6.4°  FL350  452 kt");
}
