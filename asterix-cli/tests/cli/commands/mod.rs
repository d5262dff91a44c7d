//! The commands, run as a user runs them. Every expected value is worked out by hand from the layouts.

mod choosing;
mod copy;
mod corpus;
mod corrections;
mod decode;
mod editions;
mod encode;
mod faults;
mod filter;
mod flights;
mod formats;
mod limits;
mod meaning;
mod names;
mod network;
mod numbers;
mod outputs;
mod peers;
mod recording;
mod reports;
mod specs;
mod targets;
mod wishes;

use std::fs;
use std::path::Path;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::fixtures;

const BINARY: &str = env!("CARGO_BIN_EXE_asterix");

/// A CAT048 record: 1/2 at 10:00:00, Mode S, 10.5 NM at 90°, code 7700, FL 350, address ABCDEF, TEST12.
const AIRLINER: &str = "FDC0 0102 465000 A0 0A804000 0FC0 0578 ABCDEF 5054D4C72820";
const AIRLINER_ITEMS: &str = concat!(
    r#"{"010":{"SAC":1,"SIC":2},"140":36000.0,"020":{"TYP":5,"SIM":0,"RDP":0,"SPI":0,"RAB":0},"#,
    r#""040":{"RHO":10.5,"THETA":90.0},"070":{"V":0,"G":0,"L":0,"MODE3A":"7700"},"090":{"V":0,"G":0,"FL":350.0},"#,
    r#""220":"ABCDEF","240":"TEST12"}"#
);
/// A CAT048 record: 1/3, 100 NM at 180°, FL -1.25.
const LOW_PLOT: &str = "94 0103 64008000 3FFB";
/// A CAT034 record: 1/2, north marker, 10:00:00.
const NORTH_MARKER: &str = "E0 0102 01 465000";
/// A CAT048 record: 1/2, with BDS 4,0 (MCP altitude 32,000 ft) and an empty BDS 6,0.
const REGISTERS: &str = "8120 0102 02 BE800000000000 40 00000000000000 60";
/// A CAT048 record: 1/2, and an RE field that holds an extended range of 300 NM.
const FAR_PLOT: &str = "81010102 0102 05 08 012C00";

fn hex(text: &str) -> Vec<u8> {
    let digits = text.replace(' ', "");
    (0..digits.len()).step_by(2).map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap()).collect()
}

fn block(category: u8, records: &[&str]) -> Vec<u8> {
    let body = hex(&records.concat());
    [&[category][..], &fixtures::be16(body.len() + 3), &body].concat()
}

/// Two blocks, with three records.
fn sample() -> Vec<u8> {
    [block(48, &[AIRLINER, LOW_PLOT]), block(34, &[NORTH_MARKER])].concat()
}

/// A CAT032 block whose callsign is these seven octets.
fn callsign(text: &[u8; 7]) -> Vec<u8> {
    [&hex("20000E 8140 0102")[..], text].concat()
}

/// What a run gave.
#[derive(Debug)]
struct Run {
    status: i32,
    stdout: Vec<u8>,
    stderr: String,
}

impl Run {
    fn of(output: std::process::Output) -> Self {
        let stderr = String::from_utf8(output.stderr).unwrap();
        Self { status: output.status.code().unwrap(), stdout: output.stdout, stderr }
    }

    /// Asserts that all went well, in silence.
    #[track_caller]
    fn sound(self) -> Self {
        assert_eq!((self.status, self.stderr.as_str()), (0, ""));
        self
    }

    /// The same, but for any warning that the data looks like another edition than the one that was named.
    #[track_caller]
    fn sound_as_named(self) -> Self {
        let stderr = self.stderr.lines().filter(|line| !line.contains(" is read as it was asked to be")).collect();
        Self { stderr, ..self }.sound()
    }

    /// Asserts the status, and that standard error holds this text.
    #[track_caller]
    fn says(self, status: i32, message: &str) -> Self {
        assert!(self.status == status && self.stderr.contains(message), "{}: {}", self.status, self.stderr);
        self
    }

    /// Asserts that standard output holds each of these.
    #[track_caller]
    fn shows(self, parts: &[&str]) -> Self {
        parts.iter().for_each(|part| assert!(self.text().contains(part), "no {part:?} in:\n{}", self.text()));
        self
    }

    fn text(&self) -> &str {
        str::from_utf8(&self.stdout).unwrap()
    }

    fn lines(&self) -> Vec<Value> {
        self.text().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// The value at a JSON pointer in each line.
    fn column(&self, pointer: &str) -> Value {
        self.lines().iter().map(|line| line.pointer(pointer).cloned().unwrap_or_default()).collect()
    }
}

/// Runs the command in a folder, with this on standard input.
fn asterix_in(folder: &Path, arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut command = assert_cmd::Command::new(BINARY);
    command
        .current_dir(folder)
        .args(arguments)
        .write_stdin(input.as_ref())
        .timeout(std::time::Duration::from_secs(300));
    Run::of(command.output().unwrap())
}

fn asterix(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    asterix_in(Path::new("."), arguments, input)
}

/// Decodes raw blocks, with no guess at their framing.
fn decode(arguments: &[&str], blocks: impl AsRef<[u8]>) -> Run {
    asterix(&[&["decode", "--input-format", "raw"], arguments].concat(), blocks)
}

fn encode(json: impl AsRef<[u8]>) -> Run {
    asterix(&["encode"], json)
}

/// A temporary folder with these files.
fn folder(files: &[(&str, &[u8])]) -> TempDir {
    let folder = TempDir::new().unwrap();
    files.iter().for_each(|(name, bytes)| fs::write(folder.path().join(name), bytes).unwrap());
    folder
}
