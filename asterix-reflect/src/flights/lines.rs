//! A line for each flight, in GeoJSON or KML.

use std::io::{self, Write};

use super::Flight;
use super::flight::{COLUMNS, cell_text, feet};
use super::join::{Course, Joiner};
use crate::geodesy::METRES_PER_FOOT;
use crate::targets::{Row, Targets};
use crate::words::printable;
use crate::{Error, Event, Notice, Totals};

/// The reports between two looks for flights that are over.
const SWEEP: u64 = 8192;
/// The points that may be held, a flight counting as several. Beyond it all lines are cut, and go on as new ones.
const MOST_HELD: usize = 500_000;
const FLIGHT_WEIGHT: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Point {
    time: f64,
    longitude: f64,
    latitude: f64,
    metres: Option<f32>,
}

#[derive(Clone, Copy, Debug)]
enum Form {
    GeoJson,
    Kml,
}

/// Writes a line for each flight that has positions, as soon as the flight is over.
///
/// A flight with one position is a point, and so is a report that belongs to no flight.
///
/// ```
/// use asterix_reflect::flights::Lines;
/// use asterix_reflect::targets::Row;
///
/// let mut lines = Lines::geojson(Vec::new())?;
/// for longitude in [8.0, 8.5] {
///     let mut row = Row::default();
///     (row.track_number, row.latitude, row.longitude) = (Some(7), Some(50.0), Some(longitude));
///     lines.add(&row)?;
/// }
/// assert!(String::from_utf8(lines.finish()?)?.contains("[[8,50],[8.5,50]]"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Lines<W> {
    form: Form,
    out: W,
    joiner: Joiner<Point>,
    reports: u64,
    is_empty: bool,
}

impl<W: Write> Lines<W> {
    /// Starts a GeoJSON `FeatureCollection`.
    pub fn geojson(out: W) -> io::Result<Self> {
        Self::start(Form::GeoJson, out, r#"{"type":"FeatureCollection","features":["#)
    }

    /// Starts a KML document.
    pub fn kml(out: W) -> io::Result<Self> {
        let head =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>";
        Self::start(Form::Kml, out, head)
    }

    fn start(form: Form, mut out: W, head: &str) -> io::Result<Self> {
        out.write_all(head.as_bytes())?;
        Ok(Self { form, out, joiner: Joiner::default(), reports: 0, is_empty: true })
    }

    /// Takes the next report.
    pub fn add(&mut self, row: &Row) -> io::Result<()> {
        let point = row.latitude.zip(row.longitude).map(|(latitude, longitude)| Point {
            time: row.clock.unwrap_or_default(),
            longitude,
            latitude,
            metres: feet(row).map(|feet| (feet * METRES_PER_FOOT) as f32),
        });
        match (self.joiner.add(row), point) {
            (Some(course), _) => course.points.extend(point),
            (None, Some(point)) => self.write(vec![Course::alone(row, point)])?,
            (None, None) => {}
        }
        self.reports += 1;
        if self.reports.is_multiple_of(SWEEP) {
            let held: usize = self.joiner.courses().map(|course| FLIGHT_WEIGHT + course.points.len()).sum();
            let courses = if held > MOST_HELD { self.joiner.take_all() } else { self.joiner.take_ended() };
            self.write(courses)?;
        }
        Ok(())
    }

    /// Takes every report of `targets`, and finishes.
    pub fn add_all(mut self, mut targets: Targets, mut notify: impl FnMut(Notice)) -> Result<Totals, Error> {
        for event in targets.by_ref() {
            match event? {
                Event::Data(row) => self.add(&row).map_err(Error::Output)?,
                Event::Notice(notice) => notify(notice),
                Event::Idle => self.out.flush().map_err(Error::Output)?,
            }
        }
        self.finish().map(|_| targets.totals().clone()).map_err(Error::Output)
    }

    /// Writes the flights that are left, and ends the document.
    pub fn finish(mut self) -> io::Result<W> {
        let courses = self.joiner.take_all();
        self.write(courses)?;
        self.out.write_all(match self.form {
            Form::GeoJson => b"\n]}\n",
            Form::Kml => b"\n</Document></kml>\n",
        })?;
        Ok(self.out)
    }

    fn write(&mut self, courses: Vec<Course<Point>>) -> io::Result<()> {
        for Course { flight, mut points, .. } in courses.into_iter().filter(|course| !course.points.is_empty()) {
            points.sort_by(|a, b| a.time.total_cmp(&b.time));
            points.dedup();
            hold_heights(&mut points);
            match self.form {
                Form::GeoJson => {
                    write!(self.out, "{}\n{}", if self.is_empty { "" } else { "," }, feature(&flight, &points))
                }
                Form::Kml => write!(self.out, "\n{}", placemark(&flight, &points)),
            }?;
            self.is_empty = false;
        }
        Ok(())
    }
}

/// Gives a point with no height that of the one before, since a line has heights everywhere or nowhere.
fn hold_heights(points: &mut [Point]) {
    let mut held = points.iter().find_map(|point| point.metres);
    for point in points {
        held = point.metres.or(held);
        point.metres = held;
    }
}

fn coordinates(point: &Point) -> String {
    // Seven decimals are a centimetre.
    let [longitude, latitude] = [point.longitude, point.latitude].map(|degrees| (degrees * 1e7).round() / 1e7);
    match point.metres {
        Some(metres) => format!("{longitude},{latitude},{}", (metres * 10.0).round() / 10.0),
        None => format!("{longitude},{latitude}"),
    }
}

fn feature(flight: &Flight, points: &[Point]) -> String {
    let position = |point: &Point| format!("[{}]", coordinates(point));
    let line = |points: &[Point]| format!("[{}]", points.iter().map(position).collect::<Vec<_>>().join(","));
    let (kind, coordinates) = match &cut_at_date_line(points)[..] {
        [only] if only.len() == 1 => ("Point", position(&only[0])),
        [only] => ("LineString", line(only)),
        parts => {
            ("MultiLineString", format!("[{}]", parts.iter().map(|part| line(part)).collect::<Vec<_>>().join(",")))
        }
    };
    let geometry = format!(r#""geometry":{{"type":"{kind}","coordinates":{coordinates}}}"#);
    format!(r#"{{"type":"Feature","properties":{{{}}},{geometry}}}"#, flight.json_members())
}

/// In GeoJSON a leg from 179° to -179° would go round the world.
fn cut_at_date_line(points: &[Point]) -> Vec<Vec<Point>> {
    let (mut parts, mut part): (_, Vec<Point>) = (Vec::new(), Vec::new());
    for &to in points {
        if let Some(&from) = part.last().filter(|from| (from.longitude - to.longitude).abs() > 180.0) {
            let edge = 180_f64.copysign(from.longitude);
            let share = ((edge - from.longitude) / (to.longitude + 2.0 * edge - from.longitude)).max(0.0);
            let latitude = from.latitude + share * (to.latitude - from.latitude);
            part.push(Point { longitude: edge, latitude, ..from });
            parts.push(std::mem::replace(&mut part, vec![Point { longitude: -edge, latitude, ..from }]));
        }
        part.push(to);
    }
    parts.push(part);
    parts
}

fn placemark(flight: &Flight, points: &[Point]) -> String {
    let span = (flight.times.filter(|_| flight.is_dated))
        .and_then(|(first, last)| flight.time_text(first, 3).zip(flight.time_text(last, 3)))
        .map(|(first, last)| format!("<TimeSpan><begin>{first}</begin><end>{last}</end></TimeSpan>"));
    let data: String = (COLUMNS.iter().zip(flight.cells()).filter(|(_, cell)| !cell.is_null()))
        .map(|(name, cell)| format!("<Data name=\"{name}\"><value>{}</value></Data>", kml_text(&cell_text(&cell))))
        .collect();
    let kind = if points.len() == 1 { "Point" } else { "LineString" };
    let mode = if points[0].metres.is_some() { "absolute" } else { "clampToGround" };
    format!(
        "<Placemark><name>{}</name>{}<ExtendedData>{data}</ExtendedData>\
         <{kind}><altitudeMode>{mode}</altitudeMode><coordinates>{}</coordinates></{kind}></Placemark>",
        kml_text(&flight.name()),
        span.unwrap_or_default(),
        points.iter().map(coordinates).collect::<Vec<_>>().join(" "),
    )
}

fn kml_text(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
