//! Octets as source code spells them: arrays, quoted hex, and the byte strings of Python and C.

use super::digits;
use crate::Cause;

/// Words that may stand among the numbers of an array.
const WORDS: [&str; 6] = ["bytearray", "bytes", "byte", "new", "vec!", "uint8_t"];

pub struct Code {
    pub octets: Result<Vec<u8>, (Cause, usize)>,
    /// Whether an array or a statement begins in this line, and whether one ends.
    pub opens: bool,
    pub closes: bool,
}

struct Literal<'a> {
    text: &'a str,
    is_bytes: bool,
}

/// Reads a line, if it has any of the marks of code.
pub fn read(line: &str) -> Option<Code> {
    if !line.contains(['"', '\'', '{', '}', '[', ']', '(', ')', '=', ';', '/']) {
        return None;
    }
    let (mut bare, literals) = take_apart(line)?;
    let (opens, closes) = (bare.contains(['{', '=']), bare.contains('}'));
    let has_list = bare.contains(['{', '[', '(']);
    if let Some(at) = bare.find('=') {
        // Such as the length that `xxd -i` declares after its array.
        let is_scalar = literals.is_empty() && bare[at + 1..].trim().strip_suffix(';').is_some_and(is_decimal);
        let end = if is_scalar { bare.len() } else { at + 1 };
        // Spaces keep the columns that a fault names.
        bare.replace_range(..end, &" ".repeat(bare[..end].chars().count()));
    }
    let octets = if literals.is_empty() {
        let bare = WORDS.iter().fold(bare, |text, word| text.replace(word, &" ".repeat(word.len())));
        let bare = bare.replace(['{', '}', '[', ']', '(', ')', ';', '&'], " ");
        match digits::octets(&bare) {
            Ok(octets) if digits::are_whole(&octets) => Ok(octets),
            hex => decimal(&bare).filter(|_| has_list).map_or(hex, Ok),
        }
    } else if bare.contains(':')
        || bare.split(|c: char| !c.is_alphanumeric()).any(|word| word.starts_with(char::is_numeric))
    {
        // The keys and numbers of JSON, say.
        return None;
    } else {
        Ok(literals.iter().map(Literal::octets).collect::<Option<Vec<_>>>()?.concat())
    };
    Some(Code { octets, opens, closes })
}

fn is_decimal(text: &str) -> bool {
    text.trim().parse::<u32>().is_ok()
}

/// A list in decimal, as Python and Rust print one. Only whole blocks show that it is not hex.
fn decimal(text: &str) -> Option<Vec<u8>> {
    let octets = text
        .split([',', ' '])
        .filter(|word| !word.is_empty())
        .map(|word| word.parse().ok())
        .collect::<Option<Vec<u8>>>();
    octets.filter(|octets| digits::are_whole(octets))
}

/// The line with spaces for its comments and without its quoted strings, and those strings.
fn take_apart(line: &str) -> Option<(String, Vec<Literal<'_>>)> {
    let (mut bare, mut literals, mut rest) = (String::new(), Vec::new(), line);
    while let Some(next) = rest.chars().next().filter(|&next| next != '#' && !rest.starts_with("//")) {
        let length = if let Some(comment) = rest.strip_prefix("/*") {
            let length = comment.find("*/")? + 4;
            bare.extend(rest[..length].chars().map(|_| ' '));
            length
        } else if matches!(next, '"' | '\'') {
            let mut is_escaped = false;
            let length = rest[1..].find(|c| {
                let closes = c == next && !is_escaped;
                is_escaped = c == '\\' && !is_escaped;
                closes
            })?;
            literals.push(Literal { text: &rest[1..=length], is_bytes: bare.ends_with(['b', 'B']) });
            bare.push(' ');
            length + 2
        } else {
            bare.push(next);
            next.len_utf8()
        };
        rest = &rest[length..];
    }
    Some((bare, literals))
}

impl Literal<'_> {
    fn octets(&self) -> Option<Vec<u8>> {
        if self.text.contains('\\') {
            return unescape(self.text);
        }
        let hex = digits::octets(self.text).ok().filter(|_| !self.text.contains('#'));
        if !self.is_bytes {
            return hex;
        }
        // `hexlify` gives its digits as a byte string.
        hex.filter(|octets| digits::are_whole(octets)).or_else(|| unescape(self.text))
    }
}

fn unescape(text: &str) -> Option<Vec<u8>> {
    let (mut octets, mut rest) = (Vec::new(), text.as_bytes());
    let number = |digits: &[u8], radix| u8::from_str_radix(str::from_utf8(digits).ok()?, radix).ok();
    while !rest.is_empty() {
        let (octet, length) = match *rest {
            [b'\\', b'x', high, low, ..] if high.is_ascii_hexdigit() => (number(&[high, low], 16)?, 4),
            [b'\\', b'0'..=b'7', ..] => {
                let digits = rest[1..].iter().take(3).take_while(|digit| matches!(digit, b'0'..=b'7')).count();
                (number(&rest[1..=digits], 8)?, digits + 1)
            }
            [b'\\', quoted @ (b'\\' | b'\'' | b'"'), ..] => (quoted, 2),
            [b'\\', letter, ..] => (7 + b"abtnvfr".iter().position(|&known| known == letter)? as u8, 2),
            [plain @ ..0x80, ..] => (plain, 1),
            _ => return None,
        };
        octets.push(octet);
        rest = &rest[length..];
    }
    Some(octets)
}
