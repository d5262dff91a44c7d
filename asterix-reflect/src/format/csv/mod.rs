//! Writes a row of comma-separated values for each record.

mod line;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use asterix_runtime::DecodeError;

use super::Stream;
use super::buffer::Buffer;
use super::json::put_address;
use super::number::{put_integer, put_seconds};
use super::table::{self, Layout};
use super::template::{Templates, plain_but};
use crate::codec::Draft;
use crate::run::{Job, Task};
use crate::select::{Path, Property, PropertyValue, Selection};
use crate::specs::{Edition, PerEdition};
use crate::words::printable;
use line::{Line, push_cell};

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

/// Writes some fields of the selected records.
pub struct Rows {
    selection: Arc<Selection>,
    columns: Vec<Path>,
    /// Each column of a property.
    properties: Vec<(usize, Property)>,
    templates: Templates,
}

/// What a run of blocks needs besides its output.
#[derive(Default)]
pub struct Workspace {
    editions: PerEdition<Known>,
    line: Line,
}

struct Known {
    layout: Layout,
    /// Each column whose field an earlier one has too, and that one.
    repeats: Vec<(usize, usize)>,
}

impl Rows {
    /// With these columns.
    pub fn new(selection: Arc<Selection>, columns: Vec<Path>) -> Self {
        let property = |(column, path): (usize, &Path)| match path {
            Path::Property(property) => Some((column, *property)),
            _ => None,
        };
        let templates = Templates::new(plain_but(b"\"\\,=+-@"));
        Self { selection, templates, properties: columns.iter().enumerate().filter_map(property).collect(), columns }
    }

    /// The first line.
    pub fn header(&self) -> String {
        self.columns.iter().map(Path::to_string).collect::<Vec<String>>().join(",") + "\n"
    }

    #[cold]
    fn meet(&self, edition: &Edition) -> Known {
        let (codec, mut firsts, mut repeats) = (edition.codec(), HashMap::new(), Vec::new());
        for (column, path) in self.columns.iter().enumerate() {
            let first = path.in_edition(&codec).map(|path| *firsts.entry(path).or_insert(column));
            repeats.extend(first.filter(|first| *first != column).map(|first| (column, first)));
        }
        let layout = Layout::new(&codec, firsts.into_iter().map(|(path, column)| (column, path)));
        Known { layout, repeats }
    }
}

impl Job for Rows {
    type Results = Stream;

    fn work(&self, task: &Task<'_>, results: &mut Stream, records: &mut u64) -> Result<(), DecodeError> {
        let (Some(codec), Some(edition)) = (task.codec(), task.edition) else { return Ok(()) };
        let Stream { out, scratch, templates, csv: Workspace { editions, line }, .. } = results;
        let Known { layout, repeats } = editions.get(edition, || self.meet(edition));
        self.selection.each(task, records, |_, rest| {
            // With all columns, the properties come first and the rest of a row follows from its record alone.
            if self.selection.fields.is_empty() && self.columns.len() > Property::ALL.len() {
                let start = out.len();
                for property in Property::ALL {
                    property.value(task).into_iter().for_each(|value| push_property(value, out));
                    out.write(|room| room.put(b","));
                }
                let fields = |draft: &Draft<'_>, text: &mut Buffer| {
                    line.start(self.columns.len());
                    draft.marked(&mut layout.filler(line, scratch))?;
                    scratch.truncate(0);
                    line.end(repeats, scratch);
                    text.extend(&scratch.as_bytes()[Property::ALL.len()..]);
                    Some(())
                };
                match self.templates.write(templates, (edition, rest), out, fields) {
                    Some(length) => return Ok(length),
                    None => out.truncate(start),
                }
            }
            line.start(self.columns.len());
            let length = layout.fill(codec, rest, line, scratch)?;
            for (column, property) in &self.properties {
                if let Some(value) = property.value(task) {
                    line.cell(*column, |text| push_property(value, text));
                }
            }
            line.end(repeats, out);
            Ok(length)
        })
    }
}

#[inline(always)]
fn push_property(value: PropertyValue<'_>, cell: &mut Buffer) {
    match value {
        PropertyValue::Number(number) => cell.write(|room| put_integer(number as i64, room)),
        PropertyValue::Seconds(time) => cell.write(|room| put_seconds(time, room)),
        PropertyValue::Text(text) => push_cell(text.as_bytes(), cell),
        PropertyValue::Address(address) => cell.write(|room| put_address(address, room)),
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
