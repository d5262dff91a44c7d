//! Target reports joined into flights: as a [list](Flights), as [lines](Lines) for a GIS, or as a [page](Plot).
//!
//! Reports belong together if they have the same aircraft address, whatever the sensor. With no address, they belong
//! together if they have the same category, source and track number, and a track that has had an address keeps it.
//! Half an hour of silence ends the flight of an address, and a minute that of a track number, as those are used again.

mod flight;
mod join;
mod lines;
mod list;
mod plot;

pub use flight::Flight;
pub use lines::Lines;
pub use list::Flights;
pub use plot::Plot;
