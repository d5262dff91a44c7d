//! Between the raw integer of a quantity and its value.

use core::fmt;

use crate::{EncodeCause, EncodeError};

/// The width, sign and LSB of a quantity.
#[derive(Debug, Clone, Copy)]
pub struct Scale {
    /// The least raw value.
    pub min: i64,
    /// The greatest raw value.
    pub max: i64,
    numerator: f64,
    denominator: f64,
}

impl Scale {
    /// A field of 1 to 32 `bits` whose LSB is `numerator / denominator`.
    pub const fn new(bits: usize, signed: bool, numerator: i64, denominator: i64) -> Self {
        let span: i64 = 1 << bits;
        let min: i64 = if signed { -span / 2 } else { 0 };
        Self { min, max: min + span - 1, numerator: numerator as f64, denominator: denominator as f64 }
    }

    /// Divides last, so that 13 steps of 0.1 give the number nearest to 1.3.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn value(self, raw: i64) -> f64 {
        raw as f64 * self.numerator / self.denominator
    }

    /// The nearest raw value; a tie goes away from zero.
    pub fn raw(self, value: f64) -> Result<i64, EncodeError> {
        let steps = value * self.denominator / self.numerator;
        // NaN fails both comparisons.
        if !(steps > self.min as f64 - 0.5 && steps < self.max as f64 + 0.5) {
            return Err(EncodeCause::OutOfRange { value, min: self.value(self.min), max: self.value(self.max) }.into());
        }
        let whole = steps as i64;
        let rest = steps - whole as f64;
        Ok(whole + i64::from(rest >= 0.5) - i64::from(rest <= -0.5))
    }

    /// Checks a raw value.
    pub fn check(self, raw: i64) -> Result<(), EncodeError> {
        if raw < self.min || raw > self.max {
            return Err(
                EncodeCause::OutOfRange { value: raw as f64, min: self.min as f64, max: self.max as f64 }.into()
            );
        }
        Ok(())
    }

    /// Writes a value, with the formatter's precision, and its unit.
    pub fn write(self, raw: i64, unit: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.value(raw), f)?;
        let joined = unit.is_empty() || unit == "°" || unit == "°/s";
        write!(f, "{}{unit}", if joined { "" } else { " " })
    }
}
