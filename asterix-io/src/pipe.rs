//! Reads a blocking source on a thread, so that the consumer can tell when it has gone quiet and
//! can stop waiting for it.

use std::io::{self, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::Duration;

/// The most octets that one read takes.
pub const CHUNK: usize = 64 << 10;

/// Chunks that may wait for the consumer.
const QUEUE: usize = 16;

pub struct Pipe(Receiver<io::Result<Vec<u8>>>);

impl Pipe {
    /// Starts reading. `open` runs on the thread, since it may block too. The thread ends with
    /// the source, or at its first read after the pipe is dropped.
    pub fn spawn<R: Read>(open: impl FnOnce() -> io::Result<R> + Send + 'static) -> io::Result<Self> {
        let (sender, receiver) = mpsc::sync_channel::<io::Result<Vec<u8>>>(QUEUE);
        thread::Builder::new().name("input".into()).spawn(move || {
            if let Err(error) = open().and_then(|reader| pump(reader, &sender)) {
                // If this fails, nobody is left to tell.
                let _ = sender.send(Err(error));
            }
        })?;
        Ok(Self(receiver))
    }

    /// Reads into `buffer`, which holds at least [`CHUNK`] octets. `None` means that nothing
    /// came in time.
    pub fn read(&self, buffer: &mut [u8], patience: Duration) -> Option<io::Result<usize>> {
        match self.0.recv_timeout(patience) {
            Ok(chunk) => Some(chunk.map(|chunk| {
                buffer[..chunk.len()].copy_from_slice(&chunk);
                chunk.len()
            })),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => Some(Ok(0)),
        }
    }
}

fn pump(mut reader: impl Read, sender: &SyncSender<io::Result<Vec<u8>>>) -> io::Result<()> {
    let mut buffer: Vec<u8> = vec![0; CHUNK];
    loop {
        match reader.read(&mut buffer) {
            Ok(0) => return Ok(()),
            Ok(count) if sender.send(Ok(buffer[..count].to_vec())).is_err() => return Ok(()),
            Err(error) if error.kind() != io::ErrorKind::Interrupted => return Err(error),
            _ => {}
        }
    }
}
