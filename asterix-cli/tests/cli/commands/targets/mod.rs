//! `asterix targets`.

mod recordings;

use parquet::file::reader::{FileReader, SerializedFileReader};
use serde_json::json;

use super::*;

const HEADER: &str = "timestamp,seconds,cat,sac,sic,track_number,icao24,callsign,squawk,latitude,longitude,altitude,\
    geoaltitude,groundspeed,track,vertical_rate,onground,range,azimuth,selected_mcp,IAS,TAS,Mach,heading,roll";
/// A CAT034 record: 1/2, north marker, 10:00:00, on the equator at 45° east and at sea level.
const SITE: &str = "E110 0102 01 465000 0000 000000 200000";
/// A CAT048 record: 1/2, 60 NM due east.
const EASTWARD: &str = "90 0102 3C004000";
/// 45° and the angle that a chord of 60 NM spans on the equator.
const EASTWARD_LONGITUDE: f64 = 45.998_220_568;

fn targets(arguments: &[&str], blocks: impl AsRef<[u8]>) -> Run {
    // A file, because reports do not wait past a pause in a pipe.
    let folder = folder(&[("in.ast", blocks.as_ref())]);
    asterix_in(folder.path(), &[&["targets", "in.ast"], arguments].concat(), "")
}

fn rows(arguments: &[&str], blocks: impl AsRef<[u8]>) -> Run {
    targets(&[&["--format", "json"], arguments].concat(), blocks)
}

/// The values of the one row that are not empty, less the category.
#[track_caller]
fn row(arguments: &[&str], category: u8, record: &str) -> Value {
    let run = rows(arguments, block(category, &[record]));
    assert_eq!((run.status, run.lines().len()), (0, 1), "{}", run.stderr);
    let mut row = run.lines().remove(0);
    assert_eq!(row["cat"], category);
    row.as_object_mut().unwrap().retain(|name, value| !value.is_null() && name != "cat");
    row
}

/// A CAT048 record of 1/2 at this time of day.
fn at(seconds: f64) -> String {
    format!("C0 0102 {:06X}", (seconds * 128.0) as u32)
}

#[track_caller]
fn assert_near(value: &Value, wanted: f64) {
    assert!(value.as_f64().is_some_and(|value| (value - wanted).abs() < 1e-6), "{value} is not {wanted}");
}

#[test]
fn csv_has_a_row_for_each_target_report_and_names_the_senders_with_no_site() {
    let run = targets(&["--date", "2026-01-31"], sample())
        .says(0, "no site is known for SAC/SIC 1/2 and 1/3, so 2 reports have no position; --sites");
    let wanted = [
        HEADER,
        "2026-01-31T10:00:00.000000Z,36000.0,48,1,2,,abcdef,TEST12,7700,,,35000.0,,,,,,10.5,90.0,,,,,,",
        ",,48,1,3,,,,,,,-125.0,,,,,,100.0,180.0,,,,,,",
    ];
    assert_eq!(run.text(), wanted.join("\n") + "\n");
    assert_eq!(run.stderr.lines().count(), 1);
    let run = targets(&[], block(34, &[NORTH_MARKER])).says(0, "no record is a target report");
    assert_eq!(run.text(), format!("{HEADER}\n"));
}

#[test]
fn a_radar_report_gives_its_velocity_status_and_registers() {
    // BDS 4,0: 32,000 ft. BDS 5,0: roll -45°, no track, no ground speed, 400 kt. BDS 6,0: 90°, 250 kt, Mach 0.8, -640 ft/min.
    let registers = "03 BE800000000000 40 E00000000004C8 50 A009F5323F6000 60";
    let wanted = json!({
        "track_number": 291, "groundspeed": 450.0, "track": 270.0, "onground": true, "selected_mcp": 32000.0,
        "roll": -45.0, "TAS": 400.0, "heading": 90.0, "IAS": 250.0, "Mach": 0.8, "vertical_rate": -640.0,
    });
    assert_eq!(row(&[], 48, &format!("013502 {registers} 0123 0800C000 0400")), wanted);
}

#[test]
fn garbled_unvalidated_and_blank_values_are_empty() {
    assert_eq!(row(&[], 48, "0D4102 4FC0 8578 820820820820 1400"), json!({}));
    assert_eq!(row(&[], 48, "0140 5054D4C40000"), json!({ "callsign": "TEST1" }));
}

#[test]
fn a_range_beyond_256_nm_comes_from_the_re_field() {
    let far = "31010102 A140 FFFF4000 05 08 012C80";
    assert_eq!(row(&[], 48, far), json!({ "range": 300.5, "azimuth": 90.0 }));
    assert_eq!(row(&["--ref", "048=none"], 48, far), json!({ "azimuth": 90.0 }));
}

#[test]
fn an_adsb_report_takes_the_finer_position_and_no_marker() {
    // 040 with no extent, both positions, Mach, the address, a height of "greater than", and a rate beyond its range.
    let report = "47514120 00 200000400000 08000000F0000000 8320 00ABCD 7FFF 8100";
    let wanted = json!({ "latitude": 22.5, "longitude": -45.0, "Mach": 0.8, "icao24": "00abcd", "onground": false });
    assert_eq!(row(&["--edition", "021=2.4"], 21, report), wanted);
}

#[test]
fn a_track_gets_its_speed_and_direction_from_components() {
    // 300 m/s to the west and 400 m/s to the south; a QNH altitude is no pressure altitude; a flight plan's callsign.
    let row = row(&["--edition", "062=1.21"], 62, "03010A FB50F9C0 8190 40 41424331202020");
    assert_near(&row["groundspeed"], 500.0 * 3600.0 / 1852.0);
    assert_near(&row["track"], 216.869_897_646);
    assert_eq!((&row["callsign"], &row["altitude"]), (&json!("ABC1"), &Value::Null));
}

#[test]
fn a_status_message_of_a_surface_sensor_is_no_row() {
    let run = rows(&[], block(10, &["D0 0002 02 465000", "F0 0002 01 60 465080"])).sound();
    assert_eq!((run.column("/seconds"), run.column("/onground")), (json!([36001.0]), json!([null])));
}

#[test]
fn a_site_serves_the_reports_before_and_after_it_whatever_is_selected() {
    let plot = block(48, &[EASTWARD]);
    let input = [&plot[..], &block(34, &[SITE]), &plot].concat();
    for arguments in [&[][..], &["--cat", "48"], &["--where", "040/RHO > 1"]] {
        let lines = rows(arguments, &input).sound().lines();
        assert_eq!(lines.len(), 2);
        for line in lines {
            assert_near(&line["latitude"], 0.0);
            assert_near(&line["longitude"], EASTWARD_LONGITUDE);
        }
    }
    let unset = [block(34, &[&SITE.replace("200000", "000000")]), plot].concat();
    assert_eq!(rows(&[], unset).says(0, "SAC/SIC 1/2, so 1 report has").column("/latitude"), json!([null]));
}

#[test]
fn a_report_waits_only_so_long_for_its_site() {
    let input = [block(48, &[EASTWARD; 1000]).repeat(40), block(34, &[SITE]), block(48, &[EASTWARD])].concat();
    let longitudes = rows(&["--fields", "longitude"], input).says(0, "no site is known").column("/longitude");
    assert_eq!((longitudes.as_array().unwrap().len(), &longitudes[0]), (40_001, &Value::Null));
    assert_near(&longitudes[40_000], EASTWARD_LONGITUDE);
}

#[test]
fn the_sites_file_comes_before_the_sensors_own_word() {
    let input = [block(34, &[SITE]), block(48, &[EASTWARD])].concat();
    let sites = b"sac,sic,latitude,longitude,height,azimuth_offset\n1,2,0,-45,0,180\n";
    let folder = folder(&[
        ("in.ast", &input),
        ("sites.csv", sites),
        ("bad.csv", b"sac,sic,latitude,longitude,height\n1,2,95,0,0\n"),
    ]);
    let run = |arguments: &[&str]| asterix_in(folder.path(), &[&["targets", "in.ast"], arguments].concat(), "");
    let line = run(&["--sites", "sites.csv", "--format", "json"]).sound().lines().remove(0);
    assert_near(&line["longitude"], -EASTWARD_LONGITUDE);
    assert_eq!(line["azimuth"], 90.0);
    run(&["--sites", "bad.csv"]).says(2, "line 2");
    run(&["--sites", "sites.csv", "-o", "sites.csv"]).says(2, "sites.csv");
    assert_eq!(fs::read(folder.path().join("sites.csv")).unwrap(), sites);
}

#[test]
fn the_date_moves_on_at_midnight() {
    let input = block(48, &[&at(86_399.5), &at(0.25), &at(86_399.75), &at(1.0)]);
    let wanted = [
        "2024-02-28T23:59:59.500000Z",
        "2024-02-29T00:00:00.250000Z",
        "2024-02-28T23:59:59.750000Z",
        "2024-02-29T00:00:01.000000Z",
    ];
    assert_eq!(rows(&["--date", "2024-02-28"], &input).sound().column("/timestamp"), json!(wanted));
    assert_eq!(rows(&[], &input).sound().column("/timestamp"), json!([null, null, null, null]));
    for date in ["2023-02-29", "31.01.2026", "1969-12-31"] {
        rows(&["--date", date], &input).says(2, "--date: ");
    }
}

#[test]
fn the_date_is_that_nearest_to_the_capture() {
    // One packet of raw IP, stamped 2001-09-09 00:00:01 UTC.
    let payload = block(48, &[&at(86_399.5), &at(0.5), LOW_PLOT]);
    let lengths = [28, 8].map(|header| format!("{:04X}", header + payload.len()));
    let packet =
        [hex(&format!("4500{} 00000000 40110000 0A000001 0A000002 21982198{}0000", lengths[0], lengths[1])), payload]
            .concat();
    let header = format!(
        "A1B2C3D4 00020004 0000000000000000 0000FFFF 00000065 {:08X} 00000000 {1:08X}{1:08X}",
        999_993_601,
        packet.len()
    );
    let run = rows(&["--date", "2026-01-31"], [hex(&header), packet].concat()).says(0, "--date is not used");
    let wanted = ["2001-09-08T23:59:59.500000Z", "2001-09-09T00:00:00.500000Z", "2001-09-09T00:00:01.000000Z"];
    assert_eq!((run.column("/timestamp"), run.column("/seconds")), (json!(wanted), json!([86_399.5, 0.5, null])));
}

#[test]
fn a_truncated_time_is_completed_from_the_same_senders_service_messages() {
    // 10:00:00 is 70 periods and 160 s. The second plot has its block's source; SIC 9 sends no whole time.
    let plots = block(1, &["C2 0102 20 4F80", "42 20 5100", "C2 0109 20 5000"]);
    let input = [&plots[..], &block(2, &["D0 0102 01 465000"]), &plots].concat();
    let run = rows(&[], input).says(0, "no whole time is known for SAC/SIC 1/9, so 2 reports have no time");
    assert_eq!(run.column("/seconds"), json!([35_999.0, 36_002.0, null, 35_999.0, 36_002.0, null]));
    assert_eq!(run.column("/sic"), json!([2, 2, 9, 2, 2, 9]));
}

#[test]
fn the_columns_can_be_chosen() {
    let run = targets(&["--fields", "squawk,cat,callsign", "--where", "010/SIC == 2"], sample());
    assert_eq!(run.text(), "squawk,cat,callsign\n7700,48,TEST12\n");
    assert_eq!(targets(&["--fields", "squawk"], sample()).text(), "squawk\n7700\n\"\"\n");
    targets(&["--fields", "altitud"], sample())
        .says(2, "--fields: the target table has no column `altitud`; did you mean `altitude`?");
}

#[test]
fn text_from_the_data_stays_text() {
    let input = block(62, &["010102 40 3D312C22E90A20"]);
    let arguments = ["--edition", "062=1.21", "--fields", "callsign"];
    assert_eq!(rows(&arguments, &input).column("/callsign"), json!(["=1,\"é\n"]));
    assert_eq!(targets(&arguments, &input).text(), "callsign\n\"'=1,\"\"é\\x0A\"\n");
}

#[test]
fn a_fault_costs_only_the_rest_of_its_block() {
    let input = [block(48, &[&at(1.0), "C0 0102 46"]), block(48, &[&at(2.0)])].concat();
    assert_eq!(rows(&["--input-format", "raw"], input).says(1, "I048/140").column("/seconds"), json!([1.0, 2.0]));
}

#[test]
fn the_extension_chooses_the_format() {
    let folder = folder(&[("in.ast", &block(48, &[&at(1.5)]))]);
    let written = |name: &str| {
        let run = asterix_in(folder.path(), &["targets", "in.ast", "--fields", "seconds", "-o", name], "");
        (fs::read_to_string(folder.path().join(name)).unwrap(), run.stderr)
    };
    assert_eq!(written("a.JSONL"), ("{\"seconds\":1.5}\n".into(), String::new()));
    assert_eq!(written("a.csv"), ("seconds\n1.5\n".into(), String::new()));
    assert_eq!(written("a.xlsx").1, "warning: .xlsx names no format, so this is csv; --format chooses\n");
}

#[test]
#[cfg(feature = "parquet")]
fn parquet_is_typed_and_carries_its_units() {
    let folder = folder(&[("in.ast", &sample())]);
    let fields = "timestamp,sic,icao24,squawk,altitude,onground";
    asterix_in(
        folder.path(),
        &["targets", "in.ast", "--date", "1970-01-02", "--fields", fields, "-o", "t.parquet"],
        "",
    )
    .says(0, "");
    let file = SerializedFileReader::new(fs::File::open(folder.path().join("t.parquet")).unwrap()).unwrap();
    let units =
        file.metadata().file_metadata().key_value_metadata().unwrap().iter().find(|pair| pair.key == "asterix.units");
    assert_eq!(units.unwrap().value.as_deref(), Some(r#"{"altitude":"ft"}"#));
    let rows: Vec<Vec<_>> =
        file.into_iter().map(|row| row.unwrap().into_columns().into_iter().map(|cell| cell.1).collect()).collect();
    use parquet::record::Field::{Double, Long, Null, Str, TimestampMicros};
    let first = vec![
        TimestampMicros(122_400_000_000),
        Long(2),
        Str("abcdef".into()),
        Str("7700".into()),
        Double(35_000.0),
        Null,
    ];
    assert_eq!(rows, [first, vec![Null, Long(3), Null, Null, Double(-125.0), Null]]);
}

#[test]
fn a_users_category_gets_the_table_from_its_spec_alone() {
    let spec = "{ category: 250, edition: 1, uap: [010, 020], roles: { sac: 010/SAC, sic: 010/SIC, x: 020/E, y: 020/N }, items: {
        010: { use: data_source },
        020: { name: place, fixed: [{ id: E, bits: 8, signed: true, lsb: 1, unit: km }, { id: N, bits: 8, lsb: 1, unit: km }] } } }";
    let folder = folder(&[
        ("in.ast", &[block(34, &[SITE]), block(250, &["C0 0102 FF00"])].concat()),
        ("drone.yaml", spec.as_bytes()),
    ]);
    let lines = asterix_in(folder.path(), &["targets", "in.ast", "--spec", "drone.yaml", "--format", "json"], "")
        .sound()
        .lines();
    // A kilometre on the equator.
    assert_near(&lines[0]["longitude"], 45.0 - 0.008_983_153);
}

#[test]
fn the_filter_sees_the_position_and_the_time_of_the_row() {
    let westward = "D0 0102 465000 3C00C000";
    let input = [block(48, &[EASTWARD, westward]), block(34, &[SITE]), block(1, &["C2 0102 20 4F80"])].concat();
    let kept = |filter: &str| rows(&["--date", "2026-01-31", "--where", filter], &input).sound().column("/azimuth");
    assert_eq!(kept("longitude > 45"), json!([90.0]));
    assert_eq!(kept("latitude and not (040/THETA == 90 or longitude > 45deg)"), json!([270.0]));
    assert_eq!(kept("seconds < 10:00"), json!([null]));
    assert_eq!(kept("timestamp >= 2026-01-31T10:00:00Z or cat == 1"), json!([270.0, null]));
    assert_eq!(kept("timestamp < 10:00"), json!([null]));
    rows(&["--cat", "48", "--where", "latitude > 5kt"], &input).says(2, "--where: `latitude` holds a value in deg");
}

#[test]
fn a_position_that_failed_a_check_or_does_not_exist_is_empty() {
    let adsb = |checks: &str| row(&["--edition", "021=2.4"], 21, &format!("44 0101{checks} 200000400000"));
    assert_eq!(adsb("00")["latitude"], 45.0);
    for failed in ["02", "08", "20"] {
        assert_eq!(adsb(failed), json!({ "onground": false }), "{failed}");
    }
    assert_eq!(row(&["--edition", "021=2.4"], 21, "04 400001400000"), json!({}));
    assert_eq!(row(&["--edition", "062=1.21"], 62, "08 00800000 02000001"), json!({}));
}

#[test]
fn a_time_past_the_end_of_a_day_has_no_date_and_moves_none() {
    let run = rows(&["--date", "2026-01-31"], block(48, &[&at(1.0), &at(100_000.0), &at(100_001.0), &at(2.0)]));
    let wanted = json!(["2026-01-31T00:00:01.000000Z", null, null, "2026-01-31T00:00:02.000000Z"]);
    assert_eq!((run.column("/timestamp"), &run.column("/seconds")[1]), (wanted, &json!(100_000.0)));
}

#[test]
fn a_site_that_jumps_is_followed_with_a_warning() {
    let plot = block(48, &[EASTWARD]);
    let input =
        |longitude| [&block(34, &[SITE])[..], &plot, &block(34, &[&SITE.replace("200000", longitude)]), &plot].concat();
    rows(&[], input("200010")).sound();
    let longitudes = rows(&[], input("400000")).says(0, "the site of SAC/SIC 1/2 jumps").column("/longitude");
    assert_near(&longitudes[0], EASTWARD_LONGITUDE);
    assert_near(&longitudes[1], EASTWARD_LONGITUDE + 45.0);
}
