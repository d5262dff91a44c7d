//! Framings that wrap blocks in frames with a length of their own: final, oradis and rff.

use std::time::Duration;

use super::{Framing, Step, View, skip_header};
use crate::batch::{Batch, Origin};
use crate::{Categories, Cause, Known, Time, blocks};

const RFF_FILE_HEADER: usize = 128;
pub const FINAL_END: [u8; 4] = [0xA5; 4];

/// The shape of a frame.
#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    Final,
    FinalSeq,
    Oradis,
    Rff,
    RffSeq,
}

impl Layout {
    /// Octets before a frame's blocks.
    pub fn header(self) -> usize {
        match self {
            Self::Final => 8,
            Self::FinalSeq => 12,
            Self::Oradis | Self::Rff => 6,
            Self::RffSeq => 10,
        }
    }

    /// The octets that close a frame.
    fn end_mark(self) -> &'static [u8] {
        match self {
            Self::Final | Self::FinalSeq => &FINAL_END,
            Self::Oradis | Self::Rff | Self::RffSeq => &[],
        }
    }

    /// The length, all included, that the frame at the start of `bytes` claims.
    pub fn frame_length(self, bytes: &[u8]) -> Option<usize> {
        let header = bytes.get(..self.header())?;
        Some(match self {
            Self::Final | Self::FinalSeq | Self::Oradis => usize::from(u16::from_be_bytes([header[0], header[1]])),
            Self::Rff | Self::RffSeq => usize::from(u16::from_le_bytes([header[4], header[5]])) + Self::Rff.header(),
        })
    }

    /// As much as `bytes` hold of the payload of a frame of `length` octets.
    pub fn payload(self, bytes: &[u8], length: usize) -> &[u8] {
        let end = length.saturating_sub(self.end_mark().len()).min(bytes.len());
        bytes.get(self.header()..end).unwrap_or_default()
    }

    /// The frame at the start of `bytes`, if it is whole.
    pub fn frame(self, bytes: &[u8]) -> Option<&[u8]> {
        let length = self.frame_length(bytes)?;
        bytes.get(..length).filter(|_| length >= self.header() + self.end_mark().len())
    }

    /// The payload of the frame at the start of `bytes`, if nothing is wrong with the frame.
    pub fn sound_payload(self, bytes: &[u8]) -> Option<&[u8]> {
        let frame = self.frame(bytes)?;
        let payload = self.payload(frame, frame.len());
        (frame.ends_with(self.end_mark()) && blocks::fill(payload)).then_some(payload)
    }

    fn time(self, header: &[u8]) -> Option<Time> {
        match (self, header.get(..self.header())?) {
            (Self::Final | Self::FinalSeq, &[.., day, high, middle, low]) => {
                let ticks = u64::from(u32::from_be_bytes([0, high, middle, low]));
                Some(Time::OfDay { day, since_midnight: Duration::from_millis(ticks * 10) })
            }
            (Self::Rff | Self::RffSeq, _) => {
                let millis = u32::from_le_bytes(*header.first_chunk()?);
                Some(Time::SinceStart(Duration::from_millis(millis.into())))
            }
            // The unit of an ORADIS time is not documented.
            _ => None,
        }
    }
}

pub struct Framed {
    layout: Layout,
    known: Known,
    /// The categories met so far.
    seen: Categories,
}

impl Framed {
    pub fn new(layout: Layout, known: &Known) -> Self {
        Self { layout, known: known.clone(), seen: Categories::default() }
    }

    fn origin(&self, view: View<'_>) -> Origin {
        Origin::new(view.place(), self.layout.time(view.bytes)).advanced(self.layout.header())
    }

    fn file_header(&self) -> usize {
        if matches!(self.layout, Layout::Rff | Layout::RffSeq) { RFF_FILE_HEADER } else { 0 }
    }

    /// Whether a frame whose blocks do not fill it still has the right length, so that the damage
    /// is in a block. `None` means that only more input can tell.
    fn length_is_right(&self, view: View<'_>, frame: &[u8]) -> Option<bool> {
        // A false length can end where a later frame does.
        if self.restart(View { bytes: frame, ..view }.after(1), false).is_some() {
            return Some(false);
        }
        if !self.layout.end_mark().is_empty() {
            return Some(frame.ends_with(&FINAL_END));
        }
        let next = &view.bytes[frame.len()..];
        if self.layout.frame_length(next).is_none_or(|length| length > next.len()) {
            return view.ended.then_some(next.is_empty());
        }
        Some(self.layout.sound_payload(next).is_some())
    }
}

impl Framing for Framed {
    fn read(&mut self, view: View<'_>, out: &mut Batch) -> Step {
        if let Some(step) = skip_header(view, self.file_header()) {
            return step;
        }
        let Some(length) = self.layout.frame_length(view.bytes) else {
            return Step::Needs("frame header", self.layout.header());
        };
        if length > view.bytes.len() {
            return Step::Needs("frame", length);
        }
        let wrong_length = Step::Lost(Cause::WrongLength { part: "frame", length });
        let Some(frame) = self.layout.frame(view.bytes) else {
            return wrong_length;
        };
        let payload = self.layout.payload(frame, length);
        if !blocks::fill(payload) {
            match self.length_is_right(view, frame) {
                None => return Step::Needs("frame", view.bytes.len() + 1),
                Some(false) => return wrong_length,
                Some(true) => {}
            }
        } else if let Some(&category @ 1..) = payload.first() {
            self.seen.insert(category);
        }
        out.begin_frame();
        blocks::emit_all(payload, &self.origin(view), out);
        if !frame.ends_with(self.layout.end_mark()) {
            out.fault(view.place().advanced(length - FINAL_END.len()), Cause::FrameEnd);
        }
        Step::Took(length)
    }

    fn restart(&self, view: View<'_>, _maybe_cut: bool) -> Option<usize> {
        (0..view.bytes.len().saturating_sub(self.layout.header())).find(|&start| {
            let rest = &view.bytes[start..];
            let block = &rest[self.layout.header()..];
            (self.known.expects(block) || self.seen.opens(block))
                && self.layout.sound_payload(rest).is_some_and(|payload| !payload.is_empty())
        })
    }

    fn salvage(&mut self, view: View<'_>, out: &mut Batch) {
        if view.offset >= self.file_header() as u64
            && let Some(length) = self.layout.frame_length(view.bytes)
        {
            out.begin_frame();
            blocks::emit_whole(self.layout.payload(view.bytes, length), &self.origin(view), out);
        }
    }
}
