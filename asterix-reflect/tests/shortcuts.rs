//! Each quick way of doing something gives what the general way does, on random records.

use std::collections::BTreeMap;

use asterix_reflect::io::{self, Options};
use asterix_reflect::{Edition, Encoded, Error, Event, OutputFormat, Reader, Selection, Source, Specs};
use fastrand::Rng;
use serde_json::Value;

/// Between them they have several UAPs, random field sequencing, choices, corrections and REF editions.
const CATEGORIES: [u8; 6] = [1, 4, 20, 21, 48, 62];

/// Blocks of one sound record each.
fn random_blocks(edition: &Edition, count: usize) -> Vec<Vec<u8>> {
    let mut random = Rng::with_seed(edition.category().into());
    let attempts = std::iter::repeat_with(|| {
        // Few bits are set in some, so that spare bits are often clear and lists short.
        let masks = random.usize(1..4);
        let mut octet = || (0..masks).fold(u8::MAX, |octet, _| octet & random.u8(..));
        let fspec = [octet() | 1, octet() | 1, octet() | 1, octet() & !1];
        let attempt = [&[0; 3][..], &fspec[masks / 2..], &Vec::from_iter((0..400).map(|_| octet()))].concat();
        let record = edition.decode(&attempt).next()?.ok()?;
        Some([&[edition.category()][..], &(3 + record.bytes().len() as u16).to_be_bytes(), record.bytes()].concat())
    });
    attempts.flatten().take(count).collect()
}

/// Each block twice, and then with single bits changed, as long as that leaves one sound record. Those have its pattern,
/// or one that differs from it as little as can be.
fn with_variants(edition: &Edition, blocks: Vec<Vec<u8>>) -> Vec<Vec<u8>> {
    let (mut random, mut all) = (Rng::with_seed(1), Vec::new());
    for mut block in blocks {
        all.extend([block.clone(), block.clone()]);
        for _ in 0..30 {
            let mut variant = block.clone();
            variant[random.usize(3..block.len())] ^= 1 << random.u8(..8);
            if let [Ok(_)] = Vec::from_iter(edition.decode(&variant))[..] {
                all.push(variant.clone());
                block = variant;
            }
        }
    }
    all
}

fn reader(specs: &Specs, blocks: &[Vec<u8>]) -> Reader {
    let reader = Reader::new(specs, [Source::bytes("random", blocks.concat())]).unwrap();
    reader.options(Options::new().format(io::Format::Raw)).without_choosing()
}

fn convert(specs: &Specs, blocks: &[Vec<u8>], format: OutputFormat, selection: Selection) -> String {
    let mut text = Vec::new();
    reader(specs, blocks).convert(format, selection).unwrap().write_to(&mut text, |_| {}).unwrap();
    String::from_utf8(text).unwrap()
}

fn json(specs: &Specs, blocks: &[Vec<u8>]) -> String {
    convert(specs, blocks, OutputFormat::Json, Selection::all())
}

/// The octets, and the mistakes.
fn encode(specs: &Specs, json: &str) -> (Vec<u8>, Vec<String>) {
    let (mut blocks, mut mistakes) = (Vec::new(), Vec::new());
    let take = |event: Encoded<'_>| {
        match event {
            Encoded::Block(block) => blocks.extend_from_slice(block),
            Encoded::Mistake { line, error, .. } => mistakes.push(format!("{line}: {error}")),
            _ => {}
        }
        Ok::<(), Error>(())
    };
    specs.encode("lines", json.as_bytes(), take).unwrap();
    (blocks, mistakes)
}

#[test]
fn templates_write_the_json_of_the_walk() {
    let specs = Specs::bundled();
    for edition in CATEGORIES.map(|category| specs.default_edition(category).unwrap()) {
        let blocks = with_variants(&edition, random_blocks(&edition, 100));
        let json = json(&specs, &blocks);
        assert_eq!(json.lines().count(), blocks.len());
        for (number, (line, block)) in json.lines().zip(&blocks).enumerate() {
            let alone = edition.decode(block).next().unwrap().unwrap().to_json();
            assert_eq!(line, alone.replacen("\"block\":0", &format!("\"block\":{number}"), 1));
        }
        assert_eq!(encode(&specs, &json), (blocks.concat(), Vec::new()));
    }
}

#[test]
fn templates_write_the_csv_of_named_columns() {
    let specs = Specs::bundled();
    for edition in CATEGORIES.map(|category| specs.default_edition(category).unwrap()) {
        let blocks = with_variants(&edition, random_blocks(&edition, 50));
        let all = convert(&specs, &blocks, OutputFormat::Csv, Selection::all());
        let named = Selection::all().fields(all.lines().next().unwrap().split(',')).unwrap();
        assert_eq!(all.lines().count(), 1 + blocks.len());
        for (templated, named) in all.lines().zip(convert(&specs, &blocks, OutputFormat::Csv, named).lines()) {
            assert_eq!(templated, named);
        }
    }
}

fn data<T>(events: impl Iterator<Item = Result<Event<T>, Error>>) -> impl Iterator<Item = T> {
    events.filter_map(|event| if let Event::Data(data) = event.unwrap() { Some(data) } else { None })
}

// The first record of a pattern is always walked, so a block that is read alone shows what the walk gives.
#[test]
fn patterns_give_the_targets_of_the_walk() {
    let specs = Specs::bundled();
    let rows = |blocks: &[Vec<u8>]| {
        let rows = data(reader(&specs, blocks).targets(Selection::all()).unwrap());
        Vec::from_iter(rows.map(|mut row| {
            row.clock = None;
            row
        }))
    };
    for edition in [1, 20, 21, 48, 62].map(|category| specs.default_edition(category).unwrap()) {
        let blocks = with_variants(&edition, random_blocks(&edition, 60));
        let (together, alone) = (rows(&blocks), Vec::from_iter(blocks.chunks(1).flat_map(rows)));
        assert!(together.len() == alone.len() && alone.len() > 30, "{edition}: {}", alone.len());
        together.iter().zip(&alone).for_each(|(together, alone)| assert_eq!(together, alone));
    }
}

#[cfg(feature = "arrow")]
#[test]
fn patterns_fill_the_tables_of_the_walk() {
    let specs = Specs::bundled();
    for edition in CATEGORIES.map(|category| specs.default_edition(category).unwrap()) {
        let blocks = with_variants(&edition, random_blocks(&edition, 60));
        let table = |selection| data(reader(&specs, &blocks).batches(edition.category(), selection).unwrap()).next();
        let all = table(Selection::all()).unwrap();
        let fields = all.schema_ref().fields().iter().map(|field| field.name().as_str()).filter(|name| *name != "RFS");
        // A table with a column for a role is always filled by the walk.
        let walked = table(Selection::all().fields(fields.clone().chain(["sac"])).unwrap()).unwrap();
        assert_eq!(all.num_rows(), blocks.len());
        fields.for_each(|name| assert_eq!(&all[name], &walked[name], "{edition} {name}"));
    }
}

#[test]
fn the_census_counts_the_items_and_sources_of_the_json() {
    let specs = Specs::bundled();
    for edition in [4, 20, 21, 48, 62].map(|category| specs.default_edition(category).unwrap()) {
        let blocks = with_variants(&edition, random_blocks(&edition, 60));
        let (mut items, mut sources) = (BTreeMap::<String, u64>::new(), BTreeMap::<_, u64>::new());
        for line in json(&specs, &blocks).lines().map(|line| line.parse::<Value>().unwrap()) {
            let ids = line["items"].as_object().unwrap().keys().filter(|id| !id.starts_with('_'));
            ids.for_each(|id| *items.entry(id.clone()).or_default() += 1);
            if let Some(source) = line["items"].get("010") {
                *sources.entry((source["SAC"].as_u64(), source["SIC"].as_u64())).or_default() += 1;
            }
        }
        let census: Value = reader(&specs, &blocks).census(|_| {}).unwrap().to_json().parse().unwrap();
        let tally = &census["categories"][0];
        assert_eq!(tally["items"], Value::from_iter(items), "{edition}");
        let counted = tally["sources"].as_array().unwrap().iter();
        let counted = counted.map(|own| ((own["SAC"].as_u64(), own["SIC"].as_u64()), own["records"].as_u64().unwrap()));
        let counted = BTreeMap::from_iter(counted);
        // Another item may name a source where this one is missing.
        assert!(sources.iter().all(|(source, records)| counted[source] >= *records), "{edition}");
        assert!(edition.category() != 48 || counted == sources);
    }
}

#[test]
fn an_edited_line_is_encoded_as_if_it_were_laid_out_otherwise() {
    const EDITS: [&str; 14] = ["", "0", "1", "9", "77", "-", ".", ".5", "e1", " ", ",", "a", "\\u0041", "99999999999"];
    let (specs, mut random) = (Specs::bundled(), Rng::with_seed(1));
    for edition in CATEGORIES.map(|category| specs.default_edition(category).unwrap()) {
        let json = json(&specs, &random_blocks(&edition, 300));
        let mut lines = Vec::from_iter(json.lines().map(String::from));
        for line in json.lines().filter(|line| line.is_ascii()).flat_map(|line| [line; 4]) {
            let digits = Vec::from_iter(line.match_indices(|c: char| c.is_ascii_digit()).map(|(at, _)| at));
            let (at, edit) = (digits[random.usize(4..digits.len())], EDITS[random.usize(..EDITS.len())]);
            lines.push([&line[..at], edit, &line[at + random.usize(..2)..]].concat());
        }
        // A tab after each line's first brace keeps it from the quick way.
        let general = Vec::from_iter(lines.iter().map(|line| line.replacen('{', "{\t", 1)));
        let (blocks, mistakes) = encode(&specs, &(general.join("\n") + "\n"));
        assert!(mistakes.len() > 100 && mistakes.len() < 1100, "{}", mistakes.len());
        assert_eq!(encode(&specs, &(lines.join("\n") + "\n")), (blocks, mistakes));
    }
}

#[test]
fn the_census_finds_the_editions_that_decoding_would() {
    let specs = Specs::bundled();
    for category in CATEGORIES {
        let blocks = random_blocks(&specs.default_edition(category).unwrap(), 300);
        let census: Value = reader(&specs, &blocks).census(|_| {}).unwrap().to_json().parse().unwrap();
        let fits = census["categories"][0]["editions"].as_array().unwrap();
        assert!(fits.len() > 1);
        for fit in fits {
            let edition = specs.edition(category, fit["edition"].as_str().unwrap()).unwrap();
            let read = blocks.iter().filter(|block| edition.decode(block).all(|record| record.is_ok()));
            assert_eq!(fit["blocks"], read.count(), "{edition}");
        }
    }
}
