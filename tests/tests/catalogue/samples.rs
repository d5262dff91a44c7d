//! The seeded inputs of the property tests. `ASTERIX_SEED` picks other ones.

use std::sync::LazyLock;

use asterix_cats::Edition;
use asterix_gen::internals::model;
use fastrand::Rng;
use serde_json::Value;

use crate::maker::{Maker, turns};
use crate::typed::{RECORDS, Reused};
use crate::{MODEL, wrap};

const SPARSE_RECORDS: usize = 24;
const DAMAGED_BLOCKS: usize = 60;

pub struct Samples {
    pub edition: Edition,
    pub model: &'static model::Edition,
    /// Gives an empty record.
    pub empty: fn() -> Box<dyn Reused>,
    /// Well-formed records. The first ones have every item, and go through every UAP and case.
    pub records: Vec<Vec<u8>>,
    /// Blocks of those records with something wrong, and of noise.
    pub damaged: Vec<Vec<u8>>,
}

pub static SAMPLES: LazyLock<Vec<Samples>> = LazyLock::new(|| {
    let of_edition = |(model, empty): (&'static model::Edition, &fn() -> Box<dyn Reused>)| {
        let mut rng = seeded(&model.header.label);
        let records = records(model, &mut rng, true);
        let damaged = (0..DAMAGED_BLOCKS).map(|_| wrap(model.header.category, &damage(&records, &mut rng))).collect();
        Samples { edition: empty().edition(), model, empty: *empty, records, damaged }
    };
    MODEL.editions.iter().zip(RECORDS).map(of_edition).collect()
});

impl Samples {
    /// The well-formed records, a few to a block.
    pub fn sound(&self) -> Vec<Vec<u8>> {
        self.records.chunks(3).map(|records| wrap(self.edition.category(), &records.concat())).collect()
    }
}

/// A generator of its own for each edition, so that a new edition changes no other's inputs.
pub fn seeded(label: &str) -> Rng {
    let seed = std::env::var("ASTERIX_SEED").map_or(0, |seed| seed.parse().expect("ASTERIX_SEED is a number"));
    Rng::with_seed(label.bytes().fold(seed, |seed, octet| seed.wrapping_mul(257).wrapping_add(octet.into())))
}

/// The chance that a field is sent, for each turn.
fn densities(full_turns: usize) -> impl Iterator<Item = (usize, f64)> {
    std::iter::repeat_n(1.0, full_turns)
        .chain([0.1, 0.3, 0.5, 0.8].into_iter().cycle().take(SPARSE_RECORDS))
        .enumerate()
}

pub fn records(edition: &model::Edition, rng: &mut Rng, rarities: bool) -> Vec<Vec<u8>> {
    let make = |(turn, density)| Maker::new(rng.u64(..), density, rarities).record(edition, turn);
    densities(turns(&edition.items).max(edition.uaps.len())).map(make).collect()
}

/// Well-formed contents that fit an RE field.
pub fn contents(expansion: &model::Expansion, rng: &mut Rng) -> Vec<Vec<u8>> {
    let make = |(turn, density)| Maker::new(rng.u64(..), density, true).contents(&expansion.root, turn);
    densities(8 * turns([&expansion.root])).map(make).filter(|bytes| bytes.len() <= 254).collect()
}

/// One or two of the records, with a few faults.
pub fn damage(records: &[Vec<u8>], rng: &mut Rng) -> Vec<u8> {
    let mut bytes: Vec<u8> = (0..rng.usize(1..3)).flat_map(|_| rng.choice(records).unwrap().clone()).collect();
    for _ in 0..rng.usize(1..4) {
        // Presence bits are near the start, and change the most.
        let reach = if rng.u8(..3) == 0 { bytes.len().min(5) } else { bytes.len() };
        let at = rng.usize(..reach);
        match rng.u8(..12) {
            0..5 => bytes[at] ^= 1 << rng.u8(..8),
            5 | 6 => bytes[at] = *rng.choice(&[0, 1, 0xFF]).unwrap(),
            7 => bytes.insert(at, rng.u8(..)),
            8 if bytes.len() > 1 => drop(bytes.remove(at)),
            9 => rng.fill(&mut bytes[at..]),
            10 => bytes[at..].fill(0),
            _ => bytes.truncate(at + 1),
        }
    }
    bytes
}

/// Changes one thing somewhere in a JSON value, as a person might.
pub fn edit(value: &mut Value, rng: &mut Rng) {
    match value {
        Value::Object(members) if !members.is_empty() => {
            let key = rng.choice(members.keys().collect::<Vec<_>>()).unwrap().clone();
            if rng.u8(..5) == 0 { drop(members.remove(&key)) } else { edit(&mut members[&key], rng) }
        }
        Value::Array(entries) if !entries.is_empty() => {
            let index = rng.usize(..entries.len());
            match rng.u8(..4) {
                0 => drop(entries.remove(index)),
                1 => entries.push(entries[index].clone()),
                _ => edit(&mut entries[index], rng),
            }
        }
        Value::Number(number) => {
            let old = number.as_f64().unwrap();
            *value =
                (*rng.choice(&[0.0, 1.0, old + 1.0, old - 1.0, -old, old * 2.0, old / 3.0, 256.0]).unwrap()).into();
        }
        Value::String(text) if rng.bool() => drop(text.pop()),
        Value::String(text) => *text = text.chars().rev().collect(),
        _ => *value = Value::Null,
    }
}
