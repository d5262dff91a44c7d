//! What all framings share: a view of the input, and recovery from damage and from a cut.

mod framed;
mod habits;
mod hex;
mod raw;

pub use framed::{FINAL_END, Framed, Layout};
pub use hex::Hex;
pub use raw::{GPS_HEADER, Raw, Stamp};

use super::batch::Batch;
use super::{Cause, Place};

/// How many octets a view shows, unless the input ends or a pipe has no more yet.
pub const LOOKAHEAD: usize = 512 << 10;

/// The most that [`Framing::restart`] needs to see after a place to approve of it.
const RESTART_SPAN: usize = 400 << 10;

/// The unread bytes at hand.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub bytes: &'a [u8],
    /// The input offset of the first of them.
    pub offset: u64,
    /// Whether they are all that is left.
    pub ended: bool,
}

impl View<'_> {
    #[inline]
    pub fn after(self, octets: usize) -> Self {
        Self { bytes: &self.bytes[octets..], offset: self.offset + octets as u64, ..self }
    }

    #[inline]
    pub fn place(&self) -> Place {
        Place::in_file(self.offset)
    }
}

/// What a framing made of the start of a view.
pub enum Step {
    /// It used this many octets.
    Took(usize),
    /// It needs the whole of this part of the format, which is this long.
    Needs(&'static str, usize),
    /// There is nothing it can read here.
    Lost(Cause),
}

/// A file format. It does no I/O.
pub trait Framing {
    /// Reads one block, frame, packet or line from a view that is not empty.
    fn read(&mut self, view: View<'_>, out: &mut Batch) -> Step;

    /// The first position in `view` from which reading can safely go on after damage.
    /// `maybe_cut` says that there may be no damage but a cut, which calls for more proof.
    fn restart(&self, _view: View<'_>, _maybe_cut: bool) -> Option<usize> {
        None
    }

    /// Hands over any whole blocks in the frame or packet in which the input ends.
    fn salvage(&mut self, _view: View<'_>, _out: &mut Batch) {}

    /// Accounts for whatever is still held when the input ends.
    fn finish(&mut self, _out: &mut Batch) {}
}

/// Drives a framing.
pub struct Reader {
    framing: Box<dyn Framing + Send>,
    /// The damage that is being skipped. It is reported once its extent is known; with no cause, only counted.
    lost: Option<(Place, Option<Cause>)>,
}

impl Reader {
    pub fn new(framing: impl Framing + Send + 'static) -> Self {
        Self { framing: Box::new(framing), lost: None }
    }

    /// Takes one step and says how many octets it used. `None` means that it needs more, or that
    /// the input has ended and all is read.
    pub fn step(&mut self, view: View<'_>, out: &mut Batch) -> Option<usize> {
        if self.lost.is_some() {
            return self.recover(view, out);
        }
        if view.bytes.is_empty() {
            return None;
        }
        match self.framing.read(view, out) {
            Step::Took(octets) => Some(octets),
            Step::Needs(part, needed) => view.ended.then(|| self.cut(view, part, needed, out)),
            Step::Lost(cause) => {
                self.lost = Some((view.place(), Some(cause)));
                Some(1)
            }
        }
    }

    /// Has it look for the next boundary, since `offset` need not be one.
    pub fn seek(&mut self, offset: u64) {
        self.lost = Some((Place::in_file(offset), None));
    }

    /// Whether it is looking for the end of some damage.
    pub fn is_lost(&self) -> bool {
        self.lost.is_some()
    }

    pub fn finish(&mut self, out: &mut Batch) {
        self.framing.finish(out);
    }

    fn recover(&mut self, view: View<'_>, out: &mut Batch) -> Option<usize> {
        let octets = match self.framing.restart(view, false) {
            Some(position) => position,
            None if view.ended => view.bytes.len(),
            None => {
                return (view.bytes.len() >= LOOKAHEAD).then(|| view.bytes.len() - RESTART_SPAN);
            }
        };
        let (place, cause) = self.lost.take()?;
        let skipped = view.offset + octets as u64 - place.offset;
        match cause {
            Some(cause) => out.skip(place, cause, skipped),
            None => out.counters.stray_octets += skipped,
        }
        Some(octets)
    }

    /// Deals with a part that runs past the end: the file is cut, or the part's length is wrong.
    fn cut(&mut self, view: View<'_>, part: &'static str, needed: usize, out: &mut Batch) -> usize {
        if let Some(position) = self.framing.restart(view.after(1), true) {
            let cause = Cause::WrongLength { part, length: needed };
            out.skip(view.place(), cause, position as u64 + 1);
            return position + 1;
        }
        self.framing.salvage(view, out);
        let present = view.bytes.len();
        out.fault(view.place(), Cause::Cut { part, needed, present });
        present
    }
}

/// Passes over a file header of `length` octets, if `view` is at the start of the file.
fn skip_header(view: View<'_>, length: usize) -> Option<Step> {
    (view.offset == 0 && length > 0).then_some(if view.bytes.len() < length {
        Step::Needs("file header", length)
    } else {
        Step::Took(length)
    })
}
