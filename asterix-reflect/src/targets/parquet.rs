//! The target table as one Parquet file.

use std::io::Write;
use std::slice;

use super::Targets;
use super::table::{self, ROWS_BETWEEN_LOOKS};
use crate::format::parquet::{File, failure, make_room};
use crate::format::table::cells::Type;
use crate::{Error, Event, Notice, Totals};

/// Measurements seldom repeat, so a dictionary of them costs time and saves nothing.
const PLAIN: [Type; 2] = [Type::Double, Type::Timestamp];

impl Targets {
    /// Reads to the end, and writes a Parquet file. Its metadata gives the columns' units as JSON, under `asterix.units`.
    ///
    /// ```
    /// use asterix_reflect::{Reader, Selection, Source, Specs};
    ///
    /// let reader = Reader::new(&Specs::bundled(), [Source::bytes("plot", [48, 0, 8, 0x88, 1, 2, 0x0F, 0xC0])])?;
    /// let mut file = Vec::new();
    /// let totals = reader.targets(Selection::all())?.write_parquet(&mut file, |_| {})?;
    /// assert!(totals.records == 1 && file.ends_with(b"PAR1"));
    /// # Ok::<(), asterix_reflect::Error>(())
    /// ```
    pub fn write_parquet(mut self, out: impl Write + Send, mut notify: impl FnMut(Notice)) -> Result<Totals, Error> {
        let columns = self.columns.clone();
        let units = columns.iter().filter(|column| !column.unit.is_empty()).map(|column| (column.name, column.unit));
        let note = ("asterix.units", serde_json::Value::from_iter(units).to_string());
        let mut file = File::new(out, &table::schema(&columns), note, &PLAIN).map_err(failure)?;
        while let Some(event) = self.next_event() {
            match event? {
                Event::Data(row) => table::add(&mut file.waiting, &columns, row),
                Event::Notice(notice) => notify(notice),
                Event::Idle => {}
            }
            if file.waiting.rows.is_multiple_of(ROWS_BETWEEN_LOOKS) {
                make_room(slice::from_mut(&mut file)).map_err(failure)?;
            }
        }
        file.finish().map_err(failure)?;
        Ok(self.totals().clone())
    }
}
