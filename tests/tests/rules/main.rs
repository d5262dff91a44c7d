//! Encoding rules, through the generated `validate()`: each is broken once and kept once in every edition that has it.
//!
//! The expectations come from the standards' texts and published tables, not from the YAML.

mod built_in;
mod cases;
mod cat010;
mod cat011;
mod cat025;
mod cat032;
mod cat048;
mod findings;
mod generated;

use std::collections::BTreeSet;

#[test]
fn every_bundled_rule_has_a_case() {
    let all = [
        cat010::cases(),
        cat011::cases(),
        cat025::cases(),
        cat032::cases(),
        cat048::cases(),
    ];
    let mut tested: BTreeSet<_> = all.iter().flat_map(cases::Cases::rules).collect();
    tested.extend(cat025::BLOCK_CHECKS.map(|(edition, _)| (25, edition.into(), "one-record-per-block".into())));

    let mut untested = generated::outcome().untested.clone();
    for (category, edition, rule) in tested {
        untested.remove(&(format!("CAT{category:03} {edition}"), rule));
    }
    assert_eq!(untested, BTreeSet::new());
}
