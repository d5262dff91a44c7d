//! The examples in the docs.

use std::fs;
use std::path::Path;

use asterix_gen::internals::Code;
use asterix_gen::internals::describe;
use asterix_gen::internals::keys;
use asterix_gen::internals::model::Unit;

use crate::support::{compile_with_bundled, layout};

fn page(name: &str) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/specs").join(name);
    fs::read_to_string(path).unwrap().replace("\r\n", "\n")
}

fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
}

#[test]
fn every_example_of_the_reference_is_sound() {
    let page = page("spec-language.md");
    let examples = blocks(&page, "yaml");
    let first = examples[0];
    let (before_uap, uap) = first.split_at(first.find("uap:").unwrap());
    assert!(examples.len() >= 7);
    for example in &examples[1..] {
        let files = if let Some(items) = example.strip_prefix("# items\n") {
            let ids: Vec<&str> = items.lines().filter_map(|line| line.strip_prefix('"')?.split('"').next()).collect();
            let items: String = items.lines().map(|line| format!("  {line}\n")).collect();
            vec![format!("{before_uap}{items}{}", uap.replace(']', &format!(", {}]", ids.join(", "))))]
        } else if let Some(keys) = example.strip_prefix("# top level\n") {
            vec![format!("{}{keys}", if keys.starts_with("uaps") { before_uap } else { first })]
        } else {
            vec![first.to_owned(), (*example).to_owned()]
        };
        compile_with_bundled(&files).unwrap();
    }
}

#[test]
fn the_reference_names_every_key_and_unit() {
    let page = page("spec-language.md");
    let keys = [keys::EDITION_FILE, keys::REF_FILE, keys::SP_FILE, keys::FIELD, keys::RULE].concat();
    for word in keys.into_iter().chain(Unit::ALL.iter().map(|unit| unit.key)) {
        assert!(page.contains(&format!("`{word}`")) || page.contains(&format!("{word}: ")), "{word}");
    }
}

#[test]
fn the_page_on_diagnostics_lists_every_code_and_quotes_a_real_message() {
    let page = page("diagnostics.md");
    let listed: Vec<&str> = page.lines().filter_map(|line| line.strip_prefix("| A0")?.get(..2)).collect();
    assert_eq!(listed, Code::ALL.iter().map(|code| &code.as_str()[2..]).collect::<Vec<_>>());
    let diagnostics = compile_with_bundled(&blocks(&page, "yaml")).unwrap_err();
    assert!(diagnostics.to_string().starts_with(blocks(&page, "text")[0]), "{diagnostics}");
}

#[test]
fn the_walk_through_adds_the_edition_that_is_bundled() {
    let page = page("adding-an-edition.md");
    let examples = blocks(&page, "yaml");
    let own = compile_with_bundled(&examples[..1]).unwrap();
    let bundled = compile_with_bundled(&["{ category: 48, edition: other, extends: 1.23 }"]).unwrap();
    let [base, added] = ["048=1.23", "048=1.27"].map(|name| describe::select(&own, name).unwrap());
    assert!(!added.header().bundled);
    assert_eq!(layout(&own, "048=1.27"), layout(&bundled, "048=1.27"));
    let listing = describe::diff(base, added).unwrap().to_string();
    assert!(blocks(&page, "text").contains(&listing.as_str()), "{listing}");
    for (index, changes) in examples[1..].iter().enumerate() {
        compile_with_bundled(&[format!("category: 48\nedition: 9.{index}\nextends: 1.23\n{changes}")]).unwrap();
    }
}
