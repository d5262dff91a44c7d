//! Decodes, encodes, validates, filters and converts ASTERIX by specs that are loaded at run time.
//!
//! [`Specs`] holds the bundled specs and your own. A [`Reader`] takes its blocks from files, captures, pipes or
//! sockets, and gives [records](Reader::records), an [output format](Reader::convert), a
//! [validation](Reader::validate) or a [census](Reader::census). An [`Edition`] reads one block that is at hand.
//!
//! ```
//! use asterix_reflect::{Event, Reader, Selection, Source, Specs, Value};
//!
//! let source = Source::bytes("example", b"30 00 08 88 01 02 0F C0".to_vec());
//! let squawking = Selection::all().filter("070/MODE3A == 7700")?;
//! for event in Reader::new(&Specs::bundled(), [source])?.records(squawking)? {
//!     match event? {
//!         Event::Data(record) => assert_eq!(record.get("010/SIC"), Some(Value::Integer(2))),
//!         Event::Notice(notice) => eprintln!("{notice:?}"),
//!         Event::Idle => {}
//!     }
//! }
//! # Ok::<(), asterix_reflect::Error>(())
//! ```
//!
//! Nothing here prints. What a program may want to tell its user comes as a [`Notice`].

// Each layer uses only those before it: codec, specs, choose, run, select, format, and then the rest.

mod choose;
mod codec;
pub mod describe;
mod encode;
mod error;
pub mod flights;
mod format;
pub mod geodesy;
pub mod limits;
mod packets;
mod record;
mod run;
mod select;
mod specs;
mod stats;
pub mod targets;
mod validate;
mod words;

pub use asterix_io as io;
pub use asterix_runtime::{DecodeCause, DecodeError, Finding, Severity};
pub use choose::{Choice, Senders};
pub use encode::Encoded;
pub use error::{Error, Setting};
#[cfg(feature = "arrow")]
pub use format::arrow::Batches;
#[cfg(feature = "parquet")]
pub use format::parquet::Tables;
pub use format::{Conversion, OutputFormat};
pub use packets::Packets;
pub use record::{Record, Records, Value};
pub use run::{Block, Cause, Event, Fault, Notice, Reader, Source, Summary, Totals, Warning};
pub use select::Selection;
pub use specs::{Edition, SpecOptions, Specs, parse_category};
pub use stats::Census;
pub use validate::{FindingGroup, Validation};
pub use words::printable;
#[cfg(feature = "arrow")]
pub use {arrow_array, arrow_schema};
