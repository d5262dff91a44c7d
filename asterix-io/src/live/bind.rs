//! Opens UDP sockets, and shares their ports with other listeners where nobody loses by it.
//!
//! Every listener gets each multicast and broadcast datagram, but only one gets a unicast datagram. So a port that
//! another program holds is never bound in a way that could take its unicast feed.

use std::io::{self, ErrorKind};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, UdpSocket};

use if_addrs::{IfAddr, Interface};
use socket2::{Domain, Protocol, Socket, Type};

use super::receive;
use crate::{Error, Options};

/// The receive buffer to ask for, which has to last while the receiving thread does not run.
const SOCKET_BUFFER: usize = 8 << 20;

/// The sockets that listen on `address`: one, or one for each broadcast address.
pub fn bind(address: SocketAddr, options: &Options) -> Result<Vec<UdpSocket>, Error> {
    let ip = address.ip();
    if options.source.is_some_and(|source| source.is_ipv4() != ip.is_ipv4()) && !ip.is_unspecified() {
        return Err(Error::Live("the source and the address are of different IP versions".into()));
    }
    let socket = open(address)?;
    if ip.is_multicast() {
        join(&socket, address, options)?;
    } else if broadcast_addresses().contains(&ip) {
        return Ok(vec![bind_shared(address)?]);
    } else if let Err(error) = socket.bind(&address.into()) {
        if error.kind() != ErrorKind::AddrInUse || ip != Ipv4Addr::UNSPECIFIED {
            return Err(error.into());
        }
        let shared = broadcast_addresses().into_iter().filter_map(|ip| bind_shared((ip, address.port()).into()).ok());
        let sockets = Some(shared.collect::<Vec<_>>()).filter(|sockets| !sockets.is_empty()).ok_or(error)?;
        options
            .notify(format_args!("another program has port {}, so only broadcasts to it are received", address.port()));
        return Ok(sockets);
    } else if ip.is_unspecified() && cfg!(unix) {
        // Only now, or the binding would have succeeded on a port that is taken.
        share(&socket)?;
    }
    Ok(vec![socket.into()])
}

fn open(address: SocketAddr) -> io::Result<Socket> {
    let socket = Socket::new(Domain::for_address(address), Type::DGRAM, Some(Protocol::UDP))?;
    // A system that refuses this size keeps its default, which works too.
    let _ = socket.set_recv_buffer_size(SOCKET_BUFFER);
    socket.set_read_timeout(Some(super::PATIENCE))?;
    receive::prepare(&socket, address);
    Ok(socket)
}

/// Other listeners may have asked for either option, and both sides need the same one.
fn share(socket: &Socket) -> io::Result<()> {
    #[cfg(all(unix, not(any(target_os = "solaris", target_os = "illumos"))))]
    socket.set_reuse_port(true)?;
    socket.set_reuse_address(true)
}

fn bind_shared(address: SocketAddr) -> io::Result<UdpSocket> {
    let socket = open(address)?;
    share(&socket)?;
    socket.bind(&address.into())?;
    Ok(socket.into())
}

fn broadcast_addresses() -> Vec<IpAddr> {
    let of_interface = |interface: Interface| match interface.addr {
        IfAddr::V4(local) if local.prefixlen < 31 => Some(local.broadcast.unwrap_or(local.ip | !local.netmask)),
        _ => None,
    };
    let local = if_addrs::get_if_addrs().unwrap_or_default().into_iter().filter_map(of_interface);
    let mut addresses: Vec<_> = local.chain([Ipv4Addr::BROADCAST]).map(IpAddr::from).collect();
    addresses.sort_unstable();
    addresses.dedup();
    addresses
}

/// Binds to a multicast group's port and joins the group.
fn join(socket: &Socket, mut group: SocketAddr, options: &Options) -> Result<(), Error> {
    let interface = options.interface.as_deref().map(|name| find_interface(name, group)).transpose()?;
    share(socket)?;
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
