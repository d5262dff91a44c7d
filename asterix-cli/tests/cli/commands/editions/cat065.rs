//! CAT065 1.3, from CroatiaControl, jASTERIX and asterixInspector.

use super::*;

#[test]
fn edition_1_3_has_no_renumbering_toggle() {
    let items = [
        (1, "010", "0102", json!({"SAC": 1, "SIC": 2})),
        (2, "000", "03", json!(3)),
        (3, "015", "09", json!(9)),
        (4, "030", "465040", json!(36000.5)),
        (5, "020", "18", json!(24)),
        (6, "040", "6A", json!({"NOGO": 1, "OVL": 1, "TSV": 0, "PSS": 2, "_spare": 2})),
        (7, "050", "10", json!(16)),
        (13, "RE", "02CD", json!("CD")),
        (14, "SP", "02AB", json!("AB")),
    ];
    assert_record(65, &["--edition=065=1.3"], &items);
}
