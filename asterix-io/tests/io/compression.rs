//! Compressed inputs, made by the usual tools.

use std::process::Command;

use super::fixtures::*;
use super::*;

fn compressed(tool: &str, bytes: &[u8]) -> Vec<u8> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    let output = Command::new(tool).args(["-1", "-c"]).arg(file.path()).output().unwrap();
    assert!(output.status.success());
    output.stdout
}

#[test]
fn zeros_may_follow_a_gzip_member_and_nothing_else_may() {
    let member = gzip(&blocks(3).concat());
    let padded = [member.clone(), vec![0; 70_000], member.clone(), vec![0; 1]].concat();
    read(&padded).assert_clean(&[blocks(3), blocks(3)].concat());
    let outcome = read(&[member, b"and then some text".to_vec()].concat());
    assert_eq!(outcome.blocks, blocks(3));
    assert!(matches!(outcome.causes()[..], [Cause::Compression { name: "gzip", .. }]));
}

#[test]
#[ignore = "needs zstd, xz and bzip2"]
fn each_kind_is_read_in_several_members_and_up_to_a_cut() {
    let blocks = feed(20_000);
    let (first, second) = blocks.split_at(7);
    for tool in ["zstd", "xz", "bzip2"] {
        let members = [compressed(tool, &first.concat()), vec![0; 5], compressed(tool, &second.concat()), vec![0; 511]];
        let outcome = read(&members.concat());
        assert_eq!(outcome.description, format!("raw, {tool}-compressed"));
        assert!(outcome.faults.is_empty() && outcome.blocks == blocks, "{tool}: {:?}", outcome.faults);

        let whole = compressed(tool, &blocks.concat());
        let outcome = read(&whole[..whole.len() * 3 / 4]);
        assert!(outcome.blocks.len() > 8000 && blocks.starts_with(&outcome.blocks), "{tool}: {}", outcome.blocks.len());
        assert!(matches!(outcome.causes().last(), Some(Cause::Compression { name, .. }) if *name == tool));

        let mut damaged = whole;
        let at = damaged.len() * 3 / 4;
        damaged[at] ^= 0x10;
        assert!(matches!(read(&damaged).causes().last(), Some(Cause::Compression { .. })), "{tool}");
    }
}

#[test]
fn a_zstd_window_over_the_limit_is_refused() {
    // A frame header that asks for 1 GiB.
    let outcome = read(&[0x28, 0xB5, 0x2F, 0xFD, 0, 20 << 3, 1, 0, 0]);
    assert!(matches!(outcome.causes()[..], [Cause::Compression { name: "zstd", .. }]));
}
