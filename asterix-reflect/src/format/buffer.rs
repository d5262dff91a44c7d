//! The one output buffer, for text that is written in many short pieces.
//!
//! A vector checks its capacity at every piece, and calls `memcpy` for any whose length varies. Here one check gives
//! room for a whole value, and each piece is a copy of fixed length, of which the next piece overwrites the surplus.

use std::fmt::{self, Display};
use std::io::{self, Write};

/// More than any value, or row of targets, that is written in one go.
const ROOM: usize = 1024;

/// The text so far.
#[derive(Default)]
pub struct Buffer {
    /// What lies past `end` means nothing.
    octets: Vec<u8>,
    end: usize,
}

/// The place for the next value.
pub struct Room<'a> {
    octets: &'a mut [u8; ROOM],
    end: usize,
}

impl Buffer {
    /// The text.
    pub fn as_bytes(&self) -> &[u8] {
        &self.octets[..self.end]
    }

    /// The octets so far.
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.end
    }

    /// The text from `start` on, to be changed in place.
    pub fn tail(&mut self, start: usize) -> &mut [u8] {
        &mut self.octets[start..self.end]
    }

    /// Appends a value of any length.
    pub fn display(&mut self, value: impl Display) {
        // A buffer takes everything.
        let _ = fmt::Write::write_fmt(self, format_args!("{value}"));
    }

    /// Keeps only the first `length` octets.
    pub fn truncate(&mut self, length: usize) {
        self.end = self.end.min(length);
    }

    /// Takes the last octet back if it is `octet`.
    #[inline(always)]
    pub fn take_back(&mut self, octet: u8) {
        self.end -= usize::from(self.octets.get(self.end.wrapping_sub(1)) == Some(&octet));
    }

    /// Appends a value of a few hundred octets at most.
    #[inline(always)]
    pub fn write(&mut self, value: impl FnOnce(&mut Room<'_>)) {
        self.try_write(
            #[inline(always)]
            |room| {
                value(room);
                Some(())
            },
        );
    }

    /// The same, unless it gives up. Returns whether it was appended.
    #[inline(always)]
    pub fn try_write(&mut self, value: impl FnOnce(&mut Room<'_>) -> Option<()>) -> bool {
        loop {
            if let Some(octets) = self.octets.get_mut(self.end..self.end + ROOM).and_then(<[u8]>::first_chunk_mut) {
                let mut room = Room { octets, end: 0 };
                let is_whole = value(&mut room).is_some();
                self.end += if is_whole { room.end } else { 0 };
                return is_whole;
            }
            self.grow(self.end + ROOM);
        }
    }

    /// Appends any number of octets.
    #[inline]
    pub fn extend(&mut self, text: &[u8]) {
        self.append(text.len()).copy_from_slice(text);
    }

    /// Appends `length` octets, all of which the caller must set.
    #[inline]
    pub fn append(&mut self, length: usize) -> &mut [u8] {
        let start = self.end;
        self.end += length;
        if self.octets.len() < self.end {
            self.grow(self.end);
        }
        &mut self.octets[start..self.end]
    }

    /// The vector doubles its capacity by itself; this touches only memory that is about to be used.
    #[cold]
    fn grow(&mut self, needed: usize) {
        self.octets.resize(needed + needed.min(4 * ROOM), 0);
    }
}

/// The copy takes no more memory than its text.
impl Clone for Buffer {
    fn clone(&self) -> Self {
        Self { octets: self.as_bytes().into(), end: self.end }
    }
}

impl From<Buffer> for Vec<u8> {
    fn from(Buffer { mut octets, end }: Buffer) -> Self {
        octets.truncate(end);
        octets
    }
}

impl fmt::Write for Buffer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.extend(text.as_bytes());
        Ok(())
    }
}

impl Write for Buffer {
    fn write(&mut self, octets: &[u8]) -> io::Result<usize> {
        self.extend(octets);
        Ok(octets.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Room<'_> {
    /// Appends `octets`.
    #[inline(always)]
    pub fn put<const N: usize>(&mut self, octets: &[u8; N]) {
        self.put_first(octets, N);
    }

    /// Appends the first `length` of `octets`.
    #[inline(always)]
    pub fn put_first<const N: usize>(&mut self, octets: &[u8; N], length: usize) {
        self.octets[self.end..][..N].copy_from_slice(octets);
        self.end += length;
    }

    /// Changes an octet that has been appended here.
    #[inline(always)]
    pub fn set(&mut self, index: u8, octet: u8) {
        self.octets[usize::from(index)] = octet;
    }

    /// Appends text that is rare enough for an ordinary copy.
    #[inline(always)]
    pub fn put_str(&mut self, text: &str) {
        self.octets[self.end..][..text.len()].copy_from_slice(text.as_bytes());
        self.end += text.len();
    }

    /// Appends a value of a few dozen characters at most.
    #[inline(always)]
    pub fn put_display(&mut self, value: impl Display) {
        let mut rest = &mut self.octets[self.end..];
        write!(rest, "{value}").expect("a short value fits");
        self.end = ROOM - rest.len();
    }
}
