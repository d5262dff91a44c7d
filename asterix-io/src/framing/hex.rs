//! Hexadecimal text, a datagram a line, in the forms in which people paste it.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::{Framing, LOOKAHEAD, Step, View};
use crate::batch::{Batch, Origin};
use crate::datagram::oradis;
use crate::limits::LINE_OCTETS;
use crate::{Cause, Place, Within, blocks};

const BYTE_ORDER_MARK: char = '\u{FEFF}';

pub struct Hex {
    encoding: &'static Encoding,
    /// The number of the line being read.
    line: u64,
    /// Whether the last line ended with CR, so that an LF now is no new line.
    after_return: bool,
    /// Whether the rest of a line that is too long is being passed over.
    overlong: bool,
    octets: Vec<u8>,
}

impl Hex {
    /// A reader for the text that begins with `start`.
    pub fn new(start: &[u8]) -> Self {
        Self { encoding: encoding_of(start), line: 1, after_return: false, overlong: false, octets: Vec::new() }
    }

    /// Whether `sample` is text whose lines are hex: all of them, or half if one holds blocks.
    pub fn recognises(sample: View<'_>) -> bool {
        let encoding = encoding_of(sample.bytes);
        // `30 00 30 00` can open a raw file too, so UTF-16 without a mark must hold a whole block header.
        if encoding != UTF_8 && Encoding::for_bom(sample.bytes).is_none() && sample.bytes.len() < 12 {
            return false;
        }
        let text = encoding.decode_without_bom_handling(sample.bytes).0;
        let controls = text.bytes().filter(|c| c.is_ascii_control() && !c.is_ascii_whitespace()).count();
        let has_a_line = sample.ended || sample.bytes.len() >= LOOKAHEAD || text.contains(['\n', '\r']);
        if controls > text.len() / 32 || !has_a_line {
            return false;
        }
        let mut octets: Vec<u8> = Vec::new();
        let mut hex: usize = 0;
        let mut other: usize = 0;
        let mut has_a_block = false;
        for line in text.split(['\n', '\r']) {
            match parse(line, &mut octets) {
                Ok(()) if octets.is_empty() => {}
                Ok(()) => {
                    hex += 1;
                    has_a_block |= blocks::fill(&octets) || oradis::covered(&octets) > 0;
                }
                // A slip of the finger, in a line that is clearly meant as hex.
                Err(_) if is_nearly_hex(line) => hex += 1,
                Err(_) => other += 1,
            }
        }
        if has_a_block { hex >= other } else { other == 0 && (hex > 0 || sample.ended) }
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
        let origin = Origin::new(Place::start_of(Within::Line(self.line)), None);
        if self.overlong {
            return;
        }
        if line.len() > LINE_OCTETS {
            self.overlong = true;
            return out.fault(origin.place, Cause::LineTooLong);
        }
        let text = self.encoding.decode_without_bom_handling(line).0;
        out.begin_frame();
        if let Err(cause) = parse(&text, &mut self.octets) {
            out.fault(origin.place.advanced(self.octets.len()), cause);
        } else if !blocks::fill(&self.octets) && oradis::covered(&self.octets) == self.octets.len() {
            oradis::emit(&self.octets, &origin, out);
        } else {
            blocks::emit_all(&self.octets, &origin, out);
        }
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
}

fn encoding_of(start: &[u8]) -> &'static Encoding {
    match (Encoding::for_bom(start), start) {
        (Some((encoding, _)), _) => encoding,
        (None, [1..=0x7F, 0, 1..=0x7F, 0, ..]) => UTF_16LE,
        (None, [0, 1..=0x7F, 0, 1..=0x7F, ..]) => UTF_16BE,
        (None, _) => UTF_8,
    }
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || matches!(character, ':' | ',' | '-' | BYTE_ORDER_MARK)
}

fn is_nearly_hex(line: &str) -> bool {
    let is_foreign = |&c: &char| !c.is_ascii_hexdigit() && !is_separator(c) && c != 'x';
    let digits = line.chars().filter(char::is_ascii_hexdigit).count();
    line.chars().filter(is_foreign).count() * 4 <= digits
}

/// Puts the octets of `line` into `octets`; on an error, those before it.
fn parse(line: &str, octets: &mut Vec<u8>) -> Result<(), Cause> {
    octets.clear();
    let mut high: Option<u8> = None;
    // Where in `octets` the present group began, if it began with `0x`.
    let mut prefixed_at: Option<usize> = None;
    let content = line.split('#').next().unwrap_or_default();
    // The added space closes the last group.
    let mut characters = content.chars().chain([' ']).zip(1_usize..).peekable();
    while let Some((character, column)) = characters.next() {
        let is_prefix =
            matches!(character, '0' | '\\') && characters.next_if(|&(next, _)| matches!(next, 'x' | 'X')).is_some();
        if is_prefix || is_separator(character) {
            match high.take() {
                // `0x5` is an octet, but in `305` nobody can say which digit is missing.
                Some(digit) if prefixed_at == Some(octets.len()) => octets.push(digit),
                Some(_) => return Err(Cause::OddDigits { column }),
                None if prefixed_at == Some(octets.len()) => {
                    return Err(Cause::NotHex { character, column });
                }
                None => {}
            }
            prefixed_at = is_prefix.then_some(octets.len());
        } else {
            let digit = character.to_digit(16).ok_or(Cause::NotHex { character, column })? as u8;
            match high.take() {
                Some(first) => octets.push(first << 4 | digit),
                None => high = Some(digit),
            }
        }
    }
    Ok(())
}
