//! The limits that keep memory use constant whatever the input. Their values may change in any release.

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

/// Tunnels and label stacks around one packet.
pub const TUNNELS: usize = 8;

/// TCP streams that are followed at once. Each direction of a connection is one.
pub const STREAMS: usize = 4096;

/// Octets held for all TCP streams together.
pub const STREAMS_OCTETS: usize = 64 << 20;

/// Octets that one TCP stream holds while it waits for a missing segment.
pub const REORDER_OCTETS: usize = 4 << 20;

/// How long, in capture time, a TCP stream waits for a missing segment.
pub const SEGMENT_AGE: Duration = Duration::from_secs(30);

/// Octets of a TCP stream, or of wrapped hex, in which blocks have to show.
pub const UNDECIDED_OCTETS: usize = 256 << 10;

/// The memory in which live input waits to be read. A datagram takes its length and about 230 octets.
pub const LIVE_OCTETS: usize = 128 << 20;

/// How far apart two networks may deliver the same datagram.
pub const TWIN_AGE: Duration = Duration::from_secs(2);

/// The memory in which datagrams are kept to find their twins.
pub const TWIN_OCTETS: usize = 64 << 20;
