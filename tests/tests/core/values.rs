//! Quantities and their units, codes, and the text types.

use std::f64::consts::PI;

use asterix_cats::EncodeCause::{self, *};
use asterix_cats::cat048::v1_23::Warning;
use asterix_cats::common::measured_position::{Rho, Theta};
use asterix_cats::common::radial_doppler_speed::measurement::Frequency;
use asterix_cats::common::{RadarDetection, TimeOfDay, VerticalRate, flight_level, polar_velocity, radar_height};
use asterix_cats::common::{track_and_turn, track_velocity, vertical_intention};
use asterix_cats::{Address, Ascii, Callsign, EncodeError, Octets, Squawk};

/// The quantity of `raw` LSBs has this value in a unit, and is made again from it.
macro_rules! converts {
    ($type:ty, $raw:literal, $get:ident, $make:ident, $value:expr) => {
        let (quantity, value) = (<$type>::from_raw($raw).unwrap(), $value);
        assert!((quantity.$get() - value).abs() <= value.abs() * 1e-15, "{} is not {value}", quantity.$get());
        assert_eq!(<$type>::$make(value), Ok(quantity));
    };
}

#[test]
fn lengths_convert_to_metres() {
    converts!(Rho, 2560, nautical_miles, from_nautical_miles, 10.0);
    converts!(Rho, 2560, metres, from_metres, 18_520.0);
    converts!(radar_height::Height, -40, metres, from_metres, -304.8);
    converts!(flight_level::Level, 1400, feet, from_feet, 35_000.0);
    converts!(flight_level::Level, 1400, metres, from_metres, 10_668.0);
}

#[test]
fn speeds_convert_to_metres_per_second_and_knots() {
    converts!(polar_velocity::GroundSpeed, 2048, knots, from_knots, 450.0);
    converts!(polar_velocity::GroundSpeed, 2048, metres_per_second, from_metres_per_second, 231.5);
    converts!(track_velocity::Vx, -926, knots, from_knots, -450.0);
    converts!(track_and_turn::GroundSpeed, 225, metres_per_second, from_metres_per_second, 231.5);
    converts!(VerticalRate, -160, metres_per_second, from_metres_per_second, -5.08);
}

#[test]
fn angles_frequencies_and_pressures_convert_to_si() {
    converts!(Theta, 0x8000, radians, from_radians, PI);
    converts!(track_and_turn::TrackAngleRate, 96, radians_per_second, from_radians_per_second, PI / 60.0);
    converts!(Frequency, 1030, hertz, from_hertz, 1.03e9);
    converts!(vertical_intention::PressureAbove800, 2132, pascals, from_pascals, 21_320.0);
}

#[test]
fn a_value_takes_the_nearest_step_and_never_wraps() {
    let raw = |level: f64| flight_level::Level::from_flight_level(level).map(|level| level.raw()).ok();
    assert_eq!([0.12, 0.125, 0.13, -0.12, -0.125, -0.13].map(raw), [0, 1, 1, 0, -1, -1].map(Some));
    assert_eq!([2047.87, 2047.875, -2048.12, -2048.125].map(raw), [Some(8191), None, Some(-8192), None]);
    assert_eq!((flight_level::Level::MIN.flight_level(), flight_level::Level::MAX.flight_level()), (-2048.0, 2047.75));
    assert!(Theta::from_degrees(360.0).is_err());
}

#[test]
fn quantities_print_with_their_unit_and_order_by_value() {
    assert_eq!(Rho::from_raw(384).unwrap().to_string(), "1.5 NM");
    assert_eq!(format!("{:.1}", Theta::from_raw(0x1001).unwrap()), "22.5°");
    assert_eq!(format!("{:?}", TimeOfDay::from_raw(64).unwrap()), "0.5 s");
    assert!(VerticalRate::from_raw(-1).unwrap() < VerticalRate::default());
}

#[test]
fn codes_convert_to_and_from_numbers() {
    assert_eq!([19, 99, 128].map(Warning::from_code), [Some(Warning::Birds), Some(Warning::Unlisted(99)), None]);
    assert_eq!((Warning::Birds.code(), Warning::Birds.name()), (19, Some("birds")));
    assert_eq!((Warning::Unlisted(99).code(), Warning::Unlisted(99).name()), (99, None));
    assert_eq!(RadarDetection::from_code(8), None);
    assert_eq!(RadarDetection::SingleSsr.to_string(), "single_ssr");
}

fn cause<T: std::str::FromStr<Err = EncodeError>>(text: &str) -> Option<EncodeCause> {
    text.parse::<T>().err().map(|error| error.cause().clone())
}

#[test]
fn a_squawk_is_four_octal_digits() {
    assert_eq!("0017".parse::<Squawk>().unwrap().get(), 0o17);
    assert_eq!(format!("{:>5}", Squawk::new(0o17).unwrap()), " 0017");
    assert_eq!(cause::<Squawk>("7800"), Some(BadCharacter('8')));
    assert_eq!(cause::<Squawk>("+700"), Some(BadCharacter('+')));
    assert_eq!(cause::<Squawk>("700"), Some(WrongLength { length: 3, expected: 4 }));
    assert_eq!(cause::<Squawk>("777777777777"), Some(WrongLength { length: 12, expected: 4 }));
    assert!(Squawk::new(7700).is_err());
}

#[test]
fn an_address_is_six_hex_digits() {
    assert_eq!("00a60c".parse::<Address>().unwrap().get(), 0xA60C);
    assert_eq!(Address::new(0xA60C).unwrap().to_string(), "00A60C");
    assert_eq!(cause::<Address>("3C660G"), Some(BadCharacter('G')));
    assert_eq!(cause::<Address>("3C660C0"), Some(WrongLength { length: 7, expected: 6 }));
    assert!(Address::new(0x100_0000).is_err());
}

#[test]
fn a_callsign_takes_the_icao_alphabet_and_is_padded_with_spaces() {
    let callsign: Callsign = "DL 65A".parse().unwrap();
    assert_eq!((callsign.to_string().as_str(), &callsign.to_ascii()), ("DL 65A", b"DL 65A  "));
    assert!(callsign == "DL 65A" && callsign == "DL 65A  " && callsign != "DL 65");
    assert_eq!("".parse(), Ok(Callsign::default()));
    for (text, character) in [("dlh", 'd'), ("D-AIBC", '-'), ("@", '@'), ("É", 'É')] {
        assert_eq!(cause::<Callsign>(text), Some(BadCharacter(character)));
    }
    assert_eq!(cause::<Callsign>("LUFTHANSA"), Some(TooLong { length: 9, most: 8 }));
}

#[test]
fn ascii_takes_printable_characters_and_never_prints_a_control_character() {
    assert_eq!("a-1".parse(), Ok(Ascii(*b"a-1 ")));
    assert_eq!(cause::<Ascii<4>>("a\tb"), Some(BadCharacter('\t')));
    assert_eq!(cause::<Ascii<4>>("é"), Some(BadCharacter('é')));
    assert_eq!(cause::<Ascii<4>>("EDDFX"), Some(TooLong { length: 5, most: 4 }));
    assert_eq!(Ascii([0x1B, 0xE9, 0x9B, b' ']).to_string(), r"\u{1b}é\u{9b}");
}

#[test]
fn octets_are_hex() {
    assert_eq!("0aFF".parse(), Ok(Octets([0x0A, 0xFF])));
    assert_eq!(Octets([0x0A, 0xFF]).to_string(), "0AFF");
    assert_eq!(cause::<Octets<2>>("0A"), Some(WrongLength { length: 2, expected: 4 }));
}
