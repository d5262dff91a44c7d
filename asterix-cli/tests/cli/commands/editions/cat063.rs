//! CAT063 1.3, from CroatiaControl and asterixInspector.

use super::*;

#[test]
fn every_item_of_1_3() {
    let status = json!({
        "CON": 1, "PSR": 1, "SSR": 0, "MDS": 0, "ADS": 0, "MLT": 1,
        "OPS": 0, "ODP": 1, "OXT": 0, "MSC": 0, "TSV": 0, "NPW": 1,
    });
    let items = [
        (1, "010", "0102", json!({"SAC": 1, "SIC": 2})),
        (2, "015", "09", json!(9)),
        (3, "030", "465040", json!(36000.5)),
        (4, "050", "0103", json!({"SAC": 1, "SIC": 3})),
        (5, "060", "63 44", status),
        (6, "070", "FF9C", json!(-100.0)),
        (7, "080", "61A8 FFC0", json!({"SRG": 0.25, "SRB": -0.5})),
        (8, "081", "FF00", json!(-1.40625)),
        (9, "090", "9E58 0020", json!({"PRG": -0.25, "PRB": 0.25})),
        (10, "091", "0080", json!(0.703125)),
        (11, "092", "FF80", json!(-0.703125)),
        (14, "SP", "02AB", json!("AB")),
    ];
    assert_record(63, &["--edition=063=1.3"], &items);
}
