//! The target table as CSV or JSON lines.

use std::io::Write;
use std::time::Duration;

use asterix_runtime::Ascii;

use super::{Cell, Column, Row, Targets};
use crate::format::buffer::{Buffer, Room};
use crate::format::number::{put_integer, put_number};
use crate::{Error, Event, Notice, Totals};

/// The text that is gathered before it is written.
const BUFFER_OCTETS: usize = 64 << 10;

impl Targets {
    /// Reads to the end, and writes CSV with a line of names. `out` needs no buffer of its own, and is flushed whenever
    /// an input pauses or ends.
    ///
    /// ```
    /// use asterix_reflect::{Reader, Selection, Source, Specs};
    ///
    /// let reader = Reader::new(&Specs::bundled(), [Source::bytes("plot", [48, 0, 8, 0x0C, 0x0F, 0xC0, 5, 0x78])])?;
    /// let mut csv = Vec::new();
    /// reader.targets(Selection::all().fields(["squawk", "altitude"])?)?.write_csv(&mut csv, |_| {})?;
    /// assert_eq!(csv, b"squawk,altitude\n7700,35000.0\n");
    /// # Ok::<(), asterix_reflect::Error>(())
    /// ```
    pub fn write_csv(self, mut out: impl Write, notify: impl FnMut(Notice)) -> Result<Totals, Error> {
        let names: Vec<&str> = self.columns.iter().map(|column| column.name).collect();
        out.write_all(format!("{}\n", names.join(",")).as_bytes()).map_err(Error::Output)?;
        self.write_lines::<false>(out, notify)
    }

    /// The same as a JSON object a line, with `null` for an empty value.
    pub fn write_json(self, out: impl Write, notify: impl FnMut(Notice)) -> Result<Totals, Error> {
        self.write_lines::<true>(out, notify)
    }

    fn write_lines<const JSON: bool>(
        mut self,
        mut out: impl Write,
        mut notify: impl FnMut(Notice),
    ) -> Result<Totals, Error> {
        let mut lines = Lines::<JSON>::new(&self.columns);
        while let Some(event) = self.next_event() {
            match event {
                Ok(Event::Data(row)) => {
                    lines.add(row);
                    if lines.text.len() >= BUFFER_OCTETS {
                        lines.write_to(&mut out)?;
                    }
                }
                Ok(Event::Notice(notice @ Notice::Progress(_))) => notify(notice),
                other => {
                    lines.write_to(&mut out)?;
                    out.flush().map_err(Error::Output)?;
                    if let Event::Notice(notice) = other? {
                        notify(notice);
                    }
                }
            }
        }
        Ok(self.totals().clone())
    }
}

/// What comes before a value in JSON, and the length of that.
type Key = ([u8; 24], usize);

/// The last whole second since 1970 that was written, and its text.
type Second = (u64, [u8; 19]);

struct Lines<const JSON: bool> {
    columns: Vec<(Column, Key)>,
    /// They are all there, in their own order.
    has_all_columns: bool,
    text: Buffer,
    second: Second,
}

impl<const JSON: bool> Lines<JSON> {
    fn new(columns: &[Column]) -> Self {
        let with_key = |(index, column): (usize, &Column)| {
            let key = format!("{}\"{}\":", if index == 0 { '{' } else { ',' }, column.name);
            (*column, (std::array::from_fn(|place| *key.as_bytes().get(place).unwrap_or(&0)), key.len()))
        };
        let has_all_columns = columns.iter().map(Column::name).eq(Row::COLUMNS.iter().map(Column::name));
        let columns = columns.iter().enumerate().map(with_key).collect();
        Self { columns, has_all_columns, text: Buffer::default(), second: (0, *b"1970-01-01T00:00:00") }
    }

    fn write_to(&mut self, out: &mut impl Write) -> Result<(), Error> {
        out.write_all(self.text.as_bytes()).map(|()| self.text.truncate(0)).map_err(Error::Output)
    }

    #[inline]
    fn add(&mut self, row: &Row) {
        let Self { columns, has_all_columns, text, second } = self;
        let start = text.len();
        text.write(
            #[inline(always)]
            |room| {
                if *has_all_columns {
                    let mut keys = columns.iter().map(|(_, key)| key);
                    row.each_cell(
                        #[inline(always)]
                        |cell| put_cell::<JSON>(keys.next(), cell, second, room),
                    );
                } else {
                    for (column, key) in columns {
                        put_cell::<JSON>(Some(key), column.value(row), second, room);
                    }
                }
            },
        );
        self.text.take_back(b',');
        // A reader of CSV passes over an empty line.
        self.text.extend(if JSON {
            b"}\n"
        } else if self.text.len() == start {
            b"\"\"\n"
        } else {
            b"\n"
        });
    }
}

#[inline(always)]
fn put_cell<const JSON: bool>(key: Option<&Key>, cell: Cell, second: &mut Second, room: &mut Room<'_>) {
    if JSON && let Some((key, length)) = key {
        room.put_first(key, *length);
    }
    match cell {
        Cell::Number(Some(number)) => put_number(number, room),
        Cell::Integer(Some(number)) => put_integer(number.into(), room),
        Cell::Flag(Some(true)) => room.put(b"true"),
        Cell::Flag(Some(false)) => room.put(b"false"),
        Cell::Text(Some(text)) => put_text::<JSON>(text, room),
        Cell::Timestamp(Some(time)) => put_timestamp::<JSON>(time, second, room),
        _ if JSON => room.put(b"null"),
        _ => {}
    }
    room.put_first(b",", usize::from(!JSON));
}

#[inline(always)]
fn put_text<const JSON: bool>(text: Ascii<8>, room: &mut Room<'_>) {
    let padding = (u64::from_le_bytes(text.0) ^ u64::from_le_bytes([b' '; 8])).leading_zeros() / 8;
    let length = 8 - padding as usize;
    let is_plain = |octet: u8| (octet | 0x20).wrapping_sub(b'a') < 26 || octet.wrapping_sub(b'0') < 10 || octet == b' ';
    // With no early end, all eight are tested at once.
    if text.0.iter().fold(true, |all, octet| all & is_plain(*octet)) {
        room.put_first(b"\"", usize::from(JSON));
        room.put_first(&text.0, length);
        room.put_first(b"\"", usize::from(JSON));
    } else {
        room.put_str(&escaped(&text.0[..length], JSON));
    }
}

#[cold]
fn escaped(latin1: &[u8], as_json: bool) -> String {
    let text = String::from_iter(latin1.iter().copied().map(char::from));
    if as_json {
        return serde_json::Value::from(text).to_string();
    }
    let mut cell = Buffer::default();
    crate::format::csv::push_text(&text, &mut cell);
    let cell = String::from_utf8_lossy(cell.as_bytes());
    if cell.contains([',', '"']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell.into_owned() }
}

/// Always with six decimals, as readers of tables expect one form in a column.
#[inline(always)]
fn put_timestamp<const JSON: bool>(time: Duration, second: &mut Second, room: &mut Room<'_>) {
    let seconds = time.as_secs();
    let two = |number: u64| [b'0' + (number / 10 % 10) as u8, b'0' + (number % 10) as u8];
    if seconds / 86_400 != second.0 / 86_400 {
        let midnight = jiff::Timestamp::from_second(seconds as i64).unwrap_or(jiff::Timestamp::MAX).to_string();
        second.1[..10].copy_from_slice(&midnight.as_bytes()[..10]);
    }
    if seconds != second.0 {
        for (place, number) in [(11, seconds / 3600 % 24), (14, seconds / 60 % 60), (17, seconds % 60)] {
            second.1[place..place + 2].copy_from_slice(&two(number));
        }
        second.0 = seconds;
    }
    let micros = u64::from(time.subsec_micros());
    let ([a, b], [c, d], [e, f]) = (two(micros / 10_000), two(micros / 100), two(micros));
    room.put_first(b"\"", usize::from(JSON));
    room.put(&second.1);
    room.put_first(&[b'.', a, b, c, d, e, f, b'Z', b'"'], 8 + usize::from(JSON));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_longest_line_has_room() {
        let mut text = Buffer::default();
        let lines = Lines::<true>::new(Row::COLUMNS);
        text.write(|room| {
            for (column, key) in &lines.columns {
                let cell = match column.value(&Row::default()) {
                    Cell::Timestamp(_) => Cell::Timestamp(Some(Duration::ZERO)),
                    Cell::Integer(_) => Cell::Integer(Some(u32::MAX)),
                    Cell::Number(_) => Cell::Number(Some(-f64::MIN_POSITIVE)),
                    Cell::Text(_) => Cell::Text(Some(Ascii([1; 8]))),
                    Cell::Flag(_) => Cell::Flag(Some(false)),
                };
                put_cell::<true>(Some(key), cell, &mut { lines.second }, room);
            }
        });
        let line: serde_json::Value = serde_json::from_slice(&[text.as_bytes(), b"}"].concat()).unwrap();
        assert_eq!(line["roll"], -f64::MIN_POSITIVE);
    }
}
