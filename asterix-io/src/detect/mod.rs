//! Tells an input's format from its first bytes.
//!
//! Captures have a magic number and hex is text. The other framings have no signature, so each is run over the sample.
//! Of those that find convincing blocks, the one that finds the most wins.

mod foreign;
mod trial;

pub use foreign::{by_magic, foreign_kind};
use trial::Trial;

use crate::blocks::{self, HEADER, USUAL_LENGTH};
use crate::capture::{Pcap, Pcapng};
use crate::framing::{Framed, GPS_HEADER, Hex, LOOKAHEAD, Layout, Raw, Reader, Stamp, View};
use crate::{Format, Known, Options};

/// The framings without a signature. The earlier one wins a tie.
pub const UNSIGNED: [Format; 8] = [
    Format::Raw,
    Format::Final,
    Format::Oradis,
    Format::Rff,
    Format::Gps,
    Format::FinalSeq,
    Format::RffSeq,
    Format::Gps2,
];

/// The score of about thirty credible blocks.
const PLENTY: i64 = 200;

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
        None if by_magic(sample.bytes).is_none() && Hex::recognises(sample, options) => Format::Hex,
        None => binary(sample, options)?,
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

pub fn reader(format: Format, sample: &[u8], options: &Options) -> Reader {
    let known = &options.known;
    match format {
        Format::Raw => Reader::new(Raw::new(Stamp::None, known)),
        Format::Gps => Reader::new(Raw::new(Stamp::Gps, known)),
        Format::Gps2 => Reader::new(Raw::new(Stamp::Gps2, known)),
        Format::Final => Reader::new(Framed::new(Layout::Final, known)),
        Format::FinalSeq => Reader::new(Framed::new(Layout::FinalSeq, known)),
        Format::Oradis => Reader::new(Framed::new(Layout::Oradis, known)),
        Format::Rff => Reader::new(Framed::new(Layout::Rff, known)),
        Format::RffSeq => Reader::new(Framed::new(Layout::RffSeq, known)),
        Format::Hex => Reader::new(Hex::new(sample, options)),
        Format::Pcap => Reader::new(Pcap::new(options)),
        Format::Pcapng => Reader::new(Pcapng::new(options)),
    }
}

pub fn capture(sample: View<'_>) -> Option<Format> {
    if Pcap::has_magic(sample.bytes) {
        Some(Format::Pcap)
    } else {
        Pcapng::has_magic(sample.bytes).then_some(Format::Pcapng)
    }
}

/// The format of a file that is not hex.
fn binary(sample: View<'_>, options: &Options) -> Option<Format> {
    let by_content = || foreign_kind(sample.bytes).is_none().then(|| best_of(&UNSIGNED, sample, options))?;
    capture(sample).or_else(by_content).or_else(|| by_opening(sample, &options.known))
}

/// The one of `formats` that reads the sample best, if any reads it convincingly.
fn best_of(formats: &[Format], sample: View<'_>, options: &Options) -> Option<Format> {
    // A sound file shows its framing in its first blocks, which spares the search for blocks in the wrong ones.
    let certain = formats.iter().find(|&&format| Trial::is_certain(format, sample, options));
    if certain.is_some() {
        return certain.copied();
    }
    let mut best = None;
    for &format in formats {
        // Searching for stamped blocks is slow, and needless once many blocks have been found without stamps.
        let is_needless = matches!(format, Format::Gps | Format::Gps2) && best.is_some_and(|(score, _)| score > PLENTY);
        if !is_needless
            && let Some(score) = Trial::score(format, sample, options)
            && best.is_none_or(|(best, _)| score > best)
        {
            best = Some((score, format));
        }
    }
    best.map(|(_, format)| format)
}

/// The framing of octets that may be anything, such as a TCP stream, and whether a block or frame begins them.
pub fn of_stream(formats: &[Format], bytes: &[u8], options: &Options) -> Option<(Format, bool)> {
    let sample = View { bytes, offset: 0, ended: true };
    let vouched = formats.iter().rev().filter_map(|&format| Some((format, Trial::vouches(format, sample, options)?)));
    vouched.max_by_key(|&(_, (score, _))| score).map(|(format, (_, opens_soundly))| (format, opens_soundly))
}

/// The format of a short input that has hardly a whole block, going by how it begins.
fn by_opening(sample: View<'_>, known: &Known) -> Option<Format> {
    let bytes = sample.bytes;
    let opens_frame = |layout: Layout| {
        layout.frame_length(bytes).is_some_and(|length| {
            let payload = layout.payload(bytes, length);
            length < USUAL_LENGTH
                && length > bytes.len()
                && known.likely_opens(payload)
                && blocks::claimed_length(payload).is_some_and(|block| block < length)
        })
    };
    // A block that comes again and again, and was not read, lies in some framing of which we know nothing.
    let opens_block = || {
        let is_alike = |other: &&[u8]| other[..2] == bytes[..2] && other[HEADER] == bytes[HEADER];
        known.likely_opens(bytes)
            && blocks::first(bytes).is_none_or(|block| known.decodes(block) != Some(false))
            && bytes.windows(HEADER + 1).filter(is_alike).count() <= 2
    };
    if !sample.ended || bytes.len() >= GPS_HEADER + USUAL_LENGTH {
        None
    } else if has_gps_header(bytes) && bytes.get(GPS_HEADER).is_none_or(|_| known.expects(&bytes[GPS_HEADER..])) {
        Some(Format::Gps)
    } else if foreign_kind(bytes).is_some() {
        None
    } else if has_rff_dates(bytes) {
        Some(Format::Rff)
    } else if opens_frame(Layout::Final) {
        Some(Format::Final)
    } else if opens_frame(Layout::Oradis) {
        Some(Format::Oradis)
    } else if opens_frame(Layout::FinalSeq) {
        Some(Format::FinalSeq)
    } else {
        (bytes.len() < USUAL_LENGTH && opens_block()).then_some(Format::Raw)
    }
}

/// Whether `bytes` begin with a header as recorders of the gps format write it: one filler, or a mark.
fn has_gps_header(bytes: &[u8]) -> bool {
    bytes.get(..GPS_HEADER).is_some_and(|header| {
        header[20..40] == [0xCD; 20] || matches!(header[0], 1..=0xFE) && header.iter().all(|&octet| octet == header[0])
    })
}

/// Whether `bytes` begin with two 20-octet texts that each hold a date and a time.
fn has_rff_dates(bytes: &[u8]) -> bool {
    bytes.get(..40).is_some_and(|dates| {
        dates
            .chunks(20)
            .all(|date| date.contains(&b':') && date.iter().filter(|octet| octet.is_ascii_digit()).count() >= 8)
    })
}
