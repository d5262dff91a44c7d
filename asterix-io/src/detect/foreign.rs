//! Names the files that are given for recordings by mistake.

/// Where a magic number lies, what it is, and what it tells. None is a likely start of a block.
const MAGICS: [(usize, &[u8], &str); 25] = [
    (0, b"PK\x03\x04", "a zip archive; unpack it first"),
    (0, b"PK\x05\x06", "an empty zip archive"),
    (257, b"ustar", "a tar archive; unpack it first"),
    (0, b"7z\xBC\xAF", "a 7z archive; unpack it first"),
    (0, b"Rar!\x1A", "a RAR archive; unpack it first"),
    (0, b"\x04\x22\x4D\x18", "LZ4 data; decompress it first"),
    (0, b"LZIP\x01", "lzip data; decompress it first"),
    (0, b"\x1F\x9D\x90", "the output of compress; decompress it first"),
    (0, b"\x1F\x8B\x08", "gzip data inside other compression; decompress it once first"),
    (0, b"snoop\0\0\0", "a snoop capture; editcap turns it into pcap"),
    (0, b"GMBU", "a Network Monitor capture; editcap turns it into pcap"),
    (0, b"%PDF-", "a PDF document"),
    (0, b"\xD0\xCF\x11\xE0", "an Office document"),
    (0, b"\x89PNG", "a PNG image"),
    (0, b"\xFF\xD8\xFF", "a JPEG image"),
    (0, b"GIF8", "a GIF image"),
    (0, b"RIFF", "a RIFF file (sound, video or an image)"),
    (4, b"ftypisom", "an MP4 video"),
    (0, b"\x7FELF", "an ELF program"),
    (0, b"MZ\x90\0", "a Windows program"),
    (0, b"!<arch>\n", "an ar archive"),
    (0, b"PAR1", "a Parquet file"),
    (0, b"ARROW1", "an Arrow file"),
    (0, b"\x89HDF", "an HDF5 file"),
    (0, b"SQLite format", "an SQLite database"),
];

/// What `bytes` are the start of, if a magic number tells.
pub fn by_magic(bytes: &[u8]) -> Option<&'static str> {
    let is_there = |at: usize, magic: &[u8]| bytes.get(at..).is_some_and(|rest| rest.starts_with(magic));
    MAGICS.iter().find(|(at, magic, _)| is_there(*at, magic)).map(|(.., kind)| *kind)
}

/// The same, or else that they are text.
pub fn foreign_kind(bytes: &[u8]) -> Option<&'static str> {
    by_magic(bytes).or_else(|| match bytes.trim_ascii_start() {
        _ if bytes.is_empty() => None,
        _ if is_wide_text(bytes) => Some("text in UTF-16, and not hex"),
        _ if !bytes.iter().all(|&octet| is_printable(octet)) => None,
        [b'{', b'"', ..] => Some("JSON text, and not hex"),
        _ => Some("text, and not hex"),
    })
}

fn is_printable(octet: u8) -> bool {
    !octet.is_ascii_control() || octet.is_ascii_whitespace()
}

fn is_wide_text(bytes: &[u8]) -> bool {
    let mostly_ascii = |low: usize| {
        let units = bytes.chunks_exact(2);
        let total = units.len();
        total >= 8 && units.filter(|unit| unit[1 - low] == 0 && is_printable(unit[low])).count() * 10 >= total * 9
    };
    matches!(bytes, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..]) || mostly_ascii(0) || mostly_ascii(1)
}
