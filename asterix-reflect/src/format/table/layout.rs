//! Which column each field of an edition goes to, and the sink that sends values there as the walk finds them.
//!
//! Only the columns that have values are touched, so a wide table costs no more than a narrow one.

use std::collections::HashMap;

use asterix_runtime::DecodeError;
use asterix_runtime::support::{RFS_KEY, Value};

use super::{find, json_text, push_json};
use crate::codec::{Codec, Decimal, Form, Kept, Leaf, Nest, Node, Sink, is_within};
use crate::format::buffer::Buffer;

/// What a cell, or an entry of its list, holds.
#[derive(Clone, Copy)]
pub enum Cell<'a> {
    /// A single value, and the decimals of its field.
    Leaf(Leaf<'a>, &'a Decimal),
    /// An object, as JSON.
    Json(&'a [u8]),
}

/// Takes the cells of one record, in any order.
pub trait Row {
    /// Whether the column of an RE or SP field takes what a layout has read there, besides plain bytes.
    const TAKES_CONTENTS: bool;

    /// A column's one value.
    fn set(&mut self, column: usize, cell: Cell<'_>);

    /// A column has a list, with no entries so far.
    fn start_list(&mut self, column: usize);

    /// The next entry of that list.
    fn add_entry(&mut self, column: usize, cell: Cell<'_>);
}

/// The columns of one edition's fields.
pub struct Layout {
    /// At the numbers of the nodes.
    slots: Vec<Slot>,
    /// The same for roles and the like, by their paths.
    extras: Vec<(String, Slot)>,
    /// Each column that a field fills, and that field's path.
    paths: Vec<(usize, String)>,
    /// The column for all of random field sequencing.
    random: Option<usize>,
    /// The numbers of the fields whose contents have columns. Any other would fill those a second time.
    opened: Vec<usize>,
}

/// What becomes of a field.
#[derive(Default)]
struct Slot {
    column: Option<usize>,
    /// It has a column, or holds a field that has.
    is_wanted: bool,
    is_explicit: bool,
    /// The columns that are lists if this field is one.
    listed: Vec<usize>,
}

static UNUSED: Slot = Slot { column: None, is_wanted: false, is_explicit: false, listed: Vec::new() };

impl Layout {
    /// For these columns, each with a path of its own.
    pub fn new<'a>(codec: &Codec<'_>, columns: impl Iterator<Item = (usize, &'a str)>) -> Self {
        let paths = Vec::from_iter(columns.map(|(column, path)| (column, path.to_owned())));
        let mut by_path = HashMap::<&str, Option<usize>>::new();
        for (column, path) in &paths {
            path.match_indices('/').for_each(|(end, _)| _ = by_path.entry(&path[..end]).or_default());
            by_path.insert(path, Some(*column));
        }
        let slot_of = |node: &Node| {
            let (column, is_explicit) = (*by_path.get(node.path.as_str())?, matches!(node.form, Form::Explicit(_)));
            let mut listed = Vec::new();
            if is_explicit || matches!(node.form, Form::List { .. }) {
                listed.extend(paths.iter().filter(|(_, path)| is_within(path, &node.path)).map(|(column, _)| column));
            }
            Some(Slot { column, is_wanted: true, is_explicit, listed })
        };
        let mut slots = Vec::new();
        for (number, slot) in codec.nodes().into_iter().filter_map(|node| Some((node.number, slot_of(node)?))) {
            slots.resize_with(slots.len().max(number + 1), Slot::default);
            slots[number] = slot;
        }
        let extras = paths.iter().filter_map(|(_, path)| Some((path.clone(), slot_of(codec.extra(path)?)?))).collect();
        let random = by_path.get(RFS_KEY).copied().flatten();
        Self { slots, extras, paths, random, opened: codec.opened_fields().iter().map(|node| node.number).collect() }
    }

    /// Gives `row` the cells of the record that `bytes` start with, and returns the record's length. After an error the
    /// row has some of them. `json` is room for putting objects together.
    #[inline]
    pub fn fill<R: Row>(
        &self,
        codec: &Codec<'_>,
        bytes: &[u8],
        row: &mut R,
        json: &mut Buffer,
    ) -> Result<usize, DecodeError> {
        let mut filler = self.filler(row, json);
        let length = codec.read(bytes, &mut filler)?.length;
        if filler.has_random {
            self.fill_from_random(&codec.tree(bytes)?.0, row);
        }
        Ok(length)
    }

    /// A sink that gives `row` the cells of a record, apart from those of random field sequencing.
    #[inline]
    pub fn filler<'a, R: Row>(&'a self, row: &'a mut R, json: &'a mut Buffer) -> Filler<'a, R> {
        json.truncate(0);
        let (slots, objects) = (&self.slots[..], Vec::new());
        Filler { layout: self, slots, current: &UNUSED, list: None, row, json, objects, has_random: false }
    }

    /// Whether it has columns for roles or the like.
    #[cfg(any(feature = "arrow", feature = "parquet"))]
    pub fn has_extras(&self) -> bool {
        !self.extras.is_empty()
    }

    #[cold]
    fn extra(&self, node: &Node) -> &Slot {
        self.extras.iter().find(|(path, _)| *path == node.path).map_or(&UNUSED, |(_, slot)| slot)
    }

    /// Random field sequencing fills the columns of the items that the record does not have in their own place.
    #[cold]
    fn fill_from_random(&self, record: &Value<'_>, row: &mut impl Row) {
        let mut found = Vec::new();
        let is_elsewhere = |path: &str| path.split('/').next().is_some_and(|item| record.get(item).is_none());
        for (column, path) in self.paths.iter().filter(|(_, path)| is_elsewhere(path)) {
            let is_list = find(record, path, &mut found);
            if is_list {
                row.start_list(*column);
            }
            for value in &found {
                with_cell(value, |cell| if is_list { row.add_entry(*column, cell) } else { row.set(*column, cell) });
            }
        }
        if let (Some(column), Some(entries)) = (self.random, record.get(RFS_KEY)) {
            with_cell(entries, |cell| row.set(column, cell));
        }
    }
}

fn with_cell(value: &Value<'_>, take: impl FnOnce(Cell<'_>)) {
    let leaf = |leaf| Cell::Leaf(leaf, &Decimal::NONE);
    match value {
        Value::Integer(number) | Value::Unlisted(number) => take(leaf(Leaf::Integer(*number))),
        Value::Wide(number) => take(leaf(Leaf::Wide(*number))),
        Value::Quantity(raw, value) => take(leaf(Leaf::Quantity(*raw, *value))),
        Value::Hex(octets) => take(leaf(Leaf::Hex(octets))),
        Value::Text(text, _) => {
            let latin1 = Vec::from_iter(text.chars().map(|character| character as u8));
            take(Cell::Leaf(Leaf::Text(&latin1), &Decimal::NONE));
        }
        _ => take(Cell::Json(json_text(value).as_bytes())),
    }
}

/// See [`Layout::filler`].
pub struct Filler<'a, R> {
    layout: &'a Layout,
    /// The layout's, or none inside random field sequencing.
    slots: &'a [Slot],
    /// That of the value which comes next.
    current: &'a Slot,
    /// That of the list which is open.
    list: Option<&'a Slot>,
    row: &'a mut R,
    json: &'a mut Buffer,
    /// From the outermost open object that has a column inwards: each one's column, and its start in `json`.
    objects: Vec<(Option<usize>, usize)>,
    has_random: bool,
}

impl<'a, R: Row> Filler<'a, R> {
    #[inline(always)]
    fn slot(&self, node: &Node) -> &'a Slot {
        self.slots.get(node.number).unwrap_or(&UNUSED)
    }

    #[inline(always)]
    fn writes_json(&self) -> bool {
        !self.objects.is_empty()
    }

    #[inline(always)]
    fn give(&mut self, column: Option<usize>, cell: Cell<'_>) {
        match (column, self.list) {
            (Some(column), None) => self.row.set(column, cell),
            (Some(column), Some(_)) => self.row.add_entry(column, cell),
            (None, _) => {}
        }
    }

    #[inline(never)]
    fn add_json(&mut self, write: impl FnOnce(&mut Buffer)) {
        write(self.json);
    }

    #[inline(never)]
    fn open_object(&mut self) {
        let column = self.current.column.filter(|_| R::TAKES_CONTENTS || !self.current.is_explicit);
        if column.is_some() || self.writes_json() {
            self.objects.push((column, self.json.len()));
            self.json.open(Nest::Object);
        }
    }

    #[inline(never)]
    fn close_json(&mut self, nest: Nest) {
        self.json.close(nest);
        if nest == Nest::Object
            && let Some((Some(column), start)) = self.objects.pop()
        {
            let cell = Cell::Json(&self.json.as_bytes()[start..self.json.len() - ",".len()]);
            if self.list.is_some() { self.row.add_entry(column, cell) } else { self.row.set(column, cell) }
        }
    }
}

impl<R: Row> Sink<'_> for Filler<'_, R> {
    #[inline(always)]
    fn wants(&self, node: &Node) -> bool {
        self.slot(node).is_wanted || self.writes_json()
    }

    fn opens(&self, node: &Node) -> bool {
        self.layout.opened.contains(&node.number)
    }

    #[inline(always)]
    fn named(&self, index: usize) -> Option<&str> {
        Some(&self.layout.extras.get(index)?.0)
    }

    #[inline(always)]
    fn key(&mut self, node: &Node) {
        self.current = if node.is_extra { self.layout.extra(node) } else { self.slot(node) };
        if self.writes_json() {
            self.add_json(|json| json.key(node));
        }
    }

    fn random_key(&mut self) {
        (self.has_random, self.slots, self.current) = (true, &[], &UNUSED);
    }

    #[inline(always)]
    fn entry(&mut self, _: usize) {
        self.current = self.list.unwrap_or(&UNUSED);
    }

    #[inline(always)]
    fn open(&mut self, nest: Nest) {
        if nest == Nest::List {
            self.list = Some(self.current);
            self.current.listed.iter().for_each(|column| self.row.start_list(*column));
            if self.writes_json() {
                self.add_json(|json| json.open(nest));
            }
        } else if self.current.column.is_some() || self.writes_json() {
            self.open_object();
        }
    }

    #[inline(always)]
    fn close(&mut self, nest: Nest) {
        if nest == Nest::List {
            (self.list, self.slots) = (None, &self.layout.slots);
        }
        if self.writes_json() {
            self.close_json(nest);
        }
    }

    #[inline(always)]
    fn leaf(&mut self, node: &Node, leaf: Leaf<'_>) {
        let cell = Cell::Leaf(leaf, &node.decimal);
        self.give(self.current.column, cell);
        if self.writes_json() {
            self.add_json(|json| push_json(cell, json));
        }
    }

    #[inline(always)]
    fn integer_member(&mut self, node: &Node, number: i64) {
        self.give(self.slot(node).column, Cell::Leaf(Leaf::Integer(number), &node.decimal));
        if self.writes_json() {
            self.add_json(move |json| json.integer_member(node, number));
        }
    }

    fn kept(&mut self, kept: Kept<'_, '_>) {
        if self.writes_json() {
            self.json.kept(kept);
        }
    }
}
