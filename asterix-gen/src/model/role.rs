//! Roles: what fields mean, whatever their category calls them, and where their bits are.

use super::{Element, Extended, Field, Kind, Layout, Meaning, Quantity, Ratio, Unit};
use crate::diagnostic::Span;
use crate::lean::Lean;

/// A meaning that a spec can give to a field.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Role {
    /// As a spec, a filter and the target table write it.
    pub name: &'static str,
    /// The fields that can play it.
    pub takes: Takes,
    /// Only reports of targets have it.
    pub of_target: bool,
    /// What it means.
    pub doc: &'static str,
}

/// The kind of field that a role needs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Takes {
    /// A quantity that converts to the unit with this key.
    Quantity(&'static str),
    /// An unsigned integer of up to this many bits.
    Integer(usize),
    /// A 24-bit address.
    Address,
    /// Up to eight characters.
    Text,
    /// Four octal digits.
    Squawk,
    /// A flag, or a constant.
    Flag,
    /// No field, but a condition.
    Condition,
}

impl Role {
    /// Every role: the columns of the target table in their order, then those that columns are worked out from.
    #[rustfmt::skip]
    pub const ALL: &[Role] = &[
        of_sender("seconds", Takes::Quantity("s"), "The time since midnight UTC."),
        of_sender("sac", Takes::Integer(8), "The sender's system area code."),
        of_sender("sic", Takes::Integer(8), "The sender's system identification code."),
        of_target("track_number", Takes::Integer(32), "The sender's number for the track."),
        of_target("icao24", Takes::Address, "The aircraft address."),
        of_target("callsign", Takes::Text, "The callsign or registration."),
        of_target("squawk", Takes::Squawk, "The Mode 3/A code."),
        of_target("latitude", Takes::Quantity("deg"), "The WGS 84 latitude."),
        of_target("longitude", Takes::Quantity("deg"), "The WGS 84 longitude."),
        of_target("altitude", Takes::Quantity("ft"), "The barometric altitude, with no QNH correction."),
        of_target("geoaltitude", Takes::Quantity("ft"), "The geometric altitude."),
        of_target("groundspeed", Takes::Quantity("kt"), "The speed over the ground."),
        of_target("track", Takes::Quantity("deg"), "The direction of motion over the ground, from true north."),
        of_target("vertical_rate", Takes::Quantity("ft/min"), "The rate of climb."),
        of_target("onground", Takes::Flag, "Whether the target is on the ground."),
        of_target("range", Takes::Quantity("NM"), "The slant range from the sensor."),
        of_target("azimuth", Takes::Quantity("deg"), "The direction from the sensor, from true north."),
        of_target("selected_mcp", Takes::Quantity("ft"), "The altitude set on the autopilot panel."),
        of_target("IAS", Takes::Quantity("kt"), "The indicated airspeed."),
        of_target("TAS", Takes::Quantity("kt"), "The true airspeed."),
        of_target("Mach", Takes::Quantity("Mach"), "The Mach number."),
        of_target("heading", Takes::Quantity("deg"), "Where the nose points, from magnetic north."),
        of_target("roll", Takes::Quantity("deg"), "The bank angle, negative with the left wing down."),
        of_target("x", Takes::Quantity("m"), "The distance east of the sensor's site."),
        of_target("y", Takes::Quantity("m"), "The distance north of the sensor's site."),
        of_target("vx", Takes::Quantity("m/s"), "The velocity to the east."),
        of_target("vy", Takes::Quantity("m/s"), "The velocity to the north."),
        of_sender("truncated_seconds", Takes::Quantity("s"), "The low bits of the time since midnight UTC."),
        of_sender("site_latitude", Takes::Quantity("deg"), "The WGS 84 latitude of the sender's own site."),
        of_sender("site_longitude", Takes::Quantity("deg"), "The WGS 84 longitude of the sender's own site."),
        of_sender("site_height", Takes::Quantity("m"), "The height of the sender's own site."),
        of_target("target", Takes::Condition, "The condition under which a record reports a target."),
    ];
}

impl Role {
    /// The role as an item that holds its value, for whatever compares and shows fields.
    pub fn as_field(self) -> Field {
        let (bits, kind) = match self.takes {
            Takes::Quantity(key) => {
                let unit = Unit::ALL.iter().copied().find(|unit| unit.key == key).unwrap_or(Unit::NONE);
                // Fields of any step play it, so this one only says how near two values must be to count as equal.
                let lsb = Ratio { numerator: 1, denominator: 1_000_000 };
                (
                    32,
                    Kind::Quantity(Quantity {
                        signed: true,
                        lsb,
                        unit,
                        time_of_day: self.name == "seconds",
                        own_unit: None,
                        either_sign: false,
                    }),
                )
            }
            Takes::Integer(bits) => (bits, Kind::Integer { signed: false }),
            Takes::Address => (24, Kind::Address),
            Takes::Text => (48, Kind::Icao),
            Takes::Squawk => (12, Kind::Octal),
            Takes::Flag | Takes::Condition => (1, Kind::Flag),
        };
        Field::alone(self.name, Layout::Element(Element { bits, kind }))
    }
}

impl Field {
    /// A field that stands in no spec, with `id` as its name too.
    pub fn alone(id: &str, layout: Layout) -> Self {
        Self {
            id: id.to_owned(),
            name: id.to_owned(),
            title: String::new(),
            doc: String::new(),
            section: None,
            correction: None,
            before: Vec::new(),
            definition: None,
            range: None,
            status: false,
            meaning: Meaning::default(),
            layout,
            span: Span::at(0, 0),
        }
    }
}

const fn of_sender(name: &'static str, takes: Takes, doc: &'static str) -> Role {
    Role { name, takes, of_target: false, doc }
}

const fn of_target(name: &'static str, takes: Takes, doc: &'static str) -> Role {
    Role { name, takes, of_target: true, doc }
}

/// The roles of an edition or an expansion, worked out to the bit. The runtime has the same types, and evaluates them.
#[derive(Debug, Clone, Default)]
pub struct Roles {
    /// Where values come from. Of a role's sources, the first that gives a value counts.
    pub sources: Vec<Source>,
    /// The conditions of the sources, and their parts.
    pub tests: Vec<Test>,
    /// The items and subfields that hold what is read, each as the ids that lead to it.
    pub holders: Vec<Vec<String>>,
}

/// One way in which a role gets its value.
#[derive(Debug, Clone)]
pub struct Source {
    /// The role.
    pub role: Role,
    /// The path or constant and the condition, as the spec has them.
    pub text: String,
    /// The full path of the field; empty for a constant.
    pub path: String,
    /// The value.
    pub value: SourceValue,
    /// The index of the test that must hold.
    pub when: Option<usize>,
}

/// What a source gives.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum SourceValue {
    /// Yes or no.
    Constant(bool),
    /// A raw integer, times the first number and divided by the second.
    Number(Place, f64, f64),
    /// Characters of this many bits each.
    Text(Place, usize),
}

/// A stretch of bits in a holder. With no bits, it only tells that the holder was sent.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Place {
    /// An index into the holders.
    pub holder: usize,
    /// From the holder's first bit; in a list, that of the first entry's field.
    pub offset: usize,
    /// Its width.
    pub bits: usize,
    /// In two's complement.
    pub signed: bool,
    /// In a list, the bits from one entry to the next; otherwise 0.
    pub stride: usize,
}

/// A condition. Its parts are indices of earlier tests.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Test {
    /// The bits were sent, and their raw value lies between these two, inclusive.
    Within(Place, i64, i64),
    /// The opposite.
    Not(usize),
    /// Both hold.
    And(usize, usize),
    /// One holds.
    Or(usize, usize),
}

impl Roles {
    /// Whether some role describes a target, so that records are target reports.
    pub fn describe_targets(&self) -> bool {
        self.sources.iter().any(|source| source.role.of_target)
    }

    /// Every place that is read.
    pub fn places(&self) -> impl Iterator<Item = Place> {
        let values = self.sources.iter().filter_map(|source| match source.value {
            SourceValue::Constant(_) => None,
            SourceValue::Number(place, ..) | SourceValue::Text(place, _) => Some(place),
        });
        values.chain(self.tests.iter().filter_map(|test| match test {
            Test::Within(place, ..) => Some(*place),
            _ => None,
        }))
    }
}

impl Extended {
    /// The fields of all parts, each with the index of its part and its offset in bits from the start of the first.
    pub fn placed_fields(&self) -> impl Iterator<Item = (usize, usize, &Field)> {
        let starts = (self.parts.iter())
            .scan(0, |next, part| Some(std::mem::replace(next, *next + part.bits().next_multiple_of(8))));
        self.parts.iter().zip(starts).enumerate().flat_map(|(index, (part, start))| {
            part.placed_fields().map(move |(offset, field)| (index, start + offset, field))
        })
    }
}

/// The fields that lead to a holder.
pub fn holder_chain<'a>(items: &'a [Field], ids: &[String]) -> Vec<&'a Field> {
    let mut choices = items.iter().collect_vec();
    let step = |id: &String| {
        let field = *choices.iter().find(|field| field.id == *id)?;
        choices = if matches!(field.layout, Layout::Compound(_)) { field.children() } else { Vec::new() };
        Some(field)
    };
    ids.iter().map_while(step).collect_vec()
}
