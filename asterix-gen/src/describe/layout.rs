//! The wire layout of a spec, a field a line, with no prose: what a reviewer or a diff needs.

use std::fmt::Write as _;

use crate::model::{
    Edition, Element, Expansion, Explicit, Field, Group, Kind, Layout, Member, Quantity, Ratio, Selector, Slot,
};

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

/// What an FRN stands for: an item's id, `RFS`, or `-` if it is unused.
pub fn slot_id(edition: &Edition, slot: Slot) -> &str {
    match slot {
        Slot::Item(index) => &edition.items[index].id,
        Slot::Unused => "-",
        Slot::Rfs => "RFS",
    }
}

/// A field's own wire form in a few words, such as `16 bits, signed, LSB 1/128 NM`. Codes and ranges are left out.
pub fn wire_form(field: &Field) -> String {
    let form: String = match &field.layout {
        Layout::Element(element) => element_form(element),
        Layout::Group(group) => format!("fixed, {}{}", bits(group.bits()), if group.as_hex { ", hex" } else { "" }),
        Layout::Choice(choice) => {
            let selectors: Vec<String> = choice.selectors.iter().map(selector_path).collect();
            format!(
                "{}{}, depends on {}{}",
                bits(choice.bits),
                if choice.as_hex { ", hex" } else { "" },
                selectors.join(" and "),
                choice.if_absent.map(|value| format!(" ({value} if absent)")).unwrap_or_default()
            )
        }
        Layout::Extended(extended) => {
            format!("extended{}", if extended.last_fx { "" } else { ", last part without FX" })
        }
        Layout::Repetitive(list) => format!("repetitive by {}", if list.fx { "FX" } else { "count" }),
        Layout::Compound(compound) if compound.length_octet => "length octet, then compound".to_owned(),
        Layout::Compound(_) => "compound".to_owned(),
        Layout::Explicit(Explicit::Re) => "explicit, RE".to_owned(),
        Layout::Explicit(Explicit::Sp) => "explicit, SP".to_owned(),
        Layout::Explicit(Explicit::Data) => "explicit".to_owned(),
    };
    if field.status { format!("status bit, then {form}") } else { form }
}

/// A selector as a spec writes it.
pub fn selector_path(selector: &Selector) -> String {
    match selector {
        Selector::Neighbour(id) => id.clone(),
        Selector::Record(path) => format!("/{path}"),
    }
}

/// Each correction's name, and the field's wire form before it.
pub(super) fn formers(field: &Field) -> impl Iterator<Item = String> {
    field.before.iter().map(|former| format!("{}: {}", former.correction, wire_form(&field.as_before(former))))
}

pub(super) fn bits(count: usize) -> String {
    if count == 1 { "1 bit".to_owned() } else { format!("{count} bits") }
}

fn element_form(element: &Element) -> String {
    let reading = match &element.kind {
        Kind::Flag => return "flag".to_owned(),
        Kind::Integer { .. } => String::new(),
        Kind::Code(_) => ", code".to_owned(),
        Kind::Quantity(quantity) => format!(", LSB {} {}", lsb(quantity), quantity.unit_key()).trim_end().to_owned(),
        Kind::Octal => ", octal".to_owned(),
        Kind::Icao => ", ICAO text".to_owned(),
        Kind::Ascii => ", ASCII text".to_owned(),
        Kind::Address => ", address".to_owned(),
        Kind::Hex => ", hex".to_owned(),
    };
    format!("{}{}{reading}", bits(element.bits), if element.is_signed() { ", signed" } else { "" })
}

/// Standards write an angle's LSB as a share of 360°, and the finer one of a latitude or longitude as a share of 180°.
fn lsb(quantity: &Quantity) -> String {
    match quantity.lsb {
        Ratio { numerator: 45, denominator } if quantity.unit.key == "deg" && denominator.count_ones() == 1 => {
            match denominator.ilog2() {
                power @ ..18 => format!("360/2^{}", power + 3),
                power => format!("180/2^{}", power + 2),
            }
        }
        lsb => lsb.to_string(),
    }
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
    line.extend(super::meaning(field).iter().map(|phrase| format!("; {phrase}")));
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
