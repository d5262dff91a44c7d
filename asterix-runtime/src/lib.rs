//! What generated ASTERIX codecs stand on: data blocks, text and list types, errors and findings.
//!
//! It knows no category. Most programs reach it through `asterix-cats`, which exports all of it; a crate that generates
//! code from its own specs depends on it directly, at the same version as `asterix-gen`.
//!
//! Without the default feature `std` it needs only `alloc`. The feature `serde` supports the JSON form.

#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod block;
mod conveniences;
mod encode;
mod error;
mod macros;
mod record;
mod target;
mod tree;
mod types;
pub mod units;
mod wire;
#[cfg(feature = "serde")]
pub mod wire_bytes;

pub use block::{
    Block, BlockWriter, Blocks, DatagramWriter, FeedDecoder, FeedEdition, FeedItem, FeedItems, Records, Views, blocks,
};
#[cfg(feature = "std")]
pub use block::{BlockReader, ReadError};
pub use encode::Encode;
pub use error::{DecodeCause, DecodeError, EditionError, EncodeCause, EncodeError};
pub use record::{AsterixRecord, AsterixView, Contents, ReLayout, SpLayout};
pub use target::Target;
pub use tree::{Finding, Severity};
pub use types::{Address, Ascii, Bytes, Callsign, Entries, Icao, List, Octal, Octets, Padding, Squawk, UnknownExtents};

/// What generated code and the CLI are built from. Not API: any release may change it.
#[doc(hidden)]
pub mod support {
    pub use alloc::format;
    pub use alloc::vec::Vec;

    #[cfg(feature = "serde")]
    pub use serde;

    pub use crate::encode::*;
    pub use crate::record::*;
    pub use crate::target::*;
    pub use crate::tree::*;
    pub use crate::types::*;
    pub use crate::wire::*;
    #[cfg(feature = "serde")]
    pub use crate::{
        __cases_json as cases_json, __code_input as code_input, __json as json, __quantity_input as quantity_input,
    };
    pub use crate::{
        __code as code, __compound as compound, __const_quantity as const_quantity, __either_sign as either_sign,
        __encode_view as encode_view, __encoders as encoders, __quantity as quantity, __record as record,
        __source as source, __target as target, __time_of_day as time_of_day, __view as view,
    };
    pub use crate::{Block, DecodeCause, DecodeError, EncodeCause, EncodeError, units};
}
