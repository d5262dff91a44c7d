//! Paths in the checkout, and the generated files that it holds.

use std::path::PathBuf;
use std::{env, fs, io};

use crate::Failure;

/// A path in the checkout, relative to the working folder if it lies below it, so that a terminal can link it.
pub fn path(from_root: &str) -> PathBuf {
    // Cargo names the checkout that it runs in, which a moved or shared target folder would not.
    let own: PathBuf = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into()).into();
    let full = own.parent().unwrap_or(&own).join(from_root);
    let relative = env::current_dir().ok().and_then(|here| full.strip_prefix(here).ok());
    relative.filter(|path| !path.as_os_str().is_empty()).unwrap_or(&full).to_owned()
}

/// Writes a generated file, or with `check_only` fails if it differs.
pub fn refresh(from_root: &str, text: &str, verb: &str, check_only: bool) -> Result<String, Failure> {
    let file = path(from_root);
    let named = |error: io::Error| format!("{}: {error}", file.display());
    let saved = match fs::read(&file) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Vec::new(),
        result => result.map_err(named)?,
    };
    // Git may check text out with CRLF.
    if String::from_utf8_lossy(&saved).replace("\r\n", "\n") == text {
        return Ok(format!("{} is up to date\n", file.display()));
    }
    if check_only {
        return Err(Failure::Faults(format!("error: {} is out of date: run `cargo xtask {verb}`", file.display())));
    }
    fs::write(&file, text).map_err(named)?;
    Ok(format!("wrote {}\n", file.display()))
}
