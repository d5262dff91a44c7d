//! Each case holds one mistake, and must give exactly one message: of its code, and with the words that help.

use asterix_gen::internals::Code;

use crate::support::{BASE, changed, item, later, refused};

type Case = (Vec<String>, &'static str);

fn field(field: &str, words: &'static str) -> Case {
    (vec![item(field)], words)
}

fn edited(from: &str, to: &str, words: &'static str) -> Case {
    assert!(BASE.contains(from), "{from}");
    (vec![BASE.replacen(from, to, 1)], words)
}

fn change(changes: &str, words: &'static str) -> Case {
    (changed(changes), words)
}

fn files(files: &[&str], words: &'static str) -> Case {
    (files.iter().map(|&file| file.to_owned()).collect(), words)
}

fn requiring(condition: &str, words: &'static str) -> Case {
    edited("present(010)", &format!("\"{condition}\""), words)
}

fn two_uaps(depends_on: &str, first: &str, words: &'static str) -> Case {
    let rest = r#""030", "040", "130", "150""#;
    let cases = format!("{{ when: 0, name: a, uap: [010, 020, {rest}] }}, {{ when: 1, name: b, uap: [{first}] }}");
    (later(&format!("uaps: {{ depends_on: {depends_on}, cases: [{cases}] }}")), words)
}

/// The match has no catch-all, so a new code cannot be added without its cases.
#[rustfmt::skip]
fn cases(code: Code) -> Vec<Case> {
    let extending = |edition: &str, base: &str| format!("{{ category: 250, edition: {edition}, extends: {base} }}");
    match code {
        Code::Syntax => vec![
            field("{ bits: 8", "not valid YAML"),
            field("!quantity { bits: 8 }", "no `!tag`"),
            files(&["category: 250\n\tedition: 1"], "indent with spaces"),
            files(&["category: 250\n---\ncategory: 251"], "a.yaml:2:1"),
            files(&["category: 250\ntitle: a\u{7}b"], "a.yaml:2:9"),
            edited("category: ", "category:\u{a0}", "line 1 holds a no-break space"),
            files(&[&format!("```yaml\n{BASE}```\n")], "Markdown fence"),
            // Neither the missing base nor the missing definition is reported as well.
            files(&["{", &extending("1.1", "1.0"), &item("{ use: depth }")], "not valid YAML"),
        ],
        // Its case is not text, so it has a test of its own.
        Code::Encoding => vec![],
        Code::Limit => vec![field("{ fixed: [{ spare: 48 }, { spare: 8 }] }", "more than 48 spare bits")],
        Code::DuplicateKey => vec![
            field("{ bits: 8, bits: 16 }", "`bits` stands twice"),
            field("{ bits: 8, values: { 1: a, 1: b } }", "`1` stands twice"),
        ],
        Code::UnknownKey => vec![
            field("{ bits: 8, singed: true }", "did you mean `signed`?"),
            field("{ bitz: 8 }", "did you mean `bits`?"),
            field("{ width: 8 }", "did you mean `bits`?"),
            field("{ bits: 8, fix: true }", "unknown key `fix`"),
            field("{ bits: 8, doc: Range, in metres }", "a comma ends a value"),
            field("{ bits: 8, <<: { signed: true } }", "merge key"),
            field("{ bits: 8, values: { 1: { name: a, dock: b } } }", "did you mean `doc`?"),
            edited("{ spare: 3 }", "{ spar: 3 }", "did you mean `spare`?"),
            edited("when: 0", "whem: 0", "did you mean `when`?"),
            edited("category", "categroy", "did you mean `category`?"),
            edited("edition", "version", "did you mean `edition`?"),
            edited("uap:", "UAP:", "did you mean `uap`?"),
            edited("require:", "requires:", "did you mean `require`?"),
            files(&["definitions: { a: { bits: 8 } }", &item("{ usee: a }")], "did you mean `use`?"),
            files(&["definitions: { a: { bitz: 8 }, b: { use: a } }", &item("{ use: b }")], "did you mean `bits`?"),
            files(&["definitons: { a: { bits: 8 } }", &item("{ use: a }")], "did you mean `definitions`?"),
            files(&["{ category: 250, reff: 1.0, compound: [{ id: A, bits: 8 }] }"], "did you mean `ref`?"),
            change(r#"{ sett: "040", title: Range }"#, "did you mean `set`?"),
            change(r#"{ set: "040", bitz: 24 }"#, "did you mean `bits`?"),
            change("{ set: 020/TYP, valeus: { 2: alarm } }", "did you mean `values`?"),
            change("{ apend: uap, with: [RFS] }", "did you mean `append`?"),
            change("{ append: uap, whit: [RFS], with: [RFS] }", "unknown key `whit`"),
            change(r#"{ remove: "150", with: [unused] }"#, "unknown key `with`"),
        ],
        Code::MissingKey => vec![
            field("{ name: a }", "has no layout"),
            field("{ bits: 8, unit: m }", "`lsb` is missing"),
            field("{ bits: 8, as: time_of_day }", "`lsb` is missing"),
            field("{ fixed: [{ bits: 8 }] }", "`id` is missing"),
            field("{ repetitive: { bits: 8 } }", "`name` is missing"),
            edited("when: 0, ", "", "`when` is missing"),
            change("{ append: uap }", "`with` is missing"),
            files(&[""], "does not say what it describes"),
            files(&["# A comment alone\n"], "does not say what it describes"),
            files(&["{ category: 250, edition: 1.1, changes: [{ remove: 010 }] }"], "name a base with `extends`"),
            files(&["{ category: 250, ref: 1.1 }"], "add `compound`"),
            files(&[&BASE.replace("category: 250", ""), &extending("1.1", "1.0")], "`category` is missing"),
        ],
        Code::BadValue => vec![
            field("{ bits: eight }", "whole number from 1 to 2048"),
            field("{ bits: 8, lsb: 1, unit: { symbol: r, name: raw } }", "spell the unit out"),
            field("{ bits: 8, lsb: 1, unit: { symbol: 'a b', name: ab } }", "cannot be a symbol"),
            field("{ bits: 8, signed }", "write `signed: true`"),
            field("{ bits: 8, signed: yes }", "not true or false"),
            field("{ bits: 8, lsb: }", "a value is missing"),
            field("{ bits: 8, max: }", "a value is missing"),
            field("{ bits: 8, values: }", "expected keys and values"),
            field("{ bits: 8, lsb: 1e-3 }", "not an exact number"),
            field("{ bits: 8, lsb: 1/0 }", "not an exact number"),
            field("{ bits: 8, lsb: -1 }", "`signed: true`"),
            field("{ bits: 8, name: two words }", "cannot be an id or a name"),
            field("{ bits: 8, as: asci }", "did you mean `ascii`?"),
            field("{ use: [a] }", "expected text"),
            field("{ extended: [{ id: A, bits: 4 }, { id: B, bits: 3 }] }", "expected a part"),
            field("{ compound: [unused] }", "every slot is unused"),
            edited("250", "256", "from 0 to 255"),
            edited("1: adrift", "one: adrift", "not a number"),
            files(&["[1, 2]"], "expected keys and values"),
            files(&["definitions: { a: 8 }", &item("{ use: a }")], "expected keys and values"),
            change("{ set: 020/TYP, values: { 1: } }", "a value is missing"),
            (later(r#"items: { "150": ~ }"#), "remove:"),
        ],
        Code::Conflict => vec![
            field("{ bits: 8, signed: true, values: { 1: a } }", "`signed` has no meaning for a code"),
            field("{ bits: 8, max: 3, values: { 1: a } }", "`max` has no meaning for a code"),
            field("{ bits: 8, fx: true }", "`fx` has no meaning"),
            field("{ bits: 8, status: true }", "`status` has no meaning"),
            field("{ bits: 8, min: 1, above: 1 }", "a field that has `min`"),
            field("{ bits: 8, waive_range: The text says so. }", "no stated range"),
            field(r#"{ id: "020", bits: 8 }"#, "this item's id is its key"),
            field("{ repetitive: { id: A, name: a, bits: 8 } }", "has no id"),
            field("{ bits: 8, lsb: 1, unit: m, as: time_of_day }", "`unit: s`"),
            edited("{ spare: 3 }", "{ spare: 3, correction: Wider. }", "no meaning for spare bits"),
            edited("id: by-type,", "id: by-type, text: Types.,", "no meaning for a table"),
            change(r#"{ set: "040", id: "041" }"#, "this item's id is its key"),
            change(r#"{ set: "040", min: 1, above: 1 }"#, "a field that has `min`"),
            (later("rules: [{ id: a, text: A., one_record_per_block: true }, { id: b, text: B., one_record_per_block: true }]"), "says already"),
        ],
        Code::MissingBase => vec![
            files(&[BASE, &extending("1.1", "1.00")], "expected one of: 1.0"),
            files(&[BASE, "{ category: 250, ref: 1.1, extends: 1.0 }"], "no CAT250 REF 1.0 to extend"),
            files(&[&extending("1.1", "1.0")], "pass the base's file"),
            files(&[&extending("1.1", "1.0"), &extending("1.2", "1.1")], "no CAT250 1.0"),
        ],
        Code::Circular => vec![
            files(&[&extending("1.0", "1.0")], "extends itself"),
            files(&[&extending("1.0", "1.1"), &extending("1.1", "1.0")], "extends itself"),
            files(&["definitions: { a: { use: a } }"], "`a` uses itself"),
            files(&["definitions: { a: { fixed: [{ id: A, use: a }] } }"], "holds itself"),
        ],
        Code::UnknownDefinition => vec![
            files(&["definitions: { depth: { bits: 8 } }", &item("{ use: dept }")], "did you mean `depth`?"),
        ],
        Code::BadChange => vec![
            change("{ set: 020/TPY, title: Kind }", "did you mean `TYP`?"),
            change("{ set: 40, title: Range }", "did you mean `040`?"),
            change("{ set: /040, title: Range }", "no `/` at either end"),
            change("{ set: /, title: Floats }", "no `/` at either end"),
            change("{ set: 040/X, title: Range }", "cannot go further"),
            change(r#"{ set: "040" }"#, "sets nothing"),
            change(r#"{ set: "040", max: ~ }"#, "no `max` to drop"),
            change("{ set: 020/TYP, values: { 5: ~ } }", "no code 5 to drop"),
            change(r#"{ set: rules/by-type, table: { "130": ~ } }"#, "no row 130 to drop"),
            change(r#"{ set: "030", values: { 2: sunk } }"#, "`/entry`"),
            change(r#"{ set: "040", remove: "030" }"#, "two things"),
            change(r#"{ path: "040" }"#, "does not say what to do"),
            change(r#"{ append: "040", with: [{ spare: 8 }] }"#, "no list to append to"),
            change(r#"{ replace: "040", with: [{ bits: 8 }, { bits: 8 }] }"#, "only one field"),
            // What the failed change leaves undone is not reported as well.
            change("{ set: 020/TYP, bits: 4 }, { set: 020/spar, spare: 2 }", "did you mean `spare`?"),
            (later("items: { 160: { bits: 8 } }\nchanges: [{ replace: uap/#9, with: [160] }]"), "from #1 to #7"),
            ([changed("{ append: 13, with: [{ id: N, bits: 8 }] }"), vec![
                "{ category: 250, edition: 1.2, extends: 1.1, changes: [{ set: 130/N, bits: 16 }] }".to_owned(),
            ]].concat(), "did you mean `130`?"),
        ],
        Code::PartialOctet => vec![
            field("{ bits: 12 }", "4 too few or 4 too many"),
            field("{ extended: [[{ id: A, bits: 8 }]] }", "the FX bit is implied"),
            field("{ last_fx: false, extended: [[{ id: A, bits: 7 }]] }", "7 bits do not"),
            field("{ fx: true, repetitive: { name: a, bits: 6 } }", "6 bits and the FX bit"),
            field("{ compound: [{ id: A, flag: true }] }", "do not fill whole octets"),
            files(&["{ category: 250, sp: acme, fixed: [{ id: A, bits: 9 }] }"], "9 bits"),
            files(&["definitions: { a: { bits: 9 } }", &item("{ compound: [{ id: A, use: a }, { id: B, name: b, use: a }] }")], "definition `a`"),
            change("{ set: 020/TYP, bits: 4 }", "found while checking CAT250 1.1"),
        ],
        Code::BadWidth => vec![
            field("{ bits: 72 }", "`as: hex`"),
            field("{ bits: 16, as: icao }", "a multiple of 6"),
            edited("name: metric,", "name: metric, bits: 6,", "its field has 7"),
        ],
        Code::UnknownItem => vec![
            edited(r#""040", unused"#, "40, unused", "did you mean `040`?"),
            edited(r#""150"]"#, r#""150", FX]"#, "leave FX out"),
            edited(r#"unused, "130""#, r#"spare, "130""#, "written `unused`"),
            edited(r#""150"]"#, r#""150", SP]"#, "describe it under `items`"),
        ],
        Code::UnusedItem => vec![(later("items: { 160: { bits: 8 } }"), "`160` is in no UAP")],
        Code::DuplicateId => vec![
            field("{ fixed: [{ id: A, bits: 4 }, { id: A, bits: 4 }] }", "`A` stands twice"),
            field("{ extended: [[{ id: A, bits: 7 }], [{ id: A, bits: 7 }]] }", "`A` stands twice"),
            edited(r#""150"]"#, r#""150", "010"]"#, "`010` stands twice"),
            edited("id: by-type", "id: source-required", "stands twice"),
            edited("id: by-type", "id: range", "a check that every edition has"),
        ],
        Code::DuplicateCode => vec![
            field("{ bits: 8, values: { 10: a, 0x0A: b } }", "`10` stands twice"),
            edited("when: 0", "when: [0, 0]", "`0` stands twice"),
            edited("types: [0, 1]", "types: [0, periodic]", "`0` stands twice"),
        ],
        Code::DuplicateName => vec![
            field("{ fixed: [{ id: A, name: x, bits: 4 }, { id: X, bits: 4 }] }", "Rust name `x`"),
            field("{ bits: 8, values: { 1: on_top, 2: OnTop } }", "Rust name `OnTop`"),
            edited("name: in_knots", "name: raw_speed", "Rust name `raw_speed`"),
        ],
        Code::CodeTooLarge => vec![
            field("{ bits: 8, values: { 256: a } }", "the greatest that fits is 255"),
            edited("1: on_change", "101: on_change", "`0b`"),
            edited("when: 0", "when: 2", "the code 2 does not fit"),
        ],
        Code::UnreachableRange => vec![
            // The longitude of I025/600 and the speed of I010/202, with the LSBs that have been published for them.
            field("{ bits: 32, signed: true, lsb: 180/2^32, unit: deg, min: -180, below: 180 }", "run from -90"),
            field("{ bits: 16, signed: true, lsb: 1/16, unit: m/s, min: -8192, max: 8192 }", "run from -2048"),
            field("{ bits: 8, min: -100 }", "8 unsigned bits"),
            field("{ bits: 8, min: 5, max: 4 }", "no value lies"),
        ],
        Code::UnknownUnit => vec![
            field("{ bits: 8, lsb: 1, unit: nm }", "did you mean `NM`?"),
            field("{ bits: 8, lsb: 1, unit: knots }", "did you mean `kt`?"),
            field("{ bits: 8, lsb: 1, unit: kg }", "`unit: { symbol: kg, name: ITS_NAME }`"),
        ],
        Code::Misplaced => vec![
            field("{ fixed: [{ id: A, explicit: data }] }", "varying length"),
            field("{ fixed: [{ id: A, status: true, explicit: data }] }", "varying length"),
            field("{ compound: [{ spare: 8 }] }", "an empty slot is `unused`"),
            field("{ fixed: [{ id: A, status: true, bits: 7 }] }", "`status` only works"),
            field("{ bits: 8, depends_on: A, cases: [{ when: 0, name: a }] }", "cannot stand alone"),
        ],
        Code::BadSelector => vec![
            edited("depends_on: K", "depends_on: Q", "no neighbour `Q`"),
            edited("depends_on: K", "depends_on: K, if_absent: 0", "a neighbour is never absent"),
            edited("depends_on: K", "depends_on: /040", "cannot choose a case"),
            edited("depends_on: K", "depends_on: /130/WAV/H", "is in a list"),
            two_uaps("020/SIN", "010, 020", "did you mean `SIM`?"),
            two_uaps("020/SIM", "020, 010", "the UAPs differ before"),
        ],
        Code::BadRule => vec![
            requiring("present(011)", "did you mean `010`?"),
            requiring("presnt(010)", "did you mean `present`?"),
            requiring("020/TYP = 1", "one of == !="),
            requiring("020/TYP == periodical", "did you mean `periodic`?"),
            requiring("020/TYP == 8", "can never be 8"),
            requiring("present(010) and", "ends too soon"),
            requiring("010 == 1", "is not a number"),
            edited("O M,", "O M M,", "not 2 letters"),
            change(r#"{ remove: "010" }, { set: rules/source-required, item: "020" }"#, "found while checking"),
            (later("items: { 010: { bits: 8, as: hex } }\nrules: [{ id: a, item: 010, text: A., require: 'bit(010, 9)' }]"), "has no bit 9"),
        ],
        Code::BadRole => crate::roles::mistakes(),
        Code::DuplicateSpec => vec![
            files(&[BASE, BASE], "a.yaml describes CAT250 1.0"),
            files(&[BASE, &BASE.replace("\"1.0\"", "1-0")], "described twice"),
            files(&["definitions: { a: { bits: 8 } }", "definitions: { a: { bits: 8 } }"], "defined twice"),
        ],
    }
}

#[test]
fn each_mistake_gives_exactly_its_code() {
    let mut failures = 0;
    for &code in Code::ALL {
        for (files, words) in cases(code) {
            let outcome = std::panic::catch_unwind(|| {
                let text = refused(&files, &[code]);
                assert!(text.contains(words), "`{words}` is not in:\n{text}");
            });
            failures += usize::from(outcome.is_err());
        }
    }
    assert_eq!(failures, 0);
}

#[test]
fn a_legacy_code_page_gives_its_code() {
    let text = refused(&[b"category: 250\ntitle: 90\xB0 turns\n"], &[Code::Encoding]);
    assert!(text.contains("a.yaml:2:10"), "{text}");
}

#[test]
fn no_code_is_untested() {
    let untested: Vec<Code> = Code::ALL.iter().copied().filter(|code| cases(*code).is_empty()).collect();
    assert_eq!(untested, [Code::Encoding], "which has a test of its own");
}

#[test]
fn a_range_can_be_waived_with_a_reason() {
    let field = "{ bits: 8, lsb: 1/2, unit: m, max: 200, waive_range: The standard says so. }";
    let catalogue = crate::support::compile(&[item(field)]).unwrap();
    let range = catalogue.editions[0].items[0].range.as_ref().unwrap();
    assert_eq!((range.min, range.max, range.waiver.as_deref()), (0, 255, Some("The standard says so.")));
    refused(&[item(&field.replace("The standard says so.", ""))], &[Code::UnreachableRange]);
}

/// Whatever one word of a spec turns into, it is refused with a message or compiled whole.
#[test]
fn no_slip_panics_or_drops_an_edition() {
    let changes = "{ set: 020/TYP, values: { 1: ~, 2: alarm } }, { replace: 130/#2, with: [{ id: N, bits: 8 }] }, \
                   { append: uap, with: [RFS] }, { remove: rules/by-type }";
    let files = changed(changes);
    for (index, file) in files.iter().enumerate() {
        for word in file.split(|c: char| " \n,:[]{}".contains(c)).filter(|word| !word.is_empty()) {
            let start = word.as_ptr().addr() - file.as_ptr().addr();
            for slip in ["", "~", "0", "[]", "{}", "[[x]]", "é/#", "99999999999999999999"] {
                let mut files = files.clone();
                files[index].replace_range(start..start + word.len(), slip);
                match crate::support::compile(&files) {
                    Ok(catalogue) => assert_eq!(catalogue.editions.len(), 2, "{}", files[index]),
                    Err(diagnostics) => assert!(diagnostics.to_string().contains(".yaml:"), "{diagnostics}"),
                }
            }
        }
    }
}
