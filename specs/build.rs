//! Lists the YAML beside this file, so that a new edition needs no other change.

use std::fmt::Write as _;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let root: PathBuf = env::var("CARGO_MANIFEST_DIR")?.into();
    // The whole folder is watched, so that a new category's folder is noticed too.
    println!("cargo::rerun-if-changed=.");
    let mut table = String::from("&[\n");
    for folder in sorted_names(&root)? {
        if folder != "common" && !folder.starts_with("cat") {
            continue;
        }
        for file in sorted_names(&root.join(&folder))? {
            if !file.starts_with('.') && (file.ends_with(".yaml") || file.ends_with(".yml")) {
                let path = format!("{folder}/{file}");
                writeln!(
                    table,
                    "File {{ path: {path:?}, bytes: include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {path:?})) }},"
                )?;
            }
        }
    }
    table.push(']');
    fs::write(Path::new(&env::var("OUT_DIR")?).join("files.rs"), table)?;
    Ok(())
}

fn sorted_names(folder: &Path) -> io::Result<Vec<String>> {
    let mut names: Vec<String> = fs::read_dir(folder)?
        .map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned()))
        .collect::<io::Result<_>>()?;
    names.sort();
    Ok(names)
}
