//! The categories of a catalogue, with their editions.

use std::collections::BTreeMap;

use super::Subject;
use super::text::{columns, printable};
use crate::model::{Catalogue, Explicit};

/// What a catalogue holds of one category. Lists are oldest first.
#[derive(Debug, Clone, Default)]
pub struct Category<'a> {
    /// Its number.
    pub number: u8,
    /// The title of its newest edition.
    pub title: &'a str,
    /// Its editions.
    pub editions: Vec<&'a str>,
    /// Its REF editions.
    pub refs: Vec<&'a str>,
    /// Its SP layouts.
    pub layouts: Vec<&'a str>,
}

/// The categories in order.
pub fn categories(catalogue: &Catalogue) -> Vec<Category<'_>> {
    let mut categories: BTreeMap<u8, Category<'_>> = BTreeMap::new();
    for subject in Subject::all(catalogue) {
        let number = subject.header().category;
        let category = categories.entry(number).or_insert(Category { number, ..Category::default() });
        let versions = match subject.of() {
            None => {
                category.title = &subject.header().title;
                &mut category.editions
            }
            Some(Explicit::Re) => &mut category.refs,
            Some(_) => &mut category.layouts,
        };
        versions.push(&subject.header().version);
    }
    categories.into_values().collect()
}

/// What a check of the user's files says when it has found nothing.
pub fn verdict(catalogue: &Catalogue) -> String {
    let own = Subject::all(catalogue).map(Subject::header).filter(|header| !header.bundled);
    let labels: Vec<&str> = own.map(|header| header.label.as_str()).collect();
    format!("no mistakes in {}\n", if labels.is_empty() { "the definitions".to_owned() } else { labels.join(", ") })
}

/// A table with a line for each category.
pub fn list(catalogue: &Catalogue) -> String {
    let mut rows = vec![["CAT", "Title", "Editions"].map(str::to_owned)];
    for category in categories(catalogue) {
        let kinds: Vec<String> = [("", &category.editions), ("REF ", &category.refs), ("SP ", &category.layouts)]
            .iter()
            .filter(|(_, versions)| !versions.is_empty())
            .map(|(kind, versions)| format!("{kind}{}", versions.join(" ")))
            .collect();
        rows.push([format!("{:03}", category.number), category.title.to_owned(), kinds.join("; ")]);
    }
    printable(&columns(&rows))
}
