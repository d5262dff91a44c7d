//! Writers, held to bytes that are spelled out here and to tshark.

use std::io::ErrorKind;
use std::time::Duration;

use super::fixtures::*;
use super::*;

fn between(source: &str, destination: &str) -> Endpoints {
    Endpoints { source: source.parse().unwrap(), destination: destination.parse().unwrap() }
}

fn at(seconds: u64, nanos: u32) -> Time {
    Time::Unix(Duration::new(u64::from(EPOCH) + seconds, nanos))
}

fn written(format: Format, packets: &[Packet]) -> Vec<u8> {
    let mut writer = asterix_io::Writer::new(Vec::new(), format).unwrap();
    packets.iter().for_each(|packet| writer.write(packet).unwrap());
    writer.finish().unwrap()
}

fn packets() -> [Packet; 2] {
    [
        Packet::new([34, 0, 6, 0x80, 1, 2, 48, 0, 6, 0x80, 3, 4])
            .with_time(at(0, 123_456_789))
            .with_endpoints(between("192.0.2.1:4000", "239.1.2.3:8600")),
        Packet::new([48, 0, 7, 0xA0, 5, 6, 0])
            .with_time(at(7200, 0))
            .with_endpoints(between("[2001:db8::1]:4001", "[2001:db8::2]:8600")),
    ]
}

fn essence(packet: &Packet) -> (Vec<u8>, Option<Time>, Option<Endpoints>) {
    (packet.bytes().to_vec(), packet.time(), packet.endpoints())
}

#[test]
fn a_capture_keeps_stamps_addresses_and_bounds() {
    for format in [Format::Pcap, Format::Pcapng] {
        let file = written(format, &packets());
        let again: Vec<_> = asterix_io::read(&file[..]).unwrap().map(|packet| essence(&packet.unwrap())).collect();
        assert_eq!(again, packets().each_ref().map(essence));
    }
}

#[test]
#[ignore = "needs tshark"]
fn tshark_reads_the_captures() {
    for format in [Format::Pcap, Format::Pcapng] {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, written(format, &packets())).unwrap();
        let fields =
            ["frame.time_epoch", "_ws.col.Destination", "udp.srcport", "udp.checksum.status", "asterix.category"];
        let mut tshark = std::process::Command::new("tshark");
        tshark.args(["-o", "udp.check_checksum:TRUE", "-T", "fields", "-r"]).arg(file.path());
        let output = tshark.args(fields.iter().flat_map(|field| ["-e", field])).output().unwrap();
        assert_eq!(
            String::from_utf8_lossy(&output.stdout),
            "1700000000.123456789\t239.1.2.3\t4000\t1\t34,48\n1700007200.000000000\t2001:db8::2\t4001\t1\t48\n"
        );
    }
}

#[test]
fn final_frames_count_days_from_the_first() {
    // 22:13:20.12 is 8,000,012 ticks, and 00:13:20 the next day is 80,000.
    let [first, second] = packets();
    let expected = [
        &[0, 24, 0, 0, 0, 0x7A, 0x12, 0x0C][..],
        first.bytes(),
        &[0xA5; 4],
        &[0, 19, 0, 0, 1, 0x01, 0x38, 0x80],
        second.bytes(),
        &[0xA5; 4],
    ];
    assert_eq!(written(Format::Final, &packets()), expected.concat());
    assert_eq!(written(Format::Raw, &packets()), [first.bytes(), second.bytes()].concat());
}

#[test]
fn a_capture_of_times_of_day_runs_on_past_midnight() {
    let of_day = |seconds| Time::OfDay { day: 0, since_midnight: Duration::from_secs(seconds) };
    let packets = [86_399, 0, 86_399, 1].map(|seconds| Packet::new(block(48, 9)).with_time(of_day(seconds)));
    let times = read(&written(Format::Pcap, &packets)).times;
    assert_eq!(times, [86_399, 86_400, 86_399, 86_401].map(|seconds| Some(Time::Unix(Duration::from_secs(seconds)))));
    assert_eq!(read(&written(Format::Pcapng, &[Packet::new(block(48, 9))])).times, [None]);
}

#[test]
fn what_does_not_fit_is_split_or_refused() {
    for format in [Format::Pcap, Format::Pcapng, Format::Final] {
        let mut writer = asterix_io::Writer::new(Vec::new(), format).unwrap();
        for bytes in [[block(48, 9), block(240, 65_535)].concat(), vec![48, 0, 9]] {
            assert_eq!(writer.write(&Packet::new(bytes)).unwrap_err().kind(), ErrorKind::InvalidInput);
        }
        let blocks = [block(240, 40_000), block(240, 25_507), block(240, 20)];
        writer.write(&Packet::new(blocks.concat())).unwrap();
        let outcome = read(&writer.finish().unwrap());
        assert!(outcome.blocks == blocks && outcome.frames == [1, 1, 2], "{format}");
    }
    assert_eq!(asterix_io::Writer::new(Vec::new(), Format::Gps).unwrap_err().kind(), ErrorKind::Unsupported);
}

#[test]
fn a_recorder_starts_a_file_each_period_and_replaces_none() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("feed-20231114T220000Z.pcap"), "older").unwrap();
    let mut recorder = Recorder::new(folder.path().join("feed.pcap"), Format::Pcap, Duration::from_secs(3600)).unwrap();
    assert_eq!(recorder.write(&Packet::new(block(48, 9))).unwrap_err().kind(), ErrorKind::Unsupported);
    // The hour changes 2,800 s after the epoch of these tests.
    for seconds in [0, 2799, 2800, 2799, 12_000] {
        recorder.write(&Packet::new(block(48, 9)).with_time(at(seconds, 0))).unwrap();
    }
    recorder.flush().unwrap();
    let file = |name: &str| std::fs::read(folder.path().join(format!("feed-{name}.pcap"))).unwrap();
    let counts =
        ["20231114T220000Z_2", "20231114T230000Z", "20231115T010000Z"].map(|name| read(&file(name)).blocks.len());
    assert_eq!((counts, recorder.files(), file("20231114T220000Z")), ([2, 2, 1], 3, b"older".to_vec()));
}
