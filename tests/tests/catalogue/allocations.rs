//! Once a record and a buffer have grown, `read_into`, views, roles and encoding use the heap no more.

use asterix_cats::{Block, BlockWriter};

use crate::samples::{SAMPLES, records, seeded};
use crate::targets::roles;
use crate::typed::{Read, Reused};
use crate::{only_block, wrap};

/// The allocations in a second pass over the blocks. `records` has one of each category.
pub fn in_a_steady_state(records: &mut [Box<dyn Reused>], blocks: &[Block]) -> u64 {
    let mut out = Vec::new();
    let mut pass = || {
        for block in blocks {
            let record = records.iter_mut().find(|record| record.category() == block.category()).unwrap();
            out.clear();
            let mut writer = BlockWriter::new(&mut out).keep_together();
            let mut each = |found: Read| {
                assert!(roles(found.record) == roles(found.view));
                writer.push(found.record).unwrap();
            };
            record.read(*block, false, &mut each).unwrap();
            assert!(out == block.as_bytes() || block.body().is_empty());
        }
    };
    assert!(allocation_counter::measure(&mut pass).count_total > 0, "the counter counts");
    allocation_counter::measure(pass).count_total
}

#[test]
fn none_for_made_up_records() {
    for samples in SAMPLES.iter() {
        let records = records(samples.model, &mut seeded("allocations"), false);
        let bytes: Vec<_> = records.chunks(3).map(|some| wrap(samples.edition.category(), &some.concat())).collect();
        let blocks: Vec<_> = bytes.iter().map(|bytes| only_block(bytes)).collect();
        assert_eq!(in_a_steady_state(&mut [(samples.empty)()], &blocks), 0, "{}", samples.edition);
    }
}
