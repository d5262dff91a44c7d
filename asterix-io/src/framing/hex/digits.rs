//! Plain hex digits, with the usual separators and prefixes.

use crate::datagram::oradis;
use crate::{Cause, blocks};

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// Whether `octets` are whole blocks or whole ORADIS frames, and nothing else.
pub fn are_whole(octets: &[u8]) -> bool {
    !octets.is_empty() && (blocks::fill(octets) || oradis::covered(octets) == octets.len())
}

/// The octets of `text`, or the cause of the fault and how many octets come before it.
pub fn octets(text: &str) -> Result<Vec<u8>, (Cause, usize)> {
    let mut octets = Vec::with_capacity(text.len() / 2);
    parse(text, &mut octets).map_err(|cause| (cause, octets.len()))?;
    Ok(octets)
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || matches!(character, ':' | ',' | '-' | BYTE_ORDER_MARK)
}

/// Whether a line is clearly meant as hex, with a slip of the finger at most.
pub fn is_nearly_hex(line: &str) -> bool {
    let is_foreign = |&c: &char| !c.is_ascii_hexdigit() && !is_separator(c) && c != 'x';
    let digits = line.chars().filter(char::is_ascii_hexdigit).count();
    line.chars().filter(is_foreign).count() * 4 <= digits
}

/// Puts the octets of `line` into `octets`; on an error, those before it.
fn parse(line: &str, octets: &mut Vec<u8>) -> Result<(), Cause> {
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
