//! Live input and `replay`, on loopback.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::UdpSocket;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use super::*;

pub fn next_line(reader: &mut impl BufRead) -> String {
    reader.lines().next().unwrap().unwrap()
}

pub fn piped(arguments: &[&str]) -> std::process::Child {
    Command::new(BINARY)
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

#[test]
#[cfg(unix)]
fn live_records_come_at_once_and_ctrl_c_gives_the_totals() {
    let mut child = piped(&["decode", "udp://127.0.0.1:0"]);
    let (mut out, mut messages) =
        (BufReader::new(child.stdout.take().unwrap()), BufReader::new(child.stderr.take().unwrap()));
    let address = next_line(&mut messages).replace("listening on ", "");
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    for number in 0..2 {
        socket.send_to(&block(48, &[LOW_PLOT]), &address).unwrap();
        let line: Value = serde_json::from_str(&next_line(&mut out)).unwrap();
        assert_eq!((&line["block"], &line["source"]), (&json!(number), &json!(socket.local_addr().unwrap())));
    }
    assert!(Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success());
    assert_eq!(next_line(&mut messages), "2 records in 2 blocks, 0 faults");
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_pipe_is_answered_before_it_ends() {
    let mut decoder = piped(&["decode"]);
    decoder.stdin.as_mut().unwrap().write_all(&sample()).unwrap();
    assert!(next_line(&mut BufReader::new(decoder.stdout.as_mut().unwrap())).contains("TEST12"));
    let mut encoder = piped(&["encode"]);
    writeln!(encoder.stdin.as_mut().unwrap(), r#"{{"cat":48,"items":{{}}}}"#).unwrap();
    let mut written = [0; 4];
    encoder.stdout.as_mut().unwrap().read_exact(&mut written).unwrap();
    assert_eq!(written, [48, 0, 4, 0]);
    assert!(decoder.wait().unwrap().success() && encoder.wait().unwrap().success());
}

/// The datagrams that a replay sends, and how long it takes.
fn replay(arguments: &[&str], input: &[u8], datagrams: usize) -> (Vec<Vec<u8>>, Duration) {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.set_read_timeout(Some(Duration::from_secs(10))).unwrap();
    let (to, start) = (socket.local_addr().unwrap().to_string(), Instant::now());
    asterix(&[&["replay", "-", "--to", &to], arguments].concat(), input).says(0, &format!("sent {datagrams} datagram"));
    let took = start.elapsed();
    let mut buffer = [0; 2000];
    ((0..datagrams).map(|_| socket.recv(&mut buffer).map(|length| buffer[..length].to_vec()).unwrap()).collect(), took)
}

/// A capture of the sample at each of these seconds.
fn capture_at(seconds: &[u32]) -> Vec<u8> {
    let frame = fixtures::packet(&sample());
    let records = seconds.iter().flat_map(|second| fixtures::pcap_record(*second, &frame, frame.len()));
    fixtures::pcap_header(1).into_iter().chain(records).collect()
}

#[test]
fn replay_keeps_datagrams_and_a_multiple_of_the_pace() {
    let (datagrams, took) = replay(&["--speed", "200"], &capture_at(&[1000, 1100, 1200]), 3);
    assert_eq!(datagrams, [sample(), sample(), sample()]);
    assert!((1.0..60.0).contains(&took.as_secs_f64()), "{took:?}");
    let (_, took) = replay(&["--speed", "inf"], &capture_at(&[1000, 9000]), 2);
    assert!(took.as_secs() < 60);
}

#[test]
fn replay_goes_on_after_the_clock_is_set_back() {
    let (_, took) = replay(&[], &capture_at(&[5000, 1000, 1001]), 3);
    assert!((1.0..60.0).contains(&took.as_secs_f64()), "{took:?}");
}

#[test]
fn replay_without_stamps_sends_a_block_a_datagram() {
    let (datagrams, took) = replay(&["--rate", "2", "--cat", "34", "--from", "127.0.0.1"], &sample().repeat(2), 2);
    assert_eq!(datagrams, [block(34, &[NORTH_MARKER]), block(34, &[NORTH_MARKER])]);
    assert!(took >= Duration::from_millis(500));
}

#[test]
fn replay_needs_a_destination_and_a_pace() {
    asterix(&["replay", "-"], "").says(2, "--to");
    asterix(&["replay", "-", "--to", "127.0.0.1"], "").says(2, "expected HOST:PORT");
    asterix(&["replay", "-", "--to", "127.0.0.1:0"], "").says(2, "expected HOST:PORT");
    asterix(&["replay", "-", "--to", "127.0.0.1:0", "--speed", "0"], "").says(2, "above 0");
}
