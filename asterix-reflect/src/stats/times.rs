//! Spans and medians of times, in bounded memory.

use std::collections::BTreeMap;
use std::time::Duration;

use asterix_io::{Time, Timeline};

pub const DAY: f64 = 86_400.0;

/// The part of the day that some times cover, in whatever order they come.
#[derive(Default)]
pub struct TimesOfDay(BTreeMap<u8, (f64, f64)>);

impl TimesOfDay {
    /// Only the least and the greatest of each quarter of an hour are kept.
    const SLOT: f64 = 900.0;

    pub fn add(&mut self, seconds: f64) {
        let (least, greatest) = self.0.entry((seconds / Self::SLOT) as u8).or_insert((seconds, seconds));
        (*least, *greatest) = (least.min(seconds), greatest.max(seconds));
    }

    pub fn merge(&mut self, more: Self) {
        more.0.into_values().flat_map(<[f64; 2]>::from).for_each(|seconds| self.add(seconds));
    }

    /// From the end of the longest pause to its start. That pause is midnight's, unless another is clearly longer.
    pub fn span(&self) -> Option<(f64, f64)> {
        let (first, last) = (self.0.first_key_value()?.1.0, self.0.last_key_value()?.1.1);
        let pauses = self.0.values().zip(self.0.values().skip(1)).map(|(before, after)| (after.0, before.1));
        let longest = pauses.max_by(|a, b| (a.0 - a.1).total_cmp(&(b.0 - b.1)));
        let is_longer = |(end, start): &(f64, f64)| end - start > (first + DAY - last).max(Self::SLOT);
        Some(longest.filter(is_longer).unwrap_or((first, last)))
    }
}

/// A stamp, and where it lies on a clock that does not go back at midnight.
#[derive(Clone, Copy)]
pub struct Moment {
    pub time: Time,
    position: Duration,
}

impl Moment {
    pub fn seconds_since(self, earlier: Self) -> f64 {
        self.position.saturating_sub(earlier.position).as_secs_f64()
    }
}

/// The earliest and the latest of some stamps of one kind, and the longest wait for a later one.
pub struct Span {
    timeline: Timeline,
    pub earliest: Moment,
    pub latest: Moment,
    /// Its seconds, and the stamp at which it began.
    pub longest_pause: Option<(f64, Time)>,
}

impl Span {
    pub fn new(time: Time) -> Self {
        // A start far from zero leaves room for stamps from before the first one's midnight.
        let mut timeline = Timeline::new(Duration::from_secs(1000 * 86_400));
        let first = Moment { time, position: timeline.date(time) };
        Self { timeline, earliest: first, latest: first, longest_pause: None }
    }

    pub fn add(&mut self, time: Time) {
        let moment = Moment { time, position: self.timeline.date(time) };
        let pause = moment.seconds_since(self.latest);
        if pause > self.longest_pause.map_or(0.0, |(longest, _)| longest) {
            self.longest_pause = Some((pause, self.latest.time));
        }
        self.earliest = std::cmp::min_by_key(self.earliest, moment, |moment| moment.position);
        self.latest = std::cmp::max_by_key(self.latest, moment, |moment| moment.position);
    }
}

/// The least, the greatest and about the median of some numbers.
#[derive(Default)]
pub struct Spread {
    count: u64,
    extremes: Option<(f64, f64)>,
    /// Every number at first, then every second one, and so on.
    samples: Vec<f64>,
    halvings: u32,
}

impl Spread {
    const SAMPLES: usize = 512;

    pub fn add(&mut self, number: f64) {
        let (least, greatest) = self.extremes.unwrap_or((number, number));
        self.extremes = Some((least.min(number), greatest.max(number)));
        if self.samples.len() == Self::SAMPLES {
            self.samples = self.samples.iter().copied().step_by(2).collect();
            self.halvings += 1;
        }
        if self.count.trailing_zeros() >= self.halvings {
            self.samples.push(number);
        }
        self.count += 1;
    }

    /// The least, the median and the greatest.
    pub fn summary(&self) -> Option<[f64; 3]> {
        let mut sorted = self.samples.clone();
        sorted.sort_by(f64::total_cmp);
        self.extremes.map(|(least, greatest)| [least, sorted[sorted.len() / 2], greatest])
    }
}
