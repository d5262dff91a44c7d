//! CAT021: the geometric height, whose largest raw value is a marker from edition 2.1.

use serde_json::json;

use crate::cases::{Cases, validate};

pub fn cases() -> Cases {
    let mut cases = Cases::new(21, &["2.1", "2.2", "2.3", "2.4", "2.5", "2.6", "2.7"], json!({}));
    cases.error("geometric-height-range", "140", json!({"140": 150006.25}), json!({"140": 150000}));
    cases.error("geometric-height-range", "140", json!({"140": 32766.0 * 6.25}), json!({"140": 32767.0 * 6.25}));
    cases
}

#[test]
fn rules() {
    cases().check();
}

#[test]
fn early_editions_have_no_marker() {
    assert_eq!(validate(21, "0.26", &json!({"140": 32767.0 * 6.25}))[0].rule, "range");
}
