//! The blocks of all inputs, one after another, before any edition is known.

use std::collections::VecDeque;
use std::sync::Arc;

use asterix_io::Options;

use super::source::Open;
use super::window::Lent;
use super::{Cause, Event, Fault, Notice, Source, Totals};
use crate::{Error, Specs};

/// Steps between two notices of progress.
const PROGRESS_STRIDE: u32 = 256;

/// Some inputs, and how far they have been read.
pub struct Inputs {
    specs: Specs,
    pub waiting: VecDeque<Source>,
    pub options: Options,
    /// With none, all are wanted.
    pub wanted: Vec<u8>,
    /// The name of the input that was opened last.
    pub name: Arc<str>,
    open: Option<Open>,
    /// The next input, if it has been opened ahead of its turn.
    pub early: Option<Open>,
    /// The blocks so far, wanted or not.
    blocks: u64,
    steps: u32,
    met: [bool; 256],
}

impl Inputs {
    pub fn new(specs: &Specs, waiting: VecDeque<Source>) -> Self {
        let (specs, options, wanted, name) = (specs.clone(), Options::new(), Vec::new(), "".into());
        Self { specs, waiting, options, wanted, name, open: None, early: None, blocks: 0, steps: 0, met: [false; 256] }
    }

    /// Gives `take` at most one event, with no copy. Returns whether there may be more.
    #[inline(always)]
    pub fn step(&mut self, totals: &mut Totals, take: impl FnOnce(Event<Lent<'_>>)) -> Result<bool, Error> {
        let Some(open) = &mut self.open else {
            return Ok(self.open_next()?.map(|opened| take(Event::Notice(opened))).is_some());
        };
        self.steps = self.steps.wrapping_add(1);
        if self.steps.is_multiple_of(PROGRESS_STRIDE) {
            take(Event::Notice(Notice::Progress(open.progress())));
            return Ok(true);
        }
        match open.next_event() {
            Ok(Some(asterix_io::Event::Block(ref data))) => {
                let (number, category) = (self.blocks, data.category());
                self.blocks += 1;
                if self.wanted.is_empty() || self.wanted.contains(&category) {
                    totals.blocks += 1;
                    if !std::mem::replace(&mut self.met[usize::from(category)], true) {
                        totals.categories.push(category);
                        totals.categories.sort_unstable();
                    }
                    take(Event::Data((number, data)));
                }
            }
            Ok(Some(asterix_io::Event::Fault(fault))) => {
                totals.faults += 1;
                let fault = Fault { input: Arc::clone(&self.name), cause: Cause::Framing(fault) };
                take(Event::Notice(Notice::Fault(fault)));
            }
            Ok(Some(asterix_io::Event::Idle)) => take(Event::Idle),
            Ok(Some(_)) => {}
            Ok(None) => {
                let summary = open.summary();
                self.open = None;
                totals.inputs.push(summary.clone());
                take(Event::Notice(Notice::Closed(summary)));
            }
            Err(error) => {
                self.open = None;
                return Err(Error::Input(self.name.to_string(), error));
            }
        }
        Ok(true)
    }

    #[cold]
    fn open_next(&mut self) -> Result<Option<Notice>, Error> {
        self.open_early()?;
        self.open = self.early.take();
        let Some(open) = &self.open else { return Ok(None) };
        self.name = Arc::clone(&open.name);
        Ok(Some(open.opened()))
    }

    pub fn open_early(&mut self) -> Result<(), Error> {
        let is_due = self.early.is_none() && !self.options.is_stopped();
        let Some(source) = self.waiting.pop_front_if(|_| is_due) else { return Ok(()) };
        let expected = self.specs.categories().iter().chain(&self.wanted).copied();
        let specs = self.specs.clone();
        let options = self.options.clone().categories(expected).check(move |block| specs.can_read(block));
        self.early = Some(source.open(&options)?);
        Ok(())
    }
}
