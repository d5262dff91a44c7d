//! The standard traits and conversions that a Rust programmer expects.

use std::io::{self, ErrorKind};

use asterix_cats::cat048::v1_23::{DataSource, Record};
use asterix_cats::{Address, Ascii, BlockReader, Callsign, Edition, Icao, List, Octets, ReadError, Squawk};
use asterix_tests::hex;

#[test]
fn an_edition_parses_from_an_argument_and_from_what_it_prints() {
    for text in ["048=1.23", "48=1.23", "CAT048 1.23", "cat048 = 1.23"] {
        assert_eq!(text.parse(), Ok(Edition::Cat048V1_23), "{text}");
    }
    assert!(Edition::ALL.iter().all(|edition| edition.to_string().parse() == Ok(*edition)));
    assert_eq!(format!("{:<13}|", Edition::Cat048V1_23), "CAT048 1.23  |");
    for (text, message) in [
        ("1.23", r#""1.23" is not a category and an edition, such as 048=1.23"#),
        ("480=1.23", r#""480=1.23" is not a category"#),
        ("048=1.2", r#"CAT048 has no edition "1.2"; this build has "#),
        ("099=1.0", "this build has no CAT099"),
    ] {
        let error = text.parse::<Edition>().unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn data_sources_print_and_sort() {
    let source = |sac, sic| DataSource { sac, sic };
    assert_eq!(format!("{:<7}|", source(25, 201)), "25/201 |");
    assert!(source(1, 200) < source(2, 1) && source(2, 1) < source(2, 2));
}

#[test]
fn text_is_a_str_and_sorts_as_one() {
    let mut callsigns = ["N1", "DLH65A", "4XABC", "DLH6"].map(|text| text.parse::<Callsign>().unwrap());
    callsigns.sort();
    assert_eq!(callsigns.each_ref().map(Callsign::as_str), ["4XABC", "DLH6", "DLH65A", "N1"]);
    assert_eq!((Ascii(*b"a-1 ").as_str(), Ascii([0xC3, 0xA9]).as_str()), (Some("a-1"), None));
    assert_eq!(format!("{:>6}", Octets([0x0A, 0xFF])), "  0AFF");
}

#[test]
fn every_six_bit_code_keeps_its_place_in_a_callsign() {
    for (place, code) in (0..8).flat_map(|place| (0..64_u8).map(move |code| (place, code))) {
        let bytes = [&[0x01, 0x40], &(u64::from(code) << (42 - 6 * place)).to_be_bytes()[2..]].concat();
        let record = Record::decode(&bytes).unwrap();
        let mut expected = [b'@'; 8];
        expected[place] = if code < 32 { code + 64 } else { code };
        assert_eq!(record.aircraft_id.unwrap().to_ascii(), expected);
        assert_eq!(record.encode_to_vec(), Ok(bytes));
    }
}

#[test]
fn constants_are_checked_as_parsing_is() {
    const KNOWN: (Address, Squawk, Callsign, Ascii<4>) = (
        Address::checked_new(0x3C_660C).unwrap(),
        Squawk::checked_new(0o7700).unwrap(),
        Callsign::checked_new("DLH65A").unwrap(),
        Ascii::checked_new("a-1").unwrap(),
    );
    assert_eq!(format!("{} {} {} {}", KNOWN.0, KNOWN.1, KNOWN.2, KNOWN.3), "3C660C 7700 DLH65A a-1");
    assert_eq!((Address::checked_new(1 << 24), Squawk::checked_new(7700)), (None, None));
    assert_eq!(["ABC", "a", "É", "A-"].map(Icao::<2>::checked_new), [None; 4]);
    assert_eq!(["abc", "\t", "é"].map(Ascii::<2>::checked_new), [None; 3]);
}

#[test]
fn an_address_converts_to_and_from_a_number() {
    assert_eq!(Address::try_from(0x3C_660C).map(u32::from), Ok(0x3C_660C));
    assert!(Address::try_from(0x100_0000).is_err());
}

#[test]
fn a_list_extends_and_becomes_a_vec() {
    let (mut even, _): (List<u8>, List<u8>) = (1..5).partition(|number| number % 2 == 0);
    even.extend([6]);
    even.extend(&[8]);
    assert_eq!(Vec::from(even), [2, 4, 6, 8]);
}

#[test]
fn errors_become_io_errors_of_the_right_kind() {
    let error = io::Error::from(Record::decode(&[0x80]).unwrap_err());
    assert_eq!(error.kind(), ErrorKind::InvalidData);
    assert_eq!(error.to_string(), "CAT048 1.23, I048/010 at byte 1: cut short: 2 octets needed, 0 left");
    assert_eq!(io::Error::from(Address::new(u32::MAX).unwrap_err()).kind(), ErrorKind::InvalidInput);
    assert_eq!(io::Error::from(ReadError::Io(ErrorKind::TimedOut.into())).kind(), ErrorKind::TimedOut);
}

#[test]
fn a_reader_gives_its_source_back_with_what_it_read_ahead() {
    let bytes = hex("300004 00  300001 EE");
    let after = |calls: usize| {
        let mut reader = BlockReader::new(io::Cursor::new(&bytes));
        (0..calls).for_each(|_| drop(reader.next_block()));
        reader
    };
    assert_eq!((after(0).get_ref().position(), after(1).into_inner().position()), (0, 8));
    // The second block has a bad length, so it is never handed out.
    assert_eq!([1, 2].map(|calls| after(calls).into_parts().1), [hex("300001 EE"), hex("300001 EE")]);
}
