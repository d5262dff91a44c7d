//! Dumps, source code, logs and wrapped lines.

use std::process::Command;

use super::fixtures::*;
use super::*;

/// Its last octets show as text that looks like hex, and it holds a `#` and quotes.
const BLOCK: &[u8] = b"\x30\x00\x12\x80\x0a#'\"\\ |\xfe\x00\x01AB30";

#[test]
fn dumps_and_code_are_read() {
    for text in [
        "0000   30 00 12 80 0a 23 27 22 5c 20 7c fe 00 01 41 42   0....#'\"\\ |...AB\n0010   33 30                30\n",
        "0000  30 00 12 80 0a 23 27 22  5c 20 7c fe 00 01 41 42   0····#'\" \\ |···AB\r\n\r\n0010  33 30\r\n",
        "$ xxd plot.ast\n00000000: 3000 1280 0a23 2722 5c20 7cfe 0001 4142  0....#'\"\\ |...AB\n00000010: 3330   30\n",
        "00000a40: 3000 1280 0a23 2722 5c20 7cfe 0001 4142\n00000a50: 3330\n",
        "300012800a23\n27225c207cfe\n000141423330\n",
        "300012800a2\n327225c207c\nfe000141423\n330\n",
        r#"b'0\x00\x12\x80\n#\'"\\ |\xfe\x00\x01AB30'"#,
        r#"data = bytearray(b"0\x00\x12\x80\n#'\"\\ |\xfe\x00\x01AB30")  # a plot"#,
        "(b'0\\x00\\x12\\x80\\n#\\'\"\\\\ |\\xfe\\x00\\x01'\n b'AB30')",
        "b'300012800a2327225c207cfe000141423330'",
        "bytes.fromhex('30 00 12 80 0a 23 27 22 5c 20 7c fe 00 01 41 42 33 30')",
        "[\n  \"300012800a2327225c207cfe000141423330\",\n]\n",
        "[48, 0, 18, 128, 10, 35, 39, 34, 92, 32, 124, 254, 0, 1, 65, 66, 51, 48]",
        "/* Frame (18 bytes) */\nstatic const unsigned char pkt1[18] = {\n0x30, 0x00, 0x12, 0x80, 0x0a, 0x23, 0x27, 0x22, /* 0....#'\" */\n\
         0x5c, 0x20, 0x7c, 0xfe, 0x00, 0x01, 0x41, 0x42, // \\ |...AB\n0x33, 0x30\n};\nunsigned int pkt1_len = 18;\n",
    ] {
        let outcome = try_read(text.as_bytes(), &options()).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!((outcome.blocks, outcome.faults), (vec![BLOCK.to_vec()], vec![]), "{text}");
    }
}

#[test]
fn a_stamp_before_the_data_is_kept() {
    let unix = |millis: u64| Time::Unix(std::time::Duration::from_millis(1_700_000_000_000 + millis));
    let of_day = |millis| Time::OfDay { day: 0, since_midnight: std::time::Duration::from_millis(millis) };
    for (stamp, time) in [
        ("2023-11-14T22:13:20.250Z ", unix(250)),
        ("2023-11-14T23:13:20+01:00,", unix(0)),
        ("[2023/11/14 22:13:20] ", unix(0)),
        ("2023-11-14 22:13:20,007 INFO from 192.0.2.1: ", unix(7)),
        ("1700000000.5\t", unix(500)),
        ("1700000000125;", unix(125)),
        ("10:00:00.5 ", of_day(36_000_500)),
        // With the block after it, this could be the header of a CAT016 block.
        ("10:00:09 ", of_day(36_009_000)),
    ] {
        let outcome = read(format!("{stamp}30 00 06 80 0a fe\n{stamp}300006800afe").as_bytes());
        outcome.assert_clean(&vec![vec![0x30, 0, 6, 0x80, 0x0A, 0xFE]; 2]);
        assert_eq!(outcome.times, [Some(time); 2], "{stamp}");
    }
}

fn dump(octets: &[u8]) -> String {
    let row = |(index, row): (usize, &[u8])| {
        format!("{:04x}  {}\n", index * 16, row.iter().map(|octet| format!(" {octet:02x}")).collect::<String>())
    };
    octets.chunks(16).enumerate().map(row).collect()
}

#[test]
fn a_copied_frame_gives_its_payload_and_addresses() {
    let (frame, ip) = (packet(&block(34, 11)), ipv4(&udp(4000, PORT, &block(34, 11))));
    let caption = "10:00:00.500000 IP 192.0.2.1.4000 > 192.0.2.2.8600: UDP, length 11\n";
    let text = [dump(&frame), "\n".into(), dump(&frame), caption.into(), dump(&ip)].concat();
    let outcome = read(&[text.into_bytes(), hex_line(&frame)].concat());
    outcome.assert_clean(&vec![block(34, 11); 4]);
    assert_eq!(outcome.endpoints[3].unwrap().destination.port(), PORT);
    assert_eq!(outcome.times[2].unwrap().elapsed().as_millis(), 36_000_500);
}

#[test]
fn lines_that_are_cut_short_are_not_joined() {
    let text: Vec<u8> = (0..9).flat_map(|_| hex_line(&block(48, 48)[..16])).collect();
    let outcome = read(&text);
    assert_eq!((outcome.blocks.len(), outcome.faults.len()), (0, 9));
}

#[test]
fn a_missing_row_is_a_fault_and_invents_nothing() {
    let blocks = feed(60);
    let text = dump(&blocks.concat());
    let rows: Vec<&str> = text.lines().enumerate().filter(|&(index, _)| index != 40).map(|(_, row)| row).collect();
    let outcome = read(rows.join("\n").as_bytes());
    assert!(outcome.causes().contains(&Cause::DumpOffset));
    assert!(outcome.blocks.len() >= 58 && outcome.blocks.iter().all(|block| blocks.contains(block)));
}

#[test]
fn a_star_stands_for_a_limited_number_of_rows() {
    let text =
        format!("{}*\nffffff00\n", dump(&block(48, 32)).lines().map(|row| format!("0000{row}\n")).collect::<String>());
    let outcome = read(text.as_bytes());
    assert_eq!((outcome.blocks.len(), outcome.causes()), (1, vec![Cause::LongRepeat]));
}

#[test]
fn hex_of_something_else_is_refused() {
    let checksums: Vec<u8> = (0..3000).flat_map(|seed| hex_line(&noise(seed, 32))).collect();
    for text in [checksums, dump(&noise(5, 3000)).into_bytes(), b"x = 5;\n{\n}\n".to_vec()] {
        assert!(matches!(try_read(&text, &options()), Err(Error::Foreign(_))));
    }
}

#[test]
#[ignore = "needs xxd, hexdump and od"]
fn what_the_usual_tools_print_is_read() {
    let mut quiet = block(240, 301);
    quiet[40..200].fill(0);
    let short = vec![BLOCK.to_vec(), quiet, block(48, 20)];
    let final_file: Vec<u8> = feed(40).iter().flat_map(|block| final_frame(block)).collect();
    let file = tempfile::NamedTempFile::new().unwrap();
    let commands = [
        "xxd",
        "xxd -g1 -u",
        "xxd -a -c 12",
        "xxd -g4",
        "xxd -p",
        "xxd -i",
        "hexdump -C",
        "hexdump",
        "hexdump -x",
        "od",
        "od -b",
        "od -x",
        "od -t x1",
        "od -Ax -t x1z",
        "od -Ad -t x4",
        "od -An -v -t x1",
    ];
    for (content, blocks, commands) in [
        (short.concat(), short, &commands[..]),
        (feed(10_000).concat(), feed(10_000), &["xxd", "xxd -p", "hexdump"]),
        (final_file, feed(40), &["xxd", "od -t x1"]),
        (capture(&feed(40)), feed(40), &["hexdump -C"]),
    ] {
        std::fs::write(&file, content).unwrap();
        for command in commands {
            let mut words = command.split(' ');
            let text = Command::new(words.next().unwrap()).args(words).arg(file.path()).output().unwrap().stdout;
            let outcome = try_read(&text, &options()).unwrap_or_else(|error| panic!("{command}: {error}"));
            assert!(outcome.blocks == blocks && outcome.faults.is_empty(), "{command}: {:?}", outcome.faults.first());
        }
    }
}

#[test]
fn a_slip_in_wrapped_lines_costs_only_the_blocks_near_it() {
    let blocks = feed(3000);
    let lines: Vec<_> = blocks.concat().chunks(30).map(hex_line).collect();
    for line in (0..1500).step_by(97) {
        let mut lines = lines.clone();
        lines[line][0] = b'z';
        let outcome = read(&lines.concat());
        let sound = outcome.blocks.iter().filter(|block| block.get(4..6) == Some(&[25, 201])).count();
        assert!(sound >= 2994 && outcome.blocks.len() <= sound + 1, "{line}: {sound} of {}", outcome.blocks.len());
    }
}
