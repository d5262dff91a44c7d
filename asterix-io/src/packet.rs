//! Owned packets, and an input as an iterator of them.

use std::fs::File;
use std::io::Read;
use std::iter::FusedIterator;

use crate::{Block, Endpoints, Error, Event, Input, Place, Time, blocks};

/// The whole data blocks of one datagram, frame or line. In a raw file or a TCP stream, each block is a packet.
///
/// ```
/// let packet = asterix_io::Packet::new([34, 0, 6, 0x80, 25, 201, 48, 0, 6, 0x80, 25, 201]);
/// assert!(packet.blocks().map(|block| block.category()).eq([34, 48]));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packet {
    bytes: Vec<u8>,
    place: Place,
    frame: u64,
    time: Option<Time>,
    endpoints: Option<Endpoints>,
}

impl Packet {
    /// A packet of these blocks, with no time or addresses.
    pub fn new(bytes: impl Into<Vec<u8>>) -> Self {
        Self { bytes: bytes.into(), place: Place::in_file(0), frame: 0, time: None, endpoints: None }
    }

    /// The same packet with other blocks.
    #[must_use]
    pub fn with_bytes(self, bytes: impl Into<Vec<u8>>) -> Self {
        Self { bytes: bytes.into(), ..self }
    }

    /// The same packet with this time stamp.
    #[must_use]
    pub fn with_time(self, time: impl Into<Option<Time>>) -> Self {
        Self { time: time.into(), ..self }
    }

    /// The same packet with these addresses.
    #[must_use]
    pub fn with_endpoints(self, endpoints: impl Into<Option<Endpoints>>) -> Self {
        Self { endpoints: endpoints.into(), ..self }
    }

    /// The blocks end to end, without the framing or a vendor's trailer.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The same, to keep.
    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    /// When it was recorded or received.
    pub fn time(&self) -> Option<Time> {
        self.time
    }

    /// Its sender and its receiver.
    pub fn endpoints(&self) -> Option<Endpoints> {
        self.endpoints
    }

    /// Where its first block is in the input.
    pub fn place(&self) -> Place {
        self.place
    }

    /// The blocks one by one.
    pub fn blocks(&self) -> impl Iterator<Item = Block<'_>> {
        blocks::whole(&self.bytes).scan(self.place, |next, bytes| {
            let place = std::mem::replace(next, next.advanced(bytes.len()));
            Some(Block { bytes, place, frame: self.frame, time: self.time, endpoints: self.endpoints })
        })
    }
}

impl From<Block<'_>> for Packet {
    fn from(Block { bytes, place, frame, time, endpoints }: Block<'_>) -> Self {
        Self { bytes: bytes.to_vec(), place, frame, time, endpoints }
    }
}

/// An input as an iterator. [`open`](crate::open), [`read`](crate::read) and [`Input::into_iter`] give one.
#[derive(Debug)]
pub struct Packets<R: Read = File>(Input<R>);

impl<R: Read> Packets<R> {
    /// The input, for its format, counters and progress.
    pub fn input(&self) -> &Input<R> {
        &self.0
    }
}

impl<R: Read> Iterator for Packets<R> {
    type Item = Result<Packet, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut packet = loop {
            match self.0.next_event().transpose()? {
                Ok(Event::Block(block)) => break Packet::from(block),
                Ok(Event::Fault(fault)) => return Some(Err(fault.into())),
                Ok(Event::Idle) => {}
                Err(error) => return Some(Err(error)),
            }
        };
        self.0.batch.take_frame(packet.frame, &mut packet.bytes);
        Some(Ok(packet))
    }
}

impl<R: Read> FusedIterator for Packets<R> {}

impl<R: Read> IntoIterator for Input<R> {
    type Item = Result<Packet, Error>;
    type IntoIter = Packets<R>;

    fn into_iter(self) -> Packets<R> {
        Packets(self)
    }
}
