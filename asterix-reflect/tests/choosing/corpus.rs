//! The same on real recordings, whole and damaged. They need `ASTERIX_CORPUS`.

use std::fs;
use std::path::PathBuf;

use super::*;

/// The inputs that are not of the newest edition, with the one to read them by.
const OLDER: [(&str, &str); 3] = [
    ("awkward/adsb-0.23.ast", "CAT021 0.23"),
    ("awkward/adsb-2.1.ast", "CAT021 2.1"),
    ("awkward/tracks-0.17.pcap", "CAT062 0.17"),
];

fn path(name: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("ASTERIX_CORPUS").expect("ASTERIX_CORPUS names the corpus")).join(name)
}

fn recordings() -> Vec<String> {
    let index = fs::read_to_string(path("recordings/INDEX.tsv")).unwrap();
    index.lines().skip(1).map(|row| format!("recordings/{}", row.split('\t').next().unwrap())).collect()
}

fn blocks(name: &str) -> Vec<Vec<u8>> {
    let (mut reader, mut blocks) = (Reader::open(&SPECS, path(name)).unwrap().without_choosing(), Vec::new());
    while let Some(event) = reader.next_event().unwrap() {
        if let Event::Data(block) = event {
            blocks.push(block.data.bytes.to_vec());
        }
    }
    blocks
}

/// The editions other than the newest that any record was read by.
fn older_editions(outcome: &Outcome) -> Vec<String> {
    let newest = Vec::from_iter(
        outcome.records.iter().map(|record| record.edition().category()).collect::<std::collections::BTreeSet<_>>(),
    );
    let newest =
        Vec::from_iter(newest.into_iter().map(|category| SPECS.default_edition(category).unwrap().to_string()));
    outcome.counts().into_keys().filter(|edition| !newest.contains(edition)).collect()
}

#[test]
#[ignore = "needs the corpus"]
fn recordings_that_the_newest_editions_read_keep_them() {
    for name in recordings() {
        let outcome = Outcome::of(Reader::open(&SPECS, path(&name)).unwrap());
        assert!(older_editions(&outcome).is_empty() && outcome.notices.is_empty(), "{name}: {:?}", outcome.messages());
    }
}

#[test]
#[ignore = "needs the corpus"]
fn older_editions_are_found_alone_and_mixed() {
    for ((name, edition), records) in OLDER.into_iter().zip([4051, 11, 100]) {
        let outcome = Outcome::of(Reader::open(&SPECS, path(name)).unwrap());
        assert_eq!((outcome.counts(), outcome.notices.len()), ([(edition.into(), records)].into(), 1), "{name}");
    }
    let [old, newer, newest] =
        ["awkward/adsb-0.23.ast", "awkward/adsb-2.1.ast", "recordings/adsb-021-ref.ast"].map(blocks);
    let outcome = read(&[&old[..2000], &newer, &newest, &old[2000..]].concat());
    assert_eq!(outcome.runs(), [("0.23", 2000), ("2.1", 11), ("2.7", 2), ("0.23", 2051)]);
}

#[test]
#[ignore = "needs the corpus"]
fn each_block_alone_is_read_by_its_edition() {
    for (name, edition) in [OLDER[0], OLDER[2]] {
        let all = blocks(name);
        let wrong = all.iter().filter(|block| older_editions(&read(&[block.to_vec()])) != [edition]);
        assert_eq!(wrong.count(), 0, "{name}");
    }
    for name in recordings() {
        for block in blocks(&name).into_iter().step_by(7).take(300) {
            assert_eq!(older_editions(&read(std::slice::from_ref(&block))), [""; 0], "{name}: {block:02X?}");
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn stray_damage_flips_nothing() {
    let (mut random, mut flips) = (fastrand::Rng::with_seed(11), Vec::new());
    let rounds = std::env::var("ASTERIX_DAMAGE_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    let inputs = recordings()
        .into_iter()
        .map(|name| (name, None))
        .chain([OLDER[0], OLDER[2]].map(|(name, edition)| (name.into(), Some(edition))));
    for (name, edition) in inputs {
        let mut sound = blocks(&name);
        sound.truncate(3000);
        if sound.len() < 50 {
            continue;
        }
        for one_in in [10_000, 1000, 100].repeat(rounds) {
            let mut damaged = sound.clone();
            for octet in damaged.iter_mut().flat_map(|block| &mut block[3..]) {
                if random.usize(..one_in) == 0 {
                    *octet ^= if random.bool() { 1 << random.u8(..8) } else { random.u8(1..) };
                }
            }
            let outcome = read(&damaged);
            // Damage to one octet in 100 leaves few long blocks whole, and it is right to say so.
            let is_news =
                |message: &String| message != "fault" && !(one_in == 100 && message.contains("fits no edition"));
            let messages = Vec::from_iter(outcome.messages().into_iter().filter(is_news));
            if older_editions(&outcome) != Vec::from_iter(edition)
                || messages.len() != usize::from(edition.is_some())
                || edition.is_some() && outcome.counts().len() > 1
            {
                flips.push(format!("{name}, 1 in {one_in}: {:?} {messages:?}", outcome.counts()));
            }
        }
    }
    assert!(flips.is_empty(), "{}", flips.join("\n"));
}
