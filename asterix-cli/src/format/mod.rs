//! The output formats of `decode`, and the ways of writing a value that they share.

pub mod buffer;
pub mod csv;
pub mod json;
pub mod number;
#[cfg(feature = "parquet")]
pub mod parquet;
pub mod raw;
pub mod table;
pub mod text;

use std::fmt::Display;
use std::io::Write;
use std::time::Duration;

use crate::failure::Failure;
use crate::output::Output;
use crate::run::Collector;
use crate::select::Property;
use asterix_io::Time;

/// The results of a format that is one stream: its bytes.
#[derive(Default)]
pub struct Stream {
    bytes: Vec<u8>,
}

impl Collector<Stream> for Output {
    fn collect(&mut self, _: &str, stream: &mut Stream) -> Result<(), Failure> {
        self.put(&stream.bytes).map(|()| stream.bytes.clear())
    }

    fn pause(&mut self) -> Result<(), Failure> {
        self.push_out()
    }
}

/// What a recording's kind of time stamp is called in the output, and its seconds.
pub fn time_key(time: Time) -> (Property, Duration) {
    match time {
        Time::Unix(seconds) => (Property::Time, seconds),
        Time::OfDay { since_midnight, .. } => (Property::TimeOfDay, since_midnight),
        Time::SinceStart(seconds) => (Property::Elapsed, seconds),
    }
}

fn push_display(value: impl Display, out: &mut Vec<u8>) {
    // A vector takes everything.
    let _ = write!(out, "{value}");
}

#[inline(always)]
fn hex_digits(octet: u8) -> [u8; 2] {
    const DIGITS: &[u8; 16] = b"0123456789ABCDEF";
    static PAIRS: [[u8; 2]; 256] = {
        let mut pairs: [[u8; 2]; 256] = [[0; 2]; 256];
        let mut octet: usize = 0;
        while octet < pairs.len() {
            pairs[octet] = [DIGITS[octet >> 4], DIGITS[octet & 15]];
            octet += 1;
        }
        pairs
    };
    PAIRS[usize::from(octet)]
}

fn push_hex(octets: &[u8], out: &mut Vec<u8>) {
    out.extend(octets.iter().copied().flat_map(hex_digits));
}
