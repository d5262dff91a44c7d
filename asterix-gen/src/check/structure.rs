//! Fields that hold other fields.

use super::field::Place;
use super::unique::Unique;
use super::{Checker, every, unique};
use crate::diagnostic::Code;
use crate::keys::{self, Keys};
use crate::lean::Lean;
use crate::load::{Node, Span};
use crate::model::{Compound, Extended, Field, Group, Layout, Member, Repeated, Repetitive};
use crate::naming;

/// Eight presence octets, which one machine word holds.
pub(super) const MAX_SLOTS: usize = 56;
/// Spare bits are kept as one number, which every JSON reader must hold exactly.
const MAX_SPARE_BITS: usize = 48;
const MAX_GROUP_BITS: usize = 8 * 4096;
const MAX_PARTS: usize = 32;

impl Checker<'_> {
    pub(super) fn fixed(&mut self, node: &Node, as_hex: bool) -> Option<Group> {
        let members = self.members(node)?;
        unique::siblings(fields_of(&members), self.report);
        let group = Group { as_hex, ..self.group(members, node.span)? };
        if as_hex {
            self.check_octets(group.bits(), false, node.span);
        }
        Some(group)
    }

    pub(super) fn extended(&mut self, node: &Node, last_fx: bool) -> Option<Extended> {
        let nodes = keys::list(node, self.report)?;
        self.check_count(nodes, MAX_PARTS, "parts")?;
        if let Some(field) = nodes.iter().find(|part| part.is_map()) {
            let hint = "start each part with `- - `, and its other fields with `  - `";
            return self.report.fail(Code::BadValue, field.span, "expected a part, which is a list of fields", hint);
        }
        let members = nodes.iter().map(|part| self.members(part)).collect_vec();
        unique::siblings(members.iter().flatten().flat_map(|part| fields_of(part)), self.report);
        let parts = every(members.into_iter().zip(nodes).enumerate().map(|(index, (members, part))| {
            let group = self.group(members?, part.span)?;
            self.check_octets(group.bits(), last_fx || index + 1 < nodes.len(), part.span);
            Some(group)
        }))?;
        Some(Extended { parts, last_fx, then: None })
    }

    /// The part that repeats after `parts`. If inherited, it lapses once a user's spec adds or swaps a part.
    pub(super) fn then(&mut self, node: &Node, parts: &Node, extended: &Extended) -> Option<Box<Repeated>> {
        let is_inherited = self.is_inherited(node.span);
        if is_inherited && !parts.list()?.iter().all(|part| self.is_inherited(part.span)) {
            return None;
        }
        self.or_lapse(node.span, |this| {
            let list = this.field(node, Place::Subfield)?;
            if !extended.last_fx {
                let hint = "remove `last_fx: false`";
                return this.report.fail(Code::Conflict, node.span, "nothing can follow a part with no FX bit", hint);
            }
            if !matches!(&list.layout, Layout::Repetitive(own) if own.fx && own.entry.bits() == 7) {
                let hint = "write `fx: true` and `repetitive`, with an entry of 7 bits";
                return this.report.fail(Code::Misplaced, list.span, "only a part of one octet can repeat here", hint);
            }
            unique::siblings(extended.parts.iter().flat_map(Group::fields).chain([&list]), this.report);
            let mut methods = Unique::rust_names();
            methods.claim(naming::setter(&list.name), list.span, this.report);
            for field in extended.parts.iter().flat_map(Group::fields) {
                methods.claim(naming::member(&field.name), field.span, this.report);
            }
            Some(Box::new(Repeated { list, is_inherited }))
        })
    }

    pub(super) fn repetitive(&mut self, node: &Node, fx: bool, may_be_empty: bool) -> Option<Repetitive> {
        let entry = self.field(node, Place::Entry)?;
        self.check_field_octets(&entry, fx);
        Some(Repetitive { entry: Box::new(entry), fx, may_be_empty })
    }

    pub(super) fn compound(&mut self, node: &Node, length_octet: bool) -> Option<Compound> {
        let nodes = keys::list(node, self.report)?;
        self.check_count(nodes, MAX_SLOTS, "subfields")?;
        let slots: Vec<Option<Option<Field>>> = (nodes.iter())
            .map(|slot| match slot.text() {
                Some("unused") => Some(None),
                Some(other) => {
                    let hint = "write a field, or `unused` for an empty slot";
                    self.report.fail(Code::BadValue, slot.span, format!("`{other}` is not a subfield"), hint)
                }
                None => self.field(slot, Place::Subfield).map(Some),
            })
            .collect_vec();
        unique::siblings(slots.iter().flatten().flatten(), self.report);
        let slots = every(slots)?;
        if slots.iter().all(Option::is_none) {
            return self.report.fail(Code::BadValue, node.span, "every slot is unused", "give the compound a subfield");
        }
        Some(Compound { slots, single_octet: false, length_octet })
    }

    pub(super) fn check_count(&mut self, nodes: &[Node], most: usize, what: &str) -> Option<()> {
        match nodes.get(most) {
            Some(extra) => self.report.fail(
                Code::Limit,
                extra.span,
                format!("more than {most} {what}"),
                "remove those from here on",
            ),
            None => Some(()),
        }
    }

    pub(super) fn check_octets(&mut self, bits: usize, fx: bool, span: Span) {
        if let Some((message, hint)) = partial_octet(bits, fx) {
            self.report.error(Code::PartialOctet, span, message, hint);
        }
    }

    /// A wrong width that comes from a definition is reported at its first use only.
    pub(super) fn check_field_octets(&mut self, field: &Field, fx: bool) {
        match (partial_octet(field.bits(), fx), &field.definition) {
            (Some((message, hint)), Some(definition)) if self.report.first_blame(&definition.name) => {
                let hint = format!("the width comes from the definition `{}`; {hint}", definition.name);
                self.report.error(Code::PartialOctet, field.span, message, hint);
            }
            (Some((message, hint)), None) => self.report.error(Code::PartialOctet, field.span, message, hint),
            _ => {}
        }
    }

    fn members(&mut self, node: &Node) -> Option<Vec<Option<Member>>> {
        Some(keys::list(node, self.report)?.iter().map(|member| self.member(member)).collect_vec())
    }

    fn member(&mut self, node: &Node) -> Option<Member> {
        let node = keys::corrected(node, keys::FIELD, self.report)?;
        let Some(spare) = node.get("spare") else {
            return self.field(&node, Place::Member).map(|field| Member::Field(Box::new(field)));
        };
        Keys::read(&node, keys::FIELD, self.report)?.allow_only(|key| key == "spare", "spare bits", self.report);
        Some(Member::Spare(keys::number(spare, 1..=MAX_SPARE_BITS as u64, self.report)?.try_into().ok()?))
    }

    fn group(&mut self, members: Vec<Option<Member>>, span: Span) -> Option<Group> {
        let mut group = Group { members: every(members)?, as_hex: false };
        if group.spares().iter().map(|(_, bits)| bits).sum::<usize>() > MAX_SPARE_BITS {
            let message = format!("more than {MAX_SPARE_BITS} spare bits in one group");
            self.report.error(Code::Limit, span, message, "describe a long unused stretch as a field with `as: hex`");
        }
        if group.bits() > MAX_GROUP_BITS {
            let message = format!("a group of more than {} octets", MAX_GROUP_BITS / 8);
            return self.report.fail(Code::Limit, span, message, "split it into several items");
        }
        self.check_neighbours(&group);
        self.check_validity(&mut group);
        Some(group)
    }
}

/// The message and the hint for a width that does not fill whole octets.
fn partial_octet(bits: usize, fx: bool) -> Option<(String, String)> {
    let over = (bits + usize::from(fx)) % 8;
    let message = format!("{bits} bits{} do not fill whole octets", if fx { " and the FX bit" } else { "" });
    let hint = match over {
        0 => return None,
        1 if fx => "that is 1 too many; mind that the FX bit is implied, and is not written".to_owned(),
        _ => format!("that is {} too few or {over} too many; unused bits are written `{{ spare: N }}`", 8 - over),
    };
    Some((message, hint))
}

fn fields_of(members: &[Option<Member>]) -> impl Iterator<Item = &Field> {
    members.iter().filter_map(|member| match member {
        Some(Member::Field(field)) => Some(&**field),
        _ => None,
    })
}
