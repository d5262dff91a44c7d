//! The value on the right of a comparison. The field on the left decides how it is read.

use std::cmp::Ordering;
use std::net::{IpAddr, SocketAddr};

use asterix_gen::internals::model::{CodeValue, Element, Kind};
use asterix_gen::internals::suggestion;
use asterix_runtime::support::{Comparison, parse_hex};

use super::{Property, PropertyValue};
use crate::codec::{Form, Leaf, Node};

#[derive(Clone, Debug)]
pub(super) struct Literal {
    text: String,
    number: Option<f64>,
    /// As hex digits, without leading zeros.
    octets: Option<Vec<u8>>,
}

impl Literal {
    pub fn new(text: &str) -> Self {
        let prefixed = text.strip_prefix("0x").or(text.strip_prefix("0X"));
        let digits = prefixed.unwrap_or(text);
        let octets = parse_hex(&format!("{}{digits}", "0".repeat(digits.len() % 2))).ok();
        let number: Option<f64> = match prefixed {
            Some(digits) => u64::from_str_radix(digits, 16).ok().map(|number| number as f64),
            None => text.parse().ok().filter(|number: &f64| number.is_finite()).or_else(|| seconds(text)),
        };
        Self { text: text.into(), number, octets: octets.map(|octets| significant(&octets).into()) }
    }

    /// Whether the field can be compared with this value.
    pub fn suits(&self, node: &Node) -> Result<(), String> {
        let (Self { text, .. }, node) = (self, node.entry_or_self());
        let path = &node.path;
        let names = || codes(node).iter().map(|code| code.name.as_str());
        match &node.form {
            Form::Icao | Form::Ascii => Ok(()),
            Form::Octal if self.octal().is_some() => Ok(()),
            Form::Octal => Err(format!("`{path}` holds octal digits, and {text:?} does not")),
            Form::Hex(_) | Form::Explicit(_) if self.octets.is_some() => Ok(()),
            Form::Hex(_) | Form::Explicit(_) => Err(format!("`{path}` holds hex digits, and {text:?} does not")),
            Form::Group(_) | Form::Extended { .. } | Form::Compound { .. } => {
                let inside = node.members().into_iter().map(|member| member.path.as_str());
                Err(format!("`{path}` is not a single value; {}", suggestion("", inside)))
            }
            _ if self.number.is_some() || names().any(|name| name == text) => Ok(()),
            _ if names().next().is_some() => {
                Err(format!("`{path}` has no code {text:?}; {}", suggestion(text, names())))
            }
            _ => Err(format!("`{path}` holds a number, and {text:?} is not one")),
        }
    }

    /// Whether the property can be compared with this value.
    pub fn suits_property(&self, property: Property) -> Result<(), String> {
        let is_address = || self.text.parse::<SocketAddr>().is_ok() || self.text.parse::<IpAddr>().is_ok();
        let (suits, kind) = match property {
            Property::Edition => (true, "text"),
            Property::Source | Property::Destination => (is_address(), "an address"),
            _ => (self.number.is_some(), "a number"),
        };
        if suits { Ok(()) } else { Err(format!("`{}` holds {kind}, and {:?} is not one", property.name(), self.text)) }
    }

    /// Whether a field's value compares so with this one.
    pub fn compare(&self, node: &Node, leaf: Leaf<'_>, how: Comparison) -> bool {
        let order = match (leaf, &node.form) {
            (Leaf::Integer(number), _) => {
                let named = || codes(node).iter().find(|code| code.name == self.text).map(|code| code.code as f64);
                self.number.or_else(named).and_then(|other| (number as f64).partial_cmp(&other))
            }
            (Leaf::Quantity(_, value), _) => self.order_of(value),
            (Leaf::Text(digits), Form::Octal) => {
                let code = digits.iter().fold(0, |code: u64, digit| code << 3 | u64::from(digit & 7));
                self.octal().map(|other| code.cmp(&other))
            }
            (Leaf::Text(octets), form) => {
                let fold = |c: char| if matches!(form, Form::Icao) { c.to_ascii_uppercase() } else { c };
                Some(octets.iter().copied().map(char::from).cmp(self.text.trim_end_matches(' ').chars().map(fold)))
            }
            (Leaf::Hex(octets), _) => {
                let octets = significant(octets);
                self.octets.as_deref().map(|other| (octets.len(), octets).cmp(&(other.len(), other)))
            }
        };
        order.is_some_and(|order| how.holds(&order, &Ordering::Equal))
    }

    /// Whether a property's value compares so with this one. An address with no port stands for every port.
    pub fn compare_property(&self, value: PropertyValue<'_>, how: Comparison) -> bool {
        let order = match value {
            PropertyValue::Number(number) => self.order_of(number as f64),
            PropertyValue::Seconds(time) => self.order_of(time.as_secs_f64()),
            PropertyValue::Text(text) => Some(text.cmp(&self.text)),
            PropertyValue::Address(address) => (self.text.parse().map(|other| address.cmp(&other)))
                .or_else(|_| self.text.parse().map(|other| address.ip().cmp(&other)))
                .ok(),
        };
        order.is_some_and(|order| how.holds(&order, &Ordering::Equal))
    }

    fn order_of(&self, value: f64) -> Option<Ordering> {
        value.partial_cmp(&self.number?)
    }

    fn octal(&self) -> Option<u64> {
        u64::from_str_radix(&self.text, 8).ok()
    }
}

fn codes(node: &Node) -> &[CodeValue] {
    if let Some(Element { kind: Kind::Code(codes), .. }) = node.field.element() { codes } else { &[] }
}

fn significant(octets: &[u8]) -> &[u8] {
    &octets[octets.iter().take_while(|octet| **octet == 0).count()..]
}

/// `07:35:54.6` as seconds since midnight, or `2016-05-05T07:35:56Z` as seconds since 1970.
fn seconds(text: &str) -> Option<f64> {
    if let Ok(moment) = text.parse::<jiff::Timestamp>() {
        return Some(moment.as_duration().as_secs_f64());
    }
    let time: jiff::civil::Time = text.parse().ok().filter(|_| text.find(':') == Some(2))?;
    Some(time.duration_since(jiff::civil::Time::midnight()).as_secs_f64())
}
