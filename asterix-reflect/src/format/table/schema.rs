//! The typed columns of a category.

use asterix_gen::internals::model::Kind;
use asterix_runtime::support::RFS_KEY;

use super::cells::Type;
use super::{Column, Layout, columns, extra_columns};
use crate::codec::{Form, Node, is_within};
use crate::select::{Property, Selection};
use crate::specs::Edition;

/// The properties come first, then the fields, and after an edition's fields any random field sequencing, as JSON.
pub struct Schema {
    pub columns: Vec<Typed>,
}

/// A column.
pub struct Typed {
    pub name: String,
    pub holds: Holds,
}

/// What a column holds. The fields of two editions share a column only if they agree in all of this.
#[derive(PartialEq, Eq)]
pub struct Holds {
    path: String,
    pub kind: Type,
    pub is_list: bool,
    /// Empty if its values have none, or differ in it.
    pub unit: String,
}

impl Schema {
    /// For the selected fields of some editions of a category.
    pub fn new(editions: &[Edition], selection: &Selection) -> Self {
        let properties = Property::ALL.map(|property| Typed { name: property.name().into(), holds: property.into() });
        let mut columns = Vec::from(properties);
        for edition in editions {
            let earlier = columns.len();
            for holds in fields(edition, selection) {
                if columns[..earlier].iter().any(|column| column.holds == holds) {
                    continue;
                }
                let mut name = holds.path.clone();
                for version in [Some(edition.version()), edition.ref_version()].into_iter().flatten() {
                    if columns[..earlier].iter().any(|column| column.name == name) {
                        name = format!("{name}@{version}");
                    }
                }
                columns.push(Typed { name, holds });
            }
        }
        Self { columns }
    }

    /// Where the selected fields of an edition go.
    pub fn layout(&self, edition: &Edition, selection: &Selection) -> Layout {
        let fields = fields(edition, selection);
        let placed = fields.iter().filter_map(|field| Some((self.position(field)?, field.path.as_str())));
        Layout::new(&edition.codec(), placed)
    }

    /// Whether an edition has a selected field that none of the columns is for.
    #[cfg(feature = "arrow")]
    pub fn lacks_fields(&self, edition: &Edition, selection: &Selection) -> bool {
        fields(edition, selection).iter().any(|field| self.position(field).is_none())
    }

    fn position(&self, field: &Holds) -> Option<usize> {
        let is_for = |(_, column): &(usize, &Typed)| column.holds == *field;
        Some(self.columns.iter().enumerate().skip(Property::ALL.len()).find(is_for)?.0)
    }
}

fn fields(edition: &Edition, selection: &Selection) -> Vec<Holds> {
    let codec = edition.codec();
    let paths = selection.paths(&codec);
    let mut fields = columns(&codec);
    if let Some(paths) = &paths {
        // A choice has one column, whichever of its cases' fields is named.
        fields.retain(|Column { node, .. }| {
            let is_choice = matches!(node.form, Form::Choice(_));
            paths.iter().any(|path| is_within(&node.path, path) || is_choice && is_within(path, &node.path))
        });
        fields.extend(extra_columns(&codec, paths));
    }
    let of_field = |Column { node, is_list }| {
        let unit = unit(node).into();
        Holds { path: node.path.clone(), kind: field_type(node), is_list, unit }
    };
    let random = (paths.is_none() && codec.plan.edition.has_rfs()).then(|| Holds {
        path: RFS_KEY.into(),
        kind: Type::Text,
        is_list: false,
        unit: String::new(),
    });
    fields.into_iter().map(of_field).chain(random).collect()
}

impl From<Property> for Holds {
    fn from(property: Property) -> Self {
        let (kind, unit) = match property {
            Property::Category => (Type::Int32, ""),
            Property::Block => (Type::Int64, ""),
            Property::Time => (Type::Timestamp, ""),
            Property::TimeOfDay | Property::Elapsed => (Type::Double, "s"),
            Property::Edition | Property::Source | Property::Destination => (Type::Text, ""),
        };
        Self::single(kind, unit)
    }
}

impl Holds {
    /// One value that is no field.
    pub fn single(kind: Type, unit: &str) -> Self {
        Self { path: String::new(), kind, is_list: false, unit: unit.into() }
    }
}

fn field_type(node: &Node) -> Type {
    match &node.form {
        Form::Unsigned | Form::Signed if node.bits < 32 => Type::Int32,
        Form::Unsigned | Form::Signed => Type::Int64,
        Form::Wide => Type::UInt64,
        Form::Quantity { .. } => Type::Double,
        Form::Choice(choice) if choice.cases.iter().all(|(_, case)| field_type(case) != Type::Text) => Type::Double,
        _ => Type::Text,
    }
}

/// A choice has none, even if its cases agree: where no case applies, its column holds the raw integer.
fn unit(node: &Node) -> &str {
    match node.field.element().map(|element| &element.kind) {
        Some(Kind::Quantity(quantity)) => quantity.unit_symbol(),
        _ => "",
    }
}
