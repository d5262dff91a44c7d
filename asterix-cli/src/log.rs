//! Tells the user the notices of a run: progress, warnings, and faults with a cap on repeats.

use std::collections::{BTreeMap, HashMap};
use std::fmt::Display;
use std::mem::{Discriminant, discriminant};
use std::time::{Duration, Instant};

use asterix_io::{Format, Progress};
use asterix_reflect::{Cause, Choice, DecodeCause, Fault, Notice, Setting, Summary, Warning};

use crate::failure::{LOAD_ONE, explained};
use crate::terminal::{self, counted, say};

/// Messages about faults of one kind.
const FAULT_REPEATS: u64 = 10;

/// Messages about faults of all kinds.
const FAULT_MESSAGES: u64 = 200;

/// Messages about the editions of senders.
const CHOICE_MESSAGES: u64 = 50;

/// How long a file takes before it gets a progress bar.
const PROGRESS_DELAY: Duration = Duration::from_millis(500);

/// Faults of one kind count as repeats.
#[derive(PartialEq, Eq, Hash)]
enum Kind {
    Framing(Discriminant<asterix_io::Cause>),
    Record(Option<u8>, Option<String>, Discriminant<DecodeCause>),
    Other(&'static str),
}

/// The damaged blocks of one category.
#[derive(Default)]
struct Misfits {
    blocks: u64,
    /// How many of them each other edition reads.
    read_by: Vec<(String, u64)>,
    /// Its edition was chosen against the others on all of its blocks, so the damaged ones alone prove nothing.
    was_weighed: bool,
}

/// The messages of a run.
#[derive(Default)]
pub struct Log {
    /// There is no progress bar where the output goes to the terminal.
    pub hides_progress: bool,
    /// Whether the user has left the framing to be detected.
    pub guesses_framing: bool,
    /// When the input was opened.
    opened: Option<Instant>,
    /// Hints come at once, since the end may be far off.
    is_live: bool,
    /// The framing of the input, until its first fault has named it: a wrong guess shows as faults.
    unnamed_framing: Option<Format>,
    /// The octets that faults have cost.
    skipped: u64,
    uncapped: bool,
    faults: u64,
    shown: u64,
    choices: u64,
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

    /// Says what the user should know of a notice.
    pub fn take(&mut self, notice: Notice) {
        match notice {
            Notice::Opened { is_live, listening, framing, .. } => {
                self.unnamed_framing = (self.guesses_framing && !is_live).then_some(framing);
                (self.opened, self.is_live) = (Some(Instant::now()), is_live);
                listening.iter().for_each(|address| say(format!("listening on {address}")));
            }
            Notice::Progress(Progress { read, total: Some(total), .. })
                if !self.hides_progress && self.opened.is_some_and(|opened| opened.elapsed() > PROGRESS_DELAY) =>
            {
                terminal::show_progress(read, total);
            }
            Notice::Fault(fault) => self.fault(&fault),
            Notice::Warning(Warning::Unsuited(error)) => {
                say(format!("warning: for the categories in this input, {}", explained(&error)));
            }
            Notice::Edition(choice) => {
                self.misfits.entry(choice.senders.category).or_default().was_weighed |=
                    choice.setting == Setting::Edition;
                self.say_choice(format!("{choice}; {} overrules this", flag(&choice)));
            }
            Notice::Warning(Warning::Contradicted(choice)) => {
                let advice = format!("try {} {:03}={}", flag(&choice), choice.senders.category, choice.version());
                say(format!("warning: {}; {advice}", Warning::Contradicted(choice)));
            }
            Notice::Warning(warning @ Warning::NoEditionFits(_)) => self.say_choice(format!("warning: {warning}")),
            Notice::Warning(warning @ Warning::NoSite { .. }) => say(format!("warning: {warning}; --sites gives one")),
            Notice::Warning(Warning::UnusedDate) => {
                say("warning: --date is not used, as the input's own stamps give the date")
            }
            Notice::Warning(warning) => say(format!("warning: {warning}")),
            Notice::Closed(Summary { input, skipped, .. }) => {
                terminal::end_progress();
                skipped.iter().for_each(|skipped| say(format!("{input}: {skipped}")));
            }
            _ => {}
        }
    }

    /// Reports a fault of the command's own; those of the same `kind` are repeats.
    pub fn other(&mut self, kind: &'static str, message: impl Display) {
        self.report(Kind::Other(kind), message);
    }

    /// There can be one for each sender, and noise makes up senders without end.
    fn say_choice(&mut self, message: String) {
        self.choices += 1;
        if self.uncapped || self.choices <= CHOICE_MESSAGES {
            say(message);
        } else if self.choices == CHOICE_MESSAGES + 1 {
            say("further messages about editions are not shown; --all-faults shows them");
        }
    }

    fn fault(&mut self, fault: &Fault) {
        match &fault.cause {
            // These come once a second at most, and a feed that runs for days must not fall silent about them.
            Cause::Framing(asterix_io::Fault {
                cause: asterix_io::Cause::Dropped(_) | asterix_io::Cause::Overflow(_),
                ..
            }) => {
                (self.faults, self.shown) = (self.faults + 1, self.shown + 1);
                say(fault);
            }
            Cause::Framing(framing) => {
                self.skipped += framing.skipped;
                self.report(Kind::Framing(discriminant(&framing.cause)), fault);
            }
            Cause::NoSpec { category, .. } => {
                let blocks = self.unknown.entry(*category).or_default();
                *blocks += 1;
                if *blocks == 1 {
                    self.say_fault(format_args!("{fault}{LOAD_ONE}"));
                }
            }
            Cause::Record { error, fitting, .. } => {
                let item = error.item().map(str::to_owned);
                self.report(Kind::Record(error.category(), item, discriminant(&error.cause())), fault);
                self.misfit(error.category().unwrap_or_default(), fitting);
            }
            _ => self.other("unknown", fault),
        }
    }

    fn misfit(&mut self, category: u8, fitting: &[String]) {
        let misfits = self.misfits.entry(category).or_default();
        let is_first_hint = misfits.read_by.is_empty();
        misfits.blocks += 1;
        for version in fitting {
            match misfits.read_by.iter_mut().find(|(known, _)| known == version) {
                Some((_, blocks)) => *blocks += 1,
                None => misfits.read_by.push((version.clone(), 1)),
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
        if self.uncapped || *repeats <= FAULT_REPEATS && self.shown < FAULT_MESSAGES {
            self.shown += 1;
            self.say_fault(message);
        }
    }

    fn say_fault(&mut self, message: impl Display) {
        match self.unnamed_framing.take() {
            Some(framing) => say(format!("{message} (the input is read as {framing})")),
            None => say(message),
        }
    }

    /// Reports what was held back, and the hints.
    pub fn finish(&self) {
        if self.faults > self.shown {
            let hidden = self.faults - self.shown;
            say(format!("{} in all, {hidden} not shown; --all-faults shows them", counted(self.faults, "fault")));
            if self.skipped > 0 {
                say(format!("skipped {} in all", counted(self.skipped, "octet")));
            }
        }
        for (category, blocks) in self.unknown.iter().filter(|(_, blocks)| **blocks > 1) {
            say(format!("{blocks} blocks of CAT{category:03} were not decoded"));
        }
        self.misfits.iter().for_each(|(category, misfits)| misfits.hint(*category));
    }
}

fn flag(choice: &Choice) -> &'static str {
    if choice.setting == Setting::Ref { "--ref" } else { "--edition" }
}

impl Misfits {
    fn hint(&self, category: u8) {
        let most = self.read_by.iter().map(|(_, blocks)| *blocks).max().unwrap_or(0);
        let mut best: Vec<&str> =
            self.read_by.iter().filter(|(_, blocks)| *blocks == most).map(|(version, _)| version.as_str()).collect();
        // Damage fits some other edition now and then.
        let Some(newest) = best.pop().filter(|_| 2 * most > self.blocks && !self.was_weighed) else { return };
        let others = if best.is_empty() { String::new() } else { format!(" (or {})", best.join(", ")) };
        let failed = counted(self.blocks, &format!("faulty CAT{category:03} block"));
        say(format!("hint: edition {newest}{others} reads {most} of {failed}: try --edition {category:03}={newest}"));
    }
}
