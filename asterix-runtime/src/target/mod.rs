//! One view of a target for every category, by the `roles` of its spec.

mod map;
mod maths;
mod roles;

pub use map::{ContentsMap, RoleMap, Route, Shape};
pub use roles::{Place, Reading, Role, Roles, Source, SourceValue, Test};

use crate::{Address, Ascii, Squawk};

const DAY: f64 = 86_400.0;

macro_rules! numbers {
    ($($(#[$doc:meta])* $name:ident: $role:ident,)*) => {$(
        $(#[$doc])*
        #[inline]
        fn $name(&self) -> Option<f64> {
            self.role(Role::$role)?.number()
        }
    )*};
}

/// What a record says about a target, under the same names and in the same units in every category and edition.
///
/// Every generated `Record` and `RecordView` has it. A method gives `None` if the value was not sent, or the sender
/// marks it as garbled, not validated or unavailable, or it is a marker and no measurement. Each looks at this one
/// record only, and none allocates. The RE field is read as the category's newest REF edition, if that fits.
///
/// ```
/// use asterix_runtime::Target;
///
/// fn show(target: &impl Target) {
///     if let (Some(callsign), Some(feet)) = (target.callsign(), target.altitude()) {
///         println!("{callsign} is at {feet} ft");
///     }
/// }
/// ```
pub trait Target {
    /// The category's number.
    fn cat(&self) -> u8;

    /// The value of a role, as the spec maps it.
    #[doc(hidden)]
    fn role(&self, role: Role) -> Option<Reading>;

    /// Whether the record reports a target. A service message has at most a sender, a time and a site.
    #[inline]
    fn is_target_report(&self) -> bool {
        self.role(Role::Target).is_some()
    }

    /// The time since midnight UTC. For a record that has only the low bits of it, see [`Target::seconds_near`].
    #[inline]
    fn seconds(&self) -> Option<f64> {
        self.role(Role::Seconds)?.number()
    }

    /// The same, with a truncated time completed to the one nearest to `reference`, also across midnight.
    ///
    /// Pass the latest whole time from the same sender, such as that of its last service message.
    #[inline]
    fn seconds_near(&self, reference: f64) -> Option<f64> {
        self.seconds().or_else(|| self.role(Role::TruncatedSeconds)?.completed(reference))
    }

    /// The sender's system area code.
    #[inline]
    fn sac(&self) -> Option<u8> {
        Some(self.role(Role::Sac)?.number()? as u8)
    }

    /// The sender's system identification code.
    #[inline]
    fn sic(&self) -> Option<u8> {
        Some(self.role(Role::Sic)?.number()? as u8)
    }

    /// The sender's number for the track.
    #[inline]
    fn track_number(&self) -> Option<u32> {
        Some(self.role(Role::TrackNumber)?.number()? as u32)
    }

    /// The aircraft address.
    #[inline]
    fn icao24(&self) -> Option<Address> {
        Address::new(self.role(Role::Icao24)?.number()? as u32).ok()
    }

    /// The callsign or registration, unless it is blank. It prints and compares without its padding.
    #[inline]
    fn callsign(&self) -> Option<Ascii<8>> {
        match self.role(Role::Callsign)? {
            Reading::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The Mode 3/A code.
    #[inline]
    fn squawk(&self) -> Option<Squawk> {
        Squawk::new(self.role(Role::Squawk)?.number()? as u32).ok()
    }

    /// The WGS 84 latitude in degrees, if the record has a position that exists. A radar sends range and azimuth instead.
    #[inline]
    fn latitude(&self) -> Option<f64> {
        Some(position(self)?.0)
    }

    /// The WGS 84 longitude in degrees, if the record has a position that exists.
    #[inline]
    fn longitude(&self) -> Option<f64> {
        Some(position(self)?.1)
    }

    /// The speed over the ground in knots, as sent or from its components.
    #[inline]
    fn groundspeed(&self) -> Option<f64> {
        self.role(Role::Groundspeed).and_then(Reading::number).or_else(|| {
            let (east, north) = velocity(self)?;
            Some(maths::square_root(east * east + north * north) * 3600.0 / 1852.0)
        })
    }

    /// The direction of motion over the ground in degrees from true north, as sent or from the velocity's components.
    #[inline]
    fn track(&self) -> Option<f64> {
        self.role(Role::Track).and_then(Reading::number).or_else(|| {
            let (east, north) = velocity(self)?;
            maths::bearing(east, north)
        })
    }

    /// Whether the target is on the ground.
    #[inline]
    fn onground(&self) -> Option<bool> {
        Some(self.role(Role::Onground)?.number()? != 0.0)
    }

    numbers! {
        /// The barometric altitude in feet, with no QNH correction.
        altitude: Altitude,
        /// The geometric altitude in feet.
        geoaltitude: Geoaltitude,
        /// The rate of climb in feet a minute.
        vertical_rate: VerticalRate,
        /// The slant range from the sensor in nautical miles.
        range: Range,
        /// The direction from the sensor, in degrees from true north.
        azimuth: Azimuth,
        /// The altitude set on the autopilot panel, in feet.
        selected_mcp: SelectedMcp,
        /// The indicated airspeed in knots.
        ias: Ias,
        /// The true airspeed in knots.
        tas: Tas,
        /// The Mach number.
        mach: Mach,
        /// Where the nose points, in degrees from magnetic north.
        heading: Heading,
        /// The bank angle in degrees, negative with the left wing down.
        roll: Roll,
        /// The distance east of the sensor's site, in metres.
        x: X,
        /// The distance north of the sensor's site, in metres.
        y: Y,
        /// The WGS 84 latitude of the sender's own site, in degrees.
        site_latitude: SiteLatitude,
        /// The WGS 84 longitude of the sender's own site, in degrees.
        site_longitude: SiteLongitude,
        /// The height of the sender's own site, in metres.
        site_height: SiteHeight,
    }
}

#[inline]
fn position(target: &(impl Target + ?Sized)) -> Option<(f64, f64)> {
    let (latitude, longitude) = (target.role(Role::Latitude)?.number()?, target.role(Role::Longitude)?.number()?);
    (latitude.abs() <= 90.0 && longitude.abs() <= 180.0).then_some((latitude, longitude))
}

#[inline]
fn velocity(target: &(impl Target + ?Sized)) -> Option<(f64, f64)> {
    Some((target.role(Role::Vx)?.number()?, target.role(Role::Vy)?.number()?))
}

impl Reading {
    /// The time of day that a truncated time stands for, nearest to `reference`.
    pub fn completed(self, reference: f64) -> Option<f64> {
        let Self::Truncated { seconds, period } = self else { return None };
        if (period..DAY - period).contains(&reference) {
            return Some(seconds + ((reference - seconds) / period + 0.5) as i64 as f64 * period);
        }
        // The count starts again at midnight, which cuts the last period of a day short.
        let last = ((DAY - seconds) / period) as i64;
        let near = ((reference - seconds) / period) as i64;
        let distance = |time: f64| (time - reference).abs().min((DAY - (time - reference).abs()).abs());
        [near, near.saturating_add(1), near.saturating_sub(1), 0, last, last - 1]
            .map(|periods| seconds + periods as f64 * period)
            .into_iter()
            .filter(|time| (0.0..DAY).contains(time) && reference.is_finite())
            .min_by(|one, other| distance(*one).total_cmp(&distance(*other)))
    }
}

/// `Target` for a record and its view, from a `RoleMap`, the function that reads the record's bits, and the names of
/// the items whose contents have roles.
#[doc(hidden)]
#[macro_export]
macro_rules! __target {
    ($record:ident, $view:ident, $map:expr, $bits:expr, [$($contents:ident),*]) => {
        impl $crate::Target for $record {
            #[inline]
            fn cat(&self) -> u8 {
                <Self as $crate::AsterixRecord>::CATEGORY
            }

            #[inline]
            fn role(&self, role: $crate::support::Role) -> Option<$crate::support::Reading> {
                $map.of_record(role, self, $bits, &[$(self.$contents.get()),*])
            }
        }

        impl $crate::Target for $view<'_> {
            #[inline]
            fn cat(&self) -> u8 {
                <$record as $crate::AsterixRecord>::CATEGORY
            }

            #[inline]
            fn role(&self, role: $crate::support::Role) -> Option<$crate::support::Reading> {
                $map.of_view(role, &self.0)
            }
        }
    };
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_truncated_time_is_completed_to_the_nearest() {
        let completed = |seconds, reference| Reading::Truncated { seconds, period: 512.0 }.completed(reference);
        assert_eq!(completed(100.5, 51_300.0), Some(51_300.5));
        assert_eq!(completed(511.0, 51_201.0), Some(51_199.0));
        assert_eq!(completed(1.0, 51_199.0), Some(51_201.0));
        // A day is 168 periods and 384 s.
        assert_eq!(completed(0.5, 86_399.0), Some(0.5));
        assert_eq!(completed(383.5, 1.0), Some(86_399.5));
        assert_eq!(completed(383.5, 86_399.0), Some(86_399.5));
        assert_eq!(completed(500.0, 86_020.0), Some(86_004.0));
        assert_eq!(completed(1.0, f64::NAN), None);
    }
}
