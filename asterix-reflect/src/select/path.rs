//! The names of fields, and of what is known about a record besides them.

use std::collections::BTreeSet;
use std::fmt;
use std::net::SocketAddr;
use std::str::FromStr;
use std::time::Duration;

use asterix_gen::internals::{nearest, suggestion};
use asterix_io::Time;

use crate::codec::Node;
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
    /// The path of a field that may be in this category.
    #[inline]
    pub fn in_category(&self, category: u8) -> Option<&str> {
        match self {
            Self::Field(only, path) if only.is_none_or(|only| only == category) => Some(path),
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
        let candidates = categories.iter().filter(|category| self.in_category(**category).is_some());
        let candidates = candidates.filter_map(|number| specs.category(*number));
        // The other editions take time to compile, so they come last.
        let defaults = candidates.clone().map(|category| category.default.codec());
        for node in defaults.chain(candidates.flat_map(Category::alternatives)).flat_map(|codec| codec.nodes()) {
            known.insert(&node.path);
            match (node.path == *path).then(|| suits(node)) {
                Some(Ok(())) => return Ok(()),
                Some(Err(why)) => refusal = refusal.or(Some(why)),
                None => {}
            }
        }
        Err(refusal.unwrap_or_else(|| format!("there is no field `{self}`; {}", hint(path, &known))))
    }
}

/// The nearest path; or one that ends so; or what there is where the path goes astray.
fn hint(path: &str, known: &BTreeSet<&str>) -> String {
    let properties = Property::ALL.map(|property| property.name());
    let by_ending = || {
        let ends_so = |known: &&str| known.rsplit('/').next().is_some_and(|id| id.eq_ignore_ascii_case(path));
        known.iter().copied().find(ends_so)
    };
    if let Some(near) = by_ending().or_else(|| nearest(path, known.iter().copied().chain(properties))) {
        return format!("did you mean `{near}`?");
    }
    let parent_of = |path: &str| path.rsplit_once('/').unwrap_or_default().0.to_owned();
    let mut parent = parent_of(path);
    while !parent.is_empty() && !known.iter().any(|known| parent_of(known) == parent) {
        parent = parent_of(&parent);
    }
    suggestion(path, known.iter().copied().filter(|known| parent_of(known) == parent))
}
