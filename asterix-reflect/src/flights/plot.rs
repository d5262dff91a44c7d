//! The traffic as one HTML page that loads nothing. Its script and style are in `page/`.

use std::io::{self, Write};

use serde_json::{Map, Value, json};

use super::flight::{COLUMNS, feet, sensor_name};
use super::join::{Course, Joiner, Sensor};
use crate::geodesy::{METRES_PER_NM, Position};
use crate::targets::Row;

/// Beyond this, every other point goes.
const MOST_POINTS: usize = 200_000;

const PAGE: &str = include_str!("page/page.html");
const STYLE: &str = include_str!("page/page.css");
/// Each comes after those that it imports.
const MODULES: [&str; 8] = [
    include_str!("page/projection.js"),
    include_str!("page/traffic.js"),
    include_str!("page/look.js"),
    include_str!("page/camera.js"),
    include_str!("page/backdrop.js"),
    include_str!("page/scope.js"),
    include_str!("page/panels.js"),
    include_str!("page/main.js"),
];

#[derive(Debug)]
struct Point {
    /// Which report of its flight it is, from 1.
    number: u64,
    time: f64,
    sensor: usize,
    /// The place is latitude and longitude; otherwise NM east and north of the sensor.
    is_on_earth: bool,
    place: (f64, f64),
    feet: Option<f64>,
    knots: Option<f64>,
}

/// Draws reports on a page that looks like a radar display. Past 200,000 points it thins them, and says so.
///
/// ```
/// use asterix_reflect::flights::Plot;
/// use asterix_reflect::targets::Row;
///
/// let mut row = Row::default();
/// (row.range, row.azimuth) = (Some(42.5), Some(31.0));
/// let mut plot = Plot::new();
/// plot.add(&row);
/// let mut page = Vec::new();
/// plot.write("One plot", &mut page)?;
/// assert!(page.starts_with(b"<!doctype html>"));
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Debug, Default)]
pub struct Plot {
    joiner: Joiner<Point>,
    /// The points of no flight, and how many there were before thinning.
    plots: Vec<Point>,
    plot_count: u64,
    sensors: Vec<(Sensor, Option<Position>)>,
    reports: u64,
    unplaced: u64,
    held: usize,
    /// How often the points have been halved.
    halvings: u32,
    clock: f64,
    is_dated: bool,
}

impl Plot {
    /// Nothing drawn yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes the next report.
    pub fn add(&mut self, row: &Row) {
        self.reports += 1;
        self.clock = row.clock.unwrap_or(self.clock);
        self.is_dated |= row.timestamp.is_some();
        let (sensor, stride) = (self.sensor(row), self.stride());
        let course = self.joiner.add(row);
        let Some((is_on_earth, place)) = place(row) else { return self.unplaced += 1 };
        let (points, number) = match course {
            Some(course) => (&mut course.points, course.flight.reports),
            None => {
                self.plot_count += 1;
                (&mut self.plots, self.plot_count)
            }
        };
        if number.is_multiple_of(stride) {
            let (time, feet, knots) = (self.clock, feet(row), row.groundspeed);
            points.push(Point { number, time, sensor, is_on_earth, place, feet, knots });
            self.held += 1;
        }
        if self.held > MOST_POINTS {
            self.thin();
        }
    }

    /// One report in so many is drawn.
    pub fn stride(&self) -> u64 {
        1 << self.halvings
    }

    /// Writes the page.
    pub fn write(mut self, title: &str, mut out: impl Write) -> io::Result<()> {
        let sensors = self.sensors.iter().map(|(sensor, site)| {
            json!({ "name": sensor_name(*sensor), "site": site.map(|site| [site.latitude, site.longitude]) })
        });
        let mut courses = self.joiner.take_all();
        courses.sort_by_cached_key(|course| (course.flight.callsign.is_none(), course.flight.name()));
        let facts = json!({
            "title": title, "reports": self.reports, "unplaced": self.unplaced, "stride": self.stride(),
            "dated": self.is_dated, "sensors": Value::from_iter(sensors), "flightCount": courses.len(),
        });
        let flights = courses.iter().filter(|course| !course.points.is_empty()).map(flight).collect::<Vec<_>>();
        let more = format!(r#""flights":[{}],"plots":{}"#, flights.join(","), rows(&self.plots));
        // With no `<` in it, no text can end the script element.
        let data = extended(&facts, &more).replace('<', "\\u003c");
        out.write_all(
            PAGE.replace("{{style}}", STYLE).replace("{{script}}", &script()).replace("{{data}}", &data).as_bytes(),
        )
    }

    fn sensor(&mut self, row: &Row) -> usize {
        let id = row.sac.zip(row.sic);
        let index = self.sensors.iter().position(|(known, _)| *known == id).unwrap_or_else(|| {
            self.sensors.push((id, None));
            self.sensors.len() - 1
        });
        if let Some(site) = &row.site {
            self.sensors[index].1 = Some(site.position());
        }
        index
    }

    fn thin(&mut self) {
        self.halvings += 1;
        let stride = self.stride();
        let lists = self.joiner.courses().map(|course| &mut course.points).chain([&mut self.plots]);
        self.held = lists.fold(0, |held, points| {
            points.retain(|point| point.number.is_multiple_of(stride));
            points.shrink_to_fit();
            held + points.len()
        });
    }
}

fn place(row: &Row) -> Option<(bool, (f64, f64))> {
    let polar = row.range.zip(row.azimuth).map(|(range, azimuth)| {
        let (east, north) = azimuth.to_radians().sin_cos();
        (range * east, range * north)
    });
    let local = polar.or(row.x.zip(row.y).map(|(x, y)| (x / METRES_PER_NM, y / METRES_PER_NM)));
    // A report that its sensor's site cannot place is an impossible one.
    (row.latitude.zip(row.longitude).map(|place| (true, place)))
        .or(local.filter(|_| row.site.is_none()).map(|place| (false, place)))
}

fn flight(course: &Course<Point>) -> String {
    let mut facts: Map<_, _> = COLUMNS.into_iter().map(String::from).zip(course.flight.cells()).collect();
    let (first, last) = course.flight.times.unwrap_or_default();
    facts.extend(
        [("name", json!(course.flight.name())), ("first", json!(first)), ("last", json!(last))]
            .map(|(key, value)| (key.into(), value)),
    );
    extended(&facts.into(), &format!(r#""points":{}"#, rows(&course.points)))
}

/// An object with more members. The points are written as text, as a tree of them would take ten times the memory.
fn extended(object: &Value, members: &str) -> String {
    format!("{{{members},{}", &object.to_string()[1..])
}

fn rows(points: &[Point]) -> String {
    let whole = |value: Option<f64>| json!(value.map(|value| value.round() as i64));
    let row = |&Point { time, sensor, is_on_earth, place: (a, b), feet, knots, .. }: &Point| {
        format!("[{time:.2},{sensor},{},{a:.6},{b:.6},{},{}]", u8::from(is_on_earth), whole(feet), whole(knots))
    };
    format!("[{}]", points.iter().map(row).collect::<Vec<_>>().join(","))
}

/// The modules as one, which needs no imports.
fn script() -> String {
    let lines = MODULES.iter().flat_map(|module| module.lines()).filter(|line| !line.starts_with("import "));
    lines.flat_map(|line| [line.strip_prefix("export ").unwrap_or(line), "\n"]).collect()
}
