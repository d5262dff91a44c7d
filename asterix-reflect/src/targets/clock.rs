//! From a time of day to a date.

use std::time::Duration;

use asterix_io::Time;

pub(super) const DAY: f64 = 86_400.0;
const HOUR: f64 = 3600.0;

/// Counts the midnights that one sender's times of day pass.
#[derive(Clone, Copy, Default)]
pub(super) struct Days {
    /// The latest time that is trusted, in seconds since the first midnight.
    latest: Option<f64>,
    /// A time far from that. One damaged time must not move the date, so a leap counts only when the next agrees.
    leap: Option<f64>,
}

impl Days {
    /// The latest time, in seconds since the first midnight.
    pub fn latest(self) -> Option<f64> {
        self.latest
    }

    /// The seconds since the first midnight. A sender's first time is placed by `others`, the latest of any sender.
    #[inline]
    pub fn count(&mut self, seconds: f64, others: Option<f64>) -> f64 {
        let near = self.latest.or(others).unwrap_or(seconds);
        let same_day = f64::from((near / DAY) as u32) * DAY + seconds;
        let time = match same_day - near {
            step if step < -12.0 * HOUR => same_day + DAY,
            // A report from just before midnight may come after one from just past it.
            step if step > 23.0 * HOUR => same_day - DAY,
            _ => same_day,
        };
        let agrees = |other: f64| (time - other).abs() < HOUR;
        if self.latest.is_none_or(agrees) || self.leap.is_some_and(agrees) {
            *self = Self { latest: Some(time), leap: None };
        } else {
            self.leap = Some(time);
        }
        time
    }
}

/// The midnight, in seconds since 1970, that puts a time of day nearest to a capture's stamp.
pub(super) fn nearest_midnight(seconds: f64, stamp: Duration) -> f64 {
    ((stamp.as_secs_f64() - seconds) / DAY).round() * DAY
}

/// The start of a date, in seconds since 1970.
pub(super) fn midnight(date: &str) -> Option<f64> {
    let date = jiff::civil::Date::strptime("%Y-%m-%d", date.trim()).ok()?;
    Some(date.duration_since(jiff::civil::date(1970, 1, 1)).as_secs_f64()).filter(|seconds| *seconds >= 0.0)
}

/// To the microsecond. There is none before 1970.
pub(super) fn timestamp(midnight: f64, seconds: f64) -> Option<Duration> {
    let micros = (midnight as i64).checked_mul(1_000_000)?.checked_add((seconds * 1e6).round() as i64)?;
    u64::try_from(micros).ok().map(Duration::from_micros)
}

/// What the recorder's clock says of the time of day.
pub(super) fn time_of_day(stamp: Time) -> Option<f64> {
    match stamp {
        Time::Unix(time) | Time::OfDay { since_midnight: time, .. } => Some(time.as_secs_f64() % DAY),
        Time::SinceStart(_) => None,
    }
}

/// How far apart two times are on a clock that starts again after each `period`.
pub(super) fn apart(one: f64, other: f64, period: f64) -> f64 {
    let ahead = (one - other).rem_euclid(period);
    ahead.min(period - ahead)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn counted<const N: usize>(times: [f64; N]) -> [f64; N] {
        let mut days = Days::default();
        times.map(|seconds| days.count(seconds, None))
    }

    #[test]
    fn the_date_moves_on_at_midnight_and_late_reports_keep_theirs() {
        assert_eq!(counted([86_399.0, 1.0, 86_399.5, 2.0]), [86_399.0, 86_401.0, 86_399.5, 86_402.0]);
        assert_eq!(counted([1.0, 86_399.0, 2.0]), [1.0, -1.0, 2.0]);
    }

    #[test]
    fn a_long_silence_stays_within_the_day() {
        assert_eq!(counted([3600.0, 80_000.0, 80_001.0, 5.0]), [3600.0, 80_000.0, 80_001.0, 86_405.0]);
    }

    #[test]
    fn one_damaged_time_moves_no_other() {
        assert_eq!(counted([36_000.0, 82_800.0, 36_001.0])[2], 36_001.0);
        assert_eq!(counted([80_000.0, 7.0, 80_001.0])[2], 80_001.0);
    }
}
