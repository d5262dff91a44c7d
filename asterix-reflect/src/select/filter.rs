//! A filter, judged while a record is walked.

use std::time::Duration;

use asterix_io::Time;
use asterix_runtime::DecodeError;
use asterix_runtime::support::Comparison;
use smallvec::SmallVec;

use super::amount::DAY;
use super::literal::Literal;
use super::{Path, Paths, Property, PropertyValue};
use crate::codec::{Codec, Leaf, Nest, Node, Sink, is_within};
use crate::run::Task;
use crate::specs::Specs;

/// A statement about a record.
#[derive(Clone, Debug)]
pub struct Filter {
    pub(super) tests: Vec<Test>,
    pub(super) expression: Expression,
    /// Whoever has [deferred](Self::defer) some tests decides which records are kept.
    pub(super) is_deferred: bool,
}

/// The outcome of each test.
pub type Passed = SmallVec<[bool; 16]>;

/// A statement about one path. With no comparison, it says that the field was sent.
#[derive(Clone, Debug)]
pub(super) struct Test {
    pub path: Path,
    pub comparison: Option<(Comparison, Literal)>,
    /// The path stands alone. For a role that says yes or no, that asks for yes.
    pub is_bare: bool,
}

#[derive(Clone, Debug)]
pub(super) enum Expression {
    /// An index into the tests.
    Test(usize),
    Not(Box<Expression>),
    All(Vec<Expression>),
    Any(Vec<Expression>),
}

impl Test {
    /// The value of a property to judge. Against a clock, either kind of time stamp gives its time of day.
    pub fn value_of<'a>(&self, property: Property, task: &Task<'a>) -> Option<PropertyValue<'a>> {
        let is_clock = self.comparison.as_ref().is_some_and(|(_, literal)| literal.is_clock());
        match (property, task.block.time) {
            (
                Property::Time | Property::TimeOfDay,
                Some(Time::Unix(time) | Time::OfDay { since_midnight: time, .. }),
            ) if is_clock => Some(PropertyValue::Seconds(Duration::new(time.as_secs() % DAY, time.subsec_nanos()))),
            _ => property.value(task),
        }
    }
}

impl Expression {
    fn holds(&self, passed: &[bool]) -> bool {
        match self {
            Self::Test(index) => passed[*index],
            Self::Not(inner) => !inner.holds(passed),
            Self::All(parts) => parts.iter().all(|part| part.holds(passed)),
            Self::Any(parts) => parts.iter().any(|part| part.holds(passed)),
        }
    }
}

impl Filter {
    /// Refuses a path that none of `categories` has, and a value that its field cannot be compared with.
    pub fn check(&self, specs: &Specs, categories: &[u8]) -> Result<(), String> {
        self.tests.iter().try_for_each(|test| match (&test.path, &test.comparison) {
            (Path::Property(property), Some((_, literal))) => literal.suits_property(*property),
            (path, Some((how, literal))) => path.check(specs, categories, |node| literal.suits(node, *how)),
            (path, None) => path.check(specs, categories, |_| Ok(())),
        })
    }

    /// Whether it is true of a record whose tests came out so.
    pub fn holds(&self, passed: &[bool]) -> bool {
        self.expression.holds(passed)
    }

    /// Makes the tests on the record that `bytes` start with.
    pub fn judge(&self, task: &Task<'_>, codec: &Codec<'_>, bytes: &[u8]) -> Result<Passed, DecodeError> {
        let passed = self.tests.iter().map(|test| {
            let Path::Property(property) = test.path else { return false };
            let Some(value) = test.value_of(property, task) else { return false };
            test.comparison.as_ref().is_none_or(|(how, literal)| literal.compare_property(value, *how))
        });
        let paths = self.tests.iter().map(|test| test.path.in_edition(codec).unwrap_or_default()).collect();
        let mut judge = Judge { tests: &self.tests, paths, passed: passed.collect(), is_invalid: false, text: None };
        codec.read(bytes, &mut judge)?;
        Ok(judge.passed)
    }
}

/// Whether it is a role that is a flag. A role's id is its name, which that of a register's field is not.
fn is_yes_or_no(node: &Node) -> bool {
    node.is_extra && node.bits == 1 && node.field.id == node.field.name
}

struct Judge<'a, 's> {
    tests: &'a [Test],
    /// That of each test in this edition; empty if it has none here.
    paths: Paths<'a>,
    passed: Passed,
    /// The next leaf is flagged invalid, so it compares with nothing.
    is_invalid: bool,
    /// The list of characters that is being read, and its text so far.
    text: Option<(&'s Node, Vec<u8>)>,
}

impl Judge<'_, '_> {
    fn judge(&mut self, node: &Node, passes: impl Fn(&Test) -> bool) {
        for ((test, path), passed) in self.tests.iter().zip(&self.paths).zip(&mut self.passed) {
            *passed |= *path == node.path && passes(test);
        }
    }

    fn compare(&mut self, node: &Node, leaf: Leaf<'_>, applies: impl Fn(&Literal) -> bool) {
        self.judge(node, |test| {
            test.comparison.as_ref().is_some_and(|(how, literal)| applies(literal) && literal.compare(node, leaf, *how))
        });
    }
}

impl<'s> Sink<'s> for Judge<'_, 's> {
    const HEEDS_FLAGS: bool = true;

    fn wants(&self, node: &Node) -> bool {
        self.paths.iter().any(|path| is_within(path, &node.path))
    }

    fn named(&self, index: usize) -> Option<&str> {
        self.paths.get(index).copied()
    }

    fn flagged_invalid(&mut self) {
        self.is_invalid = true;
    }

    fn key(&mut self, node: &'s Node) {
        self.text = node.is_text().then(|| (node.entry_or_self(), Vec::new()));
        self.judge(node, |test| test.comparison.is_none() && !(test.is_bare && is_yes_or_no(node)));
    }

    fn leaf(&mut self, node: &Node, leaf: Leaf<'_>) {
        if is_yes_or_no(node) && matches!(leaf, Leaf::Integer(1)) {
            self.judge(node, |test| test.is_bare);
        }
        if let (Some((_, text)), Leaf::Text(character)) = (&mut self.text, leaf) {
            text.push(*character.first().unwrap_or(&b' '));
            self.compare(node, leaf, |literal| !literal.is_whole_text());
        } else if !std::mem::take(&mut self.is_invalid) {
            self.compare(node, leaf, |_| true);
        }
    }

    fn close(&mut self, _: Nest) {
        if let Some((node, text)) = self.text.take() {
            self.compare(node, Leaf::Text(&text), Literal::is_whole_text);
        }
    }
}
