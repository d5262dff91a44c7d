//! The generator in a build script, under Cargo.

use std::fs;
use std::path::Path;

use asterix_gen::Generator;

use crate::support::Scratch;

const TABLES: &str = "[dependencies]
asterix-runtime.path = 'CHECKOUT/asterix-runtime'
[build-dependencies]
asterix-gen.path = 'CHECKOUT/asterix-gen'";
const BUILD: &str = "fn main() -> Result<(), asterix_gen::Error> { asterix_gen::Generator::new(\"specs\").build() }";
const MAIN: &str = r#"#![deny(warnings)]
mod codecs { include!(concat!(env!("OUT_DIR"), "/asterix.rs")); }
fn main() {
    let record = codecs::cat250::v1_0::Record::decode(&[0x20, 0, 150]).unwrap();
    let has_later = include_str!(concat!(env!("OUT_DIR"), "/asterix.rs")).contains("pub mod v1_1 ");
    println!("{} {has_later}", record.temperature.unwrap().degrees_celsius());
}"#;
const BUOY: &str = include_str!("../../specs/buoy.yaml");

/// The edition is not the workspace's, since a user's need not be.
fn user(name: &str, spec: &str) -> Scratch {
    let user = Scratch::new(name, "2021", TABLES);
    user.write("build.rs", BUILD);
    user.write("src/main.rs", MAIN);
    user.write("specs/buoy.yaml", spec);
    user
}

#[test]
fn editing_adding_or_removing_a_spec_rebuilds_and_nothing_else_does() {
    let user = user("rebuilds", BUOY);
    let run = || user.cargo("run").lines().last().unwrap().to_owned();
    assert_eq!(run(), "1.5 false");
    user.write("notes.txt", "not a spec");
    assert!(!user.cargo("build").contains("Compiling"));

    user.write("specs/buoy.yaml", &BUOY.replace("lsb: 0.01", "lsb: 0.02"));
    assert_eq!(run(), "3 false");
    user.write("specs/later/1.1.yml", "{ category: 250, edition: 1.1, extends: 1.0 }");
    assert_eq!(run(), "3 true");
    fs::remove_file(user.root.join("specs/later/1.1.yml")).unwrap();
    assert_eq!(run(), "3 false");
}

#[test]
fn mistakes() {
    let user = user("mistakes", &BUOY.replace("spare: 5", "spare: 4").replace("signed:", "singed:"));
    let printed = user.try_cargo("build").unwrap_err().replace("specs\\", "specs/");
    insta::assert_snapshot!(printed.split_once("--- stderr\n").unwrap().1);
}

#[test]
fn a_missing_folder_is_named() {
    let error = Generator::new("no-such-specs").generate().unwrap_err().to_string();
    assert!(error.starts_with("no-such-specs: "), "{error}");
}

#[test]
fn the_output_depends_on_no_process_path_or_order_of_files() {
    let specs = Path::new(env!("CARGO_MANIFEST_DIR")).join("specs");
    let mut backwards = Generator::new(specs.join("constructs/uaps.yaml"));
    for path in ["constructs/items.yaml", "constructs", "buoy.yaml", "acme-sp.yaml", "acme-radar.yaml"] {
        backwards = backwards.with_path(specs.join(path));
    }
    assert!(
        backwards.with_serde(true).with_conveniences(true).generate().unwrap()
            == include_str!(concat!(env!("OUT_DIR"), "/asterix.rs"))
    );
}
