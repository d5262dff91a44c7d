//! The double stereographic projection, inverted: from the plane to Gauss's conformal sphere, and on to the ellipsoid.

use super::{ECCENTRICITY_SQUARED, FLATTENING, SECOND_ECCENTRICITY_SQUARED, SEMI_MAJOR_AXIS};

/// The third flattening, in which the series for the latitude is written.
const N: f64 = FLATTENING / (2.0 - FLATTENING);

/// The conformal sphere of one origin.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Plane {
    diameter: f64,
    /// The origin's latitude on the sphere.
    sin_origin: f64,
    cos_origin: f64,
    /// Longitude and isometric latitude on the sphere are `stretch` times those on the ellipsoid, the second plus `shift`.
    stretch: f64,
    shift: f64,
}

impl Plane {
    pub fn new(latitude: f64) -> Self {
        let (sin, cos) = latitude.sin_cos();
        let eccentricity = ECCENTRICITY_SQUARED.sqrt();
        let stretch = (1.0 + SECOND_ECCENTRICITY_SQUARED * cos.powi(4)).sqrt();
        let sin_origin = sin / stretch;
        let cos_origin = cos * (1.0 + SECOND_ECCENTRICITY_SQUARED * cos * cos).sqrt() / stretch;
        let isometric = (sin / cos).asinh() - eccentricity * (eccentricity * sin).atanh();
        Self {
            diameter: 2.0 * SEMI_MAJOR_AXIS * (1.0 - FLATTENING) / (1.0 - ECCENTRICITY_SQUARED * sin * sin),
            sin_origin,
            cos_origin,
            stretch,
            shift: (sin_origin / cos_origin).asinh() - stretch * isometric,
        }
    }

    /// The latitude, and the longitude east of the origin, in radians.
    pub fn locate(&self, x: f64, y: f64) -> (f64, f64) {
        let (u, v) = (x / self.diameter, y / self.diameter);
        let (east, north, up) = (2.0 * u, 2.0 * v, 1.0 - u * u - v * v);
        let polar = up * self.sin_origin + north * self.cos_origin;
        let outward = up * self.cos_origin - north * self.sin_origin;
        let isometric = ((polar / (outward * outward + east * east).sqrt()).asinh() - self.shift) / self.stretch;
        (geodetic(isometric.sinh().atan()), east.atan2(outward) / self.stretch)
    }
}

/// The latitude that has this conformal latitude, to a millimetre.
fn geodetic(conformal: f64) -> f64 {
    const TERMS: [f64; 3] = [
        2.0 * N - 2.0 / 3.0 * N * N - 2.0 * N * N * N,
        7.0 / 3.0 * N * N - 8.0 / 5.0 * N * N * N,
        56.0 / 15.0 * N * N * N,
    ];
    let (sin, cos) = (2.0 * conformal).sin_cos();
    conformal + sin * (TERMS[0] + TERMS[1] * 2.0 * cos + TERMS[2] * (4.0 * cos * cos - 1.0))
}
