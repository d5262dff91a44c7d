//! Reads ASTERIX data blocks, with their time stamps and addresses, from files, captures, pipes and sockets.
//!
//! This crate knows no category: a data block is a category octet, a length and a body.

// Bytes flow from a `window` through a `framing` into a `batch`, from which `Input` lends them. Framings do no I/O, so
// `detect` can try each of them on the start of an input.

mod batch;
mod blocks;
mod capture;
mod datagram;
mod detect;
mod event;
mod fault;
mod framing;
mod input;
pub mod limits;
mod live;
mod options;
mod pipe;
mod recording;
mod window;

pub use event::{Block, Counters, Endpoints, Event, Format, Place, Progress, Time, Within};
pub use fault::{Cause, Error, Fault};
pub use input::Input;
use input::Outcome;
use options::Categories;
pub use options::Options;
