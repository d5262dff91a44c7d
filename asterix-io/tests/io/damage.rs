//! How much is lost when octets are damaged at random.

use std::collections::BTreeSet;

use super::fixtures::*;
use super::*;

/// Damages one octet in a thousand of a sound file. Returns the share of the untouched blocks that are then not read,
/// and the number of blocks read where there was none, for each damaged octet.
fn loss(sound: &[u8], options: &Options) -> (f64, f64) {
    let whole = try_read(sound, options).unwrap();
    let mut rng = fastrand::Rng::with_seed(3);
    let hits: BTreeSet<usize> = (0..sound.len() / 1000).map(|_| rng.usize(2200..sound.len())).collect();
    let mut file = sound.to_vec();
    hits.iter().for_each(|&at| file[at] ^= rng.u8(1..));
    let outcome = try_read(&file, options).unwrap();
    assert_eq!(outcome.description, whole.description);
    if whole.description == "raw" {
        let lost =
            |fault: &Fault| if let Cause::Cut { present, .. } = fault.cause { present } else { fault.skipped as usize };
        assert_eq!(outcome.blocks.concat().len() + outcome.faults.iter().map(lost).sum::<usize>(), file.len());
    }
    let spans = |outcome: &Outcome| -> BTreeSet<(usize, usize)> {
        outcome.places.iter().zip(&outcome.blocks).map(|(place, block)| (place.offset as usize, block.len())).collect()
    };
    let (expected, found) = (spans(&whole), spans(&outcome));
    let untouched: Vec<_> =
        expected.iter().filter(|(at, length)| hits.range(*at..at + length).next().is_none()).collect();
    let missing = untouched.iter().filter(|span| !found.contains(span)).count();
    let invented = found.iter().filter(|(at, _)| expected.range((*at, 0)..(at + 1, 0)).next().is_none()).count();
    (missing as f64 / untouched.len() as f64, invented as f64 / hits.len() as f64)
}

#[test]
fn little_is_lost_beyond_the_damaged_blocks() {
    let blocks = feed(20_000);
    for writer in writers().iter().filter(|writer| ["raw", "gps", "final", "rff"].contains(&writer.name)) {
        for options in [options(), Options::new()] {
            let (lost, invented) = loss(&writer.file(&blocks), &options);
            assert!(lost < 0.01 && invented < 0.01, "{}: {lost} lost, {invented} invented", writer.name);
        }
    }
}

#[test]
fn a_false_length_that_ends_at_a_later_block_hides_nothing() {
    for hidden in [2, 30, 1500] {
        let mut blocks = feed(2000);
        let length = blocks[100..=100 + hidden].concat().len();
        blocks[100] = with_length(&blocks[100], length);
        let outcome = read(&blocks.concat());
        let damaged = blocks.remove(100);
        assert!(outcome.blocks == blocks, "{hidden}");
        assert_eq!(outcome.causes(), [Cause::WrongLength { part: "block", length }]);
        assert_eq!(outcome.faults[0].skipped, damaged.len() as u64);
    }
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn one_damaged_octet_of_a_real_recording_costs_one_block() {
    let mut file = corpus_file("recordings/surface-010.ast");
    let whole = read(&file);
    file[528_392] = 233;
    let outcome = read(&file);
    assert_eq!((outcome.blocks.len(), outcome.faults.len()), (whole.blocks.len() - 1, 1));
    assert_eq!(outcome.blocks.concat().len() + outcome.faults[0].skipped as usize, file.len());
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn a_long_real_recording_loses_no_more_than_a_short_one() {
    for name in [
        "surface-010.ast",
        "mlat-019-020.ast",
        "radar-001-002.gps",
        "mixed-001-002-008-048.gps",
        "tracks-062-063-065.ff",
    ] {
        let raw = read(&corpus_file(&format!("recordings/{name}"))).blocks.concat();
        for octets in [500_000_usize, 6_000_000] {
            let (lost, invented) = loss(&raw.repeat(octets.div_ceil(raw.len())), &options());
            println!(
                "{name}, {octets} octets: {:.3}% lost, {invented:.4} invented for each damaged octet",
                lost * 100.0
            );
            assert!(lost < 0.01 && invented < 0.02);
        }
    }
}
