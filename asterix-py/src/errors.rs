//! The library's errors as Python's usual exceptions.

use std::io;

use asterix_reflect::{Error, Setting};
use pyo3::exceptions::{PyOSError, PyValueError};
use pyo3::prelude::*;

/// An exception. Unlike `PyErr`, it can be made from the library's errors with `?`.
pub struct Raised(PyErr);

impl From<PyErr> for Raised {
    fn from(error: PyErr) -> Self {
        Self(error)
    }
}

impl From<Raised> for PyErr {
    fn from(raised: Raised) -> Self {
        raised.0
    }
}

impl From<io::Error> for Raised {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::InvalidData => invalid(error),
            _ => Self(error.into()),
        }
    }
}

impl From<Error> for Raised {
    fn from(error: Error) -> Self {
        match error {
            Error::Input(name, asterix_reflect::io::Error::Io(error)) => match error.raw_os_error() {
                // With a number, Python picks the subclass, such as `FileNotFoundError`.
                Some(number) if cfg!(unix) => Self(PyOSError::new_err((number, error.to_string(), name))),
                _ if error.get_ref().is_some_and(|inner| inner.is::<PyErr>()) => Self(error.into()),
                _ => io::Error::new(error.kind(), format!("{name}: {error}")).into(),
            },
            Error::SpecFile(error) | Error::Output(error) => error.into(),
            Error::Setting(Setting::Filter, why) => invalid(format!("where: {why}")),
            error => invalid(error),
        }
    }
}

/// A `ValueError`.
pub fn invalid(why: impl ToString) -> Raised {
    Raised(PyValueError::new_err(why.to_string()))
}
