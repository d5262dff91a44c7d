//! Recordings of real sensors and trackers.

use std::fs;

use asterix_cats::{BlockWriter, Decoder, Edition};
use asterix_io::{Event, Input, Options};

use crate::allocations::in_a_steady_state;
use crate::corpus::{assert_items, edition_of, folder, json_lines};
use crate::only_block;
use crate::typed::record_of;

/// A line of the index.
struct Recording {
    name: String,
    editions: Vec<Edition>,
    records: usize,
    records_with_values: usize,
    octets: usize,
}

fn index() -> Vec<Recording> {
    let edition = |text: &str| {
        let (category, version) = text.split_once('=').unwrap();
        Edition::find(category.parse().unwrap(), version).unwrap()
    };
    let recording = |line: &str| {
        let row: Vec<_> = line.split('\t').collect();
        let [records, records_with_values, octets] = [row[3], row[4], row[5]].map(|count| count.parse().unwrap());
        let editions = row[2].split(' ').map(edition).collect();
        Recording { name: row[0].to_owned(), editions, records, records_with_values, octets }
    };
    let text = fs::read_to_string(folder().join("recordings/INDEX.tsv")).unwrap();
    let index: Vec<_> = text.lines().skip(1).map(recording).collect();
    assert!(!index.is_empty());
    index
}

/// The data blocks of a recording, without their framing.
pub fn blocks_of(name: &str) -> Vec<Vec<u8>> {
    let mut input = Input::open(folder().join("recordings").join(name), &Options::default()).unwrap();
    let mut blocks = Vec::new();
    while let Some(event) = input.next_event().unwrap() {
        let Event::Block(block) = event else { panic!("{name}: {event:?}") };
        blocks.push(block.bytes.to_vec());
    }
    blocks
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn every_recording_gives_its_values_and_its_bytes() {
    for Recording { name, editions, records, records_with_values, octets } in index() {
        let decoder = Decoder::new(editions);
        let expected = json_lines(&folder().join(format!("recordings/{name}.expected.jsonl")));
        assert_eq!(expected.len(), records_with_values);
        let (blocks, mut count) = (blocks_of(&name), 0);
        for bytes in &blocks {
            let mut out = Vec::new();
            let mut writer = BlockWriter::new(&mut out).keep_together();
            for record in decoder.edition(bytes[0]).unwrap().records(only_block(bytes)) {
                let record = record.unwrap_or_else(|error| panic!("{name}, record {count}: {error}"));
                if let Some(line) = expected.get(count) {
                    assert_eq!(record.edition(), edition_of(line));
                    assert_items(&record, line["ref"].as_str(), &line["items"], &format!("{name}, record {count}"));
                }
                writer.push(&record).unwrap();
                count += 1;
            }
            assert_eq!(&out, bytes, "{name}, record {count}");
        }
        assert_eq!((count, blocks.concat().len()), (records, octets), "{name}");
    }
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn no_recording_allocates_in_a_steady_state() {
    for Recording { name, editions, .. } in index() {
        let bytes = blocks_of(&name);
        let blocks: Vec<_> = bytes.iter().map(|bytes| only_block(bytes)).collect();
        let mut records: Vec<_> = editions.into_iter().map(record_of).collect();
        assert_eq!(in_a_steady_state(&mut records, &blocks), 0, "{name}");
    }
}
