//! What the facts of a record show: whether it has findings, and which items it takes to word them.

use alloc::vec::Vec;

use super::condition::Scope;
use super::{Facts, Notes, Predicate, Rule, Rules, item_id};
use crate::tree::RFS_KEY;

/// What is amiss, or may be, in a record or in the contents of a field.
#[derive(Debug)]
pub struct Verdict<'a> {
    pub(super) broken: Vec<&'a Rule<'a>>,
    /// The items that those rules name, and those that the checks on every edition doubt.
    items: Vec<&'a str>,
    pub(super) is_empty: bool,
}

impl<'a> Rules<'a> {
    /// Room to note what these rules need of a record.
    pub fn facts(&self) -> Facts<'a> {
        Facts::new(self.paths)
    }

    /// Holds the facts of a record against the rules.
    pub fn verdict(&self, facts: &Facts<'a>) -> Verdict<'a> {
        let scope = Scope::new(facts.notes());
        let mut verdict = Verdict { broken: Vec::new(), items: facts.doubted.clone(), is_empty: facts.is_empty() };
        for rule in self.record {
            if !scope.holds(rule.holds) {
                verdict.broken.push(rule);
                verdict.items.push(item_id(rule.item));
            }
        }
        verdict
    }

    /// Whether a record keeps all of the edition's own rules.
    pub fn hold_for(&self, notes: &Notes) -> bool {
        let scope = Scope::new(notes);
        self.record.iter().all(|rule| scope.holds(rule.holds))
    }

    /// Whether a rule asks if any number is set in one of these fields. That can rest on values that are not noted.
    pub fn asks_if_set(&self, notes: &Notes) -> bool {
        let asks = |test: &Predicate<'_>| matches!(*test, Predicate::AnySet(path) if notes.has(path));
        self.record.iter().flat_map(|rule| rule.holds).any(|branch| branch.0.has(&asks))
    }
}

impl Verdict<'_> {
    /// There is no finding.
    #[inline]
    pub fn is_clean(&self) -> bool {
        self.items.is_empty() && !self.is_empty
    }

    /// Whether a finding may be about this item.
    pub fn concerns(&self, item: &str) -> bool {
        // Random field sequencing may carry any item.
        item == RFS_KEY || self.items.iter().any(|known| known.bytes().eq(item.bytes()))
    }
}
