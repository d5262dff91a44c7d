//! The four core editions against their standards, and the behaviour that all editions share.

mod blocks;
mod building;
mod conventions;
mod decode_errors;
mod encode_errors;
mod items;
mod json;
mod lossless;
mod senders;
mod snapshots;
mod storing;
mod units;
mod values;

use asterix_tests::hex;

/// A data block around these records.
fn block(category: u8, records: &str) -> Vec<u8> {
    let body = hex(records);
    [&[category][..], &(body.len() as u16 + 3).to_be_bytes(), &body].concat()
}

fn default<T: Default>() -> T {
    T::default()
}
