//! The blocks to measure on.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use asterix_cats::{AsterixRecord, Block};
use asterix_io::{Event, Input, Options};

use crate::Outcome;

/// The blocks of recordings, end to end. In a folder, files that are no recording are passed over.
pub fn read(paths: &[PathBuf]) -> Outcome<Vec<u8>> {
    let mut bytes: Vec<u8> = Vec::new();
    for path in paths {
        if !path.is_dir() {
            append(path, &mut bytes).map_err(|error| format!("{}: {error}", path.display()))?;
            continue;
        }
        let mut files: Vec<PathBuf> = fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<Outcome<_>>()?;
        files.sort();
        files.iter().for_each(|file| drop(append(file, &mut bytes)));
    }
    Ok(bytes)
}

fn append(path: &Path, bytes: &mut Vec<u8>) -> Outcome<()> {
    let mut input = Input::open(path, &Options::new().categories(1..=u8::MAX))?;
    while let Some(event) = input.next_event()? {
        if let Event::Block(block) = event {
            bytes.extend_from_slice(block.bytes);
        }
    }
    Ok(())
}

/// Blocks of one edition, and how many records they hold.
pub struct Sample<'a> {
    pub blocks: Vec<Block<'a>>,
    pub records: usize,
}

impl<'a> Sample<'a> {
    /// The blocks that decode as `R` and that `keep` accepts, given each one's number of records.
    pub fn of<R: AsterixRecord>(bytes: &'a [u8], keep: impl Fn(&[u8], usize) -> bool) -> Self {
        let mut sample = Self { blocks: Vec::new(), records: 0 };
        for block in asterix_cats::blocks(bytes).flatten() {
            if let Ok(records) = block.records().collect::<Result<Vec<R>, _>>()
                && keep(block.as_bytes(), records.len())
            {
                sample.blocks.push(block);
                sample.records += records.len();
            }
        }
        sample
    }
}

/// The contents of a file that can be made any length.
pub struct Repeated {
    pub start: Vec<u8>,
    /// What comes again and again.
    pub body: Vec<u8>,
}

impl Repeated {
    /// Writes at least `octets`, and the body at least once. Returns how often.
    pub fn write(&self, path: &Path, octets: usize) -> Outcome<usize> {
        let (mut file, passes) = (BufWriter::new(File::create(path)?), octets.div_ceil(self.body.len().max(1)).max(1));
        file.write_all(&self.start)?;
        (0..passes).try_for_each(|_| file.write_all(&self.body))?;
        file.flush()?;
        Ok(passes)
    }
}

/// The category that has the most octets in a recording, and its blocks.
pub fn commonest_category(path: &Path) -> Outcome<(u8, Repeated)> {
    let mut by_category = BTreeMap::<u8, Vec<u8>>::new();
    for block in asterix_cats::blocks(&read(&[path.into()])?).flatten() {
        by_category.entry(block.category()).or_default().extend_from_slice(block.as_bytes());
    }
    let commonest = by_category.into_iter().max_by_key(|(_, blocks)| blocks.len());
    let (category, body) = commonest.ok_or_else(|| format!("{} holds no block", path.display()))?;
    Ok((category, Repeated { start: Vec::new(), body }))
}

/// A pcap file.
pub struct Capture {
    pub packets: Repeated,
    /// A file with that alone.
    pub first_packet: Vec<u8>,
    /// The UDP ports that its blocks go to.
    pub ports: BTreeSet<u16>,
}

impl Capture {
    /// Reads a file, if it is little-endian pcap.
    pub fn read(path: &Path) -> Option<Self> {
        const HEADER: usize = 24;
        const PACKET_HEADER: usize = 16;
        let bytes = fs::read(path).ok().filter(|bytes| bytes.starts_with(&0xA1B2_C3D4_u32.to_le_bytes()))?;
        let length = u32::from_le_bytes(*bytes.get(HEADER + 8..)?.first_chunk()?) as usize;
        let first_packet = bytes.get(..HEADER + PACKET_HEADER + length)?.into();
        let packets = asterix_io::open(path).ok()?.flatten();
        let ports = packets.filter_map(|packet| Some(packet.endpoints()?.destination.port())).collect();
        Some(Self {
            packets: Repeated { start: bytes[..HEADER].into(), body: bytes[HEADER..].into() },
            first_packet,
            ports,
        })
    }
}
