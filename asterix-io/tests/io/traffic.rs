//! Telling ASTERIX from other traffic, and trailers from damage.

use super::fixtures::*;
use super::*;

#[test]
fn other_traffic_is_counted_and_nothing_more() {
    // An NTP version 2 request opens like a CAT019 block, and this DNS reply like a CAT048 one.
    let ntp = [&[0x13, 0, 6, 0xEC][..], &[0; 44]].concat();
    let dns = [&[0x30, 0, 0x81, 0x80][..], &[1; 130]].concat();
    let mut frames = vec![
        packet_between(123, 123, &ntp),
        packet_between(53, 40_000, &dns),
        packet_between(4000, PORT, &[]),
        ethernet(0x0806, &[0; 28]),
        ethernet(38, &[&[0x42, 0x42, 3][..], &[0; 35]].concat()),
        ethernet(0x86DD, &ipv6(6, &block(48, 40))),
        vec![1, 2, 3],
    ];
    frames.extend(
        (0..2000).map(|seed| packet_between(5000, 6000 + seed % 20, &noise(seed.into(), 1 + usize::from(seed) % 1400))),
    );
    frames.insert(1000, packet(&block(48, 20)));
    let outcome = read(&pcap(1, &frames));
    outcome.assert_clean(&[block(48, 20)]);
    assert_eq!(
        outcome.counters.summary().unwrap(),
        "skipped 2007 non-ASTERIX packets (2003 UDP, 1 TCP, 1 ARP, 1 LLC, 1 other)"
    );
}

#[test]
fn a_vendor_trailer_is_counted() {
    for trailer in [[0; 8], [0xDE; 8], [1, 2, 3, 4, 5, 6, 7, 8]] {
        let payloads: Vec<_> = blocks(5).iter().map(|block| [block, &trailer[..]].concat()).collect();
        let outcome = read(&capture(&payloads));
        outcome.assert_clean(&blocks(5));
        assert_eq!(outcome.counters.summary().unwrap(), "skipped 5 vendor trailers");
    }
}

#[test]
fn a_flow_s_trailer_may_look_like_a_block() {
    let good = block(48, 20);
    let trailers = [[0xDE; 8], [48, 0, 99, 0, 0, 0, 0, 0], [0xDE, 0, 8, 0, 0, 0, 0, 0]];
    let outcome = read(&capture(&trailers.map(|trailer| [&good, &trailer[..]].concat())));
    outcome.assert_clean(&vec![good; 3]);
    assert_eq!(outcome.counters.trailers, 3);
}

#[test]
fn a_damaged_last_block_is_not_a_trailer() {
    let good = block(48, 20);
    for damaged in
        [with_length(&block(34, 11), 12), with_length(&block(48, 9), 0xFFFF), block(62, 90)[..50].to_vec(), vec![48]]
    {
        let outcome = read(&capture(&[[&good[..], &damaged].concat()]));
        assert_eq!(outcome.blocks, [&good[..]]);
        assert_eq!(outcome.faults.len(), 1);
        assert_eq!((outcome.faults[0].place.offset, outcome.counters.summary()), (102, None));
    }
}

#[test]
fn damage_before_a_flow_proves_to_be_asterix_is_still_a_fault() {
    let outcome = read(&capture(&[vec![0xEE; 30], vec![0xEE; 30], block(48, 20), vec![0xEE; 30]]));
    assert_eq!(outcome.causes(), [Cause::EarlierDatagrams(2), Cause::BlockOverrun { needed: 0xEEEE, present: 30 }]);
    assert_eq!(outcome.faults[0].place.within, Within::Packet(1));
    assert_eq!(outcome.counters.summary(), None);
}

#[test]
fn oradis_frames_in_datagrams_are_unwrapped() {
    let blocks = blocks(4);
    let frames: Vec<_> = blocks.iter().map(|block| oradis_frame(block)).collect();
    let damaged = oradis_frame(&with_length(&blocks[0], 99));
    let file =
        capture(&[frames[..2].concat(), [&damaged[..], &frames[2]].concat(), [&frames[3][..], &[0xDE; 8]].concat()]);
    for outcome in [read(&file), read_as(Format::Oradis, &file)] {
        assert_eq!(outcome.description, "pcap+oradis");
        assert_eq!(outcome.blocks, blocks);
        assert_eq!(outcome.causes(), [Cause::BlockOverrun { needed: 99, present: 20 }]);
        assert_eq!(outcome.counters.trailers, 1);
    }
}

#[test]
fn an_asterix_flow_is_remembered_past_the_flow_limit() {
    let mut frames = vec![packet(&block(48, 20))];
    frames.extend((0..=limits::FLOWS as u16).map(|port| packet_between(9, 10_000 + port, &[0xEE; 4])));
    frames.push(packet(&[0xEE; 4]));
    let outcome = read(&pcap(1, &frames));
    assert_eq!((outcome.blocks.len(), outcome.faults.len()), (1, 1));
    assert_eq!(outcome.counters.other_packets, limits::FLOWS as u64 + 1);
}

#[test]
fn a_capture_that_yields_nothing_says_why() {
    let frames = [packet_between(1, 53, &[7; 9]), packet(&[0xEE; 30]), packet(&[0xEE; 30]), ethernet(0x0806, &[0; 28])];
    assert_eq!(
        read(&pcap(1, &frames)).counters.summary().unwrap(),
        "found no ASTERIX; skipped 4 non-ASTERIX packets (3 UDP, 1 ARP); the busiest UDP flow goes to 192.0.2.2:8600"
    );
    let headers_only = [pcap_header(1), pcap_record(EPOCH, &packet(&block(48, 20)), 42)].concat();
    assert!(read(&headers_only).counters.summary().unwrap().ends_with("(1 cut by the snap length)"));
    assert_eq!(read(&pcap_header(1)).counters.summary().unwrap(), "the capture holds no packets");
}
