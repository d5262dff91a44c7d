//! Where on the WGS 84 ellipsoid a sensor's measurement lies.
//!
//! ```
//! use asterix_reflect::geodesy::Site;
//!
//! // 100 km due north of a radar at sea level, and 10 km up.
//! let position = Site::new(50.0, 8.0, 0.0).locate_polar(100_000.0, 0.0, Some(10_000.0)).unwrap();
//! assert_eq!(format!("{:.3} {:.3}", position.latitude, position.longitude), "50.894 8.000");
//! ```

mod plane;
mod sites;
mod slant;

use plane::Plane;
pub use sites::Sites;
use slant::Horizon;

pub(crate) const METRES_PER_NM: f64 = 1852.0;
pub(crate) const METRES_PER_FOOT: f64 = 0.3048;

const SEMI_MAJOR_AXIS: f64 = 6_378_137.0;
const FLATTENING: f64 = 1.0 / 298.257_223_563;
const ECCENTRICITY_SQUARED: f64 = FLATTENING * (2.0 - FLATTENING);
const SECOND_ECCENTRICITY_SQUARED: f64 = ECCENTRICITY_SQUARED / (1.0 - ECCENTRICITY_SQUARED);

/// A point on the WGS 84 ellipsoid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    /// Degrees north.
    pub latitude: f64,
    /// Degrees east, from -180 to 180.
    pub longitude: f64,
}

impl Position {
    fn from_radians(latitude: f64, longitude: f64) -> Self {
        let longitude = longitude.to_degrees();
        let turns = if longitude.abs() > 180.0 { (longitude / 360.0).round() } else { 0.0 };
        Self { latitude: latitude.to_degrees(), longitude: longitude - 360.0 * turns }
    }
}

/// Where a sensor stands, or the origin of a system's x and y.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Site {
    position: Position,
    height: f64,
    azimuth_offset: f64,
    range_offset: f64,
    horizon: Horizon,
    plane: Plane,
}

impl Site {
    /// A site at WGS 84 degrees, and `height` metres above the ellipsoid.
    pub fn new(latitude: f64, longitude: f64, height: f64) -> Self {
        Self {
            position: Position { latitude, longitude },
            height,
            azimuth_offset: 0.0,
            range_offset: 0.0,
            horizon: Horizon::new(latitude.to_radians(), height),
            plane: Plane::new(latitude.to_radians()),
        }
    }

    /// Corrects a radar's bias: the degrees of `azimuth` and the metres of `range` are added to what it measures.
    #[must_use]
    pub fn with_offsets(self, azimuth: f64, range: f64) -> Self {
        Self { azimuth_offset: azimuth, range_offset: range, ..self }
    }

    /// Its latitude and longitude.
    pub fn position(&self) -> Position {
        self.position
    }

    /// Its height in metres.
    pub fn height(&self) -> f64 {
        self.height
    }

    /// The point below a target at a slant `range` in metres and an `azimuth` in degrees from true north.
    ///
    /// `height` is the target's, in metres; with none, it is as high as the site. There is no such point if the heights
    /// differ by more than the range, as they do for test transponders.
    pub fn locate_polar(&self, range: f64, azimuth: f64, height: Option<f64>) -> Option<Position> {
        let (range, azimuth) = (range + self.range_offset, (azimuth + self.azimuth_offset).to_radians());
        self.horizon.locate(range, azimuth, height.unwrap_or(self.height)).map(|point| self.place(point))
    }

    /// The point `x` metres east and `y` metres north on the stereographic plane that touches the ellipsoid at the site.
    ///
    /// This is the double stereographic projection (EPSG method 9809) with a scale of 1. The offsets do not apply.
    pub fn locate_xy(&self, x: f64, y: f64) -> Position {
        self.place(self.plane.locate(x, y))
    }

    /// A latitude and a longitude east of the site, both in radians.
    fn place(&self, (latitude, eastward): (f64, f64)) -> Position {
        Position::from_radians(latitude, self.position.longitude.to_radians() + eastward)
    }
}
