//! The formats of the wire. In a release build all of this is inlined into generated code, where offsets and widths are
//! constants. A debug build would only grow by it.

mod bits;
mod either_sign;
mod format;
mod measured;
mod output;
mod presence;
mod reader;
mod repeated;
mod scale;
mod walker;
mod writer;

pub use bits::{Bits, BitsMut, Packed, check_fits, recast};
pub use either_sign::{EitherSign, Signed};
pub use format::{Chained, Counted, Explicit, Fixed, Format, RandomItem, Slot};
pub use measured::{Measured, read_measured, write_measured};
pub use output::{Output, Writer};
pub(crate) use output::{append, write_into};
pub use presence::{Presence, Slots};
pub use reader::Reader;
#[cfg(feature = "serde")]
pub use repeated::{check_repeated, repeated_from_input};
pub use repeated::{read_repeated, write_repeated};
pub use scale::{Rounding, Scale};
pub use walker::{Located, Walker, item_id_of};
pub use writer::{Marks, Parts, check_unsent, write_count, write_explicit, write_tagged};
