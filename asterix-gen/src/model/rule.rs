//! Encoding rules.

use std::iter::successors;
use std::ops::Range;

use crate::lean::{self, Lean};

/// One encoding rule. A table in a spec becomes a rule for each row and letter.
#[derive(Debug, Clone, PartialEq)]
pub struct Rule {
    /// Stable, and unique in the edition.
    pub id: String,
    /// Breaking it is an error rather than a warning.
    pub is_error: bool,
    /// The path that a finding names.
    pub item: String,
    /// Where the standard says so, such as `CAT048 1.23 §5.2.4`.
    pub section: String,
    /// The rule in words.
    pub text: String,
    /// What a record that keeps the rule satisfies.
    pub holds: Condition,
}

/// The rule that a block holds one record.
#[derive(Debug, Clone, PartialEq)]
pub struct BlockRule {
    /// Stable, and unique in the edition.
    pub id: String,
    /// Breaking it is an error rather than a warning.
    pub is_error: bool,
    /// Where the standard says so.
    pub section: String,
    /// The rule in words.
    pub text: String,
    /// Writers start a block for each record.
    pub binds_writers: bool,
}

/// A statement about a record. Paths are ids joined by `/`.
#[derive(Debug, Clone, PartialEq)]
pub enum Condition {
    /// The field was sent.
    Present(String),
    /// This RE or SP field was read by a layout.
    Opened(String),
    /// Its value is one of these.
    OneOf(String, Vec<f64>),
    /// Two values compare so. The first is never a constant.
    Compare(Term, Comparison, Term),
    /// A number in it is not zero.
    AnySet(String),
    /// Each of its characters lies in one of these inclusive ranges.
    Chars(String, Vec<(u8, u8)>),
    /// Its text does not start with a space.
    LeftAligned(String),
    /// The condition holds with this list cut down to one of its entries.
    AnyEntry(String, Box<Condition>),
    /// The opposite.
    Not(Box<Condition>),
    /// Every one holds. There is at least one.
    All(Vec<Condition>),
    /// One holds, or more. There is at least one.
    Any(Vec<Condition>),
}

/// One side of a comparison.
#[derive(Debug, Clone, PartialEq)]
pub enum Term {
    /// This number.
    Number(f64),
    /// These characters, without padding, or these octets.
    Octets(Vec<u8>),
    /// The value of a field.
    Value(String),
    /// The number of its entries or subfields.
    Count(String),
    /// The number of its characters, without padding.
    Length(String),
    /// Some of its bits, as an unsigned number.
    Bits {
        /// The field.
        path: String,
        /// Its width; 0 if that varies.
        of: u16,
        /// How many bits lie to the left.
        skip: u16,
        /// How many are taken.
        take: u16,
    },
}

impl Condition {
    /// The paths that it looks at, with repeats.
    pub fn paths(&self) -> Vec<&str> {
        match self {
            Self::Present(path)
            | Self::Opened(path)
            | Self::OneOf(path, _)
            | Self::AnySet(path)
            | Self::Chars(path, _)
            | Self::LeftAligned(path) => vec![path],
            Self::Compare(left, _, right) => left.path().into_iter().chain(right.path()).collect_vec(),
            Self::AnyEntry(path, inner) => [vec![path.as_str()], inner.paths()].concat(),
            Self::Not(inner) => inner.paths(),
            Self::All(conditions) | Self::Any(conditions) => conditions.iter().flat_map(Self::paths).collect_vec(),
        }
    }
}

/// One test of a condition, and what follows if it is true and if it is false.
#[derive(Debug, Clone, Copy)]
pub struct Branch<'a> {
    /// Never `Not`, `All` or `Any`.
    pub test: &'a Condition,
    /// If it is true.
    pub then: Next,
    /// If it is false.
    pub otherwise: Next,
}

/// Where a [`Branch`] leads.
#[derive(Debug, Clone, Copy)]
pub enum Next {
    /// The condition holds, or does not.
    Outcome(bool),
    /// The branch at this index.
    Branch(usize),
}

impl Condition {
    /// The condition as the runtime takes it: its tests in the order written, linked by their outcomes.
    pub fn branches(&self) -> Vec<Branch<'_>> {
        let mut branches = Vec::new();
        self.add_branches(Next::Outcome(true), Next::Outcome(false), &mut branches);
        branches
    }

    fn add_branches<'a>(&'a self, then: Next, otherwise: Next, branches: &mut Vec<Branch<'a>>) {
        match self {
            Self::Not(inner) => inner.add_branches(otherwise, then, branches),
            Self::All(parts) | Self::Any(parts) => {
                for (index, part) in parts.iter().enumerate() {
                    let following = Next::Branch(branches.len() + part.tests());
                    match self {
                        _ if index + 1 == parts.len() => part.add_branches(then, otherwise, branches),
                        Self::All(_) => part.add_branches(following, otherwise, branches),
                        _ => part.add_branches(then, following, branches),
                    }
                }
            }
            test => branches.push(Branch { test, then, otherwise }),
        }
    }

    fn tests(&self) -> usize {
        match self {
            Self::Not(inner) => inner.tests(),
            Self::All(parts) | Self::Any(parts) => parts.iter().map(Self::tests).sum(),
            _ => 1,
        }
    }
}

impl std::ops::Not for Condition {
    type Output = Self;

    fn not(self) -> Self {
        Self::Not(Box::new(self))
    }
}

impl Term {
    /// The field that it looks at.
    pub fn path(&self) -> Option<&str> {
        match self {
            Self::Number(_) | Self::Octets(_) => None,
            Self::Value(path) | Self::Count(path) | Self::Length(path) | Self::Bits { path, .. } => Some(path),
        }
    }
}

/// The paths that a set of rules looks at, and all that lead to them, numbered as the runtime needs them.
#[derive(Debug)]
pub struct Paths<'a> {
    /// The empty path of the record comes first, and the members of a field stand side by side.
    sorted: Vec<&'a str>,
}

impl<'a> Paths<'a> {
    /// Those of `rules`.
    pub fn of(rules: &'a [Rule]) -> Self {
        let named = rules.iter().flat_map(|rule| rule.holds.paths());
        let all = named.flat_map(|path| successors(Some(path), |path| Some(path.rsplit_once('/')?.0)));
        let mut sorted = all.chain([""]).collect_vec();
        lean::sort_by_key(&mut sorted, |path| split(path));
        sorted.dedup();
        Self { sorted }
    }

    /// The number of one of the paths.
    pub fn index(&self, path: &str) -> u16 {
        self.sorted.partition_point(|other| split(other) < split(path)) as u16
    }

    /// For each path in turn, its last id and the numbers of the paths that go one step further.
    pub fn steps(&self) -> impl ExactSizeIterator<Item = (&'a str, Range<u16>)> {
        self.sorted.iter().map(|path| {
            let start = self.sorted.partition_point(|other| split(other) <= (path, ""));
            let end = self.sorted.partition_point(|other| split(other).0 <= path);
            (split(path).1, if start < end { start as u16..end as u16 } else { 0..0 })
        })
    }
}

/// The path of what holds a field, and its id.
fn split(path: &str) -> (&str, &str) {
    path.rsplit_once('/').unwrap_or(("", path))
}

/// A way to compare two values.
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
