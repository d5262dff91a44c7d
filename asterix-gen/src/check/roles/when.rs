//! Turns conditions, and whatever else decides that a field holds a value, into tests on raw bits.

use super::path::{Located, follow};
use crate::diagnostic::{Code, Report};
use crate::lean::Lean;
use crate::load::Span;
use crate::model::{Comparison, Condition, Field, Kind, Layout, Place, Roles, Selector, Term, Test};

/// Adds to the roles of a spec with these `items`.
pub(super) struct Builder<'a> {
    pub items: &'a [Field],
    pub roles: Roles,
}

impl<'a> Builder<'a> {
    /// The bits of a value, after any status bit.
    pub fn place(&mut self, located: &Located<'_>) -> Place {
        let status = usize::from(located.field.status);
        Place {
            holder: index_of(&mut self.roles.holders, located.holder()),
            offset: located.offset + status,
            bits: located.field.bits() - status,
            signed: located.field.element().is_some_and(|element| element.is_signed()),
            stride: located.stride,
        }
    }

    /// What must hold for the bits of a field to be a value: its case applies, its status bit and validity
    /// flags say so, and they are no marker.
    pub fn guards(&mut self, located: &Located<'a>) -> Vec<usize> {
        let mut guards = Vec::new();
        for marker in located.field.meaning.special.iter().filter(|special| !special.is_bound()) {
            let is_marker = self.equals(located, marker.raw);
            guards.push(self.add(Test::Not(is_marker)));
        }
        for step in located.outwards() {
            for validity in &step.field.meaning.valid_when {
                let Some(flag) = step.neighbour(&validity.flag) else { continue };
                let values = validity.values.iter().map(|value| self.equals(&flag, *value as i64)).collect_vec();
                guards.extend(self.join(values, Test::Or));
            }
            if step.field.status {
                let bit = Place { offset: step.offset, bits: 1, signed: false, ..self.place(step) };
                guards.push(self.add(Test::Within(bit, 1, 1)));
            }
            guards.extend(step.parent.as_ref().and_then(|parent| self.case_applies(parent, step.field)));
        }
        // The outermost comes first, as it is the likeliest to fail.
        guards.reverse();
        guards
    }

    fn case_applies(&mut self, parent: &Located<'a>, case: &Field) -> Option<usize> {
        let Layout::Choice(choice) = &parent.field.layout else { return None };
        let selectors = (choice.selectors.iter())
            .filter_map(|selector| match selector {
                Selector::Neighbour(id) => parent.neighbour(id),
                Selector::Record(path) => follow(self.items, path, case.span, &mut Report::default())?.pop(),
            })
            .collect_vec();
        let mut combinations = Vec::new();
        for values in &choice.cases.iter().find(|other| std::ptr::eq(&other.field, case))?.when {
            let parts = selectors.iter().zip(values).map(|(selector, value)| {
                let equals = self.equals(selector, *value as i64);
                if choice.if_absent != Some(*value) {
                    return equals;
                }
                let present = self.present(selector);
                let absent = self.add(Test::Not(present));
                self.join(vec![equals, absent], Test::Or).unwrap_or(equals)
            });
            let parts = parts.collect_vec();
            combinations.extend(self.join(parts, Test::And));
        }
        self.join(combinations, Test::Or)
    }

    fn present(&mut self, located: &Located<'_>) -> usize {
        let place = self.place(located);
        self.add(Test::Within(Place { bits: place.bits.min(1), signed: false, ..place }, 0, 1))
    }

    pub fn condition(&mut self, condition: &Condition, span: Span, report: &mut Report) -> Option<usize> {
        let mut joined = |parts: &[Condition], join| {
            let parts: Option<Vec<usize>> = parts.iter().map(|part| self.condition(part, span, report)).collect();
            self.join(parts?, join)
        };
        match condition {
            Condition::All(parts) => joined(parts, Test::And),
            Condition::Any(parts) => joined(parts, Test::Or),
            Condition::Not(inner) => self.condition(inner, span, report).map(|test| self.add(Test::Not(test))),
            Condition::Present(path) => {
                let located = follow(self.items, path, span, report)?.pop()?;
                Some(self.present(&located))
            }
            Condition::Compare(Term::Value(path), how, Term::Number(value)) => {
                self.comparison(path, *how, *value, span, report)
            }
            Condition::OneOf(path, values) => {
                let parts = values.iter().map(|value| self.comparison(path, Comparison::Equal, *value, span, report));
                let parts: Option<Vec<usize>> = parts.collect();
                self.join(parts?, Test::Or)
            }
            _ => unsupported(span, report),
        }
    }

    fn comparison(
        &mut self,
        path: &str,
        how: Comparison,
        value: f64,
        span: Span,
        report: &mut Report,
    ) -> Option<usize> {
        let located = follow(self.items, path, span, report)?.pop()?.entry_or_self();
        let Some(element) = located.field.element().filter(|element| element.bits < 63) else {
            return unsupported(span, report);
        };
        let number = |raw: i64| match &element.kind {
            Kind::Quantity(quantity) => raw as f64 * quantity.lsb.numerator as f64 / quantity.lsb.denominator as f64,
            _ => raw as f64,
        };
        let (least, greatest) = element.raw_limits();
        let equal_from = first(least, greatest, |raw| number(raw) >= value);
        let above_from = first(least, greatest, |raw| number(raw) > value);
        let place = self.place(&located);
        let mut within = |min, max| self.add(Test::Within(place, min, max));
        Some(match how {
            Comparison::Equal => within(equal_from, above_from - 1),
            Comparison::Less => within(least, equal_from - 1),
            Comparison::AtMost => within(least, above_from - 1),
            Comparison::Greater => within(above_from, greatest),
            Comparison::AtLeast => within(equal_from, greatest),
            Comparison::NotEqual => {
                let either = Test::Or(within(least, equal_from - 1), within(above_from, greatest));
                self.add(either)
            }
        })
    }

    fn equals(&mut self, located: &Located<'_>, raw: i64) -> usize {
        let place = self.place(located);
        self.add(Test::Within(place, raw, raw))
    }

    /// None if there are no parts. Halving keeps the depth of a long list, and so the evaluator's stack, small.
    pub fn join(&mut self, mut parts: Vec<usize>, join: fn(usize, usize) -> Test) -> Option<usize> {
        if parts.len() < 2 {
            return parts.pop();
        }
        let second = parts.split_off(parts.len() / 2);
        let both = join(self.join(parts, join)?, self.join(second, join)?);
        Some(self.add(both))
    }

    fn add(&mut self, test: Test) -> usize {
        index_of(&mut self.roles.tests, test)
    }
}

fn unsupported<T>(span: Span, report: &mut Report) -> Option<T> {
    let hint = "use `present`, and compare flags, codes, integers and quantities with constants";
    report.fail(Code::BadRole, span, "a role cannot have this condition", hint)
}

/// The first raw value for which `holds` does, as it then does for all above; one past the greatest if there is none.
fn first(least: i64, greatest: i64, holds: impl Fn(i64) -> bool) -> i64 {
    let (mut low, mut high) = (least, greatest + 1);
    while low < high {
        let middle = low + (high - low) / 2;
        if holds(middle) { high = middle } else { low = middle + 1 }
    }
    low
}

fn index_of<T: PartialEq>(list: &mut Vec<T>, entry: T) -> usize {
    list.iter().position(|other| *other == entry).unwrap_or_else(|| {
        list.push(entry);
        list.len() - 1
    })
}
