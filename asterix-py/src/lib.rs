//! The native half of the Python package `asterix_toolkit`. asterix-reflect does the work; this moves it off the
//! interpreter's thread and turns its results into Python objects. `python/` has the public half.

#![cfg(feature = "extension")]

mod arrow;
mod dicts;
mod errors;
mod request;
mod stream;

use std::ffi::OsString;

use pyo3::prelude::*;

/// Runs the `asterix` command, and returns its exit status.
#[pyfunction]
fn command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| asterix_cli::run(arguments))
}

#[pymodule(name = "_native")]
mod native {
    #[pymodule_export]
    use super::arrow::{Batch, schema_capsule, stream_capsule, without_empty_columns};
    #[pymodule_export]
    use super::command;
    #[pymodule_export]
    use super::request::{Specs, parse_category, records, table, targets, validate};
    #[pymodule_export]
    use super::stream::Stream;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
