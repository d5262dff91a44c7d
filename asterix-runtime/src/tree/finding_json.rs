//! `serde` for findings. It is written out, since deriving it would add a procedural macro to every build.

use alloc::collections::BTreeMap;
use alloc::string::{String, ToString};

use serde::de::{Deserialize, Deserializer, Error, Unexpected};
use serde::ser::{Serialize, Serializer};

use crate::{Finding, Severity};

/// `error` or `warning`.
impl Serialize for Severity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Severity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        severity(&String::deserialize(deserializer)?)
    }
}

fn severity<E: Error>(text: &str) -> Result<Severity, E> {
    let found = [Severity::Error, Severity::Warning].into_iter().find(|severity| severity.to_string() == text);
    found.ok_or_else(|| E::invalid_value(Unexpected::Str(text), &"`error` or `warning`"))
}

/// A map from the name of each field to its text.
impl Serialize for Finding {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { rule, severity, item, field, value, section, text } = self;
        serializer.collect_map([
            ("rule", rule),
            ("severity", &severity.to_string()),
            ("item", item),
            ("field", field),
            ("value", value),
            ("section", section),
            ("text", text),
        ])
    }
}

impl<'de> Deserialize<'de> for Finding {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut members = BTreeMap::<String, String>::deserialize(deserializer)?;
        let mut take = |key: &'static str| members.remove(key).ok_or_else(|| D::Error::missing_field(key));
        Ok(Self {
            rule: take("rule")?,
            severity: severity(&take("severity")?)?,
            item: take("item")?,
            field: take("field")?,
            value: take("value")?,
            section: take("section")?,
            text: take("text")?,
        })
    }
}
