//! What a program can count on that the command does not show: ownership, threads, and faults as values.

use std::io::{self, Read};

use asterix_reflect::io::{Format, Options};
use asterix_reflect::{
    Error, Event, Notice, OutputFormat, Reader, Selection, Setting, Source, SpecOptions, Specs, Value,
};
use serde_json::json;

/// CAT048 from 1/2: code 7700, two Mode S registers, and an RE field with a range of 300 NM.
const PLOT: &[u8] = b"\x30\x00\x21\x89\x21\x01\x02\x01\x02\x0F\xC0\
                      \x02\0\0\0\0\0\0\0\x40\0\0\0\0\0\0\0\x60\x05\x08\x01\x2C\x00";
/// CAT048 that ends inside its source.
const CUT: &[u8] = b"\x30\x00\x05\x80\x01";

fn raw(specs: &Specs, sources: impl IntoIterator<Item = Source>) -> Reader {
    Reader::new(specs, sources).unwrap().options(Options::new().format(Format::Raw))
}

fn only_data<T>(event: Result<Event<T>, Error>) -> Option<T> {
    if let Event::Data(data) = event.unwrap() { Some(data) } else { None }
}

#[test]
fn dropping_the_last_handle_frees_everything() {
    let work = || {
        let specs = Specs::load(&SpecOptions::new().edition(48, "1.23")).unwrap();
        let source = || [Source::bytes("data", [PLOT, CUT].concat())];
        let selection = Selection::all().filter("070/MODE3A == 7700").unwrap();
        assert_eq!(raw(&specs, source()).records(selection).unwrap().filter_map(only_data).count(), 1);
        assert_eq!(raw(&specs, source()).validate(|_| {}).unwrap().totals.faults, 1);
        assert_eq!(raw(&specs, source()).census(|_| {}).unwrap().totals().records, 1);
    };
    // The standard library keeps a little for each thread.
    work();
    let memory = allocation_counter::measure(work);
    assert!(memory.bytes_max > 100_000 && memory.bytes_current == 0, "{memory:?}");
}

#[test]
fn records_outlive_their_specs_and_move_between_threads() {
    let records = raw(&Specs::bundled(), [Source::reader("pipe", PLOT)]).records(Selection::all()).unwrap();
    let records = std::thread::spawn(|| Vec::from_iter(records.filter_map(only_data))).join().unwrap();
    let [record] = &records[..] else { panic!("{records:?}") };
    assert_eq!((record.bytes(), record.place().offset), (&PLOT[3..], 3));
    assert_eq!(record.get("250/BDS1"), Some(Value::List(vec![Value::Integer(4), Value::Integer(6)])));
    assert_eq!(record.get("RE/ERR").unwrap().as_f64(), Some(300.0));
    assert_eq!(record.get("070/MODE3A").unwrap().as_str(), Some("7700"));
    assert_eq!([record.get("240"), record.get("070/NONE"), record.get("")], [None, None, None]);
}

#[test]
fn a_record_serializes_as_its_line() {
    let specs = Specs::bundled();
    let line = |selection: Selection| {
        let source = || [Source::bytes("data", PLOT)];
        let record = raw(&specs, source()).records(selection.clone()).unwrap().find_map(only_data).unwrap();
        let mut written = Vec::new();
        raw(&specs, source()).convert(OutputFormat::Json, selection).unwrap().write_to(&mut written, |_| {}).unwrap();
        let serialized = serde_json::to_string(&record).unwrap();
        assert_eq!([record.to_json() + "\n", serialized + "\n"].map(String::into_bytes), [written.clone(), written]);
        serde_json::to_value(&record).unwrap()
    };
    assert_eq!(line(Selection::all())["items"]["RE"], json!({ "ERR": 300.0 }));
    assert_eq!(line(Selection::all().fields(["010/SIC"]).unwrap())["items"], json!({ "010": { "SIC": 2 } }));
}

#[test]
fn a_line_lists_the_corrections_that_its_values_depend_on() {
    // I020/500 with a covariance of -0.25, which has had its sign corrected.
    let block = b"\x14\x00\x0D\x01\x01\x08\x40\x00\x04\x00\x04\xFF\xFF";
    let record = Specs::bundled().default_edition(20).unwrap().decode(block).next().unwrap().unwrap();
    assert_eq!(serde_json::to_string(&record).unwrap(), record.to_json());
    assert!(record.to_json().contains("\"corrections\""), "{record:?}");
}

#[test]
fn faults_come_in_their_place_among_the_records() {
    let reader = raw(&Specs::bundled(), [Source::bytes("data", [PLOT, CUT, b"\x63\x00\x04\x00", PLOT].concat())]);
    let mut records = reader.records(Selection::all()).unwrap();
    let events = Vec::from_iter(records.by_ref().filter_map(|event| match event.unwrap() {
        Event::Data(record) => Some(format!("record in block {}", record.block())),
        Event::Notice(Notice::Fault(fault)) => Some(fault.to_string()),
        _ => None,
    }));
    let cut = "data: CAT048 1.32, I048/010 at byte 37: cut short: 2 octets needed, 1 left";
    assert_eq!(events, ["record in block 0", cut, "data: offset 38: there is no spec for CAT099", "record in block 3"]);
    assert_eq!((records.totals().blocks, records.totals().records, records.totals().faults), (4, 2, 2));
}

#[test]
fn an_input_that_fails_gives_what_came_before_and_then_the_next_input() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("the disk is gone"))
        }
    }
    let broken = Source::reader("broken", io::Cursor::new(PLOT.repeat(20_000)).chain(Broken));
    let records = raw(&Specs::bundled(), [broken, Source::bytes("next", PLOT)]).records(Selection::all()).unwrap();
    let outcomes = Vec::from_iter(records.filter_map(|event| match event {
        Ok(event) => only_data(Ok(event)).map(|_| None),
        Err(error) => Some(Some(error.to_string())),
    }));
    let [before @ .., Some(error), None] = &outcomes[..] else { panic!("{} outcomes", outcomes.len()) };
    assert!(before.len() > 10_000 && error == "broken: the disk is gone", "{} {error}", before.len());
}

#[test]
fn a_writer_that_fails_stops_the_workers() {
    let reader = raw(&Specs::bundled(), [Source::bytes("data", PLOT.repeat(20_000))]);
    let conversion = reader.convert(OutputFormat::Json, Selection::all()).unwrap();
    let outcome = std::thread::spawn(|| conversion.write_to(&mut [0; 1000][..], |_| {})).join().unwrap();
    assert!(matches!(outcome, Err(Error::Output(error)) if error.kind() == io::ErrorKind::WriteZero));
}

#[test]
fn errors_name_the_setting_and_no_flag() {
    let error = Specs::load(&SpecOptions::new().ref_edition(34, "1.0")).unwrap_err();
    assert!(matches!(&error, Error::Setting(Setting::Ref, why) if matches!(**why, Error::NoEdition(_))));
    assert_eq!(error.to_string(), "REF edition: CAT034 has no REF edition \"1.0\"; it has none");
    let missing = Reader::open(&Specs::bundled(), "no such file").unwrap_err();
    assert!(matches!(missing, Error::Input(name, _) if name == "no such file"));
}
