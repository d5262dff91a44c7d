//! Dumps with an offset before each row: those of Wireshark, tcpdump, xxd, hexdump and od.

use crate::Cause;
use crate::limits::LINE_OCTETS;

/// One row of a dump. The last may be an offset alone.
pub struct Row<'a> {
    offset: &'a str,
    has_colon: bool,
    pub octets: Vec<u8>,
}

impl<'a> Row<'a> {
    pub fn parse(line: &'a str) -> Option<Self> {
        let line = line.trim();
        let (label, mut rest) = line.split_at(line.find(char::is_whitespace).unwrap_or(line.len()));
        let offset = label.trim_start_matches("0x").trim_end_matches(':');
        if !(4..=16).contains(&offset.len()) || !is_hex(offset) {
            return None;
        }
        let mut row = Self { offset, has_colon: label.ends_with(':'), octets: Vec::new() };
        let width = rest.split_whitespace().next().map_or(0, str::len);
        while let Some(group) = rest.split_whitespace().next() {
            let text = rest.trim_start();
            let is_set_apart = rest.len() - text.len() > 1 || rest.starts_with('\t');
            let octets = row.group(group, width);
            // The column of text can look like one more group.
            if !row.octets.is_empty() && (is_set_apart || octets.is_none()) && shows(text, &row.octets) {
                break;
            }
            match octets {
                Some(octets) => row.octets.extend(octets),
                None if is_set_apart && !row.octets.is_empty() && text.chars().count() <= row.octets.len() + 2 => break,
                None => return None,
            }
            rest = &text[group.len()..];
        }
        Some(row)
    }

    /// The octets of one group of digits, in a row whose first group has `width` of them.
    fn group(&self, digits: &str, width: usize) -> Option<Vec<u8>> {
        if !is_hex(digits) {
            return None;
        }
        // With no colon it is hexdump or od, which print words of a little-endian machine, in hex or in octal.
        let word = |radix, octets| {
            let bytes = u64::from_str_radix(digits, radix).ok()?.to_le_bytes();
            (digits.len() == width && bytes[octets..].iter().all(|&high| high == 0)).then(|| bytes[..octets].to_vec())
        };
        match width {
            _ if self.has_colon && digits.len() <= width => super::digits::octets(digits).ok(),
            2 => word(16, 1),
            _ if self.offset.len() < 6 => None,
            3 => word(8, 1),
            4 => word(16, 2),
            6 => word(8, 2),
            8 => word(16, 4),
            _ => None,
        }
    }

    pub fn is_at_zero(&self) -> bool {
        self.offset.bytes().all(|digit| digit == b'0')
    }

    /// Whether it can only be a dump's first row, and not hex that is grouped oddly.
    pub fn can_begin(&self) -> bool {
        let is_offset = self.has_colon || self.offset.starts_with("00") && self.offset.ends_with('0');
        is_offset && !self.octets.is_empty()
    }
}

fn is_hex(text: &str) -> bool {
    text.bytes().all(|digit| digit.is_ascii_hexdigit())
}

/// Whether `text` is the column that shows `octets` as characters.
fn shows(text: &str, octets: &[u8]) -> bool {
    let agrees = |text: &str| {
        let mut shown = text.chars().filter(|c| !c.is_whitespace());
        let is_shown = |&octet: &u8| {
            shown.next().is_some_and(|c| {
                if octet.is_ascii_graphic() { c == char::from(octet) } else { !c.is_ascii_alphanumeric() }
            })
        };
        octets.iter().filter(|&&octet| octet != b' ').all(is_shown) && shown.next().is_none()
    };
    agrees(text) || text.strip_prefix(['|', '>']).and_then(|text| text.strip_suffix(['|', '<'])).is_some_and(agrees)
}

/// A dump that is being read.
pub struct Dump {
    /// The radixes in which the offsets have added up so far, each with the first row's offset.
    radixes: Vec<(u32, u64)>,
    digits: usize,
    /// Octets so far.
    length: u64,
    /// The latest row.
    last: Vec<u8>,
    /// Whether a `*` has followed that row.
    pub repeats: bool,
}

/// What a row's offset says of the rows before it.
pub enum Sequel {
    /// These octets, which may be none, lie between.
    After(Vec<u8>),
    /// This many of the last octets only filled a word.
    Surplus(usize),
    Fault(Cause),
}

impl Dump {
    pub fn begin(row: &Row<'_>) -> Self {
        // Seven digits are od's, unless they prove to be hexdump's.
        let order = if row.offset.len() == 7 { [8, 16, 10] } else { [16, 8, 10] };
        let start = |radix| Some((radix, u64::from_str_radix(row.offset, radix).ok()?));
        let radixes = order.into_iter().filter_map(start).collect();
        Self {
            radixes,
            digits: row.offset.len(),
            length: row.octets.len() as u64,
            last: row.octets.clone(),
            repeats: false,
        }
    }

    /// Whether `row` is laid out as this dump's are.
    pub fn resembles(&self, row: &Row<'_>) -> bool {
        row.offset.len() == self.digits
    }

    /// Takes `row`, if its offset follows from the rows before it.
    pub fn follow(&mut self, row: &Row<'_>) -> Option<Sequel> {
        let position = |&(radix, start): &(u32, u64)| u64::from_str_radix(row.offset, radix).ok()?.checked_sub(start);
        let follows = |radix: &(u32, u64)| {
            position(radix).is_some_and(|at| match at.checked_sub(self.length) {
                Some(0) => true,
                Some(more) => self.repeats && more.checked_rem(self.last.len() as u64) == Some(0),
                None => row.octets.is_empty() && self.length - at < (self.last.len() as u64).min(4),
            })
        };
        let radixes: Vec<_> = self.radixes.iter().copied().filter(follows).collect();
        let at = position(radixes.first()?)?;
        let sequel = match at.checked_sub(self.length) {
            Some(more) if more > LINE_OCTETS as u64 => Sequel::Fault(Cause::LongRepeat),
            Some(more) => Sequel::After(self.last.iter().copied().cycle().take(more as usize).collect()),
            None => Sequel::Surplus((self.length - at) as usize),
        };
        let length = at.saturating_add(row.octets.len() as u64);
        *self = Self { radixes, digits: self.digits, length, last: row.octets.clone(), repeats: false };
        Some(sequel)
    }
}
