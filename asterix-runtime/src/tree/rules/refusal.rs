//! The finding for a record that was built in a program and cannot be encoded.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::Rules;
use crate::tree::Value;
use crate::{EncodeCause, EncodeError, Finding, Severity};

impl Rules<'_> {
    /// Puts the encoder's refusal, if there is one, before the other findings.
    pub(crate) fn with_refusal(&self, mut findings: Vec<Finding>, refusal: Option<EncodeError>) -> Vec<Finding> {
        let Some(error) = refusal else { return findings };
        // An error's path starts with the category and counts the entries of lists; a finding's path does neither.
        let ids = error.field().split('/').skip(1).map(|step| step.split('[').next().unwrap_or(step));
        let path = ids.collect::<Vec<_>>().join("/");
        let text = format!("It cannot be encoded: {}.", error.cause());
        let finding = self.about(&Value::Integer(0), "unencodable", Severity::Error, &path, &text);
        findings.insert(0, Finding { value: culprit(error.cause()), ..finding });
        findings
    }
}

fn culprit(cause: &EncodeCause) -> String {
    match *cause {
        EncodeCause::OutOfRange { value, .. } => value.to_string(),
        EncodeCause::ListedCode(code) | EncodeCause::NoUap(Some(code)) => code.to_string(),
        EncodeCause::TooManyEntries(count) => format!("a list of {count} entries"),
        EncodeCause::TooLong { length, .. } => format!("{length} octets"),
        EncodeCause::BlockTooLarge { size, .. } => format!("a block of {size} octets"),
        EncodeCause::MissingExtent(extent) => format!("without extent {extent}"),
        EncodeCause::NoEntries => "[]".into(),
        EncodeCause::NoUap(None) => "absent".into(),
        _ => "present".into(),
    }
}
