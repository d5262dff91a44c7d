//! Doc comments. A spec's prose is plain text, so all of it passes through [`escape`].

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::quote;

use super::plan::Declared;
use crate::describe::{bit_diagram, meaning, slot_id, wire_form};
use crate::lean::Lean;
use crate::model::{Edition, Element, Field, Header, Kind, Layout, Slot};
use crate::naming;

/// A shared type can stand for dozens of items. Its text names a few; all are search aliases.
const MOST_REFERENCES: usize = 4;

/// Paragraphs of Markdown, and the names to search by.
#[derive(Default)]
pub(super) struct Doc {
    paragraphs: Vec<String>,
    aliases: BTreeSet<String>,
}

impl Doc {
    pub fn new(markdown: impl Into<String>) -> Self {
        Self::default().and(markdown)
    }

    pub fn and(mut self, markdown: impl Into<String>) -> Self {
        self.paragraphs.extend(Some(markdown.into()).filter(|paragraph| !paragraph.is_empty()));
        self
    }

    /// Names the source, followed by `details` if there are any.
    pub fn source(mut self, references: &BTreeSet<String>, details: &str) -> Self {
        let mut names = references.iter().take(MOST_REFERENCES).map(|reference| format!("`{reference}`")).collect_vec();
        names.extend((references.len() > MOST_REFERENCES).then(|| "and others".to_owned()));
        self.aliases.extend(references.iter().cloned());
        self.and(format!("{}{}{details}.", names.join(", "), if details.is_empty() { "" } else { ": " }))
    }

    pub fn tokens(&self) -> TokenStream {
        let text = self.paragraphs.join("\n\n");
        let lines = text.lines().map(|line| if line.is_empty() { String::new() } else { format!(" {line}") });
        let aliases = &self.aliases;
        let aliases = (!aliases.is_empty()).then(|| quote!(#[doc(alias(#(#aliases),*))]));
        quote!(#(#[doc = #lines])* #aliases)
    }
}

/// One paragraph of Markdown as attributes.
pub(super) fn doc(markdown: impl Into<String>) -> TokenStream {
    Doc::new(markdown).tokens()
}

/// Plain text as Markdown that shows just that text.
pub(super) fn escape(text: &str) -> String {
    let text = text.split_whitespace().collect_vec().join(" ");
    let mut escaped = String::new();
    let mut only_digits = true;
    for (index, character) in text.char_indices() {
        // Unicode's direction marks are an error in a comment.
        if character.is_control() || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}') {
            continue;
        }
        let starts_block = only_digits && "-+=.)".contains(character);
        let starts_link = text[index..].starts_with("://");
        if starts_block || starts_link || "\\`*_[]<>#|~&$".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
        only_digits &= character.is_ascii_digit() || character == ' ';
    }
    escaped.trim().to_owned()
}

/// A title and a description as one paragraph, less whichever only repeats the name. It may be empty.
pub(super) fn summary(name: &str, title: &str, description: &str) -> String {
    let letters = |text: &str| text.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    let sentences = ([title, description].into_iter())
        .filter(|text| letters(text) != letters(name))
        .map(escape)
        .filter(|text| !text.is_empty())
        .collect_vec();
    let ended =
        |sentence: &String| if sentence.ends_with(['.', '?', '!']) { sentence.clone() } else { format!("{sentence}.") };
    sentences.iter().map(ended).collect_vec().join(" ")
}

/// The references of a field inside those of its parent.
pub(super) fn inside(parents: &BTreeSet<String>, field: &Field) -> BTreeSet<String> {
    parents
        .iter()
        .map(|parent| if field.id.is_empty() { parent.clone() } else { format!("{parent}/{}", field.id) })
        .collect_set()
}

/// The doc of a struct's field or an enum's case.
pub(super) fn of_member(field: &Field, parents: &BTreeSet<String>) -> Doc {
    let mut details = escape(&wire_form(field));
    if let Layout::Repetitive(list) = &field.layout {
        details += &format!("; each entry is {}", escape(&wire_form(&list.entry)));
    }
    if let Some(range) = &field.entry_or_self().range {
        details += &format!("; valid if {}", range.text);
    }
    details.extend(meaning(field.entry_or_self()).iter().map(|phrase| format!("; {}", escape(phrase))));
    if let Some(section) = &field.section {
        details += &format!(". {}", escape(section));
    }
    let absence = match field.layout {
        Layout::Repetitive(_) => "Empty when it is not sent.",
        Layout::Compound(_) => "When it is not sent, all its subfields are absent.",
        _ if field.status => "`None` when the status bit is clear.",
        _ => "",
    };
    let waiver: Option<&String> = field.range.as_ref().and_then(|range| range.waiver.as_ref());
    Doc::new(summary(&field.name, &field.title, &field.doc))
        .source(&inside(parents, field), &details)
        .and(absence)
        .and(field.correction.as_ref().map(|reason| format!("**Corrected:** {}", escape(reason))).unwrap_or_default())
        .and(
            waiver
                .map(|reason| format!("**The stated range cannot be reached:** {}", escape(reason)))
                .unwrap_or_default(),
        )
}

/// The doc of a generated type.
pub(super) fn of_type(declared: &Declared<'_>) -> Doc {
    let field = declared.field;
    let summary = match &field.definition {
        Some(definition) => summary(&definition.name, &definition.title, &definition.doc),
        None => summary(&field.name, &field.title, &field.doc),
    };
    let mut plain = Field { status: false, ..field.clone() };
    if let Layout::Element(Element { kind: Kind::Quantity(quantity), .. }) = &mut plain.layout {
        quantity.signed &= !quantity.either_sign;
    }
    let form = wire_form(&plain);
    let diagram = bit_diagram(field).filter(|_| !field.status);
    Doc::new(summary)
        .source(&declared.references, &escape(&form))
        .and(diagram.map(|diagram| format!("```text\n{diagram}\n```")).unwrap_or_default())
}

/// The doc of the module of an edition or an expansion.
pub(super) fn of_spec(header: &Header) -> Doc {
    let date = if header.date.is_empty() { String::new() } else { format!(" ({})", escape(&header.date)) };
    let title = if header.title.is_empty() { String::new() } else { format!(": {}", escape(&header.title)) };
    Doc::new(format!("{}{date}{title}.", escape(&header.label))).and(escape(&header.doc))
}

/// Values in words: `0 or 1`.
pub(super) fn alternatives(values: &[u64]) -> String {
    values.iter().map(u64::to_string).collect_vec().join(" or ")
}

/// A table for each UAP.
pub(super) fn uap_tables(edition: &Edition) -> String {
    let mut text = "# UAP".to_owned();
    for uap in &edition.uaps {
        if let Some(selector) = &edition.selector {
            text += &format!("\n\n`{}`, when `{}` is {}:", uap.name, selector.path, alternatives(&uap.when));
        }
        text += "\n\n| FRN | Item | Field | Title |\n|--:|---|---|---|";
        for (index, slot) in uap.slots.iter().enumerate() {
            let (name, title) = match *slot {
                Slot::Item(item) => (naming::member(&edition.items[item].name), escape(&edition.items[item].title)),
                Slot::Rfs => ("random_fields".to_owned(), "Random Field Sequencing".to_owned()),
                Slot::Unused => {
                    text += &format!("\n| {} | | | unused |", index + 1);
                    continue;
                }
            };
            let reference = edition.header.reference(slot_id(edition, *slot));
            text += &format!("\n| {} | `{reference}` | [`{name}`](field@Self::{name}) | {title} |", index + 1);
        }
    }
    text
}

/// A table of the edition's own encoding rules.
pub(super) fn rule_table(edition: &Edition) -> String {
    let row = |id: &str, is_error: bool, text: &str, section: &str| {
        format!(
            "\n| `{id}` | {} | {} | {} |",
            if is_error { "error" } else { "warning" },
            escape(text),
            escape(section)
        )
    };
    let rows: String = (edition.rules.iter().map(|rule| row(&rule.id, rule.is_error, &rule.text, &rule.section)))
        .chain(edition.one_record_per_block.iter().map(|rule| row(&rule.id, rule.is_error, &rule.text, &rule.section)))
        .collect();
    let table = if rows.is_empty() {
        ""
    } else {
        " This edition adds:\n\n| Rule | Severity | Text | Source |\n|---|---|---|---|"
    };
    format!(
        "# Encoding rules\n\n[`validate`](fn@Self::validate) reports the errors `unencodable`, `range`, `alphabet`, `empty-list` and \
         `empty-record`,\nand the warnings `unlisted-code`, `spare-bits`, `unknown-extent` and `empty-compound`.{table}{rows}"
    )
}
