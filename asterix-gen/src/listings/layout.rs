//! The wire layout of a spec, a field a line, with no prose: what a reviewer or a diff needs.

use std::fmt::Write as _;

use crate::describe::{bits, meaning, slot_id, wire_form};
use crate::model::{Edition, Expansion, Field, Group, Kind, Layout, Member};

/// An edition's UAPs and items.
pub fn edition_layout(edition: &Edition) -> String {
    let mut text = format!("{}\n", edition.header.label);
    for uap in &edition.uaps {
        let ids: Vec<&str> = uap.slots.iter().map(|slot| slot_id(edition, *slot)).collect();
        let _ = match &edition.selector {
            Some(selector) => {
                writeln!(text, "uap {} when {} in {:?}: {}", uap.name, selector.path, uap.when, ids.join(" "))
            }
            None => writeln!(text, "uap: {}", ids.join(" ")),
        };
    }
    edition.items.iter().for_each(|item| write_field(&mut text, 0, &item.id, item));
    text
}

/// The fields of a REF edition or an SP layout.
pub fn expansion_layout(expansion: &Expansion) -> String {
    let mut text = format!("{}\n", expansion.header.label);
    write_inside(&mut text, 0, &expansion.root);
    text
}

/// Each correction's name, and the field's wire form before it.
pub(super) fn formers(field: &Field) -> impl Iterator<Item = String> {
    field.before.iter().map(|former| format!("{}: {}", former.correction, wire_form(&field.as_before(former))))
}

fn write_line(text: &mut String, depth: usize, line: &str) {
    let _ = writeln!(text, "{}{line}", "  ".repeat(depth));
}

fn write_field(text: &mut String, depth: usize, label: &str, field: &Field) {
    let mut line = format!("{label} {}: {}", field.name, wire_form(field));
    if let Some(range) = &field.range {
        line += &format!(", {}", range.text);
    }
    if let Some(Kind::Code(codes)) = field.element().map(|element| &element.kind) {
        line.extend(codes.iter().map(|code| format!(" {}={}", code.code, code.name)));
    }
    line.extend(meaning(field).iter().map(|phrase| format!("; {phrase}")));
    line.extend(formers(field).map(|phrase| format!("; before {phrase}")));
    write_line(text, depth, &line);
    write_inside(text, depth + 1, field);
}

fn write_inside(text: &mut String, depth: usize, field: &Field) {
    match &field.layout {
        Layout::Group(group) => write_group(text, depth, group),
        Layout::Extended(extended) => {
            for (index, part) in extended.parts.iter().enumerate() {
                write_group(text, depth, part);
                if extended.has_fx(index) {
                    write_line(text, depth, "FX");
                }
            }
            extended.list().into_iter().for_each(|list| write_field(text, depth, &list.id, list));
        }
        Layout::Repetitive(list) => write_field(text, depth, "entry", &list.entry),
        Layout::Compound(compound) => {
            for slot in &compound.slots {
                match slot {
                    Some(subfield) => write_field(text, depth, &subfield.id, subfield),
                    None => write_line(text, depth, "unused"),
                }
            }
        }
        Layout::Choice(choice) => {
            choice
                .cases
                .iter()
                .for_each(|case| write_field(text, depth, &format!("when {:?}", case.when), &case.field));
        }
        Layout::Element(_) | Layout::Explicit(_) => {}
    }
}

fn write_group(text: &mut String, depth: usize, group: &Group) {
    for member in &group.members {
        match member {
            Member::Field(field) => write_field(text, depth, &field.id, field),
            Member::Spare(count) => write_line(text, depth, &format!("spare: {}", bits(*count))),
        }
    }
}
