//! The roles of a record. The walk only finds the items and subfields that hold them, and the runtime's evaluator reads
//! the bits, so no other field is looked at.

use asterix_gen::internals::model::{self, Explicit};
use asterix_runtime::support::{self as rt, Place, Reading, Role, Source, SourceValue, Test};
use asterix_runtime::{DecodeError, Target};
use smallvec::SmallVec;

use super::{Codec, Form, Nest, Node, Sink};

/// The roles of an edition or a layout, in the runtime's form.
pub struct Roles {
    sources: Vec<Source>,
    tests: Vec<Test>,
    holders: usize,
}

/// The value of each role in one record.
pub struct Readings {
    category: u8,
    values: [Option<Reading>; Role::ALL.len()],
}

impl Readings {
    /// For a record of this category, with no values yet.
    #[inline]
    pub fn new(category: u8) -> Self {
        Self { category, values: [None; _] }
    }
}

impl Target for Readings {
    #[inline]
    fn cat(&self) -> u8 {
        self.category
    }

    #[inline]
    fn role(&self, role: Role) -> Option<Reading> {
        self.values[role as usize]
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
        let sources = roles.sources.iter().filter_map(|source| {
            let (role, _) = Role::ALL.iter().find(|(_, name)| *name == source.role.name)?;
            let value = match source.value {
                model::SourceValue::Constant(yes) => SourceValue::Constant(yes),
                model::SourceValue::Number(at, times, per) => SourceValue::Number(place(at), times, per),
                model::SourceValue::Text(at, width) => SourceValue::Text(place(at), width as u8),
            };
            Some(Source(*role, value, source.when.map(index)))
        });
        let tests = roles.tests.iter().map(|test| match *test {
            model::Test::Within(at, min, max) => Test::Within(place(at), min, max),
            model::Test::Not(inner) => Test::Not(index(inner)),
            model::Test::And(one, other) => Test::And(index(one), index(other)),
            model::Test::Or(one, other) => Test::Or(index(one), index(other)),
        });
        Self { sources: sources.collect(), tests: tests.collect(), holders: roles.holders.len() }
    }

    /// Gives a value to each role that has none yet.
    #[inline]
    fn fill(&self, found: &Holders<'_>, readings: &mut Readings) {
        let roles = rt::Roles { sources: &self.sources, tests: &self.tests };
        let read = |place: Place, entry| place.in_octets(found.octets[usize::from(place.holder)]?, entry);
        for source in &self.sources {
            let value = &mut readings.values[source.0 as usize];
            if value.is_none() {
                *value = roles.value(source, &read);
            }
        }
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

/// Finds the octets of the holders in `bytes`.
struct Holders<'a> {
    bytes: &'a [u8],
    octets: SmallVec<[Option<&'a [u8]>; 32]>,
    /// The contents of RE and SP.
    contents: [Option<&'a [u8]>; 2],
    /// The walk is in random field sequencing, whose items play no role.
    is_random: bool,
}

impl<'a> Holders<'a> {
    #[inline]
    fn new(bytes: &'a [u8], roles: &Roles) -> Self {
        Self { bytes, octets: SmallVec::from_elem(None, roles.holders), contents: [None; 2], is_random: false }
    }

    /// The same octets, which are a part of `bytes`, for as long as those live.
    #[inline]
    fn lasting(&self, octets: &[u8]) -> Option<&'a [u8]> {
        self.bytes.get(octets.as_ptr().addr().wrapping_sub(self.bytes.as_ptr().addr())..)?.get(..octets.len())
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
            self.octets[usize::from(index)] = self.lasting(octets);
        }
    }

    #[inline(always)]
    fn item_read(&mut self, node: &Node, octets: &[u8]) {
        if let Form::Explicit(of @ (Explicit::Re | Explicit::Sp)) = node.form {
            self.contents[usize::from(of == Explicit::Sp)] = self.lasting(&octets[1..]);
        }
    }
}

impl Codec<'_> {
    /// Whether the edition or one of its layouts has a role.
    pub(super) fn has_role(&self, role: Role) -> bool {
        let layouts = [self.re, self.sp].into_iter().flatten().map(|layout| &layout.roles);
        layouts
            .chain([&self.plan.roles])
            .any(|roles| roles.sources.binary_search_by_key(&role, |source| source.0).is_ok())
    }

    /// Reads the roles of the record that `bytes` start with, and returns its length.
    #[inline]
    pub fn read_roles(&self, bytes: &[u8], readings: &mut Readings) -> Result<usize, DecodeError> {
        let mut found = Holders::new(bytes, &self.plan.roles);
        let length = self.read(bytes, &mut found)?.length;
        for (layout, octets) in [self.re, self.sp].into_iter().zip(found.contents) {
            let Some((layout, octets)) = layout.filter(|layout| layout.roles.holders > 0).zip(octets) else { continue };
            let mut inside = Holders::new(octets, &layout.roles);
            inside.slot_read(&layout.root, octets);
            if layout.read(self, octets, &mut inside) {
                layout.roles.fill(&inside, readings);
            }
        }
        self.plan.roles.fill(&found, readings);
        Ok(length)
    }
}
