//! What the caller is told about the editions of the data.

use std::fmt;
use std::sync::Arc;

use super::sender::Source;
use crate::Setting;
use crate::specs::Edition;

/// The senders that a message names one by one.
const NAMED_SENDERS: usize = 4;

/// Some senders of one category.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Senders {
    /// The name of the input.
    pub input: Arc<str>,
    /// The category.
    pub category: u8,
    /// Their SAC and SIC. It is empty for blocks that name no sender.
    pub sources: Vec<(u8, u8)>,
}

impl Senders {
    pub(super) fn new(input: &Arc<str>, category: u8, source: Source) -> Self {
        Self { input: Arc::clone(input), category, sources: source.map(Into::into).into_iter().collect() }
    }
}

impl fmt::Display for Senders {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: CAT{:03}", self.input, self.category)?;
        for (index, (sac, sic)) in self.sources.iter().take(NAMED_SENDERS).enumerate() {
            write!(f, "{}{sac}/{sic}", if index == 0 { " from SAC/SIC " } else { ", " })?;
        }
        match self.sources.len().saturating_sub(NAMED_SENDERS) {
            0 => Ok(()),
            more => write!(f, " and {more} more"),
        }
    }
}

/// An edition, or a REF edition, that fits some senders' data clearly better than another.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Choice {
    /// Whose data it is.
    pub senders: Senders,
    /// What fits.
    pub edition: Edition,
    /// What this is about: [`Setting::Edition`] or [`Setting::Ref`].
    pub setting: Setting,
    /// The older versions that fit as well. The data cannot tell them apart.
    pub equals: Vec<String>,
    /// What is wrong with the other, in words.
    pub reason: String,
}

impl Choice {
    /// The version of the edition or the REF edition.
    pub fn version(&self) -> &str {
        self.edition.ref_version().filter(|_| self.setting == Setting::Ref).unwrap_or(self.edition.version())
    }

    /// `edition 2.1: ` and the reason.
    pub(crate) fn grounds(&self) -> String {
        let equals = match self.equals.as_slice() {
            [] => String::new(),
            [only] => format!(" ({only} fits too)"),
            several => format!(" ({} fit too)", several.join(", ")),
        };
        format!("{} {}{equals}: {}", self.setting, self.version(), self.reason)
    }
}

impl fmt::Display for Choice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is read as {}", self.senders, self.grounds())
    }
}

/// What a trial has to say.
pub enum Ruling {
    /// The edition is used from now on.
    Chosen(Choice),
    /// The edition is not used, as the caller named another.
    Overruled(Choice),
    /// Every edition fails in most blocks.
    NothingFits(Senders),
}

impl Ruling {
    /// Adds this to `rulings`, as more senders of one that says the same, if there is one.
    pub(super) fn join(self, rulings: &mut Vec<Self>) {
        for known in rulings.iter_mut() {
            let (known, more) = match (known, &self) {
                (Self::Chosen(known), Self::Chosen(more)) | (Self::Overruled(known), Self::Overruled(more))
                    if (known.setting, known.version()) == (more.setting, more.version()) =>
                {
                    (&mut known.senders, &more.senders)
                }
                (Self::NothingFits(known), Self::NothingFits(more)) => (known, more),
                _ => continue,
            };
            if known.category == more.category {
                let new = more.sources.iter().filter(|source| !known.sources.contains(source));
                return known.sources.extend(Vec::from_iter(new.copied()));
            }
        }
        rulings.push(self);
    }
}
