//! Writes a record from its JSON form.

use std::cell::Cell;

use asterix_gen::internals::model::{Explicit, Slot};
use asterix_runtime::support::{
    BitsMut, EXTENTS_KEY, Fields, FromInput, Input, RFS_KEY, check_repeated, parse_digits, parse_icao, parse_latin1,
    write_count, write_explicit, write_measured,
};
use asterix_runtime::{Bytes, EncodeCause, EncodeError};

use super::plan::{Group, Source, slots_of};
use super::{Codec, Form, Node};

type Outcome = Result<(), EncodeError>;

/// When a record's JSON was written, which decides what the numbers of corrected fields stand for.
#[derive(Clone, Copy)]
pub enum Written<'a> {
    /// After every correction.
    Now,
    /// After these corrections, and before any other.
    After(&'a [&'a str]),
    /// Before every correction, provided that each corrected field has a number that decoding could then give.
    /// Otherwise somebody has edited it since.
    PerhapsBefore,
}

impl Codec<'_> {
    /// Appends the record whose `items` object is `record`. After an error `out` holds a part of it.
    pub fn write(&self, record: &Input, out: &mut Vec<u8>) -> Outcome {
        self.write_stored(record, Written::Now, out)
    }

    /// The same for JSON that may be older than a correction.
    pub fn write_stored(&self, record: &Input, written: Written<'_>, out: &mut Vec<u8>) -> Outcome {
        let (start, is_edited) = (out.len(), &Cell::new(false));
        let outcome = Writer { codec: self, record, written, is_edited }.record(out);
        if is_edited.get() && matches!(written, Written::PerhapsBefore) {
            out.truncate(start);
            return self.write(record, out);
        }
        outcome.map_err(|error| error.within_category(self.header().category))
    }
}

struct Writer<'a> {
    codec: &'a Codec<'a>,
    record: &'a Input,
    written: Written<'a>,
    /// Set when a corrected field has a value that it could not have had before.
    is_edited: &'a Cell<bool>,
}

impl<'a> Writer<'a> {
    fn record(&self, out: &mut Vec<u8>) -> Outcome {
        let plan = self.codec.plan;
        let fields = Fields::with_keys(self.record, self.record, &plan.keys)?;
        let slots = self.uap(fields)?;
        slots_of(slots.iter().map(|slot| self.id(*slot).is_some_and(|id| fields.has_any(&[id]))))
            .write(fields.padding()?, out);
        for slot in slots {
            match *slot {
                Slot::Item(index) => self.slot(&plan.items[index], fields, out)?,
                Slot::Rfs if fields.has_any(&[RFS_KEY]) => {
                    fields.with(RFS_KEY, |list| self.random_items(list.list()?, slots, out))?;
                }
                Slot::Rfs | Slot::Unused => {}
            }
        }
        Ok(())
    }

    fn id(&self, slot: Slot) -> Option<&'a str> {
        match slot {
            Slot::Item(index) => Some(&self.codec.plan.items[index].field.id),
            Slot::Rfs => Some(RFS_KEY),
            Slot::Unused => None,
        }
    }

    /// The FRNs of the record's UAP, which must have a place for each of its items.
    fn uap(&self, fields: Fields<'_>) -> Result<&'a [Slot], EncodeError> {
        let plan = self.codec.plan;
        let first = &plan.edition.uaps[0].slots;
        let Some(selector) = &plan.edition.selector else { return Ok(first) };
        let value = self.record.selector(&selector.path);
        let uap = plan.uap(value);
        let slots = uap.map_or(&first[..selector.shared_frns], |uap| &plan.edition.uaps[uap].slots);
        let stray = ((0..plan.items.len()).map(Slot::Item).chain([Slot::Rfs]))
            .filter(|slot| !slots.contains(slot))
            .filter_map(|slot| self.id(slot))
            .find(|id| fields.has_any(&[id]));
        match (stray, uap) {
            (None, _) => Ok(slots),
            (Some(id), Some(_)) => Err(EncodeError::from(EncodeCause::NotInUap).within(id)),
            (Some(_), None) => {
                // A selector that is malformed is not absent.
                self.slot(&plan.items[selector.item], fields, &mut Vec::new())?;
                Err(EncodeError::from(EncodeCause::NoUap(value)).within(&selector.path))
            }
        }
    }

    fn random_items(&self, entries: &[Input], slots: &[Slot], out: &mut Vec<u8>) -> Outcome {
        let items = &self.codec.plan.items;
        write_count(entries.len(), out)?;
        each_entry(entries, |_, entry| {
            let fields = Fields::with_keys(entry, self.record, &self.codec.plan.keys[..items.len()])?;
            let id = fields.only_key()?;
            fields.with(id, |input| {
                let (frn, item): (u8, &Node) = ((1..).zip(slots))
                    .find_map(|(frn, slot)| match *slot {
                        Slot::Item(index) if items[index].field.id == id => Some((frn, &items[index])),
                        _ => None,
                    })
                    .ok_or(EncodeCause::NotInUap)?;
                out.push(frn);
                self.value(item, input, out)
            })
        })
    }

    /// An item or a subfield, if it is there.
    fn slot(&self, node: &Node, fields: Fields<'_>, out: &mut Vec<u8>) -> Outcome {
        let Some(input) = fields.input.get(&node.field.id) else { return Ok(()) };
        self.value(node, input, out).map_err(|error| error.within(&node.field.id))
    }

    /// The field as it was when the record was written, if it has been corrected since.
    fn former<'n>(&self, node: &'n Node) -> Option<&'n Node> {
        let is_later = |correction: &str| match self.written {
            Written::Now => false,
            Written::After(corrections) => !corrections.contains(&correction),
            Written::PerhapsBefore => true,
        };
        node.before.iter().find(|(correction, _)| is_later(correction)).map(|(_, former)| former)
    }

    /// Passes on how writing `input` as a former field ended, and notes if decoding cannot have given it.
    fn as_before(&self, former: &Node, input: &Input, outcome: Outcome) -> Outcome {
        let is_on_a_step = match (&former.form, input.number()) {
            (Form::Quantity { scale, .. }, Ok(number)) => {
                // Some tools keep only 15 digits.
                scale.raw(number).is_ok_and(|raw| (scale.value(raw) - number).abs() <= number.abs() * 1e-13)
            }
            _ => true,
        };
        self.is_edited.set(self.is_edited.get() || outcome.is_err() || !is_on_a_step);
        outcome
    }

    fn value(&self, node: &Node, input: &Input, out: &mut Vec<u8>) -> Outcome {
        if let Some(former) = self.former(node) {
            return self.as_before(former, input, self.value(former, input, out));
        }
        match &node.form {
            Form::Extended { parts, then, keys, .. } => {
                self.extended(parts, then.as_deref(), Fields::with_keys(input, self.record, keys)?, out)
            }
            Form::List { entry, octets, fx } => {
                let entries = input.list()?;
                if !fx {
                    write_count(entries.len(), out)?;
                } else if entries.is_empty() {
                    return Err(EncodeCause::NoEntries.into());
                }
                each_entry(entries, |index, input| {
                    let room = room(*octets, *fx && index + 1 < entries.len(), out);
                    self.packed(entry, input, &Input::Null, room)
                })
            }
            Form::Compound { slots, single_octet, length_octet, keys, .. } => {
                let fields = Fields::with_keys(input, self.record, keys)?;
                let sent = slots_of(
                    slots.iter().map(|slot| slot.as_ref().is_some_and(|node| fields.has_any(&[&node.field.id]))),
                );
                let write = |out: &mut Vec<u8>| {
                    if *single_octet {
                        sent.write_octet(out);
                    } else {
                        sent.write(fields.padding()?, out);
                    }
                    slots.iter().flatten().try_for_each(|subfield| self.slot(subfield, fields, out))
                };
                if *length_octet { write_measured(out, write) } else { write(out) }
            }
            Form::Explicit(of) => self.explicit(*of, input, out),
            _ => self.packed(node, input, &Input::Null, room(node.bits / 8, false, out)),
        }
    }

    fn extended(&self, parts: &[Group], then: Option<&Node>, fields: Fields<'_>, out: &mut Vec<u8>) -> Outcome {
        let is_sent = |part: &Group| part.keys.iter().any(|key| fields.has_any(&[key]));
        let last = match fields.has_any(&[EXTENTS_KEY]) || then.is_some_and(|list| fields.has_any(&[&list.field.id])) {
            true => parts.len(),
            false => parts.iter().rposition(is_sent).unwrap_or(0),
        };
        for (index, part) in parts.iter().enumerate().take(last + 1) {
            if index > 0 && !is_sent(part) {
                return Err(EncodeCause::MissingExtent(index).into());
            }
            self.members(part, fields, room(part.octets, index < last, out))?;
        }
        if let Some(list) = then {
            check_repeated(fields, &list.field.id)?;
            self.slot(list, fields, out)?;
        }
        let unknown = fields.unknown_extents()?;
        out.extend_from_slice(unknown.as_bytes());
        Ok(())
    }

    fn explicit(&self, of: Explicit, input: &Input, out: &mut Vec<u8>) -> Outcome {
        if let (Input::Object(_), Some(contents)) = (input, self.codec.contents(of)) {
            let mut octets: Vec<u8> = Vec::new();
            Writer { codec: &Codec::plain(self.codec.plan), ..*self }.value(&contents.root, input, &mut octets)?;
            return write_explicit(&octets, out);
        }
        // An SP layout that is one hex group shows as its bytes, so it needs no case of its own.
        write_explicit(Bytes::from_input(input, self.record)?.get().unwrap_or_default(), out)
    }

    fn members(&self, group: &Group, fields: Fields<'_>, room: &mut [u8]) -> Outcome {
        for member in &group.members {
            fields.with(&member.field.id, |input| self.packed(member, input, fields.input, room))?;
        }
        if !fields.has_any(&[&group.spare_key]) {
            return Ok(());
        }
        let width: usize = group.spares.iter().map(|(_, bits)| bits).sum();
        let spare = fields.with(&group.spare_key, |input| input.integer(width, false))?;
        BitsMut::new(room, 0).put_spare(&group.spares, spare as u64)
    }

    /// A field of fixed width, into the `room` of its item, part or entry. `around` is the object that holds it.
    fn packed(&self, node: &Node, input: &Input, around: &Input, room: &mut [u8]) -> Outcome {
        if let Some(former) = self.former(node) {
            return self.as_before(former, input, self.packed(former, input, around, room));
        }
        let number: u64 = match &node.form {
            Form::Unsigned | Form::Wide => input.integer(node.bits, false)? as u64,
            Form::Signed => input.integer(node.bits, true)? as u64,
            Form::Quantity { scale, .. } => scale.raw(input.number()?)? as u64,
            Form::Octal => parse_digits(input.text()?, 8, node.bits / 3)?.into(),
            Form::Icao => parse_icao(input.text()?, node.bits / 6)?,
            Form::Group(group) => {
                return self.members(group, Fields::with_keys(input, self.record, &group.keys)?, room);
            }
            Form::Choice(choice) => {
                let case = choice.case(|source| match *source {
                    Source::Neighbour { ref id, .. } => around.selector(id),
                    Source::Record(index) => self.record.selector(&self.codec.plan.selectors[index]),
                });
                match case {
                    Some(case) => return self.packed(case, input, around, room),
                    None => input.integer(node.bits, false)? as u64,
                }
            }
            form => {
                let mut octets: Vec<u8> = vec![0; node.bits / 8];
                match form {
                    Form::Ascii => parse_latin1(input.text()?, &mut octets)?,
                    _ => octets = input.octets(octets.len())?,
                }
                BitsMut::new(room, 0).slice(node.offset, node.bits).copy_from(&octets);
                return Ok(());
            }
        };
        BitsMut::new(room, 0).slice(node.offset, node.bits).set(number);
        Ok(())
    }
}

/// Appends octets that are clear but for the last bit, if `fx`.
pub(super) fn room(octets: usize, fx: bool, out: &mut Vec<u8>) -> &mut [u8] {
    let start = out.len();
    out.resize(start + octets - 1, 0);
    out.push(fx.into());
    &mut out[start..]
}

fn each_entry(entries: &[Input], mut write: impl FnMut(usize, &Input) -> Outcome) -> Outcome {
    (entries.iter().enumerate())
        .try_for_each(|(index, entry)| write(index, entry).map_err(|error| error.within_entry(index)))
}
