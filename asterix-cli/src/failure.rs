//! How a command ends.

use std::fmt::Display;
use std::io::{self, ErrorKind};

use asterix_reflect::{Error, Setting};

/// What follows the message that a category has no spec.
pub const LOAD_ONE: &str = "; --spec loads one";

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
    Spec(String),
    /// The output cannot be written, and the message names it: exit status 2.
    #[error("{0}")]
    Output(io::Error),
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
        const FRAMINGS: &str = "raw|hex|pcap|final|rff|gps|oradis|final-seq|rff-seq|gps2";
        match error {
            Error::Foreign(_) => Self::io(name, format!("{error} (--input-format overrides this)")),
            Error::UnknownFormat => {
                Self::io(name, format!("{error}; if it holds ASTERIX, name its framing with --input-format {FRAMINGS}"))
            }
            Error::NotACapture => Self::io(name, format!("--input-format pcap was given, but {error}")),
            Error::NotLive(_) => Self::io(name, "live input takes --input-format auto, raw or oradis"),
            _ => Self::io(name, error),
        }
    }

    /// A failure to write.
    pub fn writing(error: io::Error) -> Self {
        if error.kind() == ErrorKind::BrokenPipe { Self::Closed } else { Self::Output(error) }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::Spec(diagnostics) => Self::Spec(diagnostics),
            Error::Input(name, error) => Self::input(name, error),
            Error::Output(error) => Self::writing(error),
            error => Self::Usage(explained(&error)),
        }
    }
}

/// An error of the library, with the flags that bear on it.
pub fn explained(error: &Error) -> String {
    match error {
        Error::NoSpec(_) => format!("{error}{LOAD_ONE}"),
        Error::NoEdition(_) => format!("{error}, and --spec loads more"),
        Error::NoColumns => "CSV from a pipe or a feed needs --fields or --cat for its columns".into(),
        Error::Setting(setting, why) => {
            let flag = match setting {
                Setting::Edition => "--edition",
                Setting::Ref => "--ref",
                Setting::Sp => "--sp",
                Setting::Filter => "--where",
                Setting::Fields => "--fields",
                Setting::Date => "--date",
                _ => return error.to_string(),
            };
            format!("{flag}: {}", explained(why))
        }
        _ => error.to_string(),
    }
}
