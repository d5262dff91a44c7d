//! Packets inside packets.

use super::fixtures::*;
use super::*;

fn gre(flags: u8, protocol: usize, rest: &[&[u8]]) -> Vec<u8> {
    ethernet(0x0800, &ipv4_of(47, &[&[flags, 0][..], &be16(protocol), &rest.concat()].concat()))
}

#[test]
fn every_tunnel_is_opened() {
    let block = block(48, 20);
    let v4 = ipv4(&udp(4000, PORT, &block));
    let v6 = ipv6(17, &udp(4000, PORT, &block));
    let frame = ethernet(0x0800, &v4);
    let labels = [0, 1, 0, 64, 0, 2, 1, 64];
    let erspan_3 = |last: u8| [0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, last];
    let vxlan = [&[8, 0, 0, 0, 0, 0, 1, 0][..], &frame].concat();
    for (name, outer) in [
        ("IP in IP", ethernet(0x0800, &ipv4_of(4, &v4))),
        ("6 in 4", ethernet(0x0800, &ipv4_of(41, &v6))),
        ("4 in 6", ethernet(0x86DD, &ipv6(4, &v4))),
        ("GRE", gre(0, 0x0800, &[&v4])),
        ("GRE with all options", gre(0xB0, 0x86DD, &[&[9; 12], &v6])),
        ("bridged GRE", gre(0x20, 0x6558, &[&[9; 4], &frame])),
        ("ERSPAN I", gre(0, 0x88BE, &[&frame])),
        ("ERSPAN II", gre(0x10, 0x88BE, &[&[9; 4], &[0x10; 8], &frame])),
        ("ERSPAN III", gre(0x10, 0x22EB, &[&[9; 4], &erspan_3(0), &frame])),
        ("ERSPAN III with a subheader", gre(0, 0x22EB, &[&erspan_3(1), &[9; 8], &frame])),
        ("VXLAN", packet_between(50_000, 4789, &vxlan)),
        ("Geneve", packet_between(50_000, 6081, &[&[1, 0, 0x65, 0x58, 0, 0, 1, 0, 9, 9, 9, 0][..], &frame].concat())),
        ("MPLS", ethernet(0x8847, &[&labels[..], &v4].concat())),
        ("a pseudowire", ethernet(0x8847, &[&labels[..], &frame].concat())),
        ("a pseudowire with a control word", ethernet(0x8847, &[&labels[..], &[0; 4], &frame].concat())),
        ("MPLS in GRE", gre(0, 0x8847, &[&labels, &v6])),
        ("VXLAN in ERSPAN", gre(0, 0x88BE, &[&packet_between(50_000, 8472, &vxlan)])),
    ] {
        let outcome = try_read(&pcap(1, &[outer]), &options().ports([PORT])).unwrap();
        assert_eq!((outcome.blocks, outcome.counters.summary()), (vec![block.clone()], None), "{name}");
        assert_eq!(outcome.endpoints[0].unwrap().source.port(), 4000, "{name}");
    }
}

#[test]
fn a_tunnel_s_packet_may_be_fragmented() {
    let inner = [&[0, 0, 8, 0][..], &ipv4(&udp(4000, PORT, &block(240, 1470)))].concat();
    let mut halves = [ipv4_fragment(1, 0, true, &inner[..1480]), ipv4_fragment(1, 1480, false, &inner[1480..])];
    halves.iter_mut().for_each(|half| half[9] = 47);
    read(&pcap(101, &halves)).assert_clean(&[block(240, 1470)]);
}

#[test]
fn a_feed_may_use_a_tunnel_s_port() {
    let frames = [4789, 4754, 6081, 6635].map(|port| packet_between(4000, port, &block(48, 60)));
    read(&pcap(1, &frames)).assert_clean(&vec![block(48, 60); 4]);
}

#[test]
fn tunnels_nest_up_to_the_limit() {
    let nested = |depth| (0..depth).fold(ipv4(&udp(4000, PORT, &block(48, 20))), |inner, _| ipv4_of(4, &inner));
    let outcome = read(&pcap(101, &[nested(limits::TUNNELS), nested(limits::TUNNELS + 1)]));
    outcome.assert_clean(&[block(48, 20)]);
    assert_eq!(outcome.counters.summary().unwrap(), "skipped 1 non-ASTERIX packet (1 in too many tunnels)");
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn the_awkward_captures_are_read() {
    for (name, count) in [("gre", 3), ("erspan", 3), ("tcp", 3), ("fragment-reuse", 80)] {
        let outcome = read(&corpus_file(&format!("awkward/{name}.pcap")));
        assert_eq!(
            (outcome.blocks.len(), outcome.faults.len(), outcome.counters.summary()),
            (count, 0, None),
            "{name}"
        );
    }
    // Each of the 40 records of the second datagram has I048/140 = 32768 s, which is 0x400000.
    let blocks = read(&corpus_file("awkward/fragment-reuse.pcap")).blocks;
    assert!(blocks[40..].iter().all(|block| block[8..11] == [0x40, 0, 0]));
}
