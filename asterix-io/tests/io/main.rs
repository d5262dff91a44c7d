//! The input layer: framings, captures, detection, pipes and live UDP.

mod captures;
mod compression;
mod corpus;
mod damage;
mod detection;
mod fixtures;
mod fragments;
mod framings;
mod hex;
mod live;
mod merging;
mod packets;
mod pasted;
mod pipes;
mod tcp;
mod traffic;
mod tunnels;
mod writing;

use std::io::{Cursor, Read};
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use asterix_io::*;

fn options() -> Options {
    let categories =
        [1, 2, 4, 7, 8, 9, 10, 11, 15, 16, 17, 18, 19, 20, 21, 23, 25, 32, 34, 48, 62, 63, 65, 150, 205, 240, 247];
    Options::new().categories(categories)
}

/// A file of the corpus, which `ASTERIX_CORPUS` names.
fn corpus_file(name: &str) -> Vec<u8> {
    std::fs::read(PathBuf::from(std::env::var_os("ASTERIX_CORPUS").expect("ASTERIX_CORPUS is not set")).join(name))
        .unwrap()
}

/// Everything that an input gave.
#[derive(Debug, Default)]
struct Outcome {
    description: String,
    blocks: Vec<Vec<u8>>,
    places: Vec<Place>,
    frames: Vec<u64>,
    times: Vec<Option<Time>>,
    endpoints: Vec<Option<Endpoints>>,
    faults: Vec<Fault>,
    counters: Counters,
}

impl Outcome {
    fn of(input: &mut Input<impl Read>) -> Self {
        let mut outcome = Self::default();
        while let Some(event) = input.next_event().unwrap() {
            match event {
                Event::Block(block) => {
                    outcome.blocks.push(block.bytes.to_vec());
                    outcome.places.push(block.place);
                    outcome.frames.push(block.frame);
                    outcome.times.push(block.time);
                    outcome.endpoints.push(block.endpoints);
                }
                Event::Fault(fault) => outcome.faults.push(fault),
                _ => {}
            }
        }
        outcome.description = input.description();
        outcome.counters = input.counters();
        outcome
    }

    fn messages(&self) -> Vec<String> {
        self.faults.iter().map(Fault::to_string).collect()
    }

    fn causes(&self) -> Vec<Cause> {
        self.faults.iter().map(|fault| fault.cause.clone()).collect()
    }

    #[track_caller]
    fn assert_clean(&self, blocks: &[Vec<u8>]) {
        assert_eq!(self.faults, []);
        assert_eq!(self.blocks, blocks);
    }
}

fn try_read(bytes: &[u8], options: &Options) -> Result<Outcome, Error> {
    Input::from_reader(bytes, options).map(|mut input| Outcome::of(&mut input))
}

#[track_caller]
fn read(bytes: &[u8]) -> Outcome {
    try_read(bytes, &options()).unwrap()
}

#[track_caller]
fn read_as(format: Format, bytes: &[u8]) -> Outcome {
    try_read(bytes, &options().format(format)).unwrap()
}
