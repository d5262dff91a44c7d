//! The values that rules look at, noted while a record goes by.

use alloc::vec::Vec;
use core::iter;
use core::ops::Range;

use super::Path;
use crate::tree::{RFS_KEY, Value};

/// One step of the paths that rules look at. The first of them is the record.
#[derive(Debug, Clone, Copy)]
pub struct Step<'a> {
    id: &'a str,
    /// The steps that can follow, which stand side by side.
    next: (Path, Path),
}

impl<'a> Step<'a> {
    /// The field `id`, with those inside it that rules look at.
    pub const fn new(id: &'a str, next: Range<Path>) -> Self {
        Self { id, next: (next.start, next.end) }
    }
}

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

/// What one record holds on the paths of a set of rules.
#[derive(Debug, Default)]
pub(super) struct Facts {
    /// For each path, its last fact.
    latest: Vec<u32>,
    /// In wire order, each before those inside it.
    facts: Vec<Fact>,
    octets: Vec<u8>,
}

impl Facts {
    pub fn new(paths: &[Step<'_>]) -> Self {
        Self { latest: alloc::vec![NONE; paths.len()], ..Self::default() }
    }

    /// Notes the member `key` of what is at `outer`, if rules look at it.
    pub fn member(&mut self, paths: &[Step<'_>], outer: Path, key: &str, value: &Value<'_>) {
        let Some(Step { next: (first, end), .. }) = paths.get(usize::from(outer)) else { return };
        if let Some(path) = (*first..*end).find(|path| paths[usize::from(*path)].id == key) {
            self.note(paths, path, value, false);
        } else if let (0, RFS_KEY, Value::List(entries)) = (outer, key, value) {
            entries.iter().flat_map(Value::members).for_each(|(key, item)| self.member(paths, 0, key, item));
        }
    }

    fn note(&mut self, paths: &[Step<'_>], path: Path, value: &Value<'_>, is_entry: bool) {
        let start = self.octets.len() as u32;
        let datum = match value {
            Value::Text(text, _) => {
                self.octets.extend(text.chars().map(|character| character as u8));
                Datum::Text((start, self.octets.len() as u32))
            }
            Value::Hex(octets) => {
                self.octets.extend(octets);
                Datum::Hex((start, self.octets.len() as u32))
            }
            Value::List(entries) => Datum::List(entries.len() as u32),
            Value::Object(_) => Datum::Object(super::inside(value).count() as u32),
            _ => Datum::Number(value.number().unwrap_or_default()),
        };
        let index = self.facts.len();
        let earlier = core::mem::replace(&mut self.latest[usize::from(path)], index as u32);
        self.facts.push(Fact { datum, is_set: super::any_set(value), is_entry, end: 0, earlier });
        if let Value::List(entries) = value {
            entries.iter().for_each(|entry| self.note(paths, path, entry, true));
        }
        value.members().iter().for_each(|(key, member)| self.member(paths, path, key, member));
        self.facts[index].end = self.facts.len() as u32;
    }

    /// The facts on a path with their indices, last first.
    #[inline(always)]
    pub fn about(&self, path: Path) -> impl Iterator<Item = (usize, &Fact)> {
        let mut next = self.latest[usize::from(path)];
        iter::from_fn(move || {
            let fact = self.facts.get(next as usize)?;
            Some((core::mem::replace(&mut next, fact.earlier) as usize, fact))
        })
    }

    /// The facts of each entry of the list at this index.
    pub fn entries(&self, list: usize) -> impl Iterator<Item = Range<usize>> {
        let entry =
            move |start: usize| (start < self.facts[list].end as usize).then(|| start..self.facts[start].end as usize);
        iter::successors(entry(list + 1), move |last| entry(last.end))
    }

    pub fn octets(&self, (start, end): Span) -> &[u8] {
        &self.octets[start as usize..end as usize]
    }
}
