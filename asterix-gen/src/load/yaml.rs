//! Text to [`Node`]s. The only module that knows `serde_yaml`.
//!
//! Asked for "any value", `serde_yaml` turns `1.10` into 1.1; asked for a string, it lends the text as typed, whose
//! address then gives its position. So one pass finds the document's shape and a second reads each scalar as a string.

use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::{Entry, Node, Span, Yaml};
use crate::diagnostic::{Code, Report};

const MAX_DEPTH: usize = 64;
const MAX_VALUES: usize = 200_000;
const MAX_TEXT: usize = 8 << 20;
/// Bounds the checks that compare each entry of a list or mapping with the others.
const MAX_ENTRIES: usize = 4096;
const MAX_BRACKETS: usize = 30_000;
const BRACKETS_A_PROBE: usize = 2000;
const LIMIT_HINT: &str = "split the file, and share fields with `use` rather than with aliases";

pub(super) fn parse(text: &str, file: usize, report: &mut Report) -> Option<Node> {
    if let Some((offset, _)) = text.match_indices(['[', '{']).nth(MAX_BRACKETS) {
        let message = format!("more than {MAX_BRACKETS} opening brackets");
        return report.fail(Code::Limit, Span::at(file, offset), message, LIMIT_HINT);
    }
    // The parser refuses these too, but gives no line.
    if let Some((offset, character)) = text.char_indices().find(|(_, character)| is_forbidden(*character)) {
        let message = format!("YAML does not allow the character U+{:04X}", u32::from(character));
        return report.fail(Code::Syntax, Span::at(file, offset), message, "remove it; an editor may not show it");
    }
    let number_length =
        text.split(|c: char| !c.is_ascii_hexdigit() && c != '.').map(str::len).max().unwrap_or_default();
    let budget = Budget { number_length, ..Budget::default() };
    let parsed = probe(text, &budget).and_then(|()| survey(text, &budget)).and_then(|shape| {
        Read { text, shape: &shape, near: Span::at(file, 0) }.deserialize(serde_yaml::Deserializer::from_str(text))
    });
    match parsed {
        Ok(mut node) => {
            drop_duplicate_keys(&mut node, report);
            Some(node)
        }
        Err(error) => {
            let span = Span::at(file, error.location().map_or(0, |place| place.index()));
            let message = error.to_string();
            match budget.refusal.take() {
                Some(refusal) => report.fail(Code::Limit, span, refusal, LIMIT_HINT),
                None if message.contains("repetition limit") => {
                    report.fail(Code::Limit, span, "aliases are expanded too many times", LIMIT_HINT)
                }
                None if message.contains("more than one document") => {
                    let span = Span::at(file, text.rfind("\n---").map_or(0, |offset| offset + 1));
                    let hint = "remove this `---`, or give each spec a file of its own";
                    report.fail(Code::Syntax, span, "the file holds more than one YAML document", hint)
                }
                None => report.fail(Code::Syntax, span, format!("not valid YAML: {message}"), syntax_hint(text, span)),
            }
        }
    }
}

/// Text pasted from a PDF or a web page brings faults that are hard to see. The parser may notice them a line late.
fn syntax_hint(text: &str, span: Span) -> String {
    let line = 1 + text[..text.floor_char_boundary(span.start)].matches('\n').count();
    let mut nearby = (1..=line).zip(text.lines()).skip(line.saturating_sub(2));
    let pasted = nearby.find_map(|(number, line): (usize, &str)| match line {
        _ if line.contains('\u{a0}') => Some(format!("line {number} holds a no-break space: type a plain space")),
        _ if line.starts_with("```") => Some("remove the lines of the Markdown fence".to_owned()),
        _ => None,
    });
    pasted.unwrap_or("indent with spaces, and quote text that holds a colon, a comma or a bracket".to_owned())
}

fn is_forbidden(character: char) -> bool {
    matches!(character, '\u{fffe}' | '\u{ffff}')
        || character.is_control() && !matches!(character, '\t' | '\n' | '\u{85}')
}

fn survey(text: &str, budget: &Budget) -> Result<Shape, serde_yaml::Error> {
    budget.values.set(0);
    budget.text.set(0);
    Survey { budget, depth: 0 }.deserialize(serde_yaml::Deserializer::from_str(text))
}

/// The YAML scanner reads a whole text before any limit applies, in time that grows with the square of bracket depth.
/// Surveying ever longer beginnings of the text catches a runaway early.
fn probe(text: &str, budget: &Budget) -> Result<(), serde_yaml::Error> {
    for (end, _) in text.match_indices(['[', '{']).step_by(BRACKETS_A_PROBE).skip(1) {
        if let Err(error) = survey(&text[..end], budget)
            && budget.refusal.borrow().is_some()
        {
            return Err(error);
        }
    }
    Ok(())
}

fn drop_duplicate_keys(node: &mut Node, report: &mut Report) {
    match &mut node.value {
        Yaml::List(nodes) => nodes.iter_mut().for_each(|node| drop_duplicate_keys(node, report)),
        Yaml::Map(entries) => {
            let mut seen: HashSet<String> = HashSet::new();
            entries.retain_mut(|entry| {
                drop_duplicate_keys(&mut entry.node, report);
                let first = seen.insert(entry.key.clone());
                if !first {
                    let message = format!("the key `{}` stands twice", entry.key);
                    report.error(Code::DuplicateKey, entry.span, message, "remove one of the two");
                }
                first
            });
        }
        _ => {}
    }
}

enum Shape {
    Null,
    Scalar,
    List(Vec<Shape>),
    Map(Vec<Shape>),
}

#[derive(Default)]
struct Budget {
    values: Cell<usize>,
    text: Cell<usize>,
    /// The first pass does not see the text of a number, so each counts as the longest that the file could hold.
    number_length: usize,
    refusal: RefCell<Option<String>>,
}

/// The first pass: finds the shape, within the limits.
#[derive(Clone, Copy)]
struct Survey<'a> {
    budget: &'a Budget,
    depth: usize,
}

impl Survey<'_> {
    fn deeper(self) -> Self {
        Self { depth: self.depth + 1, ..self }
    }

    fn spend<E: de::Error>(self, text: usize) -> Result<(), E> {
        let budget = self.budget;
        budget.values.update(|values| values + 1);
        budget.text.update(|total| total + text);
        let refusal = if self.depth > MAX_DEPTH {
            format!("nested more than {MAX_DEPTH} levels deep")
        } else if budget.values.get() > MAX_VALUES {
            format!("more than {MAX_VALUES} values once aliases are expanded")
        } else if budget.text.get() > MAX_TEXT {
            format!("more than {} MiB of text once aliases are expanded", MAX_TEXT >> 20)
        } else {
            return Ok(());
        };
        self.refuse(refusal)
    }

    fn count<E: de::Error>(self, entries: &[Shape]) -> Result<(), E> {
        if entries.len() > MAX_ENTRIES {
            return self.refuse(format!("more than {MAX_ENTRIES} entries in one list or mapping"));
        }
        Ok(())
    }

    fn refuse<E: de::Error>(self, refusal: String) -> Result<(), E> {
        self.budget.refusal.replace(Some(refusal));
        Err(E::custom("past a limit"))
    }
}

impl<'de> DeserializeSeed<'de> for Survey<'_> {
    type Value = Shape;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Shape, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($visit:ident: $type:ty),*) => {$(
        fn $visit<E: de::Error>(self, _: $type) -> Result<Shape, E> {
            self.spend(self.budget.number_length).map(|()| Shape::Scalar)
        }
    )*};
}

impl<'de> Visitor<'de> for Survey<'_> {
    type Value = Shape;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value with no `!tag`")
    }

    scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f64: f64);

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Shape, E> {
        self.spend(text.len()).map(|()| Shape::Scalar)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Shape, E> {
        self.spend(0).map(|()| Shape::Null)
    }

    fn visit_none<E: de::Error>(self) -> Result<Shape, E> {
        Ok(Shape::Map(Vec::new()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Shape, A::Error> {
        self.spend(0)?;
        let mut shapes: Vec<Shape> = Vec::new();
        while let Some(shape) = list.next_element_seed(self.deeper())? {
            shapes.push(shape);
            self.count(&shapes)?;
        }
        Ok(Shape::List(shapes))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Shape, A::Error> {
        self.spend(0)?;
        let mut shapes: Vec<Shape> = Vec::new();
        while let Some((_, shape)) = map.next_entry_seed(self.deeper(), self.deeper())? {
            shapes.push(shape);
            self.count(&shapes)?;
        }
        Ok(Shape::Map(shapes))
    }
}

/// The second pass: reads a value whose shape is known.
#[derive(Clone, Copy)]
struct Read<'a> {
    text: &'a str,
    shape: &'a Shape,
    /// Stands in for the position of a value that has no text of its own in the source.
    near: Span,
}

impl<'a> Read<'a> {
    fn children(self) -> &'a [Shape] {
        match self.shape {
            Shape::List(shapes) | Shape::Map(shapes) => shapes,
            Shape::Null | Shape::Scalar => &[],
        }
    }
}

impl<'de> DeserializeSeed<'de> for Read<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        match self.shape {
            Shape::Null | Shape::Scalar => deserializer.deserialize_str(self),
            Shape::List(_) => deserializer.deserialize_seq(self),
            Shape::Map(_) => deserializer.deserialize_map(self),
        }
    }
}

impl<'de> Visitor<'de> for Read<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        let start = text.as_ptr().addr().wrapping_sub(self.text.as_ptr().addr());
        let lent = !text.is_empty() && start < self.text.len();
        let span = if lent { Span { start, end: start + text.len(), ..self.near } } else { self.near };
        // YAML also reads `NULL` and an empty value as nothing. Here the one is a likely mnemonic, and the other a
        // slip such as `{ signed }`, which must not pass for a key that was left out.
        Ok(match (self.shape, text) {
            (Shape::Null, "~" | "null") => Node { value: Yaml::Null, span },
            _ => Node::from_text(text, span),
        })
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let mut nodes: Vec<Node> = Vec::new();
        for shape in self.children() {
            nodes.extend(list.next_element_seed(Read { shape, ..self })?);
        }
        let span = nodes.first().map_or(self.near, |node| node.span);
        Ok(Node { value: Yaml::List(nodes), span })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let mut entries: Vec<Entry> = Vec::new();
        for shape in self.children() {
            let Some(key) = map.next_key_seed(Read { shape: &Shape::Scalar, ..self })? else { break };
            let node = map.next_value_seed(Read { shape, near: key.span, ..self })?;
            entries.push(Entry { key: key.text().unwrap_or_default().to_owned(), span: key.span, node });
        }
        let span = entries.first().map_or(self.near, |entry| entry.span);
        Ok(Node { value: Yaml::Map(entries), span })
    }
}
