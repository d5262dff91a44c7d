//! A spec that passes the checks always compiles, documents and round-trips.
//!
//! `ASTERIX_SEEDS=100..140` draws other specs. They and their code are left in `target/tmp/drawn`.

mod fields;
mod specs;
mod words;

use std::fmt::Write as _;
use std::ops::Range;

use asterix_gen::Generator;
use asterix_gen::internals::naming::spec_module;

use crate::support::{Scratch, sources};

const SEEDS: Range<u64> = 0..5;

const TABLES: &str = "[features]
serde = ['asterix-runtime/serde', 'dep:serde', 'dep:serde_json', 'dep:fastrand']
[dependencies]
asterix-runtime = { path = 'CHECKOUT/asterix-runtime', default-features = false }
fastrand = { version = '2', optional = true }
serde = { version = '1', optional = true }
serde_json = { version = '1', features = ['float_roundtrip'], optional = true }";

/// What the specs of a run must show between them, as the generated code puts it.
#[rustfmt::skip]
const CONSTRUCTS: &[&str] = &[
    ": flag", ", signed", ", code", ", LSB", ", octal", ", ICAO text", ", ASCII text", ", address", "rt::Octets<",
    "pub spare", "valid if", "cannot be reached", "visitor.packed", "pub extent2", "last part without FX", "rt::Counted<",
    "rt::Chained<", "rt::compound!", "rt::Explicit", "depends on", "hex, depends on", "selector1: impl", "pub fn set_",
    "status bit, then", "pub enum Uap", "pub enum RandomField", "rt::ReLayout<200> for", "rt::SpLayout<200> for",
    "rt::FAILS", "pub mod definitions", "pub mod common", "pub use super::v",
];

fn seeds() -> Range<u64> {
    std::env::var("ASTERIX_SEEDS").map_or(SEEDS, |range| {
        let (start, end) = range.split_once("..").expect("a range such as 100..140");
        start.parse().unwrap()..end.parse().unwrap()
    })
}

/// The statements that exercise each type of these specs.
fn exercises(seed: u64, files: &[String]) -> String {
    let mut sources = sources(files);
    sources.add_bundled(&[]);
    let catalogue = sources.compile().unwrap();
    let module = |of, version| format!("drawn::seed{seed}::cat200::{}", spec_module(of, version));
    let editions = catalogue.editions.iter().map(|edition| {
        format!(
            "assert!(exercise::records::<{0}::Record, {0}::RecordView>() > 0);\n",
            module(None, &edition.header.version)
        )
    });
    let expansions = catalogue.expansions.iter().map(|expansion| {
        let module = module(Some(expansion.of), &expansion.header.version);
        let name = if module.contains("::ref_") { "Expansion" } else { "SpecialPurpose" };
        format!("exercise::contents::<{module}::{name}>();\n")
    });
    editions.chain(expansions).collect()
}

#[test]
fn random_specs_compile_document_and_round_trip() {
    let scratch = Scratch::new("drawn", "2024", TABLES);
    let mut lib = String::from("//! Random specs.\n#![no_std]\n#![deny(warnings, missing_docs)]\n");
    let (mut main, mut all_code) = (String::new(), String::new());
    for seed in seeds() {
        let files = specs::draw(seed);
        for (index, text) in files.iter().enumerate() {
            scratch.write(&format!("specs/{seed}/{index}.yaml"), text);
        }
        for (serde, condition) in [(false, "not(feature = \"serde\")"), (true, "feature = \"serde\"")] {
            let generator = Generator::new(scratch.root.join(format!("specs/{seed}")))
                .with_serde(serde)
                .with_conveniences(serde || seed % 2 == 0);
            let (file, code) = (format!("seed{seed}-{serde}.rs"), generator.generate().unwrap());
            scratch.write(&format!("src/{file}"), &code);
            writeln!(lib, "/// One seed.\n#[cfg({condition})]\npub mod seed{seed} {{ include!({file:?}); }}").unwrap();
            all_code += &code;
        }
        main += &exercises(seed, &files);
    }
    let missing: Vec<_> = CONSTRUCTS.iter().filter(|construct| !all_code.contains(**construct)).collect();
    assert!(missing.is_empty(), "no spec has {missing:?}");

    scratch.write("src/lib.rs", &lib);
    scratch.write("src/exercise.rs", include_str!("../exercise.rs"));
    scratch.write("src/main.rs", &format!("mod exercise;\nfn main() {{\n{main}}}\n"));
    scratch.cargo("check --lib");
    scratch.cargo("doc --lib --no-deps");
    scratch.cargo("run --features serde");
    assert!(scratch.cargo("test --doc --features serde -- --list").contains("\n0 tests, 0 benchmarks"));
}
