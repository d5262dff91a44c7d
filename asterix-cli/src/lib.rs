//! The parts of the `asterix` command, open to this workspace's tests. Not API: any release may change it.
//!
//! `asterix_io` finds the blocks, `run` spreads them over the cores, `codec` reads them by the `specs`, and a `format`
//! writes them to an `output`.

#![doc(hidden)]

pub mod codec;
pub mod commands;
pub mod failure;
pub mod format;
mod interrupt;
pub mod limits;
pub mod memory;
pub mod output;
pub mod run;
pub mod select;
pub mod specs;
mod terminal;
