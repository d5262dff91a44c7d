//! The values of a record that rules look at, by their paths.

use alloc::vec::Vec;
use core::ops::Range;
use core::{iter, mem};

use super::Path;

/// Where characters or octets start and end in [`Notes::octets`].
pub(super) type Span = (u32, u32);

#[derive(Debug, Clone, Copy)]
pub(super) enum Datum {
    Number(f64),
    Text(Span),
    Hex(Span),
    /// It has this many entries. They follow, under the list's path.
    List(u32),
    /// It has this many members.
    Object(u32),
}

/// A value of one path.
#[derive(Debug, Clone, Copy)]
pub(super) struct Fact {
    pub datum: Datum,
    /// A number in it is not zero.
    pub is_set: bool,
    /// It is an entry of the list on its path.
    pub is_entry: bool,
    /// The index after the facts inside it.
    pub end: u32,
    /// The fact before it on the same path.
    pub earlier: u32,
}

pub(super) const NONE: u32 = u32::MAX;

/// What [`Facts`](super::Facts) have noted. Another record with the same fields needs only its own values put in.
#[derive(Debug, Default, Clone)]
pub struct Notes {
    /// For each path, its last fact.
    pub(super) latest: Vec<u32>,
    /// Each comes before those inside it.
    pub(super) facts: Vec<Fact>,
    pub(super) octets: Vec<u8>,
}

impl Notes {
    /// How many facts there are.
    pub fn count(&self) -> usize {
        self.facts.len()
    }

    /// The memory that they take.
    pub fn size(&self) -> usize {
        size_of_val(&self.latest[..]) + size_of_val(&self.facts[..]) + self.octets.len()
    }

    /// Becomes a copy of `other`, and keeps its own memory.
    #[inline]
    pub fn copy(&mut self, other: &Self) {
        self.latest.clone_from(&other.latest);
        self.facts.clone_from(&other.facts);
        self.octets.clone_from(&other.octets);
    }

    /// Replaces the number at this index. Whether anything [is set](super::Rules::asks_if_set) stays as it was.
    #[inline]
    pub fn put_number(&mut self, index: usize, number: f64) {
        self.facts[index].datum = Datum::Number(number);
    }

    /// The same for characters or opaque octets.
    #[inline]
    pub fn put_string(&mut self, index: usize, octets: &[u8]) {
        let span = self.keep(octets);
        if let Datum::Text(old) | Datum::Hex(old) = &mut self.facts[index].datum {
            *old = span;
        }
    }

    #[inline]
    pub(super) fn keep(&mut self, octets: &[u8]) -> Span {
        let start = self.octets.len() as u32;
        self.octets.extend_from_slice(octets);
        (start, self.octets.len() as u32)
    }

    #[inline(always)]
    pub(super) fn has(&self, path: Path) -> bool {
        self.latest[usize::from(path)] != NONE
    }

    /// The facts on a path with their indices, last first.
    #[inline(always)]
    pub(super) fn about(&self, path: Path) -> impl Iterator<Item = (usize, &Fact)> {
        let mut next = self.latest[usize::from(path)];
        iter::from_fn(move || {
            let fact = self.facts.get(next as usize)?;
            Some((mem::replace(&mut next, fact.earlier) as usize, fact))
        })
    }

    /// The facts of each entry of the list at this index.
    pub(super) fn entries(&self, list: usize) -> impl Iterator<Item = Range<usize>> {
        let entry =
            move |start: usize| (start < self.facts[list].end as usize).then(|| start..self.facts[start].end as usize);
        iter::successors(entry(list + 1), move |last| entry(last.end))
    }

    pub(super) fn octets(&self, (start, end): Span) -> &[u8] {
        &self.octets[start as usize..end as usize]
    }
}
