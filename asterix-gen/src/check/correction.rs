//! What a corrected field was before.

use super::field::Place;
use super::{Checker, every, range};
use crate::diagnostic::Code;
use crate::keys::{self, Keys};
use crate::lean::Lean;
use crate::load::{Entry, Node};
use crate::model::{Field, Former};

/// Keys that do not decide how JSON becomes bytes.
const NOT_LAYOUT: &[&str] = &["id", "name", "title", "doc", "section", "correction", "before", "use", "when", "status"];

impl Checker<'_> {
    /// The former layouts of `field`, which has these `keys`.
    pub(super) fn before(&mut self, keys: &Keys<'_>, field: &Field, place: Place<'_>) -> Vec<Former> {
        let Some(entries) = keys.get("before").and_then(|node| keys::entries(node, self.report)) else {
            return Vec::new();
        };
        let mut node = keys.to_node();
        // A former range is of no use, and today's may be out of the former reach.
        [&["before"], range::KEYS, keys::MEANING].concat().iter().for_each(|key| node.remove(key));
        let mut formers = (entries.iter().rev())
            .filter_map(|entry| self.or_lapse(entry.span, |this| this.former(entry, &mut node, field, place)))
            .collect_vec();
        formers.reverse();
        formers
    }

    /// Takes one more correction back in `node`.
    fn former(&mut self, entry: &Entry, node: &mut Node, field: &Field, place: Place<'_>) -> Option<Former> {
        let is_name = |c: char| c.is_ascii_alphanumeric() || "-_.".contains(c);
        if entry.key.is_empty() || entry.key.len() > keys::MAX_WORD || !entry.key.chars().all(is_name) {
            let (message, hint) = (format!("`{}` cannot name a correction", entry.key), "use letters, digits and `-`");
            return self.report.fail(Code::BadValue, entry.span, message, hint);
        }
        if !entry.node.is_map() {
            let (message, hint) = ("expected the keys as they were", "write `before: { NAME: { signed: false } }`");
            return self.report.fail(Code::BadValue, entry.node.span, message, hint);
        }
        every(keys::corrected(&entry.node, keys::FIELD, self.report)?.entries().iter().map(|was| {
            if [NOT_LAYOUT, range::KEYS, keys::MEANING].concat().contains(&was.key.as_str()) {
                let message = format!("`{}` has no bearing on stored JSON", was.key);
                return self.report.fail(Code::Conflict, was.span, message, "remove it");
            }
            node.put(was.clone());
            Some(())
        }))?;
        let former = self.field(node, place)?;
        if matches!(place, Place::Member) && former.bits() != field.bits() {
            let message = format!("it had {} bits and has {}, which moves its neighbours", former.bits(), field.bits());
            let hint = "put `before` on the group around it, with all its fields as they were";
            return self.report.fail(Code::BadWidth, entry.span, message, hint);
        }
        Some(Former { correction: entry.key.clone(), layout: former.layout })
    }
}
