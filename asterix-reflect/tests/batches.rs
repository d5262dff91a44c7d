//! One category's table as Arrow batches.

use std::io::Cursor;

use asterix_reflect::arrow_array::cast::AsArray;
use asterix_reflect::arrow_array::types::{Float64Type, Int32Type, Int64Type};
use asterix_reflect::arrow_array::{Array, RecordBatch};
use asterix_reflect::{Batches, Event, Notice, Reader, Selection, Source, Specs};

/// CAT048 records: 1/2 with nothing more, at 1 NM and 90°, with the call sign `AB`, and with two registers and none.
const BARE: &str = "80 0102";
const PLOT: &str = "90 0102 0100 4000";
const NAMED: &str = "8140 0102 042820820820";
const REGISTERS: &str = "8120 0102 02 00000000000001 40 00000000000002 50";
const NO_REGISTERS: &str = "8120 0102 00";

fn block(category: u8, records: &[&str]) -> Vec<u8> {
    let digits = records.concat().replace(' ', "");
    let octets = (0..digits.len()).step_by(2).map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap());
    [category].into_iter().chain((3 + digits.len() as u16 / 2).to_be_bytes()).chain(octets).collect()
}

fn read(source: Source, category: u8) -> (Vec<RecordBatch>, Vec<Notice>) {
    let stream = Reader::new(&Specs::bundled(), [source]).unwrap().batches(category, Selection::all()).unwrap();
    let (schema, mut batches, mut notices) = (stream.schema(), Vec::new(), Vec::new());
    for event in std::thread::spawn(|| Vec::from_iter(stream)).join().unwrap() {
        match event.unwrap() {
            Event::Data(batch) => batches.push(batch),
            Event::Notice(notice) => notices.push(notice),
            Event::Idle => {}
        }
    }
    assert!(batches.iter().all(|batch| batch.schema() == schema));
    (batches, notices)
}

fn texts(array: &dyn Array) -> Vec<Option<&str>> {
    array.as_string::<i32>().iter().collect()
}

fn numbers(array: &dyn Array) -> Vec<Option<f64>> {
    array.as_primitive::<Float64Type>().iter().collect()
}

#[test]
fn values_stand_in_their_rows_with_nulls_between() {
    let bytes = [block(48, &[BARE, PLOT, NAMED]), block(34, &[BARE]), block(48, &[REGISTERS, PLOT, NO_REGISTERS])];
    let (mut batches, _) = read(Source::bytes("plots", bytes.concat()), 48);
    let [batch] = &batches[..] else { panic!("{batches:?}") };
    assert_eq!(batch["block"].as_primitive::<Int64Type>().values()[..], [0, 0, 0, 2, 2, 2]);
    assert_eq!(numbers(&batch["040/THETA"]), [None, Some(90.0), None, None, Some(90.0), None]);
    assert_eq!(texts(&batch["240"]), [None, None, Some("AB"), None, None, None]);
    let lists = batch["250/BDS1"].as_list::<i32>().iter();
    let lists = Vec::from_iter(lists.map(|list| Some(list?.as_primitive::<Int32Type>().values().to_vec())));
    assert_eq!(lists, [None, None, None, Some(vec![4, 5]), None, Some(vec![])]);
    assert_eq!(texts(&batch["250/MBDATA"].as_list::<i32>().value(3)), ["00000000000001", "00000000000002"].map(Some));
    assert_eq!(batch.schema().field_with_name("040/RHO").unwrap().metadata()["unit"], "NM");
    assert_eq!(batch["090/FL"].null_count(), 6);

    Batches::drop_empty_columns(&mut batches);
    let names = Vec::from_iter(batches[0].schema().fields().iter().map(|field| field.name().clone())).join(" ");
    assert_eq!(names, "cat edition block 010/SAC 010/SIC 040/RHO 040/THETA 240 250/MBDATA 250/BDS1 250/BDS2");
}

#[test]
fn a_damaged_record_leaves_nothing_in_the_next_row() {
    let damaged = "9170 0102 0100 4000 042820820820 01 00000000000001 40 00";
    let bytes = [block(48, &[PLOT]).repeat(20), block(48, &[damaged]), block(48, &[BARE])].concat();
    let (batches, notices) = read(Source::bytes("plots", bytes), 48);
    assert_eq!(notices.iter().filter(|notice| matches!(notice, Notice::Fault(_))).count(), 1);
    let nulls = ["010/SAC", "040/RHO", "240", "250/BDS1"].map(|name| batches[0][name].null_count());
    assert_eq!((batches[0].num_rows(), nulls), (21, [0, 1, 21, 21]));
}

#[test]
fn a_long_input_comes_in_several_batches_in_order() {
    let (batches, _) = read(Source::bytes("plots", block(48, &[BARE, PLOT, BARE, BARE]).repeat(20_000)), 48);
    let ranges = Vec::from_iter(batches.iter().flat_map(|batch| numbers(&batch["040/RHO"])));
    assert!(batches.len() > 1 && ranges == [None, Some(1.0), None, None].repeat(20_000));
    let blocks = batches.iter().flat_map(|batch| batch["block"].as_primitive::<Int64Type>().values().to_vec());
    assert!(blocks.eq((0..80_000).map(|row| row / 4)));
}

#[test]
fn editions_share_one_table() {
    let (new, old) = (block(21, &["8110 0103 ABCDEF"]), block(21, &["F8 0102 0000 465000 200000 100000 ABCDEF"]));
    let bytes = [&new[..], &old, &new].concat();
    for source in [Source::bytes("reports", bytes.clone()), Source::reader("pipe", Cursor::new(bytes))] {
        let (batches, _) = read(source, 21);
        assert_eq!(texts(&batches[0]["edition"]), ["2.7", "0.23", "2.7"].map(Some));
        assert_eq!(texts(&batches[0]["080"]), [Some("ABCDEF"); 3]);
        assert_eq!(numbers(&batches[0]["030"]), [None, Some(36_000.0), None]);
    }
}

#[test]
fn an_input_without_the_category_has_a_schema_and_no_batch() {
    let reader = Reader::new(&Specs::bundled(), [Source::bytes("plot", block(48, &[BARE]))]).unwrap();
    let mut stream = reader.batches(34, Selection::all().fields(["010/SIC"]).unwrap()).unwrap();
    assert_eq!(stream.schema().fields().last().unwrap().name(), "010/SIC");
    assert!(!stream.any(|event| matches!(event.unwrap(), Event::Data(_))));
}
