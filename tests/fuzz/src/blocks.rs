//! Targets that read bytes. For the decoders, the first byte picks an edition and the rest is the body of a block.

use asterix_cats::{BlockWriter, Edition};
use asterix_reflect::DecodeError;
use serde::de::DeserializeSeed;

use crate::SPECS;
use crate::text::encode_json;

/// The JSON lines of a block's records, and the fault that ended them, if any.
fn decode_block(edition: &asterix_reflect::Edition, block: &[u8]) -> (String, Result<(), DecodeError>) {
    let mut lines = String::new();
    let outcome = edition.decode(block).try_for_each(|record| record.map(|record| lines += &(record.to_json() + "\n")));
    (lines, outcome)
}

fn edition_and_block(data: &[u8]) -> Option<(Edition, Vec<u8>)> {
    let (pick, body) = data.split_first().filter(|(_, body)| !body.is_empty())?;
    let edition = Edition::ALL[usize::from(*pick) % Edition::ALL.len()];
    let length = u16::try_from(body.len() + 3).ok()?.to_be_bytes();
    Some((edition, [&[edition.category()][..], &length, body].concat()))
}

/// What decodes encodes to the same bytes, survives JSON, and is read alike by the interpreter.
pub fn generated(data: &[u8]) {
    let Some((edition, bytes)) = edition_and_block(data) else { return };
    let block = asterix_cats::blocks(&bytes).next().unwrap().unwrap();
    let codec = SPECS.edition_with_ref(edition.category(), edition.as_str(), "none").unwrap();
    let (lines, outcome) = decode_block(&codec, &bytes);
    let mut lines = lines.lines();

    let mut encoded: Vec<u8> = Vec::new();
    let mut writer = BlockWriter::new(&mut encoded).keep_together();
    for record in edition.records(block) {
        let record = match record {
            Ok(record) => record,
            Err(error) => return assert_eq!(outcome, Err(error)),
        };
        writer.push(&record).unwrap();
        let items = serde_json::to_value(&record).unwrap();
        assert_eq!(serde_json::from_str::<serde_json::Value>(lines.next().unwrap()).unwrap()["items"], items);
        assert_eq!(edition.deserialize(items).unwrap(), record);
        assert!(record.validate().iter().all(|finding| !finding.to_string().contains(char::is_control)));
    }
    assert_eq!((outcome, encoded), (Ok(()), bytes.clone()));
}

/// The interpreter's `decode` and `encode` are inverses, with RE read by a REF edition.
pub fn interpreted(data: &[u8]) {
    let Some((edition, bytes)) = edition_and_block(data) else { return };
    let codec = SPECS.edition(edition.category(), edition.as_str()).unwrap();
    let (lines, outcome) = decode_block(&codec, &bytes);
    assert!(!lines.contains(|c: char| c.is_control() && c != '\n'));
    assert_eq!(codec.validate(&bytes).err(), outcome.clone().err());
    if outcome.is_ok() {
        assert_eq!(encode_json(lines.as_bytes()), Ok(bytes));
    }
}
