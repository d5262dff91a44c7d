//! `asterix flights` and `asterix plot`: the target reports, joined into flights.

use std::path::PathBuf;

use asterix_reflect::flights::{Flight, Flights, Plot};

use super::targets::{TargetOptions, format_of};
use crate::failure::{Failure, Status};
use crate::terminal::{counted, say};

/// The arguments of `flights`.
#[derive(Debug, clap::Args)]
pub struct Arguments {
    /// What to write [default: by the extension of -o, or else text]
    #[arg(long)]
    format: Option<Format>,
    /// Write to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    targets: TargetOptions,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// For people
    #[value(alias = "txt")]
    Text,
    /// A flight a row
    Csv,
    /// A flight a line
    #[value(aliases = ["jsonl", "ndjson"])]
    Json,
}

/// The arguments of `plot`.
#[derive(Debug, clap::Args)]
pub struct PlotArguments {
    /// The page to write, such as map.html
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    targets: TargetOptions,
}

/// Runs `flights`.
pub fn list(arguments: Arguments) -> Result<Status, Failure> {
    let write = match format_of(arguments.format, arguments.output.as_deref(), Format::Text) {
        Format::Text => Flight::write_text,
        Format::Csv => Flight::write_csv,
        Format::Json => Flight::write_json,
    };
    let (mut feed, targets, mut output) = arguments.targets.open(&[], arguments.output.as_deref())?;
    let mut flights = Flights::new();
    let totals = feed.run(|notify| targets.run(|row| flights.add(row), notify), |totals| totals)?;
    if flights.unjoined() > 0 {
        say(format!(
            "in no flight: {} with neither an address nor a track number",
            counted(flights.unjoined(), "report")
        ));
    }
    write(&flights.finish(), &mut output).map_err(Failure::writing)?;
    output.finish().map(|()| Status::after(totals.faults))
}

/// Runs `plot`.
pub fn plot(arguments: PlotArguments) -> Result<Status, Failure> {
    let extension = arguments.output.extension().unwrap_or("html".as_ref());
    if !["html", "htm"].iter().any(|known| extension.eq_ignore_ascii_case(known)) {
        return Err(Failure::Usage("plot writes HTML, so name a .html file; `targets` writes GeoJSON and KML".into()));
    }
    let (mut feed, targets, mut output) = arguments.targets.open(&[], Some(&arguments.output))?;
    let mut plot = Plot::new();
    let totals = feed.run(|notify| targets.run(|row| plot.add(row), notify), |totals| totals)?;
    if plot.stride() > 1 {
        say(format!("thinned: one report in {} is drawn; --where chooses fewer", plot.stride()));
    }
    // A page may be passed on, so it names no folder.
    let name = feed.inputs[0].file_name().unwrap_or_default().to_string_lossy();
    let title = match feed.inputs.len() {
        1 if name == "-" => "Standard input".into(),
        1 => name.into_owned(),
        count => format!("{name} and {} more", count - 1),
    };
    plot.write(&title, &mut output).map_err(Failure::writing)?;
    output.finish().map(|()| Status::after(totals.faults))
}
