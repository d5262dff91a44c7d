//! Records as trees in the shape of the JSON form. `serde` and validation work on these, for generated types and for
//! the CLI alike, so neither is generated again for each edition.

mod finding;
#[cfg(feature = "serde")]
mod finding_json;
#[cfg(feature = "serde")]
mod input;
#[cfg(feature = "serde")]
mod json;
mod rules;
mod value;
mod visitor;

pub use finding::{Finding, Severity};
#[cfg(feature = "serde")]
pub use input::{ContentsFromInput, Fields, FromInput, Input, check_extents, contents_from_input, record_from_input};
#[cfg(feature = "serde")]
pub use json::{Json, deserialize, deserialize_with, serialize};
pub use rules::{
    Branch, Comparison, FAILS, Facts, Frame, HOLDS, Notes, Opened, Path, Predicate, Rule, Rules, Step, Term, Verdict,
};
pub use value::{EXTENTS_KEY, PADDING_KEY, RFS_KEY, SPARE_KEY, Value};
pub use visitor::{Object, ToValue, Visitor, tree_of};
pub(crate) use visitor::{findings_in_contents, findings_in_record, findings_with};
