//! Hands record batches over through Arrow's PyCapsule interface.

use arrow_array::ffi::FFI_ArrowSchema;
use arrow_array::ffi_stream::FFI_ArrowArrayStream;
use arrow_array::{RecordBatch, RecordBatchIterator};
use asterix_reflect::Batches;
use asterix_reflect::arrow_schema::ArrowError;
use pyo3::prelude::*;
use pyo3::types::{PyCapsule, PyIterator};

use crate::errors::invalid;

/// Some rows of a table. One with no rows stands for its schema.
#[pyclass(frozen, module = "asterix_toolkit._native")]
pub struct Batch(pub RecordBatch);

#[pymethods]
impl Batch {
    /// Each column's name, with its unit if it has one.
    fn units(&self) -> Vec<(String, Option<String>)> {
        let fields = self.0.schema_ref().fields().iter();
        fields.map(|field| (field.name().clone(), field.metadata().get("unit").cloned())).collect()
    }
}

/// The capsule of `__arrow_c_schema__`.
#[pyfunction]
pub fn schema_capsule<'py>(py: Python<'py>, like: &Batch) -> PyResult<Bound<'py, PyCapsule>> {
    let schema = FFI_ArrowSchema::try_from(like.0.schema_ref().as_ref()).map_err(invalid)?;
    PyCapsule::new_with_value(py, schema, c"arrow_schema")
}

/// The capsule of `__arrow_c_stream__`. Its reader may take the `batches` on any thread.
#[pyfunction]
pub fn stream_capsule<'py>(py: Python<'py>, like: &Batch, batches: Py<PyIterator>) -> PyResult<Bound<'py, PyCapsule>> {
    let next = move |py: Python<'_>| {
        let batch = batches.bind(py).clone().next()?.and_then(|batch| Ok(batch.cast::<Batch>()?.get().0.clone()));
        // The message becomes a C string.
        Some(batch.map_err(|error| ArrowError::ExternalError(error.to_string().replace('\0', "").into())))
    };
    let reader = RecordBatchIterator::new(std::iter::from_fn(move || Python::try_attach(&next)?), like.0.schema());
    PyCapsule::new_with_value(py, FFI_ArrowArrayStream::new(Box::new(reader)), c"arrow_array_stream")
}

/// The batches without the columns that are null in all of them.
#[pyfunction]
pub fn without_empty_columns(batches: Vec<PyRef<'_, Batch>>) -> Vec<Batch> {
    let mut batches = Vec::from_iter(batches.iter().map(|batch| batch.0.clone()));
    Batches::drop_empty_columns(&mut batches);
    batches.into_iter().map(Batch).collect()
}
