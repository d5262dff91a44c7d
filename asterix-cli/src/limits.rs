//! The limits of the commands. Those of reading an input are in `asterix_io::limits`.

/// Octets in the JSON of one record. A full block of one-bit fields needs about half of this.
pub const JSON_OCTETS: usize = 8 << 20;

/// Levels of brackets and `not` in a `--where` expression.
pub const FILTER_DEPTH: usize = 64;

/// Comparisons in a `--where` expression.
pub const FILTER_TESTS: usize = 1024;

/// Messages about faults of one kind.
pub const FAULT_REPEATS: u64 = 10;

/// Messages about faults of all kinds.
pub const FAULT_MESSAGES: u64 = 200;

/// SAC/SIC pairs that `stats` counts one by one, in each category.
pub const SOURCES: usize = 1024;
