//! What corrections, repeating parts and validity flags mean for the generated types.

use asterix_cats::common::{ConflictInterval, ReferenceTransponderHealth::Good};
use asterix_cats::{cat004, cat019, cat020, cat021, cat062};
use asterix_tests::hex;
use serde_json::{from_value, json, to_value};

use crate::encoded;

#[test]
fn stored_json_with_the_former_sign_gives_its_bytes() {
    let bytes = hex("0101084000040004FFFF");
    for number in [16383.75, -0.25] {
        let record: cat020::v1_11::Record =
            from_value(json!({"500": {"SDP": {"X": 1, "Y": 1, "XY": number}}})).unwrap();
        assert_eq!(encoded(&record), bytes);
    }
    let record: cat021::v0_26::Record = from_value(json!({"090": {"AC": 0, "MN": 0, "DC": 0, "PA": -7}})).unwrap();
    assert_eq!(encoded(&record), hex("02 0009"));
    assert!(from_value::<cat020::v1_11::Record>(json!({"500": {"SDP": {"X": 1, "Y": 1, "XY": 16384}}})).is_err());
}

#[test]
fn a_time_to_threshold_is_signed_and_keeps_the_type_of_other_intervals() {
    let bytes = hex("0140 08 FFFF80");
    let mut record = cat004::v1_13::Record::decode(&bytes).unwrap();
    let time: ConflictInterval = record.aircraft_1.time_to_threshold.unwrap();
    assert_eq!((time.seconds(), time.raw()), (-1.0, 0xFF_FF80_u32));
    assert!(time == -ConflictInterval::from_seconds(1.0).unwrap() && time < ConflictInterval::MIN);
    for number in [-1, 131_071] {
        assert_eq!(from_value::<cat004::v1_13::Record>(json!({"170": {"TT1": number}})).unwrap(), record);
    }
    assert_eq!(encoded(&record), bytes);

    // Neither kind of field wraps what only the other holds.
    assert!(from_value::<cat004::v1_13::Record>(json!({"070": {"TC": -1}})).is_err());
    record.aircraft_1.time_to_threshold = Some(ConflictInterval::MAX);
    assert!(record.encode_to_vec().is_err());
    record.aircraft_1.time_to_threshold = None;
    record.separation.time_to_conflict = Some(time);
    assert!(record.encode_to_vec().is_err());
}

#[test]
fn the_part_that_repeats_is_read_set_and_stored() {
    let bytes = hex("02cdcdcc");
    let record = cat019::v1_3::Record::decode(&bytes).unwrap();
    let transponders = record.reference_transponders.as_ref().unwrap();
    let more = transponders.more_transponders();
    assert_eq!(Vec::from_iter(more.iter().flat_map(|pair| [pair.first, pair.second])), [Good; 2]);

    let mut json = json!({"553": {"REFTR1": 3, "REFTR2": 3, "REFTR3": 3, "REFTR4": 3, "_extents": "CC"}});
    assert_eq!(from_value::<cat019::v1_3::Record>(json.clone()).unwrap(), record);
    json["553"].as_object_mut().unwrap().remove("_extents");
    json["553"]["MORE"] = json!([{"REFTRA": 3, "REFTRB": 3}]);
    assert_eq!(to_value(&record).unwrap(), json);
    assert_eq!(from_value::<cat019::v1_3::Record>(json).unwrap(), record);

    let mut longer = record.clone();
    longer.reference_transponders.as_mut().unwrap().set_more_transponders(&[more[0]; 2]).unwrap();
    assert_eq!(encoded(&longer), hex("02cdcdcdcc"));
    longer.reference_transponders.as_mut().unwrap().set_more_transponders(&[]).unwrap();
    assert_eq!(encoded(&longer), hex("02cdcc"));
}

#[test]
fn a_field_is_held_to_its_range_only_while_it_is_valid() {
    for (flags, findings) in [("20", 0), ("60", 1)] {
        let record = cat062::v1_21::Record::decode(&hex(&format!("0110 010104 {flags} 0000 0000 FF38 00"))).unwrap();
        assert_eq!(record.validate().iter().filter(|finding| finding.field == "I062/380/MET/WDD").count(), findings);
    }
}
