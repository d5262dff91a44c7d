//! Applies the `changes` of an edition to what it inherits.

use std::borrow::Cow;
use std::collections::HashMap;

use super::Definitions;
use super::definitions::{TWINS, set_keys};
use super::path::{Finder, LIST_KEYS, Place};
use crate::diagnostic::{Code, Report};
use crate::keys;
use crate::lean::Lean;
use crate::load::{Entry, Node, Yaml};

const VERBS: &[&str] = &["set", "replace", "append", "remove"];

/// The keys whose mappings `set` merges, and what messages call an entry of each.
const MERGED: &[(&str, &str)] = &[("values", "code"), ("table", "row")];

/// The first step of a change's path; empty if it has none.
pub(super) fn first_step(change: &Node) -> &str {
    let path = VERBS.iter().find_map(|verb| change.get_text(verb));
    path.and_then(|path| path.split('/').next()).unwrap_or_default()
}

/// The change with its keys corrected, and its verb.
fn read<'n>(change: &'n Node, report: &mut Report) -> Option<(Cow<'n, Node>, &'static str)> {
    let entries = keys::entries(change, report)?;
    let stated = VERBS.iter().copied().filter(|verb| change.get(verb).is_some()).collect_vec();
    let verb = match stated[..] {
        [] => entries.first().and_then(|entry| keys::meant(&entry.key, VERBS)),
        [verb] => Some(verb),
        _ => None,
    };
    let Some(verb) = verb else {
        let message =
            if stated.is_empty() { "this change does not say what to do" } else { "this change says to do two things" };
        let hint = "give it exactly one of `set`, `replace`, `append` and `remove`";
        return report.fail(Code::BadChange, change.span, message, hint);
    };
    if verb == "set" && entries.len() == 1 {
        let hint = "write the keys to set beside `set`, at the same indentation";
        return report.fail(Code::BadChange, change.span, "this change sets nothing", hint);
    }
    let known = match verb {
        "set" => [&[verb], keys::FIELD, keys::RULE, &["uap"]].concat(),
        "remove" => vec![verb],
        _ => vec![verb, "with"],
    };
    Some((keys::corrected(change, &known, report)?, verb))
}

pub(super) fn apply(root: &mut Node, change: &Node, definitions: &Definitions<'_>, report: &mut Report) -> Option<()> {
    let (change, verb) = read(change, report)?;
    let mut required = |key: &str| {
        change.get(key).or_else(|| {
            report.fail(Code::MissingKey, change.span, format!("`{key}` is missing"), format!("add `{key}` here"))
        })
    };
    let path_node = required(verb)?;
    let with = if ["set", "remove"].contains(&verb) { &[] } else { keys::list(required("with")?, report)? };
    let path = keys::text(path_node, report)?;
    let mut finder = Finder { definitions, report, span: path_node.span };
    match verb {
        "set" => set(target(root, path, &mut finder)?, &change, &mut finder),
        "append" => append(target(root, path, &mut finder)?, with, &mut finder),
        "replace" => replace(finder.place(root, path)?, with, &mut finder),
        _ => {
            let place = finder.place(root, path)?;
            let unused = Node::from_text("unused", finder.span);
            match &mut place.holder.value {
                Yaml::List(nodes) if place.is_slot => nodes[place.index] = unused,
                Yaml::List(nodes) => drop(nodes.remove(place.index)),
                Yaml::Map(entries) => {
                    entries.remove(place.index);
                    free_slots(root, path, &unused);
                }
                _ => {}
            }
            Some(())
        }
    }
}

fn target<'n>(root: &'n mut Node, path: &str, finder: &mut Finder<'_, '_>) -> Option<&'n mut Node> {
    if path == "/" && root.get("items").is_none() {
        return Some(root);
    }
    let place = finder.place(root, path)?;
    place.holder.child_mut(place.index)
}

fn set(field: &mut Node, change: &Node, finder: &mut Finder<'_, '_>) -> Option<()> {
    if !field.is_map() {
        return finder.report.fail(
            Code::BadChange,
            finder.span,
            "this has no keys to set",
            "use `replace` or `append`",
        );
    }
    let mut entries = change.entries().iter().filter(|entry| entry.key != "set").cloned().collect_vec();
    let mut twins: Vec<Entry> = Vec::new();
    for entry in &mut entries {
        if entry.node.is_null()
            && finder.definitions.is_bundled(field.span)
            && !finder.definitions.is_bundled(entry.span)
        {
            // A bundled field may have lost the key since the user's spec was written, or have its twin instead.
            let twin = TWINS.iter().find(|(key, twin)| *key == entry.key && change.position(twin).is_none());
            twins.extend(twin.map(|(_, twin)| Entry::new(twin, entry.node.clone())));
        } else if entry.node.is_null() {
            check_droppable(field, entry, finder)?;
        } else if let Some((_, what)) = MERGED.iter().find(|(key, _)| *key == entry.key && entry.node.is_map()) {
            finder.open(field)?;
            if field.get("repetitive").is_some() {
                let message = "a list has no codes of its own";
                return finder.report.fail(Code::BadChange, finder.span, message, "end the path with `/entry`");
            }
            entry.node = merge(field.get(&entry.key), &entry.node, what, finder.report);
        }
    }
    set_keys(field, &[twins, entries].concat());
    Some(())
}

fn check_droppable(field: &Node, entry: &Entry, finder: &mut Finder<'_, '_>) -> Option<()> {
    let mut whole = Cow::Borrowed(field);
    if field.get(&entry.key).is_none() && field.get("use").is_some() {
        whole = Cow::Owned(finder.definitions.expand(field, finder.report)?.node);
    }
    if whole.get(&entry.key).is_none() {
        let keys =
            whole.entries().iter().filter(|entry| !entry.node.is_null()).map(|entry| entry.key.as_str()).collect_vec();
        let message = format!("the base has no `{}` to drop", entry.key);
        finder.report.error(Code::BadChange, entry.span, message, format!("it has: {}", keys.join(", ")));
    }
    Some(())
}

/// The inherited codes or rows with the given ones added, replaced or dropped.
fn merge(inherited: Option<&Node>, given: &Node, what: &str, report: &mut Report) -> Node {
    // Codes are the same however they are spelt; rows are named by item.
    let identity = |entry: &Entry| match keys::parse_number(&entry.key) {
        Some(code) if what == "code" => code.to_string(),
        _ => entry.key.clone(),
    };
    let mut entries = inherited.map_or(&[][..], Node::entries).iter().cloned().map(Some).collect_vec();
    let mut places: HashMap<String, usize> = entries.iter().flatten().map(identity).zip(0..).collect();
    for entry in given.entries() {
        let kept = (!entry.node.is_null()).then(|| entry.clone());
        match (places.remove(&identity(entry)), kept) {
            (Some(place), kept) => entries[place] = kept,
            (None, None) => {
                let message = format!("the base has no {what} {} to drop", entry.key);
                report.error(Code::BadChange, entry.span, message, "remove this entry");
            }
            (None, kept) => entries.push(kept),
        }
    }
    Node { value: Yaml::Map(entries.into_iter().flatten().collect_vec()), span: given.span }
}

fn append(mut node: &mut Node, with: &[Node], finder: &mut Finder<'_, '_>) -> Option<()> {
    finder.open(node)?;
    if node.get("repetitive").is_some() {
        node = node.get_mut("repetitive")?;
        finder.open(node)?;
    }
    if let Some(key) = LIST_KEYS.iter().find(|key| node.get(key).is_some()) {
        node = node.get_mut(key)?;
    }
    let Yaml::List(nodes) = &mut node.value else {
        return finder.report.fail(Code::BadChange, finder.span, "this holds no list to append to", "use `replace`");
    };
    nodes.extend_from_slice(with);
    Some(())
}

fn replace(place: Place<'_>, with: &[Node], finder: &mut Finder<'_, '_>) -> Option<()> {
    match (&mut place.holder.value, with) {
        (Yaml::List(nodes), _) => drop(nodes.splice(place.index..=place.index, with.iter().cloned())),
        (Yaml::Map(entries), _) if entries[place.index].node.list().is_some() => {
            entries[place.index].node.value = Yaml::List(with.to_vec());
        }
        (Yaml::Map(entries), [node]) => entries[place.index].node = node.clone(),
        _ => {
            let message = "only one field can stand in this place";
            return finder.report.fail(Code::BadChange, finder.span, message, "give `with` a single field");
        }
    }
    Some(())
}

/// Marks the FRNs of a removed item as unused in every UAP.
fn free_slots(root: &mut Node, item: &str, unused: &Node) {
    let free = |owner: &mut Node| {
        if let Some(Yaml::List(slots)) = owner.get_mut("uap").map(|uap| &mut uap.value) {
            slots.iter_mut().filter(|slot| slot.text() == Some(item)).for_each(|slot| *slot = unused.clone());
        }
    };
    free(root);
    if let Some(Yaml::List(cases)) =
        root.get_mut("uaps").and_then(|uaps| uaps.get_mut("cases")).map(|cases| &mut cases.value)
    {
        cases.iter_mut().for_each(free);
    }
}
