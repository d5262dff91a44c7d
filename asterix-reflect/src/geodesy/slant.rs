//! Slant range, azimuth and height to latitude and longitude.

use super::{ECCENTRICITY_SQUARED, FLATTENING, SECOND_ECCENTRICITY_SQUARED, SEMI_MAJOR_AXIS};

/// A site's local axes, in earth-centred coordinates whose x axis lies in the site's meridian.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Horizon {
    sin_latitude: f64,
    cos_latitude: f64,
    height: f64,
    /// The ellipsoid's radii of curvature there, east to west and north to south.
    normal_radius: f64,
    meridian_radius: f64,
}

/// An earth-centred point, with the sine and cosine of its latitude.
struct Point {
    x: f64,
    y: f64,
    sin_latitude: f64,
    cos_latitude: f64,
    height: f64,
}

impl Horizon {
    pub fn new(latitude: f64, height: f64) -> Self {
        let (sin_latitude, cos_latitude) = latitude.sin_cos();
        let squash = 1.0 - ECCENTRICITY_SQUARED * sin_latitude * sin_latitude;
        let normal_radius = SEMI_MAJOR_AXIS / squash.sqrt();
        let meridian_radius = normal_radius * (1.0 - ECCENTRICITY_SQUARED) / squash;
        Self { sin_latitude, cos_latitude, height, normal_radius, meridian_radius }
    }

    /// The latitude, and the longitude east of the site. Angles are radians.
    pub fn locate(&self, range: f64, azimuth: f64, height: f64) -> Option<(f64, f64)> {
        let (east, north) = azimuth.sin_cos();
        // The sphere that curves like the ellipsoid in this direction gives the elevation.
        let radius = 1.0 / (north * north / self.meridian_radius + east * east / self.normal_radius) + self.height;
        let aim = |climb: f64| {
            let up = climb + (climb * climb - range * range) / (2.0 * radius);
            let level = (range * range - up * up).max(0.0).sqrt();
            self.point(level * east, level * north, up)
        };
        let climb = height - self.height;
        (climb.abs() <= range && range < radius).then(|| {
            // At long range that sphere is some metres off in height. A second aim takes them out.
            let point = aim(climb + height - aim(climb).height);
            (point.sin_latitude.atan2(point.cos_latitude), point.y.atan2(point.x))
        })
    }

    fn point(&self, east: f64, north: f64, up: f64) -> Point {
        let outward = self.normal_radius + self.height + up;
        let x = outward * self.cos_latitude - north * self.sin_latitude;
        let z = (outward - ECCENTRICITY_SQUARED * self.normal_radius) * self.sin_latitude + north * self.cos_latitude;
        // Bowring's formula: good to a millimetre wherever aircraft fly.
        let from_axis = (x * x + east * east).sqrt();
        let (sin_reduced, cos_reduced) = unit(z, from_axis * (1.0 - FLATTENING));
        let (sin_latitude, cos_latitude) = unit(
            z + SECOND_ECCENTRICITY_SQUARED * SEMI_MAJOR_AXIS * (1.0 - FLATTENING) * sin_reduced.powi(3),
            from_axis - ECCENTRICITY_SQUARED * SEMI_MAJOR_AXIS * cos_reduced.powi(3),
        );
        let surface = SEMI_MAJOR_AXIS * (1.0 - ECCENTRICITY_SQUARED * sin_latitude * sin_latitude).sqrt();
        Point { x, y: east, sin_latitude, cos_latitude, height: from_axis * cos_latitude + z * sin_latitude - surface }
    }
}

fn unit(a: f64, b: f64) -> (f64, f64) {
    let scale = 1.0 / (a * a + b * b).sqrt();
    (a * scale, b * scale)
}
