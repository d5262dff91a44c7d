//! The value on the right of a comparison. The field on the left decides how it is read.

use std::cmp::Ordering;
use std::net::{IpAddr, SocketAddr};

use asterix_gen::internals::model::{Element, Kind, Unit};
use asterix_gen::internals::suggestion;
use asterix_runtime::support::{Comparison, parse_hex};

use super::amount::{self, Amount};
use super::{Property, PropertyValue, kind_of};
use crate::codec::{Form, Leaf, Node};

#[derive(Clone, Debug)]
pub(super) struct Literal {
    text: String,
    amount: Option<Amount>,
    /// As hex digits, without leading zeros.
    octets: Option<Vec<u8>>,
}

impl Literal {
    pub fn new(text: &str) -> Self {
        let digits = text.strip_prefix("0x").or(text.strip_prefix("0X")).unwrap_or(text);
        let octets = parse_hex(&format!("{}{digits}", "0".repeat(digits.len() % 2))).ok();
        Self { text: text.into(), amount: Amount::parse(text), octets: octets.map(|own| significant(&own).into()) }
    }

    /// Whether it is a time of day.
    pub fn is_clock(&self) -> bool {
        matches!(self.amount, Some(Amount::Clock(_)))
    }

    /// Whether it says what kind of thing it is, as a clock or a number with a unit does.
    pub fn states_its_kind(&self) -> bool {
        !matches!(self.amount, None | Some(Amount::Bare(_)))
    }

    /// Whether it is a number with a unit.
    pub fn has_unit(&self) -> bool {
        matches!(self.amount, Some(Amount::Measure(..)))
    }

    fn is_pattern(&self) -> bool {
        self.text.contains('*')
    }

    /// Whether the field can be compared so with this value.
    pub fn suits(&self, node: &Node, how: Comparison) -> Result<(), String> {
        let (Self { text, .. }, node) = (self, node.entry_or_self());
        let path = &node.path;
        let has_digits = |radix| self.is_pattern() && text.chars().all(|c| c == '*' || c.is_digit(radix));
        match &node.form {
            Form::Group(_) | Form::Extended { .. } | Form::Compound { .. } => {
                let inside = node.members().into_iter().map(|member| member.path.as_str());
                Err(format!("`{path}` is not a single value; {}", suggestion("", inside)))
            }
            _ if self.is_pattern() && !matches!(how, Comparison::Equal | Comparison::NotEqual) => {
                Err(format!("the pattern {text:?} has no order; compare it with == or !="))
            }
            Form::Icao | Form::Ascii => Ok(()),
            Form::Octal if self.octal().is_some() || has_digits(8) => Ok(()),
            Form::Octal => Err(format!("`{path}` holds octal digits, and {text:?} does not")),
            Form::Hex(_) | Form::Explicit(_) if self.octets.is_some() || has_digits(16) => Ok(()),
            Form::Hex(_) | Form::Explicit(_) => Err(format!("`{path}` holds hex digits, and {text:?} does not")),
            Form::Choice(choice) if choice.cases.iter().any(|(_, case)| self.suits(case, how).is_ok()) => Ok(()),
            _ => self.suits_number(node),
        }
    }

    fn suits_number(&self, node: &Node) -> Result<(), String> {
        let (Self { text, .. }, path) = (self, &node.path);
        match self.amount {
            _ if names(node).any(|(name, _)| name == text) => Ok(()),
            Some(Amount::Bare(number))
                if !node.field.meaning.digits.is_empty() && number >= (1_u64 << node.bits) as f64 =>
            {
                Err(format!("`{path}` is compared as the number in JSON, not by its digits, and never reaches {text}"))
            }
            Some(amount) if amount.in_unit(scale(node).0).is_some() => Ok(()),
            Some(amount) => Err(format!("`{path}` holds {}, and {text} is {}", kind_of(node), amount.kind())),
            None if names(node).next().is_some() => {
                let hint = suggestion(text, names(node).map(|(name, _)| name));
                Err(format!("`{path}` has no code {text:?}; {hint}"))
            }
            None => Err(format!("`{path}` holds a number, and {text:?} is not one")),
        }
    }

    /// Whether the property can be compared with this value.
    pub fn suits_property(&self, property: Property) -> Result<(), String> {
        let is_address = || self.text.parse::<SocketAddr>().is_ok() || self.text.parse::<IpAddr>().is_ok();
        let (suits, kind) = match property {
            Property::Edition => (true, "text"),
            Property::Source | Property::Destination => (is_address(), "an address"),
            Property::Time => (self.amount.is_some() && !self.has_unit(), "a time"),
            Property::TimeOfDay => (self.seconds().is_some() && !self.is_moment(), "a time of day"),
            Property::Elapsed => (self.seconds().is_some() && !self.is_moment(), "a span of time"),
            Property::Category | Property::Block => (matches!(self.amount, Some(Amount::Bare(_))), "a number"),
        };
        if suits { Ok(()) } else { Err(format!("`{}` holds {kind}, and {:?} is not one", property.name(), self.text)) }
    }

    /// Whether a field's value compares so with this one.
    pub fn compare(&self, node: &Node, leaf: Leaf<'_>, how: Comparison) -> bool {
        let order = match (leaf, &node.form) {
            // An `f64` would take the neighbours of so large a number for equal.
            (Leaf::Wide(raw), _) => self.order_of_wide(node, raw.into(), how),
            (Leaf::Integer(raw), _) if raw.unsigned_abs() >= 1 << 53 => self.order_of_wide(node, raw.into(), how),
            (Leaf::Integer(raw), _) => self.order_of_number(node, raw, raw as f64, how),
            (Leaf::Quantity(raw, value), _) => self.order_of_number(node, raw, value, how),
            (Leaf::Text(digits), Form::Octal) if !self.is_pattern() => {
                let code = digits.iter().fold(0, |code: u64, digit| code << 3 | u64::from(digit & 7));
                self.octal().map(|other| code.cmp(&other))
            }
            // The role of an address gives its digits as the target table does.
            (Leaf::Text(digits), Form::Hex(_)) => {
                let octets = parse_hex(&String::from_utf8_lossy(digits));
                return octets.is_ok_and(|octets| self.compare(node, Leaf::Hex(&octets), how));
            }
            (Leaf::Text(octets), Form::Icao) => Some(self.order_of_text(octets, '@', |c| c.to_ascii_uppercase())),
            (Leaf::Text(octets), _) => Some(self.order_of_text(octets, '\0', |c| c)),
            (Leaf::Hex(octets), _) if self.is_pattern() => {
                let digits: String = octets.iter().map(|octet| format!("{octet:02X}")).collect();
                Some(self.order_of_text(digits.as_bytes(), ' ', |c| c.to_ascii_uppercase()))
            }
            (Leaf::Hex(octets), _) => {
                let octets = significant(octets);
                self.octets.as_deref().map(|other| (octets.len(), octets).cmp(&(other.len(), other)))
            }
        };
        order.is_some_and(|order| how.holds(&order, &Ordering::Equal))
    }

    /// Whether a list of characters is compared as one text, rather than a character at a time.
    pub fn is_whole_text(&self) -> bool {
        self.is_pattern() || self.text.chars().count() != 1
    }

    fn order_of_number(&self, node: &Node, raw: i64, value: f64, how: Comparison) -> Option<Ordering> {
        let Some(amount) = self.amount else {
            // Several special values may have one name.
            let orders = names(node).filter(|(name, _)| *name == self.text).map(|(_, other)| raw.cmp(&other));
            return orders.min_by_key(|order| order.is_ne());
        };
        if node.field.meaning.is_marker(raw) && !matches!(how, Comparison::Equal | Comparison::NotEqual) {
            return None;
        }
        let (unit, step) = scale(node);
        amount.order_of(value, unit, step, how)
    }

    fn order_of_wide(&self, node: &Node, raw: i128, how: Comparison) -> Option<Ordering> {
        let hex = self.text.strip_prefix("0x").or(self.text.strip_prefix("0X"));
        let whole = hex.map_or_else(|| self.text.parse(), |digits| i128::from_str_radix(digits, 16));
        let rounded = self.order_of_number(node, raw.try_into().unwrap_or(i64::MAX), raw as f64, how);
        rounded.map(|order| whole.map_or(order, |whole| raw.cmp(&whole)))
    }

    /// Senders pad with spaces or with code 0, which shows as `zero`. `fold` is for alphabets of one case.
    fn order_of_text(&self, octets: &[u8], zero: char, fold: impl Fn(char) -> char) -> Ordering {
        let padding = octets.iter().rev().take_while(|octet| [' ', zero].contains(&char::from(**octet))).count();
        let text = octets[..octets.len() - padding].iter().copied().map(char::from);
        let own = self.text.trim_end_matches([' ', zero]).chars().map(fold);
        if !self.is_pattern() {
            return text.cmp(own);
        }
        if matches(&String::from_iter(text), &String::from_iter(own)) { Ordering::Equal } else { Ordering::Less }
    }

    /// Whether a property's value compares so with this one. An address with no port stands for every port.
    pub fn compare_property(&self, value: PropertyValue<'_>, how: Comparison) -> bool {
        let order = match value {
            PropertyValue::Number(number) => self.seconds().and_then(|own| (number as f64).partial_cmp(&own)),
            PropertyValue::Seconds(time) => self.seconds().and_then(|own| time.as_secs_f64().partial_cmp(&own)),
            PropertyValue::Text(text) if self.is_pattern() => Some(self.order_of_text(text.as_bytes(), ' ', |c| c)),
            PropertyValue::Text(text) => Some(text.cmp(&self.text)),
            PropertyValue::Address(address) => (self.text.parse().map(|other| address.cmp(&other)))
                .or_else(|_| self.text.parse().map(|other| address.ip().cmp(&other)))
                .ok(),
        };
        order.is_some_and(|order| how.holds(&order, &Ordering::Equal))
    }

    fn is_moment(&self) -> bool {
        matches!(self.amount, Some(Amount::Moment(_)))
    }

    /// As seconds, or as the bare number that it is.
    fn seconds(&self) -> Option<f64> {
        match self.amount? {
            Amount::Moment(seconds) => Some(seconds),
            other => other.in_unit(amount::unit("s")?.0),
        }
    }

    fn octal(&self) -> Option<u64> {
        u64::from_str_radix(&self.text, 8).ok()
    }
}

/// The unit of a number, and its least step.
fn scale(node: &Node) -> (Unit, f64) {
    match node.field.element() {
        Some(Element { kind: Kind::Quantity(quantity), .. }) => (quantity.unit, quantity.lsb.to_f64()),
        _ => (Unit::NONE, 1.0),
    }
}

/// The names that stand for raw values of a field.
fn names(node: &Node) -> impl Iterator<Item = (&str, i64)> {
    let (codes, answers) = match node.field.element().map(|element| &element.kind) {
        Some(Kind::Code(codes)) => (&codes[..], &[][..]),
        Some(Kind::Flag) => (&[][..], &[("no", 0), ("yes", 1), ("false", 0), ("true", 1)][..]),
        _ => Default::default(),
    };
    let special = node.field.meaning.special.iter().map(|special| (special.name.as_str(), special.raw));
    codes.iter().map(|code| (code.name.as_str(), code.code as i64)).chain(answers.iter().copied()).chain(special)
}

fn significant(octets: &[u8]) -> &[u8] {
    &octets[octets.iter().take_while(|octet| **octet == 0).count()..]
}

/// Whether text fits a pattern, in which each `*` stands for any characters or none.
fn matches(text: &str, pattern: &str) -> bool {
    let mut pieces = pattern.split('*');
    let (first, last) = (pieces.next().unwrap_or_default(), pieces.next_back().unwrap_or_default());
    let between = text.strip_prefix(first).and_then(|rest| rest.strip_suffix(last));
    between.and_then(|between| pieces.try_fold(between, |rest, piece| Some(rest.split_once(piece)?.1))).is_some()
}
