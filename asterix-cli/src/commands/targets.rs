//! `asterix targets`: a row for each target report, whatever its category.

use std::path::{Path, PathBuf};

use asterix_reflect::Selection;
use asterix_reflect::flights::Lines;
use asterix_reflect::geodesy::Sites;
use asterix_reflect::targets::Targets;
use clap::ValueEnum;

use crate::failure::{Failure, Status};
use crate::feed::{Feed, InputOptions};
use crate::output::{Output, Timing};
use crate::specs::SpecOptions;
use crate::terminal::say;

/// The arguments of `targets`.
#[derive(Debug, clap::Args)]
pub struct Arguments {
    /// What to write [default: by the extension of -o, or else csv]
    #[arg(long)]
    format: Option<Format>,
    /// Write to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Only these columns, such as timestamp,callsign,altitude
    #[arg(long, value_name = "COLUMNS", value_delimiter = ',')]
    fields: Vec<String>,
    #[command(flatten)]
    targets: TargetOptions,
}

/// The arguments that say which targets to read, and what is known about them besides.
#[derive(Debug, clap::Args)]
pub struct TargetOptions {
    /// Files, - or udp://ADDRESS:PORT [default: standard input]
    #[arg(value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    /// Only the reports of which this is true, such as 'altitude > 30000 and squawk == 7700'
    #[arg(long = "where", value_name = "EXPR")]
    filter: Option<String>,
    /// Where the sensors stand: CSV with the columns sac,sic,latitude,longitude,height
    #[arg(long, value_name = "FILE")]
    sites: Option<PathBuf>,
    /// The UTC date on which the input starts, if its time stamps do not tell
    #[arg(long, value_name = "YYYY-MM-DD")]
    date: Option<String>,
    #[command(flatten)]
    input: InputOptions,
    #[command(flatten)]
    specs: SpecOptions,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Format {
    /// A report a row
    Csv,
    /// A report a line
    #[value(aliases = ["jsonl", "ndjson"])]
    Json,
    /// One typed table
    Parquet,
    /// A line for each flight, for a GIS
    Geojson,
    /// A line for each flight, for a virtual globe
    Kml,
}

impl TargetOptions {
    /// The rows of the inputs with these `columns`, or all; and the output at `path`, which is none of the inputs.
    pub fn open(&self, columns: &[String], path: Option<&Path>) -> Result<(Feed, Targets, Output), Failure> {
        let selection = self.filter.iter().try_fold(Selection::all(), |all, filter| all.filter(filter))?;
        let sites = self.sites.iter().try_fold(Sites::default(), |_, path| Sites::open(path));
        let sites = sites.map_err(|error| Failure::io("--sites", error))?;
        let (mut feed, reader) = Feed::new(&self.inputs, &self.input, &self.specs.load()?)?;
        let targets = reader.targets(selection.fields(columns)?)?.sites(sites);
        let targets = self.date.iter().try_fold(targets, |targets, date| targets.date(date))?;
        let sources = [&feed.inputs[..], &self.specs.spec, self.sites.as_slice()].concat();
        let output = Output::open(path, &sources, if feed.is_live { Timing::AtOnce } else { Timing::AtEnd })?;
        feed.log.hides_progress = output.is_terminal();
        Ok((feed, targets, output))
    }
}

/// The format that was asked for, or else the one that the output's extension names, or else the `default`.
pub fn format_of<F: ValueEnum>(asked: Option<F>, output: Option<&Path>, default: F) -> F {
    let extension = output.and_then(|path| path.extension()?.to_str());
    asked.or_else(|| F::from_str(extension?, true).ok()).unwrap_or_else(|| {
        if let (Some(extension), Some(name)) = (extension, default.to_possible_value()) {
            say(format!("warning: .{extension} names no format, so this is {}; --format chooses", name.get_name()));
        }
        default
    })
}

/// Runs the command.
pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    let format = format_of(arguments.format, arguments.output.as_deref(), Format::Csv);
    if matches!(format, Format::Geojson | Format::Kml) && !arguments.fields.is_empty() {
        return Err(Failure::Usage("GeoJSON and KML hold flights, not columns, so they take no --fields".into()));
    }
    let (mut feed, targets, mut output) = arguments.targets.open(&arguments.fields, arguments.output.as_deref())?;
    let totals = match format {
        Format::Csv => feed.run(|notify| targets.write_csv(&mut output, notify), |totals| totals),
        Format::Json => feed.run(|notify| targets.write_json(&mut output, notify), |totals| totals),
        Format::Geojson | Format::Kml => {
            let start = if format == Format::Kml { Lines::kml } else { Lines::geojson };
            let lines = start(&mut output).map_err(Failure::writing)?;
            feed.run(|notify| lines.add_all(targets, notify), |totals| totals)
        }
        #[cfg(feature = "parquet")]
        Format::Parquet => {
            output = output.for_binary()?;
            feed.run(|notify| targets.write_parquet(&mut output, notify), |totals| totals)
        }
        #[cfg(not(feature = "parquet"))]
        Format::Parquet => {
            Err(Failure::Usage("this build has no Parquet: install it with the Cargo feature `parquet`".into()))
        }
    }?;
    output.finish().map(|()| Status::after(totals.faults))
}
