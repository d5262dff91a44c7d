//! Hex as people paste it.

use super::fixtures::*;
use super::*;

const BLOCK: [u8; 6] = [0x30, 0x00, 0x06, 0x80, 0x0A, 0xFE];

#[test]
fn every_usual_spelling_is_read() {
    for text in [
        "300006800afe",
        "30 00 06 80 0A FE\n",
        "30:00:06:80:0a:FE\r\n\r\n",
        "\n\n\t3000 0680 0afe  \n",
        "30-00-06-80-0A-FE",
        "0x300006800AFE",
        "0x30, 0x0, 0x6, 0X80, 0xA, 0xfe,",
        "0x300x000x060x800x0a0xfe",
        r"\x30\x00\x06\x80\x0a\xfe",
        "\u{FEFF}30\u{A0}00 06 80 0a fe",
        "# north radar\n300006800afe # first\n",
    ] {
        read(text.as_bytes()).assert_clean(&[BLOCK.to_vec()]);
    }
}

#[test]
fn utf16_is_read_in_either_order_with_or_without_a_mark() {
    for text in ["\u{FEFF}300006800afe\r\n300006800afe", "300006800afe\r\n300006800afe\r\n"] {
        for unit in [u16::to_le_bytes, u16::to_be_bytes] {
            let outcome = read(&text.encode_utf16().flat_map(unit).collect::<Vec<_>>());
            outcome.assert_clean(&[BLOCK.to_vec(), BLOCK.to_vec()]);
            assert_eq!(outcome.places[1].within, Within::Line(2));
        }
    }
}

#[test]
fn a_bad_line_is_named_and_costs_only_itself() {
    let outcome = read(b"300006800aze\r\n\r\n300006800af\r300006800a\n300006800afe\n30\x1b\n300006800afe");
    assert_eq!(outcome.blocks, [BLOCK, BLOCK]);
    assert_eq!(
        outcome.messages(),
        [
            "offset 5 of line 1: 'z' in column 11 is not a hex digit",
            "offset 5 of line 3: odd number of hex digits before column 12",
            "offset 0 of line 4: truncated block: it needs 6 octets, but only 5 remain; skipped 5 octets",
            "offset 1 of line 6: '\\u{1b}' in column 3 is not a hex digit",
        ]
    );
}

#[test]
fn a_line_may_hold_oradis_frames() {
    read(&hex_line(&oradis_frame(&BLOCK))).assert_clean(&[BLOCK.to_vec()]);
}

#[test]
fn a_line_over_the_limit_is_one_fault() {
    let file = [hex_line(&BLOCK), vec![b'0'; 3 * limits::LINE_OCTETS], vec![b'\n'], hex_line(&BLOCK)].concat();
    let outcome = read(&file);
    assert_eq!(outcome.blocks, [BLOCK, BLOCK]);
    assert_eq!(outcome.causes(), [Cause::LineTooLong]);
    assert_eq!(outcome.places[1].within, Within::Line(3));
}
