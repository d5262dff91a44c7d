//! The interpreter and the generated types give the same values, errors, findings and bytes.

use std::sync::LazyLock;

use asterix_cats::support::Input;
use asterix_cats::{Edition, Encode};
use asterix_reflect::{DecodeError, Encoded, Specs};
use serde::de::DeserializeSeed;
use serde_json::{Value, json};

use crate::samples::{SAMPLES, contents, damage, edit, seeded};
use crate::typed::{Reused, ref_editions};
use crate::{MODEL, only_block, shown, wrap};

static SPECS: LazyLock<Specs> = LazyLock::new(Specs::bundled);

fn interpreter(edition: Edition) -> asterix_reflect::Edition {
    SPECS.edition_with_ref(edition.category(), edition.as_str(), "none").unwrap()
}

/// The JSON lines of a block's records, and the fault that ended them, if any.
fn decode_block(edition: &asterix_reflect::Edition, block: &[u8]) -> (String, Result<(), DecodeError>) {
    let mut lines = String::new();
    let outcome = edition.decode(block).try_for_each(|record| record.map(|record| lines += &(record.to_json() + "\n")));
    (lines, outcome)
}

/// The blocks that JSON describes, or the first mistake in it.
fn encode_json(json: &[u8]) -> Result<Vec<u8>, String> {
    let mut blocks = Vec::new();
    let outcome = SPECS.encode("json", json, |event| {
        match event {
            Encoded::Block(block) => blocks.extend_from_slice(block),
            Encoded::Mistake { error, .. } => return Err(error),
            _ => {}
        }
        Ok(())
    });
    outcome.map(|()| blocks).map_err(|error| error.to_string())
}

/// Keeps the order of keys, which `Value` does not.
fn parse(json: &str) -> Input {
    serde_json::from_str(json).unwrap()
}

fn items(lines: &str) -> Vec<Input> {
    lines.lines().map(|line| parse(line).get("items").unwrap().clone()).collect()
}

/// The order of keys and the `_` keys count too.
pub fn assert_agreement(typed: &dyn Reused, bytes: &[u8]) {
    let (edition, block) = (typed.edition(), only_block(bytes));
    let context = format!("{edition}: {}", shown(bytes));
    let (lines, outcome) = decode_block(&interpreter(edition), bytes);
    let mut expected = Vec::new();
    let expected_outcome = edition
        .records(block)
        .try_for_each(|record| record.map(|record| expected.push(parse(&serde_json::to_string(&record).unwrap()))));
    assert_eq!(items(&lines), expected, "{context}");
    assert_eq!(outcome, expected_outcome, "{context}");
    if outcome.is_ok() {
        let with_newest_ref = SPECS.edition(edition.category(), edition.as_str()).unwrap();
        assert_eq!(with_newest_ref.validate(bytes), typed.validate_block(block), "{context}");
        assert_eq!(encode_json(lines.as_bytes()).as_deref(), Ok(bytes), "{context}");
    }
}

#[test]
fn on_made_up_records() {
    for samples in SAMPLES.iter() {
        samples.sound().iter().for_each(|block| assert_agreement(&*(samples.empty)(), block));
    }
}

#[test]
fn on_damaged_records() {
    for samples in SAMPLES.iter() {
        samples.damaged.iter().for_each(|block| assert_agreement(&*(samples.empty)(), block));
    }
}

#[test]
fn on_the_bytes_of_edited_json_or_on_what_is_wrong_with_it() {
    let mut differences = Vec::new();
    for samples in SAMPLES.iter() {
        let (edition, mut rng) = (samples.edition, seeded(samples.edition.as_str()));
        for block in samples.sound() {
            for record in edition.records(only_block(&block)) {
                let mut items = serde_json::to_value(record.unwrap()).unwrap();
                edit(&mut items, &mut rng);
                if items.is_null() {
                    continue;
                }
                let mut out = Vec::new();
                let typed = (edition.deserialize(&items).map_err(|error| error.to_string()))
                    .and_then(|record| record.encode_block(&mut out).map_err(|error| error.to_string()));
                let line = json!({"cat": edition.category(), "edition": edition.as_str(), "items": items}).to_string();
                match (typed, encode_json(line.as_bytes())) {
                    (Ok(()), Ok(bytes)) if bytes == out => {}
                    (Err(error), Err(message)) if message.contains(&error) => {}
                    outcomes => differences.push(format!("{edition}: {outcomes:?}")),
                }
            }
        }
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}

#[test]
fn on_the_contents_of_re_fields() {
    for (model, typed) in MODEL.expansions.iter().zip(ref_editions()) {
        let (number, version) = (model.header.category, &model.header.version);
        let edition = Edition::find(number, SPECS.default_edition(number).unwrap().version()).unwrap();
        let codec = SPECS.edition_with_ref(number, edition.as_str(), version).unwrap();
        let mut rng = seeded(typed.label());
        let sound = contents(model, &mut rng);
        let damaged: Vec<_> = (0..100).map(|_| damage(&sound, &mut rng)).filter(|bytes| bytes.len() <= 254).collect();
        for bytes in sound.iter().chain(&damaged) {
            let block = wrap(number, &crate::encoded(&edition.deserialize(json!({"RE": shown(bytes)})).unwrap()));
            let expected = typed.read(bytes).unwrap_or_else(|_| Value::from(shown(bytes)).to_string());
            let (lines, outcome) = decode_block(&codec, &block);
            assert_eq!((items(&lines), outcome), (vec![parse(&format!(r#"{{"RE":{expected}}}"#))], Ok(())));
            let line = format!(r#"{{"cat":{number},"ref":"{version}","items":{{"RE":{expected}}}}}"#);
            assert_eq!(encode_json(line.as_bytes()).as_ref(), Ok(&block), "{line}");
            // The generated types are not told the REF edition, and may only refuse if that matters.
            match edition.deserialize(json!({"RE": serde_json::from_str::<Value>(&expected).unwrap()})) {
                Ok(record) => assert_eq!(wrap(number, &crate::encoded(&record)), block, "{line}"),
                Err(error) => {
                    assert!(error.to_string().contains("would write the object differently"), "{line}: {error}")
                }
            }
        }
    }
}
