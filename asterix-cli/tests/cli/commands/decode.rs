//! `decode` to JSON, and back.

use super::*;

#[test]
fn a_record_is_a_line_in_wire_order() {
    let run = asterix(&["decode", "--edition", "048=1.23", "--edition", "34=1.27"], sample()).sound();
    let expected = [
        &format!(r#"{{"cat":48,"edition":"1.23","block":0,"items":{AIRLINER_ITEMS}}}"#),
        r#"{"cat":48,"edition":"1.23","block":0,"items":{"010":{"SAC":1,"SIC":3},"040":{"RHO":100.0,"THETA":180.0},"090":{"V":0,"G":0,"FL":-1.25}}}"#,
        r#"{"cat":34,"edition":"1.27","block":1,"items":{"010":{"SAC":1,"SIC":2},"000":1,"030":36000.0}}"#,
    ];
    assert_eq!(run.text(), expected.join("\n") + "\n");
    assert_eq!(encode(run.stdout).sound().stdout, sample());
}

#[test]
fn what_only_the_bytes_need_has_underscore_keys() {
    for (category, record, items) in [
        (48, "0110 F005", r#"{"161":{"TRN":5,"_spare":15}}"#),
        (48, "810100 0102", r#"{"010":{"SAC":1,"SIC":2},"_fspec":3}"#),
        (48, "00", "{}"),
        (48, "02 00", r#"{"130":{}}"#),
        (48, "02 4100 07", r#"{"130":{"SRR":7,"_fspec":2}}"#),
        (48, "0120 00", r#"{"250":[]}"#),
        (48, "01010104 01", r#"{"SP":""}"#),
        (48, "0102 01 03 05 06", r#""TCC":0,"_spare1":1,"_extents":"0506"}}"#),
        (2, "0102 02 0202 010102", r#"{"RFS":[{"000":2},{"010":{"SAC":1,"SIC":2}}]}"#),
    ] {
        let blocks = block(category, &[record]);
        let run = decode(&["--edition", "048=1.23"], &blocks).sound().shows(&[&format!("{items}}}\n")]);
        assert_eq!(encode(run.stdout).sound().stdout, blocks);
    }
}

#[test]
fn a_field_chooses_the_uap() {
    // FRN 3 is the position in a plot, and the number in a track.
    let blocks = block(1, &["60 00 00804000", "60 80 0007", "80 0102"]);
    let run = decode(&[], &blocks).sound();
    assert_eq!(run.column("/items/040/RHO"), json!([1.0, null, null]));
    assert_eq!(run.column("/items/161"), json!([null, 7, null]));
    assert_eq!(encode(run.stdout).sound().stdout, blocks);
    decode(&[], block(1, &["20 0007"])).says(1, "I001/020/TYP at byte 3: it is absent, so no UAP is chosen");
}

#[test]
fn re_is_an_object_only_if_the_ref_edition_fits_exactly() {
    let blocks = block(48, &[FAR_PLOT, "01010102 06 08012C00FF"]);
    let run = decode(&["--ref", "048=1.11"], &blocks).sound();
    assert_eq!(run.column("/items/RE"), json!([{ "ERR": 300.0 }, "08012C00FF"]));
    assert_eq!(run.column("/ref"), json!(["1.11", null]));
    assert_eq!(asterix(&["encode", "--ref", "048=none"], run.stdout).says(0, "nothing is converted").stdout, blocks);
    assert_eq!(decode(&["--ref", "048=none"], &blocks).column("/items/RE")[0], "08012C00");
}

#[test]
fn blocks_without_records_or_a_spec_keep_their_bytes() {
    let blocks = [block(48, &[]), block(99, &["C0FFEE"]), block(34, &[NORTH_MARKER]), block(99, &[])].concat();
    let run = decode(&[], &blocks).says(1, "offset 3: there is no spec for CAT099").says(1, "2 blocks of CAT099");
    assert_eq!(run.column("/block"), json!([0, 2]));
    let run = decode(&["--keep-undecoded"], &blocks).says(1, "2 blocks of CAT099");
    assert_eq!(run.column("/undecoded"), json!(["", "C0FFEE", null, ""]));
    assert_eq!(encode(run.stdout).sound().stdout, blocks);
    assert_eq!(decode(&["--cat", "34"], &blocks).sound().column("/block"), json!([2]));
}

#[test]
fn a_block_that_should_hold_one_record_keeps_all_it_has() {
    let blocks = block(25, &["80 0102", "80 0103"]);
    assert_eq!(encode(decode(&[], &blocks).sound().stdout).sound().stdout, blocks);
}

#[test]
fn block_numbers_run_on_through_several_inputs() {
    let one = block(48, &[LOW_PLOT]);
    let folder = folder(&[("a", &one), ("b", &fixtures::gzip(&one))]);
    let run = asterix_in(folder.path(), &["decode", "a", "-", "b"], fixtures::hex_line(&one)).sound();
    assert_eq!(run.column("/block"), json!([0, 1, 2]));
    assert_eq!(encode(run.stdout).sound().stdout, one.repeat(3));
}

#[test]
fn a_capture_gives_times_and_addresses() {
    let frames = [fixtures::packet_between(4000, 8600, &sample()), fixtures::packet_between(4000, 8601, &sample())];
    let records = frames.map(|frame| fixtures::pcap_record(1_700_000_000, &frame, frame.len()));
    let capture = [fixtures::pcap_header(1), records.concat()].concat();
    let run = asterix(&["decode", "--port", "8601"], capture).says(0, "skipped 1 filtered packet");
    assert_eq!(run.text().matches(r#""time":1700000000.25,"#).count(), 3);
    assert_eq!(run.text().matches(r#":4000","destination":""#).count(), 3);
    assert_eq!(run.text().matches(r#":8601","items""#).count(), 3);
    assert_eq!(encode(run.stdout).sound().stdout, sample());
}

#[test]
fn a_long_input_stays_in_order() {
    let blocks: Vec<u8> = (0..60_000).flat_map(|number| block(48, &[&format!("80{number:04X}")])).collect();
    let run = decode(&[], &blocks).sound();
    assert_eq!(run.column("/block"), Value::from_iter(0..60_000));
    assert_eq!(encode(run.stdout).sound().stdout, blocks);
}

#[test]
fn an_empty_input_is_no_error() {
    assert_eq!(asterix(&["decode"], "").sound().text(), "");
    assert_eq!(encode("").sound().text(), "");
}

#[test]
fn wrong_usage_has_status_2() {
    for (arguments, message) in [
        (&["decode", "--edition", "048=9.9"][..], "CAT048 has no edition \"9.9\"; it has 1.15, 1.16"),
        (&["decode", "--edition", "1.23"], "such as 048=1.23"),
        (&["decode", "--edition", "099=1.0"], "there is no spec for CAT099"),
        (&["decode", "--edition", "48=1.23,48=1.27"], "both 1.23 and 1.27"),
        (&["decode", "--edition", "048=1.24"], "CAT048 has no edition \"1.24\" (the nearest is 1.23); it has 1.15"),
        (&["decode", "--ref", "048=1.8"], "CAT048 has no REF edition \"1.8\" (the nearest is 1.9)"),
        (&["decode", "--ref", "034=1.0"], "CAT034 has no REF edition \"1.0\"; it has none"),
        (&["decode", "--cat", "256"], "from 0 to 255"),
        (&["decode", "--bytes"], "--bytes needs --format text"),
        (&["decode", "--format", "csv", "--keep-undecoded"], "--keep-undecoded needs --format json"),
        (&["decode", "--format", "raw", "--fields", "010"], "takes no --fields"),
        (&["decode", "--source", "127.0.0.1"], "apply to a udp:// input"),
        (&["decode", "-", "udp://127.0.0.1:0"], "must be the only one"),
        (&["decode", "missing.ast"], "missing.ast: "),
        (&["decode", "--frobnicate"], "--frobnicate"),
        (&[], "Usage"),
    ] {
        assert_eq!(asterix(arguments, sample()).says(2, message).text(), "");
    }
    asterix(&["decode"], "Dear colleague, the recording is attached.\n").says(2, "--input-format");
    asterix(&["--help"], "").sound().shows(&["decode", "encode", "validate", "stats", "replay", "spec"]);
}
