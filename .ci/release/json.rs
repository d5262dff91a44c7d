//! The JSON lines that the released command writes must encode, today, to the bytes that they came from. Its commands
//! must keep their flags.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

pub fn breaks(released: &Path, today: &Path, corpus: &Path) -> Vec<String> {
    let (blocks, written) = (crate::scratch().join("vectors.ast"), crate::scratch().join("vectors.jsonl"));
    let catalogue = crate::released_catalogue();
    let (mut breaks, mut lines, mut stored) = (Vec::new(), 0, 0);
    for path in crate::files(&corpus.join("vectors"), "jsonl") {
        let vectors: Vec<Value> =
            fs::read_to_string(&path).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        let first = &vectors[0];
        let mut headers = catalogue.editions.iter().map(|edition| &edition.header);
        if !headers.any(|header| first["cat"] == header.category && first["edition"] == *header.version) {
            continue;
        }
        let bytes: Vec<u8> = vectors.iter().flat_map(|vector| octets(vector["hex"].as_str().unwrap())).collect();
        fs::write(&blocks, &bytes).unwrap();
        let flag = |key: &str| Some(format!("--{key}={}={}", first["cat"], first[key].as_str()?));
        let mut decode = Command::new(released);
        // A block whose layout has been corrected since may be damaged to the release, which keeps it as hex.
        decode.args(["decode", "--input-format=raw", "--keep-undecoded"]).arg(&blocks);
        let json = decode.args(["edition", "ref"].into_iter().filter_map(flag)).output().unwrap().stdout;
        lines += json.iter().filter(|byte| **byte == b'\n').count();
        fs::write(&written, json).unwrap();

        let kept = corpus.join("released").join(path.file_name().unwrap());
        stored += usize::from(kept.exists());
        for file in [&written, &kept].into_iter().filter(|file| file.exists()) {
            let encoded = Command::new(today).arg("encode").arg(file).output().unwrap();
            if !encoded.status.success() || encoded.stdout != bytes {
                let messages = String::from_utf8_lossy(&encoded.stderr);
                breaks.push(format!("{} does not give the bytes of {}\n{messages}", file.display(), path.display()));
            }
        }
    }
    assert_eq!(stored, crate::files(&corpus.join("released"), "jsonl").len(), "a stored file has no vectors");
    println!("{lines} lines written by the release, and {stored} stored files");
    breaks.extend(lost_flags(released, today, &[]));
    breaks
}

fn octets(hex: &str) -> Vec<u8> {
    (0..hex.len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap()).collect()
}

/// The flags of a command, and of those below it, that today's help no longer lists.
fn lost_flags(released: &Path, today: &Path, command: &[&str]) -> Vec<String> {
    let [before, now] = [released, today].map(|program| {
        String::from_utf8(Command::new(program).args(command).arg("--help").output().unwrap().stdout).unwrap()
    });
    let flags = |help: &str| -> BTreeSet<String> {
        let words = help.lines().flat_map(|line| line.split_whitespace().take_while(|word| word.starts_with('-')));
        words.map(|flag| flag.trim_end_matches([',', '.']).to_owned()).filter(|flag| flag != "-").collect()
    };
    let lost = &flags(&before) - &flags(&now);
    let mut breaks: Vec<String> =
        lost.iter().map(|flag| format!("asterix {} lost {flag}", command.join(" "))).collect();
    let listed = before.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    for name in listed.filter_map(|line| line.strip_prefix("  ")?.split(' ').next()) {
        if !["", "help"].contains(&name) {
            breaks.extend(lost_flags(released, today, &[command, &[name]].concat()));
        }
    }
    breaks
}
