//! Follows the walk over one record, to find its pattern and where its values are.

use asterix_gen::internals::model::Explicit;
use asterix_runtime::DecodeError;

use super::{REACH, Spot};
use crate::codec::plan::Source;
use crate::codec::{Codec, Form, Kept, Leaf, Nest, Node, Record, Sink, is_within, offset_in};

/// The mark of a value is this number plus the value's index. No other number in a line has so many digits.
pub const FIRST_MARK: u64 = 18_182_838_400_000_000_000;

/// A sound record of a new pattern.
pub struct Draft<'a> {
    /// How it is read.
    pub codec: Codec<'a>,
    /// They start with it.
    pub bytes: &'a [u8],
    /// In the order of the walk.
    pub values: Vec<Placed<'a>>,
    length: usize,
    cursor: Cursor<'a>,
    /// The bits of values, and those of them that choose.
    free: [u8; REACH],
    pinned: [u8; REACH],
    is_unfit: bool,
}

/// A value's field, and its offset and width in the record, in bits.
#[derive(Clone, Copy)]
pub struct Placed<'a> {
    pub node: &'a Node,
    pub offset: usize,
    pub bits: usize,
}

impl Placed<'_> {
    /// How to read it in any record of the pattern, unless only the walk can.
    pub fn spot(&self) -> Option<Spot> {
        Spot::new(self.node, self.offset, self.bits)
    }
}

/// Keeps up with a walk over a record, or over a part of its octets.
pub struct Cursor<'a> {
    record: &'a [u8],
    /// Where the current item, part or entry starts, in bits.
    start: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(record: &'a [u8]) -> Self {
        Self { record, start: 0 }
    }

    /// See [`Sink::packed`].
    pub fn enter(&mut self, octets: &[u8]) {
        self.start = self.offset_of(octets);
    }

    /// Where a value is that the walk has just told.
    pub fn place(&self, node: &'a Node, leaf: Leaf<'_>) -> Placed<'a> {
        match (&node.form, leaf) {
            (Form::Explicit(_), Leaf::Hex(octets)) => {
                Placed { node, offset: self.offset_of(octets), bits: 8 * octets.len() }
            }
            _ => Placed { node, offset: self.start + node.offset, bits: node.bits },
        }
    }

    fn offset_of(&self, octets: &[u8]) -> usize {
        8 * offset_in(self.record, octets)
    }
}

impl<'a> Draft<'a> {
    /// Of the record that `bytes` start with.
    pub fn new(codec: Codec<'a>, bytes: &'a [u8]) -> Result<Self, DecodeError> {
        let (cursor, free, pinned) = (Cursor::new(bytes), [0; REACH], [0; REACH]);
        let mut draft = Self { codec, bytes, values: Vec::new(), length: 0, cursor, free, pinned, is_unfit: false };
        draft.length = codec.read(bytes, &mut draft)?.length;
        Ok(draft)
    }

    /// The record's octets.
    pub fn length(&self) -> usize {
        self.length
    }

    /// Whether the walk would go the same way through every record of its pattern.
    pub fn is_fit(&self) -> bool {
        !self.is_unfit && self.length <= REACH
    }

    /// Tells `sink` the record, with a mark in place of each value: a wide number, or its digits as text.
    pub fn marked(&self, sink: &mut impl Sink<'a>) -> Option<Record<'a>> {
        self.codec.read(self.bytes, &mut Marking { mark: FIRST_MARK, sink }).ok()
    }

    /// The value that has this mark.
    pub fn value(&self, mark: u64) -> Option<Placed<'a>> {
        self.values.get(usize::try_from(mark.checked_sub(FIRST_MARK)?).ok()?).copied()
    }

    /// The bits of an octet that make the pattern.
    pub(super) fn mask(&self, index: usize) -> u8 {
        if index < self.length { !self.free[index] | self.pinned[index] } else { 0 }
    }
}

impl<'a> Sink<'a> for Draft<'a> {
    fn packed(&mut self, octets: &[u8]) {
        self.cursor.enter(octets);
    }

    #[inline(never)]
    fn key(&mut self, node: &'a Node) {
        // Outlines look for the contents of these fields under their usual ids only.
        self.is_unfit |= match node.form {
            Form::Explicit(Explicit::Re) => node.path != "RE",
            Form::Explicit(Explicit::Sp) => node.path != "SP",
            _ => false,
        };
        let Form::Choice(choice) = &node.form else { return };
        for source in &choice.selectors {
            if let Source::Neighbour { offset, bits, .. } = source {
                set_bits(&mut self.pinned, self.cursor.start + offset, *bits);
            }
        }
    }

    /// Tables fill their columns from it in a second pass, and it plays no role.
    fn random_key(&mut self) {
        self.is_unfit = true;
    }

    #[inline(never)]
    fn leaf(&mut self, node: &'a Node, leaf: Leaf<'_>) {
        let placed @ Placed { offset, bits, .. } = self.cursor.place(node, leaf);
        // Other octets of this length might fit the layout.
        self.is_unfit |= matches!(node.form, Form::Explicit(of) if self.codec.contents(of).is_some());
        set_bits(&mut self.free, offset, bits);
        let plan = self.codec.plan;
        let mut selectors = plan.selectors.iter().chain(plan.edition.selector.iter().map(|selector| &selector.path));
        if selectors.any(|path| is_within(path, &node.path)) {
            set_bits(&mut self.pinned, offset, bits);
        }
        self.values.push(placed);
    }
}

fn set_bits(octets: &mut [u8; REACH], offset: usize, bits: usize) {
    (offset..(offset + bits).min(8 * REACH)).for_each(|bit| octets[bit / 8] |= 0x80 >> (bit % 8));
}

struct Marking<'m, S> {
    /// That of the next value.
    mark: u64,
    sink: &'m mut S,
}

impl<'a, S: Sink<'a>> Sink<'a> for Marking<'_, S> {
    #[inline(never)]
    fn key(&mut self, node: &'a Node) {
        self.sink.key(node);
    }

    fn entry(&mut self, index: usize) {
        self.sink.entry(index);
    }

    #[inline(never)]
    fn open(&mut self, nest: Nest) {
        self.sink.open(nest);
    }

    #[inline(never)]
    fn close(&mut self, nest: Nest) {
        self.sink.close(nest);
    }

    #[inline(never)]
    fn leaf(&mut self, node: &'a Node, leaf: Leaf<'_>) {
        let mut digits = itoa::Buffer::new();
        let mark = match leaf {
            Leaf::Text(_) | Leaf::Hex(_) => Leaf::Text(digits.format(self.mark).as_bytes()),
            _ => Leaf::Wide(self.mark),
        };
        self.sink.leaf(node, mark);
        self.mark += 1;
    }

    fn kept(&mut self, kept: Kept<'a, '_>) {
        self.sink.kept(kept);
    }
}
