//! Writes records for people: titles, code names, units and times.

use std::fmt::{self, Display};
use std::sync::Arc;

use asterix_gen::internals::model::Field;
use asterix_io::{Endpoints, Time};
use asterix_runtime::DecodeError;
use asterix_runtime::support::RFS_KEY;

use super::buffer::Buffer;
use super::spoken::{quoted, spoken};
use super::{Stream, push_hex};
use crate::codec::{BLOCK_HEADER, Kept, Leaf, Nest, Node, Only, Sink};
use crate::run::{Job, Task};
use crate::select::Selection;
use crate::words::printable;

/// Writes a paragraph for each record.
pub struct Paragraphs {
    /// The records and fields to write.
    pub selection: Arc<Selection>,
    /// Whether each item is followed by its octets.
    pub shows_bytes: bool,
}

impl Job for Paragraphs {
    type Results = Stream;

    fn work(&self, task: &Task<'_>, results: &mut Stream, records: &mut u64) -> Result<(), DecodeError> {
        let (out, category) = (&mut results.out, task.block.category());
        let body = &task.block.bytes[BLOCK_HEADER..];
        let Some(codec) = task.codec().filter(|_| !body.is_empty()) else {
            if self.selection.takes_all() {
                out.display(format_args!("CAT{category:03}, block {}{}\n  ", task.number, origin(task)));
                out.display(if body.is_empty() { "no records".into() } else { format!("not decoded{}", bytes(body)) });
                out.extend(b"\n\n");
            }
            return Ok(());
        };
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
            let label = &codec.header().label;
            out.display(format_args!("{label}, block {}, record {index}{}", task.number, origin(task)));
            if self.shows_bytes {
                let octets = rest.iter().position(|octet| octet & 1 == 0).map_or(0, |last| last + 1);
                out.display(format_args!("\n  FSPEC{}", bytes(&rest[..octets])));
            }
            let mut text =
                Text { out, category, shows_bytes: self.shows_bytes, lines: Vec::new(), is_invalid: false, text: None };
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
    category: u8,
    shows_bytes: bool,
    /// For each object or list that is open, where its latest line starts.
    lines: Vec<usize>,
    /// The next leaf is flagged invalid.
    is_invalid: bool,
    /// The characters so far of a list that is one text.
    text: Option<Vec<u8>>,
}

impl Text<'_> {
    fn new_line(&mut self, text: impl Display) {
        self.out.extend(b"\n");
        if let Some(start) = self.lines.last_mut() {
            *start = self.out.len();
        }
        self.out.append(2 * self.lines.len()).fill(b' ');
        self.add(text);
    }

    fn add(&mut self, text: impl Display) {
        self.out.display(text);
    }

    fn hex(&mut self, octets: &[u8]) {
        self.add(if octets.is_empty() { ": empty" } else { ": " });
        push_hex(octets, self.out);
    }
}

impl Sink<'_> for Text<'_> {
    const OPENS_HEX: bool = true;
    const HEEDS_FLAGS: bool = true;

    fn flagged_invalid(&mut self) {
        self.is_invalid = true;
    }

    fn key(&mut self, node: &Node) {
        let (category, id): (u8, &str) = (self.category, &node.field.id);
        if node.path == id && !node.is_extra {
            self.new_line(format_args!("I{category:03}/{id}"));
        } else {
            self.new_line(id);
        }
        self.text = node.is_text().then(Vec::new);
        let heading = heading(&node.field);
        if !heading.eq_ignore_ascii_case(id) {
            self.add(format_args!(" {heading}"));
        }
    }

    fn random_key(&mut self) {
        self.new_line(format_args!("{RFS_KEY} Random Field Sequencing"));
    }

    fn entry(&mut self, index: usize) {
        if self.text.is_none() {
            self.new_line(format_args!("[{index}]"));
        }
    }

    fn case(&mut self, node: &Node) {
        self.add(format_args!(" ({})", heading(&node.field)));
    }

    fn open(&mut self, _: Nest) {
        self.lines.push(0);
    }

    fn close(&mut self, _: Nest) {
        self.lines.pop();
        if let Some(text) = self.text.take() {
            self.add(format_args!(": {}", quoted(&text)));
        }
    }

    fn leaf(&mut self, node: &Node, leaf: Leaf<'_>) {
        match (leaf, &mut self.text, std::mem::take(&mut self.is_invalid)) {
            (Leaf::Text(character), Some(text), _) => text.push(*character.first().unwrap_or(&b' ')),
            (Leaf::Integer(raw) | Leaf::Quantity(raw, _), _, true) => self.add(format_args!(": not valid (raw {raw})")),
            (_, _, true) => self.add(format_args!(": not valid ({})", spoken(node, leaf))),
            (Leaf::Hex(octets), ..) => self.hex(octets),
            _ => self.add(format_args!(": {}", spoken(node, leaf))),
        }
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

    fn item_read(&mut self, _: &Node, octets: &[u8]) {
        let Some(&start) = self.lines.last().filter(|_| self.shows_bytes) else { return };
        let end = start + self.out.tail(start).iter().take_while(|octet| **octet != b'\n').count();
        let shown = bytes(octets);
        self.out.extend(shown.as_bytes());
        self.out.tail(end).rotate_right(shown.len());
    }
}

/// A field's title, or else its name in words.
fn heading(field: &Field) -> String {
    if field.title.is_empty() { field.name.replace('_', " ") } else { printable(&field.title).into() }
}

fn bytes(octets: &[u8]) -> String {
    let pairs: Vec<String> = octets.iter().map(|octet| format!("{octet:02X}")).collect();
    format!("  [{}]", pairs.join(" "))
}

/// When and where a block was recorded, after a comma.
fn origin(task: &Task<'_>) -> impl Display {
    fmt::from_fn(|f| {
        task.block.time.iter().try_for_each(|time| write!(f, ", {}", stamp(*time)))?;
        let Some(Endpoints { source, destination }) = task.block.endpoints else { return Ok(()) };
        write!(f, ", {source} > {destination}")
    })
}

/// Seconds as `hh:mm:ss.mmm`.
pub fn clock(seconds: f64) -> String {
    let milliseconds = (seconds.abs() * 1e3).round() as u64;
    let (whole, sign) = (milliseconds / 1000, if seconds < 0.0 { "-" } else { "" });
    format!("{sign}{:02}:{:02}:{:02}.{:03}", whole / 3600, whole / 60 % 60, whole % 60, milliseconds % 1000)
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
