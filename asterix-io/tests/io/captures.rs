//! Capture files and link layers.

use std::time::Duration;

use super::fixtures::*;
use super::*;

#[test]
fn every_link_type_is_read() {
    let block = block(34, 11);
    let v4 = ipv4(&udp(4000, PORT, &block));
    let v6 = ipv6(17, &udp(4000, PORT, &block));
    let hop_by_hop = ipv6(0, &[&[17, 0, 1, 4, 0, 0, 0, 0][..], &udp(4000, PORT, &block)].concat());
    let llc = [&[0x80, 0x80, 3][..], &block].concat();
    let before = |header: &[u8], rest: &[u8]| [header, rest].concat();
    for (index, (link, frame)) in [
        (1, ethernet(0x0800, &v4)),
        (1, ethernet(0x86DD, &v6)),
        (1, ethernet(0x86DD, &hop_by_hop)),
        (1, ethernet(0x8100, &before(&[0, 5, 8, 0], &v4))),
        (1, ethernet(0x88A8, &before(&[0, 5, 0x81, 0, 0, 6, 8, 0], &v4))),
        (1, ethernet(llc.len(), &llc)),
        (1, ethernet(llc.len() + 1, &before(&[0x80, 0x80, 0, 0], &block))),
        (1, ethernet(0x8100, &before(&[0, 5, 0, 14], &llc))),
        (1, ethernet(v4.len() + 8, &before(&[0xAA, 0xAA, 3, 0, 0, 0, 8, 0], &v4))),
        (0x2400_0001, before(&ethernet(0x0800, &v4), &[1, 2, 3, 4])),
        (113, [&[0; 14][..], &[8, 0], &v4].concat()),
        (113, [&[0; 14][..], &[0, 4], &llc].concat()),
        (276, [&[0x86, 0xDD][..], &[0; 18], &v6].concat()),
        (0, before(&[2, 0, 0, 0], &v4)),
        (108, before(&[0, 0, 0, 24], &v6)),
        (101, v4.clone()),
        (12, v6.clone()),
        (228, v4.clone()),
        (229, v6.clone()),
    ]
    .into_iter()
    .enumerate()
    {
        let outcome = read(&pcap(link, &[frame]));
        assert_eq!(outcome.blocks, [&block[..]], "case {index}");
        assert_eq!((outcome.faults.len(), outcome.counters.summary()), (0, None), "case {index}");
    }
}

#[test]
fn blocks_carry_their_addresses_and_packet_number() {
    let datagram = udp(4000, PORT, &block(48, 20));
    let outcome = read(&pcap(101, &[ipv4(&datagram), ipv6(17, &datagram)]));
    let ends = |source: &str, destination: &str| {
        Some(Endpoints { source: source.parse().unwrap(), destination: destination.parse().unwrap() })
    };
    assert_eq!(
        outcome.endpoints,
        [ends("192.0.2.1:4000", "192.0.2.2:8600"), ends("[2001:db8::1]:4000", "[2001:db8::2]:8600")]
    );
    assert_eq!(outcome.places[0].to_string(), "offset 68 (packet 1)");
}

#[test]
fn an_unsupported_link_type_is_reported_once() {
    let outcome = read(&pcap(105, &vec![vec![0; 50]; 3]));
    assert_eq!(outcome.causes(), [Cause::LinkType(105)]);
    assert_eq!(outcome.counters.other_packets, 3);
}

#[test]
fn big_endian_nanosecond_pcap_is_read() {
    let frame = packet(&block(48, 20));
    let words = [0xA1B2_3C4D_u32, 0x0002_0004, 0, 0, 65_535, 1, EPOCH, 123_456_789, 62, 62];
    let outcome = read(&[words.map(u32::to_be_bytes).concat(), frame].concat());
    outcome.assert_clean(&[block(48, 20)]);
    assert_eq!(outcome.times, [Some(Time::Unix(Duration::new(EPOCH.into(), 123_456_789)))]);
}

#[test]
fn pcapng_sections_interfaces_and_time_units_are_followed() {
    let block = block(48, 21);
    let (frame, ip) = (packet(&block), ipv4(&udp(1, 2, &block)));
    let section = |ng: Ng| {
        let resolution = |code| [(9, 2), (1, 2), (code, 1), (0, 3)];
        [
            ng.section(),
            ng.interface(1, &resolution(9)),
            ng.block(0x0BAD, &[], &[7; 10]),
            ng.interface(101, &[&resolution(0x8A)[..], &[(14, 2), (8, 2), (1000, 8)]].concat()),
            ng.packet(0, 5_000_000_001, &frame),
            ng.packet(1, 1536, &ip),
            ng.block(3, &[(63, 4)], &frame),
            ng.block(2, &[(0, 2), (9, 2), (0, 4), (7, 4), (63, 4), (63, 4)], &frame),
        ]
        .concat()
    };
    let outcome = read(&[section(Ng { big: true }), section(Ng { big: false })].concat());
    outcome.assert_clean(&vec![block; 8]);
    let at = |seconds, nanos| Some(Time::Unix(Duration::new(seconds, nanos)));
    assert_eq!(outcome.times, [at(5, 1), at(1001, 500_000_000), None, at(0, 7)].repeat(2));
}

#[test]
fn pcapng_interfaces_are_checked_and_capped() {
    let ng = Ng { big: false };
    let frame = packet(&block(48, 20));
    let interfaces = ng.interface(1, &[]).repeat(limits::INTERFACES + 1);
    let outcome = read(&[ng.section(), interfaces, ng.packet(4096, 0, &frame), ng.packet(4095, 0, &frame)].concat());
    assert_eq!(outcome.causes(), [Cause::TooManyInterfaces, Cause::UnknownInterface(4096)]);
    assert_eq!(outcome.places[0].within, Within::Packet(2));
}

#[test]
fn a_packet_over_the_limit_is_refused_and_the_next_is_read() {
    let huge = vec![0xEE; limits::PACKET_OCTETS + 1];
    let outcome = read(&pcap(1, &[huge, packet(&block(48, 20))]));
    assert_eq!(outcome.causes(), [Cause::PacketTooLong(limits::PACKET_OCTETS + 1)]);
    assert_eq!(outcome.blocks, [block(48, 20)]);
}

#[test]
fn a_snap_length_keeps_the_whole_blocks_and_is_a_fault() {
    let frame = packet(&[block(34, 11), block(48, 100)].concat());
    for (captured, whole) in [(96, 1), (53, 1), (50, 0)] {
        let outcome = read(&[pcap_header(1), pcap_record(EPOCH, &frame, captured)].concat());
        assert_eq!(outcome.blocks, vec![block(34, 11); whole]);
        assert_eq!(outcome.causes(), [Cause::Snapped { length: 111, present: captured - 42 }]);
    }
}

#[test]
fn the_port_filter_matches_either_end() {
    let blocks = blocks(3);
    let frames =
        [packet_between(1, 7000, &blocks[0]), packet_between(2, 3, &blocks[1]), packet_between(7001, 4, &blocks[2])];
    let filter = options().ports([7000, 7001]);
    let outcome = try_read(&pcap(1, &frames), &filter).unwrap();
    outcome.assert_clean(&[blocks[0].clone(), blocks[2].clone()]);
    assert_eq!(outcome.counters.summary().unwrap(), "skipped 1 filtered packet");
    assert!(matches!(try_read(&blocks[0], &filter), Err(Error::NoPorts(Format::Raw))));
}

#[test]
fn a_capture_s_own_drop_count_is_told() {
    for ng in [Ng { big: false }, Ng { big: true }] {
        let start = [ng.section(), ng.interface(1, &[]), ng.packet(0, 0, &packet(&block(48, 20)))].concat();
        assert_eq!(read(&start).counters.capture_drops, None);
        // Received, dropped by the interface, dropped by the system: each since the capture began.
        let statistics = |drops| {
            ng.block(
                5,
                &[(0, 4), (0, 8), (4, 2), (8, 2), (99, 8), (5, 2), (8, 2), (drops, 8), (7, 2), (8, 2), (2, 8)],
                &[],
            )
        };
        let counters = read(&[start, statistics(1), statistics(5)].concat()).counters;
        assert_eq!(counters.summary().unwrap(), "the capture says it dropped 7 packets");
    }
}
