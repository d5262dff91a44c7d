//! Rows as a typed table, for Parquet and Arrow.

use std::sync::Arc;

use asterix_runtime::support::trim_padding;

use super::{Cell, Column, Row};
use crate::codec::{Decimal, Leaf};
use crate::format::table::cells::Type;
use crate::format::table::schema::{Holds, Schema, Typed};
use crate::format::table::{self, typed::Table};

/// Asking a table for its size takes a look at each column, so that is done only once in so many rows.
pub const ROWS_BETWEEN_LOOKS: usize = 1024;

pub fn schema(columns: &[Column]) -> Arc<Schema> {
    let typed = |column: &Column| {
        let kind = match column.value(&Row::default()) {
            Cell::Timestamp(_) => Type::Timestamp,
            Cell::Integer(_) => Type::Int64,
            Cell::Number(_) => Type::Double,
            Cell::Text(_) => Type::Text,
            Cell::Flag(_) => Type::Flag,
        };
        Typed { name: column.name.into(), holds: Holds::single(kind, column.unit) }
    };
    Arc::new(Schema { columns: columns.iter().map(typed).collect() })
}

#[inline]
pub fn add(table: &mut Table, columns: &[Column], row: &Row) {
    for (cells, column) in table.columns.iter_mut().zip(columns) {
        let cell = column.value(row);
        let leaf = match &cell {
            Cell::Timestamp(time) => time.and_then(|time| time.as_micros().try_into().ok()).map(Leaf::Integer),
            Cell::Integer(number) => number.map(|number| Leaf::Integer(number.into())),
            Cell::Number(number) => number.map(|number| Leaf::Quantity(0, number)),
            Cell::Text(text) => text.as_ref().map(|text| Leaf::Text(trim_padding(&text.0))),
            Cell::Flag(flag) => flag.map(|flag| Leaf::Integer(flag.into())),
        };
        leaf.into_iter().for_each(|leaf| cells.set(table.rows, table::Cell::Leaf(leaf, &Decimal::NONE)));
    }
    table.rows += 1;
}
