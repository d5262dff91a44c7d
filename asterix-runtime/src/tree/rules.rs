//! The one evaluator of encoding rules.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::{EXTENTS_KEY, Finding, SPARE_KEY, Severity, Value};

/// The rules of an edition, a REF edition or an SP layout.
#[derive(Debug, Clone, Copy)]
pub struct Rules<'a> {
    /// The category's number.
    pub category: u8,
    /// How the standard is cited, such as `CAT048 1.23`.
    pub label: &'a str,
    /// The items whose section is known, and that section.
    pub sections: &'a [(&'a str, &'a str)],
    /// The paths of the lists that may have a count of zero: the model's `lists_that_may_be_empty`.
    pub may_be_empty: &'a [&'a str],
    /// The rules for a record, beyond those that hold in every edition.
    pub record: &'a [Rule<'a>],
    /// The rule that a block holds one record; its `item` and `holds` are not used.
    pub one_record_per_block: Option<Rule<'a>>,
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
    pub holds: Condition<'a>,
}

/// A statement about a record. One about an absent field is false; through a list, any entry may make it true.
#[derive(Debug, Clone, Copy)]
pub enum Condition<'a> {
    /// The field was sent.
    Present(&'a str),
    /// Its value is one of these.
    OneOf(&'a str, &'a [f64]),
    /// Its value compares so.
    Compare(&'a str, Comparison, f64),
    /// Its number of entries or subfields compares so.
    Count(&'a str, Comparison, f64),
    /// A number in it is not zero.
    AnySet(&'a str),
    /// This bit of its bytes is set, from 1 at the left.
    Bit(&'a str, usize),
    /// The opposite.
    Not(&'a Condition<'a>),
    /// Every one holds.
    All(&'a [Condition<'a>]),
    /// At least one holds.
    Any(&'a [Condition<'a>]),
}

/// A way to compare two numbers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Comparison {
    /// `==`
    Equal,
    /// `!=`
    NotEqual,
    /// `<`
    Less,
    /// `<=`
    AtMost,
    /// `>`
    Greater,
    /// `>=`
    AtLeast,
}

impl Comparison {
    /// Compares `left` with `right`.
    pub fn holds<T: PartialOrd + ?Sized>(self, left: &T, right: &T) -> bool {
        match self {
            Self::Equal => left == right,
            Self::NotEqual => left != right,
            Self::Less => left < right,
            Self::AtMost => left <= right,
            Self::Greater => left > right,
            Self::AtLeast => left >= right,
        }
    }
}

impl Condition<'_> {
    /// Whether the statement is true of `record`.
    pub fn holds(&self, record: &Value<'_>) -> bool {
        let any = |path: &str, test: &dyn Fn(&Value<'_>) -> bool| record.any_at(path, &mut |value| test(value));
        match *self {
            Self::Present(path) => any(path, &|_| true),
            Self::OneOf(path, values) => any(path, &|value| any_number(value, &|number| values.contains(&number))),
            Self::Compare(path, how, other) => {
                any(path, &|value| any_number(value, &|number| how.holds(&number, &other)))
            }
            Self::Count(path, how, other) => any(path, &|value| how.holds(&(inside(value).count() as f64), &other)),
            Self::AnySet(path) => any(path, &any_set),
            Self::Bit(path, number) => any(path, &|value| bit(value, number.wrapping_sub(1))),
            Self::Not(condition) => !condition.holds(record),
            Self::All(conditions) => conditions.iter().all(|condition| condition.holds(record)),
            Self::Any(conditions) => conditions.iter().any(|condition| condition.holds(record)),
        }
    }
}

/// The entries of a list or the members of an object, without what is only kept for writing.
fn inside<'v, 'a>(value: &'v Value<'a>) -> impl Iterator<Item = &'v Value<'a>> {
    let entries: &[Value<'a>] = if let Value::List(entries) = value { entries } else { &[] };
    entries.iter().chain(value.members().iter().filter(|(key, _)| !key.starts_with('_')).map(|(_, member)| member))
}

fn any_number(value: &Value<'_>, test: &dyn Fn(f64) -> bool) -> bool {
    match value {
        Value::List(entries) => entries.iter().filter_map(Value::number).any(test),
        _ => value.number().is_some_and(test),
    }
}

fn any_set(value: &Value<'_>) -> bool {
    match value {
        Value::Hex(bytes) => bytes.iter().any(|byte| *byte != 0),
        _ => value.number().is_some_and(|number| number != 0.0) || inside(value).any(any_set),
    }
}

fn bit(value: &Value<'_>, index: usize) -> bool {
    matches!(value, Value::Hex(bytes) if bytes.get(index / 8).is_some_and(|byte| byte << (index % 8) >= 0x80))
}

const NEWER_EDITION: &str = "The sender may use a newer edition.";

impl Rules<'_> {
    /// Every finding in a record: those of the checks on all editions in wire order, and then the edition's own.
    pub fn check(&self, record: &Value<'_>) -> Vec<Finding> {
        let mut findings: Vec<Finding> = Vec::new();
        if inside(record).next().is_none() {
            let section: String = "ASTERIX Part 1 2.4 §4.3.3.1".into();
            let text = "A record holds at least one item.";
            findings.push(self.finding("empty-record", Severity::Error, "", "empty".into(), section, text));
        }
        self.check_values(record, &mut String::new(), &mut findings);
        for rule in self.record.iter().filter(|rule| !rule.holds.holds(record)) {
            let mut values: Vec<String> = Vec::new();
            record.any_at(rule.item, &mut |value| {
                values.push(value.to_string());
                false
            });
            let value: String = if values.is_empty() { "absent".into() } else { values.join(", ") };
            findings.push(self.finding(rule.id, rule.severity, rule.item, value, rule.section.into(), rule.text));
        }
        findings
    }

    /// The findings in the contents of the RE or SP field `id`.
    pub fn check_contents(&self, id: &str, contents: &Value<'_>) -> Vec<Finding> {
        let mut findings: Vec<Finding> = Vec::new();
        self.check_values(contents, &mut id.into(), &mut findings);
        findings
    }

    /// The finding in a block of this many records, if there is one.
    pub fn check_block(&self, records: usize) -> Option<Finding> {
        let rule = self.one_record_per_block.filter(|_| records > 1)?;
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
            Value::List(entries) if entries.is_empty() && !self.may_be_empty.contains(&path.as_str()) => {
                report("empty-list", Severity::Error, "A list has at least one entry.")
            }
            Value::List(entries) => entries.iter().for_each(|entry| self.check_values(entry, path, findings)),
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

    /// A finding that rests on the item's own definition.
    fn about(&self, value: &Value<'_>, rule: &str, severity: Severity, path: &str, text: &str) -> Finding {
        let id = item_id(path);
        let section: String = match self.sections.iter().find(|(item, _)| *item == id) {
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

/// The item on a path; inside random field sequencing, the item that it carries.
fn item_id(path: &str) -> &str {
    path.strip_prefix("RFS/").unwrap_or(path).split('/').next().unwrap_or_default()
}
