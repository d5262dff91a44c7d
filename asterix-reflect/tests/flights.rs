//! Joining reports into flights, and writing those.

use asterix_reflect::flights::{Flight, Flights, Lines, Plot};
use asterix_reflect::targets::Row;
use asterix_runtime::{Address, Ascii};
use serde_json::{Value, json};

fn report(time: f64, sic: u8, track: Option<u32>, address: Option<u32>) -> Row {
    let mut row = Row::default();
    (row.cat, row.sac, row.sic, row.clock, row.track_number) = (48, Some(1), Some(sic), Some(time), track);
    row.icao24 = address.map(|address| Address::new(address).unwrap());
    row
}

fn at(latitude: f64, longitude: f64, mut row: Row) -> Row {
    (row.latitude, row.longitude) = (Some(latitude), Some(longitude));
    row
}

fn flights(rows: &[Row]) -> Vec<Flight> {
    let mut flights = Flights::new();
    rows.iter().for_each(|row| flights.add(row));
    flights.finish()
}

fn sizes(rows: &[Row]) -> Vec<u64> {
    flights(rows).iter().map(|flight| flight.reports).collect()
}

fn written(mut lines: Lines<Vec<u8>>, rows: &[Row]) -> String {
    rows.iter().for_each(|row| lines.add(row).unwrap());
    String::from_utf8(lines.finish().unwrap()).unwrap()
}

fn features(rows: &[Row]) -> Vec<Value> {
    let document: Value = serde_json::from_str(&written(Lines::geojson(Vec::new()).unwrap(), rows)).unwrap();
    document["features"].as_array().unwrap().clone()
}

#[test]
fn an_address_joins_sensors_and_a_track_number_does_not() {
    let joined = flights(&[report(0.0, 2, Some(5), Some(0xABCDEF)), report(1.0, 1, Some(9), Some(0xABCDEF))]);
    assert_eq!((joined.len(), &joined[0].sensors[..]), (1, &[(1, 1), (1, 2)][..]));
    assert_eq!(sizes(&[report(0.0, 1, Some(5), None), report(1.0, 2, Some(5), None)]), [1, 1]);
    assert_eq!(sizes(&[report(0.0, 1, Some(5), Some(0)), report(1.0, 1, Some(6), Some(0))]), [1, 1]);
}

#[test]
fn a_track_joins_the_address_that_it_has_at_times() {
    let rows = [
        report(0.0, 2, None, Some(7)),
        report(1.0, 1, Some(5), None),
        report(5.0, 1, Some(5), Some(7)),
        report(9.0, 1, Some(5), None),
        // The number is given to another aircraft.
        report(100.0, 1, Some(5), None),
        report(104.0, 1, Some(5), Some(8)),
    ];
    assert_eq!(sizes(&rows), [4, 2]);
}

#[test]
fn silence_ends_a_flight() {
    assert_eq!(sizes(&[0.0, 60.0, 121.0].map(|time| report(time, 1, Some(5), None))), [2, 1]);
    assert_eq!(sizes(&[0.0, 1800.0, 3601.0].map(|time| report(time, 1, None, Some(7)))), [2, 1]);
    assert_eq!(sizes(&[500.0, 504.0, 0.0].map(|time| report(time, 1, Some(5), None))), [1, 2]);
}

#[test]
fn a_plot_is_in_no_flight() {
    let mut flights = Flights::new();
    flights.add(&report(0.0, 1, None, None));
    assert_eq!((flights.unjoined(), flights.finish()), (1, vec![]));
}

#[test]
fn one_garbled_reply_changes_no_squawk() {
    let squawk = |codes: &[&str]| {
        let rows = codes.iter().map(|code| {
            let mut row = report(0.0, 1, Some(5), None);
            row.squawk = code.parse().ok();
            row
        });
        flights(&Vec::from_iter(rows))[0].squawk.unwrap().to_string()
    };
    assert_eq!(squawk(&["1234", "1234", "1236"]), "1234");
    assert_eq!(squawk(&["1234", "7700", "none", "7700", "7701"]), "7700");
}

#[test]
fn text_from_the_data_stays_text() {
    let mut row = at(50.0, 8.0, report(86_399.5, 1, Some(5), Some(0xAB)));
    (row.callsign, row.altitude) = (Some(Ascii(*b"=<&\"\x1b,  ")), Some(1000.0));
    let (list, mut csv, mut text) = (flights(&[row.clone()]), Vec::new(), Vec::new());
    Flight::write_csv(&list, &mut csv).unwrap();
    assert_eq!(
        str::from_utf8(&csv).unwrap().lines().nth(1).unwrap(),
        r#""'=<&""\x1B,",0000ab,,5,23:59:59.500,23:59:59.500,1,1000.0,1000.0,1/1"#
    );
    Flight::write_text(&list, &mut text).unwrap();
    assert!(!text.contains(&0x1b));
    assert_eq!(features(&[row.clone()])[0]["properties"]["callsign"], "=<&\"\x1b,");
    let kml = written(Lines::kml(Vec::new()).unwrap(), &[row]);
    assert!(
        kml.contains(r#"<name>=&lt;&amp;"\x1B,</name>"#) && kml.contains(">8,50,304.8</coordinates></Point>"),
        "{kml}"
    );
}

#[test]
fn a_line_runs_in_order_of_time_and_is_cut_at_the_date_line() {
    let rows = [(4.0, 14.0, -179.0), (0.0, 10.0, 179.0)]
        .map(|(time, north, east)| at(north, east, report(time, 1, None, Some(7))));
    assert_eq!(
        features(&rows)[0]["geometry"],
        json!({"type": "MultiLineString", "coordinates": [[[179, 10], [180, 12]], [[-180, 12], [-179, 14]]]})
    );
}

#[test]
fn lines_are_written_as_flights_end_and_no_point_is_lost() {
    // Tracks of 100 reports, one after another, and an aircraft that outlasts them all.
    let rows = (0..20_000).flat_map(|step| {
        let (time, east) = (f64::from(step), f64::from(step) / 1000.0);
        [at(1.0, east, report(time, 1, Some(step / 100), None)), at(2.0, east, report(time, 2, None, Some(7)))]
    });
    let features = features(&Vec::from_iter(rows));
    let lengths =
        Vec::from_iter(features.iter().map(|feature| feature["geometry"]["coordinates"].as_array().unwrap().len()));
    assert_eq!((lengths.len(), lengths.iter().sum()), (201, 40_000));
    assert!(lengths.iter().position(|length| *length == 20_000).unwrap() > 150);
}

#[test]
fn a_crowded_page_is_thinned_and_says_so() {
    let mut plot = Plot::new();
    (0..200_004).for_each(|step| plot.add(&at(1.0, 2.0, report(f64::from(step), 1, None, Some(7)))));
    let mut page = Vec::new();
    plot.write("</script>{{script}}", &mut page).unwrap();
    let page = String::from_utf8(page).unwrap();
    let data = page.split_once(r#"type="application/json">"#).unwrap().1.split_once("</script>").unwrap().0;
    let data: Value = serde_json::from_str(data).unwrap();
    assert_eq!(
        [&data["title"], &data["stride"], &data["reports"]],
        [&json!("</script>{{script}}"), &json!(2), &json!(200_004)]
    );
    assert_eq!(data["flights"][0]["points"].as_array().unwrap().len(), 100_002);
}
