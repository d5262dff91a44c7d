//! What one record says, whatever stands before or after it. This part of the work runs on all cores.

use std::sync::Arc;

use asterix_io::Time;
use asterix_runtime::support::{Reading, Role};
use asterix_runtime::{DecodeError, Target};

use super::Row;
use super::clock::DAY;
use crate::Selection;
use crate::codec::Readings;
use crate::run::{Job, Task};
use crate::select::Passed;

/// A target report, or another record that tells of its sender.
pub(super) struct Report {
    /// As far as the record fills it.
    pub row: Row,
    /// Its sender's number, which the sequence gives it.
    pub sender: usize,
    /// It reports a target.
    pub is_target: bool,
    /// How the filter's tests on the record came out.
    pub passed: Passed,
    /// The recorder's stamp.
    pub stamp: Option<Time>,
    /// The low bits of its time, if that is all that it has.
    pub truncated: Option<Reading>,
    /// The latitude, longitude and height of its sender.
    pub site: Option<[f64; 3]>,
}

impl Report {
    #[inline(always)]
    fn new(record: &Readings, stamp: Option<Time>) -> Self {
        let (latitude, longitude) = record.latitude().zip(record.longitude()).unzip();
        let row = Row {
            timestamp: None,
            seconds: record.seconds(),
            cat: record.cat(),
            sac: record.sac(),
            sic: record.sic(),
            track_number: record.track_number(),
            icao24: record.icao24(),
            callsign: record.callsign(),
            squawk: record.squawk(),
            latitude,
            longitude,
            altitude: record.altitude(),
            geoaltitude: record.geoaltitude(),
            groundspeed: record.groundspeed(),
            track: record.track(),
            vertical_rate: record.vertical_rate(),
            onground: record.onground(),
            range: record.range(),
            azimuth: record.azimuth(),
            selected_mcp: record.selected_mcp(),
            ias: record.ias(),
            tas: record.tas(),
            mach: record.mach(),
            heading: record.heading(),
            roll: record.roll(),
            clock: None,
            x: record.x(),
            y: record.y(),
            site: None,
        };
        // A sensor that has not been told where it stands sends zeros.
        let is_place = |place: &(f64, f64)| *place != (0.0, 0.0) && place.0.abs() <= 90.0 && place.1.abs() <= 180.0;
        let site = (record.site_latitude().zip(record.site_longitude()).filter(is_place))
            .map(|(latitude, longitude)| [latitude, longitude, record.site_height().unwrap_or_default()]);
        let truncated = record.role(Role::TruncatedSeconds).filter(|_| row.seconds.is_none());
        Self { row, sender: 0, is_target: record.is_target_report(), passed: Passed::new(), stamp, truncated, site }
    }

    /// Its time of day, unless that is none that a day has, even with a leap second.
    pub fn time(&self) -> Option<f64> {
        self.row.seconds.filter(|seconds| (0.0..DAY + 1.0).contains(seconds))
    }

    /// Whether it has no position, and a site would give it one.
    pub fn needs_site(&self) -> bool {
        let row = &self.row;
        self.is_target && row.latitude.is_none() && (row.range.and(row.azimuth).or(row.x.and(row.y))).is_some()
    }
}

/// Turns records into reports.
pub(super) struct Reports {
    pub selection: Arc<Selection>,
    /// Any other category is read only for what it tells of the senders.
    pub wanted: Vec<u8>,
}

impl Job for Reports {
    type Results = Vec<Report>;

    fn work(&self, task: &Task<'_>, reports: &mut Vec<Report>, records: &mut u64) -> Result<(), DecodeError> {
        let Some(codec) = task.codec() else { return Ok(()) };
        let is_wanted = self.wanted.contains(&task.block.category());
        if !is_wanted && codec.plan.edition.roles.describe_targets() {
            return Ok(());
        }
        let (all, mut unwanted) = (Selection::all(), 0);
        let (selection, records) = if is_wanted { (&*self.selection, records) } else { (&all, &mut unwanted) };
        let outcome = selection.each(task, records, |_, bytes| {
            let mut readings = Readings::new(task.block.category());
            let length = codec.read_roles(bytes, &mut readings)?;
            let mut report = Report::new(&readings, task.block.time);
            if let Some(filter) = selection.filter.as_ref().filter(|_| report.is_target) {
                report.passed = filter.judge(task, codec, bytes)?;
            }
            reports.push(report);
            Ok(length)
        });
        if is_wanted { outcome } else { Ok(()) }
    }
}
