//! Decides which flight a report belongs to.

use std::collections::BTreeMap;

use asterix_runtime::Address;

use super::Flight;
use crate::targets::Row;

/// The seconds of silence that end the flight of an address, and that of a track number.
const ADDRESS_SILENCE: f64 = 1800.0;
const TRACK_SILENCE: f64 = 60.0;
/// No aircraft has these: they stand for an address that was never set.
const NO_ADDRESS: [u32; 2] = [0, 0xFF_FFFF];

/// A SAC and a SIC, if the reports have them.
pub(super) type Sensor = Option<(u8, u8)>;
/// A category, a sensor and its track number.
type Track = (u8, Sensor, u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Address(u32),
    Track(Track),
}

impl Key {
    fn has_lapsed(self, times: Option<(f64, f64)>, now: Option<f64>) -> bool {
        let silence = if matches!(self, Self::Address(_)) { ADDRESS_SILENCE } else { TRACK_SILENCE };
        // Files may be given in any order, so a report can also be too early.
        times.zip(now).is_some_and(|((first, last), now)| now > last + silence || now < first - silence)
    }
}

/// A flight, with the points that its user keeps.
#[derive(Debug)]
pub(super) struct Course<P> {
    pub flight: Flight,
    pub points: Vec<P>,
    last_sensor: Sensor,
}

impl<P> Course<P> {
    fn new() -> Self {
        Self { flight: Flight::default(), points: Vec::new(), last_sensor: None }
    }

    /// A report that belongs to no flight.
    pub fn alone(row: &Row, point: P) -> Self {
        let mut course = Self::new();
        course.flight.add(row);
        course.points.push(point);
        course
    }
}

#[derive(Debug)]
pub(super) struct Joiner<P> {
    open: BTreeMap<Key, Course<P>>,
    ended: Vec<Course<P>>,
    /// The address that each track last had, and when the track was last heard.
    addresses: BTreeMap<Track, (Address, Option<f64>)>,
    /// The time of each sensor's last report. Sensors' clocks need not agree.
    clocks: BTreeMap<Sensor, f64>,
}

impl<P> Default for Joiner<P> {
    fn default() -> Self {
        Self { open: BTreeMap::new(), ended: Vec::new(), addresses: BTreeMap::new(), clocks: BTreeMap::new() }
    }
}

impl<P> Joiner<P> {
    /// Adds a report to its flight. One with neither an address nor a track number has none.
    pub fn add(&mut self, row: &Row) -> Option<&mut Course<P>> {
        let sensor = row.sac.zip(row.sic);
        self.clocks.extend(row.clock.map(|clock| (sensor, clock)));
        let track = row.track_number.map(|number| (row.cat, sensor, number));
        let address = row.icao24.filter(|address| !NO_ADDRESS.contains(&address.get())).or_else(|| {
            let (address, heard) = *self.addresses.get(&track?)?;
            (!Key::Track(track?).has_lapsed(heard.zip(heard), row.clock)).then_some(address)
        });
        let key = address.map(|address| Key::Address(address.get())).or(track.map(Key::Track))?;
        self.end_if_lapsed(key, row.clock);
        let nameless = address.zip(track).and_then(|(address, track)| {
            self.addresses.insert(track, (address, row.clock));
            self.end_if_lapsed(Key::Track(track), row.clock);
            self.open.remove(&Key::Track(track))
        });
        let course = self.open.entry(key).or_insert_with(Course::new);
        if let Some(nameless) = nameless {
            course.flight.absorb(nameless.flight);
            course.points.extend(nameless.points);
        }
        course.flight.add(row);
        course.flight.icao24 = address;
        course.last_sensor = sensor;
        Some(course)
    }

    fn end_if_lapsed(&mut self, key: Key, now: Option<f64>) {
        if self.open.get(&key).is_some_and(|course| key.has_lapsed(course.flight.times, now)) {
            self.ended.extend(self.open.remove(&key));
        }
    }

    /// Every flight that has not been taken.
    pub fn courses(&mut self) -> impl Iterator<Item = &mut Course<P>> {
        self.ended.iter_mut().chain(self.open.values_mut())
    }

    /// Takes the flights that are over, earliest first.
    pub fn take_ended(&mut self) -> Vec<Course<P>> {
        let now = |sensor: Sensor| self.clocks.get(&sensor).copied();
        self.addresses.retain(|track, (_, heard)| !Key::Track(*track).has_lapsed(heard.zip(*heard), now(track.1)));
        let lapsed =
            self.open.extract_if(.., |key, course| key.has_lapsed(course.flight.times, now(course.last_sensor)));
        self.ended.extend(lapsed.map(|(_, course)| course));
        self.ended.sort_by(|a, b| a.flight.start().total_cmp(&b.flight.start()));
        std::mem::take(&mut self.ended)
    }

    /// Takes all flights, earliest first.
    pub fn take_all(&mut self) -> Vec<Course<P>> {
        self.ended.extend(std::mem::take(&mut self.open).into_values());
        self.take_ended()
    }
}
