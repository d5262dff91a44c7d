//! `rule-cases [CATEGORY...]`, in the root of the checkout: runs the cases, and lists the rules that have none.

use std::collections::BTreeMap;
use std::error::Error;
use std::path::Path;
use std::process::ExitCode;

fn main() -> ExitCode {
    run().unwrap_or_else(|error| {
        eprintln!("{error}");
        ExitCode::from(2)
    })
}

fn run() -> Result<ExitCode, Box<dyn Error>> {
    let category = |word: String| word.parse().map_err(|_| format!("{word:?} is not a category, such as 048"));
    let categories: Vec<u8> = std::env::args().skip(1).map(category).collect::<Result<_, _>>()?;
    let outcome = asterix_rule_cases::run(Path::new("specs"), Path::new("tests/rules/cases"), &categories)?;
    outcome.failures.iter().for_each(|failure| println!("{failure}\n"));
    let mut untested: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    outcome.untested.iter().for_each(|(spec, rule)| untested.entry(spec).or_default().push(rule));
    untested.iter().for_each(|(spec, rules)| println!("{spec}: no case breaks {}", rules.join(", ")));
    let (failed, missing) = (outcome.failures.len(), outcome.untested.len());
    println!("{} blocks tried; {failed} cases failed; {missing} rules have no case", outcome.trials.len());
    Ok(ExitCode::from(u8::from(failed + missing > 0)))
}
