//! The list of flights, as text, CSV or JSON.

use std::io::{self, Write};

use super::Flight;
use super::flight::{COLUMNS, cell_text};
use super::join::Joiner;
use crate::format::buffer::Buffer;
use crate::format::csv::push_text;
use crate::targets::Row;
use crate::words::printable;

/// Joins reports into flights, and lists them, earliest first. It keeps a few hundred octets for each flight.
///
/// ```
/// use asterix_reflect::flights::Flights;
/// use asterix_reflect::targets::Row;
///
/// let mut flights = Flights::new();
/// for time in [0.0, 4.0, 8.0, 900.0] {
///     let mut row = Row::default();
///     (row.track_number, row.clock) = (Some(7), Some(time));
///     flights.add(&row);
/// }
/// assert_eq!(Vec::from_iter(flights.finish().iter().map(|flight| flight.reports)), [3, 1]);
/// ```
#[derive(Debug, Default)]
pub struct Flights {
    joiner: Joiner<()>,
    unjoined: u64,
}

impl Flights {
    /// No flights yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes the next report.
    pub fn add(&mut self, row: &Row) {
        self.unjoined += u64::from(self.joiner.add(row).is_none());
    }

    /// How many reports had neither an address nor a track number, and so belong to no flight.
    pub fn unjoined(&self) -> u64 {
        self.unjoined
    }

    /// The flights.
    pub fn finish(mut self) -> Vec<Flight> {
        self.joiner.take_all().into_iter().map(|course| course.flight).collect()
    }
}

impl Flight {
    /// Writes a table for people.
    pub fn write_text(flights: &[Self], mut out: impl Write) -> io::Result<()> {
        const NUMBERS: [usize; 2] = [3, 6];
        let header = ["callsign", "icao24", "squawk", "track", "first", "last", "reports", "levels", "sensors"];
        let lines = || [header.map(String::from)].into_iter().chain(flights.iter().map(Self::text_cells));
        let widths =
            lines().fold([0; 9], |widths, line| std::array::from_fn(|at| line[at].chars().count().max(widths[at])));
        for line in lines() {
            let padded = line.iter().zip(widths).enumerate().map(|(column, (cell, width))| {
                if NUMBERS.contains(&column) { format!("{cell:>width$}  ") } else { format!("{cell:width$}  ") }
            });
            writeln!(out, "{}", padded.collect::<String>().trim_end())?;
        }
        Ok(())
    }

    fn text_cells(&self) -> [String; 9] {
        let [callsign, address, squawk, track, _, _, reports, _, _, sensors] =
            self.cells().map(|cell| cell_text(&cell));
        let time = |clock: Option<f64>| clock.and_then(|clock| self.time_text(clock, 0)).unwrap_or_default();
        let level = |feet: f64| format!("FL{:03}", (feet / 100.0).round() as i64);
        let levels = match self.altitudes.map(|(lowest, highest)| (level(lowest), level(highest))) {
            Some((lowest, highest)) if lowest != highest => format!("{lowest} to {highest}"),
            levels => levels.unwrap_or_default().0,
        };
        let (first, last) = self.times.unzip();
        [callsign, address, squawk, track, time(first), time(last), reports, levels, sensors]
            .map(|cell| if cell.is_empty() { "-".into() } else { printable(&cell).into_owned() })
    }

    /// Writes CSV with a header.
    pub fn write_csv(flights: &[Self], mut out: impl Write) -> io::Result<()> {
        // The CSV writer would hide the kind of an error, which tells a closed pipe from a full disk.
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record(COLUMNS)?;
        for cells in flights.iter().map(Self::cells) {
            writer.write_record(cells.map(|cell| {
                let mut text = Buffer::default();
                match cell.as_str() {
                    Some(from_data) => push_text(from_data, &mut text),
                    None => text.display(cell_text(&cell)),
                }
                text.as_bytes().to_vec()
            }))?;
        }
        out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)
    }

    /// Writes a line of JSON for each.
    pub fn write_json(flights: &[Self], mut out: impl Write) -> io::Result<()> {
        flights.iter().try_for_each(|flight| writeln!(out, "{{{}}}", flight.json_members()))
    }
}
