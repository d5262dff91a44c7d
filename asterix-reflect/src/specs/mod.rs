//! The specs in use, and the default edition of each category.
//!
//! A bundled category is compiled when it is first met, and stays as long as the specs do.

mod category;
mod edition;
mod per_edition;

use std::fmt;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use asterix_gen::internals::model::{Catalogue, Explicit};
use asterix_gen::internals::{Sources, bundled_categories};

use crate::codec::Codec;
use crate::{Error, Setting};
pub use category::Category;
pub use edition::Edition;
pub use per_edition::PerEdition;

/// Your own specs, and your choice of editions.
///
/// ```
/// use asterix_reflect::{SpecOptions, Specs};
///
/// let specs = Specs::load(&SpecOptions::new().edition(48, "1.23").ref_edition(48, "none"))?;
/// assert_eq!(specs.default_edition(48)?.version(), "1.23");
/// # Ok::<(), asterix_reflect::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct SpecOptions {
    paths: Vec<PathBuf>,
    picks: Vec<Pick>,
}

/// A category and one of its editions or layouts.
#[derive(Clone, Debug)]
pub struct Pick {
    pub setting: Setting,
    pub category: u8,
    pub version: String,
}

impl SpecOptions {
    /// The bundled specs, and no choice.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a YAML file, or a folder of them. What it defines becomes the default for its category.
    pub fn path(mut self, path: impl Into<PathBuf>) -> Self {
        self.paths.push(path.into());
        self
    }

    /// Reads a category as this edition, such as `1.23`, whatever the data suggests.
    pub fn edition(self, category: u8, version: impl Into<String>) -> Self {
        self.pick(Setting::Edition, category, version.into())
    }

    /// Reads a category's RE field as this REF edition; `none` leaves it as bytes.
    pub fn ref_edition(self, category: u8, version: impl Into<String>) -> Self {
        self.pick(Setting::Ref, category, version.into())
    }

    /// Reads a category's SP field by the layout of this name; `none` leaves it as bytes.
    pub fn sp_layout(self, category: u8, name: impl Into<String>) -> Self {
        self.pick(Setting::Sp, category, name.into())
    }

    fn pick(mut self, setting: Setting, category: u8, version: String) -> Self {
        self.picks.push(Pick { setting, category, version });
        self
    }
}

/// Reads `48`, `048` or `CAT048`.
///
/// ```
/// assert_eq!(asterix_reflect::parse_category("CAT048").ok(), Some(48));
/// ```
pub fn parse_category(text: &str) -> Result<u8, Error> {
    let lower = text.trim().to_ascii_lowercase();
    let digits = lower.strip_prefix("cat").unwrap_or(&lower);
    let refuse = || format!("{text:?} is not a category: expected a number from 0 to 255, such as 048");
    digits.parse().map_err(|_| Error::Invalid(refuse()))
}

/// Every category that can be read. Clones are cheap and share their data, which is freed with the last of them.
///
/// ```
/// let specs = asterix_reflect::Specs::bundled();
/// assert!(specs.categories().contains(&48));
/// assert_eq!(specs.edition(48, "1.23")?.to_string(), "CAT048 1.23");
/// # Ok::<(), asterix_reflect::Error>(())
/// ```
#[derive(Clone)]
pub struct Specs(Arc<Shared>);

struct Shared {
    numbers: Vec<u8>,
    categories: Vec<OnceLock<Option<Category>>>,
    /// The editions and layouts that the user has named.
    picks: Vec<Pick>,
}

impl Specs {
    /// The bundled specs.
    pub fn bundled() -> Self {
        Self(Arc::new(Shared::bundled()))
    }

    /// The bundled specs and your own, with your choices.
    pub fn load(options: &SpecOptions) -> Result<Self, Error> {
        let mut specs = Shared { picks: options.picks.clone(), ..Shared::bundled() };
        if !options.paths.is_empty() {
            let catalogue = compile(&options.paths, &[])?;
            for number in catalogue.editions.iter().map(|edition| edition.header.category) {
                specs.categories[usize::from(number)].get_or_init(|| Category::new(&catalogue, number));
                specs.numbers.push(number);
            }
            specs.numbers.sort_unstable();
            specs.numbers.dedup();
        }
        for pick in &options.picks {
            specs.choose(pick).map_err(|why| pick.setting.refuse(why))?;
        }
        Ok(Self(Arc::new(specs)))
    }

    /// The numbers of the categories that have a spec, in order.
    pub fn categories(&self) -> &[u8] {
        &self.0.numbers
    }

    /// The edition that was named for a category, or else your own newest, or else the newest.
    pub fn default_edition(&self, category: u8) -> Result<Edition, Error> {
        Ok(self.require(category)?.default.clone())
    }

    /// An edition by its version, with the category's default layouts for RE and SP.
    pub fn edition(&self, category: u8, version: &str) -> Result<Edition, Error> {
        let category = self.require(category)?;
        Ok(category.default.with_plan(category.edition(version)?))
    }

    /// The same, with this REF edition for its RE field; `none` leaves it as bytes.
    pub fn edition_with_ref(&self, category: u8, version: &str, ref_version: &str) -> Result<Edition, Error> {
        let layout = self.require(category)?.layout(Explicit::Re, ref_version)?;
        Ok(self.edition(category, version)?.with_layout(Explicit::Re, layout))
    }

    /// Whether some edition reads the whole of a data block, and finds a record in it.
    pub fn can_read(&self, block: &[u8]) -> bool {
        let [number, _, _, _, ..] = *block else { return false };
        self.category(number).is_some_and(|category| {
            category.default.codec().fits(block)
                || category.editions().iter().any(|plan| Codec::plain(plan).fits(block))
        })
    }

    /// The editions and layouts that the caller has named.
    pub(crate) fn picks(&self) -> &[Pick] {
        &self.0.picks
    }

    /// A category, if it has a spec.
    #[inline]
    pub(crate) fn category(&self, number: u8) -> Option<&Category> {
        self.0.category(number)
    }

    /// A category, or the error that it has no spec.
    pub(crate) fn require(&self, number: u8) -> Result<&Category, Error> {
        self.category(number).ok_or(Error::NoSpec(number))
    }
}

impl fmt::Debug for Specs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Specs").field("categories", &self.0.numbers).finish_non_exhaustive()
    }
}

impl Shared {
    fn bundled() -> Self {
        Self {
            numbers: bundled_categories(),
            categories: (0..=u8::MAX).map(|_| OnceLock::new()).collect(),
            picks: Vec::new(),
        }
    }

    fn choose(&mut self, Pick { setting, category, version }: &Pick) -> Result<(), Error> {
        let mut alike = self.picks.iter().filter(|pick| pick.setting == *setting && pick.category == *category);
        if let Some(other) = alike.find(|pick| pick.version != *version) {
            return Err(Error::Invalid(format!("CAT{category:03} is given both {version} and {}", other.version)));
        }
        self.category(*category);
        match self.categories[usize::from(*category)].get_mut() {
            Some(Some(category)) => category.choose(*setting, version),
            _ => Err(Error::NoSpec(*category)),
        }
    }

    #[inline]
    fn category(&self, number: u8) -> Option<&Category> {
        let load = || {
            self.numbers.binary_search(&number).ok()?;
            let picks = self.picks.iter().filter(|pick| pick.category == number);
            Some(Category::bundled(number, Some(&picks.map(|pick| pick.version.as_str()).collect::<Vec<&str>>())))
        };
        self.categories[usize::from(number)].get_or_init(load).as_ref()
    }
}

/// Compiles the user's files with what they build on, and with the bundled editions of `categories`.
pub fn compile(paths: &[PathBuf], categories: &[u8]) -> Result<Catalogue, Error> {
    let mut sources = Sources::new();
    for path in paths {
        sources.add_path(path).map_err(Error::SpecFile)?;
    }
    sources.add_bundled_bases().add_bundled(categories);
    sources.compile().map_err(|diagnostics| Error::Spec(diagnostics.to_string()))
}
