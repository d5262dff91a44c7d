//! Notes where the paths of a selection occur, so that one that does not mean what its writer meant is not passed over.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use asterix_gen::internals::model::{Kind, Quantity};
use smallvec::SmallVec;

use super::Path;
use super::filter::Test;
use crate::codec::{Codec, Form, Node, Sink, is_within};
use crate::run::Task;
use crate::{Error, Reader, Setting, Warning};

/// One path, and what has been seen of it by any thread.
#[derive(Debug)]
pub(super) struct Watch {
    pub path: Path,
    /// The filter's tests on it.
    tests: Vec<Test>,
    /// Whether it is among the chosen fields.
    is_shown: bool,
    /// A bit for each category in which it has occurred.
    seen: [AtomicU64; 4],
    found: Mutex<Found>,
}

#[derive(Debug, Default)]
struct Found {
    /// What it holds in each of those categories.
    kinds: BTreeMap<u8, String>,
    /// For each test, why it could not be made in some of them.
    refusals: BTreeMap<usize, BTreeMap<u8, String>>,
    /// Whether the caller has been told that it means different things.
    is_told: bool,
}

impl Watch {
    /// One for each path among the tests and the fields.
    pub fn all(tests: &[Test], fields: &[Path]) -> Vec<Self> {
        let mut watches: Vec<Self> = Vec::new();
        for path in tests.iter().map(|test| &test.path).chain(fields) {
            if watches.iter().all(|watch| watch.path != *path) {
                let tests = tests.iter().filter(|test| test.path == *path).cloned().collect();
                let (seen, found) = Default::default();
                watches.push(Self { path: path.clone(), tests, is_shown: fields.contains(path), seen, found });
            }
        }
        watches
    }

    fn found(&self) -> MutexGuard<'_, Found> {
        self.found.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn is_seen_in(&self, category: u8) -> bool {
        self.seen[usize::from(category / 64)].load(Ordering::Relaxed) >> (category % 64) & 1 == 1
    }

    fn mark(&self, category: u8) {
        self.seen[usize::from(category / 64)].fetch_or(1 << (category % 64), Ordering::Relaxed);
    }

    /// Whether it has occurred at all.
    pub fn is_seen(&self) -> bool {
        self.seen.iter().any(|bits| bits.load(Ordering::Relaxed) != 0)
    }

    /// Whether it has occurred, and each test on it could be made somewhere.
    pub fn is_sound(&self) -> bool {
        let found = self.found();
        self.is_seen() && found.refusals.values().all(|refusals| refusals.len() < found.kinds.len())
    }

    fn note(&self, category: u8, node: &Node) {
        self.mark(category);
        let mut found = self.found();
        found.kinds.insert(category, kind_of(node));
        for (index, test) in self.tests.iter().enumerate() {
            if let Some(Err(why)) = test.comparison.as_ref().map(|(how, literal)| literal.suits(node, *how)) {
                found.refusals.entry(index).or_default().insert(category, why);
            }
        }
    }

    /// A clock or a number with a unit that was only ever held against another kind of thing.
    pub fn nonsense(&self) -> Option<Error> {
        let found = self.found();
        let (_, refusals) = found.refusals.iter().find(|(index, refusals)| {
            let literal = self.tests[**index].comparison.as_ref().map(|(_, literal)| literal);
            refusals.len() == found.kinds.len() && literal.is_some_and(|literal| literal.states_its_kind())
        })?;
        refusals.first_key_value().map(|(category, why)| Setting::Filter.invalid(format!("in CAT{category:03}, {why}")))
    }

    /// A warning for each category that has only what this role is worked out from.
    pub fn only_in_targets(&self, reader: &Reader) -> Vec<Warning> {
        let (role, sources) = match &self.path {
            Path::Field(_, role) if role == "seconds" => (role, &["truncated_seconds"][..]),
            Path::Field(_, role) if role == "latitude" || role == "longitude" => (role, &["range", "x"][..]),
            _ => return Vec::new(),
        };
        let lacks_it = |category: &u8| {
            let codec = reader.specs().category(*category).map(|category| category.default.codec());
            let has_source = codec.is_some_and(|codec| sources.iter().any(|source| codec.extra(source).is_some()));
            has_source && self.path.is_for(*category) && !self.is_seen_in(*category)
        };
        let categories = reader.totals().categories.iter().copied().filter(lacks_it);
        categories.map(|category| Warning::OnlyInTargets { role: role.clone(), category }).collect()
    }

    /// The warning that it means different things in the categories so far, unless that has been given.
    pub fn ambiguity(&self) -> Option<Warning> {
        let mut found = self.found();
        // A unit on each number makes up for different units in the fields.
        let has_unit = |test: &Test| test.comparison.as_ref().is_some_and(|(_, literal)| literal.has_unit());
        let is_converted = !self.is_shown && found.refusals.is_empty() && self.tests.iter().all(has_unit);
        if found.is_told || is_converted || found.kinds.values().collect::<BTreeSet<_>>().len() < 2 {
            return None;
        }
        found.is_told = true;
        Some(Warning::AmbiguousPath { path: self.path.to_string(), kinds: found.kinds.clone().into_iter().collect() })
    }
}

/// What a field holds, in words. Fields that a filter or a column can treat alike have the same.
pub(super) fn kind_of(node: &Node) -> String {
    let node = node.entry_or_self();
    match (node.field.element().map(|element| &element.kind), &node.form) {
        (Some(Kind::Quantity(Quantity { time_of_day: true, .. })), _) => "a time of day".into(),
        (Some(Kind::Quantity(quantity)), _) if !quantity.unit_key().is_empty() => {
            format!("a value in {}", quantity.unit_key())
        }
        (Some(Kind::Code(_)), _) => "a code".into(),
        (_, Form::Choice(_)) => "a value that depends on other fields".into(),
        (_, Form::Octal) => "octal digits".into(),
        (_, Form::Icao | Form::Ascii) => "text".into(),
        (_, Form::Hex(_) | Form::Explicit(_)) => "hex digits".into(),
        (_, Form::Group(_) | Form::Extended { .. } | Form::Compound { .. }) => {
            format!("fields from {} on", node.members().first().map_or("none", |first| &first.field.id))
        }
        _ => "a plain number".into(),
    }
}

/// Looks through the records of one block for the paths that its category has not shown yet. Soon there are none.
pub(super) struct Lookout<'a> {
    category: u8,
    awaited: SmallVec<[(&'a str, &'a Watch); 8]>,
}

impl<'a> Lookout<'a> {
    pub fn new(watches: &'a [Watch], task: &Task<'_>, codec: &Codec<'a>) -> Self {
        let (category, mut awaited) = (task.block.category(), SmallVec::new());
        for watch in watches.iter().filter(|watch| !watch.is_seen_in(category)) {
            match (&watch.path, watch.path.in_edition(codec)) {
                (Path::Property(property), _) => {
                    let is_compared = watch.tests.iter().any(|test| test.value_of(*property, task).is_some());
                    if is_compared || property.value(task).is_some() {
                        watch.mark(category);
                    }
                }
                (_, Some(path))
                    if codec.plan.items.iter().any(|item| is_within(path, &item.path))
                        || codec.extra(path).is_some() =>
                {
                    awaited.push((path, watch));
                }
                _ => {}
            }
        }
        Self { category, awaited }
    }

    /// Searches the record that `bytes` start with.
    #[inline]
    pub fn search(&mut self, codec: &Codec<'_>, bytes: &[u8]) {
        if !self.awaited.is_empty() {
            // The walk that follows meets the same fault.
            let _ = codec.read(bytes, self);
        }
    }
}

impl Sink<'_> for Lookout<'_> {
    fn wants(&self, node: &Node) -> bool {
        self.awaited.iter().any(|(path, _)| is_within(path, &node.path))
    }

    fn named(&self, index: usize) -> Option<&str> {
        self.awaited.get(index).map(|(path, _)| *path)
    }

    fn key(&mut self, node: &Node) {
        if let Some(index) = self.awaited.iter().position(|(path, _)| *path == node.path) {
            self.awaited.swap_remove(index).1.note(self.category, node);
            // The same field may be named with its category and without.
            self.key(node);
        }
    }
}
