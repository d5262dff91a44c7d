//! Numbers with a unit, which become whichever quantity a field needs.
//!
//! The field's type is inferred, so it need not be named, and any unit of the right kind will do:
//!
//! ```
//! # use asterix_runtime::EncodeError;
//! use asterix_runtime::units::{Degrees, Metres, Periodic, Quantity, Unit};
//!
//! # fn position<Rho: Quantity<Unit: Unit<Base = Metres>>, Theta: Periodic<Unit = Degrees>>() -> Result<(), EncodeError> {
//! # struct MeasuredPosition<Rho, Theta> { rho: Rho, theta: Theta }
//! # let position: MeasuredPosition<Rho, Theta> =
//! MeasuredPosition { rho: Metres(18_520.0).nearest()?, theta: Degrees(-0.5).wrapping()? }
//! # ; Ok(()) }
//! ```
//!
//! | Method | A value that the field cannot hold |
//! |---|---|
//! | `nearest` | is an error |
//! | `saturating` | becomes the field's `MIN` or `MAX`, as for an age |
//! | `wrapping` | is taken round the circle, or past midnight |
//!
//! All three round to the nearest step, and fail for NaN. A unit of the wrong kind does not compile.

mod gillham;

use core::f64::consts::PI;
use core::time::Duration;

use crate::EncodeError;
use crate::wire::{Rounding, Scale};
pub use gillham::gillham_feet;

/// A unit of measure. Only this module implements it.
pub trait Unit: Copy {
    /// The unit that it shares with all of its kind: [`Metres`] for every length.
    type Base: Unit;
    /// A value is `value * times / per + plus` in the base unit. Multiplying first keeps whole results whole.
    #[doc(hidden)]
    const TO_BASE: [f64; 3];
}

/// The type of a field that counts steps of some unit. Only generated code implements it.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a quantity, so a value with a unit cannot become one")]
pub trait Quantity: Copy {
    /// The unit in which its standard gives it.
    type Unit: Unit;

    #[doc(hidden)]
    fn from_own_unit(value: f64, round: Rounding) -> Result<Self, EncodeError>;
}

/// An angle or a time of day: a quantity that starts again after a full turn, or at midnight.
#[diagnostic::on_unimplemented(message = "`{Self}` is neither an angle nor a time of day, so it does not wrap")]
pub trait Periodic: Quantity {}

fn convert<From: Unit, Q: Quantity>(value: f64, round: Rounding) -> Result<Q, EncodeError> {
    let ([times, per, plus], [own_times, own_per, own_plus]) = (From::TO_BASE, Q::Unit::TO_BASE);
    if From::TO_BASE == Q::Unit::TO_BASE {
        return Q::from_own_unit(value, round);
    }
    Q::from_own_unit((value * (times * own_per) / (per * own_times)) + (plus - own_plus), round)
}

macro_rules! units {
    ($($base:ident { $($(#[$doc:meta])* $name:ident = $times:literal / $per:tt $(+ $plus:literal)?,)* })*) => {$($(
        $(#[$doc])*
        #[derive(Debug, Clone, Copy)]
        pub struct $name(pub f64);

        impl Unit for $name {
            type Base = $base;
            const TO_BASE: [f64; 3] = [$times, $per, 0.0 $(+ $plus)?];
        }

        impl $name {
            /// The nearest step of a quantity. Fails if its field cannot hold the value.
            pub fn nearest<Q: Quantity<Unit: Unit<Base = $base>>>(self) -> Result<Q, EncodeError> {
                convert::<Self, Q>(self.0, Scale::raw)
            }

            /// The nearest step of a quantity, or its `MIN` or `MAX` for a value beyond them. Fails only for NaN.
            pub fn saturating<Q: Quantity<Unit: Unit<Base = $base>>>(self) -> Result<Q, EncodeError> {
                convert::<Self, Q>(self.0, Scale::saturating)
            }
        }
    )*)*};
}

const DEGREES_A_RADIAN: f64 = 180.0 / PI;

units! {
    Metres {
        /// A length in m.
        Metres = 1.0 / 1.0,
        /// A length in km.
        Kilometres = 1e3 / 1.0,
        /// A length in NM, of 1,852 m.
        NauticalMiles = 1852.0 / 1.0,
        /// A length in ft, of 0.3048 m.
        Feet = 3048.0 / 1e4,
        /// An altitude in FL, of 100 ft.
        FlightLevel = 3048.0 / 100.0,
    }
    MetresPerSecond {
        /// A speed in m/s.
        MetresPerSecond = 1.0 / 1.0,
        /// A speed in NM/s.
        NauticalMilesPerSecond = 1852.0 / 1.0,
        /// A speed in kt.
        Knots = 1852.0 / 3600.0,
        /// A speed in ft/min.
        FeetPerMinute = 508.0 / 1e5,
    }
    Radians {
        /// An angle in rad.
        Radians = 1.0 / 1.0,
        /// An angle in °.
        Degrees = 1.0 / DEGREES_A_RADIAN,
    }
    RadiansPerSecond {
        /// A rate of turn in rad/s.
        RadiansPerSecond = 1.0 / 1.0,
        /// A rate of turn in °/s.
        DegreesPerSecond = 1.0 / DEGREES_A_RADIAN,
    }
    Seconds {
        /// A time in s.
        Seconds = 1.0 / 1.0,
        /// A time in ms.
        Milliseconds = 1.0 / 1e3,
        /// A time in µs.
        Microseconds = 1.0 / 1e6,
        /// A time in ns.
        Nanoseconds = 1.0 / 1e9,
        /// A time in fs.
        Femtoseconds = 1.0 / 1e15,
        /// A time in min.
        Minutes = 60.0 / 1.0,
    }
    Hertz {
        /// A frequency in Hz.
        Hertz = 1.0 / 1.0,
        /// A frequency in kHz.
        Kilohertz = 1e3 / 1.0,
        /// A frequency in MHz.
        Megahertz = 1e6 / 1.0,
    }
    Pascals {
        /// A pressure in Pa.
        Pascals = 1.0 / 1.0,
        /// A pressure in hPa.
        Hectopascals = 100.0 / 1.0,
        /// A pressure in mb, which equal hPa.
        Millibars = 100.0 / 1.0,
    }
    Kelvins {
        /// A temperature in K.
        Kelvins = 1.0 / 1.0,
        /// A temperature in °C.
        DegreesCelsius = 1.0 / 1.0 + 273.15,
    }
    Fraction {
        /// A share of which 1 is the whole.
        Fraction = 1.0 / 1.0,
        /// A share in %.
        Percent = 1.0 / 100.0,
    }
}

/// Units with no other of their kind.
macro_rules! lone_units {
    ($($(#[$doc:meta])* $name:ident,)*) => { units!($($name { $(#[$doc])* $name = 1.0 / 1.0, })*); };
}

lone_units! {
    /// An area in m².
    SquareMetres,
    /// A speed as a share of that of sound.
    Mach,
    /// An acceleration in m/s².
    MetresPerSecondSquared,
    /// A ratio in dB.
    Decibels,
    /// A power in dB above 1 mW.
    Dbm,
    /// A voltage in dB above 1 µV.
    DbMicrovolts,
    /// An area in dB above 1 m².
    DbSquareMetres,
    /// A voltage in V.
    Volts,
    /// A current in A.
    Amperes,
    /// A power in W.
    Watts,
    /// A number with no unit, or in one that a spec defines for itself.
    Value,
}

macro_rules! wrapping {
    ($($name:ident: $doc:literal)*) => {$(
        impl $name {
            #[doc = $doc]
            ///
            /// Fails for NaN and infinity, and if the field covers too small a part of the whole to hold the result.
            pub fn wrapping<Q: Periodic<Unit: Unit<Base = <Self as Unit>::Base>>>(self) -> Result<Q, EncodeError> {
                convert::<Self, Q>(self.0, Scale::wrapping)
            }
        }
    )*};
}

wrapping! {
    Degrees: "The nearest step of an angle, brought into 0° to 360°, or into ±180° if the field is signed."
    Radians: "The nearest step of an angle, brought into 0° to 360°, or into ±180° if the field is signed."
    Seconds: "The nearest step of a time of day, less any whole days."
}

impl From<Duration> for Seconds {
    fn from(duration: Duration) -> Self {
        Self(duration.as_secs_f64())
    }
}
