//! What the test binaries of this crate share.

use serde_json::Value;

/// The bytes of hex text, which may hold spaces.
pub fn hex(text: &str) -> Vec<u8> {
    asterix_cats::support::parse_hex(&text.replace(char::is_whitespace, "")).expect("hex digits")
}

/// A value in the JSON form, less the `_` keys that only keep spare bits, unknown extents and padding.
pub fn without_kept_keys(value: Value) -> Value {
    match value {
        Value::Object(members) => (members.into_iter())
            .filter(|(key, _)| !key.starts_with('_'))
            .map(|(key, member)| (key, without_kept_keys(member)))
            .collect(),
        Value::Array(entries) => entries.into_iter().map(without_kept_keys).collect(),
        other => other,
    }
}

/// Compiles the README's example.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;

/// Compiles and runs the examples of the page on asterix-reflect.
#[cfg(doctest)]
#[doc = include_str!("../../docs/library/reflect.md")]
struct Reflect;
