//! Elements: widths, codes and scales.

use super::unique::Unique;
use crate::diagnostic::{Code, Report, suggestion};
use crate::keys::{self, Keys};
use crate::lean;
use crate::load::Node;
use crate::model::{CodeValue, Element, Kind, OwnUnit, Quantity, Unit};
use crate::naming;

/// The values of `as`.
pub const FORMS: &[&str] = &["octal", "icao", "ascii", "address", "hex", "time_of_day"];

const MAX_BITS: usize = 2048;

pub(super) fn element(keys: &Keys<'_>, report: &mut Report) -> Option<Element> {
    let bits = bits(keys, report);
    let signed = keys.switch("signed", false, report);
    // Each kind takes a whole number of steps, up to a greatest width.
    let (kind, step, most, what) = if let Some(values) = keys.get("values") {
        (Kind::Code(codes(values, bits, report)?), 1, 32, "a code")
    } else if keys.has("lsb") || keys.has("unit") {
        (Kind::Quantity(quantity(keys, signed, report)?), 1, 32, "a quantity")
    } else if let Some(form) = keys.get("as") {
        match keys::text(form, report)? {
            "octal" => (Kind::Octal, 3, 30, "octal text"),
            "icao" => (Kind::Icao, 6, 48, "ICAO text"),
            "ascii" => (Kind::Ascii, 8, MAX_BITS, "ASCII text"),
            "address" => (Kind::Address, 24, 24, "an address"),
            "hex" => (Kind::Hex, 8, MAX_BITS, "a hex field"),
            "time_of_day" => return keys.required("lsb", report).and(None),
            other => {
                let hint = suggestion(other, FORMS.iter().copied());
                return report.fail(Code::BadValue, form.span, format!("`{other}` is not a way to show bits"), hint);
            }
        }
    } else {
        (Kind::Integer { signed }, 1, 64, "an integer")
    };
    let bits = bits?;
    if !bits.is_multiple_of(step) || bits > most {
        let hint = match step {
            1 => format!("it can have up to {most}; for opaque octets write `as: hex`"),
            _ => format!("it takes a multiple of {step}, up to {most}"),
        };
        return report.fail(Code::BadWidth, keys.get("bits")?.span, format!("{what} cannot have {bits} bits"), hint);
    }
    Some(Element { bits, kind })
}

pub(super) fn bits(keys: &Keys<'_>, report: &mut Report) -> Option<usize> {
    keys::number(keys.required("bits", report)?, 1..=MAX_BITS as u64, report)?.try_into().ok()
}

/// Whether the field says `as: NAME`, the only form that its kind can take.
pub(super) fn is_shown_as(name: &str, keys: &Keys<'_>, report: &mut Report) -> bool {
    let Some(form) = keys.get("as") else { return false };
    if form.text() != Some(name) {
        report.error(
            Code::Conflict,
            form.span,
            "this kind of field cannot be shown so",
            format!("remove it, or write `as: {name}`"),
        );
    }
    form.text() == Some(name)
}

fn quantity(keys: &Keys<'_>, signed: bool, report: &mut Report) -> Option<Quantity> {
    let lsb = keys.required("lsb", report).and_then(|node| {
        let lsb = keys::ratio(node, report)?;
        if lsb.numerator <= 0 {
            return report.fail(
                Code::BadValue,
                node.span,
                "the LSB is not above zero",
                "for negative values write `signed: true`",
            );
        }
        Some(lsb)
    });
    let (unit, own_unit) = match keys.get("unit") {
        Some(node) if node.is_map() => (Unit::NONE, Some(own_unit(node, report)?)),
        Some(node) => (unit(node, report)?, None),
        None => (Unit::NONE, None),
    };
    let time_of_day = is_shown_as("time_of_day", keys, report);
    if time_of_day && (unit.key != "s" || signed) {
        report.error(
            Code::Conflict,
            keys.span,
            "a time of day is an unsigned number of seconds",
            "write `unit: s`, with no sign",
        );
    }
    let either_sign = keys.switch("either_sign", false, report);
    Some(Quantity { signed, lsb: lsb?, unit, own_unit, time_of_day, either_sign })
}

fn unit(node: &Node, report: &mut Report) -> Option<Unit> {
    let text = keys::text(node, report)?;
    Unit::ALL.iter().copied().find(|unit| unit.key == text || unit.symbol == text).or_else(|| {
        let spelt_out = Unit::ALL.iter().find(|unit| unit.method.starts_with(text) && text.len() > 2);
        let hint = suggestion(spelt_out.map_or(text, |unit| unit.key), Unit::ALL.iter().map(|unit| unit.key));
        let hint = format!("{hint}\nfor a unit of your own, write `unit: {{ symbol: {text}, name: ITS_NAME }}`");
        report.fail(Code::UnknownUnit, node.span, format!("unknown unit `{text}`"), hint)
    })
}

fn own_unit(node: &Node, report: &mut Report) -> Option<OwnUnit> {
    let keys = Keys::read(node, keys::OWN_UNIT, report)?;
    let (symbol_node, name_node) = (keys.required("symbol", report)?, keys.required("name", report)?);
    let symbol = keys::text(symbol_node, report)?;
    if let Some(listed) = Unit::ALL.iter().find(|unit| unit.key == symbol || unit.symbol == symbol) {
        let hint = format!("write `unit: {}`", listed.key);
        return report.fail(Code::Conflict, symbol_node.span, format!("`{symbol}` is a listed unit"), hint);
    }
    if symbol.chars().count() > 16 || !symbol.chars().all(|c| c.is_alphanumeric() || "/.^%°·-".contains(c)) {
        let hint = "use up to 16 letters, digits and the signs / . ^ % ° · -";
        return report.fail(Code::BadValue, symbol_node.span, format!("{symbol:?} cannot be a symbol"), hint);
    }
    let name = keys::word(keys::text(name_node, report)?, name_node.span, report)?;
    let Some(method) = naming::unit_method(&name) else {
        let message = format!("`{name}` cannot be the name of a quantity's method");
        return report.fail(Code::BadValue, name_node.span, message, "spell the unit out, as in `kilograms`");
    };
    Some(OwnUnit { symbol: symbol.to_owned(), method })
}

fn codes(values: &Node, bits: Option<usize>, report: &mut Report) -> Option<Vec<CodeValue>> {
    let entries = keys::entries(values, report)?;
    if entries.is_empty() {
        return report.fail(
            Code::BadValue,
            values.span,
            "`values` lists no code",
            "list at least one, or remove `values`",
        );
    }
    let (mut numbers, mut names) = (Unique::codes(), Unique::rust_names());
    let mut codes: Vec<CodeValue> = Vec::new();
    for entry in entries {
        let code = keys::number(&Node::from_text(&entry.key, entry.span), 0..=u64::MAX, report);
        let Some(code) = code else { continue };
        numbers.claim(code.to_string(), entry.span, report);
        if let Some(bits) = bits {
            check_fits(code, bits, entry.span, report);
        }
        if let Some((name, doc)) = meaning(&entry.node, report) {
            names.claim(naming::variant(&name), entry.node.span, report);
            codes.push(CodeValue { code, name, doc });
        }
    }
    lean::sort_by_key(&mut codes, |value| value.code);
    // A rule may name a code that was lost here.
    (codes.len() == entries.len()).then_some(codes)
}

pub(super) fn check_fits(code: u64, bits: usize, span: crate::load::Span, report: &mut Report) {
    if bits < 64 && code >> bits != 0 {
        let looks_binary = code > 1 && code.to_string().bytes().all(|digit| digit <= b'1');
        let advice = if looks_binary { "a binary code starts with `0b`" } else { "check the code and the width" };
        let hint = format!("the greatest that fits is {}; {advice}", (1_u64 << bits) - 1);
        report.error(Code::CodeTooLarge, span, format!("the code {code} does not fit in {bits} bits"), hint);
    }
}

pub(super) fn meaning(node: &Node, report: &mut Report) -> Option<(String, String)> {
    let (name, doc) = if node.is_map() {
        let keys = Keys::read(node, keys::CODE, report)?;
        (keys.required("name", report)?, keys.prose("doc", report))
    } else {
        (node, String::new())
    };
    Some((keys::word(keys::text(name, report)?, name.span, report)?, doc))
}
