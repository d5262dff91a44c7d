//! Mistakes in specs, collected and then printed in the style of rustc.

mod code;
mod span;

use std::collections::HashSet;
use std::fmt;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use crate::lean::{self, Lean};

pub use code::Code;
pub(crate) use span::{Source, Span};

/// Past this many, checking stops: further mistakes mostly follow from the first ones.
const MOST_SHOWN: usize = 200;
/// The same, counting each time that a shared or inherited mistake is met again.
const MOST_MET: usize = 10_000;
/// Messages quote the spec, which may hold a text of any length.
const MOST_CHARACTERS: usize = 500;

#[derive(Debug)]
struct Mistake {
    code: Code,
    span: Span,
    message: String,
    hint: String,
    /// The file and label of the spec being checked, if the mistake shows in another file.
    subject: Option<(usize, String)>,
}

/// Collects mistakes, so that one run shows them all.
#[derive(Debug, Default)]
pub(crate) struct Report {
    mistakes: Vec<Mistake>,
    seen: HashSet<(Code, Span, String)>,
    /// Each is reported once, even if it is then taken for a key that does not fit.
    unknown_keys: HashSet<Span>,
    met: usize,
    blamed: HashSet<String>,
    /// Kinds of mistake to pass over for now, because one that is reported already would explain them.
    pub muted: &'static [Code],
    /// The file being checked and its label, to explain a mistake that shows in inherited text.
    pub subject: Option<(usize, String)>,
}

impl Report {
    /// Records a mistake. One that several editions inherit is kept once.
    pub fn error(&mut self, code: Code, span: Span, message: impl Into<String>, hint: impl Into<String>) {
        let message: String = message.into();
        self.met += 1;
        let is_muted = self.muted.contains(&code) && !self.is_empty();
        let is_unknown_key = self.unknown_keys.contains(&span) && code == Code::Conflict;
        if code == Code::UnknownKey && !self.unknown_keys.insert(span) {
            return;
        }
        if is_muted || is_unknown_key || !self.seen.insert((code, span, message.clone())) {
            return;
        }
        let subject = self.subject.clone().filter(|(file, _)| *file != span.file);
        self.mistakes.push(Mistake { code, span, message, hint: hint.into(), subject });
    }

    /// Records a mistake and gives up on the thing being read.
    pub fn fail<T>(
        &mut self,
        code: Code,
        span: Span,
        message: impl Into<String>,
        hint: impl Into<String>,
    ) -> Option<T> {
        self.error(code, span, message, hint);
        None
    }

    pub fn is_empty(&self) -> bool {
        self.mistakes.is_empty()
    }

    /// So much is wrong that readers should give up.
    pub fn is_full(&self) -> bool {
        self.mistakes.len() > MOST_SHOWN || self.met > MOST_MET
    }

    /// Whether a definition is blamed for the first time, so that one slip in it is not reported at every use.
    pub fn first_blame(&mut self, definition: &str) -> bool {
        self.blamed.insert(definition.to_owned())
    }

    pub fn finish(mut self, files: &[Source<'_>]) -> Result<(), Diagnostics> {
        if self.mistakes.is_empty() {
            return Ok(());
        }
        lean::sort_by_key(&mut self.mistakes, |mistake| (mistake.span, mistake.code));
        let mut text = String::new();
        for mistake in self.mistakes.iter().take(MOST_SHOWN) {
            text += &render(mistake, files);
            text += "\n\n";
        }
        let is_full = self.is_full();
        self.mistakes.truncate(MOST_SHOWN);
        text += &match self.mistakes.len() {
            count if is_full => format!("error: too many mistakes; checking stopped, and {count} are shown"),
            1 => "error: the specs have 1 mistake".to_owned(),
            count => format!("error: the specs have {count} mistakes"),
        };
        Err(Diagnostics { codes: self.mistakes.iter().map(|mistake| mistake.code).collect_vec(), text })
    }
}

fn render(mistake: &Mistake, files: &[Source<'_>]) -> String {
    let file = &files[mistake.span.file];
    let start = file.text.floor_char_boundary(mistake.span.start);
    let end = file.text.ceil_char_boundary(mistake.span.end.max(start));
    let (message, hint) = (shortened(&mistake.message), shortened(&mistake.hint));
    // The renderer is given only the line, since its work grows with all that it is given.
    let from = file.text[..start].rfind('\n').map_or(0, |offset| offset + 1);
    let to = file.text[start..].find('\n').map_or(file.text.len(), |offset| start + offset);
    let to = file.text.floor_char_boundary(to.min(start + MOST_CHARACTERS));
    let line = 1 + file.text[..from].matches('\n').count();
    let mut group = Group::with_title(Level::ERROR.primary_title(&message).id(mistake.code.as_str()));
    group = if start - from > 4 * MOST_CHARACTERS || from == to {
        group.element(Origin::path(file.path).line(line).char_column(1 + file.text[from..start].chars().count()))
    } else {
        let marked = AnnotationKind::Primary.span(start - from..end.min(to) - from);
        group.element(Snippet::source(&file.text[from..to]).line_start(line).path(file.path).annotation(marked))
    };
    group = group.element(Level::HELP.message(&hint));
    if let Some((file, label)) = &mistake.subject {
        group = group.element(Level::NOTE.message(format!("found while checking {label}, in {}", files[*file].path)));
    }
    printable(&Renderer::plain().render(&[group]))
}

fn shortened(text: &str) -> String {
    let text = printable(text).replace('\n', " ");
    match text.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

/// Messages quote the spec, whose control characters must not reach a terminal.
pub(crate) fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', "\u{fffd}")
}

/// All the mistakes found in a set of specs.
pub struct Diagnostics {
    codes: Vec<Code>,
    text: String,
}

impl Diagnostics {
    /// The code of each mistake, in the order of the source.
    pub fn codes(&self) -> &[Code] {
        &self.codes
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

// `unwrap` and a `main` that returns an error print this form.
impl fmt::Debug for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Diagnostics {}

/// The candidate that `word` is most likely a misspelling of.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const MOST_COMPARED: usize = 1000;
    let word = word.chars().take(100).collect::<String>().to_lowercase();
    let most = word.len().div_ceil(3);
    let distance = |candidate: &str| match candidate.trim_start_matches('0') {
        // `10` is far likelier to mean `010` than `110`.
        bare if bare == word.trim_start_matches('0') => 0,
        _ if candidate.len().abs_diff(word.len()) > most => usize::MAX,
        _ => strsim::osa_distance(&word, &candidate.to_lowercase()),
    };
    (candidates.into_iter().take(MOST_COMPARED))
        .map(|candidate| (distance(candidate), candidate))
        .filter(|(distance, _)| *distance <= most)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| candidate)
}

/// A hint for a word that is not among `candidates`: the nearest, or else what there is.
pub fn suggestion<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    const MOST_LISTED: usize = 40;
    let candidates = candidates.into_iter().collect_vec();
    match nearest(word, candidates.iter().copied()) {
        Some(candidate) => format!("did you mean `{candidate}`?"),
        None if candidates.is_empty() => "there are none here".to_owned(),
        None if candidates.len() > MOST_LISTED => {
            format!("expected one of: {}, …", candidates[..MOST_LISTED].join(", "))
        }
        None => format!("expected one of: {}", candidates.join(", ")),
    }
}
