//! Between the raw integer of a quantity and its value.

use alloc::format;
use core::fmt::{self, Alignment, Write as _};
use core::time::Duration;

use crate::{EncodeCause, EncodeError};

/// A method of [`Scale`] that finds the raw integer for a value.
pub type Rounding = fn(Scale, f64) -> Result<i64, EncodeError>;

/// The width, sign and LSB of a quantity.
#[derive(Debug, Clone, Copy)]
pub struct Scale {
    /// The least raw value.
    pub min: i64,
    /// The greatest raw value.
    pub max: i64,
    numerator: f64,
    denominator: f64,
    /// The value after which it starts again, or 0.
    period: f64,
}

impl Scale {
    /// A field of 1 to 32 `bits` whose LSB is `numerator / denominator`.
    pub const fn new(bits: usize, signed: bool, numerator: i64, denominator: i64) -> Self {
        let span: i64 = 1 << bits;
        let min = if signed { -span / 2 } else { 0 };
        Self { min, max: min + span - 1, numerator: numerator as f64, denominator: denominator as f64, period: 0.0 }
    }

    /// The same for an angle or a time of day, which starts again after `period`; 0 for any other quantity.
    pub const fn with_period(self, period: u32) -> Self {
        Self { period: period as f64, ..self }
    }

    /// The same bits in two's complement.
    pub const fn signed(self) -> Self {
        let half = (self.max + 1 - self.min) / 2;
        Self { min: -half, max: half - 1, ..self }
    }

    /// Divides last, so that 13 steps of 0.1 give the number nearest to 1.3.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn value(self, raw: i64) -> f64 {
        raw as f64 * self.numerator / self.denominator
    }

    fn steps(self, value: f64) -> f64 {
        value * self.denominator / self.numerator
    }

    /// The nearest raw value; a tie goes away from zero. In a full circle, that after the last step is the first.
    pub fn raw(self, value: f64) -> Result<i64, EncodeError> {
        let (steps, end) = (self.steps(value), (self.max + 1) as f64);
        // NaN fails every comparison.
        if steps > self.min as f64 - 0.5 && steps < end - 0.5 {
            return Ok(round(steps));
        }
        if (end - 0.5..end).contains(&steps) && self.value(self.max + 1 - self.min) == self.period {
            return Ok(self.min);
        }
        Err(EncodeCause::OutOfRange { value, min: self.value(self.min), max: self.value(self.max) }.into())
    }

    /// The raw value for a stored number. One that only a `former` scale of the same width holds was written before a
    /// correction, and stands for the bits that it had then.
    pub fn stored(self, value: f64, former: &[Self]) -> Result<i64, EncodeError> {
        self.raw(value).or_else(|error| {
            let raw = former.iter().find_map(|scale| scale.raw(value).ok()).ok_or(error)?;
            Ok((raw - self.min).rem_euclid(self.max + 1 - self.min) + self.min)
        })
    }

    /// The nearest raw value, however far away it is.
    pub fn saturating(self, value: f64) -> Result<i64, EncodeError> {
        self.raw(value.clamp(self.value(self.min), self.value(self.max)))
    }

    /// The nearest raw value, after whole periods are taken off.
    pub fn wrapping(self, value: f64) -> Result<i64, EncodeError> {
        if !value.is_finite() {
            return self.raw(value);
        }
        let start = if self.min < 0 { -self.period / 2.0 } else { 0.0 };
        let within = match value % self.period {
            rest if rest < start => rest + self.period,
            rest if rest >= start + self.period => rest - self.period,
            rest => rest,
        };
        let reaches_end = self.value(round(self.steps(within))) >= start + self.period;
        self.raw(if reaches_end { start } else { within })
    }

    /// Whether the field holds a raw value.
    pub const fn holds(self, raw: i64) -> bool {
        self.min <= raw && raw <= self.max
    }

    /// Checks a raw value.
    pub fn check(self, raw: i64) -> Result<(), EncodeError> {
        if !self.holds(raw) {
            return Err(
                EncodeCause::OutOfRange { value: raw as f64, min: self.min as f64, max: self.max as f64 }.into()
            );
        }
        Ok(())
    }

    /// A raw value that counts seconds, to the nanosecond below.
    pub fn duration(self, raw: u32) -> Duration {
        let nanoseconds = u128::from(raw) * self.numerator as u128 * 1_000_000_000 / self.denominator as u128;
        Duration::from_nanos_u128(nanoseconds.min(Duration::MAX.as_nanos()))
    }

    /// Writes a value and its unit. The precision, the sign and leading zeros are the number's; other padding is the whole's.
    pub fn write(self, raw: i64, unit: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value = self.value(raw);
        let gap = if unit.is_empty() || unit == "°" || unit == "°/s" { "" } else { " " };
        let Some(width) = f.width().filter(|_| !f.sign_aware_zero_pad()) else {
            fmt::Display::fmt(&value, f)?;
            return write!(f, "{gap}{unit}");
        };
        let sign = if f.sign_plus() && raw >= 0 { "+" } else { "" };
        let text = match f.precision() {
            Some(digits) => format!("{sign}{value:.digits$}{gap}{unit}"),
            None => format!("{sign}{value}{gap}{unit}"),
        };
        // `Formatter::pad` would cut the text to the precision.
        let room = width.saturating_sub(text.chars().count());
        let before = match f.align() {
            Some(Alignment::Left) => 0,
            Some(Alignment::Center) => room / 2,
            Some(Alignment::Right) | None => room,
        };
        let fill = |count| core::iter::repeat_n(f.fill(), count);
        fill(before).chain(text.chars()).chain(fill(room - before)).try_for_each(|character| f.write_char(character))
    }
}

fn round(steps: f64) -> i64 {
    let whole = steps as i64;
    let rest = steps - whole as f64;
    whole + i64::from(rest >= 0.5) - i64::from(rest <= -0.5)
}
