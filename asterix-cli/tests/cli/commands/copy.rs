//! `copy`, and what `stats` says of a feed's health.

use super::*;

/// A capture of these payloads, each at a second after 2023-11-14 22:13:20 and to a port.
fn capture(packets: &[(u32, u16, &[u8])]) -> Vec<u8> {
    let records = packets.iter().flat_map(|&(second, port, payload)| {
        let frame = fixtures::packet_between(4000, port, payload);
        fixtures::pcap_record(fixtures::EPOCH + second, &frame, frame.len())
    });
    fixtures::pcap_header(1).into_iter().chain(records).collect()
}

#[test]
fn a_copy_decodes_as_its_original_does() {
    let folder = folder(&[("in", &capture(&[(0, 8600, &sample()), (1, 8601, &block(48, &[LOW_PLOT]))]))]);
    let run = |arguments: &[&str]| asterix_in(folder.path(), arguments, "").sound();
    let decoded =
        |name| run(&["decode", name, "--fields", "time,source,destination,010/SIC", "--format", "csv"]).stdout;
    for name in ["out.pcap", "out.pcapng"] {
        run(&["copy", "in", "-o", name]);
        assert_eq!(decoded(name), decoded("in"));
    }
    run(&["copy", "in", "-o", "out.ff"]);
    assert_eq!(run(&["decode", "out.ff"]).column("/time_of_day"), json!([80_000.25, 80_000.25, 80_000.25, 80_001.25]));
    run(&["copy", "out.ff", "--date", "2023-11-14", "-o", "dated.pcap"]);
    assert_eq!(run(&["decode", "dated.pcap"]).column("/time")[3], json!(1_700_000_001.25));
    asterix_in(folder.path(), &["copy", "out.ff", "-o", "undated.pcap"], "").says(0, "--date gives the day");
    assert_eq!(run(&["copy", "in", "-o", "-", "--format", "raw"]).stdout, [sample(), block(48, &[LOW_PLOT])].concat());
}

#[test]
fn a_filter_cuts_records_and_without_one_nothing_is_decoded() {
    let input = capture(&[(0, 8600, &sample()), (1, 8600, &block(48, &[LOW_PLOT]))]);
    let cut = asterix(&["copy", "-o", "-", "--where", "010/SIC == 2"], input).sound().stdout;
    let payload = [block(48, &[AIRLINER]), block(34, &[NORTH_MARKER])].concat();
    assert!(cut.ends_with(&payload) && cut.len() == 24 + 16 + 42 + payload.len());
    let odd = [block(199, &["0102"]), block(48, &["FF"])].concat();
    assert_eq!(asterix(&["copy", "-o", "-", "--format", "raw"], &odd).sound().stdout, odd);
}

#[test]
fn two_networks_are_merged_into_one_feed() {
    let [a, b, c] = ["80 0101", "80 0102", "80 0103"].map(|record| block(48, &[record]));
    let (red, blue) = (capture(&[(0, 1, &a), (9, 1, &c)]), capture(&[(1, 2, &a), (5, 2, &b), (9, 2, &c)]));
    let folder = folder(&[("red", &red), ("blue", &blue), ("bare", &a)]);
    let run =
        |more: &[&str]| asterix_in(folder.path(), &[&["copy", "red", "-o", "-", "--format", "raw"], more].concat(), "");
    assert_eq!(run(&["blue"]).sound().stdout, [&a[..], &c, &a, &b, &c].concat());
    assert_eq!(run(&["blue", "--merge"]).sound().stdout, [&a[..], &a, &b, &c, &c].concat());
    assert_eq!(
        run(&["blue", "--merge", "--unique"]).says(0, "left out 2 duplicates").stdout,
        [&a[..], &b, &c].concat()
    );
    run(&["bare", "--merge"]).says(2, "bare: it has no time stamps");
}

#[test]
fn files_rotate_by_the_stamps() {
    let folder = folder(&[("in", &capture(&[(0, 1, &sample()), (2799, 1, &sample()), (2800, 1, &sample())]))]);
    asterix_in(folder.path(), &["copy", "in", "-o", "day.pcap", "--rotate", "1h"], "").says(0, "wrote 2 files");
    let records =
        |hour| asterix_in(folder.path(), &["decode", &format!("day-20231114T{hour}0000Z.pcap")], "").lines().len();
    assert_eq!([22, 23].map(records), [6, 3]);
}

#[test]
fn a_copy_that_cannot_be_made_leaves_the_old_file() {
    let folder = folder(&[("in.ast", &sample()), ("old.pcap", b"old")]);
    for (arguments, message) in [
        (&["in.ast", "-o", "in.ast"][..], "also the input"),
        (&["in.ast", "-o", "out.json"], "names no format"),
        (&["in.ast", "-o", "out.pcap.gz"], "does not compress"),
        (&["in.ast", "-o", "old.pcap", "--rotate", "1h"], "no time stamps"),
        (&["in.ast", "-o", "old.pcap", "--rotate", "0s"], "expected a period"),
        (&["in.ast", "udp://127.0.0.1:0", "-o", "old.pcap"], "never ends"),
        (&["-o", "old.pcap"], "it is text"),
    ] {
        asterix_in(folder.path(), &[&["copy"], arguments].concat(), "Dear colleague\n").says(2, message);
    }
    assert_eq!(fs::read(folder.path().join("old.pcap")).unwrap(), b"old");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}

#[test]
fn stats_tell_flows_duplicates_silences_and_clocks() {
    // The stamps begin at 80,000.25 s of the day, and these north markers at 79,998 s.
    let marker = |sic: u8, second: u32| block(34, &[&format!("E0 01{sic:02X} 01 {:06X}", (79_998 + second) * 128)]);
    let markers = [(2, 0), (3, 1), (3, 2), (2, 4), (2, 34)].map(|(sic, second)| (second, marker(sic, second)));
    let mut packets = Vec::from_iter(markers.iter().map(|(second, marker)| (*second, 8600, &marker[..])));
    packets.insert(1, (0, 8601, &markers[0].1));
    asterix(&["stats"], capture(&packets)).sound().shows(&[
        "1 duplicate among 6 datagrams\n",
        "  192.0.2.1:4000 > 192.0.2.2:8600  CAT034: 5 datagrams, 50 octets\n",
        "  192.0.2.1:4000 > 192.0.2.2:8601  CAT034: 1 datagram, 10 octets, 1 duplicate\n",
        "  1/2: longest silence 30.000 s, from 2023-11-14 22:13:24.250000 UTC; clock offset +2.250 s (+2.250 to +2.250)\n",
        "silent for the last 32.000 s",
    ]);
    let report = &asterix(&["stats", "--format", "json"], capture(&packets)).sound().lines()[0];
    let source = &report["categories"][0]["sources"][1];
    assert_eq!(
        [&source["longest_silence"], &source["silent_at_end"], &source["clock_offset"]["median"]],
        [1.0, 32.0, 2.25]
    );
    assert_eq!([&report["duplicates"], &report["flows"][1]["duplicates"]], [1, 1]);
}

#[test]
fn spans_are_least_to_greatest_across_midnight() {
    let frames = [86_399, 0, 86_398, 2, 1].map(|second: u32| {
        let marker = block(34, &[&format!("E0 0102 01 {:06X}", second * 128)]);
        [&marker[..], &[0; 6], &(second * 128).to_be_bytes()[1..], &[0]].concat()
    });
    asterix(&["stats"], [vec![b' '; 2200], frames.concat()].concat()).sound().shows(&[
        "recorded from 23:59:58.000 to 00:00:02.000 (4.000 s)\n",
        "times of day from 23:59:58.000 to 00:00:02.000\n",
        "longest silence 2.000 s, from 00:00:00.000; clock offset +0.000 s",
    ]);
}

#[test]
fn completions_name_the_commands() {
    asterix(&["completions", "bash"], "").sound().shows(&["copy", "--rotate"]);
}
