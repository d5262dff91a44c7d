//! Counts what the rows lack, so that the caller is told once.

use std::collections::{BTreeMap, BTreeSet};

use asterix_io::Time;

use super::report::Report;
use super::sequence::SenderId;
use crate::Warning;

#[derive(Default)]
pub(super) struct Gaps {
    /// The senders of rows that have no position for want of a site.
    no_site: BTreeMap<SenderId, u64>,
    /// Those of them that have been named.
    told: BTreeSet<SenderId>,
    /// The senders of rows whose truncated time could not be completed.
    no_time: BTreeMap<SenderId, u64>,
    rows: u64,
    dated_by_capture: u64,
}

impl Gaps {
    /// Counts a report that has become a row.
    pub fn count(&mut self, report: &Report) {
        let row = &report.row;
        let sender = row.sac.zip(row.sic);
        if row.site.is_none() && report.needs_site() {
            *self.no_site.entry(sender).or_default() += 1;
        }
        if row.seconds.is_none() && report.truncated.is_some() {
            *self.no_time.entry(sender).or_default() += 1;
        }
        self.rows += 1;
        self.dated_by_capture += u64::from(matches!(report.stamp, Some(Time::Unix(_))));
    }

    /// Names the senders with no site that have not been named, if they still `matter`.
    pub fn no_site(&mut self, matters: impl Fn(SenderId) -> bool) -> Option<Warning> {
        let untold = self.no_site.iter().filter(|(sender, _)| matters(**sender) && self.told.insert(**sender));
        let (senders, counts): (Vec<SenderId>, Vec<u64>) = untold.unzip();
        (!senders.is_empty()).then(|| Warning::NoSite { senders, reports: counts.iter().sum() })
    }

    /// All that is left to say at the end.
    pub fn finish(&mut self, has_date: bool) -> impl Iterator<Item = Warning> + use<> {
        let no_time = (!self.no_time.is_empty()).then(|| Warning::NoWholeTime {
            senders: self.no_time.keys().copied().collect(),
            reports: self.no_time.values().sum(),
        });
        let unused_date =
            (has_date && self.rows > 0 && self.dated_by_capture == self.rows).then_some(Warning::UnusedDate);
        [self.no_site(|_| true), no_time, unused_date].into_iter().flatten()
    }
}
