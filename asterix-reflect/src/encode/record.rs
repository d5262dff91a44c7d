//! One record of JSON to its octets.

use asterix_gen::internals::model::Explicit;
use asterix_gen::internals::suggestion;
use asterix_runtime::support::{Fields, Input, parse_hex};
use asterix_runtime::{EncodeCause, EncodeError};

use crate::codec::{Codec, Node, Written};
use crate::format::json::{CORRECTIONS_KEY, UNDECODED_KEY};
use crate::specs::{Category, Pick, Specs, parse_category};
use crate::{Error, Setting};

/// The keys of a line. Those on when and where a block was recorded have no place in it.
const KEYS: &[&str] = &[
    "cat",
    "edition",
    "block",
    "items",
    "ref",
    "sp",
    CORRECTIONS_KEY,
    UNDECODED_KEY,
    "time",
    "time_of_day",
    "elapsed",
    "source",
    "destination",
];

/// Which block a record belongs in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Home {
    pub category: u8,
    /// Without a number, the record has a block to itself.
    pub block: Option<i64>,
}

/// What is wrong with a record.
pub struct Mistake {
    /// The lines between the start of the record and the mistake.
    pub lines_in: u64,
    pub error: Error,
}

/// Why a record that is sound JSON cannot be written.
enum Refusal<'s> {
    Line(EncodeError),
    Items(EncodeError, Codec<'s>),
    /// The key, and why what it names is not known.
    Spec(&'static str, Error),
}

impl From<EncodeError> for Refusal<'_> {
    fn from(error: EncodeError) -> Self {
        Self::Line(error)
    }
}

/// Appends the record that `text` describes, and returns its home and its line.
pub fn encode(text: &[u8], specs: &Specs, out: &mut Vec<u8>) -> Result<(Home, Input), Mistake> {
    let line: Input = serde_json::from_slice(text).map_err(|error| {
        let message = error.to_string();
        let cause: &str = message.rsplit_once(" at line ").map_or(&message, |(cause, _)| cause);
        let cause = if error.is_eof() { "the record is never closed" } else { cause };
        Mistake {
            lines_in: error.line().saturating_sub(1) as u64,
            error: Error::Invalid(format!("not valid JSON: {cause}")),
        }
    })?;
    let home = write(&line, specs, out).map_err(|refusal| {
        let (path, error) = match refusal {
            Refusal::Line(error) => (error.field().into(), explained(&error, |_| KEYS.into())),
            Refusal::Spec(key, why) => (key.into(), why),
            Refusal::Items(error, codec) => {
                let path = format!("items/{}", error.field().split_once('/').unwrap_or_default().1);
                (path, explained(&error, |parent| keys_of(&codec, parent)))
            }
        };
        Mistake { lines_in: lines_before(text, &path), error }
    })?;
    Ok((home, line))
}

/// The version that a line names for itself, if that is not the one which the caller picked.
pub fn other_version<'l>(line: &'l Input, pick: &Pick) -> Option<&'l str> {
    let key = match pick.setting {
        Setting::Ref => "ref",
        Setting::Sp => "sp",
        _ => "edition",
    };
    line.get(key)?.text().ok().filter(|own| *own != pick.version)
}

fn write<'s>(line: &Input, specs: &'s Specs, out: &mut Vec<u8>) -> Result<Home, Refusal<'s>> {
    let fields = Fields::new(line, line, KEYS)?;
    let category = match line.get("cat") {
        Some(Input::Text(text)) => parse_category(text).map_err(|why| Refusal::Spec("cat", why))?,
        _ => fields.field("cat")?,
    };
    let home = Home { category, block: fields.slot("block")? };
    if fields.has_any(&[UNDECODED_KEY]) {
        if fields.has_any(&["items"]) {
            return Err(EncodeError::from(EncodeCause::Expected("`items` or `undecoded`, not both")).into());
        }
        out.extend(fields.with(UNDECODED_KEY, |input| parse_hex(input.text()?))?);
        return Ok(home);
    }
    let codec = codec_of(line, specs.require(category).map_err(|why| Refusal::Spec("cat", why))?)?;
    let items = line.get("items").ok_or_else(|| EncodeError::from(EncodeCause::MissingKey).within("items"))?;
    let corrections = corrections_of(line, &codec)?;
    let written = match &corrections {
        Some(corrections) => Written::After(corrections),
        // Decoding always writes these two, and leaves out `corrections` only where it knows of none.
        None if fields.has_any(&["edition"]) && fields.has_any(&["block"]) => Written::PerhapsBefore,
        None => Written::Now,
    };
    codec.write_stored(items, written, out).map(|()| home).map_err(|error| Refusal::Items(error, codec))
}

/// How a line that has been encoded was read: its codec, and the corrections that it lists.
pub fn reading_of<'s>(line: &Input, category: &'s Category) -> Option<(Codec<'s>, Vec<String>)> {
    let codec = codec_of(line, category).ok()?;
    Some((codec, corrections_of(line, &codec).ok()?.into_iter().flatten().map(String::from).collect()))
}

/// The corrections that a line lists. One that the specs do not have would give wrong bytes.
fn corrections_of<'l, 's>(line: &'l Input, codec: &Codec<'s>) -> Result<Option<Vec<&'l str>>, Refusal<'s>> {
    let Some(list) = line.get(CORRECTIONS_KEY) else { return Ok(None) };
    let names: Result<Vec<&str>, _> = list.list().and_then(|names| names.iter().map(Input::text).collect());
    let names = names.map_err(|error| error.within(CORRECTIONS_KEY))?;
    let layouts = [codec.re, codec.sp].into_iter().flatten().flat_map(|layout| &layout.corrections);
    let known = codec.plan.corrections.iter().chain(layouts);
    if let Some(name) = names.iter().find(|name| known.clone().all(|known| known != *name)) {
        let (label, name) = (&codec.header().label, &name[..name.floor_char_boundary(80)]);
        let why = format!("{label} has no correction {name:?}; the line may come from a later release or other specs");
        return Err(Refusal::Spec(CORRECTIONS_KEY, Error::Invalid(why)));
    }
    Ok(Some(names))
}

/// The line's own edition and layouts, or else the chosen ones.
fn codec_of<'s>(line: &Input, category: &'s Category) -> Result<Codec<'s>, Refusal<'s>> {
    let version = |key: &'static str| match line.get(key) {
        None => Ok(None),
        Some(Input::Text(version)) => Ok(Some(version.as_str())),
        Some(_) => Err(EncodeError::from(EncodeCause::Expected("a string, since 1.1 and 1.10 differ")).within(key)),
    };
    let mut codec = category.default.codec();
    if let Some(version) = version("edition")? {
        codec.plan = category.edition(version).map_err(|why| Refusal::Spec("edition", why))?;
    }
    for (key, of, layout) in [("ref", Explicit::Re, &mut codec.re), ("sp", Explicit::Sp, &mut codec.sp)] {
        if let Some(version) = version(key)? {
            *layout = category.layout(of, version).map_err(|why| Refusal::Spec(key, why))?.map(|layout| &**layout);
        }
    }
    Ok(codec)
}

/// An error in words. For an unknown key, `known` gives the keys of the field at a path.
fn explained<'s>(error: &EncodeError, known: impl Fn(&str) -> Vec<&'s str>) -> Error {
    const LONGEST_PATH: usize = 200;
    if *error.cause() != EncodeCause::UnknownKey {
        return Error::Invalid(error.to_string());
    }
    let path = &error.field()[..error.field().floor_char_boundary(LONGEST_PATH)];
    let (parent, key) = path.rsplit_once('/').unwrap_or(("", path));
    Error::Invalid(format!("{}: {}; {}", path.escape_debug(), error.cause(), suggestion(key, known(parent))))
}

/// The keys of the field at a path such as `I048/250[2]`.
fn keys_of<'s>(codec: &Codec<'s>, path: &str) -> Vec<&'s str> {
    let mut nodes: Vec<&Node> = codec.plan.items.iter().collect();
    for id in path.split('/').skip(1).filter_map(|step| step.split('[').next()) {
        if let Some(node) = nodes.iter().find(|node| node.field.id == id) {
            nodes = codec.inside(node);
        }
    }
    nodes.iter().map(|node| node.field.id.as_str()).collect()
}

/// The lines of a pretty-printed record before the key at `path`, or before the last key on the way that is there.
fn lines_before(text: &[u8], path: &str) -> u64 {
    let text = str::from_utf8(text).unwrap_or_default();
    let mut position: usize = 0;
    for step in path.split('/') {
        let (id, index) = step.split_once('[').unwrap_or((step, ""));
        let Some(offset) = key_offset(&text[position..], id) else { break };
        position += offset;
        if !index.is_empty() {
            break;
        }
    }
    text[..position].matches('\n').count() as u64
}

/// Where the first object in `text` has the key `id`.
fn key_offset(text: &str, id: &str) -> Option<usize> {
    let quoted = format!("\"{id}\"");
    let mut depth: usize = 0;
    for (offset, octet) in text.bytes().enumerate() {
        match octet {
            b'{' => depth += 1,
            b'}' => depth = depth.checked_sub(1).filter(|depth| *depth > 0)?,
            b'"' if depth == 1 && text[offset..].starts_with(&quoted) => return Some(offset),
            _ => {}
        }
    }
    None
}
