//! Roles, Rust names and the fields of Mode S registers as paths.

use serde_json::json;

use super::*;

/// A CAT062 record: 1/4, 400 m/s to the north, address ABCDEF, FL 200, and BDS 6,0 with an airspeed of 250 kt.
const TRACK: &str = "831120 0104 00000640 81010110 ABCDEF 01 0009F400000000 60 0320";
/// A CAT048 record: 1/5, with an empty BDS 4,0 and then BDS 6,0 with an airspeed of 250 kt.
const AIRSPEED: &str = "8120 0105 02 00000000000000 40 0009F400000000 60";

fn mixed() -> Vec<u8> {
    [sample(), block(62, &[TRACK]), block(48, &[AIRSPEED])].concat()
}

#[track_caller]
fn kept(filter: &str) -> Value {
    decode(&["--where", filter, "--edition", "062=1.21"], mixed()).sound().column("/items/010/SIC")
}

fn fields(format: &str, fields: &str) -> Run {
    decode(&["--format", format, "--fields", fields, "--edition", "062=1.21"], mixed())
}

#[test]
fn a_role_means_the_same_in_every_category() {
    assert_eq!(kept("altitude > 10000"), json!([2, 4]));
    assert_eq!(kept("altitude == FL350"), json!([2]));
    assert_eq!(kept("icao24 == ABCDEF and icao24 == abc* and not callsign"), json!([4]));
    assert_eq!(kept("callsign == test* and squawk == 7700 and range < 20km"), json!([2]));
    assert_eq!(kept("groundspeed > 777 and groundspeed == 400m/s and track == 0"), json!([4]));
    assert_eq!(kept("IAS == 250"), json!([4, 5]));
    assert_eq!(kept("seconds == 10:00 and not target"), json!([2]));
    assert_eq!(kept("I062/altitude or sic == 3"), json!([3, 4]));
}

#[test]
fn a_role_is_a_field_in_every_format() {
    let csv = "cat,callsign,icao24,altitude\n48,TEST12,abcdef,35000.0\n48,,,-125.0\n34,,,\n62,,abcdef,20000.0\n48,,,\n";
    assert_eq!(fields("csv", "cat,callsign,icao24,altitude").sound().text(), csv);
    let items = fields("json", "altitude,240,callsign,altitude").sound().column("/items");
    assert_eq!(items[0], json!({ "240": "TEST12", "altitude": 35000.0, "callsign": "TEST12" }));
    fields("text", "altitude,seconds").sound().shows(&["\n  altitude: 35000 ft\n", "\n  seconds: 10:00:00"]);
}

#[test]
fn rust_names_stand_for_ids() {
    for path in ["measured_position/rho", "040/rho", "measured_position/RHO", "I048/measured_position/rho"] {
        assert_eq!(kept(&format!("{path} == 100")), json!([3]), "{path}");
    }
    assert_eq!(kept("aircraft_data/aircraft_address or aircraft_id"), json!([2, 4]));
    let far = block(48, &[FAR_PLOT]);
    assert_eq!(decode(&["--where", "reserved_expansion/extended_range == 300"], far).sound().lines().len(), 1);
    assert!(fields("csv", "mode_3a/code").sound().text().starts_with("mode_3a/code\n7700\n"));
    assert_eq!(fields("json", "mode_3a/code").sound().column("/items")[0], json!({ "070": { "MODE3A": "7700" } }));
}

#[test]
fn a_rust_name_serves_where_the_edition_has_no_such_role() {
    let run = decode(&["--where", "callsign == ABC1234", "--fields", "callsign"], callsign(b"ABC1234")).sound();
    assert_eq!(run.column("/items"), json!([{ "400": "ABC1234" }]));
}

#[test]
fn the_fields_of_registers_have_paths() {
    for path in ["250/IAS", "250/MBDATA/IAS", "mode_s_registers/contents/heading_and_speed/indicated_airspeed"] {
        assert_eq!(kept(&format!("I048/{path} == 250kt")), json!([5]), "{path}");
    }
    assert_eq!(kept("380/BDSDATA/IAS == 250 and 380/BDSDATA/BDS1 == 6"), json!([4]));
    // Its status bit is clear.
    decode(&["--where", "250/MCPALT"], mixed()).says(0, "250/MCPALT");
    let items = fields("json", "250/MBDATA,250/IAS").sound().column("/items");
    assert_eq!(
        items[4],
        json!({ "250": [{ "MBDATA": "00000000000000" }, { "MBDATA": "0009F400000000" }], "250.IAS": [250.0] })
    );
    assert!(fields("csv", "sic,250/IAS").sound().text().ends_with("\n5,[250.0]\n"));
}

#[test]
fn an_id_keeps_its_meaning() {
    let spec = "{ category: 250, edition: 1, uap: [altitude, level], roles: { altitude: level },
        items: { altitude: { name: level, bits: 8 }, level: { name: height, bits: 8, lsb: 1, unit: FL } } }";
    let folder = folder(&[("own.yaml", spec.as_bytes())]);
    let arguments = ["decode", "--spec", "own.yaml", "--where", "altitude == 1 and level == 2 and height == 2"];
    assert_eq!(asterix_in(folder.path(), &arguments, block(250, &["C0 01 02"])).sound().lines().len(), 1);
}

#[test]
fn a_misspelt_or_misused_role_is_refused() {
    decode(&["--where", "calsign == A"], mixed()).says(2, "did you mean `callsign`?");
    decode(&["--where", "altitude > 400kt"], mixed()).says(2, "`altitude` holds a value in ft");
    decode(&["--where", "squawk == 7800"], mixed()).says(2, "octal");
}

#[test]
fn a_role_that_says_yes_or_no_asks_for_yes_when_it_stands_alone() {
    let input = block(48, &["810102 0101 0000", "810102 0102 0400", "80 0103"]);
    let kept = |filter: &str| decode(&["--where", filter], &input).column("/items/010/SIC");
    assert_eq!((kept("onground"), kept("not onground")), (json!([2]), json!([1, 3])));
    assert_eq!((kept("present(onground)"), kept("onground == false")), (json!([1, 2]), json!([1])));
}

#[test]
fn a_role_that_only_the_target_table_has_is_pointed_out() {
    let input = [block(1, &["C2 0102 20 4F80"]), block(2, &["D0 0102 01 465000"])].concat();
    decode(&["--where", "seconds > 09:00"], input)
        .says(0, "CAT001 here have no `seconds` of their own; only `targets`");
    let input = [sample(), block(62, &["08 00800000 00800000"])].concat();
    let run = decode(&["--where", "latitude > 0"], input).says(0, "CAT048 here have no `latitude`");
    assert!(run.lines().len() == 1 && !run.stderr.contains("CAT062 here"), "{}", run.stderr);
}
