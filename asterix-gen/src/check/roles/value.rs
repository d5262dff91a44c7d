//! Whether a field can play a role, and the conversion to the role's unit.

use crate::diagnostic::{Code, Report};
use crate::lean::Lean;
use crate::load::Span;
use crate::model::{Field, Kind, Layout, Place, Quantity, Role, SourceValue, Takes, Unit};

pub(super) fn value(role: Role, field: &Field, place: Place, span: Span, report: &mut Report) -> Option<SourceValue> {
    let plain = SourceValue::Number(place, 1.0, 1.0);
    let value = match (role.takes, field.element().map(|element| (&element.kind, element.bits))) {
        (Takes::Quantity(unit), Some((Kind::Quantity(quantity), _))) => {
            factor(quantity, unit).map(|(times, per)| SourceValue::Number(place, times, per))
        }
        (Takes::Integer(most), Some((Kind::Integer { signed: false }, bits))) if bits <= most => Some(plain),
        (Takes::Address, Some((Kind::Address | Kind::Hex | Kind::Integer { signed: false }, 24)))
        | (Takes::Squawk, Some((Kind::Octal, 12)))
        | (Takes::Flag, Some((Kind::Flag, _))) => Some(plain),
        (Takes::Text, Some((Kind::Icao, _))) => Some(SourceValue::Text(place, 6)),
        (Takes::Text, Some((Kind::Ascii, ..=64))) => Some(SourceValue::Text(place, 8)),
        _ => None,
    };
    value.or_else(|| {
        let message = format!("`{}` is {}, which cannot be `{}`", field.name, described(field), role.name);
        let inside: Vec<&str> = match &field.layout {
            Layout::Choice(_) => field.children().iter().map(|case| case.name.as_str()).collect_vec(),
            _ => field.members().iter().map(|member| member.id.as_str()).collect_vec(),
        };
        let hint = match inside[..] {
            [] => format!("`{}` takes {}", role.name, wanted(role.takes)),
            _ => format!("end the path with one of: {}", inside.join(", ")),
        };
        report.fail(Code::BadRole, span, message, hint)
    })
}

fn described(field: &Field) -> String {
    match field.element().map(|element| &element.kind) {
        Some(Kind::Quantity(quantity)) if !quantity.unit_key().is_empty() => format!("in {}", quantity.unit_key()),
        Some(_) => format!("a field of {}", crate::describe::wire_form(field)),
        None => "more than one value".to_owned(),
    }
}

fn wanted(takes: Takes) -> String {
    match takes {
        Takes::Quantity(key) => {
            let fits = |unit: &&Unit| named(key).is_some_and(|wanted| in_si(unit).0 == in_si(wanted).0);
            let keys = Unit::ALL.iter().filter(fits).map(|unit| unit.key).collect_vec();
            format!("a quantity with one of these units: {}", keys.join(", "))
        }
        Takes::Integer(most) => format!("an unsigned integer of up to {most} bits"),
        Takes::Address => "24 bits with `as: address`".to_owned(),
        Takes::Text => "up to eight characters, with `as: icao` or `as: ascii`".to_owned(),
        Takes::Squawk => "12 bits with `as: octal`".to_owned(),
        Takes::Flag | Takes::Condition => "a flag, or `{ value: true, when: CONDITION }`".to_owned(),
    }
}

fn named(key: &str) -> Option<&'static Unit> {
    Unit::ALL.iter().find(|unit| unit.key == key)
}

/// The SI unit of a unit's kind, and the fraction that converts to it.
fn in_si(unit: &Unit) -> (&'static str, f64, f64) {
    match unit.conversions.first().filter(|_| unit.key != "m/s") {
        Some(si) => (si.method, si.times, si.per),
        None => (unit.method, 1.0, 1.0),
    }
}

/// The fraction from a raw value to the unit with this key. It is in lowest terms, so that whole results come out whole.
fn factor(quantity: &Quantity, key: &str) -> Option<(f64, f64)> {
    let (mut times, mut per) = (i128::from(quantity.lsb.numerator), i128::from(quantity.lsb.denominator));
    if quantity.unit.key != key {
        let (from, to) = (in_si(named(quantity.unit.key)?), in_si(named(key)?));
        if from.0 != to.0 {
            return None;
        }
        times *= (from.1 * to.2) as i128;
        per *= (from.2 * to.1) as i128;
    }
    let divisor = crate::model::gcd(times, per);
    Some(((times / divisor) as f64, (per / divisor) as f64))
}
