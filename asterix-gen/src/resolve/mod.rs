//! The second stage: follows `extends` and applies `changes`, so that each spec is one whole YAML tree.

mod changes;
mod definitions;
mod lineage;
mod path;

use std::collections::{BTreeSet, HashMap, HashSet};

use crate::diagnostic::{Code, Report};
use crate::keys::{self, Keys};
use crate::lean::Lean;
use crate::load::{Entry, Node, SourceFile, Span, Yaml};
use crate::model::Explicit;
use crate::naming;
pub(crate) use definitions::Definitions;
pub(crate) use lineage::Lineage;

const MAX_CHAIN: usize = 100;
const MAX_CHANGES: usize = 500;
/// The keys that tell what a file holds.
const KINDS: &[&str] = &["definitions", "edition", "ref", "sp"];

/// A file that describes an edition, a REF edition or an SP layout.
pub(crate) struct Spec {
    pub file: usize,
    pub category: u8,
    /// The field that it lays out, if it is not an edition.
    pub of: Option<Explicit>,
    pub version: String,
    pub label: String,
    pub bundled: bool,
    /// The top-level mapping, as written.
    own: Node,
    span: Span,
}

impl Spec {
    fn same_family(&self, other: &Spec) -> bool {
        (self.category, self.of) == (other.category, other.of)
    }

    pub fn same_module(&self, other: &Spec) -> bool {
        self.same_family(other) && naming::spec_module(None, &self.version) == naming::spec_module(None, &other.version)
    }
}

/// Reads what each file says that it is.
pub(crate) fn specs(files: &[SourceFile], report: &mut Report) -> Vec<Spec> {
    let mut specs: Vec<Spec> = Vec::new();
    for (index, file) in files.iter().enumerate() {
        let Some(spec) = file.root.as_ref().and_then(|root| identify(index, root, file.bundled, report)) else {
            continue;
        };
        match specs.iter().find(|other| other.bundled == spec.bundled && other.same_module(&spec)) {
            Some(other) => {
                let hint = format!("{} describes {}; change one of the two", files[other.file].path, other.label);
                report.error(Code::DuplicateSpec, spec.span, format!("{} is described twice", spec.label), hint);
            }
            None => specs.push(spec),
        }
    }
    specs
}

/// Which of [`KINDS`] a file is, and the entry that says so, even if its key is misspelt.
fn kind(root: &Node) -> Option<(&'static str, &Entry)> {
    let is_known = |entry: &&Entry| keys::EDITION_FILE.contains(&entry.key.as_str());
    root.entries().iter().find_map(|entry| Some((*KINDS.iter().find(|kind| **kind == entry.key)?, entry))).or_else(
        || {
            root.entries()
                .iter()
                .filter(|entry| !is_known(entry))
                .find_map(|entry| Some((keys::meant(&entry.key, KINDS)?, entry)))
        },
    )
}

/// The category that a file names, if that can be made out. Mistakes are left for [`specs`] to report.
pub(crate) fn stated_category(root: &Node) -> Option<u8> {
    let node = Keys::read(root, &["category"], &mut Report::default())?.get("category")?;
    keys::parse_number(node.text()?)?.try_into().ok()
}

fn identify(file: usize, root: &Node, bundled: bool, report: &mut Report) -> Option<Spec> {
    keys::entries(root, report)?;
    let (key, of, known) = match kind(root) {
        Some(("definitions", entry)) => {
            Keys::read(root, keys::DEFINITIONS_FILE, report);
            return keys::entries(&entry.node, report).and(None);
        }
        Some(("ref", _)) => ("ref", Some(Explicit::Re), keys::REF_FILE),
        Some(("sp", _)) => ("sp", Some(Explicit::Sp), keys::SP_FILE),
        Some(_) => ("edition", None, keys::EDITION_FILE),
        None => {
            let hint = "a spec has `category` and one of `edition`, `ref` and `sp`; or else only `definitions`";
            return report.fail(Code::MissingKey, root.span, "this file does not say what it describes", hint);
        }
    };
    let root = keys::corrected(root, known, report)?.into_owned();
    let own = Keys::read(&root, known, report)?;
    let category = own.required("category", report).and_then(|node| keys::number(node, 0..=255, report));
    let node = own.required(key, report)?;
    let version = keys::text(node, report)?;
    let well_formed = version.starts_with(|c: char| c.is_ascii_alphanumeric())
        && version.len() <= keys::MAX_WORD
        && version.chars().all(|c| c.is_ascii_alphanumeric() || ".-_".contains(c));
    if !well_formed {
        let hint = "use letters, digits, `.`, `-` and `_`, as in `1.23` or `1.23-acme`";
        return report.fail(Code::BadValue, node.span, format!("`{version}` cannot name an edition"), hint);
    }
    let category: u8 = category?.try_into().ok()?;
    let label = label(category, of, version);
    let (version, span) = (version.to_owned(), node.span);
    Some(Spec { file, category, of, version, label, bundled, own: root, span })
}

fn label(category: u8, of: Option<Explicit>, version: &str) -> String {
    match of {
        None => format!("CAT{category:03} {version}"),
        Some(Explicit::Re) => format!("CAT{category:03} REF {version}"),
        Some(_) => format!("CAT{category:03} SP {version}"),
    }
}

/// A spec with all that it inherits.
#[derive(Clone)]
pub(crate) struct Whole {
    pub root: Node,
    /// The first step of the path of each change that failed, here or in a base. What it names may be half edited.
    pub unfinished: BTreeSet<String>,
    pub lineage: Lineage,
}

/// Builds whole trees, each base once.
pub(crate) struct Resolver<'a> {
    specs: &'a [Spec],
    files: &'a [SourceFile],
    definitions: &'a Definitions<'a>,
    done: HashMap<usize, Option<Whole>>,
    chain: Vec<usize>,
}

impl<'a> Resolver<'a> {
    pub fn new(specs: &'a [Spec], files: &'a [SourceFile], definitions: &'a Definitions<'a>) -> Self {
        Self { specs, files, definitions, done: HashMap::new(), chain: Vec::new() }
    }

    pub fn whole(&mut self, spec: &'a Spec, report: &mut Report) -> Option<Whole> {
        if !self.done.contains_key(&spec.file) {
            self.chain.push(spec.file);
            let whole = self.build(spec, report);
            self.chain.pop();
            self.done.insert(spec.file, whole);
        }
        self.done[&spec.file].clone()
    }

    fn build(&mut self, spec: &'a Spec, report: &mut Report) -> Option<Whole> {
        let mut whole = match spec.own.get("extends") {
            Some(extends) => {
                let base = self.base(spec, extends, report)?;
                let base = self.whole(base, report)?;
                Whole { root: inherit(base.root, &spec.own), ..base }
            }
            None => Whole { root: spec.own.clone(), unfinished: BTreeSet::new(), lineage: Lineage::default() },
        };
        let layouts: &[&str] = match spec.of {
            None => &["items"],
            Some(Explicit::Re) => &["compound"],
            Some(_) => &["fixed", "extended", "compound"],
        };
        if layouts.iter().all(|key| whole.root.get(key).is_none()) {
            let hint = format!("add `{}`, or name a base with `extends`", layouts.join("` or `"));
            return report.fail(Code::MissingKey, spec.span, format!("{} has no layout", spec.label), hint);
        }
        let changes = spec.own.get("changes").and_then(|changes| keys::list(changes, report)).unwrap_or_default();
        if let Some(extra) = changes.get(MAX_CHANGES) {
            let message = format!("more than {MAX_CHANGES} changes");
            return report.fail(Code::Limit, extra.span, message, "write the items that changed out in full");
        }
        self.definitions.charge(spec.file);
        // A path may name what a failed change of the base was to add.
        report.muted = if whole.unfinished.is_empty() { &[] } else { &[Code::BadChange] };
        for change in changes {
            if report.is_full() || changes::apply(&mut whole.root, change, self.definitions, report).is_none() {
                whole.unfinished.insert(changes::first_step(change).to_owned());
            }
            if !spec.bundled && changes::first_step(change) == "rules" {
                self.drop_displaced_rules(&mut whole.root);
            }
        }
        report.muted = &[];
        whole.lineage.add(spec, changes);
        Some(whole)
    }

    /// A bundled rule gives way to a user's rule with its id, however that was added.
    fn drop_displaced_rules(&self, root: &mut Node) {
        let Some(Node { value: Yaml::List(rules), .. }) = root.get_mut("rules") else { return };
        let id = |rule: &Node, bundled: bool| {
            rule.get("id").filter(|id| self.files[id.span.file].bundled == bundled)?.text().map(str::to_owned)
        };
        let own: HashSet<String> = rules.iter().filter_map(|rule| id(rule, false)).collect();
        rules.retain(|rule| id(rule, true).is_none_or(|id| !own.contains(&id)));
    }

    /// Some file may hold an edition whose name could not be read, which is reported already.
    fn has_nameless_file(&self) -> bool {
        let named: HashSet<usize> = self.specs.iter().map(|spec| spec.file).collect();
        (0..self.files.len()).any(|file| !named.contains(&file) && !self.definitions.hold(Span::at(file, 0)))
    }

    fn base(&self, spec: &Spec, extends: &Node, report: &mut Report) -> Option<&'a Spec> {
        let version = keys::text(extends, report)?;
        let family =
            self.specs.iter().filter(|other| other.same_family(spec) && (other.bundled || !spec.bundled)).collect_vec();
        // A user's own edition is preferred to a bundled one, and any other to the file itself.
        let found = (family.iter().copied())
            .filter(|other| other.version == version)
            .min_by_key(|other| (other.file == spec.file, other.bundled));
        match found {
            Some(base) if self.chain.contains(&base.file) => {
                let message = format!("{} extends itself, through {version}", spec.label);
                report.fail(Code::Circular, extends.span, message, "one edition of the chain must stand complete")
            }
            Some(_) if self.chain.len() >= MAX_CHAIN => {
                let message = format!("more than {MAX_CHAIN} editions extend one another");
                report.fail(Code::Limit, extends.span, message, "write one of them out in full")
            }
            Some(base) => Some(base),
            None if self.has_nameless_file() => None,
            None => {
                let others = family.iter().filter(|other| other.file != spec.file).map(|other| other.version.as_str());
                let message = format!("there is no {} to extend", label(spec.category, spec.of, version));
                let others = others.collect_vec();
                let hint = match others[..] {
                    [] => "check the category, and pass the base's file along with this one".to_owned(),
                    _ => format!("expected one of: {}", others.join(", ")),
                };
                report.fail(Code::MissingBase, extends.span, message, hint)
            }
        }
    }
}

fn inherit(mut whole: Node, own: &Node) -> Node {
    whole.span = own.span;
    whole.remove("date");
    whole.remove("basis");
    for exclusive in [&["uap", "uaps"][..], &["fixed", "extended", "compound"]] {
        if exclusive.iter().any(|key| own.get(key).is_some()) {
            exclusive.iter().for_each(|key| whole.remove(key));
        }
    }
    if ["fixed", "extended", "compound"].iter().any(|key| own.get(key).is_some()) {
        whole.remove("last_fx");
    }
    for entry in own.entries() {
        match (entry.key.as_str(), &entry.node.value, whole.get_mut(&entry.key)) {
            ("items" | "roles", Yaml::Map(items), Some(inherited)) if inherited.is_map() => {
                items.iter().for_each(|item| inherited.put(item.clone()))
            }
            ("rules", Yaml::List(rules), Some(Node { value: Yaml::List(inherited), .. })) => {
                let ids: HashSet<Option<&str>> = rules.iter().map(|rule| rule.get_text("id")).collect();
                inherited.retain(|old| !ids.contains(&old.get_text("id")));
                inherited.extend_from_slice(rules);
            }
            _ => whole.put(Entry::clone(entry)),
        }
    }
    whole
}
