//! The line of all records of one [pattern](Patterns), as constant text with gaps for the values.
//!
//! A format writes the first such record in its ordinary way, but with a mark in place of each value. That text is the
//! template, so a format needs no second description of itself.

mod steps;

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};

use asterix_runtime::DecodeError;

use super::buffer::Buffer;
use crate::codec::{Codec, Kept, Leaf, Lookup, Nest, Node, Padded, Patterns, Record, Sink, Trace};
use crate::specs::{Edition, PerEdition};
use steps::Template;

/// Once a run's templates take this much memory, records of new patterns are left to the walk.
const MOST_OCTETS: usize = 8 << 20;
/// The mark of a value is this number plus the value's index. No other number in a line has so many digits.
const FIRST_MARK: u64 = 18_182_838_400_000_000_000;
const MARK_START: &[u8] = b"181828384000";
const MARK_DIGITS: usize = 20;

/// For each character, whether a format writes it as it is, wherever it stands in a text.
pub type Plain = [bool; 256];

/// Printable ASCII, but for these.
pub const fn plain_but(mut special: &[u8]) -> Plain {
    let (mut plain, mut octet) = ([false; 256], b' ');
    while octet <= b'~' {
        plain[octet as usize] = true;
        octet += 1;
    }
    while let [octet, rest @ ..] = special {
        (plain[*octet as usize], special) = (false, rest);
    }
    plain
}

/// The templates of one run, which its threads share.
pub struct Templates {
    editions: Mutex<Handles>,
    plain: Plain,
    /// The memory that they take.
    octets: AtomicUsize,
}

/// Those of the editions that a thread has met, to be reached with no lock.
#[derive(Default)]
pub struct Handles(PerEdition<Arc<Patterns<Template>>>);

impl Templates {
    /// None so far.
    pub fn new(plain: Plain) -> Self {
        Self { editions: Mutex::default(), plain, octets: AtomicUsize::new(0) }
    }

    /// Appends the text of the record that `bytes` start with, and returns the record's length. If no template can do that,
    /// `out` may hold a part of it. For a new pattern, `write` is to give the text of the [`Draft`].
    #[inline]
    pub fn write<'a>(
        &self,
        (handles, edition): (&mut Handles, &'a Edition),
        bytes: &'a [u8],
        out: &mut Buffer,
        write: impl FnOnce(&mut Draft<'a>, &mut Buffer) -> Result<(), DecodeError>,
    ) -> Option<usize> {
        let shared =
            || Arc::clone(self.editions.lock().unwrap_or_else(PoisonError::into_inner).0.get(edition, Arc::default));
        let record = Padded::new(bytes);
        match handles.0.get(edition, shared).find(&record, bytes.len()) {
            Lookup::Known(template, length) => return template.write(&record, &self.plain, out).then_some(length),
            Lookup::New(place) if self.octets.load(Relaxed) < MOST_OCTETS => {
                self.learn(place, edition.codec(), bytes, write)
            }
            Lookup::New(_) | Lookup::Unfit => {}
        }
        None
    }

    #[cold]
    fn learn<'a>(
        &self,
        place: &Patterns<Template>,
        codec: Codec<'a>,
        bytes: &'a [u8],
        write: impl FnOnce(&mut Draft<'a>, &mut Buffer) -> Result<(), DecodeError>,
    ) {
        let mut draft = Draft { codec, bytes, trace: Trace::new(codec, bytes), length: 0, values: Vec::new() };
        let mut text = Buffer::default();
        // The format meets the fault again, and reports it then.
        let Ok(()) = write(&mut draft, &mut text) else { return };
        let mut template = draft.template(text.as_bytes());
        let octets = template.as_mut().map_or(0, Template::shrink);
        self.octets.fetch_add(octets + place.learn(draft.trace, draft.length, template), Relaxed);
    }
}

/// A record of a new pattern.
pub struct Draft<'a> {
    codec: Codec<'a>,
    bytes: &'a [u8],
    trace: Trace<'a>,
    length: usize,
    /// The field of each value, and its offset and width in the record.
    values: Vec<(&'a Node, usize, usize)>,
}

impl<'a> Draft<'a> {
    /// Tells `sink` the record, with marks for its values.
    pub fn read(&mut self, sink: &mut impl Sink<'a>) -> Result<Record<'a>, DecodeError> {
        let (codec, bytes) = (self.codec, self.bytes);
        codec.read(bytes, &mut Marking(self, sink)).inspect(|record| self.length = record.length)
    }

    fn template(&self, mut text: &[u8]) -> Option<Template> {
        let mut template = Template::default();
        while let Some(start) = text.windows(MARK_START.len()).position(|found| found == MARK_START) {
            let (mark, rest) = text[start..].split_at_checked(MARK_DIGITS)?;
            let index = str::from_utf8(mark).ok()?.parse::<u64>().ok()? - FIRST_MARK;
            let &(node, offset, bits) = self.values.get(index as usize)?;
            template.add_text(&text[..start]);
            template.add_value(node, offset, bits)?;
            text = rest;
        }
        template.add_text(text);
        Some(template)
    }
}

struct Marking<'m, 'a, S>(&'m mut Draft<'a>, &'m mut S);

impl<'a, S: Sink<'a>> Sink<'a> for Marking<'_, 'a, S> {
    fn packed(&mut self, octets: &[u8]) {
        self.0.trace.packed(octets);
    }

    #[inline(never)]
    fn key(&mut self, node: &'a Node) {
        self.0.trace.key(node);
        self.1.key(node);
    }

    /// Tables fill their columns from it in a second pass, which has no marks.
    fn random_key(&mut self) {
        self.0.trace.give_up();
        self.1.random_key();
    }

    fn entry(&mut self, index: usize) {
        self.1.entry(index);
    }

    #[inline(never)]
    fn open(&mut self, nest: Nest) {
        self.1.open(nest);
    }

    #[inline(never)]
    fn close(&mut self, nest: Nest) {
        self.1.close(nest);
    }

    #[inline(never)]
    fn leaf(&mut self, node: &'a Node, leaf: Leaf<'_>) {
        let Self(Draft { trace, values, .. }, sink) = self;
        let ((offset, bits), mark) = (trace.leaf(node, leaf), FIRST_MARK + values.len() as u64);
        values.push((node, offset, bits));
        match leaf {
            Leaf::Text(_) | Leaf::Hex(_) => sink.leaf(node, Leaf::Text(itoa::Buffer::new().format(mark).as_bytes())),
            _ => sink.leaf(node, Leaf::Wide(mark)),
        }
    }

    fn kept(&mut self, kept: Kept<'a, '_>) {
        self.1.kept(kept);
    }
}
