//! The values of a record, for callers.

use asterix_runtime::support::Value as Tree;

/// A value in the shape of the JSON form. Its keys are borrowed from the spec.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// A flag, a code or an integer.
    Integer(i64),
    /// An unsigned integer beyond `i64`. No bundled edition has one.
    Wide(u64),
    /// A quantity, in the unit that the spec gives.
    Number(f64),
    /// Characters without their padding, or octal digits.
    Text(String),
    /// An aircraft address or opaque octets, which JSON shows as hex.
    Bytes(Vec<u8>),
    /// The entries of a list.
    List(Vec<Value<'a>>),
    /// The members that were sent, in wire order.
    Object(Vec<(&'a str, Value<'a>)>),
}

impl<'a> Value<'a> {
    /// An integer or a quantity.
    pub fn as_f64(&self) -> Option<f64> {
        match self {
            Self::Integer(number) => Some(*number as f64),
            Self::Wide(number) => Some(*number as f64),
            Self::Number(number) => Some(*number),
            _ => None,
        }
    }

    /// Text.
    pub fn as_str(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub(super) fn from_tree(tree: &Tree<'a>) -> Self {
        match tree {
            Tree::Integer(number) | Tree::Unlisted(number) => Self::Integer(*number),
            Tree::Wide(number) => Self::Wide(*number),
            Tree::Quantity(_, value) => Self::Number(*value),
            Tree::OutOfRange(value, _) => Self::from_tree(value),
            Tree::Text(text, _) => Self::Text(text.clone()),
            Tree::Hex(octets) => Self::Bytes(octets.clone()),
            Tree::List(entries) => Self::List(entries.iter().map(Self::from_tree).collect()),
            Tree::Object(members) => {
                Self::Object(members.iter().map(|(key, value)| (*key, Self::from_tree(value))).collect())
            }
        }
    }
}
