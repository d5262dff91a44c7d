//! The items of the edition being checked, and paths into them.

use std::mem::discriminant;

use super::field::Place;
use super::{AFTER_A_FAILED_CHANGE, Checker, unique};
use crate::diagnostic::{Code, Report, suggestion};
use crate::keys;
use crate::lean::{self, Lean};
use crate::load::{Node, Span};
use crate::model::{Expansion, Explicit, Field, Kind, Layout};
use crate::resolve::Spec;

#[derive(Default)]
pub(super) struct Items {
    /// Every id, also of the items that have mistakes.
    pub declared: Vec<(String, Span)>,
    pub sound: Vec<Field>,
    pub setting: Setting,
}

/// What else conditions are held against.
#[derive(Default)]
pub(super) struct Setting {
    /// The category's layouts for RE and SP as items: the user's first, then newest first.
    layouts: Vec<Field>,
    /// The bundled files, if a user's file may have changed what they speak of.
    lapsing: Vec<usize>,
    /// The items of the bundled spec that a user's spec builds on.
    pub base: Vec<Field>,
}

impl Setting {
    pub fn new(spec: &Spec, specs: &[Spec], expansions: &[Expansion]) -> Self {
        let mut layouts = expansions
            .iter()
            .rev()
            .filter(|layout| spec.of.is_none() && layout.header.category == spec.category)
            .collect_vec();
        lean::sort_by_key(&mut layouts, |layout| layout.header.bundled);
        let is_changed = !spec.bundled || specs.iter().any(|other| !other.bundled && other.category == spec.category);
        Self {
            layouts: layouts.into_iter().map(Expansion::as_item).collect_vec(),
            lapsing: specs.iter().filter(|other| is_changed && other.bundled).map(|other| other.file).collect_vec(),
            base: Vec::new(),
        }
    }
}

fn find<'f>(items: &'f [Field], path: &str) -> Option<&'f Field> {
    let mut ids = path.split('/');
    let first = ids.next()?;
    let item = items.iter().find(|item| item.id == first)?;
    ids.try_fold(item, |field, id| field.members().into_iter().find(|member| member.id == id))
}

/// Whether a value of the one field says what the same value of the other says.
fn means_the_same(one: &Field, other: &Field) -> bool {
    let (one, other) = (one.entry_or_self(), other.entry_or_self());
    let (Some(one), Some(other)) = (one.element(), other.element()) else {
        return discriminant(&one.layout) == discriminant(&other.layout);
    };
    one.bits == other.bits
        && match (&one.kind, &other.kind) {
            (Kind::Quantity(one), Kind::Quantity(other)) => (one.lsb, one.unit_key()) == (other.lsb, other.unit_key()),
            // Codes may be added, dropped and renamed; a list with none in common is another list.
            (Kind::Code(one), Kind::Code(other)) => {
                one.iter().any(|one| other.iter().any(|other| (one.code, &one.name) == (other.code, &other.name)))
            }
            (one, other) => discriminant(one) == discriminant(other),
        }
}

impl Items {
    pub fn declares(&self, id: &str) -> bool {
        self.declared.iter().any(|(declared, _)| declared == id)
    }

    /// Whether the text at `span` is bundled, and gives way to what a user has written.
    pub fn may_lapse(&self, span: Span) -> bool {
        self.setting.lapsing.contains(&span.file)
    }

    /// Reads the text at `span`. If it is bundled and no longer fits a user's items, it lapses: `None`, and no mistake.
    pub fn inherited<T>(
        &self,
        span: Span,
        report: &mut Report,
        read: impl FnOnce(&mut Report) -> Option<T>,
    ) -> Option<T> {
        if self.may_lapse(span) { read(&mut Report::default()) } else { read(report) }
    }

    /// The RE or SP field whose contents a path goes into.
    pub fn opened_by<'p>(&self, path: &'p str) -> Option<&'p str> {
        let (id, _) = path.split_once('/')?;
        matches!(find(&self.sound, id)?.layout, Layout::Explicit(Explicit::Re | Explicit::Sp)).then_some(id)
    }

    /// The field at a path, which may go into the contents of RE and SP.
    pub fn field(&self, path: &str, code: Code, span: Span, report: &mut Report) -> Option<&Field> {
        let Some(id) = self.opened_by(path) else { return self.walk(path, code, span, report)?.pop() };
        let layouts = || self.setting.layouts.iter().filter(|layout| layout.id == id).map(std::slice::from_ref);
        layouts().find_map(|layout| find(layout, path)).or_else(|| match layouts().next() {
            Some(layout) => Self { sound: layout.to_vec(), ..Self::default() }.walk(path, code, span, report).and(None),
            // The layout may be one that has mistakes.
            None if !report.is_empty() => None,
            None => {
                let hint = "pass a REF edition or an SP layout of this category along with this file";
                report.fail(code, span, format!("nothing lays out the contents of `{id}`"), hint)
            }
        })
    }

    /// The same, for text that uses the field's value. Bundled text does not hold for a field that a user has replaced.
    pub fn valued(&self, path: &str, code: Code, span: Span, report: &mut Report) -> Option<&Field> {
        let field = self.field(path, code, span, report)?;
        let original = find(&self.setting.base, path).filter(|_| self.may_lapse(span));
        if original.is_some_and(|original| !means_the_same(original, field)) {
            return report.fail(code, span, format!("`{path}` has been replaced"), "state this anew for the new field");
        }
        Some(field)
    }

    /// The fields along a path. A path into an item with mistakes fails without a further message.
    pub fn walk(&self, path: &str, code: Code, span: Span, report: &mut Report) -> Option<Vec<&Field>> {
        let mut chain: Vec<&Field> = Vec::new();
        let mut choices = self.sound.iter().collect_vec();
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
