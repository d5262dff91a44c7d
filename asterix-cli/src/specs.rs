//! The flags that load specs and choose editions.

use std::path::PathBuf;
use std::str::FromStr;

use asterix_reflect::{Specs, parse_category};

use crate::failure::Failure;
use crate::terminal::warn_of_no_effect;

/// The options that say how to read each category.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Editions")]
pub struct SpecOptions {
    /// The edition of a category, such as 048=1.23 [default: from the data]
    #[arg(long, value_name = "CAT=EDITION", value_delimiter = ',')]
    pub edition: Vec<Pick>,
    /// The REF edition for a category's RE field, such as 048=1.11, or 048=none for hex [default: from the data]
    #[arg(long = "ref", value_name = "CAT=EDITION", value_delimiter = ',')]
    pub re: Vec<Pick>,
    /// The layout for a category's SP field, by its name in a --spec file, or none for hex
    #[arg(long, value_name = "CAT=NAME", value_delimiter = ',')]
    pub sp: Vec<Pick>,
    /// More YAML: a file or a folder. What it defines becomes the default for its category
    #[arg(long, value_name = "PATH")]
    pub spec: Vec<PathBuf>,
}

impl SpecOptions {
    /// The bundled specs and the user's, with the user's choices.
    pub fn load(&self) -> Result<Specs, Failure> {
        let options = self.spec.iter().fold(asterix_reflect::SpecOptions::new(), |options, path| options.path(path));
        let options = self.edition.iter().fold(options, |options, pick| options.edition(pick.category, &pick.version));
        let options = self.re.iter().fold(options, |options, pick| options.ref_edition(pick.category, &pick.version));
        let options = self.sp.iter().fold(options, |options, pick| options.sp_layout(pick.category, &pick.version));
        Ok(Specs::load(&options)?)
    }

    /// Warns that `--ref` and `--sp` do nothing, for this reason, if they were given.
    pub fn warn_of_layouts(&self, why: &str) {
        for (flag, _) in [("--ref", &self.re), ("--sp", &self.sp)].iter().filter(|(_, picks)| !picks.is_empty()) {
            warn_of_no_effect(flag, why);
        }
    }

    /// The same with `--edition`.
    pub fn warn_of_editions(&self, why: &str) {
        if !self.edition.is_empty() {
            warn_of_no_effect("--edition", why);
        }
        self.warn_of_layouts(why);
    }
}

/// A category and one of its editions or layouts: `048=1.23`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pick {
    category: u8,
    version: String,
}

impl FromStr for Pick {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (category, version) = text.split_once('=').ok_or("expected a category and an edition, such as 048=1.23")?;
        let category = parse_category(category).map_err(|error| error.to_string())?;
        Ok(Self { category, version: version.trim().to_owned() })
    }
}
