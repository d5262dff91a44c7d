//! Other Rust crates, each on the blocks that it reads with the right number of records.

use std::hint::black_box;
use std::panic;

use asterix_cats::cat048::v1_23 as cat048;
use asterix_cats::cat062::v1_21 as cat062;
use asterix_cats::{AsterixRecord, BlockWriter};
use deku::DekuContainerRead;

use crate::codecs::{decode, race, report};
use crate::data::Sample;
use crate::{Outcome, row};

pub fn run(bytes: &[u8]) -> Outcome<()> {
    beside::<cat048::Record>("CAT048: asterix 0.4", bytes, |block| {
        Some(black_box(asterix::AsterixPacket::from_bytes((block, 0)).ok()?).1.messages.len())
    })?;
    beside::<cat062::Record>("CAT062 without RE: libasterix 0.1", &without_re(bytes), |block| {
        Some(black_box(libasterix::asterix::cat062::parse_cat062_block(block).ok()?).len())
    })
}

/// `libasterix` cannot step over an RE field.
fn without_re(bytes: &[u8]) -> Vec<u8> {
    let mut out: Vec<u8> = Vec::new();
    for block in asterix_cats::blocks(bytes).flatten() {
        let mut writer = BlockWriter::new(&mut out);
        for mut record in block.records::<cat062::Record>().flatten() {
            record.reserved_expansion.clear();
            writer.push(&record).expect("a decoded record encodes");
        }
    }
    out
}

fn beside<R: AsterixRecord>(name: &str, bytes: &[u8], count_records: fn(&[u8]) -> Option<usize>) -> Outcome<()> {
    // A peer may panic on an item that it lacks.
    panic::set_hook(Box::new(|_| {}));
    let sample = Sample::of::<R>(bytes, |block, records| {
        panic::catch_unwind(|| count_records(block)).is_ok_and(|count| count == Some(records))
    });
    drop(panic::take_hook());
    if sample.records == 0 {
        row(name, "reads none of the blocks", "");
        return Ok(());
    }
    let theirs = Box::new(|| sample.blocks.iter().for_each(|block| _ = black_box(count_records(block.as_bytes()))));
    let [ours, theirs] = race(sample.records, [decode::<R>(&sample), theirs])?;
    report(&format!("{name}, on the {} records that it reads", sample.records), theirs, Some(("typed decode", ours)));
    Ok(())
}
