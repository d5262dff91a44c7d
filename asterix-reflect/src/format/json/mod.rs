//! Writes the JSON form straight from the bytes, with no allocation.

pub mod items;

use std::net::SocketAddr;
use std::sync::Arc;

use asterix_io::Endpoints;
use asterix_runtime::DecodeError;

use super::Stream;
use super::buffer::{Buffer, Room};
use super::number::{put_integer, put_seconds};
use super::template::{Templates, plain_but};
use crate::codec::{BLOCK_HEADER, Codec, Only, Record};
use crate::run::{Job, Task};
use crate::select::{Selection, time_key};
use items::{push_hex, push_integer, push_key, push_string};

/// The key of the octets of a block that are not given as records.
pub const UNDECODED_KEY: &str = "undecoded";
/// The key of the corrections that a line's numbers follow.
pub const CORRECTIONS_KEY: &str = "corrections";

/// Writes a record a line.
pub struct JsonLines {
    /// The records and fields to write.
    selection: Arc<Selection>,
    /// Whether a block with no spec, and the rest of a damaged one, get a line too.
    keeps_undecoded: bool,
    templates: Templates,
}

impl JsonLines {
    /// For one run.
    pub fn new(selection: Arc<Selection>, keeps_undecoded: bool) -> Self {
        Self { selection, keeps_undecoded, templates: Templates::new(plain_but(b"\"\\")) }
    }
}

impl Job for JsonLines {
    type Results = Stream;

    fn work(&self, task: &Task<'_>, results: &mut Self::Results, records: &mut u64) -> Result<(), DecodeError> {
        let Stream { out, scratch, templates, .. } = results;
        let mut unread = &task.block.bytes[BLOCK_HEADER..];
        let codec = task.codec();
        let start = LineStart::new(task, scratch);
        let Some((codec, edition)) = codec.zip(task.edition).filter(|_| !unread.is_empty()) else {
            if self.keeps_undecoded || codec.is_some() && self.selection.takes_all() {
                start.undecoded(unread, out);
            }
            return Ok(());
        };
        let paths = self.selection.paths(codec);
        let outcome = self.selection.each_chosen(task, records, |chosen| {
            let rest = if paths.is_some() { chosen.completed() } else { chosen.to_pass_on() };
            let line = start.open(out);
            let templated = paths.is_none().then(|| {
                self.templates.write(templates, (edition, rest), out, |draft, text| {
                    draft.marked(text).map(|record| push_end(codec, record, text))
                })
            });
            let length = templated.flatten().map_or_else(
                || {
                    out.truncate(line);
                    start.record(codec, rest, paths.as_deref(), out)
                },
                Ok,
            )?;
            unread = chosen.after(length);
            Ok(length)
        });
        if outcome.is_err() && self.keeps_undecoded {
            start.undecoded(unread, out);
        }
        outcome
    }
}

/// The start of every line of a block.
pub struct LineStart<'a>(&'a [u8]);

impl<'a> LineStart<'a> {
    /// Puts it together in `out`. A block that is not decoded has no edition.
    pub fn new(task: &Task<'_>, out: &'a mut Buffer) -> Self {
        out.truncate(0);
        out.extend(b"{\"cat\":");
        push_integer(task.block.category().into(), out);
        if let Some(codec) = task.codec() {
            out.extend(b"\"edition\":");
            push_string(codec.header().version.as_bytes(), out);
        }
        out.extend(b"\"block\":");
        push_integer(task.number as i64, out);
        out.write(
            #[inline(always)]
            |room| {
                if let Some((property, seconds)) = task.block.time.map(time_key) {
                    room.put(b"\"");
                    room.put_str(property.name());
                    room.put(b"\":");
                    put_seconds(seconds, room);
                    room.put(b",");
                }
                if let Some(Endpoints { source, destination }) = task.block.endpoints {
                    room.put(b"\"source\":\"");
                    put_address(source, room);
                    room.put(b"\",\"destination\":\"");
                    put_address(destination, room);
                    room.put(b"\",");
                }
            },
        );
        Self(out.as_bytes())
    }

    /// Appends the line of the record that `bytes` start with, and returns the record's length. If there are `paths`,
    /// it has only those fields. After an error `out` is as it was.
    pub fn record(
        &self,
        codec: &Codec<'_>,
        bytes: &[u8],
        paths: Option<&[&str]>,
        out: &mut Buffer,
    ) -> Result<usize, DecodeError> {
        let start = self.open(out);
        let outcome = match paths {
            None => codec.read(bytes, out),
            Some(paths) => codec.read(bytes, &mut Only(paths, out)),
        };
        let record = outcome.inspect_err(|_| out.truncate(start))?;
        push_end(codec, record, out);
        Ok(record.length)
    }

    /// Appends all that comes before the items of a record, and returns where that starts.
    #[inline(always)]
    fn open(&self, out: &mut Buffer) -> usize {
        let start = out.len();
        out.extend(self.0);
        out.extend(b"\"items\":");
        start
    }

    /// Appends a line that carries the rest of a block as it is.
    pub fn undecoded(&self, octets: &[u8], out: &mut Buffer) {
        out.extend(self.0);
        push_key(UNDECODED_KEY, out);
        push_hex(octets, out);
        end_line(out);
    }
}

/// Appends what follows the items of a record.
fn push_end(codec: &Codec<'_>, record: Record<'_>, out: &mut Buffer) {
    if record.re.is_some() || record.sp.is_some() {
        for (key, version) in record.layouts() {
            push_key(key, out);
            push_string(version.as_bytes(), out);
        }
    }
    if !codec.plan.corrections.is_empty() || record.corrections().next().is_some() {
        push_corrections(codec.plan.corrections.iter().chain(record.corrections()), out);
    }
    end_line(out);
}

fn push_corrections<'a>(names: impl Iterator<Item = &'a String>, out: &mut Buffer) {
    push_key(CORRECTIONS_KEY, out);
    out.extend(b"[");
    names.for_each(|name| push_string(name.as_bytes(), out));
    out.take_back(b',');
    out.extend(b"],");
}

fn end_line(out: &mut Buffer) {
    out.take_back(b',');
    out.extend(b"}\n");
}

/// Appends an address and its port.
#[inline(always)]
pub fn put_address(address: SocketAddr, room: &mut Room<'_>) {
    let SocketAddr::V4(address) = address else { return room.put_display(address) };
    for (octet, separator) in address.ip().octets().into_iter().zip(*b"...:") {
        put_integer(octet.into(), room);
        room.put(&[separator]);
    }
    put_integer(address.port().into(), room);
}
