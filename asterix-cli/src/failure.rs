//! How a command ends.

use std::fmt::Display;
use std::io::{self, ErrorKind};

use asterix_gen::internals::Diagnostics;

/// How a command that ran to its end found the data.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    /// All is well: exit status 0.
    Sound,
    /// It has faults, which have been reported: exit status 1.
    Faulty,
}

impl Status {
    /// The status after this many faults.
    pub fn after(faults: u64) -> Self {
        if faults == 0 { Self::Sound } else { Self::Faulty }
    }
}

/// Why a command stops early.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    /// Wrong usage: exit status 2.
    #[error("{0}")]
    Usage(String),
    /// Something named cannot be read or written: exit status 2.
    #[error("{0}: {1}")]
    Io(String, String),
    /// A user's spec has mistakes: exit status 1.
    #[error("{0}")]
    Spec(Diagnostics),
    /// Nobody reads the output any more: exit status 0, and no message.
    #[error("the output is closed")]
    Closed,
}

impl Failure {
    /// A failure of the file or socket `name`.
    pub fn io(name: impl Display, error: impl Display) -> Self {
        Self::Io(name.to_string(), error.to_string())
    }

    /// A failure of the input `name`, with the flag that bears on it.
    pub fn input(name: impl Display, error: asterix_io::Error) -> Self {
        use asterix_io::Error;
        const FRAMINGS: &str = "raw|hex|pcap|final|rff|gps|oradis";
        match error {
            Error::UnknownFormat => {
                Self::io(name, format!("{error}; if it holds ASTERIX, name its framing with --input-format {FRAMINGS}"))
            }
            Error::NotACapture => Self::io(name, format!("--input-format pcap was given, but {error}")),
            Error::NotLive(_) => Self::io(name, "live input takes --input-format auto, raw or oradis"),
            _ => Self::io(name, error),
        }
    }

    /// A failure to write to `name`.
    pub fn writing(name: impl Display, error: &io::Error) -> Self {
        if error.kind() == ErrorKind::BrokenPipe {
            Self::Closed
        } else {
            Self::io(format!("cannot write {name}"), error)
        }
    }
}
