//! Each kind of condition, in a category made for the purpose.

use std::path::Path;

#[test]
fn every_condition_is_broken_and_kept() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/language");
    let outcome = asterix_rule_cases::run(&folder.join("specs"), &folder.join("cases"), &[]).unwrap();
    assert!(outcome.failures.is_empty(), "{}", outcome.failures.join("\n"));
    assert!(outcome.untested.is_empty() && !outcome.trials.is_empty(), "{:?}", outcome.untested);
}

#[test]
fn a_wrong_expectation_fails_and_a_missing_one_is_listed() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/language");
    let outcome = asterix_rule_cases::run(&folder.join("specs"), &folder.join("wrong"), &[]).unwrap();
    assert_eq!(outcome.failures.len(), 5, "{}", outcome.failures.join("\n"));
    assert!(outcome.untested.contains(&("CAT250 REF 1.0".into(), "inside".into())));
}
