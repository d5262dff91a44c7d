//! Lines of JSON to dicts. `json.loads` would make each key anew, and take several times as long.

use std::fmt;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyFloat, PyInt, PyList, PyString};
use rustc_hash::FxHashMap;
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

/// The keys met so far. The specs bound their number.
#[derive(Default)]
pub struct Keys(FxHashMap<Box<str>, Py<PyString>>);

impl Keys {
    /// The value of each line.
    pub fn parse_lines<'py>(&mut self, py: Python<'py>, lines: &[u8]) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let values = str::from_utf8(lines)
            .map_err(|error| PyRuntimeError::new_err(error.to_string()))?
            .lines()
            .map(|line| Builder { py, keys: self }.deserialize(&mut serde_json::Deserializer::from_str(line)));
        values.collect::<Result<_, _>>().map_err(|error| PyRuntimeError::new_err(error.to_string()))
    }

    fn get(&mut self, py: Python<'_>, key: &str) -> Py<PyString> {
        if let Some(known) = self.0.get(key) {
            return known.clone_ref(py);
        }
        self.0.entry(key.into()).or_insert(PyString::intern(py, key).unbind()).clone_ref(py)
    }
}

struct Builder<'a, 'py> {
    py: Python<'py>,
    keys: &'a mut Keys,
}

impl<'py> Builder<'_, 'py> {
    fn again(&mut self) -> Builder<'_, 'py> {
        Builder { py: self.py, keys: self.keys }
    }
}

impl<'de, 'py> DeserializeSeed<'de> for Builder<'_, 'py> {
    type Value = Bound<'py, PyAny>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de, 'py> Visitor<'de> for Builder<'_, 'py> {
    type Value = Bound<'py, PyAny>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value of the JSON form")
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(self.py.None().into_bound(self.py))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Self::Value, E> {
        Ok(PyInt::new(self.py, number).into_any())
    }

    fn visit_u64<E>(self, number: u64) -> Result<Self::Value, E> {
        Ok(PyInt::new(self.py, number).into_any())
    }

    fn visit_f64<E>(self, number: f64) -> Result<Self::Value, E> {
        Ok(PyFloat::new(self.py, number).into_any())
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        Ok(PyString::new(self.py, text).into_any())
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut entries: A) -> Result<Self::Value, A::Error> {
        let list = PyList::empty(self.py);
        while let Some(entry) = entries.next_element_seed(self.again())? {
            list.append(entry).map_err(de::Error::custom)?;
        }
        Ok(list.into_any())
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut members: A) -> Result<Self::Value, A::Error> {
        let dict = PyDict::new(self.py);
        // Keys are ids, which have nothing to escape.
        while let Some(key) = members.next_key()? {
            let key = self.keys.get(self.py, key).into_bound(self.py);
            dict.set_item(key, members.next_value_seed(self.again())?).map_err(de::Error::custom)?;
        }
        Ok(dict.into_any())
    }
}
