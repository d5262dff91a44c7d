//! A block, with its number and the edition to read it by.

use std::sync::Arc;

use asterix_runtime::DecodeError;

use super::{Cause, Fault, Notice};
use crate::codec::Codec;
use crate::specs::{Category, Edition, Specs};

/// A data block that a [`Reader`](super::Reader) lends.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Block<'a> {
    /// Its number among all blocks of all inputs, from 0.
    pub number: u64,
    /// Its bytes, place, time and addresses.
    pub data: asterix_io::Block<'a>,
    pub(super) specs: &'a Specs,
    /// Its sender's edition, unless none was chosen.
    pub(super) chosen: Option<&'a Edition>,
}

impl<'a> Block<'a> {
    /// The edition to read it by, if its category has a spec.
    #[inline]
    pub fn edition(&self) -> Option<&'a Edition> {
        self.chosen.or_else(|| self.specs.category(self.data.category()).map(|category| &category.default))
    }

    /// What the crate's own consumers work on.
    #[inline(always)]
    pub(crate) fn task(&self) -> Task<'a> {
        let (category, edition) = (self.specs.category(self.data.category()), self.edition());
        Task { number: self.number, block: self.data, category, edition, codec: edition.map(Edition::codec) }
    }
}

/// A block to work on.
pub struct Task<'a> {
    /// Its number among all blocks, from 0.
    pub number: u64,
    /// The block.
    pub block: asterix_io::Block<'a>,
    /// Its category, if that has a spec.
    pub category: Option<&'a Category>,
    /// The edition to read it by.
    pub edition: Option<&'a Edition>,
    codec: Option<Codec<'a>>,
}

impl<'a> Task<'a> {
    /// A block that comes from no reader.
    pub fn alone(number: u64, block: asterix_io::Block<'a>, edition: &'a Edition) -> Self {
        Self { number, block, category: None, edition: Some(edition), codec: Some(edition.codec()) }
    }

    /// How to read the block.
    #[inline]
    pub fn codec(&self) -> Option<&Codec<'a>> {
        self.codec.as_ref()
    }

    /// The fault in the block, if it has one, given how reading it ended.
    #[inline(always)]
    pub fn fault(&self, input: &Arc<str>, outcome: Result<(), DecodeError>) -> Option<Notice> {
        if outcome.is_ok() && self.category.is_some() { None } else { self.word_fault(input, outcome) }
    }

    #[cold]
    fn word_fault(&self, input: &Arc<str>, outcome: Result<(), DecodeError>) -> Option<Notice> {
        let cause = match (outcome, self.category) {
            (Ok(()), Some(_)) => return None,
            (_, None) => Cause::NoSpec { category: self.block.category(), place: self.block.place },
            (Err(error), Some(category)) => {
                let fitting = category.editions().iter().filter(|plan| Codec::plain(plan).fits(self.block.bytes));
                let fitting = fitting.map(|plan| plan.edition.header.version.clone()).collect();
                Cause::Record { error, within: self.block.place.within, fitting }
            }
        };
        Some(Notice::Fault(Fault { input: Arc::clone(input), cause }))
    }
}
