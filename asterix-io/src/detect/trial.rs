//! Runs one framing over the start of an input, and weighs what it finds.

use super::{has_gps_header, has_rff_dates, reader};
use crate::batch::Batch;
use crate::blocks::{self, HEADER, USUAL_LENGTH};
use crate::framing::{LOOKAHEAD, View};
use crate::{Block, Categories, Cause, Event, Fault, Format, Known, Options};

// Scores are roughly bits of evidence against chance.
const CREDIBLE_CATEGORY: i64 = 3;
const STRANGE_CATEGORY: i64 = -2;
const CREDIBLE_LENGTH: i64 = 3;
const FRAME: i64 = 6;
const ENDS_WITH_A_BLOCK: i64 = 8;
const CUT: i64 = -1;
const DAMAGE: i64 = -4;
/// One credible block and a cut just pass.
const ENOUGH: i64 = 5;

/// So many credible blocks in a row at the very start are ASTERIX, even of an edition that the caller cannot decode.
/// Further on they may be the headers of some framing, whose lengths lead from one to the next as well.
const OPENING_RUN: usize = 4;
/// More damage than once in so many blocks is a framing that we do not know.
const BLOCKS_PER_DAMAGE: usize = 8;
/// How many blocks are decoded, and how many without a flaw settle the matter.
const PROBES: usize = 32;

#[derive(Default)]
pub struct Trial {
    score: i64,
    blocks: usize,
    /// The frames that held blocks, and the number of the last.
    frames: usize,
    frame: u64,
    credible_blocks: usize,
    unstamped_blocks: usize,
    damage: usize,
    /// Octets that were skipped, or lie in blocks that may be chance.
    doubtful_octets: usize,
    /// Credible blocks in a row: now, at most, and at the start.
    run: usize,
    longest_run: usize,
    opening_run: usize,
    probed: usize,
    decoded: usize,
    /// Probed blocks that do not decode, and hold one that does.
    wrappers: usize,
    /// The first block's offset and opening.
    first: Option<(usize, [Option<u8>; 3])>,
    begins_with_damage: bool,
    /// Whether the first block is of a named category, or a later one is like it.
    begins_credibly: bool,
    ends_with_a_block: bool,
    seen: Categories,
    previous_category: Option<u8>,
}

impl Trial {
    /// Whether the sample begins with so many sound blocks of this framing that no other need be tried.
    pub fn is_certain(format: Format, sample: View<'_>, options: &Options) -> bool {
        let trial = Self::run(format, sample, options, true);
        // A raw file's first block can pass for the header of one long frame that holds the rest.
        trial.damage == 0 && trial.frames > 1 && trial.opening_run >= PROBES && trial.suits(format, sample.bytes)
    }

    /// How well a framing reads the sample, if it does so convincingly.
    pub fn score(format: Format, sample: View<'_>, options: &Options) -> Option<i64> {
        Self::run(format, sample, options, false).verdict(format, sample, &options.known)
    }

    /// Asks for more than [`score`](Self::score), since nobody has said that the sample is ASTERIX. If there is that
    /// much, it gives the score, and whether the sample begins at a boundary.
    pub fn vouches(format: Format, sample: View<'_>, options: &Options) -> Option<(i64, bool)> {
        let trial = Self::run(format, sample, options, false);
        let is_borne_out = match options.known.check {
            Some(_) => trial.decoded > 0,
            None => trial.blocks > 1 || sample.bytes.len() < 256,
        };
        let is_flawless = trial.is_whole() && trial.credible_blocks == trial.blocks;
        let has_a_run = trial.longest_run >= OPENING_RUN || trial.longest_run > 1 && trial.decoded > 1;
        let score = trial
            .verdict(format, sample, &options.known)
            .filter(|_| has_a_run && trial.frames > 1 || is_flawless && is_borne_out)?;
        Some((score, !trial.begins_with_damage && (trial.begins_credibly || trial.blocks == 1)))
    }

    fn decodes(&self) -> bool {
        self.decoded * 2 >= self.probed && self.decoded * 4 >= self.credible_blocks.clamp(1, PROBES)
    }

    fn is_whole(&self) -> bool {
        self.ends_with_a_block && self.damage == 0
    }

    fn verdict(&self, format: Format, sample: View<'_>, known: &Known) -> Option<i64> {
        let score = self.score + if self.is_whole() { ENDS_WITH_A_BLOCK } else { 0 };
        let rank = match format {
            Format::Raw | Format::Gps | Format::Gps2 => score,
            // A raw file can pass for one long frame that is cut short.
            _ if self.frames < 2 && !self.is_whole() => score / 2,
            // A frame has two lengths that agree. Without this its own, with the octet before it, would do as well as
            // the header of a block.
            _ => score + FRAME * self.frames.saturating_sub(1) as i64,
        };
        // A few long leaps can end with the input by chance, where its frames are all of one size.
        let is_sound = self.is_whole() && (self.first_is_a_block() || self.doubtful_octets < 256);
        let is_convincing = is_sound || self.convinces_despite_flaws(sample, known);
        (score >= ENOUGH && is_convincing && self.suits(format, sample.bytes)).then_some(rank)
    }

    fn convinces_despite_flaws(&self, sample: View<'_>, known: &Known) -> bool {
        // A few blocks can be dug out of most binary files, but not from their very start.
        let mostly_read = self.doubtful_octets <= sample.bytes.len() / 2;
        // A pipe that has stopped in its second block may be in a stamp. What comes next will tell.
        let may_wait = !sample.ended && sample.bytes.len() < LOOKAHEAD && self.blocks < 2;
        (known.check.is_none() || self.decodes() || self.opening_run >= OPENING_RUN)
            && (mostly_read || self.opening_run >= OPENING_RUN)
            && self.damage <= 2 + self.credible_blocks / BLOCKS_PER_DAMAGE
            && !may_wait
    }

    /// Whether what the framing passes over unread is what it should be. Otherwise blocks in some unknown wrapping of
    /// the same size would be given false times, and the first of them be taken for a file header.
    fn suits(&self, format: Format, sample: &[u8]) -> bool {
        let has_a_header = || {
            self.first.is_some_and(|(offset, first)| {
                !self.begins_with_damage && (0..offset).all(|at| opening(&sample[at..]) != first)
            })
        };
        match format {
            _ if self.wrappers >= OPENING_RUN && self.wrappers * 2 > self.probed => false,
            Format::Gps => has_gps_header(sample) || has_a_header(),
            Format::Rff | Format::RffSeq => has_rff_dates(sample) || has_a_header(),
            // One block and four octets are more often a raw file that is cut.
            Format::Gps2 => self.blocks > 1 && !self.begins_with_damage && self.unstamped_blocks * 10 < self.blocks,
            _ => true,
        }
    }

    /// A run that `is_quick` stops at the first damage, or once it has seen enough.
    fn run(format: Format, sample: View<'_>, options: &Options, is_quick: bool) -> Self {
        let mut trial = Self::default();
        let mut reader = reader(format, sample.bytes, options);
        let mut batch = Batch::default();
        let mut view = View { bytes: sample.bytes, offset: 0, ended: true };
        while !(is_quick && (trial.damage > 0 || trial.blocks >= 2 * PROBES))
            && let Some(octets) = reader.step(view, &mut batch)
        {
            view = view.after(octets);
            trial.damage += usize::from(is_quick && reader.is_lost());
            while let Some(event) = batch.pop() {
                trial.ends_with_a_block = matches!(event, Event::Block(_));
                match event {
                    Event::Block(block) => trial.weigh_block(&block, &options.known),
                    Event::Fault(fault) => trial.weigh_fault(&fault),
                    Event::Idle => {}
                }
            }
            batch.clear();
        }
        trial
    }

    fn weigh_block(&mut self, block: &Block<'_>, known: &Known) {
        let bytes = block.bytes;
        let is_familiar = known.names(bytes) || known.likely_opens(bytes) || self.seen.opens(bytes);
        let is_short = bytes.len() < USUAL_LENGTH;
        let is_credible =
            is_familiar && (is_short || self.previous_category.is_none_or(|previous| previous == bytes[0]));
        self.score += if is_short { CREDIBLE_LENGTH } else { 0 };
        self.score += match (is_credible, is_familiar) {
            (true, _) => CREDIBLE_CATEGORY,
            (false, true) => 0,
            (false, false) => STRANGE_CATEGORY,
        };
        self.begins_credibly |= match self.first {
            Some((_, first)) => first == opening(bytes),
            None => is_short && known.names(bytes),
        };
        self.blocks += 1;
        self.frames += usize::from(std::mem::replace(&mut self.frame, block.frame) != block.frame);
        self.unstamped_blocks += usize::from(block.time.is_none_or(|time| time.elapsed().is_zero()));
        self.first.get_or_insert((block.place.offset as usize, opening(bytes)));
        if is_credible && bytes.len() > HEADER {
            self.credible_blocks += 1;
            self.run += 1;
            self.longest_run = self.longest_run.max(self.run);
            self.opening_run += usize::from(self.damage == 0 && self.run + 1 >= self.blocks && self.first_is_a_block());
        } else {
            self.run = 0;
            self.doubtful_octets +=
                if is_short && self.damage == 0 && self.first_is_a_block() { 0 } else { bytes.len() };
        }
        if known.expects(bytes) && self.probed < PROBES {
            self.probed += 1;
            match known.decodes(bytes) {
                Some(true) => self.decoded += 1,
                Some(false) => {
                    self.wrappers += usize::from(wraps_a_block(bytes, known));
                    self.doubtful_octets += if is_credible && !self.first_is_a_block() { bytes.len() } else { 0 };
                }
                None => {}
            }
        }
        self.previous_category = Some(bytes[0]);
        // A private category earns credit by coming again; runs of 00 and FF are everywhere.
        if !matches!(bytes[0], 0 | 0xFF) {
            self.seen.insert(bytes[0]);
        }
    }

    fn first_is_a_block(&self) -> bool {
        self.first.is_some_and(|(_, [category, ..])| !matches!(category, Some(0 | 0xFF)))
    }

    fn weigh_fault(&mut self, fault: &Fault) {
        if let Cause::Cut { present, needed, .. } = fault.cause {
            self.score += CUT;
            self.doubtful_octets += if needed < USUAL_LENGTH { 0 } else { present };
        } else {
            self.score += DAMAGE;
            self.damage += 1;
            self.run = 0;
            self.begins_with_damage |= self.blocks == 0;
            self.doubtful_octets += fault.skipped as usize;
        }
    }
}

/// The category, the high octet of the length, and the first octet of the body.
fn opening(bytes: &[u8]) -> [Option<u8>; 3] {
    [0, 1, HEADER].map(|at| bytes.get(at).copied())
}

/// Whether `bytes` are a short header and then a block that decodes.
fn wraps_a_block(bytes: &[u8], known: &Known) -> bool {
    const WRAPPING: usize = 32;
    (HEADER..bytes.len().min(WRAPPING))
        .filter_map(|at| blocks::first(&bytes[at..]))
        .any(|inner| bytes.len() - inner.len() <= WRAPPING && known.names(inner) && known.decodes(inner) == Some(true))
}
