//! Blocks whose values an independent decoder has read, or that were worked out from the standards.

use std::fs;
use std::path::{Path, PathBuf};

use asterix_cats::{AnyRecord, BlockWriter, Edition};
use asterix_tests::{hex, without_kept_keys};
use serde_json::Value;

use crate::agreement::assert_agreement;
use crate::only_block;
use crate::typed::{record_of, ref_edition};

pub fn folder() -> PathBuf {
    std::env::var_os("ASTERIX_CORPUS").expect("ASTERIX_CORPUS is not set").into()
}

pub fn json_lines(path: &Path) -> Vec<Value> {
    let text = fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

pub fn edition_of(line: &Value) -> Edition {
    Edition::find(line["cat"].as_u64().unwrap() as u8, line["edition"].as_str().unwrap()).unwrap()
}

/// The first difference. Numbers may differ by a part in 10^12, and hex stands for its number.
pub fn difference(found: &Value, expected: &Value) -> Option<String> {
    let same = match (found, expected) {
        (Value::Object(found), Value::Object(expected)) if found.keys().eq(expected.keys()) => {
            return found.iter().find_map(|(key, at)| Some(format!("/{key}{}", difference(at, &expected[key])?)));
        }
        (Value::Array(found), Value::Array(expected)) if found.len() == expected.len() => {
            return found.iter().zip(expected).find_map(|(found, expected)| difference(found, expected));
        }
        (Value::Number(found), Value::Number(expected)) => {
            let [found, expected] = [found, expected].map(|number| number.as_f64().unwrap());
            (found - expected).abs() <= expected.abs() * 1e-12
        }
        (Value::String(hex), Value::Number(number)) | (Value::Number(number), Value::String(hex)) => {
            u64::from_str_radix(hex, 16).is_ok_and(|hex| number.as_u64() == Some(hex))
        }
        _ => found == expected,
    };
    (!same).then(|| format!(" is {found}, not {expected}"))
}

/// Compares a record's items. An RE field that fits the REF edition, the newest if none is named, is read as that.
/// CAT020 is the exception, since the corpus holds its RE field as hex.
#[track_caller]
pub fn assert_items(record: &AnyRecord, ref_version: Option<&str>, expected: &Value, place: &str) {
    let mut items = serde_json::to_value(record).unwrap();
    if let Some(field) = items.get_mut("RE")
        && record.edition().category() != 20
        && let Some(layout) = ref_edition(record.edition().category(), ref_version)
        && let Ok(contents) = layout.read(&hex(field.as_str().unwrap()))
    {
        *field = serde_json::from_str(&contents).unwrap();
    }
    assert_eq!(difference(&without_kept_keys(items), expected), None, "{place}");
}

fn check_file(path: &Path) -> usize {
    let lines = json_lines(path);
    for (line, number) in lines.iter().zip(1..) {
        let place = format!("{}:{number}", path.display());
        let (edition, bytes) = (edition_of(line), hex(line["hex"].as_str().unwrap()));
        let mut typed = record_of(edition);
        assert_agreement(&*typed, &bytes);
        let (mut records, mut out) = (Vec::new(), Vec::new());
        let outcome = typed.read(only_block(&bytes), true, &mut |found| records.push(found.record.to_any()));
        if let Some(words) = line["error"].as_str() {
            assert!(outcome.as_ref().is_err_and(|error| error.to_string().contains(words)), "{place}: {outcome:?}");
            continue;
        }
        let expected = line["records"].as_array().unwrap();
        assert_eq!((outcome, records.len()), (Ok(()), expected.len()), "{place}");
        let mut writer = BlockWriter::new(&mut out).keep_together();
        for (record, expected) in records.iter().zip(expected) {
            assert_items(record, line["ref"].as_str(), expected, &place);
            writer.push(record).unwrap();
        }
        assert_eq!(out, bytes, "{place}");
    }
    lines.len()
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn vectors() {
    let files = fs::read_dir(folder().join("vectors")).unwrap();
    let counts: Vec<_> = files.map(|file| check_file(&file.unwrap().path())).collect();
    assert!(counts.len() >= 75 && !counts.contains(&0));
    println!("{} blocks in {} files", counts.iter().sum::<usize>(), counts.len());
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn awkward_cases() {
    assert!(check_file(&folder().join("cases.jsonl")) > 0);
}

#[test]
fn the_comparison_finds_differences() {
    use serde_json::json;
    assert_eq!(difference(&json!({"A": ["0100", 1]}), &json!({"A": [256, 1.0]})), None);
    for expected in [json!({"A": [1, 2.001]}), json!({"A": [1]}), json!({"A": [1, 2], "B": 0}), json!({})] {
        assert!(difference(&json!({"A": [1, 2]}), &expected).is_some());
    }
}
