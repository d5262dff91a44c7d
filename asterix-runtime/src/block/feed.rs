//! Feeds whose senders use different editions.

use alloc::collections::BTreeMap;
use alloc::format;
use core::fmt;
use core::iter::FusedIterator;

use super::{Block, Blocks, Records, blocks};
use crate::wire::Reader;
use crate::{AsterixRecord, DecodeCause, DecodeError, EditionError};

/// A sender's SAC and SIC.
type Sender = (u8, u8);

/// Decodes each record of a feed as the edition that you chose for its sender, and converts it to a `T`.
///
/// `T` is `AnyRecord` for the editions of `asterix-cats`. To add editions of your own, make it an enum with `From` for
/// each record type.
///
/// A sender is known by the SAC and SIC in the first FRN. A record without them belongs to the sender of the one before
/// it in its block. To tell senders apart by network address, keep a decoder for each.
///
/// ```
/// use asterix_runtime::{AsterixRecord, FeedDecoder, FeedEdition, FeedItem};
///
/// # fn read<Vendor, Standard, Report>(datagram: &[u8]) -> Result<(), Box<dyn std::error::Error>>
/// # where Vendor: AsterixRecord + Into<Report>, Standard: AsterixRecord + Into<Report>, Report: std::fmt::Debug {
/// let decoder = FeedDecoder::<Report>::new()
///     .with_sender(25, 201, FeedEdition::of::<Vendor>())?
///     .with_default(FeedEdition::of::<Standard>())?;
/// for item in decoder.decode(datagram) {
///     if let FeedItem::Record(report) = item? {
///         println!("{report:?}");
///     }
/// }
/// # Ok(()) }
/// ```
pub struct FeedDecoder<T> {
    /// By category and sender; no sender stands for all the others.
    editions: BTreeMap<(u8, Option<Sender>), FeedEdition<T>>,
}

/// An edition for a [`FeedDecoder`]. An `Edition` of `asterix-cats` converts to one.
pub struct FeedEdition<T> {
    category: u8,
    edition: &'static str,
    names_sender: bool,
    read: Read<T>,
}

/// Decodes the record that the rest of a block starts with, and moves past it.
type Read<T> = for<'a> fn(Block<'a>, &mut &'a [u8]) -> Option<Result<T, DecodeError>>;

/// What a [`FeedDecoder`] finds in a datagram.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum FeedItem<'a, T> {
    /// A record, read as its sender's edition.
    Record(T),
    /// A block of a category for which no edition was chosen.
    Other(Block<'a>),
}

/// The iterator of [`FeedDecoder::decode`].
#[derive(Debug, Clone)]
pub struct FeedItems<'a, 'd, T> {
    decoder: &'d FeedDecoder<T>,
    blocks: Blocks<'a>,
    /// The block being read, what is left of it, and its latest sender.
    current: Option<(Block<'a>, &'a [u8], Option<Sender>)>,
}

impl<T> FeedEdition<T> {
    /// The edition whose record is `R`.
    pub fn of<R: AsterixRecord + Into<T>>() -> Self {
        Self::reading::<R>(|block, rest| Some(Records::<R>::next_of(block, rest)?.map(R::into)))
    }

    /// The same for a record that becomes a `T` by way of `Between`.
    #[doc(hidden)]
    pub fn through<R: AsterixRecord + Into<Between>, Between: Into<T>>() -> Self {
        Self::reading::<R>(|block, rest| Some(Records::<R>::next_of(block, rest)?.map(|record| record.into().into())))
    }

    fn reading<R: AsterixRecord>(read: Read<T>) -> Self {
        Self { category: R::CATEGORY, edition: R::EDITION, names_sender: R::STARTS_WITH_SOURCE, read }
    }
}

impl<T> FeedDecoder<T> {
    /// A decoder with no editions.
    pub fn new() -> Self {
        Self { editions: BTreeMap::new() }
    }

    /// Reads one sender's records of a category as `edition`.
    ///
    /// Fails if the sender has an edition of that category already, or if the first FRN is not a SAC and a SIC.
    pub fn with_sender(self, sac: u8, sic: u8, edition: impl Into<FeedEdition<T>>) -> Result<Self, EditionError> {
        let edition = edition.into();
        if !edition.names_sender {
            return Err(EditionError::new(format!(
                "{edition:?} does not start with a SAC and a SIC to tell senders by"
            )));
        }
        self.with(Some((sac, sic)), edition)
    }

    /// Reads the records of a category as `edition`, unless their sender has its own. Fails for a second default.
    pub fn with_default(self, edition: impl Into<FeedEdition<T>>) -> Result<Self, EditionError> {
        self.with(None, edition.into())
    }

    fn with(mut self, sender: Option<Sender>, edition: FeedEdition<T>) -> Result<Self, EditionError> {
        let Some(earlier) = self.editions.insert((edition.category, sender), edition) else { return Ok(self) };
        let whom = sender.map_or("the default".into(), |(sac, sic)| format!("the edition of {sac}/{sic}"));
        Err(EditionError::new(format!("{edition:?} cannot be {whom}: that is {earlier:?} already")))
    }

    /// Every record of a datagram. A fault costs the rest of its block, and the next block is still read.
    ///
    /// In a category that has editions for some senders and no default, a record of another sender is such a fault:
    /// [`DecodeCause::UnknownSender`].
    pub fn decode<'a>(&self, datagram: &'a [u8]) -> FeedItems<'a, '_, T> {
        FeedItems { decoder: self, blocks: blocks(datagram), current: None }
    }

    /// The same for one block, such as a `BlockReader` gives. Offsets in errors count from the start of its input.
    pub fn decode_block<'a>(&self, block: Block<'a>) -> FeedItems<'a, '_, T> {
        FeedItems { decoder: self, blocks: Blocks { rest: block.bytes, offset: block.offset }, current: None }
    }

    fn knows(&self, category: u8) -> bool {
        self.editions.range((category, None)..).next().is_some_and(|((found, _), _)| *found == category)
    }

    fn edition(&self, category: u8, sender: Option<Sender>) -> Option<&FeedEdition<T>> {
        self.editions.get(&(category, sender)).or_else(|| self.editions.get(&(category, None)))
    }
}

/// The two octets of the first FRN, if it is sent.
fn sender_of(record: &[u8]) -> Option<Sender> {
    let mut reader = Reader::new(record);
    let names_sender = reader.presence().ok()?.has(1);
    reader.rest().first_chunk().filter(|_| names_sender).map(|[sac, sic]| (*sac, *sic))
}

impl<'a, T> Iterator for FeedItems<'a, '_, T> {
    type Item = Result<FeedItem<'a, T>, DecodeError>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some((block, rest @ [_, ..], sender)) = &mut self.current {
                *sender = sender_of(rest).or(*sender);
                let Some(edition) = self.decoder.edition(block.category(), *sender) else {
                    let offset = block.offset() + (block.as_bytes().len() - core::mem::take(rest).len()) as u64;
                    let cause = DecodeCause::UnknownSender(*sender);
                    return Some(Err(DecodeError::of_block(cause, Some(block.category()), offset)));
                };
                return Some((edition.read)(*block, rest)?.map(FeedItem::Record));
            }
            match self.blocks.next()? {
                Ok(block) if self.decoder.knows(block.category()) => self.current = Some((block, block.body(), None)),
                other => return Some(other.map(FeedItem::Other)),
            }
        }
    }
}

impl<T> FusedIterator for FeedItems<'_, '_, T> {}

// Deriving these would ask the same of `T`.
impl<T> Copy for FeedEdition<T> {}

impl<T> Clone for FeedEdition<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> fmt::Debug for FeedEdition<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "CAT{:03} {}", self.category, self.edition)
    }
}

impl<T> Default for FeedDecoder<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Clone for FeedDecoder<T> {
    fn clone(&self) -> Self {
        Self { editions: self.editions.clone() }
    }
}

impl<T> fmt::Debug for FeedDecoder<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("FeedDecoder").field(&self.editions).finish()
    }
}
