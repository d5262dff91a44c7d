//! Each value that does not fit is an error that names its field and leaves the buffer alone, and a finding.

use asterix_cats::EncodeCause::{self, *};
use asterix_cats::cat048::v1_23::{Descriptor, Record, TimeOfDay, TrackNumber, Warning};
use asterix_cats::common::{ModeSRegister, measured_position};
use asterix_cats::{
    AsterixRecord, BlockWriter, Encode, EncodeError, cat001, cat002, cat007, cat011, cat025, cat032, cat240,
};
use asterix_tests::hex;

use crate::default;

#[track_caller]
fn refuses(record: impl AsterixRecord, field: &str, cause: EncodeCause) -> EncodeError {
    let mut out = vec![1, 2, 3];
    let error = record.encode(&mut out).unwrap_err();
    assert_eq!((error.field(), error.cause()), (field, &cause));
    assert_eq!(record.encode_block(&mut out).as_ref(), Err(&error));
    assert_eq!(BlockWriter::new(&mut out).push(&record).as_ref(), Err(&error));
    assert_eq!(out, [1, 2, 3]);
    assert_eq!(record.encoded_len().as_ref(), Err(&error));
    let finding = record.validate().remove(0);
    assert!(finding.rule == "unencodable" && finding.text.contains(&cause.to_string()), "{finding}");
    error
}

fn beyond(value: u32, max: u32) -> EncodeCause {
    OutOfRange { value: value.into(), min: 0.0, max: max.into() }
}

#[test]
fn an_integer_too_large_for_its_bits() {
    let track_number = Some(TrackNumber { number: 4096, ..default() });
    let record = Record { data_source: Some(default()), track_number, ..default() };
    let error = refuses(record, "I048/161/TRN", beyond(4096, 4095));
    assert_eq!(error.to_string(), "I048/161/TRN: 4096 does not fit: the field holds 0 to 4095");
    refuses(cat025::v1_3::Record { message_id: Some(1 << 24), ..default() }, "I025/200", beyond(1 << 24, 0xFF_FFFF));
}

#[test]
fn spare_bits_too_large_for_their_place() {
    let record = Record { track_number: Some(TrackNumber { number: 1, spare: 16 }), ..default() };
    refuses(record, "I048/161/spare", beyond(16, 15));
}

#[test]
fn the_entry_of_a_list_is_named_by_its_index() {
    let mode_s_registers = [default(), default(), ModeSRegister { bds1: 16, ..default() }].into();
    refuses(Record { mode_s_registers, ..default() }, "I048/250[2]/BDS1", beyond(16, 15));

    let mut miniplan = cat032::v1_0::Record::default();
    miniplan.supplementary_data.times.push(asterix_cats::common::FlightTime { hours: 32, ..default() });
    refuses(miniplan, "I032/500/TOD[0]/HOR", beyond(32, 31));
}

#[test]
fn a_quantity_that_is_too_large_or_no_number() {
    for value in [256.0, -0.002, f64::INFINITY, f64::NEG_INFINITY, f64::MAX] {
        let error = measured_position::Rho::from_nautical_miles(value).unwrap_err();
        assert_eq!(error.cause(), &OutOfRange { value, min: 0.0, max: 255.996_093_75 });
        assert_eq!(error.field(), "measured_position::Rho");
    }
    let error = cat025::v1_3::ReferenceHeight::from_metres(f64::NAN).unwrap_err();
    assert_eq!(error.to_string(), "I025/610: NaN does not fit: the field holds -8192 to 8191.75");
    assert_eq!(TimeOfDay::from_raw(1 << 24).unwrap_err().cause(), &beyond(1 << 24, 0xFF_FFFF));
}

#[test]
fn a_256th_repetition() {
    let with = |count: usize| Record { mode_s_registers: vec![default(); count].into(), ..default() };
    let mut out = Vec::new();
    with(255).encode(&mut out).unwrap();
    assert_eq!((&out[..3], out.len()), (&[0x01, 0x20, 255][..], 3 + 255 * 8));
    refuses(with(256), "I048/250", TooManyEntries(256));

    let random_fields = vec![cat002::v1_0::RandomField::DataSource(default()); 256].into();
    refuses(cat002::v1_0::Record { random_fields, ..default() }, "I002/RFS", TooManyEntries(256));
}

#[test]
fn an_explicit_field_over_254_octets() {
    let with = |length: usize| Record { special_purpose: vec![7; length].into(), ..default() };
    let mut out = Vec::new();
    with(254).encode(&mut out).unwrap();
    assert_eq!(out[4], 255);
    refuses(with(255), "I048/SP", TooLong { length: 255, most: 254 });
}

#[test]
fn a_record_that_fits_no_block() {
    // A header and an FSPEC of three octets each, and an octet a warning.
    let with = |count: usize| Record { warnings: vec![Warning::Birds; count].into(), ..default() };
    let mut out = Vec::new();
    with(65_529).encode_block(&mut out).unwrap();
    assert_eq!((&out[..3], out.len()), (&[48, 0xFF, 0xFF][..], 65_535));
    refuses(with(65_530), "CAT048", BlockTooLarge { size: 65_536, limit: 65_535 });

    let (large_blocks, medium_blocks) = (vec![[0; 256]; 255].into(), vec![[0; 64]; 4].into());
    let video = cat240::v1_3::Record { large_blocks, medium_blocks, ..default() };
    refuses(video, "CAT240", BlockTooLarge { size: 3 + 2 + (1 + 4 * 64) + (1 + 255 * 256), limit: 65_535 });
}

#[test]
fn an_extent_without_those_before_it() {
    let status = cat011::v1_3::TrackStatus { extent1: Some(default()), extent3: Some(default()), ..default() };
    refuses(cat011::v1_3::Record { track_status: Some(status), ..default() }, "I011/170", MissingExtent(2));

    let descriptor = Record::decode(&hex("20 01 01 40")).unwrap().descriptor.unwrap();
    let record = Record { descriptor: Some(Descriptor { extent1: None, ..descriptor }), ..default() };
    refuses(record, "I048/020", MissingExtent(1));
}

#[test]
fn unlisted_with_a_code_that_is_listed_or_too_wide() {
    let with = |code: u8| Record { warnings: [Warning::Angel, Warning::Unlisted(code)].into(), ..default() };
    refuses(with(19), "I048/030[1]", ListedCode(19));
    refuses(with(128), "I048/030[1]", beyond(128, 127));
}

#[test]
fn a_chain_sent_with_no_entry() {
    refuses(serde_json::from_str::<Record>(r#"{"030":[]}"#).unwrap(), "I048/030", NoEntries);
}

#[test]
fn an_item_that_the_uap_has_no_place_for() {
    use cat001::v1_2::{RandomField, Record};
    let plot = Record { descriptor: Some(default()), ..default() };
    refuses(Record { track_number: Some(7), ..plot.clone() }, "I001/161", NotInUap);
    refuses(Record { random_fields: [RandomField::TrackNumber(7)].into(), ..plot }, "I001/RFS[0]/161", NotInUap);
}

#[test]
fn items_that_need_a_uap_when_none_is_chosen() {
    refuses(cat001::v1_2::Record { track_number: Some(7), ..default() }, "I001/020/TYP", NoUap(None));
    let message_type = Some(cat007::v1_12::MessageType::Unlisted(99));
    let record = cat007::v1_12::Record { message_type, aircraft_address: Some(default()), ..default() };
    refuses(record, "I007/410", NoUap(Some(99)));
}
