//! Where encoded bytes go.

use alloc::vec::Vec;

use super::Format;
use crate::EncodeError;

/// Enough for nearly every record, and little enough to clear quickly.
const FIRST_WINDOW: usize = 256;

/// Something to append bytes to.
pub trait Output {
    /// Appends `bytes`.
    fn put(&mut self, bytes: &[u8]);

    /// Sets the FX bit of the last octet.
    fn set_fx(&mut self);

    /// Where the next octet goes.
    fn position(&self) -> usize;

    /// Overwrites an octet that was put earlier.
    fn amend(&mut self, position: usize, octet: u8);
}

impl Output for Vec<u8> {
    fn position(&self) -> usize {
        self.len()
    }

    fn amend(&mut self, position: usize, octet: u8) {
        self.get_mut(position).into_iter().for_each(|place| *place = octet);
    }

    fn put(&mut self, bytes: &[u8]) {
        self.extend_from_slice(bytes);
    }

    fn set_fx(&mut self) {
        if let Some(last) = self.last_mut() {
            *last |= 1;
        }
    }
}

/// Writes into a window of fixed size, and only counts what does not fit.
///
/// With no buffer to grow, an encoder makes no calls and keeps its position in a register.
#[derive(Debug)]
pub struct Writer<'a> {
    window: &'a mut [u8],
    position: usize,
}

impl Writer<'_> {
    /// Runs `write` as a function of its own. If a compound is inlined, the compiler saves on the stack whether each
    /// subfield is there, which costs more than looking again.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn apart(&mut self, write: impl FnOnce(&mut Writer<'_>) -> Result<(), EncodeError>) -> Result<(), EncodeError> {
        write_from(self.window, self.position, write).map(|position| self.position = position)
    }

    /// Leaves room for octets that are known only later, and returns where they start.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn leave(&mut self, octets: usize) -> usize {
        self.position += octets;
        self.position - octets
    }
}

impl Output for Writer<'_> {
    #[inline]
    fn position(&self) -> usize {
        self.position
    }

    #[inline]
    fn amend(&mut self, position: usize, octet: u8) {
        self.window.get_mut(position).into_iter().for_each(|place| *place = octet);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put(&mut self, bytes: &[u8]) {
        // No record that fits a block is cut by the cast, and the compiler drops its check for overflow.
        let start = self.position as u32 as usize;
        match self.window.get_mut(start..start + bytes.len()) {
            Some(room) => room.copy_from_slice(bytes),
            None => core::hint::cold_path(),
        }
        self.position += bytes.len();
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn set_fx(&mut self) {
        if let Some(last) = self.window.get_mut(self.position.wrapping_sub(1)) {
            *last |= 1;
        }
    }
}

/// Appends a value, and returns its length. One that outgrows the first window is written again into one that fits.
/// After an error the caller cuts the buffer back.
#[inline]
pub(crate) fn append<F: Format>(value: &F::Value, out: &mut Vec<u8>) -> Result<usize, EncodeError> {
    let start = out.len();
    let mut window = FIRST_WINDOW.min(out.capacity() - start);
    loop {
        out.resize(start + window, 0);
        let length = write_into::<F>(value, &mut out[start..])?;
        if length <= window {
            out.truncate(start + length);
            return Ok(length);
        }
        window = length;
    }
}

/// The one copy of an edition's encoder in a program. It returns the length even if the window is too short.
#[inline]
pub(crate) fn write_into<F: Format>(value: &F::Value, window: &mut [u8]) -> Result<usize, EncodeError> {
    write_from(window, 0, |writer| F::write(value, writer))
}

#[inline(never)]
fn write_from(
    window: &mut [u8],
    position: usize,
    write: impl FnOnce(&mut Writer<'_>) -> Result<(), EncodeError>,
) -> Result<usize, EncodeError> {
    let mut writer = Writer { window, position };
    write(&mut writer).map(|()| writer.position)
}
