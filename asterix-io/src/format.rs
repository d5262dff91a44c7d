//! The framings, and their names.

use std::fmt;
use std::str::FromStr;

use crate::Error;

/// How a file frames its blocks. It displays as, and is parsed from, a name such as `raw` or `final-seq`.
///
/// ```
/// assert_eq!("final-seq".parse::<asterix_io::Format>()?, asterix_io::Format::FinalSeq);
/// assert!("mp3".parse::<asterix_io::Format>().unwrap_err().to_string().contains("expected raw, hex, pcap"));
/// # Ok::<(), asterix_io::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Data blocks end to end. An empty input counts as this.
    Raw,
    /// Hexadecimal text.
    Hex,
    /// A classic capture file.
    Pcap,
    /// A pcapng capture file.
    Pcapng,
    /// Final (IOSS) frames.
    Final,
    /// An RFF recording.
    Rff,
    /// Blocks with a time stamp after each.
    Gps,
    /// ORADIS frames.
    Oradis,
    /// Final frames with a sequence number after the length.
    FinalSeq,
    /// An RFF recording with a sequence number before each payload.
    RffSeq,
    /// Blocks with four octets of milliseconds after each, and no file header.
    Gps2,
}

/// Each stands at the number of its variant.
const NAMES: [(Format, &str); 11] = [
    (Format::Raw, "raw"),
    (Format::Hex, "hex"),
    (Format::Pcap, "pcap"),
    (Format::Pcapng, "pcapng"),
    (Format::Final, "final"),
    (Format::Rff, "rff"),
    (Format::Gps, "gps"),
    (Format::Oradis, "oradis"),
    (Format::FinalSeq, "final-seq"),
    (Format::RffSeq, "rff-seq"),
    (Format::Gps2, "gps2"),
];

/// All names, in a sentence.
pub(crate) fn names() -> String {
    NAMES.map(|(_, name)| name).join(", ")
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(NAMES[*self as usize].1)
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = NAMES.iter().find(|(_, known)| *known == name);
        found.map(|(format, _)| *format).ok_or_else(|| Error::NoSuchFormat(name.into()))
    }
}
