//! Reports become rows, in their order, with what other records tell: whole times, dates and sites.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use asterix_io::Time;
use asterix_runtime::support::Reading;

use super::Row;
use super::clock::{self, DAY, Days};
use super::report::Report;
use crate::geodesy::{METRES_PER_FOOT, METRES_PER_NM, Site, Sites};

/// The reports that are held back while the first of them waits for its sender's site or time.
const MOST_HELD: usize = 16_384;
/// The seconds for which a sender's truncated times wait for a whole one.
const LONGEST_WAIT: f64 = 64.0;
/// The seconds within which a recorder's clock must agree with a truncated time to complete it. A clock that is whole
/// hours off misses a period of 512 s by at least 16.
const STAMP_TOLERANCE: f64 = 8.0;
/// The degrees, about 1 km, by which not even a ship moves between two messages.
const SITE_JUMP: f64 = 0.01;

/// A SAC and a SIC, if the records have them.
pub(super) type SenderId = Option<(u8, u8)>;

#[derive(Default)]
struct Sender {
    site: Option<Arc<Site>>,
    /// The site is the user's, so the sender's own messages do not change it.
    site_is_given: bool,
    site_jumped: bool,
    /// Its latest whole time, and the stamp of the block that held it.
    time: Option<(f64, Option<Time>)>,
    /// Its first truncated time, while no whole one has come.
    waits_since: Option<f64>,
    gave_up_on_time: bool,
    gave_up_on_site: bool,
    days: Days,
}

/// The part of the work that needs the records in their order.
#[derive(Default)]
pub(super) struct Sequence {
    pub sites: Sites,
    /// The midnight that the input starts after, in seconds since 1970.
    pub midnight: Option<f64>,
    senders: Vec<Sender>,
    /// An index into the senders.
    known: BTreeMap<SenderId, usize>,
    /// The same for the latest ones, by their SICs.
    latest_known: Vec<Option<(SenderId, usize)>>,
    /// The latest time of any sender, in seconds since the first midnight.
    latest: Option<f64>,
    /// Reports are large, so they are completed where they lie. Those before `next` are done with.
    reports: Vec<Report>,
    next: usize,
    /// Those before this have told their senders what they know.
    scouted: usize,
    /// Those before this wait no longer.
    released: usize,
}

impl Sequence {
    /// Takes everything out of `reports`, which come next.
    pub fn add(&mut self, reports: &mut Vec<Report>) {
        self.reports.drain(..self.next);
        (self.scouted, self.released) = (self.scouted - self.next, self.released.saturating_sub(self.next));
        self.next = 0;
        if self.reports.is_empty() { std::mem::swap(&mut self.reports, reports) } else { self.reports.append(reports) }
    }

    /// Looks at one more report. A sender's first site and time also serve its reports that still wait.
    #[inline]
    fn scout(&mut self) -> Option<()> {
        let report = self.reports.get_mut(self.scouted)?;
        self.scouted += 1;
        let id = report.row.sac.zip(report.row.sic);
        let place = usize::from(report.row.sic.unwrap_or_default());
        report.sender = match self.latest_known.get(place) {
            Some(&Some((known, index))) if known == id => index,
            _ => {
                let index = *self.known.entry(id).or_insert_with(|| {
                    let site = id.and_then(|(sac, sic)| self.sites.get(sac, sic)).map(|site| Arc::new(*site));
                    self.senders.push(Sender { site_is_given: site.is_some(), site, ..Sender::default() });
                    self.senders.len() - 1
                });
                self.latest_known.resize(1 << u8::BITS, None);
                self.latest_known[place].insert((id, index)).1
            }
        };
        let sender = &mut self.senders[report.sender];
        if sender.site.is_none() {
            sender.learn_site(report);
        }
        if sender.time.is_none() && !sender.gave_up_on_time {
            sender.time = report.time().map(|seconds| (seconds, report.stamp));
            if let Some(Reading::Truncated { seconds, period }) = report.truncated {
                let waited = clock::apart(seconds, *sender.waits_since.get_or_insert(seconds), period);
                sender.gave_up_on_time = waited > LONGEST_WAIT.min(period / 4.0);
            }
        }
        Some(())
    }

    /// Whether a sender's site is known by now.
    pub fn has_site(&self, id: SenderId) -> bool {
        self.known.get(&id).is_some_and(|index| self.senders[*index].site.is_some())
    }

    /// The senders that have given sites far apart.
    pub fn jumped(&self) -> Vec<SenderId> {
        self.known.iter().filter(|(_, index)| self.senders[**index].site_jumped).map(|(id, _)| *id).collect()
    }

    /// Lets all that is held go.
    pub fn release(&mut self) {
        self.released = self.reports.len();
    }

    /// Forgets the senders' times, as the next input may start much later. Nothing may be held.
    pub fn forget_times(&mut self) {
        for sender in &mut self.senders {
            (sender.time, sender.waits_since, sender.gave_up_on_time) = (None, None, false);
        }
    }

    /// Completes the next target report, unless it waits for more input.
    #[inline]
    pub fn advance(&mut self) -> Option<&mut Report> {
        loop {
            if self.scouted == self.next {
                self.scout()?;
            }
            let report = &self.reports[self.next];
            let sender = &mut self.senders[report.sender];
            let wants_site = sender.site.is_none() && !sender.gave_up_on_site && report.needs_site();
            let wants_time = sender.time.is_none() && !sender.gave_up_on_time && report.truncated.is_some();
            if wants_site || wants_time {
                if self.scouted - self.next >= MOST_HELD {
                    sender.gave_up_on_site |= wants_site;
                    sender.gave_up_on_time |= wants_time;
                } else if self.scout().is_some() {
                    continue;
                } else if self.next >= self.released {
                    return None;
                }
            }
            let report = &mut self.reports[self.next];
            self.next += 1;
            let sender = &mut self.senders[report.sender];
            sender.learn_site(report);
            sender.complete_time(report);
            let counted = report.time().map(|seconds| sender.days.count(seconds, self.latest));
            self.latest = sender.days.latest().or(self.latest);
            if report.is_target {
                date(report, counted, sender.days.latest(), self.midnight);
                report.row.site.clone_from(&sender.site);
                if report.needs_site() {
                    locate(&mut report.row);
                }
                return Some(self.current());
            }
        }
    }

    /// The report that `advance` gave last.
    #[inline]
    pub fn current(&mut self) -> &mut Report {
        &mut self.reports[self.next - 1]
    }
}

impl Sender {
    #[inline]
    fn learn_site(&mut self, report: &Report) {
        report.site.filter(|_| !self.site_is_given).into_iter().for_each(|site| self.move_to(site));
    }

    #[cold]
    fn move_to(&mut self, [latitude, longitude, height]: [f64; 3]) {
        let is_same = |site: &Arc<Site>| {
            (site.position().latitude, site.position().longitude, site.height()) == (latitude, longitude, height)
        };
        if !self.site.as_ref().is_some_and(is_same) {
            let before =
                self.site.replace(Arc::new(Site::new(latitude, longitude, height))).map(|site| site.position());
            self.site_jumped |= before.is_some_and(|before| {
                (before.latitude - latitude).abs().max(clock::apart(before.longitude, longitude, 360.0)) > SITE_JUMP
            });
        }
    }

    fn complete_time(&mut self, report: &mut Report) {
        if let Some(seconds) = report.time() {
            self.time = Some((seconds, report.stamp));
        } else if let Some(truncated) = report.truncated {
            report.row.seconds = match self.time {
                Some((time, then)) => {
                    let passed = report.stamp.zip(then).and_then(|(now, then)| now.seconds_since(then));
                    let reference = (time + passed.unwrap_or_default()).rem_euclid(DAY);
                    let completed = truncated.completed(reference);
                    // Following the reports keeps the time right when whole times stop coming.
                    let follows = |seconds: &f64| clock::apart(*seconds, reference, DAY) < LONGEST_WAIT;
                    self.time = completed.filter(follows).map(|seconds| (seconds, report.stamp)).or(self.time);
                    completed
                }
                None => report.stamp.and_then(clock::time_of_day).and_then(|stamp| {
                    truncated.completed(stamp).filter(|seconds| clock::apart(*seconds, stamp, DAY) < STAMP_TOLERANCE)
                }),
            };
        }
    }
}

/// `counted` is the report's time since the first midnight, and `latest` its sender's.
fn date(report: &mut Report, counted: Option<f64>, latest: Option<f64>, first_midnight: Option<f64>) {
    let (time, row) = (report.time(), &mut report.row);
    if let Some(Time::Unix(stamp)) = report.stamp {
        row.timestamp = match row.seconds {
            Some(_) => time.and_then(|time| clock::timestamp(clock::nearest_midnight(time, stamp), time)),
            None => Some(Duration::new(stamp.as_secs(), stamp.subsec_micros() * 1000)),
        };
        row.clock = Some(row.timestamp.unwrap_or(stamp).as_secs_f64());
    } else {
        row.timestamp = first_midnight.zip(counted).and_then(|(midnight, time)| clock::timestamp(midnight, time));
        row.clock = counted.or(latest).map(|time| first_midnight.unwrap_or_default() + time);
    }
}

fn locate(row: &mut Row) {
    let Some(site) = &row.site else { return };
    let height = row.altitude.or(row.geoaltitude).map(|feet| feet * METRES_PER_FOOT);
    let position = (row.range.zip(row.azimuth))
        .and_then(|(range, azimuth)| site.locate_polar(range * METRES_PER_NM, azimuth, height))
        .or_else(|| Some(site.locate_xy(row.x?, row.y?)));
    (row.latitude, row.longitude) = position.map(|position| (position.latitude, position.longitude)).unzip();
}
