//! The `items` object, written as the walk goes.
//!
//! Every value is followed by a comma, which the end of its object or list takes back.

use asterix_runtime::support::RFS_KEY;

use crate::codec::{Kept, Leaf, Nest, Node, Sink};
use crate::format::buffer::Buffer;
use crate::format::hex_digits;
use crate::format::number::{put_integer, put_quantity};

impl Sink<'_> for Buffer {
    #[inline(always)]
    fn key(&mut self, node: &Node) {
        match node.short_id.length {
            length @ ..=16 => self.write(
                #[inline(always)]
                |room| {
                    room.put(b"\"");
                    room.put_first(&node.short_id.octets, length);
                    room.put(b"\":");
                },
            ),
            _ => push_key(&node.field.id, self),
        }
    }

    fn random_key(&mut self) {
        push_key(RFS_KEY, self);
    }

    #[inline(always)]
    fn open(&mut self, nest: Nest) {
        self.write(|room| room.put(if nest == Nest::List { b"[" } else { b"{" }));
    }

    #[inline(always)]
    fn close(&mut self, nest: Nest) {
        self.take_back(b',');
        self.write(|room| room.put(if nest == Nest::List { b"]," } else { b"}," }));
    }

    #[inline(always)]
    fn leaf(&mut self, node: &Node, leaf: Leaf<'_>) {
        match leaf {
            Leaf::Integer(number) => push_integer(number, self),
            Leaf::Wide(number) => self.write(|room| room.put_display(format_args!("{number},"))),
            Leaf::Quantity(raw, value) => self.write(
                #[inline(always)]
                |room| {
                    put_quantity(&node.decimal, raw, || value, room);
                    room.put(b",");
                },
            ),
            Leaf::Text(octets) => push_string(octets, self),
            Leaf::Hex(octets) => push_hex(octets, self),
        }
    }

    #[inline(always)]
    fn integer_member(&mut self, node: &Node, number: i64) {
        if let (length @ ..=16, digit @ 0..10) = (node.short_id.length, number) {
            return self.write(
                #[inline(always)]
                |room| {
                    room.put(b"\"");
                    room.put_first(&node.short_id.octets, length);
                    room.put(&[b'"', b':', b'0' + digit as u8, b',']);
                },
            );
        }
        self.key(node);
        push_integer(number, self);
    }

    #[cold]
    fn kept(&mut self, kept: Kept<'_, '_>) {
        push_key(kept.key(), self);
        match kept {
            Kept::Spare(_, bits) => push_integer(bits as i64, self),
            Kept::Padding(octets) => push_integer(octets as i64, self),
            Kept::Extents(octets) => push_hex(octets, self),
        }
    }
}

/// An id has no character that needs escaping.
#[inline(never)]
pub fn push_key(id: &str, out: &mut Buffer) {
    out.extend(b"\"");
    out.extend(id.as_bytes());
    out.extend(b"\":");
}

/// Appends an integer and a comma.
#[inline(always)]
pub fn push_integer(number: i64, out: &mut Buffer) {
    out.write(
        #[inline(always)]
        |room| {
            put_integer(number, room);
            room.put(b",");
        },
    );
}

/// Appends octets as a string of hex digits, and a comma.
#[inline]
pub fn push_hex(octets: &[u8], out: &mut Buffer) {
    let pairs = quoted(2 * octets.len(), out).as_chunks_mut().0;
    pairs.iter_mut().zip(octets).for_each(|(pair, octet)| *pair = hex_digits(*octet));
}

/// Appends Latin-1 text as a string, and a comma.
#[inline(always)]
pub fn push_string(latin1: &[u8], out: &mut Buffer) {
    let start = out.as_bytes().len();
    for (place, &octet) in quoted(latin1.len(), out).iter_mut().zip(latin1) {
        if !matches!(octet, b' '..=b'~') || octet == b'"' || octet == b'\\' {
            out.truncate(start);
            return push_escaped(latin1, out);
        }
        *place = octet;
    }
}

/// JSON lets DEL and the C1 controls stand raw, but a terminal would obey them.
#[cold]
fn push_escaped(latin1: &[u8], out: &mut Buffer) {
    out.extend(b"\"");
    for &octet in latin1 {
        match octet {
            b'"' | b'\\' => out.extend(&[b'\\', octet]),
            b' '..=b'~' => out.extend(&[octet]),
            0xA0.. => out.extend(char::from(octet).encode_utf8(&mut [0; 2]).as_bytes()),
            _ => {
                out.extend(b"\\u00");
                out.extend(&hex_digits(octet));
            }
        }
    }
    out.extend(b"\",");
}

/// Appends a string of `length` octets and a comma, and returns the place for those octets.
#[inline(always)]
fn quoted(length: usize, out: &mut Buffer) -> &mut [u8] {
    let [open, text @ .., close, comma] = out.append(length + 3) else { return &mut [] };
    (*open, *close, *comma) = (b'"', b'"', b',');
    text
}
