//! What the caller chooses about an input.

use std::net::IpAddr;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

/// How to read an input.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The framing to assume.
    pub format: InputFormat,
    /// The categories that the caller can decode. They are the evidence that bytes are ASTERIX,
    /// not a filter: whole blocks of other categories are handed over too.
    pub categories: Categories,
    /// In a capture, read only datagrams from or to one of these UDP ports. Empty means all.
    pub ports: Vec<u16>,
    /// The interface on which to join a multicast group: its name, index or address.
    pub interface: Option<String>,
    /// Accept live datagrams from this sender only.
    pub source: Option<IpAddr>,
    /// Setting this ends the input, even while it waits for data.
    pub stop: Arc<AtomicBool>,
}

/// The values of `--input-format`. Any of them may be gzipped.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum InputFormat {
    /// Tell the format from the content
    #[default]
    Auto,
    /// Data blocks end to end
    Raw,
    /// Hexadecimal text, a datagram a line
    Hex,
    /// A pcap or pcapng capture
    Pcap,
    /// Final (IOSS) frames
    Final,
    /// An RFF recording
    Rff,
    /// A 2,200-octet header, then blocks with a time stamp after each
    Gps,
    /// ORADIS frames, in a file or in UDP datagrams
    Oradis,
}

/// A set of category numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Categories([u64; 4]);

impl Categories {
    /// Adds a category.
    pub fn insert(&mut self, category: u8) {
        self.0[usize::from(category / 64)] |= 1 << (category % 64);
    }

    /// Whether the set holds a category.
    pub fn contains(&self, category: u8) -> bool {
        self.0[usize::from(category / 64)] & (1 << (category % 64)) != 0
    }

    /// Whether `bytes` begin with one of these categories.
    pub(super) fn opens(&self, bytes: &[u8]) -> bool {
        bytes.first().is_some_and(|&first| self.contains(first))
    }
}

impl FromIterator<u8> for Categories {
    fn from_iter<I: IntoIterator<Item = u8>>(categories: I) -> Self {
        let mut set = Self::default();
        for category in categories {
            set.insert(category);
        }
        set
    }
}
