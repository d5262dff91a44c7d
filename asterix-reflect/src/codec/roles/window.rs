//! A shorter way to the commonest kind of source: a number whose conditions are bits right beside it.

use asterix_gen::internals::model::{Place, Source, SourceValue, Test};

use crate::codec::packed::word;

/// Eight octets of a holder, or of each of its entries, that hold the number and all that its conditions look at.
pub(super) struct Window {
    /// The octets from the holder's start to the window's, and to the end of the last bit that is read.
    start: usize,
    end: usize,
    /// The octets from one entry to the next; 0 outside a list.
    stride: usize,
    /// The bits of `mask` must be those of `wanted`.
    mask: u64,
    wanted: u64,
    /// The bits to the left of the number, and all but the number's own.
    before: u32,
    others: u32,
    signed: bool,
    times: f64,
    per: f64,
}

impl Window {
    /// The window of a source, if it is of that kind.
    pub fn of(source: &Source, tests: &[Test]) -> Option<Self> {
        let SourceValue::Number(number, times, per) = source.value else { return None };
        let (mut codes, mut unread): (Vec<(Place, u64)>, _) = (Vec::new(), Vec::from_iter(source.when));
        while let Some(test) = unread.pop() {
            match tests[test] {
                Test::And(one, other) => unread.extend([one, other]),
                Test::Within(place, min, max) if min == max && !place.signed && place.bits > 0 => {
                    codes.push((place, u64::try_from(min).ok().filter(|code| code >> place.bits == 0)?));
                }
                _ => return None,
            }
        }
        let places = || codes.iter().map(|(place, _)| *place).chain([number]);
        let start = places().map(|place| place.offset / 8).min()?;
        let end = places().map(|place| (place.offset + place.bits).div_ceil(8)).max()?;
        if end - start > 8 || places().any(|place| (place.holder, place.stride) != (number.holder, number.stride)) {
            return None;
        }
        let (mut mask, mut wanted) = (0, 0);
        for (place, code) in &codes {
            let shift = 8 * start + 64 - place.offset - place.bits;
            let own: u64 = ((1 << place.bits) - 1) << shift;
            // Two conditions on the same bits may contradict each other.
            if mask & own != 0 {
                return None;
            }
            (mask, wanted) = (mask | own, wanted | code << shift);
        }
        let (before, others) = ((number.offset - 8 * start) as u32, 64 - number.bits as u32);
        Some(Self {
            start,
            end,
            stride: number.stride / 8,
            mask,
            wanted,
            before,
            others,
            signed: number.signed,
            times,
            per,
        })
    }

    /// The number in a holder of `length` octets. `bytes` start with it, and may go on past it.
    #[inline(always)]
    pub fn number(&self, bytes: &[u8], length: usize) -> Option<f64> {
        let mut entry = 0;
        while entry + self.end <= length {
            let word = word(bytes.get(entry + self.start..)?);
            if word & self.mask == self.wanted {
                let left = word << self.before;
                let raw =
                    if self.signed { left.cast_signed() >> self.others } else { (left >> self.others).cast_signed() };
                return Some(raw as f64 * self.times / self.per);
            }
            if self.stride == 0 {
                break;
            }
            entry += self.stride;
        }
        None
    }
}
