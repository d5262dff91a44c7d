//! CAT048 before 1.23, by the text of 1.16 and the change record of 1.23; its REF 1.9, by its text.

use super::*;

fn descriptor() -> Value {
    json!({"TYP": 5, "SIM": 0, "RDP": 0, "SPI": 0, "RAB": 0, "TST": 1, "ME": 1, "MI": 0, "FOEFRI": 1})
}

fn status() -> Value {
    json!({"COM": 1, "STAT": 2, "MSSC": 1, "ARC": 0, "AIC": 1, "B1A": 1, "B1B": 13})
}

fn with(mut object: Value, key: &str, value: u8) -> Value {
    object[key] = value.into();
    object
}

#[test]
fn edition_1_15_has_no_si_bit() {
    let items = [(3, "020", "A192", descriptor()), (21, "230", "2ABD", with(status(), "_spare", 2))];
    assert_record(48, &["--edition", "048=1.15"], &items);
}

#[test]
fn edition_1_16_has_the_si_bit_and_no_x_pulse() {
    let items = [(3, "020", "A1B2", with(descriptor(), "_spare1", 1)), (21, "230", "2ABD", with(status(), "SI", 1))];
    assert_record(48, &["--edition", "048=1.16"], &items);
}

#[test]
fn edition_1_21_has_the_x_pulse_and_no_extended_range() {
    let descriptor = with(with(descriptor(), "XPP", 1), "_spare1", 1);
    assert_record(48, &["--edition", "048=1.21"], &[(3, "020", "A1F2", descriptor), (16, "030", "2E", json!([23]))]);
}

#[test]
fn ref_1_9_ends_with_the_extended_range() {
    let contents = json!({
        "MD5": {"PMN": {"PIN": 258, "NAV": 1, "NAT": 3, "MIS": 4}, "TOS": -0.5},
        "M4E": {"FOEFRI": 2},
        "RPC": {"SCO": 7, "SRC": 12.5, "RW": 0.5, "AR": 100.25},
        "ERR": 300.5,
    });
    let flags = ["--edition", "048=1.23", "--ref", "048=1.9"];
    assert_record(48, &flags, &[(28, "RE", "14B84401022304C004F007007D00806440012C80", contents)]);
    // The sixth presence bit got its meaning later, so the field stays bytes.
    assert_record(48, &flags, &[(28, "RE", "04042032", json!("042032"))]);
}
