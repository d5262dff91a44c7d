//! `asterix decode`: recordings to JSON, text, CSV, Parquet or raw blocks.

use std::path::PathBuf;

use crate::failure::{Failure, Status};
use crate::format::csv::{self, Rows};
use crate::format::json::JsonLines;
use crate::format::raw::RawBlocks;
use crate::format::text::Paragraphs;
use crate::output::{Output, Timing};
use crate::run::{self, Feed, InputOptions, Totals};
use crate::select::{Filter, Path, Selection};
use crate::specs::{SpecOptions, Specs};

/// The arguments of `decode`.
#[derive(Debug, clap::Args)]
pub struct Arguments {
    /// Files, - or udp://ADDRESS:PORT [default: standard input]
    #[arg(value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    /// What to write
    #[arg(long, default_value = "json")]
    format: Format,
    /// Write to this file; for Parquet, to this folder
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Only the records of which this is true, such as '090/FL >= 300 and 070/MODE3A == 7700'
    #[arg(long = "where", value_name = "EXPR")]
    filter: Option<String>,
    /// Only these fields, such as time,040/RHO,240; in CSV they are the columns
    #[arg(long, value_name = "PATHS", value_delimiter = ',')]
    fields: Vec<Path>,
    /// In text, show the octets beside each item
    #[arg(long)]
    bytes: bool,
    /// In JSON, give blocks with no spec and the rest of damaged ones as hex, so that encode restores them too
    #[arg(long, conflicts_with_all = ["filter", "fields"])]
    keep_undecoded: bool,
    #[command(flatten)]
    input: InputOptions,
    #[command(flatten)]
    specs: SpecOptions,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// A record a line; encode turns it back into the same blocks
    Json,
    /// For people: titles, code names and units
    Text,
    /// A record a row
    Csv,
    /// A typed table for each category
    Parquet,
    /// Data blocks with no framing
    Raw,
}

/// Runs the command.
pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    arguments.check_flags()?;
    let specs = Specs::load(&arguments.specs)?;
    let filter = (arguments.filter.as_deref().map(Filter::parse).transpose())
        .map_err(|why| Failure::Usage(format!("--where: {why}")))?;
    let selection = Selection { filter, fields: arguments.fields.clone() };
    selection.check(&specs, if arguments.input.cat.is_empty() { specs.numbers() } else { &arguments.input.cat })?;
    let feed = Feed::new(&arguments.inputs, &arguments.input, &specs)?;
    let sources = [&feed.inputs[..], &arguments.specs.spec].concat();
    let decoder = Decoder { arguments: &arguments, specs: &specs, feed, selection, sources };
    Ok(if arguments.format == Format::Parquet { decoder.write_parquet() } else { decoder.write_stream() }?.status())
}

impl Arguments {
    fn check_flags(&self) -> Result<(), Failure> {
        let misfit = match self.format {
            format if self.bytes && format != Format::Text => "--bytes needs --format text",
            format if self.keep_undecoded && format != Format::Json => "--keep-undecoded needs --format json",
            Format::Raw if !self.fields.is_empty() => "--format raw writes whole records, so it takes no --fields",
            _ => return Ok(()),
        };
        Err(Failure::Usage(misfit.into()))
    }
}

struct Decoder<'a> {
    arguments: &'a Arguments,
    specs: &'a Specs,
    feed: Feed,
    selection: Selection,
    /// What the output must not replace.
    sources: Vec<PathBuf>,
}

impl Decoder<'_> {
    fn write_stream(self) -> Result<Totals, Failure> {
        let Self { arguments, specs, mut feed, mut selection, sources } = self;
        let timing = if feed.is_live() { Timing::AtOnce } else { Timing::AtEnd };
        let takes_all_columns = arguments.format == Format::Csv && selection.fields.is_empty();
        if takes_all_columns {
            let unknown = || Failure::Usage("CSV from a pipe or a feed needs --fields or --cat for its columns".into());
            selection.fields = csv::all_fields(specs, &feed.categories_ahead()?.ok_or_else(unknown)?);
        }
        let mut output = Output::open(arguments.output.as_deref(), &sources, timing)?;
        feed.shows_progress = !output.is_terminal();
        let totals = match arguments.format {
            Format::Text => {
                run::run(&feed, specs, &Paragraphs { selection: &selection, shows_bytes: arguments.bytes }, &mut output)
            }
            Format::Csv => {
                output.put(Rows(&selection).header().as_bytes())?;
                run::run(&feed, specs, &Rows(&selection), &mut output)
            }
            Format::Raw => {
                output = output.for_binary()?;
                run::run(&feed, specs, &RawBlocks(&selection), &mut output)
            }
            _ => {
                let lines = JsonLines { selection: &selection, keeps_undecoded: arguments.keep_undecoded };
                run::run(&feed, specs, &lines, &mut output)
            }
        }?;
        if takes_all_columns {
            selection.fields.clear();
        }
        selection.check_afterwards(specs, &totals.categories);
        output.finish().map(|()| totals)
    }

    #[cfg(feature = "parquet")]
    fn write_parquet(self) -> Result<Totals, Failure> {
        use crate::format::parquet::{Folder, Tables};

        let path = (self.arguments.output.as_ref().filter(|path| path.as_os_str() != "-"))
            .ok_or_else(|| Failure::Usage("Parquet is a file for each category: name their folder with -o".into()))?;
        let mut folder = Folder::open(path, &self.sources)?;
        let totals = run::run(&self.feed, self.specs, &Tables::new(&self.selection), &mut folder)?;
        self.selection.check_afterwards(self.specs, &totals.categories);
        folder.finish().map(|()| totals)
    }

    #[cfg(not(feature = "parquet"))]
    fn write_parquet(self) -> Result<Totals, Failure> {
        Err(Failure::Usage("this build has no Parquet: install it with the Cargo feature `parquet`".into()))
    }
}
