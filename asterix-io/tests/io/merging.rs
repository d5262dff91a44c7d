//! Merging by time, and finding twins.

use std::time::Duration;

use super::fixtures::*;
use super::*;

fn unix(seconds: u64) -> Option<Time> {
    Some(Time::Unix(Duration::from_secs(seconds)))
}

fn of_day(seconds: u64) -> Option<Time> {
    Some(Time::OfDay { day: 0, since_midnight: Duration::from_secs(seconds) })
}

/// The input and the stamp of each packet, or the input that cannot be merged.
fn merged(inputs: &[&[Option<Time>]]) -> Result<Vec<(usize, Option<Time>)>, usize> {
    let inputs = inputs.iter().map(|times| times.iter().map(|&time| Ok::<_, Error>(Packet::new([]).with_time(time))));
    merge(inputs).map(|(index, packet)| packet.map(|packet| (index, packet.time())).map_err(|_| index)).collect()
}

#[test]
fn inputs_are_interleaved_and_each_keeps_its_order() {
    let outcome = merged(&[&[unix(2), None, unix(5), unix(4)], &[], &[unix(1), unix(2), unix(9)]]).unwrap();
    assert_eq!(
        outcome,
        [(2, unix(1)), (0, unix(2)), (0, None), (2, unix(2)), (0, unix(5)), (0, unix(4)), (2, unix(9))]
    );
}

#[test]
fn times_of_day_are_merged_across_midnight_and_take_their_date_from_a_capture() {
    let outcome = merged(&[&[of_day(2), of_day(4)], &[of_day(86_399), of_day(3)]]).unwrap();
    assert_eq!(outcome, [(1, of_day(86_399)), (0, of_day(2)), (1, of_day(3)), (0, of_day(4))]);
    let outcome = merged(&[&[unix(864_002)], &[of_day(86_399), of_day(3)]]).unwrap();
    assert_eq!(outcome, [(1, unix(863_999)), (0, unix(864_002)), (1, unix(864_003))]);
}

#[test]
fn an_input_with_no_common_clock_is_refused() {
    assert_eq!(merged(&[&[unix(1)], &[None]]), Err(1));
    assert_eq!(merged(&[&[Some(Time::SinceStart(Duration::ZERO))], &[unix(1)]]), Err(0));
}

#[test]
fn a_twin_comes_by_another_path_and_a_repetition_by_the_same() {
    let mut twins = Twins::new();
    // The network, the microsecond, the length of the block, and whether it is a twin.
    for (network, micros, length, expected) in [
        (1, 0, 9, false),
        (1, 20, 9, true),
        (2, 5000, 10, false),
        (2, 6000, 9, true),
        (1, 500_000, 9, false),
        (1, 501_000, 9, false),
        (2, 502_000, 9, true),
        (2, 503_000, 9, true),
        (2, 504_000, 9, false),
        (1, 2_100_000, 10, false),
    ] {
        let address = format!("192.0.2.{network}:8600").parse().unwrap();
        let packet = Packet::new(block(48, length))
            .with_time(Time::Unix(Duration::from_micros(micros)))
            .with_endpoints(Endpoints { source: address, destination: address });
        assert_eq!(twins.is_twin(0, &packet), expected, "at {micros}");
    }
}

#[test]
#[ignore = "needs ASTERIX_CORPUS"]
fn half_of_a_capture_of_two_networks_is_twins() {
    let file = corpus_file("recordings/radar-034-048.pcap");
    let packets: Vec<_> = asterix_io::read(&file[..]).unwrap().map(Result::unwrap).collect();
    let bare: Vec<_> = packets.iter().map(|packet| Packet::new(packet.bytes())).collect();
    for packets in [packets, bare] {
        let mut twins = Twins::new();
        assert_eq!((packets.len(), packets.iter().filter(|packet| twins.is_twin(0, packet)).count()), (100, 50));
    }
}
