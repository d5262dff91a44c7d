//! Conditions that are refused, the editions that sections cite, and bundled rules in users' editions.

use asterix_gen::internals::describe::Subject;
use asterix_gen::internals::model::{Basis, Edition};
use asterix_gen::internals::{Code, Sources, bundled_categories};

use crate::support::{BASE, compile, compile_with_bundled, later, refused};

#[test]
fn conditions_that_make_no_sense() {
    let items = "items: { ID: { bits: 32, as: ascii }, OCT: { bits: 24, as: octal }, RE: { explicit: re }, \
                 HEX: { bits: 16, as: hex }, PAD: { bits: 8 } }\nchanges: [{ append: uap, with: [ID, OCT, RE, HEX, PAD] }]";
    for (condition, message) in [
        (r#"chars(040, "A-Z")"#, "takes a text"),
        (r#"chars(ID, "Z-A")"#, "rising ranges"),
        (r#"chars(ID, "A-Z)"#, "in quotes"),
        ("left_aligned(HEX)", "takes a text"),
        ("empty_extent(010)", "takes an extended field"),
        ("any(010, 010/SAC == 1)", "takes a list"),
        ("count(040) == 1", "takes a list, a compound or a text"),
        ("bits(040, 1, 2) == 1", "takes an integer"),
        ("bits(PAD, 2, 9) == 1", "has no bit 9"),
        ("bits(PAD, 3, 2) == 1", "bits 3 to 2"),
        ("040 < 010/SAC", "same unit"),
        ("ID == HEX", "same kind"),
        (r#"ID < "A""#, "only be compared"),
        ("ID == 3", "in quotes"),
        (r#"ID == "ABCDE""#, "can never be"),
        (r#"OCT == "00000008""#, "can never be"),
        (r#"HEX == "ABC""#, "can never be"),
        ("010/SAC == 010/SIK", "did you mean `SIC`"),
        ("RE/ERR > 1", "nothing lays out"),
    ] {
        let rules = format!("rules: [{{ id: a, item: ID, text: A., require: '{condition}' }}]");
        let messages = refused(&later(&format!("{items}\n{rules}")), &[Code::BadRule]);
        assert!(messages.contains(message), "{messages}");
    }
}

#[test]
fn the_rules_of_a_layout_stay_inside_it() {
    let layout =
        |rule: &str| [format!("{{ category: 250, ref: 1, compound: [{{ id: A, bits: 8 }}], rules: [{rule}] }}")];
    assert_eq!(
        compile(&layout("{ id: a, item: RE/A, text: A., require: RE/A > 1 }")).unwrap().expansions[0].rules.len(),
        1
    );
    assert!(refused(&layout("{ id: a, item: RE/A, text: A., require: A > 1 }"), &[Code::BadRule]).contains("RE"));
    refused(&layout("{ id: a, text: A., one_record_per_block: true }"), &[Code::Conflict]);
}

/// Of a chain of editions on [`BASE`]: the last one's basis, and what item 040 and the first rule cite.
fn citations(section: &str, chain: &[&str]) -> (Option<Basis>, Option<String>, String) {
    let base = BASE.replace("name: range,", "name: range, section: 5.1,").replace("date:", "basis: text\ndate:");
    let mut files = vec![base.replace("item: \"010\",", &format!("item: \"010\", section: {section},"))];
    files.extend(
        (1..).zip(chain).map(|(n, text)| format!("category: 250\nedition: 1.{n}\nextends: 1.{}\n{text}", n - 1)),
    );
    let edition = compile(&files).unwrap().editions.pop().unwrap();
    (edition.header.basis.clone(), edition.find("040").unwrap().section.clone(), edition.rules[0].section.clone())
}

#[test]
fn a_section_cites_the_last_edition_that_was_held_against_its_text() {
    let cited = |label: &str| (Some(format!("CAT250 {label} §5.1")), format!("CAT250 {label} §4"));
    for (chain, basis, label) in [
        (&[""][..], None, "1.0"),
        (&["basis: [one, two]"], Some(Basis::Definitions(vec!["one".into(), "two".into()])), "1.0"),
        (&["", "basis: text"], Some(Basis::Text), "1.2"),
        (&["basis: text", ""], None, "1.1"),
    ] {
        let (found, item, rule) = citations("4", chain);
        assert_eq!((found, (item, rule)), (basis, cited(label)), "{chain:?}");
    }
    refused(&later("basis: standard"), &[Code::BadValue]);
    refused(&later("basis: [one, one]"), &[Code::DuplicateId]);
}

#[test]
fn an_item_that_changes_cites_no_older_text() {
    let change = "changes: [{ set: 040, below: 100 }]";
    assert_eq!(citations("4", &[change, ""]).1, None);
    assert_eq!(citations("4", &[change, "basis: text"]).1.unwrap(), "CAT250 1.2 §5.1");
    assert_eq!(citations("4", &["changes: [{ set: 040, title: Range }]"]).1.unwrap(), "CAT250 1.0 §5.1");
    assert_eq!(citations("4", &["changes: [{ set: 040, below: 100, section: 6 }]"]).1.unwrap(), "CAT250 1.1 §6");
}

#[test]
fn a_section_may_name_its_text() {
    assert_eq!(citations("1.4 §5.2", &[""]).2, "CAT250 1.4 §5.2");
    assert_eq!(citations("1.4 §5.2", &["basis: text"]).2, "CAT250 1.1 §5.2");
    assert_eq!(citations("REF 1.9 §2", &["basis: text"]).2, "CAT250 REF 1.9 §2");
    assert_eq!(citations("Part 1 3.1 §5.2.2", &["basis: text"]).2, "ASTERIX Part 1 3.1 §5.2.2");
    assert_eq!(citations("Annex A", &[]).2, "CAT250 1.0, Annex A");
}

#[test]
fn every_bundled_spec_has_a_basis_and_cites_only_texts_that_were_read() {
    let mut sources = Sources::new();
    sources.add_bundled(&bundled_categories());
    let catalogue = sources.compile().unwrap();
    let unstated =
        Vec::from_iter(Subject::all(&catalogue).map(Subject::header).filter(|header| header.basis.is_none()));
    assert!(unstated.is_empty(), "these need a `basis`: {unstated:?}");
    let headers = Subject::all(&catalogue).map(Subject::header);
    let texts = Vec::from_iter(headers.filter(|header| header.basis == Some(Basis::Text)).map(|header| &*header.label));
    let of_editions = catalogue.editions.iter().map(|edition| (Vec::from_iter(&edition.items), &edition.rules));
    let of_refs = catalogue.expansions.iter().map(|expansion| (expansion.root.members(), &expansion.rules));
    for (items, rules) in of_editions.chain(of_refs) {
        let sections =
            items.iter().filter_map(|item| item.section.as_ref()).chain(rules.iter().map(|rule| &rule.section));
        for (cited, _) in sections.filter_map(|section| section.split_once(" §")) {
            assert!(texts.contains(&cited) || cited.starts_with("ASTERIX Part 1 "), "{cited} has no `basis: text`");
        }
    }
}

/// A user's edition on a bundled one.
fn own(category: u8, base: &str, text: &str) -> Edition {
    let file = format!("category: {category}\nedition: acme\nextends: \"{base}\"\n{text}");
    compile_with_bundled(&[file]).unwrap().editions.into_iter().find(|edition| !edition.header.bundled).unwrap()
}

fn has(edition: &Edition, id: &str) -> bool {
    edition.rules.iter().any(|rule| rule.id == id)
}

#[test]
fn a_bundled_rule_lapses_with_its_field() {
    let removed = own(48, "1.23", "changes: [{ remove: 040 }]");
    assert!(!has(&removed, "position-when-detected") && has(&removed, "source-required"));
    let row = own(25, "1.3", "changes: [{ remove: 015 }]");
    assert!(!has(&row, "items-by-type/015-missing") && has(&row, "items-by-type/120-missing"));

    assert!(!has(&own(48, "1.23", "changes: [{ set: 200/GSP, unit: kt }]"), "ground-speed-range"));
    let other_codes = "items: { 030: { fx: true, repetitive: { name: note, bits: 7, values: { 0: ours } } } }";
    assert!(!has(&own(48, "1.23", other_codes), "no-zero-warning"));
    assert!(has(&own(48, "1.23", "changes: [{ set: 030/entry, values: { 64: ours } }]"), "no-zero-warning"));
}

#[test]
fn every_item_of_every_bundled_edition_can_be_removed() {
    let mut sources = Sources::new();
    sources.add_bundled(&bundled_categories());
    let catalogue = sources.compile().unwrap();
    let with_rules = catalogue.editions.iter().filter(|edition| !edition.rules.is_empty());
    let files = Vec::from_iter(with_rules.map(|edition| {
        let (category, base) = (edition.header.category, &edition.header.version);
        let removals = String::from_iter(edition.items.iter().map(|item| format!("{{ remove: {} }}, ", item.id)));
        let own = "items: { OWN: { bits: 8 } }, uap: [OWN]";
        format!("{{ category: {category}, edition: own-{base}, extends: {base}, {own}, changes: [{removals}] }}")
    }));
    let catalogue = compile_with_bundled(&files).unwrap();
    assert!(catalogue.editions.iter().all(|edition| edition.header.bundled || edition.rules.is_empty()));
}

#[test]
fn a_bundled_rule_gives_way_to_a_users_rule() {
    let rule = "{ id: source-required, item: 020, text: Ours., require: present(020) }";
    for text in [format!("rules: [{rule}]"), format!("changes: [{{ append: rules, with: [{rule}] }}]")] {
        let rules = own(48, "1.23", &text).rules;
        assert_eq!(
            Vec::from_iter(rules.iter().filter(|rule| rule.id == "source-required").map(|rule| &rule.text)),
            ["Ours."]
        );
    }
    let block = own(25, "1.3", "rules: [{ id: ours, text: A., one_record_per_block: report }]").one_record_per_block;
    assert!(block.is_some_and(|rule| rule.id == "ours" && !rule.binds_writers));
}

#[test]
fn a_users_own_rule_never_lapses() {
    let file = "{ category: 48, edition: acme, extends: 1.23, changes: [{ remove: 040 }], \
                rules: [{ id: a, item: 010, text: A., require: present(040) }] }";
    assert_eq!(compile_with_bundled(&[file]).unwrap_err().codes(), [Code::BadRule]);
}
