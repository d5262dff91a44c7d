//! A YAML document whose scalars are still text and know where they stand.

use super::Span;

#[derive(Debug, Clone)]
pub(crate) struct Node {
    pub value: Yaml,
    /// A scalar's own text; for a collection, that of its first scalar.
    pub span: Span,
}

#[derive(Debug, Clone)]
pub(crate) enum Yaml {
    Null,
    Text(String),
    List(Vec<Node>),
    Map(Vec<Entry>),
}

#[derive(Debug, Clone)]
pub(crate) struct Entry {
    pub key: String,
    pub span: Span,
    pub node: Node,
}

impl Entry {
    pub fn new(key: &str, node: Node) -> Self {
        Self { key: key.to_owned(), span: node.span, node }
    }
}

impl Node {
    pub fn from_text(text: &str, span: Span) -> Self {
        Self { value: Yaml::Text(text.to_owned()), span }
    }

    pub fn is_null(&self) -> bool {
        matches!(self.value, Yaml::Null)
    }

    pub fn text(&self) -> Option<&str> {
        match &self.value {
            Yaml::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn list(&self) -> Option<&[Node]> {
        match &self.value {
            Yaml::List(nodes) => Some(nodes),
            _ => None,
        }
    }

    /// The entries of a mapping; none for anything else.
    pub fn entries(&self) -> &[Entry] {
        match &self.value {
            Yaml::Map(entries) => entries,
            _ => &[],
        }
    }

    /// How much work a copy is: its values, with long texts counting as several.
    pub fn size(&self) -> usize {
        1 + match &self.value {
            Yaml::Null => 0,
            Yaml::Text(text) => text.len() / 64,
            Yaml::List(nodes) => nodes.iter().map(Node::size).sum(),
            Yaml::Map(entries) => entries.iter().map(|entry| entry.key.len() / 64 + entry.node.size()).sum(),
        }
    }

    pub fn is_map(&self) -> bool {
        matches!(self.value, Yaml::Map(_))
    }

    /// The value of a key. A null value counts as no key.
    pub fn get(&self, key: &str) -> Option<&Node> {
        self.position(key).map(|index| &self.entries()[index].node)
    }

    pub fn get_text(&self, key: &str) -> Option<&str> {
        self.get(key)?.text()
    }

    pub fn get_mut(&mut self, key: &str) -> Option<&mut Node> {
        let index = self.position(key)?;
        self.child_mut(index)
    }

    pub fn position(&self, key: &str) -> Option<usize> {
        self.entries().iter().position(|entry| entry.key == key && !entry.node.is_null())
    }

    /// The element of a list, or the value of a mapping, at an index.
    pub fn child_mut(&mut self, index: usize) -> Option<&mut Node> {
        match &mut self.value {
            Yaml::List(nodes) => nodes.get_mut(index),
            Yaml::Map(entries) => entries.get_mut(index).map(|entry| &mut entry.node),
            _ => None,
        }
    }

    /// Adds an entry to a mapping, or replaces the one with its key.
    pub fn put(&mut self, entry: Entry) {
        if let Yaml::Map(entries) = &mut self.value {
            match entries.iter_mut().find(|old| old.key == entry.key) {
                Some(old) => *old = entry,
                None => entries.push(entry),
            }
        }
    }

    pub fn remove(&mut self, key: &str) {
        if let Yaml::Map(entries) = &mut self.value {
            entries.retain(|entry| entry.key != key);
        }
    }
}
