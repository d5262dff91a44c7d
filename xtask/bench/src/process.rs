//! The time and memory that another program takes. Its output is thrown away.

use std::process::{Command, ExitStatus, Stdio};
use std::time::Instant;

use crate::Outcome;

/// The seconds that a run takes, which must succeed.
pub fn seconds(command: &mut Command) -> Outcome<f64> {
    let (name, start) = (command.get_program().display().to_string(), Instant::now());
    let output = command.stdout(Stdio::null()).output().map_err(|error| format!("{name}: {error}"))?;
    if !output.status.success() {
        return Err(format!("{name}: {}\n{}", output.status, String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(start.elapsed().as_secs_f64())
}

/// The seconds until all of some runs have ended, which start at once.
pub fn seconds_together(commands: impl IntoIterator<Item = Command>) -> Outcome<f64> {
    let start = Instant::now();
    let spawn = |mut command: Command| command.stdout(Stdio::null()).stderr(Stdio::null()).spawn();
    for mut child in commands.into_iter().map(spawn).collect::<Result<Vec<_>, _>>()? {
        check(child.wait()?).map_err(|status| format!("a timed run: {status}"))?;
    }
    Ok(start.elapsed().as_secs_f64())
}

/// The seconds of a run on all cores together, in the program and in the kernel. Bash's `time` counts milliseconds.
pub fn cpu_seconds(command: &Command) -> Outcome<f64> {
    Ok(report(&["bash", "-c", "TIMEFORMAT='%3U %3S'; time \"$@\"", "bash"], command)?.iter().sum())
}

/// The same for this process so far, as Linux counts it.
pub fn own_cpu_seconds() -> Outcome<f64> {
    const TICKS_A_SECOND: f64 = 100.0;
    let status = std::fs::read_to_string("/proc/self/stat")?;
    let user_and_system = status.rsplit(") ").next().unwrap_or_default().split(' ').skip(11).take(2);
    Ok(user_and_system.map(str::parse::<f64>).sum::<Result<f64, _>>()? / TICKS_A_SECOND)
}

/// The peak resident size of a run, by GNU `time`.
pub fn peak_megabytes(command: &Command) -> Outcome<f64> {
    Ok(report(&["time", "--quiet", "-f", "%M"], command)?.first().ok_or("time gave no size")? * 1024.0 / 1e6)
}

/// The numbers that `wrapper` prints last, once it has run `command`.
fn report(wrapper: &[&str], command: &Command) -> Outcome<Vec<f64>> {
    let mut wrapped = Command::new(wrapper[0]);
    wrapped.args(&wrapper[1..]).arg(command.get_program()).args(command.get_args());
    wrapped.current_dir(command.get_current_dir().unwrap_or(".".as_ref())).env("LC_ALL", "C").stdout(Stdio::null());
    let output = wrapped.output().map_err(|error| format!("{}: {error}", wrapper[0]))?;
    let messages = String::from_utf8_lossy(&output.stderr);
    check(output.status).map_err(|status| format!("{command:?}: {status}\n{messages}"))?;
    Ok(messages.lines().last().unwrap_or_default().split(' ').map(str::parse).collect::<Result<_, _>>()?)
}

/// Status 1 says that the data has faults or findings, as real data does.
fn check(status: ExitStatus) -> Result<(), ExitStatus> {
    if matches!(status.code(), Some(0 | 1)) { Ok(()) } else { Err(status) }
}
