//! RE and SP fields of a user's own category, under any id and at any depth.
//!
//! The first record of a pattern is walked and the others need not be, so each test has several.

use asterix_reflect::io::{Format, Options};
use asterix_reflect::{OutputFormat, Reader, Selection, Source, SpecOptions, Specs};
use serde_json::{Value, json};

/// An item with two SP fields, and records with both, the second alone and the first alone.
const TWO_FIELDS: &str = "{ compound: [{ id: X, explicit: sp }, { id: Y, explicit: sp }] }";
const WITH_TWO: [&[u8]; 3] = [&[0x80, 0xC0, 3, 1, 2, 3, 3, 4], &[0x80, 0x40, 3, 5, 6], &[0x80, 0x80, 3, 7, 8]];

/// A reader of these records of CAT250, by an edition with one item `id` before a level, and a layout for SP.
fn with_own_item(id: &str, item: &str, records: &[&[u8]]) -> Reader {
    let level = "{ name: level, bits: 8, max: 10 }";
    let edition =
        format!("{{ category: 250, edition: 1.0, uap: [{id}, 020], items: {{ {id}: {item}, 020: {level} }} }}");
    let layout = "{ category: 250, sp: own, fixed: [{ id: A, bits: 8 }, { id: B, bits: 8 }] }";
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("edition.yaml"), edition).unwrap();
    std::fs::write(folder.path().join("layout.yaml"), layout).unwrap();
    let blocks = Vec::from_iter(records.iter().map(|record| [&[250, 0, 3 + record.len() as u8], *record].concat()));
    let specs = Specs::load(&SpecOptions::new().path(folder.path())).unwrap();
    Reader::new(&specs, [Source::bytes("records", blocks.concat())])
        .unwrap()
        .options(Options::new().format(Format::Raw))
}

fn tally(reader: Reader) -> Value {
    reader.census(|_| {}).unwrap().to_json().parse::<Value>().unwrap()["categories"][0].take()
}

#[test]
fn a_value_is_checked_after_an_sp_field_of_any_id_or_depth() {
    let shapes: [(_, _, &[u8]); 3] = [
        ("SP", "{ explicit: sp }", &[0xC0, 3, 1, 2]),
        ("SPF", "{ explicit: sp }", &[0xC0, 3, 1, 2]),
        ("100", "{ compound: [{ id: SP, explicit: sp }] }", &[0xC0, 0x80, 3, 1, 2]),
    ];
    for (id, item, start) in shapes {
        let reader = with_own_item(id, item, &[&[start, &[5]].concat(), &[start, &[200]].concat()]);
        let groups = reader.validate(|_| {}).unwrap().groups;
        let found = Vec::from_iter(groups.iter().map(|group| (group.count, &*group.first.field, &*group.first.value)));
        assert_eq!(found, [(1, "I250/020", "200")], "{id}");
    }
}

#[test]
fn the_census_reads_an_item_with_the_id_of_an_explicit_field() {
    let item = "{ fixed: [{ id: SAC, bits: 8 }, { id: SIC, bits: 8 }] }";
    let sources = tally(with_own_item("SP", item, &[&[0x80, 1, 2], &[0x80, 1, 3], &[0x80, 1, 3]]))["sources"].take();
    let found = sources.as_array().unwrap().iter().map(|source| json!([source["SIC"], source["records"]]));
    assert_eq!(Value::from_iter(found), json!([[2, 1], [3, 2]]));
}

#[test]
fn the_census_counts_re_fields_at_any_depth() {
    let (top, nested): (&[u8], &[u8]) = (&[0x80, 2, 0], &[0x80, 0x80, 2, 0]);
    assert_eq!(tally(with_own_item("RE", "{ explicit: re }", &[top; 3]))["re_fields"], 3);
    assert_eq!(tally(with_own_item("100", "{ compound: [{ id: X, explicit: re }] }", &[nested; 3]))["re_fields"], 3);
}

#[test]
fn a_second_sp_field_stays_hex_in_csv() {
    let (reader, mut csv) = (with_own_item("100", TWO_FIELDS, &WITH_TWO), Vec::new());
    reader.convert(OutputFormat::Csv, Selection::all()).unwrap().write_to(&mut csv, |_| {}).unwrap();
    let csv = String::from_utf8(csv).unwrap();
    assert_eq!(csv.lines().count(), 4);
    for (line, end) in csv.lines().zip([",SP/A,SP/B,100/Y,020", ",1,2,0304,", ",,,0506,", ",7,8,,"]) {
        assert!(line.ends_with(end), "{line}");
    }
}

#[cfg(feature = "arrow")]
mod tables {
    use asterix_reflect::Event;
    use asterix_reflect::arrow_array::RecordBatch;
    use asterix_reflect::arrow_array::cast::AsArray;
    use asterix_reflect::arrow_array::types::Int32Type;

    use super::*;

    fn table(reader: Reader, selection: Selection) -> RecordBatch {
        let mut events = reader.batches(250, selection).unwrap();
        events.find_map(|event| if let Event::Data(table) = event.unwrap() { Some(table) } else { None }).unwrap()
    }

    #[test]
    fn equal_records_give_equal_rows_for_an_sp_field_of_any_id() {
        let record: &[u8] = &[0x80, 3, 1, 2];
        for id in ["SP", "SPF"] {
            let reader = with_own_item(id, "{ explicit: sp }", &[record; 2]);
            let column = &table(reader, Selection::all().fields(["SP/A"]).unwrap())["SP/A"];
            assert_eq!(&column.slice(0, 1), &column.slice(1, 1), "{id}");
        }
    }

    #[test]
    fn a_second_sp_field_stays_hex() {
        let table = table(with_own_item("100", TWO_FIELDS, &WITH_TWO), Selection::all());
        assert_eq!(table.schema_ref().fields().iter().filter(|field| field.name() == "SP/A").count(), 1);
        assert_eq!(Vec::from_iter(table["SP/A"].as_primitive::<Int32Type>()), [Some(1), None, Some(7)]);
        assert_eq!(Vec::from_iter(table["100/Y"].as_string::<i32>()), [Some("0304"), Some("0506"), None]);
    }
}
