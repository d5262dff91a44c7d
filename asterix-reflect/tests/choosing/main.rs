//! Editions are chosen from the data. The records are worked out by hand from the layouts.

mod corpus;

use std::collections::BTreeMap;
use std::sync::LazyLock;

use asterix_reflect::io::{Format, Options};
use asterix_reflect::{Event, Notice, Reader, Record, Selection, Source, SpecOptions, Specs, Value, Warning, limits};

static SPECS: LazyLock<Specs> = LazyLock::new(Specs::bundled);

fn block(category: u8, record: &str) -> Vec<u8> {
    let digits = record.replace(' ', "");
    let body = (0..digits.len()).step_by(2).map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap());
    [category, 0, 3 + digits.len() as u8 / 2].into_iter().chain(body).collect()
}

/// CAT021 0.23, whose position has 24 bits each way: 10:00:00, 45° N, 22.5° E.
fn old(sic: u8) -> Vec<u8> {
    block(21, &format!("F8 01{sic:02X} 0000 465000 200000 100000 ABCDEF"))
}

/// CAT021 with only an address, which reads the same from 2.1 on.
fn plain(sic: u8) -> Vec<u8> {
    block(21, &format!("8110 01{sic:02X} ABCDEF"))
}

/// The same with I021/271 and this extent. Its length and width are the low four bits in 2.1, and later the high four.
fn vehicle(sic: u8, extent: u8) -> Vec<u8> {
    block(21, &format!("811101010140 01{sic:02X} ABCDEF 01{extent:02X}"))
}

/// All that reading gave, in order.
#[derive(Default)]
struct Outcome {
    records: Vec<Record>,
    /// Choices, warnings and faults.
    notices: Vec<Notice>,
}

impl Outcome {
    fn of(reader: Reader) -> Self {
        let mut outcome = Self::default();
        for event in reader.records(Selection::all()).unwrap() {
            match event.unwrap() {
                Event::Data(record) => outcome.records.push(record),
                Event::Notice(notice @ (Notice::Edition(_) | Notice::Warning(_) | Notice::Fault(_))) => {
                    outcome.notices.push(notice);
                }
                _ => {}
            }
        }
        outcome
    }

    /// Each run of records of one edition, with its length.
    fn runs(&self) -> Vec<(&str, usize)> {
        let runs = self.records.chunk_by(|one, next| one.edition() == next.edition());
        runs.map(|run| (run[0].edition().version(), run.len())).collect()
    }

    /// The records of each category and edition.
    fn counts(&self) -> BTreeMap<String, usize> {
        let mut counts = BTreeMap::new();
        self.records.iter().for_each(|record| *counts.entry(record.edition().to_string()).or_default() += 1);
        counts
    }

    fn messages(&self) -> Vec<String> {
        let message = |notice: &Notice| match notice {
            Notice::Edition(choice) => choice.to_string(),
            Notice::Warning(warning) => warning.to_string(),
            _ => "fault".into(),
        };
        self.notices.iter().map(message).collect()
    }
}

fn raw(specs: &Specs, sources: impl IntoIterator<Item = Source>) -> Reader {
    Reader::new(specs, sources).unwrap().options(Options::new().format(Format::Raw))
}

fn read(parts: &[Vec<u8>]) -> Outcome {
    Outcome::of(raw(&SPECS, [Source::bytes("data", parts.concat())]))
}

/// Blocks of another category that fill the look-ahead.
fn filler() -> Vec<u8> {
    let long = [&[48, 0, 250, 0x81, 0x01, 0x01, 0x04, 1, 2, 241][..], &[0; 240]].concat();
    long.repeat(limits::LOOK_AHEAD_OCTETS / long.len() + 1)
}

#[test]
fn one_block_is_enough() {
    let outcome = read(&[old(2)]);
    assert_eq!(outcome.records[0].get("130/LAT"), Some(Value::Number(45.0)));
    assert_eq!(
        outcome.messages(),
        ["data: CAT021 from SAC/SIC 1/2 is read as edition 0.23: 2.7 fails in 1 of 1 block tried"]
    );
}

#[test]
fn the_newest_stays_in_silence_where_it_fits() {
    let outcome = read(&[plain(2), vehicle(2, 0x60), vehicle(2, 0)]);
    assert_eq!((outcome.runs(), outcome.notices.len()), (vec![("2.7", 3)], 0));
}

#[test]
fn spare_bits_in_a_rare_item_decide_for_all_that_is_in_sight() {
    let outcome = read(&[plain(2).repeat(500), vehicle(2, 0x06), plain(2).repeat(500)]);
    assert_eq!(outcome.runs(), [("2.1", 1001)]);
    assert_eq!(outcome.records[500].get("271/LW"), Some(Value::Integer(6)));
    assert!(matches!(&outcome.messages()[..], [only] if only.contains("2.7 finds spare bits set in I021/271 in 1 of")));
}

#[test]
fn one_odd_block_among_many_with_that_item_does_not() {
    for parts in [[200, 0], [100, 100], [0, 200]]
        .map(|[before, after]| [vehicle(2, 0x60).repeat(before), vehicle(2, 0x06), vehicle(2, 0).repeat(after)])
    {
        let outcome = read(&parts);
        assert_eq!((outcome.runs(), outcome.notices.len()), (vec![("2.7", 201)], 0));
    }
}

#[test]
fn a_value_that_an_older_edition_merely_does_not_limit_changes_nothing() {
    // Latitude 135°.
    let outcome = read(&[block(21, "84 0102 600000 000000").repeat(20)]);
    assert_eq!((outcome.runs(), outcome.notices.len()), (vec![("2.7", 20)], 0));
}

#[test]
fn an_odd_value_in_the_same_record_hides_no_evidence() {
    let outcome = read(&[block(21, "851101010140 0102 600000 000000 ABCDEF 0106")]);
    assert_eq!(outcome.runs(), [("2.1", 1)]);
}

#[test]
fn ref_editions_are_compared_too() {
    // RE holds the eighth subfield, which came after REF 1.1.
    let specs = Specs::load(&SpecOptions::new().ref_edition(21, "1.1")).unwrap();
    let outcome = Outcome::of(raw(&specs, [Source::bytes("data", block(21, "81010101010104 0102 04 01 80 C0"))]));
    assert_eq!((outcome.runs(), outcome.records[0].edition().ref_version()), (vec![("2.7", 1)], Some("1.1")));
    let [Notice::Warning(Warning::Contradicted(choice))] = &outcome.notices[..] else {
        panic!("{:?}", outcome.notices)
    };
    assert_eq!((choice.setting, choice.version()), (asterix_reflect::Setting::Ref, "1.5"));
}

#[test]
fn each_sender_has_its_own_edition() {
    let outcome = read(&[[old(2), plain(3), vehicle(4, 0x06), old(5)].concat().repeat(50)]);
    let versions = Vec::from_iter(outcome.records.iter().map(|record| record.edition().version()));
    assert_eq!(versions, ["0.23", "2.7", "2.1", "0.23"].repeat(50));
    let messages = outcome.messages();
    assert!(messages.len() == 2 && messages[0].contains("SAC/SIC 1/2, 1/5 is read as edition 0.23"), "{messages:?}");
}

#[test]
fn a_sender_may_come_late_and_send_one_block() {
    let outcome = read(&[plain(3).repeat(100), filler(), old(2), plain(3)]);
    assert_eq!(outcome.runs()[2..], [("0.23", 1), ("2.7", 1)]);
    assert_eq!(outcome.notices.len(), 1);
}

#[test]
fn evidence_may_come_late() {
    let outcome = read(&[plain(2).repeat(100), filler(), plain(2).repeat(100), vehicle(2, 0x06), plain(2)]);
    assert_eq!(outcome.runs()[2..], [("2.7", 100), ("2.1", 2)]);
}

#[test]
fn a_sender_may_change_its_edition() {
    let outcome = read(&[old(2).repeat(40), vehicle(2, 0x60).repeat(40), old(2).repeat(40)]);
    assert_eq!(outcome.runs(), [("0.23", 40), ("2.7", 40), ("0.23", 40)]);
    assert!(outcome.notices.len() >= 2 && outcome.notices.iter().all(|notice| matches!(notice, Notice::Edition(_))));
}

#[test]
fn a_choice_holds_for_later_inputs_and_is_said_once() {
    let sources = ["first", "second"].map(|name| Source::bytes(name, old(2).repeat(3)));
    let outcome = Outcome::of(raw(&SPECS, sources));
    assert_eq!((outcome.runs(), outcome.notices.len()), (vec![("0.23", 6)], 1));
}

#[test]
fn the_choice_is_said_before_a_fault_that_comes_first() {
    let outcome = read(&[block(34, "E0 0102"), block(34, "C0 0102 01").repeat(3), old(2)]);
    assert!(matches!(outcome.notices[..], [Notice::Edition(_), Notice::Fault(_)]), "{:?}", outcome.notices);
}

#[test]
fn data_that_fits_no_edition_is_said_to() {
    let outcome = read(&[block(21, "FE 0102 00").repeat(5)]);
    let Notice::Warning(Warning::NoEditionFits(senders)) = &outcome.notices[0] else { panic!("{:?}", outcome.notices) };
    assert_eq!((senders.category, &senders.sources[..], outcome.notices.len()), (21, &[(1, 2)][..], 6));
}

#[test]
fn a_named_edition_wins_with_a_warning() {
    let specs = Specs::load(&SpecOptions::new().edition(21, "2.4")).unwrap();
    let outcome = Outcome::of(raw(&specs, [Source::bytes("data", vehicle(2, 0x06).repeat(300))]));
    assert_eq!(outcome.runs(), [("2.4", 300)]);
    assert!(
        matches!(&outcome.notices[..], [Notice::Warning(Warning::Contradicted(choice))] if choice.version() == "2.1")
    );
}

#[test]
fn a_reader_can_be_told_not_to_choose() {
    let outcome = Outcome::of(raw(&SPECS, [Source::bytes("data", vehicle(2, 0x06))]).without_choosing());
    assert_eq!((outcome.runs(), outcome.notices.len()), (vec![("2.7", 1)], 0));
}

#[test]
fn senders_that_noise_makes_up_do_not_crowd_out_a_real_one() {
    let made_up = (0..2 * limits::SENDERS).flat_map(|source| block(34, &format!("C0 {source:04X} 01")));
    let outcome = read(&[made_up.collect(), filler(), old(2).repeat(5), plain(3).repeat(5)]);
    assert_eq!(outcome.runs()[2..], [("0.23", 5), ("2.7", 5)]);
}
