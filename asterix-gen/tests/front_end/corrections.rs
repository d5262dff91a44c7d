//! What corrected fields were before, and how editions inherit that.

use asterix_gen::internals::Code;

use crate::support::{compile, compile_with_bundled, item, layout, refused};

/// The line of the first field with this id, in a user's edition that makes these changes to a bundled one.
fn line(category: u8, base: &str, changes: &str, id: &str) -> String {
    let spec = format!("{{ category: {category}, edition: own, extends: \"{base}\", changes: [{changes}] }}");
    let text = layout(&compile_with_bundled(&[spec]).unwrap(), &format!("{category}=own"));
    let line = text.lines().rev().find_map(|line| line.trim_start().strip_prefix(&format!("{id} "))).unwrap();
    line.split_once(": ").unwrap().1.to_owned()
}

#[test]
fn each_correction_is_taken_back_from_the_one_after_it() {
    let field = "{ bits: 8, lsb: 1, max: 200, before: { a: { signed: true }, b: { lsb: 1/4 }, c: { bits: 16 } } }";
    let text = layout(&compile(&[item(field)]).unwrap(), "250");
    let formers = "before a: 16 bits, signed, LSB 1/4; before b: 16 bits, LSB 1/4; before c: 16 bits, LSB 1\n";
    assert!(text.ends_with(formers), "{text}");
}

#[test]
fn mistakes() {
    for (field, code) in [
        ("{ bits: 8, before: { signed: true } }", Code::BadValue),
        ("{ bits: 8, before: [a] }", Code::BadValue),
        ("{ bits: 8, before: { a b: { signed: true } } }", Code::BadValue),
        ("{ bits: 8, before: { a: { max: 3 } } }", Code::Conflict),
        ("{ bits: 8, before: { a: { bits: 7 } } }", Code::PartialOctet),
        ("{ fixed: [{ id: A, bits: 8, before: { a: { bits: 16 } } }] }", Code::BadWidth),
    ] {
        refused(&[item(field)], &[code]);
    }
}

#[test]
fn an_edition_inherits_a_correction_unless_it_sets_that_key() {
    let latitude = |change: &str| line(17, "1.3", &format!("{{ set: 045/LAT, {change} }}"), "LAT");
    assert!(latitude("name: north").ends_with("; before position-scale: 24 bits, signed, LSB 180/2^25 deg"));
    assert!(!latitude("lsb: 180/2^23, waive_range: ~").contains("before"));
    assert_eq!(
        line(11, "1.2", "{ set: 500/ARC, signed: ~ }", "ARC"),
        "8 bits, LSB 0.1 m/s; before accuracy-layout: 16 bits, LSB 0.1 m/s"
    );
}

#[test]
fn an_edition_adds_its_own_correction_after_the_inherited_one() {
    let line = line(17, "1.3", "{ set: 045/LAT, lsb: 180/2^22, before: { mine: { lsb: 180/2^23 } } }", "LAT");
    let formers = "position-scale: 24 bits, signed, LSB 180/2^25 deg; before mine: 24 bits, signed, LSB 180/2^23 deg";
    assert!(line.ends_with(formers), "{line}");
}

#[test]
fn changes_that_fitted_a_field_before_its_correction_still_load() {
    assert_eq!(line(21, "2.4", "{ set: 145, below: ~ }", "145"), "16 bits, signed, LSB 1/4 FL, at least -15 FL");
    assert!(line(62, "1.18", "{ set: 340/HEIGHT, max: 1000000 }", "HEIGHT").starts_with("16 bits, signed, LSB 25 ft;"));
}
