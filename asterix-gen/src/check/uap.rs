//! UAPs, and how they tie up with the items.

use super::structure::MAX_SLOTS;
use super::unique::Unique;
use super::{Checker, Items, choice, every};
use crate::diagnostic::{Code, nearest};
use crate::keys::{self, Keys};
use crate::lean::Lean;
use crate::load::{Node, Span};
use crate::model::{Layout, Slot, Uap, UapSelector};
use crate::naming;

const MAX_UAPS: usize = 64;

/// The UAPs of an edition.
pub(super) struct Profiles {
    pub uaps: Vec<Uap>,
    pub selector: Option<UapSelector>,
    /// The ids of the items, at the indices that the slots hold.
    pub order: Vec<String>,
}

impl Checker<'_> {
    pub(super) fn profiles(&mut self, root: &Keys<'_>, items: &Items) -> Option<Profiles> {
        let mut order: Vec<String> = Vec::new();
        let (uaps, depends_on) = match root.get("uaps") {
            None => {
                let uap = root.required("uap", self.report)?;
                let slots = self.slots(uap, items, &mut order)?;
                (vec![Uap { name: String::new(), when: Vec::new(), slots }], None)
            }
            Some(uaps) => {
                root.allow_only(|key| key != "uap", "an edition with `uaps`", self.report);
                let keys = Keys::read(uaps, keys::UAPS, self.report)?;
                let depends_on = keys.required("depends_on", self.report);
                let cases = keys.required("cases", self.report)?;
                (self.cases(cases, items, &mut order)?, Some(depends_on?))
            }
        };
        for (id, span) in items.declared.iter().filter(|(id, _)| !order.contains(id)) {
            self.report.error(
                Code::UnusedItem,
                *span,
                format!("the item `{id}` is in no UAP"),
                "give it an FRN, or remove it",
            );
        }
        let selector = match depends_on {
            Some(node) => Some(self.selector(node, &uaps, items, &order)?),
            None => None,
        };
        Some(Profiles { uaps, selector, order })
    }

    fn cases(&mut self, node: &Node, items: &Items, order: &mut Vec<String>) -> Option<Vec<Uap>> {
        let (mut values, mut names) = (Unique::codes(), Unique::rust_names());
        let nodes = keys::list(node, self.report)?;
        self.check_count(nodes, MAX_UAPS, "UAPs")?;
        every(nodes.iter().map(|case| {
            let keys = Keys::read(case, keys::UAP_CASE, self.report)?;
            let when = choice::when(&keys.to_node(), 1, &mut values, self.report);
            let slots = keys.required("uap", self.report).and_then(|uap| self.slots(uap, items, order));
            let node = keys.required("name", self.report)?;
            let name = keys::word(keys::text(node, self.report)?, node.span, self.report)?;
            names.claim(naming::variant(&name), node.span, self.report);
            Some(Uap { name, when: when?.concat(), slots: slots? })
        }))
    }

    fn slots(&mut self, uap: &Node, items: &Items, order: &mut Vec<String>) -> Option<Vec<Slot>> {
        let nodes = keys::list(uap, self.report)?;
        self.check_count(nodes, MAX_SLOTS, "FRNs")?;
        let mut ids = Unique::ids();
        let slots = every(nodes.iter().map(|node| {
            let mut id = keys::text(node, self.report)?;
            if id != "unused" && id != "RFS" && !items.declares(id) {
                id = self.unknown_item(id, node.span, nodes, items);
            }
            if id == "unused" {
                return Some(Slot::Unused);
            }
            ids.claim(id.to_owned(), node.span, self.report);
            if id == "RFS" {
                return Some(Slot::Rfs);
            }
            Some(Slot::Item(order.iter().position(|known| known == id).unwrap_or_else(|| {
                order.push(id.to_owned());
                order.len() - 1
            })))
        }))?;
        if nodes.iter().all(|node| matches!(node.text(), Some("unused" | "RFS"))) {
            return self.report.fail(Code::BadValue, uap.span, "this UAP names no item", "list the items in FRN order");
        }
        Some(slots)
    }

    /// Reports a slot that names no item, and gives what to take it for, so that no error follows from it.
    fn unknown_item<'i>(&mut self, id: &str, span: Span, uap: &[Node], items: &'i Items) -> &'i str {
        let ids = items.declared.iter().map(|(id, _)| id.as_str());
        let free = ids.filter(|id| uap.iter().all(|slot| slot.text() != Some(id))).collect_vec();
        let meant = nearest(id, free.iter().copied().chain(["unused", "RFS"]));
        let hint = match (id, meant) {
            ("FX", _) => "leave FX out: it is implied".to_owned(),
            ("-" | "spare", _) => "an empty FRN is written `unused`".to_owned(),
            (_, None) => "describe it under `items`, or write `unused`".to_owned(),
            (_, Some(meant)) => format!("did you mean `{meant}`?"),
        };
        self.report.error(Code::UnknownItem, span, format!("the UAP names `{id}`, which is not an item"), hint);
        meant.unwrap_or("unused")
    }

    fn selector(&mut self, node: &Node, uaps: &[Uap], items: &Items, order: &[String]) -> Option<UapSelector> {
        let span = node.span;
        let path = keys::text(node, self.report)?.trim_start_matches('/');
        let chain = items.walk(path, Code::BadSelector, span, self.report)?;
        let first_part = match &chain[0].layout {
            Layout::Group(group) => Some(group),
            Layout::Extended(extended) => extended.parts.first(),
            _ => None,
        };
        let placed = match chain[..] {
            [item] => Some((0, item)),
            [_, field] => first_part.and_then(|group| group.placed_fields().find(|(_, member)| member.id == field.id)),
            _ => None,
        };
        let Some((offset, field)) = placed else {
            let hint = "depend on an item, or on a field of a fixed item or of a first part";
            return self.report.fail(Code::BadSelector, span, format!("`{path}` cannot choose a UAP"), hint);
        };
        choice::check_selector(field, uaps.iter().flat_map(|uap| uap.when.iter().copied()), span, self.report);
        let item = order.iter().position(|id| *id == chain[0].id)?;
        let shared_frns = (uaps[0].slots.iter().enumerate())
            .take_while(|(index, slot)| {
                **slot != Slot::Rfs && uaps.iter().all(|uap| uap.slots.get(*index) == Some(slot))
            })
            .count();
        if !uaps[0].slots[..shared_frns].contains(&Slot::Item(item)) {
            let hint = "a decoder must reach the item before it knows the UAP: start every UAP alike";
            return self.report.fail(Code::BadSelector, span, format!("the UAPs differ before `{path}`"), hint);
        }
        Some(UapSelector { path: path.to_owned(), item, offset, bits: field.bits(), shared_frns })
    }
}
