//! Ids, codes and Rust names that must not stand twice.

use std::collections::HashSet;

use crate::diagnostic::{Code, Report};
use crate::load::Span;
use crate::model::{Field, Layout};
use crate::naming;

pub(super) struct Unique {
    seen: HashSet<String>,
    code: Code,
    what: &'static str,
    hint: &'static str,
}

impl Unique {
    fn new(code: Code, what: &'static str, hint: &'static str) -> Self {
        Self { seen: HashSet::new(), code, what, hint }
    }

    pub fn ids() -> Self {
        Self::new(Code::DuplicateId, "id", "remove one of the two, or give it another id")
    }

    pub fn codes() -> Self {
        Self::new(Code::DuplicateCode, "code", "list each code once")
    }

    pub fn rust_names() -> Self {
        Self::new(Code::DuplicateName, "Rust name", "give one of the two another `name`")
    }

    /// Returns whether it was still free.
    pub fn claim(&mut self, text: String, span: Span, report: &mut Report) -> bool {
        let free = !self.seen.contains(&text);
        if !free {
            report.error(self.code, span, format!("the {} `{text}` stands twice", self.what), self.hint);
        }
        self.seen.insert(text);
        free
    }
}

/// Checks the fields that become the members of one struct or the variants of one enum.
pub(super) fn siblings<'a>(fields: impl IntoIterator<Item = &'a Field>, report: &mut Report) {
    let (mut ids, mut members, mut variants, mut types) =
        (Unique::ids(), Unique::rust_names(), Unique::rust_names(), Unique::rust_names());
    for field in fields {
        let span = field.span;
        // One message for a field is enough: a repeated line clashes in every way.
        let free = (field.id.is_empty() || ids.claim(field.id.clone(), span, report))
            && members.claim(naming::member(&field.name), span, report)
            && variants.claim(naming::variant(&field.name), span, report);
        if free && matches!(field.layout, Layout::Choice(_)) {
            members.claim(naming::raw_member(&field.name), span, report);
            members.claim(naming::setter(&field.name), span, report);
        }
        if free && field.definition.is_none() {
            claim_type(&mut types, field, report);
        }
    }
}

/// Claims the name of the type that a field, or the entry of a list, declares.
pub(super) fn claim_type(types: &mut Unique, field: &Field, report: &mut Report) {
    let typed = field.entry_or_self();
    if typed.definition.is_none() && naming::has_own_type(typed) {
        types.claim(naming::type_name(&typed.name), typed.span, report);
    }
}
