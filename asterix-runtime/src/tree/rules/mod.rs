//! Validation: the checks on every edition, and each edition's own rules.

mod condition;
mod facts;
mod notes;
mod refusal;
mod steps;
mod verdict;

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::{EXTENTS_KEY, Finding, SPARE_KEY, Severity, Value};
pub use condition::{Branch, Comparison, FAILS, HOLDS, Path, Predicate, Term};
pub use facts::{Facts, Frame};
pub use notes::Notes;
pub use steps::Step;
pub use verdict::Verdict;

/// The rules of an edition, a REF edition or an SP layout.
#[derive(Debug, Clone, Copy)]
pub struct Rules<'a> {
    /// The category's number.
    pub category: u8,
    /// How the standard is cited, such as `CAT048 1.23`.
    pub label: &'a str,
    /// The paths of the items whose section is known, and that section.
    pub sections: &'a [(&'a str, &'a str)],
    /// The paths of the fields that may hold nothing: the model's `fields_that_may_be_empty`.
    pub may_be_empty: &'a [&'a str],
    /// The fields that the rules look at, [linked](Step::link).
    pub paths: &'a [Step<'a>],
    /// The rules for a record, beyond those that hold in every edition.
    pub record: &'a [Rule<'a>],
    /// The rule that a block holds one record; its `item` and `holds` are not used.
    pub one_record_per_block: Option<Rule<'a>>,
    /// Writers start a block for each record.
    pub needs_own_block: bool,
}

/// One rule.
#[derive(Debug, Clone, Copy)]
pub struct Rule<'a> {
    /// Its stable id.
    pub id: &'a str,
    /// What breaking it means.
    pub severity: Severity,
    /// The path that a finding names.
    pub item: &'a str,
    /// Where the standard gives it.
    pub section: &'a str,
    /// The rule in words.
    pub text: &'a str,
    /// What a record that keeps it satisfies.
    pub holds: &'a [Branch<'a>],
}

/// An RE or SP field that was sent, and a layout for it.
#[derive(Debug)]
pub struct Opened<'a> {
    /// `RE` or `SP`.
    pub id: &'a str,
    /// The layout's rules.
    pub rules: &'a Rules<'a>,
    /// What the layout reads and its verdict, if it fits.
    pub contents: Option<(Value<'a>, Verdict<'a>)>,
}

/// The entries of a list or the members of an object, without what is only kept for writing.
fn inside<'v, 'a>(value: &'v Value<'a>) -> impl Iterator<Item = &'v Value<'a>> {
    let entries: &[Value<'a>] = if let Value::List(entries) = value { entries } else { &[] };
    entries.iter().chain(value.members().iter().filter(|(key, _)| !key.starts_with('_')).map(|(_, member)| member))
}

fn any_set(value: &Value<'_>) -> bool {
    match value {
        Value::Hex(bytes) => bytes.iter().any(|byte| *byte != 0),
        _ => value.number().is_some_and(|number| number != 0.0) || inside(value).any(any_set),
    }
}

const NEWER_EDITION: &str = "The sender may use a newer edition.";

impl Rules<'_> {
    /// Words a verdict: the findings of the checks on all editions in wire order, then the edition's own, and then those
    /// in the `opened` fields. `record` need hold only the items that the verdict concerns.
    pub fn findings(&self, verdict: &Verdict<'_>, record: &Value<'_>, opened: &[Opened<'_>]) -> Vec<Finding> {
        let mut findings = Vec::new();
        if verdict.is_empty {
            let (section, text) = ("ASTERIX Part 1 2.4 §4.3.3.1".into(), "A record holds at least one item.");
            findings.push(self.finding("empty-record", Severity::Error, "", "empty".into(), section, text));
        }
        self.check_values(record, &mut String::new(), &mut findings);
        findings.extend(verdict.broken.iter().map(|rule| {
            let field = opened.iter().find(|field| field.id == item_id(rule.item));
            self.breach(rule, record, field.and_then(|field| Some(&field.contents.as_ref()?.0)))
        }));
        for Opened { id, rules, contents } in opened {
            match (contents, record.get(id)) {
                (Some((contents, verdict)), _) => findings.extend(rules.findings_in_contents(verdict, id, contents)),
                (None, Some(bytes)) => {
                    let text = format!("The contents do not fit {}, so they are not checked.", rules.label);
                    findings.push(rules.about(bytes, "unfit-contents", Severity::Warning, id, &text));
                }
                (None, None) => {}
            }
        }
        findings
    }

    /// Words the verdict of a layout on the contents of the RE or SP field `id`.
    pub fn findings_in_contents(&self, verdict: &Verdict<'_>, id: &str, contents: &Value<'_>) -> Vec<Finding> {
        let mut findings = Vec::new();
        self.check_values(contents, &mut id.into(), &mut findings);
        findings.extend(verdict.broken.iter().map(|rule| self.breach(rule, contents, Some(contents))));
        findings
    }

    /// `contents` are those of the item that the rule names, if it was opened.
    fn breach(&self, rule: &Rule<'_>, record: &Value<'_>, contents: Option<&Value<'_>>) -> Finding {
        let mut values = Vec::new();
        let mut add = |value: &Value<'_>| {
            values.push(value.to_string());
            false
        };
        match (contents, rule.item.split_once('/')) {
            (Some(contents), Some((_, inside))) => contents.any_at(inside, &mut add),
            (Some(contents), None) => add(contents),
            (None, _) => record.any_at(rule.item, &mut add),
        };
        let value = if values.is_empty() { "absent".into() } else { values.join(", ") };
        self.finding(rule.id, rule.severity, rule.item, value, rule.section.into(), rule.text)
    }

    /// The finding in a block of this many records, if there is one.
    pub fn check_block(&self, records: usize) -> Option<Finding> {
        if records == 0 {
            let (section, text) = ("ASTERIX Part 1 2.4 §4.3.2.2".into(), "A block holds at least one record.");
            return Some(self.finding("empty-block", Severity::Error, "", "an empty block".into(), section, text));
        }
        let rule = self.one_record_per_block.as_ref().filter(|_| records > 1)?;
        Some(self.finding(
            rule.id,
            rule.severity,
            "",
            format!("a block of {records} records"),
            rule.section.into(),
            rule.text,
        ))
    }

    fn check_values(&self, value: &Value<'_>, path: &mut String, findings: &mut Vec<Finding>) {
        let mut report =
            |rule: &str, severity: Severity, text: &str| findings.push(self.about(value, rule, severity, path, text));
        match value {
            Value::OutOfRange(_, range) => report("range", Severity::Error, &format!("The value must be {range}.")),
            Value::Unlisted(_) => report("unlisted-code", Severity::Warning, "The edition does not list this code."),
            Value::Text(_, false) => {
                report("alphabet", Severity::Error, "A character is outside the field's alphabet.")
            }
            Value::List(entries) if entries.is_empty() && self.must_hold_something(path) => {
                report("empty-list", Severity::Error, "A list has at least one entry.")
            }
            Value::List(entries) => entries.iter().for_each(|entry| self.check_values(entry, path, findings)),
            Value::Object(_) if inside(value).next().is_none() && self.must_hold_something(path) => {
                // Older editions of Part 1 do not forbid it.
                let section = format!("ASTERIX Part 1 3.1 §{}", if path == "RE" { "5.2.5.5.1" } else { "5.2.5.1.5" });
                let text = "A compound field is sent only when it holds a subfield.";
                findings.push(self.finding("empty-compound", Severity::Warning, path, "empty".into(), section, text));
            }
            _ => {}
        }
        for (key, member) in value.members() {
            let outer = path.len();
            path.extend([if outer == 0 { "" } else { "/" }, key]);
            if key.starts_with(SPARE_KEY) && any_set(member) {
                findings.push(self.about(
                    member,
                    "spare-bits",
                    Severity::Warning,
                    path,
                    &format!("Spare bits are set. {NEWER_EDITION}"),
                ));
            } else if *key == EXTENTS_KEY {
                let text = format!("The edition does not define these extents. {NEWER_EDITION}");
                findings.push(self.about(member, "unknown-extent", Severity::Warning, path, &text));
            }
            self.check_values(member, path, findings);
            path.truncate(outer);
        }
    }

    fn must_hold_something(&self, path: &str) -> bool {
        !path.is_empty() && !self.may_be_empty.contains(&from_item(path))
    }

    /// A finding that rests on the item's own definition.
    fn about(&self, value: &Value<'_>, rule: &str, severity: Severity, path: &str, text: &str) -> Finding {
        let id = item_id(path);
        let holds = |item: &str| {
            from_item(path).strip_prefix(item).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        };
        let section = match self.sections.iter().find(|(item, _)| holds(item)) {
            Some((_, section)) => (*section).into(),
            None => format!("{}, {}", self.label, self.reference(id)),
        };
        self.finding(rule, severity, path, value.to_string(), section, text)
    }

    fn finding(
        &self,
        rule: &str,
        severity: Severity,
        path: &str,
        value: String,
        section: String,
        text: &str,
    ) -> Finding {
        let (item, field) = (self.reference(item_id(path)), self.reference(path));
        Finding { rule: rule.into(), severity, item, field, value, section, text: text.into() }
    }

    fn reference(&self, path: &str) -> String {
        if path.is_empty() { format!("CAT{:03}", self.category) } else { format!("I{:03}/{path}", self.category) }
    }
}

/// Inside random field sequencing, the path from the item that it carries.
fn from_item(path: &str) -> &str {
    path.strip_prefix("RFS/").unwrap_or(path)
}

fn item_id(path: &str) -> &str {
    from_item(path).split('/').next().unwrap_or_default()
}
