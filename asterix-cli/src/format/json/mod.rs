//! Writes the JSON form straight from the bytes, with no allocation.

mod items;

use std::net::SocketAddr;

use asterix_runtime::DecodeError;

use super::buffer::{Buffer, Room};
use super::number::{put_integer, put_seconds};
use super::time_key;
use crate::codec::{BLOCK_HEADER, Codec, Only};
use crate::failure::Failure;
use crate::output::Output;
use crate::run::{Collector, Job, Task};
use crate::select::Selection;
use asterix_io::{Endpoints, Time};
pub use items::Key;
use items::{push_hex, push_integer, push_key, push_string};

/// The key of the octets of a block that are not given as records.
pub const UNDECODED_KEY: &str = "undecoded";

/// Writes a record a line.
pub struct JsonLines<'a> {
    /// The records and fields to write.
    pub selection: &'a Selection,
    /// Whether a block with no spec, and the rest of a damaged one, get a line too.
    pub keeps_undecoded: bool,
}

impl Job for JsonLines<'_> {
    type Results = Lines;

    fn work(&self, task: &Task<'_>, results: &mut Self::Results, records: &mut u64) -> Result<(), DecodeError> {
        let Lines { out, start } = results;
        let mut unread = &task.block.bytes[BLOCK_HEADER..];
        let codec = task.codec();
        start.set(task.block.category(), codec.map(|codec| codec.header().version.as_str()), task.number);
        start.add_origin(task.block.time, task.block.endpoints);
        let Some(codec) = codec.filter(|_| !unread.is_empty()) else {
            if self.keeps_undecoded || codec.is_some() && self.selection.takes_all() {
                start.undecoded(unread, out);
            }
            return Ok(());
        };
        let paths = self.selection.paths(task.block.category());
        let outcome = self.selection.each(task, records, |_, rest| {
            start.record(codec, rest, paths.as_deref(), out).inspect(|length| unread = &rest[*length..])
        });
        if outcome.is_err() && self.keeps_undecoded {
            start.undecoded(unread, out);
        }
        outcome
    }
}

/// The lines of a run of blocks.
#[derive(Default)]
pub struct Lines {
    out: Buffer,
    start: LineStart,
}

impl Collector<Lines> for Output {
    fn collect(&mut self, _: &str, lines: &mut Lines) -> Result<(), Failure> {
        self.put(lines.out.as_bytes()).map(|()| lines.out.truncate(0))
    }

    fn pause(&mut self) -> Result<(), Failure> {
        self.push_out()
    }
}

/// The start of every line of a block.
#[derive(Default)]
pub struct LineStart(Buffer);

impl LineStart {
    /// Moves on to a block. One that is not decoded has no `edition`.
    pub fn set(&mut self, category: u8, edition: Option<&str>, block: u64) {
        let out = &mut self.0;
        out.truncate(0);
        out.extend(b"{\"cat\":");
        push_integer(category.into(), out);
        if let Some(edition) = edition {
            out.extend(b"\"edition\":");
            push_string(edition.as_bytes(), out);
        }
        out.extend(b"\"block\":");
        push_integer(block as i64, out);
    }

    /// Adds when and where the block was recorded.
    pub fn add_origin(&mut self, time: Option<Time>, endpoints: Option<Endpoints>) {
        self.0.write(|room| {
            if let Some((property, seconds)) = time.map(time_key) {
                room.put(b"\"");
                room.put_str(property.name());
                room.put(b"\":");
                put_seconds(seconds, room);
                room.put(b",");
            }
            if let Some(Endpoints { source, destination }) = endpoints {
                room.put(b"\"source\":\"");
                put_address(source, room);
                room.put(b"\",\"destination\":\"");
                put_address(destination, room);
                room.put(b"\",");
            }
        });
    }

    /// Appends the line of the record that `bytes` start with, and returns the record's length. If there are `paths`,
    /// it has only those fields. After an error `out` is as it was.
    pub fn record(
        &self,
        codec: &Codec,
        bytes: &[u8],
        paths: Option<&[&str]>,
        out: &mut Buffer,
    ) -> Result<usize, DecodeError> {
        let start = out.as_bytes().len();
        out.extend(self.0.as_bytes());
        out.extend(b"\"items\":");
        let outcome = match paths {
            None => codec.read(bytes, out),
            Some(paths) => codec.read(bytes, &mut Only(paths, out)),
        };
        let record = outcome.inspect_err(|_| out.truncate(start))?;
        for (key, contents) in [("ref", record.re), ("sp", record.sp)] {
            if let Some(contents) = contents {
                push_key(key, out);
                push_string(contents.expansion.header.version.as_bytes(), out);
            }
        }
        end_line(out);
        Ok(record.length)
    }

    /// Appends a line that carries the rest of a block as it is.
    pub fn undecoded(&self, octets: &[u8], out: &mut Buffer) {
        out.extend(self.0.as_bytes());
        push_key(UNDECODED_KEY, out);
        push_hex(octets, out);
        end_line(out);
    }
}

fn end_line(out: &mut Buffer) {
    out.take_back(b',');
    out.extend(b"}\n");
}

#[inline(always)]
fn put_address(address: SocketAddr, room: &mut Room<'_>) {
    let SocketAddr::V4(address) = address else { return room.put_display(address) };
    for (octet, separator) in address.ip().octets().into_iter().zip(*b"...:") {
        put_integer(octet.into(), room);
        room.put(&[separator]);
    }
    put_integer(address.port().into(), room);
}
