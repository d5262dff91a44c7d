//! Exact fractions, for scales and bounds.

use std::fmt;

/// A fraction in lowest terms whose parts an `f64` holds exactly.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Ratio {
    /// The numerator, with the sign.
    pub numerator: i64,
    /// The denominator, above zero.
    pub denominator: i64,
}

type Wide = (i128, i128);

impl Ratio {
    /// The number 1.
    pub const ONE: Ratio = Ratio { numerator: 1, denominator: 1 };

    /// Reads forms such as `25`, `-0.5`, `1/128`, `360/2^16` and `2^-7`.
    pub fn parse(text: &str) -> Option<Self> {
        let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
        let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
        let (top, bottom) = (power(top.trim())?, power(bottom.trim())?);
        let (numerator, denominator) = (top.0.checked_mul(bottom.1)?, top.1.checked_mul(bottom.0)?);
        if denominator == 0 {
            return None;
        }
        let divisor = gcd(numerator, denominator);
        let exact = |part: i128| i64::try_from(part / divisor).ok().filter(|part| part.unsigned_abs() <= 1 << 53);
        Some(Self { numerator: exact(sign * numerator)?, denominator: exact(denominator)? })
    }

    /// The nearest `f64`.
    pub fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    /// The whole numbers of a positive `step` just below and just above this value; equal if it is a multiple.
    pub(crate) fn steps(self, step: Ratio) -> (i128, i128) {
        let top = i128::from(self.numerator) * i128::from(step.denominator);
        let bottom = i128::from(self.denominator) * i128::from(step.numerator);
        (top.div_euclid(bottom), -(-top).div_euclid(bottom))
    }
}

fn power(text: &str) -> Option<Wide> {
    let (base, exponent) = text.split_once('^').unwrap_or((text, "1"));
    let (whole, fraction) = base.split_once('.').unwrap_or((base, ""));
    let digits = format!("{whole}{fraction}");
    if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let exponent: i32 = exponent.parse().ok()?;
    let top = digits.parse::<i128>().ok()?.checked_pow(exponent.unsigned_abs())?;
    let bottom: i128 = 10_i128.checked_pow(fraction.len().try_into().ok()?)?.checked_pow(exponent.unsigned_abs())?;
    Some(if exponent < 0 { (bottom, top) } else { (top, bottom) })
}

pub(crate) fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 { a } else { gcd(b, a % b) }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { numerator, denominator } = *self;
        match denominator {
            1 => write!(f, "{numerator}"),
            _ if denominator > 1024 && denominator.count_ones() == 1 => {
                write!(f, "{numerator}/2^{}", denominator.ilog2())
            }
            _ if 1_000_000 % denominator == 0
                && (denominator % 5 == 0 || numerator.abs() > 1)
                && denominator % 16 != 0 =>
            {
                write!(f, "{}", self.to_f64())
            }
            _ => write!(f, "{numerator}/{denominator}"),
        }
    }
}
