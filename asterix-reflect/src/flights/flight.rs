//! What is known about one flight.

use asterix_runtime::{Address, Ascii, Squawk};
use serde_json::{Value, json};

use crate::targets::Row;

/// The columns of CSV, and the keys of JSON and GeoJSON.
pub(super) const COLUMNS: [&str; 10] =
    ["callsign", "icao24", "squawk", "track_number", "first", "last", "reports", "lowest", "highest", "sensors"];

/// The reports of one aircraft or vehicle, summed up.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Flight {
    /// The last callsign that came twice in a row, or else the first.
    pub callsign: Option<Ascii<8>>,
    /// The aircraft address.
    pub icao24: Option<Address>,
    /// The last Mode 3/A code that came twice in a row, or else the first.
    pub squawk: Option<Squawk>,
    /// The first track number that it had.
    pub track_number: Option<u32>,
    /// The earliest and the latest [`Row::clock`].
    pub times: Option<(f64, f64)>,
    /// Whether those count from 1970, and not just from some midnight.
    pub is_dated: bool,
    /// How many reports it has.
    pub reports: u64,
    /// The lowest and the highest altitude in feet: barometric, or else geometric.
    pub altitudes: Option<(f64, f64)>,
    /// The SAC and SIC of each sensor that reported it, in rising order.
    pub sensors: Vec<(u8, u8)>,
    /// What the last report that had one said. One garbled reply should not rename a flight.
    last_callsign: Option<Ascii<8>>,
    last_squawk: Option<Squawk>,
}

impl Flight {
    pub(super) fn add(&mut self, row: &Row) {
        settle(&mut self.callsign, &mut self.last_callsign, row.callsign);
        settle(&mut self.squawk, &mut self.last_squawk, row.squawk);
        self.track_number = self.track_number.or(row.track_number);
        self.times = cover(self.times, row.clock.map(|time| (time, time)));
        self.is_dated |= row.timestamp.is_some();
        self.reports += 1;
        self.altitudes = cover(self.altitudes, feet(row).map(|feet| (feet, feet)));
        row.sac.zip(row.sic).into_iter().for_each(|sensor| self.add_sensor(sensor));
    }

    /// Takes in a track that turns out to be of the same aircraft.
    pub(super) fn absorb(&mut self, track: Self) {
        self.callsign = self.callsign.or(track.callsign);
        self.squawk = self.squawk.or(track.squawk);
        self.track_number = self.track_number.or(track.track_number);
        self.times = cover(self.times, track.times);
        self.is_dated |= track.is_dated;
        self.reports += track.reports;
        self.altitudes = cover(self.altitudes, track.altitudes);
        track.sensors.into_iter().for_each(|sensor| self.add_sensor(sensor));
    }

    fn add_sensor(&mut self, sensor: (u8, u8)) {
        if let Err(place) = self.sensors.binary_search(&sensor) {
            self.sensors.insert(place, sensor);
        }
    }

    pub(super) fn start(&self) -> f64 {
        self.times.map_or(f64::NEG_INFINITY, |(first, _)| first)
    }

    /// What a controller would call it.
    pub(super) fn name(&self) -> String {
        self.callsign_text()
            .or_else(|| self.address())
            .or_else(|| self.track_number.map(|number| format!("#{number}")))
            .unwrap_or_else(|| "plot".into())
    }

    fn callsign_text(&self) -> Option<String> {
        self.callsign.map(|callsign| crate::words::latin1(&callsign).collect())
    }

    fn address(&self) -> Option<String> {
        self.icao24.map(|address| format!("{:06x}", address.get()))
    }

    /// ISO 8601: a moment, or with no date a time of day.
    pub(super) fn time_text(&self, clock: f64, digits: usize) -> Option<String> {
        let moment = jiff::Timestamp::from_millisecond((clock * 1e3).round() as i64).ok()?;
        let time = jiff::tz::Offset::UTC.to_datetime(moment).time();
        Some(if self.is_dated { format!("{moment:.digits$}") } else { format!("{time:.digits$}") })
    }

    /// Its value in each of the [`COLUMNS`].
    pub(super) fn cells(&self) -> [Value; COLUMNS.len()] {
        let ((first, last), (lowest, highest)) = (self.times.unzip(), self.altitudes.unzip());
        [
            json!(self.callsign_text()),
            json!(self.address()),
            json!(self.squawk.map(|squawk| squawk.to_string())),
            json!(self.track_number),
            json!(first.and_then(|clock| self.time_text(clock, 3))),
            json!(last.and_then(|clock| self.time_text(clock, 3))),
            json!(self.reports),
            json!(lowest),
            json!(highest),
            self.sensors.iter().map(|sensor| sensor_name(Some(*sensor))).collect(),
        ]
    }

    /// The members of its JSON object, in the order of the columns.
    pub(super) fn json_members(&self) -> String {
        let members = COLUMNS.iter().zip(self.cells()).map(|(key, value)| format!("\"{key}\":{value}"));
        crate::words::printable_json(&members.collect::<Vec<_>>().join(",")).into_owned()
    }
}

pub(super) fn feet(row: &Row) -> Option<f64> {
    row.altitude.or(row.geoaltitude)
}

pub(super) fn sensor_name(sensor: Option<(u8, u8)>) -> String {
    sensor.map_or("unknown".into(), |(sac, sic)| format!("{sac}/{sic}"))
}

/// A cell as plain text.
pub(super) fn cell_text(cell: &Value) -> String {
    match cell {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Array(entries) => entries.iter().map(cell_text).collect::<Vec<_>>().join(" "),
        number => number.to_string(),
    }
}

fn settle<T: Copy + PartialEq>(shown: &mut Option<T>, last: &mut Option<T>, sent: Option<T>) {
    if sent.is_some() && (std::mem::replace(last, sent) == sent || shown.is_none()) {
        *shown = sent;
    }
}

fn cover(a: Option<(f64, f64)>, b: Option<(f64, f64)>) -> Option<(f64, f64)> {
    a.zip(b).map(|(a, b)| (a.0.min(b.0), a.1.max(b.1))).or(a).or(b)
}
