//! CAT021 1.8, from CroatiaControl, and REF 1.1, from its text.

use super::*;

#[test]
fn edition_1_8_lacks_what_came_with_version_2() {
    let descriptor = json!({
        "ATP": 1, "ARC": 1, "RC": 0, "RAB": 0, "DCR": 0, "GBS": 1, "SIM": 0, "TST": 0, "SAA": 0, "CL": 1,
        "EC7": 1, "EC6": 0, "IPC": 1, "NOGO": 0, "CPR": 0, "LDPJ": 0, "RCF": 1,
    });
    let quality = json!({"NUCRNACV": 2, "NUCPNIC": 8, "NICBARO": 1, "SIL": 2, "NACP": 9, "_extents": "14"});
    let items = [
        (2, "040", "29 43 A2", descriptor),
        (6, "130", "200000 C00000", json!({"LAT": 45.0, "LON": -90.0})),
        (17, "090", "51 D3 14", quality),
        (23, "200", "8F", json!({"PS": 3, "SS": 3, "_spare": 4})),
        (36, "008", "AB", json!({"RA": 1, "TC": 1, "TS": 0, "ARV": 1, "CDTIA": 0, "NOTTCAS": 1, "_spare": 1})),
        (37, "271", "21 07", json!({"POA": 1, "CDTIS": 0, "B2LOW": 0, "RAS": 0, "IDENT": 0, "LW": 7})),
        (40, "260", "E2800000000001", json!("E2800000000001")),
    ];
    assert_record(21, &["--edition=021=1.8"], &items);
}

#[test]
fn ref_1_1_has_seven_items() {
    let flags = ["--edition=021=2.1", "--ref=021=1.1"];
    let contents = json!({
        "BPS": {"BPS": 213.5}, "SH": {"HDR": 1, "STAT": 1, "SH": 270.0}, "NAV": {"AP": 1, "VN": 0, "AH": 1, "AM": 0},
        "GAO": 133, "SGV": {"STP": 0, "HTS": 1, "HTT": 1, "HRD": 0, "GSS": 12.5, "HGT": 90.0},
        "STA": {"ES": 1, "UAT": 0}, "TNH": 180.0,
    });
    assert_record(21, &flags, &[(48, "RE", "0E FE 0857 0D80 A0 85 60C9 40 80 8000", contents)]);
    // The last presence bit is spare until the military squitter takes it.
    assert_record(21, &flags, &[(48, "RE", "04 01 80 C0", json!("0180C0"))]);
}
