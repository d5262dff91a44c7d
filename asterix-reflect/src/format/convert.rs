//! Writes all that a reader holds in one of the formats that are a stream of bytes.

use std::fmt;
use std::io::Write;
use std::sync::Arc;

use super::Stream;
use super::csv::{self, Rows};
use super::json::JsonLines;
use super::raw::RawBlocks;
use super::text::Paragraphs;
use crate::run::Pipeline;
use crate::{Error, Event, Notice, Reader, Selection, Setting, Totals};

/// A way to write records as a stream of bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A record a line, which [`Specs::encode`](crate::Specs::encode) turns back into the same blocks.
    Json,
    /// The same, with a line of hex for each block with no spec and for the rest of each damaged one.
    JsonWithUndecoded,
    /// For people: titles, code names and units.
    Text,
    /// The same, with the octets beside each item.
    TextWithBytes,
    /// A record a row. The selection's fields are the columns; with none, every field of the input's categories is one.
    Csv,
    /// Data blocks with no framing.
    Raw,
}

/// A reader that is ready to be written in a [`Format`].
#[must_use]
pub struct Conversion {
    pipeline: Pipeline<Stream>,
    header: String,
    selection: Arc<Selection>,
}

impl Reader {
    /// Prepares to write the selected records. Whatever is wrong with the request is found here, before any output.
    ///
    /// ```
    /// use asterix_reflect::{Format, Reader, Selection, Source, Specs};
    ///
    /// let reader = Reader::new(&Specs::bundled(), [Source::bytes("plot", [48, 0, 6, 0x80, 1, 2])])?;
    /// let conversion = reader.convert(Format::Csv, Selection::all().fields(["cat", "010/SIC"])?)?;
    /// let mut csv = Vec::new();
    /// let totals = conversion.write_to(&mut csv, |notice| eprintln!("{notice:?}"))?;
    /// assert_eq!((totals.faults, &csv[..]), (0, &b"cat,010/SIC\n48,2\n"[..]));
    /// # Ok::<(), asterix_reflect::Error>(())
    /// ```
    pub fn convert(self, format: Format, selection: Selection) -> Result<Conversion, Error> {
        selection.check(self.specs(), self.possible_categories())?;
        let (selection, mut header) = (Arc::new(selection), String::new());
        let shared = Arc::clone(&selection);
        let pipeline = match format {
            Format::Json | Format::JsonWithUndecoded => {
                Pipeline::new(self, JsonLines { selection: shared, keeps_undecoded: format != Format::Json })
            }
            Format::Text | Format::TextWithBytes => {
                Pipeline::new(self, Paragraphs { selection: shared, shows_bytes: format != Format::Text })
            }
            Format::Csv => {
                let mut columns = selection.fields.clone();
                if columns.is_empty() {
                    columns = csv::all_fields(self.specs(), &self.categories_ahead()?.ok_or(Error::NoColumns)?);
                }
                let rows = Rows { selection: shared, columns };
                header = rows.header();
                Pipeline::new(self, rows)
            }
            Format::Raw if !selection.fields.is_empty() => {
                return Err(Setting::Fields.invalid("raw blocks hold whole records".into()));
            }
            Format::Raw => Pipeline::new(self, RawBlocks(shared)),
        };
        Ok(Conversion { pipeline, header, selection })
    }
}

impl Conversion {
    /// Reads to the end, on all cores, and writes in the order of the input. `out` needs no buffer of its own. It is
    /// flushed whenever an input pauses or ends.
    pub fn write_to(mut self, mut out: impl Write, mut notify: impl FnMut(Notice)) -> Result<Totals, Error> {
        out.write_all(self.header.as_bytes()).map_err(Error::Output)?;
        while let Some(event) = self.pipeline.next_event()? {
            match event {
                Event::Data(stream) => out.write_all(stream.out.as_bytes()).map(|()| stream.out.truncate(0)),
                Event::Notice(notice @ Notice::Closed(_)) => out.flush().map(|()| notify(notice)),
                Event::Notice(notice) => {
                    notify(notice);
                    Ok(())
                }
                Event::Idle => out.flush().map(|()| self.selection.news().into_iter().for_each(&mut notify)),
            }
            .map_err(Error::Output)?;
        }
        self.selection.finish(self.pipeline.reader())?.into_iter().for_each(notify);
        Ok(self.pipeline.reader().totals().clone())
    }
}

impl fmt::Debug for Conversion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Conversion").field(self.pipeline.reader()).finish()
    }
}
