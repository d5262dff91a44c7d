//! Collecting and sorting that compile quickly.
//!
//! Every user's clean build waits for this crate. At each call, the standard `collect` and `sort_by_key` bring in much
//! generic code, for a speed that lists of a few dozen entries do not need.

use std::cmp::Ordering;
use std::collections::BTreeSet;

/// For any iterator.
pub(crate) trait Lean: Iterator + Sized {
    /// As `collect`, into a `Vec`.
    fn collect_vec(self) -> Vec<Self::Item> {
        let mut all = Vec::new();
        for item in self {
            all.push(item);
        }
        all
    }

    /// As `collect`, into a set.
    fn collect_set(self) -> BTreeSet<Self::Item>
    where
        Self::Item: Ord,
    {
        let mut all = BTreeSet::new();
        for item in self {
            all.insert(item);
        }
        all
    }
}

impl<I: Iterator> Lean for I {}

/// A stable sort.
pub(crate) fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    for (place, from) in swaps(items.len(), &|one, other| key(&items[one]).cmp(&key(&items[other]))) {
        items.swap(place, from);
    }
}

/// The swaps that sort a list whose entries `compare` so, by their indices.
fn swaps(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let mut sources = Vec::from_iter(0..length);
    sources.sort_by(|one, other| compare(*one, *other));
    let mut swaps = Vec::new();
    for start in 0..length {
        let mut place = start;
        while sources[place] != start {
            let from = std::mem::replace(&mut sources[place], place);
            swaps.push((place, from));
            place = from;
        }
        sources[place] = place;
    }
    swaps
}

#[cfg(test)]
mod tests {
    #[test]
    fn sorting_agrees_with_the_standard_library() {
        for length in 0..60 {
            let mut ours = Vec::from_iter((0..length).map(|index| (index * index * 7 % 13, index)));
            let mut expected = ours.clone();
            expected.sort_by_key(|(key, _)| *key);
            super::sort_by_key(&mut ours, |(key, _)| *key);
            assert_eq!(ours, expected);
        }
    }
}
