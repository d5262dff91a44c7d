//! Places, times, cuts and damage in each framing.

use std::time::Duration;

use super::fixtures::*;
use super::*;

#[test]
fn a_place_is_the_offset_of_the_block_in_the_file() {
    for writer in writers().iter().filter(|writer| writer.name != "hex") {
        let file = writer.file(&blocks(5));
        let outcome = read(&file);
        assert_eq!(outcome.places.len(), 5);
        for (place, block) in outcome.places.iter().zip(blocks(5)) {
            assert!(file[place.offset as usize..].starts_with(&block), "{}", writer.name);
        }
    }
}

#[test]
fn each_framing_gives_its_time() {
    let since_midnight = Duration::from_millis(36_000_500);
    for writer in writers() {
        let expected = match writer.name {
            "final" | "final-seq" => Some(Time::OfDay { day: 2, since_midnight }),
            "gps" => Some(Time::OfDay { day: 0, since_midnight }),
            "rff" | "rff-seq" => Some(Time::SinceStart(Duration::from_millis(66_051))),
            "pcap" => Some(Time::Unix(Duration::new(EPOCH.into(), 250_000_000))),
            "pcapng" => Some(Time::Unix(Duration::ZERO)),
            _ => None,
        };
        assert_eq!(read(&writer.file(&blocks(2))).times, [expected; 2], "{}", writer.name);
    }
    assert_eq!(Time::OfDay { day: 2, since_midnight }.elapsed(), Duration::from_millis(208_800_500));
}

#[test]
fn blocks_of_one_frame_share_its_number() {
    let blocks = blocks(3);
    for writer in writers().iter().filter(|writer| !["raw", "gps"].contains(&writer.name)) {
        let outcome = read(&writer.file(&[blocks[..2].concat(), blocks[2].clone()]));
        outcome.assert_clean(&blocks);
        assert_eq!(outcome.frames, [1, 1, 2], "{}", writer.name);
    }
}

#[test]
fn a_cut_anywhere_gives_every_whole_block_before_it_and_one_fault() {
    let blocks = blocks(4);
    for writer in writers().iter().filter(|writer| writer.name != "hex") {
        let file = writer.file(&blocks);
        let boundaries: Vec<_> = (0..=4).map(|count| writer.file(&blocks[..count]).len()).collect();
        let end_of = |block: &Vec<u8>| file.windows(block.len()).position(|at| at == block).unwrap() + block.len();
        let ends: Vec<_> = blocks.iter().map(end_of).collect();
        for cut in boundaries[1]..file.len() {
            let outcome = read(&file[..cut]);
            let whole = ends.iter().filter(|&&end| end <= cut).count();
            assert_eq!(outcome.blocks, blocks[..whole], "{} cut at {cut}", writer.name);
            match outcome.causes()[..] {
                [] if boundaries.contains(&cut) => {}
                [Cause::Cut { .. }] if !boundaries.contains(&cut) => {}
                _ => panic!("{} cut at {cut}: {:?}", writer.name, outcome.faults),
            }
        }
    }
}

#[test]
fn a_damaged_block_costs_only_itself() {
    for writer in writers() {
        for (damaged, length) in [0, 4].into_iter().flat_map(|at| [0, 2, 60, 300, 0xFFFF].map(|to| (at, to))) {
            let mut blocks = blocks(20);
            blocks[damaged] = with_length(&blocks[damaged], length);
            let outcome = read(&writer.file(&blocks));
            blocks.remove(damaged);
            let case = format!("{}, block {damaged}, length {length}: {:?}", writer.name, outcome.faults);
            assert_eq!(outcome.description, writer.name, "{case}");
            assert!(outcome.blocks == blocks && outcome.faults.len() == 1, "{case}");
        }
    }
}

#[test]
fn a_damaged_frame_length_costs_only_its_frame() {
    for (name, field) in
        [("final", 0), ("final-seq", 0), ("rff-seq", 4), ("oradis", 0), ("rff", 4), ("pcap", 8), ("pcapng", 4)]
    {
        let writer = writers().into_iter().find(|writer| writer.name == name).unwrap();
        for (damaged, value) in [0, 4].into_iter().flat_map(|at| [[1, 1], [0xFF, 0xFF], [0, 0]].map(|to| (at, to))) {
            let mut blocks = blocks(20);
            let mut file = writer.file(&blocks);
            let start = writer.file(&blocks[..damaged]).len();
            file[start + field..][..2].copy_from_slice(&value);
            blocks.remove(damaged);
            let outcome = read(&file);
            let case = format!("{name}, frame {damaged}, {value:?}: {:?}", outcome.faults);
            assert!(outcome.blocks == blocks && outcome.faults.len() == 1, "{case}");
        }
    }
}

#[test]
fn faults_name_the_place_and_the_cause() {
    let good = block(48, 20);
    let outcome = read(&[&good[..], &with_length(&good, 1), &good].concat());
    assert_eq!(outcome.blocks.len(), 2);
    assert_eq!(
        outcome.messages(),
        ["offset 20: block length 1 is less than the 3 octets of a block's header; skipped 20 octets"]
    );
    assert_eq!(
        read(&[&good, &good[..7]].concat()).messages(),
        ["offset 20: truncated block: the input ends after 7 of its 20 octets"]
    );
}

#[test]
fn a_chance_pattern_in_a_damaged_block_is_not_taken_for_a_block() {
    let good = block(48, 20);
    let damaged = [&with_length(&good, 0)[..], &block(19, 14)].concat();
    let outcome = read(&[good.repeat(8), damaged, good.repeat(8)].concat());
    assert_eq!(outcome.blocks, vec![good; 16]);
}

#[test]
fn a_chance_pattern_that_leaps_over_damage_does_not_cost_a_sound_block() {
    let host = [48, 0, 9, 0x80, 10, 0, 25, 1, 1].to_vec();
    let file = [blocks(3).concat(), host.clone(), with_length(&block(48, 20), 0), blocks(8).concat()].concat();
    assert!(read(&file).blocks.starts_with(&[blocks(3), vec![host]].concat()));
}

#[test]
fn a_long_stretch_of_zeros_is_one_fault() {
    let file = [blocks(9).concat(), vec![0; 1_200_000], blocks(9).concat()].concat();
    let outcome = read(&file);
    assert_eq!(outcome.blocks, [blocks(9), blocks(9)].concat());
    assert_eq!(outcome.faults.iter().map(|fault| fault.skipped).collect::<Vec<_>>(), [1_200_000]);
}

#[test]
fn a_final_frame_with_a_damaged_end_keeps_its_blocks() {
    let mut file: Vec<u8> = blocks(3).iter().flat_map(|block| final_frame(block)).collect();
    file[31] = 0;
    let outcome = read(&file);
    assert_eq!(outcome.blocks, blocks(3));
    assert_eq!(outcome.messages(), ["offset 28: the frame does not end with A5 A5 A5 A5"]);
}

#[test]
fn a_cut_gzip_stream_gives_what_came_before() {
    let blocks = blocks(300);
    let zipped = gzip(&blocks.concat());
    let outcome = read(&zipped[..zipped.len() / 2]);
    assert!(outcome.blocks.len() > 20 && blocks.starts_with(&outcome.blocks));
    assert!(matches!(outcome.causes().last(), Some(Cause::Compression { name: "gzip", .. })));

    let outcome = read(&zipped[..zipped.len() - 2]);
    assert_eq!(outcome.blocks, blocks);
    assert!(matches!(outcome.causes()[..], [Cause::Compression { name: "gzip", .. }]));
}
