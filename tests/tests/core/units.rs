//! Building quantities from values with a unit, round a circle, and up to a limit.

use std::time::Duration;

use asterix_cats::common::measured_position::{Rho, Theta};
use asterix_cats::common::reported_wgs84_position::Longitude;
use asterix_cats::common::{
    AdsbDataAge, TimeOfDay, flight_level, polar_velocity, track_velocity, track_wgs84_position,
};
use asterix_cats::units::*;
use asterix_cats::{EncodeError, cat048};
use asterix_tests::hex;

#[test]
fn the_type_of_a_field_is_inferred_and_any_unit_of_its_kind_converts() -> Result<(), EncodeError> {
    let position =
        cat048::v1_23::MeasuredPosition { rho: Metres(18_520.0).nearest()?, theta: Degrees(90.0).nearest()? };
    assert_eq!((position.rho.raw(), position.theta.raw()), (2560, 0x4000));
    assert_eq!(Kilometres(18.52).nearest::<Rho>()?.raw(), 2560);
    assert_eq!(Feet(35_000.0).nearest::<flight_level::Level>()?.raw(), 1400);
    assert_eq!(Knots(450.0).nearest::<polar_velocity::GroundSpeed>()?.raw(), 2048);
    assert_eq!(Knots(-450.0).nearest::<track_velocity::Vx>()?.raw(), -926);
    assert_eq!(Radians(std::f64::consts::PI).nearest::<Theta>()?.raw(), 0x8000);
    assert_eq!(Minutes(1.0).nearest::<TimeOfDay>()?.raw(), 60 * 128);
    let error = NauticalMiles(256.0).nearest::<Rho>().unwrap_err();
    assert_eq!(error.to_string(), "measured_position::Rho: 256 does not fit: the field holds 0 to 255.99609375");
    Ok(())
}

#[test]
fn on_a_full_circle_the_step_after_the_last_is_the_first() {
    let theta = |degrees| Theta::from_degrees(degrees).ok().map(Theta::raw);
    assert_eq!([359.997, 359.998, 360.0, -0.002, -1.0].map(theta), [Some(0xFFFF), Some(0), None, Some(0), None]);
    assert_eq!(Longitude::from_degrees(179.999_999).map(Longitude::degrees), Ok(-180.0));
    assert!(Rho::from_nautical_miles(255.999).is_err());

    let record: cat048::v1_23::Record = serde_json::from_str(r#"{"040":{"RHO":1,"THETA":359.998}}"#).unwrap();
    assert_eq!(record.encode_to_vec(), Ok(hex("10 0100 0000")));
}

#[test]
fn wrapping_takes_whole_turns_and_days_off() {
    let theta = |degrees| Theta::from_degrees_wrapping(degrees).ok().map(Theta::degrees);
    assert_eq!([360.0, 450.0, -90.0, -720.0, 719.999, -1e-20].map(theta), [0.0, 90.0, 270.0, 0.0, 0.0, 0.0].map(Some));
    assert_eq!([f64::NAN, f64::INFINITY].map(theta), [None; 2]);

    // This field has room for 180° and far more, but its standard ends before that.
    let longitude = |degrees| Degrees(degrees).wrapping().map(track_wgs84_position::Longitude::degrees);
    assert_eq!([180.0, 179.999_999_9, 270.0, -225.0].map(longitude), [-180.0, -180.0, -90.0, 135.0].map(Ok));

    let time = |seconds| Seconds(seconds).wrapping().map(TimeOfDay::seconds);
    assert_eq!([86_399.999, 86_400.5, -1.0, 1_800_000_000.0].map(time), [0.0, 0.5, 86_399.0, 28_800.0].map(Ok));
}

#[test]
fn saturating_stops_at_the_ends_of_the_field() {
    let age = |seconds| AdsbDataAge::from_seconds_saturating(seconds).ok().map(AdsbDataAge::raw);
    assert_eq!([1.26, 25.6, f64::INFINITY, -3.0, f64::NAN].map(age), [Some(13), Some(255), Some(255), Some(0), None]);
    assert_eq!(Minutes(5.0).saturating(), Ok(AdsbDataAge::MAX));
    assert_eq!(Knots(-1e9).saturating(), Ok(track_velocity::Vx::MIN));
}

#[test]
fn a_time_of_day_converts_to_and_from_a_duration() {
    const TIME: TimeOfDay = TimeOfDay::checked_from_raw(3600 * 128 + 1).unwrap();
    assert_eq!(Duration::from(TIME), Duration::new(3600, 7_812_500));
    assert_eq!(Duration::new(3600, 7_000_000).try_into(), Ok(TIME));
    assert!(TimeOfDay::try_from(Duration::from_secs(131_072)).is_err());
    assert_eq!(TimeOfDay::checked_from_raw(1 << 24), None);
}

#[test]
fn a_width_pads_the_number_and_the_unit_together() {
    let level = flight_level::Level::from_flight_level(350.0).unwrap();
    assert_eq!(format!("{level:<10}|{level:10}|{level:*^10}|{level:2}"), "350 FL    |    350 FL|**350 FL**|350 FL");
    assert_eq!(format!("{level:+10.1}|{level:04}"), " +350.0 FL|0350 FL");
    assert_eq!(format!("{:<7.1}|", Theta::from_raw(0x1001).unwrap()), "22.5°  |");
}

/// The code of these pulses.
fn pulses(names: &str) -> u16 {
    let order = ["D4", "B4", "D2", "B2", "D1", "B1", "A4", "C4", "A2", "C2", "A1", "C1"];
    names.split(' ').map(|name| 1 << order.iter().position(|known| *known == name).unwrap()).sum()
}

#[test]
fn gillham_codes_give_their_altitudes() {
    for (names, feet) in [
        ("C4", -1200),
        ("C2", -1000),
        ("B2 B4 C2", 0),
        ("B1 B2 C2", 1000),
        ("A2 A4 B1 B4 C2", 10_000),
        ("D2 C4", 126_700),
    ] {
        assert_eq!(gillham_feet(pulses(names)), Some(feet), "{names}");
    }
    assert_eq!(["B1", "C1 C4", "C1 C2 C4", "D1 C2"].map(|names| gillham_feet(pulses(names))), [None; 4]);
    assert_eq!(gillham_feet(0x1000 | pulses("C2")), None);
}

#[test]
fn each_hundred_feet_has_one_gillham_code_which_is_one_pulse_from_the_next() {
    let mut codes: Vec<_> = (0..4096).filter_map(|code| Some((gillham_feet(code)?, code))).collect();
    codes.sort();
    assert!(codes.iter().map(|(feet, _)| *feet).eq((-1200..=126_700).step_by(100)));
    assert!(codes.windows(2).all(|pair| (pair[0].1 ^ pair[1].1).count_ones() == 1));
}
