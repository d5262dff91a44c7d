//! How the records of one pattern fill a typed table, with no walk.

use asterix_runtime::support::Scale;

use super::cells::Type;
use super::schema::Schema;
use super::typed::Table;
use super::{Cell, Layout, Row};
use crate::codec::{Decimal, Draft, Leaf, Outline, Padded, Place, Spot};
use crate::format::buffer::Buffer;

/// What [`Layout::fill`] does for a pattern.
#[derive(Default)]
pub struct Recipe {
    /// The columns of `Int32` that hold one unsigned integer, as most do.
    integers: Vec<(u32, Place)>,
    /// Those of `Double` that hold one quantity.
    quantities: Vec<(u32, Place, Scale)>,
    others: Vec<(usize, Step)>,
}

enum Step {
    Set(Spot),
    StartList,
    AddEntry(Spot),
}

impl Recipe {
    /// For the pattern of a record, unless it has a cell that only the walk can fill.
    pub fn new(layout: &Layout, schema: &Schema, draft: &Draft<'_>) -> Option<Self> {
        let mut recorder = Recorder { schema, draft, recipe: Self::default(), is_whole: !layout.has_extras() };
        draft.marked(&mut layout.filler(&mut recorder, &mut Buffer::default()))?;
        let Recorder { mut recipe, is_whole, .. } = recorder;
        recipe.integers.shrink_to_fit();
        recipe.quantities.shrink_to_fit();
        recipe.others.shrink_to_fit();
        is_whole.then_some(recipe)
    }

    /// Gives `table` the cells of a record.
    #[inline]
    pub fn fill(&self, record: &Padded, table: &mut Table) {
        let (row, columns) = (table.rows, &mut table.columns[..]);
        for (column, place) in &self.integers {
            columns[*column as usize].set_small(row, place.unsigned(record));
        }
        for (column, place, scale) in &self.quantities {
            columns[*column as usize].set_double(row, scale.value(place.raw(scale, record)));
        }
        for (column, step) in &self.others {
            let cells = &mut columns[*column];
            match step {
                Step::Set(spot) => spot.read(record, |leaf| cells.set(row, Cell::Leaf(leaf, &Decimal::NONE))),
                Step::StartList => cells.start_list(row),
                Step::AddEntry(spot) => {
                    spot.read(record, |leaf| cells.add_entry(row, Cell::Leaf(leaf, &Decimal::NONE)));
                }
            }
        }
    }
}

impl Outline for Recipe {
    fn octets(&self) -> usize {
        size_of_val(&self.integers[..]) + size_of_val(&self.quantities[..]) + size_of_val(&self.others[..])
    }
}

/// A row that is given marks, and notes where each goes.
struct Recorder<'a> {
    schema: &'a Schema,
    draft: &'a Draft<'a>,
    recipe: Recipe,
    is_whole: bool,
}

impl Recorder<'_> {
    fn spot(&mut self, cell: Cell<'_>) -> Option<Spot> {
        let mark = match cell {
            Cell::Leaf(Leaf::Wide(mark), _) => Some(mark),
            Cell::Leaf(Leaf::Text(digits), _) => str::from_utf8(digits).ok().and_then(|digits| digits.parse().ok()),
            _ => None,
        };
        let spot = mark.and_then(|mark| self.draft.value(mark)?.spot());
        self.is_whole &= spot.is_some();
        spot
    }
}

impl Row for Recorder<'_> {
    const TAKES_CONTENTS: bool = Table::TAKES_CONTENTS;

    fn set(&mut self, column: usize, cell: Cell<'_>) {
        let Some(spot) = self.spot(cell) else { return };
        match (self.schema.columns[column].holds.kind, spot.as_unsigned(), spot.as_quantity()) {
            (Type::Int32, Some(place), _) => self.recipe.integers.push((column as u32, place)),
            (Type::Double, _, Some((place, scale))) => self.recipe.quantities.push((column as u32, place, scale)),
            _ => self.recipe.others.push((column, Step::Set(spot))),
        }
    }

    fn start_list(&mut self, column: usize) {
        self.recipe.others.push((column, Step::StartList));
    }

    fn add_entry(&mut self, column: usize, cell: Cell<'_>) {
        let step = self.spot(cell).map(|spot| (column, Step::AddEntry(spot)));
        self.recipe.others.extend(step);
    }
}
