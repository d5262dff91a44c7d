//! Whether two editions read an item's octets alike, whatever they take its values to mean.

use super::plan::Group;
use super::{Form, Node};

impl Node {
    /// Whether, on any octets, the two find the same bounds, faults, spare bits and unknown extents. In doubt they do not.
    pub fn has_shape_of(&self, other: &Self) -> bool {
        let are_alike = |own: Option<&Self>, other: Option<&Self>| match (own, other) {
            (Some(own), Some(other)) => own.has_shape_of(other),
            (own, other) => own.is_none() && other.is_none(),
        };
        if self.bits != 0 || other.bits != 0 {
            return self.bits == other.bits && self.spares().is_some_and(|spares| Some(spares) == other.spares());
        }
        match (&self.form, &other.form) {
            (
                Form::Extended { parts, last_fx, then, .. },
                Form::Extended { parts: others, last_fx: fx, then: more, .. },
            ) => {
                let is_alike = |(own, other): (&Group, &Group)| {
                    own.octets == other.octets && own.spares().is_some_and(|spares| Some(spares) == other.spares())
                };
                (parts.len(), last_fx) == (others.len(), fx)
                    && parts.iter().zip(others).all(is_alike)
                    && are_alike(then.as_deref(), more.as_deref())
            }
            (Form::List { entry, octets, fx }, Form::List { entry: other, octets: other_octets, fx: other_fx }) => {
                (octets, fx) == (other_octets, other_fx) && entry.has_shape_of(other)
            }
            (
                Form::Compound { slots, single_octet, length_octet, .. },
                Form::Compound { slots: others, single_octet: single, length_octet: length, .. },
            ) => {
                (slots.len(), single_octet, length_octet) == (others.len(), single, length)
                    && slots.iter().zip(others).all(|(own, other)| are_alike(own.as_ref(), other.as_ref()))
            }
            (Form::Explicit(_), Form::Explicit(_)) => true,
            _ => false,
        }
    }

    /// The runs of spare bits in a field of fixed width, unless they depend on a choice.
    fn spares(&self) -> Option<Vec<(usize, usize)>> {
        match &self.form {
            Form::Group(group) => group.spares(),
            Form::Choice(choice) => {
                choice.cases.iter().all(|(_, case)| case.spares().is_some_and(|runs| runs.is_empty())).then(Vec::new)
            }
            _ => Some(Vec::new()),
        }
    }
}

impl Group {
    fn spares(&self) -> Option<Vec<(usize, usize)>> {
        let inner = self.members.iter().map(Node::spares).collect::<Option<Vec<_>>>()?;
        Some([self.spares.clone(), inner.concat()].concat())
    }
}
