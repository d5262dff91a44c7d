//! Counts what the rows lack, so that the caller is told once.

use std::collections::{BTreeMap, BTreeSet};

use asterix_io::Time;

use super::report::Report;
use super::sequence::SenderId;
use crate::Warning;

#[derive(Default)]
pub(super) struct Gaps {
    /// The senders of rows that have no position for want of a site.
    no_site: Counts,
    /// Those of them that have been named.
    told: BTreeSet<SenderId>,
    /// The senders of rows whose truncated time could not be completed.
    no_time: Counts,
    rows: u64,
    dated_by_capture: u64,
}

/// Rows, at the numbers of their senders.
#[derive(Default)]
struct Counts(Vec<(SenderId, u64)>);

impl Counts {
    #[inline]
    fn add(&mut self, report: &Report) {
        if self.0.len() <= report.sender {
            self.0.resize(report.sender + 1, (None, 0));
        }
        let (id, count) = &mut self.0[report.sender];
        (*id, *count) = (report.row.sac.zip(report.row.sic), *count + 1);
    }

    fn by_sender(&self) -> BTreeMap<SenderId, u64> {
        self.0.iter().copied().filter(|(_, count)| *count > 0).collect()
    }
}

impl Gaps {
    /// Counts a report that has become a row.
    #[inline]
    pub fn count(&mut self, report: &Report) {
        let row = &report.row;
        if row.site.is_none() && report.needs_site() {
            self.no_site.add(report);
        }
        if row.seconds.is_none() && report.truncated.is_some() {
            self.no_time.add(report);
        }
        self.rows += 1;
        self.dated_by_capture += u64::from(matches!(report.stamp, Some(Time::Unix(_))));
    }

    /// Names the senders with no site that have not been named, if they still `matter`.
    pub fn no_site(&mut self, matters: impl Fn(SenderId) -> bool) -> Option<Warning> {
        let untold = self.no_site.by_sender().into_iter().filter(|(id, _)| matters(*id) && self.told.insert(*id));
        let (senders, counts): (Vec<SenderId>, Vec<u64>) = untold.unzip();
        (!senders.is_empty()).then(|| Warning::NoSite { senders, reports: counts.iter().sum() })
    }

    /// All that is left to say at the end.
    pub fn finish(&mut self, has_date: bool) -> impl Iterator<Item = Warning> + use<> {
        let counts = self.no_time.by_sender();
        let no_time = (!counts.is_empty()).then(|| Warning::NoWholeTime {
            senders: counts.keys().copied().collect(),
            reports: counts.values().sum(),
        });
        let unused_date =
            (has_date && self.rows > 0 && self.dated_by_capture == self.rows).then_some(Warning::UnusedDate);
        [self.no_site(|_| true), no_time, unused_date].into_iter().flatten()
    }
}
