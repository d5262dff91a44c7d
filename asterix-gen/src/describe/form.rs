//! The wire form of a field, and the names of slots and selectors.

use crate::lean::Lean;
use crate::model::{Edition, Element, Explicit, Field, Kind, Layout, Quantity, Ratio, Selector, Slot};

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
            let selectors = choice.selectors.iter().map(selector_path).collect_vec();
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

pub(crate) fn bits(count: usize) -> String {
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
