//! Records that the walk would take the same way.
//!
//! The way depends on every bit of a record that is no value (presence, FX, counts, lengths, spare bits) and on the values
//! that choose. Records that agree in those bits have the same fields in the same places, and the same faults: none. A real
//! feed has few such patterns, so what one walk has found can be kept for all the others.

use std::sync::OnceLock;

use super::plan::Source;
use super::{Codec, Form, Leaf, Node, is_within};

/// No pattern looks further into a record, so that an octet's offset fits in a `u8`.
const REACH: usize = 256;
/// The octets that can be taken at once from any offset.
const WINDOW: usize = 32;
const BRANCHES: usize = 16;

/// The start of a record, with room to read past any offset.
pub struct Padded([u8; REACH + WINDOW]);

impl Padded {
    /// Of the record that `bytes` start with.
    #[inline(always)]
    pub fn new(bytes: &[u8]) -> Self {
        let (mut padded, length) = ([0; REACH + WINDOW], bytes.len().min(REACH));
        padded[..length].copy_from_slice(&bytes[..length]);
        Self(padded)
    }

    /// The octets from `offset` on.
    #[inline(always)]
    pub fn at<const N: usize>(&self, offset: u8) -> &[u8; N] {
        const { assert!(N <= WINDOW) };
        self.0[usize::from(offset)..].first_chunk().expect("the padding is long enough")
    }
}

/// Something for each pattern that has been met. Threads share it with no lock.
pub struct Patterns<T>(OnceLock<Box<Known<T>>>);

struct Known<T> {
    /// For each eight octets, the bits that count and their values.
    words: Box<[(u64, u64)]>,
    length: usize,
    value: Option<T>,
    /// The patterns that were met later, by a hash of the first octet in which they differ from this one.
    others: [Patterns<T>; BRANCHES],
}

/// What is known of a record.
pub enum Lookup<'a, T> {
    /// It is sound, and has this length.
    Known(&'a T, usize),
    /// Only the walk can tell.
    Unfit,
    /// Its pattern is new, and belongs here.
    New(&'a Patterns<T>),
}

impl<T> Default for Patterns<T> {
    fn default() -> Self {
        Self(OnceLock::new())
    }
}

impl<T> Patterns<T> {
    /// Looks for the pattern of a record, of which no more than `available` octets are there.
    #[inline(always)]
    pub fn find(&self, record: &Padded, available: usize) -> Lookup<'_, T> {
        let mut place = self;
        'patterns: while let Some(known) = place.0.get() {
            for (index, (&(mask, value), octets)) in known.words.iter().zip(record.0.as_chunks().0).enumerate() {
                let found = u64::from_le_bytes(*octets) & mask;
                if found != value {
                    let shift = (found ^ value).trailing_zeros() & !7;
                    let key = (64 * index as u32 + shift) << 8 | (found >> shift) as u32 & 0xFF;
                    place = &known.others[(key.wrapping_mul(0x9E37_79B9) >> (32 - BRANCHES.ilog2())) as usize];
                    continue 'patterns;
                }
            }
            let value = known.value.as_ref().filter(|_| known.length <= available);
            return value.map_or(Lookup::Unfit, |value| Lookup::Known(value, known.length));
        }
        Lookup::New(place)
    }

    /// Fills the place that a search ended at with the pattern of a sound record of `length` octets, unless another thread
    /// has. With no `value`, records of that pattern are unfit. Returns the memory that it takes besides that value.
    pub fn learn(&self, trace: Trace<'_>, length: usize, value: Option<T>) -> usize {
        let mask = |index: usize| if index < length { !trace.free[index] | trace.pinned[index] } else { 0 };
        let record = Padded::new(trace.record);
        let words = (0..length.min(REACH)).step_by(8).map(|start| {
            let mask = u64::from_le_bytes(std::array::from_fn(|index| mask(start + index)));
            (mask, u64::from_le_bytes(*record.at(start as u8)) & mask)
        });
        let value = value.filter(|_| length <= REACH && !trace.is_unfit);
        let known = Box::new(Known { words: words.collect(), length, value, others: Default::default() });
        let octets = size_of_val(&*known) + size_of_val(&*known.words);
        let _ = self.0.set(known);
        octets
    }
}

/// Follows the walk over one record, to find its pattern. A sink passes on to it what it is told.
pub struct Trace<'a> {
    codec: Codec<'a>,
    record: &'a [u8],
    /// Where the current item, part or entry starts, in bits.
    start: usize,
    /// The bits of values, and those of them that choose.
    free: [u8; REACH],
    pinned: [u8; REACH],
    is_unfit: bool,
}

impl<'a> Trace<'a> {
    /// For the record that `bytes` start with.
    pub fn new(codec: Codec<'a>, bytes: &'a [u8]) -> Self {
        Self { codec, record: bytes, start: 0, free: [0; REACH], pinned: [0; REACH], is_unfit: false }
    }

    /// See [`Sink::packed`](super::Sink::packed).
    pub fn packed(&mut self, octets: &[u8]) {
        self.start = self.offset_of(octets);
    }

    /// See [`Sink::key`](super::Sink::key).
    pub fn key(&mut self, node: &Node) {
        let Form::Choice(choice) = &node.form else { return };
        for source in &choice.selectors {
            if let Source::Neighbour { offset, bits, .. } = source {
                set_bits(&mut self.pinned, self.start + offset, *bits);
            }
        }
    }

    /// See [`Sink::leaf`](super::Sink::leaf). Returns the offset and width of the value, in bits.
    pub fn leaf(&mut self, node: &Node, leaf: Leaf<'_>) -> (usize, usize) {
        let (offset, bits) = match (&node.form, leaf) {
            (Form::Explicit(of), Leaf::Hex(octets)) => {
                // Other octets of this length might fit the layout.
                self.is_unfit |= self.codec.contents(*of).is_some();
                (self.offset_of(octets), 8 * octets.len())
            }
            _ => (self.start + node.offset, node.bits),
        };
        set_bits(&mut self.free, offset, bits);
        let plan = self.codec.plan;
        let mut selectors = plan.selectors.iter().chain(plan.edition.selector.iter().map(|selector| &selector.path));
        if selectors.any(|path| is_within(path, &node.path)) {
            set_bits(&mut self.pinned, offset, bits);
        }
        (offset, bits)
    }

    /// Leaves all records of this pattern to the walk.
    pub fn give_up(&mut self) {
        self.is_unfit = true;
    }

    fn offset_of(&self, octets: &[u8]) -> usize {
        8 * (octets.as_ptr().addr() - self.record.as_ptr().addr())
    }
}

fn set_bits(octets: &mut [u8; REACH], offset: usize, bits: usize) {
    (offset..(offset + bits).min(8 * REACH)).for_each(|bit| octets[bit / 8] |= 0x80 >> (bit % 8));
}
