//! Work on a thread of its own, so that Python waits for it without the GIL and still sees Ctrl-C.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use arrow_array::RecordBatch;
use asterix_reflect::{Notice, Summary};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

use crate::arrow::Batch;
use crate::dicts::Keys;
use crate::errors::Raised;

/// How long a signal may wait.
const PATIENCE: Duration = Duration::from_millis(50);
/// The most JSON that becomes dicts at once. Few enough to stay in the cache, and to spare the garbage collector.
const PIECE_OCTETS: usize = 16 << 10;
/// How many messages the work may be ahead by.
const AHEAD: usize = 2;

enum Message {
    Json(Vec<u8>),
    Batch(RecordBatch),
    /// Its kind and its text.
    Said(&'static str, String),
    End(Result<(), Raised>),
}

/// Where the work puts its results. As a writer it takes whole lines of JSON.
#[derive(Clone)]
pub struct Outbox(SyncSender<Message>);

impl Outbox {
    fn send(&self, message: Message) -> io::Result<()> {
        self.0.send(message).map_err(|_| io::ErrorKind::BrokenPipe.into())
    }

    pub fn batch(&self, batch: RecordBatch) -> io::Result<()> {
        self.send(Message::Batch(batch))
    }

    pub fn notice(&self, notice: Notice) {
        let (kind, text) = match notice {
            Notice::Fault(fault) => ("fault", fault.to_string()),
            Notice::Warning(warning) => ("warning", warning.to_string()),
            Notice::Edition(choice) => ("info", choice.to_string()),
            Notice::Opened { is_live: true, input, listening, .. } => {
                ("listening", listening.first().map_or_else(|| input.to_string(), ToString::to_string))
            }
            Notice::Closed(Summary { input, skipped: Some(skipped), .. }) => ("info", format!("{input}: {skipped}")),
            _ => return,
        };
        // If nobody listens, the stop flag is set too.
        let _ = self.send(Message::Said(kind, text));
    }
}

impl Write for Outbox {
    fn write(&mut self, lines: &[u8]) -> io::Result<usize> {
        self.send(Message::Json(lines.to_vec())).map(|()| lines.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// An iterator of `(kind, value)`. Dropping it ends the work.
#[pyclass(module = "asterix_toolkit._native")]
pub struct Stream {
    /// None once the work has ended.
    messages: Option<Mutex<Receiver<Message>>>,
    stop: Arc<AtomicBool>,
    /// Lines that have come, and how many of their octets have been handed on.
    json: (Vec<u8>, usize),
    keys: Keys,
}

impl Stream {
    /// Starts `work`, which must end soon after `stop` is set.
    pub fn start(
        stop: Arc<AtomicBool>,
        work: impl FnOnce(Outbox) -> Result<(), Raised> + Send + 'static,
    ) -> Result<Self, Raised> {
        let (sender, messages) = mpsc::sync_channel(AHEAD);
        thread::Builder::new().spawn(move || sender.send(Message::End(work(Outbox(sender.clone())))).is_ok())?;
        Ok(Self { messages: Some(Mutex::new(messages)), stop, json: Default::default(), keys: Keys::default() })
    }

    fn receive(&self, py: Python<'_>) -> PyResult<Message> {
        let Some(messages) = &self.messages else { return Ok(Message::End(Ok(()))) };
        loop {
            py.check_signals()?;
            match py.detach(|| messages.lock().unwrap_or_else(PoisonError::into_inner).recv_timeout(PATIENCE)) {
                Ok(message) => return Ok(message),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return Err(PyRuntimeError::new_err("reading ended abruptly")),
            }
        }
    }
}

#[pymethods]
impl Stream {
    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    fn __next__(&mut self, py: Python<'_>) -> PyResult<Option<(&'static str, Py<PyAny>)>> {
        while self.json.1 == self.json.0.len() {
            match self.receive(py)? {
                Message::Json(lines) => self.json = (lines, 0),
                Message::Batch(batch) => return Ok(Some(("data", Batch(batch).into_py_any(py)?))),
                Message::Said(kind, text) => return Ok(Some((kind, text.into_py_any(py)?))),
                Message::End(outcome) => {
                    self.messages = None;
                    return Ok(outcome.map(|()| None)?);
                }
            }
        }
        let rest = &self.json.0[self.json.1..];
        let line_end = rest.iter().skip(PIECE_OCTETS).position(|octet| *octet == b'\n');
        let piece = &rest[..line_end.map_or(rest.len(), |end| PIECE_OCTETS + end + 1)];
        self.json.1 += piece.len();
        Ok(Some(("data", self.keys.parse_lines(py, piece)?.into_py_any(py)?)))
    }

    /// Ends the work.
    fn close(&mut self) {
        self.stop.store(true, Ordering::Relaxed);
        (self.messages, self.json) = Default::default();
    }
}

impl Drop for Stream {
    fn drop(&mut self) {
        self.close();
    }
}
