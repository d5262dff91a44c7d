//! Every edition of the catalogue. The code that names them all is slow to compile, so it is in this one binary.
//!
//! The ignored tests read the folder that `ASTERIX_CORPUS` names.

mod agreement;
mod allocations;
mod api;
mod constructs;
mod corpus;
mod corrections;
mod maker;
mod mode_s;
mod properties;
mod quantities;
mod recordings;
mod samples;
mod targets;
mod typed;

use std::sync::LazyLock;

use asterix_cats::{Block, Encode, blocks};
use asterix_gen::internals::model::Catalogue;
use asterix_gen::internals::{Sources, bundled_categories};

/// The checked model of every bundled spec.
static MODEL: LazyLock<Catalogue> = LazyLock::new(|| {
    let mut sources = Sources::new();
    sources.add_bundled(&bundled_categories());
    sources.compile().unwrap()
});

/// The bytes of a data block around these records.
fn wrap(category: u8, records: &[u8]) -> Vec<u8> {
    [&[category][..], &u16::try_from(records.len() + 3).unwrap().to_be_bytes(), records].concat()
}

fn only_block(bytes: &[u8]) -> Block<'_> {
    let block = blocks(bytes).next().unwrap().unwrap();
    assert_eq!(block.as_bytes().len(), bytes.len());
    block
}

fn encoded(record: &impl Encode) -> Vec<u8> {
    let mut out = Vec::new();
    record.encode(&mut out).unwrap();
    out
}

/// Bytes as hex, for the message of a failed test.
fn shown(bytes: &[u8]) -> String {
    bytes.iter().map(|octet| format!("{octet:02X}")).collect()
}

fn default<T: Default>() -> T {
    T::default()
}
