//! Turns records into the rows of typed tables, for Parquet and Arrow.

use std::sync::Arc;

use asterix_runtime::DecodeError;

use super::cells::Cells;
use super::recipe::Recipe;
use super::schema::Schema;
use super::{Cell, Layout, Row};
use crate::codec::{Decimal, Leaf};
use crate::format::buffer::Buffer;
use crate::format::json::put_address;
use crate::run::{Handles, Job, Memo, Task};
use crate::select::{Property, PropertyValue, Selection};
use crate::specs::{Edition, PerEdition};

/// Some rows.
pub struct Table {
    pub schema: Arc<Schema>,
    pub rows: usize,
    pub columns: Vec<Cells>,
}

impl Table {
    pub fn new(schema: &Arc<Schema>) -> Self {
        let columns = schema.columns.iter().map(|column| Cells::new(column.holds.kind, column.holds.is_list));
        Self { schema: Arc::clone(schema), rows: 0, columns: columns.collect() }
    }

    /// Moves the rows of a table with the same columns to the end of this one.
    pub fn append(&mut self, more: &mut Self) {
        self.columns.iter_mut().zip(&mut more.columns).for_each(|(column, more)| column.append(self.rows, more));
        self.rows += std::mem::take(&mut more.rows);
    }

    /// The memory that the rows take.
    pub fn octets(&self) -> usize {
        self.columns.iter().map(Cells::octets).sum()
    }

    fn set_properties(&mut self, task: &Task<'_>, text: &mut Buffer) {
        let Some(columns) = self.columns.first_chunk_mut::<{ Property::ALL.len() }>() else { return };
        for (property, column) in Property::ALL.into_iter().zip(columns) {
            let leaf = match property.value(task) {
                None => continue,
                Some(PropertyValue::Number(number)) => Leaf::Integer(number as i64),
                Some(PropertyValue::Seconds(time)) if property == Property::Time => {
                    let Ok(microseconds) = time.as_micros().try_into() else { continue };
                    Leaf::Integer(microseconds)
                }
                Some(PropertyValue::Seconds(time)) => Leaf::Quantity(0, time.as_nanos() as f64 / 1e9),
                Some(PropertyValue::Text(version)) => Leaf::Text(version.as_bytes()),
                Some(PropertyValue::Address(address)) => {
                    text.truncate(0);
                    text.write(|room| put_address(address, room));
                    Leaf::Text(text.as_bytes())
                }
            };
            column.set(self.rows, Cell::Leaf(leaf, &Decimal::NONE));
        }
    }
}

impl Row for Table {
    const TAKES_CONTENTS: bool = false;

    #[inline(always)]
    fn set(&mut self, column: usize, cell: Cell<'_>) {
        self.columns[column].set(self.rows, cell);
    }

    #[inline]
    fn start_list(&mut self, column: usize) {
        self.columns[column].start_list(self.rows);
    }

    #[inline]
    fn add_entry(&mut self, column: usize, cell: Cell<'_>) {
        self.columns[column].add_entry(self.rows, cell);
    }
}

/// Makes a row of each selected record.
pub struct Rows {
    selection: Arc<Selection>,
    /// The columns of the one table for all editions. Without them, each edition has a table of its own.
    common: Option<Arc<Schema>>,
    memo: Memo<Recipe>,
}

/// The rows of a run of blocks.
#[derive(Default)]
pub struct Filled {
    /// Each with the first edition that it was for. They stay when their rows have been taken.
    tables: Vec<(Edition, Table)>,
    /// Each with the index of its table.
    layouts: PerEdition<(Layout, usize)>,
    /// The indices of the tables that have rows, in the order of their first rows.
    order: Vec<usize>,
    recipes: Handles<Recipe>,
    scratch: Buffer,
}

impl Filled {
    /// Gives `take` each table that has rows, to take them out.
    pub fn take<E>(&mut self, mut take: impl FnMut(&Edition, &mut Table) -> Result<(), E>) -> Result<(), E> {
        self.order.drain(..).try_for_each(|index| {
            let (edition, table) = &mut self.tables[index];
            take(edition, table)
        })
    }
}

impl Rows {
    /// With `common` columns, all editions fill one table.
    pub fn new(selection: Arc<Selection>, common: Option<Arc<Schema>>) -> Self {
        Self { selection, common, memo: Memo::default() }
    }

    #[cold]
    fn meet(&self, edition: &Edition, tables: &mut Vec<(Edition, Table)>) -> (Layout, usize) {
        let own = || Arc::new(Schema::new(std::slice::from_ref(edition), &self.selection));
        let schema = self.common.clone().unwrap_or_else(own);
        if self.common.is_none() || tables.is_empty() {
            tables.push((edition.clone(), Table::new(&schema)));
        }
        (schema.layout(edition, &self.selection), tables.len() - 1)
    }
}

impl Job for Rows {
    type Results = Filled;

    fn work(&self, task: &Task<'_>, filled: &mut Filled, records: &mut u64) -> Result<(), DecodeError> {
        let (Some(codec), Some(edition)) = (task.codec(), task.edition) else { return Ok(()) };
        let Filled { tables, layouts, order, recipes, scratch } = filled;
        let (layout, index) = layouts.get(edition, || self.meet(edition, tables));
        let table = &mut tables[*index].1;
        self.selection.each(task, records, |_, rest| {
            let length =
                match self.memo.recall(recipes, (edition, rest), |draft| Recipe::new(layout, &table.schema, draft)) {
                    Some(known) => {
                        known.outline.fill(known.record, table);
                        known.length
                    }
                    None => (layout.fill(codec, rest, table, scratch))
                        .inspect_err(|_| table.columns.iter_mut().for_each(|cells| cells.take_back(table.rows)))?,
                };
            table.set_properties(task, scratch);
            if table.rows == 0 {
                order.push(*index);
            }
            table.rows += 1;
            Ok(length)
        })
    }
}
