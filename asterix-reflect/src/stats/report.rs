//! The counts as text and as JSON.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use asterix_gen::internals::model::{Edition, Explicit, Field, Header};
use serde_json::{Value, json};

use super::census::{ByName, Counts, Tally};
use super::health::Health;
use super::times::Span;
use crate::format::text::{clock, stamp};
use crate::limits;
use crate::run::Totals;
use crate::select::time_key;
use crate::specs::{Category, Specs};
use crate::words::counted;

fn count(counts: &ByName, name: &str) -> u64 {
    counts.get(name).copied().unwrap_or(0)
}

fn editions(category: &Category) -> impl Iterator<Item = &str> {
    category.editions().iter().map(|plan| plan.edition.header.version.as_str())
}

/// The editions that a category's blocks were read as, the commonest first.
fn used<'a>(category: &'a Category, tally: &Tally) -> Vec<(&'a Edition, u64)> {
    let all = category
        .editions()
        .iter()
        .rev()
        .map(|plan| (&*plan.edition, count(&tally.read_as, &plan.edition.header.version)));
    let mut used = Vec::from_iter(all.filter(|(_, blocks)| *blocks > 0));
    used.sort_by_key(|(_, blocks)| Reverse(*blocks));
    used
}

fn refs(category: &Category) -> impl Iterator<Item = &str> {
    category.layouts(Explicit::Re).map(|layout| layout.expansion.header.version.as_str())
}

pub fn text(census: &Counts, health: &Health, totals: &Totals, specs: &Specs) -> String {
    let mut lines: Vec<String> = Vec::new();
    for input in &totals.inputs {
        let skipped: String = input.skipped.as_ref().map(|skipped| format!("; {skipped}")).unwrap_or_default();
        lines.push(format!("{}: {}{skipped}", input.input, input.framing));
    }
    for Span { earliest, latest, .. } in health.spans.values() {
        let seconds = latest.seconds_since(*earliest);
        lines.push(format!("recorded from {} to {} ({seconds:.3} s)", stamp(earliest.time), stamp(latest.time)));
    }
    let [records, blocks, faults] = [(totals.records, "record"), (totals.blocks, "block"), (totals.faults, "fault")]
        .map(|(count, noun)| counted(count, noun));
    lines.push(format!("{records} in {blocks}, {faults}"));
    health.describe(&mut lines);
    for (number, tally) in &census.categories {
        let size = format!("{}, {}", counted(tally.blocks, "block"), counted(tally.octets, "octet"));
        match specs.category(*number) {
            Some(category) => describe(category, tally, health, &size, &mut lines),
            None => lines.push(format!("\nCAT{number:03}, which has no spec\n  {size}")),
        }
    }
    lines.join("\n")
}

fn describe(category: &Category, tally: &Tally, health: &Health, size: &str, lines: &mut Vec<String>) {
    let Header { category: number, title, .. } = category.default.codec().header();
    let used = used(category, tally);
    let versions = used.iter().map(|(edition, blocks)| match used.len() {
        1 => edition.header.version.clone(),
        _ => format!("{} in {}", edition.header.version, counted(*blocks, "block")),
    });
    lines.push(format!("\nCAT{number:03} {title}, read as {}", Vec::from_iter(versions).join(", ")));
    lines.push(format!("  {} in {size}", counted(tally.records, "record")));
    if let Some((first, last)) = tally.times.span() {
        lines.push(format!("  times of day from {} to {}", clock(first), clock(last)));
    }
    let fits = editions(category).map(|version| {
        let verdict: String = match (tally.blocks - count(&tally.fitting, version), count(&tally.straining, version)) {
            (0, 0) => "fit".into(),
            (0, blocks) => format!("fit, but with spare bits or unknown extents in {}", counted(blocks, "block")),
            (blocks, _) => format!("fail in {}", counted(blocks, "block")),
        };
        (verdict, version)
    });
    add_verdicts("editions", fits, lines);
    let fits = refs(category).filter(|_| tally.re_fields > 0).map(|version| {
        match tally.re_fields - count(&tally.fitting_refs, version) {
            0 => ("fit".into(), version),
            fields => (format!("fail in {fields} of {}", counted(tally.re_fields, "RE field")), version),
        }
    });
    add_verdicts("REF editions", fits, lines);
    let row = |name: String, records: u64, note: &str| {
        let share = 100.0 * records as f64 / tally.records as f64;
        format!("  {name:<16}{records:>11} {share:>5.1}%  {note}").trim_end().to_owned()
    };
    lines.extend(tally.sources.iter().map(|((sac, sic), records)| row(format!("SAC/SIC {sac}/{sic}"), *records, "")));
    if tally.other_sources > 0 {
        let note = format!("only {} sources are counted one by one", limits::SOURCES);
        lines.push(row("other sources".into(), tally.other_sources, &note));
    }
    lines.extend(tally.sources.keys().filter_map(|source| health.describe_source((*number, *source))));
    let mut listed = BTreeSet::new();
    for Field { id, title, .. } in
        used.iter().flat_map(|(edition, _)| &edition.items).filter(|item| listed.insert(&item.id))
    {
        lines.extend(tally.items.get(id.as_str()).map(|times| row(format!("I{number:03}/{id}"), *times, title)));
    }
}

/// A line for each verdict, with the versions that get it. Those that fit come first.
fn add_verdicts<'a>(what: &str, verdicts: impl Iterator<Item = (String, &'a str)>, lines: &mut Vec<String>) {
    let mut versions: BTreeMap<(bool, String), Vec<&str>> = BTreeMap::new();
    for (verdict, version) in verdicts {
        versions.entry((!verdict.starts_with("fit"), verdict)).or_default().push(version);
    }
    lines.extend(
        versions.iter().map(|((_, verdict), versions)| format!("  {what} that {verdict}: {}", versions.join(" "))),
    );
}

pub fn json(census: &Counts, health: &Health, totals: &Totals, specs: &Specs) -> Value {
    let inputs = totals.inputs.iter().map(|input| {
        json!({
            "name": &*input.input,
            "framing": input.framing,
            "other_packets": BTreeMap::from_iter(input.counters.other_packets_by_kind()),
            "capture_drops": input.counters.capture_drops,
            "lost_datagrams": input.counters.lost_datagrams,
        })
    });
    let spans = health.spans.iter().map(|(kind, span)| {
        ((*kind).to_owned(), json!([span.earliest, span.latest].map(|end| time_key(end.time).1.as_secs_f64())))
    });
    let categories = census.categories.iter().map(|(number, tally)| {
        let category = specs.category(*number);
        let fits = category.into_iter().flat_map(editions).map(|version| {
            let (blocks, strained) = (count(&tally.fitting, version), count(&tally.straining, version));
            json!({ "edition": version, "fits": blocks == tally.blocks, "blocks": blocks, "unexplained": strained })
        });
        let ref_fits = (category.into_iter().flat_map(refs))
            .map(|version| json!({ "ref": version, "fields": count(&tally.fitting_refs, version) }));
        let sources = tally.sources.iter().map(|(source, records)| health.source_json((*number, *source), *records));
        json!({
            "cat": number,
            "edition": category.and_then(|category| Some(&used(category, tally).first()?.0.header.version)),
            "read_as": tally.read_as,
            "blocks": tally.blocks,
            "octets": tally.octets,
            "records": tally.records,
            "times_of_day": tally.times.span(),
            "editions": Value::from_iter(fits),
            "re_fields": tally.re_fields,
            "refs": Value::from_iter(ref_fits),
            "sources": Value::from_iter(sources),
            "other_sources": tally.other_sources,
            "items": tally.items,
        })
    });
    json!({
        "inputs": Value::from_iter(inputs),
        "recorded": Value::from_iter(spans),
        "blocks": totals.blocks,
        "records": totals.records,
        "faults": totals.faults,
        "duplicates": health.duplicates,
        "flows": health.flows_json(),
        "categories": Value::from_iter(categories),
    })
}
