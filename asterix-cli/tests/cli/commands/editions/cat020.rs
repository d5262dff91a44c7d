//! CAT020 1.5 and 1.8, from jASTERIX and asterixInspector, and the REF, from the text of 1.2.

use super::*;

#[test]
fn older_editions_lack_what_came_after_1_9() {
    let descriptor = json!({
        "SSR": 0, "MS": 1, "HF": 0, "VDL4": 0, "UAT": 0, "DME": 0, "OT": 0,
        "RAB": 0, "SPI": 1, "CHN": 0, "GBS": 1, "CRT": 0, "SIM": 0, "TST": 0,
    });
    let accuracy = json!({"SDP": {"X": 4.0, "Y": 2.5, "XY": -0.75}, "SDH": 3.5});
    let transponder = json!({"COM": 1, "STAT": 1, "MSSC": 1, "ARC": 1, "AIC": 1, "B1A": 0, "B1B": 5, "_spare": 1});
    let items = [
        (1, "010", "0002", json!({"SAC": 0, "SIC": 2})),
        (2, "020", "41 50", descriptor),
        (3, "140", "465000", json!(36000.0)),
        (4, "041", "00800000 FF000000", json!({"LAT": 45.0, "LON": -90.0})),
        (5, "042", "0007D1 FFFF38", json!({"X": 1000.5, "Y": -100.0})),
        (10, "090", "3FFB", json!({"V": 0, "G": 0, "FL": -1.25})),
        (19, "500", "60 0010 000A FFFD 0007", accuracy),
        (21, "250", "01 10000000A00000 10", json!([{"MBDATA": "10000000A00000", "BDS1": 1, "BDS2": 0}])),
        (22, "230", "25E5", transponder),
    ];
    for edition in ["--edition=020=1.5", "--edition=020=1.8"] {
        assert_record(20, &[edition], &items);
    }
}

#[test]
fn every_item_of_the_expansion() {
    let octets = concat!(
        "36 F8",
        "F0 0012 000F FFF1  0089 007C FF86  0064  4000 2000 C000",
        "8800 C000",
        "80 40",
        "465040",
        "FF FF E0 05 0A 01 40 0F 14 19 1E 23 28 2D 32 37 3C 41 46 4B 50 55",
    );
    let contents = json!({
        "PA": {
            "DOP": {"X": 4.5, "Y": 3.75, "XY": -3.75},
            "SDC": {"X": 34.25, "Y": 31.0, "XY": -30.5},
            "SDH": 100.0,
            "SDW": {"LAT": 0.087890625, "LON": 0.0439453125, "COV": -0.087890625},
        },
        "GVV": {"RE": 1, "GS": 0.125, "TA": 270.0},
        "GVA": {"GSSD": 0.0078125, "TASD": 5.625},
        "TRT": 36000.5,
        "DA": {
            "SPI": 0.5, "TI": 1.0, "MBD": [{"BDS1": 4, "BDS2": 0, "MBA": 1.5}], "M3A": 2.0, "FL": 2.5, "FS": 3.0,
            "GH": 3.5, "TA": 4.0, "MC": 4.5, "MSS": 5.0, "ARC": 5.5, "AIC": 6.0, "M2": 6.5, "M1": 7.0, "ARA": 7.5,
            "VI": 8.0, "MSG": 8.5,
        },
    });
    for flags in [&["--ref=020=1.2"][..], &["--ref=020=1.3"], &[]] {
        assert_record(20, flags, &[(27, "RE", octets, contents.clone())]);
    }
}

#[test]
fn an_expansion_stored_as_hex_still_encodes() {
    let line = r#"{"cat":20,"edition":"1.11","block":0,"items":{"RE":"80200064"}}"#;
    assert_eq!(encode(line).sound().stdout, block(20, &["01010104 05 80200064"]));
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn a_real_system_sends_the_same_deviations_in_both_places() {
    let run = asterix_in(&corpus::corpus(), &["decode", "--cat=20", "recordings/mlat-019-020.ast"], "").sound();
    assert_eq!(run.lines().len(), 2844);
    for axis in ["X", "Y"] {
        let deviations = run.column(&format!("/items/RE/PA/SDC/{axis}"));
        assert!(deviations.as_array().unwrap().iter().all(Value::is_number));
        assert!(deviations == run.column(&format!("/items/500/SDP/{axis}")));
    }
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn a_real_report_of_1_5() {
    let run = asterix_in(&corpus::corpus(), &["decode", "--edition=020=1.5", "awkward/cat020-1.5.ast"], "").sound();
    assert_eq!(run.column("/items/RE/PA/DOP"), json!([{"X": 4.5, "Y": 3.75, "XY": -3.75}]));
    assert_eq!(run.column("/items/RE/PA/SDC"), json!([{"X": 34.25, "Y": 31.0, "XY": -30.5}]));
}
