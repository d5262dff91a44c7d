//! The time and memory that another program takes. Its output is thrown away.

use std::process::{Command, Stdio};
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

/// The seconds of a run.
pub struct Usage {
    pub elapsed: f64,
    /// On all cores together, in the program and in the kernel.
    pub cpu: f64,
}

impl Usage {
    /// Runs it under bash, whose `time` counts milliseconds.
    pub fn of(command: &Command) -> Outcome<Self> {
        match report(&["bash", "-c", "TIMEFORMAT='%3R %3U %3S'; time \"$@\"", "bash"], command)?[..] {
            [elapsed, user, system] => Ok(Self { elapsed, cpu: user + system }),
            _ => Err("bash gave no times".into()),
        }
    }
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
    // Status 1 says that the data has faults or findings, as real data does.
    if !matches!(output.status.code(), Some(0 | 1)) {
        return Err(format!("{command:?}: {}\n{messages}", output.status).into());
    }
    Ok(messages.lines().last().unwrap_or_default().split(' ').map(str::parse).collect::<Result<_, _>>()?)
}
