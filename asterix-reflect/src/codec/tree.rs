//! Builds the runtime's tree of a record, for validation and tables.

use asterix_gen::internals::model::{Element, Kind};
use asterix_runtime::support::{RFS_KEY, Value, Verdict, is_icao};

use super::{Form, Kept, Leaf, Nest, Node, Sink};

/// A sink that keeps everything.
#[derive(Default)]
pub struct TreeBuilder<'s, 'v> {
    /// The objects and lists that are open, each with its own key. The record stays here when it ends.
    open: Vec<(&'s str, Value<'s>)>,
    key: &'s str,
    /// The next leaf is flagged invalid, so nothing about it is a finding.
    is_excused: bool,
    only: Option<&'v Verdict<'s>>,
}

impl<'s, 'v> TreeBuilder<'s, 'v> {
    /// Keeps only the items that a verdict concerns.
    pub fn for_verdict(verdict: &'v Verdict<'s>) -> Self {
        Self { only: Some(verdict), ..Self::default() }
    }

    /// The record that was read.
    pub fn finish(mut self) -> Value<'s> {
        self.open.pop().map_or(Value::Object(Vec::new()), |(_, record)| record)
    }

    fn add(&mut self, key: &'s str, value: Value<'s>) {
        match self.open.last_mut() {
            Some((_, Value::Object(members))) => members.push((key, value)),
            Some((_, Value::List(entries))) => entries.push(value),
            _ => self.open.push((key, value)),
        }
    }
}

impl<'s> Sink<'s> for TreeBuilder<'s, '_> {
    const HEEDS_FLAGS: bool = true;

    fn flagged_invalid(&mut self) {
        self.is_excused = true;
    }

    fn wants(&self, node: &'s Node) -> bool {
        self.open.len() > 1 || self.only.is_none_or(|verdict| verdict.concerns(&node.field.id))
    }

    fn key(&mut self, node: &'s Node) {
        self.key = &node.field.id;
    }

    fn random_key(&mut self) {
        self.key = RFS_KEY;
    }

    fn open(&mut self, nest: Nest) {
        let empty = if nest == Nest::List { Value::List(Vec::new()) } else { Value::Object(Vec::with_capacity(8)) };
        self.open.push((self.key, empty));
    }

    fn close(&mut self, _: Nest) {
        if let Some((key, value)) = self.open.pop() {
            self.add(key, value);
        }
    }

    fn leaf(&mut self, node: &'s Node, leaf: Leaf<'_>) {
        let is_checked = !std::mem::take(&mut self.is_excused);
        let mut value = match (leaf, node.field.element()) {
            (Leaf::Integer(code), Some(Element { kind: Kind::Code(listed), .. }))
                if is_checked && listed.binary_search_by_key(&(code as u64), |value| value.code).is_err() =>
            {
                Value::Unlisted(code)
            }
            (Leaf::Integer(number), _) => Value::Integer(number),
            (Leaf::Wide(number), _) => Value::Wide(number),
            (Leaf::Quantity(raw, value), _) => Value::Quantity(raw, value),
            (Leaf::Text(octets), _) => Value::ascii(octets),
            (Leaf::Hex(octets), _) => Value::Hex(octets.into()),
        };
        if let (Value::Text(text, in_alphabet), Form::Icao) = (&mut value, &node.form) {
            *in_alphabet = text.chars().all(is_icao);
        }
        if let Value::Text(_, in_alphabet) = &mut value {
            *in_alphabet |= !is_checked;
        }
        let is_special =
            matches!(leaf, Leaf::Integer(raw) | Leaf::Quantity(raw, _) if node.field.meaning.special(raw).is_some());
        if let Some(range) = node.field.range.as_ref().filter(|_| is_checked && !is_special) {
            value = value.limited(&(range.min..=range.max), &range.text);
        }
        self.add(self.key, value);
    }

    fn kept(&mut self, kept: Kept<'s, '_>) {
        let value = match kept {
            Kept::Spare(_, bits) => Value::Integer(bits as i64),
            Kept::Extents(octets) => Value::Hex(octets.into()),
            Kept::Padding(octets) => Value::Integer(octets as i64),
        };
        self.add(kept.key(), value);
    }
}
