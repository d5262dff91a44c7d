//! Cuts a stream of JSON into its records: objects one after another, or in arrays.
//!
//! It only counts brackets, so that a record with a mistake costs no other.

use crate::limits;

/// How every line that `decode` writes starts.
const RECORD_START: &[u8] = b"{\"cat\"";

/// What the splitter finds. Lines count from 1.
pub enum Piece<'a> {
    /// What should be a record, and the line on which it starts.
    Record(u64, &'a [u8]),
    /// A line with something else, and what is wrong.
    Mistake(u64, String),
}

#[derive(Default)]
pub struct Splitter {
    /// The lines that have ended.
    newlines: u64,
    record: Vec<u8>,
    record_line: u64,
    depth: usize,
    in_string: bool,
    escaped: bool,
    /// The last octet outside strings that is not white space.
    last: u8,
    at_line_start: bool,
    /// The line on which the open array starts.
    array_line: Option<u64>,
    /// The rest of the line is passed over, after a mistake outside a record.
    skipping: bool,
}

impl Splitter {
    /// Reads on. A line's first octets must come in one call.
    pub fn feed<E>(&mut self, text: &[u8], take: &mut impl FnMut(Piece<'_>) -> Result<(), E>) -> Result<(), E> {
        for (index, &octet) in text.iter().enumerate() {
            if self.depth > 0 && self.at_line_start && octet == b'{' {
                let value_may_follow = b":[,".contains(&self.last);
                if !value_may_follow || text[index..].starts_with(RECORD_START) {
                    self.end_record(take)?;
                }
            }
            if self.depth > 0 {
                self.inside(octet, take)?;
            } else if !self.skipping {
                self.outside(octet, take)?;
            }
            self.at_line_start = octet == b'\n';
            if self.at_line_start {
                self.newlines += 1;
                (self.in_string, self.escaped, self.skipping) = (false, false, false);
            }
        }
        Ok(())
    }

    /// The number of the next line, if a record could start there.
    pub fn free_line(&self) -> Option<u64> {
        (self.depth == 0 && !self.skipping).then_some(self.newlines + 1)
    }

    /// That line held one record, and has been dealt with.
    pub fn pass_line(&mut self) {
        self.newlines += 1;
    }

    /// The text has ended.
    pub fn finish<E>(&mut self, take: &mut impl FnMut(Piece<'_>) -> Result<(), E>) -> Result<(), E> {
        if self.depth > 0 {
            return self.end_record(take);
        }
        self.array_line.map_or(Ok(()), |line| take(Piece::Mistake(line, "the array is never closed".into())))
    }

    fn outside<E>(&mut self, octet: u8, take: &mut impl FnMut(Piece<'_>) -> Result<(), E>) -> Result<(), E> {
        let line = self.newlines + 1;
        match (octet, self.array_line) {
            (b'{', _) => {
                (self.depth, self.record_line, self.last) = (1, line, octet);
                self.record.push(octet);
            }
            (b'[', None) => self.array_line = Some(line),
            (b']', Some(_)) => self.array_line = None,
            // Files that were joined keep their byte-order marks, and DOS ends one with Ctrl-Z.
            (b' ' | b'\t' | b'\r' | b'\n' | b',' | 0xEF | 0xBB | 0xBF | 0x1A, _) => {}
            _ => {
                self.skipping = true;
                let hint = if octet == 0 { "; if this is UTF-16, it needs a byte-order mark" } else { "" };
                let found = octet.escape_ascii().to_string();
                take(Piece::Mistake(line, format!("expected a record as a JSON object, found '{found}'{hint}")))?;
            }
        }
        Ok(())
    }

    #[inline]
    fn inside<E>(&mut self, octet: u8, take: &mut impl FnMut(Piece<'_>) -> Result<(), E>) -> Result<(), E> {
        if self.record.len() <= limits::JSON_OCTETS {
            self.record.push(octet);
            if self.record.len() > limits::JSON_OCTETS {
                let message = format!("the record is over the limit of {} octets", limits::JSON_OCTETS);
                take(Piece::Mistake(self.record_line, message))?;
            }
        }
        if self.in_string {
            self.in_string = self.escaped || octet != b'"';
            self.escaped = !self.escaped && octet == b'\\';
            return Ok(());
        }
        match octet {
            b' ' | b'\t' | b'\r' | b'\n' => return Ok(()),
            b'"' => self.in_string = true,
            b'{' | b'[' => self.depth += 1,
            b'}' | b']' => self.depth -= 1,
            _ => {}
        }
        self.last = octet;
        if self.depth == 0 { self.end_record(take) } else { Ok(()) }
    }

    fn end_record<E>(&mut self, take: &mut impl FnMut(Piece<'_>) -> Result<(), E>) -> Result<(), E> {
        if self.record.len() <= limits::JSON_OCTETS {
            take(Piece::Record(self.record_line, self.record.trim_ascii_end()))?;
        }
        self.record.clear();
        self.depth = 0;
        Ok(())
    }
}
