//! CAT030 7.0, from jASTERIX and CroatiaControl.

use super::*;

/// I030/080 with all its extents, and SF as given.
fn status(sf: u8) -> Value {
    json!({
        "LIV": 0, "CNF": 1, "ADD": 0, "CST": 1, "TYPE": 6, "TRM": 0, "CRE": 1, "SLR": 2, "COR": 7,
        "FOR": 1, "AMA": 0, "SPI": 1, "ME": 0, "TDC": 1, "SF": sf,
    })
}

#[test]
fn every_item() {
    let items = [
        (1, "010", "0001", json!({"SAC": 0, "SIC": 1})),
        (2, "015", "0124", json!(292)),
        (3, "030", "05 90", json!({"BS": 1, "C1": 0, "C2": 1, "C3": 0, "C4": 0, "C5": 1})),
        (4, "035", "01", json!({"FAMILY": 0, "NATURE": 1})),
        (5, "040", "1841", json!({"STTN": 1, "TRN": 2113})),
        (6, "070", "465040", json!(36000.5)),
        (7, "170", "FF 07 08 09", json!({"PSR": 63.75, "SSR": 1.75, "AMODE": 2.0, "CMODE": 2.25})),
        (8, "100", "FFA0 1900", json!({"X": -1.5, "Y": 100.0})),
        (9, "180", "0800 C000", json!({"GSP": 0.125, "HDG": 270.0})),
        (10, "181", "F800 0400", json!({"VX": -0.125, "VY": 0.0625})),
        (11, "060", "AFC0", json!({"V": 1, "G": 0, "C": 1, "MODE3A": "7700"})),
        (12, "150", "3FFB", json!({"FL": -1.25})),
        (13, "130", "7FFC", json!({"SRC": 1, "ALT": -100.0})),
        (14, "160", "4578", json!({"QNC": 1, "FL": 350.0})),
        (15, "080", "5D 6F 2B 00", status(0)),
        (16, "090", "06", json!({"QUALITY": 6})),
        (17, "200", "6C", json!({"TRANS": 1, "LONGI": 2, "VERTI": 3})),
        (18, "220", "FF00", json!(-1500.0)),
        (19, "240", "F4", json!(-3.0)),
        (20, "290", "04 06", json!({"AMODE": 1.0, "CMODE": 1.5})),
        (21, "260", "190C", json!({"SAC": 25, "SIC": 12})),
        (22, "360", "9600 4000", json!({"RHO": 300.0, "THETA": 90.0})),
        (23, "140", "8190", json!({"VAL": 1, "GC": 0, "FL": 100.0})),
        (24, "340", "2200", json!({"V": 0, "G": 0, "L": 1, "MODE3A": "1000"})),
        (25, "SP", "02 AA", json!("AA")),
        (26, "390", "0102", json!({"SAC": 1, "SIC": 2})),
        (27, "400", "54455354313220", json!("TEST12")),
        (28, "410", "FFFE", json!(65534)),
        (29, "440", "45444446", json!("EDDF")),
        (30, "450", "4C4F5757", json!("LOWW")),
        (31, "435", "4D", json!(77)),
        (32, "430", "41333230", json!("A320")),
        (33, "460", "02 0200 0FC0", json!([{"MODE3A": "1000"}, {"MODE3A": "7700"}])),
        (34, "480", "05C8", json!(370.0)),
        (35, "420", "7A", json!({"GATOAT": 1, "FR1FR2": 3, "SP": 5})),
        (36, "490", "0305", json!({"CENTRE": 3, "POSITION": 5})),
        (37, "020", "465080", json!(36001.0)),
        (38, "382", "ABCDEF", json!("ABCDEF")),
        (39, "384", "5054D4C72820", json!("TEST12")),
        (40, "386", "2C", json!({"COM": 1, "STAT": 3})),
        (41, "110", "0010 0020", json!({"X": 0.25, "Y": 0.5})),
        (42, "190", "0080 0100", json!({"GSP": 0.0078125, "HDG": 1.40625})),
        (43, "191", "0080 0100", json!({"VX": 0.0078125, "VY": 0.015625})),
        (44, "135", "0008", json!(200.0)),
        (45, "165", "0003", json!(0.75)),
        (46, "230", "0040", json!(375.0)),
        (47, "250", "A0", json!(40.0)),
        (48, "210", "C8 64 01", json!({"TCPROB": 100.0, "LCPROB": 50.0, "VCPROB": 0.5})),
        (49, "120", "4053", json!({"V": 0, "G": 1, "C": 0, "MODE2": "0123"})),
        (50, "050", "061FFF 070002", json!([{"AUI": 6, "STN": 4095}, {"AUI": 7, "STN": 1}])),
        (51, "270", "8001", json!(32769)),
        (52, "370", "0190", json!(10000.0)),
        (56, "RE", "03 0408", json!("0408")),
    ];
    assert_record(30, &[], &items);
}

#[test]
fn the_status_sets_the_scale_of_the_position() {
    let position = |x: f64, y: f64| (8, "100", "FFA0 1900", json!({"X": x, "Y": y}));
    let accuracy = |x: f64, y: f64| (41, "110", "0010 0020", json!({"X": x, "Y": y}));
    assert_record(30, &[], &[position(-3.0, 200.0), (15, "080", "5D 6F 2B 80", status(1)), accuracy(0.5, 1.0)]);

    let short = (15, "080", "04", json!({"LIV": 0, "CNF": 0, "ADD": 0, "CST": 0, "TYPE": 2}));
    assert_record(30, &[], &[position(-1.5, 100.0), short, accuracy(0.25, 0.5)]);
    assert_record(30, &[], &[position(-1.5, 100.0)]);
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn a_real_track() {
    let run = asterix_in(&corpus::corpus(), &["decode", "awkward/cat030-7.0.ast"], "").sound();
    assert_eq!(run.column("/items/100"), json!([{"X": -1711.0 / 32.0, "Y": 3775.0 / 32.0}]));
    assert_eq!(run.column("/items/150/FL"), json!([370.0]));
    assert_eq!(run.column("/items/050"), json!([[{"AUI": 6, "STN": 3047}]]));
}
