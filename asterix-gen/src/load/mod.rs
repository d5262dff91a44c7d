//! The first stage: files to YAML trees.

pub(crate) mod bundled;
mod node;
mod text;
mod yaml;

pub(crate) use crate::diagnostic::Span;
use crate::diagnostic::{Code, Report};
pub(crate) use node::{Entry, Node, Yaml};

pub(crate) const MAX_FILE_SIZE: usize = 1 << 20;

#[derive(Debug)]
pub(crate) struct SourceFile {
    pub path: String,
    pub text: String,
    pub bundled: bool,
    /// Missing if the file could not be parsed.
    pub root: Option<Node>,
}

/// Reads the file that spans will know as number `file`.
pub(crate) fn file(file: usize, path: String, bytes: &[u8], bundled: bool, report: &mut Report) -> SourceFile {
    let (text, root) = if bytes.len() > MAX_FILE_SIZE {
        let hint = "a spec describes one edition: split it, or check that this is the right file";
        (String::new(), report.fail(Code::Limit, Span::at(file, 0), "the file is larger than 1 MiB", hint))
    } else {
        match text::decode(bytes) {
            Ok(text) => {
                let root = yaml::parse(&text, file, report);
                (text, root)
            }
            Err(start) => {
                let span = Span::at(file, start.len());
                let message = "this character is neither UTF-8 nor UTF-16";
                (start + "\u{fffd}", report.fail(Code::Encoding, span, message, "save the file as UTF-8"))
            }
        }
    };
    SourceFile { path, text, bundled, root }
}
