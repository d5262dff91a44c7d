//! The verdict on whether old data reads the same.

use asterix_gen::internals::describe::{self, Difference, Effect, Subject};
use asterix_gen::internals::model::Catalogue;
use asterix_gen::internals::{Sources, bundled_categories};

use crate::support::{changed, compile, later};

fn between(catalogue: &Catalogue, old: &str, new: &str) -> Difference {
    describe::diff(describe::select(catalogue, old).unwrap(), describe::select(catalogue, new).unwrap()).unwrap()
}

#[test]
#[rustfmt::skip]
fn each_kind_of_change_has_its_effect_both_ways() {
    use Effect::*;
    for (changes, forwards, backwards) in [
        ("{ set: 040, doc: How far. }", Wording, Wording),
        ("{ set: 020/TYP, values: { 2: alarm } }", Addition, Meaning),
        ("{ append: 020, with: [[{ id: N, bits: 7 }]] }", Addition, Values),
        ("{ replace: 130/#2, with: [{ id: N, bits: 8 }] }", Addition, Values),
        ("{ replace: uap/#5, with: [RFS] }", Addition, Values),
        ("{ set: 040, max: 100 }", Validation, Validation),
        ("{ set: rules/source-required, severity: warning }", Validation, Validation),
        ("{ set: rules/source-required, require: present(020) }", Validation, Validation),
        ("{ remove: rules/by-type }", Validation, Validation),
        ("{ set: 020/SIM, name: real }", Meaning, Meaning),
        ("{ set: 020/SIM, doc: Set for a real buoy. }", Meaning, Meaning),
        ("{ set: 020/TYP, values: { 1: alarm } }", Meaning, Meaning),
        ("{ set: 010/SAC, values: { 0: local } }", Meaning, Meaning),
        ("{ set: 130/TMP, lsb: 1, unit: degC }", Meaning, Meaning),
        ("{ set: 020/SIM, id: TST }", Keys, Keys),
        ("{ set: 130/TMP, id: T }", Keys, Keys),
        ("{ replace: 020/spare, with: [{ id: N, flag: true }, { spare: 2 }] }", Keys, Values),
        ("{ set: 020/TYP, values: { 0: on_change, 1: periodic } }", Values, Values),
        ("{ set: 040, lsb: 1/128 }", Values, Values),
        ("{ set: 040, unit: km }", Values, Values),
        ("{ set: 040, bits: 24 }", Values, Values),
        ("{ set: 130/TMP, signed: false }", Values, Values),
        ("{ set: 130/TMP, lsb: 1/2 }", Values, Values),
        ("{ set: 010/SAC, as: hex }", Values, Values),
        ("{ set: 010, as: hex }", Values, Values),
        ("{ append: 010, with: [{ spare: 8 }] }", Values, Values),
        ("{ set: 010/#1, id: SIC }, { set: 010/#2, id: SAC }", Values, Values),
        ("{ set: 130/WAV/H, bits: 9 }, { set: 130/WAV/P, bits: 7 }", Values, Values),
        ("{ set: 020, last_fx: false }, { set: 020/spare, spare: 4 }", Values, Values),
        ("{ set: 030, fx: true }, { set: 030/entry, bits: 7 }", Values, Values),
        ("{ set: 130, length_octet: true }", Values, Values),
        ("{ replace: 130/#2, with: [unused, unused] }", Values, Values),
        ("{ replace: 130/TMP, with: [{ id: TMP, name: temperature, fixed: [{ id: T, bits: 8, signed: true }] }] }", Values, Values),
        ("{ set: 150/V/metric, when: 1 }", Values, Values),
        ("{ set: 150/V/metric, lsb: 2 }", Values, Values),
        ("{ set: 150/V, depends_on: /020/SIM }", Values, Values),
        ("{ append: 150/V, with: [{ when: 1, name: nautical, lsb: 2, unit: kt }] }", Values, Values),
        ("{ replace: uap, with: [010, 020, 030, unused, 040, 130, 150] }", Values, Values),
        ("{ remove: 150 }", Values, Addition),
    ] {
        let catalogue = compile(&changed(changes)).unwrap();
        for (old, new, effect) in [("250=1.0", "250=1.1", forwards), ("250=1.1", "250=1.0", backwards)] {
            let difference = between(&catalogue, old, new);
            assert_eq!(difference.worst(), Some(effect), "{changes}\n{difference}");
            let is_harmless = [Wording, Addition, Validation].contains(&effect);
            assert_eq!(difference.reads_the_same(), is_harmless);
            assert_eq!(difference.to_string().contains("\nYes"), is_harmless, "{difference}");
        }
    }
}

#[test]
fn uaps_are_paired_by_the_values_that_choose_them() {
    let uaps = "uaps:\n  depends_on: 020/TYP\n  cases:\n    - { when: 0, name: a, uap: [010, 020, 030, 040, 130, 150] }\n    \
                - { when: 1, name: b, uap: [010, 020, 040] }";
    for (changes, effect) in [
        ("{ append: uaps/b, with: [030] }", Effect::Addition),
        ("{ set: uaps/b, when: [1, 2] }", Effect::Addition),
        ("{ set: uaps/a, when: 1 }, { set: uaps/b, when: 0 }", Effect::Values),
        ("{ set: uaps/b, when: 2 }", Effect::Values),
        ("{ set: uaps, depends_on: 020/SIM }", Effect::Values),
    ] {
        let mut files = later(uaps);
        files.push(format!("{{ category: 250, edition: 1.2, extends: 1.1, changes: [{changes}] }}"));
        let catalogue = compile(&files).unwrap();
        assert_eq!(between(&catalogue, "250=1.1", "250=1.2").worst(), Some(effect), "{changes}");
        assert!(!between(&catalogue, "250=1.0", "250=1.1").reads_the_same());
        assert!(!between(&catalogue, "250=1.1", "250=1.0").reads_the_same());
    }
}

#[test]
fn the_listing_puts_the_worst_first() {
    let changes = "{ set: 040, lsb: 1/128, title: Range, max: 400 }, { set: 020/SIM, name: real }, { set: 130/TMP, id: T }, \
                   { append: 020, with: [[{ id: BAT, bits: 7 }]] }, { replace: uap, with: [010, 020, 030, 040, 130, unused, 150] }";
    insta::assert_snapshot!(between(&compile(&changed(changes)).unwrap(), "250=1.0", "250=1.1"));
}

#[test]
fn bundled_editions() {
    let mut sources = Sources::new();
    sources.add_bundled(&bundled_categories());
    let catalogue = sources.compile().unwrap();
    for subject in Subject::all(&catalogue) {
        assert_eq!(describe::diff(subject, subject).unwrap().worst(), None);
    }
    // 1.32 only adds extents and codes; 2.2 moves the size code of I021/271; 1.3 shortens I011/500/ARC.
    assert!(between(&catalogue, "048=1.23", "048=1.32").reads_the_same());
    assert_eq!(between(&catalogue, "021=2.1", "021=2.2").worst(), Some(Effect::Values));
    assert_eq!(between(&catalogue, "011=1.2", "011=1.3").worst(), Some(Effect::Values));
    assert_eq!(between(&catalogue, "048=ref-1.13", "048=ref-1.11").worst(), Some(Effect::Values));
    let select = |name| describe::select(&catalogue, name).unwrap();
    assert!(describe::diff(select("048"), select("048=ref")).is_err());
    assert!(describe::diff(select("048"), select("062")).is_err());
}
