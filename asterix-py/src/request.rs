//! What Python asks for, as calls of the library.

use std::io::{self, Read, Write};
use std::net::IpAddr;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use arrow_array::RecordBatch;
use asterix_reflect::arrow_schema::SchemaRef;
use asterix_reflect::geodesy::Sites;
use asterix_reflect::io::{Format, Options};
use asterix_reflect::{Encoded, Error, Event, OutputFormat, Reader, Selection, Source, SpecOptions};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::errors::{Raised, invalid};
use crate::stream::{Outbox, Stream};

/// Categories, each with the name of an edition or a layout.
type Picks = Vec<(u8, String)>;

/// The bundled specs and the user's, with the user's choices.
#[pyclass(frozen, module = "asterix_toolkit._native")]
pub struct Specs(asterix_reflect::Specs);

#[pymethods]
impl Specs {
    #[new]
    fn new(py: Python<'_>, paths: Vec<PathBuf>, editions: Picks, refs: Picks, sps: Picks) -> Result<Self, Raised> {
        let options = paths.into_iter().fold(SpecOptions::new(), SpecOptions::path);
        let options = editions.into_iter().fold(options, |options, (cat, name)| options.edition(cat, name));
        let options = refs.into_iter().fold(options, |options, (cat, name)| options.ref_edition(cat, name));
        let options = sps.into_iter().fold(options, |options, (cat, name)| options.sp_layout(cat, name));
        Ok(Self(py.detach(|| asterix_reflect::Specs::load(&options))?))
    }

    /// The blocks of some lines of JSON, and the warnings.
    fn encode(&self, py: Python<'_>, lines: &[u8]) -> Result<(Vec<u8>, Vec<String>), Raised> {
        let (mut blocks, mut warnings) = (Vec::new(), Vec::new());
        let take = |encoded: Encoded<'_>| {
            match encoded {
                Encoded::Block(block) => blocks.extend(block),
                Encoded::Mistake { line, error, .. } => return Err(invalid(format!("records[{}]: {error}", line - 1))),
                Encoded::Warning(warning) => warnings.push(warning.to_string()),
                _ => {}
            }
            Ok(())
        };
        py.detach(|| self.0.encode("records", Interruptible(lines), take))?;
        Ok((blocks, warnings))
    }
}

/// Gives signals their turn before each read.
struct Interruptible<R>(R);

impl<R: Read> Read for Interruptible<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        Python::attach(|py| py.check_signals()).map_err(io::Error::other)?;
        self.0.read(buffer)
    }
}

/// The `read` method of a binary file object.
struct FileObject(Py<PyAny>);

impl Read for FileObject {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = |py: Python<'_>| -> PyResult<PyBackedBytes> { Ok(self.0.call1(py, (buffer.len(),))?.extract(py)?) };
        // At the interpreter's end there is nothing more to read.
        let Some(bytes) = Python::try_attach(read).transpose().map_err(io::Error::other)? else { return Ok(0) };
        let room =
            buffer.get_mut(..bytes.len()).ok_or_else(|| io::Error::other("read() gave more than it was asked for"))?;
        room.copy_from_slice(&bytes);
        Ok(bytes.len())
    }
}

#[derive(FromPyObject)]
enum Input {
    Bytes(PyBackedBytes),
    /// A name, and a `read` method.
    File(String, Py<PyAny>),
    Path(PathBuf),
}

/// `_options.Request`.
#[derive(FromPyObject)]
pub struct Request {
    inputs: Vec<Input>,
    specs: Py<Specs>,
    categories: Vec<u8>,
    filter: Option<String>,
    fields: Vec<String>,
    input_format: String,
    ports: Vec<u16>,
    interface: Option<String>,
    sender: Option<String>,
}

impl Request {
    /// A reader of the inputs, what to select from it, and the flag that stops it.
    fn open(self) -> Result<(Reader, Selection, Arc<AtomicBool>), Raised> {
        let stop = Arc::new(AtomicBool::new(false));
        let format = (self.input_format != "auto").then(|| self.input_format.parse::<Format>()).transpose();
        let sender = self.sender.as_deref().map(str::parse::<IpAddr>).transpose();
        let options = Options::new()
            .format(format.map_err(|why| invalid(format!("input_format: {why}, or auto")))?)
            .source(sender.map_err(|why| invalid(format!("sender: {why}")))?)
            .ports(self.ports)
            .stop_flag(Arc::clone(&stop));
        let sources = self.inputs.into_iter().map(|input| match input {
            Input::Bytes(bytes) => Source::bytes("bytes", &bytes[..]),
            Input::File(name, read) => Source::reader(&name, FileObject(read)),
            Input::Path(path) => Source::path(path),
        });
        let reader = Reader::new(&self.specs.get().0, sources)?
            .options(self.interface.into_iter().fold(options, Options::interface))
            .categories(self.categories);
        let selection = self.filter.iter().try_fold(Selection::all(), |all, filter| all.filter(filter))?;
        Ok((reader, selection.fields(self.fields)?, stop))
    }
}

/// Reads `48`, `048` or `CAT048`.
#[pyfunction]
pub fn parse_category(text: &str) -> Result<u8, Raised> {
    Ok(asterix_reflect::parse_category(text)?)
}

/// Lists of dicts.
#[pyfunction]
pub fn records(request: Request, keep_undecoded: bool) -> Result<Stream, Raised> {
    let (reader, selection, stop) = request.open()?;
    let conversion = reader.convert(OutputFormat::Json, selection)?.keep_undecoded(keep_undecoded);
    Stream::start(stop, |outbox| {
        conversion.write_to(outbox.clone(), |notice| outbox.notice(notice))?;
        Ok(())
    })
}

/// A list of one dict: the report.
#[pyfunction]
pub fn validate(request: Request) -> Result<Stream, Raised> {
    let (reader, _, stop) = request.open()?;
    Stream::start(stop, |mut outbox| {
        let validation = reader.validate(|notice| outbox.notice(notice))?;
        Ok(outbox.write_all(validation.to_json().as_bytes())?)
    })
}

/// The batches of a category's table, after one that has no rows.
#[pyfunction]
pub fn table(request: Request, category: u8) -> Result<Stream, Raised> {
    let (reader, selection, stop) = request.open()?;
    Stream::start(stop, move |outbox| {
        let batches = reader.batches(category, selection)?;
        send_batches(batches.schema(), batches, &outbox)
    })
}

/// The same for the target table.
#[pyfunction]
pub fn targets(request: Request, sites: Option<PathBuf>, date: Option<String>) -> Result<Stream, Raised> {
    let sites = sites.map(Sites::open).transpose()?.unwrap_or_default();
    let (reader, selection, stop) = request.open()?;
    Stream::start(stop, move |outbox| {
        let targets = reader.targets(selection)?.sites(sites);
        let batches = date.iter().try_fold(targets, |targets, date| targets.date(date))?.batches();
        send_batches(batches.schema(), batches, &outbox)
    })
}

fn send_batches(
    schema: SchemaRef,
    events: impl Iterator<Item = Result<Event<RecordBatch>, Error>>,
    outbox: &Outbox,
) -> Result<(), Raised> {
    outbox.batch(RecordBatch::new_empty(schema))?;
    for event in events {
        match event? {
            Event::Data(batch) => outbox.batch(batch)?,
            Event::Notice(notice) => outbox.notice(notice),
            Event::Idle => {}
        }
    }
    Ok(())
}
