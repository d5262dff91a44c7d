//! A file of cases, and the records that it stands for.

use std::collections::BTreeMap;

use asterix_gen::internals::model::version_order;
use asterix_runtime::Severity;
use serde::Deserialize;
use serde_json::{Map, Value};

type Items = Map<String, Value>;

/// Cases that share their editions and a base record.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Group {
    /// One edition, or a range such as `1.27..`, `..1.28` or `1.27..1.29`. All, if it is left out.
    pub editions: Option<String>,
    /// The same for the REF editions that RE is read by. The newest, if it is left out.
    pub refs: Option<String>,
    #[serde(default)]
    base: Items,
    #[serde(default)]
    cases: Vec<Case>,
    table: Option<Table>,
}

/// Patches of the base: `broken` gives the finding, and `kept` gives none.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    error: Option<String>,
    warning: Option<String>,
    #[serde(default)]
    field: String,
    #[serde(default)]
    broken: Items,
    #[serde(default)]
    kept: Items,
    /// Other rules that the broken record cannot help breaking.
    #[serde(default)]
    also: Vec<String>,
    cites: Option<String>,
    /// How often the broken record stands in its block.
    records: Option<usize>,
}

/// Which items each type of message has. Those of the `samples` that a column does not name are forbidden.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Table {
    id: String,
    samples: BTreeMap<String, Value>,
    columns: Vec<Column>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Column {
    kind: Items,
    must: String,
    should: String,
    may: String,
    should_not: String,
}

/// A block of one record, or of copies of it, and all that must be found in it.
#[derive(Clone, Default)]
pub struct Expectation {
    pub record: Items,
    pub records: usize,
    pub breaks: Option<Breach>,
    pub also: Vec<String>,
    /// Only findings whose ids start so are looked at.
    pub scope: String,
}

#[derive(Clone, Debug)]
pub struct Breach {
    pub rule: String,
    pub severity: Severity,
    pub field: String,
    pub cites: Option<String>,
}

/// Reads a file. A mapping may take keys from another with `<<`.
pub fn read(text: &str) -> Result<Vec<Group>, serde_yaml_ng::Error> {
    let mut yaml: serde_yaml_ng::Value = serde_yaml_ng::from_str(text)?;
    // One pass leaves the `<<` of a mapping that was itself merged in.
    let mut before = serde_yaml_ng::Value::Null;
    while before != yaml {
        before = yaml.clone();
        yaml.apply_merge()?;
    }
    serde_yaml_ng::from_str(&serde_yaml_ng::to_string(&yaml)?)
}

/// Whether a version lies in a range.
pub fn includes(range: &str, version: &str) -> bool {
    let (first, last) = range.split_once("..").unwrap_or((range, range));
    version_order(first) <= version_order(version) && (last.is_empty() || version_order(version) <= version_order(last))
}

/// The values of `base` and then of `patch`, each put at its key, which may be a path; null takes one away.
fn patched<'a>(base: &'a Items, patch: &'a Items) -> Items {
    // An item comes before the paths into it, whatever order the map keeps.
    let sorted = |items| BTreeMap::<&String, &Value>::from_iter(items);
    sorted(base).into_iter().chain(sorted(patch)).fold(Items::new(), |record, (path, value)| with(record, path, value))
}

fn with(mut record: Items, path: &str, value: &Value) -> Items {
    match path.split_once('/') {
        Some((id, rest)) => {
            let inner = record.get(id).and_then(Value::as_object).cloned().unwrap_or_default();
            record.insert(id.to_owned(), with(inner, rest, value).into())
        }
        None if value.is_null() => record.remove(path),
        None => record.insert(path.to_owned(), value.clone()),
    };
    record
}

fn clean(record: Items) -> Expectation {
    Expectation { record, records: 1, ..Expectation::default() }
}

impl Group {
    pub fn expectations(&self) -> Result<Vec<Expectation>, String> {
        let mut all = Vec::new();
        for case in &self.cases {
            all.push(clean(patched(&self.base, &case.kept)));
            let (rule, severity) = match (&case.error, &case.warning) {
                (Some(rule), None) => (rule.clone(), Severity::Error),
                (None, Some(rule)) => (rule.clone(), Severity::Warning),
                (None, None) if case.broken.is_empty() => continue,
                _ => return Err("a broken case has one of `error` and `warning`".into()),
            };
            all.push(Expectation {
                records: case.records.unwrap_or(1),
                breaks: Some(Breach { rule, severity, field: case.field.clone(), cites: case.cites.clone() }),
                also: case.also.clone(),
                ..clean(patched(&self.base, &case.broken))
            });
        }
        for (table, column) in
            self.table.iter().flat_map(|table| table.columns.iter().map(move |column| (table, column)))
        {
            all.extend(table.expectations(column, patched(&self.base, &column.kind))?);
        }
        Ok(all)
    }
}

impl Table {
    fn expectations(&self, column: &Column, kind: Items) -> Result<Vec<Expectation>, String> {
        let adding = |record: &Items, items: &str| {
            items.split_whitespace().try_fold(record.clone(), |record, item| {
                let sample = self.samples.get(item).ok_or_else(|| format!("{} has no sample of {item}", self.id))?;
                Ok::<_, String>(with(record, item, sample))
            })
        };
        let least = adding(&adding(&kind, &column.must)?, &column.should)?;
        let most = adding(&least, &column.may)?;
        let scoped = |record| Expectation { scope: self.id.clone(), ..clean(record) };
        let mut all = vec![scoped(least), clean(most.clone())];
        for (item, sample) in &self.samples {
            let is_in = |items: &str| items.split_whitespace().any(|listed| listed == item);
            let (value, suffix) = match () {
                () if is_in(&column.may) => continue,
                () if is_in(&column.must) || is_in(&column.should) => (&Value::Null, "missing"),
                () => (sample, "forbidden"),
            };
            let is_advice = is_in(&column.should) || is_in(&column.should_not);
            let severity = if is_advice { Severity::Warning } else { Severity::Error };
            let breach =
                Breach { rule: format!("{}/{item}-{suffix}", self.id), severity, field: item.clone(), cites: None };
            all.push(Expectation { breaks: Some(breach), ..scoped(with(most.clone(), item, value)) });
        }
        Ok(all)
    }
}
