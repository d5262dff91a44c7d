//! What the thread of each socket does.

use std::io::{self, ErrorKind, Read};
use std::net::{SocketAddr, TcpStream, UdpSocket};
use std::thread;
use std::time::{Duration, Instant, SystemTime};

use socket2::{SockRef, TcpKeepalive};

use super::PATIENCE;
use super::queue::{Arrival, Item, Queue};
use super::receive::{self, Received};
use crate::{Endpoints, Time};

/// How long datagrams that have already arrived are read after a stop.
const DRAINING: Duration = Duration::from_millis(500);

const CONNECTING: Duration = Duration::from_secs(3);

/// The shortest and the longest wait before connecting again.
const RETRY: (Duration, Duration) = (PATIENCE, Duration::from_secs(2));

/// The silence after which the system asks whether the server is still there, and how often it asks again.
const KEEPALIVE: Duration = Duration::from_secs(5);

fn now() -> Option<Duration> {
    SystemTime::UNIX_EPOCH.elapsed().ok()
}

fn is_quiet(error: &io::Error) -> bool {
    // Elsewhere a time-out says that the server no longer answers.
    error.kind() == ErrorKind::WouldBlock || cfg!(windows) && error.kind() == ErrorKind::TimedOut
}

/// A socket that listens on both IP versions gives IPv4 addresses in IPv6 form.
fn canonical(address: SocketAddr) -> SocketAddr {
    SocketAddr::new(address.ip().to_canonical(), address.port())
}

pub fn listen(socket: &UdpSocket, address: SocketAddr, queue: &Queue) -> io::Result<()> {
    let (mut buffer, mut details) = (vec![0; 1 << 16], vec![0; 256]);
    let mut known_drops = 0_u32;
    let mut note_drops = |drops: Option<u32>| {
        // The count wraps, and a datagram that was queued early carries an old one.
        if let Some(more @ 1..) = drops.map(|drops| drops.wrapping_sub(known_drops).cast_signed()) {
            known_drops = known_drops.wrapping_add_signed(more);
            queue.note_system_drops(more.unsigned_abs().into());
        }
    };
    let (mut has_received, mut closing_since) = (false, None);
    while closing_since.is_none_or(|since: Instant| since.elapsed() < DRAINING) {
        if closing_since.is_none() && queue.is_closing() {
            closing_since = Some(Instant::now());
            socket.set_nonblocking(true)?;
        }
        match receive::receive(socket, &mut buffer, &mut details) {
            Ok(Received { length, source, destination, time, drops }) => {
                has_received = true;
                note_drops(drops);
                let destination = SocketAddr::new(destination.unwrap_or(address.ip()), address.port());
                let endpoints = Endpoints { source: canonical(source), destination: canonical(destination) };
                let time = time.or_else(now).map(Time::Unix);
                queue.push(Item::Datagram(Arrival { bytes: buffer[..length].to_vec(), time, endpoints }));
            }
            Err(error) if is_quiet(&error) && closing_since.is_some() => break,
            Err(error) if is_quiet(&error) && std::mem::take(&mut has_received) => note_drops(receive::drops(socket)),
            Err(error) if is_quiet(&error) || error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    note_drops(receive::drops(socket));
    Ok(())
}

/// Connects to the first of a server's addresses that answers.
pub fn connect(addresses: &[SocketAddr]) -> io::Result<TcpStream> {
    let mut outcome = Err(ErrorKind::AddrNotAvailable.into());
    for address in addresses {
        outcome = outcome.or_else(|_: io::Error| TcpStream::connect_timeout(address, CONNECTING));
    }
    let stream = outcome?;
    // With no server on a local port, a client that is given that same port connects to itself.
    if stream.local_addr()? == stream.peer_addr()? {
        return Err(ErrorKind::ConnectionRefused.into());
    }
    stream.set_read_timeout(Some(PATIENCE))?;
    SockRef::from(&stream).set_tcp_keepalive(&TcpKeepalive::new().with_time(KEEPALIVE).with_interval(KEEPALIVE))?;
    Ok(stream)
}

/// Reads from the server of this number, and connects again whenever the connection ends.
pub fn follow(first: TcpStream, addresses: &[SocketAddr], number: usize, name: &str, queue: &Queue) {
    let (mut connection, mut wait, mut is_down) = (Ok(first), RETRY.0, false);
    loop {
        if let Ok(stream) = connection {
            let outcome = relay(stream, number, queue, || {
                wait = RETRY.0;
                if std::mem::take(&mut is_down) {
                    queue.options.notify(format_args!("{name}: connected again"));
                }
            });
            if queue.is_closing() {
                return;
            }
            queue.push(Item::Closed(number));
            if !std::mem::replace(&mut is_down, true) {
                let why = outcome.err().map_or("the server closed the connection".into(), |error| error.to_string());
                queue.options.notify(format_args!("{name}: {why}; trying again"));
            }
        }
        let since = Instant::now();
        while since.elapsed() < wait && !queue.is_closing() {
            thread::sleep(PATIENCE);
        }
        if queue.is_closing() {
            return;
        }
        wait = RETRY.1.min(2 * wait);
        connection = connect(addresses);
    }
}

fn relay(mut stream: TcpStream, number: usize, queue: &Queue, mut on_data: impl FnMut()) -> io::Result<()> {
    let endpoints = Endpoints { source: stream.peer_addr()?, destination: stream.local_addr()? };
    let mut buffer = vec![0; 1 << 16];
    let mut closing_since = None;
    while closing_since.is_none_or(|since: Instant| since.elapsed() < DRAINING) {
        if closing_since.is_none() && queue.is_closing() {
            closing_since = Some(Instant::now());
            stream.set_nonblocking(true)?;
        }
        if queue.is_full() {
            thread::sleep(PATIENCE / 10);
            continue;
        }
        match stream.read(&mut buffer) {
            Ok(0) => break,
            Ok(length) => {
                on_data();
                let arrival = Arrival { bytes: buffer[..length].to_vec(), time: now().map(Time::Unix), endpoints };
                queue.push(Item::Octets(number, arrival));
            }
            Err(error) if is_quiet(&error) && closing_since.is_some() => break,
            Err(error) if is_quiet(&error) || error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(())
}
