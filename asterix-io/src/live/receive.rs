//! Takes one datagram from a socket, with what the system knows of it.
//!
//! Linux tells when it arrived, where it was sent, and how many before it found no room. Elsewhere the time is that of
//! the call, and drops are not known.

use std::net::{IpAddr, SocketAddr};
use std::time::Duration;

pub use system::{drops, prepare, receive};

pub struct Received {
    pub length: usize,
    pub source: SocketAddr,
    pub destination: Option<IpAddr>,
    /// Since 1970.
    pub time: Option<Duration>,
    /// All that the socket had dropped when this arrived.
    pub drops: Option<u32>,
}

#[cfg(target_os = "linux")]
mod system {
    use std::io::{self, IoSliceMut};
    use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr, UdpSocket};
    use std::os::fd::AsRawFd;
    use std::os::unix::fs::MetadataExt;

    use nix::sys::socket::{ControlMessageOwned, MsgFlags, SockaddrStorage, recvmsg, setsockopt, sockopt};
    use socket2::Socket;

    use super::Received;

    /// Asks for the details. A system that refuses them still delivers the datagrams.
    pub fn prepare(socket: &Socket, address: SocketAddr) {
        let _ = setsockopt(socket, sockopt::ReceiveTimestampns, &true);
        let _ = setsockopt(socket, sockopt::RxqOvfl, &1);
        let _ = match address {
            SocketAddr::V4(_) => setsockopt(socket, sockopt::Ipv4PacketInfo, &true),
            SocketAddr::V6(_) => setsockopt(socket, sockopt::Ipv6RecvPacketInfo, &true),
        };
    }

    pub fn receive(socket: &UdpSocket, buffer: &mut [u8], details: &mut [u8]) -> io::Result<Received> {
        let mut parts = [IoSliceMut::new(buffer)];
        let message = recvmsg::<SockaddrStorage>(socket.as_raw_fd(), &mut parts, Some(details), MsgFlags::empty())?;
        let source = message.address.and_then(|address| {
            let v4 = address.as_sockaddr_in().map(|&v4| SocketAddr::from(v4));
            v4.or_else(|| address.as_sockaddr_in6().map(|&v6| SocketAddr::from(v6)))
        });
        let source = source.unwrap_or((Ipv4Addr::UNSPECIFIED, 0).into());
        let mut received = Received { length: message.bytes, source, destination: None, time: None, drops: None };
        for detail in message.cmsgs().into_iter().flatten() {
            match detail {
                ControlMessageOwned::ScmTimestampns(time) => received.time = Some(time.into()),
                ControlMessageOwned::RxqOvfl(drops) => received.drops = Some(drops),
                ControlMessageOwned::Ipv4PacketInfo(info) => {
                    received.destination = Some(Ipv4Addr::from(u32::from_be(info.ipi_addr.s_addr)).into());
                }
                ControlMessageOwned::Ipv6PacketInfo(info) => {
                    received.destination = Some(Ipv6Addr::from(info.ipi6_addr.s6_addr).into());
                }
                _ => {}
            }
        }
        Ok(received)
    }

    /// All that the socket has dropped. The last drops of a burst have no later datagram to tell of them.
    pub fn drops(socket: &UdpSocket) -> Option<u32> {
        const INODE_COLUMN: usize = 9;
        let inode = std::fs::metadata(format!("/proc/self/fd/{}", socket.as_raw_fd())).ok()?.ino().to_string();
        let table = if socket.local_addr().ok()?.is_ipv4() { "udp" } else { "udp6" };
        let rows = std::fs::read_to_string(format!("/proc/thread-self/net/{table}")).ok()?;
        let row = rows.lines().find(|row| row.split_whitespace().nth(INODE_COLUMN) == Some(&inode))?;
        row.split_whitespace().last()?.parse().ok()
    }
}

#[cfg(not(target_os = "linux"))]
mod system {
    use std::io;
    use std::net::{SocketAddr, UdpSocket};

    use super::Received;

    pub fn prepare(_: &socket2::Socket, _: SocketAddr) {}

    pub fn receive(socket: &UdpSocket, buffer: &mut [u8], _details: &mut [u8]) -> io::Result<Received> {
        let (length, source) = socket.recv_from(buffer)?;
        Ok(Received { length, source, destination: None, time: None, drops: None })
    }

    pub fn drops(_: &UdpSocket) -> Option<u32> {
        None
    }
}
