//! A filter, judged while a record is walked.

use asterix_runtime::DecodeError;
use asterix_runtime::support::Comparison;
use smallvec::SmallVec;

use super::Path;
use super::literal::Literal;
use crate::codec::{Codec, Leaf, Node, Sink, is_within};
use crate::run::Task;
use crate::specs::Specs;

/// A statement about a record.
#[derive(Clone, Debug)]
pub struct Filter {
    pub(super) tests: Vec<Test>,
    pub(super) expression: Expression,
}

/// A statement about one path. With no comparison, it says that the field was sent.
#[derive(Clone, Debug)]
pub(super) struct Test {
    pub path: Path,
    pub comparison: Option<(Comparison, Literal)>,
}

#[derive(Clone, Debug)]
pub(super) enum Expression {
    /// An index into the tests.
    Test(usize),
    Not(Box<Expression>),
    All(Vec<Expression>),
    Any(Vec<Expression>),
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
            (path, Some((_, literal))) => path.check(specs, categories, |node| literal.suits(node)),
            (path, None) => path.check(specs, categories, |_| Ok(())),
        })
    }

    /// Whether it is true of the record that `bytes` start with.
    pub fn holds(&self, task: &Task<'_>, codec: &Codec<'_>, bytes: &[u8]) -> Result<bool, DecodeError> {
        let passed = self.tests.iter().map(|test| {
            let Path::Property(property) = test.path else { return false };
            let Some(value) = property.value(task) else { return false };
            test.comparison.as_ref().is_none_or(|(how, literal)| literal.compare_property(value, *how))
        });
        let mut judge: Judge<'_> =
            Judge { tests: &self.tests, category: task.block.category(), passed: passed.collect() };
        codec.read(bytes, &mut judge)?;
        Ok(self.expression.holds(&judge.passed))
    }
}

struct Judge<'a> {
    tests: &'a [Test],
    category: u8,
    passed: SmallVec<[bool; 64]>,
}

impl Judge<'_> {
    fn judge(&mut self, node: &Node, passes: impl Fn(&Test) -> bool) {
        for (test, passed) in self.tests.iter().zip(&mut self.passed) {
            *passed |= test.path.in_category(self.category) == Some(&node.path) && passes(test);
        }
    }
}

impl Sink<'_> for Judge<'_> {
    fn wants(&self, node: &Node) -> bool {
        self.tests
            .iter()
            .filter_map(|test| test.path.in_category(self.category))
            .any(|path| is_within(path, &node.path))
    }

    fn key(&mut self, node: &Node) {
        self.judge(node, |test| test.comparison.is_none());
    }

    fn leaf(&mut self, node: &Node, leaf: Leaf<'_>) {
        self.judge(node, |test| {
            test.comparison.as_ref().is_some_and(|(how, literal)| literal.compare(node, leaf, *how))
        });
    }
}
