//! Fields in words and diagrams, for rustdoc, messages and listings.

mod diagram;
mod form;
mod meaning;

use crate::lean::Lean;

pub use diagram::bit_diagram;
#[cfg(feature = "listings")]
pub(crate) use form::bits;
pub use form::{selector_path, slot_id, wire_form};
pub use meaning::meaning;

pub(crate) fn joined<T: ToString>(values: impl IntoIterator<Item = T>, separator: &str) -> String {
    values.into_iter().map(|value| value.to_string()).collect_vec().join(separator)
}
