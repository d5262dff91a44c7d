//! Errors, each boxed so that a `Result` on the hot path is one word.

mod decode;
mod edition;
mod encode;

use alloc::string::String;
use core::fmt;

pub use decode::{DecodeCause, DecodeError};
pub use edition::EditionError;
pub use encode::{EncodeCause, EncodeError};

/// Paths grow outwards while an error travels up.
fn prepend(path: &mut String, step: &str) {
    if !path.is_empty() && !path.starts_with('[') {
        path.insert(0, '/');
    }
    path.insert_str(0, step);
}

/// A number of octets, in words.
struct OctetCount(usize);

impl fmt::Display for OctetCount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} octet{}", self.0, if self.0 == 1 { "" } else { "s" })
    }
}

macro_rules! into_io_error {
    ($($error:ident: $kind:ident),*) => {$(
        #[doc = concat!("An error of the kind `", stringify!($kind), "`.")]
        #[cfg(feature = "std")]
        impl From<$error> for std::io::Error {
            fn from(error: $error) -> Self {
                Self::new(std::io::ErrorKind::$kind, error)
            }
        }
    )*};
}

into_io_error!(DecodeError: InvalidData, EncodeError: InvalidInput, EditionError: InvalidInput);
