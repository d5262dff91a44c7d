//! One table for the target reports of every category, by the roles of their specs.
//!
//! ```
//! use asterix_reflect::geodesy::{Site, Sites};
//! use asterix_reflect::{Event, Reader, Selection, Source, Specs};
//!
//! // A plot from radar 25/12: 64 NM to the north, at FL 350.
//! let source = Source::bytes("plot", b"30 00 0F D4 19 0C 54 60 00 40 00 00 00 05 78".to_vec());
//! let mut sites = Sites::default();
//! sites.insert(25, 12, Site::new(43.5, 16.4, 780.0));
//! let reader = Reader::new(&Specs::bundled(), [source])?;
//! for event in reader.targets(Selection::all())?.sites(sites).date("2026-01-31")? {
//!     if let Event::Data(row) = event? {
//!         assert_eq!((row.seconds, row.altitude), (Some(43_200.0), Some(35_000.0)));
//!         assert_eq!(format!("{:.2}", row.latitude.unwrap()), "44.56");
//!     }
//! }
//! # Ok::<(), asterix_reflect::Error>(())
//! ```

#[cfg(feature = "arrow")]
mod arrow;
mod clock;
mod gaps;
#[cfg(feature = "parquet")]
mod parquet;
mod report;
mod row;
mod sequence;
#[cfg(any(feature = "arrow", feature = "parquet"))]
mod table;
mod text;

use std::collections::VecDeque;
use std::fmt;
use std::sync::Arc;
use std::time::{Duration, Instant};

use asterix_gen::internals::suggestion;

use crate::geodesy::Sites;
use crate::run::{Memo, Pipeline};
use crate::select::Deferred;
use crate::{Error, Event, Notice, Reader, Selection, Setting, Totals, Warning};
#[cfg(feature = "arrow")]
pub use arrow::Batches;
use gaps::Gaps;
use report::{Gathered, Report, Reports};
pub use row::{Cell, Column, Row};
use sequence::Sequence;

/// A feed's senders have this long to tell their sites, before the caller hears that they have not.
const PATIENCE: Duration = Duration::from_secs(20);

/// A row for each target report of a [`Reader`], in the order of the input, and in constant memory.
///
/// A report is held back while its sender's site or whole time may be about to come, but never past a pause in the
/// input. After an error, it goes on with the next input.
#[must_use]
pub struct Targets {
    pipeline: Pipeline<Gathered>,
    selection: Arc<Selection>,
    deferred: Deferred,
    columns: Vec<Column>,
    sequence: Sequence,
    gaps: Gaps,
    /// What comes after the rows that are ready: errors, notices, and `None` for a pause.
    waiting: VecDeque<Result<Option<Notice>, Error>>,
    started: Instant,
    has_targets: bool,
    has_ended: bool,
}

impl Reader {
    /// Prepares the target table. The selection's fields, if it has any, are the names of the columns to write.
    ///
    /// Service messages are read for their sites and times, whatever the filter and the reader's categories say.
    pub fn targets(self, mut selection: Selection) -> Result<Targets, Error> {
        let columns = columns(&std::mem::take(&mut selection.fields))?;
        let deferred = selection.filter.as_mut().map(|filter| filter.defer(&["seconds", "latitude", "longitude"]));
        let deferred = deferred.transpose().map_err(|why| Setting::Filter.invalid(why))?.unwrap_or_default();
        selection.check(self.specs(), self.possible_categories())?;
        let (selection, wanted) = (Arc::new(selection), self.possible_categories().to_vec());
        let reader = if wanted == self.specs().categories() {
            self
        } else {
            let all = [&wanted, self.specs().categories()].concat();
            self.categories(all)
        };
        let wanted = std::array::from_fn(|category| wanted.contains(&(category as u8)));
        Ok(Targets {
            pipeline: Pipeline::new(
                reader,
                Reports { selection: Arc::clone(&selection), wanted, memo: Memo::default() },
            ),
            selection,
            deferred,
            columns,
            sequence: Sequence::default(),
            gaps: Gaps::default(),
            waiting: VecDeque::new(),
            started: Instant::now(),
            has_targets: false,
            has_ended: false,
        })
    }
}

fn columns(names: &[impl ToString]) -> Result<Vec<Column>, Error> {
    let mut columns: Vec<Column> = Vec::new();
    for name in names.iter().map(ToString::to_string) {
        let column = Row::COLUMNS.iter().find(|column| column.name == name).ok_or_else(|| {
            let hint = suggestion(&name, Row::COLUMNS.iter().map(|column| column.name));
            Setting::Fields.invalid(format!("the target table has no column `{name}`; {hint}"))
        })?;
        if columns.iter().all(|other| other.name != name) {
            columns.push(*column);
        }
    }
    Ok(if columns.is_empty() { Row::COLUMNS.to_vec() } else { columns })
}

impl Targets {
    /// The sites of sensors. They come before what the sensors say themselves.
    pub fn sites(mut self, sites: Sites) -> Self {
        self.sequence.sites = sites;
        self
    }

    /// The UTC date on which the input starts, as `YYYY-MM-DD`, for blocks whose stamps have no date.
    pub fn date(mut self, date: &str) -> Result<Self, Error> {
        let refuse = || Setting::Date.invalid(format!("`{date}` is not a date from 1970 on, written as YYYY-MM-DD"));
        self.sequence.midnight = Some(clock::midnight(date).ok_or_else(refuse)?);
        Ok(self)
    }

    /// The columns that were chosen, or else all.
    pub fn columns(&self) -> &[Column] {
        &self.columns
    }

    /// What has been read so far.
    pub fn totals(&self) -> &Totals {
        self.pipeline.reader().totals()
    }

    /// Reads to the end, or to the first error, and gives each row to `take`.
    pub fn run(mut self, mut take: impl FnMut(&Row), mut notify: impl FnMut(Notice)) -> Result<Totals, Error> {
        while let Some(event) = self.next_event() {
            match event? {
                Event::Data(row) => take(row),
                Event::Notice(notice) => notify(notice),
                Event::Idle => {}
            }
        }
        Ok(self.totals().clone())
    }

    /// As `next`, with a row that stays where it is.
    #[inline]
    fn next_event(&mut self) -> Option<Result<Event<&mut Row>, Error>> {
        loop {
            while let Some(report) = self.sequence.advance() {
                self.has_targets = true;
                let Report { row, passed, .. } = &mut *report;
                let is_chosen = self.selection.filter.as_ref().is_none_or(|filter| {
                    passed.extend(self.deferred.judge(row.cat, row.timestamp, |role| match role {
                        "latitude" => row.latitude,
                        "longitude" => row.longitude,
                        _ => row.seconds,
                    }));
                    filter.holds(passed)
                });
                if is_chosen {
                    self.gaps.count(report);
                    return Some(Ok(Event::Data(&mut self.sequence.current().row)));
                }
            }
            if self.has_ended || !self.waiting.is_empty() {
                return Some(self.waiting.pop_front()?.map(|notice| notice.map_or(Event::Idle, Event::Notice)));
            }
            self.read();
        }
    }

    /// Takes one more step through the input, once no row is ready.
    fn read(&mut self) {
        let event = match self.pipeline.next_event() {
            Ok(Some(Event::Data(gathered))) => return self.sequence.add(&mut gathered.reports),
            Ok(Some(Event::Notice(notice @ Notice::Opened { .. }))) => {
                self.sequence.forget_times();
                Ok(Some(notice))
            }
            Ok(Some(Event::Notice(notice @ Notice::Closed(_)))) => {
                self.sequence.release();
                Ok(Some(notice))
            }
            Ok(Some(Event::Notice(notice))) => Ok(Some(notice)),
            Ok(Some(Event::Idle)) => {
                self.sequence.release();
                let is_due = self.started.elapsed() > PATIENCE;
                let no_site = is_due.then(|| self.gaps.no_site(|sender| !self.sequence.has_site(sender))).flatten();
                self.tell(no_site.map(Notice::Warning).into_iter().chain(self.selection.news()));
                Ok(None)
            }
            Err(error) => {
                self.sequence.release();
                Err(error)
            }
            Ok(None) => return self.finish(),
        };
        self.waiting.push_back(event);
    }

    fn finish(&mut self) {
        self.has_ended = true;
        let no_targets = (!self.has_targets && self.totals().records > 0).then_some(Warning::NoTargets);
        let senders = self.sequence.jumped();
        let jumped = (!senders.is_empty()).then_some(Warning::SiteJumped { senders });
        let warnings = self.gaps.finish(self.sequence.midnight.is_some()).chain(jumped).chain(no_targets);
        self.tell(warnings.map(Notice::Warning));
        match self.selection.finish(self.pipeline.reader()) {
            Ok(notices) => self.tell(notices),
            Err(error) => self.waiting.push_back(Err(error)),
        }
    }

    fn tell(&mut self, notices: impl IntoIterator<Item = Notice>) {
        self.waiting.extend(notices.into_iter().map(|notice| Ok(Some(notice))));
    }
}

impl Iterator for Targets {
    type Item = Result<Event<Row>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.next_event()?.map(|event| match event {
            Event::Data(row) => Event::Data(std::mem::take(row)),
            Event::Notice(notice) => Event::Notice(notice),
            Event::Idle => Event::Idle,
        }))
    }
}

impl fmt::Debug for Targets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Targets").field(self.pipeline.reader()).finish()
    }
}
