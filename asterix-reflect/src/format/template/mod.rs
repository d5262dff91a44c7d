//! The line of all records of one pattern, as constant text with gaps for the values.
//!
//! A format writes the first such record in its ordinary way, but with a mark in place of each value. That text is the
//! template, so a format needs no second description of itself.

mod steps;

use super::buffer::Buffer;
use crate::codec::{Draft, FIRST_MARK};
use crate::run::{Handles, Memo, Recalled};
use crate::specs::Edition;
pub use steps::Template;

/// The digits of a mark, and those of them that all marks share.
const MARK_DIGITS: usize = 20;
const SHARED_DIGITS: usize = 12;

/// For each character, whether a format writes it as it is, wherever it stands in a text.
pub type Plain = [bool; 256];

/// Printable ASCII, but for these.
pub const fn plain_but(mut special: &[u8]) -> Plain {
    let (mut plain, mut octet) = ([false; 256], b' ');
    while octet <= b'~' {
        plain[octet as usize] = true;
        octet += 1;
    }
    while let [octet, rest @ ..] = special {
        (plain[*octet as usize], special) = (false, rest);
    }
    plain
}

/// The templates of one run.
pub struct Templates {
    memo: Memo<Template>,
    plain: Plain,
}

impl Templates {
    /// None so far.
    pub fn new(plain: Plain) -> Self {
        Self { memo: Memo::default(), plain }
    }

    /// Appends the text of the record that some bytes start with, and returns the record's length. If no template can do
    /// that, `out` may hold a part of it. For a new pattern, `write` is to give the [marked](Draft::marked) text.
    #[inline]
    pub fn write<'a>(
        &self,
        handles: &mut Handles<Template>,
        record: (&'a Edition, &'a [u8]),
        out: &mut Buffer,
        write: impl FnOnce(&Draft<'a>, &mut Buffer) -> Option<()>,
    ) -> Option<usize> {
        let Recalled { outline, record, length } = self.memo.recall(handles, record, |draft| {
            let mut text = Buffer::default();
            write(draft, &mut text).and_then(|()| template(draft, text.as_bytes()))
        })?;
        outline.write(record, &self.plain, out).then_some(length)
    }
}

fn template(draft: &Draft<'_>, mut text: &[u8]) -> Option<Template> {
    let (mut template, first) = (Template::default(), FIRST_MARK.to_string());
    while let Some(start) = text.windows(SHARED_DIGITS).position(|found| first.as_bytes().starts_with(found)) {
        let (mark, rest) = text[start..].split_at_checked(MARK_DIGITS)?;
        let value = draft.value(str::from_utf8(mark).ok()?.parse().ok()?)?;
        template.add_text(&text[..start]);
        template.add_value(value.node, value.offset, value.bits)?;
        text = rest;
    }
    template.add_text(text);
    template.shrink();
    Some(template)
}
