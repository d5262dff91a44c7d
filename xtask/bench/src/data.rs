//! The blocks to measure on.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use asterix_cats::{AsterixRecord, Block};
use asterix_io::{Event, Input, Options};
use etherparse::PacketBuilder;

use crate::Outcome;

/// The UDP port that tshark reads as ASTERIX.
const PORT: u16 = 8600;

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

    /// Writes a capture of at least `size` octets, a block a packet, going round the blocks. Returns its records.
    pub fn write_capture<R: AsterixRecord>(&self, path: &Path, size: usize) -> Outcome<usize> {
        let mut file = BufWriter::new(File::create(path)?);
        // The magic number, version 2.4, no time zone or accuracy, the snap length, and Ethernet.
        file.write_all([0xA1B2_C3D4, 0x0004_0002, 0, 0, 262_144, 1].map(u32::to_le_bytes).as_flattened())?;
        let counts: Vec<usize> = self.blocks.iter().map(|block| block.records::<R>().count()).collect();
        let (mut written, mut records): (usize, usize) = (0, 0);
        let mut packet: Vec<u8> = Vec::new();
        for (number, (block, count)) in (0_u32..).zip(self.blocks.iter().zip(&counts).cycle()) {
            packet.clear();
            (PacketBuilder::ethernet2([2, 0, 0, 0, 0, 1], [2, 0, 0, 0, 0, 2]).ipv4([192, 0, 2, 1], [192, 0, 2, 2], 64))
                .udp(PORT, PORT)
                .write(&mut packet, block.as_bytes())?;
            let length: u32 = packet.len().try_into()?;
            file.write_all([number / 1000, number % 1000 * 1000, length, length].map(u32::to_le_bytes).as_flattened())?;
            file.write_all(&packet)?;
            (written, records) = (written + 16 + packet.len(), records + count);
            if written >= size {
                break;
            }
        }
        file.flush()?;
        Ok(records)
    }
}
