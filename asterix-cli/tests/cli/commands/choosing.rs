//! Every command reads by the editions that the data suggests. The rules of the choice are tested in asterix-reflect.

use std::io::{BufReader, Write};
use std::net::UdpSocket;

use super::network::{next_line, piped};
use super::*;

/// A CAT021 0.23 record: 1/2 at 10:00:00, 45° N, 22.5° E, address ABCDEF.
const OLD: &str = "F8 0102 0000 465000 200000 100000 ABCDEF";
/// A CAT021 record of 2.1 or later: 1/3, address ABCDEF.
const PLAIN: &str = "8110 0103 ABCDEF";
/// A CAT021 2.1 record: 1/3, address ABCDEF, and length and width 6.
const VEHICLE: &str = "811101010140 0103 ABCDEF 0106";
const CHOICE: &str = "CAT021 from SAC/SIC 1/2 is read as edition 0.23: 2.7 fails in 1 of 1 block tried; --edition";

fn mixed() -> Vec<u8> {
    [block(21, &[PLAIN]), block(21, &[OLD])].concat()
}

#[test]
fn every_command_says_the_same_choice() {
    let run = decode(&[], mixed()).says(0, CHOICE);
    assert_eq!((run.column("/edition"), run.stderr.lines().count()), (json!(["2.7", "0.23"]), 1));
    assert_eq!(encode(run.stdout).sound().stdout, mixed());
    decode(&["--format", "text"], mixed()).says(0, CHOICE).shows(&["CAT021 0.23, block 1"]);
    let stats = asterix(&["stats"], mixed()).says(0, CHOICE);
    stats.shows(&["read as 2.7 in 1 block, 0.23 in 1 block", "2 records in 2 blocks", "I021/030"]);
    let validation = asterix(&["validate"], mixed());
    assert!(validation.stderr.contains(CHOICE) && validation.text().contains("0 faults"), "{validation:?}");
}

#[test]
fn a_path_of_an_older_edition_is_accepted_unless_another_is_named() {
    let arguments = ["--cat", "21", "--where", "I021/030 == 10:00:00", "--fields", "130/LAT"];
    assert_eq!(decode(&arguments, mixed()).says(0, CHOICE).column("/items/130/LAT"), json!([45.0]));
    decode(&[&arguments[..], &["--edition", "021=2.7"]].concat(), mixed()).says(2, "there is no field `I021/030`");
}

#[test]
fn a_named_edition_wins_with_a_warning() {
    let run = decode(&["--edition", "021=2.7"], block(21, &[VEHICLE]));
    let run = run.says(
        0,
        "looks like edition 2.1 (1.8 fits too): 2.7 finds spare bits set in I021/271 in 1 of 1 block tried; try --edition 021=2.1",
    );
    assert_eq!(run.column("/items/271/LW"), json!([0]));
    assert_eq!(decode(&["--edition", "021=2.1"], block(21, &[VEHICLE])).sound().column("/items/271/LW"), json!([6]));
}

#[test]
fn csv_has_the_columns_of_every_edition_that_is_read() {
    let folder = folder(&[("in.ast", &mixed())]);
    for input in [&["in.ast"][..], &["in.ast", "--cat", "21"], &["--cat", "21"]] {
        let run = asterix_in(folder.path(), &[&["decode", "--format", "csv"], input].concat(), mixed()).says(0, CHOICE);
        let rows = Vec::from_iter(run.text().lines().map(|line| Vec::from_iter(line.split(','))));
        let cell = |row: usize, name| rows[row][rows[0].iter().position(|column| *column == name).unwrap()];
        assert_eq!(
            [cell(1, "080"), cell(1, "030"), cell(2, "030"), cell(1, "161/TRNUM")],
            ["ABCDEF", "", "36000.0", ""]
        );
    }
}

#[test]
#[cfg(feature = "parquet")]
fn parquet_has_a_file_for_each_edition() {
    let folder = folder(&[]);
    let run = asterix_in(folder.path(), &["decode", "--format", "parquet", "-o", "out"], mixed());
    run.says(0, "CAT021 0.23 has columns of its own, so its records are in cat021-0.23.parquet");
    for (name, edition) in [("cat021.parquet", "CAT021 2.7"), ("cat021-0.23.parquet", "CAT021 0.23")] {
        use parquet::file::reader::{FileReader, SerializedFileReader};
        let reader = SerializedFileReader::new(fs::File::open(folder.path().join("out").join(name)).unwrap()).unwrap();
        let file = reader.metadata().file_metadata();
        assert_eq!((file.num_rows(), file.key_value_metadata().unwrap()[0].value.as_deref()), (1, Some(edition)));
    }
}

#[test]
fn a_pipe_is_not_held_back_and_late_columns_are_missed_aloud() {
    let mut child = piped(&["decode", "--input-format", "raw", "--format", "csv", "--cat", "21"]);
    let (mut input, mut out) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
    input.write_all(&block(21, &[PLAIN])).unwrap();
    assert!(next_line(&mut out).starts_with("cat,edition,") && next_line(&mut out).starts_with("21,2.7,"));
    input.write_all(&block(21, &[OLD])).unwrap();
    assert!(next_line(&mut out).starts_with("21,0.23,"));
    drop(input);
    Run::of(child.wait_with_output().unwrap()).says(0, CHOICE).says(0, "fixed before CAT021 0.23 was met");
}

#[test]
fn each_datagram_of_a_feed_is_answered_by_its_senders_edition() {
    let mut child = piped(&["decode", "udp://127.0.0.1:0"]);
    let (mut out, mut messages) =
        (BufReader::new(child.stdout.take().unwrap()), BufReader::new(child.stderr.take().unwrap()));
    let address = next_line(&mut messages).replace("listening on ", "");
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    let script =
        [(PLAIN, "2.7"); 20].into_iter().chain([(OLD, "0.23"), (VEHICLE, "2.1"), (PLAIN, "2.1"), (OLD, "0.23")]);
    let lines = Vec::from_iter(script.map(|(record, edition)| {
        socket.send_to(&block(21, &[record]), &address).unwrap();
        (next_line(&mut out), edition)
    }));
    child.kill().unwrap();
    child.wait().unwrap();
    for (line, edition) in lines {
        assert_eq!(serde_json::from_str::<Value>(&line).unwrap()["edition"], edition);
    }
    assert!(
        next_line(&mut messages).contains(CHOICE) && next_line(&mut messages).contains("1/3 is read as edition 2.1")
    );
}

#[test]
#[cfg(target_os = "linux")]
fn one_core_chooses_as_many_do() {
    let blocks = [block(21, &[PLAIN]).repeat(30_000), block(21, &[VEHICLE]), mixed().repeat(2000)].concat();
    let folder = folder(&[("in.ast", &blocks)]);
    let all = asterix_in(folder.path(), &["decode", "in.ast"], "").says(0, "is read as edition 2.1");
    let mut command = std::process::Command::new("taskset");
    let one =
        Run::of(command.args(["-c", "0", BINARY, "decode", "in.ast"]).current_dir(folder.path()).output().unwrap());
    assert!(one.stdout == all.stdout && one.stderr == all.stderr, "{}", one.stderr);
}

#[test]
fn no_hint_contradicts_the_choice() {
    // The last block is faulty as 0.23, and sound as 2.7.
    let run = decode(&[], [block(21, &[OLD]).repeat(40), block(21, &["A0 0102 0001"])].concat());
    assert!(!run.says(1, "is read as edition 0.23").stderr.contains("hint"));
}
