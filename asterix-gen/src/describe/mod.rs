//! The model as text for people. Rustdoc, xtask and the CLI share it.

mod diagram;
mod diff;
mod layout;
mod list;
mod meaning;
mod nearest;
mod roles;
mod show;
mod subject;
mod text;

pub use diagram::bit_diagram;
pub use diff::{Change, Difference, Effect, diff};
pub use layout::{edition_layout, expansion_layout, selector_path, slot_id, wire_form};
pub use list::{Category, categories, list, verdict};
pub use meaning::meaning;
pub use nearest::nearest_edition;
pub use show::show;
pub use subject::{Subject, select};
