//! The units that a quantity can have, and how they convert.

use super::Quantity;

/// A unit of measure.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Unit {
    /// As written in a spec.
    pub key: &'static str,
    /// As shown after a number.
    pub symbol: &'static str,
    /// The name of the method that gives a value in this unit.
    pub method: &'static str,
    /// Other units to offer, SI first.
    pub conversions: &'static [Conversion],
}

/// A unit that a spec defines for itself. It converts to no other.
#[derive(Debug, Clone, PartialEq)]
pub struct OwnUnit {
    /// As shown after a number.
    pub symbol: String,
    /// The name of the method that gives a value in this unit.
    pub method: String,
}

/// Another unit for a value: `value * times / per + plus`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Conversion {
    /// The name of the method that gives the converted value.
    pub method: &'static str,
    /// The multiplier.
    pub times: f64,
    /// The divisor, kept apart so that whole results come out whole.
    pub per: f64,
    /// The offset.
    pub plus: f64,
}

const fn unit(
    key: &'static str,
    symbol: &'static str,
    method: &'static str,
    conversions: &'static [Conversion],
) -> Unit {
    Unit { key, symbol, method, conversions }
}

const fn to(method: &'static str, times: f64, per: f64) -> Conversion {
    Conversion { method, times, per, plus: 0.0 }
}

const METRES_PER_SECOND: &str = "metres_per_second";

impl Unit {
    /// The unit of a plain number.
    pub const NONE: Unit = unit("", "", "value", &[]);

    /// Every unit that a spec can name.
    #[rustfmt::skip]
    pub const ALL: &[Unit] = &[
        unit("m", "m", "metres", &[]),
        unit("km", "km", "kilometres", &[to("metres", 1e3, 1.0)]),
        unit("NM", "NM", "nautical_miles", &[to("metres", 1852.0, 1.0)]),
        unit("ft", "ft", "feet", &[to("metres", 3048.0, 1e4)]),
        unit("FL", "FL", "flight_level", &[to("metres", 3048.0, 100.0), to("feet", 100.0, 1.0)]),
        unit("m2", "m²", "square_metres", &[]),
        unit("m/s", "m/s", METRES_PER_SECOND, &[to("knots", 3600.0, 1852.0)]),
        unit("NM/s", "NM/s", "nautical_miles_per_second", &[to(METRES_PER_SECOND, 1852.0, 1.0), to("knots", 3600.0, 1.0)]),
        unit("kt", "kt", "knots", &[to(METRES_PER_SECOND, 1852.0, 3600.0)]),
        unit("ft/min", "ft/min", "feet_per_minute", &[to(METRES_PER_SECOND, 508.0, 1e5)]),
        unit("Mach", "Mach", "mach", &[]),
        unit("m/s2", "m/s²", "metres_per_second_squared", &[]),
        unit("deg", "°", "degrees", &[to("radians", 1.0, 180.0 / std::f64::consts::PI)]),
        unit("deg/s", "°/s", "degrees_per_second", &[to("radians_per_second", 1.0, 180.0 / std::f64::consts::PI)]),
        unit("s", "s", "seconds", &[]),
        unit("ms", "ms", "milliseconds", &[to("seconds", 1.0, 1e3)]),
        unit("us", "µs", "microseconds", &[to("seconds", 1.0, 1e6)]),
        unit("ns", "ns", "nanoseconds", &[to("seconds", 1.0, 1e9)]),
        unit("fs", "fs", "femtoseconds", &[to("seconds", 1.0, 1e15)]),
        unit("min", "min", "minutes", &[to("seconds", 60.0, 1.0)]),
        unit("Hz", "Hz", "hertz", &[]),
        unit("kHz", "kHz", "kilohertz", &[to("hertz", 1e3, 1.0)]),
        unit("MHz", "MHz", "megahertz", &[to("hertz", 1e6, 1.0)]),
        unit("V", "V", "volts", &[]),
        unit("A", "A", "amperes", &[]),
        unit("W", "W", "watts", &[]),
        unit("dB", "dB", "decibels", &[]),
        unit("dBm", "dBm", "dbm", &[]),
        unit("dBuV", "dBµV", "db_microvolts", &[]),
        unit("dBm2", "dBm²", "db_square_metres", &[]),
        unit("hPa", "hPa", "hectopascals", &[to("pascals", 100.0, 1.0)]),
        unit("mb", "mb", "millibars", &[to("pascals", 100.0, 1.0)]),
        unit("degC", "°C", "degrees_celsius", &[Conversion { method: "kelvins", times: 1.0, per: 1.0, plus: 273.15 }]),
        unit("percent", "%", "percent", &[to("fraction", 1.0, 100.0)]),
    ];
}

impl Quantity {
    /// Its unit as a spec writes it.
    pub fn unit_key(&self) -> &str {
        self.own_unit.as_ref().map_or(self.unit.key, |own| &own.symbol)
    }

    /// Its unit as shown after a number.
    pub fn unit_symbol(&self) -> &str {
        self.own_unit.as_ref().map_or(self.unit.symbol, |own| &own.symbol)
    }

    /// The name of the method that gives a value in its unit.
    pub fn unit_method(&self) -> &str {
        self.own_unit.as_ref().map_or(self.unit.method, |own| &own.method)
    }

    /// The value after which an angle or a time of day starts again; 0 for any other quantity.
    pub fn period(&self) -> u32 {
        match self.unit.key {
            "deg" => 360,
            _ if self.time_of_day => 86_400,
            _ => 0,
        }
    }
}
