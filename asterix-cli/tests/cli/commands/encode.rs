//! `encode` on JSON that people write.

use super::*;

const SOURCE: &str = r#"{"cat":48,"items":{"010":{"SAC":1,"SIC":2}}}"#;

fn source_block() -> Vec<u8> {
    block(48, &["80 0102"])
}

#[test]
fn keys_come_in_any_order_and_quantities_are_rounded() {
    let json = r#"{"items":{"090":{"FL":-1.3,"G":false,"V":0},"040":{"THETA":180,"RHO":1e2},"240":null,"010":{"SIC":3,"SAC":1}},"cat":"048"}"#;
    assert_eq!(encode(json).sound().stdout, block(48, &[LOW_PLOT]));
}

#[test]
fn records_come_in_lines_arrays_and_pretty_print() {
    let pretty = serde_json::to_string_pretty(&serde_json::from_str::<Value>(SOURCE).unwrap()).unwrap();
    let texts = [
        format!("{SOURCE}\r\n\r\n{SOURCE}"),
        format!("\u{feff}[{SOURCE},{SOURCE}]"),
        format!("[\n{pretty},\n{pretty}\n]\n"),
        format!("{pretty}{pretty}"),
    ];
    for text in texts {
        assert_eq!(encode(&text).sound().stdout, source_block().repeat(2), "{text}");
        let marked = format!("\u{feff}{}", text.trim_start_matches('\u{feff}'));
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_eq!(
                encode(Vec::from_iter(marked.encode_utf16().flat_map(order))).sound().stdout,
                source_block().repeat(2)
            );
        }
    }
}

#[test]
fn neighbours_with_one_number_and_category_share_a_block() {
    let line =
        |category, number| format!(r#"{{"cat":{category},"block":{number},"items":{{"010":{{"SAC":1,"SIC":2}}}}}}"#);
    let json = [line(48, 7), line(48, 7), line(34, 7), line(48, 7), line(48, 8)].join("\n");
    let expected = [block(48, &["800102", "800102"]), block(34, &["800102"]), source_block(), source_block()];
    assert_eq!(encode(json).sound().stdout, expected.concat());
}

#[test]
fn the_edition_of_a_line_beats_the_flag() {
    // Between these editions I021/130 changed its FRN and its width.
    let line = |edition| format!(r#"{{"cat":21,{edition}"items":{{"130":{{"LAT":0,"LON":0}}}}}}"#);
    let run = asterix(&["encode", "--edition", "021=0.26"], line("") + &line(r#""edition":"2.4","#));
    let run = run.says(0, "line 1 names edition 2.4");
    assert_eq!(run.stdout, [block(21, &["10 0000000000000000"]), block(21, &["04 000000000000"])].concat());
}

#[test]
fn a_mistake_names_its_line_and_field_and_costs_only_its_record() {
    let items = |items: &str| format!(r#"{{"cat":48,"items":{{{items}}}}}"#);
    for (line, message) in [
        (items(r#""161":{"TRN":5000}"#), "I048/161/TRN: 5000 does not fit: the field holds 0 to 4095"),
        (items(r#""161":{"TRN":1.5}"#), "I048/161/TRN: expected a whole number"),
        (items(r#""161":{"TRN":1,"_spare":16}"#), "I048/161/_spare: 16 does not fit"),
        (items(r#""040":{"RHO":256,"THETA":0}"#), "I048/040/RHO: 256 does not fit"),
        (items(r#""040":{"RH0":1,"THETA":0}"#), "I048/040/RH0: unknown key; did you mean `RHO`?"),
        (items(r#""040":{"RHO":1}"#), "I048/040/THETA: the key is missing"),
        (items(r#""140":1,"140":2"#), "I048/140: the key stands twice"),
        (items(r#""140":"noon""#), "I048/140: expected a number"),
        (items(r#""240":"lower""#), "I048/240: 'l' is not in the field's alphabet"),
        (items(r#""220":"ABC""#), "I048/220: 6 digits are needed, not 3"),
        (items(r#""030":[]"#), "I048/030: a list chained by FX bits needs at least one entry"),
        (items(r#""030":[1,128]"#), "I048/030[1]: 128 does not fit"),
        (items(r#""RE":{"ERRR":300}"#), "I048/RE/ERRR: unknown key; did you mean `ERR`?"),
        (items(&format!(r#""SP":"{}""#, "00".repeat(255))), "I048/SP: a length of 255 does not fit"),
        (items(r#""_fspec":65535"#), "a block of 65538 octets is over the limit of 65535"),
        (r#"{"cat":48,"item":{}}"#.into(), "item: unknown key; did you mean `items`?"),
        (r#"{"cat":48}"#.into(), "items: the key is missing"),
        (r#"{"items":{}}"#.into(), "cat: the key is missing"),
        (r#"{"cat":99,"items":{}}"#.into(), "there is no spec for CAT099"),
        (r#"{"cat":48,"edition":1.3,"items":{}}"#.into(), "edition: expected a string"),
        (r#"{"cat":48,"edition":"1.3","items":{}}"#.into(), "CAT048 has no edition \"1.3\""),
        (r#"{"cat":48,"items":{},"undecoded":""}"#.into(), "expected `items` or `undecoded`, not both"),
        (r#"{"cat":1,"items":{"161":7}}"#.into(), "I001/020/TYP: it is absent, so no UAP is chosen"),
        (r#"{"cat":48,"items":{"010":"#.into(), "not valid JSON: the record is never closed"),
        (r#"{"cat":48,"items":{"240":"AB"#.into(), "not valid JSON: the record is never closed"),
        (r#"{"cat":48,}"#.into(), "not valid JSON: trailing comma"),
        ("42".into(), "expected a record as a JSON object, found '4'"),
        (items(&format!(r#""030":{}{}"#, "[".repeat(100_000), "]".repeat(100_000))), "not valid JSON: recursion limit"),
        (items(&format!(r#""SP":"{}""#, "0".repeat(8 << 20))), "the record is over the limit of 8388608 octets"),
    ] {
        let run = encode([SOURCE, &line, SOURCE].join("\n")).says(1, &format!("standard input: line 2: {message}"));
        assert_eq!((run.stdout, run.stderr.lines().count()), (source_block().repeat(2), 1), "{message}");
    }
}

#[test]
fn a_mistake_in_pretty_print_names_the_line_of_its_field() {
    let json = "[\n{\n\"cat\": 48,\n\"items\": {\n\"070\": {\"V\":0,\"G\":0,\"L\":0,\"MODE3A\":\"7700\"},\n\"090\": {\n\"G\": 0,\n\"V\": 2,\n\"FL\": 1\n}}}\n]";
    encode(json).says(1, "line 8: I048/090/V: 2 does not fit");
    encode(format!("[\n{SOURCE},")).says(1, "line 1: the array is never closed");
}

#[test]
fn a_block_cannot_grow_past_its_length_field() {
    let line = format!(r#"{{"cat":99,"block":0,"undecoded":"{}"}}"#, "00".repeat(40_000)) + "\n";
    encode(line.repeat(2)).says(1, "line 2: a block of 80003 octets is over the limit of 65535");
}
