//! Tells an input's format from its first bytes.
//!
//! Captures have a magic number and hex is text. The other framings have no signature, so each is
//! run over the sample, and the one that finds the most credible blocks wins.

use crate::batch::Batch;
use crate::capture::{Pcap, Pcapng};
use crate::framing::{Framed, GPS_HEADER, Hex, LOOKAHEAD, Layout, Raw, Reader, View};
use crate::{Block, Categories, Cause, Event, Fault, Format, Options, blocks};

/// The framings without a signature. The earlier one wins a tie.
const UNSIGNED: [Format; 5] = [Format::Raw, Format::Final, Format::Oradis, Format::Rff, Format::Gps];

/// Most real blocks and frames are shorter than this, and most random lengths are not.
const USUAL_LENGTH: usize = 4096;

// Scores are roughly bits of evidence against chance.
const CREDIBLE_CATEGORY: i64 = 3;
const STRANGE_CATEGORY: i64 = -2;
const CREDIBLE_LENGTH: i64 = 3;
const ENDS_WITH_A_BLOCK: i64 = 8;
const CUT: i64 = -1;
const DAMAGE: i64 = -4;
/// One credible block and a cut just pass.
const ENOUGH: i64 = 5;
/// With this score and no damage, the other framings need not be tried.
const CERTAIN: i64 = 200;

/// The format of the input that `view` is the start of, and a reader for it. `None` means that
/// nothing fits these bytes; more of them may change that.
pub fn choose(view: View<'_>, options: &Options) -> Option<(Format, Reader)> {
    if view.ended && view.bytes.is_empty() {
        return Some(nothing(options));
    }
    let sample = View {
        bytes: &view.bytes[..view.bytes.len().min(LOOKAHEAD)],
        ended: view.ended && view.bytes.len() <= LOOKAHEAD,
        ..view
    };
    // A magic number or a byte-order mark has up to four octets.
    let signed = view.ended || view.bytes.len() >= 4;
    let format = match options.format {
        None => capture(sample).or_else(|| guess(sample, options))?,
        Some(Format::Hex) => signed.then_some(Format::Hex)?,
        Some(Format::Pcap | Format::Pcapng) => capture(sample)?,
        Some(Format::Oradis) => capture(sample).or(signed.then_some(Format::Oradis))?,
        Some(format) => format,
    };
    Some((format, reader(format, sample.bytes, options)))
}

/// The choice for an input with nothing to read.
pub fn nothing(options: &Options) -> (Format, Reader) {
    (Format::Raw, reader(Format::Raw, &[], options))
}

fn reader(format: Format, sample: &[u8], options: &Options) -> Reader {
    let known = options.categories;
    match format {
        Format::Raw => Reader::new(Raw::plain(known)),
        Format::Gps => Reader::new(Raw::gps(known)),
        Format::Final => Reader::new(Framed::new(Layout::Final, known)),
        Format::Oradis => Reader::new(Framed::new(Layout::Oradis, known)),
        Format::Rff => Reader::new(Framed::new(Layout::Rff, known)),
        Format::Hex => Reader::new(Hex::new(sample)),
        Format::Pcap => Reader::new(Pcap::new(options)),
        Format::Pcapng => Reader::new(Pcapng::new(options)),
    }
}

fn capture(sample: View<'_>) -> Option<Format> {
    if Pcap::has_magic(sample.bytes) {
        Some(Format::Pcap)
    } else {
        Pcapng::has_magic(sample.bytes).then_some(Format::Pcapng)
    }
}

fn guess(sample: View<'_>, options: &Options) -> Option<Format> {
    if Hex::recognises(sample) {
        return Some(Format::Hex);
    }
    let mut best: Option<(i64, Format)> = None;
    if !is_plain_text(sample.bytes) {
        for format in UNSIGNED {
            let trial = Trial::run(format, sample.bytes, options);
            if trial.score >= CERTAIN && !trial.damaged {
                return Some(format);
            }
            // A few blocks can be dug out of most binary files, but not from their very start.
            let mostly_read = trial.doubtful_octets <= sample.bytes.len() / 2;
            if (mostly_read || trial.opens_well) && trial.score > best.map_or(ENOUGH - 1, |(score, _)| score) {
                best = Some((trial.score, format));
            }
        }
    }
    match best {
        Some((_, format)) => Some(format),
        None if sample.ended => by_opening(sample.bytes, &options.categories),
        None => None,
    }
}

fn is_plain_text(bytes: &[u8]) -> bool {
    !bytes.iter().any(|octet| octet.is_ascii_control() && !octet.is_ascii_whitespace())
}

/// How well one framing reads the sample.
#[derive(Default)]
struct Trial {
    score: i64,
    damaged: bool,
    /// Octets that were skipped, or lie in long blocks that may be chance.
    doubtful_octets: usize,
    /// Whether it begins with two short blocks of credible categories, or reads without a flaw.
    opens_well: bool,
    events: usize,
    credible: Categories,
    previous_category: Option<u8>,
}

impl Trial {
    fn run(format: Format, sample: &[u8], options: &Options) -> Self {
        let mut trial = Self { credible: options.categories, ..Self::default() };
        let mut reader = reader(format, sample, options);
        let mut batch = Batch::default();
        let mut view = View { bytes: sample, offset: 0, ended: true };
        let mut ends_with_a_block = false;
        while let Some(octets) = reader.step(view, &mut batch) {
            view = view.after(octets);
            while let Some(event) = batch.pop() {
                ends_with_a_block = matches!(event, Event::Block(_));
                match event {
                    Event::Block(block) => trial.weigh_block(&block),
                    Event::Fault(fault) => trial.weigh_fault(&fault),
                    Event::Idle => {}
                }
                trial.events += 1;
                trial.opens_well |= trial.events == 2 && trial.score == 2 * (CREDIBLE_CATEGORY + CREDIBLE_LENGTH);
            }
            batch.clear();
        }
        if ends_with_a_block && !trial.damaged {
            trial.score += ENDS_WITH_A_BLOCK;
            trial.opens_well = true;
        }
        trial
    }

    fn weigh_block(&mut self, block: &Block<'_>) {
        let is_credible = self.credible.contains(block.category());
        if block.bytes.len() < USUAL_LENGTH {
            self.score += CREDIBLE_LENGTH + if is_credible { CREDIBLE_CATEGORY } else { STRANGE_CATEGORY };
        } else if is_credible && self.previous_category.is_none_or(|previous| previous == block.category()) {
            self.score += CREDIBLE_CATEGORY;
        } else {
            self.score += if is_credible { 0 } else { STRANGE_CATEGORY };
            self.doubtful_octets += block.bytes.len();
        }
        self.previous_category = Some(block.category());
        // A private category earns credit by coming again; runs of 00 and FF are everywhere.
        if !matches!(block.category(), 0 | 0xFF) {
            self.credible.insert(block.category());
        }
    }

    fn weigh_fault(&mut self, fault: &Fault) {
        let is_cut = matches!(fault.cause, Cause::Cut { .. });
        self.score += if is_cut { CUT } else { DAMAGE };
        self.damaged |= !is_cut;
        self.doubtful_octets += fault.skipped as usize;
    }
}

/// The format of a short input that has no whole block, going by how it begins.
fn by_opening(bytes: &[u8], known: &Categories) -> Option<Format> {
    let is_gps_header = |header: &[u8]| header.iter().all(|&octet| octet == header[0] && octet != 0);
    let opens_frame = |layout: Layout| {
        layout.frame_length(bytes).is_some_and(|length| {
            let payload = layout.payload(bytes, length);
            length < USUAL_LENGTH
                && known.opens(payload)
                && blocks::claimed_length(payload).is_some_and(|block| block < length)
        })
    };
    if bytes.get(..GPS_HEADER).is_some_and(is_gps_header) && bytes.len() < GPS_HEADER + USUAL_LENGTH {
        Some(Format::Gps)
    } else if is_plain_text(bytes) {
        None
    } else if has_rff_dates(bytes) {
        Some(Format::Rff)
    } else if opens_frame(Layout::Final) {
        Some(Format::Final)
    } else if opens_frame(Layout::Oradis) {
        Some(Format::Oradis)
    } else {
        let usual = blocks::claimed_length(bytes).is_none_or(|length| length < USUAL_LENGTH);
        (known.opens(bytes) && usual && bytes.len() < USUAL_LENGTH).then_some(Format::Raw)
    }
}

/// Whether `bytes` begin with two 20-octet texts that each hold a date and a time.
fn has_rff_dates(bytes: &[u8]) -> bool {
    bytes.get(..40).is_some_and(|dates| {
        dates
            .chunks(20)
            .all(|date| date.contains(&b':') && date.iter().filter(|octet| octet.is_ascii_digit()).count() >= 8)
    })
}
