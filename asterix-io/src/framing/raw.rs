//! Framings in which only a block's own length leads to the next: raw and gps.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::time::Duration;

use super::{Framing, Step, View, skip_header};
use crate::batch::{Batch, Origin};
use crate::blocks::{self, HEADER};
use crate::{Categories, Cause, Time};

pub const GPS_HEADER: usize = 2200;
const GPS_STAMP: usize = 10;

/// How many blocks in a row prove that a position is a block boundary.
const RUN: usize = 6;

/// How many familiar block headers in a row put the length of the first beyond doubt.
const CONFIRMATION: usize = 4;

/// How many blocks at the start of an input show its habits.
const HABIT_SAMPLE: usize = 10_000;

pub struct Raw {
    file_header: usize,
    /// Octets after each block.
    stamp: usize,
    /// The caller's categories and those met so far.
    familiar: Categories,
    habits: Habits,
}

/// Blocks of familiar categories in a row. The least run is the most credible: a false start
/// leaps over true blocks, and so ends later or holds fewer.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Run {
    end: usize,
    blocks: Reverse<usize>,
    opens_unusually: bool,
    start: usize,
}

/// How the blocks so far have opened: a category and the first octet of a body. A real feed has
/// few such pairs, which exposes a block that is only a chance pattern in a damaged one.
#[derive(Default)]
struct Habits {
    openings: BTreeSet<[u8; 2]>,
    blocks: usize,
}

impl Habits {
    fn opening(bytes: &[u8]) -> Option<[u8; 2]> {
        Some([*bytes.first()?, *bytes.get(HEADER)?])
    }

    fn note(&mut self, bytes: &[u8]) {
        if self.blocks < HABIT_SAMPLE {
            self.blocks += 1;
            self.openings.extend(Self::opening(bytes));
        }
    }

    fn is_usual(&self, bytes: &[u8]) -> bool {
        Self::opening(bytes).is_some_and(|opening| self.openings.contains(&opening))
    }

    fn allows_category(&self, category: u8) -> bool {
        self.openings.is_empty() || self.openings.iter().any(|opening| opening[0] == category)
    }

    /// Whether openings repeat so much that a new one is suspicious.
    fn are_settled(&self) -> bool {
        self.blocks >= 4 * self.openings.len()
    }
}

impl Raw {
    pub fn plain(known: Categories) -> Self {
        Self { file_header: 0, stamp: 0, habits: Habits::default(), familiar: known }
    }

    pub fn gps(known: Categories) -> Self {
        Self { file_header: GPS_HEADER, stamp: GPS_STAMP, habits: Habits::default(), familiar: known }
    }

    /// Where the block at `at` and its stamp end, if both are whole.
    fn end_of(&self, bytes: &[u8], at: usize) -> Option<usize> {
        let end = at + blocks::first(&bytes[at..])?.len() + self.stamp;
        (end <= bytes.len()).then_some(end)
    }

    /// The run from `start`, if it has [`RUN`] blocks, or `fewest` that end with the input.
    fn run(&self, view: View<'_>, start: usize, fewest: usize) -> Option<Run> {
        let mut end = start;
        let mut count: usize = 0;
        while count < RUN && !(count >= fewest && view.ended && end == view.bytes.len()) {
            if !self.familiar.opens(&view.bytes[end..]) {
                return None;
            }
            end = self.end_of(view.bytes, end)?;
            count += 1;
        }
        let is_usual = |at: usize| self.habits.is_usual(&view.bytes[at..]);
        let opens_unusually = !is_usual(start);
        let is_odd_one_out =
            opens_unusually && self.habits.are_settled() && self.boundaries(view, start).take(count).any(is_usual);
        (!is_odd_one_out).then_some(Run { end, blocks: Reverse(count), opens_unusually, start })
    }

    /// `start`, and the end of each whole block from there on.
    fn boundaries(&self, view: View<'_>, start: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(start), move |&at| self.end_of(view.bytes, at))
    }

    /// The start of the most credible run, if that is before `limit`.
    fn best_start(&self, view: View<'_>, limit: usize, fewest: usize) -> Option<usize> {
        let mut best = (0..limit).find_map(|start| self.run(view, start, fewest))?;
        let mut start = best.start + 1;
        while start < best.end {
            best = self.run(view, start, fewest).map_or(best, |run| run.min(best));
            start += 1;
        }
        (best.start < limit).then_some(best.start)
    }

    /// Whether the whole block that opens `view` and ends at `end` has a false length: no
    /// credible blocks follow it, and true blocks begin inside it.
    fn overlaps_blocks(&self, view: View<'_>, end: usize) -> bool {
        let is_credible = |at: &usize| self.familiar.opens(&view.bytes[*at..]);
        if self.boundaries(view, 0).take(CONFIRMATION).filter(is_credible).count() == CONFIRMATION {
            return false;
        }
        let leads_to_the_end = self.boundaries(view, end).take(RUN).any(|at| at == view.bytes.len());
        if leads_to_the_end {
            return false;
        }
        // If a familiar header follows, the damage is more likely in that block than in this one.
        self.best_start(view.after(1), end - 1, 2)
            .is_some_and(|rival| !is_credible(&end) || self.habits.allows_category(view.bytes[rival + 1]))
    }
}

impl Framing for Raw {
    fn read(&mut self, view: View<'_>, out: &mut Batch) -> Step {
        if let Some(step) = skip_header(view, self.file_header) {
            return step;
        }
        let length = match blocks::claimed_length(view.bytes) {
            None => return Step::Needs("block header", HEADER),
            Some(length @ ..HEADER) => return Step::Lost(Cause::BlockTooShort(length)),
            Some(length) => length,
        };
        let end = length + self.stamp;
        let Some(stamp) = view.bytes.get(length..end) else {
            return Step::Needs(if self.stamp == 0 { "block" } else { "frame" }, end);
        };
        if self.overlaps_blocks(view, end) {
            return Step::Lost(Cause::WrongLength { part: "block", length });
        }
        if view.bytes[0] != 0 {
            self.familiar.insert(view.bytes[0]);
        }
        self.habits.note(view.bytes);
        out.begin_frame();
        out.block(&view.bytes[..length], Origin::new(view.place(), gps_time(stamp)));
        Step::Took(end)
    }

    fn restart(&self, view: View<'_>, maybe_cut: bool) -> Option<usize> {
        self.best_start(view, view.bytes.len(), if maybe_cut { 2 } else { 1 })
    }

    fn salvage(&mut self, view: View<'_>, out: &mut Batch) {
        if view.offset >= self.file_header as u64
            && let Some(block) = blocks::first(view.bytes)
        {
            out.begin_frame();
            out.block(block, Origin::new(view.place(), None));
        }
    }
}

/// The time of day in a stamp, which counts 1/128 s.
fn gps_time(stamp: &[u8]) -> Option<Time> {
    let &[.., high, middle, low, _] = stamp else {
        return None;
    };
    let ticks = u64::from(u32::from_be_bytes([0, high, middle, low]));
    Some(Time::OfDay { day: 0, since_midnight: Duration::from_nanos(ticks * 7_812_500) })
}
