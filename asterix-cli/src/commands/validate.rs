//! `asterix validate`: the findings of the encoding rules, grouped by rule.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use asterix_runtime::{DecodeError, Finding, Severity};
use serde_json::json;

use super::{ReportArguments, ReportFormat};
use crate::failure::{Failure, Status};
use crate::output;
use crate::run::{self, Collector, Feed, Job, Task, Totals};
use crate::specs::Specs;
use crate::terminal::counted;
use asterix_io::Place;

/// Runs the command.
pub(super) fn run(arguments: ReportArguments) -> Result<Status, Failure> {
    let specs = Specs::load(&arguments.specs)?;
    let feed = Feed::new(&arguments.inputs, &arguments.input, &specs)?;
    let mut groups = Groups::default();
    let totals = run::run(&feed, &specs, &Validator, &mut groups)?;
    let mut groups: Vec<Group> = groups.0.into_values().collect();
    groups.sort_by_key(|group| Reverse((group.first.severity, group.count)));
    let status = Status::after(totals.faults + count(&groups, Severity::Error));
    let printed = match arguments.format {
        ReportFormat::Text => output::print(&text(&groups, &totals)),
        ReportFormat::Json => output::print_json(&json(&groups, &totals)),
    };
    // The verdict stands even if nobody reads the report.
    if let Err(Failure::Closed) = printed { Ok(status) } else { printed.map(|()| status) }
}

/// The findings of one rule in one field.
struct Group {
    count: u64,
    first: Finding,
    /// Where the record of the first finding starts.
    input: String,
    block: u64,
    place: Place,
}

/// By field and rule. The specs bound their number, whatever the data.
#[derive(Default)]
struct Groups(BTreeMap<(String, String), Group>);

impl Groups {
    fn add(&mut self, group: Group) {
        let count = group.count;
        let key = (group.first.field.clone(), group.first.rule.clone());
        self.0.entry(key).and_modify(|known| known.count += count).or_insert(group);
    }
}

struct Validator;

impl Job for Validator {
    type Results = Groups;

    fn work(&self, task: &Task<'_>, groups: &mut Groups, records: &mut u64) -> Result<(), DecodeError> {
        let Some(codec) = task.codec() else { return Ok(()) };
        let (sound, outcome) = codec.validate(task.block.bytes, task.block.place.offset, |offset, first| {
            let place = task.block.place.advanced(offset);
            groups.add(Group { count: 1, first, input: String::new(), block: task.number, place });
        });
        *records += sound as u64;
        outcome
    }
}

impl Collector<Groups> for Groups {
    fn collect(&mut self, input: &str, groups: &mut Groups) -> Result<(), Failure> {
        std::mem::take(groups).0.into_values().for_each(|group| self.add(Group { input: input.into(), ..group }));
        Ok(())
    }
}

fn count(groups: &[Group], severity: Severity) -> u64 {
    groups.iter().filter(|group| group.first.severity == severity).map(|group| group.count).sum()
}

fn text(groups: &[Group], totals: &Totals) -> String {
    let paragraphs = groups.iter().map(|Group { count, first, input, block, place }| {
        let Finding { severity, rule, field, value, text, section, .. } = first;
        let times = counted(*count, "time");
        format!(
            "{severity}[{rule}] {field}: {times}\n  {text} ({section})\n  \
             first: {field} is {value}, in block {block} of {input} at {place}\n\n"
        )
    });
    let summary = format!(
        "{}: {}, {}, {}",
        counted(totals.records, "record"),
        counted(count(groups, Severity::Error), "error"),
        counted(count(groups, Severity::Warning), "warning"),
        counted(totals.faults, "fault"),
    );
    paragraphs.chain([summary]).collect()
}

fn json(groups: &[Group], totals: &Totals) -> serde_json::Value {
    let findings = groups.iter().map(|Group { count, first, input, block, place }| {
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
    json!({
        "records": totals.records,
        "errors": count(groups, Severity::Error),
        "warnings": count(groups, Severity::Warning),
        "faults": totals.faults,
        "findings": Vec::from_iter(findings),
    })
}
