//! The blocks of all inputs, one after another.

use std::collections::BTreeSet;
use std::fs;
use std::io::{self, IsTerminal};
use std::net::IpAddr;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::failure::Failure;
use crate::specs::{Specs, parse_category};
use crate::{interrupt, terminal};
use asterix_io::{Block, Event, Fault, Format, Input, Options, Progress};

/// How long a file takes before it gets a progress bar.
const PROGRESS_DELAY: Duration = Duration::from_millis(500);

/// Events between two looks at the clock.
const PROGRESS_STRIDE: u32 = 256;

/// The options that say how to find the blocks in an input.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Input")]
pub struct InputOptions {
    /// The framing of the input
    #[arg(long, value_name = "FORMAT", default_value = "auto")]
    pub input_format: InputFormat,
    /// Only these categories
    #[arg(long, value_name = "N", value_delimiter = ',', value_parser = parse_category)]
    pub cat: Vec<u8>,
    /// In a capture, only datagrams from or to these UDP ports
    #[arg(long, value_name = "PORT", value_delimiter = ',')]
    pub port: Vec<u16>,
    /// The interface on which to join a multicast group: its name, index or address
    #[arg(long, value_name = "INTERFACE")]
    pub interface: Option<String>,
    /// Only live datagrams from this sender
    #[arg(long, value_name = "ADDRESS")]
    pub source: Option<IpAddr>,
    /// Report every fault, however often it repeats
    #[arg(long)]
    pub all_faults: bool,
}

/// The values of `--input-format`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum InputFormat {
    /// Tell the format from the content
    #[default]
    Auto,
    /// Data blocks end to end
    Raw,
    /// Hexadecimal text, a datagram a line
    Hex,
    /// A pcap or pcapng capture
    Pcap,
    /// Final (IOSS) frames
    Final,
    /// An RFF recording
    Rff,
    /// A 2,200-octet header, then blocks with a time stamp after each
    Gps,
    /// ORADIS frames, in a file or in UDP datagrams
    Oradis,
}

impl InputFormat {
    fn format(self) -> Option<Format> {
        Some(match self {
            Self::Auto => return None,
            Self::Raw => Format::Raw,
            Self::Hex => Format::Hex,
            Self::Pcap => Format::Pcap,
            Self::Final => Format::Final,
            Self::Rff => Format::Rff,
            Self::Gps => Format::Gps,
            Self::Oradis => Format::Oradis,
        })
    }
}

/// One step through the inputs.
pub enum Step<'a> {
    /// The input of this name starts, and whether it is live.
    Start(&'a str, bool),
    /// A block of a wanted category, and its number among all blocks.
    Block(u64, Block<'a>),
    /// Something could not be read.
    Fault(Fault),
    /// The next step may be long in coming.
    Idle,
    /// The input has ended.
    End(Summary),
}

/// What is known about an input at its end.
pub struct Summary {
    /// Its name.
    pub name: String,
    /// Its framing in words.
    pub framing: String,
    /// What was passed over, in words.
    pub skipped: Option<String>,
}

impl Summary {
    /// Says what was passed over, if anything was.
    pub fn report_skipped(&self) {
        self.skipped.iter().for_each(|skipped| terminal::say(format!("{}: {skipped}", self.name)));
    }
}

/// Inputs that are yet to be read.
pub struct Feed {
    /// Files, `-` or `udp://` addresses.
    pub inputs: Vec<PathBuf>,
    /// Whether to show a progress bar.
    pub shows_progress: bool,
    /// Whether to report every fault.
    pub all_faults: bool,
    options: Options,
    stop: Arc<AtomicBool>,
    categories: Vec<u8>,
}

impl Feed {
    /// Checks the inputs, and takes over Ctrl-C. With none, it reads standard input.
    pub fn new(inputs: &[PathBuf], options: &InputOptions, specs: &Specs) -> Result<Self, Failure> {
        let inputs: Vec<PathBuf> = if inputs.is_empty() { vec!["-".into()] } else { inputs.into() };
        for path in inputs.iter().filter(|path| !is_live(path) && *path != Path::new("-")) {
            fs::metadata(path).map_err(|error| Failure::io(path.display(), error))?;
        }
        let stop = interrupt::stop_flag();
        let reading = Options::new()
            .format(options.input_format.format())
            .categories(specs.numbers().iter().chain(&options.cat).copied())
            .ports(options.port.iter().copied())
            .source(options.source)
            .stop_flag(Arc::clone(&stop));
        let feed = Self {
            inputs,
            shows_progress: true,
            all_faults: options.all_faults,
            categories: options.cat.clone(),
            options: options.interface.iter().fold(reading, Options::interface),
            stop,
        };
        if feed.is_live() && feed.inputs.len() > 1 {
            return Err(Failure::Usage("a udp:// input never ends, so it must be the only one".into()));
        }
        if !feed.is_live() && (options.interface.is_some() || options.source.is_some()) {
            return Err(Failure::Usage("--interface and --source apply to a udp:// input".into()));
        }
        Ok(feed)
    }

    /// Whether the input is a UDP port.
    pub fn is_live(&self) -> bool {
        self.inputs.iter().any(|path| is_live(path))
    }

    /// The categories that may be met: those that were named, or else those in the inputs, if they are all files.
    pub fn categories_ahead(&self) -> Result<Option<Vec<u8>>, Failure> {
        let mut categories: BTreeSet<u8> = self.categories.iter().copied().collect();
        if categories.is_empty() {
            if !self.inputs.iter().all(|input| input.is_file() && input != Path::new("-")) {
                return Ok(None);
            }
            self.read(|step| {
                if let Step::Block(_, block) = step {
                    categories.insert(block.category());
                }
                Ok(())
            })?;
        }
        Ok(Some(categories.into_iter().collect()))
    }

    /// Whether Ctrl-C was pressed.
    pub fn is_stopped(&self) -> bool {
        self.stop.load(Ordering::Relaxed)
    }

    /// Reads the inputs to their end, or until Ctrl-C.
    pub fn read(&self, mut take: impl FnMut(Step<'_>) -> Result<(), Failure>) -> Result<(), Failure> {
        let mut blocks: u64 = 0;
        for path in self.inputs.iter().take_while(|_| !self.is_stopped()) {
            let outcome = self.read_one(path, &mut blocks, &mut take);
            terminal::end_progress();
            outcome?;
        }
        Ok(())
    }

    fn read_one(
        &self,
        path: &Path,
        blocks: &mut u64,
        take: &mut impl FnMut(Step<'_>) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let name: String = if path == Path::new("-") { "standard input".into() } else { path.display().to_string() };
        if path == Path::new("-") && io::stdin().is_terminal() {
            terminal::say("reading standard input: paste hex, and end it with Ctrl-D");
        }
        let mut input = Input::open(path, &self.options).map_err(|error| Failure::input(&name, error))?;
        if let Some(address) = input.local_address() {
            terminal::say(format!("listening on {address}"));
        }
        take(Step::Start(&name, is_live(path)))?;
        let started = Instant::now();
        let mut events: u32 = 0;
        while let Some(event) = input.next_event().map_err(|error| Failure::input(&name, error))? {
            match event {
                Event::Block(block) => {
                    if self.categories.is_empty() || self.categories.contains(&block.category()) {
                        take(Step::Block(*blocks, block))?;
                    }
                    *blocks += 1;
                }
                Event::Fault(fault) => take(Step::Fault(fault))?,
                Event::Idle => take(Step::Idle)?,
                _ => {}
            }
            events = events.wrapping_add(1);
            if events.is_multiple_of(PROGRESS_STRIDE)
                && self.shows_progress
                && let Progress { read, total: Some(total), .. } = input.progress()
                && started.elapsed() > PROGRESS_DELAY
            {
                terminal::show_progress(read, total);
            }
        }
        take(Step::End(Summary { name, framing: input.description(), skipped: input.counters().summary() }))
    }
}

fn is_live(path: &Path) -> bool {
    path.to_str().is_some_and(|name| name.starts_with("udp://"))
}
