//! Differences between two versions of one field.

use std::collections::{BTreeMap, BTreeSet};

use super::{Difference, Effect};
use crate::describe::{bits, joined, selector_path, wire_form};
use crate::model::{Choice, CodeValue, Compound, Element, Extended, Field, Group, Kind, Layout, Ratio};
use crate::naming;

/// A field and where it stands: its offset in a group, or its slot in a compound.
type Placed<'a> = (usize, &'a Field);

/// The fields of two versions of a group or a compound, told apart by what became of them.
struct Pairing<'a> {
    kept: Vec<(Placed<'a>, Placed<'a>)>,
    gone: Vec<Placed<'a>>,
    new: Vec<Placed<'a>>,
}

/// Pairs fields by id, and those left by position and width.
fn pair<'a>(old: Vec<Placed<'a>>, mut new: Vec<Placed<'a>>) -> Pairing<'a> {
    let mut kept: Vec<(Placed<'a>, Placed<'a>)> = Vec::new();
    let mut gone = old;
    let tests: [fn(&Placed<'_>, &Placed<'_>) -> bool; 2] =
        [|a, b| a.1.id == b.1.id, |a, b| (a.0, a.1.bits()) == (b.0, b.1.bits())];
    for matches in tests {
        gone.retain(|before| {
            let index = new.iter().position(|after| matches(before, after));
            kept.extend(index.map(|index| (*before, new.remove(index))));
            index.is_none()
        });
    }
    kept.sort_by_key(|((position, _), _)| *position);
    Pairing { kept, gone, new }
}

fn below(path: &str, step: &str) -> String {
    if path.is_empty() { step.to_owned() } else { format!("{path}/{step}") }
}

impl Difference {
    pub(super) fn fields(&mut self, path: &str, old: &Field, new: &Field) {
        self.compare(Effect::Keys, path, "JSON key", &old.id, &new.id);
        let is_flag = old.element().is_some_and(|element| element.bits == 1);
        let renamed = old.name != new.name;
        let what = if is_flag { "Rust name of a flag" } else { "Rust name" };
        if renamed {
            self.add(Effect::Meaning, path, format!("{what}: {} -> {}", old.name, new.name));
        }
        // Only its description tells which way round a flag is meant.
        let wording = if is_flag { Effect::Meaning } else { Effect::Wording };
        for (what, was, is) in [("title", &old.title, &new.title), ("description", &old.doc, &new.doc)] {
            if was != is && !renamed {
                self.add(wording, path, if is.is_empty() { format!("no {what}") } else { format!("{what}: {is}") });
            }
        }
        let shared = |field: &Field| {
            let definition = field.definition.as_ref().filter(|_| naming::has_own_type(field));
            definition.map_or("its own".to_owned(), |definition| naming::type_name(&definition.name))
        };
        self.compare(Effect::Wording, path, "Rust type", &shared(old), &shared(new));
        let range = |field: &Field| field.range.as_ref().map_or("none".to_owned(), |range| range.text.clone());
        self.compare(Effect::Validation, path, "range", &range(old), &range(new));
        let meaning = |field: &Field| match crate::describe::meaning(field) {
            phrases if phrases.is_empty() => "plain".to_owned(),
            phrases => phrases.join(", "),
        };
        self.compare(Effect::Meaning, path, "reading", &meaning(old), &meaning(new));
        self.layouts(path, old, new);
    }

    pub(super) fn layouts(&mut self, path: &str, old: &Field, new: &Field) {
        let form = format!("{} -> {}", wire_form(old), wire_form(new));
        match (&old.layout, &new.layout) {
            _ if old.status != new.status => self.add(Effect::Values, path, form),
            (Layout::Element(old), Layout::Element(new)) => self.elements(path, old, new, form),
            (Layout::Group(old), Layout::Group(new)) => {
                if (old.bits(), old.as_hex) != (new.bits(), new.as_hex) {
                    self.add(Effect::Values, path, form);
                }
                self.groups(path, old, new);
            }
            (Layout::Choice(old), Layout::Choice(new))
                if (old.bits, old.as_hex, &old.selectors, old.if_absent)
                    == (new.bits, new.as_hex, &new.selectors, new.if_absent) =>
            {
                self.choices(path, old, new);
            }
            (Layout::Extended(old), Layout::Extended(new)) => self.parts(path, old, new),
            (Layout::Repetitive(old), Layout::Repetitive(new)) => {
                if old.fx != new.fx {
                    self.add(Effect::Values, path, form);
                }
                self.fields(&below(path, "entry"), &old.entry, &new.entry);
            }
            (Layout::Compound(old), Layout::Compound(new)) => {
                if old.length_octet != new.length_octet {
                    self.add(Effect::Values, path, form);
                }
                self.compounds(path, old, new);
            }
            (Layout::Explicit(old), Layout::Explicit(new)) if old == new => {}
            _ => self.add(Effect::Values, path, form),
        }
    }

    fn elements(&mut self, path: &str, old: &Element, new: &Element, form: String) {
        let is_plain = |kind: &Kind| match kind {
            Kind::Flag | Kind::Integer { .. } | Kind::Code(_) => true,
            Kind::Quantity(quantity) => quantity.lsb == Ratio::ONE,
            Kind::Octal | Kind::Icao | Kind::Ascii | Kind::Address | Kind::Hex => false,
        };
        match (&old.kind, &new.kind) {
            _ if (old.bits, old.is_signed()) != (new.bits, new.is_signed()) => self.add(Effect::Values, path, form),
            (Kind::Quantity(old), Kind::Quantity(new)) => {
                if (old.lsb, old.unit_key()) != (new.lsb, new.unit_key()) {
                    self.add(Effect::Values, path, form);
                } else if old.time_of_day != new.time_of_day {
                    let text = if new.time_of_day { "now a time of day" } else { "no longer a time of day" };
                    self.add(Effect::Meaning, path, text);
                }
            }
            (old, new) if std::mem::discriminant(old) == std::mem::discriminant(new) => {}
            (old, new) if is_plain(old) && is_plain(new) => self.add(Effect::Meaning, path, form),
            _ => self.add(Effect::Values, path, form),
        }
        if let (Kind::Code(old), Kind::Code(new)) = (&old.kind, &new.kind) {
            self.codes(path, old, new);
        }
    }

    fn codes(&mut self, path: &str, old: &[CodeValue], new: &[CodeValue]) {
        let mut added: BTreeMap<u64, &CodeValue> = new.iter().map(|value| (value.code, value)).collect();
        for CodeValue { code, name, doc } in old {
            let now = added.remove(code);
            let moved = match now {
                Some(now) if now.name == *name => None,
                _ => new.iter().find(|other| other.name == *name),
            };
            match (now, moved) {
                (_, Some(moved)) => self.add(Effect::Values, path, format!("{name}: code {code} -> {}", moved.code)),
                (None, _) => self.add(Effect::Meaning, path, format!("code {code} ({name}) is no longer listed")),
                (Some(now), _) if now.name != *name => {
                    self.add(Effect::Meaning, path, format!("code {code}: {name} -> {}", now.name));
                }
                (Some(now), _) if now.doc != *doc => {
                    self.add(Effect::Wording, path, format!("code {code} ({name}) is described otherwise"));
                }
                _ => {}
            }
        }
        for value in added.values() {
            self.add(Effect::Addition, path, format!("new code {} = {}", value.code, value.name));
        }
    }

    fn groups(&mut self, path: &str, old: &Group, new: &Group) {
        let pairing = pair(old.placed_fields().collect(), new.placed_fields().collect());
        for ((from, before), (to, after)) in pairing.kept {
            let path = below(path, &before.id);
            self.compare(Effect::Values, &path, "bits to its left", &from.to_string(), &to.to_string());
            self.fields(&path, before, after);
        }
        for field in pairing.gone {
            let text = if is_spare(new, field) { "its bits are now spare" } else { "the field is gone" };
            self.add(Effect::Values, &below(path, &field.1.id), text);
        }
        for (offset, field) in pairing.new {
            let (effect, place) =
                if is_spare(old, (offset, field)) { (Effect::Keys, " in spare bits") } else { (Effect::Values, "") };
            self.add(effect, &below(path, &field.id), format!("new field {}{place}: {}", field.name, wire_form(field)));
        }
    }

    fn parts(&mut self, path: &str, old: &Extended, new: &Extended) {
        let form = |extended: &Extended, index: usize| {
            let fx = if extended.has_fx(index) { "and FX" } else { "without FX" };
            format!("{} {fx}", bits(extended.parts[index].bits()))
        };
        for index in 0..old.parts.len().max(new.parts.len()) {
            let part = format!("part {}", index + 1);
            match (old.parts.get(index), new.parts.get(index)) {
                (Some(before), Some(after)) => {
                    self.compare(Effect::Values, path, &part, &form(old, index), &form(new, index));
                    self.groups(path, before, after);
                }
                (_, Some(after)) => {
                    let ids = joined(after.fields().map(|field| &field.id), ", ");
                    self.add(
                        Effect::Addition,
                        path,
                        format!("new {part}: {}", if ids.is_empty() { "spare" } else { &ids }),
                    );
                }
                _ => self.add(Effect::Values, path, format!("{part} is gone")),
            }
        }
        match (old.list(), new.list()) {
            (Some(before), Some(after)) => self.fields(&below(path, &after.id), before, after),
            (None, Some(after)) => self.add(Effect::Addition, path, format!("new repeating part: {}", after.id)),
            (Some(_), None) => self.add(Effect::Values, path, "the repeating part is gone".to_owned()),
            (None, None) => {}
        }
    }

    fn compounds(&mut self, path: &str, old: &Compound, new: &Compound) {
        fn placed(compound: &Compound) -> Vec<Placed<'_>> {
            compound.slots.iter().enumerate().filter_map(|(index, slot)| Some((index + 1, slot.as_ref()?))).collect()
        }
        let pairing = pair(placed(old), placed(new));
        for ((from, before), (to, after)) in pairing.kept {
            let path = below(path, &before.id);
            self.compare(Effect::Values, &path, "slot", &from.to_string(), &to.to_string());
            self.fields(&path, before, after);
        }
        for (_, field) in pairing.gone {
            self.add(Effect::Values, &below(path, &field.id), "the subfield is gone");
        }
        for (slot, field) in pairing.new {
            let was_unused = old.slots.get(slot - 1).is_none_or(Option::is_none);
            let text = format!("new subfield {} in slot {slot}: {}", field.name, wire_form(field));
            self.add(if was_unused { Effect::Addition } else { Effect::Values }, &below(path, &field.id), text);
        }
    }

    fn choices(&mut self, path: &str, old: &Choice, new: &Choice) {
        fn by_values(choice: &Choice) -> BTreeMap<&[u64], usize> {
            let cases = choice.cases.iter().enumerate();
            cases.flat_map(|(index, case)| case.when.iter().map(move |values| (&values[..], index))).collect()
        }
        let selectors = joined(new.selectors.iter().map(selector_path), ", ");
        let when = |values: &[u64]| format!("{selectors} = {}", joined(values, ", "));
        let mut added = by_values(new);
        let mut compared: BTreeSet<(usize, usize)> = BTreeSet::new();
        for (values, index) in by_values(old) {
            let before = &old.cases[index].field;
            match added.remove(values) {
                Some(other) if compared.insert((index, other)) => {
                    self.fields(&below(path, &before.name), before, &new.cases[other].field);
                }
                Some(_) => {}
                None => self.add(Effect::Values, path, format!("no case for {} (was {})", when(values), before.name)),
            }
        }
        // Without a case the bits were a raw number, and only a hex field still shows them so.
        let effect = if new.as_hex { Effect::Addition } else { Effect::Values };
        for (values, index) in added {
            self.add(effect, path, format!("new case {} for {}", new.cases[index].field.name, when(values)));
        }
    }
}

/// The group has only spare bits where the field stands.
fn is_spare(group: &Group, (offset, field): Placed<'_>) -> bool {
    let end = offset + field.bits();
    end <= group.bits() && group.placed_fields().all(|(start, other)| end <= start || start + other.bits() <= offset)
}
