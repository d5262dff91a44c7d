//! Tells what each line of text is: data, a row of a dump, punctuation, a caption or a mistake.

use super::digits::{self, are_whole, is_nearly_hex};
use super::dump::{Dump, Row, Sequel};
use super::gather::{Gather, Piece};
use super::{code, stamp};
use crate::batch::{Batch, Origin};
use crate::{Cause, Known, Options, Place, Time};

/// What the lines so far have been.
#[derive(Default)]
pub struct Tally {
    /// Lines that are hex, or are meant to be.
    pub hex: usize,
    pub punctuation: usize,
    pub other: usize,
    pub octets: usize,
    pub has_a_dump: bool,
    /// Whether the first octets are a likely block header.
    pub opens_well: bool,
}

pub struct Lines {
    known: Known,
    gather: Gather,
    dump: Option<Dump>,
    /// A line that is a fault, unless a dump follows it: then it is a caption or a command.
    caption: Option<(Place, Cause, Option<Time>)>,
    pub tally: Tally,
}

impl Lines {
    pub fn new(options: &Options) -> Self {
        Self {
            known: options.known.clone(),
            gather: Gather::new(options),
            dump: None,
            caption: None,
            tally: Tally::default(),
        }
    }

    pub fn read(&mut self, line: &str, place: Place, out: &mut Batch) {
        let line = line.trim_start_matches('\u{FEFF}');
        if line.trim().is_empty() {
            if !self.gather.is_in_a_block() {
                self.gather.flush(out);
            }
        } else if let Some(dump) = self.dump.as_mut().filter(|_| line.trim() == "*") {
            dump.repeats = true;
        } else if !self.read_row(line, place, out) {
            self.read_data(line, place, out);
        }
    }

    /// Ends whatever is held, so that a fault comes after it.
    pub fn interrupt(&mut self, out: &mut Batch) {
        self.report_caption(out);
        self.gather.flush(out);
        self.dump = None;
    }

    pub fn finish(&mut self, out: &mut Batch) {
        self.interrupt(out);
        self.gather.finish(out);
    }

    /// Reads a line if it is a row of a dump.
    fn read_row(&mut self, line: &str, place: Place, out: &mut Batch) -> bool {
        let Some(row) = Row::parse(line) else { return false };
        let mut origin = Origin::new(place, None);
        match self.dump.as_mut().and_then(|dump| dump.follow(&row)) {
            Some(Sequel::After(octets)) if octets.is_empty() => {}
            Some(Sequel::After(octets)) => self.gather.add_row(Piece { octets, half: None, origin }, out),
            Some(Sequel::Surplus(octets)) => self.gather.retract(octets),
            Some(Sequel::Fault(cause)) => {
                self.gather.flush(out);
                out.fault(place, cause);
            }
            None => {
                let jumps = !row.is_at_zero() && self.dump.as_ref().is_some_and(|dump| dump.resembles(&row));
                let is_data =
                    || digits::octets(line).is_ok_and(|octets| are_whole(&octets)) || stamp::split(line).is_some();
                if !(jumps || row.can_begin()) || !row.is_at_zero() && is_data() {
                    return false;
                }
                origin.time = self.caption.take().and_then(|(.., time)| time);
                self.gather.flush(out);
                if jumps {
                    out.fault(place, Cause::DumpOffset);
                }
                self.dump = Some(Dump::begin(&row));
            }
        }
        (self.gather.is_dump, self.tally.has_a_dump) = (true, true);
        self.count(&row.octets);
        if row.octets.is_empty() {
            self.interrupt(out);
        } else {
            self.gather.add_row(Piece { octets: row.octets, half: None, origin }, out);
        }
        true
    }

    fn read_data(&mut self, line: &str, place: Place, out: &mut Batch) {
        let (time, data) = without_stamp(line);
        let code = code::read(&data);
        let (opens, closes) = code.as_ref().map_or((false, false), |code| (code.opens, code.closes));
        self.tally.punctuation += usize::from(code.is_some());
        let (octets, half) = match code.map_or_else(|| digits::octets(&data), |code| code.octets) {
            Ok(octets) => (octets, None),
            Err((cause, before)) => match odd_run(&data, &cause) {
                Some((octets, half)) => (octets, Some(half)),
                None => return self.read_mistake(&data, place.advanced(before), cause, time, out),
            },
        };
        let has_data = !octets.is_empty() || half.is_some();
        if opens || time.is_some() || has_data && self.dump.is_some() {
            self.interrupt(out);
        }
        if has_data {
            self.report_caption(out);
            self.count(&octets);
            self.gather.add_line(Piece { octets, half, origin: Origin::new(place, time) }, out);
        }
        if closes {
            self.interrupt(out);
        }
    }

    fn read_mistake(&mut self, line: &str, place: Place, cause: Cause, time: Option<Time>, out: &mut Batch) {
        self.interrupt(out);
        // tcpdump's captions are mostly digits, and have an arrow between two addresses.
        if is_nearly_hex(line) && !line.contains(" > ") {
            self.tally.hex += 1;
            out.fault(place, cause);
        } else {
            self.caption = Some((place, cause, time));
        }
    }

    fn report_caption(&mut self, out: &mut Batch) {
        if let Some((place, cause, _)) = self.caption.take() {
            self.tally.other += 1;
            out.fault(place, cause);
        }
    }

    fn count(&mut self, octets: &[u8]) {
        self.tally.opens_well |= self.tally.octets == 0 && self.known.likely_opens(octets);
        self.tally.hex += 1;
        self.tally.octets += octets.len();
    }
}

/// A line's time stamp, and the line with spaces for that and for any label after it.
fn without_stamp(line: &str) -> (Option<Time>, std::borrow::Cow<'_, str>) {
    let is_whole = |text: &str| digits::octets(text).is_ok_and(|octets| are_whole(&octets));
    let Some((time, mut start)) = stamp::split(line).filter(|&(_, start)| is_whole(&line[start..]) || !is_whole(line))
    else {
        return (None, line.into());
    };
    let label = [": ", "\t", ";"].iter().filter_map(|end| line[start..].trim_end().rfind(end)).max();
    if let Some(length) = label.filter(|&length| digits::octets(&line[start..start + length]).is_err())
        && is_whole(&line[start + length + 1..])
    {
        start += length + 1;
    }
    (Some(time), format!("{}{}", " ".repeat(line[..start].chars().count()), &line[start..]).into())
}

/// The octets of a run of digits that may have been wrapped within an octet, its last digit, and the column after that.
fn odd_run(line: &str, cause: &Cause) -> Option<(Vec<u8>, (u8, usize))> {
    let &Cause::OddDigits { column } = cause else { return None };
    let run = Some(line.trim()).filter(|run| run.bytes().all(|digit| digit.is_ascii_hexdigit()))?;
    let (even, last) = run.split_at(run.len().checked_sub(1)?);
    Some((digits::octets(even).ok()?, (u8::from_str_radix(last, 16).ok()?, column)))
}
