//! Runs the cases in `cases/`, which break and keep each rule, through the interpreter.
//!
//! The specs are read from the checkout, so a change to YAML needs no build. The expectations come from the standards'
//! texts and published tables, never from the specs.

mod file;

use std::collections::BTreeSet;
use std::error::Error;
use std::path::Path;
use std::{fs, io};

use asterix_gen::internals::Sources;
use asterix_gen::internals::model::{Catalogue, Header};
use asterix_reflect::{Encoded, Finding, SpecOptions, Specs};
use file::{Expectation, Group, includes};
use serde_json::json;

/// An edition, and the REF edition for its RE field.
type Reading = (&'static Header, Option<&'static Header>);

/// One block that a case stands for.
pub struct Trial {
    /// The edition that it is read by.
    pub edition: &'static Header,
    /// The REF edition that its RE field is read by.
    pub re: Option<&'static Header>,
    /// Its bytes.
    pub block: Vec<u8>,
    /// What the interpreter found in it.
    pub findings: Vec<Finding>,
}

/// What came of the cases.
#[derive(Default)]
pub struct Outcome {
    /// Every block that was tried.
    pub trials: Vec<Trial>,
    /// The cases that did not go as expected.
    pub failures: Vec<String>,
    /// The label of a spec and the id of a rule, for each rule that no case breaks there.
    pub untested: BTreeSet<(String, String)>,
}

/// Runs the cases of some categories, or of all if none is given, from a folder of specs and one of cases.
pub fn run(specs: &Path, cases: &Path, categories: &[u8]) -> Result<Outcome, Box<dyn Error>> {
    let mut sources = Sources::new();
    sources.add_path(specs)?;
    let catalogue: &Catalogue = Box::leak(Box::new(sources.compile()?));
    let specs = Specs::load(&SpecOptions::new().path(specs))?;
    let mut outcome = Outcome::default();
    let all = BTreeSet::from_iter(catalogue.editions.iter().map(|edition| edition.header.category));
    if let Some(unknown) = categories.iter().find(|category| !all.contains(category)) {
        return Err(format!("there is no spec for CAT{unknown:03}").into());
    }
    for category in all.into_iter().filter(|category| categories.is_empty() || categories.contains(category)) {
        let path = cases.join(format!("cat{category:03}.yaml"));
        outcome.category(catalogue, &specs, category, &path).map_err(|error| format!("{}: {error}", path.display()))?;
    }
    Ok(outcome)
}

impl Outcome {
    fn category(
        &mut self,
        catalogue: &'static Catalogue,
        specs: &Specs,
        category: u8,
        path: &Path,
    ) -> Result<(), Box<dyn Error>> {
        let editions = catalogue.editions.iter().filter(|edition| edition.header.category == category);
        let refs = catalogue.expansions.iter().filter(|expansion| expansion.header.category == category);
        for edition in editions.clone() {
            let ids = edition
                .rules
                .iter()
                .map(|rule| &rule.id)
                .chain(edition.one_record_per_block.iter().map(|rule| &rule.id));
            self.untested.extend(ids.map(|id| (edition.header.label.clone(), id.clone())));
        }
        for expansion in refs.clone() {
            self.untested.extend(expansion.rules.iter().map(|rule| (expansion.header.label.clone(), rule.id.clone())));
        }

        let groups: Vec<Group> = match fs::read_to_string(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(()),
            text => file::read(&text?)?,
        };
        let layouts = refs.map(|expansion| &expansion.header);
        for (number, group) in (1..).zip(&groups) {
            let range = group.editions.as_deref().unwrap_or("..");
            let headers = editions.clone().map(|edition| &edition.header);
            let refs = match &group.refs {
                Some(range) => layouts.clone().filter(|layout| includes(range, &layout.version)).map(Some).collect(),
                None => vec![layouts.clone().next_back()],
            };
            let headers = headers.filter(|edition| includes(range, &edition.version));
            let readings = Vec::from_iter(headers.flat_map(|edition| refs.iter().map(move |&re| (edition, re))));
            let expectations = group.expectations()?;
            if readings.is_empty() || expectations.is_empty() {
                return Err(format!("group {number} has no edition or no case").into());
            }
            for expectation in &expectations {
                self.try_in_each(specs, &readings, expectation);
            }
        }
        Ok(())
    }

    /// A case that fails is reported once, with the first edition that it fails in.
    fn try_in_each(&mut self, specs: &Specs, readings: &[Reading], expectation: &Expectation) {
        let failure = |&reading| Some((reading, self.try_one(specs, reading, expectation).err()?));
        let failures = Vec::from_iter(readings.iter().filter_map(failure));
        if let Some(((edition, _), why)) = failures.first() {
            let names = Vec::from_iter(failures.iter().map(|((edition, re), _)| match re {
                Some(layout) => format!("{}+{}", edition.version, layout.version),
                None => edition.version.clone(),
            }));
            let (category, record) = (edition.category, serde_json::Value::from(expectation.record.clone()));
            self.failures.push(format!("CAT{category:03} {}\n  {record}\n  {why}", names.join(" ")));
        }
    }

    fn try_one(
        &mut self,
        specs: &Specs,
        (edition, re): Reading,
        expectation: &Expectation,
    ) -> Result<(), Box<dyn Error>> {
        if let Some(breach) = &expectation.breaks {
            for header in [edition].into_iter().chain(re) {
                self.untested.remove(&(header.label.clone(), breach.rule.clone()));
            }
        }
        let (category, version, layout) = (edition.category, &edition.version, re.map_or("none", |re| &re.version));
        let line = json!({ "cat": category, "edition": version, "ref": layout, "items": expectation.record });
        let mut record = Vec::new();
        specs.encode("case", line.to_string().as_bytes(), |event| {
            match event {
                Encoded::Block(block) => record = block[3..].to_vec(),
                Encoded::Mistake { error, .. } => return Err(error),
                _ => {}
            }
            Ok(())
        })?;
        let body = record.repeat(expectation.records);
        let block = [&[category][..], &u16::try_from(3 + body.len())?.to_be_bytes(), &body].concat();
        let findings = specs.edition_with_ref(category, version, layout)?.validate(&block)?;
        let verdict = judge(expectation, &findings);
        self.trials.push(Trial { edition, re, block, findings });
        Ok(verdict?)
    }
}

fn judge(expectation: &Expectation, findings: &[Finding]) -> Result<(), String> {
    let Expectation { breaks, also, scope, .. } = expectation;
    let findings = Vec::from_iter(findings.iter().filter(|finding| finding.rule.starts_with(scope)));
    let others = Vec::from_iter(findings.iter().filter(|finding| !also.contains(&finding.rule)));
    let is_expected = match (breaks, &others[..]) {
        (Some(breach), [found]) => {
            let field = found.field.split_once('/').map_or("", |(_, path)| path);
            (&breach.rule, breach.severity, &*breach.field) == (&found.rule, found.severity, field)
                && breach.cites.as_ref().is_none_or(|section| *section == found.section)
        }
        _ => breaks.is_none() && others.is_empty(),
    };
    if is_expected && also.iter().all(|rule| findings.iter().any(|finding| finding.rule == *rule)) {
        return Ok(());
    }
    let found: String = findings.iter().map(|finding| format!("\n  found {finding}")).collect();
    let expected = breaks.as_ref().map_or("nothing".to_owned(), |breach| format!("{breach:?}, also {also:?}"));
    Err(format!("expected {expected}{}", if found.is_empty() { "\n  found nothing" } else { &found }))
}
