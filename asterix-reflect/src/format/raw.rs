//! Writes data blocks again, with only the chosen records.

use std::sync::Arc;

use asterix_runtime::DecodeError;

use super::Stream;
use crate::codec::{BLOCK_HEADER, Skip};
use crate::run::{Job, Task};
use crate::select::Selection;

/// With no filter, every block is copied whole, sound or not.
pub struct RawBlocks(pub Arc<Selection>);

impl Job for RawBlocks {
    type Results = Stream;

    fn work(&self, task: &Task<'_>, results: &mut Stream, records: &mut u64) -> Result<(), DecodeError> {
        let (out, whole) = (&mut results.out, self.0.takes_all());
        let start = out.len();
        out.extend(if whole { task.block.bytes } else { &task.block.bytes[..BLOCK_HEADER] });
        let outcome = task.codec().map_or(Ok(()), |codec| {
            self.0.each_chosen(task, records, |chosen| {
                let rest = chosen.to_pass_on();
                let length = codec.read(rest, &mut Skip)?.length;
                out.extend(if whole { &[] } else { &rest[..length] });
                Ok(length)
            })
        });
        match out.len() - start {
            BLOCK_HEADER if !whole => out.truncate(start),
            length => out.tail(start)[1..BLOCK_HEADER].copy_from_slice(&(length as u16).to_be_bytes()),
        }
        outcome
    }
}
