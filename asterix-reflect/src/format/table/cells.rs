//! The typed values of one column: those that are there, and the runs of rows that have none.
//!
//! Parquet takes the values as they are. So does Arrow, once they are moved apart in place to make room for any nulls.

use std::ops::Range;

use super::{Cell, push_json};
use crate::codec::Leaf;
use crate::format::buffer::Buffer;
use crate::format::push_hex;

/// The type of a column's values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Flag,
    Int32,
    Int64,
    /// Its bits are kept as an `Int64`.
    UInt64,
    Double,
    Text,
    /// Microseconds since 1970.
    Timestamp,
}

/// Values of one type, with no nulls among them.
// A tag of its own is quicker to match than one folded into a field.
#[derive(Clone)]
#[repr(u8)]
pub enum Values {
    Flag(Vec<bool>),
    Int32(Vec<i32>),
    Int64(Vec<i64>),
    Double(Vec<f64>),
    /// UTF-8, and the end of each value in it.
    Text(Buffer, Vec<i32>),
}

/// Rows that are not filled are null.
#[derive(Clone)]
pub struct Cells {
    /// The row after the last that is filled.
    end: usize,
    pub values: Values,
    /// In a column of lists, the end of each list among the values.
    pub lists: Option<Vec<i32>>,
    /// The null rows before `end`.
    gaps: Vec<Range<usize>>,
}

impl Cells {
    pub fn new(kind: Type, is_list: bool) -> Self {
        let values = match kind {
            Type::Flag => Values::Flag(Vec::new()),
            Type::Int32 => Values::Int32(Vec::new()),
            Type::Int64 | Type::UInt64 | Type::Timestamp => Values::Int64(Vec::new()),
            Type::Double => Values::Double(Vec::new()),
            Type::Text => Values::Text(Buffer::default(), Vec::new()),
        };
        Self { end: 0, values, lists: is_list.then(Vec::new), gaps: Vec::new() }
    }

    /// Whether every row is null.
    pub fn is_empty(&self) -> bool {
        self.lists.as_ref().map_or(self.values.len(), Vec::len) == 0
    }

    /// Fills a row that is past all filled so far, in a column that is not of lists.
    #[inline(always)]
    pub fn set(&mut self, row: usize, cell: Cell<'_>) {
        self.reach(row);
        self.values.push(cell);
    }

    /// The same for an integer in a column of `Int32`, as most are.
    #[inline(always)]
    pub fn set_small(&mut self, row: usize, number: i64) {
        self.reach(row);
        let Values::Int32(values) = &mut self.values else { unreachable!("the column is of another type") };
        values.push(number as i32);
    }

    /// The same for a column of `Double`.
    #[inline(always)]
    pub fn set_double(&mut self, row: usize, number: f64) {
        self.reach(row);
        let Values::Double(values) = &mut self.values else { unreachable!("the column is of another type") };
        values.push(number);
    }

    /// Gives a row that is past all filled so far an empty list, if the column is of lists.
    #[inline]
    pub fn start_list(&mut self, row: usize) {
        if let Some(lists) = &mut self.lists {
            lists.push(self.values.len() as i32);
            self.reach(row);
        }
    }

    /// Adds to the list of the last row. A column that is not of lists keeps the first entry.
    #[inline(always)]
    pub fn add_entry(&mut self, row: usize, cell: Cell<'_>) {
        match self.lists.as_mut().and_then(|lists| lists.last_mut()) {
            Some(end) => *end += 1,
            None if self.end <= row => self.reach(row),
            None => return,
        }
        self.values.push(cell);
    }

    /// Makes the last row null again, if it is `row`.
    pub fn take_back(&mut self, row: usize) {
        if self.end > row {
            self.end = row;
            let kept = match &mut self.lists {
                Some(lists) => lists.pop().and(lists.last()).map_or(0, |end| *end as usize),
                None => self.values.len() - 1,
            };
            self.values.truncate(kept);
        }
    }

    /// Moves the rows of `more` here, from `row` on.
    pub fn append(&mut self, row: usize, more: &mut Self) {
        if more.end == 0 {
            return;
        }
        self.reach(row);
        self.end = row + more.end;
        self.gaps.extend(more.gaps.iter().map(|gap| row + gap.start..row + gap.end));
        if let (Some(lists), Some(more)) = (&mut self.lists, &more.lists) {
            append_ends(lists, more);
        }
        match (&mut self.values, &more.values) {
            (Values::Flag(values), Values::Flag(more)) => values.extend_from_slice(more),
            (Values::Int32(values), Values::Int32(more)) => values.extend_from_slice(more),
            (Values::Int64(values), Values::Int64(more)) => values.extend_from_slice(more),
            (Values::Double(values), Values::Double(more)) => values.extend_from_slice(more),
            (Values::Text(text, ends), Values::Text(more_text, more_ends)) => {
                text.extend(more_text.as_bytes());
                append_ends(ends, more_ends);
            }
            _ => unreachable!("the two are of one column"),
        }
        more.clear();
    }

    /// Makes every row null, and keeps the memory.
    pub fn clear(&mut self) {
        self.end = 0;
        self.gaps.clear();
        self.lists.iter_mut().for_each(Vec::clear);
        self.values.truncate(0);
    }

    /// The runs of rows that are filled, in order. Some may be empty.
    pub fn runs(&self) -> impl DoubleEndedIterator<Item = Range<usize>> {
        (0..=self.gaps.len()).map(|index| {
            let start = index.checked_sub(1).map_or(0, |before| self.gaps[before].end);
            start..self.gaps.get(index).map_or(self.end, |gap| gap.start)
        })
    }

    /// The runs of null rows between those.
    #[cfg(feature = "parquet")]
    pub fn gaps(&self) -> impl Iterator<Item = Range<usize>> {
        self.gaps.iter().cloned()
    }

    /// The memory that it takes.
    pub fn octets(&self) -> usize {
        let values = match &self.values {
            Values::Flag(values) => values.len(),
            Values::Int32(values) => size_of_val(&values[..]),
            Values::Int64(_) | Values::Double(_) => size_of::<i64>() * self.values.len(),
            Values::Text(text, ends) => text.len() + size_of_val(&ends[..]),
        };
        values + size_of_val(&self.gaps[..]) + self.lists.as_deref().map_or(0, size_of_val)
    }

    #[inline(always)]
    fn reach(&mut self, row: usize) {
        if self.end != row {
            self.skip_to(row);
        }
        self.end = row + 1;
    }

    #[inline(never)]
    fn skip_to(&mut self, row: usize) {
        self.gaps.push(self.end..row);
    }
}

fn append_ends(ends: &mut Vec<i32>, more: &[i32]) {
    let start = ends.last().copied().unwrap_or(0);
    ends.extend(more.iter().map(|end| start + end));
}

impl Values {
    #[inline]
    pub fn len(&self) -> usize {
        match self {
            Self::Int32(values) | Self::Text(_, values) => values.len(),
            Self::Flag(values) => values.len(),
            Self::Int64(values) => values.len(),
            Self::Double(values) => values.len(),
        }
    }

    #[inline(always)]
    fn push(&mut self, cell: Cell<'_>) {
        match (cell, &mut *self) {
            (Cell::Leaf(Leaf::Integer(number), _), Self::Int32(values)) => values.push(number as i32),
            (Cell::Leaf(Leaf::Integer(number), _), Self::Int64(values)) => values.push(number),
            (Cell::Leaf(Leaf::Quantity(_, value), _), Self::Double(values)) => values.push(value),
            (Cell::Leaf(Leaf::Hex(octets), _), Self::Text(text, ends)) => {
                push_hex(octets, text);
                ends.push(text.len() as i32);
            }
            _ => self.push_less_common(cell),
        }
    }

    #[inline(never)]
    fn push_less_common(&mut self, cell: Cell<'_>) {
        match (self, cell) {
            (Self::Flag(values), Cell::Leaf(Leaf::Integer(number), _)) => values.push(number != 0),
            (Self::Int64(values), Cell::Leaf(Leaf::Wide(number), _)) => values.push(number.cast_signed()),
            (Self::Double(values), Cell::Leaf(Leaf::Integer(number), _)) => values.push(number as f64),
            (Self::Double(values), Cell::Leaf(Leaf::Wide(number), _)) => values.push(number as f64),
            (Self::Text(text, ends), _) => {
                match cell {
                    Cell::Leaf(Leaf::Text(latin1), _) if latin1.is_ascii() => text.extend(latin1),
                    Cell::Leaf(Leaf::Text(latin1), _) => {
                        latin1.iter().for_each(|octet| text.display(char::from(*octet)))
                    }
                    _ => {
                        push_json(cell, text);
                        text.take_back(b',');
                    }
                }
                ends.push(text.len() as i32);
            }
            _ => unreachable!("a column's type follows from its field"),
        }
    }

    fn truncate(&mut self, length: usize) {
        match self {
            Self::Flag(values) => values.truncate(length),
            Self::Int32(values) => values.truncate(length),
            Self::Int64(values) => values.truncate(length),
            Self::Double(values) => values.truncate(length),
            Self::Text(text, ends) => {
                ends.truncate(length);
                text.truncate(ends.last().map_or(0, |end| *end as usize));
            }
        }
    }
}
