//! The bundled files, each parsed once. Parsing is most of a program's start, and every category needs the common ones.

use std::sync::{LazyLock, OnceLock};
use std::thread;

use asterix_specs::FILES;

use super::{Node, SourceFile, Yaml};
use crate::diagnostic::Report;
use crate::lean::Lean;

/// A file's text and tree, if it is sound.
type Parsed = Option<(String, Node)>;

static PARSED: LazyLock<Vec<OnceLock<Parsed>>> = LazyLock::new(|| FILES.iter().map(|_| OnceLock::new()).collect_vec());

fn parsed(index: usize) -> Option<&'static (String, Node)> {
    let parse = || {
        let mut report = Report::default();
        let SourceFile { text, root, .. } = super::file(0, String::new(), FILES[index].bytes, true, &mut report);
        Some((text, root.filter(|_| report.is_empty())?))
    };
    PARSED[index].get_or_init(parse).as_ref()
}

/// Parses the files at these indices ahead of their use, from both ends of the list if a second thread can be had.
pub(crate) fn prepare(indices: &[usize]) {
    let waiting = indices.iter().copied().filter(|index| PARSED[*index].get().is_none()).collect_vec();
    if waiting.len() > 1 {
        thread::scope(|scope| {
            let backwards = || waiting.iter().rev().for_each(|index| _ = parsed(*index));
            let _ = thread::Builder::new().spawn_scoped(scope, backwards);
            waiting.iter().for_each(|index| _ = parsed(*index));
        });
    }
}

/// Reads the bundled file at `index`, which spans will know as number `file`.
pub(crate) fn file(file: usize, path: String, index: usize, report: &mut Report) -> SourceFile {
    let Some((text, root)) = parsed(index) else { return super::file(file, path, FILES[index].bytes, true, report) };
    let mut root = root.clone();
    renumber(&mut root, file);
    SourceFile { path, text: text.clone(), bundled: true, root: Some(root) }
}

fn renumber(node: &mut Node, file: usize) {
    node.span.file = file;
    match &mut node.value {
        Yaml::List(nodes) => nodes.iter_mut().for_each(|node| renumber(node, file)),
        Yaml::Map(entries) => {
            for entry in entries {
                entry.span.file = file;
                renumber(&mut entry.node, file);
            }
        }
        Yaml::Null | Yaml::Text(_) => {}
    }
}
