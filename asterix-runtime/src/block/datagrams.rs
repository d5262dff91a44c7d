//! Packs records into datagrams.

use alloc::vec::Vec;

use super::{Block, HEADER, MAX_BLOCK, check_size};
use crate::{Encode, EncodeError};

/// Packs records of any categories, in their order, into datagrams of a given size.
///
/// Neighbours of one category share a block, unless their edition allows only one record in each. A block never spans
/// two datagrams.
///
/// ```
/// # fn send(socket: std::net::UdpSocket, records: &[&dyn asterix_runtime::Encode]) -> std::io::Result<()> {
/// let mut writer = asterix_runtime::DatagramWriter::new(1400);
/// for record in records {
///     writer.push(*record)?;
/// }
/// for datagram in writer.datagrams() {
///     socket.send(datagram)?;
/// }
/// writer.clear();
/// # Ok(()) }
/// ```
#[derive(Debug, Clone)]
pub struct DatagramWriter {
    max_size: usize,
    /// The datagrams, end to end.
    bytes: Vec<u8>,
    starts: Vec<usize>,
    /// The start of the last block, if it can take another record.
    open: Option<usize>,
    /// The record being pushed, whose length decides where it goes.
    record: Vec<u8>,
}

impl DatagramWriter {
    /// Writes datagrams of up to `max_size` octets, or of 65,535 if that is less.
    pub fn new(max_size: usize) -> Self {
        Self {
            max_size: max_size.min(MAX_BLOCK),
            bytes: Vec::new(),
            starts: Vec::new(),
            open: None,
            record: Vec::new(),
        }
    }

    /// Adds a record or a view. One that does not fit a datagram alone is an error, and an error changes nothing.
    pub fn push<R: Encode + ?Sized>(&mut self, record: &R) -> Result<(), EncodeError> {
        self.record.clear();
        record.encode(&mut self.record)?;
        self.place(record.category(), record.needs_own_block())
    }

    /// Adds a block as it is, such as one of a category that was not decoded. It must fit a datagram alone.
    pub fn push_block(&mut self, block: Block<'_>) -> Result<(), EncodeError> {
        self.record.clear();
        self.record.extend_from_slice(block.body());
        self.place(block.category(), true)
    }

    /// The datagrams so far. None is empty, and the last may have room for more.
    pub fn datagrams(&self) -> impl ExactSizeIterator<Item = &[u8]> {
        let end = |index: usize| self.starts.get(index + 1).copied().unwrap_or(self.bytes.len());
        self.starts.iter().enumerate().map(move |(index, start)| &self.bytes[*start..end(index)])
    }

    /// Forgets the datagrams, once they are sent, and keeps their memory.
    pub fn clear(&mut self) {
        self.bytes.clear();
        self.starts.clear();
        self.open = None;
    }

    fn place(&mut self, category: u8, alone: bool) -> Result<(), EncodeError> {
        let (length, end) = (self.record.len(), self.bytes.len());
        check_size(length, self.max_size).map_err(|error| error.within_category(category))?;
        let room = self.starts.last().map_or(0, |start| self.max_size - (end - start));
        let block = self.open.filter(|start| self.bytes[*start] == category && !alone && length <= room).unwrap_or(end);
        if block == end {
            self.starts.extend((HEADER + length > room).then_some(end));
            self.bytes.extend_from_slice(&[category, 0, 0]);
        }
        self.bytes.extend_from_slice(&self.record);
        let block_length = (self.bytes.len() - block) as u16;
        self.bytes[block + 1..block + HEADER].copy_from_slice(&block_length.to_be_bytes());
        self.open = (!alone).then_some(block);
        Ok(())
    }
}
