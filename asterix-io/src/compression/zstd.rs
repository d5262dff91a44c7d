//! One zstd frame.
//!
//! `ruzstd` holds back a window's worth of output until a frame ends, and its own reader drops that when the frame is
//! cut short. This one closes such a frame itself, so that all that was decoded comes out before the error.

use std::io::{self, ErrorKind, Read};

use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

use crate::limits::DICTIONARY_OCTETS;

/// An empty last block, and room for a checksum.
const CLOSING: [u8; 7] = [1, 0, 0, 0, 0, 0, 0];

pub struct Frame<B> {
    pub stored: B,
    decoder: Option<FrameDecoder>,
    failure: Option<io::Error>,
}

impl<B: Read> Frame<B> {
    pub fn new(stored: B) -> Self {
        Self { stored, decoder: None, failure: None }
    }

    /// Reads the header. A skippable frame has no content, and so no decoder.
    fn begin(&mut self) -> io::Result<Option<FrameDecoder>> {
        let mut decoder = FrameDecoder::new();
        decoder.set_max_window_size(DICTIONARY_OCTETS as u64);
        match decoder.init(&mut self.stored) {
            Ok(()) => Ok(Some(decoder)),
            Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame { length, .. })) => {
                let skipped = io::copy(&mut self.stored.by_ref().take(length.into()), &mut io::sink())?;
                if skipped < length.into() { Err(ErrorKind::UnexpectedEof.into()) } else { Ok(None) }
            }
            Err(error) => Err(io::Error::other(error.to_string())),
        }
    }
}

impl<B: Read> Read for Frame<B> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.decoder.is_none() {
            self.decoder = self.begin()?;
        }
        let Some(decoder) = &mut self.decoder else { return Ok(0) };
        while decoder.can_collect() == 0 && !decoder.is_finished() && self.failure.is_none() {
            if decoder.decode_blocks(&mut self.stored, BlockDecodingStrategy::UptoBlocks(1)).is_err() {
                self.failure = Some(io::Error::other("a block is cut short or does not decompress"));
                // If even this fails, what is held back is lost, and the failure says that the rest is.
                let _ = decoder.decode_blocks(&CLOSING[..], BlockDecodingStrategy::All);
            }
        }
        let count = decoder.read(buffer)?;
        if count > 0 {
            return Ok(count);
        }
        match (self.failure.take(), decoder.get_checksum_from_data()) {
            (Some(failure), _) => Err(failure),
            (None, stated @ Some(_)) if stated != decoder.get_calculated_checksum() => {
                Err(io::Error::other("the checksum is wrong"))
            }
            (None, _) => Ok(0),
        }
    }
}
