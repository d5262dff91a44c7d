//! Shows with no walk that a record of a known pattern has no finding.

use std::ops::RangeInclusive;

use asterix_gen::internals::model::Explicit;
use asterix_runtime::support::{Notes, Rules};

use super::{Screen, is_in_alphabet};
use crate::codec::pattern::{Cursor, Placed};
use crate::codec::{Codec, Contents, Draft, Form, Kept, Leaf, Nest, Node, Outline, Padded, Sink, Spot};

/// What is left to check in each record of a pattern whose structure is sound.
pub struct Checklist {
    edition: Sheet,
    /// For each layout that reads a field.
    contents: Box<[(Explicit, Sheet)]>,
}

/// The part of that for one set of rules.
struct Sheet {
    /// The facts of such a record, with any values.
    notes: Notes,
    checks: Box<[Check]>,
}

/// A value that can be wrong, or that rules look at.
struct Check {
    spot: Spot,
    sound: RangeInclusive<i64>,
    is_six_bit: bool,
    /// Its index among the notes.
    fact: Option<usize>,
}

impl Checklist {
    /// For the pattern of a record, unless each of its records needs the walk.
    pub fn new(draft: &Draft<'_>) -> Option<Self> {
        let Draft { codec, bytes, .. } = draft;
        let mut edition = Blank::new(codec.plan.rules(), bytes);
        edition.screen.start_record();
        Codec::plain(codec.plan).read(bytes, &mut edition).ok()?;
        let opened = Vec::from_iter(edition.values.iter().filter_map(|(value, _)| {
            let Form::Explicit(of) = value.node.form else { return None };
            Some((codec.contents(of)?, &bytes[value.offset / 8..][..value.bits / 8]))
        }));
        let contents = opened.into_iter().map(|(layout, octets)| {
            if edition.screen.facts.looks_into(layout.expansion.item_id()) {
                edition.add_contents(codec, layout, octets)?;
            }
            let mut own = Blank::new(layout.rules(), bytes);
            own.add_contents(codec, layout, octets)?;
            Some((layout.expansion.of, own.into_sheet(layout.rules())?))
        });
        let contents = contents.collect::<Option<_>>()?;
        Some(Self { edition: edition.into_sheet(codec.plan.rules())?, contents })
    }

    /// Whether a record surely has no finding. `notes` is room to work in.
    #[inline]
    pub fn passes(&self, codec: &Codec<'_>, record: &Padded, notes: &mut Notes) -> bool {
        self.edition.passes(codec.plan.rules(), record, notes)
            && (self.contents.iter()).all(|(of, sheet)| {
                codec.contents(*of).is_some_and(|layout| sheet.passes(layout.rules(), record, notes))
            })
    }
}

impl Outline for Checklist {
    fn octets(&self) -> usize {
        let sheets = self.contents.iter().map(|(_, sheet)| sheet).chain([&self.edition]);
        size_of_val(&*self.contents)
            + sheets.map(|sheet| sheet.notes.size() + size_of_val(&*sheet.checks)).sum::<usize>()
    }
}

impl Sheet {
    #[inline]
    fn passes(&self, rules: &Rules<'_>, record: &Padded, notes: &mut Notes) -> bool {
        notes.copy(&self.notes);
        let is_sound = |check: &Check| check.spot.read(record, |leaf| check.note(leaf, notes));
        self.checks.iter().all(is_sound) && rules.hold_for(notes)
    }
}

impl Check {
    /// Returns whether the value is surely sound.
    #[inline(always)]
    fn note(&self, leaf: Leaf<'_>, notes: &mut Notes) -> bool {
        let (raw, number) = match leaf {
            Leaf::Integer(raw) => (raw, raw as f64),
            Leaf::Quantity(raw, value) => (raw, value),
            Leaf::Text(octets) | Leaf::Hex(octets) => {
                self.fact.into_iter().for_each(|index| notes.put_string(index, octets));
                return matches!(leaf, Leaf::Hex(_)) || is_in_alphabet(octets, self.is_six_bit);
            }
            Leaf::Wide(_) => return false,
        };
        self.fact.into_iter().for_each(|index| notes.put_number(index, number));
        *self.sound.start() <= raw && raw <= *self.sound.end()
    }
}

/// Whether some bits in this field would make a finding.
fn can_be_wrong(node: &Node) -> bool {
    match node.form {
        Form::Icao | Form::Ascii => true,
        Form::Unsigned if node.bits < 63 => !(node.sound.contains(&0) && node.sound.contains(&((1 << node.bits) - 1))),
        _ => node.sound != (i64::MIN..=i64::MAX),
    }
}

/// Passes on a record's structure, with values that raise no doubt.
struct Blank<'s> {
    screen: Screen<'s>,
    cursor: Cursor<'s>,
    /// Each with its index among the notes.
    values: Vec<(Placed<'s>, Option<usize>)>,
}

impl<'s> Blank<'s> {
    fn new(rules: &Rules<'s>, record: &'s [u8]) -> Self {
        Self { screen: Screen::new(rules), cursor: Cursor::new(record), values: Vec::new() }
    }

    /// `octets` are a part of the record.
    fn add_contents(&mut self, codec: &Codec<'s>, layout: &'s Contents, octets: &[u8]) -> Option<()> {
        self.screen.key = layout.expansion.item_id();
        layout.read(codec, octets, self).then_some(())
    }

    fn into_sheet(self, rules: &Rules<'_>) -> Option<Sheet> {
        let facts = self.screen.facts;
        if !facts.is_beyond_doubt() || rules.asks_if_set(facts.notes()) {
            return None;
        }
        let checked = self.values.into_iter().filter(|(value, fact)| fact.is_some() || can_be_wrong(value.node));
        let checks = checked.map(|(value, fact)| {
            let (sound, is_six_bit) = (value.node.sound.clone(), matches!(value.node.form, Form::Icao));
            Some(Check { spot: value.spot()?, sound, is_six_bit, fact })
        });
        Some(Sheet { checks: checks.collect::<Option<_>>()?, notes: facts.notes().clone() })
    }
}

impl<'s> Sink<'s> for Blank<'s> {
    fn packed(&mut self, octets: &[u8]) {
        self.cursor.enter(octets);
    }

    fn key(&mut self, node: &'s Node) {
        self.screen.key(node);
    }

    #[inline(never)]
    fn open(&mut self, nest: Nest) {
        self.screen.open(nest);
    }

    #[inline(never)]
    fn close(&mut self, nest: Nest) {
        self.screen.close(nest);
    }

    #[inline(never)]
    fn leaf(&mut self, node: &'s Node, leaf: Leaf<'_>) {
        let index = self.screen.facts.notes().count();
        match leaf {
            Leaf::Text(_) => self.screen.string(node, Leaf::Text(&[])),
            Leaf::Hex(_) => self.screen.string(node, Leaf::Hex(&[])),
            _ => self.screen.facts.number(self.screen.key, 0.0),
        }
        let fact = (self.screen.facts.notes().count() > index).then_some(index);
        self.values.push((self.cursor.place(node, leaf), fact));
    }

    fn kept(&mut self, kept: Kept<'s, '_>) {
        self.screen.kept(kept);
    }
}
