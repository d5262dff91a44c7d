//! The names of fields, and of what is known about a record besides them.

use std::collections::BTreeSet;
use std::fmt;
use std::net::SocketAddr;
use std::str::FromStr;
use std::time::Duration;

use asterix_gen::internals::{nearest, suggestion};
use asterix_io::Time;

use crate::codec::{Codec, Node};
use crate::run::Task;
use crate::specs::{Category, Specs};

/// A key of a JSON line besides `items`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    Category,
    Edition,
    Block,
    Time,
    TimeOfDay,
    Elapsed,
    Source,
    Destination,
}

/// The value of a [`Property`].
pub enum PropertyValue<'a> {
    Number(u64),
    Seconds(Duration),
    Text(&'a str),
    Address(SocketAddr),
}

impl Property {
    /// All, in the order of a JSON line.
    pub const ALL: [Self; 8] = [
        Self::Category,
        Self::Edition,
        Self::Block,
        Self::Time,
        Self::TimeOfDay,
        Self::Elapsed,
        Self::Source,
        Self::Destination,
    ];

    /// Its key.
    pub fn name(self) -> &'static str {
        match self {
            Self::Category => "cat",
            Self::Edition => "edition",
            Self::Block => "block",
            Self::Time => "time",
            Self::TimeOfDay => "time_of_day",
            Self::Elapsed => "elapsed",
            Self::Source => "source",
            Self::Destination => "destination",
        }
    }

    /// Its value for the records of a block, if the input has one.
    #[inline(always)]
    pub fn value<'a>(self, task: &Task<'a>) -> Option<PropertyValue<'a>> {
        Some(match self {
            Self::Category => PropertyValue::Number(task.block.category().into()),
            Self::Edition => PropertyValue::Text(&task.codec()?.header().version),
            Self::Block => PropertyValue::Number(task.number),
            Self::Source => PropertyValue::Address(task.block.endpoints?.source),
            Self::Destination => PropertyValue::Address(task.block.endpoints?.destination),
            Self::Time | Self::TimeOfDay | Self::Elapsed => {
                PropertyValue::Seconds(task.block.time.map(time_key).filter(|(kind, _)| *kind == self)?.1)
            }
        })
    }
}

/// What a recording's kind of time stamp is called, and its seconds.
pub fn time_key(time: Time) -> (Property, Duration) {
    match time {
        Time::Unix(seconds) => (Property::Time, seconds),
        Time::OfDay { since_midnight, .. } => (Property::TimeOfDay, since_midnight),
        Time::SinceStart(seconds) => (Property::Elapsed, seconds),
    }
}

/// What a filter or a list of fields can name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Path {
    /// `cat`, `time` and the like.
    Property(Property),
    /// `040/RHO` in any category, or `I048/040/RHO` in one.
    Field(Option<u8>, String),
}

impl FromStr for Path {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.trim();
        if text.is_empty() {
            return Err("a path is empty; expected one such as 040/RHO".into());
        }
        if let Some(property) = Property::ALL.into_iter().find(|property| property.name() == text) {
            return Ok(Self::Property(property));
        }
        let qualified = || {
            let (digits, path) = text.strip_prefix('I')?.split_once('/')?;
            Some(Self::Field(Some(digits.parse().ok().filter(|_| digits.len() == 3)?), path.into()))
        };
        Ok(qualified().unwrap_or_else(|| Self::Field(None, text.into())))
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Property(property) => f.write_str(property.name()),
            Self::Field(Some(category), path) => write!(f, "I{category:03}/{path}"),
            Self::Field(None, path) => f.write_str(path),
        }
    }
}

impl Path {
    /// Whether it names a field that may be in this category.
    #[inline]
    pub fn is_for(&self, category: u8) -> bool {
        matches!(self, Self::Field(only, _) if only.is_none_or(|only| only == category))
    }

    /// The path of the node that it names in an edition, if it may be in that category.
    #[inline]
    pub fn in_edition<'a>(&'a self, codec: &Codec<'a>) -> Option<&'a str> {
        match self {
            Self::Field(_, path) if self.is_for(codec.header().category) => Some(codec.resolve(path)),
            _ => None,
        }
    }

    /// Looks through `categories` for a field at this path that `suits`.
    pub(super) fn check(
        &self,
        specs: &Specs,
        categories: &[u8],
        suits: impl Fn(&Node) -> Result<(), String>,
    ) -> Result<(), String> {
        let Self::Field(_, path) = self else { return Ok(()) };
        let mut known: BTreeSet<&str> = BTreeSet::new();
        let mut refusal: Option<String> = None;
        let candidates = categories.iter().filter(|category| self.is_for(**category));
        let candidates = candidates.filter_map(|number| specs.category(*number));
        // The other editions take time to compile, so they come last.
        let defaults = candidates.clone().map(|category| category.default.codec());
        let mut codecs = Vec::new();
        for codec in defaults.chain(candidates.flat_map(Category::alternatives)) {
            let (path, nodes) = (codec.resolve(path), codec.nodes());
            for node in nodes.iter().copied().filter(|node| node.path == path).chain(codec.extra(path)) {
                let Err(why) = suits(node) else { return Ok(()) };
                refusal = refusal.or(Some(why));
            }
            known.extend(nodes.iter().map(|node| node.path.as_str()));
            codecs.push(codec);
        }
        let others = || codecs.iter().flat_map(Codec::other_paths).collect();
        Err(refusal.unwrap_or_else(|| format!("there is no field `{self}`; {}", hint(path, &known, &others()))))
    }
}

/// The nearest path; or one that ends so; or what there is where the path goes astray. Ids are `known`, and
/// come before the `others`.
fn hint(path: &str, known: &BTreeSet<&str>, others: &BTreeSet<&str>) -> String {
    let properties = Property::ALL.map(|property| property.name());
    let by_ending = || {
        let ends_so = |known: &&str| known.rsplit('/').next().is_some_and(|id| id.eq_ignore_ascii_case(path));
        known.iter().chain(others).copied().find(ends_so)
    };
    let is_alike = |other: &&str| other.len().abs_diff(path.len()) < 3 && other.get(..1) == path.get(..1);
    let candidates = known.iter().copied().chain(properties);
    let near = by_ending().or_else(|| nearest(path, candidates));
    if let Some(near) = near.or_else(|| nearest(path, others.iter().copied().filter(is_alike))) {
        return format!("did you mean `{near}`?");
    }
    let parent_of = |path: &str| path.rsplit_once('/').unwrap_or_default().0.to_owned();
    let mut parent = parent_of(path);
    while !parent.is_empty() && !known.iter().any(|known| parent_of(known) == parent) {
        parent = parent_of(&parent);
    }
    suggestion(path, known.iter().copied().filter(|known| parent_of(known) == parent))
}
