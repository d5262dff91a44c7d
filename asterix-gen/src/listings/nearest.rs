//! The edition to suggest for one that is not there.

use std::cmp::Reverse;

use crate::model::version_order;

/// The edition most like `wanted`: the closest in number, and of two as close the later, which knows more fields.
/// Another major edition is another layout, so there is none unless the first numbers agree.
pub fn nearest_edition<'a>(wanted: &str, editions: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let numbers = |version: &str| match version_order(version).0[..] {
        [major, minor, ..] => Some((major, minor)),
        _ => None,
    };
    let (major, minor) = numbers(wanted)?;
    let related =
        editions.into_iter().filter_map(|edition| Some((edition, numbers(edition).filter(|own| own.0 == major)?.1)));
    related.min_by_key(|(_, own)| (own.abs_diff(minor), Reverse(*own))).map(|(edition, _)| edition)
}
