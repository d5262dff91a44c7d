//! Corrected fields: their values, and the JSON lines that were written before.

use super::*;

/// A block, its edition, a JSON pointer into its items, the right value, and the items as they were written before.
const CASES: &[(&str, &str, &str, f64, &str)] = &[
    ("14000D0101084000040004FFFF", "1.11", "/500/SDP/XY", -0.25, r#"{"500":{"SDP":{"X":1.0,"Y":1.0,"XY":16383.75}}}"#),
    ("11000B 0180 100000 F00000", "1.3", "/045/LAT", 22.5, r#"{"045":{"LAT":5.625,"LON":-5.625}}"#),
    ("150006 02 0009", "0.26", "/090/PA", 9.0, r#"{"090":{"AC":0,"MN":0,"DC":0,"PA":-7.0}}"#),
    ("3E000A 01010102 20 FFFF", "1.18", "/340/HEIGHT", -25.0, r#"{"340":{"HEIGHT":1638375.0}}"#),
    ("040009 0140 08 FFFF80", "1.13", "/170/TT1", -1.0, r#"{"170":{"TT1":131071.0}}"#),
    ("0B000A 01010120 20 FFFF", "1.2", "/500/ATH", 32767.5, r#"{"500":{"ATH":-0.5}}"#),
    ("30000B 01010102 04 80 04 FF", "1.32", "/RE/MD5/TOS", -0.0078125, r#"{"RE":{"MD5":{"TOS":1.9921875}}}"#),
];

fn line(category: u8, edition: &str, items: &str, more: &str) -> String {
    format!(r#"{{"cat":{category},"edition":"{edition}","block":0,"items":{items}{more}}}"#)
}

#[test]
fn lines_from_before_and_after_a_correction_give_the_same_bytes() {
    for (block, edition, pointer, value, before) in CASES {
        let bytes = hex(block);
        let run = decode(&[&format!("--edition={}={edition}", bytes[0])], &bytes);
        assert_eq!(run.column(&format!("/items{pointer}")), json!([value]), "{block}");
        assert_eq!(encode(run.stdout).sound().stdout, bytes);
        assert_eq!(encode(line(bytes[0], edition, before, "")).sound().stdout, bytes, "{before}");
    }
}

#[test]
fn a_line_from_before_keeps_a_width_that_has_changed() {
    let arc = |more: &str| encode(line(11, "1.2", r#"{"500":{"ARC":0.5}}"#, more)).sound().stdout;
    assert_eq!(arc(""), hex("0B000A 01010120 08 0005"));
    assert_eq!(arc(r#","corrections":["accuracy-layout"]"#), hex("0B0009 01010120 08 05"));
}

#[test]
fn a_number_that_suits_both_scales_is_read_by_the_keys_of_its_line() {
    let items = r#"{"045":{"LAT":5.625,"LON":0}}"#;
    let (former, present) = (hex("11000B 0180 100000 000000"), hex("11000B 0180 040000 000000"));
    for (json, bytes) in [
        (line(17, "1.3", items, ""), &former),
        (line(17, "1.3", items, r#","corrections":["position-scale"]"#), &present),
        (format!(r#"{{"cat":17,"items":{items}}}"#), &present),
        (format!(r#"{{"cat":17,"edition":"1.3","items":{items}}}"#), &present),
        (format!(r#"{{"cat":17,"items":{items},"corrections":[]}}"#), &former),
        // Decoding never gave this number, so a person wrote it.
        (line(17, "1.3", &items.replace("5.625", "5.625001"), ""), &present),
    ] {
        assert_eq!(&encode(&json).sound().stdout, bytes, "{json}");
    }
}

#[test]
fn a_line_of_today_is_held_to_the_corrected_field() {
    let items = r#"{"500":{"SDP":{"X":1,"Y":1,"XY":16383.75}}}"#;
    encode(line(20, "1.11", items, r#","corrections":["correlation-sign"]"#)).says(1, "16383.75 does not fit");
    encode(format!(r#"{{"cat":20,"items":{items}}}"#)).says(1, "16383.75 does not fit");
    encode(line(20, "1.11", items, r#","corrections":["other"]"#)).says(1, "has no correction \"other\"");
    encode(line(20, "1.11", items, r#","corrections":"other""#)).says(1, "corrections: expected an array");
}

#[test]
fn only_lines_that_a_correction_bears_on_name_it() {
    assert_eq!(decode(&[], sample()).column("/corrections"), json!([null, null, null]));
    assert_eq!(decode(&[], block(48, &[FAR_PLOT])).column("/corrections"), json!([["time-offset-sign"]]));
}

#[test]
fn an_edition_of_ones_own_has_the_corrections_of_its_base_and_its_own() {
    let change = "{ set: 045/LAT, lsb: 180/2^22, before: { mine: { lsb: 180/2^23 } } }";
    let spec = format!("{{ category: 17, edition: own, extends: 1.3, changes: [{change}] }}");
    let folder = folder(&[("own.yaml", spec.as_bytes())]);
    for (latitude, corrections) in [
        (5.625, ""),
        (22.5, r#","corrections":["position-scale"]"#),
        (45.0, r#","corrections":["position-scale","mine"]"#),
    ] {
        let json = line(17, "own", &format!(r#"{{"045":{{"LAT":{latitude},"LON":0}}}}"#), corrections);
        let run = asterix_in(folder.path(), &["encode", "--spec", "own.yaml"], json).sound();
        assert_eq!(run.stdout, hex("11000B 0180 100000 000000"));
    }
}

#[test]
fn the_upper_bound_of_a_flight_level_is_in_range() {
    let findings = |block: &str| asterix(&["validate", "--input-format", "raw"], hex(block)).text().to_owned();
    assert!(!findings("1500080101021770").contains("I021/145") && findings("1500080101021771").contains("I021/145"));
}

#[test]
fn all_six_reference_transponders_are_read() {
    let bytes = hex("13000702cdcdcc");
    let run = decode(&[], &bytes).sound();
    let first_four = r#""REFTR1":3,"REFTR2":3,"REFTR3":3,"REFTR4":3"#;
    assert!(run.text().contains(&format!(r#"{first_four},"MORE":[{{"REFTRA":3,"REFTRB":3}}]"#)), "{}", run.text());
    assert_eq!(encode(run.stdout).sound().stdout, bytes);
    assert_eq!(decode(&["--format", "text"], &bytes).text().matches("3 (good)").count(), 6);
    decode(&["--format", "csv", "--cat", "19"], &bytes).shows(&["553/MORE/REFTRA,553/MORE/REFTRB", "3,3,3,3,[3],[3]"]);
    assert!(!asterix(&["validate", "--input-format", "raw"], &bytes).text().contains("unknown-extent"));

    let stored = |more: &str| encode(line(19, "1.3", &format!(r#"{{"553":{{{first_four},{more}}}}}"#), ""));
    assert_eq!(stored(r#""_extents":"CC""#).sound().stdout, bytes);
    stored(r#""_extents":"CC","MORE":[{"REFTRA":3,"REFTRB":3}]"#).says(1, "not both");
}
