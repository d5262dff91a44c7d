//! Validates generated types. One pass shows what is amiss, and only those items become a tree.

use alloc::vec::Vec;

use super::{Key, ToValue, Visitor, tree_for, tree_of};
use crate::tree::{Opened, Rules, Verdict};
use crate::{Contents, Finding};

pub fn findings_in_record(rules: &Rules<'static>, record: &dyn ToValue) -> Vec<Finding> {
    let mut facts = rules.facts();
    Visitor::note_record(&mut facts, record, None);
    word(rules, &rules.verdict(&facts), record, None)
}

/// The same, with the RE or SP field read as `C`.
pub fn findings_with<C: Contents>(rules: &Rules<'static>, record: &dyn ToValue) -> Vec<Finding> {
    let (layout, mut facts) = (const { &C::RULES }, rules.facts());
    let Some(bytes) = Visitor::note_record(&mut facts, record, Some(C::ITEM)) else {
        return word(rules, &rules.verdict(&facts), record, None);
    };
    let contents = C::from_bytes(&bytes).ok();
    match &contents {
        Some(contents) if facts.looks_into(C::ITEM) => Visitor::note_contents(&mut facts, C::ITEM, contents),
        Some(_) => {}
        None => facts.doubt(C::ITEM),
    }
    let verdict = rules.verdict(&facts);
    let contents = contents.as_ref().map(|contents| (contents, verdict_on(layout, C::ITEM, contents)));
    if verdict.is_clean() && contents.as_ref().is_some_and(|(_, own)| own.is_clean()) {
        return Vec::new();
    }
    let contents = contents.map(|(contents, own)| (tree_of(contents), own));
    word(rules, &verdict, record, Some(Opened { id: C::ITEM, rules: layout, contents }))
}

pub fn findings_in_contents(layout: &Rules<'static>, item: Key, contents: &dyn ToValue) -> Vec<Finding> {
    let verdict = verdict_on(layout, item, contents);
    if verdict.is_clean() { Vec::new() } else { layout.findings_in_contents(&verdict, item, &tree_of(contents)) }
}

fn verdict_on(layout: &Rules<'static>, item: Key, contents: &dyn ToValue) -> Verdict<'static> {
    let mut facts = layout.facts();
    Visitor::note_contents(&mut facts, item, contents);
    layout.verdict(&facts)
}

fn word(
    rules: &Rules<'_>,
    verdict: &Verdict<'static>,
    record: &dyn ToValue,
    opened: Option<Opened<'_>>,
) -> Vec<Finding> {
    if verdict.is_clean() && opened.is_none() {
        return Vec::new();
    }
    rules.findings(verdict, &tree_for(verdict, record), opened.as_slice())
}
