//! What `AnyRecord` does not reach of each edition's types, behind traits, so that no test is generic over them.

use std::fmt::Debug;

use asterix_cats::{AnyRecord, AsterixRecord, Block, Contents, DecodeError, Edition, Encode, Finding, Target};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// A record that is decoded over, again and again.
pub trait Reused: Encode + Target + Send + Sync {
    fn edition(&self) -> Edition;

    fn to_any(&self) -> AnyRecord;

    fn validate_block(&self, block: Block) -> Result<Vec<Finding>, DecodeError>;

    /// Reads a block with `read_into` and as views, and checks that both give the same items or the same error.
    ///
    /// A view gives compounds and RFS as owned values; those that hold lists are compared only if `may_allocate`.
    fn read(&mut self, block: Block, may_allocate: bool, each: &mut dyn FnMut(Read)) -> Result<(), DecodeError>;
}

/// One record, as both readers found it.
pub struct Read<'a> {
    pub record: &'a dyn Reused,
    pub view: &'a dyn Target,
    pub bytes: &'a [u8],
    pub item_bytes: &'a dyn Fn(&str) -> Option<&'a [u8]>,
}

/// The contents of an RE field.
pub trait RefEdition {
    /// Such as `CAT048 REF 1.13`.
    fn label(&self) -> &'static str;

    /// The JSON form of the bytes, after a check that both it and the typed value give them back.
    fn read(&self, bytes: &[u8]) -> Result<String, DecodeError>;
}

impl<T: Contents + Debug + PartialEq + Serialize + DeserializeOwned + Send + Sync> RefEdition for T {
    fn label(&self) -> &'static str {
        T::RULES.label
    }

    fn read(&self, bytes: &[u8]) -> Result<String, DecodeError> {
        let contents = T::from_bytes(bytes)?;
        assert_eq!(contents.to_bytes().unwrap().get(), Some(bytes));
        let json = serde_json::to_string(&contents).unwrap();
        assert_eq!(serde_json::from_str::<T>(&json).unwrap(), contents);
        Ok(json)
    }
}

#[track_caller]
fn same(is_same: bool, item: &str, bytes: &[u8]) {
    assert!(is_same, "the view and the record differ in {item}: {}", crate::shown(bytes));
}

macro_rules! editions {
    ($($category:ident::$module:ident [$($value:ident)*] [$($list:ident)*] [$($explicit:ident)*] [$($owning:ident)*])*) => {
        $(impl Reused for asterix_cats::$category::$module::Record {
            fn edition(&self) -> Edition {
                Edition::find(Self::CATEGORY, Self::EDITION).unwrap()
            }

            fn to_any(&self) -> AnyRecord {
                self.clone().into()
            }

            fn validate_block(&self, block: Block) -> Result<Vec<Finding>, DecodeError> {
                block.validate::<Self>()
            }

            fn read(&mut self, block: Block, may_allocate: bool, each: &mut dyn FnMut(Read)) -> Result<(), DecodeError> {
                let mut records = block.records();
                let mut views = block.views::<asterix_cats::$category::$module::RecordView>();
                loop {
                    let (more, view) = (records.read_into(self), views.next().transpose());
                    assert_eq!(more, view.clone().map(|view| view.is_some()), "{}", crate::shown(block.as_bytes()));
                    let Some(view) = view? else { return Ok(()) };
                    let bytes = view.as_bytes();
                    $(same(view.$value() == self.$value, stringify!($value), bytes);)*
                    $(same(view.$list().eq(self.$list.iter().copied()), stringify!($list), bytes);)*
                    $(same(view.$explicit() == self.$explicit.get(), stringify!($explicit), bytes);)*
                    if may_allocate {
                        $(same(view.$owning() == self.$owning, stringify!($owning), bytes);)*
                        same(view.to_record() == *self, "to_record", bytes);
                    }
                    each(Read { record: self, view: &view, bytes, item_bytes: &|id| view.item_bytes(id) });
                }
            }
        })*

        /// An empty record of each edition, in the order of the model.
        pub const RECORDS: &[fn() -> Box<dyn Reused>] =
            &[$(|| Box::new(asterix_cats::$category::$module::Record::default())),*];
    };
}

macro_rules! ref_editions {
    ($($category:ident::$module:ident)*) => {
        /// In the order of the model.
        pub fn ref_editions() -> Vec<Box<dyn RefEdition>> {
            vec![$(Box::new(asterix_cats::$category::$module::Expansion::default())),*]
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/editions.rs"));

pub fn record_of(edition: Edition) -> Box<dyn Reused> {
    RECORDS.iter().map(|make| make()).find(|record| record.edition() == edition).unwrap()
}

/// The REF edition with this version, or else the newest, if the category has one.
pub fn ref_edition(category: u8, version: Option<&str>) -> Option<Box<dyn RefEdition>> {
    let start = format!("CAT{category:03} REF ");
    let is_wanted = |found: &str| version.is_none_or(|version| version == found);
    ref_editions().into_iter().rfind(|edition| edition.label().strip_prefix(&start).is_some_and(is_wanted))
}
