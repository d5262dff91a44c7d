//! The columns of a category, and how a record fills them.

use asterix_runtime::support::{RFS_KEY, Value};
use parquet::errors::ParquetError;
use parquet::schema::parser::parse_message_type;
use parquet::schema::types;

use super::cells::{Cells, Type};
use crate::codec::{Form, Node, is_within};
use crate::format::table::{self, Column};
use crate::run::Task;
use crate::select::{Property, PropertyValue, Selection};
use crate::specs::Edition;

/// The properties come first, then the fields, and last any random field sequencing, as JSON.
pub struct Schema {
    pub edition: Edition,
    fields: Vec<Field>,
    has_rfs: bool,
}

/// The column of a field.
struct Field {
    path: String,
    kind: Type,
    is_list: bool,
    /// It holds the bytes of an RE or SP field that no layout has read.
    is_explicit: bool,
}

impl Field {
    fn new(&Column { node, is_list }: &Column<'_>) -> Self {
        let is_explicit = matches!(node.form, Form::Explicit(_));
        Self { path: node.path.clone(), kind: field_type(node), is_list, is_explicit }
    }
}

impl Schema {
    pub fn new(edition: &Edition, selection: &Selection) -> Self {
        let codec = &edition.codec();
        let paths = selection.paths(codec);
        let mut fields = table::columns(codec);
        if let Some(paths) = &paths {
            // A choice has one column, whichever of its cases' fields is named.
            fields.retain(|Column { node, .. }| {
                let is_choice = matches!(node.form, Form::Choice(_));
                paths.iter().any(|path| is_within(&node.path, path) || is_choice && is_within(path, &node.path))
            });
            fields.extend(table::extra_columns(codec, paths));
        }
        let fields = fields.iter().map(Field::new).collect();
        Self { edition: edition.clone(), fields, has_rfs: paths.is_none() && codec.plan.edition.has_rfs() }
    }

    /// Each column's name and type, and whether it is a list.
    fn columns(&self) -> impl Iterator<Item = (&str, Type, bool)> {
        (Property::ALL.into_iter().map(|property| (property.name(), property_type(property), false)))
            .chain(self.fields.iter().map(|field| (field.path.as_str(), field.kind, field.is_list)))
            .chain(self.has_rfs.then_some((RFS_KEY, Type::Text, false)))
    }

    pub fn empty_columns(&self) -> Vec<Cells> {
        self.columns().map(|(_, kind, is_list)| Cells::new(kind, is_list)).collect()
    }

    pub fn parquet(&self) -> Result<types::Type, ParquetError> {
        let declarations = self.columns().map(|(name, kind, is_list)| {
            let (physical, logical) = match kind {
                Type::Int32 => ("int32", ""),
                Type::Int64 => ("int64", ""),
                Type::UInt64 => ("int64", "(INTEGER(64,false))"),
                Type::Double => ("double", ""),
                Type::Text => ("binary", "(STRING)"),
                Type::Timestamp => ("int64", "(TIMESTAMP(MICROS,true))"),
            };
            if is_list {
                format!("optional group {name} (LIST) {{ repeated group list {{ required {physical} element {logical}; }} }}")
            } else {
                format!("optional {physical} {name} {logical};")
            }
        });
        parse_message_type(&format!("message record {{ {} }}", declarations.collect::<String>()))
    }

    /// Puts a record in a row.
    pub fn fill(&self, task: &Task<'_>, record: &Value<'_>, row: usize, columns: &mut [Cells]) {
        let (properties, fields) = columns.split_at_mut(Property::ALL.len());
        for (property, cells) in Property::ALL.into_iter().zip(properties) {
            if let Some(value) = property.value(task).and_then(|value| property_value(property, value)) {
                cells.set(row, &[&value]);
            }
        }
        let random = record.get(RFS_KEY);
        let mut found = Vec::new();
        let mut absent: Option<&str> = None;
        for (Field { path, is_list, is_explicit, .. }, cells) in self.fields.iter().zip(&mut *fields) {
            // Most columns are of items that were not sent, and those of one item are neighbours.
            if absent.is_some_and(|item| is_within(path, item)) {
                continue;
            }
            absent = path.split('/').next().filter(|item| random.is_none() && record.get(item).is_none());
            let list_is_sent = table::find(record, path, &mut found) && *is_list;
            let is_laid_out = *is_explicit && matches!(found.first(), Some(Value::Object(_)));
            if list_is_sent || !found.is_empty() && !is_laid_out {
                cells.set(row, &found);
            }
        }
        if let (Some(random), Some(cells)) = (random, fields.get_mut(self.fields.len())) {
            cells.set(row, &[random]);
        }
    }
}

fn property_type(property: Property) -> Type {
    match property {
        Property::Category => Type::Int32,
        Property::Block => Type::Int64,
        Property::Time => Type::Timestamp,
        Property::TimeOfDay | Property::Elapsed => Type::Double,
        Property::Edition | Property::Source | Property::Destination => Type::Text,
    }
}

fn property_value(property: Property, value: PropertyValue<'_>) -> Option<Value<'static>> {
    Some(match value {
        PropertyValue::Number(number) => Value::Integer(number as i64),
        PropertyValue::Seconds(time) if property == Property::Time => Value::Integer(time.as_micros().try_into().ok()?),
        PropertyValue::Seconds(time) => Value::Quantity(0, time.as_nanos() as f64 / 1e9),
        PropertyValue::Text(text) => Value::Text(text.into(), true),
        PropertyValue::Address(address) => Value::Text(address.to_string(), true),
    })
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
