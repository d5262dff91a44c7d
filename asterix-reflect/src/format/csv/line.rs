//! Puts one row together from the cells that have values.

use std::ops::Range;

use super::push_text;
use crate::codec::Leaf;
use crate::format::buffer::Buffer;
use crate::format::number::{put_integer, put_quantity};
use crate::format::push_hex;
use crate::format::table::{Cell, Row, from_latin1, push_json};

/// The cells of a row. They come in the order of the wire, and leave in that of the columns.
#[derive(Default)]
pub struct Line {
    text: Buffer,
    /// Where each column that is filled is in the text.
    cells: Vec<Range<u32>>,
    /// A bit for each of those.
    filled: Vec<u64>,
    /// For each column that has a list, its JSON so far.
    lists: Vec<Buffer>,
    /// Those columns.
    listed: Vec<usize>,
}

impl Line {
    pub fn start(&mut self, columns: usize) {
        if self.cells.len() != columns {
            self.cells.resize(columns, 0..0);
            self.filled.resize(columns.div_ceil(64), 0);
            self.lists.resize_with(columns, Buffer::default);
        }
        self.text.truncate(0);
        self.filled.fill(0);
        self.listed.clear();
    }

    #[inline(always)]
    pub fn cell(&mut self, column: usize, write: impl FnOnce(&mut Buffer)) {
        let start = self.text.len() as u32;
        write(&mut self.text);
        self.cells[column] = start..self.text.len() as u32;
        self.filled[column / 64] |= 1 << (column % 64);
    }

    /// Writes the row. Each of `repeats` is a column, and the earlier one whose cell it shares.
    pub fn end(&mut self, repeats: &[(usize, usize)], out: &mut Buffer) {
        let mut lists = std::mem::take(&mut self.lists);
        while let Some(column) = self.listed.pop() {
            let list = &mut lists[column];
            list.take_back(b',');
            list.write(|room| room.put(b"]"));
            self.cell(column, |text| push_cell(list.as_bytes(), text));
        }
        self.lists = lists;
        let mut length = self.text.len() + self.cells.len();
        for &(column, first) in repeats {
            if self.filled[first / 64] >> (first % 64) & 1 == 1 {
                self.cells[column] = self.cells[first].clone();
                self.filled[column / 64] |= 1 << (column % 64);
                length += self.cells[first].len();
            }
        }
        if length == 1 {
            // An empty line would be no row.
            return out.extend(b"\"\"\n");
        }
        // The commas come first, so that an empty cell costs nothing more.
        let (line, text) = (out.append(length), self.text.as_bytes());
        line.fill(b',');
        line[length - 1] = b'\n';
        let mut written = 0;
        for (word, mut filled) in self.filled.iter().copied().enumerate() {
            while filled != 0 {
                let column = 64 * word + filled.trailing_zeros() as usize;
                filled &= filled - 1;
                let (start, end) = (self.cells[column].start as usize, self.cells[column].end as usize);
                match &text[start..end] {
                    [digit] => line[column + written] = *digit,
                    cell => line[column + written..][..cell.len()].copy_from_slice(cell),
                }
                written += end - start;
            }
        }
    }
}

impl Row for Line {
    const TAKES_CONTENTS: bool = true;

    #[inline(always)]
    fn set(&mut self, column: usize, cell: Cell<'_>) {
        self.cell(
            column,
            #[inline(always)]
            |text| match cell {
                Cell::Leaf(Leaf::Integer(number), _) => text.write(
                    #[inline(always)]
                    |room| put_integer(number, room),
                ),
                Cell::Leaf(Leaf::Wide(number), _) => text.display(number),
                Cell::Leaf(Leaf::Quantity(raw, value), decimal) => {
                    text.write(
                        #[inline(always)]
                        |room| put_quantity(decimal, raw, || value, room),
                    );
                }
                Cell::Leaf(Leaf::Text(latin1), _) if latin1.is_ascii() => push_cell(latin1, text),
                Cell::Leaf(Leaf::Text(latin1), _) => push_cell(from_latin1(latin1).as_bytes(), text),
                Cell::Leaf(Leaf::Hex(octets), _) => push_hex(octets, text),
                Cell::Json(json) => push_cell(json, text),
            },
        );
    }

    #[inline]
    fn start_list(&mut self, column: usize) {
        self.listed.push(column);
        self.lists[column].truncate(0);
        self.lists[column].write(|room| room.put(b"["));
    }

    #[inline(always)]
    fn add_entry(&mut self, column: usize, cell: Cell<'_>) {
        push_json(cell, &mut self.lists[column]);
    }
}

/// For each octet: 1 if its cell needs quotes, 2 if it is a quote, and 4 if [`push_text`] may have work to do.
static CARE: [u8; 256] = {
    let mut care = [4; 256];
    let mut octet = b' ';
    while octet <= b'~' {
        care[octet as usize] = match octet {
            b',' => 1,
            b'"' => 1 | 2,
            b'=' | b'+' | b'-' | b'@' => 4,
            _ => 0,
        };
        octet += 1;
    }
    care
};

/// Appends UTF-8 as a cell: harmless, and in quotes if it needs them.
pub fn push_cell(text: &[u8], out: &mut Buffer) {
    let care = text.iter().fold(0, |care, octet| care | CARE[usize::from(*octet)]);
    let mut harmless = Buffer::default();
    // Most minus signs are those of numbers in JSON, which start no formula.
    let text = if care & 4 == 0
        || matches!(text[0], b'[' | b'{') && text.iter().all(|octet| matches!(octet, b' '..=b':' | b'<'..=b'~'))
    {
        text
    } else {
        push_text(&String::from_utf8_lossy(text), &mut harmless);
        harmless.as_bytes()
    };
    if care & 1 == 0 {
        return out.extend(text);
    }
    let start = out.len();
    let place = out.append(2 * text.len() + 2);
    place.fill(b'"');
    let mut end = 1;
    if care & 2 == 0 {
        end += text.len();
        place[1..end].copy_from_slice(text);
    } else {
        for &octet in text {
            place[end] = octet;
            end += 1 + usize::from(octet == b'"');
        }
    }
    out.truncate(start + end + 1);
}
