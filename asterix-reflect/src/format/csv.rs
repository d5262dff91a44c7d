//! Writes a row of comma-separated values for each record.

use std::collections::HashSet;
use std::sync::Arc;

use asterix_runtime::DecodeError;
use asterix_runtime::support::Value;

use super::Stream;
use super::buffer::Buffer;
use super::number::{put_float, put_integer, put_seconds};
use super::table::{self, cell_text, json_text};
use crate::run::{Job, Task};
use crate::select::{Path, Property, PropertyValue, Selection};
use crate::specs::Edition;
use crate::words::printable;

/// Writes some fields of the selected records.
pub struct Rows {
    /// The records to write.
    pub selection: Arc<Selection>,
    /// The fields.
    pub columns: Vec<Path>,
}

/// The columns for all that records of these editions can hold, by category.
pub fn all_fields(editions: &[Edition]) -> Vec<Path> {
    let mut editions = Vec::from_iter(editions);
    editions.sort_by_key(|edition| edition.category());
    let is_mixed = editions.iter().any(|edition| edition.category() != editions[0].category());
    let fields = editions.iter().flat_map(|edition| {
        let qualifier = is_mixed.then_some(edition.category());
        table::columns(&edition.codec()).into_iter().map(move |column| (qualifier, column.node.path.as_str()))
    });
    let mut known = HashSet::new();
    let fields =
        fields.filter(|field| known.insert(*field)).map(|(qualifier, path)| Path::Field(qualifier, path.into()));
    Property::ALL.into_iter().map(Path::Property).chain(fields).collect()
}

/// Whether an edition has a field that none of the `columns` is for.
pub fn lacks_fields(columns: &[Path], edition: &Edition) -> bool {
    let known = HashSet::<&str>::from_iter(columns.iter().filter_map(|column| column.in_edition(&edition.codec())));
    table::columns(&edition.codec()).iter().any(|column| !known.contains(column.node.path.as_str()))
}

impl Rows {
    /// The first line.
    pub fn header(&self) -> String {
        self.columns.iter().map(Path::to_string).collect::<Vec<String>>().join(",") + "\n"
    }
}

impl Job for Rows {
    type Results = Stream;

    fn work(&self, task: &Task<'_>, results: &mut Stream, records: &mut u64) -> Result<(), DecodeError> {
        const IN_MEMORY: &str = "a vector takes every row, and all rows are equally long";
        let Some(codec) = task.codec() else { return Ok(()) };
        let mut writer = csv::WriterBuilder::new().buffer_capacity(1024).from_writer(&mut results.out);
        let cell = &mut results.scratch;
        let paths = self.selection.paths(codec);
        self.selection.each(task, records, |_, rest| {
            let (record, length) = codec.tree_of(rest, paths.as_deref())?;
            let mut found = Vec::new();
            for path in &self.columns {
                cell.truncate(0);
                if let Path::Property(property) = path {
                    property.value(task).into_iter().for_each(|value| push_property(value, cell));
                } else if let Some(path) = path.in_edition(codec) {
                    let is_list = table::find(&record, path, &mut found);
                    push_values(&found, is_list, cell);
                }
                writer.write_field(cell.as_bytes()).expect(IN_MEMORY);
            }
            writer.write_record(None::<&[u8]>).expect(IN_MEMORY);
            Ok(length)
        })
    }
}

fn push_property(value: PropertyValue<'_>, cell: &mut Buffer) {
    match value {
        PropertyValue::Number(number) => cell.write(|room| put_integer(number as i64, room)),
        PropertyValue::Seconds(time) => cell.write(|room| put_seconds(time, room)),
        PropertyValue::Text(text) => push_text(text, cell),
        PropertyValue::Address(address) => cell.write(|room| room.put_display(address)),
    }
}

fn push_values(values: &[&Value<'_>], is_list: bool, cell: &mut Buffer) {
    if is_list {
        let entries: Vec<String> = values.iter().map(|value| json_text(value)).collect();
        return push_text(&format!("[{}]", entries.join(",")), cell);
    }
    match values.first() {
        Some(Value::Integer(number) | Value::Unlisted(number)) => cell.write(|room| put_integer(*number, room)),
        Some(Value::Quantity(_, value)) => cell.write(|room| put_float(*value, room)),
        Some(value) => push_text(&cell_text(value), cell),
        None => {}
    }
}

/// Puts `'` before a character that could start a formula: at the start of the cell, or after a semicolon, where
/// spreadsheets in many countries start one. Control characters are escaped, so no tab or line end can hide one.
pub fn push_text(text: &str, cell: &mut Buffer) {
    let mut at_start = true;
    for character in printable(text).chars() {
        if at_start && "=+-@".contains(character) {
            cell.extend(b"'");
        }
        at_start = character == ';' || at_start && (character.is_whitespace() || character == '"');
        cell.extend(character.encode_utf8(&mut [0; 4]).as_bytes());
    }
}
