//! One value as a person would say it.

use std::fmt::{self, Display, Formatter};

use asterix_gen::internals::model::Kind;

use crate::codec::{Form, Leaf, Node};
use crate::format::buffer::{Buffer, Room};
use crate::format::number::put_integer;
use crate::words::printable;

/// A value with its unit, the name of its code, or what it stands for.
pub fn spoken(node: &Node, leaf: Leaf<'_>) -> impl Display {
    fmt::from_fn(move |f| match leaf {
        Leaf::Integer(raw) | Leaf::Quantity(raw, _) => number(node, raw, f),
        Leaf::Wide(number) => write!(f, "{number}"),
        Leaf::Text(digits) if matches!(node.form, Form::Octal) => f.write_str(&String::from_utf8_lossy(digits)),
        Leaf::Text(octets) => f.write_str(&quoted(octets)),
        Leaf::Hex(octets) => octets.iter().try_for_each(|octet| write!(f, "{octet:02X}")),
    })
}

/// Latin-1 characters in quotes, safe for a terminal.
pub fn quoted(octets: &[u8]) -> String {
    format!("\"{}\"", printable(&String::from_iter(octets.iter().copied().map(char::from))))
}

fn number(node: &Node, raw: i64, f: &mut Formatter<'_>) -> fmt::Result {
    match node.field.meaning.special(raw).map(|special| (special.is_bound(), special.name.replace('_', " "))) {
        None => measurement(node, raw, f),
        Some((true, beyond)) => measurement(node, raw, f).and_then(|()| write!(f, " {beyond}")),
        Some((false, marker)) => write!(f, "{marker} (marker, raw {raw})"),
    }
}

fn measurement(node: &Node, raw: i64, f: &mut Formatter<'_>) -> fmt::Result {
    match (node.field.element().map(|element| &element.kind), &node.form) {
        (Some(Kind::Flag), _) => f.write_str(if raw == 0 { "no" } else { "yes" }),
        (Some(Kind::Code(listed)), _) => {
            let name = listed.iter().find(|value| value.code == raw as u64).map(|value| &*value.name);
            write!(f, "{raw} ({})", name.unwrap_or("not listed"))
        }
        (Some(Kind::Quantity(quantity)), Form::Quantity { scale, .. }) => {
            let value = scale.value(raw);
            if quantity.time_of_day {
                return write!(f, "{} ({value} s)", clock(value));
            }
            scale.write(raw, quantity.unit_symbol(), f)?;
            knots(node, value).map_or(Ok(()), |knots| write!(f, " ({knots:.1} kt)"))
        }
        _ if node.field.meaning.digits.is_empty() => write!(f, "{raw}"),
        _ => {
            let mut left = node.bits;
            for width in &node.field.meaning.digits {
                left -= width;
                write!(f, "{:X}", raw >> left & ((1 << width) - 1))?;
            }
            write!(f, " (raw {raw})")
        }
    }
}

/// A speed that is not in knots already.
#[inline]
pub fn knots(node: &Node, value: f64) -> Option<f64> {
    let Kind::Quantity(quantity) = &node.field.element()?.kind else { return None };
    quantity.unit.conversions.iter().find(|to| to.method == "knots").map(|to| value * to.times / to.per)
}

/// Seconds as `hh:mm:ss.mmm`.
pub fn clock(seconds: f64) -> String {
    let mut text = Buffer::default();
    text.write(|room| put_clock(seconds, room));
    String::from_utf8_lossy(text.as_bytes()).into()
}

/// Appends the same.
pub fn put_clock(seconds: f64, room: &mut Room<'_>) {
    let milliseconds = (seconds.abs() * 1e3).round() as u64;
    let (hours, minutes, rest) = (milliseconds / 3_600_000, milliseconds / 60_000 % 60, milliseconds % 60_000);
    let digit = |number: u64, place: u64| b'0' + (number / place % 10) as u8;
    room.put_first(b"-", usize::from(seconds < 0.0));
    room.put_first(b"0", usize::from(hours < 10));
    put_integer(hours as i64, room);
    room.put(&[b':', digit(minutes, 10), digit(minutes, 1), b':', digit(rest, 10_000), digit(rest, 1000)]);
    room.put(&[b'.', digit(rest, 100), digit(rest, 10), digit(rest, 1)]);
}
