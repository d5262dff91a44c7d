//! The cases in `tests/rules/cases`: the interpreter meets them, and the generated types find just what it finds.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::LazyLock;

use asterix_cats::{AsterixRecord, Block, Contents, Edition, Finding, blocks};
use asterix_rule_cases::{Outcome, Trial};

fn outcome() -> &'static Outcome {
    static OUTCOME: LazyLock<Outcome> = LazyLock::new(|| {
        let here = Path::new(env!("CARGO_MANIFEST_DIR"));
        asterix_rule_cases::run(&here.join("../specs"), &here.join("rules/cases"), &[]).unwrap()
    });
    &OUTCOME
}

fn with_layout<R: AsterixRecord, C: Contents>(block: Block<'_>) -> Vec<Finding> {
    let of_records = block.records::<R>().flat_map(|record| record.unwrap().validate_with::<C>());
    let of_block = block.validate::<R>().unwrap().into_iter().filter(|finding| finding.item.starts_with("CAT"));
    of_records.chain(of_block.filter(|finding| finding.rule != "empty-record")).collect()
}

fn findings(trial: &Trial) -> Vec<Finding> {
    let block = blocks(&trial.block).next().unwrap().unwrap();
    let Some(re) = trial.re else {
        return Edition::find(trial.edition.category, &trial.edition.version).unwrap().validate(block).unwrap();
    };
    macro_rules! pairs {
        ($($edition:literal $re:literal $record:ty, $layout:ty;)*) => {
            match (&*trial.edition.label, &*re.label) {
                $(($edition, $re) => with_layout::<$record, $layout>(block),)*
                other => panic!("{other:?} is not bundled"),
            }
        };
    }
    include!(concat!(env!("OUT_DIR"), "/pairs.rs"))
}

#[test]
fn the_interpreter_meets_every_case() {
    assert!(outcome().failures.is_empty(), "{}", outcome().failures.join("\n"));
}

#[test]
fn every_bundled_rule_has_a_case() {
    assert_eq!(outcome().untested, BTreeSet::new());
}

#[test]
fn the_generated_types_find_the_same() {
    assert!(!outcome().trials.is_empty());
    for trial in &outcome().trials {
        assert_eq!(findings(trial), trial.findings, "{} {:02X?}", trial.edition.label, trial.block);
    }
}
