//! Markers, validity flags, digits, lists of characters, and the source that holds for a block.

use super::*;

/// I021/140 with the marker for a height too great to report.
const TOO_HIGH: &str = "150008 010140 7FFF";
/// I062/380/MET with a valid temperature of -50 °C, and a wind direction of 0 that is flagged invalid.
const NO_WIND: &str = "3e0018911c01020000800101042000000000ff3800000100";
/// Two CAT001 plots, of which only the first names its source, 1/2.
const PLOTS: &str = "010011e0010220008000b66020008000b6";

fn text(blocks: &str) -> Run {
    decode(&["--format", "text"], hex(blocks)).sound()
}

fn count(expression: &str, blocks: &str) -> usize {
    decode(&["--where", expression], hex(blocks)).sound().lines().len()
}

#[test]
fn a_marker_is_named_and_is_no_number() {
    assert!(!text(TOO_HIGH).shows(&["Geometric Height: greater than (marker, raw 32767)"]).text().contains("204793"));
    let counts = ["140 > 1000", "140 < 1000000", "140 == greater_than", "140"].map(|filter| count(filter, TOO_HIGH));
    assert_eq!(counts, [0, 0, 1, 1]);
    assert_eq!(decode(&[], hex(TOO_HIGH)).column("/items/140"), json!([204793.75]));
}

#[test]
fn a_bound_counts_as_its_number() {
    let saturated = "300006 02 04 7F";
    text(saturated).shows(&[": 0.49609375 NM or more"]);
    assert_eq!(["130/RPD > 0.4", "130/RPD == or_more"].map(|filter| count(filter, saturated)), [1, 1]);
}

#[test]
fn a_field_that_is_flagged_invalid_holds_no_value() {
    text(NO_WIND).shows(&["wind direction: not valid (raw 0)", "temperature: -50 °C"]);
    assert_eq!(["380/MET/WDD < 10", "380/MET/TMPD < 0"].map(|filter| count(filter, NO_WIND)), [0, 1]);
    let findings = |blocks: &str| asterix(&["validate", "--input-format", "raw"], hex(blocks)).text().to_owned();
    assert!(!findings(NO_WIND).contains("WDD"));
    assert!(findings(&NO_WIND.replace("042000", "046000")).contains("I062/380/MET/WDD"));
}

#[test]
fn a_special_value_beyond_the_range_is_no_finding() {
    let spec =
        "{ category: 250, edition: 1, uap: [010], items: { 010: { bits: 8, max: 100, special: { 255: unknown } } } }";
    let folder = folder(&[("own.yaml", spec.as_bytes())]);
    let arguments = ["validate", "--input-format", "raw", "--spec", "own.yaml"];
    assert_eq!(
        ["80 FF", "80 FE"].map(|record| asterix_in(folder.path(), &arguments, block(250, &[record])).status),
        [0, 1]
    );
}

#[test]
fn text_shows_mode_1_as_digits_and_speeds_in_knots() {
    text("300008 01010140 1F").shows(&["MODE1 code: 73 (raw 31)"]);
    text("300008 01010140 06").shows(&["MODE1 code: 12 (raw 6)"]);
    text("300009 0104 0800 0000").shows(&[": 0.125 NM/s (450.0 kt)"]);
}

#[test]
fn a_list_of_characters_is_one_text() {
    let summary = "F00009 10 04 48692021";
    text(summary).shows(&["I240/030 Video Summary: \"Hi !\"\n"]);
    let counts = ["030 == 'Hi !'", "030 == H*", "030 == Hi", "030 == i"].map(|filter| count(filter, summary));
    assert_eq!(counts, [1, 1, 0, 1]);
    assert_eq!(decode(&[], hex(summary)).column("/items/030"), json!([["H", "i", "", "!"]]));
}

#[test]
fn the_source_of_a_block_holds_for_its_later_records() {
    assert_eq!(count("010/SIC == 2", PLOTS), 2);
    let table = decode(&["--format", "csv", "--fields", "010/SAC,010/SIC"], hex(PLOTS)).sound();
    assert_eq!(table.text(), "010/SAC,010/SIC\n1,2\n1,2\n");
    let stats = asterix(&["stats", "--input-format", "raw"], hex(PLOTS)).sound();
    assert!(stats.text().lines().any(|line| line.contains("SAC/SIC 1/2") && line.ends_with(" 2 100.0%")));
    // The next block has none.
    assert_eq!(count("010/SIC == 2", &format!("{PLOTS} 010009 6020008000b6")), 2);
}

#[test]
fn such_a_block_is_passed_on_as_it_was_sent() {
    assert_eq!(encode(decode(&[], hex(PLOTS)).sound().stdout).sound().stdout, hex(PLOTS));
    assert_eq!(decode(&["--format", "raw", "--where", "010/SIC == 2"], hex(PLOTS)).sound().stdout, hex(PLOTS));
}

#[test]
fn a_filtered_block_keeps_its_sources() {
    // Three plots of 1/2 and two of 1/3, told apart by their ranges.
    let plots =
        ["E0 0102 20 0080 0000", "60 20 0100 0000", "60 20 0180 0000", "E0 0103 20 0080 0000", "60 20 0200 0000"];
    let kept = block(1, &["E0 0102 20 0100 0000", plots[2], "E0 0103 20 0200 0000"]);
    let filter = ["--where", "040/RHO > 1"];
    assert_eq!(decode(&[&filter[..], &["--format", "raw"]].concat(), block(1, &plots)).sound().stdout, kept);
    assert_eq!(encode(decode(&filter, block(1, &plots)).sound().stdout).sound().stdout, kept);
}
