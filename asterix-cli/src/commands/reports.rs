//! `asterix validate` and `asterix stats`: a report on the whole of the inputs.

use std::fmt::Display;
use std::path::PathBuf;

use asterix_reflect::{Census, Severity};

use crate::failure::{Failure, Status};
use crate::feed::{Feed, InputOptions};
use crate::output;
use crate::specs::SpecOptions;

/// The arguments of `validate` and `stats`.
#[derive(Debug, clap::Args)]
pub struct Arguments {
    /// Files, -, udp://ADDRESS:PORT or tcp://HOST:PORT [default: standard input]
    #[arg(value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    /// The form of the report
    #[arg(long, default_value = "text")]
    format: Format,
    #[command(flatten)]
    input: InputOptions,
    #[command(flatten)]
    specs: SpecOptions,
}

/// The forms of a report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// For people
    Text,
    /// For programs
    Json,
}

impl Format {
    fn print<T: Display>(self, report: &T, json: fn(&T) -> String) -> Result<(), Failure> {
        output::print(&if self == Self::Json { json(report) } else { report.to_string() })
    }
}

/// Runs `validate`.
pub fn validate(arguments: Arguments) -> Result<Status, Failure> {
    let (mut feed, reader) = Feed::new(&arguments.inputs, &arguments.input, &arguments.specs.load()?)?;
    let validation = feed.run(|notify| reader.validate(notify), |validation| &validation.totals)?;
    let status = Status::after(validation.totals.faults + validation.count(Severity::Error));
    match arguments.format.print(&validation, |validation| validation.to_json()) {
        // The verdict stands even if nobody reads the report.
        Ok(()) | Err(Failure::Closed) => Ok(status),
        Err(failure) => Err(failure),
    }
}

/// Runs `stats`.
pub fn stats(arguments: Arguments) -> Result<Status, Failure> {
    let (mut feed, reader) = Feed::new(&arguments.inputs, &arguments.input, &arguments.specs.load()?)?;
    let census = feed.run(|notify| reader.census(notify), Census::totals)?;
    arguments.format.print(&census, Census::to_json)?;
    Ok(Status::after(census.totals().faults))
}
