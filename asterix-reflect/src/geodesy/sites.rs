//! The sites of sensors, and the CSV file that lists them.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, Read};
use std::ops::RangeInclusive;
use std::path::Path;

use asterix_gen::internals::nearest;
use csv::{ReaderBuilder, StringRecord, Trim};

use super::Site;

const COLUMNS: [&str; 7] = ["sac", "sic", "latitude", "longitude", "height", "azimuth_offset", "range_offset"];
/// The leading columns that a file must have.
const REQUIRED: usize = 5;
/// Room for every SAC and SIC, with a long name each.
const FILE_OCTETS: u64 = 16 << 20;

/// The site of each sensor, by its SAC and SIC.
///
/// ```
/// use asterix_reflect::geodesy::Sites;
///
/// let sites = Sites::from_csv("SAC;SIC;Latitude;Longitude;Height\n25;12;43,571;16,406;780".as_bytes())?;
/// assert_eq!(sites.get(25, 12).unwrap().position().latitude, 43.571);
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sites(BTreeMap<(u8, u8), Site>);

impl Sites {
    /// Reads a sites file, as [`from_csv`](Self::from_csv) does. An error names the file.
    pub fn open(path: impl AsRef<Path>) -> io::Result<Self> {
        let named = |error: io::Error| io::Error::new(error.kind(), format!("{}: {error}", path.as_ref().display()));
        File::open(&path).and_then(Self::from_csv).map_err(named)
    }

    /// Reads CSV with the columns `sac`, `sic`, `latitude`, `longitude`, `height` and, optionally, `azimuth_offset` and
    /// `range_offset`, in any form that a spreadsheet saves.
    ///
    /// A bad row is an error of the kind [`InvalidData`](io::ErrorKind::InvalidData) that names its line.
    pub fn from_csv(reader: impl Read) -> io::Result<Self> {
        let mut bytes = Vec::new();
        let sites = if reader.take(FILE_OCTETS + 1).read_to_end(&mut bytes)? as u64 > FILE_OCTETS {
            Err(format!("a sites file may have {} MiB at most", FILE_OCTETS >> 20))
        } else {
            // This follows a byte-order mark. Only ASCII counts, so a legacy code page does no harm.
            Self::parse(&encoding_rs::UTF_8.decode(&bytes).0.replace("\r\n", "\n").replace('\r', "\n"))
        };
        sites.map_err(|why| io::Error::new(io::ErrorKind::InvalidData, why))
    }

    /// The site of a sensor.
    pub fn get(&self, sac: u8, sic: u8) -> Option<&Site> {
        self.0.get(&(sac, sic))
    }

    /// Sets the site of a sensor, and returns the one that it had.
    pub fn insert(&mut self, sac: u8, sic: u8, site: Site) -> Option<Site> {
        self.0.insert((sac, sic), site)
    }

    fn parse(text: &str) -> Result<Self, String> {
        // The header tells the separator. A title, or Excel's `sep=`, may stand above it.
        let table = |separator| {
            let mut rows = rows(text, separator);
            let header =
                rows.find(|(_, cells)| cells.len() > 1 && cells.iter().any(|cell| column_name(cell) == "sac"))?;
            Some((header, rows))
        };
        let ((line, header), rows) = (b",;\t|".iter().copied().find_map(table)).ok_or_else(|| {
            format!("no line names the columns; start the file with {}", COLUMNS[..REQUIRED].join(","))
        })?;
        let places = places(&header).map_err(|why| format!("line {line}: {why}"))?;
        let mut sites = Self::default();
        for (line, cells) in rows {
            let row = Row { cells: &cells, header: &header, places };
            row.add_to(&mut sites).map_err(|why| format!("line {line}: {why}"))?;
        }
        Ok(sites)
    }
}

/// The rows that hold something, each with its line.
fn rows(text: &str, separator: u8) -> impl Iterator<Item = (u64, StringRecord)> {
    let mut builder = ReaderBuilder::new();
    builder.delimiter(separator).has_headers(false).flexible(true).trim(Trim::All);
    // Reading text from memory, with rows of any length, cannot fail.
    builder.from_reader(text.as_bytes()).into_records().flatten().filter_map(|cells| {
        // A row's position is that of the empty lines before it.
        let position = cells.position()?;
        let empty = text.bytes().skip(position.byte() as usize).take_while(|byte| *byte == b'\n').count();
        let line = position.line() + empty as u64;
        (cells.iter().any(|cell| !cell.is_empty()) && !cells[0].starts_with('#')).then_some((line, cells))
    })
}

fn column_name(heading: &str) -> String {
    heading.trim_matches(['"', '\u{feff}']).to_lowercase().replace([' ', '-', '\u{a0}'], "_")
}

/// Where each of the columns is.
fn places(header: &StringRecord) -> Result<[Option<usize>; COLUMNS.len()], String> {
    let mut places = [None; COLUMNS.len()];
    for (place, heading) in header.iter().enumerate() {
        let name = column_name(heading);
        if let Some(column) = COLUMNS.iter().position(|column| *column == name) {
            if places[column].replace(place).is_some() {
                return Err(format!("there are two columns named {name}"));
            }
        } else if name.contains("offset") || nearest(&name, COLUMNS[REQUIRED..].iter().copied()).is_some() {
            // Other columns are the user's own, but a misspelt offset would move every target.
            return Err(format!("unknown column {heading:?}; the offsets are {}", COLUMNS[REQUIRED..].join(" and ")));
        }
    }
    match places[..REQUIRED].iter().position(Option::is_none) {
        Some(missing) => Err(format!("there is no column named {}", COLUMNS[missing])),
        None => Ok(places),
    }
}

struct Row<'a> {
    cells: &'a StringRecord,
    header: &'a StringRecord,
    places: [Option<usize>; COLUMNS.len()],
}

impl Row<'_> {
    fn add_to(&self, sites: &mut Sites) -> Result<(), String> {
        let unnamed = |place: usize| self.header.get(place).is_none_or(str::is_empty);
        let last_named = (0..self.header.len()).rfind(|place| !unnamed(*place)).unwrap_or(0);
        if self.cells.iter().skip(last_named + 1).any(|cell| !cell.is_empty()) {
            return Err("the row has more cells than the header; is a decimal comma left unquoted?".into());
        }
        let (sac, sic) = (self.code("sac")?, self.code("sic")?);
        let offset = |column, limit: f64| match self.cell(column) {
            "" => Ok(0.0),
            _ => self.number(column, -limit..=limit),
        };
        let site = Site::new(
            self.number("latitude", -90.0..=90.0)?,
            self.number("longitude", -180.0..=180.0)?,
            self.number("height", -1_000.0..=50_000.0)?,
        )
        .with_offsets(offset("azimuth_offset", 360.0)?, offset("range_offset", 100_000.0)?);
        match sites.insert(sac, sic, site) {
            Some(earlier) if earlier != site => Err(format!("SAC {sac} SIC {sic} has another site on an earlier line")),
            _ => Ok(()),
        }
    }

    fn cell(&self, column: &str) -> &str {
        let place = COLUMNS.iter().zip(self.places).find_map(|(name, place)| place.filter(|_| *name == column));
        place.and_then(|place| self.cells.get(place)).unwrap_or_default()
    }

    fn code(&self, column: &str) -> Result<u8, String> {
        let text = self.cell(column);
        let code = match text.to_lowercase().strip_prefix("0x") {
            Some(digits) => u8::from_str_radix(digits, 16).ok(),
            None => self.number(column, 0.0..=255.0).ok().filter(|code| code.fract() == 0.0).map(|code| code as u8),
        };
        code.ok_or_else(|| format!("{column} is {text:?}: expected a whole number from 0 to 255"))
    }

    fn number(&self, column: &str, limits: RangeInclusive<f64>) -> Result<f64, String> {
        let text = self.cell(column);
        let plain = text.replace('\u{2212}', "-");
        // A coordinate has no thousands, so it shows which mark is the decimal one.
        let is_decimal = |mark| self.cell("latitude").contains(mark) || self.cell("longitude").contains(mark);
        if *limits.end() >= 1_000.0
            && let Some(mark) = plain.chars().find(|mark| matches!(mark, '.' | ','))
            && let Some((whole, fraction)) = plain.trim_start_matches(['-', '+']).split_once(mark)
            && (1..=3).contains(&whole.len())
            && !whole.starts_with('0')
            && fraction.len() == 3
            && !is_decimal(mark)
        {
            return Err(format!(
                "{column} is {text:?}, which can be read two ways: write it with no thousands separator"
            ));
        }
        let number = plain.replace(',', ".").parse().ok().filter(|number| limits.contains(number));
        number.ok_or_else(|| {
            format!("{column} is {text:?}: expected a number from {} to {}", limits.start(), limits.end())
        })
    }
}
