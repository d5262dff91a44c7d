//! Live inputs: UDP ports and TCP servers, any number at once.

mod bind;
mod queue;
mod receive;
mod threads;

use std::io;
use std::net::{Ipv4Addr, SocketAddr, TcpStream, ToSocketAddrs, UdpSocket};
use std::sync::Arc;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use queue::{Arrival, Item, Losses, Popped, Queue};

use crate::batch::{Batch, Origin};
use crate::datagram::{Datagram, FlowKey, Sorter};
use crate::limits::UNDECIDED_OCTETS;
use crate::stream::{ON_TCP, Stream};
use crate::{Cause, Error, Format, Options, Outcome, Place, Progress, Within};

/// How often a wait looks at the stop flag.
const PATIENCE: Duration = Duration::from_millis(100);

/// The least time between two faults about lost datagrams.
const LOSS_INTERVAL: Duration = Duration::from_secs(1);

pub struct Live {
    /// What it listens on.
    pub addresses: Vec<SocketAddr>,
    queue: Arc<Queue>,
    listeners: Vec<JoinHandle<()>>,
    sorter: Sorter,
    /// The present connection to each server.
    connections: Vec<Option<Connection>>,
    connection_count: u64,
    received: u64,
    reported: Losses,
    reported_at: Option<Instant>,
}

struct Connection {
    stream: Stream,
    /// That of its next octet.
    place: Place,
    reads: u64,
}

impl Live {
    /// Opens every address, or none.
    pub fn open(names: &[&str], options: &Options) -> Result<Self, Error> {
        let mut addresses = Vec::new();
        let mut sockets: Vec<(UdpSocket, SocketAddr)> = Vec::new();
        let mut servers: Vec<(TcpStream, Vec<SocketAddr>, String)> = Vec::new();
        for &name in names {
            // With one name, the caller knows which it is.
            let named = |error: Error| if names.len() > 1 { Error::Live(format!("{name}: {error}")) } else { error };
            let resolved = resolve(name).map_err(named)?;
            if name.starts_with("tcp://") {
                let stream = threads::connect(&resolved).map_err(|error| named(error.into()))?;
                servers.push((stream, resolved, name.into()));
                continue;
            }
            if let Some(format) = options.format.filter(|format| !matches!(format, Format::Raw | Format::Oradis)) {
                return Err(Error::NotLive(format));
            }
            let mut address = resolved[0];
            for socket in bind::bind(address, options).map_err(named)? {
                address.set_port(socket.local_addr()?.port());
                sockets.push((socket, address));
            }
            addresses.push(address);
        }
        if options.interface.is_some() && !addresses.iter().any(|address| address.ip().is_multicast()) {
            return Err(Error::Live("an interface applies to a multicast group, and this is not one".into()));
        }
        let mut live = Self {
            addresses,
            queue: Arc::new(Queue::new(options, sockets.len() + servers.len())),
            listeners: Vec::new(),
            sorter: Sorter::new(options, true),
            connections: servers.iter().map(|_| None).collect(),
            connection_count: 0,
            received: 0,
            reported: Losses::default(),
            reported_at: None,
        };
        for (socket, address) in sockets {
            let listener = live.spawn(move |queue| {
                threads::listen(&socket, address, queue).unwrap_or_else(|error| queue.push(Item::Failed(error)));
            })?;
            live.listeners.push(listener);
        }
        for (number, (stream, addresses, name)) in servers.into_iter().enumerate() {
            options.notify(format_args!("connected to {}", stream.peer_addr().unwrap_or(addresses[0])));
            live.spawn(move |queue| threads::follow(stream, &addresses, number, &name, queue))?;
        }
        Ok(live)
    }

    fn spawn(&self, work: impl FnOnce(&Queue) + Send + 'static) -> io::Result<JoinHandle<()>> {
        let queue = Arc::clone(&self.queue);
        thread::Builder::new().name("receiver".into()).spawn(move || {
            work(&queue);
            queue.leave();
        })
    }

    /// Reads one datagram, or what has come on one connection. After a stop it ends once all that arrived is read.
    pub fn advance(&mut self, may_wait: bool, out: &mut Batch) -> io::Result<Outcome> {
        let (popped, losses) = self.queue.pop(may_wait);
        let is_due = |at: Instant| at.elapsed() >= LOSS_INTERVAL || matches!(popped, Popped::Ended);
        if losses != self.reported && self.reported_at.is_none_or(is_due) {
            self.report(losses, out);
        }
        match popped {
            Popped::Item(Item::Datagram(arrival)) => self.read_datagram(&arrival, out),
            Popped::Item(Item::Octets(server, arrival)) => self.read_octets(server, &arrival, out),
            Popped::Item(Item::Closed(server)) => self.close(server, out),
            Popped::Item(Item::Failed(error)) => return Err(error),
            Popped::Nothing if out.is_empty() => return Ok(Outcome::Starved),
            Popped::Nothing => {}
            Popped::Ended => {
                for server in 0..self.connections.len() {
                    let first = out.len();
                    self.close(server, out);
                    // It is we who have cut the stream.
                    out.retract_cut(first);
                }
                return Ok(Outcome::Ended);
            }
        }
        Ok(Outcome::Advanced)
    }

    fn report(&mut self, losses: Losses, out: &mut Batch) {
        let place = Place::start_of(Within::Datagram(out.counters.packets + 1));
        if let count @ 1.. = losses.by_system - self.reported.by_system {
            out.fault(place, Cause::Dropped(count));
        }
        if let count @ 1.. = losses.by_queue - self.reported.by_queue {
            out.fault(place, Cause::Overflow(count));
        }
        out.counters.lost_datagrams = losses.by_system + losses.by_queue;
        (self.reported, self.reported_at) = (losses, Some(Instant::now()));
    }

    fn read_datagram(&mut self, &Arrival { ref bytes, time, endpoints }: &Arrival, out: &mut Batch) {
        self.received += bytes.len() as u64;
        out.counters.packets += 1;
        if self.queue.options.source.is_some_and(|wanted| wanted != endpoints.source.ip()) {
            return out.counters.filtered_packets += 1;
        }
        let place = Place::start_of(Within::Datagram(out.counters.packets));
        let origin = Origin { place, time, endpoints: Some(endpoints) };
        let flow = FlowKey::udp(&endpoints);
        self.sorter.read(&Datagram { payload: bytes, length: bytes.len(), file_is_cut: false, flow, origin }, out);
    }

    fn read_octets(&mut self, server: usize, &Arrival { ref bytes, time, endpoints }: &Arrival, out: &mut Batch) {
        self.received += bytes.len() as u64;
        let options = &self.queue.options;
        let Connection { stream, place, reads } = self.connections[server].get_or_insert_with(|| {
            self.connection_count += 1;
            let place = Place::start_of(Within::Connection(self.connection_count));
            Connection { stream: Stream::default(), place, reads: 0 }
        });
        stream.push(bytes, Origin { place: *place, time, endpoints: Some(endpoints) });
        *place = place.advanced(bytes.len());
        *reads += 1;
        let is_full = stream.unread() >= UNDECIDED_OCTETS;
        match options.format {
            Some(format) if !stream.is_decided() => stream.assume(format, false, options),
            None if *reads < 64 || reads.is_power_of_two() || is_full => stream.decide(&ON_TCP, true, options),
            _ => {}
        }
        stream.read(out);
        if is_full && !stream.is_decided() {
            give_up(&std::mem::take(stream), out);
            *reads = 0;
        }
    }

    fn close(&mut self, server: usize, out: &mut Batch) {
        if let Some(Connection { mut stream, .. }) = self.connections[server].take() {
            stream.decide(&ON_TCP, true, &self.queue.options);
            stream.end(out);
            give_up(&stream, out);
        }
    }

    pub fn description(&self) -> &'static str {
        match (self.addresses.is_empty(), self.connections.is_empty()) {
            (true, _) => "tcp",
            (false, true) => "udp",
            (false, false) => "tcp and udp",
        }
    }

    pub fn progress(&self) -> Progress {
        Progress { read: self.received, total: None }
    }
}

impl Drop for Live {
    fn drop(&mut self) {
        self.queue.abandon();
        // The caller may want the ports again at once.
        self.listeners.drain(..).for_each(|listener| drop(listener.join()));
    }
}

/// Reports what has come as a fault, if it never showed a framing.
fn give_up(stream: &Stream, out: &mut Batch) {
    if let Some(place) = stream.start().filter(|_| !stream.is_decided()) {
        out.skip(place, Cause::NoBlocks, stream.unread() as u64);
    }
}

/// The addresses that a name stands for: at least one, and IPv4 first.
fn resolve(name: &str) -> Result<Vec<SocketAddr>, Error> {
    let form = if name.starts_with("tcp://") { "tcp://HOST:PORT" } else { "udp://ADDRESS:PORT" };
    let invalid = |why: &str| Error::Live(format!("expected {form} ({why})"));
    let address = name.strip_prefix(&form[.."udp://".len()]).ok_or_else(|| invalid("this is no live address"))?;
    let address = address.trim_end_matches('/');
    if let Some(Ok(port)) = address.strip_prefix(':').filter(|_| name.starts_with("udp")).map(str::parse::<u16>) {
        return Ok(vec![SocketAddr::new(Ipv4Addr::UNSPECIFIED.into(), port)]);
    }
    let mut addresses: Vec<_> = address.to_socket_addrs().map_err(|error| invalid(&error.to_string()))?.collect();
    addresses.sort_by_key(SocketAddr::is_ipv6);
    if addresses.is_empty() { Err(invalid("the name has no address")) } else { Ok(addresses) }
}
