//! The cases in `tests/rules/cases`: the interpreter meets them, and the generated types find just what it finds.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::LazyLock;

use asterix_cats::{AsterixRecord, Block, Contents, Edition, Finding, blocks};
use asterix_reflect::io::{Format, Options};
use asterix_reflect::{Reader, Source, SpecOptions, Specs};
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

/// A reader has a shortcut for records of a pattern that it has met, which could only lose findings.
#[test]
fn a_stream_of_the_cases_with_single_bits_changed_has_the_findings_of_each_block_alone() {
    let mut streams = BTreeMap::<_, Vec<Vec<u8>>>::new();
    for Trial { edition, re, block, .. } in &outcome().trials {
        let stream = streams.entry((edition.category, &edition.version, re.map(|re| &re.version))).or_default();
        let mut random = fastrand::Rng::with_seed(stream.len() as u64);
        stream.extend([block.clone(), block.clone()]);
        for _ in 0..if block.len() > 3 { 12 } else { 0 } {
            let mut variant = block.clone();
            variant[random.usize(3..block.len())] ^= 1 << random.u8(..8);
            stream.push(variant);
        }
    }
    for ((category, version, re), mut blocks) in streams {
        let options = SpecOptions::new().edition(category, version);
        let specs = Specs::load(&re.iter().fold(options, |options, re| options.ref_edition(category, *re))).unwrap();
        let (edition, mut expected) = (specs.default_edition(category).unwrap(), BTreeMap::new());
        blocks.retain(|block| {
            let count = |finding: Finding| *expected.entry((finding.field, finding.rule)).or_insert(0) += 1;
            edition.validate(block).map(|findings| findings.into_iter().for_each(count)).is_ok()
        });
        let reader = Reader::new(&specs, [Source::bytes("cases", blocks.concat())]).unwrap();
        let validation =
            reader.options(Options::new().format(Format::Raw)).without_choosing().validate(|_| {}).unwrap();
        let found = validation.groups.into_iter().map(|group| ((group.first.field, group.first.rule), group.count));
        assert_eq!(BTreeMap::from_iter(found), expected, "{edition} {re:?}");
    }
}
