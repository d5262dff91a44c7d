//! A square root and an arc tangent, which `core` lacks. Both are good to a few units in the last place.

/// For zero, and for a positive number that is neither subnormal nor infinite.
pub(super) fn square_root(number: f64) -> f64 {
    if number == 0.0 {
        return 0.0;
    }
    // Halving the exponent is right within 7%, and each of Newton's steps doubles the digits.
    let guess = f64::from_bits((number.to_bits() >> 1) + (1023 << 51));
    (0..4).fold(guess, |root, _| 0.5 * (root + number / root))
}

/// The direction of a vector in degrees clockwise from north, from 0 up to 360. A vector of no length has none.
pub(super) fn bearing(east: f64, north: f64) -> Option<f64> {
    let (across, along) = (east.abs(), north.abs());
    if across + along == 0.0 {
        return None;
    }
    let angle = if across <= along { arc_tangent(across / along) } else { 90.0 - arc_tangent(along / across) };
    Some(match (east < 0.0, north < 0.0) {
        (false, false) => angle,
        (false, true) => 180.0 - angle,
        (true, true) => 180.0 + angle,
        (true, false) => 360.0 - angle,
    })
}

/// In degrees, for a ratio from 0 to 1.
fn arc_tangent(ratio: f64) -> f64 {
    /// Each 15°, and its tangent. Within 7.5° of one of them, nine terms of the series are enough.
    const STEPS: [(f64, f64); 4] =
        [(0.0, 0.0), (15.0, 0.267_949_192_431_122_7), (30.0, 0.577_350_269_189_625_7), (45.0, 1.0)];
    let (angle, tangent) = STEPS[usize::from(ratio > 0.131) + usize::from(ratio > 0.414) + usize::from(ratio > 0.767)];
    let rest = (ratio - tangent) / (1.0 + ratio * tangent);
    let series = (0..9).rev().fold(0.0, |sum, term| 1.0 / f64::from(2 * term + 1) - rest * rest * sum);
    angle + (rest * series).to_degrees()
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use super::*;

    #[test]
    fn both_agree_with_the_standard_library() {
        for (east, north) in (-200..=200).flat_map(|east| (-200..=200).map(move |north| (east, north))) {
            let (east, north) = (f64::from(east) * 0.25, f64::from(north) * 1.75);
            let square = east * east + north * north;
            assert!((square_root(square) - square.sqrt()).abs() <= square.sqrt() * f64::EPSILON, "{square}");
            let wanted = (square > 0.0).then(|| east.atan2(north).to_degrees().rem_euclid(360.0));
            let found = bearing(east, north);
            assert_eq!(found.is_some(), wanted.is_some());
            assert!(found.zip(wanted).is_none_or(|(found, wanted)| (found - wanted).abs() < 1e-12), "{east} {north}");
        }
    }

    #[test]
    fn whole_results_are_exact() {
        assert!((0..10_000).map(f64::from).all(|root| square_root(root * root) == root));
        let bearings = [(0.0, 2.0), (2.0, 2.0), (2.0, 0.0), (0.0, -2.0), (-2.0, 0.0)].map(|(x, y)| bearing(x, y));
        assert_eq!(bearings, [0.0, 45.0, 90.0, 180.0, 270.0].map(Some));
    }
}
