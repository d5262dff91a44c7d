//! Follows the path of a role down to the bits. Unlike that of a rule, it may lead into the cases of a field.

use crate::diagnostic::{Code, Report, suggestion};
use crate::lean::Lean;
use crate::load::Span;
use crate::model::{Field, Layout};

/// A field, and where it stands.
#[derive(Clone)]
pub(super) struct Located<'a> {
    pub field: &'a Field,
    /// The field that holds it; none for an item.
    pub parent: Option<Box<Located<'a>>>,
    /// Its first bit in the item or subfield that holds it, which is its status bit if it has one.
    pub offset: usize,
    /// In a list, the bits from one entry to the next; otherwise 0.
    pub stride: usize,
}

impl<'a> Located<'a> {
    pub fn item(field: &'a Field) -> Self {
        Self { field, parent: None, offset: 0, stride: 0 }
    }

    /// Itself, then what holds it, up to the item.
    pub fn outwards(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |located| located.parent.as_deref())
    }

    /// The ids that lead to it, with the name of a case that is one value.
    pub fn path(&self) -> String {
        let mut steps = self.outwards().map(Self::step).filter(|step| !step.is_empty()).collect_vec();
        steps.reverse();
        steps.join("/")
    }

    /// The ids that lead to the innermost item or subfield around it.
    pub fn holder(&self) -> Vec<String> {
        let is_slot = |located: &&Self| {
            located.parent.as_ref().is_none_or(|parent| matches!(parent.field.layout, Layout::Compound(_)))
        };
        let mut ids = self.outwards().filter(is_slot).map(|located| located.field.id.clone()).collect_vec();
        ids.reverse();
        ids
    }

    /// The entry of a list, or else the field itself.
    pub fn entry_or_self(self) -> Self {
        if matches!(self.field.layout, Layout::Repetitive(_)) { self.children().swap_remove(0) } else { self }
    }

    /// The field with this id beside it.
    pub fn neighbour(&self, id: &str) -> Option<Self> {
        self.parent.as_ref()?.children().into_iter().find(|located| located.field.id == id)
    }

    /// How a path names it; empty if paths pass straight through it.
    fn step(&self) -> &'a str {
        let is_case = self.parent.as_ref().is_some_and(|parent| matches!(parent.field.layout, Layout::Choice(_)));
        if is_case && self.field.element().is_some() { &self.field.name } else { &self.field.id }
    }

    fn children(&self) -> Vec<Self> {
        let start = self.offset + usize::from(self.field.status);
        let child = |field, offset| Self { field, parent: Some(Box::new(self.clone())), offset, stride: self.stride };
        match &self.field.layout {
            Layout::Group(group) => {
                group.placed_fields().map(|(offset, field)| child(field, start + offset)).collect_vec()
            }
            Layout::Extended(extended) => {
                extended.placed_fields().map(|(_, offset, field)| child(field, offset)).collect_vec()
            }
            Layout::Repetitive(list) => {
                vec![Self { stride: 8 * list.entry_octets(), ..child(&list.entry, if list.fx { 0 } else { 8 }) }]
            }
            _ => self.field.children().into_iter().map(|field| child(field, start)).collect_vec(),
        }
    }

    /// What a path can name next. The name of a register's contents may be left out.
    fn next_steps(&self) -> Vec<Self> {
        let mut steps = Vec::new();
        for child in self.children() {
            if child.step().is_empty() || matches!(&child.field.layout, Layout::Choice(choice) if choice.as_hex) {
                steps.extend(child.next_steps());
            }
            steps.extend((!child.step().is_empty()).then_some(child));
        }
        steps
    }
}

/// The fields at a path: several if more than one case has the id.
pub(super) fn follow<'a>(items: &'a [Field], path: &str, span: Span, report: &mut Report) -> Option<Vec<Located<'a>>> {
    let mut choices = items.iter().map(Located::item).collect_vec();
    let mut found: Vec<Located<'_>> = Vec::new();
    for step in path.split('/') {
        if found.iter().any(|located| matches!(located.field.layout, Layout::Explicit(_))) {
            let hint = "give the role in the file of the REF edition or the SP layout";
            return report.fail(
                Code::BadRole,
                span,
                format!("`{path}` leads into bytes that this file does not lay out"),
                hint,
            );
        }
        found = choices.iter().filter(|located| located.step() == step).cloned().collect_vec();
        if found.is_empty() {
            let hint = suggestion(step, choices.iter().map(Located::step));
            return report.fail(Code::BadRole, span, format!("there is no `{step}` on the path `{path}`"), hint);
        }
        choices = found.iter().flat_map(Located::next_steps).collect_vec();
    }
    Some(found)
}
