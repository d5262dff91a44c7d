//! Special values, validity flags and the like, in words.

use super::joined;
use crate::lean::Lean;
use crate::model::{Field, Kind, Special};

/// One phrase for each thing that the spec says about a field's value, such as `valid when WD is 1`.
pub fn meaning(field: &Field) -> Vec<String> {
    let meaning = &field.meaning;
    let mut phrases = meaning.special.iter().map(|value| special(field, value)).collect_vec();
    if !meaning.valid_when.is_empty() {
        let conditions =
            meaning.valid_when.iter().map(|when| format!("{} is {}", when.flag, joined(&when.values, " or ")));
        phrases.push(format!("valid when {}", joined(conditions, " and ")));
    }
    if !meaning.digits.is_empty() {
        phrases.push(format!("read as digits of {} bits", joined(&meaning.digits, " and ")));
    }
    if meaning.holds_for_block {
        phrases.push("holds for the rest of its data block".to_owned());
    }
    phrases
}

fn special(field: &Field, special: &Special) -> String {
    let Special { raw, name, .. } = special;
    if !special.is_bound() {
        return format!("raw {raw} is the marker {name}");
    }
    let value = match field.element().map(|element| &element.kind) {
        Some(Kind::Quantity(quantity)) => {
            let value = *raw as f64 * quantity.lsb.numerator as f64 / quantity.lsb.denominator as f64;
            format!("{value} {}", quantity.unit_key())
        }
        _ => raw.to_string(),
    };
    format!("raw {raw} is {} {}", value.trim_end(), name.replace('_', " "))
}
