//! The specs in use, and the edition chosen for each category.
//!
//! A bundled category is compiled when it is first met, and stays for the rest of the program.

use std::path::PathBuf;
use std::str::FromStr;
use std::sync::OnceLock;

use asterix_gen::internals::model::{Catalogue, Explicit, Header};
use asterix_gen::internals::{Sources, bundled_categories};

use crate::codec::{Codec, Contents, Plan};
use crate::failure::Failure;

/// The word that leaves an RE or SP field as bytes.
const NO_LAYOUT: &str = "none";

/// The options that say how to read each category.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Editions")]
pub struct SpecOptions {
    /// The edition of a category, such as 048=1.23 [default: the newest]
    #[arg(long, value_name = "CAT=EDITION", value_delimiter = ',')]
    pub edition: Vec<Pick>,
    /// The REF edition for a category's RE field, such as 048=1.11, or 048=none for hex [default: the newest]
    #[arg(long = "ref", value_name = "CAT=EDITION", value_delimiter = ',')]
    pub re: Vec<Pick>,
    /// The layout for a category's SP field, by its name in a --spec file, or none for hex
    #[arg(long, value_name = "CAT=NAME", value_delimiter = ',')]
    pub sp: Vec<Pick>,
    /// More YAML: a file or a folder. What it defines becomes the default for its category
    #[arg(long, value_name = "PATH")]
    pub spec: Vec<PathBuf>,
}

/// A category and one of its editions or layouts: `048=1.23`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pick {
    /// The category's number.
    pub category: u8,
    /// The edition or the layout's name.
    pub version: String,
}

impl FromStr for Pick {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (category, version) = text.split_once('=').ok_or("expected a category and an edition, such as 048=1.23")?;
        Ok(Self { category: parse_category(category)?, version: version.trim().to_owned() })
    }
}

/// Reads `48`, `048` or `CAT048`.
pub fn parse_category(text: &str) -> Result<u8, String> {
    let lower = text.trim().to_ascii_lowercase();
    let digits = lower.strip_prefix("cat").unwrap_or(&lower);
    digits.parse().map_err(|_| format!("{text:?} is not a category: expected a number from 0 to 255, such as 048"))
}

/// All that is known about one category, oldest first.
pub struct Category {
    /// Its editions, or at first only those that are likely to be wanted.
    editions: &'static [Plan],
    /// The same for its REF editions and SP layouts.
    contents: &'static [Contents],
    /// Where the two are partial: the whole, compiled when it is needed.
    whole: Option<OnceLock<Box<Category>>>,
    /// What is used where the data does not say.
    pub chosen: Codec,
}

impl Category {
    fn new(catalogue: &'static Catalogue, number: u8) -> Option<Self> {
        let editions = catalogue.editions.iter().filter(|edition| edition.header.category == number);
        let expansions = catalogue.expansions.iter().filter(|expansion| expansion.header.category == number);
        let editions = Vec::from_iter(editions.map(Plan::new)).leak();
        let contents = Vec::from_iter(expansions.map(Contents::new)).leak();
        let layout = |of: Explicit| {
            Header::default_of(contents.iter().filter(|layout| layout.expansion.of == of), |layout| {
                &layout.expansion.header
            })
        };
        let plan = Header::default_of(editions.iter(), |plan| &plan.edition.header)?;
        Some(Self {
            editions,
            contents,
            whole: None,
            chosen: Codec { plan, re: layout(Explicit::Re), sp: layout(Explicit::Sp) },
        })
    }

    /// A bundled category. Compiling `only` the newest specs and some others halves the time to start.
    fn bundled(number: u8, only: Option<&[&str]>) -> Self {
        let mut sources = Sources::new();
        sources.add_bundled(&[number]);
        let catalogue = match only {
            Some(versions) => sources.compile_some(versions).ok(),
            None => sources.compile().ok(),
        };
        let category = catalogue.and_then(|catalogue| Self::new(Box::leak(Box::new(catalogue)), number));
        Self { whole: only.map(|_| OnceLock::new()), ..category.expect("the bundled specs are sound") }
    }

    fn whole(&self) -> &Self {
        let compile = || Box::new(Self::bundled(self.chosen.header().category, None));
        self.whole.as_ref().map_or(self, |whole| whole.get_or_init(compile))
    }

    /// Its editions.
    pub fn editions(&self) -> &'static [Plan] {
        self.whole().editions
    }

    /// The edition with this version.
    pub fn edition(&self, version: &str) -> Result<&'static Plan, String> {
        if let Some(plan) = self.editions.iter().find(|plan| plan.edition.header.version == version) {
            return Ok(plan);
        }
        self.find(self.editions().iter().map(|plan| (&plan.edition.header, plan)), "edition", version)
    }

    /// The REF editions or the SP layouts.
    pub fn layouts(&self, of: Explicit) -> impl Iterator<Item = &'static Contents> + Clone + use<> {
        self.whole().contents.iter().filter(move |layout| layout.expansion.of == of)
    }

    /// The REF edition or SP layout with this version or name, or nothing for the word `none`.
    pub fn layout(&self, of: Explicit, version: &str) -> Result<Option<&'static Contents>, String> {
        if version == NO_LAYOUT {
            return Ok(None);
        }
        let is_it = |layout: &&Contents| layout.expansion.of == of && layout.expansion.header.version == version;
        if let Some(layout) = self.contents.iter().find(is_it) {
            return Ok(Some(layout));
        }
        let kind = if of == Explicit::Re { "REF edition" } else { "SP layout" };
        self.find(self.layouts(of).map(|layout| (&layout.expansion.header, layout)), kind, version).map(Some)
    }

    fn find<T>(
        &self,
        all: impl Iterator<Item = (&'static Header, T)> + Clone,
        kind: &str,
        version: &str,
    ) -> Result<T, String> {
        all.clone().find(|(header, _)| header.version == version).map(|(_, found)| found).ok_or_else(|| {
            let versions: Vec<&str> = all.map(|(header, _)| header.version.as_str()).collect();
            let there: String = if versions.is_empty() { "none".into() } else { versions.join(", ") };
            let category = self.chosen.header().category;
            format!("CAT{category:03} has no {kind} {version:?}; it has {there}, and --spec loads more")
        })
    }
}

/// Every category that can be read.
pub struct Specs {
    numbers: Vec<u8>,
    categories: Vec<OnceLock<Option<Category>>>,
    /// The editions and REF editions that the user has named.
    picks: Vec<Pick>,
}

impl Specs {
    /// The bundled specs, each category at its newest edition.
    pub fn bundled() -> Self {
        Self {
            numbers: bundled_categories(),
            categories: (0..=u8::MAX).map(|_| OnceLock::new()).collect(),
            picks: Vec::new(),
        }
    }

    /// The bundled specs and the user's, with the user's choices.
    pub fn load(options: &SpecOptions) -> Result<Self, Failure> {
        let mut specs = Self { picks: [options.edition.as_slice(), &options.re].concat(), ..Self::bundled() };
        if !options.spec.is_empty() {
            let catalogue = Box::leak(Box::new(compile(&options.spec, &[])?));
            for number in catalogue.editions.iter().map(|edition| edition.header.category) {
                specs.categories[usize::from(number)].get_or_init(|| Category::new(catalogue, number));
                specs.numbers.push(number);
            }
            specs.numbers.sort_unstable();
            specs.numbers.dedup();
        }
        specs.choose("--edition", &options.edition, |category, version| {
            category.edition(version).map(|plan| category.chosen.plan = plan)
        })?;
        specs.choose("--ref", &options.re, |category, version| {
            category.layout(Explicit::Re, version).map(|layout| category.chosen.re = layout)
        })?;
        specs.choose("--sp", &options.sp, |category, version| {
            category.layout(Explicit::Sp, version).map(|layout| category.chosen.sp = layout)
        })?;
        Ok(specs)
    }

    fn choose(
        &mut self,
        flag: &str,
        picks: &[Pick],
        apply: impl Fn(&mut Category, &str) -> Result<(), String>,
    ) -> Result<(), Failure> {
        let refuse = |why: String| Failure::Usage(format!("{flag}: {why}"));
        for Pick { category, version } in picks {
            if let Some(other) = picks.iter().find(|pick| pick.category == *category && pick.version != *version) {
                return Err(refuse(format!("CAT{category:03} is given both {version} and {}", other.version)));
            }
            self.require(*category).map_err(refuse)?;
            if let Some(Some(category)) = self.categories[usize::from(*category)].get_mut() {
                apply(category, version).map_err(refuse)?;
            }
        }
        Ok(())
    }

    /// The numbers of the categories that have a spec, in order.
    pub fn numbers(&self) -> &[u8] {
        &self.numbers
    }

    /// A category, if it has a spec.
    #[inline]
    pub fn category(&self, number: u8) -> Option<&Category> {
        let load = || {
            self.numbers.binary_search(&number).ok()?;
            let picks = self.picks.iter().filter(|pick| pick.category == number);
            Some(Category::bundled(number, Some(&picks.map(|pick| pick.version.as_str()).collect::<Vec<&str>>())))
        };
        self.categories[usize::from(number)].get_or_init(load).as_ref()
    }

    /// A category, or the message that it has no spec.
    pub fn require(&self, number: u8) -> Result<&Category, String> {
        self.category(number).ok_or_else(|| format!("there is no spec for CAT{number:03}; --spec loads one"))
    }
}

/// Compiles the user's files with what they build on, and with the bundled editions of `categories`.
pub fn compile(paths: &[PathBuf], categories: &[u8]) -> Result<Catalogue, Failure> {
    let mut sources = Sources::new();
    for path in paths {
        sources.add_path(path).map_err(|error| Failure::Usage(error.to_string()))?;
    }
    sources.add_bundled_bases().add_bundled(categories);
    sources.compile().map_err(Failure::Spec)
}
