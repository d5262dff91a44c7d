//! Typed, lossless codecs for the public ASTERIX categories, generated from YAML.
//!
//! Each edition is a module, such as `cat048::v1_23`, with a `Record`. The wire does not say which edition a sender
//! uses, so you choose. Search these docs for an item's name in the standard, such as `I048/040`.
//!
//! ```
//! # #[cfg(feature = "cat048")] {
//! use asterix_cats::cat048::v1_23::{DataSource, Record, TimeOfDay};
//!
//! let record = Record {
//!     data_source: Some(DataSource { sac: 25, sic: 201 }),
//!     time_of_day: Some(TimeOfDay::from_seconds(27_354.5)?),
//!     ..Record::default()
//! };
//! let mut datagram = Vec::new();
//! record.encode_block(&mut datagram)?;
//!
//! for block in asterix_cats::blocks(&datagram) {
//!     for record in block?.records::<Record>() {
//!         assert_eq!(record?.time_of_day.map(TimeOfDay::seconds), Some(27_354.5));
//!     }
//! }
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | read one edition | [`Block::records`]; [`Records::read_into`] to reuse one record with no allocation |
//! | look at a few items, or pass records on | [`Block::views`] |
//! | read a feed of several categories | [`Decoder`] |
//! | read senders that use different editions, or editions of your own | [`FeedDecoder`] |
//! | get the position, altitude or callsign from any category | [`Target`] |
//! | read a file or a stream | `BlockReader` |
//! | set a quantity from a value in any unit | [`units`] |
//! | write | `Record::encode_block`; a [`BlockWriter`] for a file, a [`DatagramWriter`] for UDP |
//! | check a record against its standard | `Record::validate` |
//!
//! # Features
//!
//! | Feature | Gives |
//! |---|---|
//! | `cat001` … `cat252` | every edition of that category; `cat011`, `cat025`, `cat032` and `cat048` are on by default |
//! | `full` | every category |
//! | `std` (default) | `BlockReader`; without it the crate needs only `alloc` |
//! | `serde` | `Serialize` and `Deserialize` in the JSON form, and `wire_bytes` for compact formats |

#![no_std]

extern crate alloc;

#[macro_use]
mod editions;
mod decoder;
mod edition_text;

pub use asterix_runtime::*;
pub use decoder::{Decoded, DecodedItems, Decoder};

include!(concat!(env!("OUT_DIR"), "/asterix.rs"));
