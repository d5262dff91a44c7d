//! What a recording holds, and which editions fit it.

mod census;
mod fit;
mod health;
mod report;
mod survey;
mod times;

use std::fmt;

use crate::run::Pipeline;
use crate::words::printable_json;
use crate::{Error, Notice, Reader, Specs, Totals};
use census::{Counter, Counts};
use health::Health;

/// What some inputs hold: their time span, flows and duplicates and, for each category, the counts by sender and by
/// item, each sender's silences and clock, and the editions that fit. It displays as a report for people.
pub struct Census {
    counts: Counts,
    health: Health,
    totals: Totals,
    specs: Specs,
}

impl Reader {
    /// Reads to the end, on all cores, and counts what is there.
    ///
    /// ```
    /// use asterix_reflect::{Reader, Source, Specs};
    ///
    /// let reader = Reader::new(&Specs::bundled(), [Source::bytes("plot", [48, 0, 6, 0x80, 1, 2])])?;
    /// assert!(reader.census(|_| {})?.to_string().contains("SAC/SIC 1/2"));
    /// # Ok::<(), asterix_reflect::Error>(())
    /// ```
    pub fn census(self, notify: impl FnMut(Notice)) -> Result<Census, Error> {
        let (specs, mut counts, mut health) = (self.specs().clone(), Counts::default(), Health::default());
        let totals = Pipeline::new(self, Counter::default()).run(notify, |_, more| {
            counts.add(more.take());
            health.add(&mut more.log);
            Ok(())
        })?;
        health.close_packet();
        Ok(Census { counts, health, totals, specs })
    }
}

impl Census {
    /// What was read.
    pub fn totals(&self) -> &Totals {
        &self.totals
    }

    /// The report as one line of JSON.
    pub fn to_json(&self) -> String {
        printable_json(&report::json(&self.counts, &self.health, &self.totals, &self.specs).to_string()).into()
    }
}

impl fmt::Display for Census {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&report::text(&self.counts, &self.health, &self.totals, &self.specs))
    }
}

impl fmt::Debug for Census {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_json())
    }
}
