//! Numbers at the ends of their fields: a full circle, integers of 64 bits, and units outside the list.

use super::*;

const SPEC: &str = include_str!("../../../../tests/downstream/specs/constructs/numbers.yaml");
const WIDE: &str = "C0 FFFFFFFFFFFFFFFE A 8000000000000001 FEDCBA9876543211 FFFFFFFFFFFFFFD";

/// Two wide records, a small one, and one of 12.5 V and 100 kg.
fn records() -> Vec<u8> {
    block(253, &[WIDE, "80 FFFFFFFFFFFFFFFD", "80 0000000000000007", "30 04E2 C8"])
}

fn run(command: &str, arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    let folder = folder(&[("numbers.yaml", SPEC.as_bytes())]);
    asterix_in(folder.path(), &[&[command, "--spec", "."], arguments].concat(), input)
}

#[test]
fn an_angle_just_short_of_a_full_circle_is_encoded_as_north() {
    let line = |theta: &str| format!(r#"{{"cat":48,"items":{{"040":{{"RHO":1,"THETA":{theta}}}}}}}"#);
    assert_eq!(encode(line("359.998")).sound().stdout, block(48, &["10 0100 0000"]));
    encode(line("361")).says(1, "I048/040/THETA: 361 does not fit");
}

#[test]
fn wide_integers_and_own_units_are_shown_exactly_and_encode_back() {
    let json = run("decode", &[], records()).sound().shows(&[concat!(
        r#"{"001":18446744073709551614,"#,
        r#""002":{"A":10,"S":-9223372036854775807,"U":18364758544493064721,"N":1152921504606846973}}"#
    )]);
    assert_eq!(run("encode", &[], json.stdout).sound().stdout, records());
    run("decode", &["--format", "csv", "--cat", "253"], records())
        .shows(&["18446744073709551614,10,-9223372036854775807,18364758544493064721,1152921504606846973"]);
    run("decode", &["--format", "text"], records()).shows(&[": 18446744073709551614", ": 12.5 V", ": 100 kg"]);
    run("validate", &[], records()).shows(&["I253/002/U", "18364758544493064721"]);
}

#[test]
fn a_filter_tells_neighbouring_wide_integers_apart() {
    let counters = |filter: &str| run("decode", &["--where", filter], records()).column("/items/001");
    assert_eq!(counters("001 == 18446744073709551613"), json!([u64::MAX - 2]));
    assert_eq!(counters("001 < 0xFFFFFFFFFFFFFFFE"), json!([u64::MAX - 2, 7]));
    assert_eq!(counters("002/S > -9223372036854775808"), json!([u64::MAX - 1]));
}

#[test]
#[cfg(feature = "parquet")]
fn parquet_holds_a_wide_integer_unsigned() {
    use parquet::file::reader::{FileReader, SerializedFileReader};

    let folder = folder(&[("numbers.yaml", SPEC.as_bytes())]);
    asterix_in(folder.path(), &["decode", "--spec", "numbers.yaml", "--format", "parquet", "-o", "out"], records())
        .sound();
    let reader = SerializedFileReader::new(fs::File::open(folder.path().join("out/cat253.parquet")).unwrap()).unwrap();
    let row = reader.get_row_iter(None).unwrap().next().unwrap().unwrap().to_string();
    assert!(row.contains("001: 18446744073709551614, 002/A: 10, 002/S: -9223372036854775807"), "{row}");
}
