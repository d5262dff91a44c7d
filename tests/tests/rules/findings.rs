//! What a finding says, and that findings never stand in the way of encoding or decoding.

use asterix_cats::Severity;
use asterix_cats::cat011::v1_3::{DataSource, Record};
use asterix_tests::hex;
use serde_json::json;

use crate::validate;

#[test]
fn a_broken_rule_names_the_field_its_value_and_the_section() {
    let [finding] = &validate(11, "1.3", &json!({"000": 1, "010": {"SAC": 25, "SIC": 2}}))[..] else { panic!() };
    assert_eq!((&*finding.rule, finding.severity), ("sac-zero", Severity::Error));
    assert_eq!((&*finding.item, &*finding.field, &*finding.value), ("I011/010", "I011/010/SAC", "25"));
    assert_eq!(finding.section, "CAT011 1.3 §5.2.2");
    assert_eq!(
        finding.to_string(),
        format!("error[sac-zero]: I011/010/SAC is 25. {} (CAT011 1.3 §5.2.2)", finding.text)
    );
    assert!(finding.text.contains("SAC is zero"));
}

#[test]
fn a_missing_item_is_absent() {
    let [finding] = &validate(11, "1.3", &json!({"000": 1}))[..] else { panic!() };
    assert_eq!((&*finding.item, &*finding.field, &*finding.value), ("I011/010", "I011/010", "absent"));
    assert_eq!(finding.section, "CAT011 1.3 §4.4");
}

#[test]
fn a_built_in_check_cites_the_item() {
    let finding = &validate(11, "1.3", &json!({"090": -12.25}))[0];
    assert_eq!((&*finding.rule, &*finding.section), ("range", "CAT011 1.3 §5.2.7"));
    assert!(finding.value.starts_with("-12.25") && finding.text.contains("at least -12"), "{finding}");
    // No text of this edition gives a section number.
    assert_eq!(validate(16, "1.0", &json!({"200": 0}))[0].section, "CAT016 1.0, I016/200");
}

#[test]
fn every_finding_is_returned_with_the_built_in_ones_first() {
    let findings = validate(11, "1.3", &json!({"010": {"SAC": 1, "SIC": 2}, "090": -13, "430": 10}));
    let rules = Vec::from_iter(findings.iter().map(|finding| &*finding.rule));
    assert_eq!(rules, ["unlisted-code", "range", "message-type-required", "sac-zero"]);
}

#[test]
fn a_record_with_errors_still_encodes_and_decodes() {
    let record = Record { data_source: Some(DataSource { sac: 25, sic: 2 }), ..Record::default() };
    assert_eq!(record.validate().len(), 2);
    let mut bytes = Vec::new();
    record.encode_block(&mut bytes).unwrap();
    assert_eq!(bytes, hex("0B 0006 80 1902"));
    assert_eq!(
        asterix_cats::blocks(&bytes).next().unwrap().unwrap().records::<Record>().next().unwrap().unwrap(),
        record
    );
}
