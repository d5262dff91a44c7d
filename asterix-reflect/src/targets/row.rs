//! A row of the target table, and its columns.

use std::sync::Arc;
use std::time::Duration;

use asterix_runtime::{Address, Ascii, Squawk};

use crate::codec::digits;
use crate::geodesy::Site;

/// One target report. A value is `None` if it was not sent, or the sender marks it as garbled, not validated or
/// unavailable, or it is a marker and no measurement.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// UTC of the report, since 1970, if its date is known. A report with no time of its own has that of its capture.
    pub timestamp: Option<Duration>,
    /// The report's time since midnight.
    pub seconds: Option<f64>,
    /// The category.
    pub cat: u8,
    /// The sender's system area code.
    pub sac: Option<u8>,
    /// The sender's system identification code.
    pub sic: Option<u8>,
    /// The sender's number for the track.
    pub track_number: Option<u32>,
    /// The aircraft address.
    pub icao24: Option<Address>,
    /// The callsign or registration. It prints and compares without its padding.
    pub callsign: Option<Ascii<8>>,
    /// The Mode 3/A code.
    pub squawk: Option<Squawk>,
    /// WGS 84 degrees, as sent or worked out from the sensor's site.
    pub latitude: Option<f64>,
    /// WGS 84 degrees, as sent or worked out from the sensor's site.
    pub longitude: Option<f64>,
    /// Barometric, in feet.
    pub altitude: Option<f64>,
    /// Geometric, in feet.
    pub geoaltitude: Option<f64>,
    /// In knots.
    pub groundspeed: Option<f64>,
    /// The direction of motion, in degrees from true north.
    pub track: Option<f64>,
    /// In feet a minute.
    pub vertical_rate: Option<f64>,
    /// Whether the target is on the ground.
    pub onground: Option<bool>,
    /// The slant range as measured, in nautical miles.
    pub range: Option<f64>,
    /// As measured, in degrees.
    pub azimuth: Option<f64>,
    /// The altitude set on the autopilot panel, in feet.
    pub selected_mcp: Option<f64>,
    /// The indicated airspeed, in knots.
    pub ias: Option<f64>,
    /// The true airspeed, in knots.
    pub tas: Option<f64>,
    /// The Mach number.
    pub mach: Option<f64>,
    /// In degrees from magnetic north.
    pub heading: Option<f64>,
    /// In degrees, negative with the left wing down.
    pub roll: Option<f64>,
    /// Seconds that keep rising across midnight: since 1970 if the date is known, or else since the midnight before the
    /// first record. A report with no time of its own has its sender's latest. It is no column.
    pub clock: Option<f64>,
    /// Metres east of the sensor's site, as sent. It is no column.
    pub x: Option<f64>,
    /// Metres north of the sensor's site, as sent. It is no column.
    pub y: Option<f64>,
    /// The sensor's site, if that is known. It is no column.
    pub site: Option<Arc<Site>>,
}

/// A column of the table.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub(super) name: &'static str,
    pub(super) unit: &'static str,
    value: fn(&Row) -> Cell,
}

impl Column {
    /// Its name.
    pub fn name(&self) -> &str {
        self.name
    }

    /// Its unit; empty if it has none.
    pub fn unit(&self) -> &str {
        self.unit
    }

    /// A row's value in it. That of an empty row tells the column's type.
    #[inline]
    pub fn value(&self, row: &Row) -> Cell {
        (self.value)(row)
    }
}

/// A row's value in one column. A column always has the same variant.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    /// UTC since 1970, in whole microseconds.
    Timestamp(Option<Duration>),
    /// A count or a code.
    Integer(Option<u32>),
    /// A quantity.
    Number(Option<f64>),
    /// Latin-1 characters.
    Text(Option<Ascii<8>>),
    /// True or false.
    Flag(Option<bool>),
}

macro_rules! columns {
    ($row:ident: $($name:literal $unit:literal $cell:ident($value:expr),)*) => {
        impl Row {
            /// The columns, in order. Later releases may add more at the end.
            pub const COLUMNS: &[Column] = &[$(Column { name: $name, unit: $unit, value: |$row| Cell::$cell($value) }),*];

            /// Gives `take` the value in each of them. This is quicker than asking them in turn.
            #[inline(always)]
            pub(super) fn each_cell(&self, mut take: impl FnMut(Cell)) {
                let $row = self;
                $(take(Cell::$cell($value));)*
            }
        }
    };
}

columns! { row:
    "timestamp" "" Timestamp(row.timestamp),
    "seconds" "s" Number(row.seconds),
    "cat" "" Integer(Some(row.cat.into())),
    "sac" "" Integer(row.sac.map(u32::from)),
    "sic" "" Integer(row.sic.map(u32::from)),
    "track_number" "" Integer(row.track_number),
    "icao24" "" Text(row.icao24.map(|address| digits::<6>(address.get(), 4))),
    "callsign" "" Text(row.callsign),
    "squawk" "" Text(row.squawk.map(|code| digits::<4>(code.get(), 3))),
    "latitude" "deg" Number(row.latitude),
    "longitude" "deg" Number(row.longitude),
    "altitude" "ft" Number(row.altitude),
    "geoaltitude" "ft" Number(row.geoaltitude),
    "groundspeed" "kt" Number(row.groundspeed),
    "track" "deg" Number(row.track),
    "vertical_rate" "ft/min" Number(row.vertical_rate),
    "onground" "" Flag(row.onground),
    "range" "NM" Number(row.range),
    "azimuth" "deg" Number(row.azimuth),
    "selected_mcp" "ft" Number(row.selected_mcp),
    "IAS" "kt" Number(row.ias),
    "TAS" "kt" Number(row.tas),
    "Mach" "Mach" Number(row.mach),
    "heading" "deg" Number(row.heading),
    "roll" "deg" Number(row.roll),
}
