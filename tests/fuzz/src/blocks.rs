//! Targets that read bytes. For the decoders, the first byte picks an edition and the rest is the body of a block.

use asterix_cats::{BlockWriter, Edition};
use asterix_cli::codec::Codec;
use asterix_cli::memory;
use asterix_io::{Event, Format, Input, Options};
use serde::de::DeserializeSeed;

use crate::SPECS;

fn edition_and_block(data: &[u8]) -> Option<(Edition, Vec<u8>)> {
    let (pick, body) = data.split_first().filter(|(_, body)| !body.is_empty())?;
    let edition = Edition::ALL[usize::from(*pick) % Edition::ALL.len()];
    let length = u16::try_from(body.len() + 3).ok()?.to_be_bytes();
    Some((edition, [&[edition.category()][..], &length, body].concat()))
}

/// What decodes encodes to the same bytes, survives JSON, and is read alike by the CLI.
pub fn generated(data: &[u8]) {
    let Some((edition, bytes)) = edition_and_block(data) else { return };
    let block = asterix_cats::blocks(&bytes).next().unwrap().unwrap();
    let codec = Codec::plain(SPECS.require(edition.category()).unwrap().edition(edition.as_str()).unwrap());
    let (lines, outcome) = memory::decode_block(&codec, &bytes);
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

/// The CLI's `decode` and `encode` are inverses, with RE read by a REF edition.
pub fn interpreted(data: &[u8]) {
    let Some((edition, bytes)) = edition_and_block(data) else { return };
    let category = SPECS.require(edition.category()).unwrap();
    let codec = Codec { plan: category.edition(edition.as_str()).unwrap(), ..category.chosen };
    let (lines, outcome) = memory::decode_block(&codec, &bytes);
    assert!(!lines.contains(|c: char| c.is_control() && c != '\n'));
    assert_eq!(memory::validate_block(&codec, &bytes).err(), outcome.clone().err());
    if outcome.is_ok() {
        assert_eq!(memory::encode_json(&SPECS, lines.as_bytes()), Ok(bytes));
    }
}

/// Reading ends, and every block that it gives is whole.
pub fn framing(format: impl Into<Option<Format>>, data: &[u8]) {
    let options = Options::new().format(format).categories(SPECS.numbers().iter().copied());
    let Ok(mut input) = Input::from_reader(data, &options) else { return };
    while let Ok(Some(event)) = input.next_event() {
        match event {
            Event::Block(block) => {
                assert_eq!(usize::from(u16::from_be_bytes([block.bytes[1], block.bytes[2]])), block.bytes.len())
            }
            Event::Fault(fault) => assert!(!fault.to_string().contains(char::is_control)),
            _ => {}
        }
    }
}
