//! The tests of a filter on what the target table works out from other records, which must wait for the finished row.

use std::time::Duration;

use asterix_gen::internals::model::Role;

use super::amount::DAY;
use super::filter::{Expression, Filter, Test};
use super::{Path, Property, PropertyValue};
use crate::codec::{Leaf, Node};

/// The column that is compared like a capture's stamp.
const TIMESTAMP: &str = "timestamp";

/// They follow the filter's own tests in the numbering of its expression. Each has its role, unless it is on the timestamp.
#[derive(Default)]
pub struct Deferred(Vec<(Test, Option<Node>)>);

impl Filter {
    /// Takes out the tests on `timestamp` and on these `roles`. From now on it drops no record by itself.
    pub fn defer(&mut self, roles: &[&str]) -> Result<Deferred, String> {
        let waits = |test: &Test| matches!(&test.path, Path::Field(_, path) if path == TIMESTAMP || roles.contains(&path.as_str()));
        let mut order = Vec::from_iter(0..self.tests.len());
        order.sort_by_key(|index| waits(&self.tests[*index]));
        self.expression.renumber(&|old| order.iter().position(|index| *index == old).unwrap_or_default());
        self.is_deferred = true;
        let with_role = |test: Test| {
            let role = Role::ALL.iter().find(|role| matches!(&test.path, Path::Field(_, path) if path == role.name));
            let node = role.map(|role| Node::extra(&role.as_field()));
            match (&test.comparison, &node) {
                (Some((how, literal)), Some(node)) => literal.suits(node, *how)?,
                (Some((_, literal)), None) => {
                    literal.suits_property(Property::Time).map_err(|why| why.replacen("time", TIMESTAMP, 1))?;
                }
                (None, _) => {}
            }
            Ok((test, node))
        };
        self.tests.extract_if(.., |test| waits(test)).map(with_role).collect::<Result<_, String>>().map(Deferred)
    }
}

impl Expression {
    fn renumber(&mut self, new: &impl Fn(usize) -> usize) {
        match self {
            Self::Test(index) => *index = new(*index),
            Self::Not(inner) => inner.renumber(new),
            Self::All(parts) | Self::Any(parts) => parts.iter_mut().for_each(|part| part.renumber(new)),
        }
    }
}

impl Deferred {
    /// The outcome of each test, for a row of a `category` with this `timestamp` and these `values` of the roles.
    pub fn judge(
        &self,
        category: u8,
        timestamp: Option<Duration>,
        value: impl Fn(&str) -> Option<f64>,
    ) -> impl Iterator<Item = bool> {
        self.0.iter().map(move |(Test { path, comparison, .. }, role)| {
            let holds =
                || match (role, comparison) {
                    (Some(role), None) => value(&role.path).map(|_| true),
                    (None, None) => timestamp.map(|_| true),
                    (Some(role), Some((how, literal))) => {
                        Some(literal.compare(role, Leaf::Quantity(0, value(&role.path)?), *how))
                    }
                    (None, Some((how, literal))) => {
                        let time = timestamp?;
                        let of_day = Duration::new(time.as_secs() % DAY, time.subsec_nanos());
                        Some(literal.compare_property(
                            PropertyValue::Seconds(if literal.is_clock() { of_day } else { time }),
                            *how,
                        ))
                    }
                };
            path.is_for(category) && holds() == Some(true)
        })
    }
}
