//! The files that a spec is made of, which decide what its citations may claim.

use std::collections::HashSet;

use super::{Spec, changes};
use crate::load::Node;

/// The keys of a change that leave what the standard says about a field as it is.
const WORDING: &[&str] = &["set", "name", "title", "doc", "section", "correction"];

/// A spec and its bases.
#[derive(Clone, Default)]
pub(crate) struct Lineage {
    /// From the first base to the spec itself.
    files: Vec<usize>,
    /// The place among them of the last that rests on its own text.
    text: Option<usize>,
    /// The items that have changed since their section was stated or confirmed.
    outdated: HashSet<String>,
}

impl Lineage {
    pub(super) fn add(&mut self, spec: &Spec, changes: &[Node]) {
        for item in spec.own.get("items").map_or(&[][..], Node::entries) {
            self.outdated.remove(&item.key);
        }
        let edits =
            changes.iter().filter(|change| change.entries().iter().any(|entry| !WORDING.contains(&&*entry.key)));
        let edited =
            edits.map(changes::first_step).filter(|id| spec.own.get("items").and_then(|own| own.get(id)).is_none());
        self.outdated.extend(edited.map(str::to_owned));
        for id in changes.iter().filter_map(|change| change.get("section").and(change.get_text("set"))) {
            self.outdated.remove(id);
        }
        if spec.own.get_text("basis") == Some("text") {
            self.text = Some(self.files.len());
            self.outdated.clear();
        }
        self.files.push(spec.file);
    }

    /// The file of a later edition whose text confirms what `file` states.
    pub fn confirmed_by(&self, file: usize) -> Option<usize> {
        let text = self.text?;
        self.files[..text].contains(&file).then(|| self.files[text])
    }

    /// The text that the item's section cites no longer describes it.
    pub fn is_outdated(&self, item: &str) -> bool {
        self.outdated.contains(item)
    }

    /// The last of the specs that is bundled.
    pub fn bundled_base<'s>(&self, specs: &'s [Spec]) -> Option<&'s Spec> {
        self.files.iter().rev().find_map(|file| specs.iter().find(|spec| spec.file == *file && spec.bundled))
    }
}
