//! The flags that name inputs, and what is said while they are read.

use std::io::{self, IsTerminal};
use std::net::IpAddr;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use asterix_io::{Format, Options};
use asterix_reflect::{Error, Notice, Reader, Source, Specs, Totals, parse_category};
use clap::ValueEnum;

use crate::failure::Failure;
use crate::interrupt;
use crate::log::Log;
use crate::terminal::{self, counted, say};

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
    /// In a capture, only what is from or to these UDP or TCP ports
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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum InputFormat {
    /// Tell the format from the content
    #[default]
    Auto,
    /// Data blocks end to end
    Raw,
    /// Hexadecimal text: lines, dumps or source code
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
    /// Final frames with a sequence number
    FinalSeq,
    /// An RFF recording with sequence numbers
    RffSeq,
    /// Blocks with four octets of milliseconds after each
    Gps2,
}

impl InputFormat {
    /// The framing of the same name, which `auto` is not.
    fn format(self) -> Option<Format> {
        self.to_possible_value()?.get_name().parse().ok()
    }
}

/// What a command keeps of its inputs while a [`Reader`] reads them.
pub struct Feed {
    /// Files, `-` or live addresses.
    pub inputs: Vec<PathBuf>,
    /// Whether one is a live address.
    pub is_live: bool,
    /// Whether blocks are decoded, so that the totals can name records.
    pub counts_records: bool,
    /// Where the reader's notices go.
    pub log: Log,
    /// The categories that `--cat` names.
    wanted: Vec<u8>,
    stop: Arc<AtomicBool>,
}

impl Feed {
    /// Checks the inputs, and takes over Ctrl-C. With none, it reads standard input.
    pub fn new(inputs: &[PathBuf], options: &InputOptions, specs: &Specs) -> Result<(Self, Reader), Failure> {
        let inputs = if inputs.is_empty() { vec!["-".into()] } else { inputs.to_vec() };
        let sources = Vec::from_iter(inputs.iter().map(Source::path));
        let is_live = sources.iter().any(Source::is_live);
        let is_udp = |input: &PathBuf| input.to_string_lossy().starts_with("udp://");
        let reader = Reader::new(specs, sources)?;
        if !inputs.iter().any(is_udp) && (options.interface.is_some() || options.source.is_some()) {
            return Err(Failure::Usage("--interface and --source apply to a udp:// input".into()));
        }
        let stop = interrupt::stop_flag();
        let reading = Options::new()
            .format(options.input_format.format())
            .ports(options.port.iter().copied())
            .source(options.source)
            .on_news(|news| say(news))
            .stop_flag(Arc::clone(&stop));
        let reading = options.interface.iter().fold(reading, Options::interface);
        let mut log = Log::new(options.all_faults);
        log.guesses_framing = options.input_format == InputFormat::Auto;
        let feed = Self { inputs, is_live, counts_records: true, log, wanted: options.cat.clone(), stop };
        let reader = reader.options(reading).categories(options.cat.iter().copied());
        // A live output is emptied when it is opened, so the input has to be open before it.
        Ok((feed, if is_live { reader.open_now()? } else { reader }))
    }

    /// Whether Ctrl-C was pressed.
    pub fn is_stopped(&self) -> bool {
        self.stop.load(Ordering::Relaxed)
    }

    /// Whether somebody is to type the input.
    pub fn is_interactive(&self) -> bool {
        self.inputs.iter().any(|input| input == Path::new("-")) && io::stdin().is_terminal()
    }

    /// Tells a user who is about to be waited for.
    pub fn prompt(&self) {
        if self.is_interactive() {
            say("reading standard input: paste hex, and end it with Ctrl-D");
        }
    }

    /// Has `work` read the inputs, and reports its notices and then, for a feed, the `totals` of its result.
    pub fn run<T>(
        &mut self,
        work: impl FnOnce(&mut dyn FnMut(Notice)) -> Result<T, Error>,
        totals: impl FnOnce(&T) -> &Totals,
    ) -> Result<T, Failure> {
        self.prompt();
        let outcome = work(&mut |notice| self.log.take(notice));
        terminal::end_progress();
        if !matches!(outcome, Err(Error::Output(_))) {
            self.log.finish();
        }
        let result = outcome?;
        let totals = totals(&result);
        if totals.blocks == 0 && !self.wanted.is_empty() {
            let names = Vec::from_iter(self.wanted.iter().map(|category| format!("CAT{category:03}")));
            say(format!("warning: --cat leaves nothing: the input has no {}", names.join(" or ")));
        }
        if self.is_live || self.is_stopped() {
            let (records, blocks) = (counted(totals.records, "record"), counted(totals.blocks, "block"));
            let read = if self.counts_records { format!("{records} in {blocks}") } else { blocks };
            say(format!("{read}, {}", counted(totals.faults, "fault")));
        }
        // Ctrl-C is the way to end a feed, but it leaves a file half read.
        if self.is_stopped() && self.inputs.iter().any(|input| input.is_file()) {
            return Err(Failure::Usage("interrupted before the end of the input".into()));
        }
        Ok(result)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_auto_names_no_framing() {
        let unnamed = InputFormat::value_variants().iter().filter(|value| value.format().is_none());
        assert_eq!(Vec::from_iter(unnamed), [&InputFormat::Auto]);
    }
}
