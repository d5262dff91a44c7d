//! The checked model: plain data that the emitter and the CLI can trust.

mod correction;
mod field;
mod meaning;
mod ratio;
mod role;
mod rule;
mod unit;

use crate::lean::Lean;

pub use correction::{Former, corrections};
pub use field::*;
pub use meaning::{Meaning, Special, Validity};
pub use ratio::Ratio;
pub(crate) use ratio::gcd;
pub use role::*;
pub use rule::{BlockRule, Branch, Comparison, Condition, Next, Paths, Rule, Term};
pub use unit::{Conversion, OwnUnit, Unit};

/// Everything that a set of specs describes, ordered by category and then oldest first.
#[derive(Debug, Clone, Default)]
pub struct Catalogue {
    /// The editions of categories.
    pub editions: Vec<Edition>,
    /// REF editions and SP layouts.
    pub expansions: Vec<Expansion>,
}

/// What every spec says about itself.
#[derive(Debug, Clone)]
pub struct Header {
    /// The category's number.
    pub category: u8,
    /// The edition as written, such as `1.23`, or the name of an SP layout.
    pub version: String,
    /// How messages name it, such as `CAT048 1.23` or `CAT048 REF 1.13`.
    pub label: String,
    /// The standard's title.
    pub title: String,
    /// The date of publication; may be empty.
    pub date: String,
    /// A description; may be empty.
    pub doc: String,
    /// What it was held against, if it says.
    pub basis: Option<Basis>,
    /// It comes with this crate.
    pub bundled: bool,
}

/// What a spec was held against.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Basis {
    /// The text of this very edition.
    Text,
    /// These sources, which are independent of one another.
    Definitions(Vec<String>),
}

/// One edition of a category.
#[derive(Debug, Clone)]
pub struct Edition {
    /// Which one.
    pub header: Header,
    /// The items, in the order in which the UAPs first name them.
    pub items: Vec<Field>,
    /// One UAP, or several with a `selector`.
    pub uaps: Vec<Uap>,
    /// The field that chooses between several UAPs.
    pub selector: Option<UapSelector>,
    /// The encoding rules for one record.
    pub rules: Vec<Rule>,
    /// The rule that a block holds one record, if the edition has it.
    pub one_record_per_block: Option<BlockRule>,
    /// What its fields mean.
    pub roles: Roles,
    /// The layouts for RE and SP to use when none is named, if they have roles.
    pub default_layouts: Vec<std::sync::Arc<Expansion>>,
}

/// A User Application Profile: the order of items in a record.
#[derive(Debug, Clone)]
pub struct Uap {
    /// Empty if the edition has only one.
    pub name: String,
    /// The selector's values that choose it.
    pub when: Vec<u64>,
    /// One for each FRN, from 1.
    pub slots: Vec<Slot>,
}

/// What an FRN stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Slot {
    /// An index into the edition's items.
    Item(usize),
    /// Nothing; a record that sets its bit is malformed.
    Unused,
    /// Random field sequencing.
    Rfs,
}

/// The field that chooses a UAP.
#[derive(Debug, Clone)]
pub struct UapSelector {
    /// Its path, such as `020/TYP`.
    pub path: String,
    /// The index of its item.
    pub item: usize,
    /// Its offset in that item, in bits.
    pub offset: usize,
    /// Its width.
    pub bits: usize,
    /// How many leading FRNs all UAPs agree on. A record that stays within them needs no UAP chosen.
    pub shared_frns: usize,
}

/// A layout for the bytes of an RE or SP field.
#[derive(Debug, Clone)]
pub struct Expansion {
    /// Which one.
    pub header: Header,
    /// The field that it lays out: [`Explicit::Re`] or [`Explicit::Sp`].
    pub of: Explicit,
    /// A compound, or for SP also a group or an extended field. It must fill the bytes exactly.
    pub root: Field,
    /// What its fields mean. Paths start with `RE` or `SP`.
    pub roles: Roles,
    /// The encoding rules for the contents. Their paths start with `RE` or `SP`.
    pub rules: Vec<Rule>,
}

impl Expansion {
    /// The id of the item that it lays out.
    pub fn item_id(&self) -> &'static str {
        if self.of == Explicit::Re { "RE" } else { "SP" }
    }

    /// The whole, as that item.
    pub fn as_item(&self) -> Field {
        Field { id: self.item_id().to_owned(), ..self.root.clone() }
    }

    /// The paths of its subfields whose section is known, and that section.
    pub fn sections(&self) -> impl Iterator<Item = (String, &str)> {
        (self.root.members().into_iter())
            .filter_map(|field| Some((format!("{}/{}", self.item_id(), field.id), field.section.as_deref()?)))
    }
}

impl Header {
    /// Of specs listed oldest first, the one to use when none is named: the user's newest, or else the newest.
    pub fn default_of<T>(specs: impl Iterator<Item = T>, header: impl Fn(&T) -> &Header) -> Option<T> {
        // Of equals, `max_by_key` takes the last.
        specs.max_by_key(|spec| !header(spec).bundled)
    }

    /// The standard's name for a path, such as `I048/040/RHO`.
    pub fn reference(&self, path: &str) -> String {
        format!("I{:03}/{path}", self.category)
    }
}

impl Edition {
    /// The field at a path such as `040/RHO`. Paths pass through lists.
    pub fn find(&self, path: &str) -> Option<&Field> {
        let mut ids = path.split('/');
        let first = ids.next()?;
        let item = self.items.iter().find(|item| item.id == first)?;
        ids.try_fold(item, |field, id| field.members().into_iter().find(|member| member.id == id))
    }

    /// Some UAP has random field sequencing.
    pub fn has_rfs(&self) -> bool {
        self.uaps.iter().any(|uap| uap.slots.contains(&Slot::Rfs))
    }
}

/// Orders editions by their numbers, so that 1.9 comes before 1.10.
pub fn version_order(version: &str) -> (Vec<u64>, String) {
    let numbers = version.split(['.', '-', '_']).map_while(|part| part.parse().ok()).collect_vec();
    (numbers, version.to_owned())
}
