//! Targets that read what people type.

use asterix_cats::{Edition, Encode};
use asterix_gen::internals::{Options, Sources, describe, expand};
use asterix_reflect::{Encoded, Event, Notice, Reader, Selection, Source};
use serde::de::DeserializeSeed;

use crate::SPECS;

const SAMPLE: &[u8] = include_bytes!("../../../asterix-cats/examples/sample.ast");

/// The blocks that JSON describes, or the first mistake in it.
pub fn encode_json(json: &[u8]) -> Result<Vec<u8>, String> {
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

/// Whatever JSON is accepted gives bytes that decode, through the interpreter and through `serde`.
pub fn json(data: &[u8]) {
    if let Ok(bytes) = encode_json(data) {
        assert!(asterix_cats::blocks(&bytes).all(|block| block.is_ok()));
    }
    let Ok(line) = serde_json::from_slice::<serde_json::Value>(data) else { return };
    let category = line["cat"].as_u64().unwrap_or_default() as u8;
    let Some(edition) = Edition::find(category, line["edition"].as_str().unwrap_or_default()) else { return };
    let mut bytes: Vec<u8> = Vec::new();
    if edition.deserialize(&line["items"]).is_ok_and(|record| record.encode_block(&mut bytes).is_ok()) {
        let block = asterix_cats::blocks(&bytes).next().unwrap().unwrap();
        assert_eq!(edition.records(block).map(Result::unwrap).count(), 1);
    }
}

/// An expression that is accepted can be judged on any record.
pub fn filter(data: &[u8]) {
    let Ok(selection) = Selection::all().filter(&String::from_utf8_lossy(data)) else { return };
    let first_scan: usize = asterix_cats::blocks(SAMPLE).flatten().take(3).map(|block| block.as_bytes().len()).sum();
    let reader = Reader::new(&SPECS, [Source::bytes("sample", &SAMPLE[..first_scan])]).unwrap().categories([25, 48]);
    let Ok(mut records) = reader.records(selection) else { return };
    assert!(records.all(|event| !matches!(event.unwrap(), Event::Notice(Notice::Fault(_)))));
}

/// Any text gives diagnostics, or a model that can be described and emitted. A zero byte separates files.
pub fn spec(data: &[u8]) {
    let mut sources = Sources::new();
    for (index, file) in data.splitn(3, |byte| *byte == 0).enumerate() {
        sources.add_bytes(&format!("{index}.yaml"), file);
    }
    match sources.compile() {
        Ok(catalogue) => {
            assert!(catalogue.editions.iter().all(|edition| describe::edition_layout(edition).starts_with("CAT")));
            syn::parse_file(&expand(&catalogue, Options { serde: true, ..Options::default() })).unwrap();
        }
        Err(diagnostics) => assert!(diagnostics.to_string().starts_with("error[A0")),
    }
}
