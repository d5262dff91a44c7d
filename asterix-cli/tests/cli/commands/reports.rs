//! `validate` and `stats`.

use super::*;

/// A CAT048 record with no detection: it breaks no rule but the one that it should have a time.
const TIMELESS: &str = "A0 0102 00";

fn report(command: &str, blocks: &[u8]) -> (i32, Value) {
    let run = asterix(&[command, "--format", "json", "--input-format", "raw"], blocks);
    (run.status, run.lines().remove(0))
}

#[test]
fn sound_records_have_no_findings() {
    let run = asterix(&["validate"], block(34, &[NORTH_MARKER])).sound();
    assert_eq!(run.text(), "1 record: 0 errors, 0 warnings, 0 faults\n");
}

#[test]
fn warnings_are_grouped_with_a_first_example_and_give_status_0() {
    let blocks = [block(34, &[NORTH_MARKER]), block(48, &[TIMELESS, TIMELESS]).repeat(20_000)].concat();
    asterix(&["validate"], blocks).sound().shows(&[
        "warning[time-required] I048/140: 40000 times\n",
        "(CAT048 1.32 §5.2.17)\n  first: I048/140 is absent, in block 1 of standard input at offset 13\n",
        "40001 records: 0 errors, 40000 warnings, 0 faults\n",
    ]);
}

#[test]
fn errors_and_faults_give_status_1() {
    for (blocks, rule, field, value) in [
        (block(48, &["60 465000 00"]), "source-required", "I048/010", "absent"),
        (block(48, &["E0 0102 FFFF80 00"]), "range", "I048/140", "131071"),
        (block(48, &["E140 0102 465000 00 001FC1820820"]), "alphabet", "I048/240", "\"@A?A\""),
        (block(25, &["80 0102", "80 0102"]), "one-record-per-block", "CAT025", "a block of 2 records"),
    ] {
        let (status, report) = report("validate", &blocks);
        let finding = report["findings"].as_array().unwrap().iter().find(|finding| finding["rule"] == rule).unwrap();
        assert_eq!((status, &finding["field"], &finding["first"]["value"]), (1, &json!(field), &json!(value)));
    }
    let (status, report) = report("validate", &block(48, &["80 01"]));
    assert_eq!((status, &report["errors"], &report["faults"]), (1, &json!(0), &json!(1)));
}

#[test]
fn what_one_record_can_decide() {
    for (block, expected) in [
        // An extended range of 100 NM
        ("300017f101010201020032004140ffff00b60508006400", json!([["range", "I048/RE/ERR", "100"]])),
        // A coasted Mode S track whose code needed error correction
        ("300017f981020102003200000a00071c6200abcdef20f0", json!([])),
        ("300003", json!([["empty-block", "CAT048", "an empty block"]])),
        (
            "200016 BD40 0102 0102 11 003200 0007 20616220632020",
            json!([["callsign-characters", "I032/400", "\" ab c\""]]),
        ),
    ] {
        let (_, report) = report("validate", &hex(block));
        let findings = report["findings"].as_array().unwrap().iter();
        let found = findings.map(|finding| json!([finding["rule"], finding["field"], finding["first"]["value"]]));
        assert_eq!((Value::from_iter(found), &report["faults"]), (expected, &json!(0)), "{block}");
    }
}

#[test]
fn stats_count_by_category_source_and_item() {
    let frame = fixtures::packet(&sample());
    let records = [1_700_000_000, 1_700_000_060].map(|second| fixtures::pcap_record(second, &frame, frame.len()));
    asterix(&["stats"], [fixtures::pcap_header(1), records.concat()].concat()).sound().shows(&[
        "standard input: pcap\nrecorded from 2023-11-14 22:13:20.250000 UTC to 2023-11-14 22:14:20.250000 UTC (60.000 s)\n",
        "6 records in 4 blocks, 0 faults\n",
        "  4 records in 2 blocks, 74 octets\n  times of day from 10:00:00.000 to 10:00:00.000\n",
        "  editions that fit: 1.26 1.27 1.28 1.29\n",
        "  SAC/SIC 1/3               2  50.0%\n",
        "  I048/240                  2  50.0%  Aircraft Identification\n",
    ]);
}

#[test]
fn stats_say_which_editions_fit() {
    let blocks = [block(21, &["A0 0102 465001"]), block(48, &["20 010100", FAR_PLOT]), block(99, &["00"])].concat();
    asterix(&["stats", "--input-format", "raw", "--edition", "021=2.7"], &blocks)
        .says(1, "try --edition 021=0.26")
        .shows(&[
            "  editions that fit: 0.23 0.24 0.25 0.26\n  editions that fail in 1 block: 1.8 2.1 2.2",
            "editions that fit, but with spare bits or unknown extents in 1 block: 1.15 1.16 1.21 1.23",
            "REF editions that fit: 1.9 1.11 1.12 1.13\n",
            "CAT099, which has no spec\n  1 block, 4 octets\n",
        ]);
    let (_, report) = report("stats", &blocks);
    assert_eq!(
        report["categories"][0]["editions"][0],
        json!({ "edition": "0.23", "fits": true, "blocks": 1, "unexplained": 0 })
    );
    assert_eq!(report["categories"][1]["items"], json!({ "010": 1, "020": 1, "RE": 1 }));
}
