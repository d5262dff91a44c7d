//! Live UDP, unicast and multicast.

use std::io::{self, ErrorKind};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, ToSocketAddrs, UdpSocket};
use std::time::{Duration, Instant, SystemTime};

use if_addrs::Interface;
use socket2::{Domain, Protocol, Socket, Type};

use crate::batch::{Batch, Origin};
use crate::datagram::{Datagram, FlowKey, Sorter};
use crate::{Endpoints, Error, Format, Options, Outcome, Place, Progress, Time, Within};

/// How often a wait looks at the stop flag, and how long queued datagrams are read after it.
const PATIENCE: Duration = Duration::from_millis(100);

/// The receive buffer to ask for, so that a burst survives a slow consumer.
const SOCKET_BUFFER: usize = 8 << 20;

pub struct Live {
    socket: UdpSocket,
    pub address: SocketAddr,
    source: Option<IpAddr>,
    sorter: Sorter,
    buffer: Vec<u8>,
    blocking: bool,
    received: u64,
    stopped_at: Option<Instant>,
}

impl Live {
    /// Listens on `address`, which is what follows `udp://`.
    pub fn bind(address: &str, options: &Options) -> Result<Self, Error> {
        if let Some(format) = options.format.filter(|format| !matches!(format, Format::Raw | Format::Oradis)) {
            return Err(Error::NotLive(format));
        }
        let address = resolve(address)?;
        if options.source.is_some_and(|source| source.is_ipv4() != address.is_ipv4()) && !address.ip().is_unspecified()
        {
            return Err(Error::Live("the source and the address are of different IP versions".into()));
        }
        let socket = Socket::new(Domain::for_address(address), Type::DGRAM, Some(Protocol::UDP))?;
        // A system that refuses this size keeps its default, which works too.
        let _ = socket.set_recv_buffer_size(SOCKET_BUFFER);
        if address.ip().is_multicast() {
            join(&socket, address, options)?;
        } else if options.interface.is_some() {
            return Err(Error::Live(format!(
                "an interface applies to a multicast group, and {} is not one",
                address.ip()
            )));
        } else {
            socket.bind(&address.into())?;
        }
        socket.set_read_timeout(Some(PATIENCE))?;
        let socket: UdpSocket = socket.into();
        Ok(Self {
            address: SocketAddr::new(address.ip(), socket.local_addr()?.port()),
            socket,
            source: options.source,
            sorter: Sorter::new(options, true),
            buffer: vec![0; 1 << 16],
            blocking: true,
            received: 0,
            stopped_at: None,
        })
    }

    /// Reads one datagram. When `stopping`, it reads only those that have already arrived.
    pub fn advance(&mut self, may_wait: bool, stopping: bool, out: &mut Batch) -> io::Result<Outcome> {
        if stopping && self.stopped_at.get_or_insert_with(Instant::now).elapsed() > PATIENCE {
            return Ok(Outcome::Ended);
        }
        let blocking = may_wait && !stopping;
        if blocking != self.blocking {
            self.socket.set_nonblocking(!blocking)?;
            self.blocking = blocking;
        }
        match self.socket.recv_from(&mut self.buffer) {
            Ok((length, sender)) => {
                self.read(length, sender, out);
                Ok(Outcome::Advanced)
            }
            Err(error) => match error.kind() {
                ErrorKind::WouldBlock | ErrorKind::TimedOut if stopping => Ok(Outcome::Ended),
                ErrorKind::WouldBlock | ErrorKind::TimedOut | ErrorKind::Interrupted => Ok(Outcome::Starved),
                _ => Err(error),
            },
        }
    }

    fn read(&mut self, length: usize, sender: SocketAddr, out: &mut Batch) {
        let source = SocketAddr::new(sender.ip().to_canonical(), sender.port());
        self.received += length as u64;
        out.counters.packets += 1;
        if self.source.is_some_and(|wanted| wanted != source.ip()) {
            return out.counters.filtered_packets += 1;
        }
        let origin = Origin {
            place: Place::start_of(Within::Datagram(out.counters.packets)),
            time: SystemTime::UNIX_EPOCH.elapsed().ok().map(Time::Unix),
            endpoints: Some(Endpoints { source, destination: self.address }),
        };
        let flow = FlowKey::Udp(source.ip(), self.address);
        let payload = &self.buffer[..length];
        self.sorter.read(&Datagram { payload, length, file_is_cut: false, flow, origin }, out);
    }

    pub fn progress(&self) -> Progress {
        Progress { read: self.received, total: None }
    }
}

fn resolve(address: &str) -> Result<SocketAddr, Error> {
    let invalid = |why: String| Error::Live(format!("expected udp://ADDRESS:PORT ({why})"));
    if let Some(Ok(port)) = address.strip_prefix(':').map(str::parse::<u16>) {
        return Ok(SocketAddr::new(Ipv4Addr::UNSPECIFIED.into(), port));
    }
    address
        .to_socket_addrs()
        .map_err(|error| invalid(error.to_string()))?
        .min_by_key(SocketAddr::is_ipv6)
        .ok_or_else(|| invalid("the name has no address".into()))
}

/// Binds to a multicast group's port and joins the group.
fn join(socket: &Socket, mut group: SocketAddr, options: &Options) -> Result<(), Error> {
    let interface = options.interface.as_deref().map(|name| find_interface(name, group)).transpose()?;
    // Other listeners to the same feed are welcome.
    socket.set_reuse_address(true)?;
    let (joined, any) = match &mut group {
        SocketAddr::V4(group) => {
            // Otherwise Linux delivers what other sockets have joined on other interfaces.
            #[cfg(target_os = "linux")]
            socket.set_multicast_all_v4(false)?;
            let local = match interface.map(|interface| interface.ip()) {
                Some(IpAddr::V4(local)) => local,
                _ => Ipv4Addr::UNSPECIFIED,
            };
            let joined = match options.source {
                Some(IpAddr::V4(source)) => socket.join_ssm_v4(&source, group.ip(), &local),
                _ => socket.join_multicast_v4(group.ip(), &local),
            };
            (joined, Ipv4Addr::UNSPECIFIED.into())
        }
        SocketAddr::V6(group) => {
            let index = interface.and_then(|interface| interface.index).unwrap_or(group.scope_id());
            group.set_scope_id(index);
            (socket.join_multicast_v6(group.ip(), index), Ipv6Addr::UNSPECIFIED.into())
        }
    };
    joined.map_err(|error| Error::Live(format!("cannot join the group: {error}")))?;
    // Binding to the group keeps out other groups on the same port, but Windows refuses it.
    let local = if cfg!(windows) { SocketAddr::new(any, group.port()) } else { group };
    Ok(socket.bind(&local.into())?)
}

/// The interface with this name, index or address, if it can join `group`.
fn find_interface(name: &str, group: SocketAddr) -> Result<Interface, Error> {
    let is_named = |interface: &Interface| {
        interface.name == name
            || name.parse::<IpAddr>() == Ok(interface.ip())
            || name.parse::<u32>().is_ok_and(|index| interface.index == Some(index))
    };
    if_addrs::get_if_addrs()?
        .into_iter()
        .find(|interface| is_named(interface) && (group.is_ipv6() || interface.ip().is_ipv4()))
        .ok_or_else(|| Error::Live(format!("there is no interface {name:?} with an address for this group")))
}
