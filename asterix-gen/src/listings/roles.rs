//! The roles of an edition or an expansion.

use super::text::columns;
use crate::model::{Roles, Source, Takes};

/// A line for each source of each role; empty if there are none.
pub(super) fn table(roles: &Roles) -> String {
    let mut rows = vec![["Role", "Unit", "From"].map(str::to_owned)];
    for sources in roles.sources.chunk_by(|one, other| one.role == other.role) {
        let role = sources[0].role;
        let unit = if let Takes::Quantity(unit) = role.takes { unit } else { "" };
        let mut texts: Vec<&str> = sources.iter().map(|source| source.text.as_str()).collect();
        texts.dedup();
        rows.push([role.name, unit, texts[0]].map(str::to_owned));
        rows.extend(texts[1..].iter().map(|text| [String::new(), String::new(), format!("else {text}")]));
    }
    if rows.len() == 1 { String::new() } else { format!("\n{}", columns(&rows)) }
}

/// The roles that the field at `path`, or those inside it, play.
pub(super) fn played_at(roles: &Roles, path: &str) -> String {
    let is_inside =
        |source: &&Source| source.path.strip_prefix(path).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'));
    let rows: Vec<[String; 2]> = (roles.sources.iter().filter(is_inside))
        .map(|source| [format!("  {}", source.role.name), source.text.clone()])
        .collect();
    if rows.is_empty() { String::new() } else { format!("\nRoles\n{}", columns(&rows)) }
}
