//! Generated types are local to a user's crate, which may have given them methods and traits of its own. A new inherent
//! method or a new impl of a standard trait can collide with those, so without an option none may appear.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use syn::Item;

use crate::surface::{self, derived, text};

pub fn breaks() -> Vec<String> {
    let folder = crate::scratch().join("own-editions");
    fs::create_dir_all(&folder).unwrap();
    for edition in crate::released_catalogue().editions {
        let (category, version) = (edition.header.category, edition.header.version);
        let spec = format!("{{ category: {category}, edition: {version}-own, extends: {version} }}");
        fs::write(folder.join(format!("{category}-{version}.yaml")), spec).unwrap();
    }
    let before = members(&released::Generator::new(&folder).with_serde(true).generate().unwrap());
    let now = members(&today::Generator::new(&folder).with_serde(true).generate().unwrap());
    println!("{} types of a user's crate", before.len());
    let mut breaks = Vec::new();
    for (path, before) in &before {
        match now.get(path) {
            Some(now) => breaks.extend(now.difference(before).map(|new| format!("a user's {path} gains {new}"))),
            None => breaks.push(format!("a user's {path} is no longer a type of its own")),
        }
    }
    breaks
}

/// The inherent methods and the standard traits of each type.
fn members(code: &str) -> BTreeMap<String, BTreeSet<String>> {
    let mut types: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for (module, items) in surface::modules(code) {
        for item in &items {
            let (name, members) = match item {
                Item::Struct(own) => (own.ident.to_string(), derived(&own.attrs)),
                Item::Enum(own) => (own.ident.to_string(), derived(&own.attrs)),
                Item::Impl(block) => {
                    let members = match &block.trait_ {
                        Some((path, _)) if path.segments[0].ident == "rt" => Vec::new(),
                        Some((path, _)) => path.segments.last().map(text).into_iter().collect(),
                        None => surface::methods(block).map(|method| format!("{}()", method.sig.ident)).collect(),
                    };
                    (surface::subject(block).unwrap_or_default(), members)
                }
                _ => continue,
            };
            types.entry(format!("{}::{name}", module.join("::"))).or_default().extend(members);
        }
    }
    types
}
