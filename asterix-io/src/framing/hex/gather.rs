//! Joins the lines that hold one datagram, or one file, and hands over its blocks.
//!
//! A line that ends inside a block is wrapped, or else it is cut short. Joining lines that are cut would invent a
//! block, so they are held until the lengths add up, or until it shows that they will not.

use super::digits::are_whole;
use crate::batch::{Batch, Origin};
use crate::blocks::{self, HEADER};
use crate::capture::{Dissector, Packet, guess_link};
use crate::datagram::oradis;
use crate::framing::View;
use crate::limits::UNDECIDED_OCTETS;
use crate::stream::Stream;
use crate::{Cause, Format, Options, detect};

/// The octets of one line.
pub struct Piece {
    pub octets: Vec<u8>,
    /// A last digit that is left over, and the column after it.
    pub half: Option<(u8, usize)>,
    pub origin: Origin,
}

pub struct Gather {
    options: Options,
    dissector: Dissector,
    /// The lines that are held, each with its position in `octets`.
    pieces: Vec<(usize, Piece)>,
    octets: Vec<u8>,
    half: Option<u8>,
    /// How many of `octets` are whole blocks.
    covered: usize,
    /// The octets in a full line, once a block has been seen to be wrapped.
    width: Option<usize>,
    /// Whether offsets have shown that the lines belong together.
    pub is_dump: bool,
    /// What reads them, once they are too many to hold.
    stream: Option<Stream>,
}

impl Gather {
    pub fn new(options: &Options) -> Self {
        Self {
            options: options.clone(),
            dissector: Dissector::new(options),
            pieces: Vec::new(),
            octets: Vec::new(),
            half: None,
            covered: 0,
            width: None,
            is_dump: false,
            stream: None,
        }
    }

    /// Whether what is held is the start of a block, which a blank line need not end.
    pub fn is_in_a_block(&self) -> bool {
        self.is_dump || self.stream.is_some() || self.options.known.likely_opens(&self.octets)
    }

    /// Takes a line, which may be a datagram or a part of one.
    pub fn add_line(&mut self, piece: Piece, out: &mut Batch) {
        if self.is_dump || self.begins_anew(&piece) {
            self.flush(out);
        }
        self.add_row(piece, out);
        let is_a_frame = || self.pieces.len() == 1 && guess_link(&self.octets).is_some();
        let opens_well = self.pieces.len() == 1 || self.options.known.likely_opens(&self.octets);
        let is_whole =
            || opens_well && self.covered == self.octets.len() || oradis::covered(&self.octets) == self.octets.len();
        if self.stream.is_none() && self.half.is_none() && (is_whole() || is_a_frame()) {
            self.flush(out);
        }
    }

    /// Takes a line that belongs to those before it.
    pub fn add_row(&mut self, piece: Piece, out: &mut Batch) {
        if self.octets.len().max(self.pieces.len() * 8) >= UNDECIDED_OCTETS {
            self.stream = self.stream.take().or_else(|| self.as_stream());
            if self.stream.is_some() {
                self.pour(out);
            } else {
                let is_dump = self.is_dump;
                self.flush(out);
                self.is_dump = is_dump;
            }
        }
        let start = self.octets.len();
        match self.half.take() {
            None => self.octets.extend(&piece.octets),
            Some(half) => {
                let shift = |high: u8, &octet: &u8| {
                    self.octets.push(high << 4 | octet >> 4);
                    octet & 0xF
                };
                self.half = Some(piece.octets.iter().fold(half, shift));
            }
        }
        match (self.half.take(), piece.half) {
            (Some(high), Some((low, _))) => self.octets.push(high << 4 | low),
            (half, other) => self.half = half.or(other.map(|(digit, _)| digit)),
        }
        self.covered += blocks::covered(&self.octets[self.covered..]);
        if let Some((_, last)) =
            self.pieces.last().filter(|_| self.covered > start && self.options.known.expects(&self.octets))
        {
            self.width = Some(last.octets.len());
        }
        self.pieces.push((start, piece));
    }

    /// Takes back the last octets of the latest row.
    pub fn retract(&mut self, octets: usize) {
        self.octets.truncate(self.octets.len().saturating_sub(octets));
        self.covered = blocks::covered(&self.octets);
    }

    /// Whether a line is a datagram of its own: it is whole, or it opens as the one before it did.
    fn begins_anew(&self, piece: &Piece) -> bool {
        let opening = |octets: &[u8]| [0, 1, HEADER].map(|at| octets.get(at).copied());
        let known = &self.options.known;
        let is_whole = || known.expects(&piece.octets) && blocks::fill(&piece.octets);
        let is_alike = || known.likely_opens(&piece.octets) && opening(&piece.octets) == opening(&self.octets);
        // In a long wrapped text, some line is bound to look so by chance.
        let may_end = self.pieces.last().is_some_and(|(_, last)| Some(last.octets.len()) != self.width);
        self.stream.is_none() && may_end && (is_whole() || is_alike())
    }

    /// Hands over all that is held.
    pub fn flush(&mut self, out: &mut Batch) {
        let is_whole = self.half.is_none() && are_whole(&self.octets);
        let link = if is_whole || self.stream.is_some() { None } else { guess_link(&self.octets) };
        // After damage, lengths add up again by chance sooner or later.
        let is_strange = |block: &[u8]| block.len() > 2048 || !self.options.known.expects(block);
        let is_doubtful = !is_whole || blocks::fill(&self.octets) && blocks::whole(&self.octets).any(is_strange);
        if is_doubtful && link.is_none() && (self.is_dump || self.pieces.len() > 1) {
            self.stream = self.stream.take().or_else(|| self.as_stream());
        }
        self.pour(out);
        if let Some(mut stream) = self.stream.take() {
            stream.end(out);
        } else if let Some(&(_, Piece { origin, .. })) = self.pieces.first() {
            let opens = |octets: &[u8]| self.options.known.likely_opens(octets);
            let is_wrapped = opens(&self.octets) && !self.pieces[1..].iter().any(|(_, piece)| opens(&piece.octets));
            if let Some(link) = link {
                let packet = Packet { data: &self.octets, place: origin.place, time: origin.time, file_is_cut: false };
                self.dissector.read(link, &packet, out);
            } else if is_whole || self.half.is_none() && (is_wrapped || self.is_dump && opens(&self.octets)) {
                self.emit_joined(origin, out);
            } else if self.is_dump {
                out.skip(origin.place, Cause::NoBlocks, self.octets.len() as u64);
            } else {
                self.pieces.iter().for_each(|(_, piece)| emit_alone(piece, out));
            }
        }
        self.clear();
        (self.half, self.is_dump) = (None, false);
    }

    pub fn finish(&mut self, out: &mut Batch) {
        self.flush(out);
        self.dissector.finish(out);
    }

    fn clear(&mut self) {
        self.pieces.clear();
        self.octets.clear();
        self.covered = 0;
    }

    /// A reader, if what is held is convincing as a file of some framing.
    fn as_stream(&self) -> Option<Stream> {
        let capture = detect::capture(View { bytes: &self.octets, offset: 0, ended: true });
        let format: Format =
            capture.or_else(|| Some(detect::of_stream(&detect::UNSIGNED, &self.octets, &self.options)?.0))?;
        let mut stream = Stream::default();
        stream.assume(format, false, &self.options);
        Some(stream)
    }

    /// Moves what is held to the stream, if there is one.
    fn pour(&mut self, out: &mut Batch) {
        let Some(stream) = &mut self.stream else { return };
        let ends = self.pieces.iter().skip(1).map(|(start, _)| *start).chain([self.octets.len()]);
        for ((start, piece), end) in self.pieces.iter().zip(ends) {
            stream.push(self.octets.get(*start..end).unwrap_or_default(), piece.origin);
        }
        stream.read(out);
        self.clear();
    }

    /// Hands over the lines as one datagram, with each block at its own line.
    fn emit_joined(&self, origin: Origin, out: &mut Batch) {
        let first = out.len();
        emit(&self.octets, &origin, out);
        out.relabel(first, |inner, _| {
            let at = inner.place.offset as usize;
            let (start, piece) = &self.pieces[self.pieces.partition_point(|(start, _)| *start <= at) - 1];
            Origin { place: piece.origin.place.advanced(at - start), ..inner }
        });
    }
}

fn emit_alone(piece: &Piece, out: &mut Batch) {
    match piece.half {
        Some((_, column)) => out.fault(piece.origin.place.advanced(piece.octets.len()), Cause::OddDigits { column }),
        None => emit(&piece.octets, &piece.origin, out),
    }
}

fn emit(octets: &[u8], origin: &Origin, out: &mut Batch) {
    out.begin_frame();
    if !blocks::fill(octets) && oradis::covered(octets) == octets.len() {
        oradis::emit(octets, origin, out);
    } else {
        blocks::emit_all(octets, origin, out);
    }
}
