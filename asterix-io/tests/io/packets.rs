//! An input as an iterator.

use std::time::Duration;

use super::fixtures::*;
use super::*;

#[test]
fn a_packet_is_a_datagram_with_its_stamp_and_addresses() {
    let payloads = [[block(34, 11), block(48, 20)].concat(), block(48, 30)];
    let file = gzip(&capture(&payloads.clone().map(|payload| [payload, vec![0xDE; 8]].concat())));
    let packets: Vec<Packet> = asterix_io::read(&file[..]).unwrap().map(Result::unwrap).collect();
    assert_eq!(packets.iter().map(Packet::bytes).collect::<Vec<_>>(), payloads);
    assert_eq!(packets[0].time(), Some(Time::Unix(Duration::new(EPOCH.into(), 250_000_000))));
    assert_eq!(packets[1].endpoints().unwrap().destination.to_string(), "192.0.2.2:8600");
    assert_eq!(packets[0].blocks().map(|block| block.place.offset).collect::<Vec<_>>(), [82, 93]);
}

#[test]
fn packets_go_on_after_a_fault_and_end_after_an_error() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> std::io::Result<usize> {
            Err(std::io::Error::other("bad sector"))
        }
    }
    let file = capture(&[block(48, 20), block(48, 20)[..9].to_vec(), block(48, 21)]);
    let items: Vec<_> = asterix_io::read(file.chain(Broken)).unwrap().collect();
    assert!(matches!(items[..], [Ok(_), Err(Error::Fault(_)), Ok(_), Err(Error::Io(_))]), "{items:?}");
}

#[test]
fn an_open_file_can_move_to_another_thread() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, blocks(5).concat()).unwrap();
    let packets = asterix_io::open(&file).unwrap();
    assert_eq!(std::thread::spawn(|| packets.count()).join().unwrap(), 5);
}
