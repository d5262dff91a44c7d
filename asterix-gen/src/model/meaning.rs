//! How to take a field's value, beyond what its layout says.

use super::Field;
use crate::diagnostic::Span;
use crate::lean::Lean;

/// What a spec says about a field's value that changes neither the wire nor the JSON form.
#[derive(Debug, Clone, Default)]
pub struct Meaning {
    /// The raw values of an integer or a quantity that are no plain measurement, in rising order.
    pub special: Vec<Special>,
    /// The element holds a value only if all of these are met.
    pub valid_when: Vec<Validity>,
    /// The widths of the digits that people read an integer as, from the left; empty for a plain number.
    pub digits: Vec<usize>,
    /// In a record that lacks this item, the last one before it in the data block applies.
    pub holds_for_block: bool,
}

/// A raw value with a meaning of its own.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Special {
    /// The integer on the wire, with its sign.
    pub raw: i64,
    /// What it means.
    pub name: String,
    /// A description; may be empty.
    pub doc: String,
}

/// A condition on a neighbour: a flag, a code or an unsigned integer in the same group or part.
#[derive(Debug, Clone)]
pub struct Validity {
    /// The neighbour's id.
    pub flag: String,
    /// It has one of these values.
    pub values: Vec<u64>,
    pub(crate) span: Span,
}

impl Meaning {
    /// The meaning of a raw value, if it has one of its own.
    pub fn special(&self, raw: i64) -> Option<&Special> {
        self.special.iter().find(|special| special.raw == raw)
    }

    /// Whether a raw value stands for no number at all.
    pub fn is_marker(&self, raw: i64) -> bool {
        self.special(raw).is_some_and(|special| !special.is_bound())
    }
}

impl Field {
    /// The special values that lie outside the stated range, and are allowed all the same.
    pub fn special_beyond_range(&self) -> Vec<i64> {
        let is_beyond = |raw: &i64| self.range.as_ref().is_some_and(|range| !(range.min..=range.max).contains(raw));
        self.meaning.special.iter().map(|special| special.raw).filter(is_beyond).collect_vec()
    }
}

impl Special {
    /// The number counts, and also stands for all beyond it. Any other special value is a marker.
    pub fn is_bound(&self) -> bool {
        ["or_more", "or_less"].contains(&self.name.as_str())
    }
}
