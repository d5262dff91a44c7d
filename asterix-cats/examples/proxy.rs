//! Forwards a UDP feed, giving its CAT034 and CAT048 records another SAC and SIC. No other bit changes.
//!
//! `proxy 127.0.0.1:8600 127.0.0.1:8601 SAC SIC`

use std::error::Error;
use std::net::UdpSocket;

use asterix_cats::common::DataSource;
use asterix_cats::{AnyRecord, Block, BlockWriter, Decoder, Edition};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [from, to, sac, sic] = arguments.as_slice() else { return Err("usage: proxy FROM TO SAC SIC".into()) };
    let source = DataSource { sac: sac.parse()?, sic: sic.parse()? };
    let socket = UdpSocket::bind(from)?;
    let mut datagram = [0; 65_536];
    loop {
        let length = socket.recv(&mut datagram)?;
        socket.send_to(&rewrite(&datagram[..length], source), to)?;
    }
}

/// Whatever cannot be decoded is passed on as it came.
fn rewrite(datagram: &[u8], source: DataSource) -> Vec<u8> {
    let decoder = Decoder::new([Edition::Cat034V1_29, Edition::Cat048V1_23]);
    let mut out = Vec::new();
    for block in asterix_cats::blocks(datagram).map_while(Result::ok) {
        let edition = decoder.edition(block.category());
        let rewritten = edition.and_then(|edition| rewrite_block(block, edition, source));
        out.extend_from_slice(rewritten.as_deref().unwrap_or(block.as_bytes()));
    }
    out.extend_from_slice(&datagram[out.len()..]);
    out
}

fn rewrite_block(block: Block<'_>, edition: Edition, source: DataSource) -> Option<Vec<u8>> {
    let mut out = Vec::new();
    let mut writer = BlockWriter::new(&mut out);
    for record in edition.records(block) {
        let mut record = record.inspect_err(|error| eprintln!("passed on unchanged: {error}")).ok()?;
        match &mut record {
            AnyRecord::Cat034V1_29(message) => message.data_source = message.data_source.and(Some(source)),
            AnyRecord::Cat048V1_23(plot) => plot.data_source = plot.data_source.and(Some(source)),
            _ => {}
        }
        writer.push(&record).ok()?;
    }
    (!out.is_empty()).then_some(out)
}

#[test]
fn only_the_source_changes() {
    let datagram = |sac: u8, sic: u8| {
        [
            // A padded FSPEC, an unknown extent and set spare bits; then a record with no source.
            &[48, 0, 16, 0xA1, 0x11, 0x00, sac, sic, 0xA1, 0x01, 0x80, 0xF0, 0x05, 0x20, 0x40, 0x00][..],
            &[34, 0, 7, 0xC0, sac, sic, 1],
            // An empty block, another category, a damaged block and a trailer.
            &[48, 0, 3, 62, 0, 6, 0x80, 1, 2, 48, 0, 7, 0x90, 1, 2, 9, 0xEE],
        ]
        .concat()
    };
    assert_eq!(rewrite(&datagram(1, 2), DataSource { sac: 25, sic: 201 }), datagram(25, 201));
}
