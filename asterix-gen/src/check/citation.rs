//! What a spec rests on, and the edition that each of its sections cites.

use super::unique::Unique;
use super::{Checker, every};
use crate::diagnostic::Code;
use crate::keys;
use crate::load::{Node, Span};
use crate::model::{Basis, Field};
use crate::resolve::Spec;

impl Checker<'_> {
    pub(super) fn basis(&mut self, node: &Node) -> Option<Basis> {
        match node.text() {
            Some("text") => Some(Basis::Text),
            Some(other) => {
                let hint = "write `basis: text`, or list the definitions that were compared: `basis: [one, another]`";
                self.report.fail(Code::BadValue, node.span, format!("`{other}` is not a basis"), hint)
            }
            None => {
                let mut seen = Unique::ids();
                let sources = keys::list(node, self.report)?.iter().map(|node| {
                    let source = keys::text(node, self.report)?.to_owned();
                    seen.claim(source.clone(), node.span, self.report);
                    Some(source)
                });
                every(sources).map(Basis::Definitions)
            }
        }
    }

    fn spec_of(&self, file: usize) -> Option<&Spec> {
        let of_file = |file: usize| self.specs.iter().find(|spec| spec.file == file);
        of_file(file).or(of_file(self.root_span.file))
    }

    /// The edition whose file holds `span`.
    pub(super) fn label_at(&self, span: Span) -> String {
        self.spec_of(span.file).map(|spec| spec.label.clone()).unwrap_or_default()
    }

    /// A `section` in full. It cites the text that it names, or else the edition that states it; but a later edition
    /// that rests on its own text takes the place of an earlier one.
    pub(super) fn citation(&mut self, section: &Node) -> String {
        let text = keys::text(section, self.report).unwrap_or_default();
        let confirmed = self.lineage.confirmed_by(section.span.file);
        let Some(Spec { category, label, version, .. }) = self.spec_of(confirmed.unwrap_or(section.span.file)) else {
            return text.to_owned();
        };
        let is_number = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
        match text.split_once(" §") {
            _ if text.starts_with("Part 1 ") => format!("ASTERIX {text}"),
            _ if text.strip_prefix("REF ").is_some_and(is_number) => format!("CAT{category:03} {text}"),
            Some((named, place)) if is_number(named) && confirmed.is_some() => format!("{label} §{place}"),
            Some((named, _)) if is_number(named) => format!("{}{text}", &label[..label.len() - version.len()]),
            _ if is_number(text) => format!("{label} §{text}"),
            _ => format!("{label}, {text}"),
        }
    }

    /// An item that has changed since a text described it cites no text.
    pub(super) fn drop_outdated_sections<'f>(&self, items: impl IntoIterator<Item = &'f mut Field>) {
        items.into_iter().filter(|item| self.lineage.is_outdated(&item.id)).for_each(|item| item.section = None);
    }
}
