//! What the caller chooses about an input.

use std::net::IpAddr;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::Format;

/// How to read an input.
///
/// ```
/// use asterix_io::{Format, Options};
///
/// let options = Options::new().format(Format::Pcap).ports([8600]);
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(crate) format: Option<Format>,
    pub(crate) categories: Categories,
    pub(crate) ports: Vec<u16>,
    pub(crate) interface: Option<String>,
    pub(crate) source: Option<IpAddr>,
    pub(crate) stop: Arc<AtomicBool>,
}

impl Options {
    /// Detects the format, and reads everything.
    pub fn new() -> Self {
        Self::default()
    }

    /// The framing to assume; `None` detects it. [`Format::Pcap`] and [`Format::Pcapng`] both take either capture.
    pub fn format(self, format: impl Into<Option<Format>>) -> Self {
        Self { format: format.into(), ..self }
    }

    /// The categories that the caller expects. They are evidence that bytes are ASTERIX, and not a filter: whole blocks
    /// of other categories are handed over too.
    pub fn categories(self, categories: impl IntoIterator<Item = u8>) -> Self {
        Self { categories: categories.into_iter().collect(), ..self }
    }

    /// In a capture, reads only what is from or to one of these ports. An empty list means all.
    pub fn ports(self, ports: impl IntoIterator<Item = u16>) -> Self {
        Self { ports: ports.into_iter().collect(), ..self }
    }

    /// The interface on which to join a multicast group: its name, index or address.
    pub fn interface(self, interface: impl Into<String>) -> Self {
        Self { interface: Some(interface.into()), ..self }
    }

    /// Accepts live datagrams from this sender only.
    pub fn source(self, source: impl Into<Option<IpAddr>>) -> Self {
        Self { source: source.into(), ..self }
    }

    /// A flag that ends the input once it is set, even while the input waits for data.
    pub fn stop_flag(self, stop: Arc<AtomicBool>) -> Self {
        Self { stop, ..self }
    }

    /// Whether that flag is set.
    pub fn is_stopped(&self) -> bool {
        self.stop.load(Ordering::Relaxed)
    }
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
    pub(crate) fn opens(&self, bytes: &[u8]) -> bool {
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
