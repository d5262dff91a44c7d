//! Editions that no independent decoder has read for us. The bytes and values are worked out from their sources.

mod cat020;
mod cat021;
mod cat030;
mod cat034;
mod cat048;
mod cat062;
mod cat063;
mod cat065;
mod cat252;

use super::*;

/// An item's FRN, id, octets and value.
type Item<'a> = (usize, &'a str, &'a str, Value);

/// The record of these items, which are in FRN order, decodes to their values and encodes back.
#[track_caller]
fn assert_record(category: u8, flags: &[&str], items: &[Item<'_>]) {
    let mut fspec = vec![1_u8; items.last().unwrap().0.div_ceil(7)];
    *fspec.last_mut().unwrap() = 0;
    items.iter().for_each(|(frn, ..)| fspec[(frn - 1) / 7] |= 0x80 >> ((frn - 1) % 7));
    let fspec = String::from_iter(fspec.iter().map(|octet| format!("{octet:02X}")));
    let bytes = block(category, &[&fspec, &String::from_iter(items.iter().map(|item| item.2))]);

    let run = decode(flags, &bytes).sound_as_named();
    let expected = Value::from_iter(items.iter().map(|(_, id, _, value)| (*id, value.clone())));
    assert_eq!(run.column("/items"), json!([expected]), "{flags:?}");
    assert_eq!(encode(run.stdout).sound().stdout, bytes, "{flags:?}");
}
