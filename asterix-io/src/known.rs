//! What the caller knows of ASTERIX, as evidence that bytes are blocks.

use std::fmt;
use std::sync::Arc;

/// A function of the caller's.
pub struct Callback<F: ?Sized>(pub Arc<F>);

impl<F: ?Sized> Clone for Callback<F> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<F: ?Sized> fmt::Debug for Callback<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

type Check = dyn Fn(&[u8]) -> bool + Send + Sync;

#[derive(Clone, Debug, Default)]
pub struct Known {
    pub categories: Categories,
    pub check: Option<Callback<Check>>,
}

impl Known {
    /// Whether `bytes` begin with a category that the caller named.
    pub fn names(&self, bytes: &[u8]) -> bool {
        self.categories.opens(bytes)
    }

    /// The same, but a caller who named none expects any.
    pub fn expects(&self, bytes: &[u8]) -> bool {
        self.names(bytes) || self.categories == Categories::default() && matches!(bytes, [1..=254, ..])
    }

    /// Whether `bytes` begin as most blocks do. The less is known of the category, the more is asked of the length.
    pub fn likely_opens(&self, bytes: &[u8]) -> bool {
        let high = bytes.get(1).copied().unwrap_or_default();
        self.names(bytes) && high < 16 || self.expects(bytes) && high == 0
    }

    /// Whether a whole block holds records that decode, if the caller can tell.
    pub fn decodes(&self, block: &[u8]) -> Option<bool> {
        self.check.as_ref().map(|check| block.len() > crate::blocks::HEADER && check.0(block))
    }
}

/// A set of category numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Categories([u64; 4]);

impl Categories {
    /// Adds a category.
    pub fn insert(&mut self, category: u8) {
        self.0[usize::from(category / 64)] |= 1 << (category % 64);
    }

    /// Whether the set holds a category.
    pub fn contains(&self, category: u8) -> bool {
        self.0[usize::from(category / 64)] & (1 << (category % 64)) != 0
    }

    /// Whether `bytes` begin with one of these categories.
    pub fn opens(&self, bytes: &[u8]) -> bool {
        bytes.first().is_some_and(|&first| self.contains(first))
    }
}

impl FromIterator<u8> for Categories {
    fn from_iter<I: IntoIterator<Item = u8>>(categories: I) -> Self {
        let mut set = Self::default();
        for category in categories {
            set.insert(category);
        }
        set
    }
}
