//! What the caller chooses about an input.

use std::net::IpAddr;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::known::Callback;
use crate::{Format, Known};

type Listener = dyn Fn(&str) + Send + Sync;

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
    pub(crate) known: Known,
    pub(crate) ports: Vec<u16>,
    #[cfg_attr(not(feature = "net"), allow(dead_code))]
    pub(crate) interface: Option<String>,
    #[cfg_attr(not(feature = "net"), allow(dead_code))]
    pub(crate) source: Option<IpAddr>,
    #[cfg_attr(not(feature = "net"), allow(dead_code))]
    listener: Option<Callback<Listener>>,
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
    pub fn categories(mut self, categories: impl IntoIterator<Item = u8>) -> Self {
        self.known.categories = categories.into_iter().collect();
        self
    }

    /// A test of whether the records of a whole block decode. It is asked about a few blocks only, to tell the framing
    /// and to find the next block after damage. Without it, lengths and repetition are the only evidence.
    ///
    /// ```
    /// // Every record of this feed opens with its source, 25/201.
    /// let options = asterix_io::Options::new().check(|block| block.windows(2).any(|pair| pair == [25, 201]));
    /// ```
    pub fn check(mut self, decodes: impl Fn(&[u8]) -> bool + Send + Sync + 'static) -> Self {
        self.known.check = Some(Callback(Arc::new(decodes)));
        self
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

    /// Takes the news of a live input, in words for people: a connection is made or lost, or datagrams have begun to be
    /// lost. It is called at once, from the socket's thread, even while nobody reads the input.
    pub fn on_news(self, listener: impl Fn(&str) + Send + Sync + 'static) -> Self {
        Self { listener: Some(Callback(Arc::new(listener))), ..self }
    }

    #[cfg(feature = "net")]
    pub(crate) fn notify(&self, news: std::fmt::Arguments<'_>) {
        if let Some(Callback(listener)) = &self.listener {
            listener(&news.to_string());
        }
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
