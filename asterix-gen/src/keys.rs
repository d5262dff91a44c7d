//! The keys of the spec language, and readers that report a value of the wrong form.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use crate::diagnostic::{Code, Report, nearest, suggestion};
use crate::lean::Lean;
use crate::load::{Entry, Node, Span, Yaml};
use crate::model::Ratio;

/// The keys of an edition's file.
pub const EDITION_FILE: &[&str] = &[
    "category", "edition", "date", "basis", "title", "doc", "extends", "changes", "items", "uap", "uaps", "rules",
    "roles",
];
/// The keys of a REF edition's file.
pub const REF_FILE: &[&str] =
    &["category", "ref", "date", "basis", "title", "doc", "extends", "changes", "compound", "rules", "roles"];
/// The keys of an SP layout's file.
pub const SP_FILE: &[&str] = &[
    "category", "sp", "date", "basis", "title", "doc", "extends", "changes", "fixed", "extended", "last_fx",
    "compound", "rules", "roles",
];
/// The keys of a file of shared definitions.
pub const DEFINITIONS_FILE: &[&str] = &["definitions"];
/// The keys of a field, an item, an entry or a case.
pub const FIELD: &[&str] = &[
    "id",
    "name",
    "title",
    "doc",
    "section",
    "correction",
    "before",
    "use",
    "spare",
    "flag",
    "bits",
    "signed",
    "either_sign",
    "values",
    "lsb",
    "unit",
    "as",
    "min",
    "above",
    "max",
    "below",
    "waive_range",
    "special",
    "valid_when",
    "digits",
    "holds_for_block",
    "fixed",
    "extended",
    "last_fx",
    "then",
    "repetitive",
    "fx",
    "may_be_empty",
    "length_octet",
    "compound",
    "explicit",
    "depends_on",
    "if_absent",
    "cases",
    "when",
    "status",
];
/// The keys of a field that say how to take its value. They change neither the wire nor the field's Rust type.
pub(crate) const MEANING: &[&str] = &["special", "valid_when", "digits", "holds_for_block"];
/// The keys of a code that has a description.
pub const CODE: &[&str] = &["name", "doc"];
/// The keys of a unit outside the list.
pub const OWN_UNIT: &[&str] = &["symbol", "name"];
/// The keys of `uaps`.
pub const UAPS: &[&str] = &["depends_on", "cases"];
/// The keys of one of several UAPs.
pub const UAP_CASE: &[&str] = &["when", "name", "uap"];
/// The keys of a source of a role.
pub const ROLE: &[&str] = &["from", "value", "when"];
/// The keys of a rule.
pub const RULE: &[&str] =
    &["id", "item", "severity", "section", "text", "when", "require", "by", "types", "table", "one_record_per_block"];

pub(crate) const MAX_WORD: usize = 80;

/// Words that people reach for, and the keys that they mean.
const SYNONYMS: &[(&str, &[&str])] = &[
    ("bits", &["width", "size", "length"]),
    ("lsb", &["scale", "resolution"]),
    ("doc", &["description", "comment"]),
    ("values", &["codes", "enum"]),
    ("min", &["minimum"]),
    ("max", &["maximum"]),
    ("fixed", &["fields", "group"]),
    ("edition", &["version"]),
    ("category", &["cat"]),
];

/// The known key that an unknown one most likely stands for.
pub(crate) fn meant<'k>(key: &str, known: &[&'k str]) -> Option<&'k str> {
    let is_synonym = |known: &&str| SYNONYMS.iter().any(|(meant, words)| meant == known && words.contains(&key));
    known.iter().copied().find(is_synonym).or_else(|| nearest(key, known.iter().copied()))
}

/// Reports an unknown key, and gives the key to take it for.
fn identify<'k>(entry: &Entry, map: &Node, known: &[&'k str], report: &mut Report) -> Option<&'k str> {
    if let Some(key) = known.iter().find(|key| **key == entry.key) {
        return Some(key);
    }
    if report.is_full() {
        return None;
    }
    let meant = meant(&entry.key, known).filter(|_| entry.node.text() != Some(""));
    let hint = match meant {
        Some(key) => format!("did you mean `{key}`?"),
        None if entry.key == "<<" => "YAML's merge key is not read: share keys with `definitions` and `use`".to_owned(),
        None if entry.node.text() == Some("") => {
            "if this is part of a text, quote the text: inside `{ }` a comma ends a value".to_owned()
        }
        None => suggestion(&entry.key, known.iter().copied()),
    };
    report.error(Code::UnknownKey, entry.span, format!("unknown key `{}`", entry.key), hint);
    meant.filter(|key| map.get(key).is_none())
}

/// A mapping with only known keys. A misspelt key is reported and then taken as meant, so that no error follows from it.
pub(crate) fn corrected<'a>(node: &'a Node, known: &[&str], report: &mut Report) -> Option<Cow<'a, Node>> {
    let entries = entries(node, report)?;
    if entries.iter().all(|entry| known.contains(&entry.key.as_str())) {
        return Some(Cow::Borrowed(node));
    }
    let entries = (entries.iter())
        .filter_map(|entry| Some(Entry { key: identify(entry, node, known, report)?.to_owned(), ..entry.clone() }))
        .collect_vec();
    Some(Cow::Owned(Node { value: Yaml::Map(entries), span: node.span }))
}

/// The keys of a mapping that have a value, corrected as by [`corrected`].
pub(crate) struct Keys<'a> {
    entries: Vec<(&'a str, &'a Entry)>,
    pub span: Span,
}

impl<'a> Keys<'a> {
    pub fn read(node: &'a Node, known: &[&'a str], report: &mut Report) -> Option<Self> {
        let entries = (entries(node, report)?.iter())
            .filter_map(|entry| Some((identify(entry, node, known, report)?, entry)))
            .filter(|(_, entry)| !entry.node.is_null())
            .collect_vec();
        Some(Self { entries, span: node.span })
    }

    pub fn get(&self, key: &str) -> Option<&'a Node> {
        self.entries.iter().find(|(found, _)| *found == key).map(|(_, entry)| &entry.node)
    }

    pub fn has(&self, key: &str) -> bool {
        self.get(key).is_some()
    }

    pub fn required(&self, key: &str, report: &mut Report) -> Option<&'a Node> {
        self.get(key).or_else(|| {
            report.fail(Code::MissingKey, self.span, format!("`{key}` is missing"), format!("add `{key}` here"))
        })
    }

    /// The text of an optional key; empty if there is none.
    pub fn prose(&self, key: &str, report: &mut Report) -> String {
        let text = self.get(key).and_then(|node| node.text().or_else(|| text(node, report))).unwrap_or_default();
        text.split_whitespace().collect_vec().join(" ")
    }

    pub fn switch(&self, key: &str, default: bool, report: &mut Report) -> bool {
        let Some(node) = self.get(key) else { return default };
        match node.text().map(str::to_lowercase).as_deref() {
            Some("true") => true,
            Some("false") => false,
            _ => report
                .fail(
                    Code::BadValue,
                    node.span,
                    format!("`{key}` is not true or false"),
                    format!("write `{key}: true` or `{key}: false`"),
                )
                .unwrap_or(default),
        }
    }

    /// Reports each key that `allowed` refuses, as having no meaning for `what`.
    pub fn allow_only(&self, allowed: impl Fn(&str) -> bool, what: &str, report: &mut Report) {
        for (key, entry) in self.entries.iter().filter(|(key, _)| !allowed(key)) {
            report.error(Code::Conflict, entry.span, format!("`{key}` has no meaning for {what}"), "remove it");
        }
    }

    /// The mapping with its keys corrected.
    pub fn to_node(&self) -> Node {
        let entries =
            self.entries.iter().map(|(key, entry)| Entry { key: (*key).to_owned(), ..(*entry).clone() }).collect_vec();
        Node { value: Yaml::Map(entries), span: self.span }
    }
}

pub(crate) fn entries<'a>(node: &'a Node, report: &mut Report) -> Option<&'a [Entry]> {
    match &node.value {
        Yaml::Map(entries) => Some(entries),
        _ => report.fail(
            Code::BadValue,
            node.span,
            "expected keys and values",
            "write `{ key: value }`, or a key a line",
        ),
    }
}

/// A list with at least one element.
pub(crate) fn list<'a>(node: &'a Node, report: &mut Report) -> Option<&'a [Node]> {
    match node.list() {
        Some([]) => report.fail(Code::BadValue, node.span, "this list is empty", "give it at least one element"),
        Some(nodes) => Some(nodes),
        None => {
            report.fail(Code::BadValue, node.span, "expected a list", "write `[a, b]`, or start each line with `- `")
        }
    }
}

/// A list, or one value standing for a list of one.
pub(crate) fn one_or_more<'a>(node: &'a Node, report: &mut Report) -> Option<&'a [Node]> {
    if node.list().is_some() { list(node, report) } else { Some(std::slice::from_ref(node)) }
}

pub(crate) fn text<'a>(node: &'a Node, report: &mut Report) -> Option<&'a str> {
    match node.text() {
        Some("") => report.fail(Code::BadValue, node.span, "a value is missing here", "write one, or remove the key"),
        Some(text) => Some(text),
        None => report.fail(Code::BadValue, node.span, "expected text", "write a single value, in quotes if need be"),
    }
}

/// An id or a name.
pub(crate) fn word(text: &str, span: Span, report: &mut Report) -> Option<String> {
    let well_formed = text.starts_with(|c: char| c.is_ascii_alphanumeric())
        && text.len() <= MAX_WORD
        && text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if !well_formed {
        let hint = format!("use up to {MAX_WORD} letters, digits and `_`, with no `_` first");
        return report.fail(Code::BadValue, span, format!("`{text}` cannot be an id or a name"), hint);
    }
    Some(text.to_owned())
}

/// A whole number, in decimal whatever zeros lead it, in hex after `0x`, or in binary after `0b`.
pub(crate) fn parse_number(text: &str) -> Option<u64> {
    match text.split_at_checked(2) {
        Some(("0x", digits)) => u64::from_str_radix(digits, 16).ok(),
        Some(("0b", digits)) => u64::from_str_radix(digits, 2).ok(),
        _ => text.parse().ok(),
    }
}

pub(crate) fn number(node: &Node, range: RangeInclusive<u64>, report: &mut Report) -> Option<u64> {
    let text = text(node, report)?;
    parse_number(text).filter(|number| range.contains(number)).or_else(|| {
        let hint = format!("write a whole number from {} to {}", range.start(), range.end());
        report.fail(Code::BadValue, node.span, format!("`{text}` is not a number that fits here"), hint)
    })
}

pub(crate) fn ratio(node: &Node, report: &mut Report) -> Option<Ratio> {
    let text = text(node, report)?;
    Ratio::parse(text).or_else(|| {
        let hint = "write it as `25`, `0.1`, `1/128`, `360/2^16` or `2^-7`, with terms up to 2^53";
        report.fail(Code::BadValue, node.span, format!("`{text}` is not an exact number"), hint)
    })
}
