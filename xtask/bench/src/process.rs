//! The `asterix` command beside tshark, as whole processes.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use asterix_cats::cat048::v1_23::Record;

use crate::data::Sample;
use crate::{Outcome, cargo, row, workspace};

const MEGABYTE: usize = 1_000_000;

pub fn run(bytes: &[u8]) -> Outcome<()> {
    let sample = Sample::of::<Record>(bytes, |_, _| true);
    if sample.records == 0 {
        return Ok(());
    }
    seconds(
        cargo()
            .args(["build", "--release", "--quiet", "--package", "asterix-cli", "--no-default-features"])
            .current_dir(workspace()),
        1,
    )?;
    let binary = std::env::current_exe()?.with_file_name("asterix");
    let folder = tempfile::tempdir()?;
    let capture = folder.path().join("plots.pcap");
    let decode: [&Path; 5] = [&binary, "decode".as_ref(), "--edition".as_ref(), "048=1.23".as_ref(), &capture];
    let mut ours = Command::new(&binary);
    ours.args(&decode[1..]);
    let mut tshark = Command::new("tshark");
    tshark.args(["-T", "ek", "-r"]).arg(&capture).stderr(Stdio::null());

    for (size, rounds) in [(0, 10), (20 * MEGABYTE, 4)] {
        let records = sample.write_capture::<Record>(&capture, size)?;
        let what =
            if size == 0 { "Start-up, on one block".to_owned() } else { format!("pcap to JSON, {records} records") };
        // They take turns, so that a busy spell of the machine does not fall on one of them alone.
        let (mut own, mut theirs): (f64, Outcome<f64>) = (f64::MAX, Ok(f64::MAX));
        for _ in 0..rounds {
            own = own.min(seconds(&mut ours, 5)?);
            theirs = theirs.and_then(|best| Ok(best.min(seconds(&mut tshark, 1)?)));
        }
        row(&format!("{what}: asterix decode"), &format!("{:.1} ms", own * 1e3), "");
        match theirs {
            Ok(time) => row(
                &format!("{what}: tshark -T ek"),
                &format!("{:.0} ms", time * 1e3),
                &format!("{:.0} × asterix decode", time / own),
            ),
            Err(error) => row(&format!("{what}: tshark -T ek"), "not measured", &error.to_string()),
        }
    }

    let memory = folder.path().join("memory");
    for megabytes in [100, 1000] {
        let records = sample.write_capture::<Record>(&capture, megabytes * MEGABYTE)?;
        let what = format!("asterix decode, {megabytes} MB of pcap");
        // GNU time reports the peak resident size in KiB.
        match seconds(Command::new("time").args(["-f", "%M", "-o"]).arg(&memory).args(decode), 3) {
            Ok(time) => {
                let peak = fs::read_to_string(&memory)?.trim().parse::<f64>()? * 1024.0 / MEGABYTE as f64;
                row(
                    &what,
                    &format!("{time:.2} s"),
                    &format!("{:.0} ns a record, peak memory {peak:.1} MB", time * 1e9 / records as f64),
                );
            }
            Err(error) => row(&what, "not measured", &error.to_string()),
        }
    }
    Ok(())
}

/// The best time of several runs. Standard output is thrown away.
pub fn seconds(command: &mut Command, runs: usize) -> Outcome<f64> {
    let name = command.get_program().display().to_string();
    (0..runs).try_fold(f64::MAX, |best: f64, _| {
        let start = Instant::now();
        match command.stdout(Stdio::null()).status().map_err(|error| format!("{name}: {error}"))? {
            status if status.success() => Ok(best.min(start.elapsed().as_secs_f64())),
            status => Err(format!("{name}: {status}").into()),
        }
    })
}
