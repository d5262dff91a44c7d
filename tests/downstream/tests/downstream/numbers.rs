//! Integers of 64 bits and units outside the list, on bytes worked out from specs/constructs/numbers.yaml.

use asterix_downstream::cat253::v1_0::{Mass, Record, RecordView, Supply, Unaligned};
use asterix_gen::internals::model::Unit as Listed;
use asterix_runtime::support::parse_hex;
use asterix_runtime::units::{self, Unit, Value, Volts};

use crate::exercise;

const HEX: &str = "C0 FFFFFFFFFFFFFFFE A 8000000000000001 FEDCBA9876543211 FFFFFFFFFFFFFFD";
const JSON: &str = concat!(
    r#"{"001":18446744073709551614,"#,
    r#""002":{"A":10,"S":-9223372036854775807,"U":18364758544493064721,"N":1152921504606846973}}"#
);

#[test]
fn wide_integers_keep_every_bit() {
    let bytes = parse_hex(&HEX.replace(' ', "")).unwrap();
    let unaligned =
        Unaligned { before: 10, offset: i64::MIN + 1, ticks: 0xFEDC_BA98_7654_3211, narrower: (1 << 60) - 3 };
    let record = Record { counter: Some(u64::MAX - 1), unaligned: Some(unaligned), ..Record::default() };
    assert_eq!(Record::decode(&bytes).as_ref(), Ok(&record));
    assert_eq!(record.encode_to_vec(), Ok(bytes));
    assert_eq!(serde_json::to_string(&record).unwrap(), JSON);
    assert_eq!(serde_json::from_str::<Record>(JSON).unwrap(), record);

    let findings: Vec<_> = record.validate().into_iter().map(|finding| [finding.field, finding.value]).collect();
    assert_eq!(findings, [["I253/002/U", "18364758544493064721"]]);
    assert!(exercise::records::<Record, RecordView<'_>>() > 0);
}

#[test]
fn a_wide_integer_that_does_not_fit_or_may_be_rounded_is_refused() {
    for (from, to, message) in [
        ("18446744073709551614", "18446744073709551616", "I253/001: 1.8446744073709552e19 does not fit"),
        ("18446744073709551614", "1e18", "I253/001: expected all the digits"),
        ("-9223372036854775807", "-9223372036854775809", "I253/002/S: expected all the digits"),
        ("-9223372036854775807", "9223372036854775808", "I253/002/S: 9.223372036854776e18 does not fit"),
        ("1152921504606846973", "1152921504606846976", "I253/002/N: 1.152921504606847e18 does not fit"),
    ] {
        let error = serde_json::from_str::<Record>(&JSON.replace(from, to)).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn a_unit_of_the_specs_own_names_its_methods_and_is_printed() {
    let record = Record::decode(&[0x30, 0x04, 0xE2, 201]).unwrap();
    let (supply, mass) = (record.supply.unwrap(), record.mass.unwrap());
    assert_eq!((supply.volts(), mass.kilograms()), (12.5, 100.5));
    assert_eq!(format!("{supply}, {mass}"), "12.5 V, 100.5 kg");
    assert_eq!((Volts(12.5).nearest::<Supply>(), Value(100.5).nearest()), (Ok(supply), Mass::from_kilograms(100.5)));
    assert_eq!(record.validate()[0].text, "The value must be at most 100 kg.");
}

/// The generator's table of conversions and the runtime's units are written apart, and must agree.
#[test]
fn every_listed_unit_is_a_type_that_converts_as_its_methods_do() {
    macro_rules! factors {
        ($($name:ident)*) => { [$((stringify!($name), units::$name::TO_BASE)),*] };
    }
    let types = factors!(
        Metres Kilometres NauticalMiles Feet FlightLevel SquareMetres MetresPerSecond NauticalMilesPerSecond Knots
        FeetPerMinute Mach MetresPerSecondSquared Radians Degrees RadiansPerSecond DegreesPerSecond Seconds Milliseconds
        Microseconds Nanoseconds Femtoseconds Minutes Hertz Kilohertz Megahertz Volts Amperes Watts Decibels Dbm
        DbMicrovolts DbSquareMetres Pascals Hectopascals Millibars Kelvins DegreesCelsius Fraction Percent
    );
    let in_base = |method: &str, value: f64| {
        let name = asterix_gen::internals::naming::type_name(method);
        let (_, [times, per, plus]) = types.iter().find(|(known, _)| *known == name).expect(method);
        value * times / per + plus
    };
    for unit in Listed::ALL {
        let expected = in_base(unit.method, 7.0);
        for to in unit.conversions {
            let found = in_base(to.method, 7.0 * to.times / to.per + to.plus);
            assert!((found / expected - 1.0).abs() < 1e-14, "{} in {}", unit.key, to.method);
        }
    }
}
