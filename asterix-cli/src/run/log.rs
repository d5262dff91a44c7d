//! Reports faults, with a cap on repeats, and names the editions that would not give them.

use std::collections::{BTreeMap, HashMap};
use std::fmt::Display;
use std::mem::{Discriminant, discriminant};

use asterix_runtime::{DecodeCause, DecodeError};

use crate::codec::{Codec, Plan};
use crate::limits;
use crate::specs::Category;
use crate::terminal::{counted, say};
use asterix_io::{Cause, Fault, Place, Within};

/// A block that its edition cannot read.
pub(super) struct Damage {
    error: DecodeError,
    within: Within,
    /// The editions that can, oldest first.
    fitting: Vec<&'static Plan>,
}

impl Damage {
    pub fn new(error: DecodeError, within: Within, block: &[u8], category: &Category) -> Self {
        let fitting: Vec<&Plan> = category.editions().iter().filter(|plan| Codec::plain(plan).fits(block)).collect();
        Self { error, within, fitting }
    }
}

/// Faults of one kind count as repeats.
#[derive(PartialEq, Eq, Hash)]
enum Kind {
    Framing(Discriminant<Cause>),
    Record(Option<u8>, Option<String>, Discriminant<DecodeCause>),
    Other(&'static str),
}

/// The damaged blocks of one category.
#[derive(Default)]
struct Misfits {
    blocks: u64,
    /// How many of them each other edition reads.
    read_by: Vec<(&'static Plan, u64)>,
}

/// The faults of a run.
#[derive(Default)]
pub struct Log {
    /// The name of the input being read.
    pub input: String,
    /// Hints come at once, since the end may be far off.
    pub(super) is_live: bool,
    uncapped: bool,
    faults: u64,
    shown: u64,
    repeats: HashMap<Kind, u64>,
    misfits: BTreeMap<u8, Misfits>,
    /// The blocks of each category that has no spec.
    unknown: BTreeMap<u8, u64>,
}

impl Log {
    /// A log that reports every fault if it is `uncapped`.
    pub fn new(uncapped: bool) -> Self {
        Self { uncapped, ..Self::default() }
    }

    /// The faults so far. A block with no spec is one.
    pub fn faults(&self) -> u64 {
        self.faults + self.unknown.values().sum::<u64>()
    }

    /// Reports a fault in the framing.
    pub fn framing(&mut self, fault: &Fault) {
        self.report(Kind::Framing(discriminant(&fault.cause)), fault);
    }

    /// Reports any other fault; those of the same `kind` are repeats.
    pub fn other(&mut self, kind: &'static str, message: impl Display) {
        self.report(Kind::Other(kind), message);
    }

    pub(super) fn unknown(&mut self, category: u8, place: Place) {
        let blocks = self.unknown.entry(category).or_default();
        *blocks += 1;
        if *blocks == 1 {
            say(format!("{}: {place}: there is no spec for CAT{category:03}; --spec loads one", self.input));
        }
    }

    pub(super) fn damage(&mut self, Damage { error, within, fitting }: Damage) {
        let kind = Kind::Record(error.category(), error.item().map(str::to_owned), discriminant(&error.cause()));
        self.report(kind, format_args!("{}{error}", part_name(within)));
        let category = error.category().unwrap_or_default();
        let misfits = self.misfits.entry(category).or_default();
        let is_first_hint = misfits.read_by.is_empty();
        misfits.blocks += 1;
        for plan in fitting {
            match misfits.read_by.iter_mut().find(|(known, _)| std::ptr::eq(*known, plan)) {
                Some((_, blocks)) => *blocks += 1,
                None => misfits.read_by.push((plan, 1)),
            }
        }
        if self.is_live && is_first_hint {
            misfits.hint(category);
        }
    }

    fn report(&mut self, kind: Kind, message: impl Display) {
        self.faults += 1;
        let repeats = self.repeats.entry(kind).or_default();
        *repeats += 1;
        if self.uncapped || *repeats <= limits::FAULT_REPEATS && self.shown < limits::FAULT_MESSAGES {
            self.shown += 1;
            say(format!("{}: {message}", self.input));
        }
    }

    /// Reports what was held back, and the hints.
    pub fn finish(&self) {
        if self.faults > self.shown {
            let hidden = self.faults - self.shown;
            say(format!("{} in all, {hidden} not shown; --all-faults shows them", counted(self.faults, "fault")));
        }
        for (category, blocks) in self.unknown.iter().filter(|(_, blocks)| **blocks > 1) {
            say(format!("{blocks} blocks of CAT{category:03} were not decoded"));
        }
        self.misfits.iter().for_each(|(category, misfits)| misfits.hint(*category));
    }
}

impl Misfits {
    fn hint(&self, category: u8) {
        let most = self.read_by.iter().map(|(_, blocks)| *blocks).max().unwrap_or(0);
        let mut best: Vec<&str> = (self.read_by.iter().filter(|(_, blocks)| *blocks == most))
            .map(|(plan, _)| plan.edition.header.version.as_str())
            .collect();
        let Some(newest) = best.pop() else { return };
        let others = if best.is_empty() { String::new() } else { format!(" (or {})", best.join(", ")) };
        let failed = counted(self.blocks, &format!("faulty CAT{category:03} block"));
        say(format!("hint: edition {newest}{others} reads {most} of {failed}: try --edition {category:03}={newest}"));
    }
}

/// The part of an input that a fault lies in, to stand before its message.
fn part_name(within: Within) -> String {
    match within {
        Within::File => String::new(),
        part => format!("{part}: "),
    }
}
