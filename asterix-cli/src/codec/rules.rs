//! An edition's rules in the form that the runtime evaluates. Like the model, they last as long as the program.

use asterix_gen::internals::model::{self, Edition};
use asterix_runtime::Severity;
use asterix_runtime::support::{Comparison, Condition, Rule, Rules};

pub(super) fn of(edition: &'static Edition) -> Rules<'static> {
    let sections = edition.items.iter().filter_map(|item| Some((item.id.as_str(), item.section.as_deref()?)));
    let record = edition.rules.iter().map(|rule| Rule {
        id: &rule.id,
        severity: severity(rule.is_error),
        item: &rule.item,
        section: &rule.section,
        text: &rule.text,
        holds: condition(&rule.holds),
    });
    let may_be_empty = model::lists_that_may_be_empty(edition.items.iter().collect()).leak();
    Rules {
        category: edition.header.category,
        label: &edition.header.label,
        sections: Vec::from_iter(sections).leak(),
        may_be_empty: Vec::from_iter(may_be_empty.iter().map(String::as_str)).leak(),
        record: Vec::from_iter(record).leak(),
        one_record_per_block: edition.one_record_per_block.as_ref().map(|rule| Rule {
            id: &rule.id,
            severity: severity(rule.is_error),
            item: "",
            section: &rule.section,
            text: &rule.text,
            holds: Condition::All(&[]),
        }),
    }
}

fn severity(is_error: bool) -> Severity {
    if is_error { Severity::Error } else { Severity::Warning }
}

fn condition(model: &'static model::Condition) -> Condition<'static> {
    let each = |conditions: &'static [model::Condition]| Vec::from_iter(conditions.iter().map(condition)).leak();
    match model {
        model::Condition::Present(path) => Condition::Present(path),
        model::Condition::OneOf(path, values) => Condition::OneOf(path, values),
        model::Condition::Compare(path, how, value) => Condition::Compare(path, comparison(*how), *value),
        model::Condition::Count(path, how, value) => Condition::Count(path, comparison(*how), *value),
        model::Condition::AnySet(path) => Condition::AnySet(path),
        model::Condition::Bit(path, number) => Condition::Bit(path, *number),
        model::Condition::Not(inner) => Condition::Not(Box::leak(Box::new(condition(inner)))),
        model::Condition::All(conditions) => Condition::All(each(conditions)),
        model::Condition::Any(conditions) => Condition::Any(each(conditions)),
    }
}

fn comparison(model: model::Comparison) -> Comparison {
    match model {
        model::Comparison::Equal => Comparison::Equal,
        model::Comparison::NotEqual => Comparison::NotEqual,
        model::Comparison::Less => Comparison::Less,
        model::Comparison::AtMost => Comparison::AtMost,
        model::Comparison::Greater => Comparison::Greater,
        model::Comparison::AtLeast => Comparison::AtLeast,
    }
}
