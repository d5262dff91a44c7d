//! Special values, validity flags, digits, and items that hold for a block.

use asterix_gen::internals::Code;
use asterix_gen::internals::describe::{self, Subject};

use crate::support::{compile, compile_with_bundled, item, refused};

/// What is said about the field at `path` of a user's edition that makes these changes to a bundled one.
fn inherited(category: u8, base: &str, changes: &str, path: &str) -> Vec<String> {
    let spec = format!("{{ category: {category}, edition: own, extends: \"{base}\", changes: [{changes}] }}");
    let catalogue = compile_with_bundled(&[spec]).unwrap();
    describe::meaning(catalogue.editions.iter().find(|edition| !edition.header.bundled).unwrap().find(path).unwrap())
}

#[test]
fn special_values_are_raw_and_hex_gives_the_bits() {
    let field = "{ bits: 8, signed: true, lsb: 1/2, unit: m, special: { 127: or_more, 0x80: unknown, -1: { name: off, doc: No power. } } }";
    let catalogue = compile(&[item(field)]).unwrap();
    let meaning = &catalogue.editions[0].items[0].meaning;
    assert_eq!([-128, -1, 0, 127].map(|raw| meaning.is_marker(raw)), [true, true, false, false]);
    let shown = describe::show(Subject::Edition(&catalogue.editions[0]), Some("010")).unwrap();
    let lines = "Raw -128 is the marker unknown.\nRaw -1 is the marker off. No power.\nRaw 127 is 63.5 m or more.\n";
    assert!(shown.contains(lines), "{shown}");
}

#[test]
fn mistakes() {
    let beside_flag = |keys: &str| format!("{{ fixed: [{{ id: OK, flag: true }}, {{ id: A, bits: 7, {keys} }}] }}");
    for (field, code) in [
        (beside_flag("special: { 128: unknown }"), Code::CodeTooLarge),
        (beside_flag("special: { -1: unknown }"), Code::CodeTooLarge),
        (beside_flag("signed: true, special: { 64: unknown }"), Code::CodeTooLarge),
        (beside_flag("signed: true, special: { 0x80: unknown }"), Code::CodeTooLarge),
        (beside_flag("special: { 1.5: unknown }"), Code::BadValue),
        (beside_flag("special: { 1: a, 0x1: b }"), Code::DuplicateCode),
        (beside_flag("values: { 0: a }, special: { 1: b }"), Code::Conflict),
        (beside_flag("valid_when: { KO: 1 }"), Code::BadSelector),
        (beside_flag("valid_when: { A: 1 }"), Code::BadSelector),
        (beside_flag("valid_when: { OK: 2 }"), Code::CodeTooLarge),
        (beside_flag("valid_when: OK"), Code::BadValue),
        (beside_flag("digits: [3, 3]"), Code::BadWidth),
        (beside_flag("lsb: 1, digits: [4, 3]"), Code::Conflict),
        (beside_flag("holds_for_block: true"), Code::Conflict),
        ("{ bits: 8, valid_when: { OK: 1 } }".to_owned(), Code::Conflict),
        ("{ explicit: data, holds_for_block: true }".to_owned(), Code::Conflict),
    ] {
        refused(&[item(&field)], &[code]);
    }
}

#[test]
fn only_the_first_item_holds_for_a_block() {
    let spec =
        "{ category: 250, edition: 1, uap: [A, B], items: { A: { bits: 8 }, B: { bits: 8, holds_for_block: true } } }";
    refused(&[spec], &[Code::Misplaced]);
}

#[test]
fn only_a_list_of_single_octets_repeats_after_a_part_with_fx() {
    let field = |keys: &str| item(&format!("{{ extended: [[{{ id: A, bits: 7 }}]], then: {{ {keys} }} }}"));
    refused(&[field("id: B, bits: 8")], &[Code::Misplaced]);
    refused(&[field("id: B, fx: true, repetitive: { name: b, bits: 15 }")], &[Code::Misplaced]);
    refused(&[field("id: A, fx: true, repetitive: { name: b, bits: 7 }")], &[Code::DuplicateId]);
    let closed = field("id: B, fx: true, repetitive: { name: b, bits: 7 }").replace("7 }]]", "8 }]], last_fx: false");
    refused(&[closed], &[Code::Conflict]);
}

#[test]
fn an_inherited_part_that_repeats_gives_way_to_a_new_part() {
    let has_list = |changes: &str| {
        let spec = format!("{{ category: 19, edition: own, extends: 1.3, changes: [{changes}] }}");
        let catalogue = compile_with_bundled(&[spec]).unwrap();
        catalogue.editions.iter().find(|edition| !edition.header.bundled).unwrap().find("553/MORE").is_some()
    };
    assert!(has_list("{ set: 553, name: health }"));
    assert!(!has_list("{ append: 553, with: [[{ id: REFTR5, bits: 7 }]] }"));
    assert!(!has_list("{ set: 553, extended: ~, bits: 8 }"));
}

#[test]
fn a_use_keeps_its_type() {
    let catalogue =
        compile_with_bundled(&[item("{ use: time_of_day, special: { 0xFFFFFF: unknown }, holds_for_block: true }")]);
    assert!(catalogue.unwrap().editions[0].items[0].definition.is_some());
}

#[test]
fn an_inherited_marker_lapses_if_the_field_is_read_otherwise() {
    assert_eq!(inherited(21, "2.4", "{ set: 140, name: height }", "140"), ["raw 32767 is the marker greater_than"]);
    for change in ["{ set: 140, bits: 24 }", "{ set: 140, lsb: 25 }", "{ replace: 140, with: [{ bits: 16 }] }"] {
        let changes = format!("{{ remove: rules/geometric-height-range }}, {change}");
        assert_eq!(inherited(21, "2.4", &changes, "140"), [""; 0], "{change}");
    }
}

#[test]
fn an_inherited_validity_lapses_with_its_flag() {
    let after = |change: &str| inherited(62, "1.18", change, "380/MET/WDD");
    assert_eq!(after("{ set: 380/MET/WDD, min: 0 }"), ["valid when WD is 1"]);
    assert_eq!(after("{ replace: 380/MET/WD, with: [{ spare: 1 }] }"), [""; 0]);
    assert_eq!(after("{ replace: 380/MET/WD, with: [{ id: WD, name: no_direction, flag: true }] }"), [""; 0]);
}
