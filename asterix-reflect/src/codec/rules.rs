//! A spec's rules in the form that the runtime evaluates.

use std::sync::Arc;

use asterix_gen::internals::model::{self, BlockRule, Condition, Edition, Expansion, Field, Header, Next, Paths};
use asterix_runtime::Severity;
use asterix_runtime::support::{Branch, Comparison, FAILS, HOLDS, Predicate, Rule, Rules, Step, Term};
use bumpalo_herd::{Herd, Member};

self_cell::self_cell!(
    /// The runtime's rules only borrow, as generated code has them in constants. This owns what they borrow.
    pub(super) struct Rulebook {
        owner: (Spec, Herd),
        #[covariant]
        dependent: Rules,
    }
);

enum Spec {
    Edition(Arc<Edition>),
    Expansion(Arc<Expansion>),
}

impl Rulebook {
    pub fn of(edition: &Arc<Edition>) -> Self {
        Self::build(Spec::Edition(Arc::clone(edition)))
    }

    pub fn of_contents(expansion: &Arc<Expansion>) -> Self {
        Self::build(Spec::Expansion(Arc::clone(expansion)))
    }

    pub fn rules(&self) -> &Rules<'_> {
        self.borrow_dependent()
    }

    fn build(spec: Spec) -> Self {
        Self::new((spec, Herd::new()), |(spec, herd)| match spec {
            Spec::Edition(edition) => of(edition, &herd.get()),
            Spec::Expansion(expansion) => of_contents(expansion, &herd.get()),
        })
    }
}

fn of<'a>(edition: &'a Edition, arena: &Member<'a>) -> Rules<'a> {
    let sections = edition.items.iter().filter_map(|item| Some((item.id.as_str(), item.section.as_deref()?)));
    let block_rule = edition.one_record_per_block.as_ref();
    table(&edition.header, &edition.items, keep(sections, arena), &edition.rules, block_rule, arena)
}

fn of_contents<'a>(expansion: &'a Expansion, arena: &Member<'a>) -> Rules<'a> {
    let sections = expansion.sections().map(|(path, section)| (&*arena.alloc_str(&path), section));
    table(&expansion.header, &[expansion.as_item()], keep(sections, arena), &expansion.rules, None, arena)
}

fn keep<'a, T: Copy>(values: impl Iterator<Item = T>, arena: &Member<'a>) -> &'a [T] {
    arena.alloc_slice_copy(&Vec::from_iter(values))
}

fn table<'a>(
    header: &'a Header,
    items: &[Field],
    sections: &'a [(&'a str, &'a str)],
    rules: &'a [model::Rule],
    block_rule: Option<&'a BlockRule>,
    arena: &Member<'a>,
) -> Rules<'a> {
    let paths = Paths::of(rules);
    let record = rules.iter().map(|rule| Rule {
        id: &rule.id,
        severity: severity(rule.is_error),
        item: &rule.item,
        section: &rule.section,
        text: &rule.text,
        holds: condition(&rule.holds, &paths, arena),
    });
    let mut steps = Vec::from_iter(paths.steps().map(|(id, next)| Step::new(id, next)));
    Step::link(&mut steps);
    let may_be_empty = model::fields_that_may_be_empty(items.iter().collect());
    Rules {
        category: header.category,
        label: &header.label,
        sections,
        may_be_empty: keep(may_be_empty.iter().map(|path| &*arena.alloc_str(path)), arena),
        paths: keep(steps.into_iter(), arena),
        record: keep(record, arena),
        one_record_per_block: block_rule.map(|rule| Rule {
            id: &rule.id,
            severity: severity(rule.is_error),
            item: "",
            section: &rule.section,
            text: &rule.text,
            holds: &[],
        }),
        needs_own_block: block_rule.is_some_and(|rule| rule.binds_writers),
    }
}

fn severity(is_error: bool) -> Severity {
    if is_error { Severity::Error } else { Severity::Warning }
}

fn condition<'a>(model: &'a Condition, paths: &Paths<'_>, arena: &Member<'a>) -> &'a [Branch<'a>] {
    let index = |next| match next {
        Next::Outcome(true) => HOLDS,
        Next::Outcome(false) => FAILS,
        Next::Branch(index) => index as u32,
    };
    let branches = model.branches().into_iter();
    keep(
        branches.map(|branch| Branch(test(branch.test, paths, arena), index(branch.then), index(branch.otherwise))),
        arena,
    )
}

fn test<'a>(model: &'a Condition, paths: &Paths<'_>, arena: &Member<'a>) -> Predicate<'a> {
    match model {
        Condition::Present(path) => Predicate::Present(paths.index(path)),
        Condition::Opened(path) => Predicate::Opened(paths.index(path)),
        Condition::OneOf(path, values) => Predicate::OneOf(paths.index(path), values),
        Condition::Compare(model::Term::Value(path), how, model::Term::Number(number)) => {
            Predicate::Number(paths.index(path), comparison(*how), *number)
        }
        Condition::Compare(left, how, right) => {
            Predicate::Compare(term(left, paths), comparison(*how), term(right, paths))
        }
        Condition::AnySet(path) => Predicate::AnySet(paths.index(path)),
        Condition::Chars(path, ranges) => Predicate::Chars(paths.index(path), ranges),
        Condition::LeftAligned(path) => Predicate::LeftAligned(paths.index(path)),
        Condition::AnyEntry(path, inner) => Predicate::AnyEntry(paths.index(path), condition(inner, paths, arena)),
        Condition::Not(_) | Condition::All(_) | Condition::Any(_) => unreachable!("these are branches, not tests"),
    }
}

fn term<'a>(model: &'a model::Term, paths: &Paths<'_>) -> Term<'a> {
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
