//! The examples of docs/library/own-specs.md, on bytes worked out from their YAML.

use std::error::Error;
use std::fs;

use asterix_downstream::cat048::{sp_acme, v1_23_acme};
use asterix_downstream::cat250::v1_0 as buoy;
use asterix_downstream::cat251::v1_0::Record as Unsourced;
use asterix_runtime::{Contents, FeedDecoder, FeedEdition, FeedItem, blocks};
use serde_json::json;

use crate::support::checkout;

#[test]
fn a_private_category() -> Result<(), Box<dyn Error>> {
    let record = buoy::Record {
        data_source: Some(buoy::DataSource { sac: 25, sic: 201 }),
        state: Some(buoy::State { cause: buoy::state::Cause::OnChange, battery_low: true, spare: 0 }),
        temperature: Some(buoy::Temperature::from_degrees_celsius(-1.5)?),
        ..Default::default()
    };
    let mut datagram = Vec::new();
    record.encode_block(&mut datagram)?;
    assert_eq!(datagram, [250, 0, 9, 0xE0, 25, 201, 0x60, 0xFF, 0x6A]);

    for block in blocks(&datagram) {
        for read in block?.records::<buoy::Record>() {
            assert_eq!(read?, record);
        }
    }
    let json = json!({"010": {"SAC": 25, "SIC": 201}, "020": {"TYP": 1, "LOW": 1}, "040": -1.5});
    assert_eq!(serde_json::to_value(&record)?, json);
    assert_eq!(serde_json::from_value::<buoy::Record>(json)?, record);
    Ok(())
}

#[test]
fn a_vendors_edition_has_its_changes_and_inherits_the_rest() {
    // FRNs 1, 2, 3 and 11. The last octet of I048/020 is JAM 1, CLT 000101 and FX 0.
    let bytes = [0xE1, 0x10, 25, 201, 0, 0, 0x80, 0xA1, 0x01, 0x8A, 0x31, 0x23];
    let record = v1_23_acme::Record::decode(&bytes).unwrap();
    let descriptor = record.descriptor.as_ref().unwrap();
    assert_eq!((descriptor.detection.code(), descriptor.jammed(), descriptor.clutter()), (5, Some(true), Some(5)));
    assert_eq!(record.track_number, Some(v1_23_acme::TrackNumber { tracker: 3, number: 0x123 }));
    assert_eq!(record.time_of_day.unwrap().seconds(), 1.0);
    let mut out = Vec::new();
    record.encode(&mut out).unwrap();
    assert_eq!(out, bytes);
}

#[test]
fn an_sp_layout() -> Result<(), Box<dyn Error>> {
    let mut record = v1_23_acme::Record::default();
    assert_eq!(record.read_sp::<sp_acme::SpecialPurpose>()?, None);

    let details = sp_acme::SpecialPurpose {
        power: Some(sp_acme::Power::from_dbm(-5.0)?),
        beams: [7, 9].into(),
        ..Default::default()
    };
    record.write_sp(&details)?;
    assert_eq!(record.read_sp::<sp_acme::SpecialPurpose>()?, Some(details));

    let mut out = Vec::new();
    record.encode(&mut out)?;
    // FRN 27, the length, subfields 1 and 3, -10 half decibels, two beams.
    assert_eq!(out, [0x01, 0x01, 0x01, 0x04, 6, 0xA0, 0xF6, 2, 7, 9]);
    assert_eq!(serde_json::from_value::<v1_23_acme::Record>(json!({"SP": {"PWR": -5, "BMS": [7, 9]}}))?, record);
    Ok(())
}

#[test]
fn an_empty_sp_layout_reads_back_equal() {
    let mut record = v1_23_acme::Record::default();
    record.write_sp(&sp_acme::SpecialPurpose::default()).unwrap();
    assert_eq!(record.special_purpose.get(), Some(&[0][..]));
    assert_eq!(record.read_sp(), Ok(Some(sp_acme::SpecialPurpose::default())));
}

#[test]
fn an_sp_field_of_another_layout_is_an_error() {
    let error = |bytes: &[u8]| sp_acme::SpecialPurpose::from_bytes(bytes).unwrap_err().to_string();
    assert!(error(&[0x80, 1, 2]).ends_with("I048/SP at byte 2: 1 octet left over"));
    assert!(error(&[0x40, 1]).ends_with("subfield 2 is sent, but this edition does not use it"));
    assert!(error(&[0x20, 3, 1]).contains("I048/SP/BMS"));
}

#[derive(Debug, PartialEq)]
enum Report {
    Plot(Box<v1_23_acme::Record>),
    Buoy(buoy::Record),
}

impl From<v1_23_acme::Record> for Report {
    fn from(record: v1_23_acme::Record) -> Self {
        Self::Plot(record.into())
    }
}

impl From<buoy::Record> for Report {
    fn from(record: buoy::Record) -> Self {
        Self::Buoy(record)
    }
}

#[test]
fn a_mixed_feed() -> Result<(), Box<dyn Error>> {
    let decoder = FeedDecoder::<Report>::new()
        .with_sender(25, 201, FeedEdition::of::<v1_23_acme::Record>())?
        .with_default(FeedEdition::of::<buoy::Record>())?;
    let items: Vec<_> = decoder.decode(&[48, 0, 6, 0x80, 25, 201, 250, 0, 4, 0]).collect::<Result<_, _>>()?;
    let plot = v1_23_acme::Record::decode(&[0x80, 25, 201])?;
    assert_eq!(items, [plot.into(), Report::Buoy(Default::default())].map(FeedItem::Record));

    let error = decoder.with_sender(1, 2, FeedEdition::of::<Unsourced>()).unwrap_err();
    assert_eq!(error.to_string(), "CAT251 1.0 does not start with a SAC and a SIC to tell senders by");
    Ok(())
}

impl From<Unsourced> for Report {
    fn from(_: Unsourced) -> Self {
        unreachable!("the decoder refuses this edition")
    }
}

#[test]
fn the_manual_quotes_these_files() {
    let trimmed = |path: &str| -> String {
        let text = fs::read_to_string(checkout().join(path)).unwrap();
        text.lines().flat_map(|line| [line.trim_start(), "\n"]).collect()
    };
    let files = ["build.rs", "src/lib.rs", "specs/buoy.yaml", "specs/acme-radar.yaml", "specs/acme-sp.yaml"];
    let mut tested = files.map(|file| trimmed(&format!("tests/downstream/{file}"))).concat();
    tested += &trimmed("tests/downstream/tests/downstream/manual.rs");
    tested += &trimmed("tests/downstream/tests/downstream/snapshots/downstream__builds__mistakes.snap");
    let page = trimmed("docs/library/own-specs.md");
    let examples = page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap());
    let examples: Vec<_> = examples.filter(|(language, _)| *language != "toml").collect();
    assert!(examples.len() >= 7);
    for (_, example) in examples {
        assert!(tested.contains(example), "{example}");
    }
}
