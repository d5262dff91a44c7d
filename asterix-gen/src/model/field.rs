//! Fields and their layouts.

use super::{Former, Meaning, OwnUnit, Ratio, Unit};
use crate::diagnostic::Span;
use crate::lean::Lean;

/// An item, a subfield, a field of a group, the entry of a list, or a case.
#[derive(Debug, Clone)]
pub struct Field {
    /// The mnemonic and JSON key. Empty for an entry, a case, or the whole of an expansion.
    pub id: String,
    /// What the field means, as written in the spec.
    pub name: String,
    /// The standard's heading; may be empty.
    pub title: String,
    /// A description; may be empty.
    pub doc: String,
    /// Where an item is defined, such as `CAT048 1.23 §5.2.4`.
    pub section: Option<String>,
    /// Why the field departs from a published layout.
    pub correction: Option<String>,
    /// What it was before each correction that changed its JSON form, oldest first.
    pub before: Vec<Former>,
    /// The shared definition whose Rust type this field has.
    pub definition: Option<Definition>,
    /// The stated range of an integer or a quantity.
    pub range: Option<Range>,
    /// A bit before the field says whether it holds a value. Only inside the cases of a hex field.
    pub status: bool,
    /// Special values, validity flags and the like.
    pub meaning: Meaning,
    /// What is on the wire.
    pub layout: Layout,
    pub(crate) span: Span,
}

/// A definition that fields share through `use`.
#[derive(Debug, Clone)]
pub struct Definition {
    /// Its key under `definitions`.
    pub name: String,
    /// Its own heading, which a use may override.
    pub title: String,
    /// Its own description, which a use may override.
    pub doc: String,
    /// It comes with this crate.
    pub bundled: bool,
}

/// A stated range.
#[derive(Debug, Clone, PartialEq)]
pub struct Range {
    /// The least raw value allowed.
    pub min: i64,
    /// The greatest raw value allowed.
    pub max: i64,
    /// The range in words, such as `at least -90 and below 90 deg`.
    pub text: String,
    /// Why a bound that the field cannot reach is accepted.
    pub waiver: Option<String>,
}

/// How a field is laid out.
#[derive(Debug, Clone)]
pub enum Layout {
    /// One value.
    Element(Element),
    /// Several fields of fixed width.
    Group(Group),
    /// Bits whose meaning depends on other fields. Only inside a group.
    Choice(Choice),
    /// Parts chained by FX bits.
    Extended(Extended),
    /// A list.
    Repetitive(Repetitive),
    /// Optional subfields behind presence bits.
    Compound(Compound),
    /// A length octet, then bytes.
    Explicit(Explicit),
}

/// One value.
#[derive(Debug, Clone)]
pub struct Element {
    /// Its width.
    pub bits: usize,
    /// How the bits are read.
    pub kind: Kind,
}

/// How the bits of an element are read.
#[derive(Debug, Clone)]
pub enum Kind {
    /// Yes or no.
    Flag,
    /// A plain number.
    Integer {
        /// In two's complement.
        signed: bool,
    },
    /// One of a list, in rising order.
    Code(Vec<CodeValue>),
    /// A multiple of an LSB.
    Quantity(Quantity),
    /// Three-bit digits.
    Octal,
    /// Six-bit characters.
    Icao,
    /// Eight-bit characters.
    Ascii,
    /// A 24-bit aircraft address.
    Address,
    /// Opaque octets.
    Hex,
}

/// One listed code.
#[derive(Debug, Clone)]
pub struct CodeValue {
    /// The number on the wire.
    pub code: u64,
    /// What it means.
    pub name: String,
    /// A description; may be empty.
    pub doc: String,
}

/// The scale of a quantity.
#[derive(Debug, Clone)]
pub struct Quantity {
    /// In two's complement.
    pub signed: bool,
    /// The value of the lowest bit.
    pub lsb: Ratio,
    /// The unit of `lsb`; none if it is the spec's own.
    pub unit: Unit,
    /// A unit outside the list. The `unit_…` methods give either kind.
    pub own_unit: Option<OwnUnit>,
    /// It counts seconds since midnight.
    pub time_of_day: bool,
    /// It is a shared unsigned quantity whose Rust type also serves fields that were corrected to signed.
    pub either_sign: bool,
}

/// Fields of fixed width, back to back.
#[derive(Debug, Clone)]
pub struct Group {
    /// In wire order.
    pub members: Vec<Member>,
    /// JSON shows the whole group as one hex string.
    pub as_hex: bool,
}

/// A stretch of a group.
#[derive(Debug, Clone)]
pub enum Member {
    /// An element, a group or a choice.
    Field(Box<Field>),
    /// This many unused bits.
    Spare(usize),
}

/// Bits whose scale or layout other fields choose.
#[derive(Debug, Clone)]
pub struct Choice {
    /// The width of every case.
    pub bits: usize,
    /// JSON always shows the bits, as hex; the cases are only a way to read them.
    pub as_hex: bool,
    /// The fields that choose.
    pub selectors: Vec<Selector>,
    /// What a selector elsewhere in the record counts as when it was not sent. Without it, no case applies then.
    pub if_absent: Option<u64>,
    /// The layouts to choose from. If none applies, the bits are a plain number.
    pub cases: Vec<Case>,
}

/// A flag, code or unsigned integer that chooses a case.
#[derive(Debug, Clone, PartialEq)]
pub enum Selector {
    /// The id of a field in the same group or part.
    Neighbour(String),
    /// A path from the record, such as `000/RTYP`, that passes through no list.
    Record(String),
}

/// One layout of a choice.
#[derive(Debug, Clone)]
pub struct Case {
    /// The combinations that select it, each with a value for every selector.
    pub when: Vec<Vec<u64>>,
    /// An element or a group.
    pub field: Field,
}

/// Parts chained by FX bits. Unknown extents after the last part are one octet each.
#[derive(Debug, Clone)]
pub struct Extended {
    /// The parts, without their FX bits.
    pub parts: Vec<Group>,
    /// The last part ends with an FX bit too.
    pub last_fx: bool,
    /// What follows the last part, in place of unknown extents.
    pub then: Option<Box<Repeated>>,
}

/// A part of one octet that repeats at the end of an extended field.
#[derive(Debug, Clone)]
pub struct Repeated {
    /// A list with FX bits.
    pub list: Field,
    /// A user's spec has it from a bundled one.
    pub is_inherited: bool,
}

/// A list of entries of fixed width.
#[derive(Debug, Clone)]
pub struct Repetitive {
    /// An element or a group.
    pub entry: Box<Field>,
    /// An FX bit follows each entry; otherwise a count comes first.
    pub fx: bool,
    /// The standard allows a count of zero.
    pub may_be_empty: bool,
}

/// Optional subfields.
#[derive(Debug, Clone)]
pub struct Compound {
    /// One for each presence bit.
    pub slots: Vec<Option<Field>>,
    /// The presence bits are one octet of eight with no FX, as in a REF edition.
    pub single_octet: bool,
    /// A length, which counts its own octet, stands before the presence bits.
    pub length_octet: bool,
}

/// What an explicit field is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Explicit {
    /// The Reserved Expansion Field.
    Re,
    /// The Special Purpose field.
    Sp,
    /// Other bytes.
    Data,
}

impl Field {
    /// The width of an element, group or choice, with its status bit. Other layouts have none: 0.
    pub fn bits(&self) -> usize {
        usize::from(self.status)
            + match &self.layout {
                Layout::Element(element) => element.bits,
                Layout::Group(group) => group.bits(),
                Layout::Choice(choice) => choice.bits,
                _ => 0,
            }
    }

    /// The entry of a list, or else the field itself.
    pub fn entry_or_self(&self) -> &Field {
        match &self.layout {
            Layout::Repetitive(list) => &list.entry,
            _ => self,
        }
    }

    /// The fields directly inside: members, subfields, the entry of a list, or cases.
    pub fn children(&self) -> Vec<&Field> {
        match &self.layout {
            Layout::Group(group) => group.fields().collect_vec(),
            Layout::Extended(extended) => {
                extended.parts.iter().flat_map(Group::fields).chain(extended.list()).collect_vec()
            }
            Layout::Repetitive(list) => vec![&list.entry],
            Layout::Compound(compound) => compound.slots.iter().flatten().collect_vec(),
            Layout::Choice(choice) => choice.cases.iter().map(|case| &case.field).collect_vec(),
            Layout::Element(_) | Layout::Explicit(_) => Vec::new(),
        }
    }

    /// The fields that a path can name next: the keys of this field's JSON object, or of its entries'.
    pub fn members(&self) -> Vec<&Field> {
        match &self.layout {
            Layout::Repetitive(list) => list.entry.members(),
            Layout::Group(Group { as_hex: true, .. }) | Layout::Choice(_) => Vec::new(),
            _ => self.children(),
        }
    }

    /// The element, if the field is one.
    pub fn element(&self) -> Option<&Element> {
        match &self.layout {
            Layout::Element(element) => Some(element),
            _ => None,
        }
    }
}

/// The paths, among `fields` and inside them, that may hold nothing: lists that may have a count of zero, and groups of
/// spare bits alone.
pub fn fields_that_may_be_empty(fields: Vec<&Field>) -> Vec<String> {
    fn may_be_empty(field: &Field) -> bool {
        match &field.layout {
            Layout::Repetitive(list) => list.may_be_empty || may_be_empty(&list.entry),
            Layout::Group(group) => group.fields().next().is_none(),
            Layout::Extended(extended) => extended.parts[0].fields().next().is_none(),
            Layout::Choice(choice) => !choice.as_hex && choice.cases.iter().any(|case| may_be_empty(&case.field)),
            _ => false,
        }
    }
    let paths = |field: &Field| {
        let inside = fields_that_may_be_empty(field.members()).into_iter().map(|path| format!("{}/{path}", field.id));
        may_be_empty(field).then(|| field.id.clone()).into_iter().chain(inside).collect_vec()
    };
    fields.into_iter().flat_map(paths).collect_vec()
}

impl Element {
    /// The value is in two's complement.
    pub fn is_signed(&self) -> bool {
        matches!(self.kind, Kind::Integer { signed: true } | Kind::Quantity(Quantity { signed: true, .. }))
    }

    /// The least and the greatest raw value of a flag, integer, code or quantity, as far as an `i64` reaches.
    pub fn raw_limits(&self) -> (i64, i64) {
        let magnitude = (self.bits - usize::from(self.is_signed())).min(63);
        let greatest = i64::MAX >> (63 - magnitude);
        (if self.is_signed() { !greatest } else { 0 }, greatest)
    }
}

impl Member {
    /// Its width.
    pub fn bits(&self) -> usize {
        match self {
            Member::Field(field) => field.bits(),
            Member::Spare(bits) => *bits,
        }
    }
}

impl Group {
    /// Its width.
    pub fn bits(&self) -> usize {
        self.members.iter().map(Member::bits).sum()
    }

    /// The members with their offsets in bits from the left.
    pub fn placed(&self) -> impl Iterator<Item = (usize, &Member)> {
        self.members.iter().scan(0, |next: &mut usize, member| {
            let offset = *next;
            *next += member.bits();
            Some((offset, member))
        })
    }

    /// The fields with their offsets.
    pub fn placed_fields(&self) -> impl Iterator<Item = (usize, &Field)> {
        self.placed().filter_map(|(offset, member)| match member {
            Member::Field(field) => Some((offset, &**field)),
            Member::Spare(_) => None,
        })
    }

    /// The members that are not spare.
    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.placed_fields().map(|(_, field)| field)
    }

    /// The offset and width of each run of spare bits. They are kept as one number, the first run highest.
    pub fn spares(&self) -> Vec<(usize, usize)> {
        self.placed()
            .filter(|(_, member)| matches!(member, Member::Spare(_)))
            .map(|(offset, member)| (offset, member.bits()))
            .collect_vec()
    }
}

impl Extended {
    /// The list of the part that repeats.
    pub fn list(&self) -> Option<&Field> {
        self.then.as_ref().map(|then| &then.list)
    }

    /// Whether the part at this index ends with an FX bit.
    pub fn has_fx(&self, part: usize) -> bool {
        self.last_fx || part + 1 < self.parts.len()
    }
}

impl Repetitive {
    /// The octets that an entry takes, with its FX bit.
    pub fn entry_octets(&self) -> usize {
        self.entry.bits().div_ceil(8)
    }
}
