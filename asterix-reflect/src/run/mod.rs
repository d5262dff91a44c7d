//! The stream of blocks that every consumer shares: a `reader` takes them from its `source`s, and a `pipeline` spreads
//! them over the cores as `task`s. All else that happens on the way is a `notice`.

mod notice;
mod pipeline;
mod reader;
mod source;
mod task;

pub use notice::{Cause, Event, Fault, Notice, Summary, Totals, Warning};
pub use pipeline::{Job, Pipeline};
pub use reader::Reader;
pub use source::Source;
pub use task::{Block, Task};
