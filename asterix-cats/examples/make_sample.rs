//! Writes the made-up traffic of `sample.ast` to standard output: five minutes of one radar beside an airport.

use std::error::Error;
use std::io::{self, Write};

use asterix_cats::BlockWriter;
use asterix_cats::cat025::v1_3 as cat025;
use asterix_cats::cat034::v1_29 as cat034;
use asterix_cats::cat048::v1_23 as cat048;
use asterix_cats::common::{DataSource, RadarDetection, TimeOfDay, flight_level, measured_position, polar_velocity};

const RADAR: DataSource = DataSource { sac: 0, sic: 1 };
const RADAR_METRES: f64 = 240.0;
const START: f64 = 12.0 * 3600.0;
const SCAN_SECONDS: f64 = 4.0;
const SCANS: u32 = 75;
const EARTH_RADIUS_NM: f64 = 3440.0;

/// Callsign and squawk; NM east and north of the radar; track, knots, flight level and feet a minute; the second at
/// which a turn starts, and its degrees to the right.
type Plan = (&'static str, &'static str, [f64; 8]);

const PLANS: [Plan; 20] = [
    // En route.
    ("DEMO12", "2143", [4.0, 36.0, 104.0, 452.0, 350.0, 0.0, 0.0, 0.0]),
    ("DEMO305", "3461", [-52.0, 21.0, 72.0, 478.0, 370.0, 0.0, 150.0, 24.0]),
    ("DEMO48K", "4712", [55.0, -6.0, 312.0, 418.0, 380.0, 0.0, 0.0, 0.0]),
    ("TEST914", "6204", [-14.0, -50.0, 322.0, 436.0, 340.0, 0.0, 0.0, 0.0]),
    ("TEST26C", "1375", [38.0, -42.0, 268.0, 409.0, 320.0, 0.0, 110.0, -18.0]),
    ("DEMO771", "2536", [-30.0, 46.0, 196.0, 447.0, 390.0, 0.0, 170.0, 32.0]),
    ("TEST580", "7316", [12.0, 55.0, 252.0, 395.0, 300.0, 400.0, 0.0, 0.0]),
    // Arriving.
    ("TEST7A", "5671", [11.0, -7.0, 84.0, 228.0, 80.0, -900.0, 85.0, -180.0]),
    ("DEMO63", "5127", [16.0, 1.2, 264.0, 158.0, 52.0, -800.0, 0.0, 0.0]),
    ("DEMO209", "4056", [33.0, 22.0, 205.0, 275.0, 140.0, -1500.0, 200.0, 35.0]),
    ("TEST41", "3602", [28.0, -36.0, 338.0, 305.0, 190.0, -1700.0, 0.0, 0.0]),
    ("DEMO8W", "6453", [-58.0, -16.0, 72.0, 372.0, 270.0, -2000.0, 120.0, 16.0]),
    ("TEST152", "2764", [42.0, -14.0, 300.0, 215.0, 120.0, -200.0, 70.0, 180.0]),
    // Departing.
    ("DEMO447", "1521", [-3.0, -0.8, 264.0, 235.0, 22.0, 2300.0, 70.0, 78.0]),
    ("TEST33", "1524", [-13.0, -3.0, 250.0, 292.0, 75.0, 2100.0, 45.0, -68.0]),
    ("DEMO96", "1516", [-20.0, 9.0, 290.0, 356.0, 165.0, 1700.0, 100.0, -28.0]),
    ("TEST608", "1513", [-2.0, 19.0, 38.0, 384.0, 210.0, 1400.0, 130.0, 20.0]),
    // Light aircraft.
    ("SAMPLE", "7000", [-6.0, 11.0, 60.0, 96.0, 25.0, 0.0, 130.0, 70.0]),
    ("SAMPLE2", "7000", [3.0, -21.0, 170.0, 118.0, 45.0, 200.0, 90.0, -55.0]),
    ("SAMPLE3", "7000", [-37.0, -5.0, 330.0, 104.0, 35.0, 0.0, 0.0, 0.0]),
];

/// An aircraft at one moment.
struct State {
    elapsed: f64,
    east: f64,
    north: f64,
    track: f64,
    knots: f64,
    level: f64,
}

impl State {
    fn of(plan: &Plan, elapsed: f64) -> Self {
        const STEPS: u32 = 200;
        const DEGREES_A_SECOND: f64 = 2.0;
        let [mut east, mut north, first_track, knots, level, climb, turn_start, turn] = plan.2;
        let track =
            |at: f64| first_track + ((at - turn_start) * DEGREES_A_SECOND).clamp(0.0, turn.abs()).copysign(turn);
        let seconds = elapsed / f64::from(STEPS);
        for step in 0..STEPS {
            let (sin, cos) = track((f64::from(step) + 0.5) * seconds).to_radians().sin_cos();
            east += sin * knots * seconds / 3600.0;
            north += cos * knots * seconds / 3600.0;
        }
        let level = level + climb * elapsed / 6000.0;
        Self { elapsed, east, north, track: track(elapsed).rem_euclid(360.0), knots, level }
    }

    fn azimuth(&self) -> f64 {
        self.east.atan2(self.north).to_degrees().rem_euclid(360.0)
    }

    fn slant_range(&self) -> f64 {
        let height = (self.level * 30.48 - RADAR_METRES) / 1852.0;
        (self.east.hypot(self.north) * (1.0 + height / EARTH_RADIUS_NM).sqrt()).hypot(height)
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    Ok(io::stdout().write_all(&sample()?)?)
}

fn sample() -> Result<Vec<u8>, Box<dyn Error>> {
    let mut bytes = Vec::new();
    let mut writer = BlockWriter::new(&mut bytes);
    writer.push(&status()?)?;
    for north in (0..SCANS).map(|scan| f64::from(scan) * SCAN_SECONDS) {
        writer.push(&north_marker(north)?)?;
        let when_swept = |plan| State::of(plan, north + SCAN_SECONDS * State::of(plan, north).azimuth() / 360.0);
        let mut swept: Vec<_> = (1..).zip(&PLANS).map(|(number, plan)| (number, plan, when_swept(plan))).collect();
        swept.sort_by(|a, b| a.2.elapsed.total_cmp(&b.2.elapsed));
        for (number, plan, state) in swept {
            writer.push(&track(number, plan, &state)?)?;
        }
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

fn north_marker(elapsed: f64) -> Result<cat034::Record, Box<dyn Error>> {
    use cat034::source_position::{Height, Latitude, Longitude};
    Ok(cat034::Record {
        data_source: Some(RADAR),
        message_type: Some(cat034::MessageType::NorthMarker),
        time_of_day: Some(TimeOfDay::from_seconds(START + elapsed)?),
        source_position: Some(cat034::SourcePosition {
            height: Height::from_metres(RADAR_METRES)?,
            latitude: Latitude::from_degrees(50.2)?,
            longitude: Longitude::from_degrees(10.4)?,
        }),
        ..Default::default()
    })
}

fn track(number: u16, &(callsign, squawk, _): &Plan, state: &State) -> Result<cat048::Record, Box<dyn Error>> {
    Ok(cat048::Record {
        data_source: Some(RADAR),
        time_of_day: Some(TimeOfDay::from_seconds(START + state.elapsed)?),
        descriptor: Some(cat048::Descriptor { detection: RadarDetection::ModeSRollCall, ..Default::default() }),
        measured_position: Some(cat048::MeasuredPosition {
            rho: measured_position::Rho::from_nautical_miles(state.slant_range())?,
            theta: measured_position::Theta::from_degrees(state.azimuth())?,
        }),
        mode_3a: Some(cat048::Mode3a { code: squawk.parse()?, ..Default::default() }),
        flight_level: Some(cat048::FlightLevel {
            level: flight_level::Level::from_flight_level(state.level)?,
            ..Default::default()
        }),
        aircraft_address: Some(format!("F{number:05X}").parse()?),
        aircraft_id: Some(callsign.parse()?),
        track_number: Some(cat048::TrackNumber { number, ..Default::default() }),
        polar_velocity: Some(cat048::PolarVelocity {
            ground_speed: polar_velocity::GroundSpeed::from_knots(state.knots)?,
            heading: polar_velocity::Heading::from_degrees(state.track)?,
        }),
        track_status: Some(Default::default()),
        transponder_status: Some(Default::default()),
        ..Default::default()
    })
}

#[test]
fn the_saved_sample_is_what_this_writes() {
    assert!(sample().unwrap() == include_bytes!("sample.ast"));
}
