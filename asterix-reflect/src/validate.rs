//! The findings of the encoding rules, grouped by rule.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt;

use asterix_io::Place;
use asterix_runtime::support::Notes;
use asterix_runtime::{DecodeError, Finding, Severity};
use serde_json::json;

use crate::codec::Checklist;
use crate::run::{Handles, Job, Memo, Pipeline, Task};
use crate::words::{counted, printable_json};
use crate::{Edition, Error, Notice, Reader, Totals};

/// What the encoding rules find in some inputs. It displays as a report for people.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Validation {
    /// Errors first, and then the commonest first.
    pub groups: Vec<FindingGroup>,
    /// What was read.
    pub totals: Totals,
}

/// The findings of one rule in one field.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FindingGroup {
    /// How many there are.
    pub count: u64,
    /// The first of them.
    pub first: Finding,
    /// The name of its input.
    pub input: String,
    /// The number of its block.
    pub block: u64,
    /// Where its record starts.
    pub place: Place,
}

impl Reader {
    /// Reads to the end, on all cores, and checks every record against its edition's ranges, codes and rules.
    ///
    /// ```
    /// use asterix_reflect::{Reader, Severity, Source, Specs};
    ///
    /// let reader = Reader::new(&Specs::bundled(), [Source::bytes("plot", [48, 0, 6, 0x80, 1, 2])])?;
    /// let validation = reader.validate(|_| {})?;
    /// assert!(validation.count(Severity::Error) > 0);
    /// # Ok::<(), asterix_reflect::Error>(())
    /// ```
    pub fn validate(self, notify: impl FnMut(Notice)) -> Result<Validation, Error> {
        let mut groups = Groups::default();
        let totals = Pipeline::new(self, Validator::default()).run(notify, |input, more| {
            let more = std::mem::take(&mut more.groups).0.into_values();
            more.for_each(|group| groups.add(FindingGroup { input: input.into(), ..group }));
            Ok(())
        })?;
        let mut groups = Vec::from_iter(groups.0.into_values());
        groups.sort_by_key(|group| Reverse((group.first.severity, group.count)));
        Ok(Validation { groups, totals })
    }
}

impl Edition {
    /// The findings in each record of a data block, and then in the block itself.
    ///
    /// ```
    /// let edition = asterix_reflect::Specs::bundled().edition(48, "1.23")?;
    /// let findings = edition.validate(&[48, 0, 6, 0x80, 1, 2])?;
    /// assert_eq!(findings[0].rule, "descriptor-required");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn validate(&self, block: &[u8]) -> Result<Vec<Finding>, DecodeError> {
        let mut findings = Vec::new();
        self.codec().validate(block, 0, |_| None, |_, finding| findings.push(finding)).1.map(|()| findings)
    }
}

/// By field and rule. The specs bound their number, whatever the data.
#[derive(Default)]
struct Groups(BTreeMap<(String, String), FindingGroup>);

impl Groups {
    fn add(&mut self, group: FindingGroup) {
        let count = group.count;
        let key = (group.first.field.clone(), group.first.rule.clone());
        self.0.entry(key).and_modify(|known| known.count += count).or_insert(group);
    }
}

#[derive(Default)]
struct Validator(Memo<Checklist>);

/// The findings in a run of blocks.
#[derive(Default)]
struct Found {
    groups: Groups,
    checklists: Handles<Checklist>,
    notes: Notes,
}

impl Job for Validator {
    type Results = Found;

    fn work(&self, task: &Task<'_>, found: &mut Found, records: &mut u64) -> Result<(), DecodeError> {
        let (Some(codec), Some(edition)) = (task.codec(), task.edition) else { return Ok(()) };
        let Found { groups, checklists, notes } = found;
        let passes = |bytes: &[u8]| {
            let known = self.0.recall(checklists, (edition, bytes), Checklist::new)?;
            known.outline.passes(codec, known.record, notes).then_some(known.length)
        };
        let (sound, outcome) = codec.validate(task.block.bytes, task.block.place.offset, passes, |offset, first| {
            let place = task.block.place.advanced(offset);
            groups.add(FindingGroup { count: 1, first, input: String::new(), block: task.number, place });
        });
        *records += sound as u64;
        outcome
    }
}

impl Validation {
    /// The findings of this severity.
    pub fn count(&self, severity: Severity) -> u64 {
        self.groups.iter().filter(|group| group.first.severity == severity).map(|group| group.count).sum()
    }

    /// The report as one line of JSON.
    pub fn to_json(&self) -> String {
        let findings = self.groups.iter().map(|FindingGroup { count, first, input, block, place }| {
            json!({
                "rule": first.rule,
                "severity": first.severity.to_string(),
                "item": first.item,
                "field": first.field,
                "text": first.text,
                "section": first.section,
                "count": count,
                "first": { "value": first.value, "input": input, "block": block, "place": place.to_string() },
            })
        });
        let report = json!({
            "records": self.totals.records,
            "errors": self.count(Severity::Error),
            "warnings": self.count(Severity::Warning),
            "faults": self.totals.faults,
            "findings": Vec::from_iter(findings),
        });
        printable_json(&report.to_string()).into()
    }
}

impl fmt::Display for Validation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for FindingGroup { count, first, input, block, place } in &self.groups {
            let Finding { severity, rule, field, value, text, section, .. } = first;
            let times = counted(*count, "time");
            write!(
                f,
                "{severity}[{rule}] {field}: {times}\n  {text} ({section})\n  \
                 first: {field} is {value}, in block {block} of {input} at {place}\n\n"
            )?;
        }
        write!(
            f,
            "{}: {}, {}, {}",
            counted(self.totals.records, "record"),
            counted(self.count(Severity::Error), "error"),
            counted(self.count(Severity::Warning), "warning"),
            counted(self.totals.faults, "fault"),
        )
    }
}
