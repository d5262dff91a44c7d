//! Makes well-formed bytes from the model alone, with none of the code that reads or writes them.

use std::collections::HashMap;

use asterix_gen::internals::model::{Edition, Field, Group, Kind, Layout, Member, Selector, Slot};
use fastrand::Rng;

pub struct Maker {
    rng: Rng,
    /// The chance that an item, a subfield or an extent is sent.
    density: f64,
    /// Whether to make what no record can reuse memory for: very many unknown extents, and lists in RFS.
    rarities: bool,
    /// The values, by path, that choose the UAP and the cases.
    chosen: HashMap<String, u64>,
    bits: Vec<bool>,
}

/// The number of turns after which every UAP and every case of these fields has been chosen.
pub fn turns<'a>(fields: impl IntoIterator<Item = &'a Field>) -> usize {
    let own = |field: &Field| if let Layout::Choice(choice) = &field.layout { choice.cases.len() } else { 0 };
    fields.into_iter().map(|field| own(field).max(turns(field.children()))).fold(3, usize::max)
}

fn join(parent: &str, id: &str) -> String {
    if parent.is_empty() || id.is_empty() { format!("{parent}{id}") } else { format!("{parent}/{id}") }
}

impl Maker {
    /// With a `density` of 1, everything is sent and no list is empty.
    pub fn new(seed: u64, density: f64, rarities: bool) -> Self {
        Self { rng: Rng::with_seed(seed), density, rarities, chosen: HashMap::new(), bits: Vec::new() }
    }

    /// A record. The `turn` picks its UAP and its cases.
    pub fn record(mut self, edition: &Edition, turn: usize) -> Vec<u8> {
        edition.items.iter().for_each(|item| self.choose_cases(item, "", turn));
        let uap = &edition.uaps[turn % edition.uaps.len()];
        if let Some(selector) = &edition.selector {
            self.chosen.insert(selector.path.clone(), *self.rng.choice(&uap.when).unwrap());
        }
        let selector = edition.selector.as_ref().map(|selector| Slot::Item(selector.item));
        let sent: Vec<_> =
            uap.slots.iter().map(|slot| Some(*slot) == selector || *slot != Slot::Unused && self.sends()).collect();
        self.presence(&sent);
        for (slot, _) in uap.slots.iter().zip(sent).filter(|(_, sent)| *sent) {
            match slot {
                Slot::Item(item) => self.field(&edition.items[*item], ""),
                _ => self.random_fields(edition, &uap.slots),
            }
        }
        self.finish()
    }

    /// The contents of an RE field.
    pub fn contents(mut self, root: &Field, turn: usize) -> Vec<u8> {
        self.choose_cases(root, "", turn);
        self.field(root, "");
        self.finish()
    }

    fn finish(self) -> Vec<u8> {
        assert_eq!(self.bits.len() % 8, 0);
        self.bits.chunks(8).map(|bits| bits.iter().fold(0, |octet, bit| octet << 1 | u8::from(*bit))).collect()
    }

    fn choose_cases(&mut self, field: &Field, parent: &str, turn: usize) {
        match &field.layout {
            Layout::Choice(choice) if self.sends() => {
                let values = self.rng.choice(&choice.cases[turn % choice.cases.len()].when).unwrap();
                for (selector, value) in choice.selectors.iter().zip(values) {
                    match selector {
                        Selector::Neighbour(id) => self.chosen.insert(join(parent, id), *value),
                        Selector::Record(path) => self.chosen.insert(path.clone(), *value),
                    };
                }
            }
            _ => {
                field.children().into_iter().for_each(|child| self.choose_cases(child, &join(parent, &field.id), turn))
            }
        }
    }

    fn sends(&mut self) -> bool {
        self.rng.f64() < self.density
    }

    fn push(&mut self, value: u64, width: usize) {
        self.bits.extend((0..width).rev().map(|bit| value >> bit & 1 == 1));
    }

    /// Random bits, or the extremes of a signed or an unsigned number.
    fn random(&mut self, width: usize) {
        let style = self.rng.u8(..10);
        for index in 0..width {
            let bit =
                if style < 4 { [false, true, index == 0, index > 0][usize::from(style)] } else { self.rng.bool() };
            self.bits.push(bit);
        }
    }

    fn presence(&mut self, sent: &[bool]) {
        let needed = sent.iter().rposition(|sent| *sent).map_or(1, |last| last / 7 + 1);
        let octets = needed + if self.rng.u8(..8) == 0 { self.rng.usize(1..10) } else { 0 };
        for octet in 0..octets {
            self.bits.extend((0..7).map(|bit| sent.get(7 * octet + bit) == Some(&true)));
            self.bits.push(octet + 1 < octets);
        }
    }

    fn count(&mut self) -> usize {
        self.rng.usize(usize::from(self.density == 1.0)..4)
    }

    fn random_fields(&mut self, edition: &Edition, slots: &[Slot]) {
        let items = slots.iter().zip(1..).filter_map(|(slot, frn)| match slot {
            Slot::Item(item) => Some((frn, &edition.items[*item])),
            _ => None,
        });
        let items: Vec<_> = items.filter(|(_, item)| self.rarities || item.bits() > 0).collect();
        let count = self.count();
        self.push(count as u64, 8);
        for _ in 0..count {
            let (frn, item) = *self.rng.choice(&items).unwrap();
            self.push(frn, 8);
            self.field(item, "RFS");
        }
    }

    fn group(&mut self, group: &Group, path: &str) {
        for member in &group.members {
            match member {
                Member::Field(field) => self.field(field, path),
                Member::Spare(width) if self.rng.u8(..4) == 0 => self.random(*width),
                Member::Spare(width) => self.push(0, *width),
            }
        }
    }

    fn field(&mut self, field: &Field, parent: &str) {
        let path = join(parent, &field.id);
        match &field.layout {
            Layout::Element(element) => match (self.chosen.get(&path), &element.kind) {
                (Some(value), _) => self.push(*value, element.bits),
                (None, Kind::Code(listed)) if self.rng.bool() => {
                    let code = self.rng.choice(listed).unwrap().code;
                    self.push(code, element.bits);
                }
                (None, Kind::Ascii) if self.rng.bool() => {
                    for _ in 0..element.bits / 8 {
                        let character = *self.rng.choice(b"AZ09  \"\\").unwrap();
                        self.push(character.into(), 8);
                    }
                }
                _ => self.random(element.bits),
            },
            Layout::Choice(choice) => self.random(choice.bits),
            Layout::Group(group) => self.group(group, &path),
            Layout::Extended(extended) => {
                for (index, part) in extended.parts.iter().enumerate() {
                    self.group(part, &path);
                    if !extended.has_fx(index) {
                        return;
                    }
                    let more = if index + 1 < extended.parts.len() { self.sends() } else { self.rng.u8(..6) == 0 };
                    self.bits.push(more);
                    if !more {
                        return;
                    }
                }
                let unknown = if self.rarities && self.rng.u8(..4) == 0 { 13..20 } else { 1..4 };
                for left in (0..self.rng.usize(unknown)).rev() {
                    self.random(7);
                    self.bits.push(left > 0);
                }
            }
            Layout::Repetitive(list) if list.fx => {
                for left in (0..self.count().max(1)).rev() {
                    self.field(&list.entry, &path);
                    self.bits.push(left > 0);
                }
            }
            Layout::Repetitive(list) => {
                let count = if list.entry_octets() == 1 && self.rng.u8(..16) == 0 { 255 } else { self.count() };
                self.push(count as u64, 8);
                (0..count).for_each(|_| self.field(&list.entry, &path));
            }
            Layout::Compound(compound) => {
                let sent: Vec<_> = compound.slots.iter().map(|slot| slot.is_some() && self.sends()).collect();
                let start = self.bits.len();
                self.push(0, if compound.length_octet { 8 } else { 0 });
                if compound.single_octet {
                    self.bits.extend((0..8).map(|slot| sent.get(slot) == Some(&true)));
                } else {
                    self.presence(&sent);
                }
                for (slot, _) in compound.slots.iter().zip(sent).filter(|(_, sent)| *sent) {
                    self.field(slot.as_ref().unwrap(), &path);
                }
                if compound.length_octet {
                    // One too long for its octet is also too long for an RE field, and is dropped there.
                    let length = (self.bits.len() - start) / 8;
                    (0..8).for_each(|bit| self.bits[start + bit] = length << bit & 0x80 != 0);
                }
            }
            Layout::Explicit(_) => {
                let length = if self.rng.u8(..32) == 0 { 254 } else { self.rng.usize(..6) };
                self.push(length as u64 + 1, 8);
                self.random(8 * length);
            }
        }
    }
}
