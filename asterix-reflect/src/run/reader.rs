//! The blocks of all inputs, one after another.

use std::collections::VecDeque;
use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use asterix_io::Options;

use super::source::Open;
use super::{Block, Cause, Event, Fault, Notice, Source, Totals};
use crate::{Error, Specs};

/// Steps between two notices of progress.
const PROGRESS_STRIDE: u32 = 256;

/// Reads the blocks of some inputs, in constant memory. It owns all that it needs, and can move to another thread.
///
/// Take the blocks with [`next_event`](Self::next_event), or turn it into [`records`](Self::records), a
/// [conversion](Self::convert), a [validation](Self::validate) or a [census](Self::census).
///
/// ```
/// use asterix_reflect::{Event, Reader, Source, Specs};
///
/// let source = Source::bytes("two blocks", [48, 0, 6, 0x80, 1, 2, 34, 0, 6, 0x80, 1, 2]);
/// let mut reader = Reader::new(&Specs::bundled(), [source])?.categories([34]);
/// while let Some(event) = reader.next_event()? {
///     if let Event::Data(block) = event {
///         assert_eq!((block.number, block.data.place.offset), (1, 6));
///     }
/// }
/// assert_eq!(reader.totals().blocks, 1);
/// # Ok::<(), asterix_reflect::Error>(())
/// ```
#[must_use]
pub struct Reader {
    specs: Specs,
    waiting: VecDeque<Source>,
    options: Options,
    /// With none, all are wanted.
    wanted: Vec<u8>,
    open: Option<Open>,
    /// The name of the input that was opened last.
    input: Arc<str>,
    /// The blocks so far, wanted or not.
    blocks: u64,
    steps: u32,
    met: [bool; 256],
    pub(crate) totals: Totals,
    /// The bytes of the block that `next_event` lends.
    lent: Vec<u8>,
}

impl Reader {
    /// Reads a file, `-` for standard input, or a live address.
    pub fn open(specs: &Specs, path: impl Into<PathBuf>) -> Result<Self, Error> {
        Self::new(specs, [Source::path(path)])
    }

    /// Reads these sources in turn. It refuses a file that is not there, but opens nothing yet.
    pub fn new(specs: &Specs, sources: impl IntoIterator<Item = Source>) -> Result<Self, Error> {
        let waiting = VecDeque::from_iter(sources);
        waiting.iter().try_for_each(Source::check)?;
        if waiting.len() > 1 && waiting.iter().any(Source::is_live) {
            return Err(Error::Invalid("a udp:// input never ends, so it must be the only one".into()));
        }
        Ok(Self {
            specs: specs.clone(),
            waiting,
            options: Options::new(),
            wanted: Vec::new(),
            open: None,
            input: "".into(),
            blocks: 0,
            steps: 0,
            met: [false; 256],
            totals: Totals::default(),
            lent: Vec::new(),
        })
    }

    /// How to read each input: its framing, ports, the flag that stops it. The expected categories come from the specs.
    pub fn options(self, options: Options) -> Self {
        Self { options, ..self }
    }

    /// Passes over the blocks of all other categories. An empty list means all.
    pub fn categories(self, categories: impl IntoIterator<Item = u8>) -> Self {
        Self { wanted: categories.into_iter().collect(), ..self }
    }

    /// The next block or notice, or `None` at the end. After an error, it goes on with the next input.
    ///
    /// Blocks are not decoded here, so the only faults are those of the framing.
    pub fn next_event(&mut self) -> Result<Option<Event<Block<'_>>>, Error> {
        let mut lent = std::mem::take(&mut self.lent);
        let mut next = None;
        while next.is_none() {
            let keep = |event: Event<Block<'_>>| {
                next = Some(match event {
                    Event::Data(block) => {
                        block.data.bytes.clone_into(&mut lent);
                        Event::Data((block.number, block.data.with_bytes(&[])))
                    }
                    Event::Notice(notice) => Event::Notice(notice),
                    Event::Idle => Event::Idle,
                });
            };
            if !self.step(keep)? {
                break;
            }
        }
        self.lent = lent;
        Ok(next.map(|event| match event {
            Event::Data((number, data)) => {
                Event::Data(Block { number, data: data.with_bytes(&self.lent), specs: &self.specs })
            }
            Event::Notice(notice) => Event::Notice(notice),
            Event::Idle => Event::Idle,
        }))
    }

    /// What has been read so far.
    pub fn totals(&self) -> &Totals {
        &self.totals
    }

    pub(crate) fn specs(&self) -> &Specs {
        &self.specs
    }

    /// The name of the input that is being read.
    pub(crate) fn input(&self) -> &Arc<str> {
        &self.input
    }

    /// The categories that can be met.
    pub(crate) fn possible_categories(&self) -> &[u8] {
        if self.wanted.is_empty() { self.specs.categories() } else { &self.wanted }
    }

    /// A second reader of the inputs that are still to come, if they can all be read twice.
    pub(crate) fn again(&self) -> Option<Self> {
        let sources = self.waiting.iter().map(Source::again).collect::<Option<Vec<_>>>()?;
        Some(Self::new(&self.specs, sources).ok()?.options(self.options.clone()).categories(self.wanted.clone()))
    }

    /// The categories that will be met: those that were named, or else those in the inputs, if they can be read twice.
    pub(crate) fn categories_ahead(&self) -> Result<Option<Vec<u8>>, Error> {
        if !self.wanted.is_empty() {
            return Ok(Some((0..=u8::MAX).filter(|category| self.wanted.contains(category)).collect()));
        }
        let Some(mut scout) = self.again() else { return Ok(None) };
        while scout.step(|_| {})? {}
        Ok(Some(scout.totals.categories))
    }

    /// Gives `take` at most one event, with no copy. Returns whether there may be more.
    #[inline]
    pub(crate) fn step(&mut self, take: impl FnOnce(Event<Block<'_>>)) -> Result<bool, Error> {
        let Some(open) = &mut self.open else {
            return Ok(self.open_next()?.map(|opened| take(Event::Notice(opened))).is_some());
        };
        self.steps = self.steps.wrapping_add(1);
        if self.steps.is_multiple_of(PROGRESS_STRIDE) {
            take(Event::Notice(Notice::Progress(open.progress())));
            return Ok(true);
        }
        match open.next_event() {
            Ok(Some(asterix_io::Event::Block(data))) => {
                let (number, category) = (self.blocks, data.category());
                self.blocks += 1;
                if self.wanted.is_empty() || self.wanted.contains(&category) {
                    self.totals.blocks += 1;
                    if !std::mem::replace(&mut self.met[usize::from(category)], true) {
                        self.totals.categories.push(category);
                        self.totals.categories.sort_unstable();
                    }
                    take(Event::Data(Block { number, data, specs: &self.specs }));
                }
            }
            Ok(Some(asterix_io::Event::Fault(fault))) => {
                self.totals.faults += 1;
                let fault = Fault { input: Arc::clone(&self.input), cause: Cause::Framing(fault) };
                take(Event::Notice(Notice::Fault(fault)));
            }
            Ok(Some(asterix_io::Event::Idle)) => take(Event::Idle),
            Ok(Some(_)) => {}
            Ok(None) => {
                let summary = open.summary();
                self.open = None;
                self.totals.inputs.push(summary.clone());
                take(Event::Notice(Notice::Closed(summary)));
            }
            Err(error) => {
                self.open = None;
                return Err(error);
            }
        }
        Ok(true)
    }

    #[cold]
    fn open_next(&mut self) -> Result<Option<Notice>, Error> {
        let Some(source) = self.waiting.pop_front().filter(|_| !self.options.is_stopped()) else { return Ok(None) };
        let expected = self.specs.categories().iter().chain(&self.wanted).copied();
        let specs = self.specs.clone();
        let options = self.options.clone().categories(expected).check(move |block| specs.can_read(block));
        let open = self.open.insert(source.open(&options)?);
        self.input = Arc::clone(&open.name);
        Ok(Some(open.opened()))
    }
}

impl fmt::Debug for Reader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("input", &self.input).field("waiting", &self.waiting).finish_non_exhaustive()
    }
}
