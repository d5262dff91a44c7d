//! Clean release builds of a small program that decodes CAT048.

use std::fs;

use crate::process::seconds;
use crate::rounds::Rounds;
use crate::{Outcome, cargo, row, workspace};

const OURS: &str = r#"fn main() {
    for block in asterix_cats::blocks(&std::fs::read("plots.ast").unwrap()) {
        for record in block.unwrap().records::<asterix_cats::cat048::v1_23::Record>() {
            println!("{:?}", record.unwrap());
        }
    }
}"#;

const THEIRS: &str = r#"fn main() {
    let bytes = std::fs::read("plots.ast").unwrap();
    println!("{:?}", <asterix::AsterixPacket as deku::DekuContainerRead>::from_bytes((&bytes, 0)).unwrap());
}"#;

pub fn run() -> Outcome<()> {
    let path = workspace().join("asterix-cats");
    let ours =
        format!("asterix-cats = {{ path = {path:?}, default-features = false, features = [\"std\", \"cat048\"] }}");
    let programs = [("asterix = \"0.4\"\ndeku = \"0.16\"", THEIRS), (&ours, OURS)];
    let times = Rounds::run(7, programs.len(), |index| build(programs[index].0, programs[index].1))?;
    row("Clean release build with asterix 0.4", &format!("{:.1} s", times.seconds(0)), "");
    let compared = format!("{:.2} × asterix 0.4", times.ratio(1));
    row("Clean release build with asterix-cats, `cat048`", &format!("{:.1} s", times.seconds(1)), &compared);
    Ok(())
}

fn build(dependencies: &str, main: &str) -> Outcome<f64> {
    let folder = tempfile::tempdir()?;
    let manifest =
        format!("[package]\nname = \"user\"\nedition = \"2024\"\n\n[dependencies]\n{dependencies}\n\n[workspace]\n");
    fs::write(folder.path().join("Cargo.toml"), manifest)?;
    fs::create_dir(folder.path().join("src"))?;
    fs::write(folder.path().join("src/main.rs"), main)?;
    // Downloading is not part of the measurement.
    seconds(cargo().args(["fetch", "--quiet"]).current_dir(&folder))?;
    seconds(cargo().args(["build", "--release", "--quiet", "--offline", "--target-dir", "target"]).current_dir(&folder))
}
