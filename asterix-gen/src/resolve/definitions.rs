//! Shared definitions, and what `use` stands for.

use std::borrow::Cow;
use std::cell::Cell;
use std::collections::BTreeMap;

use crate::diagnostic::{Code, Report, suggestion};
use crate::keys;
use crate::load::{Entry, Node, SourceFile, Span, Yaml};
use crate::model::Definition;

const MAX_CHAIN: usize = 16;
/// How many values the uses in one file may stand for.
const MAX_WRITTEN_OUT: usize = 200_000;

/// Keys, beside those of [`keys::MEANING`], that a use may set and still have the definition's Rust type.
const KEYS_OF_THE_USE: &[&str] = &[
    "use",
    "id",
    "name",
    "title",
    "doc",
    "section",
    "correction",
    "before",
    "status",
    "when",
    "min",
    "above",
    "max",
    "below",
    "waive_range",
];

pub(crate) struct Definitions<'a> {
    files: &'a [SourceFile],
    /// By whether they are bundled, and name.
    pub entries: BTreeMap<(bool, &'a str), &'a Entry>,
    /// The file being worked on, and how many values have been written out for it.
    written_out: Cell<(usize, usize)>,
}

/// A field with its `use` written out.
pub(crate) struct Expanded {
    pub node: Node,
    /// The definition that gives the field its type, unless the use overrides the layout.
    pub definition: Option<Definition>,
}

impl<'a> Definitions<'a> {
    pub fn collect(files: &'a [SourceFile], report: &mut Report) -> Self {
        let mut entries: BTreeMap<(bool, &str), &Entry> = BTreeMap::new();
        for file in files {
            let section: Option<&Node> = file.root.as_ref().and_then(section);
            for entry in section.map_or(&[][..], Node::entries) {
                let first = entries.entry((file.bundled, &entry.key)).or_insert(entry);
                if first.span != entry.span {
                    let hint = format!("the other is in {}; keep one, or rename one", files[first.span.file].path);
                    report.error(Code::DuplicateSpec, entry.span, format!("`{}` is defined twice", entry.key), hint);
                }
            }
        }
        Self { files, entries, written_out: Cell::default() }
    }

    /// Counts what is written out from here on against this file's limit.
    pub fn charge(&self, file: usize) {
        self.written_out.set((file, 0));
    }

    /// The text stands in a file of definitions.
    pub fn hold(&self, span: Span) -> bool {
        self.files[span.file].root.as_ref().and_then(section).is_some()
    }

    /// The text comes with this crate.
    pub fn is_bundled(&self, span: Span) -> bool {
        self.files[span.file].bundled
    }

    fn spend(&self, node: &Node, report: &mut Report) -> Option<()> {
        let (file, mut values) = self.written_out.get();
        if values <= MAX_WRITTEN_OUT {
            values += node.size();
            self.written_out.set((file, values));
        }
        if values > MAX_WRITTEN_OUT {
            let message = format!("more than {MAX_WRITTEN_OUT} values once every `use` is written out");
            return report.fail(Code::Limit, Span::at(file, 0), message, "nest fewer definitions");
        }
        Some(())
    }

    /// Bundled files see only bundled definitions, so that a user's names can never change them.
    fn find(&self, name: &str, used_at: Span) -> Option<(bool, &'a Entry)> {
        let origins: &[bool] = if self.files[used_at.file].bundled { &[true] } else { &[false, true] };
        origins.iter().find_map(|&bundled| Some((bundled, *self.entries.get(&(bundled, name))?)))
    }

    pub fn expand(&self, site: &Node, report: &mut Report) -> Option<Expanded> {
        let mut layers = vec![Cow::Borrowed(site)];
        let mut named: Vec<(bool, &Entry)> = Vec::new();
        while let Some(used) = layers[named.len()].get("use") {
            let name = keys::text(used, report)?;
            let Some((bundled, entry)) = self.find(name, used.span) else {
                // The definition may be in a file that could not be read, which is reported already.
                if self.files.iter().all(|file| file.root.is_some()) {
                    let hint = suggestion(name, self.entries.keys().map(|(_, name)| *name));
                    report.error(Code::UnknownDefinition, used.span, format!("there is no definition `{name}`"), hint);
                }
                return None;
            };
            if named.iter().any(|(_, earlier)| earlier.span == entry.span) {
                return report.fail(
                    Code::Circular,
                    used.span,
                    format!("`{name}` uses itself"),
                    "write the layout out once",
                );
            }
            if named.len() == MAX_CHAIN {
                let message = format!("more than {MAX_CHAIN} definitions use one another in a row");
                return report.fail(Code::Limit, used.span, message, "use the last of them directly");
            }
            self.spend(&entry.node, report)?;
            named.push((bundled, entry));
            layers.push(keys::corrected(&entry.node, keys::FIELD, report)?);
        }

        let mut node = Node { value: Yaml::Map(Vec::new()), span: site.span };
        let mut definition: Option<Definition> = None;
        for (depth, layer) in layers.iter().enumerate().rev() {
            let source = depth.checked_sub(1).map(|index| named[index]);
            if let Some((_, entry)) = source {
                node.put(Entry::new("name", Node::from_text(&entry.key, site.span)));
            }
            set_keys(&mut node, layer.entries());
            let is_corrected = layer.get("before").is_some_and(|before| !before.entries().is_empty());
            let may_sign = is_corrected && node.get_text("either_sign") == Some("true");
            let keeps_type = |key: &str| {
                KEYS_OF_THE_USE.contains(&key) || keys::MEANING.contains(&key) || key == "signed" && may_sign
            };
            if !layer.entries().iter().all(|entry| keeps_type(&entry.key)) {
                let text = |key: &str| node.get_text(key).unwrap_or_default().to_owned();
                definition = source.map(|(bundled, entry)| Definition {
                    name: entry.key.clone(),
                    title: text("title"),
                    doc: text("doc"),
                    bundled,
                });
            }
        }
        node.remove("use");
        Some(Expanded { node, definition })
    }
}

fn section(root: &Node) -> Option<&Node> {
    super::kind(root).filter(|(kind, _)| *kind == "definitions").map(|(_, entry)| &entry.node)
}

/// Each bound, and its open or closed twin.
pub(super) const TWINS: [(&str, &str); 4] = [("min", "above"), ("above", "min"), ("max", "below"), ("below", "max")];

/// Sets keys of a field over what it inherited. A bound also displaces its inherited twin.
pub(super) fn set_keys(field: &mut Node, entries: &[Entry]) {
    for (one, other) in TWINS {
        if entries.iter().any(|entry| entry.key == one && !entry.node.is_null()) {
            field.remove(other);
        }
    }
    let history = history(field, entries);
    entries.iter().for_each(|entry| field.put(entry.clone()));
    history.into_iter().for_each(|history| field.put(history));
}

/// The `before` of a field that inherits one, once `entries` are set. A key that is set here had that value before an
/// inherited correction too, so the correction says nothing of it any more. New corrections follow the inherited ones.
fn history(field: &Node, entries: &[Entry]) -> Option<Entry> {
    let mut history = field.get("before").filter(|node| node.is_map())?.clone();
    let own = match entries.iter().find(|entry| entry.key == "before") {
        Some(entry) if !entry.node.is_map() => return None,
        own => own.map_or(&[][..], |entry| entry.node.entries()),
    };
    let is_corrected = |key: &str| own.iter().flat_map(|new| new.node.entries()).any(|was| was.key == key);
    if let Yaml::Map(corrections) = &mut history.value {
        for correction in corrections.iter_mut() {
            entries.iter().filter(|set| !is_corrected(&set.key)).for_each(|set| correction.node.remove(&set.key));
        }
        corrections.retain(|correction| !correction.node.entries().is_empty());
    }
    for correction in own {
        if correction.node.is_null() { history.remove(&correction.key) } else { history.put(correction.clone()) }
    }
    Some(Entry::new("before", history))
}
