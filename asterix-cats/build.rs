//! Generates the categories whose features are on.

use std::env;

use asterix_gen::internals::{build_bundled, bundled_categories};

fn main() -> Result<(), asterix_gen::Error> {
    // The YAML comes through `asterix-specs`, which Cargo rebuilds when it changes.
    println!("cargo::rerun-if-changed=build.rs");
    let is_on = |feature: &str| env::var_os(format!("CARGO_FEATURE_{feature}")).is_some();
    let mut categories = bundled_categories();
    categories.retain(|category| is_on(&format!("CAT{category:03}")));
    build_bundled(&categories, is_on("SERDE"))
}
