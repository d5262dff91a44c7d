//! IP reassembly.

use super::fixtures::*;
use super::*;

const SIZE: usize = 1480;

fn split(id: usize, block: &[u8]) -> Vec<Vec<u8>> {
    let datagram = udp(4000, PORT, block);
    let fragment = |(i, data)| ipv4_fragment(id, i * SIZE, (i + 1) * SIZE < datagram.len(), data);
    datagram.chunks(SIZE).enumerate().map(fragment).collect()
}

#[test]
fn fragments_are_joined_in_any_order() {
    let (one, two) = (block(240, 4000), block(240, 3000));
    let (a, b) = (split(1, &one), split(2, &two));
    let outcome = read(&pcap(101, &[&a[2], &b[0], &a[0], &a[0], &b[1], &a[1], &b[2]].map(Vec::clone)));
    outcome.assert_clean(&[one, two]);
    assert_eq!(outcome.places[0].within, Within::Reassembled(6));
    assert_eq!(outcome.counters.summary(), None);
}

#[test]
fn ipv6_fragments_are_joined() {
    let block = block(240, 2000);
    let datagram = udp(4000, PORT, &block);
    let fragment = |field: usize, data: &[u8]| ipv6(44, &[&[17, 0][..], &be16(field), &[0, 0, 0, 7], data].concat());
    read(&pcap(101, &[fragment(1232, &datagram[1232..]), fragment(1, &datagram[..1232])])).assert_clean(&[block]);
}

#[test]
fn a_reused_identification_does_not_mix_datagrams() {
    let (old, new) = (split(1, &block(240, 4000)), split(1, &block(240, 4001)));
    let outcome = read(&pcap(101, &[&old[0], &old[2], &new[0], &new[1], &new[2]].map(Vec::clone)));
    outcome.assert_clean(&[block(240, 4001)]);
    assert_eq!(outcome.counters.summary().unwrap(), "skipped 2 unmatched IP fragments");
}

#[test]
fn fragments_expire_by_time_and_by_distance() {
    let halves = split(1, &block(240, 2000));
    for (delay, whole) in [(30, 1), (31, 0)] {
        let late = pcap_record(EPOCH + delay, &halves[1], halves[1].len());
        assert_eq!(read(&[pcap(101, &halves[..1]), late].concat()).blocks.len(), whole);
    }
    let between = vec![ipv4_fragment(2, 8, true, &[0; 8]); limits::FRAGMENT_DISTANCE as usize];
    let outcome = read(&pcap(101, &[&halves[..1], &between, &halves[1..]].concat()));
    outcome.assert_clean(&[]);
    assert_eq!(outcome.counters.dropped_fragments, limits::FRAGMENT_DISTANCE + 2);
}

#[test]
fn the_oldest_datagram_gives_way_at_the_limit() {
    let halves = split(0, &block(240, 2000));
    for (others, whole) in [(limits::PENDING_DATAGRAMS - 1, 1), (limits::PENDING_DATAGRAMS, 0)] {
        let between: Vec<_> = (1..=others).map(|id| ipv4_fragment(id, 64_000, true, &[0; 8])).collect();
        let outcome = read(&pcap(101, &[&halves[..1], &between, &halves[1..]].concat()));
        assert_eq!(outcome.blocks.len(), whole);
        assert_eq!(outcome.counters.dropped_fragments as usize, others + 2 - 2 * whole);
    }
}

#[test]
fn a_late_copy_of_a_fragment_does_not_complete_the_next_datagram() {
    let old = block(240, 2000);
    let mut new = old.clone();
    (new[10], new[1900]) = (!new[10], !new[1900]);
    let halves = [split(7, &old), split(7, &new)].concat();
    // 0 and 1 are the halves of the old datagram, 2 and 3 those of the new.
    for (order, expected) in [
        (&[0, 0, 1, 1, 2, 2, 3, 3][..], vec![&old, &new]),
        (&[1, 1, 0, 0, 3, 3, 2, 2], vec![&old, &new]),
        (&[0, 1, 1, 2, 3], vec![&old, &new]),
        (&[0, 0, 1, 2, 1, 2, 3, 3], vec![&old, &new]),
        (&[0, 1, 0, 1, 2, 3], vec![&old, &old, &new]),
    ] {
        let outcome = read(&pcap(101, &order.iter().map(|&index: &usize| halves[index].clone()).collect::<Vec<_>>()));
        assert!(outcome.blocks.iter().eq(expected), "{order:?}");
        assert_eq!((outcome.faults.len(), outcome.counters.summary()), (0, None), "{order:?}");
    }
}

#[test]
fn two_datagrams_may_share_a_fragment() {
    let old = block(240, 2000);
    for changed in [10, 1900] {
        let mut new = old.clone();
        new[changed] ^= 1;
        read(&pcap(101, &[split(7, &old), split(7, &new)].concat())).assert_clean(&[old.clone(), new]);
    }
}
