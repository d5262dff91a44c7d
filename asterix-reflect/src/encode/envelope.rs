//! Lines as decoding writes them differ only in their block, stamp and items. What surrounds those is checked once, by the
//! general way, and then known by its text.

use asterix_runtime::support::Input;

use super::record::{self, Home};
use crate::codec::{Codec, Text};
use crate::format::json::CORRECTIONS_KEY;
use crate::specs::Specs;

/// More than any one recording needs.
const MOST_KNOWN: usize = 64;
const BLOCK_KEY: &[u8] = b"\"block\":";

/// The envelopes of the lines so far.
#[derive(Default)]
pub struct Envelopes<'s>(Vec<Envelope<'s>>);

struct Envelope<'s> {
    /// A line's text up to the number of its block.
    start: Vec<u8>,
    /// Its text after the items.
    end: Vec<u8>,
    category: u8,
    codec: Codec<'s>,
    corrections: Vec<String>,
}

impl<'s> Envelopes<'s> {
    /// Gives `out` the record of a line whose envelope is known, unless anything in it is unusual.
    pub fn encode(&self, line: &[u8], out: &mut Vec<u8>) -> Option<Home> {
        self.0.iter().find_map(|envelope| envelope.encode(line, out))
    }

    /// Notes the envelope of a line that has been encoded as `record`, if that would have given the same.
    pub fn learn(&mut self, line: &[u8], json: &Input, home: Home, record: &[u8], specs: &'s Specs) -> Option<()> {
        let Input::Object(members) = json else { return None };
        let keys = || members.iter().map(|(key, _)| key.as_str());
        let is_usual = keys().take(3).eq(["cat", "edition", "block"])
            && keys()
                .skip_while(|key| *key != "items")
                .skip(1)
                .all(|key| ["ref", "sp", CORRECTIONS_KEY].contains(&key));
        (is_usual && self.0.len() < MOST_KNOWN).then_some(())?;
        let start = &line[..line.windows(BLOCK_KEY.len()).position(|text| text == BLOCK_KEY)? + BLOCK_KEY.len()];
        let end = &line[line[..line.len() - 1].iter().rposition(|octet| *octet == b'}')? + 1..];
        self.0.iter().all(|known| known.start != start || known.end != end).then_some(())?;
        let (codec, corrections) = record::reading_of(json, specs.category(home.category)?)?;
        let envelope = Envelope { start: start.into(), end: end.into(), category: home.category, codec, corrections };
        let mut again = Vec::new();
        (envelope.encode(line, &mut again) == Some(home) && again == record).then(|| self.0.push(envelope))
    }
}

impl Envelope<'_> {
    fn encode(&self, line: &[u8], out: &mut Vec<u8>) -> Option<Home> {
        let mut text = Text(line.strip_prefix(&self.start[..])?.strip_suffix(&self.end[..])?.trim_ascii_start());
        let block = text.whole()?;
        text.expect(b',')?;
        if [&b"\"time\""[..], b"\"time_of_day\"", b"\"elapsed\""].into_iter().any(|key| pass_key(&mut text, key)) {
            text.number()?;
            text.expect(b',')?;
        }
        for key in [&b"\"source\""[..], b"\"destination\""] {
            if pass_key(&mut text, key) {
                text.string()?;
                text.expect(b',')?;
            }
        }
        pass_key(&mut text, b"\"items\"").then_some(())?;
        out.clear();
        self.codec.write_as_written(&mut text, &self.corrections, out)?;
        text.0.is_empty().then_some(Home { category: self.category, block: Some(block as i64) })
    }
}

/// Passes over a key and its colon, if they come next.
#[inline(always)]
fn pass_key(text: &mut Text<'_>, quoted: &[u8]) -> bool {
    let Some(mut rest) = text.0.strip_prefix(quoted).map(Text) else { return false };
    rest.expect(b':').map(|()| *text = rest).is_some()
}
