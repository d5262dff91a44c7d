//! CAT062 0.17 from CroatiaControl, 1.12 and 1.15 from the text of 1.15, and REF 1.4 from asterix-specs and jASTERIX.

use super::*;

/// The FRN of RE in editions 1.x.
const RE: usize = 34;

#[test]
fn the_position_and_motion_of_0_17() {
    let items = [
        (1, "010", "0102", json!({"SAC": 1, "SIC": 2})),
        (2, "015", "09", json!(9)),
        (3, "070", "465040", json!(36000.5)),
        (4, "040", "7FFE", json!({"TRNUM": 32766})),
        (5, "105", "200000 C00000", json!({"LAT": 45.0, "LON": -90.0})),
        (6, "100", "0A20 FF80", json!({"X": 40.5, "Y": -2.0})),
        (7, "060", "029C", json!({"MODE3A": "1234"})),
        (8, "130", "FFF0", json!(-100.0)),
        (9, "135", "FFFC", json!({"QNH": 1, "CTB": -1.0})),
        (10, "136", "0579", json!(350.25)),
        (11, "180", "0800 C000", json!({"GSP": 0.125, "HDG": 270.0})),
        (12, "200", "6C", json!({"TRANS": 1, "LONG": 2, "VERT": 3})),
        (13, "220", "FF60", json!(-1000.0)),
        (14, "240", "F4", json!(-3.0)),
        // -4096 steps of 2^-22 NM/s² are -1852/1024 m/s².
        (15, "210", "F000", json!(-1.80859375)),
    ];
    assert_record(62, &["--edition=062=0.17"], &items);
}

#[test]
fn the_status_and_compounds_of_0_17() {
    let status = json!({
        "MON": 1, "SPI": 0, "MRH": 1, "SRC": 7, "CNF": 0, "SIM": 0, "TSE": 1, "TSB": 0, "FPC": 1,
        "AMA": 0, "MD4": 2, "ME": 0, "MI": 1, "CST": 1, "PSR": 0, "SSR": 1, "MDS": 0, "ADS": 0, "SUC": 0, "AAC": 1,
    });
    let ages = json!({
        "PSR": 0.25, "SSR": 0.5, "MDA": 0.75, "MFL": 1.0, "MDS": 1.25, "ADS": 64.0, "ADB": 1.5, "MD1": 1.75, "MD2": 2.0,
    });
    let measured = json!({
        "SID": {"SAC": 1, "SIC": 3}, "POS": {"RHO": 100.5, "THETA": 90.0}, "HEIGHT": -50.0,
        "MDC": {"V": 1, "G": 0, "LMC": -1.0}, "MDA": {"V": 0, "G": 1, "L": 1, "MODE3A": "7700"},
        "TYP": {"TYP": 5, "SIM": 0, "RAB": 1, "TST": 0},
    });
    let mode_s = json!({
        "MB": ["1000000000000010", "0100000000000017"], "ADR": "3C660C", "ID": "DLH65A",
        "COM": {"COM": 1, "STAT": 3, "SSC": 1, "ARC": 0, "AIC": 1, "B1A": 1, "B1B": 5}, "ACS": "30800000000001",
    });
    let accuracies = json!({
        "APC": {"X": 0.5, "Y": 0.25}, "APW": {"LAT": 0.703125, "LON": 0.3515625}, "ATA": 1600.0, "ATF": 0.75,
        "ATV": {"GSP": 0.0078125, "HDG": 5.625}, "ART": 1.25, "ALA": 0.904296875, "ARC": 50.0,
    });
    let plan = json!({"CS": "DLH65A", "DEP": "EDDF", "CFL": 350.0, "STS": {"EMP": 1, "AVL": 2}});
    let items = [
        (16, "080", "BD 51 49 A2", status),
        (17, "290", "FFC0 01 02 03 04 05 0100 06 07 08", ages),
        (18, "340", "FC 0103 64804000 FFFE BFFC 6FC0 A8", measured),
        (19, "380", "F8 02 1000000000000010 0100000000000017 3C660C 10C236D41820 2CB5 30800000000001", mode_s),
        (20, "500", "FF80 2010 80004000 0100 03 800400 05 0800 08", accuracies),
        (21, "390", "4322 444C4836354120 45444446 0578 60", plan),
        (22, "110", "1D", json!({"MODE1": 29})),
        (23, "120", "0FAC", json!({"MODE2": "7654"})),
        (24, "510", "01000B 020200", json!([{"IDENT": 1, "TRACK": 5}, {"IDENT": 2, "TRACK": 256}])),
        (28, "SP", "02AB", json!("AB")),
    ];
    assert_record(62, &["--edition=062=0.17"], &items);
}

#[test]
fn the_track_status_has_four_parts_in_1_12_and_five_in_1_15() {
    let four_parts = json!({
        "MON": 0, "SPI": 1, "MRH": 0, "SRC": 3, "CNF": 0,
        "SIM": 0, "TSE": 0, "TSB": 0, "FPC": 1, "AFF": 0, "STP": 0, "KOS": 1,
        "AMA": 1, "MD4": 0, "ME": 0, "MI": 0, "MD5": 3,
        "CST": 0, "PSR": 1, "SSR": 0, "MDS": 0, "ADS": 1, "SUC": 0, "AAC": 0,
    });
    let five_parts = json!({"SDS": 1, "EMS": 5, "_spare4": 2});
    for (edition, rest) in [("--edition=062=1.12", json!({"_extents": "6C"})), ("--edition=062=1.15", five_parts)] {
        let mut status = four_parts.clone();
        status.as_object_mut().unwrap().extend(rest.as_object().unwrap().clone());
        let weather =
            json!({"WS": 1, "WD": 1, "TMP": 1, "TRB": 0, "WSD": 40.0, "WDD": 270.0, "TMPD": -56.5, "TRBD": 0});
        let items = [
            (5, "105", "00800000 FF000000", json!({"LAT": 45.0, "LON": -90.0})),
            (9, "060", "229C", json!({"CH": 1, "MODE3A": "1234"})),
            (11, "380", "010104 E0 0028 010E FF1E 00", json!({"MET": weather})),
            (13, "080", "4D 13 87 49 6C", status),
            (28, "340", "20 FFFE", json!({"HEIGHT": -50.0})),
        ];
        assert_record(62, &[edition], &items);
    }
}

#[test]
fn the_status_of_ref_1_4() {
    let status = json!({
        "FDR": 1, "LNAV": {"EP": 1, "VAL": 0}, "ATP": {"EP": 1, "VAL": 4},
        "DAD": {"EP": 1, "VAL": 1}, "DUP": {"EP": 1, "VAL": 2}, "CSX": {"EP": 0, "VAL": 1},
        "TLI": {"EP": 1, "VAL": 0}, "TAI": {"EP": 1, "VAL": 1},
    });
    assert_record(62, &[], &[(RE, "RE", "05 10 D9 F3 B0", json!({"STS": status}))]);
}

#[test]
fn the_operational_items_of_ref_1_4() {
    let octets = concat!(
        "42 04  40 FFFFFFF0",
        "01 02 03 04 05 06 07",
        "08 09 01400A 025437 01028480 00010000 0800",
        "1000 1800 0400 4F29 FFFC 8190 01 0103 82 90 04 D8 45 A0",
        "7F80 4D454445564143 001E 2180",
    );
    let input = json!({
        "SAC": 1, "SIC": 3, "SID": {"EP": 1, "VAL": 5}, "TIDN": 1, "IDN": 77, "AINP": {"EP": 1, "VAL": 2.0},
        "SSS": 1, "INCS": 0, "SSR": 1, "MDS": 1, "ADS": 0, "MLT": 1,
    });
    let items = json!({
        "ATAD": 0.25, "ATID": 0.5, "ADTNH": 0.75, "ADMNH": 1.0, "ADTNT": 1.25, "ADMNT": 1.5, "ASEPMIN": 1.75,
        "AM5I": 2.0, "AM5L2S": 2.25, "ABDS": [{"BDS1": 4, "BDS2": 0, "ABDS": 2.5}], "MPID": ["T", "7"],
        "LS": {"LSSAC": 1, "LSSIC": 2, "LSSID": {"EP": 1, "VAL": 9}}, "LSQI": 65536, "DTNH": {"DTNH": 90.0},
        "DMNH": {"DMNH": 180.0}, "DTNT": {"DTNT": 270.0}, "DMNT": {"DMNT": 45.0}, "TBP": 1013.25, "ALTQCMFL": -100.0,
        "CTBA": {"QNH": 1, "CTBA": 10000.0}, "INPS": [input],
        "FPVHR": {"DVX": 0.1240234375, "DVY": -0.125}, "SCT": "MEDEVAC", "SCSM": 3.0, "TCAT": {"TYP": 2, "WGT": 1, "PLT": 2},
    });
    assert_record(62, &[], &[(RE, "RE", octets, json!({"MOI": items}))]);
}

#[test]
fn the_technical_items_of_ref_1_4() {
    let octets = concat!(
        "30 02  2E FFC0",
        "20250605 0240 8000F000 0103C8 01 03 20000000 A0000000 0190 FE70 04 FC 465040 029C",
        "3C660C 10C236D41820",
    );
    let items = json!({
        "DATE": {"Y1": 2, "Y2": 0, "Y3": 2, "Y4": 5, "M1": 0, "M2": 6, "D1": 0, "D2": 5}, "TENTU": 4.5,
        "IPMC": {"IPNTSCL": 1.0, "MERCVG": -22.5}, "IMP": [{"MID": 3, "MPR": 100.0}],
        "IST": [{"MID": 3, "LAT": 45.0, "LON": -135.0, "VX": 100.0, "VY": -100.0, "AX": 1.0, "AY": -1.0}],
        "TTT": 36000.5, "EXM3A": {"EXM3A": "1234"}, "EXADDR": "3C660C", "EXTID": "DLH65A",
    });
    assert_record(62, &[], &[(RE, "RE", octets, json!({"MTI": items}))]);
}

#[test]
fn items_whose_length_octet_is_wrong_stay_bytes() {
    assert_record(62, &[], &[(RE, "RE", "05 04 03 80 01", json!({"MOI": {"ATAD": 0.25}}))]);
    for (octets, kept) in
        [("05 04 02 80 01", "04028001"), ("06 04 04 80 01 00", "0404800100"), ("04 04 80 01", "048001")]
    {
        assert_record(62, &[], &[(RE, "RE", octets, json!(kept))]);
    }
}

#[test]
fn json_of_ref_1_3_still_encodes() {
    let status = json!({"STS": {"FDR": 1, "LNAV": {"EP": 1, "VAL": 0}, "_spare": 12}});
    let read = json!({"cat": 62, "edition": "1.21", "ref": "1.3", "items": {"RE": status}});
    assert_eq!(encode(read.to_string()).sound().stdout, block(62, &["0101010104 03 10 D8"]));
    let unread = json!({"cat": 62, "edition": "1.21", "items": {"RE": "04038001"}});
    assert_eq!(encode(unread.to_string()).sound().stdout, block(62, &["0101010104 05 04038001"]));
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn real_tracks_of_0_17_move_as_their_velocity_says() {
    let arguments = ["decode", "--edition=062=0.17", "awkward/tracks-0.17.pcap"];
    let records = asterix_in(&corpus::corpus(), &arguments, "").sound().lines();
    let number = |record: &Value, path: &str| record["items"].pointer(path).unwrap().as_f64().unwrap();
    assert_eq!(records.len(), 100);
    for (path, expected) in [("/105/LAT", 43.562937), ("/105/LON", 18.196814), ("/136", 320.0)] {
        assert!((number(&records[1], path) - expected).abs() < 1e-6, "{path}");
    }

    let (mut along, mut across) = (Vec::new(), Vec::new());
    for (index, later) in records.iter().enumerate() {
        let Some(earlier) = records[..index].iter().rfind(|other| other["items"]["040"] == later["items"]["040"])
        else {
            continue;
        };
        // A degree of latitude is 60 NM, to a part in a thousand.
        let change = |path: &str| number(later, path) - number(earlier, path);
        let north = 60.0 * change("/105/LAT") / change("/070");
        let east = 60.0 * change("/105/LON") * number(later, "/105/LAT").to_radians().cos() / change("/070");
        let (speed, heading) = (number(later, "/180/GSP"), number(later, "/180/HDG").to_radians());
        along.push((east * heading.sin() + north * heading.cos()) / speed);
        across.push((east * heading.cos() - north * heading.sin()) / speed);
    }
    for (mut shares, expected) in [(along, 1.0), (across, 0.0)] {
        shares.sort_by(f64::total_cmp);
        assert!(shares.len() >= 40 && (shares[shares.len() / 2] - expected).abs() < 0.01, "{shares:?}");
    }
}

/// The values are those that jASTERIX publishes with this sample.
#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn a_real_track_of_1_12() {
    let run = asterix_in(&corpus::corpus(), &["decode", "--edition=062=1.12", "awkward/cat062-1.12.ast"], "").sound();
    for (path, expected) in [
        ("040", json!(5086)),
        ("060/MODE3A", json!("7621")),
        ("080/ADS", json!(1)),
        ("100", json!({"X": 260661.0, "Y": -220711.5})),
        ("185", json!({"VX": 207.5, "VY": -120.5})),
        ("340/POS/RHO", json!(126.45703125)),
        ("380/BVR", json!(-31.25)),
        ("380/ID", json!("DLH9CK")),
        ("390/DST", json!("LBSF")),
    ] {
        assert_eq!(run.column(&format!("/items/{path}")), json!([expected]), "{path}");
    }
}
