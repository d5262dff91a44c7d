//! Finds what the path of a change names.

use super::Definitions;
use crate::diagnostic::{Code, Report, suggestion};
use crate::lean::Lean;
use crate::load::{Node, Span};

/// The keys under which a field, a case or `uaps` holds a list.
pub(super) const LIST_KEYS: &[&str] = &["fixed", "extended", "compound", "cases", "uap"];

/// What a path can start with, other than an item.
const ROOTS: &[&str] = &["uap", "uaps", "rules"];

/// A position in a list or a mapping.
pub(super) struct Place<'n> {
    pub holder: &'n mut Node,
    pub index: usize,
    /// The position is a presence bit, so removing it must not move those after it.
    pub is_slot: bool,
}

pub(super) struct Finder<'a, 'd> {
    pub definitions: &'a Definitions<'d>,
    pub report: &'a mut Report,
    /// The path in the source.
    pub span: Span,
}

impl Finder<'_, '_> {
    pub fn place<'n>(&mut self, root: &'n mut Node, path: &str) -> Option<Place<'n>> {
        let mut steps = path.split('/');
        let mut last = steps.next()?;
        let mut place: Place<'n> = if root.get("items").is_none() && !(last == "rules" && root.get(last).is_some()) {
            self.step(root, last, false)?
        } else if let Some(index) = root.position(last).filter(|_| ROOTS.contains(&last)) {
            Place { holder: root, index, is_slot: false }
        } else {
            let others = ROOTS.iter().filter(|key| root.get(key).is_some()).map(|&key| key.to_owned()).collect_vec();
            let items = root.get_mut("items")?;
            let Some(index) = items.position(last) else {
                let ids = items.entries().iter().map(|entry| entry.key.clone());
                return self.missing(last, ids.chain(others).collect_vec());
            };
            Place { holder: items, index, is_slot: false }
        };
        for step in steps {
            place = self.step(place.holder.child_mut(place.index)?, step, last == "uap")?;
            last = step;
        }
        Some(place)
    }

    /// Writes out a field's `use`, so that a change can reach inside it.
    pub fn open(&mut self, field: &mut Node) -> Option<()> {
        if field.get("use").is_some() {
            *field = self.definitions.expand(field, self.report)?.node;
        }
        Some(())
    }

    fn step<'n>(&mut self, mut node: &'n mut Node, step: &str, is_slot: bool) -> Option<Place<'n>> {
        if node.list().is_some() {
            let index = self.index(node.list()?.iter().collect_vec(), step)?;
            return Some(Place { holder: node, index, is_slot });
        }
        self.open(node)?;
        if let Some(index) = node.position("repetitive") {
            if step == "entry" {
                return Some(Place { holder: node, index, is_slot: false });
            }
            node = node.child_mut(index)?;
            self.open(node)?;
        }
        let Some(key) = LIST_KEYS.iter().copied().find(|key| node.get(key).is_some_and(|list| list.list().is_some()))
        else {
            return self.missing(step, Vec::new());
        };
        let list = node.get_mut(key)?;
        if key != "extended" || step.starts_with('#') {
            return self.step(list, step, key == "compound" || key == "uap");
        }
        let fields = (list.list()?.iter().enumerate())
            .flat_map(|(part, fields)| fields.list().unwrap_or_default().iter().map(move |field| (part, field)))
            .collect_vec();
        let (parts, fields): (Vec<usize>, Vec<&Node>) = fields.into_iter().unzip();
        let part = parts[self.index(fields, step)?];
        self.step(list.child_mut(part)?, step, false)
    }

    fn index(&mut self, nodes: Vec<&Node>, step: &str) -> Option<usize> {
        if let Some(number) = step.strip_prefix('#') {
            return match number.parse::<usize>() {
                Ok(number) if (1..=nodes.len()).contains(&number) => Some(number - 1),
                _ => {
                    let hint = format!("positions here run from #1 to #{}", nodes.len());
                    self.report.fail(Code::BadChange, self.span, format!("there is no position `{step}`"), hint)
                }
            };
        }
        let labels = nodes.iter().map(|node| self.label(node)).collect_vec();
        match labels.iter().filter(|label| *label == step).count() {
            0 => self.missing(step, labels),
            1 => labels.iter().position(|label| label == step),
            count => {
                let message = format!("`{step}` stands {count} times here");
                self.report.fail(Code::BadChange, self.span, message, "name it by its position, such as `#2`")
            }
        }
    }

    fn label(&mut self, node: &Node) -> String {
        if node.get("spare").is_some() {
            return "spare".to_owned();
        }
        if let Some(label) = node.text().or(node.get_text("id")) {
            return label.to_owned();
        }
        let expanded = self.definitions.expand(node, self.report).map(|expanded| expanded.node);
        expanded.and_then(|node| Some(node.get_text("id").or(node.get_text("name"))?.to_owned())).unwrap_or_default()
    }

    fn missing<T>(&mut self, step: &str, labels: Vec<String>) -> Option<T> {
        let hint = match step {
            "" => "write a path such as `020/TYP`, with no `/` at either end".to_owned(),
            _ if labels.is_empty() => "the path cannot go further than the step before".to_owned(),
            _ if labels.iter().all(String::is_empty) => "name it by its position, such as `#2`".to_owned(),
            _ => suggestion(step, labels.iter().map(String::as_str)),
        };
        self.report.fail(Code::BadChange, self.span, format!("the base has no `{step}` on this path"), hint)
    }
}
