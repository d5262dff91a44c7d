//! The roles of a record. The walk only finds the items and subfields that hold them, and the runtime's evaluator reads
//! the bits, so no other field is looked at.

mod picks;
mod window;

use asterix_gen::internals::model::{self, Explicit};
use asterix_runtime::support::{self as rt, Place, Reading, Role, Source, SourceValue, Test};
use asterix_runtime::{DecodeError, Target};
use smallvec::SmallVec;

use super::{Codec, Form, Nest, Node, Sink, offset_in};
pub use picks::Picks;
use window::Window;

/// The roles of an edition or a layout, in the runtime's form.
pub struct Roles {
    steps: Vec<Step>,
    tests: Vec<Test>,
    holders: usize,
}

/// A source, and what spares most records from evaluating it.
struct Step {
    source: Source,
    /// Without this holder it gives nothing.
    needs: Option<usize>,
    window: Option<Window>,
}

/// The value of each role in one record.
pub struct Readings {
    category: u8,
    /// A bit for each role that has a value.
    filled: u64,
    numbers: [f64; Role::ALL.len()],
    /// Only one role has each of these kinds of value.
    callsign: Option<Reading>,
    truncated_seconds: Option<Reading>,
}

impl Readings {
    /// For a record of this category, with no values yet.
    #[inline]
    pub fn new(category: u8) -> Self {
        Self { category, filled: 0, numbers: [0.0; _], callsign: None, truncated_seconds: None }
    }

    #[inline(always)]
    fn has(&self, role: Role) -> bool {
        self.filled & 1 << role as u8 != 0
    }

    #[inline(always)]
    fn set(&mut self, role: Role, reading: Option<Reading>) {
        match reading {
            None => return,
            Some(Reading::Number(number)) => self.numbers[role as usize] = number,
            Some(Reading::Text(_)) => self.callsign = reading,
            Some(Reading::Truncated { .. }) => self.truncated_seconds = reading,
        }
        self.filled |= 1 << role as u8;
    }
}

impl Target for Readings {
    #[inline]
    fn cat(&self) -> u8 {
        self.category
    }

    #[inline]
    fn role(&self, role: Role) -> Option<Reading> {
        match role {
            Role::Callsign => self.callsign,
            Role::TruncatedSeconds => self.truncated_seconds,
            _ => self.has(role).then_some(Reading::Number(self.numbers[role as usize])),
        }
    }
}

impl Roles {
    /// Compiles the roles, and numbers their holders among the `items`.
    pub(super) fn new(roles: &model::Roles, items: &mut [Node]) -> Self {
        for (index, ids) in (0..).zip(&roles.holders) {
            let path = ids.join("/");
            items.iter_mut().for_each(|item| mark(item, &path, index));
        }
        let index = |index: usize| index as u16;
        let steps = roles.sources.iter().filter_map(|source| {
            let (role, _) = Role::ALL.iter().find(|(_, name)| *name == source.role.name)?;
            let value = match source.value {
                model::SourceValue::Constant(yes) => SourceValue::Constant(yes),
                model::SourceValue::Number(at, times, per) => SourceValue::Number(place(at), times, per),
                model::SourceValue::Text(at, width) => SourceValue::Text(place(at), width as u8),
            };
            let (needs, is_signed) = match source.value {
                model::SourceValue::Constant(_) => (None, false),
                model::SourceValue::Number(at, ..) | model::SourceValue::Text(at, _) => (Some(at.holder), at.signed),
            };
            // The evaluator makes more of these than their number.
            let is_plain = !matches!(
                (role, is_signed),
                (Role::TruncatedSeconds, _) | (Role::Track | Role::Azimuth | Role::Heading, true)
            );
            let window = Window::of(source, &roles.tests).filter(|_| is_plain);
            Some(Step { source: Source(*role, value, source.when.map(index)), needs, window })
        });
        let tests = roles.tests.iter().map(|test| match *test {
            model::Test::Within(at, min, max) => Test::Within(place(at), min, max),
            model::Test::Not(inner) => Test::Not(index(inner)),
            model::Test::And(one, other) => Test::And(index(one), index(other)),
            model::Test::Or(one, other) => Test::Or(index(one), index(other)),
        });
        Self { steps: steps.collect(), tests: tests.collect(), holders: roles.holders.len() }
    }

    /// Gives a value to each role that has none yet.
    #[inline]
    fn fill(&self, found: &Holders<'_>, readings: &mut Readings) {
        let spans = &found.spans[..];
        for Step { source, needs, window } in &self.steps {
            let (start, length) = needs.map_or((0, 1), |holder| spans[holder]);
            if length == 0 || readings.has(source.0) {
                continue;
            }
            let reading = match window {
                Some(window) => window.number(&found.bytes[start as usize..], length as usize).map(Reading::Number),
                None => self.evaluate(source, found.bytes, spans),
            };
            readings.set(source.0, reading);
        }
    }

    #[inline(never)]
    fn evaluate(&self, source: &Source, bytes: &[u8], spans: &[Span]) -> Option<Reading> {
        let read = |place: Place, entry| {
            let (start, length) = spans[usize::from(place.holder)];
            place.in_octets(bytes.get(start as usize..(start + length) as usize).filter(|_| length > 0)?, entry)
        };
        rt::Roles { sources: &[], tests: &self.tests }.value(source, &read)
    }
}

fn place(at: model::Place) -> Place {
    let place = Place::new(at.holder as u16, at.offset as u32, at.bits as u8).every(at.stride as u32);
    if at.signed { place.signed() } else { place }
}

fn mark(node: &mut Node, path: &str, index: u16) {
    if node.path == path {
        node.holder = Some(index);
    } else if let Form::Compound { slots, .. } = &mut node.form {
        slots.iter_mut().flatten().for_each(|subfield| mark(subfield, path, index));
    }
}

/// Where a field starts among some bytes, and its length. One that was not sent has none.
type Span = (u32, u32);

/// Finds the holders in `bytes`.
struct Holders<'a> {
    bytes: &'a [u8],
    spans: SmallVec<[Span; 32]>,
    /// The RE and SP fields.
    contents: [Span; 2],
    /// The walk is in random field sequencing, whose items play no role.
    is_random: bool,
}

impl<'a> Holders<'a> {
    #[inline(always)]
    fn new(bytes: &'a [u8], roles: &Roles) -> Self {
        let spans = match roles.holders {
            count @ ..=32 => SmallVec::from_buf_and_len([(0, 0); 32], count),
            count => SmallVec::from_elem((0, 0), count),
        };
        Self { bytes, spans, contents: [(0, 0); 2], is_random: false }
    }

    /// `octets` are a part of the bytes.
    #[inline(always)]
    fn span(&self, octets: &[u8]) -> Span {
        (offset_in(self.bytes, octets) as u32, octets.len() as u32)
    }
}

impl Sink<'_> for Holders<'_> {
    const READS_VALUES: bool = false;

    #[inline(always)]
    fn wants(&self, _: &Node) -> bool {
        !self.is_random
    }

    fn random_key(&mut self) {
        self.is_random = true;
    }

    #[inline(always)]
    fn close(&mut self, nest: Nest) {
        self.is_random &= nest != Nest::List;
    }

    #[inline(always)]
    fn slot_read(&mut self, node: &Node, octets: &[u8]) {
        if let Some(index) = node.holder {
            self.spans[usize::from(index)] = self.span(octets);
        }
    }

    #[inline(always)]
    fn item_read(&mut self, node: &Node, octets: &[u8]) {
        if let Form::Explicit(of @ (Explicit::Re | Explicit::Sp)) = node.form {
            self.contents[usize::from(of == Explicit::Sp)] = self.span(&octets[1..]);
        }
    }
}

impl Codec<'_> {
    /// Whether the edition or one of its layouts has a role.
    pub(super) fn has_role(&self, role: Role) -> bool {
        let layouts = [self.re, self.sp].into_iter().flatten().map(|layout| &layout.roles);
        layouts
            .chain([&self.plan.roles])
            .any(|roles| roles.steps.binary_search_by_key(&role, |step| step.source.0).is_ok())
    }

    /// Reads the roles of the record that `bytes` start with, and returns its length.
    #[inline]
    pub fn read_roles(&self, bytes: &[u8], readings: &mut Readings) -> Result<usize, DecodeError> {
        self.find_holders(bytes, |roles, found| roles.fill(found, readings))
    }

    /// Gives `take` each set of roles that applies to a record, in the order in which they count, with its holders there.
    #[inline(always)]
    fn find_holders(&self, bytes: &[u8], mut take: impl FnMut(&Roles, &Holders<'_>)) -> Result<usize, DecodeError> {
        let mut found = Holders::new(bytes, &self.plan.roles);
        let length = self.read(bytes, &mut found)?.length;
        for (layout, (start, size)) in [self.re, self.sp].into_iter().zip(found.contents) {
            let Some(layout) = layout.filter(|layout| size > 0 && layout.roles.holders > 0) else { continue };
            let octets = &bytes[start as usize..][..size as usize];
            let mut inside = Holders::new(octets, &layout.roles);
            inside.slot_read(&layout.root, octets);
            if layout.read(self, octets, &mut inside) {
                take(&layout.roles, &inside);
            }
        }
        take(&self.plan.roles, &found);
        Ok(length)
    }
}
