//! `asterix copy`: recordings and feeds to a recording.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use asterix_io::{Format as Framing, Packet, Recorder, Time, Timeline, Writer};
use asterix_reflect::{Error, Event, Notice, Packets, Selection};
use jiff::civil::Date;

use crate::failure::{Failure, Status};
use crate::feed::{Feed, InputOptions};
use crate::output::{Output, Timing};
use crate::specs::SpecOptions;
use crate::terminal::{counted, say};

/// How long a packet may wait in the buffer of a recording that never pauses.
const FLUSH_INTERVAL: Duration = Duration::from_millis(250);

/// The arguments of `copy`.
#[derive(Debug, clap::Args)]
pub struct Arguments {
    /// Files, -, udp://ADDRESS:PORT or tcp://HOST:PORT [default: standard input]
    #[arg(value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    /// The file to write, or - for standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// What to write [default: by the extension of the file; with none, pcap]
    #[arg(long)]
    format: Option<Format>,
    /// Only the records of which this is true, such as '090/FL >= 300 and 070/MODE3A == 7700'
    #[arg(long = "where", value_name = "EXPR")]
    filter: Option<String>,
    /// Interleave the inputs by their time stamps
    #[arg(long)]
    merge: bool,
    /// Leave out the copy of a datagram that a second network delivered
    #[arg(long)]
    unique: bool,
    /// Start a new file for each such period of UTC, such as 30s, 15m, 1h or 1d
    #[arg(long, value_name = "PERIOD", value_parser = period)]
    rotate: Option<Duration>,
    /// The first day of a recording whose stamps have no date
    #[arg(long, value_name = "YYYY-MM-DD", value_parser = midnight)]
    date: Option<Duration>,
    #[command(flatten)]
    input: InputOptions,
    #[command(flatten)]
    specs: SpecOptions,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Format {
    /// A capture, with stamps and addresses (.pcap, .cap)
    Pcap,
    /// The same in the newer form (.pcapng)
    Pcapng,
    /// Final (IOSS) frames, with the time of day (.ff, .final)
    Final,
    /// Data blocks with no framing (.ast, .raw, .bin)
    Raw,
}

fn period(text: &str) -> Result<Duration, &'static str> {
    let (number, unit) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    let unit =
        [("s", 1), ("m", 60), ("min", 60), ("h", 3600), ("d", 86_400)].into_iter().find(|(name, _)| *name == unit);
    let seconds = unit.zip(number.parse::<u32>().ok()).map(|((_, unit), number)| unit * u64::from(number));
    seconds
        .filter(|seconds| *seconds > 0)
        .map(Duration::from_secs)
        .ok_or("expected a period such as 30s, 15m, 1h or 1d")
}

fn midnight(text: &str) -> Result<Duration, &'static str> {
    let since_1970 = text.parse::<Date>().ok().map(|date| date.duration_since(Date::constant(1970, 1, 1)));
    since_1970.and_then(|since| since.try_into().ok()).ok_or("expected a date from 1970 on, such as 2024-05-01")
}

/// Runs the command.
pub fn run(arguments: Arguments) -> Result<Status, Failure> {
    let framing = arguments.framing()?;
    let specs = arguments.specs.load()?;
    let selection = arguments.filter.iter().try_fold(Selection::all(), |all, filter| all.filter(filter))?;
    if arguments.filter.is_none() {
        arguments.specs.warn_of_editions("without --where, blocks are copied as they are");
    }
    let (mut feed, reader) = Feed::new(&arguments.inputs, &arguments.input, &specs)?;
    feed.counts_records = arguments.filter.is_some();
    // A pipe may be a feed too, and what has come of it must outlast a kill.
    let is_recording = !feed.inputs.iter().all(|input| input.is_file()) && !feed.is_interactive();
    let mut packets = if is_recording { reader.open_now()? } else { reader }.packets(selection)?;
    packets = if arguments.merge { packets.merged() } else { packets };
    packets = if arguments.unique { packets.unique() } else { packets };
    packets = arguments.date.map(Timeline::new).into_iter().fold(packets, Packets::dated);

    let target = match arguments.rotate {
        Some(period) => Recorder::new(&arguments.output, framing, period)
            .map(|recorder| Target::Series(recorder.into()))
            .map_err(|error| Failure::io(format!("cannot write {}", arguments.output.display()), error))?,
        None => {
            let timing = if is_recording { Timing::AtOnce } else { Timing::AtEnd };
            let sources = [&feed.inputs[..], &arguments.specs.spec].concat();
            let output = Output::open(Some(&arguments.output), &sources, timing)?.for_binary()?;
            Target::File(Writer::new(output, framing).map_err(Failure::writing)?.into())
        }
    };
    let mut copy = Copy { target, framing, name: &arguments.output, has_warned: false, refused: 0 };
    let totals =
        feed.run(|notify| copy.all(&mut packets, notify).map(|()| packets.totals().clone()), |totals| totals)?;
    if arguments.unique {
        say(format!("left out {}", counted(packets.twins(), "duplicate")));
    }
    match copy.target {
        Target::File(writer) => writer.finish().map_err(Failure::writing)?.finish()?,
        Target::Series(recorder) => say(format!("wrote {}", counted(recorder.files(), "file"))),
    }
    Ok(Status::after(totals.faults + copy.refused))
}

impl Arguments {
    fn framing(&self) -> Result<Framing, Failure> {
        let refuse = |why: &str| Err(Failure::Usage(format!("-o {}: {why}", self.output.display())));
        if self.rotate.is_some() && (self.output == Path::new("-") || self.output.is_dir()) {
            return refuse("--rotate needs the name of a file, to which it adds the time");
        }
        let extension = self.output.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
        Ok(match (self.format, extension.as_str()) {
            (_, "gz" | "zst" | "xz" | "bz2" | "zip") => {
                return refuse("copy does not compress; pipe -o - into a tool that does");
            }
            (Some(Format::Pcap), _) | (None, "pcap" | "cap" | "") => Framing::Pcap,
            (Some(Format::Pcapng), _) | (None, "pcapng") => Framing::Pcapng,
            (Some(Format::Final), _) | (None, "ff" | "final") => Framing::Final,
            (Some(Format::Raw), _) | (None, "ast" | "raw" | "bin") => Framing::Raw,
            _ => return refuse("the extension names no format; use .pcap, .pcapng, .ff or .ast, or give --format"),
        })
    }
}

enum Target {
    File(Box<Writer<Output>>),
    Series(Box<Recorder>),
}

struct Copy<'a> {
    target: Target,
    framing: Framing,
    name: &'a Path,
    has_warned: bool,
    /// Packets that the format cannot hold.
    refused: u64,
}

impl Copy<'_> {
    fn all(&mut self, packets: &mut Packets, notify: &mut dyn FnMut(Notice)) -> Result<(), Error> {
        let mut flushed = Instant::now();
        for event in packets {
            let is_due = match event? {
                Event::Data(packet) => self.write(&packet).map(|()| false).map_err(Error::Output)?,
                Event::Notice(notice) => {
                    notify(notice);
                    false
                }
                Event::Idle => true,
            };
            if is_due || flushed.elapsed() > FLUSH_INTERVAL {
                self.flush().map_err(Error::Output)?;
                flushed = Instant::now();
            }
        }
        self.flush().map_err(Error::Output)
    }

    fn write(&mut self, packet: &Packet) -> io::Result<()> {
        let outcome = match &mut self.target {
            Target::File(writer) => writer.write(packet),
            Target::Series(recorder) => recorder.write(packet).map_err(|error| named(self.name, &error)),
        };
        match outcome {
            Err(error) if error.kind() == ErrorKind::InvalidInput => {
                self.refused += 1;
                say(format!("{}: {error}; its datagram is left out", packet.place()));
                Ok(())
            }
            outcome => outcome.map(|()| self.warn_of_stamp(packet.time())),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match &mut self.target {
            Target::File(writer) => writer.flush(),
            Target::Series(recorder) => recorder.flush().map_err(|error| named(self.name, &error)),
        }
    }

    /// Says once that the output shows a time or a date that the input does not have.
    fn warn_of_stamp(&mut self, time: Option<Time>) {
        let warning = match (time, self.framing) {
            (None, Framing::Pcap | Framing::Final) => {
                "the input has no time stamps, so those of the output mean nothing"
            }
            (Some(Time::OfDay { .. } | Time::SinceStart(_)), Framing::Pcap | Framing::Pcapng) => {
                "the input's stamps have no date, so the output begins on 1970-01-01; --date gives the day"
            }
            _ => return,
        };
        if !std::mem::replace(&mut self.has_warned, true) {
            say(format!("warning: {warning}"));
        }
    }
}

fn named(name: &Path, error: &io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot write {}: {error}", name.display()))
}
