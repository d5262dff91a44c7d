//! `asterix decode`: recordings to JSON, text, CSV, Parquet or raw blocks.

use std::path::{Path, PathBuf};

use asterix_reflect::{OutputFormat, Reader, Selection, Totals};

use crate::failure::{Failure, Status};
use crate::feed::{Feed, InputOptions};
use crate::output::{Output, Timing};
use crate::specs::SpecOptions;
use crate::terminal::say;

/// The arguments of `decode`.
#[derive(Debug, clap::Args)]
pub struct Arguments {
    /// Files, -, udp://ADDRESS:PORT or tcp://HOST:PORT [default: standard input]
    #[arg(value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    /// What to write [default: json]
    #[arg(long)]
    format: Option<Format>,
    /// Write to this file; for Parquet, to this folder
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Only the records of which this is true, such as '090/FL >= 300 and 070/MODE3A == 7700'
    #[arg(long = "where", value_name = "EXPR")]
    filter: Option<String>,
    /// Only these fields, such as time,040/RHO,240; in CSV they are the columns
    #[arg(long, value_name = "PATHS", value_delimiter = ',', value_parser = path)]
    fields: Vec<String>,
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

/// Refuses an empty path while the arguments are read.
fn path(text: &str) -> Result<String, String> {
    if text.trim().is_empty() { Err("a path is empty; expected one such as 040/RHO".into()) } else { Ok(text.into()) }
}

/// Runs the command.
pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    arguments.check_flags()?;
    let specs = arguments.specs.load()?;
    let selection = arguments.filter.iter().try_fold(Selection::all(), |all, filter| all.filter(filter))?;
    let selection = selection.fields(&arguments.fields)?;
    let (feed, reader) = Feed::new(&arguments.inputs, &arguments.input, &specs)?;
    // What the output must not replace.
    let sources = [&feed.inputs[..], &arguments.specs.spec].concat();
    let decoder = Decoder { feed, reader, selection, output: arguments.output.as_deref(), sources };
    arguments.warn_of_unused_wishes();
    let totals = match arguments.stream_format() {
        Some(format) => decoder.write_stream(format, &arguments),
        None => decoder.write_parquet(),
    }?;
    Ok(Status::after(totals.faults))
}

impl Arguments {
    fn check_flags(&self) -> Result<(), Failure> {
        let misfit = match self.format.unwrap_or(Format::Json) {
            format if self.bytes && format != Format::Text => "--bytes needs --format text",
            format if self.keep_undecoded && format != Format::Json => "--keep-undecoded needs --format json",
            Format::Raw if !self.fields.is_empty() => "--format raw writes whole records, so it takes no --fields",
            _ => return Ok(()),
        };
        Err(Failure::Usage(misfit.into()))
    }

    fn warn_of_unused_wishes(&self) {
        if self.format == Some(Format::Raw) && self.filter.is_none() {
            self.specs.warn_of_layouts("--format raw copies RE and SP fields as they are");
        }
        let Some(output) = self.output.as_ref().filter(|_| self.format.is_none()) else { return };
        let extension = output.extension().unwrap_or_default().to_ascii_lowercase();
        let advice = match extension.to_str() {
            Some("csv") => "--format csv writes CSV",
            Some("parquet") => "--format parquet writes a folder of Parquet files",
            Some("ast" | "raw" | "bin") => "--format raw writes data blocks",
            Some("pcap" | "pcapng" | "ff") => {
                "asterix copy writes recordings with stamps, and --format raw writes data blocks"
            }
            Some("gz" | "zst" | "xz" | "bz2" | "zip") => "decode does not compress",
            _ => return,
        };
        say(format!("warning: {} gets JSON lines, whatever its name; {advice}", output.display()));
    }

    /// The format, unless it is a folder of files.
    fn stream_format(&self) -> Option<OutputFormat> {
        Some(match self.format.unwrap_or(Format::Json) {
            Format::Json => OutputFormat::Json,
            Format::Text => OutputFormat::Text,
            Format::Csv => OutputFormat::Csv,
            Format::Raw => OutputFormat::Raw,
            Format::Parquet => return None,
        })
    }
}

struct Decoder<'a> {
    feed: Feed,
    reader: Reader,
    selection: Selection,
    output: Option<&'a Path>,
    sources: Vec<PathBuf>,
}

impl Decoder<'_> {
    fn write_stream(self, format: OutputFormat, arguments: &Arguments) -> Result<Totals, Failure> {
        let Self { mut feed, reader, selection, output, sources } = self;
        let conversion =
            reader.convert(format, selection)?.keep_undecoded(arguments.keep_undecoded).show_bytes(arguments.bytes);
        let mut output = Output::open(output, &sources, if feed.is_live { Timing::AtOnce } else { Timing::AtEnd })?;
        if format == OutputFormat::Raw {
            output = output.for_binary()?;
        }
        feed.log.hides_progress = output.is_terminal();
        let totals = feed.run(|notify| conversion.write_to(&mut output, notify), |totals| totals)?;
        output.finish().map(|()| totals)
    }

    #[cfg(feature = "parquet")]
    fn write_parquet(self) -> Result<Totals, Failure> {
        let Self { mut feed, reader, selection, output, sources } = self;
        let tables = reader.tables(selection)?;
        let folder = (output.filter(|path| *path != Path::new("-")))
            .ok_or_else(|| Failure::Usage("Parquet is a file for each category: name their folder with -o".into()))?;
        std::fs::create_dir_all(folder).map_err(|error| {
            Failure::io(format!("cannot use {} as the folder for Parquet", folder.display()), error)
        })?;
        let mut written = Vec::new();
        let create = |name: &str| {
            written.push(name.to_owned());
            Output::open(Some(&folder.join(name)), &sources, Timing::AtEnd).map_err(std::io::Error::other)
        };
        let (files, totals) = feed.run(|notify| tables.write_parquet(create, notify), |(_, totals)| totals)?;
        files.into_iter().try_for_each(Output::finish)?;
        warn_of_stale_tables(folder, &written);
        Ok(totals)
    }

    #[cfg(not(feature = "parquet"))]
    fn write_parquet(self) -> Result<Totals, Failure> {
        Err(Failure::Usage("this build has no Parquet: install it with the Cargo feature `parquet`".into()))
    }
}

/// Whoever reads the whole folder would take the tables of an earlier run for this one's.
#[cfg(feature = "parquet")]
fn warn_of_stale_tables(folder: &Path, written: &[String]) {
    let is_table = |name: &str| {
        let number = name.strip_prefix("cat").and_then(|rest| rest.get(..3));
        number.is_some_and(|number| number.parse::<u8>().is_ok()) && name.ends_with(".parquet")
    };
    let names =
        std::fs::read_dir(folder).into_iter().flatten().filter_map(|entry| entry.ok()?.file_name().into_string().ok());
    let mut stale = Vec::from_iter(names.filter(|name| is_table(name) && !written.contains(name)));
    stale.sort();
    if !stale.is_empty() {
        say(format!("warning: {} also holds {}, which this run did not write", folder.display(), stale.join(", ")));
    }
}
