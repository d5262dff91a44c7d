//! CAT034 1.26, from its text.

use super::*;

#[test]
fn every_item() {
    let status = json!({
        "COM": {"NOGO": 1, "RDPC": 0, "RDPR": 1, "OVLRDP": 0, "OVLXMT": 0, "MSC": 1, "TSV": 1},
        "PSR": {"ANT": 1, "CHAB": 3, "OVL": 0, "MSC": 1},
        "SSR": {"ANT": 0, "CHAB": 2, "OVL": 1, "MSC": 0},
        "MDS": {"ANT": 0, "CHAB": 1, "OVLSUR": 0, "MSC": 1, "SCF": 0, "DLF": 1, "OVLSCF": 0, "OVLDLF": 1},
    });
    let mode = json!({
        "COM": {"REDRDP": 5, "REDXMT": 2}, "PSR": {"POL": 1, "REDRAD": 3, "STC": 2},
        "SSR": {"REDRAD": 6}, "MDS": {"REDRAD": 1, "CLU": 1},
    });
    let window = json!({"RHOST": 1.5, "RHOEND": 128.0, "THETAST": 45.0, "THETAEND": 270.0});
    let items = [
        (1, "010", "190C", json!({"SAC": 25, "SIC": 12})),
        (2, "000", "04", json!(4)),
        (3, "030", "465040", json!(36000.5)),
        (4, "020", "C0", json!(270.0)),
        (5, "041", "0260", json!(4.75)),
        (6, "050", "9C A6 E8 50 2A80", status),
        (7, "060", "9C 54 B8 C0 30", mode),
        (8, "070", "02 0805 87FF", json!([{"TYP": 1, "COUNT": 5}, {"TYP": 16, "COUNT": 2047}])),
        (9, "100", "0180 8000 2000 C000", window),
        (10, "110", "09", json!(9)),
        (11, "120", "FFF6 200000 C00000", json!({"HGT": -10.0, "LAT": 45.0, "LON": -90.0})),
        (12, "090", "C0 80", json!({"RNG": -0.5, "AZM": -2.8125})),
    ];
    assert_record(34, &["--edition=034=1.26"], &items);
}
