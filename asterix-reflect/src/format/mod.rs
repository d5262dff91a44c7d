//! The output formats, and the ways of writing a value that they share.

#[cfg(feature = "arrow")]
pub mod arrow;
pub mod buffer;
mod convert;
pub mod csv;
pub mod json;
pub mod number;
#[cfg(feature = "parquet")]
pub mod parquet;
pub mod raw;
pub mod table;
mod template;
pub mod text;

use buffer::Buffer;
pub use convert::{Conversion, OutputFormat};

/// The results of a format that is one stream.
#[derive(Default)]
pub struct Stream {
    /// Its bytes.
    pub out: Buffer,
    /// For whatever a format puts together before it goes there.
    pub scratch: Buffer,
    csv: csv::Workspace,
    templates: crate::run::Handles<template::Template>,
    text: text::Workspace,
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

fn push_hex(octets: &[u8], out: &mut Buffer) {
    let pairs = out.append(2 * octets.len()).as_chunks_mut().0;
    pairs.iter_mut().zip(octets).for_each(|(pair, octet)| *pair = hex_digits(*octet));
}
