//! Real recordings, from the folder that `ASTERIX_CORPUS` names.

use super::*;

/// Each recording's content, framing and octets of data blocks.
fn recordings() -> Vec<(Vec<u8>, String, usize)> {
    let index = String::from_utf8(corpus_file("recordings/INDEX.tsv")).unwrap();
    let rows = index.lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>());
    let recordings: Vec<_> = rows
        .map(|row| (corpus_file(&format!("recordings/{}", row[0])), row[1].to_owned(), row[5].parse().unwrap()))
        .collect();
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
        try_read(&file, &Options::new()).unwrap().assert_clean(&outcome.blocks);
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
        let file = &file[..file.len().min(12_000)];
        let whole = read(file);
        for damaged in 0..whole.blocks.len().saturating_sub(10).min(25) {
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
    assert!(cases >= 300 && exact * 100 >= cases * 95);
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn framings_with_sequence_numbers_hold_the_blocks_that_they_were_made_from() {
    let original = read(&corpus_file("recordings/radar-034-048.gps"));
    for (name, framing, first_stamp) in
        [("final-with-sequence.ff", "final-seq", 36_000.0), ("rff-with-sequence.rff", "rff-seq", 0.0)]
    {
        let outcome = read(&corpus_file(&format!("awkward/{name}")));
        outcome.assert_clean(&original.blocks);
        assert_eq!(outcome.description, framing);
        let stamps = [0, 1].map(|index| outcome.times[index].unwrap().elapsed().as_secs_f64());
        assert_eq!(stamps, [first_stamp, first_stamp + 0.1]);
    }
    let file = corpus_file("awkward/gps-v2.gps");
    let outcome = read(&file);
    assert_eq!((outcome.description.as_str(), outcome.faults.len()), ("gps2", 0));
    assert_eq!(outcome.blocks.concat().len() + 4 * outcome.blocks.len(), file.len());
    assert_eq!(outcome.times[0].unwrap().elapsed().as_millis(), 0x01C9_C380);
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn sound_blocks_are_never_taken_for_damage_wherever_a_file_begins() {
    for (file, _, _) in recordings() {
        let blocks = read(&file).blocks;
        for part in blocks.chunks(3).take(100).chain(blocks.chunks(40)).chain(blocks.chunks(1000)) {
            for options in [options(), Options::new()] {
                let outcome = try_read(&part.concat(), &options).unwrap();
                assert!(outcome.faults.is_empty() && outcome.blocks == part, "{:?}", outcome.faults);
            }
        }
    }
}
