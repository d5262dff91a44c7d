//! Generates typed Rust codecs for ASTERIX categories from YAML.
//!
//! The public categories are ready-made in `asterix-cats`. Use this crate for a private category, a vendor's edition
//! or a layout for an SP field. Put the specs in a folder, depend on `asterix-runtime`, and write a `build.rs`:
//!
//! ```no_run
//! fn main() -> Result<(), asterix_gen::Error> {
//!     asterix_gen::Generator::new("specs").build()
//! }
//! ```
//!
//! Then `include!(concat!(env!("OUT_DIR"), "/asterix.rs"));` gives the crate a module for each category.

mod check;
mod describe;
mod diagnostic;
mod emit;
mod generator;
mod keys;
mod lean;
#[cfg(feature = "listings")]
mod listings;
mod load;
mod model;
mod naming;
mod resolve;
mod sources;

pub use generator::{Error, Generator};

/// The stages of the generator, for the CLI, xtask and tests of this workspace. Not API: any release may change it.
#[doc(hidden)]
pub mod internals {
    pub use crate::check::FORMS;
    pub use crate::diagnostic::{Code, Diagnostics, nearest, suggestion};
    pub use crate::emit::{Options, expand};
    pub use crate::generator::build_bundled;
    pub use crate::sources::{Sources, bundled_categories};

    pub mod describe {
        pub use crate::describe::*;
        #[cfg(feature = "listings")]
        pub use crate::listings::*;
    }
    pub mod keys {
        pub use crate::keys::*;
    }
    pub mod model {
        pub use crate::model::*;
    }
    pub mod naming {
        pub use crate::naming::*;
    }
}
