//! More editions and more categories leave every existing type as it is, down to the bodies of its methods.

use std::collections::BTreeMap;

use asterix_gen::internals::model::{Catalogue, Header};
use asterix_gen::internals::naming::spec_module;

use crate::support::{bundled, code, compile};
use crate::surface::{Detail, Surface};

/// Between them: two UAPs, REF editions, and definitions that several of them use.
const CATEGORIES: &[u8] = &[1, 2, 25, 48];

const FAMILY: [&str; 4] = [
    "{ category: 200, edition: 1, uap: [010, 020, 030, 040], items: {
        010: { name: depth, bits: 8, lsb: 1/2, unit: m },
        020: { name: level_1, fixed: [{ id: A, bits: 8, values: { 0: low } }] },
        030: { name: state, extended: [[{ id: A, bits: 7, values: { 0: idle } }]] },
        040: { name: span, bits: 8, lsb: 1, unit: s } } }",
    "{ category: 200, edition: 2, extends: 1, changes: [
        { set: 020, name: level1 }, { append: 030, with: [[{ id: B, bits: 7 }]] }, { set: 040, lsb: 2 }] }",
    "{ category: 200, edition: 3, extends: 2, uap: [011, 020, 030, 040],
        items: { 011: { name: depth, bits: 8, lsb: 1/2, unit: m } },
        changes: [{ remove: 010 }, { set: 040, lsb: 1, doc: Only the words differ from the first edition. }] }",
    "{ category: 200, sp: acme, compound: [{ id: D, name: depth, bits: 8, lsb: 1/2, unit: m }] }",
];

fn modules(catalogue: &Catalogue) -> Vec<(String, String)> {
    let module = |header: &Header, of| {
        (header.label.clone(), format!("cat{:03}::{}", header.category, spec_module(of, &header.version)))
    };
    let editions = catalogue.editions.iter().map(|edition| module(&edition.header, None));
    editions.chain(catalogue.expansions.iter().map(|expansion| module(&expansion.header, Some(expansion.of)))).collect()
}

fn surface(catalogue: &Catalogue) -> Surface {
    Surface::new(&code(catalogue), Detail::Bodies)
}

/// Generates only the specs with these labels, and holds the result against the whole.
fn assert_unchanged(catalogue: &Catalogue, whole: &Surface, labels: &[&String]) {
    let mut few = catalogue.clone();
    few.editions.retain(|edition| labels.contains(&&edition.header.label));
    few.expansions.retain(|expansion| labels.contains(&&expansion.header.label));
    let part = surface(&few);
    let (mut forth, mut back) = (BTreeMap::new(), BTreeMap::new());
    for (_, module) in modules(&few) {
        let (before, after) = (part.of_module(&module), whole.of_module(&module));
        let difference = before.lines().zip(after.lines()).find(|(before, after)| before != after);
        assert!(!before.is_empty() && before == after, "{module} among {labels:?}: {difference:?}");
        // Two paths that named one type still do, and two that did not still do not.
        for (before, after) in part.paths(&module).into_values().zip(whole.paths(&module).into_values()) {
            assert_eq!(*forth.entry(before.clone()).or_insert(after.clone()), after);
            assert_eq!(*back.entry(after).or_insert(before.clone()), before);
        }
    }
}

#[test]
fn an_older_a_newer_or_a_middle_edition_changes_nothing() {
    let catalogue = compile(&FAMILY).unwrap();
    let (whole, modules) = (surface(&catalogue), modules(&catalogue));
    for subset in 1..1 << modules.len() {
        let chosen = modules.iter().enumerate().filter(|(index, _)| subset >> index & 1 == 1);
        assert_unchanged(&catalogue, &whole, &chosen.map(|(_, (label, _))| label).collect::<Vec<_>>());
    }
}

#[test]
fn a_bundled_edition_is_the_same_alone_as_among_other_editions_and_categories() {
    let catalogue = bundled(CATEGORIES);
    let whole = surface(&catalogue);
    // The one thing that an edition takes from elsewhere: `validate` reads RE by the newest REF edition.
    let newest_ref = &catalogue.expansions.last().unwrap().header.label;
    for (label, _) in modules(&catalogue) {
        let needs_ref = label.starts_with("CAT048 1.");
        assert_unchanged(&catalogue, &whole, &[&label, if needs_ref { newest_ref } else { &label }]);
    }
}

#[test]
fn what_is_the_same_in_two_editions_is_one_type() {
    let surface = surface(&compile(&FAMILY).unwrap());
    let homes =
        |path: &str| ["v1", "v2", "v3"].map(|edition| surface.paths(&format!("cat200::{edition}"))[path].clone());
    assert_eq!(homes("State"), ["cat200::v1::State", "cat200::v2::State", "cat200::v2::State"]);
    assert_eq!(homes("state::A"), ["cat200::v1::state::A"; 3]);
    assert_eq!(homes("Span"), ["cat200::v1::Span", "cat200::v2::Span", "cat200::v1::Span"]);
}
