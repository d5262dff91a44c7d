//! Why an edition cannot be chosen.

use alloc::string::String;
use core::fmt;

/// Text that names no edition of this build, or a choice that a [`FeedDecoder`](crate::FeedDecoder) cannot follow.
///
/// It prints as `CAT021 2.4 cannot be the edition of 25/1: that is CAT021 0.23 already`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct EditionError(String);

impl EditionError {
    #[doc(hidden)]
    pub fn new(message: String) -> Self {
        Self(message)
    }
}

impl fmt::Display for EditionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for EditionError {}
