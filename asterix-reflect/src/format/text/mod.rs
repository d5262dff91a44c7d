//! Writes records for people: titles, code names, units and times.

mod spoken;
mod words;

use std::fmt::Display;
use std::sync::Arc;

use asterix_io::{Endpoints, Time};
use asterix_runtime::DecodeError;
use asterix_runtime::support::RFS_KEY;

use super::buffer::Buffer;
use super::json::put_address;
use super::number::put_integer;
use super::{Stream, push_hex};
use crate::codec::{BLOCK_HEADER, Kept, Leaf, Nest, Node, Only, Sink};
use crate::run::{Job, Task};
use crate::select::Selection;
use crate::specs::PerEdition;
pub use spoken::clock;
use spoken::{put_clock, quoted, spoken};
use words::{Glossary, Phrase};

/// Writes a paragraph for each record.
pub struct Paragraphs {
    /// The records and fields to write.
    pub selection: Arc<Selection>,
    /// Whether each item is followed by its octets.
    pub shows_bytes: bool,
}

/// What a run of blocks needs besides its output.
#[derive(Default)]
pub struct Workspace {
    glossaries: PerEdition<Glossary>,
    /// The second of the latest time stamp, and its date and time in words.
    second: Option<(u64, String)>,
}

impl Job for Paragraphs {
    type Results = Stream;

    fn work(&self, task: &Task<'_>, results: &mut Stream, records: &mut u64) -> Result<(), DecodeError> {
        let Stream { out, scratch: origin, text: Workspace { glossaries, second }, .. } = results;
        let category = task.block.category();
        origin.truncate(0);
        push_origin(task, second, origin);
        let body = &task.block.bytes[BLOCK_HEADER..];
        let Some((codec, edition)) = task.codec().zip(task.edition).filter(|_| !body.is_empty()) else {
            if self.selection.takes_all() {
                out.display(format_args!("CAT{category:03}, block {}", task.number));
                out.extend(origin.as_bytes());
                out.extend(b"\n  ");
                out.display(if body.is_empty() { "no records".into() } else { format!("not decoded{}", bytes(body)) });
                out.extend(b"\n\n");
            }
            return Ok(());
        };
        let glossary = glossaries.get(edition, Glossary::default);
        let paths = self.selection.paths(codec);
        self.selection.each_chosen(task, records, |chosen| {
            // Octets are shown only as they were sent.
            let (index, rest) = (
                chosen.index,
                if self.shows_bytes {
                    chosen.sent
                } else if paths.is_some() {
                    chosen.completed()
                } else {
                    chosen.to_pass_on()
                },
            );
            let start = out.len();
            out.extend(codec.header().label.as_bytes());
            out.write(|room| {
                room.put(b", block ");
                put_integer(task.number as i64, room);
                room.put(b", record ");
                put_integer(index as i64, room);
            });
            out.extend(origin.as_bytes());
            if self.shows_bytes {
                let octets = rest.iter().position(|octet| octet & 1 == 0).map_or(0, |last| last + 1);
                out.display(format_args!("\n  FSPEC{}", bytes(&rest[..octets])));
            }
            let mut text = Text {
                out,
                category,
                shows_bytes: self.shows_bytes,
                glossary,
                depth: 0,
                item_line: 0,
                is_invalid: false,
                text: None,
            };
            let outcome = match &paths {
                None => codec.read(rest, &mut text),
                Some(paths) => codec.read(rest, &mut Only(paths, &mut text)),
            };
            out.extend(b"\n\n");
            Ok(outcome.inspect_err(|_| out.truncate(start))?.length)
        })
    }
}

/// A line is ended by the start of the next, so that a value can follow its name.
struct Text<'a> {
    out: &'a mut Buffer,
    glossary: &'a mut Glossary,
    category: u8,
    shows_bytes: bool,
    /// The objects and lists that are open.
    depth: usize,
    /// Where the first line of the latest item starts, if its octets are to be shown there.
    item_line: usize,
    /// The next leaf is flagged invalid.
    is_invalid: bool,
    /// The characters so far of a list that is one text.
    text: Option<Vec<u8>>,
}

impl Text<'_> {
    #[inline(always)]
    fn indent(&mut self) {
        Phrase::EMPTY.push_on_new_line(self.depth, self.out);
    }

    fn new_line(&mut self, text: impl Display) {
        self.indent();
        self.add(text);
    }

    fn add(&mut self, text: impl Display) {
        self.out.display(text);
    }

    #[inline(never)]
    fn invalid(&mut self, node: &Node, leaf: Leaf<'_>) {
        match leaf {
            Leaf::Integer(raw) | Leaf::Quantity(raw, _) => self.add(format_args!(": not valid (raw {raw})")),
            _ => self.add(format_args!(": not valid ({})", spoken(node, leaf))),
        }
    }

    #[cold]
    fn end_text(&mut self) {
        let text = self.text.take().unwrap_or_default();
        self.add(format_args!(": {}", quoted(&text)));
    }

    fn hex(&mut self, octets: &[u8]) {
        self.out.write(|room| room.put_first(b": empty", if octets.is_empty() { 7 } else { 2 }));
        push_hex(octets, self.out);
    }
}

impl Sink<'_> for Text<'_> {
    const OPENS_HEX: bool = true;
    const HEEDS_FLAGS: bool = true;

    fn flagged_invalid(&mut self) {
        self.is_invalid = true;
    }

    #[inline(always)]
    fn key(&mut self, node: &Node) {
        let words = self.glossary.of(node, self.category);
        if self.shows_bytes && !node.path.contains('/') {
            self.item_line = self.out.len() + 1;
        }
        words.label.push_on_new_line(self.depth, self.out);
        if words.is_text || self.text.is_some() {
            self.text = words.is_text.then(Vec::new);
        }
    }

    fn random_key(&mut self) {
        self.new_line(format_args!("{RFS_KEY} Random Field Sequencing"));
    }

    fn entry(&mut self, index: usize) {
        if self.text.is_none() {
            self.indent();
            self.out.write(|room| {
                room.put(b"[");
                put_integer(index as i64, room);
                room.put(b"]");
            });
        }
    }

    fn case(&mut self, node: &Node) {
        self.out.extend(self.glossary.of(node, self.category).as_case.as_bytes());
    }

    #[inline(always)]
    fn open(&mut self, _: Nest) {
        self.depth += 1;
    }

    #[inline(always)]
    fn close(&mut self, _: Nest) {
        self.depth -= 1;
        if self.text.is_some() {
            self.end_text();
        }
    }

    #[inline(always)]
    fn leaf(&mut self, node: &Node, leaf: Leaf<'_>) {
        match (leaf, &mut self.text) {
            (Leaf::Text(character), Some(text)) => text.push(*character.first().unwrap_or(&b' ')),
            _ if self.is_invalid => self.invalid(node, leaf),
            (Leaf::Hex(octets), _) => self.hex(octets),
            _ => {
                self.out.write(|room| room.put(b": "));
                self.glossary.of(node, self.category).push_value(node, leaf, self.out);
            }
        }
        self.is_invalid = false;
    }

    #[inline(always)]
    fn integer_member(&mut self, node: &Node, number: i64) {
        if self.is_invalid {
            self.key(node);
            return self.leaf(node, Leaf::Integer(number));
        }
        self.glossary.of(node, self.category).push_line(node, number, self.depth, self.out);
    }

    fn kept(&mut self, kept: Kept<'_, '_>) {
        match kept {
            Kept::Spare(_, bits) => self.new_line(format_args!("spare bits: {bits:#b}")),
            Kept::Padding(octets) => self.new_line(format_args!("presence bits padded to {octets} octets")),
            Kept::Extents(octets) => {
                self.new_line("unknown extents");
                self.hex(octets);
            }
        }
    }

    #[inline(always)]
    fn item_read(&mut self, _: &Node, octets: &[u8]) {
        if self.shows_bytes {
            self.show_bytes(octets);
        }
    }
}

impl Text<'_> {
    /// Puts an item's octets at the end of its first line.
    fn show_bytes(&mut self, octets: &[u8]) {
        let start = self.item_line;
        let end = start + self.out.tail(start).iter().take_while(|octet| **octet != b'\n').count();
        let shown = bytes(octets);
        self.out.extend(shown.as_bytes());
        self.out.tail(end).rotate_right(shown.len());
    }
}

fn bytes(octets: &[u8]) -> String {
    let pairs: Vec<String> = octets.iter().map(|octet| format!("{octet:02X}")).collect();
    format!("  [{}]", pairs.join(" "))
}

/// Appends when and where a block was recorded, after a comma.
fn push_origin(task: &Task<'_>, second: &mut Option<(u64, String)>, out: &mut Buffer) {
    if let Some(time) = task.block.time {
        out.extend(b", ");
        push_stamp(time, second, out);
    }
    if let Some(Endpoints { source, destination }) = task.block.endpoints {
        out.write(|room| {
            room.put(b", ");
            put_address(source, room);
            room.put(b" > ");
            put_address(destination, room);
        });
    }
}

/// Appends a [`stamp`]. The calendar is asked only for a new `second`.
fn push_stamp(time: Time, second: &mut Option<(u64, String)>, out: &mut Buffer) {
    let elapsed = match time {
        Time::Unix(elapsed) => elapsed,
        Time::OfDay { since_midnight, .. } => return out.write(|room| put_clock(since_midnight.as_secs_f64(), room)),
        _ => return out.display(stamp(time)),
    };
    second.take_if(|(second, _)| *second != elapsed.as_secs());
    let (_, words) = second.get_or_insert_with(|| (elapsed.as_secs(), stamp(time)));
    match words.split_once('.') {
        Some((whole, _)) => out.display(format_args!("{whole}.{:06} UTC", elapsed.subsec_micros())),
        None => out.display(words),
    }
}

/// A recording's time stamp in words.
pub fn stamp(time: Time) -> String {
    match time {
        Time::Unix(elapsed) => match jiff::Timestamp::UNIX_EPOCH.checked_add(elapsed) {
            Ok(moment) => moment.strftime("%F %T%.6f UTC").to_string(),
            Err(_) => format!("{} s after 1970", elapsed.as_secs()),
        },
        Time::OfDay { since_midnight, .. } => clock(since_midnight.as_secs_f64()),
        Time::SinceStart(elapsed) => format!("{} from the start", clock(elapsed.as_secs_f64())),
    }
}
