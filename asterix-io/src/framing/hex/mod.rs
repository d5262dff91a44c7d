//! Hexadecimal text in the forms in which people paste it.
//!
//! This module finds the lines. `lines` tells what each is, with the help of `digits`, `stamp`, `code` and `dump`, and
//! `gather` joins those that belong together.

mod code;
mod digits;
mod dump;
mod gather;
mod lines;
mod stamp;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use lines::{Lines, Tally};

use super::{Framing, LOOKAHEAD, Step, View};
use crate::batch::Batch;
use crate::limits::LINE_OCTETS;
use crate::{Cause, Event, Options, Place, Within};

/// So few lines of hex are taken whatever they hold, since a fault tells more than a refusal.
const FEW_LINES: usize = 3;

pub struct Hex {
    encoding: &'static Encoding,
    /// The number of the line being read.
    line: u64,
    /// Whether the last line ended with CR, so that an LF now is no new line.
    after_return: bool,
    /// Whether the rest of a line that is too long is being passed over.
    overlong: bool,
    lines: Lines,
}

impl Hex {
    /// A reader for the text that begins with `start`.
    pub fn new(start: &[u8], options: &Options) -> Self {
        Self { encoding: encoding_of(start), line: 1, after_return: false, overlong: false, lines: Lines::new(options) }
    }

    /// Whether `sample` is text whose lines are hex: all of them, or half if one holds blocks. Hex of
    /// something else, such as a list of checksums, is not recognised.
    pub fn recognises(sample: View<'_>, options: &Options) -> bool {
        let encoding = encoding_of(sample.bytes);
        // `30 00 30 00` can open a raw file too, so UTF-16 without a mark must hold a whole block header.
        if encoding != UTF_8 && Encoding::for_bom(sample.bytes).is_none() && sample.bytes.len() < 12 {
            return false;
        }
        // Binary data shows in its first octets, which spares decoding the rest.
        let is_binary = |bytes: &[u8]| {
            let text = encoding.decode_without_bom_handling(bytes).0;
            text.bytes().filter(|c| c.is_ascii_control() && !c.is_ascii_whitespace()).count() > text.len() / 32
        };
        if is_binary(&sample.bytes[..sample.bytes.len().min(4096)]) || is_binary(sample.bytes) {
            return false;
        }
        let text = encoding.decode_without_bom_handling(sample.bytes).0;
        let has_a_line = sample.ended || sample.bytes.len() >= LOOKAHEAD || text.contains(['\n', '\r']);
        if !has_a_line {
            return false;
        }
        let (mut lines, mut found) = (Lines::new(options), Batch::default());
        for line in text.lines().flat_map(|line| line.split('\r')) {
            lines.read(line, Place::start_of(Within::Line(0)), &mut found);
        }
        lines.finish(&mut found);
        let mut in_blocks = 0;
        while let Some(event) = found.pop() {
            in_blocks += if let Event::Block(block) = event { block.bytes.len() } else { 0 };
        }
        let Tally { hex, punctuation, other, octets, has_a_dump, opens_well } = lines.tally;
        if hex == 0 {
            return sample.ended && punctuation + other == 0;
        }
        let is_asterix =
            opens_well || in_blocks * 4 >= octets || found.counters.packets > 0 || hex <= FEW_LINES && !has_a_dump;
        is_asterix && if in_blocks > 0 { hex >= other } else { other == 0 }
    }

    /// Octets in a code unit.
    fn width(&self) -> usize {
        if self.encoding == UTF_8 { 1 } else { 2 }
    }

    /// The position of the first line end, and whether it is a CR.
    fn line_end(&self, bytes: &[u8]) -> Option<(usize, bool)> {
        bytes.chunks_exact(self.width()).enumerate().find_map(|(index, unit)| {
            let code = match *unit {
                [code] => code,
                [code, 0] if self.encoding == UTF_16LE => code,
                [0, code] if self.encoding == UTF_16BE => code,
                _ => return None,
            };
            matches!(code, b'\n' | b'\r').then_some((index * unit.len(), code == b'\r'))
        })
    }

    fn read_line(&mut self, line: &[u8], out: &mut Batch) {
        let place = Place::start_of(Within::Line(self.line));
        if self.overlong {
            return;
        }
        if line.len() > LINE_OCTETS {
            self.overlong = true;
            self.lines.interrupt(out);
            return out.fault(place, Cause::LineTooLong);
        }
        self.lines.read(&self.encoding.decode_without_bom_handling(line).0, place, out);
    }
}

impl Framing for Hex {
    fn read(&mut self, view: View<'_>, out: &mut Batch) -> Step {
        let available = view.bytes.len();
        if let Some((end, is_return)) = self.line_end(view.bytes) {
            if end > 0 || is_return || !self.after_return {
                self.read_line(&view.bytes[..end], out);
                self.line += 1;
            }
            self.after_return = is_return;
            self.overlong = false;
            Step::Took(end + self.width())
        } else if view.ended || available > LINE_OCTETS {
            self.read_line(view.bytes, out);
            self.after_return = false;
            Step::Took(if view.ended { available } else { available - available % self.width() })
        } else {
            Step::Needs("line", available + 1)
        }
    }

    fn finish(&mut self, out: &mut Batch) {
        self.lines.finish(out);
    }
}

fn encoding_of(start: &[u8]) -> &'static Encoding {
    match (Encoding::for_bom(start), start) {
        (Some((encoding, _)), _) => encoding,
        (None, [1..=0x7F, 0, 1..=0x7F, 0, ..]) => UTF_16LE,
        (None, [0, 1..=0x7F, 0, 1..=0x7F, ..]) => UTF_16BE,
        (None, _) => UTF_8,
    }
}
