//! The third stage: whole YAML trees to the model, with every mistake reported.
//!
//! A reader returns `None` only after a mistake has been reported, and goes on with the neighbours of a bad field.

mod choice;
mod citation;
mod condition;
mod correction;
mod element;
mod field;
mod items;
mod meaning;
mod range;
mod roles;
mod rules;
mod structure;
mod uap;
mod unique;

use std::collections::BTreeSet;

use crate::diagnostic::{Code, Report};
use crate::keys::{self, Keys};
use crate::lean::{self, Lean};
use crate::load::{Node, SourceFile, Span};
use crate::model::{Catalogue, Edition, Expansion, Explicit, Field, Header, Layout, Roles, version_order};
use crate::resolve::{self, Definitions, Lineage, Resolver, Spec, Whole};
pub use element::FORMS;
use field::Place;
use items::{Items, Setting};
use uap::Profiles;
use unique::Unique;

/// What a change that failed may leave behind in the field that it was to edit.
const AFTER_A_FAILED_CHANGE: &[Code] = &[
    Code::PartialOctet,
    Code::BadWidth,
    Code::DuplicateId,
    Code::DuplicateName,
    Code::CodeTooLarge,
    Code::UnreachableRange,
    Code::BadSelector,
];

/// The result is whole only if nothing was reported. For `only`, see `Sources::compile_some`.
pub(crate) fn catalogue(files: &[SourceFile], only: Option<&[&str]>, report: &mut Report) -> Catalogue {
    let definitions = Definitions::collect(files, report);
    let mut specs = resolve::specs(files, report);
    // The rules of an edition may look into the layouts for RE and SP, so those come first.
    lean::sort_by_key(&mut specs, |spec| (spec.category, spec.of.is_none(), spec.of, version_order(&spec.version)));
    if only.is_none() {
        check_definitions(&definitions, &specs, report);
    }

    let mut resolver = Resolver::new(&specs, files, &definitions);
    let mut catalogue = Catalogue::default();
    for (index, spec) in specs.iter().enumerate() {
        let has_newer = specs.get(index + 1).is_some_and(|next| (next.category, next.of) == (spec.category, spec.of));
        if has_newer && only.is_some_and(|versions| !versions.contains(&spec.version.as_str())) {
            continue;
        }
        if spec.bundled && specs.iter().any(|other| !other.bundled && other.same_module(spec)) {
            continue;
        }
        report.subject = None;
        let Some(Whole { root, unfinished, lineage }) = resolver.whole(spec, report) else { continue };
        let mut setting = Setting::new(spec, &specs, &catalogue.expansions);
        if let Some(base) = lineage.bundled_base(&specs).filter(|_| !spec.bundled)
            && let Some(whole) = resolver.whole(base, report)
        {
            definitions.charge(base.file);
            let unheard = &mut Report::default();
            let fields = Checker::new(&definitions, &specs, whole.root.span, unheard).fields_of(base, whole.root);
            setting.base = fields.unwrap_or_default();
        }
        definitions.charge(spec.file);
        report.subject = Some((spec.file, spec.label.clone()));
        let mut checker = Checker::new(&definitions, &specs, root.span, report);
        checker.unfinished = unfinished;
        checker.lineage = lineage;
        let added = match spec.of {
            None => checker.edition(spec, &root, setting).map(|edition| catalogue.editions.push(edition)),
            Some(of) => {
                checker.expansion(spec, of, root, setting).map(|expansion| catalogue.expansions.push(expansion))
            }
        };
        report.muted = &[];
        debug_assert!(added.is_some() || !report.is_empty(), "{} was dropped with no mistake reported", spec.label);
    }
    roles::add_default_layouts(&mut catalogue);
    catalogue
}

/// Definitions are checked even where nothing uses them yet.
fn check_definitions(definitions: &Definitions<'_>, specs: &[Spec], report: &mut Report) {
    let mut types = [Unique::rust_names(), Unique::rust_names()];
    let mut entries = definitions.entries.iter().map(|(key, entry)| (key.0, *entry)).collect_vec();
    lean::sort_by_key(&mut entries, |(_, entry)| entry.span);
    let mut file: Option<usize> = None;
    for (bundled, entry) in entries {
        if file.replace(entry.span.file) != Some(entry.span.file) {
            definitions.charge(entry.span.file);
        }
        let name = &entry.key;
        keys::word(name, entry.span, report);
        if let Some(field) = Checker::new(definitions, specs, entry.span, report).field(&entry.node, Place::Alone(name))
            && field.definition.is_none()
        {
            unique::claim_type(&mut types[usize::from(bundled)], &field, report);
        }
    }
}

/// Like collecting into an `Option`, but goes on after a `None`, so that every mistake is reported.
fn every<T>(results: impl IntoIterator<Item = Option<T>>) -> Option<Vec<T>> {
    results.into_iter().collect_vec().into_iter().collect()
}

/// Checks one spec or definition.
struct Checker<'a> {
    definitions: &'a Definitions<'a>,
    specs: &'a [Spec],
    report: &'a mut Report,
    root_span: Span,
    /// See [`Whole::unfinished`].
    unfinished: BTreeSet<String>,
    lineage: Lineage,
    /// The `use`s that led to the current field.
    uses: Vec<Span>,
    depth: usize,
    fields: usize,
}

impl<'a> Checker<'a> {
    fn new(definitions: &'a Definitions<'a>, specs: &'a [Spec], root_span: Span, report: &'a mut Report) -> Self {
        Self {
            definitions,
            specs,
            report,
            root_span,
            unfinished: BTreeSet::new(),
            lineage: Lineage::default(),
            uses: Vec::new(),
            depth: 0,
            fields: 0,
        }
    }

    fn header(&mut self, spec: &Spec, keys: &Keys<'_>) -> Header {
        Header {
            category: spec.category,
            version: spec.version.clone(),
            label: spec.label.clone(),
            title: keys.prose("title", self.report),
            date: keys.prose("date", self.report),
            doc: keys.prose("doc", self.report),
            basis: keys.get("basis").and_then(|node| self.basis(node)),
            bundled: spec.bundled,
        }
    }

    fn edition(&mut self, spec: &Spec, root: &Node, setting: Setting) -> Option<Edition> {
        let keys = Keys::read(root, keys::EDITION_FILE, self.report)?;
        let header = self.header(spec, &keys);
        let node = keys.required("items", self.report)?;
        let mut items = Items { setting, ..self.items(node)? };
        self.drop_outdated_sections(&mut items.sound);
        let (rules, one_record_per_block) = self.rules(keys.get("rules"), &items);
        let roles = self.roles_of_edition(keys.get("roles"), node, &items);
        if self.unfinished.iter().any(|step| !items.declares(step) && step != "rules") {
            self.report.muted = &[Code::UnusedItem, Code::UnknownItem, Code::DuplicateId, Code::BadSelector];
        }
        let Profiles { uaps, selector, order } = self.profiles(&keys, &items)?;
        let mut items = every(order.iter().map(|id| {
            let index = items.sound.iter().position(|item| item.id == *id)?;
            Some(items.sound.swap_remove(index))
        }))?;
        self.check_block_items(&mut items, &uaps, node);
        Some(Edition { header, items, uaps, selector, rules, one_record_per_block, roles, default_layouts: Vec::new() })
    }

    fn expansion(&mut self, spec: &Spec, of: Explicit, mut root: Node, setting: Setting) -> Option<Expansion> {
        let known = if of == Explicit::Re { keys::REF_FILE } else { keys::SP_FILE };
        let header = Keys::read(&root, known, self.report).map(|keys| self.header(spec, &keys))?;
        let (rules, roles) = (root.get("rules").cloned(), root.get("roles").cloned());
        known.iter().filter(|key| !keys::FIELD.contains(key)).for_each(|key| root.remove(key));
        if !self.unfinished.is_empty() {
            self.report.muted = AFTER_A_FAILED_CHANGE;
        }
        let mut field =
            self.field(&root, Place::Alone(if of == Explicit::Re { "expansion" } else { "special_purpose" }))?;
        self.check_octets(field.bits(), false, field.span);
        self.check_context(&field, None, false);
        if let (Explicit::Re, Layout::Compound(compound)) = (of, &mut field.layout) {
            compound.single_octet = true;
            self.check_count(root.get("compound")?.list()?, 8, "items in a REF edition")?;
        }
        if let Layout::Compound(compound) = &mut field.layout {
            self.drop_outdated_sections(compound.slots.iter_mut().flatten());
        }
        let mut expansion = Expansion { header, of, root: field, rules: Vec::new(), roles: Roles::default() };
        if self.unfinished.iter().all(|step| step == "rules") {
            let items = Items { sound: vec![expansion.as_item()], setting, ..Items::default() };
            expansion.rules = rules.map(|node| self.rules_of_contents(&node, &items)).unwrap_or_default();
            expansion.roles = self.roles(roles.as_ref(), &root, &items);
        }
        Some(expansion)
    }

    /// The items of an edition, or a layout as an item.
    fn fields_of(&mut self, spec: &Spec, root: Node) -> Option<Vec<Field>> {
        match spec.of {
            None => Some(self.items(root.get("items")?)?.sound),
            Some(of) => Some(vec![self.expansion(spec, of, root, Setting::default())?.as_item()]),
        }
    }
}
