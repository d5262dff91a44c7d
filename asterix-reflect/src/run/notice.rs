//! What reading tells its caller besides the data.

use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;

use asterix_io::{Place, Progress, Within};
use asterix_runtime::DecodeError;

use crate::choose::{Choice, Senders};
use crate::words::{have, named};
use crate::{Edition, Error, Setting};

/// One step of reading.
#[derive(Debug)]
pub enum Event<T> {
    /// What was asked for.
    Data(T),
    /// Something that a program may want to tell its user.
    Notice(Notice),
    /// The next event may be long in coming: flush any output now. Files never give this.
    Idle,
}

impl<T> Event<T> {
    /// The same event with other data.
    #[inline]
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Event<U> {
        match self {
            Self::Data(data) => Event::Data(convert(data)),
            Self::Notice(notice) => Event::Notice(notice),
            Self::Idle => Event::Idle,
        }
    }
}

/// Something that a program may want to tell its user. Reading goes on.
#[derive(Debug)]
#[non_exhaustive]
pub enum Notice {
    /// An input starts.
    #[non_exhaustive]
    Opened {
        /// Its name.
        input: Arc<str>,
        /// Whether it is one or more network addresses.
        is_live: bool,
        /// The UDP addresses that it listens on.
        listening: Vec<SocketAddr>,
        /// The framing that was detected or asked for.
        framing: asterix_io::Format,
    },
    /// So much of it has been read. This comes every few hundred blocks.
    Progress(Progress),
    /// Some senders' blocks are read by another edition from here on. It comes before those blocks and their faults.
    Edition(Choice),
    /// A part of it cannot be read.
    Fault(Fault),
    /// The result may not be what the caller meant.
    Warning(Warning),
    /// It has ended.
    Closed(Summary),
}

/// A part of an input that cannot be read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fault {
    /// The input's name.
    pub input: Arc<str>,
    /// Where, and what is wrong.
    pub cause: Cause,
}

/// The kinds of [`Fault`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Cause {
    /// No block can be found there.
    Framing(asterix_io::Fault),
    /// A block's category has no spec.
    #[non_exhaustive]
    NoSpec {
        /// The category.
        category: u8,
        /// Where the block starts.
        place: Place,
    },
    /// A record cannot be read, which costs the rest of its block.
    #[non_exhaustive]
    Record {
        /// The edition, the item, the offset and the cause.
        error: DecodeError,
        /// What that offset lies in.
        within: Within,
        /// The versions of the editions that would read the block, oldest first.
        fitting: Vec<String>,
    },
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: ", self.input)?;
        match &self.cause {
            Cause::Framing(fault) => fault.fmt(f),
            Cause::NoSpec { category, place } => write!(f, "{place}: {}", Error::NoSpec(*category)),
            Cause::Record { error, within: Within::File, .. } => error.fmt(f),
            Cause::Record { error, within, .. } => write!(f, "{within}: {error}"),
        }
    }
}

impl std::error::Error for Fault {}

/// A sign that the result may not be what the caller meant.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Warning {
    /// The data fits another edition clearly better than the one that was named, which is used all the same.
    #[error("{} is read as it was asked to be, but looks like {}", .0.senders, .0.grounds())]
    Contradicted(Choice),
    /// Every edition fails in most blocks of some senders.
    #[error("{0} fits no edition: the data is damaged, or its edition has no spec")]
    NoEditionFits(Senders),
    /// The header of CSV was written before this edition was met, and lacks some of its fields.
    #[error("the columns were fixed before {0} was met, so some of its fields are left out")]
    MissingColumns(Edition),
    /// A line of JSON names its own edition or layout, which is used in place of the caller's. This is said once.
    #[error(
        "line {line} names {setting} {own} of CAT{category:03}, and is encoded so: nothing is converted to {named}"
    )]
    #[non_exhaustive]
    NotConverted {
        /// The first such line, from 1.
        line: u64,
        /// Its category.
        category: u8,
        /// What the two versions are of.
        setting: Setting,
        /// The caller's version.
        named: String,
        /// The line's.
        own: String,
    },
    /// A category has a second edition, whose table goes to a file of this name.
    #[error("{0} has columns of its own, so its records are in {1}")]
    SeparateTable(Edition, String),
    /// A selection would have been refused, had the input's categories been known in advance.
    #[error("for the categories in this input, {0}")]
    Unsuited(Error),
    /// Target reports have no position, because the sites of their senders are not known.
    #[error("no site is known for {}, so {} no position", named(senders), have(*reports))]
    #[non_exhaustive]
    NoSite {
        /// The SAC and SIC of each; `None` stands for records that have none.
        senders: Vec<Option<(u8, u8)>>,
        /// How many, so far.
        reports: u64,
    },
    /// Senders have given sites far apart, as when two sensors share a SAC and a SIC.
    #[error("the site of {} jumps; each position is worked out from the site that was sent last", named(senders))]
    #[non_exhaustive]
    SiteJumped {
        /// The SAC and SIC of each; `None` stands for records that have none.
        senders: Vec<Option<(u8, u8)>>,
    },
    /// A selection names a role that the records of a category do not have, though the target table works it out.
    #[error("the records of CAT{category:03} here have no `{role}` of their own; only `targets` works it out")]
    #[non_exhaustive]
    OnlyInTargets {
        /// The role.
        role: String,
        /// The category.
        category: u8,
    },
    /// Target reports have only the low bits of their time, and nothing tells the rest.
    #[error("no whole time is known for {}, so {} no time", named(senders), have(*reports))]
    #[non_exhaustive]
    NoWholeTime {
        /// The SAC and SIC of each; `None` stands for records that have none.
        senders: Vec<Option<(u8, u8)>>,
        /// How many.
        reports: u64,
    },
    /// A date was given for the target table, but every row has that of its capture.
    #[error("the date is not used, as the input's own stamps give one")]
    UnusedDate,
    /// The input has records, but none for the target table.
    #[error("no record is a target report; a category has those if its spec has roles that describe a target")]
    NoTargets,
    /// No record of the input had this path of a selection.
    #[error("`{0}` never occurred in this input")]
    AbsentPath(String),
    /// A path of a selection holds different kinds of thing in the input's categories.
    #[error("`{path}` holds {}; name one, as in `I{:03}/{path}`", in_categories(kinds), kinds.first().map_or(0, |first| first.0))]
    #[non_exhaustive]
    AmbiguousPath {
        /// The path.
        path: String,
        /// Each category in which it has occurred, and what it holds there.
        kinds: Vec<(u8, String)>,
    },
}

fn in_categories(kinds: &[(u8, String)]) -> String {
    Vec::from_iter(kinds.iter().map(|(category, kind)| format!("{kind} in CAT{category:03}"))).join(", ")
}

/// What is known about an input at its end.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Summary {
    /// Its name.
    pub input: Arc<str>,
    /// Its framing in words.
    pub framing: String,
    /// What was passed over, in words.
    pub skipped: Option<String>,
    /// The same in numbers.
    pub counters: Box<asterix_io::Counters>,
}

/// What has been read.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Totals {
    /// The inputs that have ended.
    pub inputs: Vec<Summary>,
    /// The blocks of the wanted categories.
    pub blocks: u64,
    /// Their sound records, selected or not.
    pub records: u64,
    /// The faults.
    pub faults: u64,
    /// The categories of those blocks, in order.
    pub categories: Vec<u8>,
}
