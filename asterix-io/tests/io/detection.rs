//! Telling the format from the content.

use super::fixtures::*;
use super::*;

#[test]
fn every_format_is_detected_at_any_size_and_when_gzipped() {
    for writer in writers() {
        for count in [1, 2, 50] {
            let file = writer.file(&blocks(count));
            let plain = read(&file);
            assert_eq!(plain.description, writer.name);
            plain.assert_clean(&blocks(count));

            let (first, second) = file.split_at(file.len() / 2);
            let zipped = read(&[gzip(first), gzip(second)].concat());
            assert_eq!(zipped.description, format!("{}, gzipped", writer.name));
            zipped.assert_clean(&blocks(count));
        }
    }
}

#[test]
fn files_longer_than_the_window_are_read_whole() {
    let large: Vec<_> = (0..45).map(|i| block(240, 60_000 + i)).collect();
    for writer in writers() {
        let outcome = read(&writer.file(&large));
        assert_eq!(outcome.description, writer.name);
        assert!(outcome.faults.is_empty() && outcome.blocks == large, "{}", writer.name);
    }
}

#[test]
fn unknown_categories_are_handed_over() {
    for blocks in [vec![block(199, 30)], vec![block(48, 20), block(199, 300), block(77, 9), block(48, 21)]] {
        for writer in writers() {
            let outcome = read(&writer.file(&blocks));
            assert_eq!(outcome.description, writer.name);
            outcome.assert_clean(&blocks);
        }
    }
}

#[test]
fn an_empty_input_has_no_blocks_and_no_faults() {
    for bytes in [vec![], gzip(&[]), b" \r\n\n".to_vec(), vec![0xEF, 0xBB, 0xBF]] {
        read(&bytes).assert_clean(&[]);
    }
    for writer in writers() {
        read(&writer.header).assert_clean(&[]);
    }
    read_as(Format::Pcap, &[]).assert_clean(&[]);
}

#[test]
fn a_file_cut_in_its_first_block_is_still_recognised() {
    for writer in writers() {
        let file = writer.file(&[block(48, 80)]);
        let outcome = read(&file[..file.len() - 40]);
        // With no whole frame, the two kinds of rff cannot be told apart.
        assert_eq!(outcome.description, writer.name.replace("rff-seq", "rff"));
        assert_eq!((outcome.blocks.len(), outcome.faults.len()), (0, 1), "{}", writer.name);
    }
}

#[test]
fn other_files_are_refused() {
    let mut files = vec![
        b"Dear colleague,\nhere is the recording.\n".to_vec(),
        b"{\"cat\":48,\"items\":{}}\n".repeat(5000),
        b"0,1.5,north\n".repeat(20_000),
        vec![0; 5000],
        vec![0xFF; 100_000],
        "Grüße aus dem Kontrollturm, 0 bis 24 Uhr\n".repeat(4000).into_bytes(),
    ];
    files.extend((0..40).map(|seed| noise(seed, 100 << (seed % 13))));
    for (index, file) in files.iter().enumerate() {
        let error = try_read(file, &options()).err().unwrap_or_else(|| panic!("file {index} was accepted"));
        assert!(matches!(error, Error::UnknownFormat | Error::Foreign(_)), "{error}");
    }
}

#[test]
fn a_named_format_is_not_second_guessed() {
    for (format, name) in [
        (Format::Raw, "raw"),
        (Format::Hex, "hex"),
        (Format::Pcap, "pcap"),
        (Format::Pcap, "pcapng"),
        (Format::Final, "final"),
        (Format::Rff, "rff"),
        (Format::Gps, "gps"),
        (Format::Oradis, "oradis"),
    ] {
        let writer = writers().into_iter().find(|writer| writer.name == name).unwrap();
        read_as(format, &gzip(&writer.file(&blocks(3)))).assert_clean(&blocks(3));
    }
    let outcome = read_as(Format::Raw, &hex_line(&block(48, 20)));
    assert_eq!((outcome.blocks.len(), outcome.faults.len()), (0, 1));
    let forced = options().format(Format::Pcap);
    assert!(matches!(try_read(&block(48, 20), &forced), Err(Error::NotACapture)));
}

#[test]
fn random_damage_never_panics_or_yields_a_malformed_block() {
    let mut rng = fastrand::Rng::with_seed(1);
    for writer in writers() {
        let sound = writer.file(&blocks(12));
        for _ in 0..150 {
            let mut file = sound.clone();
            for _ in 0..rng.usize(1..8) {
                let at = rng.usize(..file.len());
                file[at] = [0, 0xFF, rng.u8(..)][rng.usize(..3)];
            }
            for block in try_read(&file, &options()).unwrap_or_default().blocks {
                assert_eq!(block[1..3], be16(block.len()));
            }
        }
    }
}

#[test]
fn gps_version_2_is_told_from_raw() {
    for count in [2, 50] {
        let outcome = read(&blocks(count).iter().flat_map(|block| gps2_frame(block)).collect::<Vec<_>>());
        outcome.assert_clean(&blocks(count));
        assert_eq!(outcome.description, "gps2");
        assert_eq!(outcome.times[1].unwrap().elapsed().as_millis(), 36_000_500);
    }
    read_as(Format::Gps2, &gps2_frame(&block(48, 20))).assert_clean(&[block(48, 20)]);
}

#[test]
fn a_foreign_file_is_named_even_if_blocks_lie_in_it() {
    let inside = blocks(200).concat();
    let prose = "A radar reports its plots.\r\n0 of them are lost.\r\n".repeat(300);
    let wide = |mark: &str, unit: fn(u16) -> [u8; 2]| format!("{mark}{prose}").encode_utf16().flat_map(unit).collect();
    let tar = [&b"day.ast"[..], &[0; 250], b"ustar", &[0; 250], &inside].concat();
    for (file, kind) in [
        ([b"PK\x03\x04", &inside[..]].concat(), "a zip archive"),
        (gzip(&tar), "a tar archive"),
        (tar, "a tar archive"),
        (wide("\u{FEFF}", u16::to_le_bytes), "text in UTF-16"),
        (wide("", u16::to_le_bytes), "text in UTF-16"),
        (wide("", u16::to_be_bytes), "text in UTF-16"),
        (b"{\"cat\":48}\n".to_vec(), "JSON text"),
    ] {
        for options in [options(), Options::new()] {
            let message = try_read(&file, &options).unwrap_err().to_string();
            assert!(message.contains(&format!("it is {kind}")), "{message}");
        }
    }
}

#[test]
fn blocks_in_an_unknown_wrapping_are_refused() {
    let blocks = feed(400);
    for width in [1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 24] {
        for count in [20, 400] {
            let wrapping = |index: usize| noise(index as u64, width);
            let before = (0..count).flat_map(|index| [wrapping(index), blocks[index].clone()].concat());
            let after = (0..count).flat_map(|index| [blocks[index].clone(), wrapping(index)].concat());
            for (file, options) in [(before.collect::<Vec<_>>(), options()), (after.collect(), Options::new())] {
                let outcome = try_read(&file, &options).map(|outcome| outcome.description);
                assert!(matches!(outcome, Err(Error::UnknownFormat)), "{count} with {width} octets: {outcome:?}");
            }
        }
    }
}

#[test]
fn a_flawed_input_has_to_decode_and_a_flawless_one_need_not() {
    let nothing_decodes = options().check(|_| false);
    let flawed = [block(48, 20), block(34, 30), vec![48, 0, 0, 1, 1], block(48, 20)].concat();
    assert_eq!(try_read(&flawed, &options().check(|_| true)).unwrap().blocks.len(), 3);
    assert!(matches!(try_read(&flawed, &nothing_decodes), Err(Error::UnknownFormat)));
    for writer in writers() {
        for count in [1, 50] {
            try_read(&writer.file(&blocks(count)), &nothing_decodes).unwrap().assert_clean(&blocks(count));
        }
    }
}

#[test]
fn final_frames_are_not_taken_for_blocks_of_category_165() {
    let mut blocks = feed(200);
    (0..200).step_by(20).for_each(|index| blocks[index] = with_length(&blocks[index], 0));
    let outcome = read(&blocks.iter().flat_map(|block| final_frame(block)).collect::<Vec<_>>());
    assert_eq!((outcome.description.as_str(), outcome.blocks.len()), ("final", 190));
}

#[test]
fn headers_that_chain_like_blocks_are_refused() {
    let options = options().check(|block| block.get(4..6) == Some(&[25, 201]));
    type Wrapping = fn(&[u8]) -> Vec<u8>;
    let wrappings: [Wrapping; 3] = [
        |block| [&[2][..], &be16(block.len() + 3), block].concat(),
        |block| [&be16(block.len())[..], block].concat(),
        |block| [&[9, 9, 9, 16][..], &be16(block.len() + 8), &[7, 7], block].concat(),
    ];
    for (index, wrap) in wrappings.into_iter().enumerate() {
        let file: Vec<u8> = feed(400).iter().flat_map(|block| wrap(block)).collect();
        assert!(matches!(try_read(&file, &options), Err(Error::UnknownFormat)), "{index}");
    }
}
