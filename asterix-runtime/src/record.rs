//! The traits that generated records, views and expansions have, for code that is generic over them.

use alloc::vec::Vec;

use crate::tree::{Rules, ToValue, findings_in_contents, findings_in_record, findings_with};
use crate::wire::{Format, Reader, append};
use crate::{Bytes, DecodeError, Encode, EncodeCause, EncodeError, Finding};

/// The most octets that a record can have: a full block, less its header.
pub const MAX_RECORD: usize = crate::block::MAX_BLOCK - crate::block::HEADER;

/// The `Record` of an edition. Only generated code implements it.
pub trait AsterixRecord: Default + Format<Value = Self> + ToValue {
    /// The category's number.
    const CATEGORY: u8;
    /// The edition, such as `1.23`.
    const EDITION: &'static str;
    #[doc(hidden)]
    const RULES: Rules<'static>;
    /// The first FRN is a SAC and a SIC.
    #[doc(hidden)]
    const STARTS_WITH_SOURCE: bool = false;

    /// Decodes one record that fills `bytes`, which start at its FSPEC.
    fn decode(bytes: &[u8]) -> Result<Self, DecodeError> {
        let (record, rest) = bytes.split_at(bytes.len().min(MAX_RECORD));
        let located = |error: DecodeError, end: usize| error.located(Self::CATEGORY, Self::EDITION, end as u64);
        let record = read_all::<Self>(record).map_err(|error| located(error, record.len()))?;
        Reader::new(rest).finish().map(|()| record).map_err(|error| located(error, bytes.len()))
    }

    /// Checks the record against the standard's ranges, codes and encoding rules, and returns every finding.
    ///
    /// RE is read by the newest REF edition that was generated with the record, if there is one. A record with no
    /// finding can be encoded.
    fn validate(&self) -> Vec<Finding> {
        let rules = const { &Self::RULES };
        rules.with_refusal(findings_in_record(rules, self), self.encoded_len().err())
    }

    /// As [`validate`](Self::validate), but reads the RE or SP field as `C`, a layout of the same category, and the
    /// other of the two as bytes.
    fn validate_with<C: Contents>(&self) -> Vec<Finding> {
        const { assert!(C::RULES.category == Self::CATEGORY, "the layout belongs to another category") };
        let rules = const { &Self::RULES };
        rules.with_refusal(findings_with::<C>(rules, self), self.encoded_len().err())
    }
}

/// The `RecordView` of an edition. Only generated code implements it.
pub trait AsterixView<'a>: Copy {
    /// The owned form.
    type Record: AsterixRecord;

    /// The record as it is on the wire, from its FSPEC on.
    fn as_bytes(&self) -> &'a [u8];

    /// Checks the bounds of the record that the body of a block starts with.
    #[doc(hidden)]
    fn locate(bytes: &'a [u8]) -> Option<Self>;
}

/// A layout for the bytes of an RE or SP field. Only generated code implements it.
pub trait Contents: Default + ToValue {
    #[doc(hidden)]
    type Format: Format<Value = Self>;
    /// `RE` or `SP`.
    #[doc(hidden)]
    const ITEM: &'static str;
    #[doc(hidden)]
    const RULES: Rules<'static>;

    /// Decodes the contents of the field, which the layout must fill exactly. Offsets in errors count from their start.
    fn from_bytes(bytes: &[u8]) -> Result<Self, DecodeError> {
        let edition = Self::RULES.label.split_once(' ').map_or("", |(_, edition)| edition);
        read_all::<Self::Format>(bytes)
            .map_err(|error| error.within(Self::ITEM).located(Self::RULES.category, edition, bytes.len() as u64))
    }

    /// Encodes the contents of the field.
    fn to_bytes(&self) -> Result<Bytes, EncodeError> {
        let mut bytes = Vec::new();
        append::<Self::Format>(self, &mut bytes)
            .and_then(|length| match length {
                255.. => Err(EncodeCause::TooLong { length, most: 254 }.into()),
                _ => Ok(bytes.into()),
            })
            .map_err(|error| error.within(Self::ITEM).within_category(Self::RULES.category))
    }

    /// Checks the values against the layout's ranges, codes, alphabets and rules, and returns every finding.
    fn validate(&self) -> Vec<Finding> {
        let rules = const { &Self::RULES };
        rules.with_refusal(findings_in_contents(rules, Self::ITEM, self), self.to_bytes().err())
    }
}

/// A REF edition: a layout for the RE field of one category.
pub trait ReLayout<const CATEGORY: u8>: Contents {}

/// A layout for the SP field of one category.
pub trait SpLayout<const CATEGORY: u8>: Contents {}

fn read_all<F: Format>(bytes: &[u8]) -> Result<F::Value, DecodeError> {
    let mut reader = Reader::new(bytes);
    let mut value = F::Value::default();
    F::read(&mut value, &mut reader)?;
    reader.finish().map(|()| value)
}
