//! The altitude code of Mode C replies.

/// The pressure altitude in feet that a Gillham code stands for, such as the `code` of I048/100.
///
/// The twelve bits are the pulses C1 A1 C2 A2 C4 A4 B1 D1 B2 D2 B4 D4, highest first. Altitudes run from -1,200 to
/// 126,700 ft in steps of 100. `None` for a pattern that is no altitude, which includes any with D1.
///
/// ```
/// // C2, B1 and B2.
/// assert_eq!(asterix_runtime::units::gillham_feet(0b0010_0010_1000), Some(1000));
/// ```
pub fn gillham_feet(code: u16) -> Option<i32> {
    let [c1, a1, c2, a2, c4, a4, b1, d1, b2, d2, b4, d4] =
        core::array::from_fn(|index| i32::from(code >> (11 - index) & 1));
    if code >> 12 != 0 || d1 != 0 {
        return None;
    }
    // A Gray code counts the 500s. The C pulses count the 100s, upwards in an even 500 and downwards in an odd one.
    let five_hundreds =
        [d2, d4, a1, a2, a4, b1, b2, b4].iter().fold(0, |count, pulse| count << 1 | (count & 1 ^ pulse));
    let place = [0b001, 0b011, 0b010, 0b110, 0b100].iter().position(|pulses| *pulses == c1 << 2 | c2 << 1 | c4)? as i32;
    let hundreds = if five_hundreds & 1 == 0 { place } else { 4 - place };
    Some(500 * five_hundreds + 100 * hundreds - 1200)
}
