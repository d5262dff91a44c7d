//! Special values, validity flags, digits, and items that hold for a block.

use super::field::Place;
use super::unique::Unique;
use super::{Checker, element, every};
use crate::diagnostic::{Code, Report, Span, suggestion};
use crate::keys::{self, Keys};
use crate::lean;
use crate::load::{Entry, Node};
use crate::model::{Element, Field, Group, Kind, Layout, Meaning, Member, Slot, Special, Uap, Validity};

/// The keys that decide what an element's raw values stand for.
const READING: &[&str] = &["bits", "signed", "lsb", "unit", "values", "as", "flag"];

impl Checker<'_> {
    /// Whether a user's spec has this text from a bundled file.
    pub(super) fn is_inherited(&self, span: Span) -> bool {
        self.definitions.is_bundled(span) && !self.definitions.is_bundled(self.root_span)
    }

    /// Reads what stands at `span`. What a user's spec inherits lapses where it does not fit, so that a bundled edition
    /// can gain it without breaking those that extend it.
    pub(super) fn or_lapse<T>(&mut self, span: Span, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        if !self.is_inherited(span) {
            return read(self);
        }
        let outer = std::mem::take(self.report);
        let value = read(self);
        let own = std::mem::replace(self.report, outer);
        value.filter(|_| own.is_empty())
    }

    pub(super) fn meaning(&mut self, keys: &Keys<'_>, layout: &Layout, place: Place<'_>) -> Meaning {
        let element = if let Layout::Element(element) = layout { Some(element) } else { None };
        Meaning {
            special: self.about_values(keys, "special", |node, report| special(node, element, report)),
            digits: self.about_values(keys, "digits", |node, report| digits(node, element, report)),
            valid_when: self.optional(keys, "valid_when", |node, report| match (element, place) {
                (Some(_), Place::Member | Place::Alone(_)) => validity(node, report),
                _ => misplaced(node, "valid_when", "an element in a group or a part", report),
            }),
            holds_for_block: self.optional(keys, "holds_for_block", |node, report| match (layout, place) {
                (Layout::Element(_) | Layout::Group(_), Place::Item(_)) => {
                    Some(keys.switch("holds_for_block", false, report))
                }
                _ => misplaced(node, "holds_for_block", "an item of fixed length", report),
            }),
        }
    }

    fn optional<T: Default>(
        &mut self,
        keys: &Keys<'_>,
        key: &str,
        read: impl FnOnce(&Node, &mut Report) -> Option<T>,
    ) -> T {
        let value = keys.get(key).and_then(|node| self.or_lapse(node.span, |this| read(node, this.report)));
        value.unwrap_or_default()
    }

    /// What is inherited about raw values also lapses if the user's spec reads them in its own way.
    fn about_values<T: Default>(
        &mut self,
        keys: &Keys<'_>,
        key: &str,
        read: impl FnOnce(&Node, &mut Report) -> Option<T>,
    ) -> T {
        let is_inherited = |key: &str| keys.get(key).map(|node| self.is_inherited(node.span));
        if is_inherited(key) == Some(true) && READING.iter().any(|key| is_inherited(key) == Some(false)) {
            return T::default();
        }
        self.optional(keys, key, read)
    }

    /// Only the first item of every UAP can hold for a block. `node` has the items as they were written.
    pub(super) fn check_block_items(&mut self, items: &mut [Field], uaps: &[Uap], node: &Node) {
        for (index, item) in items.iter_mut().enumerate().filter(|(_, item)| item.meaning.holds_for_block) {
            if uaps.iter().any(|uap| uap.slots.first() != Some(&Slot::Item(index))) {
                item.meaning.holds_for_block = false;
                let span =
                    node.get(&item.id).and_then(|own| own.get("holds_for_block")).map_or(item.span, |key| key.span);
                let (message, hint) = ("only the item at FRN 1 can hold for a block", "remove this key");
                self.or_lapse(span, |this| this.report.fail::<()>(Code::Misplaced, span, message, hint));
            }
        }
    }

    /// Holds each `valid_when` of a group against the neighbours that it names.
    pub(super) fn check_validity(&mut self, group: &mut Group) {
        for index in 0..group.members.len() {
            let Member::Field(field) = &group.members[index] else { continue };
            let is_sound = field.meaning.valid_when.iter().all(|validity| {
                self.or_lapse(validity.span, |this| this.check_flag(validity, &field.id, group)).is_some()
            });
            if let (false, Member::Field(field)) = (is_sound, &mut group.members[index]) {
                field.meaning.valid_when.clear();
            }
        }
    }

    fn check_flag(&mut self, validity: &Validity, own_id: &str, group: &Group) -> Option<()> {
        let Validity { flag: id, values, span } = validity;
        let neighbours = || group.fields().filter(|field| field.id != own_id);
        let Some(flag) = neighbours().find(|field| field.id == *id) else {
            let hint = suggestion(id, neighbours().map(|field| field.id.as_str()));
            return self.report.fail(Code::BadSelector, *span, format!("there is no neighbour `{id}`"), hint);
        };
        let kind = flag.element().filter(|_| !flag.status).map(|element| &element.kind);
        if !matches!(kind, Some(Kind::Flag | Kind::Code(_) | Kind::Integer { signed: false })) {
            let message = format!("`{id}` cannot say whether a field is valid");
            return self.report.fail(Code::BadSelector, *span, message, "name a flag, a code or an unsigned integer");
        }
        values.iter().for_each(|value| element::check_fits(*value, flag.bits(), *span, self.report));
        // A user's own flag of that id may have another sense.
        (!self.is_inherited(*span) || self.is_inherited(flag.span)).then_some(())
    }
}

fn misplaced<T>(node: &Node, key: &str, place: &str, report: &mut Report) -> Option<T> {
    report.fail(Code::Conflict, node.span, format!("`{key}` has no meaning here"), format!("it belongs on {place}"))
}

fn special(node: &Node, element: Option<&Element>, report: &mut Report) -> Option<Vec<Special>> {
    let Some(element @ Element { kind: Kind::Integer { .. } | Kind::Quantity(_), .. }) = element else {
        return misplaced(node, "special", "an integer or a quantity", report);
    };
    let mut seen = Unique::codes();
    let mut values = every(keys::entries(node, report)?.iter().map(|entry| {
        let raw = raw_value(entry, element, report)?;
        seen.claim(raw.to_string(), entry.span, report);
        let (name, doc) = element::meaning(&entry.node, report)?;
        Some(Special { raw, name, doc })
    }))?;
    lean::sort_by_key(&mut values, |special| special.raw);
    Some(values)
}

/// A number with its sign or, in hex or binary, the bits as they are on the wire.
fn raw_value(entry: &Entry, element: &Element, report: &mut Report) -> Option<i64> {
    let (least, greatest) = element.raw_limits();
    let bits = || keys::parse_number(&entry.key).map(i128::from);
    let raw: Option<i64> = entry.key.parse().ok().or_else(|| match bits()? {
        bits if element.is_signed() && bits >> (element.bits - 1) == 1 => (bits - (1 << element.bits)).try_into().ok(),
        bits => bits.try_into().ok(),
    });
    let hint = format!("write the raw integer, a count of LSBs from {least} to {greatest}");
    match raw {
        Some(raw) if (least..=greatest).contains(&raw) => Some(raw),
        Some(raw) => report.fail(Code::CodeTooLarge, entry.span, format!("the field cannot hold {raw}"), hint),
        None => report.fail(Code::BadValue, entry.span, format!("`{}` is not a raw value", entry.key), hint),
    }
}

fn digits(node: &Node, element: Option<&Element>, report: &mut Report) -> Option<Vec<usize>> {
    let Some(Element { bits, kind: Kind::Integer { signed: false } }) = element else {
        return misplaced(node, "digits", "an unsigned integer", report);
    };
    let widths =
        every(keys::list(node, report)?.iter().map(|width| Some(keys::number(width, 1..=4, report)? as usize)))?;
    let total: usize = widths.iter().sum();
    if total != *bits {
        let message = format!("these digits take {total} bits, but the field has {bits}");
        return report.fail(Code::BadWidth, node.span, message, "give the width of each digit, from the left");
    }
    Some(widths)
}

fn validity(node: &Node, report: &mut Report) -> Option<Vec<Validity>> {
    every(keys::entries(node, report)?.iter().map(|entry| {
        let values = keys::one_or_more(&entry.node, report)?;
        let values = every(values.iter().map(|value| keys::number(value, 0..=u64::MAX, report)))?;
        Some(Validity { flag: entry.key.clone(), values, span: entry.span })
    }))
}
