//! Feeds that mix categories.

use alloc::vec::Vec;

use crate::{AnyRecord, AnyRecords, Block, Blocks, DecodeError, Edition, blocks};

/// Decodes each category of a mixed feed as the edition that you chose for it.
///
/// There is no default edition, so a release that adds one never changes what a program reads.
///
/// ```
/// # #[cfg(feature = "cat048")] {
/// use asterix_cats::{AnyRecord, Decoded, Decoder, Edition};
///
/// let decoder = Decoder::new([Edition::Cat048V1_23]);
/// for item in decoder.decode(&[48, 0, 6, 0x80, 25, 201, 34, 0, 4, 0x00]) {
///     match item? {
///         Decoded::Record(AnyRecord::Cat048V1_23(plot)) => println!("{:?}", plot.data_source),
///         Decoded::Record(_) => {}
///         Decoded::Other(block) => println!("CAT{:03} is left as bytes", block.category()),
///     }
/// }
/// # }
/// # Ok::<(), asterix_cats::DecodeError>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct Decoder {
    editions: Vec<Edition>,
}

/// What a [`Decoder`] finds in a datagram.
#[derive(Debug, Clone, PartialEq, Eq)]
// Boxing would cost an allocation for every record.
#[allow(clippy::large_enum_variant)]
pub enum Decoded<'a> {
    /// A record of a chosen edition.
    Record(AnyRecord),
    /// A block of a category for which no edition was chosen.
    Other(Block<'a>),
}

impl Decoder {
    /// Uses these editions. Of several for one category, the last counts.
    ///
    /// Where the senders of a category use different editions, take a [`FeedDecoder`](crate::FeedDecoder).
    pub fn new(editions: impl IntoIterator<Item = Edition>) -> Self {
        Self { editions: editions.into_iter().collect() }
    }

    /// The edition chosen for a category.
    pub fn edition(&self, category: u8) -> Option<Edition> {
        self.editions.iter().copied().rfind(|edition| edition.category() == category)
    }

    /// Every record of a datagram. A fault in a record costs the rest of its block, and the next block is still read.
    pub fn decode<'a>(&self, datagram: &'a [u8]) -> DecodedItems<'a, '_> {
        DecodedItems { decoder: self, blocks: blocks(datagram), records: None }
    }
}

/// The iterator of [`Decoder::decode`].
#[derive(Debug, Clone)]
pub struct DecodedItems<'a, 'd> {
    decoder: &'d Decoder,
    blocks: Blocks<'a>,
    records: Option<AnyRecords<'a>>,
}

impl<'a> Iterator for DecodedItems<'a, '_> {
    type Item = Result<Decoded<'a>, DecodeError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(record) = self.records.as_mut().and_then(Iterator::next) {
                return Some(record.map(Decoded::Record));
            }
            let block = match self.blocks.next()? {
                Ok(block) => block,
                Err(error) => return Some(Err(error)),
            };
            self.records = self.decoder.edition(block.category()).map(|edition| edition.records(block));
            if self.records.is_none() {
                return Some(Ok(Decoded::Other(block)));
            }
        }
    }
}

impl core::iter::FusedIterator for DecodedItems<'_, '_> {}
