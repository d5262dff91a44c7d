//! CAT252 7.0, from jASTERIX and CroatiaControl.

use super::*;

#[test]
fn every_item_of_a_connection() {
    let corner = json!({"NS": 1, "LATD": 33, "LATM": 56, "LATS": 7, "LOND": 151, "EW": 1, "LONM": 10, "LONS": 59});
    let items = [
        (1, "010", "0007", json!({"SAC": 0, "SIC": 7})),
        (2, "015", "0124", json!(292)),
        (3, "020", "465040", json!(36000.5)),
        (4, "035", "11", json!({"FAMILY": 1, "NATURE": 1})),
        (5, "100", "01 51", json!([{"NATURE": 2, "CODE": 17}])),
        (6, "040", "4558414D504C4520", json!("EXAMPLE")),
        (7, "045", "C7", json!({"ROLE": 3, "VERSION": 7})),
        (8, "050", "98", json!({"UDI": 2, "UPP": 0, "LOW": 1, "FPP": 1})),
        (9, "060", "01 A1 38 07 97 8A 3B", json!([corner])),
        (10, "070", "3FC4", json!({"FL": -15.0})),
        (11, "080", "0A50", json!({"FL": 660.0})),
        (12, "090", "0102", json!({"SAC": 1, "SIC": 2})),
        (13, "340", "80", json!({"SF": 1})),
    ];
    assert_record(252, &[], &items);
}

#[test]
fn every_item_of_a_service() {
    let cycle = json!({"MSD": 1, "SCAN": 8, "BATCH": 0.5, "UPDATE": 300, "DELAY": 3.5, "MAXFLOW": 100});
    let categories = json!({
        "TYP": 2, "DETECT": 15, "VALTI": 1, "STCOR": 2, "TNT": 1, "SPI": 0, "ME": 1, "TRAF": 1, "FCAT": 4,
        "NVD": 1, "NUA": 0, "NES": 0, "SBL": 1,
    });
    let events =
        json!({"TLF": 1, "TNB": 0, "TQY": 0, "PLN": 1, "M3A": 1, "MO2": 0, "COR": 0, "SPE": 1, "MOF": 0, "ETU": 1});
    let items = [
        (4, "035", "21", json!({"FAMILY": 2, "NATURE": 1})),
        (5, "110", "03 50", json!({"BS": 0, "C1": 1, "C2": 0, "C3": 1, "C4": 0, "C5": 1})),
        (6, "330", "02 0807 400B", json!([{"NATURE": 1, "CODE": 7}, {"NATURE": 8, "CODE": 11}])),
        (7, "210", "8001 0002", json!([16384, 1])),
        (8, "220", "48 512C 23 64", cycle),
        (9, "200", "9E D5 92 00", categories),
        (10, "130", "01 0FFF", json!([{"TRN": 4095}])),
        (11, "140", "01 3FC0", json!([{"W1": 0, "W2": 0, "W3": 1, "W4": 1, "MODE3A": "7700"}])),
        (12, "120", "01 54455354313220", json!(["TEST12"])),
        (13, "150", "01 45444446", json!(["EDDF"])),
        (14, "160", "01 4C4F5757", json!(["LOWW"])),
        (16, "170", "01 41333230", json!(["A320"])),
        (17, "190", "0305", json!({"CENTRE": 3, "POSITION": 5})),
        (18, "230", "010281 030400", json!({"MSAC": 1, "MSIC": 2, "NOP": 1, "BSAC": 3, "BSIC": 4})),
        (19, "320", "C8", json!(200.0)),
        (20, "310", "FF", json!(255.0)),
        (21, "240", "9940", events),
        (22, "270", "80", json!(2.8125)),
        (23, "280", "FF", json!(255.0)),
        (24, "290", "80", json!(3200.0)),
        (25, "260", "C0", json!(3.0)),
        (26, "250", "C8", json!(50.0)),
        (27, "300", "14", json!(2.5)),
        (28, "255", "0040", json!(375.0)),
        (29, "265", "A0", json!(40.0)),
        (30, "070", "0190", json!({"FL": 100.0})),
        (31, "080", "0320", json!({"FL": 200.0})),
        (32, "135", "01 ABCDEF", json!(["ABCDEF"])),
        (33, "137", "01 5054D4C72820", json!(["TEST12"])),
        (34, "350", "01 190C", json!([{"SAC": 25, "SIC": 12}])),
        (35, "360", "FFC0", json!(0xFFC0)),
        (36, "370", "0004", json!(4.0)),
        (37, "400", "0E10", json!(3600.0)),
        (38, "410", "80", json!({"SSC": 1})),
        (39, "420", "2710", json!({"BIAS": 10000.0})),
        (40, "430", "0500", json!({"BIAS": 10.0})),
        (41, "440", "07A120", json!({"GAIN": 0.5})),
        (42, "450", "0100", json!(1.40625)),
        (43, "460", "0040", json!({"BIAS": 0.5})),
        (44, "470", "03D090", json!({"GAIN": 0.25})),
        (45, "480", "0200", json!(2.8125)),
    ];
    assert_record(252, &[], &items);
}

#[test]
fn the_code_of_a_synchronisation_report_is_no_reason() {
    let text = |report: &str| decode(&["--format=text"], block(252, &["14 32 01", report])).sound();
    text("080B").shows(&["bad_service_id"]);
    assert!(!text("400B").shows(&["synchronisation"]).text().contains("bad_service_id"));
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn a_real_report() {
    let run = asterix_in(&corpus::corpus(), &["decode", "awkward/cat252-7.0.ast"], "").sound();
    assert_eq!(run.column("/items/035"), json!([{"FAMILY": 3, "NATURE": 2}]));
    assert_eq!(run.column("/items/330"), json!([[{"NATURE": 8, "CODE": 11}]]));
}
