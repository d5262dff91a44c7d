//! Encoding rules, through the generated `validate()`: each is broken once and kept once in every edition that has it.
//!
//! The expectations come from the standards' texts and published tables, not from the YAML.

mod built_in;
mod findings;
mod generated;

use asterix_cats::support::serde::de::DeserializeSeed;
use asterix_cats::{Edition, Finding};
use serde_json::Value;

/// The findings in the record with these items.
fn validate(category: u8, edition: &str, items: &Value) -> Vec<Finding> {
    let edition = Edition::find(category, edition).expect("a bundled edition");
    edition.deserialize(items).unwrap_or_else(|error| panic!("{edition} cannot hold {items}: {error}")).validate()
}
