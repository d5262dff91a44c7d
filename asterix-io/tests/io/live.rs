//! Live UDP: unicast on loopback, multicast in a network namespace of its own.

use std::net::{SocketAddr, UdpSocket};
use std::process::Command;
use std::sync::atomic::Ordering;
use std::thread;
use std::time::{Duration, SystemTime};

use super::fixtures::*;
use super::*;

/// Sends a datagram from `host`, and says from where exactly.
fn send(host: &str, to: SocketAddr, payload: &[u8]) -> SocketAddr {
    let socket = UdpSocket::bind((host, 0)).unwrap();
    socket.send_to(payload, to).unwrap();
    socket.local_addr().unwrap()
}

/// Reads until the stop flag is set from another thread, as Ctrl-C does.
fn read_briefly(input: &mut Input, stop: &AtomicBool) -> Outcome {
    thread::scope(|scope| {
        scope.spawn(|| {
            thread::sleep(Duration::from_millis(200));
            stop.store(true, Ordering::Relaxed);
        });
        Outcome::of(input)
    })
}

#[test]
fn unicast_datagrams_are_read_until_stopped() {
    let stop = Arc::<AtomicBool>::default();
    let options = options().stop_flag(stop.clone());
    let mut input = Input::open("udp://127.0.0.1:0", &options).unwrap();
    let destination = input.local_address().unwrap();
    assert!(matches!(input.next_event(), Ok(Some(Event::Idle))));

    let before = SystemTime::UNIX_EPOCH.elapsed().unwrap();
    let source = send("127.0.0.1", destination, &blocks(2).concat());
    send("127.0.0.1", destination, &block(48, 20)[..10]);
    send("127.0.0.1", destination, &block(240, 9000));
    let outcome = read_briefly(&mut input, &stop);

    assert_eq!(outcome.blocks, [blocks(2), vec![block(240, 9000)]].concat());
    assert_eq!(outcome.endpoints[0], Some(Endpoints { source, destination }));
    assert!(outcome.times[0].unwrap().elapsed() >= before);
    assert_eq!(
        outcome.messages(),
        ["offset 0 of datagram 2: truncated block: it needs 20 octets, but only 10 remain; skipped 10 octets"]
    );
}

#[test]
fn the_source_filter_applies_to_unicast() {
    let stop = Arc::<AtomicBool>::default();
    let options = options().source("127.0.0.2".parse().ok()).stop_flag(stop.clone());
    let mut input = Input::open("udp://127.0.0.1:0", &options).unwrap();
    send("127.0.0.1", input.local_address().unwrap(), &block(48, 20));
    let outcome = read_briefly(&mut input, &stop);
    outcome.assert_clean(&[]);
    assert_eq!(outcome.counters.filtered_packets, 1);
}

#[test]
fn settings_that_cannot_work_are_refused() {
    let refusal = |name: &str, options: Options| Input::open(name, &options).err().unwrap().to_string();
    let address = "udp://127.0.0.1:0";
    assert!(refusal("udp://127.0.0.1", options()).contains("udp://ADDRESS:PORT"));
    assert!(refusal(address, options().format(Format::Gps)).contains("as gps"));
    assert!(refusal(address, options().interface("lo")).contains("multicast"));
    assert!(refusal(address, options().source("::1".parse().ok())).contains("IP versions"));
}

#[test]
#[ignore = "needs root, unshare and ip to make a network namespace"]
fn multicast_follows_the_interface_and_the_source() {
    const INSIDE: &str = "ASTERIX_TEST_IN_NAMESPACE";
    if std::env::var_os(INSIDE).is_none() {
        let setup = "ip link set lo up multicast on && ip route add 224.0.0.0/4 dev lo && exec \"$@\"";
        let output = Command::new("unshare")
            .args(["--net", "sh", "-c", setup, "sh"])
            .arg(std::env::current_exe().unwrap())
            .args(["--ignored", "--exact", thread::current().name().unwrap()])
            .env(INSIDE, "1")
            .output()
            .unwrap();
        assert!(String::from_utf8_lossy(&output.stdout).contains("ok. 1 passed"), "{output:?}");
        return;
    }
    let blocks = blocks(3);
    for (interface, source, expected) in [
        (None, None, &blocks[..2]),
        (Some("lo"), None, &blocks[..2]),
        (Some("1"), None, &blocks[..2]),
        (Some("127.0.0.1"), Some("127.0.0.2"), &blocks[1..2]),
    ] {
        let stop = Arc::<AtomicBool>::default();
        let options = options().source(source.map(|source| source.parse().unwrap())).stop_flag(stop.clone());
        let options = interface.into_iter().fold(options, Options::interface);
        let mut input = Input::open("udp://239.1.2.3:8600", &options).unwrap();
        let other_group = Input::open("udp://239.1.2.4:8600", &options).unwrap();
        send("127.0.0.1", input.local_address().unwrap(), &blocks[0]);
        send("127.0.0.2", input.local_address().unwrap(), &blocks[1]);
        send("127.0.0.2", other_group.local_address().unwrap(), &blocks[2]);
        read_briefly(&mut input, &stop).assert_clean(expected);
    }
    let absent = options().interface("eth9");
    let error = Input::open("udp://239.1.2.3:8600", &absent).err().unwrap();
    assert!(error.to_string().contains("no interface \"eth9\""));
}
