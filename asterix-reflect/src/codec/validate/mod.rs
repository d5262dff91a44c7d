//! Validates records. One pass shows what is amiss, which is mostly nothing, and only those items become a tree.

mod checklist;

use std::mem;
use std::ops::RangeInclusive;

use asterix_gen::internals::model::{Element, Explicit, Field, Kind};
use asterix_runtime::support::{Facts, Frame, Opened, RFS_KEY, Rules, Verdict, is_icao};
use asterix_runtime::{DecodeError, Finding};
use smallvec::SmallVec;

use super::{Codec, Contents, Form, Kept, Leaf, Nest, Node, OwnField, Sink, TreeBuilder};
pub use checklist::Checklist;

impl<'s> Codec<'s> {
    /// Reports the findings in each record, with the record's offset in the block, and then those in the block itself.
    /// Returns the number of records, and the fault that ended them, if any.
    ///
    /// `passes` gives the length of the record that some bytes start with, if it can tell that it has no finding.
    pub fn validate(
        &self,
        block: &[u8],
        offset: u64,
        mut passes: impl FnMut(&[u8]) -> Option<usize>,
        mut report: impl FnMut(usize, Finding),
    ) -> (usize, Result<(), DecodeError>) {
        let (rules, mut records) = (self.plan.rules(), 0);
        let mut screen = None;
        let outcome = self.each_record(block, offset, |rest| {
            if let Some(length) = passes(rest) {
                records += 1;
                return Ok(length);
            }
            let screen = screen.get_or_insert_with(|| Screen::new(rules));
            screen.start_record();
            let length = Self::plain(self.plan).read(rest, screen)?.length;
            for finding in self.findings(rest, screen)? {
                report(block.len() - rest.len(), finding);
            }
            records += 1;
            Ok(length)
        });
        // A block whose first record has a fault is not empty.
        if let Some(finding) = rules.check_block(records).filter(|_| records > 0 || outcome.is_ok()) {
            report(0, finding);
        }
        (records, outcome)
    }

    /// The findings in the record that `bytes` start with, which `screen` has seen.
    #[inline]
    fn findings(&self, bytes: &[u8], screen: &mut Screen<'s>) -> Result<Vec<Finding>, DecodeError> {
        let rules = self.plan.rules();
        let explicit = mem::take(&mut screen.explicit);
        let read = Vec::from_iter(explicit.iter().filter_map(|(of, octets)| {
            let layout = self.contents(*of)?;
            Some((layout, octets, screen.open_field(self, layout, octets)))
        }));
        let verdict = rules.verdict(&screen.facts);
        if verdict.is_clean() && read.iter().all(|(.., own)| own.as_ref().is_some_and(Verdict::is_clean)) {
            return Ok(Vec::new());
        }
        let opened = Vec::from_iter(read.into_iter().map(|(layout, octets, own)| {
            let contents = own.map(|own| {
                let mut tree = TreeBuilder::default();
                layout.read(self, octets, &mut tree);
                (tree.finish(), own)
            });
            Opened { id: layout.expansion.item_id(), rules: layout.rules(), contents }
        }));
        let mut tree = TreeBuilder::for_verdict(&verdict);
        Self::plain(self.plan).read(bytes, &mut tree)?;
        Ok(rules.findings(&verdict, &tree.finish(), &opened))
    }
}

/// Raw values that are surely in range and listed: of codes, the first run with no gap.
pub(super) fn sound_values(field: &Field) -> RangeInclusive<i64> {
    match (&field.range, field.element()) {
        (Some(range), _) => range.min..=range.max,
        (_, Some(Element { kind: Kind::Code(codes), .. })) => {
            let run = codes.chunk_by(|one, next| one.code + 1 == next.code).next().unwrap_or_default();
            let first = run.first().map_or(0, |value| value.code as i64);
            first..=first + run.len() as i64 - 1
        }
        _ => i64::MIN..=i64::MAX,
    }
}

#[inline(always)]
fn is_in_alphabet(text: &[u8], is_six_bit: bool) -> bool {
    text.iter().all(|octet| if is_six_bit { is_icao(char::from(*octet)) } else { (b' '..=b'~').contains(octet) })
}

/// Notes the facts of a record. It doubts even a value that a marker or a validity flag excuses; the tree then decides.
struct Screen<'s> {
    facts: Facts<'s>,
    key: &'s str,
    /// What to go back to from each open object and list, other than the record.
    outer: SmallVec<[Frame; 8]>,
    /// The next object is the record.
    is_at_start: bool,
    /// The contents of RE and SP.
    explicit: Vec<(Explicit, SmallVec<[u8; 64]>)>,
}

impl<'s> Screen<'s> {
    fn new(rules: &Rules<'s>) -> Self {
        Self { facts: rules.facts(), key: "", outer: SmallVec::new(), is_at_start: false, explicit: Vec::new() }
    }

    fn start_record(&mut self) {
        self.facts.clear();
        self.outer.clear();
        self.is_at_start = true;
    }

    /// Adds the contents of a field for the edition's rules, and returns the verdict of their layout, if they fit it.
    fn open_field(&mut self, codec: &Codec<'s>, layout: &'s Contents, octets: &[u8]) -> Option<Verdict<'s>> {
        let id = layout.expansion.item_id();
        let mut own = Self { key: id, ..Self::new(layout.rules()) };
        if !layout.read(codec, octets, &mut own) {
            self.facts.doubt(id);
            return None;
        }
        if self.facts.looks_into(id) {
            self.key = id;
            layout.read(codec, octets, self);
        }
        Some(layout.rules().verdict(&own.facts))
    }

    #[inline(always)]
    fn number(&mut self, key: &'s str, node: &Node, raw: i64, number: f64) {
        if raw < *node.sound.start() || raw > *node.sound.end() {
            self.unusual(key, &node.field, raw);
        }
        self.facts.number(key, number);
    }

    #[cold]
    fn unusual(&mut self, key: &'s str, field: &OwnField, raw: i64) {
        match field.element() {
            Some(Element { kind: Kind::Code(codes), .. }) if codes.iter().any(|value| value.code == raw as u64) => {}
            _ => self.facts.doubt(key),
        }
    }

    #[inline(never)]
    fn string(&mut self, node: &Node, leaf: Leaf<'_>) {
        match (leaf, &node.form) {
            (Leaf::Text(text), form) => {
                if !is_in_alphabet(text, matches!(form, Form::Icao)) {
                    self.facts.doubt(self.key);
                }
                self.facts.text(self.key, text);
            }
            (Leaf::Hex(octets), form) => {
                // An explicit field inside the contents is plain bytes, whatever it calls itself.
                if let Form::Explicit(of) = form
                    && self.facts.is_at_record()
                    && ["RE", "SP"].contains(&self.key)
                {
                    self.explicit.push((*of, octets.into()));
                }
                self.facts.hex(self.key, octets);
            }
            _ => self.facts.doubt(self.key),
        }
    }
}

impl<'s> Sink<'s> for Screen<'s> {
    #[inline(always)]
    fn key(&mut self, node: &'s Node) {
        self.key = &node.field.id;
    }

    fn random_key(&mut self) {
        self.key = RFS_KEY;
    }

    #[inline]
    fn open(&mut self, nest: Nest) {
        match nest {
            _ if self.is_at_start => self.is_at_start = false,
            Nest::Object => self.outer.push(self.facts.open_object(self.key)),
            Nest::List => self.outer.push(self.facts.open_list(self.key)),
        }
    }

    #[inline]
    fn close(&mut self, _: Nest) {
        if let Some(outer) = self.outer.pop() {
            self.facts.close(outer);
        }
    }

    #[inline(always)]
    fn leaf(&mut self, node: &'s Node, leaf: Leaf<'_>) {
        match leaf {
            Leaf::Integer(number) => self.number(self.key, node, number, number as f64),
            Leaf::Wide(number) => self.number(self.key, node, i64::MAX, number as f64),
            Leaf::Quantity(raw, value) => self.number(self.key, node, raw, value),
            _ => self.string(node, leaf),
        }
    }

    #[inline(always)]
    fn integer_member(&mut self, node: &'s Node, number: i64) {
        self.number(&node.field.id, node, number, number as f64);
    }

    fn kept(&mut self, kept: Kept<'s, '_>) {
        match kept {
            Kept::Spare(key, bits) => self.facts.kept(key, bits != 0),
            Kept::Extents(_) => self.facts.kept(kept.key(), true),
            Kept::Padding(_) => {}
        }
    }
}
