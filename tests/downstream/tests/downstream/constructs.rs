//! What the spec language allows and no public category uses, on bytes worked out from specs/constructs.

use std::fmt::Debug;

use asterix_downstream::cat251::v1_0::{self as items, sounding};
use asterix_downstream::cat252::v1_0::{self as uaps, RandomField, Uap};
use asterix_downstream::{cat048, cat251};
use asterix_runtime::{AsterixRecord, DecodeCause, Encode, EncodeCause};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::exercise;

/// Checks that the bytes and the JSON stand for one record, in both directions.
fn same<R: AsterixRecord + Serialize + DeserializeOwned + PartialEq + Debug>(bytes: &[u8], json: Value) -> R {
    let record = R::decode(bytes).unwrap();
    assert_eq!(serde_json::to_value(&record).unwrap(), json);
    assert_eq!(serde_json::from_value::<R>(json).unwrap(), record);
    let mut out = Vec::new();
    record.encode(&mut out).unwrap();
    assert_eq!(out, bytes);
    record
}

fn bits(fields: &[&str]) -> Vec<u8> {
    let digits = fields.concat().replace(' ', "");
    (0..digits.len()).step_by(8).map(|at| u8::from_str_radix(&digits[at..at + 8], 2).unwrap()).collect()
}

#[test]
fn text_and_hex_off_the_octet_boundary() {
    let bytes = bits(&[
        "1000 0000",
        "1",
        "01001111 01001011",
        "1011 1110 1110 1111",
        "011010 110111",
        "101 011",
        "0011 1100 0110 0110 0000 1100",
        "10000000 00000000 00000000 00000000 00000000 00000001",
        "00011",
    ]);
    let fields = json!({
        "F": 1, "TXT": "OK", "HEX": "BEEF", "CS": "Z7", "OCT": "53", "ADR": "3C660C", "BIG": 1 - (1_i64 << 47), "_spare": 3
    });
    let record: items::Record = same(&bytes, json!({ "001": fields }));
    assert_eq!(record.unaligned.unwrap().key, [0xBE, 0xEF].into());
}

#[test]
fn an_extent_with_no_fields_is_not_lost() {
    same::<items::Record>(&[0x40, 0x0A], json!({"002": {"A": 5}}));
    same::<items::Record>(&[0x40, 0x0B, 0x00], json!({"002": {"A": 5, "_spare1": 0}}));
    let record: items::Record = same(&[0x40, 0x0B, 0x81, 0x0C], json!({"002": {"A": 5, "_spare1": 64, "B": 6}}));
    assert_eq!(record.hollow.unwrap().b(), Some(6));
}

#[test]
fn the_last_bit_of_a_lone_part_without_fx_is_data() {
    let bytes = [0x28, 0xFF, 0x03];
    same::<items::Record>(&bytes, json!({"003": {"A": 255}, "005": 30.0}));
    let block = [&[251, 0, 6][..], &bytes].concat();
    let view: items::RecordView =
        asterix_runtime::blocks(&block).next().unwrap().unwrap().views().next().unwrap().unwrap();
    assert_eq!((view.item_bytes("003"), view.item_bytes("005")), (Some(&[0xFF][..]), Some(&[0x03][..])));
}

#[test]
fn the_length_octet_of_a_compound_follows_its_subfields() {
    let mut record: items::Record = same(&[0x04, 6, 0xC0, 7, 2, 8, 9], json!({"006": {"A": 7, "L": [8, 9]}}));
    for stated in [0, 2, 3, 4] {
        let block = [251, 0, 7, 0x04, stated, 0x80, 7];
        let block = asterix_runtime::blocks(&block).next().unwrap().unwrap();
        let view = block.views::<items::RecordView>().next().unwrap();
        let expected = (stated != 3).then_some(DecodeCause::WrongLength { stated, found: 3 });
        assert_eq!(view.err().map(|error| error.cause()), expected);
    }

    // With the length, the presence octet, A and the count, 251 entries make 255 octets.
    record.parcel.loads = vec![0; 251].into();
    assert_eq!(record.encode_to_vec().unwrap()[..3], [0x04, 255, 0xC0]);
    record.parcel.loads.push(0);
    assert_eq!(record.encode_to_vec().unwrap_err().cause(), &EncodeCause::TooLong { length: 255, most: 254 });
}

#[test]
fn each_case_has_its_own_range() {
    let findings = |octet: u8| -> Vec<String> {
        let record = items::Record::decode(&[0x10, octet]).unwrap();
        record
            .validate()
            .iter()
            .map(|finding| format!("{} {} {}", finding.rule, finding.field, finding.value))
            .collect()
    };
    // Depths of 50 m and 5.5 m, tilts of 10 and -10.
    for octet in [100, 11, 0x80 | 10, 0x80 | 118] {
        assert_eq!(findings(octet), [""; 0]);
    }
    assert_eq!(findings(101), ["range I251/004/V 50.5"]);
    assert_eq!(findings(0x80 | 11), ["range I251/004/V 11"]);
    assert_eq!(findings(0x80 | 117), ["range I251/004/V -11"]);
    assert_eq!(cat251::v1_1::Record::decode(&[0x10, 0x80 | 11]).unwrap().validate(), []);
}

#[test]
fn setting_a_case_sets_the_field_that_chooses_it() {
    let mut sounding = items::Sounding::default();
    sounding.set_reading(sounding::Reading::Tilt(-2)).unwrap();
    assert_eq!(sounding, items::Sounding { is_tilt: true, raw_reading: 126 });
    assert!(sounding.set_reading(sounding::Reading::Tilt(64)).is_err());
    assert_eq!(same::<items::Record>(&[0x10, 0xFE], json!({"004": {"K": 1, "V": -2}})).sounding, Some(sounding));
}

#[test]
fn a_users_definition_hides_a_bundled_one_only_in_the_users_files() {
    let own = items::Record::decode(&[0x08, 3]).unwrap().time_of_day.unwrap();
    let inherited = cat048::v1_23_acme::Record::decode(&[0x40, 0, 0, 3]).unwrap().time_of_day.unwrap();
    assert_eq!((own.seconds(), inherited.seconds()), (1800.0, 3.0 / 128.0));
}

#[test]
fn only_what_an_edition_changes_gets_a_new_type() {
    use std::any::TypeId;

    use cat251::v1_1 as later;
    assert_eq!(TypeId::of::<items::Hollow>(), TypeId::of::<later::Hollow>());
    assert_eq!(TypeId::of::<items::hollow::Extent2>(), TypeId::of::<later::hollow::Extent2>());
    assert_ne!(TypeId::of::<items::Sounding>(), TypeId::of::<later::Sounding>());
    assert_eq!(TypeId::of::<sounding::reading::Depth>(), TypeId::of::<later::sounding::reading::Depth>());
}

#[test]
fn random_fields_take_their_frns_from_the_chosen_uap() {
    // Two random fields: the compound as FRN 4, with its inner list of 1 and 2, then FRN 2. An ordinary FRN 4 follows.
    let short = [0xB0, 1, 2, 4, 0x20, 0x80, 0x00, 0x03, 0x00, 0x04, 2, 9, 0x80, 7];
    let json = json!({"000": 1, "RFS": [{"020": {"IN": {"L": [1, 2]}}}, {"010": 9}], "020": {"A": 7}});
    let record: uaps::Record = same(&short, json);
    assert_eq!((record.uap(), &record.random_fields[1]), (Some(Uap::Short), &RandomField::Level(9)));

    // Here FRN 4 is the note and FRN 2 the compound.
    let long = [0x88, 3, 2, 4, 2, 0xAB, 2, 0x80, 7];
    let record: uaps::Record = same(&long, json!({"000": 3, "RFS": [{"030": "AB"}, {"020": {"A": 7}}]}));
    assert_eq!(record.uap(), Some(Uap::Long));
}

#[test]
fn what_the_chosen_uap_lacks_is_refused() {
    let cause = |bytes: &[u8]| uaps::Record::decode(bytes).unwrap_err().cause();
    assert_eq!(cause(&[0x88, 2, 1, 3, 0]), DecodeCause::UnusedFrn(3));
    assert_eq!(cause(&[0xC0, 4, 0]), DecodeCause::NoUap(Some(4)));

    let long = uaps::Record { kind: Some(uaps::Kind::Long), ..Default::default() };
    let as_item = uaps::Record { level: Some(1), ..long.clone() };
    let as_random_field = uaps::Record { random_fields: [RandomField::Level(1)].into(), ..long };
    for record in [as_item, as_random_field] {
        let mut out = vec![0xAA];
        assert_eq!(record.encode(&mut out).unwrap_err().cause(), &EncodeCause::NotInUap);
        assert_eq!(out, [0xAA]);
    }
}

#[test]
fn random_bytes_survive() {
    assert!(exercise::records::<items::Record, items::RecordView>() > 100);
    assert!(exercise::records::<uaps::Record, uaps::RecordView>() > 100);
    assert!(exercise::contents::<cat048::sp_acme::SpecialPurpose>() > 100);
}
