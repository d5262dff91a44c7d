//! What one walk over a record finds for the census.

use asterix_gen::internals::model::{Element, Explicit, Kind, Quantity};
use smallvec::SmallVec;

use super::fit::{Rivals, Signs, is_strain};
use crate::codec::{Form, Kept, Leaf, Node, Sink};
use crate::specs::Category;

/// What one record holds. Its source is the first item with the fields SAC and SIC.
pub struct Survey<'a> {
    category: &'a Category,
    rivals: &'a Rivals,
    /// The item that is being read shows a sign of a newer edition.
    is_strained: bool,
    /// What this record and those before it in its block say about the other editions.
    pub signs: Signs,
    /// The numbers of its items' nodes.
    pub items: SmallVec<[usize; 32]>,
    pub sac: Option<i64>,
    pub sic: Option<i64>,
    pub time: Option<f64>,
    pub re_fields: u64,
    pub fitting_refs: SmallVec<[&'a str; 8]>,
}

impl<'a> Survey<'a> {
    #[inline]
    pub fn new(category: &'a Category, rivals: &'a Rivals, signs: Signs) -> Self {
        let (items, fitting_refs) = Default::default();
        let (sac, sic, time) = (None, None, None);
        Self { category, rivals, is_strained: false, signs, items, sac, sic, time, re_fields: 0, fitting_refs }
    }

    #[inline(never)]
    fn look_for_source(&mut self, node: &Node, code: i64) {
        let found = match node.field.id.as_str() {
            "SAC" => &mut self.sac,
            "SIC" => &mut self.sic,
            _ => return,
        };
        if node.path.bytes().filter(|octet| *octet == b'/').count() == 1 {
            found.get_or_insert(code);
        }
    }

    #[inline(never)]
    fn try_refs(&mut self, octets: &[u8]) {
        self.re_fields += 1;
        let codec = self.category.default.codec();
        let fitting = self.category.layouts(Explicit::Re).filter(|layout| layout.fits(&codec, octets));
        self.fitting_refs.extend(fitting.map(|layout| layout.expansion.header.version.as_str()));
    }
}

impl Sink<'_> for Survey<'_> {
    #[inline(always)]
    fn leaf(&mut self, node: &Node, leaf: Leaf<'_>) {
        match leaf {
            Leaf::Integer(code) if self.sac.is_none() || self.sic.is_none() => self.look_for_source(node, code),
            Leaf::Quantity(_, seconds) if self.time.is_none() => {
                if let Some(Element { kind: Kind::Quantity(Quantity { time_of_day: true, .. }), .. }) =
                    node.field.element()
                {
                    self.time = Some(seconds);
                }
            }
            Leaf::Hex(octets) if matches!(node.form, Form::Explicit(Explicit::Re)) => self.try_refs(octets),
            _ => {}
        }
    }

    fn random_key(&mut self) {
        self.signs = Signs::UNKNOWN;
    }

    fn kept(&mut self, kept: Kept<'_, '_>) {
        self.is_strained |= is_strain(kept);
    }

    #[inline(always)]
    fn item_read(&mut self, node: &Node, octets: &[u8]) {
        self.items.push(node.number);
        self.rivals.weigh(node, octets, std::mem::take(&mut self.is_strained), &mut self.signs);
    }
}
