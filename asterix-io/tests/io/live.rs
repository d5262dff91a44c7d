//! Live input: unicast and TCP on loopback, multicast and broadcast in a network namespace of its own.

use std::io::Write;
use std::net::{SocketAddr, TcpListener, UdpSocket};
use std::process::Command;
use std::sync::atomic::Ordering;
use std::sync::mpsc;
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
    let destination = input.local_addresses()[0];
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
    send("127.0.0.1", input.local_addresses()[0], &block(48, 20));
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

/// Whether this is a network namespace of the test's own. If not, it runs the test again in one.
fn is_in_a_namespace() -> bool {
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
        return false;
    }
    true
}

#[test]
#[ignore = "needs root, unshare and ip to make a network namespace"]
fn multicast_follows_the_interface_and_the_source() {
    if !is_in_a_namespace() {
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
        send("127.0.0.1", input.local_addresses()[0], &blocks[0]);
        send("127.0.0.2", input.local_addresses()[0], &blocks[1]);
        send("127.0.0.2", other_group.local_addresses()[0], &blocks[2]);
        read_briefly(&mut input, &stop).assert_clean(expected);
    }
    let absent = options().interface("eth9");
    let error = Input::open("udp://239.1.2.3:8600", &absent).err().unwrap();
    assert!(error.to_string().contains("no interface \"eth9\""));
}

#[test]
#[ignore = "needs root, unshare and ip to make a network namespace"]
fn a_port_is_shared_without_taking_another_listener_s_unicast() {
    use socket2::{Domain, Socket, Type};
    if !is_in_a_namespace() {
        return;
    }
    let sender = UdpSocket::bind("127.0.0.1:0").unwrap();
    sender.set_broadcast(true).unwrap();
    for (port, allow) in [(8600, Socket::set_reuse_address as fn(&Socket, bool) -> _), (8601, Socket::set_reuse_port)] {
        let other = Socket::new(Domain::IPV4, Type::DGRAM, None).unwrap();
        allow(&other, true).unwrap();
        other.bind(&SocketAddr::from(([0, 0, 0, 0], port)).into()).unwrap();
        other.set_read_timeout(Some(Duration::from_secs(10))).unwrap();
        let stop = Arc::<AtomicBool>::default();
        let open = |host: &str| Input::open(format!("udp://{host}:{port}"), &options().stop_flag(stop.clone()));
        assert!(matches!(open("127.0.0.1"), Err(Error::Io(_))));
        let mut inputs = ["", "127.255.255.255", "239.1.2.3"].map(|host| open(host).unwrap());
        for (host, length) in [("127.0.0.1", 20), ("127.255.255.255", 21), ("239.1.2.3", 22)] {
            sender.send_to(&block(48, length), (host, port)).unwrap();
        }
        let other = UdpSocket::from(other);
        assert_eq!([(); 2].map(|()| other.recv(&mut [0; 99]).unwrap()), [20, 21]);
        for (input, length) in inputs.iter_mut().zip([21, 21, 22]) {
            read_briefly(input, &stop).assert_clean(&[block(48, length)]);
        }
    }
}

#[test]
fn datagrams_are_received_and_stamped_while_nobody_reads() {
    let stop = Arc::<AtomicBool>::default();
    let mut input = Input::live(["udp://127.0.0.1:0"; 2], &options().stop_flag(stop.clone())).unwrap();
    let sender = UdpSocket::bind("127.0.0.1:0").unwrap();
    // Far more than the system's buffer holds.
    for index in 0..40_000 {
        sender.send_to(&[48, 0, 5, 0x80, index as u8], input.local_addresses()[index % 2]).unwrap();
    }
    let sent = SystemTime::UNIX_EPOCH.elapsed().unwrap();
    let outcome = read_briefly(&mut input, &stop);
    assert!(outcome.blocks.len() > 25_000 && outcome.endpoints.iter().any(|ends| *ends != outcome.endpoints[0]));
    if cfg!(target_os = "linux") {
        assert_eq!(outcome.blocks.len() as u64 + outcome.counters.lost_datagrams, 40_000);
        assert!(outcome.times.iter().all(|time| time.unwrap().elapsed() < sent + Duration::from_millis(100)));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn what_finds_no_room_is_told_at_once_and_counted() {
    let (stop, (tell, news)) = (Arc::<AtomicBool>::default(), mpsc::channel());
    let options = options().stop_flag(stop.clone()).on_news(move |text| tell.send(text.to_owned()).unwrap());
    let mut input = Input::open("udp://127.0.0.1:0", &options).unwrap();
    let (sender, large) = (UdpSocket::bind("127.0.0.1:0").unwrap(), block(240, 60_000));
    let count = limits::LIVE_OCTETS / large.len() + 500;
    (0..count).for_each(|_| _ = sender.send_to(&large, input.local_addresses()[0]).unwrap());
    assert!(news.recv_timeout(Duration::from_secs(10)).unwrap().starts_with("datagrams are being lost"));
    let outcome = read_briefly(&mut input, &stop);
    let lost = |cause: &Cause| if let Cause::Dropped(count) | Cause::Overflow(count) = cause { *count } else { 0 };
    assert_eq!(outcome.causes().iter().map(lost).sum::<u64>(), outcome.counters.lost_datagrams);
    assert_eq!(outcome.blocks.len() + outcome.counters.lost_datagrams as usize, count);
}

#[test]
fn a_tcp_server_is_followed_from_one_connection_to_the_next() {
    let server = TcpListener::bind("127.0.0.1:0").unwrap();
    let (name, blocks) = (format!("tcp://{}", server.local_addr().unwrap()), feed(20));
    let (tell, news) = mpsc::channel();
    let options = options().on_news(move |text| drop(tell.send(text.to_owned())));
    let mut packets = Input::open(&name, &options).unwrap().into_iter();
    let mut next = || packets.next().unwrap().map(|packet| packet.bytes().to_vec()).map_err(|error| error.to_string());

    let mut first = server.accept().unwrap().0;
    for block in &blocks[..2] {
        first.write_all(block).unwrap();
        assert_eq!(next().as_ref(), Ok(block));
    }
    first.write_all(&blocks[2][..5]).unwrap();
    drop(first);
    assert!(next().unwrap_err().contains("of connection 1: truncated block"));

    server.accept().unwrap().0.write_all(&blocks[2..].concat()[5..]).unwrap();
    blocks[3..].iter().for_each(|block| assert_eq!(next().as_ref(), Ok(block)));
    let news: Vec<_> = news.iter().take(3).collect();
    assert!(news[1].ends_with("trying again") && news[2].ends_with("connected again"), "{news:?}");

    server.accept().unwrap().0.write_all(b"MSG,3,1,1,ABCDEF,1\r\n").unwrap();
    assert!(next().unwrap_err().contains("not data blocks"));
    drop((server, packets));
    assert!(matches!(Input::open(&name, &options), Err(Error::Io(_))));
}
