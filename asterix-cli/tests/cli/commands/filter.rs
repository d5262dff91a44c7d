//! `--cat`, `--where` and `--fields`.

use super::*;

/// The airliner, the low plot, the north marker, the registers and the far plot: records 0 to 4, a block each.
fn records() -> Vec<u8> {
    [(48, AIRLINER), (48, LOW_PLOT), (34, NORTH_MARKER), (48, REGISTERS), (48, FAR_PLOT)]
        .map(|(category, record)| block(category, &[record]))
        .concat()
}

#[test]
fn where_keeps_the_records_of_which_it_is_true() {
    for (expression, expected) in [
        ("040/RHO > 10.5", json!([1])),
        ("040/RHO>=10.5", json!([0, 1])),
        ("090/FL < -1", json!([1])),
        ("090/FL <= 350 and 010/SIC != 3", json!([0])),
        ("040/RHO != 100", json!([0])),
        ("not 040/RHO == 100", json!([0, 2, 3, 4])),
        ("cat == 34 or 010/SIC = 3 and 090/FL > 0", json!([2])),
        ("(cat == 34 OR 010/SIC = 3) AND block < 2", json!([1])),
        ("070/MODE3A == 7700", json!([0])),
        ("070/MODE3A in ['7500', \"7700\"]", json!([0])),
        ("220 == abcdef and 220 == 0xABCDEF and 220 > FF", json!([0])),
        ("240 == test12", json!([0])),
        ("020/TYP == mode_s_roll_call", json!([0])),
        ("140 == 10:00:00 or I034/030 > 09:59:59.5", json!([0, 2])),
        ("250/BDS1 == 6", json!([3])),
        ("RE/ERR > 256", json!([4])),
        ("040", json!([0, 1])),
        ("present(I034/010)", json!([2])),
        ("edition == 1.29", json!([2])),
        ("240 == TE* and 240 == *12 and 240 == t*s*2 and 240 != *13 and 240 == *", json!([0])),
        ("240 in [TEST1, TEST12*3, TEST12*12]", json!([])),
        ("070/MODE3A == 77* and 220 == ab*", json!([0])),
        ("090/FL >= 35000ft and 090/FL <= 10668 m and 090/FL == FL350 and 090/FL == 35010ft", json!([0])),
        ("090/FL > 35000ft or 090/FL == 35020ft", json!([])),
        ("040/RHO > 185km and 040/RHO < 185.3KM", json!([1])),
        ("020/SIM == no and 140 == 10:00 and 140 > 9:59:59Z", json!([0])),
    ] {
        assert_eq!(decode(&["--where", expression], records()).sound().column("/block"), expected, "{expression}");
    }
}

#[test]
fn where_sees_into_random_field_sequencing() {
    let blocks = [block(2, &["0102 01 0202"]), block(2, &["40 01"])].concat();
    assert_eq!(decode(&["--where", "000 == 2"], blocks).sound().column("/block"), json!([0]));
}

#[test]
fn cat_keeps_block_numbers() {
    assert_eq!(decode(&["--cat", "CAT034"], records()).sound().column("/block"), json!([2]));
    assert_eq!(decode(&["--cat", "34,62", "--cat", "048"], records()).sound().lines().len(), 5);
}

#[test]
fn a_bad_expression_is_refused_before_any_output() {
    let (deep, long) = ("(".repeat(10_000), vec!["010"; 1025].join(" or "));
    for (expression, message) in [
        ("040/RH0 > 1", "there is no field `040/RH0`; did you mean `040/RHO`?"),
        ("RHO > 1", "did you mean `040/RHO`?"),
        ("040/DISTANCE > 1", "expected one of: 040/RHO, 040/THETA"),
        ("040 > 1", "`040` is not a single value"),
        ("040/RHO > far", "`040/RHO` holds a number, and \"far\" is not one"),
        ("070/MODE3A == 7800", "holds octal digits"),
        ("220 == DLH65A", "holds hex digits"),
        ("020/TYP == mode_s_rollcall", "did you mean `mode_s_roll_call`?"),
        ("source == radar", "`source` holds an address"),
        ("040/RHO > 400kt", "`040/RHO` holds a value in NM, and 400kt is in kt"),
        ("090/FL > 08:10:00", "`090/FL` holds a value in FL, and 08:10:00 is a time of day"),
        ("140 > 2016-05-05T07:35:56Z", "is a date and time"),
        ("140 > 08:10:00+02:00", "is not one"),
        ("140 > 08:61", "is not one"),
        ("010/SIC > 3m", "holds a plain number"),
        ("block > 08:10:00", "`block` holds a number"),
        ("time_of_day > 2016-05-05T07:35:56Z", "`time_of_day` holds a time of day"),
        ("240 > DLH*", "has no order"),
        ("070/MODE3A == 78*", "holds octal digits"),
        ("055/MODE1 == 73", "is compared as the number in JSON"),
        ("040/RHO >", "expected a value at the end"),
        ("040/RHO > 1 && 010", "expected a comparison, `and` or `or` at `&& 010`"),
        ("(010", "expected `)` at the end"),
        ("240 == 'A", "a quote is never closed"),
        ("", "expected a path"),
        (&deep, "nested more than 64 levels"),
        (&long, "more than 1024 comparisons"),
    ] {
        assert_eq!(decode(&["--cat", "48", "--where", expression], records()).says(2, message).text(), "");
    }
    decode(&["--fields", "040/THETHA"], records())
        .says(2, "--fields: there is no field `040/THETHA`; did you mean `040/THETA`?");
}

#[test]
fn a_path_of_other_categories_alone_gets_a_warning() {
    assert_eq!(
        decode(&["--where", "105/LAT > 0"], records()).says(0, "warning: for the categories in this input").text(),
        ""
    );
}

#[test]
fn a_path_that_never_occurred_gets_a_warning() {
    for path in ["time", "200/GSP"] {
        let message = format!("warning: `{path}` never occurred");
        assert_eq!(decode(&["--where", &format!("{path} > 1")], records()).says(0, &message).text(), "");
        decode(&["--format", "csv", "--fields", &format!("cat,{path}")], records()).says(0, &message);
    }
    decode(&["--fields", "105/LAT,200/GSP"], records())
        .says(0, "no field `105/LAT`")
        .says(0, "`200/GSP` never occurred");
    // It has occurred, though not in a record that was chosen.
    decode(&["--where", "cat == 34", "--fields", "240"], records()).sound();
}

/// CAT021 with a geometric height of 37,500 ft, which is more than the seconds up to 10:00.
const HEIGHT: &str = "010140 1770";

#[test]
fn a_clock_against_a_height_is_a_usage_error() {
    let message = "`140` holds a value in ft, and 08:10:00 is a time of day";
    assert_eq!(decode(&["--where", "140 > 08:10:00"], block(21, &[HEIGHT])).says(2, message).text(), "");
    assert_eq!(decode(&["--cat", "21", "--where", "140 > 08:10:00"], sample()).says(2, message).text(), "");
}

#[test]
fn a_path_that_means_different_things_gets_a_warning() {
    let blocks = [block(21, &[HEIGHT]), block(48, &[AIRLINER])].concat();
    let message = "`140` holds a value in ft in CAT021, a time of day in CAT048; name one, as in `I021/140`";
    assert_eq!(decode(&["--where", "140 > 08:10:00"], &blocks).says(0, message).column("/cat"), json!([48]));
    decode(&["--fields", "140"], &blocks).says(0, message);
    decode(&["--fields", "I021/140,I048/140"], &blocks).sound();
}

#[test]
fn code_0_pads_a_callsign() {
    for expression in ["240 == TEST1", "240 == *T1", "240 == TEST1@@@"] {
        assert_eq!(decode(&["--where", expression], hex("30000d814001025054d4c40000")).sound().lines().len(), 1);
    }
}

#[test]
fn a_speed_is_compared_in_any_unit() {
    // 1/8 NM/s is 450 kt.
    let fast = block(48, &["0104 0800 0000"]);
    for (expression, count) in [("> 400kt", 1), ("> 450kt", 0), (">= 450 kt", 1), ("< 834km/h", 1), ("> 400", 0)] {
        let run = decode(&["--where", &format!("200/GSP {expression}")], &fast).sound();
        assert_eq!(run.lines().len(), count, "{expression}");
    }
}

#[test]
fn fields_cut_json_and_text_down() {
    let run = decode(&["--fields", "040/RHO,I034/010,250/BDS1"], records()).sound();
    let expected = json!([
        { "040": { "RHO": 10.5 } },
        { "040": { "RHO": 100.0 } },
        { "010": { "SAC": 1, "SIC": 2 } },
        { "250": [{ "BDS1": 4 }, { "BDS1": 6 }] },
        {},
    ]);
    assert_eq!(run.column("/items"), expected);
    let text = decode(&["--format", "text", "--fields", "040/RHO"], records()).sound().shows(&["RHO: 10.5 NM"]);
    assert!(!text.text().contains("THETA"));
}

#[test]
fn a_clock_is_compared_with_the_time_of_day_of_a_stamp() {
    // A capture of one Ethernet frame, at 2016-05-05T07:35:56Z.
    let header = "A1B2C3D4 00020004 00000000 00000000 0000FFFF 00000001  572AF7DC 00000000 00000030 00000030";
    let frame = "000000000000 000000000000 0800  45000022 00000000 40110000 C0000201 C0000202  03E807D0 000E0000";
    let capture = [hex(header), hex(frame), block(48, &["80 0102"])].concat();
    for (expression, count) in [
        ("time > 23:59:59", 0),
        ("time == 07:35:56 and time == 2016-05-05T07:35:56Z and time == 1462433756", 1),
        ("time_of_day > 07:35 and time_of_day < 07:36", 1),
    ] {
        assert_eq!(asterix(&["decode", "--where", expression], &capture).sound().lines().len(), count, "{expression}");
    }
}
