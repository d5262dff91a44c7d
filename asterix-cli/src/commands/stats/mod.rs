//! `asterix stats`: what a recording holds, and which editions fit it.

mod census;
mod report;

use super::{ReportArguments, ReportFormat};
use crate::failure::{Failure, Status};
use crate::output;
use crate::run::{self, Feed};
use crate::specs::Specs;
use census::{Census, Counter};

/// Runs the command.
pub(super) fn run(arguments: ReportArguments) -> Result<Status, Failure> {
    let specs = Specs::load(&arguments.specs)?;
    let feed = Feed::new(&arguments.inputs, &arguments.input, &specs)?;
    let mut census = Census::default();
    let totals = run::run(&feed, &specs, &Counter, &mut census)?;
    match arguments.format {
        ReportFormat::Text => output::print(&report::text(&census, &totals, &specs)),
        ReportFormat::Json => output::print_json(&report::json(&census, &totals, &specs)),
    }
    .map(|()| totals.status())
}
