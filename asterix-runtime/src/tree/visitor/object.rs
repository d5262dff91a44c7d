//! What the generated types call to tell an object.

use core::mem;
use core::ops::RangeInclusive;

use super::{Key, Outer, ToValue, Visitor, tree_of};
use crate::tree::{EXTENTS_KEY, PADDING_KEY, Value, Verdict};
use crate::wire::Slot;
use crate::{Padding, UnknownExtents};

/// Tells an object, a member a call.
#[derive(Debug)]
pub struct Object<'o, 'v> {
    key: Key,
    outer: Outer,
    only: Option<&'v Verdict<'static>>,
    visitor: &'o mut Visitor<'v>,
}

impl<'o, 'v> Object<'o, 'v> {
    /// Starts the member `key` of what is open.
    pub fn new(key: Key, visitor: &'o mut Visitor<'v>) -> Self {
        let is_merged = mem::take(&mut visitor.is_merging);
        let outer = if is_merged { Outer::Same } else { visitor.open(|facts| facts.open_object(key)) };
        Self { key, outer, only: visitor.only.take(), visitor }
    }

    /// Adds a field.
    pub fn field(&mut self, key: Key, field: &dyn ToValue) {
        if self.only.is_none_or(|verdict| verdict.concerns(key)) {
            field.to_visitor(key, self.visitor);
        }
    }

    /// Adds a field, if it is there.
    #[inline]
    pub fn slot(&mut self, key: Key, slot: &impl Slot<Value: ToValue>) {
        if let Some(field) = slot.sent() {
            self.field(key, field);
        }
    }

    /// Adds the case that applies, or else the raw bits.
    pub fn choice(&mut self, key: Key, case: Option<impl ToValue>, raw: &dyn ToValue) {
        self.field(key, case.as_ref().map_or(raw, |case| case));
    }

    /// The value of a field elsewhere in the record.
    pub fn selector(&self, path: &str) -> Option<u64> {
        self.visitor.record?.selector(path)
    }

    /// Holds the numbers that come next against a stated range, until [`unlimit`](Self::unlimit).
    #[inline]
    pub fn limit(&mut self, range: RangeInclusive<i64>, text: &'static str) {
        self.visitor.limits = Some((range, text));
    }

    /// Lets them have these raw values too.
    #[inline]
    pub fn allow(&mut self, special: &'static [i64]) {
        self.visitor.allow(special);
    }

    /// Finds nothing wrong with the values that come next, unless they are valid.
    #[inline]
    pub fn excuse_unless(&mut self, is_valid: bool) {
        self.visitor.is_excused = !is_valid;
    }

    /// Ends all three.
    #[inline]
    pub fn unlimit(&mut self) {
        self.visitor.unlimit();
    }

    /// Adds the members of an extent, if it is there.
    pub fn extent(&mut self, extent: &Option<impl ToValue>) {
        if let Some(extent) = extent {
            self.visitor.is_merging = true;
            extent.to_visitor("", self.visitor);
        }
    }

    /// Adds spare bits, if any is set or they are `always` shown.
    #[inline]
    pub fn spare(&mut self, key: Key, spare: impl Into<u64>, always: bool) {
        let spare: u64 = spare.into();
        if spare != 0 || always {
            self.visitor.kept(key, spare != 0, || tree_of(&spare));
        }
    }

    /// Adds unknown extents, if there are any.
    pub fn unknown_extents(&mut self, extents: &UnknownExtents) {
        if !extents.is_empty() {
            self.visitor.kept(EXTENTS_KEY, true, || Value::Hex(extents.as_bytes().into()));
        }
    }

    /// Adds the length of padded presence bits. One octet is never padding.
    pub fn padding(&mut self, padding: Padding) {
        if padding.octets() > 1 {
            self.visitor.kept(PADDING_KEY, false, || Value::Integer(padding.octets() as i64));
        }
    }

    /// Puts the members of a tree in the order of `keys`; others go last.
    pub fn sort(&mut self, keys: &[&str]) {
        if let Outer::Members(start) = self.outer {
            let place = |key: &str| keys.iter().position(|known| *known == key).unwrap_or(keys.len());
            self.visitor.members[start..].sort_by_key(|(key, _)| place(key));
        }
    }

    /// Ends the object.
    pub fn finish(self) {
        self.visitor.close(self.key, self.outer, Value::Object);
    }
}
