//! The editions and layouts of one category.

use std::sync::{Arc, OnceLock};

use asterix_gen::internals::Sources;
use asterix_gen::internals::describe::nearest_edition;
use asterix_gen::internals::model::{Catalogue, Explicit, Header};

use super::Edition;
use crate::codec::{Codec, Contents, Plan};
use crate::{Error, Setting};

/// The word that leaves an RE or SP field as bytes.
const NO_LAYOUT: &str = "none";

/// All that is known about one category, oldest first.
pub struct Category {
    /// Its editions, or at first only those that are likely to be wanted.
    editions: Vec<Arc<Plan>>,
    /// The same for its REF editions and SP layouts.
    contents: Vec<Arc<Contents>>,
    /// Where the two are partial: the whole, compiled when it is needed.
    whole: Option<OnceLock<Box<Category>>>,
    /// What is used where the data does not say.
    pub default: Edition,
    /// The caller has named its edition or written it, so the data does not change it.
    pub is_edition_named: bool,
    /// The same for its REF edition.
    pub is_ref_named: bool,
}

impl Category {
    pub(super) fn new(catalogue: &Catalogue, number: u8) -> Option<Self> {
        let editions = catalogue.editions.iter().filter(|edition| edition.header.category == number);
        let expansions = catalogue.expansions.iter().filter(|expansion| expansion.header.category == number);
        let editions = Vec::from_iter(editions.cloned().map(Plan::new).map(Arc::new));
        let contents = Vec::from_iter(expansions.cloned().map(Contents::new).map(Arc::new));
        let layout = |of: Explicit| {
            Header::default_of(contents.iter().filter(|layout| layout.expansion.of == of), |layout| {
                &layout.expansion.header
            })
        };
        let plan = Header::default_of(editions.iter(), |plan| &plan.edition.header)?;
        let default = Edition::new(plan, layout(Explicit::Re), layout(Explicit::Sp));
        let is_edition_named = !plan.edition.header.bundled;
        let is_ref_named = layout(Explicit::Re).is_some_and(|layout| !layout.expansion.header.bundled);
        Some(Self { editions, contents, whole: None, default, is_edition_named, is_ref_named })
    }

    /// A bundled category. Compiling `only` the newest specs and some others halves the time to start.
    pub(super) fn bundled(number: u8, only: Option<&[&str]>) -> Self {
        let mut sources = Sources::new();
        sources.add_bundled(&[number]);
        let catalogue = match only {
            Some(versions) => sources.compile_some(versions).ok(),
            None => sources.compile().ok(),
        };
        let category = catalogue.and_then(|catalogue| Self::new(&catalogue, number));
        Self { whole: only.map(|_| OnceLock::new()), ..category.expect("the bundled specs are sound") }
    }

    /// Makes an edition or a layout the default.
    pub(super) fn choose(&mut self, setting: Setting, version: &str) -> Result<(), Error> {
        self.default = match setting {
            Setting::Ref => self.default.with_layout(Explicit::Re, self.layout(Explicit::Re, version)?),
            Setting::Sp => self.default.with_layout(Explicit::Sp, self.layout(Explicit::Sp, version)?),
            _ => self.default.with_plan(self.edition(version)?),
        };
        self.is_edition_named |= setting == Setting::Edition;
        self.is_ref_named |= setting == Setting::Ref;
        Ok(())
    }

    fn whole(&self) -> &Self {
        let compile = || Box::new(Self::bundled(self.default.category(), None));
        self.whole.as_ref().map_or(self, |whole| whole.get_or_init(compile))
    }

    /// Its editions.
    pub fn editions(&self) -> &[Arc<Plan>] {
        &self.whole().editions
    }

    /// The other ways in which its data may turn out to be read, the newest first.
    pub fn alternatives(&self) -> impl Iterator<Item = Codec<'_>> {
        let default = self.default.codec();
        let plans =
            self.editions().iter().rev().filter(|_| !self.is_edition_named).map(move |plan| Codec { plan, ..default });
        let refs = self
            .whole()
            .contents
            .iter()
            .rev()
            .filter(|layout| !self.is_ref_named && layout.expansion.of == Explicit::Re);
        plans.chain(refs.map(move |layout| Codec { re: Some(layout), ..default }))
    }

    /// The edition with this version.
    pub fn edition(&self, version: &str) -> Result<&Arc<Plan>, Error> {
        if let Some(plan) = self.editions.iter().find(|plan| plan.edition.header.version == version) {
            return Ok(plan);
        }
        self.find(self.editions().iter().map(|plan| (&plan.edition.header, plan)), "edition", version)
    }

    /// The REF editions or the SP layouts.
    pub fn layouts(&self, of: Explicit) -> impl Iterator<Item = &Arc<Contents>> + Clone {
        self.whole().contents.iter().filter(move |layout| layout.expansion.of == of)
    }

    /// The REF edition or SP layout with this version or name, or nothing for the word `none`.
    pub fn layout(&self, of: Explicit, version: &str) -> Result<Option<&Arc<Contents>>, Error> {
        if version == NO_LAYOUT {
            return Ok(None);
        }
        let is_it = |layout: &&Arc<Contents>| layout.expansion.of == of && layout.expansion.header.version == version;
        if let Some(layout) = self.contents.iter().find(is_it) {
            return Ok(Some(layout));
        }
        let kind = if of == Explicit::Re { "REF edition" } else { "SP layout" };
        self.find(self.layouts(of).map(|layout| (&layout.expansion.header, layout)), kind, version).map(Some)
    }

    fn find<'a, T>(
        &self,
        all: impl Iterator<Item = (&'a Header, T)> + Clone,
        kind: &str,
        version: &str,
    ) -> Result<T, Error> {
        all.clone().find(|(header, _)| header.version == version).map(|(_, found)| found).ok_or_else(|| {
            let versions: Vec<&str> = all.map(|(header, _)| header.version.as_str()).collect();
            let there = if versions.is_empty() { "none".into() } else { versions.join(", ") };
            let nearest = nearest_edition(version, versions)
                .map_or(String::new(), |version| format!(" (the nearest is {version})"));
            Error::NoEdition(format!(
                "CAT{:03} has no {kind} {version:?}{nearest}; it has {there}",
                self.default.category()
            ))
        })
    }
}
