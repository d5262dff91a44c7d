//! The limits that keep memory use constant whatever the input.

use std::time::Duration;

/// Octets in a captured packet or a pcapng block. Capture tools stop at a quarter of this.
pub const PACKET_OCTETS: usize = 1 << 20;

/// Octets in a line of hex: the largest datagram fits even as `0x00, ` in UTF-16.
pub const LINE_OCTETS: usize = 1 << 20;

/// Interfaces in one section of a pcapng file.
pub const INTERFACES: usize = 4096;

/// Flows whose history is kept to tell ASTERIX from other traffic.
pub const FLOWS: usize = 16_384;

/// Datagrams that wait for missing IP fragments, each of up to 64 KiB.
pub const PENDING_DATAGRAMS: usize = 256;

/// How long, in capture time, a datagram waits for its missing fragments.
pub const FRAGMENT_AGE: Duration = Duration::from_secs(30);

/// How many other fragments may pass while a datagram waits for its next one. A fast sender
/// reuses an IP identification well within [`FRAGMENT_AGE`], but not within this count.
pub const FRAGMENT_DISTANCE: u64 = 4096;

/// Octets after a datagram's last block that can pass as a vendor trailer.
pub const TRAILER_OCTETS: usize = 16;

/// Octets in the window of a zstd stream or the dictionary of an xz stream. Every preset of both tools fits.
pub const DICTIONARY_OCTETS: usize = 128 << 20;
