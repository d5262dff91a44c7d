//! The commands on data in memory, for tests and fuzz targets.
//!
//! A `--where` expression is parsed by `select::Filter::parse`.
//!
//! Specs are never freed, so make one [`Specs`] and keep it. A [`Codec`] is `specs.require(48)?.chosen`, or
//! `Codec::plain(specs.require(48)?.edition("1.23")?)` to keep RE and SP as hex.

use asterix_runtime::{DecodeError, Finding};

use crate::codec::Codec;
use crate::commands::encode::{self, Encoded};
use crate::format::buffer::Buffer;
use crate::format::json::LineStart;
use crate::specs::Specs;

/// The JSON lines of a block's records, and the fault that ended them, if any. The block is number 0, at offset 0.
pub fn decode_block(codec: &Codec, block: &[u8]) -> (String, Result<(), DecodeError>) {
    let mut start = LineStart::default();
    start.set(codec.header().category, Some(&codec.header().version), 0);
    let mut lines = Buffer::default();
    let outcome = codec.each_record(block, 0, |rest| start.record(codec, rest, None, &mut lines));
    (String::from_utf8(lines.as_bytes().to_vec()).expect("JSON is UTF-8"), outcome)
}

/// The blocks that JSON describes, or the message about each mistake in it.
pub fn encode_json(specs: &Specs, json: &[u8]) -> Result<Vec<u8>, Vec<String>> {
    let (mut blocks, mut mistakes) = (Vec::new(), Vec::new());
    let outcome = encode::encode("memory", json, specs, |event| {
        match event {
            Encoded::Block(block) => blocks.extend_from_slice(block),
            Encoded::Mistake(message) => mistakes.push(message),
            Encoded::Pause => {}
        }
        Ok(())
    });
    mistakes.extend(outcome.err().map(|failure| failure.to_string()));
    if mistakes.is_empty() { Ok(blocks) } else { Err(mistakes) }
}

/// The findings in each record of a block, and then in the block itself.
pub fn validate_block(codec: &Codec, block: &[u8]) -> Result<Vec<Finding>, DecodeError> {
    let mut findings: Vec<Finding> = Vec::new();
    codec.validate(block, 0, |_, finding| findings.push(finding)).1.map(|()| findings)
}
