//! The stream of blocks that every consumer shares. A `reader` takes them from its `inputs`, which open each `source`,
//! and holds some back in a `window` while their edition is in question. A `pipeline` spreads them over the cores in
//! `chunk`s, as `task`s, whose job may keep a `memo`. All else that happens on the way is a `notice`.

mod chunk;
mod cores;
mod inputs;
mod memo;
mod notice;
mod pipeline;
mod pool;
mod reader;
mod source;
mod task;
mod window;

#[cfg(feature = "parquet")]
pub use cores::on_all_cores;
pub use memo::{Handles, Memo, Recalled};
pub use notice::{Cause, Event, Fault, Notice, Summary, Totals, Warning};
pub use pipeline::{Job, Pipeline};
pub use reader::Reader;
pub use source::Source;
pub use task::{Block, Task};
