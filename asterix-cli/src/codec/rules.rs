//! A spec's rules in the form that the runtime evaluates. Like the model, they last as long as the program.

use asterix_gen::internals::model::{self, BlockRule, Edition, Expansion, Field, Header, Paths};
use asterix_runtime::Severity;
use asterix_runtime::support::{Comparison, Condition, Rule, Rules, Step, Term};

pub(super) fn of(edition: &'static Edition) -> Rules<'static> {
    let sections = edition.items.iter().filter_map(|item| Some((item.id.as_str(), item.section.as_deref()?)));
    table(&edition.header, &edition.items, sections.collect(), &edition.rules, edition.one_record_per_block.as_ref())
}

pub(super) fn of_contents(expansion: &'static Expansion) -> Rules<'static> {
    let sections = expansion.sections().map(|(path, section)| (&*path.leak(), section));
    table(&expansion.header, &[expansion.as_item()], sections.collect(), &expansion.rules, None)
}

fn table(
    header: &'static Header,
    items: &[Field],
    sections: Vec<(&'static str, &'static str)>,
    rules: &'static [model::Rule],
    block_rule: Option<&'static BlockRule>,
) -> Rules<'static> {
    let paths = Paths::of(rules);
    let record = rules.iter().map(|rule| Rule {
        id: &rule.id,
        severity: severity(rule.is_error),
        item: &rule.item,
        section: &rule.section,
        text: &rule.text,
        holds: condition(&rule.holds, &paths),
    });
    let may_be_empty = model::fields_that_may_be_empty(items.iter().collect()).leak();
    Rules {
        category: header.category,
        label: &header.label,
        sections: sections.leak(),
        may_be_empty: Vec::from_iter(may_be_empty.iter().map(String::as_str)).leak(),
        paths: Vec::from_iter(paths.steps().map(|(id, next)| Step::new(id, next))).leak(),
        record: Vec::from_iter(record).leak(),
        one_record_per_block: block_rule.map(|rule| Rule {
            id: &rule.id,
            severity: severity(rule.is_error),
            item: "",
            section: &rule.section,
            text: &rule.text,
            holds: Condition::All(&[]),
        }),
        needs_own_block: block_rule.is_some_and(|rule| rule.binds_writers),
    }
}

fn severity(is_error: bool) -> Severity {
    if is_error { Severity::Error } else { Severity::Warning }
}

fn condition(model: &'static model::Condition, paths: &Paths<'_>) -> Condition<'static> {
    let one = |inner| &*Box::leak(Box::new(condition(inner, paths)));
    let each =
        |all: &'static [model::Condition]| Vec::from_iter(all.iter().map(|inner| condition(inner, paths))).leak();
    match model {
        model::Condition::Present(path) => Condition::Present(paths.index(path)),
        model::Condition::Opened(path) => Condition::Opened(paths.index(path)),
        model::Condition::OneOf(path, values) => Condition::OneOf(paths.index(path), values),
        model::Condition::Compare(left, how, right) => {
            Condition::Compare(term(left, paths), comparison(*how), term(right, paths))
        }
        model::Condition::AnySet(path) => Condition::AnySet(paths.index(path)),
        model::Condition::Chars(path, ranges) => Condition::Chars(paths.index(path), ranges),
        model::Condition::LeftAligned(path) => Condition::LeftAligned(paths.index(path)),
        model::Condition::AnyEntry(path, inner) => Condition::AnyEntry(paths.index(path), one(inner)),
        model::Condition::Not(inner) => Condition::Not(one(inner)),
        model::Condition::All(conditions) => Condition::All(each(conditions)),
        model::Condition::Any(conditions) => Condition::Any(each(conditions)),
    }
}

fn term(model: &'static model::Term, paths: &Paths<'_>) -> Term<'static> {
    match *model {
        model::Term::Number(number) => Term::Number(number),
        model::Term::Octets(ref octets) => Term::Octets(octets),
        model::Term::Value(ref path) => Term::Value(paths.index(path)),
        model::Term::Count(ref path) => Term::Count(paths.index(path)),
        model::Term::Length(ref path) => Term::Length(paths.index(path)),
        model::Term::Bits { ref path, of, skip, take } => Term::Bits { path: paths.index(path), of, skip, take },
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
