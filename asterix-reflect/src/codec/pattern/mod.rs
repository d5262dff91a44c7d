//! Records that the walk would take the same way.
//!
//! The way depends on every bit of a record that is no value (presence, FX, counts, lengths, spare bits) and on the values
//! that choose. Records that agree in those bits have the same fields in the same places, and the same faults: none. A real
//! feed has few such patterns, so what one walk has found can be kept for all the others.

mod draft;
mod place;

use std::sync::OnceLock;

pub use draft::{Cursor, Draft, FIRST_MARK, Placed};
pub use place::{Place, Spot};

/// No pattern looks further into a record, so that an octet's offset fits in a `u8`.
const REACH: usize = 256;
/// The octets that can be taken at once from any offset.
const WINDOW: usize = 32;
const BRANCHES: usize = 16;

/// The start of a record, with room to read past any offset.
pub struct Padded([u8; REACH + WINDOW]);

impl Default for Padded {
    fn default() -> Self {
        Self([0; REACH + WINDOW])
    }
}

impl Padded {
    /// Takes the record that `bytes` start with. What lies past them means nothing.
    #[inline(always)]
    pub fn fill(&mut self, bytes: &[u8]) {
        let length = bytes.len().min(REACH);
        self.0[..length].copy_from_slice(&bytes[..length]);
    }

    /// The octets from `offset` on.
    #[inline(always)]
    pub fn at<const N: usize>(&self, offset: u8) -> &[u8; N] {
        const { assert!(N <= WINDOW) };
        self.0[usize::from(offset)..].first_chunk().expect("the padding is long enough")
    }
}

/// What is kept for a pattern.
pub trait Outline {
    /// Roughly the memory that it takes on the heap.
    fn octets(&self) -> usize;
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

    /// Fills the place that a search ended at, unless another thread has. With no `value`, records of that pattern are
    /// unfit. Returns the memory that it takes besides that value.
    pub fn learn(&self, draft: &Draft<'_>, record: &Padded, value: Option<T>) -> usize {
        let words = (0..draft.length().min(REACH)).step_by(8).map(|start| {
            let mask = u64::from_le_bytes(std::array::from_fn(|index| draft.mask(start + index)));
            (mask, u64::from_le_bytes(*record.at(start as u8)) & mask)
        });
        let known =
            Box::new(Known { words: words.collect(), length: draft.length(), value, others: Default::default() });
        let octets = size_of_val(&*known) + size_of_val(&*known.words);
        let _ = self.0.set(known);
        octets
    }
}
