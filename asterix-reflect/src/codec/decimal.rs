//! The exact decimal of a multiple of an LSB, found without floating point.

use std::ops::Range;

use asterix_gen::internals::model::Ratio;

/// The decimals of a fraction count in parts of this.
pub const SIXTEEN_DIGITS: u64 = 10_u64.pow(16);

/// What is known about an LSB in advance.
#[derive(Clone)]
pub struct Decimal {
    numerator: u64,
    denominator: u64,
    /// One part in `denominator`, in units of the sixteenth decimal.
    part: u64,
    /// The magnitudes of the raw values whose exact decimal is the shortest that reads back as the same `f64`.
    pub exact: Range<u64>,
}

impl Decimal {
    /// For a value whose LSB is not at hand, or that has none.
    pub const NONE: Self = Self { numerator: 0, denominator: 0, part: 0, exact: 0..0 };

    /// For a field with this LSB.
    pub fn new(lsb: Ratio) -> Self {
        let [Ok(numerator @ 1..), Ok(denominator @ 1..)] = [lsb.numerator, lsb.denominator].map(u64::try_from) else {
            return Self::NONE;
        };
        let Some(power) = (0..=16).map(|places| 10_u64.pow(places)).find(|power| power.is_multiple_of(denominator))
        else {
            return Self::NONE;
        };
        // Below 2^52 units of its last place, no other decimal as short as this one reads as the same `f64`.
        let end = (1 << 52) / numerator / (power / denominator);
        // A value below 0.0001 may be written with an exponent.
        let start = denominator.div_ceil(numerator.saturating_mul(10_000));
        Self { numerator, denominator, part: SIXTEEN_DIGITS / denominator, exact: start..end }
    }

    /// The LSB as a count of 256ths, if it is one and all magnitudes from 1 to `greatest` are [`exact`](Self::exact).
    pub fn in_256ths(&self, greatest: u64) -> Option<u32> {
        let is_such =
            self.exact.contains(&1) && self.exact.contains(&greatest) && 256_u64.is_multiple_of(self.denominator);
        is_such.then(|| (256 / self.denominator * self.numerator).try_into().ok())?
    }

    /// The whole part and the sixteen decimals of `magnitude` times the LSB, if they are [`exact`](Self::exact).
    #[inline(always)]
    pub fn split(&self, magnitude: u64) -> Option<(u64, u64)> {
        if !self.exact.contains(&magnitude) {
            return None;
        }
        let parts = magnitude * self.numerator;
        Some((parts / self.denominator, parts % self.denominator * self.part))
    }
}
