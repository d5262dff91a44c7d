//! Repetitive and explicit items. They mark their own absence, so a reused record keeps their memory.

use alloc::vec::Vec;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};

use super::UpperHex;
use crate::wire::{Bits, Packed, Slot};

/// The entries of a repetitive item. Use it as a [`Vec`]; it is left out of the record when it is empty.
///
/// ```
/// let mut codes: asterix_runtime::List<u8> = [3, 17].into();
/// codes.push(21);
/// assert_eq!(codes[..], [3, 17, 21]);
/// ```
#[derive(Clone)]
pub struct List<T> {
    entries: Vec<T>,
    sent_empty: bool,
}

impl<T> List<T> {
    /// An absent list.
    #[inline]
    pub const fn new() -> Self {
        Self { entries: Vec::new(), sent_empty: false }
    }

    /// Whether the item is in the record: it has entries, or was read with a count of zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_sent(&self) -> bool {
        self.sent_empty | !self.entries.is_empty()
    }

    /// Makes the item absent.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn clear(&mut self) {
        self.entries.clear();
        self.sent_empty = false;
    }

    pub(crate) fn send_even_if_empty(&mut self) {
        self.sent_empty = self.entries.is_empty();
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn refill(&mut self, entries: impl ExactSizeIterator<Item = T>) {
        self.entries.clear();
        if self.entries.capacity() < entries.len() {
            // Half the work of growing, which a new record would do for each list.
            self.entries = Vec::with_capacity(entries.len());
        }
        self.entries.extend(entries);
        self.sent_empty = self.entries.is_empty();
    }
}

impl<T> Default for List<T> {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Deref for List<T> {
    type Target = Vec<T>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn deref(&self) -> &Vec<T> {
        &self.entries
    }
}

impl<T> DerefMut for List<T> {
    /// Once a list has had entries, emptying it makes it absent.
    #[inline]
    fn deref_mut(&mut self) -> &mut Vec<T> {
        self.sent_empty &= self.entries.is_empty();
        &mut self.entries
    }
}

impl<T: PartialEq> PartialEq for List<T> {
    fn eq(&self, other: &Self) -> bool {
        self.is_sent() == other.is_sent() && self.entries == other.entries
    }
}

impl<T: Eq> Eq for List<T> {}

impl<T: Hash> Hash for List<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.entries.hash(state);
    }
}

impl<T: fmt::Debug> fmt::Debug for List<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_sent() && self.is_empty() { f.write_str("[] (sent)") } else { self.entries.fmt(f) }
    }
}

impl<T> From<Vec<T>> for List<T> {
    fn from(entries: Vec<T>) -> Self {
        Self { entries, sent_empty: false }
    }
}

impl<T: Clone> From<&[T]> for List<T> {
    fn from(entries: &[T]) -> Self {
        entries.to_vec().into()
    }
}

impl<T, const N: usize> From<[T; N]> for List<T> {
    fn from(entries: [T; N]) -> Self {
        Vec::from(entries).into()
    }
}

impl<T> From<List<T>> for Vec<T> {
    fn from(list: List<T>) -> Self {
        list.entries
    }
}

impl<T> Extend<T> for List<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, entries: I) {
        self.deref_mut().extend(entries);
    }
}

impl<'a, T: Copy> Extend<&'a T> for List<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, entries: I) {
        self.deref_mut().extend(entries);
    }
}

impl<T> FromIterator<T> for List<T> {
    fn from_iter<I: IntoIterator<Item = T>>(entries: I) -> Self {
        Vec::from_iter(entries).into()
    }
}

impl<T> IntoIterator for List<T> {
    type Item = T;
    type IntoIter = alloc::vec::IntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        self.entries.into_iter()
    }
}

impl<'a, T> IntoIterator for &'a List<T> {
    type Item = &'a T;
    type IntoIter = core::slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.entries.iter()
    }
}

impl<'a, T> IntoIterator for &'a mut List<T> {
    type Item = &'a mut T;
    type IntoIter = core::slice::IterMut<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.entries.iter_mut()
    }
}

/// The contents of an explicit item, such as SP or RE, without the length octet. Absent by default.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Bytes(List<u8>);

impl Bytes {
    /// The bytes, if the item is in the record.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get(&self) -> Option<&[u8]> {
        self.0.is_sent().then_some(&self.0)
    }

    /// Puts the item in the record, with these bytes. Up to 254 can be encoded.
    #[inline]
    pub fn set(&mut self, bytes: &[u8]) {
        self.0.refill(bytes.iter().copied());
    }

    /// Whether the item is in the record.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_sent(&self) -> bool {
        self.0.is_sent()
    }

    /// Makes the item absent.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn clear(&mut self) {
        self.0.clear();
    }
}

impl From<Vec<u8>> for Bytes {
    fn from(bytes: Vec<u8>) -> Self {
        Self(List::holding(bytes.into()))
    }
}

impl From<&[u8]> for Bytes {
    fn from(bytes: &[u8]) -> Self {
        bytes.to_vec().into()
    }
}

impl<const N: usize> From<[u8; N]> for Bytes {
    fn from(bytes: [u8; N]) -> Self {
        bytes.to_vec().into()
    }
}

impl fmt::Debug for Bytes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.get() {
            Some(bytes) => write!(f, "Bytes({})", UpperHex(bytes)),
            None => f.write_str("None"),
        }
    }
}

impl<T> Slot for List<T> {
    crate::__own_slot!();

    fn holding(list: Self) -> Self {
        Self { sent_empty: list.is_empty(), ..list }
    }
}

impl Slot for Bytes {
    crate::__own_slot!();

    fn holding(bytes: Self) -> Self {
        bytes
    }
}

/// The entries of a repetitive item in a view, decoded one by one. Empty if the item is absent.
#[derive(Debug)]
pub struct Entries<'a, T> {
    bytes: &'a [u8],
    width: usize,
    entry: PhantomData<fn() -> T>,
}

impl<'a, T> Entries<'a, T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(bytes: &'a [u8], width: usize) -> Self {
        Self { bytes, width, entry: PhantomData }
    }

    /// The remaining entries as they are on the wire, with no count before them.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.bytes
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn octets(&self) -> usize {
        self.width.div_ceil(8).max(1)
    }
}

impl<T> Clone for Entries<'_, T> {
    fn clone(&self) -> Self {
        Self::new(self.bytes, self.width)
    }
}

impl<T: Packed> Iterator for Entries<'_, T> {
    type Item = T;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<T> {
        let entry = self.bytes.split_off(..self.octets())?;
        Some(T::unpack(Bits::new(entry, self.width)))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = self.bytes.len() / self.octets();
        (count, Some(count))
    }
}

impl<T: Packed> ExactSizeIterator for Entries<'_, T> {}

impl<T: Packed> core::iter::FusedIterator for Entries<'_, T> {}
