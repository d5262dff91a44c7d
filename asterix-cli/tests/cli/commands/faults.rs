//! Damaged data.

use super::*;

/// A sound record, and one that ends inside I048/040.
fn damaged() -> Vec<u8> {
    block(48, &[LOW_PLOT, "90 0102 0100"])
}

#[test]
fn a_damaged_block_costs_only_its_rest() {
    let blocks = [sample(), damaged(), sample()].concat();
    let run = decode(&["--edition", "48=1.23"], &blocks);
    assert_eq!(run.stderr, "standard input: CAT048 1.23, I048/040 at byte 62: cut short: 4 octets needed, 2 left\n");
    assert_eq!((run.status, run.column("/block")), (1, json!([0, 0, 1, 2, 3, 3, 4])));
    let kept = decode(&["--keep-undecoded"], &blocks).says(1, "I048/040");
    assert_eq!(kept.column("/undecoded")[4], "9001020100");
    assert_eq!(encode(kept.stdout).sound().stdout, blocks);
}

#[test]
fn every_format_leaves_out_the_damaged_record_alone() {
    let lines =
        |arguments: &[&str], mark| decode(arguments, damaged()).says(1, "I048/040").text().matches(mark).count();
    assert_eq!(lines(&["--format", "text"], "I048/010"), 1);
    assert_eq!(lines(&["--format", "csv", "--fields", "cat"], "48"), 1);
    assert_eq!(lines(&["--where", "010/SAC == 1"], "\n"), 1);
    assert_eq!(decode(&["--format", "raw", "--where", "010"], damaged()).stdout, block(48, &[LOW_PLOT]));
    assert_eq!(decode(&["--format", "raw"], damaged()).says(1, "I048/040").stdout, damaged());
}

#[test]
fn a_fault_names_its_packet_or_line() {
    // The headers of the file, the packet, Ethernet, IP and UDP take 24 + 16 + 14 + 20 + 8 octets.
    asterix(&["decode"], fixtures::capture(&[damaged()])).says(1, "packet 1: CAT048 1.32, I048/040 at byte 97:");
    let text = [fixtures::hex_line(&sample()), fixtures::hex_line(&damaged())].concat();
    asterix(&["decode"], text).says(1, "line 2: CAT048 1.32, I048/040 at byte 15:");
}

#[test]
fn a_file_cut_short_gives_all_before_the_cut() {
    let blocks = sample().repeat(2);
    let run = asterix(&["decode"], &blocks[..blocks.len() - 1]).says(1, "offset 84: truncated block");
    assert_eq!(run.lines().len(), 5);
}

#[test]
fn repeats_are_capped() {
    let blocks = [damaged().repeat(25), block(48, &["0101"])].concat();
    let run = decode(&[], &blocks).says(1, "26 faults in all, 15 not shown").says(1, "FSPEC");
    assert_eq!(run.stderr.matches("I048/040").count(), 10);
    assert_eq!(decode(&["--all-faults"], &blocks).stderr.matches(" at byte ").count(), 26);
}

#[test]
fn an_edition_that_fits_is_hinted_at_where_another_was_named() {
    // FRN 3 has three octets in CAT021 0.2x, and two in 2.x.
    let blocks = block(21, &["A0 0102 465001"]).repeat(3);
    let run = decode(&["--edition", "021=2.7"], &blocks)
        .says(1, "edition 0.26 (or 0.23, 0.24, 0.25) reads 3 of 3 faulty CAT021 blocks");
    assert!(run.says(1, "try --edition 021=0.26").lines().iter().all(|line| line["edition"] == "2.7"));
    assert_eq!(decode(&["--edition", "021=0.26"], &blocks).sound().lines().len(), 3);
}

#[test]
fn random_damage_never_loses_a_byte() {
    let mut random = fastrand::Rng::with_seed(6);
    let mut blocks = Vec::new();
    for _ in 0..4000 {
        let category = *random.choice(asterix_reflect::Specs::bundled().categories()).unwrap();
        let sparse = (0..random.usize(..40)).map(|_| format!("{:02X}", random.u8(..) & random.u8(..)));
        blocks.extend(block(category, &[&sparse.collect::<String>()]));
    }
    let run = decode(&["--keep-undecoded"], &blocks).says(1, "faults in all");
    assert!(run.text().matches("\"items\"").count() > 1000);
    assert_eq!(encode(run.stdout).sound().stdout, blocks);
    for arguments in [&["decode", "--format", "text", "--bytes"][..], &["validate"], &["stats"]] {
        asterix(&[arguments, &["--input-format", "raw"]].concat(), &blocks).says(1, "faults in all");
    }
}

#[test]
fn no_control_character_is_written_raw() {
    let blocks = callsign(b"\x1B[2J\x9B\x7F\r");
    let runs = [
        (decode(&[], &blocks), r"\u001B[2J\u009B\u007F\u000D"),
        (decode(&["--format", "text"], &blocks), r"\x1B[2J\x9B\x7F\x0D"),
        (decode(&["--format", "csv", "--fields", "400"], &blocks), r"\x1B[2J\x9B\x7F\x0D"),
        (asterix(&["validate"], &blocks), r"\u{1b}[2J\u{9b}"),
        (asterix(&["validate", "--format", "json"], &blocks), r"[2J"),
        (encode(r#"{"cat":48,"items":{"\u001b[2J\u009b":1}}"#), "unknown key"),
        (asterix(&["decode", "\u{1b}[2J\u{9b}"], ""), r"\x1B[2J\x9B"),
        (asterix(&["decode", "--format", "\u{9b}2J"], ""), "2J"),
    ];
    for (run, shown) in runs {
        let all = format!("{}{}", run.text(), run.stderr);
        assert!(all.contains(shown) && !all.contains(|c: char| c.is_control() && c != '\n'), "{all:?}");
    }
    assert_eq!(encode(decode(&[], &blocks).stdout).sound().stdout, blocks);
}

#[test]
fn the_first_fault_names_the_framing_and_the_end_says_how_much_was_skipped() {
    let broken = fixtures::with_length(&block(48, &[LOW_PLOT]), 0);
    let run =
        asterix(&["decode"], [sample().repeat(8), broken].concat().repeat(12)).says(1, "skipped 144 octets in all");
    assert_eq!(run.lines().len(), 3 * 8 * 12);
    assert!(run.stderr.lines().next().unwrap().ends_with("skipped 12 octets (the input is read as raw)"));
    assert_eq!(run.stderr.matches("read as raw").count(), 1);
}
