//! What validation needs of a record, noted while its values go by. Most records have no finding, and this shows it
//! without a tree.

use alloc::vec::Vec;
use core::mem;

use super::notes::{Datum, Fact, NONE, Notes, Span};
use super::{Path, Step, steps};
use crate::tree::RFS_KEY;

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
    notes: Notes,
    frame: Frame,
    /// The item that is open.
    item: &'a str,
    /// The items that a check on every edition may have something to say about.
    pub(super) doubted: Vec<&'a str>,
}

impl<'a> Facts<'a> {
    pub(super) fn new(paths: &'a [Step<'a>]) -> Self {
        let notes = Notes { facts: Vec::with_capacity(paths.len()), ..Notes::default() };
        let mut new = Self { paths, notes, frame: Frame::UNSEEN, item: "", doubted: Vec::new() };
        new.clear();
        new
    }

    /// What has been noted so far.
    pub fn notes(&self) -> &Notes {
        &self.notes
    }

    /// Whether the checks on every edition have nothing to say.
    pub fn is_beyond_doubt(&self) -> bool {
        self.doubted.is_empty() && !self.is_empty()
    }

    /// Gets ready for another record.
    pub fn clear(&mut self) {
        self.notes.latest.clear();
        self.notes.latest.resize(self.paths.len(), NONE);
        self.notes.facts.clear();
        self.notes.octets.clear();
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
        let end = self.notes.facts.len() as u32;
        if let Some(fact) = self.notes.facts.get_mut(fact as usize) {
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
            let span = self.notes.keep(octets);
            self.add(path, datum(span), is_set);
        }
    }

    /// Returns the fact's index.
    #[inline]
    fn add(&mut self, path: Path, datum: Datum, is_set: bool) -> u32 {
        let index = self.notes.facts.len() as u32;
        let earlier = mem::replace(&mut self.notes.latest[usize::from(path)], index);
        self.notes.facts.push(Fact { datum, is_set, is_entry: self.frame.entries.is_some(), end: index + 1, earlier });
        index
    }
}
