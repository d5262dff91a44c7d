//! Other programs read what we write.

use std::process::Command;

use super::*;

fn radar_and_tracker_records() -> Vec<Value> {
    vec![
        json!({ "cat": 34, "edition": "1.29", "items": {
            "010": { "SAC": 25, "SIC": 13 }, "000": 1, "030": 27355.953125, "020": 135.0, "041": 4.5,
            "060": { "COM": { "REDRDP": 3, "REDXMT": 5 }, "SSR": { "REDRAD": 2 } },
            "070": [{ "TYP": 1, "COUNT": 2047 }, { "TYP": 4, "COUNT": 12 }],
            "120": { "HGT": 780.0, "LAT": 45.0, "LON": -22.5 },
        }}),
        json!({ "cat": 48, "edition": "1.31", "items": {
            "010": { "SAC": 25, "SIC": 201 }, "140": 86399.5,
            "020": { "TYP": 5, "SIM": 0, "RDP": 1, "SPI": 0, "RAB": 1 },
            "040": { "RHO": 197.68359375, "THETA": 340.13671875 },
            "070": { "V": 1, "G": 0, "L": 1, "MODE3A": "7612" }, "090": { "V": 0, "G": 1, "FL": 330.25 },
            "130": { "SRR": 11, "SAM": -72.0 }, "220": "3C660C", "240": "TEST12",
            "250": [{ "MBDATA": "BE800000000000", "BDS1": 4, "BDS2": 0 }], "161": { "TRN": 3563 },
            "042": { "X": 151.921875, "Y": -121.96875 }, "200": { "GSP": 0.125, "HDG": 270.0 },
        }}),
        json!({ "cat": 62, "edition": "1.19", "items": {
            "010": { "SAC": 25, "SIC": 100 }, "015": 4, "070": 30911.6640625,
            "105": { "LAT": -33.75, "LON": 151.875 }, "100": { "X": -239083.0, "Y": 106114.5 },
            "185": { "VX": -51.25, "VY": 170.0 }, "060": { "V": 0, "G": 0, "CH": 1, "MODE3A": "4276" },
            "245": { "STI": 1, "CHR": "ABC123" }, "040": 4980, "290": { "PSR": 7.25, "MDS": 63.75 },
            "136": 157.0, "220": -443.75, "390": { "CS": "TEST123" },
        }}),
    ]
}

/// The single values in `value`, by the names that tshark gives them.
fn flatten(name: String, value: &Value, fields: &mut Vec<(String, Vec<Value>)>) {
    match value {
        Value::Object(members) => {
            members.iter().for_each(|(key, member)| flatten(format!("{name}_{key}"), member, fields))
        }
        Value::Array(entries) => entries.iter().for_each(|entry| flatten(name.clone(), entry, fields)),
        _ => match fields.iter_mut().find(|(known, _)| *known == name) {
            Some((_, values)) => values.push(value.clone()),
            None => fields.push((name, vec![value.clone()])),
        },
    }
}

/// Whether tshark's text for the field `name` is this value. It gives codes and addresses as numbers.
fn is_same(name: &str, ours: &Value, theirs: &str) -> bool {
    let whole = theirs.strip_prefix("0x").map_or(theirs.parse(), |digits| u64::from_str_radix(digits, 16)).ok();
    match ours {
        Value::String(digits) if whole.is_some() => {
            u64::from_str_radix(digits, if name.ends_with("MODE3A") { 8 } else { 16 }).ok() == whole
        }
        Value::String(text) => text == theirs.trim_end(),
        _ => {
            let theirs = whole.map_or_else(|| theirs.parse().unwrap(), |whole| whole as f64);
            (ours.as_f64().unwrap() - theirs).abs() <= 1e-9 * theirs.abs()
        }
    }
}

#[test]
#[ignore = "needs tshark"]
fn tshark_reads_the_values_that_we_encoded() {
    let records = radar_and_tracker_records();
    let packets =
        records.iter().map(|record| fixtures::packet_between(4000, 8600, &encode(record.to_string()).sound().stdout));
    let folder = folder(&[("ours.pcap", &fixtures::pcap(1, &Vec::from_iter(packets)))]);
    let decoded =
        asterix_in(folder.path(), &["decode", "ours.pcap", "--edition", "34=1.29,48=1.31,62=1.19"], "").sound();
    let output = Command::new("tshark").current_dir(&folder).args(["-r", "ours.pcap", "-T", "pdml"]).output().unwrap();
    let pdml = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.success() && !pdml.contains("malformed"));
    let attribute =
        |line: &str, key: &str| Some(line.split_once(&format!(" {key}=\""))?.1.split('"').next()?.to_owned());
    let shown: Vec<_> = pdml.lines().filter_map(|line| attribute(line, "name").zip(attribute(line, "show"))).collect();
    assert_eq!(decoded.lines().len(), records.len());
    for (record, line) in records.iter().zip(decoded.lines()) {
        assert_eq!(line["items"], record["items"]);
        let mut fields = Vec::new();
        flatten(format!("asterix.{:03}", record["cat"].as_u64().unwrap()), &record["items"], &mut fields);
        for (name, ours) in fields {
            let named =
                |name: &str| Vec::from_iter(shown.iter().filter(|(found, _)| found == name).map(|(_, text)| text));
            let theirs =
                Some(named(&format!("{name}_VALUE"))).filter(|found| !found.is_empty()).unwrap_or(named(&name));
            let agree = ours.len() == theirs.len()
                && ours.iter().zip(&theirs).all(|(ours, theirs)| is_same(&name, ours, theirs));
            assert!(agree, "{name}: {ours:?} against {theirs:?}");
        }
    }
}

#[test]
#[cfg(feature = "parquet")]
#[ignore = "needs a Python with DuckDB: python3, or the one that ASTERIX_PYTHON names"]
fn duckdb_reads_the_parquet_files() {
    let mut payloads = vec![[block(48, &[AIRLINER; 50]), block(48, &[LOW_PLOT])].concat(); 3000];
    payloads.push([block(48, &[REGISTERS, FAR_PLOT, "01010102 03 80FF"]), block(2, &["0102 01 0202"])].concat());
    let frames = payloads.iter().map(|payload| fixtures::packet(payload));
    let records = frames.flat_map(|frame| fixtures::pcap_record(1_700_000_000, &frame, frame.len()));
    let folder = folder(&[("in", &Vec::from_iter(fixtures::pcap_header(1).into_iter().chain(records)))]);
    asterix_in(folder.path(), &["decode", "in", "--format", "parquet", "-o", "."], "").sound();
    let query = |sql: &str| {
        let script = "import duckdb, json, sys; print(json.dumps(duckdb.sql(sys.argv[1]).fetchall()))";
        let python = std::env::var_os("ASTERIX_PYTHON").unwrap_or("python3".into());
        Run::of(Command::new(python).current_dir(&folder).args(["-c", script, sql]).output().unwrap())
            .sound()
            .lines()
            .remove(0)
    };
    assert_eq!(
        query(
            r#"select "240", "070/MODE3A", "090/FL", count(*), max(block) from 'cat048.parquet' group by all order by 4"#
        ),
        json!([[null, null, null, 3, 6000], [null, null, -1.25, 3000, 5999], ["TEST12", "7700", 350.0, 150_000, 5998]])
    );
    assert_eq!(
        query(r#"select "250/BDS1", "RE/ERR", "RE", epoch_ms(time) from 'cat048.parquet' where block = 6000"#),
        json!([
            [[4, 6], null, null, 1_700_000_000_250_u64],
            [null, 300.0, null, 1_700_000_000_250_u64],
            [null, null, "80FF", 1_700_000_000_250_u64],
        ])
    );
    assert_eq!(
        query(r#"select typeof("010/SAC"), typeof("140"), typeof("220"), typeof("030") from 'cat048.parquet' limit 1"#),
        json!([["INTEGER", "DOUBLE", "VARCHAR", "INTEGER[]"]])
    );
    assert_eq!(query(r#"select "000", RFS from 'cat002.parquet'"#), json!([[2, r#"[{"000":2}]"#]]));

    // Several row groups take values that do not compress: a source and 250 random octets of SP.
    let mut random = fastrand::Rng::with_seed(1);
    let noise = (0..40_000_u32).flat_map(|number| {
        let mut block = [&hex("300104 81010104 01")[..], &[(number % 4) as u8, 251], &[0; 250]].concat();
        random.fill(&mut block[10..]);
        block
    });
    std::fs::write(folder.path().join("noise"), Vec::from_iter(noise)).unwrap();
    asterix_in(folder.path(), &["decode", "noise", "--format", "parquet", "-o", "long"], "").sound();
    assert_eq!(query("select max(row_group_id) > 0 from parquet_metadata('long/cat048.parquet')"), json!([[true]]));
    assert_eq!(
        query(r#"select count(distinct SP) from 'long/cat048.parquet' where "010/SIC" = block % 4"#),
        json!([[40_000]])
    );
}
