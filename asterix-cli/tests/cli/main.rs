//! Integration tests of the `asterix` command and its library, in one binary.

mod commands;
#[allow(dead_code, reason = "the tests of asterix-io use the rest")]
#[path = "../../../asterix-io/tests/io/fixtures.rs"]
mod fixtures;
