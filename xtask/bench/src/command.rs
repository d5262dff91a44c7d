//! The `asterix` command as a whole process: beside tshark, in each of its outputs, on one core and on all, and its memory.

use std::fs;
use std::io;
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::process::Command;

use asterix_reflect::{Event, OutputFormat, Reader, Selection, SpecOptions, Specs};

use crate::data::{self, Capture, Repeated};
use crate::process::{cpu_seconds, own_cpu_seconds, peak_megabytes, seconds, seconds_together};
use crate::rounds::Rounds;
use crate::{Outcome, cargo, table, workspace};

const MEGABYTE: usize = 1_000_000;
const SAMPLE_OCTETS: usize = 20 * MEGABYTE;
const ROUNDS: usize = 11;

/// Each kind of work, and its arguments. JSON comes first; `encode` reads what that wrote.
const WORKS: [(&str, &[&str]); 8] = [
    ("JSON", &["decode"]),
    ("CSV, all columns", &["decode", "--format", "csv"]),
    ("Parquet", &["decode", "--format", "parquet", "-o", "tables"]),
    ("Text", &["decode", "--format", "text"]),
    ("`targets`", &["targets"]),
    ("`validate`", &["validate"]),
    ("`stats`", &["stats"]),
    ("`encode`", &["encode"]),
];

/// A binary, and the folder in which it runs.
struct Bench {
    binary: PathBuf,
    folder: tempfile::TempDir,
}

/// Measures `binary`, or else a fresh build. The first of the `recordings` that is a pcap file is the one for tshark.
pub fn run(recordings: &[PathBuf], binary: Option<PathBuf>) -> Outcome<()> {
    let bench = Bench { binary: fs::canonicalize(binary.map_or_else(build, Ok)?)?, folder: tempfile::tempdir()? };
    let samples = recordings.iter().map(|path| data::commonest_category(path)).collect::<Outcome<Vec<_>>>()?;
    let capture = recordings.iter().find_map(|path| Capture::read(path));
    if let Some(capture) = &capture {
        bench.beside_tshark(capture)?;
    }
    bench.outputs(&samples)?;
    bench.cores(&samples)?;
    bench.memory(capture.as_ref().map_or(&samples[0].1, |capture| &capture.packets))
}

fn build() -> Outcome<PathBuf> {
    seconds(cargo().args(["build", "--release", "--quiet", "--package", "asterix-cli"]).current_dir(workspace()))?;
    Ok(std::env::current_exe()?.with_file_name("asterix"))
}

impl Bench {
    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn asterix(&self, arguments: &[&str], input: &str) -> Command {
        let mut command = Command::new(&self.binary);
        command.args(arguments).arg(input).current_dir(self.folder.path());
        command
    }

    /// Writes so many octets of the data to `input`. `json` gets the same records as JSON, or else `json_octets` of them.
    /// Returns the records in `input`.
    fn prepare(&self, data: &Repeated, octets: usize, json_octets: Option<usize>) -> Outcome<usize> {
        data.write(&self.path("input"), 0)?;
        let json = Repeated { start: Vec::new(), body: self.asterix(&["decode"], "input").output()?.stdout };
        let passes = data.write(&self.path("input"), octets)?;
        json.write(&self.path("json"), json_octets.unwrap_or(passes * json.body.len()))?;
        Ok(passes * json.body.iter().filter(|octet| **octet == b'\n').count())
    }

    fn work(&self, arguments: &[&str]) -> Command {
        self.asterix(arguments, if arguments == ["encode"] { "json" } else { "input" })
    }

    fn beside_tshark(&self, capture: &Capture) -> Outcome<()> {
        let records = self.prepare(&capture.packets, SAMPLE_OCTETS, Some(0))?;
        fs::write(self.path("packet"), &capture.first_packet)?;
        let tshark = |input: &str| {
            let mut tshark = Command::new("tshark");
            tshark.args(capture.ports.iter().flat_map(|port| ["-d".into(), format!("udp.port=={port},asterix")]));
            tshark.args(["-T", "ek", "-r"]).arg(self.path(input));
            tshark
        };
        table(&["pcap to JSON", "`asterix decode`", "`tshark -T ek`", "Ratio"]);
        if !tshark("packet").output().is_ok_and(|output| String::from_utf8_lossy(&output.stdout).contains("asterix_")) {
            println!("| Not measured: tshark is missing, or finds no ASTERIX in the first packet | | | |");
            return Ok(());
        }
        // Ours is so much shorter that a round takes the mean of several.
        let race = |input: &str| {
            Rounds::run(5, 2, |rival| match rival {
                0 => (0..ROUNDS).map(|_| Ok(seconds(&mut self.asterix(&["decode"], input))? / ROUNDS as f64)).sum(),
                _ => seconds(&mut tshark(input)),
            })
        };
        let (start_up, whole) = (race("packet")?, race("input")?);
        let title = format!("{} MB, {records} records; tshark less its start-up", SAMPLE_OCTETS / MEGABYTE);
        for (work, times, less) in [("Start-up, on one packet", &start_up, 0.0), (&title, &whole, start_up.seconds(1))]
        {
            let (ours, theirs) = (times.seconds(0), times.seconds(1) - less);
            println!(
                "| {work} | {:.1} ms | {:.0} ms | {:.0} |",
                ours * 1e3,
                theirs * 1e3,
                times.ratio(1) - less / ours
            );
        }
        Ok(())
    }

    fn outputs(&self, samples: &[(u8, Repeated)]) -> Outcome<()> {
        let mut rows = Vec::from_iter(WORKS.iter().map(|(name, _)| (*name).to_owned()));
        for (_, sample) in samples {
            let records = self.prepare(sample, SAMPLE_OCTETS, None)?;
            let times = Rounds::run(ROUNDS, WORKS.len(), |work| cpu_seconds(&self.work(WORKS[work].1)))?;
            for (work, row) in rows.iter_mut().enumerate() {
                *row +=
                    &format!(" | {:.0} ns ({:.1} ×)", times.seconds(work) * 1e9 / records as f64, times.ratio(work));
            }
        }
        print_by_category("CPU time a record, and against JSON", samples, &rows);
        Ok(())
    }

    fn cores(&self, samples: &[(u8, Repeated)]) -> Outcome<()> {
        let cores = std::thread::available_parallelism().map_or(1, NonZero::get);
        let on_all = format!("On {cores} cores");
        let titles =
            ["On one core", &on_all, "Speed-up", "The same of separate runs", "Serial share", "Choosing editions"];
        let mut rows = titles.map(String::from);
        for (_, sample) in samples {
            sample.write(&self.path("input"), 5 * SAMPLE_OCTETS)?;
            let on_core = |core: usize| {
                let mut alone = Command::new("taskset");
                alone.args(["-c", &core.to_string()]).arg(&self.binary).arg("decode").arg(self.path("input"));
                alone
            };
            let times = Rounds::run(ROUNDS, 3, |rival| match rival {
                0 => seconds_together([on_core(0)]),
                1 => seconds_together([self.work(&["decode"])]),
                _ => seconds_together((0..cores).map(on_core)),
            })?;
            let (choosing, serial) = shares_of_reading(&self.path("input"))?;
            let cells = [
                format!("{:.0} ms", times.seconds(0) * 1e3),
                format!("{:.0} ms", times.seconds(1) * 1e3),
                format!("{:.2} ×", 1.0 / times.ratio(1)),
                format!("{:.2} ×", cores as f64 / times.ratio(2)),
                format!("{:.0}%", serial * 100.0),
                format!("{:+.1}%", choosing * 100.0),
            ];
            rows.iter_mut().zip(cells).for_each(|(row, cell)| *row += &format!(" | {cell}"));
        }
        print_by_category(&format!("{} MB of blocks to JSON", 5 * SAMPLE_OCTETS / MEGABYTE), samples, &rows);
        Ok(())
    }

    fn memory(&self, data: &Repeated) -> Outcome<()> {
        let mut rows = Vec::from_iter(WORKS.iter().map(|(name, _)| (*name).to_owned()));
        for megabytes in [100, 1000] {
            self.prepare(data, megabytes * MEGABYTE, Some(megabytes * MEGABYTE))?;
            for (row, (_, arguments)) in rows.iter_mut().zip(WORKS) {
                *row += &format!(" | {:.1} MB", peak_megabytes(&self.work(arguments))?);
            }
        }
        table(&["Peak memory", "100 MB of input", "1,000 MB"]);
        rows.iter().for_each(|row| println!("| {row} |"));
        Ok(())
    }
}

fn print_by_category(title: &str, samples: &[(u8, Repeated)], rows: &[String]) {
    let names = Vec::from_iter(samples.iter().map(|(category, _)| format!("CAT{category:03}")));
    table(&Vec::from_iter([title].into_iter().chain(names.iter().map(String::as_str))));
    rows.iter().for_each(|row| println!("| {row} |"));
}

/// Two shares of the CPU time of a conversion to JSON: that of choosing editions, against a run that is told the edition
/// and checks nothing; and that of all which only the reading thread can do. The command has no way to be so trusting,
/// or to read and no more, so this runs the library.
fn shares_of_reading(input: &Path) -> Outcome<(f64, f64)> {
    let mut reader = Reader::open(&Specs::bundled(), input)?;
    let edition = loop {
        if let Event::Data(block) = reader.next_event()?.ok_or("a recording has no block")? {
            break block.edition().ok_or("a recording's category has no spec")?.clone();
        }
    };
    let named = SpecOptions::new().edition(edition.category(), edition.version());
    let times = Rounds::run(ROUNDS, 3, |rival| {
        let start = own_cpu_seconds()?;
        let mut reader = match rival {
            2 => Reader::open(&Specs::load(&named)?, input)?.without_choosing(),
            _ => Reader::open(&Specs::bundled(), input)?,
        };
        if rival == 0 {
            reader.convert(OutputFormat::Json, Selection::all())?.write_to(io::sink(), |_| {})?;
        } else {
            while reader.next_event()?.is_some() {}
        }
        Ok(own_cpu_seconds()? - start)
    })?;
    // The rest of the work is the same either way, and would only add its noise to the difference.
    let choosing = times.ratio(1) - times.ratio(2);
    Ok((choosing / (1.0 - choosing), times.ratio(1)))
}
