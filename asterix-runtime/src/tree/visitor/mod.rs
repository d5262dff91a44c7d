//! How a generated type tells its values: to build a tree, or to note the facts that validation needs.

mod object;
mod validate;

use alloc::vec::Vec;
use core::mem;
use core::ops::RangeInclusive;

pub use object::Object;
pub(crate) use validate::{findings_in_contents, findings_in_record, findings_with};

use super::{Facts, Frame, Value, Verdict};
use crate::types::{is_icao, trim_padding};
use crate::wire::{BitsMut, Packed};
use crate::{Address, Ascii, Bytes, Icao, List, Octal, Octets};

type Key = &'static str;
type Members = Vec<(Key, Value<'static>)>;

/// A type that can tell its values in the shape of the JSON form.
pub trait ToValue {
    /// Tells the value as the member `key` of what is open.
    fn to_visitor(&self, key: Key, visitor: &mut Visitor<'_>);
}

/// The tree of a value.
pub fn tree_of(value: &dyn ToValue) -> Value<'static> {
    Visitor::new(None).tree(value)
}

/// The tree of those items of a record that a verdict concerns.
fn tree_for(verdict: &Verdict<'static>, record: &dyn ToValue) -> Value<'static> {
    Visitor { only: Some(verdict), ..Visitor::new(None) }.tree(record)
}

/// Takes the values of generated types.
#[derive(Debug)]
pub struct Visitor<'v> {
    /// Where the values go, if no tree is wanted.
    facts: Option<&'v mut Facts<'static>>,
    /// Otherwise, what is in the open object or list so far.
    members: Members,
    /// The record, for fields that depend on other items; without one they show their raw bits.
    record: Option<&'v Value<'static>>,
    /// The raw values that the field being told may have, and that range in words.
    limits: Option<(RangeInclusive<i64>, &'static str)>,
    /// The special values that it may have besides.
    special: &'static [i64],
    /// It is flagged invalid, so whatever it holds is no finding.
    is_excused: bool,
    /// The members of the next object belong to the open one.
    is_merging: bool,
    /// Of the next object, only the members that this concerns are wanted.
    only: Option<&'v Verdict<'static>>,
    /// An explicit item whose bytes are wanted.
    item: Option<Key>,
    item_bytes: Option<Vec<u8>>,
}

impl<'v> Visitor<'v> {
    fn new(facts: Option<&'v mut Facts<'static>>) -> Self {
        Self {
            facts,
            members: Vec::new(),
            record: None,
            limits: None,
            special: &[],
            is_excused: false,
            is_merging: false,
            only: None,
            item: None,
            item_bytes: None,
        }
    }

    fn tree(mut self, value: &dyn ToValue) -> Value<'static> {
        value.to_visitor("", &mut self);
        self.members.pop().map_or(Value::Object(Vec::new()), |(_, tree)| tree)
    }

    /// Adds a record to `facts`, and returns the bytes of its explicit `item`, if that was sent.
    fn note_record(facts: &'v mut Facts<'static>, record: &dyn ToValue, item: Option<Key>) -> Option<Vec<u8>> {
        let mut visitor = Self { is_merging: true, item, ..Self::new(Some(facts)) };
        record.to_visitor("", &mut visitor);
        visitor.item_bytes
    }

    /// Adds the contents of an explicit `item` to `facts`.
    fn note_contents(facts: &'v mut Facts<'static>, item: Key, contents: &dyn ToValue) {
        contents.to_visitor(item, &mut Self::new(Some(facts)));
    }

    /// Whether a record whose fields depend on other items has yet to call [`within`](Self::within).
    pub fn lacks_record(&self) -> bool {
        self.record.is_none()
    }

    /// Tells such a record, after a first pass has found those items.
    pub fn within(&mut self, key: Key, record: &dyn ToValue) {
        let context = Visitor { record: Some(&Value::Object(Vec::new())), ..Visitor::new(None) }.tree(record);
        let (members, item_bytes) = (mem::take(&mut self.members), None);
        let (facts, limits) = (self.facts.as_deref_mut(), None);
        let mut inner = Visitor {
            facts,
            members,
            record: Some(&context),
            limits,
            special: &[],
            is_excused: false,
            item_bytes,
            is_merging: self.is_merging,
            only: self.only,
            item: self.item,
        };
        record.to_visitor(key, &mut inner);
        (self.members, self.item_bytes) = (inner.members, inner.item_bytes);
    }

    /// A flag, an integer or a listed code.
    pub fn integer(&mut self, key: Key, number: i64) {
        match &mut self.facts {
            Some(facts) if self.limits.is_none() => facts.number(key, number as f64),
            _ => self.number(key, number, Value::Integer(number)),
        }
    }

    /// A code that the edition does not list.
    pub fn unlisted(&mut self, key: Key, code: i64) {
        if self.is_excused {
            return self.integer(key, code);
        }
        self.doubt(key);
        self.number(key, code, Value::Unlisted(code));
    }

    /// A quantity's raw integer and its value.
    pub fn quantity(&mut self, key: Key, raw: i64, value: f64) {
        match &mut self.facts {
            Some(facts) if self.limits.is_none() => facts.number(key, value),
            _ => self.number(key, raw, Value::Quantity(raw, value)),
        }
    }

    #[inline(never)]
    fn number(&mut self, key: Key, raw: i64, value: Value<'static>) {
        let is_stray =
            |range: &RangeInclusive<i64>| !(range.contains(&raw) || self.is_excused || self.special.contains(&raw));
        match (self.limits.as_ref().filter(|(range, _)| is_stray(range)), &mut self.facts) {
            (broken, Some(facts)) => {
                if broken.is_some() {
                    facts.doubt(key);
                }
                facts.number(key, value.number().unwrap_or_default());
            }
            (Some((range, text)), None) => self.members.push((key, value.limited(range, text))),
            (None, None) => self.members.push((key, value)),
        }
    }

    /// Tells a number that has a stated range.
    pub fn limited(&mut self, key: Key, field: &dyn ToValue, range: RangeInclusive<i64>, text: &'static str) {
        self.limits = Some((range, text));
        field.to_visitor(key, self);
        self.unlimit();
    }

    /// Lets the next number that has a stated range have these raw values too.
    pub fn allow(&mut self, special: &'static [i64]) -> &mut Self {
        self.special = special;
        self
    }

    #[inline]
    fn unlimit(&mut self) {
        (self.limits, self.special, self.is_excused) = (None, &[], false);
    }

    /// Tells the `octets` of a value as hex, and returns whether it fits them. If not, it must be told some other way.
    pub fn packed(&mut self, key: Key, value: &impl Packed, octets: &mut [u8]) -> bool {
        let bits = 8 * octets.len();
        value.pack(BitsMut::new(octets, bits)).map(|()| self.hex(key, octets)).is_ok()
    }

    fn hex(&mut self, key: Key, octets: &[u8]) {
        match &mut self.facts {
            Some(facts) => facts.hex(key, octets),
            None => self.members.push((key, Value::Hex(octets.into()))),
        }
    }

    fn bytes(&mut self, key: Key, octets: &[u8]) {
        if self.item == Some(key) && self.facts.as_ref().is_some_and(|facts| facts.is_at_record()) {
            self.item_bytes = Some(octets.into());
        }
        self.hex(key, octets);
    }

    fn text(&mut self, key: Key, octets: &[u8], in_alphabet: impl Fn(char) -> bool) {
        let octets = trim_padding(octets);
        let characters = octets.iter().copied().map(char::from);
        let is_sound = self.is_excused || characters.clone().all(in_alphabet);
        if !is_sound {
            self.doubt(key);
        }
        match &mut self.facts {
            Some(facts) => facts.text(key, octets),
            None => self.members.push((key, Value::Text(characters.collect(), is_sound))),
        }
    }

    fn kept(&mut self, key: Key, is_set: bool, tree: impl FnOnce() -> Value<'static>) {
        match &mut self.facts {
            Some(facts) => facts.kept(key, is_set),
            None => self.members.push((key, tree())),
        }
    }

    fn doubt(&mut self, key: Key) {
        if let Some(facts) = &mut self.facts {
            facts.doubt(key);
        }
    }

    fn list(&mut self, key: Key, entries: &mut dyn Iterator<Item = &dyn ToValue>) {
        let outer = self.open(|facts| facts.open_list(key));
        entries.for_each(|entry| entry.to_visitor("", self));
        self.close(key, outer, |entries| Value::List(entries.into_iter().map(|(_, entry)| entry).collect()));
    }

    #[inline(always)]
    fn open(&mut self, open: impl FnOnce(&mut Facts<'static>) -> Frame) -> Outer {
        match &mut self.facts {
            Some(facts) => Outer::Frame(open(facts)),
            None => Outer::Members(self.members.len()),
        }
    }

    #[inline(always)]
    fn close(&mut self, key: Key, outer: Outer, tree: fn(Members) -> Value<'static>) {
        match (outer, &mut self.facts) {
            (Outer::Frame(frame), Some(facts)) => facts.close(frame),
            (Outer::Members(start), _) => {
                let inside = self.members.split_off(start);
                self.members.push((key, tree(inside)));
            }
            _ => {}
        }
    }
}

/// What to go back to when an object or a list ends.
#[derive(Debug, Clone, Copy)]
enum Outer {
    Frame(Frame),
    /// This many members were there before.
    Members(usize),
    /// Nothing was opened.
    Same,
}

macro_rules! to_value {
    ($([$($parameter:tt)*] $type:ty => |$this:ident, $key:ident, $visitor:ident| $visit:expr;)*) => {$(
        impl<$($parameter)*> ToValue for $type {
            fn to_visitor(&self, $key: Key, $visitor: &mut Visitor<'_>) {
                let $this = self;
                $visit
            }
        }
    )*};
    ($($type:ty),*) => { to_value!($([] $type => |number, key, visitor| visitor.integer(key, (*number).into());)*); };
}

to_value!(bool, u8, u16, u32, i8, i16, i32, i64);
to_value! {
    [] u64 => |number, key, visitor| match i64::try_from(*number) {
        Ok(number) => visitor.integer(key, number),
        Err(_) => visitor.number(key, i64::MAX, Value::Wide(*number)),
    };
    [] Address => |address, key, visitor| visitor.hex(key, &address.get().to_be_bytes()[1..]);
    [] Bytes => |bytes, key, visitor| visitor.bytes(key, bytes.get().unwrap_or_default());
    [const N: usize] [u8; N] => |octets, key, visitor| visitor.hex(key, octets);
    [const N: usize] Octets<N> => |octets, key, visitor| visitor.hex(key, &octets.0);
    [const N: usize] Octal<N> => |code, key, visitor| {
        let digits: [u8; N] = core::array::from_fn(|index| b'0' + (code.get() >> (3 * (N - 1 - index)) & 7) as u8);
        visitor.text(key, &digits, |_| true);
    };
    [const N: usize] Icao<N> => |text, key, visitor| visitor.text(key, &text.to_ascii(), is_icao);
    [const N: usize] Ascii<N> => |text, key, visitor| visitor.text(key, &text.0, |c| (' '..='~').contains(&c));
    [T: ToValue] List<T> => |list, key, visitor| visitor.list(key, &mut list.iter().map(|entry| entry as &dyn ToValue));
}
