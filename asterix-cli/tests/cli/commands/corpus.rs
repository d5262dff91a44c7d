//! Independently decoded data, from the folder that `ASTERIX_CORPUS` names.

use std::path::PathBuf;

use asterix_io::{Event, Input, Options};
use asterix_reflect::Specs;

use super::*;

/// The corpus holds the RE field of CAT020 as hex.
const UNREAD_EXPANSION: &str = "--ref=020=none";

pub fn corpus() -> PathBuf {
    std::env::var_os("ASTERIX_CORPUS").expect("ASTERIX_CORPUS is not set").into()
}

fn json_lines(path: &Path) -> Vec<Value> {
    fs::read_to_string(path).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// Keys that start with `_` do not count, and a hex string equals its number.
fn agrees(ours: &Value, expected: &Value) -> bool {
    match (ours, expected) {
        (Value::Object(ours), Value::Object(expected)) => {
            ours.keys().filter(|key| !key.starts_with('_')).eq(expected.keys())
                && expected.iter().all(|(key, value)| agrees(&ours[key], value))
        }
        (Value::Array(ours), Value::Array(expected)) => {
            ours.len() == expected.len() && ours.iter().zip(expected).all(|(ours, expected)| agrees(ours, expected))
        }
        (Value::Number(ours), Value::Number(expected)) => {
            let (ours, expected) = (ours.as_f64().unwrap(), expected.as_f64().unwrap());
            (ours - expected).abs() <= 1e-12 * expected.abs()
        }
        (Value::String(digits), Value::Number(number)) | (Value::Number(number), Value::String(digits)) => {
            u64::from_str_radix(digits, 16).is_ok_and(|value| Some(value) == number.as_u64())
        }
        _ => ours == expected,
    }
}

/// Checks blocks that share their editions.
fn check(cases: &[Value]) {
    let pick = |key: &str| Some(format!("--{key}={}={}", cases[0]["cat"], cases[0][key].as_str()?));
    let flags: Vec<_> = ["edition", "ref"].into_iter().filter_map(pick).chain([UNREAD_EXPANSION.into()]).collect();
    let blocks: Vec<u8> = cases.iter().flat_map(|case| hex(case["hex"].as_str().unwrap())).collect();
    let run = decode(&Vec::from_iter(flags.iter().map(String::as_str)), &blocks);
    if let Some(message) = cases[0]["error"].as_str() {
        return assert_eq!(run.says(1, message).text(), "");
    }
    let (run, expected) =
        (run.sound_as_named(), Vec::from_iter(cases.iter().flat_map(|case| case["records"].as_array().unwrap())));
    assert_eq!(run.lines().len(), expected.len(), "{flags:?}");
    for (line, expected) in run.lines().iter().zip(expected) {
        assert!(agrees(&line["items"], expected), "{flags:?}\n{}\n{expected}", line["items"]);
    }
    assert_eq!(encode(run.stdout).sound().stdout, blocks, "{flags:?}");
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn every_vector_has_its_values_and_encodes_back() {
    let files: Vec<_> = fs::read_dir(corpus().join("vectors")).unwrap().map(|file| file.unwrap().path()).collect();
    assert!(!files.is_empty());
    files.iter().for_each(|file| check(&json_lines(file)));
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn every_awkward_case_has_its_values_or_its_error() {
    let cases = json_lines(&corpus().join("cases.jsonl"));
    assert!(!cases.is_empty());
    cases.chunks(1).for_each(check);
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn every_recording_has_its_values_and_encodes_back() {
    let folder = corpus().join("recordings");
    let index = fs::read_to_string(folder.join("INDEX.tsv")).unwrap();
    assert!(index.lines().count() > 1);
    for row in index.lines().skip(1).map(|line| Vec::from_iter(line.split('\t'))) {
        let editions = row[2].replace(' ', ",");
        let run = asterix_in(&folder, &["decode", row[0], "--edition", &editions, UNREAD_EXPANSION], "").sound();
        let lines = run.lines();
        assert_eq!(lines.len().to_string(), row[3]);
        for (line, expected) in lines.iter().zip(json_lines(&folder.join(format!("{}.expected.jsonl", row[0])))) {
            assert!(
                ["cat", "edition", "items"].iter().all(|key| agrees(&line[key], &expected[key])),
                "{line}\n{expected}"
            );
        }
        let options = Options::new().categories(Specs::bundled().categories().iter().copied());
        let (mut input, mut blocks) = (Input::open(folder.join(row[0]), &options).unwrap(), Vec::<u8>::new());
        while let Some(Event::Block(block)) = input.next_event().unwrap() {
            blocks.extend(block.bytes);
        }
        assert_eq!(blocks.len().to_string(), row[5]);
        assert!(encode(run.stdout).sound().stdout == blocks, "{}", row[0]);
    }
}

/// Each of these was read against its standard; docs/library/validation.md gives the causes.
#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn real_recordings_have_only_the_known_findings() {
    let index = fs::read_to_string(corpus().join("recordings/INDEX.tsv")).unwrap();
    let mut found = std::collections::BTreeMap::new();
    for row in index.lines().skip(1).filter(|row| !row.starts_with("made-")) {
        let columns = Vec::from_iter(row.split('\t'));
        let (file, editions) = (corpus().join("recordings").join(columns[0]), columns[2].replace(' ', ","));
        let run = asterix(&["validate", "--format", "json", "--edition", &editions, file.to_str().unwrap()], b"");
        for finding in run.lines()[0]["findings"].as_array().unwrap() {
            let key = format!("{} {}", finding["field"].as_str().unwrap(), finding["rule"].as_str().unwrap());
            *found.entry(key).or_insert(0) += finding["count"].as_u64().unwrap();
        }
    }
    let known = json!({
        "I001/070/L mode-3a-smoothed-unmarked": 1, "I001/100 mode-c-confidence-needs-low-pulse": 62,
        "I010/210/AY range": 3, "I048/130 combined-plot-differences": 2, "I048/240 alphabet": 884,
        "I062/380/ID alphabet": 21, "I062/390/RDS/NU2 alphabet": 1,
    });
    assert_eq!(json!(found), known);
}
