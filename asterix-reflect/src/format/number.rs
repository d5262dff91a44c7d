//! Numbers for JSON and CSV. Short ones are put together in a register; the rest go to `itoa` and `zmij`, with the same result.

use std::time::Duration;

use super::buffer::Room;
use crate::codec::{Decimal, SIXTEEN_DIGITS};

const EIGHT_DIGITS: u64 = 10_u64.pow(8);
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// The digits of each number below 1,000, and in the last octet how many they are.
static SMALL: [[u8; 4]; 1000] = {
    let mut table: [[u8; 4]; 1000] = [[0; 4]; 1000];
    let mut number: usize = 0;
    while number < table.len() {
        let (digits, length) = whole_digits(number as u64);
        table[number] = (digits as u32 | (length as u32) << 24).to_le_bytes();
        number += 1;
    }
    table
};

/// Appends an integer.
#[inline(always)]
pub fn put_integer(number: i64, room: &mut Room<'_>) {
    match number {
        0..1000 => {
            let digits = &SMALL[number as usize];
            room.put_first(digits, usize::from(digits[3] & 3));
        }
        1000..100_000_000 => {
            let (digits, length) = whole_digits(number as u64);
            room.put_first(&digits.to_le_bytes(), length);
        }
        _ => room.put_str(itoa::Buffer::new().format(number)),
    }
}

/// Appends exact seconds, with at least one decimal.
#[inline(always)]
pub fn put_seconds(time: Duration, room: &mut Room<'_>) {
    match time.as_secs() {
        // A time since 1970.
        seconds @ EIGHT_DIGITS..SIXTEEN_DIGITS => {
            put_integer((seconds / EIGHT_DIGITS) as i64, room);
            room.put(&(eight_digits(seconds % EIGHT_DIGITS) | ZEROS).to_le_bytes());
        }
        seconds => room.put_str(itoa::Buffer::new().format(seconds)),
    }
    put_fraction(u64::from(time.subsec_nanos()) * (SIXTEEN_DIGITS / 1_000_000_000), room);
}

/// Appends the shortest digits that read back as the same number.
#[inline(always)]
pub fn put_float(value: f64, room: &mut Room<'_>) {
    room.put_str(zmij::Buffer::new().format_finite(value));
}

/// The same, but quicker for the many values that are a whole number of 2^-14, and with no sign for zero.
#[inline(always)]
pub fn put_number(value: f64, room: &mut Room<'_>) {
    const PARTS: u64 = 1 << 14;
    let count = (value * PARTS as f64) as i64;
    let magnitude = count.unsigned_abs();
    // In these two ranges, the nearest decimal that is shorter than the exact one reads as another `f64`.
    if count as f64 != value * PARTS as f64 || magnitude >= 1 << 40 {
        put_float(value, room);
    } else if magnitude.is_multiple_of(PARTS / 256) {
        put_256ths(count / (PARTS / 256) as i64, room);
    } else if magnitude < 512 * PARTS {
        put_decimal(count < 0, magnitude / PARTS, magnitude % PARTS * (SIXTEEN_DIGITS / PARTS), room);
    } else {
        put_float(value, room);
    }
}

/// Appends the `value` that is `raw` times the LSB, with the shortest digits that read back as the same number.
#[inline(always)]
pub fn put_quantity(decimal: &Decimal, raw: i64, value: impl FnOnce() -> f64, room: &mut Room<'_>) {
    let Some((whole, decimals)) = decimal.split(raw.unsigned_abs()) else { return put_float(value(), room) };
    put_decimal(raw < 0, whole, decimals, room);
}

/// Appends a number from its sign, its whole part and its sixteen decimals.
#[inline(always)]
pub fn put_decimal(is_negative: bool, whole: u64, decimals: u64, room: &mut Room<'_>) {
    room.put_first(b"-", usize::from(is_negative));
    put_integer(whole as i64, room);
    put_fraction(decimals, room);
}

/// Appends a number of 256ths. Most LSBs are a whole number of those.
#[inline(always)]
pub fn put_256ths(count: i64, room: &mut Room<'_>) {
    static DECIMALS: [([u8; 8], u8); 256] = {
        let (mut table, mut count) = ([([0; 8], 0); 256], 0);
        while count < table.len() {
            let digits = eight_digits(count as u64 * (EIGHT_DIGITS / 256));
            table[count] = ((digits | ZEROS).to_le_bytes(), 8 - (digits | 1).leading_zeros() as u8 / 8);
            count += 1;
        }
        table
    };
    room.put_first(b"-", usize::from(count < 0));
    put_integer((count.unsigned_abs() / 256) as i64, room);
    room.put(b".");
    let (decimals, length) = &DECIMALS[count.unsigned_abs() as usize % 256];
    room.put_first(decimals, usize::from(*length));
}

/// Appends a point and sixteen decimals, less their trailing zeros; one decimal always stays.
#[inline(always)]
fn put_fraction(decimals: u64, room: &mut Room<'_>) {
    room.put(b".");
    let mut last = eight_digits(decimals / EIGHT_DIGITS);
    if !decimals.is_multiple_of(EIGHT_DIGITS) {
        room.put(&(last | ZEROS).to_le_bytes());
        last = eight_digits(decimals % EIGHT_DIGITS);
    }
    room.put_first(&(last | ZEROS).to_le_bytes(), 8 - (last | 1).leading_zeros() as usize / 8);
}

/// The text of a number below 10^8, from the lowest octet on, and its length.
#[inline(always)]
const fn whole_digits(number: u64) -> (u64, usize) {
    let digits = eight_digits(number);
    // The last digit stays even if it is zero.
    let leading_zeros = (digits | 1 << 56).trailing_zeros() as usize / 8;
    ((digits | ZEROS) >> (8 * leading_zeros), 8 - leading_zeros)
}

/// The digits of a number below 10^8, one an octet, with the first in the lowest.
#[inline(always)]
const fn eight_digits(number: u64) -> u64 {
    // Each step splits every lane at once. The products and shifts divide by 100 and by 10.
    let fours = (number / 10_000) | (number % 10_000) << 32;
    let hundreds = (fours * 10_486) >> 20 & 0x0000_007F_0000_007F;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = (twos * 103) >> 10 & 0x000F_000F_000F_000F;
    tens | (twos - 10 * tens) << 8
}

#[cfg(test)]
mod tests {
    use asterix_gen::internals::model::Ratio;
    use asterix_runtime::support::Scale;

    use super::super::buffer::Buffer;
    use super::*;

    fn text(value: impl FnOnce(&mut Room<'_>)) -> String {
        let mut buffer = Buffer::default();
        buffer.write(value);
        String::from_utf8(buffer.as_bytes().to_vec()).unwrap()
    }

    #[test]
    fn integers_are_written_as_the_standard_library_does() {
        let edges = (0..19).flat_map(|power| [-1, 0, 1].map(|step| 10_i64.pow(power) + step));
        // The multiples of 10,001 put every value in both halves of eight digits.
        for number in (-1000..11_000).chain((0..10_000).map(|half| half * 10_001)).chain(edges).chain([i64::MIN]) {
            assert_eq!(text(|room| put_integer(number, room)), number.to_string());
        }
    }

    #[test]
    fn seconds_keep_every_nanosecond_and_one_decimal() {
        for (seconds, nanoseconds, expected) in
            [(0, 0, "0.0"), (7, 1, "7.000000001"), (1_700_000_000, 250_000_000, "1700000000.25"), (1, 10, "1.00000001")]
        {
            assert_eq!(text(|room| put_seconds(Duration::new(seconds, nanoseconds), room)), expected);
        }
    }

    #[test]
    fn counts_of_256ths_are_written_as_serde_json_does() {
        for count in (-600..600).chain([1 << 31, -(1 << 33) - 1]) {
            assert_eq!(text(|room| put_256ths(count, room)), serde_json::to_string(&(count as f64 / 256.0)).unwrap());
        }
    }

    #[test]
    fn numbers_are_written_as_serde_json_does() {
        let mut random = fastrand::Rng::with_seed(1);
        let edges = [0, 512 << 14, 1 << 40].into_iter().flat_map(|edge| edge - 20_000..edge + 20_000);
        for count in (0..200_000).map(|index| random.i64(..) >> (18 + index % 40)).chain(edges) {
            for value in [count as f64 / 16_384.0, count as f64 / 65_536.0, count as f64 / 10.0] {
                assert_eq!(text(|room| put_number(value, room)), serde_json::to_string(&value).unwrap());
            }
        }
    }

    #[test]
    fn quantities_are_written_as_serde_json_does() {
        let mut random = fastrand::Rng::with_seed(1);
        let denominators = (0..33).map(|power| 1 << power).chain((1..18).map(|power| 10_i64.pow(power)));
        for denominator in denominators.chain([3, 25, 1250, 3600]) {
            for numerator in [1, 3, 45, 625, 999_983, 1 << 40] {
                let decimal = Decimal::new(Ratio { numerator, denominator });
                let scale = Scale::new(32, true, numerator, denominator);
                let edges = [decimal.exact.start, decimal.exact.end].map(|edge| edge as i64);
                let edges = edges.into_iter().flat_map(|edge| edge - 20..edge + 20);
                for raw in (0..640).map(|index| random.i64(..) >> (31 + index % 32)).chain(edges) {
                    let value = scale.value(raw);
                    let expected = serde_json::to_string(&value).unwrap();
                    assert_eq!(
                        text(|room| put_quantity(&decimal, raw, || value, room)),
                        expected,
                        "{raw}*{numerator}/{denominator}"
                    );
                }
            }
        }
    }
}
