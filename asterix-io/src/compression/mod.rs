//! Compressed inputs, known by their magic numbers. Each kind may come in several members, with zeros after any of them.

#[cfg(feature = "zstd")]
mod zstd;

use std::io::{self, BufRead, BufReader, Cursor, Read};

#[derive(Clone, Copy, PartialEq)]
pub enum Compression {
    Gzip,
    Zstd,
    Xz,
    Bzip2,
}

const MAGICS: [(&[u8], Compression, bool); 5] = [
    (b"\x1F\x8B\x08", Compression::Gzip, cfg!(feature = "gzip")),
    (b"\x28\xB5\x2F\xFD", Compression::Zstd, cfg!(feature = "zstd")),
    // The skippable frame with which parallel compressors begin.
    (b"\x50\x2A\x4D\x18", Compression::Zstd, cfg!(feature = "zstd")),
    (b"\xFD7zXZ\0", Compression::Xz, cfg!(feature = "xz")),
    (b"BZh", Compression::Bzip2, cfg!(feature = "bzip2")),
];

impl Compression {
    pub fn name(self) -> &'static str {
        match self {
            Self::Gzip => "gzip",
            Self::Zstd => "zstd",
            Self::Xz => "xz",
            Self::Bzip2 => "bzip2",
        }
    }

    /// What a description of the input ends with.
    pub fn remark(self) -> String {
        if self == Self::Gzip { ", gzipped".into() } else { format!(", {}-compressed", self.name()) }
    }
}

/// The octets that were read to look for a magic number, and the rest.
type Stored<R> = BufReader<io::Chain<Cursor<Vec<u8>>, R>>;

pub struct Decompressed<R: Read>(Option<(Option<Compression>, Member<Stored<R>>)>);

impl<R: Read> Decompressed<R> {
    pub fn new(mut reader: R) -> io::Result<(Self, Option<Compression>)> {
        // An octet at a time, since a slow pipe may hold no more than one short block.
        let mut start = Vec::new();
        while MAGICS.iter().any(|(magic, ..)| magic.len() > start.len() && magic.starts_with(&start))
            && reader.by_ref().take(1).read_to_end(&mut start)? > 0
        {}
        let compression = match MAGICS.iter().find(|(magic, ..)| *magic == start) {
            Some(&(_, kind, false)) => {
                let message = format!("this build lacks the feature `{}`, which the input needs", kind.name());
                return Err(io::Error::new(io::ErrorKind::Unsupported, message));
            }
            found => found.map(|&(_, kind, _)| kind),
        };
        let stored = BufReader::with_capacity(32 << 10, Cursor::new(start).chain(reader));
        Ok((Self(Some((compression, Member::new(compression, stored)))), compression))
    }
}

impl<R: Read> Read for Decompressed<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some((_, member)) = &mut self.0 {
            let count = member.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            if let Some((compression @ Some(_), member)) = self.0.take() {
                let mut stored = member.into_inner();
                if skip_zeros(&mut stored)? {
                    self.0 = Some((compression, Member::new(compression, stored)));
                }
            }
        }
        Ok(0)
    }
}

/// Passes over the padding that tapes and block devices leave, and says whether anything follows it.
fn skip_zeros(reader: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let (zeros, available) = match reader.fill_buf() {
            Ok(bytes) => (bytes.iter().take_while(|&&octet| octet == 0).count(), bytes.len()),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            Err(error) => return Err(error),
        };
        if zeros == 0 {
            return Ok(available > 0);
        }
        reader.consume(zeros);
    }
}

/// One compressed stream, or a whole input that is not compressed.
enum Member<B: Read> {
    Plain(B),
    #[cfg(feature = "gzip")]
    Gzip(Box<flate2::bufread::GzDecoder<B>>),
    #[cfg(feature = "zstd")]
    Zstd(Box<zstd::Frame<B>>),
    #[cfg(feature = "xz")]
    Xz(Box<lzma_rust2::XzReader<B>>),
    #[cfg(feature = "bzip2")]
    Bzip2(Box<bzip2::bufread::BzDecoder<B>>),
}

impl<B: BufRead> Member<B> {
    fn new(compression: Option<Compression>, stored: B) -> Self {
        match compression {
            #[cfg(feature = "gzip")]
            Some(Compression::Gzip) => Self::Gzip(flate2::bufread::GzDecoder::new(stored).into()),
            #[cfg(feature = "zstd")]
            Some(Compression::Zstd) => Self::Zstd(zstd::Frame::new(stored).into()),
            #[cfg(feature = "xz")]
            Some(Compression::Xz) => {
                // The decoder needs a little room beside its dictionary.
                let kibibytes = (crate::limits::DICTIONARY_OCTETS >> 10) as u32 + 1024;
                Self::Xz(lzma_rust2::XzReader::new_mem_limit(stored, false, kibibytes).into())
            }
            #[cfg(feature = "bzip2")]
            Some(Compression::Bzip2) => Self::Bzip2(bzip2::bufread::BzDecoder::new(stored).into()),
            _ => Self::Plain(stored),
        }
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Plain(reader) => reader.read(buffer),
            #[cfg(feature = "gzip")]
            Self::Gzip(reader) => reader.read(buffer),
            #[cfg(feature = "zstd")]
            Self::Zstd(reader) => reader.read(buffer),
            #[cfg(feature = "xz")]
            Self::Xz(reader) => reader.read(buffer),
            #[cfg(feature = "bzip2")]
            Self::Bzip2(reader) => reader.read(buffer),
        }
    }

    fn into_inner(self) -> B {
        match self {
            Self::Plain(reader) => reader,
            #[cfg(feature = "gzip")]
            Self::Gzip(reader) => reader.into_inner(),
            #[cfg(feature = "zstd")]
            Self::Zstd(reader) => reader.stored,
            #[cfg(feature = "xz")]
            Self::Xz(reader) => reader.into_inner(),
            #[cfg(feature = "bzip2")]
            Self::Bzip2(reader) => reader.into_inner(),
        }
    }
}
