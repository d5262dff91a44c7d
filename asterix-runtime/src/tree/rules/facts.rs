//! What validation needs of a record, noted while its values go by. Most records have no finding, and this shows it
//! without a tree.

use alloc::vec::Vec;
use core::ops::Range;
use core::{iter, mem};

use super::{Path, Step, steps};
use crate::tree::RFS_KEY;

/// Where characters or octets start and end in [`Facts::octets`].
type Span = (u32, u32);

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
    earlier: u32,
}

const NONE: u32 = u32::MAX;

/// An object or a list that is being told.
#[derive(Debug, Clone, Copy)]
pub struct Frame {
    /// The steps that the members of an object may match.
    next: (Path, Path),
    /// The path of a list's entries, if rules look at them.
    entries: Option<Path>,
    /// Its own fact, if rules look at it.
    fact: u32,
    count: u32,
    is_set: bool,
    is_record: bool,
}

impl Frame {
    const UNSEEN: Self = Self { next: (0, 0), entries: None, fact: NONE, count: 0, is_set: false, is_record: false };
}

/// What one record holds on the paths of a set of rules. It is told each item in turn; an entry's key is ignored.
#[derive(Debug)]
pub struct Facts<'a> {
    paths: &'a [Step<'a>],
    /// For each path, its last fact.
    latest: Vec<u32>,
    /// Each comes before those inside it.
    facts: Vec<Fact>,
    octets: Vec<u8>,
    frame: Frame,
    /// The item that is open.
    item: &'a str,
    /// The items that a check on every edition may have something to say about.
    pub(super) doubted: Vec<&'a str>,
}

impl<'a> Facts<'a> {
    pub(super) fn new(paths: &'a [Step<'a>]) -> Self {
        let (latest, facts) = (Vec::new(), Vec::with_capacity(paths.len()));
        let mut new =
            Self { paths, latest, facts, octets: Vec::new(), frame: Frame::UNSEEN, item: "", doubted: Vec::new() };
        new.clear();
        new
    }

    /// Gets ready for another record.
    pub fn clear(&mut self) {
        self.latest.clear();
        self.latest.resize(self.paths.len(), NONE);
        self.facts.clear();
        self.octets.clear();
        self.frame =
            Frame { next: self.paths.first().map_or((0, 0), |record| record.next), is_record: true, ..Frame::UNSEEN };
        self.doubted.clear();
    }

    /// A check on every edition may have something to say about the member `key` of what is open.
    #[cold]
    pub fn doubt(&mut self, key: &'a str) {
        let item = if self.is_at_record() { key } else { self.item };
        if !self.doubted.contains(&item) {
            self.doubted.push(item);
        }
    }

    /// What comes next is an item.
    pub fn is_at_record(&self) -> bool {
        self.frame.is_record
    }

    /// Whether rules look at anything inside the member `key` of what is open.
    pub fn looks_into(&self, key: &str) -> bool {
        self.path(key).is_some_and(|path| self.paths[usize::from(path)].next != (0, 0))
    }

    pub(super) fn is_empty(&self) -> bool {
        self.frame.count == 0
    }

    /// A number, as JSON shows it.
    #[inline(always)]
    pub fn number(&mut self, key: &str, number: f64) {
        self.count(number != 0.0);
        if self.frame.fact != NONE || self.frame.is_record {
            self.watched_number(key, number);
        }
    }

    #[inline(never)]
    fn watched_number(&mut self, key: &str, number: f64) {
        if let Some(path) = self.path(key) {
            self.add(path, Datum::Number(number), number != 0.0);
        }
    }

    /// Octal digits or characters, without padding.
    pub fn text(&mut self, key: &str, text: &[u8]) {
        self.string(key, text, Datum::Text, false);
    }

    /// Opaque octets.
    pub fn hex(&mut self, key: &str, octets: &[u8]) {
        self.string(key, octets, Datum::Hex, octets.iter().any(|octet| *octet != 0));
    }

    /// Spare bits or unknown extents, which are no member of their object.
    pub fn kept(&mut self, key: &'a str, is_set: bool) {
        if is_set {
            self.doubt(key);
        }
        if let Some(path) = self.path(key) {
            self.add(path, Datum::Number(u8::from(is_set).into()), is_set);
        }
    }

    /// An object starts. Returns what [`close`](Self::close) needs.
    #[inline]
    pub fn open_object(&mut self, key: &'a str) -> Frame {
        let inner = self.path(key).map_or(Frame::UNSEEN, |path| Frame {
            next: self.paths[usize::from(path)].next,
            fact: self.add(path, Datum::Object(0), false),
            ..Frame::UNSEEN
        });
        self.open(key, inner)
    }

    /// A list starts. Each entry of random field sequencing is like the record.
    pub fn open_list(&mut self, key: &'a str) -> Frame {
        let is_random = key == RFS_KEY && self.is_at_record();
        let inner = self.path(key).or(is_random.then_some(0)).map_or(Frame::UNSEEN, |path| Frame {
            entries: Some(path),
            fact: self.add(path, Datum::List(0), false),
            ..Frame::UNSEEN
        });
        self.open(key, inner)
    }

    #[inline(always)]
    fn open(&mut self, key: &'a str, inner: Frame) -> Frame {
        if self.is_at_record() {
            self.item = key;
        }
        mem::replace(&mut self.frame, inner)
    }

    /// The object or list ends.
    #[inline]
    pub fn close(&mut self, outer: Frame) {
        let Frame { fact, count, is_set, .. } = mem::replace(&mut self.frame, outer);
        self.count(is_set);
        if count == 0 {
            self.doubt(self.item);
        }
        let end = self.facts.len() as u32;
        if let Some(fact) = self.facts.get_mut(fact as usize) {
            let datum = if let Datum::List(_) = fact.datum { Datum::List(count) } else { Datum::Object(count) };
            *fact = Fact { datum, is_set, end, ..*fact };
        }
    }

    #[inline(always)]
    fn count(&mut self, is_set: bool) {
        self.frame.count += 1;
        self.frame.is_set |= is_set;
    }

    #[inline(always)]
    fn path(&self, key: &str) -> Option<Path> {
        let (first, end) = self.frame.next;
        if first == end { self.frame.entries } else { steps::find(self.paths, (first, end), key) }
    }

    fn string(&mut self, key: &str, octets: &[u8], datum: fn(Span) -> Datum, is_set: bool) {
        self.count(is_set);
        if let Some(path) = self.path(key) {
            let start = self.octets.len() as u32;
            self.octets.extend_from_slice(octets);
            self.add(path, datum((start, self.octets.len() as u32)), is_set);
        }
    }

    /// Returns the fact's index.
    #[inline]
    fn add(&mut self, path: Path, datum: Datum, is_set: bool) -> u32 {
        let index = self.facts.len() as u32;
        let earlier = mem::replace(&mut self.latest[usize::from(path)], index);
        self.facts.push(Fact { datum, is_set, is_entry: self.frame.entries.is_some(), end: index + 1, earlier });
        index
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
