//! The verbs as a maintainer runs them, and the schema against the language.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

use asterix_gen::internals::model::Unit;
use asterix_gen::internals::{FORMS, keys};
use serde_json::Value;

const VENDOR: &str = "{ category: 48, edition: acme, extends: 1.23, changes: [{ set: 040/RHO, lsb: 1/128 }] }";

fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// Runs in `root` as if it were the checkout. Returns standard output if the status is 0, or else standard error.
#[track_caller]
fn run(root: &Path, arguments: &str, status: i32) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_xtask"))
        .args(arguments.split(' '))
        .current_dir(root)
        .env("CARGO_MANIFEST_DIR", root.canonicalize().unwrap().join("xtask"))
        .output()
        .unwrap();
    let [out, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert_eq!(output.status.code(), Some(status), "{out}{errors}");
    if status == 0 { out } else { errors.replace('\\', "/") }
}

fn folder_with(path: &str, text: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join(path);
    fs::create_dir_all(file.parent().unwrap()).unwrap();
    fs::write(file, text).unwrap();
    folder
}

#[test]
fn the_checkout_is_sound_and_current() {
    assert!(run(checkout(), "check", 0).starts_with("no mistakes"));
    run(checkout(), "features --check", 0);
    run(checkout(), "rules --check", 0);
    run(checkout(), "schema --check", 0);
    run(checkout(), "table --check", 0);
}

#[test]
fn check_reads_the_specs_folder_as_it_is_on_disk() {
    let spec = "category: 250\nedition: 1.0\nitems:\n  010: { bits: 8 }\nuap: [010]\n";
    let broken = folder_with("specs/cat250/1.0.yaml", &spec.replace("bits", "bitz"));
    assert!(run(broken.path(), "check", 1).contains("specs/cat250/1.0.yaml:4:10"));
    let misplaced = folder_with("specs/cat025/1.0.yaml", spec);
    assert!(run(misplaced.path(), "check", 1).contains("specs/cat250/1.0.yaml"));
}

#[test]
fn a_given_file_may_extend_a_bundled_edition() {
    let folder = folder_with("acme.yml", VENDOR);
    assert_eq!(run(folder.path(), "check acme.yml", 0), "no mistakes in CAT048 acme\n");
    let listing = run(folder.path(), "diff 048=1.23 048=acme --spec acme.yml", 0);
    assert!(listing.contains("LSB 1/256 NM -> 16 bits, LSB 1/128 NM") && listing.contains("\nNo."), "{listing}");
    assert!(run(folder.path(), "layout 048=acme --spec acme.yml", 0).starts_with("CAT048 acme\nuap: 010 140 020 040"));
}

#[test]
fn expand_prints_one_spec() {
    let code = run(checkout(), "expand 048=1.23", 0);
    assert!(code.contains("pub mod v1_23") && code.contains("pub struct Record") && !code.contains("pub mod v1_27"));
    assert!(run(checkout(), "expand 048=ref-1.13", 0).contains("pub mod ref_v1_13"));
}

#[test]
fn wrong_usage_has_status_2() {
    assert!(run(checkout(), "expand 048=1.24", 2).contains("1.23, 1.27"));
    assert!(run(checkout(), "check missing.yaml", 2).contains("missing.yaml"));
}

#[test]
fn a_stale_file_fails_the_check_until_it_is_written() {
    let folder = folder_with("specs/schema.json", "{}");
    assert!(run(folder.path(), "schema --check", 1).contains("run `cargo xtask schema`"));
    assert_eq!(fs::read_to_string(folder.path().join("specs/schema.json")).unwrap(), "{}");
    run(folder.path(), "schema", 0);
    run(folder.path(), "schema --check", 0);
}

#[test]
fn a_new_category_gets_its_feature() {
    let folder =
        folder_with("specs/cat250/1.0.yaml", "{ category: 250, edition: 1, items: { A: { bits: 8 } }, uap: [A] }");
    let manifest = folder.path().join("asterix-cats/Cargo.toml");
    fs::create_dir(manifest.parent().unwrap()).unwrap();
    fs::copy(checkout().join("asterix-cats/Cargo.toml"), &manifest).unwrap();
    assert!(run(folder.path(), "features --check", 1).contains("run `cargo xtask features`"));
    run(folder.path(), "features", 0);
    let written = fs::read_to_string(&manifest).unwrap();
    assert!(written.contains("\nfull = [\n    \"cat250\",\n]\ncat250 = []\n\n["), "{written}");
    assert!(written.contains("\ndefault = [") && written.contains("\n[build-dependencies]"), "{written}");
}

#[test]
fn the_schema_has_the_keys_units_and_forms_of_the_language() {
    let schema: Value = serde_json::from_slice(&fs::read(checkout().join("specs/schema.json")).unwrap()).unwrap();
    let definitions = &schema["definitions"];
    for (name, expected) in [
        ("edition_file", keys::EDITION_FILE),
        ("ref_file", keys::REF_FILE),
        ("sp_file", keys::SP_FILE),
        ("own_unit", keys::OWN_UNIT),
        ("definitions_file", keys::DEFINITIONS_FILE),
        ("field", keys::FIELD),
        ("code", keys::CODE),
        ("uaps", keys::UAPS),
        ("uap_case", keys::UAP_CASE),
        ("rule", keys::RULE),
    ] {
        let properties = definitions[name]["properties"].as_object().unwrap();
        let found: BTreeSet<&str> = properties.keys().map(String::as_str).collect();
        assert_eq!(found, expected.iter().copied().collect(), "{name}");
        assert!(properties.values().all(|key| key["description"].is_string()), "{name}");
    }
    let field = &definitions["field"]["properties"];
    assert_eq!(field["unit"]["anyOf"][0]["enum"], Unit::ALL.iter().map(|unit| unit.key).collect::<Value>());
    assert_eq!(field["as"]["enum"], Value::from(FORMS));
}
