//! Whole specs as text for people, for xtask and the command. A build script needs none of it.

mod diff;
mod layout;
mod list;
mod nearest;
mod roles;
mod show;
mod subject;
mod text;

pub use diff::{Change, Difference, Effect, diff};
pub use layout::{edition_layout, expansion_layout};
pub use list::{Category, categories, list, verdict};
pub use nearest::nearest_edition;
pub use show::show;
pub use subject::{Subject, select};
