//! Live recordings, and the ways in which they end.
#![cfg(unix)]

use std::io::{BufReader, Write};
use std::net::{TcpListener, UdpSocket};
use std::process::{Child, ChildStderr, Command, Stdio};
use std::time::{Duration, Instant};

use super::network::next_line;
use super::*;

struct Recording {
    child: Child,
    messages: BufReader<ChildStderr>,
    folder: TempDir,
}

impl Recording {
    /// Starts the command behind some `shell` commands, in a folder of its own.
    fn start(shell: &str, arguments: &[&str]) -> Self {
        let folder = folder(&[]);
        let mut command = Command::new("sh");
        command.args(["-c", &format!("{shell} exec \"$@\""), "sh", BINARY]).args(arguments).current_dir(folder.path());
        let mut child = command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
        Self { messages: BufReader::new(child.stderr.take().unwrap()), child, folder }
    }

    fn next_address(&mut self) -> String {
        next_line(&mut self.messages).strip_prefix("listening on ").unwrap().into()
    }

    fn signal(&self, names: &[&str]) {
        let script: String = names.iter().map(|name| format!("kill -{name} {};", self.child.id())).collect();
        Command::new("sh").args(["-c", &script]).stderr(Stdio::null()).status().unwrap();
    }

    /// The file's records, as soon as there are so many.
    fn wait_for(&self, name: &str, records: usize) -> Run {
        let deadline = Instant::now() + Duration::from_secs(60);
        loop {
            let run = asterix_in(self.folder.path(), &["decode", name], "");
            if run.lines().len() >= records || Instant::now() > deadline {
                assert_eq!(run.lines().len(), records);
                return run;
            }
        }
    }
}

impl Drop for Recording {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

fn send(address: &str) {
    UdpSocket::bind("127.0.0.1:0").unwrap().send_to(&sample(), address).unwrap();
}

#[test]
fn a_killed_recorder_of_several_inputs_leaves_a_whole_file() {
    let server = TcpListener::bind("127.0.0.1:0").unwrap();
    let tcp = format!("tcp://{}", server.local_addr().unwrap());
    let mut recording =
        Recording::start("", &["copy", "udp://127.0.0.1:0", "udp://127.0.0.1:0", &tcp, "-o", "all.pcapng"]);
    assert!(next_line(&mut recording.messages).starts_with("connected to 127.0.0.1:"));
    let addresses = [recording.next_address(), recording.next_address()];
    addresses.iter().for_each(|address| send(address));
    let mut connection = server.accept().unwrap().0;
    connection.write_all(&sample()).unwrap();
    recording.wait_for("all.pcapng", 9);
    recording.child.kill().unwrap();
    let destinations = recording.wait_for("all.pcapng", 9).sound().column("/destination");
    assert!(addresses.iter().all(|address| destinations.as_array().unwrap().contains(&json!(address))));
}

#[test]
fn a_live_input_that_cannot_be_opened_leaves_the_output_alone() {
    let taken = UdpSocket::bind("127.0.0.1:0").unwrap();
    let folder = folder(&[("keep", b"old")]);
    for input in ["udp://127.0.0.1".into(), format!("udp://{}", taken.local_addr().unwrap())] {
        for command in [&["decode"][..], &["decode", "--format", "csv", "--cat", "48"], &["copy"]] {
            asterix_in(folder.path(), &[command, &[&input, "-o", "keep"]].concat(), "").says(2, &input);
            assert_eq!(fs::read(folder.path().join("keep")).unwrap(), b"old");
        }
    }
}

#[test]
fn an_ignored_hangup_stays_ignored() {
    let mut recording = Recording::start("trap '' HUP;", &["copy", "udp://127.0.0.1:0", "-o", "feed.pcap"]);
    let address = recording.next_address();
    recording.signal(&["HUP"]);
    std::thread::sleep(Duration::from_millis(500));
    send(&address);
    recording.wait_for("feed.pcap", 3);
    recording.signal(&["TERM"]);
    assert_eq!(next_line(&mut recording.messages), "2 blocks, 0 faults");
}

#[test]
#[cfg(feature = "parquet")]
fn signals_other_than_a_second_ctrl_c_let_a_recording_finish() {
    let mut recording = Recording::start("", &["decode", "udp://127.0.0.1:0", "--format", "parquet", "-o", "tables"]);
    send(&recording.next_address());
    recording.signal(&["HUP", "HUP", "TERM", "INT", "HUP", "TERM"]);
    assert!(recording.child.wait().unwrap().success());
    assert!(fs::read(recording.folder.path().join("tables/cat048.parquet")).unwrap().ends_with(b"PAR1"));
}
