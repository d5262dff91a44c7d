//! Shows with no walk that a record of a known pattern has no finding.

use std::ops::RangeInclusive;

use asterix_runtime::support::Notes;

use super::{Screen, is_in_alphabet};
use crate::codec::{Codec, Draft, Form, Kept, Leaf, Nest, Node, Outline, Padded, Sink, Spot};

/// What is left to check in each record of a pattern whose structure is sound.
pub struct Checklist {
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
        let rules = draft.codec.plan.rules();
        let mut blank = Blank { screen: Screen::new(rules), facts: Vec::new() };
        blank.screen.start_record();
        Codec::plain(draft.codec.plan).read(draft.bytes, &mut blank).ok()?;
        let Blank { screen: Screen { facts, explicit, .. }, facts: indices } = blank;
        let has_contents = explicit.iter().any(|(of, _)| draft.codec.contents(*of).is_some());
        if has_contents || !facts.is_beyond_doubt() || rules.asks_if_set(facts.notes()) {
            return None;
        }
        let matters = |node: &Node| match node.form {
            Form::Icao | Form::Ascii => true,
            Form::Unsigned if node.bits < 63 => {
                !(node.sound.contains(&0) && node.sound.contains(&((1 << node.bits) - 1)))
            }
            _ => node.sound != (i64::MIN..=i64::MAX),
        };
        let checked = draft.values.iter().zip(indices).filter(|(value, fact)| fact.is_some() || matters(value.node));
        let checks = checked.map(|(value, fact)| {
            let (sound, is_six_bit) = (value.node.sound.clone(), matches!(value.node.form, Form::Icao));
            Some(Check { spot: value.spot()?, sound, is_six_bit, fact })
        });
        Some(Self { checks: checks.collect::<Option<_>>()?, notes: facts.notes().clone() })
    }

    /// Whether a record surely has no finding. `notes` is room to work in.
    #[inline]
    pub fn passes(&self, codec: &Codec<'_>, record: &Padded, notes: &mut Notes) -> bool {
        notes.copy(&self.notes);
        let is_sound = |check: &Check| check.spot.read(record, |leaf| check.note(leaf, notes));
        self.checks.iter().all(is_sound) && codec.plan.rules().hold_for(notes)
    }
}

impl Outline for Checklist {
    fn octets(&self) -> usize {
        self.notes.size() + size_of_val(&*self.checks)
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

/// Passes on a record's structure, with values that raise no doubt.
struct Blank<'s> {
    screen: Screen<'s>,
    /// For each value, its index among the notes.
    facts: Vec<Option<usize>>,
}

impl<'s> Sink<'s> for Blank<'s> {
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
        self.facts.push((self.screen.facts.notes().count() > index).then_some(index));
    }

    fn kept(&mut self, kept: Kept<'s, '_>) {
        self.screen.kept(kept);
    }
}
