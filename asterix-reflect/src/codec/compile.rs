//! Turns the fields of a model into the nodes of a plan.

use asterix_gen::internals::model::{self, Field, Kind, Layout, Selector};
use asterix_runtime::support::{EXTENTS_KEY, PADDING_KEY, SPARE_KEY, Scale};

use super::Decimal;
use super::packed::InHead;
use super::plan::{Choice, Form, Group, Node, ShortId, Source, slots_of};

#[derive(Default)]
pub(super) struct Compiler {
    /// The number of the next node. Those of editions, REF editions and SP layouts take turns.
    pub number: usize,
    pub is_extra: bool,
    pub selectors: Vec<String>,
}

/// The fields of a group, with their offsets.
type Placed<'a> = [(usize, &'a Field)];

impl Compiler {
    pub fn node(&mut self, field: &Field, parent: &str, start: usize, neighbours: &Placed<'_>) -> Node {
        let number = self.number;
        self.number += 3;
        let joint = if parent.is_empty() || field.id.is_empty() { "" } else { "/" };
        let path = [parent, joint, &field.id].concat();
        let offset = start + usize::from(field.status);
        let form = self.form(field, &path, offset, neighbours);
        let decimal = match &field.layout {
            Layout::Element(model::Element { kind: Kind::Quantity(quantity), .. }) => Decimal::new(quantity.lsb),
            _ => Decimal::NONE,
        };
        let bits = field.bits() - usize::from(field.status);
        let (short_id, in_head) = (ShortId::new(&field.id), InHead::new(offset, bits));
        let sound = super::validate::sound_values(field);
        let flags = field.meaning.valid_when.iter().filter_map(|validity| {
            let (offset, flag) = neighbours.iter().find(|(_, neighbour)| neighbour.id == validity.flag)?;
            Some((*offset, flag.bits(), validity.values.clone()))
        });
        let before = field
            .before
            .iter()
            .map(|former| (former.correction.clone(), self.node(&field.as_before(former), parent, start, neighbours)));
        let (flags, before) = (flags.collect(), before.collect());
        Node {
            field: Box::new(field.into()),
            number,
            path,
            short_id,
            decimal,
            offset,
            bits,
            in_head,
            sound,
            holder: None,
            has_status: field.status,
            is_extra: self.is_extra,
            form,
            flags,
            before,
        }
    }

    fn form(&mut self, field: &Field, path: &str, offset: usize, neighbours: &Placed<'_>) -> Form {
        let shown = |form: Form, as_hex: bool| if as_hex { Form::Hex(Some(Box::new(form))) } else { form };
        match &field.layout {
            Layout::Element(element) => element_form(element),
            Layout::Group(group) => shown(Form::Group(self.group(group, path, offset, 0)), group.as_hex),
            Layout::Choice(choice) => shown(Form::Choice(self.choice(choice, path, offset, neighbours)), choice.as_hex),
            Layout::Extended(extended) => {
                let parts: Vec<Group> =
                    extended.parts.iter().enumerate().map(|(index, part)| self.group(part, path, 0, index)).collect();
                let keys = (parts.iter().flat_map(|part| part.keys.iter().cloned()))
                    .chain(extended.last_fx.then(|| EXTENTS_KEY.into()))
                    .chain(extended.list().map(|list| list.id.clone()))
                    .collect();
                let then = extended.list().map(|list| Box::new(self.node(list, path, 0, &[])));
                Form::Extended { parts, last_fx: extended.last_fx, then, keys }
            }
            Layout::Repetitive(list) => Form::List {
                entry: Box::new(self.node(&list.entry, path, 0, &[])),
                octets: list.entry_octets(),
                fx: list.fx,
            },
            Layout::Compound(compound) => Form::Compound {
                slots: compound.slots.iter().map(|slot| Some(self.node(slot.as_ref()?, path, 0, &[]))).collect(),
                used: slots_of(compound.slots.iter().map(Option::is_some)),
                single_octet: compound.single_octet,
                length_octet: compound.length_octet,
                keys: (compound.slots.iter().flatten().map(|subfield| subfield.id.clone()))
                    .chain((!compound.single_octet).then(|| PADDING_KEY.into()))
                    .collect(),
            },
            Layout::Explicit(of) => Form::Explicit(*of),
        }
    }

    /// `extent` is 0 for a group or a first part.
    fn group(&mut self, group: &model::Group, path: &str, start: usize, extent: usize) -> Group {
        let placed: Vec<(usize, &Field)> =
            group.placed_fields().map(|(offset, field)| (start + offset, field)).collect();
        let spares: Vec<(usize, usize)> = group.spares().iter().map(|(offset, bits)| (start + offset, *bits)).collect();
        let spare_key = if extent == 0 { SPARE_KEY.into() } else { format!("{SPARE_KEY}{extent}") };
        Group {
            members: placed.iter().map(|(offset, field)| self.node(field, path, *offset, &placed)).collect(),
            keys: group
                .fields()
                .map(|field| field.id.clone())
                .chain(spares.first().map(|_| spare_key.clone()))
                .collect(),
            spares_in_head: spares.iter().map(|(offset, bits)| Some(InHead::new(*offset, *bits)?.mask())).sum(),
            spares,
            spare_key,
            always_spare: extent > 0 && placed.is_empty(),
            octets: group.bits().div_ceil(8),
        }
    }

    fn choice(&mut self, choice: &model::Choice, path: &str, offset: usize, neighbours: &Placed<'_>) -> Choice {
        let selectors: Vec<Source> = (choice.selectors.iter())
            .filter_map(|selector| match selector {
                Selector::Neighbour(id) => {
                    let (offset, field) = neighbours.iter().find(|(_, field)| field.id == *id)?;
                    Some(Source::Neighbour { id: id.clone(), offset: *offset, bits: field.bits() })
                }
                Selector::Record(path) => {
                    self.selectors.push(path.clone());
                    Some(Source::Record(self.selectors.len() - 1))
                }
            })
            .collect();
        let cases =
            choice.cases.iter().map(|case| (case.when.clone(), self.node(&case.field, path, offset, &[]))).collect();
        Choice { selectors, if_absent: choice.if_absent, cases }
    }
}

fn element_form(element: &model::Element) -> Form {
    match &element.kind {
        Kind::Integer { signed: false } if element.bits == 64 => Form::Wide,
        Kind::Flag | Kind::Code(_) | Kind::Integer { signed: false } => Form::Unsigned,
        Kind::Integer { signed: true } => Form::Signed,
        Kind::Quantity(quantity @ model::Quantity { signed, lsb, .. }) => Form::Quantity {
            signed: *signed,
            scale: Scale::new(element.bits, *signed, lsb.numerator, lsb.denominator).with_period(quantity.period()),
        },
        Kind::Octal => Form::Octal,
        Kind::Icao => Form::Icao,
        Kind::Ascii => Form::Ascii,
        Kind::Address | Kind::Hex => Form::Hex(None),
    }
}
