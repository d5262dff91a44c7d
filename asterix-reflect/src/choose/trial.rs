//! Decides one sender's edition, from the blocks that are held back and those that were kept.

use std::sync::Arc;

use asterix_gen::internals::model::Explicit;

use super::sender::{Evidence, Sender};
use super::signs::{Item, Reading};
use super::verdict::{Part, Sample, Verdict};
use super::{Choice, Chooser, Docket, FEW_BLOCKS, Held, Ruling, Senders, is_read_better, rivals};
use crate::Setting;
use crate::codec::BLOCK_HEADER;
use crate::specs::{Category, Edition};

/// With so many blocks in sight, those that came before are not needed.
const ENOUGH_BLOCKS: usize = 16;
/// The held blocks before the accused one that a new edition must read too, to be applied to them.
const EARLIER_BLOCKS: usize = 32;
/// A damaged FSPEC leaves the source within so many octets of the start of its record.
const SOURCE_REACH: usize = 12;
/// A sender with so many times another's blocks may be the one whose damaged blocks those are.
const SHARE: u64 = 8;

/// The trial of one sender.
pub struct Trial<'a> {
    pub chooser: &'a mut Chooser,
    pub held: &'a mut [Held],
    pub bytes: &'a [u8],
    /// The place of the accused block among the held ones.
    pub place: usize,
    /// Its sender.
    pub index: usize,
    pub input: &'a Arc<str>,
}

impl<'a> Trial<'a> {
    /// Sets the sender's edition, and returns what there is to say.
    pub fn run(&mut self) -> Vec<Ruling> {
        let specs = self.chooser.specs.clone();
        let Some(category) = specs.category(self.sender().category) else { return Vec::new() };
        let (before, owner) = (self.sender().edition.clone(), self.true_sender());
        let mut rulings = Vec::new();
        let mut edition = before.clone();
        // Among blocks that name their senders, those that do not are damaged, and some edition may explain them all.
        let only_follows = self.sender().source.is_none() && owner.is_some();
        if (only_follows || !self.sender().was_tried) && !category.is_edition_named {
            edition = self.borrowed_edition(category, owner).unwrap_or(edition);
        }
        let borrowed = edition.clone();
        for part in self.docket().parts().filter(|_| !only_follows) {
            let Some(choice) = self.judge(category, &edition, part, owner.is_some()) else { continue };
            if part == Part::Ref && category.is_ref_named || part == Part::Edition && category.is_edition_named {
                self.docket().overruled[usize::from(part == Part::Ref)] = true;
                rulings.push(Ruling::Overruled(choice));
            } else {
                edition = choice.edition.clone();
                rulings.extend(
                    (part.version(&edition.codec()) != part.version(&before.codec())).then_some(Ruling::Chosen(choice)),
                );
            }
        }
        if edition == borrowed && edition != before && !self.docket().chosen.contains(&edition) {
            rulings.extend(self.pooled_choice(category).map(Ruling::Chosen));
        }
        if !self.sender().was_tried && rulings.is_empty() && owner.is_none() && self.nothing_fits(category, &edition) {
            rulings.push(Ruling::NothingFits(self.senders()));
        }
        if edition == before {
            self.acquit(category)
        } else {
            self.apply(&before, edition)
        }
        self.chooser.senders[self.index].was_tried = true;
        rulings
    }

    fn sender(&self) -> &Sender {
        &self.chooser.senders[self.index]
    }

    fn senders(&self) -> Senders {
        Senders::new(self.input, self.sender().category, self.sender().source)
    }

    fn docket(&mut self) -> &mut Docket {
        let category = usize::from(self.sender().category);
        self.chooser.dockets[category].as_mut().expect("a sender's category has a docket")
    }

    fn block(&self, place: usize) -> &'a [u8] {
        &self.bytes[self.held[place].range.clone()]
    }

    /// The places of the sender's held blocks: those before the accused one, and the rest.
    fn places(&self) -> (&[usize], &[usize]) {
        let held = &self.sender().held;
        held.split_at(held.partition_point(|place| *place < self.place))
    }

    /// The sender's blocks from the accused one on.
    fn ahead(&self) -> impl Iterator<Item = &'a [u8]> {
        self.places().1.iter().map(|place| self.block(*place))
    }

    /// The held blocks of all senders of the category.
    fn pool(&self) -> impl Iterator<Item = &'a [u8]> {
        (0..self.held.len())
            .map(|place| self.block(place))
            .filter(|block| block.first() == Some(&self.sender().category))
    }

    /// The category's senders that have many times this one's blocks.
    fn busier(&self) -> impl Iterator<Item = &Sender> {
        let own = self.sender();
        let all = self.chooser.index.range((own.category, None)..=(own.category, Some([u8::MAX; 2])));
        all.map(|(_, index)| &self.chooser.senders[*index]).filter(|other| other.blocks >= SHARE * own.blocks)
    }

    /// Whether damage could have made the sender up. In a long recording the same bit is hit more than once.
    fn has_few_blocks(&self) -> bool {
        let blocks = self.sender().blocks;
        blocks < FEW_BLOCKS || blocks < ENOUGH_BLOCKS as u64 && self.busier().next().is_some()
    }

    /// The sender of which the accused block is probably a damaged one: a changed FSPEC moves or hides the source.
    fn true_sender(&self) -> Option<usize> {
        let start = self.block(self.place).get(BLOCK_HEADER..).unwrap_or_default();
        let pairs = || start.windows(2).take(SOURCE_REACH);
        let owner =
            self.busier().find(|other| other.source.is_some_and(|source| pairs().any(|pair| pair == source)))?;
        self.chooser.index.get(&(owner.category, owner.source)).copied()
    }

    /// The edition of the category's other senders, if this one has too few blocks to say otherwise.
    fn borrowed_edition(&mut self, category: &Category, owner: Option<usize>) -> Option<Edition> {
        if !self.has_few_blocks() && owner.is_none() && self.sender().source.is_some() {
            return None;
        }
        let lender = owner.map(|index| &self.chooser.senders[index]).or(self.busier().max_by_key(|other| other.blocks));
        let edition = match lender {
            Some(lender) if lender.was_tried => lender.edition.clone(),
            _ => self.pooled(category),
        };
        let score = Sample::new(self.sender().edition.codec(), self.ahead()).score(edition.codec());
        let is_no_worse = score.cures + score.helps + score.both_fail > score.harms;
        // A fault is better than a block that is full of signs.
        let is_nonsense = Reading::of(&self.sender().edition.codec(), self.block(self.place)).signs() > 1;
        (owner.is_some() || is_no_worse || is_nonsense && score.harms > 0).then_some(edition)
    }

    /// The edition that fits the held blocks of the category, whoever sent them.
    fn pooled(&mut self, category: &Category) -> Edition {
        if let Some(pooled) = &self.docket().pooled {
            return pooled.clone();
        }
        let pooled = self.pooled_choice(category).map_or(category.default.clone(), |choice| choice.edition);
        self.docket().pooled.insert(pooled).clone()
    }

    fn pooled_choice(&self, category: &Category) -> Option<Choice> {
        let (codec, part) = (category.default.codec(), Part::Edition);
        self.pool().nth(FEW_BLOCKS as usize - 1)?;
        let verdict = Sample::new(codec, self.pool()).judge(part, rivals(category, codec, part), |_| 0)?;
        self.choice(category, &category.default, part, verdict)
    }

    /// The version of one part that is clearly better than that of `edition`, if there is one.
    fn judge(&self, category: &Category, edition: &Edition, part: Part, may_be_damage: bool) -> Option<Choice> {
        let (sender, codec) = (self.sender(), edition.codec());
        let mut rivals = rivals(category, codec, part).peekable();
        rivals.peek()?;
        let recent = sender.evidence.recent.iter().filter(|_| self.places().1.len() < ENOUGH_BLOCKS);
        let ahead = self.ahead().map(|block| -> &[u8] { block });
        let sample = Sample::new(codec, ahead.chain(sender.evidence.exhibits.iter()).chain(recent));
        let earlier = |item: &Item<'_>| match may_be_damage {
            true => usize::from(u8::MAX),
            false => sender.evidence.carried(sender.edition.codec().plan, item),
        };
        self.choice(category, edition, part, sample.judge(part, rivals, earlier)?)
    }

    fn choice(&self, category: &Category, edition: &Edition, part: Part, verdict: Verdict<'_>) -> Option<Choice> {
        let version = part.version(&verdict.codec);
        let edition = match part {
            Part::Edition => edition.with_plan(category.edition(version).ok()?),
            Part::Ref => edition.with_layout(Explicit::Re, category.layout(Explicit::Re, version).ok()?),
        };
        let setting = if part == Part::Ref { Setting::Ref } else { Setting::Edition };
        let Verdict { equals, reason, .. } = verdict;
        Some(Choice { senders: self.senders(), edition, setting, equals, reason })
    }

    /// Whether every edition fails in most of the sender's blocks. If it has few, they may be damage or noise, and the
    /// question is put once for its whole category.
    fn nothing_fits(&mut self, category: &Category, edition: &Edition) -> bool {
        let (codec, own) = (edition.codec(), self.sender().blocks);
        let is_few = self.has_few_blocks();
        if is_few && self.docket().fits_nothing {
            return false;
        }
        let (sample, blocks) = match is_few {
            true => (Sample::new(codec, self.pool().take(EARLIER_BLOCKS)), self.docket().blocks),
            false => (Sample::new(codec, self.ahead().take(EARLIER_BLOCKS)), own),
        };
        let fits_nothing = 2 * sample.failures() as u64 > blocks.min(EARLIER_BLOCKS as u64)
            && rivals(category, codec, Part::Edition).all(|rival| 2 * sample.failures_of(rival) > sample.searched());
        self.docket().fits_nothing |= fits_nothing;
        fits_nothing
    }

    /// Keeps the accused block, as evidence for later.
    fn acquit(&mut self, category: &Category) {
        let (block, sees_far) = (self.block(self.place), self.places().1.len() >= ENOUGH_BLOCKS);
        let Sender { edition, evidence, .. } = &mut self.chooser.senders[self.index];
        let (codec, reading) = (edition.codec(), Reading::of(&edition.codec(), block));
        if [Part::Edition, Part::Ref].into_iter().any(|part| is_read_better(category, codec, part, block, &reading)) {
            evidence.exhibits.add(block);
            evidence.rest_after_trial(sees_far);
        }
    }

    /// Makes `edition` the sender's, and that of its earlier blocks that are still held, unless it reads them worse.
    fn apply(&mut self, before: &Edition, edition: Edition) {
        let chosen = &mut self.docket().chosen;
        let edition = chosen.iter().find(|known| **known == edition).cloned().unwrap_or_else(|| {
            chosen.push(edition.clone());
            edition
        });
        let unchanged =
            self.places().0.iter().rev().take_while(|place| self.held[**place].edition.as_ref() == Some(before));
        let earlier = Vec::from_iter(unchanged.copied());
        let sample = Sample::new(before.codec(), earlier.iter().take(EARLIER_BLOCKS).map(|place| self.block(*place)));
        if sample.score(edition.codec()).harms * SHARE as usize <= sample.searched() {
            earlier.into_iter().for_each(|place| self.held[place].edition = Some(edition.clone()));
        }
        let sender = &mut self.chooser.senders[self.index];
        (sender.edition, sender.evidence) = (edition, Evidence::new());
    }
}
