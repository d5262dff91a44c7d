//! Compares two editions on one block, and all editions on a sample of blocks.

use std::cmp::Ordering;

use asterix_gen::internals::model::{Element, Kind};

use super::signs::{Item, Reading, Sign};
use crate::codec::{Codec, Node, Plan};
use crate::words::counted;

/// The blocks that must read cleanly by another edition, and not by the one in use, where many could have shown it.
pub const CURES: usize = 3;
/// With fewer than this for each of those, a cure is needed in one of so many.
const WITNESSES_PER_CURE: usize = 4;
/// The blocks that another edition must read better, for each that it reads worse.
const GAINS_PER_LOSS: usize = 4;
/// So many cures in a row are no accident, whatever follows them.
const RUN: usize = 8;

/// The blocks of a sample in which the edition in use finds signs, and those in which it finds none.
const DOUBTFUL_BLOCKS: usize = 48;
const CLEAN_BLOCKS: usize = 24;
/// The octets that are searched for them.
const SEARCHED_OCTETS: usize = 256 << 10;

/// What is being chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Edition,
    Ref,
}

impl Part {
    /// The version of this part of a codec.
    pub fn version<'s>(self, codec: &Codec<'s>) -> &'s str {
        match (self, codec.re) {
            (Self::Edition, _) => &codec.header().version,
            (Self::Ref, Some(layout)) => &layout.expansion.header.version,
            (Self::Ref, None) => "none",
        }
    }
}

/// How a rival reads a block, against the edition in use.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effect {
    /// With no sign of its own, where the other has a fault or misses the structure.
    Cures,
    /// With fewer signs.
    Helps,
    Same,
    Harms,
    BothFail,
}

impl Effect {
    pub fn is_gain(self) -> bool {
        matches!(self, Self::Cures | Self::Helps)
    }
}

/// A block as one edition reads it.
#[derive(Clone, Copy)]
pub struct Side<'a, 's> {
    pub plan: &'s Plan,
    pub reading: &'a Reading<'s>,
}

impl<'a, 's> Side<'a, 's> {
    fn signs(self, part: Part) -> impl Iterator<Item = (&'a Item<'s>, Sign<'s>)> {
        let items = self.reading.items.iter().filter(move |item| item.is_re() == (part == Part::Ref));
        items.filter_map(|item| Some((item, item.sign?)))
    }

    fn odd_records(self, part: Part) -> usize {
        if part == Part::Edition { self.reading.empty_records + self.reading.unsigned_records } else { 0 }
    }

    /// The signs that `other` could be free of. It is no merit to state no range for the very same value.
    fn doubts(self, other: Self, part: Part) -> usize {
        let is_cut_alike = self.reading.is_cut_like(other.reading);
        let counts = |(_, sign): &(_, Sign<'_>)| match sign {
            Sign::Value(node) => !is_cut_alike || is_rescaled(node, other.plan),
            _ => true,
        };
        self.odd_records(part) + self.signs(part).filter(counts).count()
    }

    /// How `rival` reads the same block.
    pub fn against(self, rival: Self, part: Part) -> Effect {
        // An odd value that both find is the sensor's own.
        let is_shared = |(item, sign): (&Item<'_>, Sign<'_>)| {
            matches!(sign, Sign::Value(_)) && !self.reading.fails && self.signs(part).any(|(own, _)| own.matches(item))
        };
        let is_clean = rival.odd_records(part) == 0 && rival.signs(part).all(is_shared);
        match (self.reading.fails, rival.reading.fails) {
            (true, true) => Effect::BothFail,
            (true, false) if is_clean => Effect::Cures,
            // Records from nobody are what a wrong edition makes of a block, and no better than a fault.
            (true, false) if rival.reading.unsigned_records > 0 => Effect::BothFail,
            (false, true) if self.odd_records(Part::Edition) > 0 => Effect::BothFail,
            (true, false) => Effect::Helps,
            (false, true) => Effect::Harms,
            (false, false) => {
                // Where both find the same items, an odd value may be the sensor's own.
                let is_structural = !self.reading.is_cut_like(rival.reading)
                    || self.signs(part).any(|(_, sign)| !matches!(sign, Sign::Value(_)));
                match rival.doubts(self, part).cmp(&self.doubts(rival, part)) {
                    Ordering::Less if is_clean && is_structural => Effect::Cures,
                    Ordering::Less => Effect::Helps,
                    Ordering::Equal => Effect::Same,
                    Ordering::Greater => Effect::Harms,
                }
            }
        }
    }

    /// The first item that `rival` reads differently or better.
    fn disputed(self, rival: Self) -> Option<&'a Item<'s>> {
        let agrees = |index: usize, item: &Item<'_>| {
            self.reading
                .items
                .get(index)
                .is_some_and(|own| own.matches(item) && (own.sign.is_none() || item.sign.is_some()))
        };
        rival.reading.items.iter().enumerate().find(|(index, item)| !agrees(*index, item)).map(|(_, item)| item)
    }

    /// What is most wrong, to follow the edition's name in a message.
    fn complaint(self, rival: Self, part: Part) -> String {
        let is_own = |(item, _): &(&Item<'_>, _)| !rival.signs(part).any(|(other, _)| other.matches(item));
        let sign = self.signs(part).filter(is_own).min_by_key(|(_, sign)| matches!(sign, Sign::Value(_)));
        match sign {
            _ if self.reading.fails => "fails".into(),
            _ if self.odd_records(part) > 0 => "finds empty records or records from no sender".into(),
            Some((item, sign)) => sign.describe(self.plan.edition.header.category, item.node).to_string(),
            None => "fits less well".into(),
        }
    }
}

/// Whether an edition limits the same field, but gives its bits another scale.
fn is_rescaled(node: &Node, other: &Plan) -> bool {
    let scale = |element: Option<&Element>| match element {
        Some(Element { kind: Kind::Quantity(quantity), .. }) => Some((quantity.lsb, quantity.signed)),
        _ => None,
    };
    other
        .edition
        .find(&node.path)
        .is_some_and(|field| field.range.is_some() && scale(field.element()) != scale(node.field.element()))
}

/// An edition, and what it makes of each block of a sample.
struct Contender<'s> {
    codec: Codec<'s>,
    readings: Vec<Reading<'s>>,
}

impl<'s> Contender<'s> {
    fn sides<'a>(&'a self, rival: &'a Self) -> impl Iterator<Item = (Side<'a, 's>, Side<'a, 's>)> + Clone {
        let side = |plan| move |reading| Side { plan, reading };
        self.readings.iter().map(side(self.codec.plan)).zip(rival.readings.iter().map(side(rival.codec.plan)))
    }
}

/// How the blocks of a sample fare by a rival.
#[derive(Default)]
pub struct Score {
    pub cures: usize,
    pub helps: usize,
    pub harms: usize,
    pub both_fail: usize,
    /// The cures that the sample starts with.
    run: usize,
}

impl FromIterator<Effect> for Score {
    fn from_iter<I: IntoIterator<Item = Effect>>(effects: I) -> Self {
        let mut score = Self::default();
        for (index, effect) in effects.into_iter().enumerate() {
            score.run += usize::from(effect == Effect::Cures && score.run == index);
            match effect {
                Effect::Cures => score.cures += 1,
                Effect::Helps => score.helps += 1,
                Effect::Harms => score.harms += 1,
                Effect::BothFail => score.both_fail += 1,
                Effect::Same => {}
            }
        }
        score
    }
}

/// A rival that is clearly better.
pub struct Verdict<'s> {
    pub codec: Codec<'s>,
    /// The older versions that do as well.
    pub equals: Vec<String>,
    /// What is wrong with the one in use.
    pub reason: String,
}

/// Blocks on which editions are compared with the one in use.
pub struct Sample<'b, 's> {
    blocks: Vec<&'b [u8]>,
    incumbent: Contender<'s>,
    /// The clean blocks that were searched and left out.
    others: Vec<Reading<'s>>,
}

impl<'b, 's> Sample<'b, 's> {
    /// Takes the first of `blocks`, and searches on for more in which `codec` finds signs.
    pub fn new(codec: Codec<'s>, blocks: impl IntoIterator<Item = &'b [u8]>) -> Self {
        let incumbent = Contender { codec, readings: Vec::new() };
        let mut sample = Self { blocks: Vec::new(), incumbent, others: Vec::new() };
        let (mut clean, mut octets) = (0, 0);
        for block in blocks {
            let reading = Reading::of(&codec, block);
            clean += usize::from(reading.is_clean());
            if reading.is_clean() && clean > CLEAN_BLOCKS {
                sample.others.push(reading);
            } else {
                sample.blocks.push(block);
                sample.incumbent.readings.push(reading);
            }
            octets += block.len();
            if octets > SEARCHED_OCTETS || sample.blocks.len() - clean.min(CLEAN_BLOCKS) == DOUBTFUL_BLOCKS {
                break;
            }
        }
        sample
    }

    /// The blocks that were searched.
    pub fn searched(&self) -> usize {
        self.blocks.len() + self.others.len()
    }

    /// Those of them that the edition in use cannot read.
    pub fn failures(&self) -> usize {
        self.incumbent.readings.iter().filter(|reading| reading.fails).count()
    }

    /// Those that a rival cannot read, of the ones that were taken.
    pub fn failures_of(&self, rival: Codec<'s>) -> usize {
        self.blocks.iter().filter(|block| !rival.fits(block)).count()
    }

    /// How the blocks fare by a rival.
    pub fn score(&self, rival: Codec<'s>) -> Score {
        score(&self.incumbent, &self.contender(rival), Part::Edition)
    }

    fn contender(&self, codec: Codec<'s>) -> Contender<'s> {
        Contender { codec, readings: self.blocks.iter().map(|block| Reading::of(&codec, block)).collect() }
    }

    /// The best of `rivals`, if it is clearly better than the one in use. Of those that are alike, the first wins.
    ///
    /// `earlier` says how many clean blocks before the sample had an item like this one.
    pub fn judge(
        &self,
        part: Part,
        rivals: impl IntoIterator<Item = Codec<'s>>,
        earlier: impl Fn(&Item<'_>) -> usize,
    ) -> Option<Verdict<'s>> {
        let mut best: Option<(Contender<'s>, Vec<String>)> = None;
        for rival in rivals.into_iter().map(|codec| self.contender(codec)) {
            if !self.is_clearly_better(&self.incumbent, &rival, part, &earlier) {
                continue;
            }
            match &mut best {
                Some((leader, equals)) if !self.is_clearly_better(leader, &rival, part, &earlier) => {
                    if score(leader, &rival, part).harms == 0 {
                        equals.insert(0, part.version(&rival.codec).into());
                    }
                }
                _ => best = Some((rival, Vec::new())),
            }
        }
        best.map(|(winner, equals)| Verdict { codec: winner.codec, equals, reason: self.reason(&winner, part) })
    }

    fn is_clearly_better(
        &self,
        holder: &Contender<'s>,
        rival: &Contender<'s>,
        part: Part,
        earlier: impl Fn(&Item<'_>) -> usize,
    ) -> bool {
        let Score { cures, helps, harms, both_fail, run } = score(holder, rival, part);
        let gains = cures + helps;
        // Damage that one edition happens to explain comes with more that none does.
        let is_damage = gains < both_fail && gains * WITNESSES_PER_CURE < self.searched();
        if gains == 0 || gains < GAINS_PER_LOSS * harms || is_damage {
            return run >= RUN;
        }
        // A sender may seldom send the one item that tells two editions apart, so only blocks with it are witnesses.
        let mut sides = holder.sides(rival);
        let disputed =
            sides.find(|(own, other)| own.against(*other, part).is_gain()).and_then(|(own, other)| own.disputed(other));
        let witnesses = disputed.map_or(usize::MAX, |disputed| {
            let readings = rival.readings.iter().chain(&self.others);
            readings.filter(|reading| reading.items.iter().any(|item| item.matches(disputed))).count()
                + earlier(disputed)
        });
        2 * cures + helps >= 2 * witnesses.div_ceil(WITNESSES_PER_CURE).clamp(1, CURES)
    }

    /// The commonest complaint about the edition in use, in the blocks that `winner` reads better.
    fn reason(&self, winner: &Contender<'s>, part: Part) -> String {
        let gains = self.incumbent.sides(winner).filter(|(own, other)| own.against(*other, part).is_gain());
        let complaints = Vec::from_iter(gains.map(|(own, other)| own.complaint(other, part)));
        let counts = complaints.iter().map(|one| (complaints.iter().filter(|other| *other == one).count(), one));
        let (count, complaint) = counts.max().map_or((0, ""), |(count, complaint)| (count, complaint));
        let (name, blocks) = (part.version(&self.incumbent.codec), counted(self.searched() as u64, "block"));
        format!("{name} {complaint} in {count} of {blocks} tried")
    }
}

fn score<'s>(holder: &Contender<'s>, rival: &Contender<'s>, part: Part) -> Score {
    holder.sides(rival).map(|(own, other)| own.against(other, part)).collect()
}
