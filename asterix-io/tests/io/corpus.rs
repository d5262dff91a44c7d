//! Real recordings, from the folder that `ASTERIX_CORPUS` names.

use std::fs;
use std::path::PathBuf;

use super::*;

/// Each recording's content, framing and octets of data blocks.
fn recordings() -> Vec<(Vec<u8>, String, usize)> {
    let folder =
        PathBuf::from(std::env::var_os("ASTERIX_CORPUS").expect("ASTERIX_CORPUS is not set")).join("recordings");
    let index = fs::read_to_string(folder.join("INDEX.tsv")).unwrap();
    let rows = index.lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>());
    let recordings: Vec<_> =
        rows.map(|row| (fs::read(folder.join(row[0])).unwrap(), row[1].to_owned(), row[5].parse().unwrap())).collect();
    assert!(!recordings.is_empty());
    recordings
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn every_recording_is_detected_and_read_whole() {
    for (file, framing, octets) in recordings() {
        let outcome = read(&file);
        assert_eq!(outcome.description, framing);
        assert_eq!(outcome.faults, []);
        assert_eq!(outcome.blocks.concat().len(), octets);
        assert_eq!(outcome.counters.summary(), None);
    }
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn a_cut_recording_gives_exactly_the_blocks_before_the_cut() {
    for (file, framing, _) in recordings() {
        let whole = read(&file);
        let ends: Vec<_> =
            whole.places.iter().zip(&whole.blocks).map(|(at, block)| at.offset as usize + block.len()).collect();
        for cut in (ends[0]..file.len().min(6000)).step_by(13) {
            let before = ends.partition_point(|&end| end <= cut);
            assert!(read(&file[..cut]).blocks == whole.blocks[..before], "{framing} cut at {cut}");
        }
    }
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn a_damaged_length_nearly_always_costs_only_its_block_or_frame() {
    let (mut cases, mut exact) = (0, 0);
    for (file, _, _) in recordings().into_iter().filter(|(_, framing, _)| !framing.starts_with("pcap")) {
        let file = &file[..file.len().min(20_000)];
        let whole = read(file);
        for damaged in 0..whole.blocks.len().saturating_sub(10).min(100) {
            let frame = whole.frames[damaged];
            let kept = (0..whole.blocks.len()).filter(|&i| i < damaged || whole.frames[i] != frame);
            let kept: Vec<_> = kept.map(|i| whole.blocks[i].clone()).collect();
            for length in [[0, 0], [0xFF, 0xFF]] {
                let mut copy = file.to_vec();
                copy[whole.places[damaged].offset as usize + 1..][..2].copy_from_slice(&length);
                let outcome = read(&copy);
                assert!(outcome.faults.len() > whole.faults.len());
                cases += 1;
                exact += usize::from(outcome.blocks == kept);
            }
        }
    }
    println!("{exact} of {cases}");
    assert!(cases > 1000 && exact * 100 >= cases * 97);
}
