//! What one record says, whatever stands before or after it. This part of the work runs on all cores.

use std::iter::once_with;
use std::sync::Arc;

use asterix_io::Time;
use asterix_runtime::support::{Reading, Role};
use asterix_runtime::{DecodeError, Target};

use super::Row;
use super::clock::DAY;
use crate::Selection;
use crate::codec::{Picks, Readings};
use crate::run::{Handles, Job, Memo, Task};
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
    fn new(record: &Readings, stamp: Option<Time>, passed: Passed) -> Self {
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
        Self { row, sender: 0, is_target: record.is_target_report(), passed, stamp, truncated, site }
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
    /// For each category. One that is not wanted is read only for what it tells of the senders.
    pub wanted: [bool; 256],
    pub memo: Memo<Picks>,
}

/// The reports of a run of blocks.
#[derive(Default)]
pub(super) struct Gathered {
    pub reports: Vec<Report>,
    picks: Handles<Picks>,
}

impl Job for Reports {
    type Results = Gathered;

    fn work(&self, task: &Task<'_>, gathered: &mut Gathered, records: &mut u64) -> Result<(), DecodeError> {
        let (Some(codec), Some(edition)) = (task.codec(), task.edition) else { return Ok(()) };
        let Gathered { reports, picks } = gathered;
        let is_wanted = self.wanted[usize::from(task.block.category())];
        if !is_wanted && codec.plan.edition.roles.describe_targets() {
            return Ok(());
        }
        let (selection, records) = if is_wanted { (&*self.selection, records) } else { (&Selection::all(), &mut 0) };
        let outcome = selection.each(task, records, |_, bytes| {
            let mut readings = Readings::new(task.block.category());
            let length = match self.memo.recall(picks, (edition, bytes), Picks::new) {
                Some(known) => {
                    known.outline.fill(known.record, &mut readings);
                    known.length
                }
                None => codec.read_roles(bytes, &mut readings)?,
            };
            let filter = selection.filter.as_ref().filter(|_| readings.is_target_report());
            let passed = filter.map_or(Ok(Passed::new()), |filter| filter.judge(task, codec, bytes))?;
            // Unlike `push`, this builds the large report in its place.
            reports.extend(once_with(|| Report::new(&readings, task.block.time, passed)));
            Ok(length)
        });
        if is_wanted { outcome } else { Ok(()) }
    }
}
