//! The JSON form: what is written, what is accepted, and what is refused.

use asterix_cats::cat048::v1_23::Record;
use asterix_cats::{cat011, cat025, cat032};
use asterix_tests::hex;

const OCTETS: &str = "C9C140 19C9 356D4D 0200 3C660C 10C236D41820 0722";

#[test]
fn items_are_written_in_wire_order() {
    let expected = concat!(
        r#"{"010":{"SAC":25,"SIC":201},"140":27354.6015625,"070":{"V":0,"G":0,"L":0,"MODE3A":"1000"},"#,
        r#""220":"3C660C","240":"DLH65A","030":[3,17]}"#
    );
    assert_eq!(serde_json::to_string(&Record::decode(&hex(OCTETS)).unwrap()).unwrap(), expected);
}

#[test]
fn people_may_write_keys_in_any_order_round_numbers_booleans_and_nulls() {
    let json = r#"{
        "030": [3, 17.0], "240": "DLH65A  ", "220": "3c660c", "040": null, "140": 27354.6,
        "070": {"MODE3A": "1000", "L": false, "G": 0, "V": false}, "010": {"SIC": 201, "SAC": 25}
    }"#;
    assert_eq!(serde_json::from_str::<Record>(json).unwrap(), Record::decode(&hex(OCTETS)).unwrap());
}

/// Why JSON cannot be read as a record, or the record cannot be written.
fn refusal(json: &str) -> String {
    match serde_json::from_str::<Record>(json) {
        Ok(record) => record.encode(&mut Vec::new()).expect_err(json).to_string(),
        Err(error) => error.to_string(),
    }
}

#[test]
fn a_mistake_names_its_field_and_its_cause() {
    for (json, message) in [
        (r#"[]"#, "CAT048: expected an object"),
        (r#"{"041": {}}"#, "I048/041: unknown key"),
        (r#"{"010": {"SAC": 1, "SIC": 2, "sic": 3}}"#, "I048/010/sic: unknown key"),
        (r#"{"140": 1, "140": 2}"#, "I048/140: the key stands twice"),
        (r#"{"010": {"SAC": 1}}"#, "I048/010/SIC: the key is missing"),
        (r#"{"010": 258}"#, "I048/010: expected an object"),
        (r#"{"010": {"SAC": "1", "SIC": 2}}"#, "I048/010/SAC: expected a number"),
        (r#"{"010": {"SAC": 1.5, "SIC": 2}}"#, "I048/010/SAC: expected a whole number"),
        (r#"{"010": {"SAC": -1, "SIC": 2}}"#, "I048/010/SAC: -1 does not fit: the field holds 0 to 255"),
        (r#"{"161": {"TRN": 4096}}"#, "I048/161/TRN: 4096 does not fit: the field holds 0 to 4095"),
        (r#"{"161": {"TRN": 70000}}"#, "I048/161/TRN: 70000 does not fit: the field holds 0 to 4095"),
        (r#"{"161": {"TRN": -1}}"#, "I048/161/TRN: -1 does not fit: the field holds 0 to 4095"),
        (r#"{"090": {"V": 2, "G": 0, "FL": 0}}"#, "I048/090/V: 2 does not fit: the field holds 0 to 1"),
        (r#"{"130": {"SAM": 128}}"#, "I048/130/SAM: 128 does not fit: the field holds -128 to 127"),
        (r#"{"140": 1e300}"#, "I048/140: 1e300 does not fit: the field holds 0 to 131071.9921875"),
        (r#"{"030": 3}"#, "I048/030: expected an array"),
        (r#"{"030": [3, 128]}"#, "I048/030[1]: 128 does not fit: the field holds 0 to 127"),
        (r#"{"220": "3C660"}"#, "I048/220: 6 digits are needed, not 5"),
        (r#"{"220": "3C660G"}"#, "I048/220: 'G' is not in the field's alphabet"),
        (r#"{"240": "dlh65a"}"#, "I048/240: 'd' is not in the field's alphabet"),
        (r#"{"240": "LUFTHANSA"}"#, "I048/240: a length of 9 does not fit: the field holds 8"),
        (r#"{"070": {"V": 0, "G": 0, "L": 0, "MODE3A": "7800"}}"#, "I048/070/MODE3A: '8' is not in"),
        (r#"{"070": {"V": 0, "G": 0, "L": 0, "MODE3A": 7700}}"#, "I048/070/MODE3A: expected a string"),
        (r#"{"SP": "ABC"}"#, "I048/SP: expected an even number of hex digits"),
        (r#"{"SP": {"ERR": 300}}"#, "I048/SP: expected a string of hex digits"),
        (r#"{"RE": {"ERR": -1}}"#, "I048/RE/ERR: -1 does not fit"),
        (r#"{"RE": {"ERROR": 1}}"#, "I048/RE/ERROR: unknown key"),
        (
            r#"{"170": {"CNF": 0, "RAD": 0, "DOU": 0, "MAH": 0, "CDM": 0, "TRE": 1}}"#,
            "I048/170/GHO: the key is missing",
        ),
        (
            r#"{"170": {"CNF": 0, "RAD": 0, "DOU": 0, "MAH": 0, "CDM": 0, "TRE": 0, "GHO": 0, "SUP": 0, "TCC": 0, "_extents": "01"}}"#,
            "I048/170/_extents: ",
        ),
        (r#"{"\u001b[2J": 0}"#, r"I048/\u{1b}[2J: unknown key"),
    ] {
        let found = refusal(json);
        assert!(found.starts_with(message), "{json} gives `{found}`, not `{message}`");
    }
}

#[test]
fn an_integer_is_held_to_its_own_width_and_not_to_its_type() {
    let error = serde_json::from_str::<Record>(r#"{"161": {"TRN": 1, "_spare": 300}}"#).unwrap_err();
    assert!(error.to_string().starts_with("I048/161/_spare: 300 does not fit: the field holds 0 to 15"), "{error}");
    let error = serde_json::from_str::<cat025::v1_3::Record>(r#"{"200": -1}"#).unwrap_err();
    assert!(error.to_string().starts_with("I025/200: -1 does not fit: the field holds 0 to 16777215"), "{error}");
}

#[test]
fn text_beyond_latin_1_is_refused() {
    let error = serde_json::from_str::<cat032::v1_0::Record>(r#"{"440": "ŁÓDŹ"}"#).unwrap_err();
    assert!(error.to_string().starts_with("I032/440: 'Ł' is not in the field's alphabet"), "{error}");
}

#[test]
fn an_item_has_the_form_that_it_has_in_a_record() {
    let position: cat025::v1_3::ReferencePosition = serde_json::from_str(r#"{"LAT":22.5,"LON":-135}"#).unwrap();
    assert_eq!((position.latitude.raw(), position.longitude.raw()), (0x2000_0000, -0x6000_0000));
    assert_eq!(serde_json::to_string(&position).unwrap(), r#"{"LAT":22.5,"LON":-135.0}"#);
}

#[test]
fn an_re_field_may_be_the_object_that_the_command_writes() {
    let record: Record = serde_json::from_str(r#"{"RE": {"ERR": 300}}"#).unwrap();
    assert_eq!(record.reserved_expansion.get(), Some(&hex("08 012C00")[..]));
}

#[test]
fn an_extent_without_those_before_it_is_refused() {
    let first = r#""TYP": 0, "SIM": 0, "RDP": 0, "SPI": 0, "RAB": 0"#;
    let error = serde_json::from_str::<Record>(&format!(r#"{{"020": {{{first}, "_extents": "80"}}}}"#)).unwrap_err();
    assert!(error.to_string().starts_with("I048/020: extent 1 is absent, but a later one is there"), "{error}");

    let status = cat011::v1_3::TrackStatus { extent3: Some(Default::default()), ..Default::default() };
    let error = serde_json::from_value::<cat011::v1_3::TrackStatus>(serde_json::to_value(status).unwrap());
    assert_eq!(error.unwrap_err().to_string(), "extent 1 is absent, but a later one is there");
}
