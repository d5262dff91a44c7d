//! The roles of all records of one pattern. Which holders are there, and where, is known, so only bits are left to test.

use asterix_runtime::support::{self as rt, Reading, Role, Source, SourceValue, Test};

use super::{Holders, Readings};
use crate::codec::{Draft, Outline, Padded, Place, offset_in};

/// A condition that takes more alternatives than this is left to the evaluator.
const MOST_ALTERNATIVES: usize = 64;

/// Ways for roles to get their values. Of a role's picks, the first that gives one counts.
pub struct Picks(Vec<Pick>);

struct Pick {
    role: Role,
    /// All of them must hold. Few picks have more than one.
    condition: Condition,
    further: Box<[Condition]>,
    place: Place,
    value: SourceValue,
}

/// Some bits of the eight octets from one on lie within a range, or do not. By default it always holds.
#[derive(Clone, Copy, Default)]
struct Condition {
    octet: u8,
    is_outside: bool,
    mask: u64,
    /// Both stand where the bits do.
    least: u64,
    span: u64,
}

/// One of these must hold, each with all of its conditions.
type Alternatives = Vec<Vec<Condition>>;

impl Picks {
    /// For the pattern of a record, unless each of its records needs the evaluator.
    pub fn new(draft: &Draft<'_>) -> Option<Self> {
        let (mut picks, mut is_whole) = (Vec::new(), true);
        let found = draft.codec.find_holders(draft.bytes, |roles, holders| {
            let start = offset_in(draft.bytes, holders.bytes);
            let record = Record { holders, start, tests: &roles.tests };
            is_whole &= roles.steps.iter().all(|step| record.add_picks(step.source, &mut picks).is_some());
        });
        picks.shrink_to_fit();
        (found.is_ok() && is_whole).then_some(Self(picks))
    }

    /// Gives the roles their values in a record.
    #[inline]
    pub fn fill(&self, record: &Padded, readings: &mut Readings) {
        for Pick { role, condition, further, place, value } in &self.0 {
            if condition.holds(record) && !readings.has(*role) && further.iter().all(|other| other.holds(record)) {
                match *value {
                    SourceValue::Constant(yes) => readings.set(*role, Some(Reading::Number(u8::from(yes).into()))),
                    _ => readings.set(*role, value.reading(*role, place.unsigned(record).cast_unsigned())),
                }
            }
        }
    }
}

impl Outline for Picks {
    fn octets(&self) -> usize {
        self.0.iter().map(|pick| size_of::<Pick>() + size_of_val(&*pick.further)).sum()
    }
}

impl Pick {
    fn new(role: Role, place: Place, value: SourceValue, mut conditions: Vec<Condition>) -> Self {
        conditions.sort_by_key(|condition| std::cmp::Reverse(condition.octet));
        conditions.dedup_by(|earlier, later| earlier.and(*later).map(|both| *later = both).is_some());
        let condition = if conditions.is_empty() { Condition::default() } else { conditions.remove(0) };
        Self { role, condition, further: conditions.into(), place, value }
    }
}

impl Condition {
    /// That the number at `place` is from `min` to `max`, or is not. There is none if it never is.
    fn new(place: Place, is_signed: bool, (min, max): (i64, i64), is_outside: bool) -> Option<Self> {
        let (count, shift) = (1_i128 << place.bits, 64 - place.skipped - place.bits);
        let lowest = if is_signed { -count / 2 } else { 0 };
        let (min, max) = (i128::from(min).max(lowest), i128::from(max).min(lowest + count - 1));
        let [mask, least, span] = [count - 1, min & (count - 1), max - min].map(|number| (number as u64) << shift);
        (min <= max).then_some(Self { octet: place.octet, is_outside, mask, least, span })
    }

    /// One condition for two, if both ask for certain bits, and those of the `later` one are within reach.
    fn and(self, later: Self) -> Option<Self> {
        let shift = 8 * u32::from(later.octet - self.octet);
        let (mask, least) = (later.mask.checked_shr(shift)?, later.least >> shift);
        let are_exact = [self, later].iter().all(|condition| condition.span == 0 && !condition.is_outside);
        (are_exact && mask << shift == later.mask && mask & self.mask == 0).then_some(Self {
            mask: self.mask | mask,
            least: self.least | least,
            ..self
        })
    }

    #[inline(always)]
    fn holds(&self, record: &Padded) -> bool {
        let above_least = (u64::from_be_bytes(*record.at(self.octet)) & self.mask).wrapping_sub(self.least) & self.mask;
        (above_least <= self.span) != self.is_outside
    }
}

/// Where the holders of one set of roles are.
struct Record<'a> {
    holders: &'a Holders<'a>,
    /// The octets of the record before those that their spans count in.
    start: usize,
    tests: &'a [Test],
}

impl Record<'_> {
    /// The offset in bits at which a field stands, once for each entry of its list. It has none if it was not sent.
    fn offsets(&self, place: rt::Place) -> impl Iterator<Item = usize> {
        let (start, length) = self.holders.spans[usize::from(place.holder)];
        let entries = (0..).take(if place.stride == 0 { 1 } else { usize::MAX });
        let offsets = entries.map(move |entry| place.offset + entry * place.stride);
        let sent = offsets.take_while(move |offset| length > 0 && offset + u32::from(place.bits) <= 8 * length);
        sent.map(move |offset| 8 * self.start + (8 * start + offset) as usize)
    }

    fn add_picks(&self, Source(role, value, when): Source, picks: &mut Vec<Pick>) -> Option<()> {
        let mut add = |place: Place, entry: Option<(u16, usize)>| {
            let alternatives = when.map_or(Some(vec![Vec::new()]), |test| self.alternatives(test, true, entry))?;
            picks.extend(alternatives.into_iter().map(|all| Pick::new(role, place, value, all)));
            Some(())
        };
        match value {
            SourceValue::Constant(_) => add(Place::default(), None),
            SourceValue::Number(at, ..) | SourceValue::Text(at, _) => {
                self.offsets(at).enumerate().try_for_each(|(entry, offset)| {
                    add(Place::of_number(offset, at.bits.into())?, Some((at.holder, entry)))
                })
            }
        }
    }

    /// The ways in which a test has this `outcome`, while a source is read from an `entry` of a holder.
    fn alternatives(&self, test: u16, outcome: bool, entry: Option<(u16, usize)>) -> Option<Alternatives> {
        let both =
            |one, other| Some(vec![self.alternatives(one, outcome, entry)?, self.alternatives(other, outcome, entry)?]);
        let (parts, needs_all) = match self.tests[usize::from(test)] {
            Test::Not(inner) => return self.alternatives(inner, !outcome, entry),
            Test::And(one, other) => (both(one, other)?, outcome),
            Test::Or(one, other) => (both(one, other)?, !outcome),
            Test::Within(at, min, max) => {
                // A field in the source's own list is read from the same entry. In any other list, any entry may match.
                let own = entry.filter(|(holder, _)| *holder == at.holder && at.stride > 0);
                let offsets =
                    self.offsets(at).enumerate().filter(|(index, _)| own.is_none_or(|(_, own)| own == *index));
                let settled = |is_within: bool| Vec::from_iter((is_within == outcome).then(Vec::new));
                let part = |(_, offset)| {
                    if at.bits == 0 {
                        return Some(settled((min..=max).contains(&0)));
                    }
                    let place = Place::of_number(offset, at.bits.into()).filter(|_| at.bits < 64)?;
                    let condition = Condition::new(place, at.signed, (min, max), !outcome);
                    Some(condition.map_or(settled(false), |condition| vec![vec![condition]]))
                };
                (offsets.map(part).collect::<Option<_>>()?, !outcome)
            }
        };
        let fits = |all: &Alternatives| all.len() <= MOST_ALTERNATIVES;
        if !needs_all {
            return Some(parts.concat()).filter(fits);
        }
        parts.iter().try_fold(vec![Vec::new()], |so_far, part| {
            let joined = so_far.iter().flat_map(|first| part.iter().map(move |second| [&first[..], second].concat()));
            Some(Vec::from_iter(joined)).filter(fits)
        })
    }
}
