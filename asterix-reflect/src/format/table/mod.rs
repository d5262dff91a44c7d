//! Records as rows: what CSV, Parquet and Arrow share.

#[cfg(feature = "arrow")]
pub mod arrays;
#[cfg(any(feature = "arrow", feature = "parquet"))]
pub mod cells;
mod layout;
#[cfg(any(feature = "arrow", feature = "parquet"))]
mod recipe;
#[cfg(any(feature = "arrow", feature = "parquet"))]
pub mod schema;
#[cfg(any(feature = "arrow", feature = "parquet"))]
pub mod typed;

use asterix_runtime::support::{RFS_KEY, Value};

use super::buffer::Buffer;
use super::json::items::{push_hex, push_integer, push_string};
use super::number::put_quantity;
use crate::codec::{Codec, Form, Leaf, Node};
use crate::words::printable_json;
pub use layout::{Cell, Layout, Row};

/// A field that fills a column.
pub struct Column<'s> {
    /// The field; for a list of single values, its entry.
    pub node: &'s Node,
    /// It is in a list, so a record has any number of values.
    #[cfg_attr(not(any(feature = "arrow", feature = "parquet")), expect(dead_code))]
    pub is_list: bool,
}

/// A column for each single value that a record can hold. An RE or SP field has one for its bytes too.
pub fn columns<'s>(codec: &Codec<'s>) -> Vec<Column<'s>> {
    let (mut columns, opened) = (Vec::new(), codec.opened_fields());
    codec.plan.items.iter().for_each(|item| add_columns(codec, &opened, item, false, &mut columns));
    columns
}

/// A column for each role, and each field inside a register, among the `paths`.
#[cfg(any(feature = "arrow", feature = "parquet"))]
pub fn extra_columns<'s>(codec: &Codec<'s>, paths: &[&str]) -> Vec<Column<'s>> {
    let mut columns = Vec::new();
    let firsts = paths.iter().enumerate().filter(|(index, path)| !paths[..*index].contains(path));
    firsts
        .filter_map(|(_, path)| codec.extra(path))
        .for_each(|node| add_columns(codec, &[], node, false, &mut columns));
    columns
}

fn add_columns<'s>(codec: &Codec<'s>, opened: &[&Node], node: &'s Node, in_list: bool, columns: &mut Vec<Column<'s>>) {
    let is_list = in_list || matches!(node.form, Form::List { .. });
    let node = node.entry_or_self();
    if !matches!(node.form, Form::Group(_) | Form::Extended { .. } | Form::Compound { .. }) {
        columns.push(Column { node, is_list });
    }
    let is_one_value = match node.form {
        Form::Explicit(_) => !opened.iter().any(|field| field.number == node.number),
        _ => matches!(node.form, Form::Choice(_)),
    };
    if !is_one_value {
        codec.inside(node).into_iter().for_each(|member| add_columns(codec, opened, member, is_list, columns));
    }
}

/// Puts the values at `path` in `found`, and returns whether they make a list. Random field sequencing counts only
/// for an item that the record does not have in its own place.
pub fn find<'v, 's>(record: &'v Value<'s>, path: &str, found: &mut Vec<&'v Value<'s>>) -> bool {
    found.clear();
    let item = path.split('/').next().unwrap_or_default();
    match record.get(RFS_KEY) {
        Some(Value::List(entries)) if record.get(item).is_none() => {
            let lists = entries.iter().filter(|entry| gather(entry, path, found)).count();
            lists > 0 || found.len() > 1
        }
        _ => gather(record, path, found),
    }
}

fn gather<'v, 's>(value: &'v Value<'s>, path: &str, found: &mut Vec<&'v Value<'s>>) -> bool {
    match value {
        Value::List(entries) => {
            entries.iter().for_each(|entry| _ = gather(entry, path, found));
            true
        }
        Value::OutOfRange(number, _) => gather(number, path, found),
        _ if path.is_empty() => {
            found.push(value);
            false
        }
        _ => {
            let (id, rest) = path.split_once('/').unwrap_or((path, ""));
            value.get(id).is_some_and(|member| gather(member, rest, found))
        }
    }
}

/// Appends a cell as JSON, and a comma.
#[inline(always)]
pub fn push_json(cell: Cell<'_>, out: &mut Buffer) {
    match cell {
        Cell::Leaf(Leaf::Integer(number), _) => push_integer(number, out),
        Cell::Leaf(Leaf::Hex(octets), _) => push_hex(octets, out),
        _ => push_less_common(cell, out),
    }
}

#[inline(never)]
fn push_less_common(cell: Cell<'_>, out: &mut Buffer) {
    match cell {
        Cell::Leaf(Leaf::Quantity(raw, value), decimal) => out.write(|room| put_quantity(decimal, raw, || value, room)),
        Cell::Leaf(Leaf::Wide(number), _) => out.display(number),
        // Here a control character has its short escape, if there is one.
        Cell::Leaf(Leaf::Text(latin1), _) if latin1.iter().any(|octet| *octet < b' ') => {
            out.display(json_text(&Value::Text(from_latin1(latin1), true)));
        }
        Cell::Leaf(Leaf::Text(latin1), _) => return push_string(latin1, out),
        Cell::Leaf(Leaf::Integer(_) | Leaf::Hex(_), _) => return push_json(cell, out),
        Cell::Json(json) => out.extend(json),
    }
    out.extend(b",");
}

/// The characters of a text field.
pub fn from_latin1(octets: &[u8]) -> String {
    octets.iter().copied().map(char::from).collect()
}

fn json_text(value: &Value<'_>) -> String {
    printable_json(&serde_json::to_string(value).expect("a tree has only text keys")).into()
}
