//! `asterix replay`: a recording to UDP, with its datagrams and its pace.

use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, ToSocketAddrs, UdpSocket};
use std::path::PathBuf;
use std::thread;
use std::time::{Duration, Instant};

use asterix_io::{Block, Time, Timeline};
use asterix_reflect::Event;
use socket2::SockRef;

use crate::failure::{Failure, Status};
use crate::feed::{Feed, InputOptions};
use crate::log::Log;
use crate::specs::SpecOptions;
use crate::terminal::{counted, say, warn_of_no_effect};

/// The most that a UDP datagram holds over IPv4.
const DATAGRAM_OCTETS: usize = 65_507;
/// Datagrams a second, for an input with no time stamps.
const DEFAULT_RATE: f64 = 1000.0;
/// A stamp that is earlier by less than this is out of order; by more, the clock was set back.
const DISORDER: Duration = Duration::from_secs(10);
/// How often a wait looks for Ctrl-C, in seconds.
const PATIENCE: f64 = 0.05;

/// The arguments of `replay`.
#[derive(Debug, clap::Args)]
pub struct Arguments {
    /// A file, -, udp://ADDRESS:PORT or tcp://HOST:PORT
    #[arg(value_name = "INPUT")]
    input_path: PathBuf,
    /// A host, a multicast group or a broadcast address. There is no default, so that nothing reaches a live system by accident
    #[arg(long, value_name = "HOST:PORT")]
    to: String,
    /// A multiple of the recorded pace; inf sends without waiting
    #[arg(long, value_name = "FACTOR", default_value = "1", value_parser = positive)]
    speed: f64,
    /// Send this many datagrams a second, whatever the time stamps [default without stamps: 1000]
    #[arg(long, value_name = "N", value_parser = positive, conflicts_with = "speed")]
    rate: Option<f64>,
    /// The local address to send from; for an IPv4 group, it chooses the interface
    #[arg(long, value_name = "ADDRESS")]
    from: Option<IpAddr>,
    /// The hops that multicast datagrams may make
    #[arg(long, value_name = "HOPS", default_value = "1")]
    ttl: u8,
    #[command(flatten)]
    input: InputOptions,
    #[command(flatten)]
    specs: SpecOptions,
}

fn positive(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|number: &f64| *number > 0.0).ok_or("expected a number above 0")
}

/// Runs the command.
pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    let specs = arguments.specs.load()?;
    let destination = resolve(&arguments.to)?;
    let (feed, reader) = Feed::new(std::slice::from_ref(&arguments.input_path), &arguments.input, &specs)?;
    // Starting on the second day leaves room for a stamp from just before the first midnight.
    let timeline = Timeline::new(Duration::from_secs(86_400));
    let mut sender = Sender {
        socket: open(destination, &arguments).map_err(|error| cannot_send(destination, error))?,
        destination,
        feed: &feed,
        pace: Pace { speed: arguments.speed, rate: arguments.rate, start: None, due: 0.0, latest: None, timeline },
        datagram: Vec::new(),
        frame: (0, None),
        sent: 0,
    };
    let mut log = Log::new(arguments.input.all_faults);
    log.guesses_framing = feed.log.guesses_framing;
    arguments.specs.warn_of_editions("replay sends blocks as they are");
    if arguments.ttl != 1 && !destination.ip().is_multicast() {
        warn_of_no_effect("--ttl", "the destination is not a multicast group");
    }
    let mut reader = reader.without_choosing();
    feed.prompt();
    while let Some(event) = reader.next_event()? {
        match event {
            Event::Data(block) if block.data.bytes.len() > DATAGRAM_OCTETS => {
                let (Block { bytes, place, .. }, name) = (block.data, arguments.input_path.display());
                let size = bytes.len();
                log.other("size", format_args!("{name}: {place}: a block of {size} octets does not fit a datagram"));
            }
            Event::Data(block) => sender.add(&block.data)?,
            Event::Notice(notice) => log.take(notice),
            Event::Idle => sender.send()?,
        }
    }
    sender.send()?;
    log.finish();
    say(format!("sent {} to {destination}", counted(sender.sent, "datagram")));
    Ok(Status::after(log.faults()))
}

fn resolve(text: &str) -> Result<SocketAddr, Failure> {
    let refuse = |why: &str| Failure::Usage(format!("--to {text}: expected HOST:PORT ({why})"));
    let addresses = text.strip_prefix("udp://").unwrap_or(text).to_socket_addrs();
    (addresses.map_err(|error| refuse(&error.to_string()))?.filter(|address| address.port() != 0))
        .min_by_key(SocketAddr::is_ipv6)
        .ok_or_else(|| refuse("it names no address with a port"))
}

fn open(destination: SocketAddr, arguments: &Arguments) -> io::Result<UdpSocket> {
    let any: IpAddr = if destination.is_ipv4() { Ipv4Addr::UNSPECIFIED.into() } else { Ipv6Addr::UNSPECIFIED.into() };
    let local = arguments.from.unwrap_or(any);
    let socket = UdpSocket::bind((local, 0))?;
    let options = SockRef::from(&socket);
    match local {
        IpAddr::V4(_) if !destination.ip().is_multicast() => socket.set_broadcast(true)?,
        _ if !destination.ip().is_multicast() => {}
        IpAddr::V4(local) => {
            options.set_multicast_if_v4(&local)?;
            options.set_multicast_ttl_v4(arguments.ttl.into())?;
        }
        IpAddr::V6(_) => options.set_multicast_hops_v6(arguments.ttl.into())?,
    }
    Ok(socket)
}

fn cannot_send(destination: SocketAddr, error: io::Error) -> Failure {
    Failure::io(format!("cannot send to {destination}"), error)
}

/// When each datagram is due. It counts from the first, so that delays do not add up.
struct Pace {
    speed: f64,
    rate: Option<f64>,
    start: Option<Instant>,
    /// Seconds from the start.
    due: f64,
    latest: Option<Duration>,
    timeline: Timeline,
}

impl Pace {
    /// Moves on to a datagram with this stamp.
    fn advance(&mut self, stamp: Option<Time>) {
        let gap = match (self.rate, stamp.map(|stamp| self.timeline.date(stamp))) {
            (Some(rate), _) => rate.recip(),
            (None, None) => DEFAULT_RATE.recip() / self.speed,
            (None, Some(stamp)) => {
                let latest = self.latest.unwrap_or(stamp);
                self.latest = Some(if latest.saturating_sub(stamp) > DISORDER { stamp } else { latest.max(stamp) });
                stamp.saturating_sub(latest).as_secs_f64() / self.speed
            }
        };
        match self.start {
            Some(_) => self.due += gap,
            None => self.start = Some(Instant::now()),
        }
    }

    /// The seconds until it is due, unless it is.
    fn remaining(&self) -> Option<f64> {
        Some(self.due - self.start?.elapsed().as_secs_f64()).filter(|seconds| *seconds > 0.0)
    }
}

/// Gathers the blocks that shared a datagram, frame or line, and sends them together.
struct Sender<'a> {
    socket: UdpSocket,
    destination: SocketAddr,
    feed: &'a Feed,
    pace: Pace,
    datagram: Vec<u8>,
    /// The number and stamp of the frame that the datagram comes from.
    frame: (u64, Option<Time>),
    sent: u64,
}

impl Sender<'_> {
    fn add(&mut self, block: &Block<'_>) -> Result<(), Failure> {
        if block.frame != self.frame.0 || self.datagram.len() + block.bytes.len() > DATAGRAM_OCTETS {
            self.send()?;
        }
        self.frame = (block.frame, block.time);
        self.datagram.extend_from_slice(block.bytes);
        Ok(())
    }

    fn send(&mut self) -> Result<(), Failure> {
        if self.datagram.is_empty() {
            return Ok(());
        }
        self.pace.advance(self.frame.1);
        while let Some(seconds) = self.pace.remaining().filter(|_| !self.feed.is_stopped()) {
            thread::sleep(Duration::from_secs_f64(seconds.min(PATIENCE)));
        }
        if !self.feed.is_stopped() {
            self.socket
                .send_to(&self.datagram, self.destination)
                .map_err(|error| cannot_send(self.destination, error))?;
            self.sent += 1;
        }
        self.datagram.clear();
        Ok(())
    }
}
