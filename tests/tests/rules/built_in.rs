//! The checks that every edition gets from its layout alone.

use asterix_cats::Severity::{Error, Warning};
use asterix_cats::{Contents, Edition, Finding, Severity, blocks};
use asterix_tests::hex;
use serde_json::{Value, json};

use crate::validate;

const BUILT_IN: [&str; 7] =
    ["range", "unlisted-code", "alphabet", "empty-list", "empty-record", "spare-bits", "unknown-extent"];

/// Asserts that the built-in checks find just this: a rule, its severity and the field.
#[track_caller]
fn assert_found(findings: &[Finding], expected: &[(&str, Severity, &str)]) {
    let built_in = findings.iter().filter(|finding| BUILT_IN.contains(&&*finding.rule));
    assert_eq!(Vec::from_iter(built_in.map(|finding| (&*finding.rule, finding.severity, &*finding.field))), expected);
}

#[track_caller]
fn assert_pair(category: u8, edition: &str, broken: Value, kept: Value, expected: (&str, Severity, &str)) {
    assert_found(&validate(category, edition, &broken), &[expected]);
    assert_found(&validate(category, edition, &kept), &[]);
}

/// The findings in one record, given from its FSPEC on.
fn from_wire(edition: Edition, record: &str) -> Vec<Finding> {
    let record = hex(record);
    let bytes = [&[edition.category(), 0, 3 + record.len() as u8], &record[..]].concat();
    edition.records(blocks(&bytes).next().unwrap().unwrap()).next().unwrap().unwrap().validate()
}

#[test]
fn range_includes_or_excludes_its_bounds_as_stated() {
    assert_pair(48, "1.23", json!({"140": 86400.0078125}), json!({"140": 86400}), ("range", Error, "I048/140"));
    assert_pair(48, "1.32", json!({"140": 86400.0078125}), json!({"140": 86400}), ("range", Error, "I048/140"));
    assert_pair(
        7,
        "1.12",
        json!({"410": 0, "140": 86400}),
        json!({"410": 0, "140": 86399}),
        ("range", Error, "I007/140"),
    );
    assert_pair(11, "1.3", json!({"090": -12.25}), json!({"090": -12}), ("range", Error, "I011/090"));
    assert_pair(16, "1.0", json!({"200": 1}), json!({"200": 2}), ("range", Error, "I016/200"));
}

#[test]
fn range_reaches_into_compounds_and_lists() {
    let time = |hours: u8| json!({"TYP": 0, "DAY": 0, "HOR": hours, "MIN": 0, "AVS": 0, "SEC": 0});
    let [broken, kept] = [24, 23].map(|hours| json!({"500": {"TOD": [time(0), time(hours)]}}));
    assert_pair(32, "1.0", broken, kept, ("range", Error, "I032/500/TOD/HOR"));
}

#[test]
fn range_follows_the_edition() {
    assert_found(&validate(32, "1.0", &json!({"480": 1500.25})), &[]);
    assert_pair(32, "1.1", json!({"480": 1500.25}), json!({"480": 1500}), ("range", Error, "I032/480"));
}

#[test]
fn range_holds_in_a_ref_edition() {
    let extended_range =
        |bytes| asterix_cats::cat048::ref_v1_11::Expansion::from_bytes(&hex(bytes)).unwrap().validate();
    assert_found(&extended_range("08 00FF00"), &[("range", Error, "I048/RE/ERR")]);
    assert_found(&extended_range("08 012C00"), &[]);
}

#[test]
fn a_record_is_checked_with_the_contents_of_its_re_field() {
    let with_range =
        |range| from_wire(Edition::Cat048V1_32, &format!("F1010102 0102 003200 4140 FFFF00B6 0508{range}"));
    assert_found(&with_range("006400"), &[("range", Error, "I048/RE/ERR")]);
    assert_eq!(with_range("012C00"), []);
}

#[test]
fn unlisted_code() {
    assert_pair(11, "1.3", json!({"000": 8}), json!({"000": 7}), ("unlisted-code", Warning, "I011/000"));
    // Helicopters got their code after edition 1.23.
    assert_pair(48, "1.23", json!({"030": [1, 24]}), json!({"030": [1, 23]}), ("unlisted-code", Warning, "I048/030"));
    assert_found(&validate(48, "1.32", &json!({"030": [1, 24]})), &[]);
}

#[test]
fn alphabet() {
    assert_pair(48, "1.23", json!({"240": "DLH@5A"}), json!({"240": "AZ 09"}), ("alphabet", Error, "I048/240"));
    for text in ["DLH\0", "DLH\u{e9}"] {
        assert_pair(32, "1.0", json!({"400": text}), json!({"400": "DLH65A"}), ("alphabet", Error, "I032/400"));
    }
}

#[test]
fn empty_list() {
    assert_pair(25, "1.3", json!({"105": []}), json!({"105": [1]}), ("empty-list", Error, "I025/105"));
    // FRN 10, with a count of zero.
    assert_found(&from_wire(Edition::Cat048V1_23, "0120 00"), &[("empty-list", Error, "I048/250")]);
}

#[test]
fn a_list_that_its_standard_lets_be_empty() {
    assert_eq!(validate(17, "1.3", &json!({"210": []})), []);
    assert_found(&validate(17, "1.3", &json!({"350": []})), &[("empty-list", Error, "I017/350")]);
}

#[test]
fn empty_record_in_every_edition_with_one_uap() {
    for edition in Edition::ALL.iter().filter(|edition| ![1, 7].contains(&edition.category())) {
        let item = format!("CAT{:03}", edition.category());
        assert_found(&validate(edition.category(), edition.as_str(), &json!({})), &[("empty-record", Error, &item)]);
    }
    assert_found(&from_wire(Edition::Cat048V1_23, "00"), &[("empty-record", Error, "CAT048")]);
    assert_found(&from_wire(Edition::Cat048V1_23, "0100"), &[("empty-record", Error, "CAT048")]);
    assert_found(&from_wire(Edition::Cat048V1_23, "80 0000"), &[]);
}

#[test]
fn spare_bits() {
    // FRN 11, the track number, starts with four spare bits.
    assert_found(&from_wire(Edition::Cat048V1_23, "0110 1007"), &[("spare-bits", Warning, "I048/161/_spare")]);
    assert_found(&from_wire(Edition::Cat048V1_23, "0110 0FFF"), &[]);
    // The first bit of I062/060 got a meaning in edition 1.17.
    assert_eq!(from_wire(Edition::Cat062V1_16, "0140 8200")[0].rule, "spare-bits");
    assert_found(&from_wire(Edition::Cat062V1_17, "0140 8200"), &[]);
}

#[test]
fn unknown_extent() {
    // The third octet of the descriptor came with edition 1.31.
    let findings = from_wire(Edition::Cat048V1_30, "20 0101C0");
    assert_found(&findings, &[("unknown-extent", Warning, "I048/020/_extents")]);
    assert!(findings[0].value.contains("C0"), "{}", findings[0]);
    assert_found(&from_wire(Edition::Cat048V1_31, "20 0101C0"), &[]);
}
