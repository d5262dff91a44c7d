//! Framings in which only a block's own length leads to the next: raw and gps.
//!
//! There is no marker to look for after damage, so each header earns credit for how much it is like the recent ones.
//! A chain of headers with enough credit shows where blocks begin. A block inside which one begins has a false length.

use std::iter::successors;
use std::time::Duration;

use super::habits::Habits;
use super::{Framing, Step, View, skip_header};
use crate::batch::{Batch, Origin};
use crate::blocks::{self, HEADER, USUAL_LENGTH};
use crate::{Cause, Known, Time};

pub const GPS_HEADER: usize = 2200;

/// The most blocks of a chain that are looked at.
const CHAIN: usize = 8;

// Credit is roughly bits of evidence against chance, in data that is rich in zeros and small numbers.
const NAMED_CATEGORY: i32 = 2;
const RECENT_CATEGORY: i32 = 5;
const RECENT_OPENING: i32 = 6;
const LIKELY_LENGTH: i32 = 1;
const UNLIKELY_LENGTH: i32 = -2;
const DECODES: i32 = 4;
const NAMED: i32 = NAMED_CATEGORY + LIKELY_LENGTH;
const FAMILIAR: i32 = RECENT_CATEGORY + LIKELY_LENGTH;
const USUAL: i32 = FAMILIAR + RECENT_OPENING;
/// The credit of a chain that shows where a block begins. Two usual headers have it.
const PROOF: i32 = 22;
/// For ending with the input; the lesser one if the input may be cut, so that its end is no boundary.
const AT_THE_END: i32 = PROOF - NAMED;
const AT_A_CUT: i32 = PROOF - USUAL;

/// What follows each block.
#[derive(Clone, Copy, PartialEq)]
pub enum Stamp {
    None,
    Gps,
    Gps2,
}

impl Stamp {
    fn len(self) -> usize {
        match self {
            Self::None => 0,
            Self::Gps => 10,
            Self::Gps2 => 4,
        }
    }

    fn time(self, stamp: &[u8]) -> Option<Time> {
        let since_midnight = match (self, stamp) {
            (Self::Gps, &[.., high, middle, low, _]) => {
                Duration::from_nanos(u64::from(u32::from_be_bytes([0, high, middle, low])) * 7_812_500)
            }
            (Self::Gps2, _) => Some(Duration::from_millis(u32::from_le_bytes(*stamp.first_chunk()?).into()))
                .filter(|time| time.as_secs() <= 86_400)?,
            _ => return None,
        };
        Some(Time::OfDay { day: 0, since_midnight })
    }
}

pub struct Raw {
    stamp: Stamp,
    known: Known,
    habits: Habits,
}

impl Raw {
    pub fn new(stamp: Stamp, known: &Known) -> Self {
        Self { stamp, known: known.clone(), habits: Habits::new() }
    }

    fn file_header(&self) -> usize {
        if self.stamp == Stamp::Gps { GPS_HEADER } else { 0 }
    }

    /// Where the block at `at` and its stamp end, if both are whole.
    fn end_of(&self, bytes: &[u8], at: usize) -> Option<usize> {
        let end = at + blocks::first(&bytes[at..])?.len() + self.stamp.len();
        (end <= bytes.len()).then_some(end)
    }

    /// `start`, and the end of each whole block from there on.
    fn chain(&self, bytes: &[u8], start: usize) -> impl Iterator<Item = usize> {
        successors(Some(start), move |&at| self.end_of(bytes, at)).take(CHAIN)
    }

    fn decodes(&self, bytes: &[u8]) -> Option<bool> {
        self.known.decodes(blocks::first(bytes)?)
    }

    /// The credit of the header at `at`, which may resemble the `earlier` ones of its chain.
    fn credit(&self, bytes: &[u8], at: usize, earlier: &[usize]) -> Option<i32> {
        let header = &bytes[at..];
        let length = blocks::claimed_length(header).filter(|&length| length >= HEADER)?;
        let longest = self.habits.longest(header[0]);
        let mut alike = earlier.iter().map(|&at| &bytes[at..]).filter(|other| other[0] == header[0]).peekable();
        let category = match longest > 0 || alike.peek().is_some() {
            true => RECENT_CATEGORY,
            false if self.known.names(header) => NAMED_CATEGORY,
            false => 0,
        };
        let is_usual = self.habits.is_usual(header);
        // A run of one octet is a chain of like blocks.
        if header[0] == 0 || !is_usual && header[1..HEADER] == [header[0]; 2] {
            return None;
        }
        let opening =
            if is_usual || alike.any(|other| other.get(HEADER) == header.get(HEADER)) { RECENT_OPENING } else { 0 };
        let length = match length {
            _ if length < 256 || length <= 2 * longest => LIKELY_LENGTH,
            ..USUAL_LENGTH => 0,
            _ => UNLIKELY_LENGTH,
        };
        Some(category + opening + length)
    }

    /// The credit of the chain from `start`, counting only blocks that end by `limit`.
    fn chain_credit(&self, view: View<'_>, start: usize, limit: usize, for_ending: i32) -> i32 {
        let mut earlier = [0; CHAIN];
        let mut total = 0;
        for (count, at) in self.chain(view.bytes, start).enumerate() {
            match self.credit(view.bytes, at, &earlier[..count]) {
                _ if self.end_of(view.bytes, at).unwrap_or(usize::MAX) > limit => break,
                _ if at == view.bytes.len() && view.ended => total += for_ending,
                Some(credit) if total < PROOF && (credit > 0 || count == 0) => total += credit,
                _ => break,
            }
            earlier[count] = at;
        }
        total
    }

    /// If a block begins at `at`, the credit of its own header.
    fn begins(&self, view: View<'_>, at: usize, limit: usize, for_ending: i32) -> Option<i32> {
        let own = self.credit(view.bytes, at, &[]).filter(|&credit| credit >= 0)?;
        let next = self.end_of(view.bytes, at)?;
        let is_new_here = self.habits.is_empty() && self.known.likely_opens(&view.bytes[at..]);
        if own < NAMED && !is_new_here && view.bytes.get(next).is_some_and(|&category| category != view.bytes[at]) {
            return None;
        }
        let total = self.chain_credit(view, at, limit, for_ending);
        if total + DECODES < PROOF {
            return None;
        }
        let block = &view.bytes[at..];
        let is_proven = total >= PROOF || self.decodes(block) == Some(true);
        (is_proven && (self.habits.is_usual(block) || self.stands_alone(view.bytes, at))).then_some(own)
    }

    /// Whether an unusual block is credible for itself. A chance header whose length ends at a true block has that
    /// block's chain, so the chain alone proves nothing.
    fn stands_alone(&self, bytes: &[u8], at: usize) -> bool {
        let opening = |at: usize| Some((*bytes.get(at)?, *bytes.get(at + HEADER)?));
        let onward = successors(Some(at), |&at| self.end_of(bytes, at));
        let recurs = onward.skip(1).take(4 * CHAIN).filter_map(opening).any(|later| Some(later) == opening(at));
        recurs || self.decodes(&bytes[at..]).unwrap_or_else(|| self.is_expected(&bytes[at..]))
    }

    /// Whether the whole block that opens `view` and ends at `end` has a false length.
    #[inline]
    fn is_false(&self, view: View<'_>, length: usize, end: usize) -> bool {
        let bytes = view.bytes;
        let is_ordinary = length <= self.habits.longest(bytes[0]) && self.habits.is_usual(bytes);
        !(is_ordinary && (end == bytes.len() || self.habits.is_usual(&bytes[end..]))) && self.is_disproved(view, end)
    }

    /// The same for a block that is unusual, or is followed by something unusual.
    #[inline(never)]
    fn is_disproved(&self, view: View<'_>, end: usize) -> bool {
        let bytes = view.bytes;
        if let Some(anchor) = self.anchor(view, end) {
            return (1..end).any(|at| self.hides_some(view, at, end, anchor) || self.hides_one(bytes, at, end));
        }
        let own = self.credit(bytes, 0, &[]).unwrap_or(0);
        let is_rival =
            |at| self.begins(view, at, usize::MAX, AT_A_CUT).is_some_and(|credit| credit >= own.min(FAMILIAR));
        // What is left of a block that lost part of its length resembles nothing, and leads nowhere.
        let is_remnant = own < FAMILIAR
            && !self.habits.is_empty()
            && bytes.len() >= end + HEADER
            && self.credit(bytes, end, &[0]).is_none_or(|next| next < NAMED)
            && self.decodes(bytes) != Some(true);
        is_remnant || (1..end).any(is_rival)
    }

    /// The first boundary beyond doubt to which blocks lead from `start`. The end of what is at hand is one, and so is
    /// the end of a long chain of short blocks.
    fn anchor(&self, view: View<'_>, start: usize) -> Option<usize> {
        let chain: Vec<usize> = self.chain(view.bytes, start).collect();
        let is_sure = |&at: &usize| {
            at == view.bytes.len()
                || self.is_expected(&view.bytes[at..]) && self.chain_credit(view, at, usize::MAX, AT_THE_END) >= PROOF
        };
        let are_short = chain.windows(2).all(|pair| pair[1] - pair[0] < USUAL_LENGTH);
        chain.iter().copied().find(is_sure).or(chain.get(CHAIN - 1).copied().filter(|_| are_short))
    }

    /// Whether a header is like the recent ones, or as much so as can be told this early.
    fn is_expected(&self, header: &[u8]) -> bool {
        let is_familiar = || self.known.names(header) || self.habits.longest(header[0]) > 0;
        self.habits.is_usual(header) || !self.habits.are_settled() && is_familiar()
    }

    /// Whether true blocks begin at `at`, inside a block that ends at `end` and leads to `anchor`. The records of a
    /// sound block resemble each other and can look like a chain, but hardly like one that fits exactly.
    fn hides_some(&self, view: View<'_>, at: usize, end: usize, anchor: usize) -> bool {
        let fits = || successors(Some(at), |&at| self.end_of(view.bytes, at)).find(|&at| at >= anchor) == Some(anchor);
        self.is_expected(&view.bytes[at..])
            && self.begins(view, at, anchor, 0).is_some()
            && (anchor > end && self.habits.are_settled() || fits())
    }

    /// Whether the block that ends at `end` does not decode because its tail, from `at`, is a block that does.
    fn hides_one(&self, bytes: &[u8], at: usize, end: usize) -> bool {
        self.end_of(bytes, at) == Some(end)
            && self.habits.are_settled()
            && self.habits.is_usual(&bytes[at..])
            && self.decodes(&bytes[at..]) == Some(true)
            && self.decodes(bytes) == Some(false)
    }
}

impl Framing for Raw {
    fn read(&mut self, view: View<'_>, out: &mut Batch) -> Step {
        if let Some(step) = skip_header(view, self.file_header()) {
            return step;
        }
        let length = match blocks::claimed_length(view.bytes) {
            None => return Step::Needs("block header", HEADER),
            Some(length @ ..HEADER) => return Step::Lost(Cause::BlockTooShort(length)),
            Some(length) => length,
        };
        let end = length + self.stamp.len();
        let Some(stamp) = view.bytes.get(length..end) else {
            return Step::Needs(if self.stamp == Stamp::None { "block" } else { "frame" }, end);
        };
        if self.is_false(view, length, end) {
            return Step::Lost(Cause::WrongLength { part: "block", length });
        }
        let block = &view.bytes[..length];
        if block[0] != 0 {
            self.habits.note(block);
        }
        out.begin_frame();
        out.block(block, Origin::new(view.place(), self.stamp.time(stamp)));
        Step::Took(end)
    }

    fn restart(&self, view: View<'_>, maybe_cut: bool) -> Option<usize> {
        let for_ending = if maybe_cut { AT_A_CUT } else { AT_THE_END };
        let candidate = |at| Some((at, self.begins(view, at, usize::MAX, for_ending)?, self.end_of(view.bytes, at)?));
        let (mut start, mut credit, mut end) = (0..view.bytes.len()).find_map(candidate)?;
        // A false start leaps over a true block, which is as credible and ends no later.
        while let Some(better) = (start + 1..end)
            .filter_map(candidate)
            .find(|&(_, inner, inner_end)| inner > credit || inner == credit && inner_end <= end)
        {
            (start, credit, end) = better;
        }
        Some(start)
    }

    fn salvage(&mut self, view: View<'_>, out: &mut Batch) {
        if view.offset >= self.file_header() as u64
            && let Some(block) = blocks::first(view.bytes)
        {
            out.begin_frame();
            out.block(block, Origin::new(view.place(), None));
        }
    }
}
