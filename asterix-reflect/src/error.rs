//! Why something cannot be done. What is wrong with the data is a `Fault`, and ends nothing.

use std::{fmt, io};

/// Why something cannot be done.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An argument makes no sense, for this reason.
    #[error("{0}")]
    Invalid(String),
    /// This category has no spec.
    #[error("there is no spec for CAT{0:03}")]
    NoSpec(u8),
    /// A category lacks the edition or layout that was named. The message lists those that it has.
    #[error("{0}")]
    NoEdition(String),
    /// One of several settings is wrong.
    #[error("{0}: {1}")]
    Setting(Setting, Box<Error>),
    /// A spec has mistakes. The message shows each in its place.
    #[error("{0}")]
    Spec(String),
    /// A spec cannot be read. The message names its path.
    #[error(transparent)]
    SpecFile(io::Error),
    /// CSV needs its columns first, and the input cannot be read twice to find its categories.
    #[error("CSV from a pipe or a feed needs fields or categories for its columns")]
    NoColumns,
    /// The input of this name cannot be opened, or read any further.
    #[error("{0}: {1}")]
    Input(String, asterix_io::Error),
    /// The output cannot be written.
    #[error(transparent)]
    Output(io::Error),
}

/// A choice of the caller's that an [`Error`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Setting {
    /// [`SpecOptions::edition`](crate::SpecOptions::edition)
    Edition,
    /// [`SpecOptions::ref_edition`](crate::SpecOptions::ref_edition)
    Ref,
    /// [`SpecOptions::sp_layout`](crate::SpecOptions::sp_layout)
    Sp,
    /// [`Selection::filter`](crate::Selection::filter)
    Filter,
    /// [`Selection::fields`](crate::Selection::fields)
    Fields,
    /// [`Targets::date`](crate::targets::Targets::date)
    Date,
}

impl Setting {
    /// The error that this setting is wrong.
    pub(crate) fn refuse(self, why: Error) -> Error {
        Error::Setting(self, Box::new(why))
    }

    /// The same, for a reason in words.
    pub(crate) fn invalid(self, why: String) -> Error {
        self.refuse(Error::Invalid(why))
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Edition => "edition",
            Self::Ref => "REF edition",
            Self::Sp => "SP layout",
            Self::Filter => "filter",
            Self::Fields => "fields",
            Self::Date => "date",
        })
    }
}
