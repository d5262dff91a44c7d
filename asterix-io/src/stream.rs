//! Octets that come in pieces, each with an origin of its own: the segments of a TCP stream, or lines of hex.

use std::collections::VecDeque;

use crate::batch::{Batch, Origin};
use crate::framing::{Reader, View};
use crate::{Cause, Format, Options, Place, detect};

/// The framings that a TCP stream may have.
pub const ON_TCP: [Format; 4] = [Format::Raw, Format::Oradis, Format::Final, Format::FinalSeq];

/// About what a reader takes up.
const READER_OCTETS: usize = 20 << 10;

#[derive(Default)]
pub struct Stream {
    /// What is not yet read.
    bytes: Vec<u8>,
    /// The stream offset of the first of them.
    offset: u64,
    /// Where each piece begins, and its origin.
    pieces: VecDeque<(u64, Origin)>,
    /// `None` until the framing is known.
    reader: Option<Reader>,
}

impl Stream {
    pub fn is_decided(&self) -> bool {
        self.reader.is_some()
    }

    /// Octets that are not yet read.
    pub fn unread(&self) -> usize {
        self.bytes.len()
    }

    /// The memory that it takes up.
    pub fn footprint(&self) -> usize {
        let reader = if self.is_decided() { READER_OCTETS } else { 0 };
        self.bytes.capacity() + self.pieces.capacity() * size_of::<(u64, Origin)>() + reader
    }

    /// Adds a piece. [`read`](Self::read) hands over its blocks.
    pub fn push(&mut self, bytes: &[u8], origin: Origin) {
        self.pieces.push_back((self.offset + self.bytes.len() as u64, origin));
        self.bytes.extend_from_slice(bytes);
    }

    /// Settles the framing, if what has come shows one of `formats`. A stream that is joined `midway` may begin inside
    /// a block, and that is no fault.
    pub fn decide(&mut self, formats: &[Format], midway: bool, options: &Options) {
        if !self.is_decided()
            && let Some((format, opens_soundly)) = detect::of_stream(formats, &self.bytes, options)
        {
            self.assume(format, midway && !opens_soundly, options);
        }
    }

    pub fn assume(&mut self, format: Format, midway: bool, options: &Options) {
        let reader = self.reader.insert(detect::reader(format, &self.bytes, options));
        if midway {
            reader.seek(self.offset);
        }
    }

    /// Hands over the blocks that are whole, if the framing is known.
    pub fn read(&mut self, out: &mut Batch) {
        self.step(false, out);
    }

    /// Hands over all that is left.
    pub fn end(&mut self, out: &mut Batch) {
        self.step(true, out);
    }

    /// Goes on after octets that are missing before the piece from `place`.
    pub fn gap(&mut self, missing: u64, place: Place, out: &mut Batch) {
        let first = out.len();
        self.end(out);
        if let Some(reader) = &mut self.reader {
            let skipped = out.retract_cut(first);
            out.skip(place, Cause::StreamGap(missing), skipped);
            reader.seek(self.offset);
        }
    }

    /// The place of the first piece that it holds.
    #[cfg(feature = "net")]
    pub fn start(&self) -> Option<Place> {
        self.pieces.front().map(|(_, origin)| origin.place)
    }

    fn step(&mut self, ended: bool, out: &mut Batch) {
        let Some(reader) = &mut self.reader else { return };
        let first = out.len();
        let mut view = View { bytes: &self.bytes, offset: self.offset, ended };
        while let Some(octets) = reader.step(view, out) {
            view = view.after(octets);
        }
        if ended {
            reader.finish(out);
        }
        // The piece in which a stretch of damage began is kept until that is reported.
        let kept = usize::from(reader.is_lost());
        let (used, offset) = (self.bytes.len() - view.bytes.len(), view.offset);
        out.relabel(first, |inner, length| self.origin(inner, length));
        self.bytes.drain(..used);
        self.offset = offset;
        let current = self.pieces.partition_point(|&(start, _)| start <= offset).saturating_sub(1);
        self.pieces.drain(kept.min(current)..current);
    }

    /// A block lies in the piece of its first octet, and has the time of the piece that completed it.
    fn origin(&self, inner: Origin, length: usize) -> Origin {
        let piece = |at: u64| self.pieces.get(self.pieces.partition_point(|&(start, _)| start <= at).saturating_sub(1));
        let at = inner.place.offset;
        let Some(((start, first), (_, last))) = piece(at).zip(piece(at + length.saturating_sub(1) as u64)) else {
            return inner;
        };
        Origin {
            place: first.place.advanced(at.saturating_sub(*start) as usize),
            time: last.time.or(inner.time),
            endpoints: inner.endpoints.or(first.endpoints),
        }
    }
}
