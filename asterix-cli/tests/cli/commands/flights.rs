//! `flights`, `plot`, and the lines of `targets`. The page itself is tested in a browser, from tests/page.

use std::fs;
use std::path::Path;

use serde_json::{Value, json};

use super::{AIRLINER, LOW_PLOT, asterix, asterix_in, block, folder};

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../asterix-cats/examples/sample.ast");

#[test]
fn the_sample_gives_the_flights_that_it_was_made_from() {
    let flights = asterix(&["flights", SAMPLE, "--format", "json", "--date", "2026-03-01"], "").sound().lines();
    assert_eq!(flights.len(), 20);
    let first = &flights[0];
    assert_eq!(
        ["callsign", "icao24", "squawk", "reports", "highest", "sensors"].map(|key| first[key].clone()),
        [json!("DEMO12"), json!("f00001"), json!("2143"), json!(75), json!(35000.0), json!(["0/1"])]
    );
    assert!(first["first"].as_str().unwrap().starts_with("2026-03-01T12:00:00."));
}

#[test]
fn the_manual_shows_what_the_command_prints() {
    let manual = fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/command/flights.md")).unwrap();
    let run = asterix(&["flights", SAMPLE, "--where", "altitude > 37500"], "").sound();
    assert!(manual.contains(&format!("37500'\n{}```", run.text())), "{}", run.text());
}

#[test]
fn loose_plots_are_counted() {
    asterix(&["flights"], block(48, &[AIRLINER, LOW_PLOT])).says(0, "in no flight: 1 report").shows(&["TEST12"]);
}

#[test]
fn the_extension_chooses_the_format() {
    let folder = folder(&[]);
    let written = |command, name| {
        asterix_in(folder.path(), &[command, SAMPLE, "--date", "2026-03-01", "-o", name], "").sound();
        fs::read_to_string(folder.path().join(name)).unwrap()
    };
    assert!(written("flights", "a.csv").starts_with("callsign,icao24,"));
    assert_eq!(written("targets", "a.kml").matches("<LineString>").count(), 20);
    assert!(written("plot", "a.html").contains(r#""title":"sample.ast""#));
    let lines: Value = serde_json::from_str(&written("targets", "a.geojson")).unwrap();
    // DEMO12 starts 4 NM east and 36 NM north of 50.2° N 10.4° E.
    let start = &lines["features"][0]["geometry"]["coordinates"][0];
    assert!(
        (start[0].as_f64().unwrap() - 10.505).abs() < 0.002 && (start[1].as_f64().unwrap() - 50.799).abs() < 0.002,
        "{start}"
    );
    asterix_in(folder.path(), &["plot", SAMPLE, "-o", "a.png"], "").says(2, "name a .html file");
    asterix(&["targets", SAMPLE, "--format", "kml", "--fields", "callsign"], "").says(2, "take no --fields");
}

#[test]
#[ignore = "needs the corpus that ASTERIX_CORPUS names"]
fn real_x_and_y_give_the_position_that_was_sent_beside_them() {
    let path = Path::new(&std::env::var("ASTERIX_CORPUS").unwrap()).join("recordings/mlat-019-020.ast");
    let records =
        asterix(&["decode", path.to_str().unwrap(), "--cat", "20", "--fields", "041,042"], "").sound().lines();
    assert_eq!(records.len(), 2844);
    // The origin that PROJ's `sterea` fits to them: 43°33'49" N, 6°02'05" W.
    let site = asterix_reflect::geodesy::Site::new(43.563_611_1, -6.034_722_2, 0.0);
    for record in records {
        let value = |item: &str, field: &str| record["items"][item][field].as_f64().unwrap();
        let found = site.locate_xy(value("042", "X"), value("042", "Y"));
        let (north, east) = (found.latitude - value("041", "LAT"), found.longitude - value("041", "LON"));
        assert!((north * 111_100.0).hypot(east * 80_800.0) < 1.0, "{record}");
    }
}
