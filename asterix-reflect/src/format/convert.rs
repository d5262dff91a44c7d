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
use crate::select::Path;
use crate::{Edition, Error, Event, Notice, Reader, Selection, Setting, Totals, Warning};

/// A way to write records as a stream of bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OutputFormat {
    /// A record a line, which [`Specs::encode`](crate::Specs::encode) turns back into the same blocks.
    Json,
    /// For people: titles, code names and units.
    Text,
    /// A record a row. The selection's fields are the columns; with none, every field of the input's categories is one.
    Csv,
    /// Data blocks with no framing.
    Raw,
}

/// A reader that is ready to be written in a [`OutputFormat`].
#[must_use]
pub struct Conversion {
    reader: Reader,
    format: OutputFormat,
    selection: Arc<Selection>,
    /// For CSV with no fields named: the editions of all blocks, if the inputs could be read twice.
    editions: Option<Vec<Edition>>,
    keeps_undecoded: bool,
    shows_bytes: bool,
}

impl Reader {
    /// Prepares to write the selected records. Whatever is wrong with the request is found here, before any output.
    ///
    /// ```
    /// use asterix_reflect::{OutputFormat, Reader, Selection, Source, Specs};
    ///
    /// let reader = Reader::new(&Specs::bundled(), [Source::bytes("plot", [48, 0, 6, 0x80, 1, 2])])?;
    /// let conversion = reader.convert(OutputFormat::Csv, Selection::all().fields(["cat", "010/SIC"])?)?;
    /// let mut csv = Vec::new();
    /// let totals = conversion.write_to(&mut csv, |notice| eprintln!("{notice:?}"))?;
    /// assert_eq!((totals.faults, &csv[..]), (0, &b"cat,010/SIC\n48,2\n"[..]));
    /// # Ok::<(), asterix_reflect::Error>(())
    /// ```
    pub fn convert(self, format: OutputFormat, selection: Selection) -> Result<Conversion, Error> {
        selection.check(self.specs(), self.possible_categories())?;
        if format == OutputFormat::Raw && !selection.fields.is_empty() {
            return Err(Setting::Fields.invalid("raw blocks hold whole records".into()));
        }
        let takes_all_columns = format == OutputFormat::Csv && selection.fields.is_empty();
        let editions = if takes_all_columns { self.editions_ahead()? } else { None };
        if takes_all_columns && editions.is_none() && self.wanted().is_empty() {
            return Err(Error::NoColumns);
        }
        Ok(Conversion {
            reader: self,
            format,
            selection: Arc::new(selection),
            editions,
            keeps_undecoded: false,
            shows_bytes: false,
        })
    }

    /// The columns for the `editions` of all blocks, or else for those in sight and the default ones.
    fn all_columns(&mut self, editions: Option<Vec<Edition>>, notify: impl FnMut(Notice)) -> Result<Vec<Path>, Error> {
        let is_met = |category: u8| editions.iter().flatten().any(|edition| edition.category() == category);
        let unmet = self.wanted().iter().filter(|category| !is_met(**category));
        let mut all = Vec::from_iter(unmet.filter_map(|category| self.specs().default_edition(*category).ok()));
        for edition in editions.map_or_else(|| self.editions_in_sight(notify), Ok)? {
            if !all.contains(&edition) {
                all.push(edition);
            }
        }
        Ok(csv::all_fields(&all))
    }
}

impl Conversion {
    /// In JSON, gives a line of hex for each block with no spec and for the rest of each damaged one, so that encoding
    /// restores them too. Other formats stay as they are.
    pub fn keep_undecoded(self, keeps_undecoded: bool) -> Self {
        Self { keeps_undecoded, ..self }
    }

    /// In text, shows the octets beside each item. Other formats stay as they are.
    pub fn show_bytes(self, shows_bytes: bool) -> Self {
        Self { shows_bytes, ..self }
    }

    /// Reads to the end, on all cores, and writes in the order of the input. `out` needs no buffer of its own. It is
    /// flushed whenever an input pauses or ends.
    pub fn write_to(self, mut out: impl Write, mut notify: impl FnMut(Notice)) -> Result<Totals, Error> {
        let Self { mut reader, format, selection, editions, keeps_undecoded, shows_bytes } = self;
        let shared = Arc::clone(&selection);
        // The columns of CSV, where they are meant to be all.
        let mut all_columns = None;
        let mut pipeline: Pipeline<Stream> = match format {
            OutputFormat::Json => Pipeline::new(reader, JsonLines::new(shared, keeps_undecoded)),
            OutputFormat::Text => Pipeline::new(reader, Paragraphs { selection: shared, shows_bytes }),
            OutputFormat::Csv => {
                if selection.fields.is_empty() {
                    all_columns = Some(reader.all_columns(editions, &mut notify)?);
                }
                let rows = Rows::new(shared, all_columns.as_ref().unwrap_or(&selection.fields).clone());
                out.write_all(rows.header().as_bytes()).map_err(Error::Output)?;
                Pipeline::new(reader, rows)
            }
            OutputFormat::Raw => Pipeline::new(reader, RawBlocks(shared)),
        };
        while let Some(event) = pipeline.next_event()? {
            match event {
                Event::Data(stream) => out.write_all(stream.out.as_bytes()).map(|()| stream.out.truncate(0)),
                Event::Notice(notice @ Notice::Closed(_)) => out.flush().map(|()| notify(notice)),
                Event::Notice(notice) => {
                    let lacking = match (&notice, &all_columns) {
                        (Notice::Edition(choice), Some(columns)) if csv::lacks_fields(columns, &choice.edition) => {
                            Some(Notice::Warning(Warning::MissingColumns(choice.edition.clone())))
                        }
                        _ => None,
                    };
                    [notice].into_iter().chain(lacking).for_each(&mut notify);
                    Ok(())
                }
                Event::Idle => out.flush().map(|()| selection.news().into_iter().for_each(&mut notify)),
            }
            .map_err(Error::Output)?;
        }
        selection.finish(pipeline.reader())?.into_iter().for_each(notify);
        Ok(pipeline.reader().totals().clone())
    }
}

impl fmt::Debug for Conversion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Conversion").field(&self.reader).finish()
    }
}
