//! Where in the specs something stands.

/// A stretch of one source file, in bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Span {
    pub file: usize,
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn at(file: usize, offset: usize) -> Self {
        Self { file, start: offset, end: offset }
    }
}

/// A file, as far as messages quote it.
pub(crate) struct Source<'a> {
    pub path: &'a str,
    pub text: &'a str,
}
