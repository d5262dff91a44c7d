//! The target table of real recordings, against the values that an independent decoder read from them.

use super::*;
use crate::commands::corpus::corpus;

/// A column, the JSON pointer of the field that fills it, and the factor between their units.
type Source = (&'static str, &'static str, f64);

const RADAR: &[Source] =
    &[("range", "/040/RHO", 1.0), ("azimuth", "/040/THETA", 1.0), ("groundspeed", "/200/GSP", 3600.0)];
const RECORDINGS: &[(&str, u64, &[Source])] = &[
    ("radar-034-048.pcap", 48, RADAR),
    (
        "radar-034-048.gps",
        48,
        &[("seconds", "/140", 1.0), ("track", "/200/HDG", 1.0), ("track_number", "/161/TRN", 1.0)],
    ),
    ("radar-001-002-oradis.pcap", 1, RADAR),
    ("mixed-001-002-008-048.gps", 48, &[("seconds", "/140", 1.0), ("range", "/040/RHO", 1.0)]),
    ("radar-048-ref.ast", 48, &[("range", "/RE/ERR", 1.0), ("altitude", "/090/FL", 100.0)]),
    (
        "mlat-019-020.ast",
        20,
        &[("latitude", "/041/LAT", 1.0), ("longitude", "/041/LON", 1.0), ("geoaltitude", "/105", 1.0)],
    ),
    ("surface-010.ast", 10, &[("range", "/040/RHO", 1.0 / 1852.0), ("track", "/200/TRA", 1.0)]),
    (
        "adsb-021-ref.ast",
        21,
        &[("seconds", "/073", 1.0), ("latitude", "/130/LAT", 1.0), ("groundspeed", "/RE/SGV/GSS", 1.0)],
    ),
    (
        "tracks-062-063-065.ff",
        62,
        &[("seconds", "/070", 1.0), ("longitude", "/105/LON", 1.0), ("IAS", "/380/IAR", 1.0)],
    ),
];

fn table(name: &str, arguments: &[&str]) -> Vec<Value> {
    let path = corpus().join("recordings").join(name);
    asterix(&[&["targets", "--format", "json", path.to_str().unwrap()], arguments].concat(), "").says(0, "").lines()
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn the_columns_hold_what_was_sent() {
    for (name, category, sources) in RECORDINGS {
        let expected = fs::read_to_string(corpus().join(format!("recordings/{name}.expected.jsonl"))).unwrap();
        let expected = expected.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
        let reports =
            expected.filter(|line| line["cat"] == *category && line["items"].get("000").is_none_or(|kind| kind == 1));
        let mut compared = 0;
        for (record, row) in reports.zip(table(name, &["--cat", &category.to_string()])) {
            for (column, pointer, factor) in *sources {
                let Some(sent) = record["items"].pointer(pointer) else { continue };
                let difference = row[column].as_f64().map(|value| value - sent.as_f64().unwrap() * factor);
                assert!(difference.is_some_and(|difference| difference.abs() < 1e-9), "{name}: {column} of {row}");
                compared += 1;
            }
        }
        assert!(compared > 1, "{name}");
    }
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn completed_times_follow_the_recorders_clock() {
    let path = corpus().join("recordings/radar-001-002.gps");
    let stamps = asterix(&["decode", "--cat", "1", "--fields", "141", path.to_str().unwrap()], "").lines();
    let rows = table("radar-001-002.gps", &["--fields", "seconds"]);
    assert_eq!((rows.len(), stamps.len()), (30_651, 30_651));
    for (row, line) in rows.iter().zip(stamps) {
        let seconds = row["seconds"].as_f64().unwrap();
        assert_eq!(line["items"]["141"], seconds % 512.0);
        assert!((seconds - line["time_of_day"].as_f64().unwrap()).abs() < 5.0, "{line}");
    }
}
