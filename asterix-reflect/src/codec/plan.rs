//! A model with everything worked out that does not depend on the data: offsets, scales, masks and keys.

use std::ops::RangeInclusive;
use std::sync::{Arc, OnceLock};

use asterix_gen::internals::model::{self, Edition, Element, Expansion, Explicit, Field, Meaning, Range, Slot};
use asterix_runtime::support::{PADDING_KEY, RFS_KEY, Rules, Scale, Slots};

use super::Decimal;
use super::compile::Compiler;
use super::names::Names;
use super::packed::InHead;
use super::roles::Roles;
use super::rules::Rulebook;

/// An edition.
pub struct Plan {
    /// Its model.
    pub edition: Arc<Edition>,
    /// Its items, at the model's indices.
    pub items: Vec<Node>,
    /// The FRNs that each UAP uses.
    pub(super) used: Vec<Slots>,
    /// The paths of the fields that choose a case in another item.
    pub(super) selectors: Vec<String>,
    /// The keys that a record may have in JSON.
    pub(super) keys: Vec<String>,
    /// The names of the corrections to its fields.
    pub corrections: Vec<String>,
    /// The index of the item that holds for a block, which is at FRN 1.
    pub block_item: Option<usize>,
    pub(super) roles: Roles,
    pub(super) names: OnceLock<Names>,
    rules: OnceLock<Rulebook>,
}

/// A REF edition or an SP layout.
pub struct Contents {
    /// Its model.
    pub expansion: Arc<Expansion>,
    /// The whole field.
    pub root: Node,
    pub(super) roles: Roles,
    pub(super) names: OnceLock<Names>,
    /// The names of the corrections to its fields.
    pub corrections: Vec<String>,
    rules: OnceLock<Rulebook>,
}

/// A field. The entry of a list, a case and the root of an expansion have the path of the field that holds them.
pub struct Node {
    /// What its model says of it.
    pub field: Box<OwnField>,
    /// A small number that no other field of a [`Codec`](super::Codec) has, for tables that hold something about each.
    /// That of an extra means nothing.
    pub number: usize,
    /// Its path, such as `040/RHO`.
    pub path: String,
    /// Its id, if that is short.
    pub short_id: ShortId,
    /// The exact decimals of its values, if it is a quantity.
    pub decimal: Decimal,
    /// Where its value starts, in bits from the start of the item, part or entry; that is after any status bit.
    pub(super) offset: usize,
    /// The width of its value; 0 if that varies.
    pub bits: usize,
    /// Where its value is, if that is in the first eight octets.
    pub(super) in_head: Option<InHead>,
    /// Raw values that are surely in range, or listed.
    pub(super) sound: RangeInclusive<i64>,
    /// Its index among the items and subfields that hold roles, if it is one.
    pub(super) holder: Option<u16>,
    /// A status bit stands before it.
    pub(super) has_status: bool,
    /// It is a role or the like, and no part of the JSON form.
    pub is_extra: bool,
    /// How it is read.
    pub form: Form,
    /// The offset and width of each neighbour that says whether it is valid, and the values that say so.
    pub(super) flags: Vec<(usize, usize, Vec<u64>)>,
    /// The name of each correction, oldest first, and the field as it was before.
    pub(super) before: Vec<(String, Node)>,
}

/// A [`Field`] without its prose and the fields inside it, which have nodes of their own.
pub struct OwnField {
    pub id: String,
    pub name: String,
    pub title: String,
    pub range: Option<Range>,
    pub meaning: Meaning,
    element: Option<Element>,
}

impl OwnField {
    /// Its one value, if it is not made of other fields.
    pub fn element(&self) -> Option<&Element> {
        self.element.as_ref()
    }
}

impl From<&Field> for OwnField {
    fn from(field: &Field) -> Self {
        Self {
            id: field.id.clone(),
            name: field.name.clone(),
            title: field.title.clone(),
            range: field.range.clone(),
            meaning: field.meaning.clone(),
            element: field.element().cloned(),
        }
    }
}

/// An id in room of a fixed size, which is quicker to copy than text of any length.
pub struct ShortId {
    /// Its start, padded with zeros.
    pub octets: [u8; 16],
    /// The length of the whole id.
    pub length: usize,
}

impl ShortId {
    pub(super) fn new(id: &str) -> Self {
        Self { octets: std::array::from_fn(|index| id.as_bytes().get(index).copied().unwrap_or(0)), length: id.len() }
    }
}

/// How a field is read.
// A tag of its own is quicker to match than one folded into a field.
#[repr(u8)]
pub enum Form {
    Unsigned,
    Signed,
    /// An unsigned integer of 64 bits.
    Wide,
    Quantity {
        signed: bool,
        scale: Scale,
    },
    Octal,
    Icao,
    Ascii,
    /// Octets, and the group or choice that they can also be read as.
    Hex(Option<Box<Form>>),
    Group(Group),
    Choice(Choice),
    Extended {
        parts: Vec<Group>,
        last_fx: bool,
        /// The list of the part that repeats.
        then: Option<Box<Node>>,
        keys: Vec<String>,
    },
    List {
        entry: Box<Node>,
        octets: usize,
        fx: bool,
    },
    Compound {
        slots: Vec<Option<Node>>,
        used: Slots,
        single_octet: bool,
        length_octet: bool,
        keys: Vec<String>,
    },
    Explicit(Explicit),
}

/// A group, or a part of an extended field.
pub struct Group {
    pub(super) members: Vec<Node>,
    /// The offset and width of each run of spare bits.
    pub(super) spares: Vec<(usize, usize)>,
    /// The same as a mask, if they are all in the first eight octets.
    pub(super) spares_in_head: Option<u64>,
    pub(super) spare_key: String,
    /// An extent with no fields shows its spare bits even when clear, or nothing would tell that it was sent.
    pub(super) always_spare: bool,
    pub(super) octets: usize,
    pub(super) keys: Vec<String>,
}

/// Bits that other fields give a meaning.
pub struct Choice {
    pub(super) selectors: Vec<Source>,
    pub(super) if_absent: Option<u64>,
    /// The combinations that select each case, and the case.
    pub cases: Vec<(Vec<Vec<u64>>, Node)>,
}

/// Where a selector's value is.
pub(super) enum Source {
    Neighbour {
        id: String,
        offset: usize,
        bits: usize,
    },
    /// An index into the plan's selectors.
    Record(usize),
}

impl Choice {
    /// The case that applies.
    pub(super) fn case(&self, value_of: impl Fn(&Source) -> Option<u64>) -> Option<&Node> {
        let values: smallvec::SmallVec<[u64; 4]> =
            self.selectors.iter().map(|source| value_of(source).or(self.if_absent)).collect::<Option<_>>()?;
        self.cases.iter().find(|(when, _)| when.iter().any(|wanted| wanted[..] == values[..])).map(|(_, case)| case)
    }
}

impl Plan {
    /// Compiles an edition.
    pub fn new(edition: Edition) -> Self {
        let mut compiler = Compiler::default();
        let mut items: Vec<Node> = edition.items.iter().map(|item| compiler.node(item, "", 0, &[])).collect();
        let used: Vec<Slots> =
            edition.uaps.iter().map(|uap| slots_of(uap.slots.iter().map(|slot| *slot != Slot::Unused))).collect();
        let keys = (edition.items.iter().map(|item| item.id.as_str()))
            .chain(edition.has_rfs().then_some(RFS_KEY))
            .chain([PADDING_KEY])
            .map(String::from)
            .collect();
        let corrections = model::corrections(&edition.items).into_iter().map(String::from).collect();
        let roles = Roles::new(&edition.roles, &mut items);
        let block_item = edition.items.iter().position(|item| item.meaning.holds_for_block);
        Self {
            edition: Arc::new(edition),
            items,
            used,
            selectors: compiler.selectors,
            keys,
            corrections,
            block_item,
            roles,
            names: OnceLock::new(),
            rules: OnceLock::new(),
        }
    }

    /// Whether each item has one FRN, and can be read without the rest of its record.
    pub fn has_lone_items(&self) -> bool {
        self.edition.selector.is_none() && self.selectors.is_empty()
    }

    pub(super) fn rules(&self) -> &Rules<'_> {
        self.rules.get_or_init(|| Rulebook::of(&self.edition)).rules()
    }

    /// The index of the UAP that a value of the selector chooses.
    pub(super) fn uap(&self, value: Option<u64>) -> Option<usize> {
        self.edition.uaps.iter().position(|uap| value.is_some_and(|value| uap.when.contains(&value)))
    }
}

impl Contents {
    /// Compiles an expansion.
    pub fn new(expansion: Expansion) -> Self {
        let number = if expansion.of == Explicit::Re { 1 } else { 2 };
        let mut root = Compiler { number, ..Compiler::default() }.node(&expansion.root, expansion.item_id(), 0, &[]);
        let roles = Roles::new(&expansion.roles, std::slice::from_mut(&mut root));
        let corrections = model::corrections([&expansion.root]).into_iter().map(String::from).collect();
        Self {
            expansion: Arc::new(expansion),
            root,
            roles,
            names: OnceLock::new(),
            corrections,
            rules: OnceLock::new(),
        }
    }

    pub(super) fn rules(&self) -> &Rules<'_> {
        self.rules.get_or_init(|| Rulebook::of_contents(&self.expansion)).rules()
    }
}

impl Form {
    /// The fields that JSON may show as keys of a field of this form, or of its entries.
    pub(super) fn members(&self) -> Vec<&Node> {
        match self {
            Form::Group(group) => group.members.iter().collect(),
            Form::Extended { parts, then, .. } => {
                parts.iter().flat_map(|part| &part.members).chain(then.as_deref()).collect()
            }
            Form::List { entry, .. } => entry.members(),
            Form::Compound { slots, .. } => slots.iter().flatten().collect(),
            Form::Choice(choice) => choice.cases.iter().flat_map(|(_, case)| case.members()).collect(),
            _ => Vec::new(),
        }
    }
}

impl Node {
    /// The node of a role or the like. Its values have no exact decimals, as they come from fields of other scales.
    pub fn extra(field: &Field) -> Self {
        Self { decimal: Decimal::NONE, ..Compiler { is_extra: true, ..Compiler::default() }.node(field, "", 0, &[]) }
    }

    /// Whether it belongs to a REF edition or an SP layout.
    pub fn is_in_contents(&self) -> bool {
        !self.number.is_multiple_of(3)
    }

    /// The fields that JSON may show as keys of this one, or of its entries.
    pub fn members(&self) -> Vec<&Node> {
        self.form.members()
    }

    /// Whether it is a list of single characters, which people read as one text.
    pub fn is_text(&self) -> bool {
        matches!(&self.form, Form::List { entry, .. } if matches!(entry.form, Form::Ascii) && entry.bits == 8)
    }

    /// The entry of a list, or else the field itself.
    pub fn entry_or_self(&self) -> &Node {
        if let Form::List { entry, .. } = &self.form { entry } else { self }
    }
}

pub(super) fn slots_of(sent: impl Iterator<Item = bool>) -> Slots {
    sent.enumerate().fold(Slots::NONE, |slots, (index, sent)| slots.with(index + 1, sent))
}
