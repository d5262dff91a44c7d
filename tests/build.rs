//! Lists every bundled edition, with the names of its items, for `tests/catalogue/typed.rs`.

use std::path::PathBuf;
use std::{env, fs};

use asterix_gen::internals::model::{Catalogue, Edition, Explicit, Field, Header, Layout};
use asterix_gen::internals::{Sources, bundled_categories, naming};

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let mut sources = Sources::new();
    sources.add_bundled(&bundled_categories());
    let catalogue = sources.compile().unwrap_or_else(|diagnostics| panic!("{diagnostics}"));

    let editions: String = catalogue.editions.iter().map(edition).collect();
    let refs: String = (catalogue.expansions.iter().filter(|expansion| expansion.of == Explicit::Re))
        .map(|expansion| format!("    {}\n", module(&expansion.header, Some(Explicit::Re))))
        .collect();
    let folder: PathBuf = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR").into();
    fs::write(folder.join("editions.rs"), format!("editions! {{\n{editions}}}\n\nref_editions! {{\n{refs}}}\n"))
        .expect("OUT_DIR is writable");
    fs::write(folder.join("pairs.rs"), format!("pairs! {{\n{}}}\n", pairs(&catalogue))).expect("OUT_DIR is writable");
}

/// Each edition with each REF edition of its category, for `tests/rules/generated.rs`.
fn pairs(catalogue: &Catalogue) -> String {
    let mut lines = String::new();
    for Edition { header, .. } in &catalogue.editions {
        for re in catalogue.expansions.iter().map(|re| &re.header).filter(|re| re.category == header.category) {
            let (record, layout) = (module(header, None), module(re, Some(Explicit::Re)));
            let types = format!("asterix_cats::{record}::Record, asterix_cats::{layout}::Expansion");
            lines += &format!("    {:?} {:?} {types};\n", header.label, re.label);
        }
    }
    lines
}

fn module(header: &Header, of: Option<Explicit>) -> String {
    format!("cat{:03}::{}", header.category, naming::spec_module(of, &header.version))
}

/// The items, by what a view gives for them.
fn edition(edition: &Edition) -> String {
    let [mut values, mut lists, mut explicit, mut owning]: [String; 4] = Default::default();
    for item in &edition.items {
        let names = match item.layout {
            Layout::Repetitive(_) => &mut lists,
            Layout::Explicit(_) => &mut explicit,
            _ if owns_memory(item) => &mut owning,
            _ => &mut values,
        };
        *names += &format!(" {}", naming::member(&item.name));
    }
    if edition.has_rfs() {
        owning += " random_fields";
    }
    format!("    {} [{values}] [{lists}] [{explicit}] [{owning}]\n", module(&edition.header, None))
}

fn owns_memory(field: &Field) -> bool {
    matches!(field.layout, Layout::Repetitive(_) | Layout::Explicit(_)) || field.children().into_iter().any(owns_memory)
}
