//! Chooses an edition for each sender from its data.
//!
//! A few of a `sender`'s blocks are examined for `signs` that its edition is wrong. A block that another edition reads
//! better, or the first block of a new sender, is held back with all that follows it, up to a fixed amount or a pause.
//! A `trial` then compares the editions on those blocks, and its `verdict` applies to them too. All of it happens in
//! the order of the input on one thread, so the result depends on nothing but the data.

mod choice;
mod sender;
mod signs;
mod trial;
mod verdict;

use std::collections::BTreeMap;
use std::sync::Arc;

use asterix_gen::internals::model::Explicit;

use crate::codec::Codec;
use crate::limits;
use crate::specs::{Category, Edition, Specs};
pub use choice::{Choice, Ruling, Senders};
use sender::{Evidence, Locator, Sender, Source};
use signs::Reading;
use verdict::{Part, Side};

/// A sender with fewer blocks than this may be nothing but damage to another's.
const FEW_BLOCKS: u64 = 4;

/// A block that is held back.
pub struct Held {
    /// Where its octets are.
    pub range: std::ops::Range<usize>,
    /// What to read it by, once that is settled, if its category has a spec.
    pub edition: Option<Edition>,
    /// Its sender's index, and the hash of its FSPEC.
    ticket: Option<(usize, u8)>,
    /// It has been examined, and calls for a trial.
    is_accused: bool,
}

/// What to do with a block.
pub enum Admission<'a> {
    /// Read it by this edition, if its category has a spec.
    Pass(Option<&'a Edition>),
    /// Hold it back. Its range is yet to be set.
    Hold(Held),
}

/// What is known about one category.
struct Docket {
    locator: Locator,
    /// The senders of its latest blocks, by a hash of their sources.
    latest: [Option<(Source, usize)>; 64],
    /// Its blocks in this input.
    blocks: u64,
    /// The editions that have been chosen for some sender.
    chosen: Vec<Edition>,
    /// Whether the data has contradicted the edition, and the REF edition, that the caller named.
    overruled: [bool; 2],
    /// Whether it has been said of some sender that no edition fits.
    fits_nothing: bool,
    /// The edition that fits all its held blocks together, once that has been worked out.
    pooled: Option<Edition>,
}

impl Docket {
    /// The parts that are still open to evidence.
    fn parts(&self) -> impl Iterator<Item = Part> + use<> {
        [Part::Edition, Part::Ref].into_iter().zip(self.overruled).filter(|(_, done)| !done).map(|(part, _)| part)
    }
}

/// The editions of all senders.
pub struct Chooser {
    specs: Specs,
    dockets: Vec<Option<Box<Docket>>>,
    senders: Vec<Sender>,
    index: BTreeMap<(u8, Source), usize>,
}

impl Chooser {
    pub fn new(specs: &Specs) -> Self {
        let dockets = (0..=u8::MAX).map(|_| None).collect();
        Self { specs: specs.clone(), dockets, senders: Vec::new(), index: BTreeMap::new() }
    }

    /// Each sender keeps its edition, but the evidence starts afresh.
    pub fn start_input(&mut self) {
        self.dockets.iter_mut().flatten().for_each(|docket| docket.blocks = 0);
        for sender in &mut self.senders {
            (sender.blocks, sender.was_tried, sender.evidence) = (0, false, Evidence::new());
        }
    }

    /// Takes the next block while none is held.
    #[inline(always)]
    pub fn admit(&mut self, block: &[u8]) -> Admission<'_> {
        let Some((index, shape)) = self.enrol(block) else { return Admission::Pass(None) };
        let is_new = self.senders[index].blocks == 1;
        if is_new || self.senders[index].evidence.is_due(shape) && self.accuses(index, block) {
            return Admission::Hold(Held {
                range: 0..0,
                edition: None,
                ticket: Some((index, shape)),
                is_accused: !is_new,
            });
        }
        Admission::Pass(Some(&self.senders[index].edition))
    }

    /// Takes the next block while others are held.
    pub fn hold(&mut self, block: &[u8]) -> Held {
        Held { range: 0..0, edition: None, ticket: self.enrol(block), is_accused: false }
    }

    /// Gives the `held` blocks their editions, and returns how many of them are done. If `more` can be read at once, it
    /// stops at a block that needs a trial and has too little after it.
    pub fn settle(&mut self, held: &mut [Held], bytes: &[u8], more: bool, input: &Arc<str>) -> (usize, Vec<Ruling>) {
        for (place, (index, _)) in held.iter().enumerate().filter_map(|(place, block)| Some((place, block.ticket?))) {
            self.senders[index].held.push(place);
        }
        let (mut done, mut rulings) = (0, Vec::new());
        while let Some(block) = held.get_mut(done) {
            if let Some((index, shape)) = block.ticket {
                block.is_accused = block.is_accused
                    || self.senders[index].evidence.is_due(shape) && self.accuses(index, &bytes[block.range.clone()]);
                if block.is_accused {
                    if more && done > held.len() / 2 {
                        break;
                    }
                    let mut trial = trial::Trial { chooser: self, held, bytes, place: done, index, input };
                    trial.run().into_iter().for_each(|ruling| ruling.join(&mut rulings));
                }
                held[done].edition = Some(self.senders[index].edition.clone());
            }
            done += 1;
        }
        for (index, _) in held.iter().filter_map(|block| block.ticket) {
            self.senders[index].held.clear();
        }
        self.dockets.iter_mut().flatten().for_each(|docket| docket.pooled = None);
        self.make_room(&mut held[done..]);
        (done, rulings)
    }

    /// Counts a block for its sender, if its category has a spec.
    #[inline(always)]
    fn enrol(&mut self, block: &[u8]) -> Option<(usize, u8)> {
        let number = *block.first()?;
        let docket = match &mut self.dockets[usize::from(number)] {
            Some(docket) => docket,
            vacant => vacant.insert(Docket::open(self.specs.category(number)?)),
        };
        let (source, shape) = docket.locator.locate(block);
        docket.blocks += 1;
        let index = match docket.latest[hash(source)] {
            Some((latest, index)) if latest == source => index,
            _ => self.find(number, source)?,
        };
        self.senders[index].blocks += 1;
        Some((index, shape))
    }

    /// A sender's index. Those past the limit count as one with the blocks that name none.
    #[inline(never)]
    fn find(&mut self, category: u8, source: Source) -> Option<usize> {
        let index = match self.index.get(&(category, source)) {
            Some(index) => *index,
            None if source.is_some() && self.senders.len() >= limits::SENDERS => return self.find(category, None),
            None => {
                let (edition, evidence) = (self.specs.category(category)?.default.clone(), Evidence::new());
                let held = Vec::new();
                self.senders.push(Sender { category, source, edition, blocks: 0, held, was_tried: false, evidence });
                *self.index.entry((category, source)).or_insert(self.senders.len() - 1)
            }
        };
        self.dockets[usize::from(category)].as_mut()?.latest[hash(source)] = Some((source, index));
        Some(index)
    }

    /// Forgets the senders that damage has made up, before they crowd out real ones.
    fn make_room(&mut self, still_held: &mut [Held]) {
        if self.senders.len() <= limits::SENDERS / 2 {
            return;
        }
        let mut stays = Vec::from_iter(self.senders.iter().map(|sender| sender.blocks >= FEW_BLOCKS));
        still_held.iter().filter_map(|block| block.ticket).for_each(|(index, _)| stays[index] = true);
        let keys = Vec::from_iter(self.senders.iter().map(|sender| (sender.category, sender.source)));
        let mut stays = stays.into_iter();
        self.senders.retain(|_| stays.next() == Some(true));
        self.index = self.senders.iter().map(|sender| (sender.category, sender.source)).zip(0..).collect();
        still_held
            .iter_mut()
            .filter_map(|block| block.ticket.as_mut())
            .for_each(|(index, _)| *index = self.index[&keys[*index]]);
        self.dockets.iter_mut().flatten().for_each(|docket| docket.latest = [None; _]);
    }

    /// Examines a block, and says whether its sender must be tried.
    #[inline(never)]
    fn accuses(&mut self, index: usize, block: &[u8]) -> bool {
        let Sender { category, edition, blocks, was_tried, evidence, .. } = &mut self.senders[index];
        let (Some(docket), Some(category)) = (&self.dockets[usize::from(*category)], self.specs.category(*category))
        else {
            return false;
        };
        let codec = edition.codec();
        let reading = Reading::of(&codec, block);
        // Where another edition is in use, damage to one of its blocks can happen to read well by the default.
        if !*was_tried && !docket.chosen.is_empty() && *blocks * FEW_BLOCKS < docket.blocks {
            return true;
        }
        // Comparing editions means compiling them all, which would triple the time to start.
        let is_accused = if reading.is_clean() || reading.is_ordinary() && (*was_tried || *blocks >= FEW_BLOCKS) {
            evidence.add_clean(codec.plan, &reading);
            false
        } else if !*was_tried && (reading.fails || *blocks < FEW_BLOCKS) {
            true
        } else if evidence.is_quirk(&reading) {
            false
        } else if docket.parts().any(|part| is_read_better(category, codec, part, block, &reading)) {
            evidence.calls_for_trial() || {
                evidence.exhibits.add(block);
                return false;
            }
        } else if reading.fails {
            // This is damage, and so an exhibit may have been.
            evidence.exhibits.forget_one();
            false
        } else {
            evidence.add_quirk(&reading);
            false
        };
        if !is_accused {
            evidence.recent.add(block);
        }
        is_accused
    }
}

impl Docket {
    #[cold]
    fn open(category: &Category) -> Box<Self> {
        let locator = Locator::new(category.default.codec().plan);
        Box::new(Self {
            locator,
            latest: [None; _],
            blocks: 0,
            chosen: Vec::new(),
            overruled: [false; 2],
            fits_nothing: false,
            pooled: None,
        })
    }
}

#[inline]
fn hash(source: Source) -> usize {
    usize::from(u16::from_be_bytes(source.unwrap_or_default()).wrapping_mul(0x9E37) >> 10)
}

/// A codec with each other version of one part, the newest first. An RE field that is to stay bytes has none.
fn rivals<'s>(category: &'s Category, codec: Codec<'s>, part: Part) -> impl Iterator<Item = Codec<'s>> {
    let all: Vec<_> = match part {
        Part::Edition => category.editions().iter().map(|plan| Codec { plan, ..codec }).collect(),
        Part::Ref if codec.re.is_none() => Vec::new(),
        Part::Ref => category.layouts(Explicit::Re).map(|layout| Codec { re: Some(layout), ..codec }).collect(),
    };
    all.into_iter().rev().filter(move |rival| part.version(rival) != part.version(&codec))
}

fn is_read_better<'s>(
    category: &'s Category,
    codec: Codec<'s>,
    part: Part,
    block: &[u8],
    reading: &Reading<'s>,
) -> bool {
    let own = Side { plan: codec.plan, reading };
    let is_better =
        |rival: Codec<'s>| own.against(Side { plan: rival.plan, reading: &Reading::of(&rival, block) }, part).is_gain();
    (part == Part::Edition || reading.items.iter().any(|item| item.is_re() && item.sign.is_some()))
        && rivals(category, codec, part).any(is_better)
}
