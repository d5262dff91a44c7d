//! Encoding rules, through the generated `validate()`: each is broken once and kept once in every edition that has it.
//!
//! The expectations come from the standards' texts and published tables, not from the YAML.

mod built_in;
mod cases;
mod findings;
mod generated;

use std::collections::BTreeSet;

#[test]
fn every_bundled_rule_has_a_case() {
    let tested: BTreeSet<_> = all.iter().flat_map(cases::Cases::rules).collect();

    let mut untested = generated::outcome().untested.clone();
    for (category, edition, rule) in tested {
        untested.remove(&(format!("CAT{category:03} {edition}"), rule));
    }
    assert_eq!(untested, BTreeSet::new());
}
