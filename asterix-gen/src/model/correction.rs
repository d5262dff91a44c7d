//! What corrected fields were, so that JSON written before a correction still gives its bytes.

use super::{Field, Layout};

/// A field's layout before one correction.
#[derive(Debug, Clone)]
pub struct Former {
    /// The correction's name, as JSON lines list it.
    pub correction: String,
    /// The layout without this correction and those after it.
    pub layout: Layout,
}

impl Field {
    /// The field with a former layout.
    pub fn as_before(&self, former: &Former) -> Self {
        Self { layout: former.layout.clone(), before: Vec::new(), ..self.clone() }
    }
}

/// The names of the corrections to these fields and those inside them, each once, in wire order.
pub fn corrections<'a>(fields: impl IntoIterator<Item = &'a Field>) -> Vec<&'a str> {
    let mut names: Vec<&str> = Vec::new();
    for field in fields {
        for name in field.before.iter().map(|former| former.correction.as_str()).chain(corrections(field.children())) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
    }
    names
}
