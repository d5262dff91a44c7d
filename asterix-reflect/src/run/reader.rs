//! The blocks of all inputs, each with the edition to read it by.

use std::collections::VecDeque;
use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use asterix_io::Options;

use super::inputs::Inputs;
use super::window::{Lent, Numbered, Window};
use super::{Block, Event, Notice, Source, Totals};
use crate::choose::{Admission, Chooser};
use crate::{Edition, Error, Specs};

/// Reads the blocks of some inputs, in constant memory. It owns all that it needs, and can move to another thread.
///
/// Unless the specs name one, each sender's edition is chosen from its data, and a [`Notice::Edition`] says when that
/// is not the newest.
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
    inputs: Inputs,
    /// Without one, every category is read as its default edition.
    chooser: Option<Chooser>,
    window: Window,
    pub(crate) totals: Totals,
    /// The bytes and the edition of the block that `next_event` lends.
    lent: (Vec<u8>, Option<Edition>),
}

impl Reader {
    /// Reads a file, `-` for standard input, or a live address.
    pub fn open(specs: &Specs, path: impl Into<PathBuf>) -> Result<Self, Error> {
        Self::new(specs, [Source::path(path)])
    }

    /// Reads these sources in turn, or at once if they are live. It refuses a file that is not there, but opens nothing yet.
    pub fn new(specs: &Specs, sources: impl IntoIterator<Item = Source>) -> Result<Self, Error> {
        let waiting = VecDeque::from(Source::join_live(Vec::from_iter(sources))?);
        waiting.iter().try_for_each(Source::check)?;
        let (inputs, chooser) = (Inputs::new(specs, waiting), Some(Chooser::new(specs)));
        Ok(Self {
            specs: specs.clone(),
            inputs,
            chooser,
            window: Window::default(),
            totals: Totals::default(),
            lent: (Vec::new(), None),
        })
    }

    /// How to read each input: its framing, ports, the flag that stops it. The expected categories come from the specs.
    pub fn options(mut self, options: Options) -> Self {
        self.inputs.options = options;
        self
    }

    /// Passes over the blocks of all other categories. An empty list means all.
    pub fn categories(mut self, categories: impl IntoIterator<Item = u8>) -> Self {
        self.inputs.wanted = categories.into_iter().collect();
        self
    }

    /// Reads each category as its [default edition](Specs::default_edition), and examines nothing. This suits a caller
    /// that passes blocks on as they are.
    pub fn without_choosing(self) -> Self {
        Self { chooser: None, ..self }
    }

    /// Opens the first input now, so that a port that is taken shows before an output is replaced. Set the options first.
    pub fn open_now(mut self) -> Result<Self, Error> {
        self.inputs.open_early().map(|()| self)
    }

    /// The next block or notice, or `None` at the end. After an error, it goes on with the next input.
    ///
    /// Blocks are not decoded here, so the only faults are those of the framing.
    pub fn next_event(&mut self) -> Result<Option<Event<Block<'_>>>, Error> {
        let (mut bytes, mut chosen) = std::mem::take(&mut self.lent);
        let mut next = None;
        while next.is_none() {
            let keep = |block: Block<'_>| {
                block.data.bytes.clone_into(&mut bytes);
                if !chosen.as_ref().zip(block.chosen).is_some_and(|(kept, new)| kept.is(new)) {
                    chosen = block.chosen.cloned();
                }
                (block.number, block.data.with_bytes(&[]))
            };
            if !self.step(|event| next = Some(event.map(keep)))? {
                break;
            }
        }
        self.lent = (bytes, chosen);
        let (specs, (bytes, chosen)) = (&self.specs, &self.lent);
        let lend = |(number, data): Numbered<'_>| Block {
            number,
            data: data.with_bytes(bytes),
            specs,
            chosen: chosen.as_ref(),
        };
        Ok(next.map(|event| event.map(lend)))
    }

    /// What has been read so far, which can be ahead of what has been handed out.
    pub fn totals(&self) -> &Totals {
        &self.totals
    }

    pub(crate) fn specs(&self) -> &Specs {
        &self.specs
    }

    /// The name of the input that is being read.
    pub(crate) fn input(&self) -> &Arc<str> {
        &self.inputs.name
    }

    /// The name of the input that is to be read next.
    pub(crate) fn next_input(&self) -> &str {
        let waiting = || self.inputs.waiting.front().map_or("", Source::name);
        self.inputs.early.as_ref().map_or_else(waiting, |open| &open.name)
    }

    /// The categories that were asked for. With none, all are wanted.
    pub(crate) fn wanted(&self) -> &[u8] {
        &self.inputs.wanted
    }

    /// The categories that can be met.
    pub(crate) fn possible_categories(&self) -> &[u8] {
        if self.wanted().is_empty() { self.specs().categories() } else { self.wanted() }
    }

    /// A second reader of the inputs that are still to come, if they can all be read twice.
    pub(crate) fn again(&self) -> Option<Self> {
        let sources = self.inputs.waiting.iter().map(Source::again).collect::<Option<Vec<_>>>();
        self.alike(sources.filter(|_| self.inputs.early.is_none())?)
    }

    /// Hands each input over to a reader of its own.
    pub(crate) fn split(&mut self) -> Vec<Self> {
        let sources = std::mem::take(&mut self.inputs.waiting);
        let mut readers = Vec::new();
        if let Some(early) = self.inputs.early.take() {
            readers.extend(self.alike(Vec::new()));
            readers[0].inputs.early = Some(early);
        }
        for source in sources {
            // A file that has gone since it was checked fails when it is opened.
            readers.extend(self.alike(Vec::new()).map(|mut reader| {
                reader.inputs.waiting.push_back(source);
                reader
            }));
        }
        readers
    }

    fn alike(&self, sources: Vec<Source>) -> Option<Self> {
        let mut reader = Self::new(self.specs(), sources).ok()?;
        reader.chooser = reader.chooser.filter(|_| self.chooser.is_some());
        Some(reader.options(self.inputs.options.clone()).categories(self.wanted().to_vec()))
    }

    /// The editions that the blocks will be read by, in the order in which they come, if the inputs can be read twice.
    pub(crate) fn editions_ahead(&self) -> Result<Option<Vec<Edition>>, Error> {
        let Some(mut scout) = self.again() else { return Ok(None) };
        let mut editions = Vec::<Edition>::new();
        let mut note = |event: Event<Block<'_>>| {
            if let Event::Data(block) = event
                && let Some(edition) = block.edition().filter(|edition| !editions.contains(edition))
            {
                editions.push(edition.clone());
            }
        };
        while scout.step(&mut note)? {}
        Ok(Some(editions))
    }

    /// Reads on to the first block, and returns the editions of those that are then in sight. None is handed out.
    pub(crate) fn editions_in_sight(&mut self, mut notify: impl FnMut(Notice)) -> Result<Vec<Edition>, Error> {
        let Self { inputs, chooser: Some(chooser), window, totals, .. } = self else { return Ok(Vec::new()) };
        while window.is_empty() {
            let take = |event: Event<Lent<'_>>| match event {
                Event::Data(block) => window.add_block(block, chooser.hold(block.1.bytes)),
                Event::Notice(notice) => notify(notice),
                Event::Idle => {}
            };
            if !inputs.step(totals, take)? {
                break;
            }
        }
        self.look_ahead();
        Ok(self.window.editions().cloned().collect())
    }

    /// Gives `take` at most one event. Returns whether there may be more.
    #[inline]
    pub(crate) fn step(&mut self, take: impl FnOnce(Event<Block<'_>>)) -> Result<bool, Error> {
        if !self.window.is_empty() {
            if self.window.is_unsettled() {
                self.look_ahead();
            }
            let lend = |((number, data), chosen)| Block { number, data, specs: &self.specs, chosen };
            if let Some(event) = self.window.take()? {
                take(event.map(lend));
            }
            return Ok(true);
        }
        let Self { specs, inputs, chooser, window, totals, .. } = self;
        inputs.step(
            totals,
            #[inline(always)]
            |event| match (event, chooser) {
                (Event::Data((number, data)), Some(chooser)) => match chooser.admit(data.bytes) {
                    Admission::Pass(chosen) => take(Event::Data(Block { number, data: *data, specs, chosen })),
                    Admission::Hold(held) => {
                        window.compact();
                        window.add_block((number, data), held);
                    }
                },
                (event, chooser) => {
                    if let (Event::Notice(Notice::Opened { .. }), Some(chooser)) = (&event, chooser) {
                        chooser.start_input();
                    }
                    take(event.map(|(number, data)| Block { number, data: *data, specs, chosen: None }));
                }
            },
        )
    }

    /// Fills the window, and settles the editions of its blocks.
    #[cold]
    fn look_ahead(&mut self) {
        let Self { inputs, chooser: Some(chooser), window, totals, .. } = self else { return };
        window.compact();
        while window.has_room() {
            let keep = |event: Event<Lent<'_>>| match event {
                Event::Data(block) => window.add_block(block, chooser.hold(block.1.bytes)),
                Event::Notice(notice) => window.add(Ok(Event::Notice(notice))),
                Event::Idle => window.add(Ok(Event::Idle)),
            };
            match inputs.step(totals, keep) {
                Ok(true) => {}
                Ok(false) => break,
                Err(error) => window.add(Err(error)),
            }
        }
        window.settle(chooser, &inputs.name);
    }
}

impl fmt::Debug for Reader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader")
            .field("input", self.input())
            .field("waiting", &self.inputs.waiting)
            .finish_non_exhaustive()
    }
}
