//! Reads and writes ASTERIX data blocks, with their time stamps and addresses: files, captures, pipes and sockets.
//!
//! ```no_run
//! for packet in asterix_io::open("radar.pcap.gz")? {
//!     let packet = packet?;
//!     println!("{} octets at {:?}", packet.bytes().len(), packet.time());
//! }
//! # Ok::<(), asterix_io::Error>(())
//! ```
//!
//! This crate knows no category: a data block is a category octet, a length and a body. Hand [`Packet::bytes`] to
//! asterix-cats or asterix-reflect to decode them.
//!
//! | to | use |
//! |---|---|
//! | read a file, `-` or a socket, a datagram at a time | [`open`] |
//! | read from any [`Read`] | [`read`] |
//! | choose the framing, ports or an interface | [`Options`] with [`Input::open`] |
//! | borrow each block, with no allocation | [`Input::next_event`] |
//! | write pcap, pcapng, final or raw; start a new file each hour | [`Writer`]; [`Recorder`] |
//! | order several inputs by time; drop a second network's copies | [`merge`]; [`Twins`] |
//!
//! The features `net` (sockets) and `compression` (or singly `gzip`, `zstd`, `xz` and `bzip2`) are on by default.

// Bytes flow from a `window` through a `framing` into a `batch`, from which `Input` lends them. Framings do no I/O, so
// `detect` can try each of them on the start of an input.

mod batch;
mod blocks;
mod capture;
mod compression;
mod counters;
mod datagram;
mod detect;
mod event;
mod fault;
mod format;
mod framing;
mod input;
mod known;
pub mod limits;
#[cfg(feature = "net")]
mod live;
mod merge;
mod options;
mod packet;
mod pipe;
mod recording;
mod stream;
mod time;
mod twins;
mod window;
mod write;

use std::io::Read;
use std::path::Path;

pub use counters::Counters;
pub use event::{Block, Endpoints, Event, Place, Progress, Within};
pub use fault::{Cause, Error, Fault};
pub use format::Format;
use input::Outcome;
pub use input::{Input, is_live};
use known::{Categories, Known};
pub use merge::{Merge, merge};
pub use options::Options;
pub use packet::{Packet, Packets};
pub use time::{Time, Timeline};
pub use twins::Twins;
pub use write::{Recorder, Writer};

/// Opens a file, `-` (standard input) or a live address, and tells its framing from its content.
///
/// Damage comes as [`Error::Fault`], and the packets after it follow. Any other error is the last item.
///
/// ```no_run
/// for packet in asterix_io::open("udp://239.1.2.3:8600")? {
///     match packet {
///         Ok(packet) => println!("{} blocks from {:?}", packet.blocks().count(), packet.endpoints()),
///         Err(asterix_io::Error::Fault(fault)) => eprintln!("{fault}"),
///         Err(error) => return Err(error),
///     }
/// }
/// # Ok::<(), asterix_io::Error>(())
/// ```
pub fn open(name: impl AsRef<Path>) -> Result<Packets, Error> {
    Input::open(name, &Options::new()).map(Input::into_iter)
}

/// Like [`open`], on any reader, borrowed or owned. It reads ahead, so a reader that may keep it waiting is better
/// given to [`Input::from_pipe`].
///
/// ```
/// let mut packets = asterix_io::read("30 00 06 80 19 C9".as_bytes())?;
/// assert_eq!(packets.next().unwrap()?.bytes(), [48, 0, 6, 0x80, 25, 201]);
/// # Ok::<(), asterix_io::Error>(())
/// ```
pub fn read<R: Read>(reader: R) -> Result<Packets<R>, Error> {
    Input::from_reader(reader, &Options::new()).map(Input::into_iter)
}
