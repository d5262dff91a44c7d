//! The library's types inside a user's own `serde` structs.

use asterix_cats::cat048::v1_23::{Record, TrackNumber};
use asterix_cats::common::RegisterContents;
use asterix_cats::{AnyRecord, Bytes, Edition, Finding, wire_bytes};
use asterix_tests::hex;
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json, to_value};

use crate::default;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Stored {
    #[serde(with = "wire_bytes")]
    one: Record,
    #[serde(with = "wire_bytes")]
    maybe: Option<Record>,
    #[serde(with = "wire_bytes")]
    many: Vec<AnyRecord>,
}

fn stored() -> Stored {
    let record = Record::decode(&hex("8100 19C9")).unwrap();
    Stored { one: record.clone(), maybe: Some(default()), many: vec![record.into()] }
}

#[test]
fn wire_bytes_suit_a_format_that_does_not_describe_itself() {
    let bytes = postcard::to_allocvec(&stored()).unwrap();
    assert_eq!(bytes, [&hex("04 810019C9  01 01 00  01 08"), &b"048=1.23"[..], &hex("04 810019C9")].concat());
    assert_eq!(postcard::from_bytes(&bytes), Ok(stored()));
    assert_eq!(from_value::<Stored>(to_value(stored()).unwrap()).unwrap(), stored());
}

#[test]
fn wire_bytes_refuse_what_the_codec_refuses() {
    let one = Record { track_number: Some(TrackNumber { number: 5000, spare: 0 }), ..default() };
    assert!(to_value(Stored { one, ..stored() }).unwrap_err().to_string().starts_with("I048/161/TRN: 5000"));
    let error = from_value::<Stored>(json!({"one": [0x80, 25], "maybe": null, "many": []})).unwrap_err();
    assert!(error.to_string().starts_with("CAT048 1.23, I048/010 at byte 1: cut short"), "{error}");
}

#[test]
fn absent_bytes_come_back_absent_and_empty_ones_sent() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Note {
        extra: Bytes,
    }

    for (extra, json) in [(Bytes::default(), json!(null)), ([].into(), json!("")), ([0xAB].into(), json!("AB"))] {
        let (note, json) = (Note { extra }, json!({ "extra": json }));
        assert_eq!(to_value(&note).unwrap(), json);
        assert_eq!(from_value::<Note>(json).unwrap(), note);
    }
    assert!(!from_value::<Note>(json!({})).unwrap().extra.is_sent());
}

#[test]
fn an_edition_is_stored_as_an_argument_names_it() {
    assert_eq!(to_value(Edition::Cat048V1_23).unwrap(), json!("048=1.23"));
    assert_eq!(from_value::<Edition>(json!("048=1.23")).unwrap(), Edition::Cat048V1_23);
    assert!(from_value::<Edition>(json!("048=9")).is_err());
}

#[test]
fn a_finding_is_a_map_of_its_fields() {
    let finding = Record::default().validate().remove(0);
    let json = to_value(&finding).unwrap();
    assert_eq!([&json["rule"], &json["severity"], &json["item"]], ["empty-record", "error", "CAT048"]);
    assert_eq!(from_value::<Finding>(json).unwrap(), finding);
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&finding).unwrap()), Ok(finding));
}

#[test]
fn a_mode_s_register_is_stored_under_its_name() {
    // BDS 4,0 with only the first status bit set, and 2,000 steps of 16 ft.
    let record = Record::decode(&hex("0120 01 BE800000000000 40")).unwrap();
    let contents = record.mode_s_registers[0].contents().unwrap();
    let json = json!({"vertical_intention": {"MCPALT": 32000.0}});
    assert_eq!(to_value(contents).unwrap(), json);
    assert_eq!(from_value::<RegisterContents>(json).unwrap(), contents);
    assert!(from_value::<RegisterContents>(json!({"weather": {}})).is_err());
}
