//! The paths that rules look at, as a table that finds a field by its key in constant time.

use core::ops::Range;

use super::Path;

/// Keeps the hash table a quarter full, so that most keys that are not there take one look.
const SLOTS_PER_STEP: usize = 4;

/// One step of the paths that rules look at. The first of them is the record.
#[derive(Debug, Clone, Copy)]
pub struct Step<'a> {
    id: &'a str,
    tag: u32,
    /// The steps that can follow, which stand side by side.
    pub(super) next: (Path, Path),
    /// This step's share of the hash table. An empty slot holds 0, the record, which follows no step.
    slots: [Path; SLOTS_PER_STEP],
}

impl<'a> Step<'a> {
    /// The field `id`, with those inside it that rules look at.
    pub const fn new(id: &'a str, next: Range<Path>) -> Self {
        Self { id, tag: tag(id), next: (next.start, next.end), slots: [0; SLOTS_PER_STEP] }
    }

    /// Makes new steps ready for use.
    pub const fn link(steps: &mut [Self]) {
        let mut outer = 0;
        while outer < steps.len() {
            let (first, end) = steps[outer].next;
            let mut path = first;
            while path < end {
                let mut slot = first_slot(steps, first, steps[path as usize].tag);
                while steps[slot / SLOTS_PER_STEP].slots[slot % SLOTS_PER_STEP] != 0 {
                    slot = next_slot(steps, slot);
                }
                steps[slot / SLOTS_PER_STEP].slots[slot % SLOTS_PER_STEP] = path;
                path += 1;
            }
            outer += 1;
        }
    }

    /// The same for a constant.
    pub const fn linked<const N: usize>(mut steps: [Self; N]) -> [Self; N] {
        Self::link(&mut steps);
        steps
    }
}

/// The step from `first` to before `end` whose id is `key`.
#[inline(always)]
pub(super) fn find(steps: &[Step<'_>], (first, end): (Path, Path), key: &str) -> Option<Path> {
    let tag = tag(key);
    let mut slot = first_slot(steps, first, tag);
    loop {
        let path = steps.get(slot / SLOTS_PER_STEP)?.slots[slot % SLOTS_PER_STEP];
        let step = steps.get(usize::from(path)).filter(|_| path != 0)?;
        if step.tag == tag && (first..end).contains(&path) && (key.len() <= 3 || step.id == key) {
            return Some(path);
        }
        slot = next_slot(steps, slot);
    }
}

/// Tells most ids apart, and holds the whole of one that has up to three characters.
#[inline(always)]
const fn tag(id: &str) -> u32 {
    let id = id.as_bytes();
    let [first, .., last] = *id else { return if let [only] = *id { only as u32 } else { 0 } };
    u32::from_le_bytes([first, id[id.len() / 2], last, id.len() as u8])
}

#[inline(always)]
const fn first_slot(steps: &[Step<'_>], first: Path, tag: u32) -> usize {
    const GOLDEN_RATIO: u32 = 0x9E37_79B9;
    let hash = (tag ^ (first as u32) << 20).wrapping_mul(GOLDEN_RATIO);
    ((hash as u64 * (steps.len() * SLOTS_PER_STEP) as u64) >> 32) as usize
}

#[inline(always)]
const fn next_slot(steps: &[Step<'_>], slot: usize) -> usize {
    if slot + 1 == steps.len() * SLOTS_PER_STEP { 0 } else { slot + 1 }
}
