//! What a walk over a record reports, in the shape of the JSON form.

use asterix_runtime::support::{EXTENTS_KEY, PADDING_KEY};

use super::Node;

/// A single value.
#[derive(Clone, Copy)]
pub enum Leaf<'a> {
    /// A flag, a code, an integer, or a choice with no case.
    Integer(i64),
    /// An integer beyond `i64`.
    Wide(u64),
    /// A quantity's raw integer and its value.
    Quantity(i64, f64),
    /// Octal digits or Latin-1 characters, without padding.
    Text(&'a [u8]),
    /// Opaque octets.
    Hex(&'a [u8]),
}

/// What is kept only so that the bytes can be written again.
#[derive(Clone, Copy)]
pub enum Kept<'s, 'a> {
    /// Spare bits under this key.
    Spare(&'s str, u64),
    /// Extents that the edition does not define.
    Extents(&'a [u8]),
    /// The length of padded presence bits.
    Padding(usize),
}

impl<'s> Kept<'s, '_> {
    /// Its key in JSON.
    pub fn key(self) -> &'s str {
        match self {
            Self::Spare(key, _) => key,
            Self::Extents(_) => EXTENTS_KEY,
            Self::Padding(_) => PADDING_KEY,
        }
    }
}

/// A value that holds others.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Nest {
    /// Each value in it follows a key.
    Object,
    /// Its values have no keys.
    List,
}

/// Takes a record apart as it is read. After a fault, what it was told about that record is incomplete.
///
/// It may keep the nodes that it is given for as long as the specs last, which is `'s`.
#[allow(unused_variables)]
pub trait Sink<'s> {
    /// If not, the walk only finds bounds and faults.
    const READS_VALUES: bool = true;
    /// After a hex leaf that has a layout, the walk goes through that too.
    const OPENS_HEX: bool = false;
    /// Whether to be told of fields that are [flagged invalid](Self::flagged_invalid).
    const HEEDS_FLAGS: bool = false;

    /// Whether to be told about a field at all.
    #[inline(always)]
    fn wants(&self, node: &'s Node) -> bool {
        true
    }

    /// Whether to be told what a layout reads in this RE or SP field, in place of its bytes.
    #[inline(always)]
    fn opens(&self, node: &'s Node) -> bool {
        true
    }

    /// The paths that it was given, in turn. Those that name an [extra](super::names) come after the items.
    #[inline(always)]
    fn named(&self, index: usize) -> Option<&str> {
        None
    }

    /// The value of this field comes next.
    fn key(&mut self, node: &'s Node) {}

    /// The values that come next are in the item, part or entry that these octets start with.
    #[inline(always)]
    fn packed(&mut self, octets: &[u8]) {}

    /// The neighbours of the field that comes next say that it holds no value. Its key and its leaf still follow.
    fn flagged_invalid(&mut self) {}

    /// The list of random field sequencing comes next.
    fn random_key(&mut self) {}

    /// This entry of a list, counted from 0, comes next.
    fn entry(&mut self, index: usize) {}

    /// This case of a choice comes next.
    fn case(&mut self, node: &'s Node) {}

    /// An object or a list starts.
    fn open(&mut self, nest: Nest) {}

    /// It ends.
    fn close(&mut self, nest: Nest) {}

    /// A value.
    fn leaf(&mut self, node: &'s Node, leaf: Leaf<'_>) {}

    /// A key and its integer. Most fields are of this kind, so a sink may want to take both in one step.
    #[inline(always)]
    fn integer_member(&mut self, node: &'s Node, number: i64) {
        self.key(node);
        self.leaf(node, Leaf::Integer(number));
    }

    /// A member of the open object that is not a field.
    fn kept(&mut self, kept: Kept<'s, '_>) {}

    /// An item or a subfield has ended, and these were its octets.
    #[inline(always)]
    fn slot_read(&mut self, node: &'s Node, octets: &[u8]) {}

    /// An item has ended, and these were its octets.
    fn item_read(&mut self, node: &'s Node, octets: &[u8]) {}
}

/// Takes nothing.
pub struct Skip;

impl Sink<'_> for Skip {
    const READS_VALUES: bool = false;
}

/// Where some octets that a sink was told start in the `bytes` that are walked.
#[inline(always)]
pub fn offset_in(bytes: &[u8], octets: &[u8]) -> usize {
    octets.as_ptr().addr() - bytes.as_ptr().addr()
}

/// Whether `path` is `outer`, or lies inside it.
#[inline]
pub fn is_within(path: &str, outer: &str) -> bool {
    matches!(path.as_bytes().get(outer.len()), None | Some(b'/')) && path.starts_with(outer)
}

/// Passes on only the fields at some paths, with what holds them and what they hold.
pub struct Only<'a, S>(pub &'a [&'a str], pub &'a mut S);

impl<'s, S: Sink<'s>> Sink<'s> for Only<'_, S> {
    const OPENS_HEX: bool = S::OPENS_HEX;
    const HEEDS_FLAGS: bool = S::HEEDS_FLAGS;

    fn wants(&self, node: &'s Node) -> bool {
        self.0.iter().any(|path| is_within(path, &node.path) || is_within(&node.path, path))
    }

    fn named(&self, index: usize) -> Option<&str> {
        self.0.get(index).copied()
    }

    fn key(&mut self, node: &'s Node) {
        self.1.key(node);
    }

    fn flagged_invalid(&mut self) {
        self.1.flagged_invalid();
    }

    fn random_key(&mut self) {
        self.1.random_key();
    }

    fn entry(&mut self, index: usize) {
        self.1.entry(index);
    }

    fn case(&mut self, node: &'s Node) {
        self.1.case(node);
    }

    fn open(&mut self, nest: Nest) {
        self.1.open(nest);
    }

    fn close(&mut self, nest: Nest) {
        self.1.close(nest);
    }

    fn leaf(&mut self, node: &'s Node, leaf: Leaf<'_>) {
        self.1.leaf(node, leaf);
    }

    fn item_read(&mut self, node: &'s Node, octets: &[u8]) {
        self.1.item_read(node, octets);
    }
}
