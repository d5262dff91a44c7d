//! What changed between two editions, and whether data written for the first still reads the same under the second.
//!
//! The verdict errs on one side only: a change that cannot be shown to be harmless counts against it.

mod field;
mod record;

use std::fmt;

use super::Subject;
use super::text::{columns, paragraph, printable};

/// What a change does to data that keeps to the first edition, from the mildest to the worst.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effect {
    /// None: only a title, a description or the name of a shared type differs.
    Wording,
    /// None: such data does not hold the new thing.
    Addition,
    /// It reads the same, but `validate()` may judge it otherwise.
    Validation,
    /// The same numbers under the same keys, but with other names, so perhaps with another meaning.
    Meaning,
    /// The same bits give the same values, but JSON keys differ.
    Keys,
    /// It gives other values, loses some, or does not decode.
    Values,
}

/// One difference.
#[derive(Debug, Clone)]
pub struct Change {
    /// What it does to old data.
    pub effect: Effect,
    /// A field's path, an FRN or a rule.
    pub place: String,
    /// The difference in words.
    pub text: String,
}

/// All the differences between two editions. `Display` lists them, worst first, and ends with the verdict.
#[derive(Debug, Clone)]
pub struct Difference {
    old: String,
    new: String,
    /// The UAP first, then the items in FRN order, then the rules.
    pub changes: Vec<Change>,
}

/// Compares two editions, two REF editions or two SP layouts of one category.
pub fn diff(old: Subject<'_>, new: Subject<'_>) -> Result<Difference, String> {
    let mut difference =
        Difference { old: old.header().label.clone(), new: new.header().label.clone(), changes: Vec::new() };
    let same_family = (old.header().category, old.of()) == (new.header().category, new.of());
    match (old, new) {
        (Subject::Edition(old), Subject::Edition(new)) if same_family => difference.editions(old, new),
        (Subject::Expansion(old), Subject::Expansion(new)) if same_family => {
            difference.layouts("", &old.root, &new.root);
            difference.rules(&old.rules, &new.rules);
        }
        _ => {
            let Difference { old, new, .. } = difference;
            return Err(format!("{old} and {new} are not editions of the same thing, so they cannot be compared"));
        }
    }
    Ok(difference)
}

impl Difference {
    /// The worst effect of any change.
    pub fn worst(&self) -> Option<Effect> {
        self.changes.iter().map(|change| change.effect).max()
    }

    /// Data that keeps to the first edition is certain to read the same under the second.
    pub fn reads_the_same(&self) -> bool {
        self.worst() < Some(Effect::Meaning)
    }

    fn add(&mut self, effect: Effect, place: &str, text: impl Into<String>) {
        let place = if place.is_empty() { "/" } else { place }.to_owned();
        self.changes.push(Change { effect, place, text: text.into() });
    }

    /// Adds a change if the two texts differ.
    fn compare(&mut self, effect: Effect, place: &str, what: &str, old: &str, new: &str) {
        if old != new {
            self.add(effect, place, format!("{what}: {old} -> {new}"));
        }
    }

    fn verdict(&self) -> &'static str {
        match self.worst() {
            None | Some(Effect::Wording | Effect::Addition) => "Yes.",
            Some(Effect::Validation) => "Yes, but validation may judge it otherwise.",
            Some(Effect::Meaning) => {
                "Not certain. Numbers and JSON keys stay, but names or descriptions change: check that each still \
                 means the same, and above all that no flag has turned into its opposite."
            }
            Some(Effect::Keys) => "No. The values stay, but JSON keys appear or change.",
            Some(Effect::Values) => "No. Some of it gives other values, loses values or does not decode.",
        }
    }
}

const HEADINGS: [(Effect, &str); 6] = [
    (Effect::Values, "Changes to values or structure"),
    (Effect::Keys, "Changes to JSON keys"),
    (Effect::Meaning, "Changes to Rust names, and perhaps to meanings"),
    (Effect::Validation, "Changes to ranges and rules"),
    (Effect::Addition, "Additions"),
    (Effect::Wording, "Changes to wording"),
];

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = format!("{} -> {}\n", self.old, self.new);
        text.extend(self.changes.is_empty().then_some("\nThe layouts and rules are the same.\n"));
        for (effect, heading) in HEADINGS {
            let rows: Vec<[String; 3]> = (self.changes.iter().filter(|change| change.effect == effect))
                .map(|change| [String::new(), change.place.clone(), change.text.clone()])
                .collect();
            text.extend((!rows.is_empty()).then(|| format!("\n{heading}\n{}", columns(&rows))));
        }
        text += &format!("\nDoes data that keeps to {} read the same under {}?\n", self.old, self.new);
        paragraph(&mut text, 0, self.verdict());
        f.write_str(&printable(&text))
    }
}
