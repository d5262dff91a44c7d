//! The limits that keep memory and time in bounds. Those of reading an input are in [`asterix_io::limits`].

/// Octets in the JSON of one record. A full block of one-bit fields needs about half of this.
pub const JSON_OCTETS: usize = 8 << 20;

/// Levels of brackets and `not` in a filter.
pub const FILTER_DEPTH: usize = 64;

/// Comparisons in a filter.
pub const FILTER_TESTS: usize = 1024;

/// Octets of input that are held back while an edition is chosen.
pub const LOOK_AHEAD_OCTETS: usize = 1 << 20;

/// Senders that each have an edition of their own, in all categories together.
pub const SENDERS: usize = 2048;

/// SAC/SIC pairs that a census counts one by one, in each category.
pub const SOURCES: usize = 1024;

/// Flows that a census counts one by one.
pub const FLOWS: usize = 1024;
