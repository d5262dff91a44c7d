//! Time stamps, and the distance between two of them.

use std::time::Duration;

/// Nanoseconds in a day.
pub const DAY: i128 = 86_400_000_000_000;

/// A recording's time stamp.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Time {
    /// Since 1970-01-01 00:00 UTC: captures and live input.
    Unix(Duration),
    /// A time of day: final and gps recordings.
    OfDay {
        /// The recorder's day counter; 0 where the format has none.
        day: u8,
        /// The time within that day.
        since_midnight: Duration,
    },
    /// Since the recording began: rff.
    SinceStart(Duration),
}

impl Time {
    /// The time since this clock's own zero. For differences see [`seconds_since`](Self::seconds_since).
    pub fn elapsed(self) -> Duration {
        match self {
            Self::Unix(elapsed) | Self::SinceStart(elapsed) => elapsed,
            Self::OfDay { day, since_midnight } => Duration::from_secs(u64::from(day) * 86_400) + since_midnight,
        }
    }

    /// The seconds from `earlier` to this stamp, or `None` if they are of different kinds. Two times of day are taken
    /// to be less than 12 hours apart, unless the recorder's day counter has moved on between them.
    ///
    /// ```
    /// # use {asterix_io::Time, std::time::Duration};
    /// let at = |seconds| Time::OfDay { day: 0, since_midnight: Duration::from_secs(seconds) };
    /// assert_eq!(at(1).seconds_since(at(86_399)), Some(2.0));
    /// assert_eq!(at(86_399).seconds_since(at(1)), Some(-2.0));
    /// ```
    pub fn seconds_since(self, earlier: Self) -> Option<f64> {
        self.nanos_since(earlier).map(|nanos| nanos as f64 / 1e9)
    }

    pub(crate) fn nanos_since(self, earlier: Self) -> Option<i128> {
        match (self, earlier) {
            (Self::Unix(to), Self::Unix(from)) | (Self::SinceStart(to), Self::SinceStart(from)) => {
                Some(nanos(to) - nanos(from))
            }
            (Self::OfDay { day, since_midnight: to }, Self::OfDay { day: earlier_day, since_midnight: from }) => {
                let days = day.wrapping_sub(earlier_day).cast_signed();
                let within_day = nanos(to) - nanos(from);
                Some(if days > 0 { i128::from(days) * DAY + within_day } else { nearest(within_day) })
            }
            _ => None,
        }
    }
}

/// Gives dates to the stamps of one recording, and moves on to the next day at midnight.
///
/// ```
/// # use {asterix_io::{Time, Timeline}, std::time::Duration};
/// let at = |seconds| Time::OfDay { day: 0, since_midnight: Duration::from_secs(seconds) };
/// let mut timeline = Timeline::new(Duration::from_secs(1_699_920_000));
/// assert_eq!(timeline.date(at(86_399)).as_secs(), 1_700_006_399);
/// assert_eq!(timeline.date(at(1)).as_secs(), 1_700_006_401);
/// ```
#[derive(Clone, Debug, Default)]
pub struct Timeline {
    midnight: i128,
    /// The latest time of day, and where it lies.
    latest: Option<(Time, i128)>,
}

impl Timeline {
    /// For a recording whose first day begins at this time since 1970. The default begins on 1970-01-01.
    pub fn new(midnight: Duration) -> Self {
        Self::starting(nanos(midnight))
    }

    pub(crate) fn starting(midnight: i128) -> Self {
        Self { midnight, latest: None }
    }

    /// The time since 1970 of the next stamp. One that has a date keeps it.
    pub fn date(&mut self, time: Time) -> Duration {
        duration(self.position(time))
    }

    pub(crate) fn position(&mut self, time: Time) -> i128 {
        match time {
            Time::Unix(elapsed) => nanos(elapsed),
            Time::SinceStart(elapsed) => self.midnight + nanos(elapsed),
            Time::OfDay { since_midnight, .. } => {
                let followed = self.latest.and_then(|(latest, position)| Some(position + time.nanos_since(latest)?));
                self.latest.insert((time, followed.unwrap_or(self.midnight + nanos(since_midnight)))).1
            }
        }
    }
}

/// The nearest that a `Duration` can be.
pub fn duration(nanos: i128) -> Duration {
    let nanos = nanos.max(0);
    Duration::new((nanos / 1_000_000_000).try_into().unwrap_or(u64::MAX), (nanos % 1_000_000_000) as u32)
}

pub fn nanos(duration: Duration) -> i128 {
    duration.as_nanos().cast_signed()
}

/// A difference between times of day, brought within half a day of zero.
pub fn nearest(difference: i128) -> i128 {
    (difference + DAY / 2).rem_euclid(DAY) - DAY / 2
}
