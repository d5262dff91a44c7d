//! The items of the edition being checked, and paths into them.

use super::field::Place;
use super::{AFTER_A_FAILED_CHANGE, Checker, unique};
use crate::diagnostic::{Code, Report, suggestion};
use crate::keys;
use crate::load::{Node, Span};
use crate::model::Field;

#[derive(Default)]
pub(super) struct Items {
    /// Every id, also of the items that have mistakes.
    pub declared: Vec<(String, Span)>,
    pub sound: Vec<Field>,
}

impl Items {
    pub fn declares(&self, id: &str) -> bool {
        self.declared.iter().any(|(declared, _)| declared == id)
    }

    /// The fields along a path. A path into an item with mistakes fails without a further message.
    pub fn walk(&self, path: &str, code: Code, span: Span, report: &mut Report) -> Option<Vec<&Field>> {
        let mut chain: Vec<&Field> = Vec::new();
        let mut choices: Vec<&Field> = self.sound.iter().collect();
        for id in path.split('/') {
            let Some(field) = choices.iter().copied().find(|field| field.id == id) else {
                if !(report.is_full() || chain.is_empty() && self.declares(id)) {
                    let hint = suggestion(id, choices.iter().map(|field| field.id.as_str()));
                    report.error(code, span, format!("there is no `{id}` on the path `{path}`"), hint);
                }
                return None;
            };
            choices = field.members();
            chain.push(field);
        }
        Some(chain)
    }
}

impl Checker<'_> {
    pub(super) fn items(&mut self, node: &Node) -> Option<Items> {
        let mut items = Items::default();
        for entry in keys::entries(node, self.report)? {
            if ["unused", "RFS"].contains(&entry.key.as_str()) {
                let message = format!("`{}` cannot be an item's id", entry.key);
                self.report.error(
                    Code::BadValue,
                    entry.span,
                    message,
                    "it has a meaning of its own in a UAP, and needs no item",
                );
                continue;
            }
            items.declared.push((entry.key.clone(), entry.span));
            keys::word(&entry.key, entry.span, self.report);
            if entry.node.is_null() {
                let hint = format!("to drop an inherited item, write `{{ remove: \"{}\" }}` in `changes`", entry.key);
                self.report.error(Code::BadValue, entry.span, "this item has no layout", hint);
                continue;
            }
            let is_unfinished = self.unfinished.contains(&entry.key);
            self.report.muted = if is_unfinished { AFTER_A_FAILED_CHANGE } else { &[] };
            items.sound.extend(self.field(&entry.node, Place::Item(&entry.key)).filter(|_| !is_unfinished));
            self.report.muted = &[];
        }
        unique::siblings(&items.sound, self.report);
        for item in &items.sound {
            self.check_context(item, Some(&items), false);
        }
        Some(items)
    }
}
