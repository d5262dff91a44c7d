//! Numbers as people write them: bare, with a unit, as a clock or as a moment.

use std::cmp::Ordering;

use asterix_gen::internals::model::Unit;
use asterix_runtime::support::Comparison;

/// The seconds in a day.
pub const DAY: u64 = 86_400;

/// Spellings that no spec uses: each with the spec's unit, and how many of those it is.
const ALSO: &[(&str, &str, f64)] =
    &[("kts", "kt", 1.0), ("km/h", "m/s", 1.0 / 3.6), ("fpm", "ft/min", 1.0), ("h", "s", 3600.0)];

/// A number, and what its spelling says about it.
#[derive(Clone, Copy, Debug)]
pub enum Amount {
    /// In the unit of whatever it is compared with.
    Bare(f64),
    /// `400kt` or `FL350`.
    Measure(f64, Unit),
    /// `07:35:54.6`, in seconds.
    Clock(f64),
    /// `2016-05-05T07:35:56Z`, in seconds since 1970.
    Moment(f64),
}

impl Amount {
    pub fn parse(text: &str) -> Option<Self> {
        if let Some(digits) = text.strip_prefix("0x").or(text.strip_prefix("0X")) {
            return u64::from_str_radix(digits, 16).ok().map(|number| Self::Bare(number as f64));
        }
        let moment = || text.parse::<jiff::Timestamp>().ok().map(|at| Self::Moment(at.as_duration().as_secs_f64()));
        number(text).map(Self::Bare).or_else(moment).or_else(|| clock(text).map(Self::Clock)).or_else(|| measure(text))
    }

    /// The number in `unit`, unless it is of another kind.
    pub fn in_unit(self, unit: Unit) -> Option<f64> {
        match self {
            Self::Bare(number) => Some(number),
            Self::Measure(number, own) => convert(number, own, unit),
            Self::Clock(seconds) => convert(seconds, self::unit("s")?.0, unit),
            Self::Moment(_) => None,
        }
    }

    /// How a value in `unit` compares with this. A number in another unit seldom falls on a step of the field, so it
    /// equals the nearest one; and rounding in the conversion must not decide an order.
    pub fn order_of(self, value: f64, unit: Unit, step: f64, how: Comparison) -> Option<Ordering> {
        let own = self.in_unit(unit)?;
        let slack = match (self, how) {
            (Self::Measure(..), Comparison::Equal | Comparison::NotEqual) => step / 2.0,
            (Self::Measure(..), _) => own.abs() * 1e-12,
            _ => 0.0,
        };
        if (value - own).abs() < slack { Some(Ordering::Equal) } else { value.partial_cmp(&own) }
    }

    /// What it is, in words.
    pub fn kind(self) -> String {
        match self {
            Self::Bare(_) => "a number".into(),
            Self::Measure(_, unit) => format!("in {}", unit.key),
            Self::Clock(_) => "a time of day".into(),
            Self::Moment(_) => "a date and time".into(),
        }
    }
}

fn number(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.is_finite())
}

/// `7:35`, `07:35:54.6` or `24:00:00`, with a `Z` or without.
fn clock(text: &str) -> Option<f64> {
    let mut parts = text.strip_suffix('Z').unwrap_or(text).split(':');
    let mut next = |most_digits: usize, limit: f64| {
        let part = parts.next()?;
        let is_plain =
            part.len() <= most_digits && part.bytes().all(|c| c.is_ascii_digit() || c == b'.' && most_digits > 2);
        Some(number(part).filter(|number| is_plain && *number < limit))
    };
    let (hours, minutes, seconds) = (next(2, 25.0)??, next(2, 60.0)??, next(12, 61.0).unwrap_or(Some(0.0))?);
    Some(3600.0 * hours + 60.0 * minutes + seconds).filter(|total| parts.next().is_none() && *total <= DAY as f64)
}

fn measure(text: &str) -> Option<Amount> {
    let level = text.split_at_checked(2).filter(|(name, _)| name.eq_ignore_ascii_case("FL"));
    let splits = text.char_indices().map(|(at, _)| text.split_at(at));
    level.map(|(name, digits)| (digits, name)).into_iter().chain(splits).find_map(|(digits, name)| {
        let (unit, times) = unit(name.trim_start())?;
        Some(Amount::Measure(number(digits)? * times, unit))
    })
}

/// The unit that a word names, and how many of it the word stands for. Case does not matter: no two differ by it alone.
pub fn unit(name: &str) -> Option<(Unit, f64)> {
    let other = ALSO.iter().find(|(other, ..)| other.eq_ignore_ascii_case(name));
    let (name, times) = other.map_or((name, 1.0), |(_, key, times)| (key, *times));
    let is_named = |unit: &&Unit| [unit.key, unit.symbol, unit.method].iter().any(|own| own.eq_ignore_ascii_case(name));
    Unit::ALL.iter().find(is_named).map(|unit| (*unit, times))
}

/// The SI unit that a unit converts to, and the factor.
fn base(unit: Unit) -> (&'static str, f64) {
    let is_base = ["m", "m/s"].contains(&unit.key);
    let conversion = unit.conversions.first().filter(|_| !is_base);
    conversion.map_or((unit.method, 1.0), |to| (to.method, to.times / to.per))
}

fn convert(number: f64, from: Unit, to: Unit) -> Option<f64> {
    if from.key == to.key {
        return Some(number);
    }
    let [(from_base, times), (to_base, per)] = [from, to].map(base);
    (from_base == to_base).then_some(number * times / per)
}
