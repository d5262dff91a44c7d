//! TCP streams in captures.

use super::fixtures::*;
use super::*;

/// Sequence numbers wrap within the first few segments.
const START: u32 = u32::MAX - 150;
const SYN: u8 = 0x02;
const DATA: u8 = 0x18;

fn segment(port: u16, position: u32, flags: u8, data: &[u8]) -> Vec<u8> {
    let ports = [port.to_be_bytes(), 50_000_u16.to_be_bytes()].concat();
    let rest = [0, 0, 0, 0, 0x50, flags, 0xFF, 0xFF, 0, 0, 0, 0];
    ethernet(0x0800, &ipv4_of(6, &[&ports[..], &START.wrapping_add(position).to_be_bytes(), &rest, data].concat()))
}

fn syn() -> Vec<u8> {
    segment(PORT, u32::MAX, SYN, &[])
}

fn segments(port: u16, stream: &[u8], size: usize) -> Vec<Vec<u8>> {
    stream.chunks(size).enumerate().map(|(index, data)| segment(port, (index * size) as u32, DATA, data)).collect()
}

#[test]
fn segments_may_be_of_any_size_out_of_order_and_sent_twice() {
    let blocks = feed(300);
    let stream = blocks.concat();
    for (size, has_syn) in [1, 7, 100, 1460].into_iter().flat_map(|size| [(size, true), (size, false)]) {
        let mut frames = segments(PORT, &stream, size);
        frames.chunks_mut(3).for_each(<[_]>::reverse);
        frames.insert(5, frames[1].clone());
        frames.push(segment(PORT, 50, DATA, &stream[50..900]));
        let outcome = read(&pcap(1, &[vec![syn(); has_syn.into()], frames].concat()));
        assert!(outcome.blocks == blocks && outcome.faults.is_empty(), "{size}, {has_syn}: {:?}", outcome.faults);
        assert_eq!(outcome.counters.other_packets, u64::from(has_syn));
    }
}

#[test]
fn a_block_has_the_place_of_its_start_and_the_time_of_its_end() {
    let frames = segments(PORT, &[block(48, 20), block(48, 30)].concat(), 25);
    let records = frames.iter().zip(EPOCH..).flat_map(|(frame, second)| pcap_record(second, frame, frame.len()));
    let outcome = read(&pcap_header(1).into_iter().chain(records).collect::<Vec<_>>());
    assert_eq!(outcome.places[1].to_string(), "offset 114 (packet 1)");
    assert_eq!(
        outcome.times.iter().map(|time| time.unwrap().elapsed().as_secs() as u32).collect::<Vec<_>>(),
        [EPOCH, EPOCH + 1]
    );
    assert_eq!(outcome.endpoints[1].unwrap().source.to_string(), "192.0.2.1:8600");
}

#[test]
fn a_stream_is_joined_at_any_octet() {
    let blocks = feed(100);
    let stream = blocks.concat();
    // With no categories named, a first block of a kind that has not come again cannot be told from chance.
    for (options, doubtful) in [(options(), 0), (Options::new(), 2)] {
        for start in 1..400 {
            let outcome = try_read(&pcap(1, &segments(PORT, &stream[start..], 90)), &options).unwrap();
            let first = (0..).find(|&count| blocks[..count].concat().len() >= start).unwrap();
            let first = (blocks.len() - outcome.blocks.len()).clamp(first, first + doubtful);
            assert!(outcome.blocks == blocks[first..] && outcome.faults.is_empty(), "{start}: {:?}", outcome.faults);
            assert_eq!(outcome.counters.stray_octets as usize, blocks[..first].concat().len() - start);
        }
    }
}

#[test]
fn a_missing_segment_costs_only_the_blocks_that_it_touches() {
    let blocks = feed(200);
    for missing in [0, 1, 20] {
        let mut frames = segments(PORT, &blocks.concat(), 100);
        frames.remove(missing);
        let outcome = read(&pcap(1, &[vec![syn()], frames].concat()));
        let ends = |index: usize| blocks[..index].concat().len();
        let kept = (0..200).filter(|&index| ends(index + 1) <= missing * 100 || ends(index) >= missing * 100 + 100);
        assert!(outcome.blocks.iter().eq(kept.map(|index| &blocks[index])), "{missing}");
        assert_eq!(outcome.causes(), [Cause::StreamGap(100)]);
    }
}

#[test]
fn the_wait_for_a_segment_ends_at_the_limit() {
    let large = block(240, 60_000);
    let count = limits::REORDER_OCTETS / large.len() + 5;
    let mut frames = segments(PORT, &large.repeat(count), large.len());
    let late = frames.remove(2);
    let outcome = read(&pcap(1, &[vec![syn()], frames, vec![late]].concat()));
    assert_eq!((outcome.blocks.len(), outcome.causes()), (count - 1, vec![Cause::StreamGap(60_000)]));
}

#[test]
fn streams_are_kept_apart_and_others_are_only_counted() {
    let blocks = feed(50);
    let framed: Vec<u8> = blocks.iter().flat_map(|block| oradis_frame(block)).collect();
    let tls = |more: u64| [&[0x17, 3, 3][..], &be16(766 + more as usize), &noise(more, 766 + more as usize)].concat();
    let streams = [
        segments(PORT, &blocks.concat(), 64),
        segments(8601, &framed, 64),
        segments(8443, &tls(0), 771),
        segments(8444, &(0..20).flat_map(tls).collect::<Vec<_>>(), 500),
        segments(8080, &b"GET / HTTP/1.1\r\n\r\n".repeat(20), 64),
        segments(9000, &noise(1, 30_000), 1000),
    ];
    let frames: Vec<_> =
        (0..40).flat_map(|index| streams.iter().filter_map(move |stream| stream.get(index).cloned())).collect();
    let outcome = try_read(&pcap(1, &frames), &options().check(|block| block[0] != 0x17)).unwrap();
    for port in [PORT, 8601] {
        let ours =
            outcome.blocks.iter().zip(&outcome.endpoints).filter(|(_, ends)| ends.unwrap().source.port() == port);
        assert!(ours.map(|(block, _)| block).eq(&blocks), "{port}");
    }
    assert_eq!((outcome.blocks.len(), outcome.faults.len()), (100, 0));
    assert_eq!(outcome.counters.other_packets as usize, streams[2..].iter().map(Vec::len).sum::<usize>());
}

#[test]
fn a_new_connection_between_the_same_ports_starts_afresh() {
    let good = block(48, 20);
    let frames = [
        syn(),
        segment(PORT, 0, DATA, &good),
        segment(PORT, 20, DATA, &good[..9]),
        segment(PORT, 5, SYN, &[]),
        segment(PORT, 6, DATA, &good),
    ];
    let outcome = read(&pcap(1, &frames));
    assert_eq!(outcome.blocks, [&good[..], &good]);
    assert_eq!(outcome.causes(), [Cause::Cut { part: "block", needed: 20, present: 9 }]);
}

#[test]
fn an_asterix_stream_outlasts_the_limit_on_streams() {
    let good = block(48, 20);
    let others = (0..=limits::STREAMS as u16).map(|port| segment(10_000 + port, 0, SYN, &[]));
    let start = [syn(), segment(PORT, 0, DATA, &good), segment(PORT, 20, DATA, &good[..9])];
    let frames: Vec<_> = start.into_iter().chain(others).chain([segment(PORT, 29, DATA, &good[9..])]).collect();
    read(&pcap(1, &frames)).assert_clean(&[good.clone(), good]);
}
