//! Runs the cases in `cases/`, which break and keep each rule, through the interpreter.
//!
//! The specs are read from the checkout, so a change to YAML needs no build. The expectations come from the standards'
//! texts and published tables, never from the specs.

mod file;

use std::collections::BTreeSet;
use std::error::Error;
use std::path::Path;
use std::{fs, io};

use asterix_cli::codec::{Codec, Contents, Plan};
use asterix_gen::internals::Sources;
use asterix_gen::internals::model::{Catalogue, Header};
use asterix_runtime::Finding;
use asterix_runtime::support::Input;
use file::{Expectation, Group, includes};
use serde::Deserialize;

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
    let mut outcome = Outcome::default();
    let all = BTreeSet::from_iter(catalogue.editions.iter().map(|edition| edition.header.category));
    if let Some(unknown) = categories.iter().find(|category| !all.contains(category)) {
        return Err(format!("there is no spec for CAT{unknown:03}").into());
    }
    for category in all.into_iter().filter(|category| categories.is_empty() || categories.contains(category)) {
        let path = cases.join(format!("cat{category:03}.yaml"));
        outcome.category(catalogue, category, &path).map_err(|error| format!("{}: {error}", path.display()))?;
    }
    Ok(outcome)
}

impl Outcome {
    fn category(&mut self, catalogue: &'static Catalogue, category: u8, path: &Path) -> Result<(), Box<dyn Error>> {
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
        let plans: &[Plan] = Vec::from_iter(editions.map(Plan::new)).leak();
        let layouts: &[Contents] = Vec::from_iter(refs.map(Contents::new)).leak();
        for (number, group) in (1..).zip(&groups) {
            let range = group.editions.as_deref().unwrap_or("..");
            let plans = plans.iter().filter(|plan| includes(range, &plan.edition.header.version));
            let refs = match &group.refs {
                Some(range) => layouts
                    .iter()
                    .filter(|layout| includes(range, &layout.expansion.header.version))
                    .map(Some)
                    .collect(),
                None => vec![layouts.last()],
            };
            let codecs =
                Vec::from_iter(plans.flat_map(|plan| refs.iter().map(move |&re| Codec { plan, re, sp: None })));
            let expectations = group.expectations()?;
            if codecs.is_empty() || expectations.is_empty() {
                return Err(format!("group {number} has no edition or no case").into());
            }
            for expectation in &expectations {
                self.try_in_each(&codecs, expectation);
            }
        }
        Ok(())
    }

    /// A case that fails is reported once, with the first edition that it fails in.
    fn try_in_each(&mut self, codecs: &[Codec], expectation: &Expectation) {
        let failures =
            Vec::from_iter(codecs.iter().filter_map(|codec| Some((codec, self.try_one(codec, expectation).err()?))));
        if let Some((_, why)) = failures.first() {
            let names = Vec::from_iter(failures.iter().map(|(codec, _)| match codec.re {
                Some(layout) => format!("{}+{}", codec.header().version, layout.expansion.header.version),
                None => codec.header().version.clone(),
            }));
            let (category, record) = (codecs[0].header().category, serde_json::Value::from(expectation.record.clone()));
            self.failures.push(format!("CAT{category:03} {}\n  {record}\n  {why}", names.join(" ")));
        }
    }

    fn try_one(&mut self, codec: &Codec, expectation: &Expectation) -> Result<(), Box<dyn Error>> {
        let (edition, re) = (codec.header(), codec.re.map(|layout| &layout.expansion.header));
        if let Some(breach) = &expectation.breaks {
            for header in [edition].into_iter().chain(re) {
                self.untested.remove(&(header.label.clone(), breach.rule.clone()));
            }
        }
        let mut record = Vec::new();
        codec.write(&Input::deserialize(&expectation.record)?, &mut record)?;
        let body = record.repeat(expectation.records);
        let block = [&[edition.category][..], &u16::try_from(3 + body.len())?.to_be_bytes(), &body].concat();
        let mut findings = Vec::new();
        codec.validate(&block, 0, |_, finding| findings.push(finding)).1?;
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
