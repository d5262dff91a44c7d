//! Picks an edition or an expansion by the name that a user types.

use crate::diagnostic::suggestion;
use crate::model::{Catalogue, Edition, Expansion, Explicit, Field, Header};

/// What one spec file describes.
#[derive(Debug, Clone, Copy)]
pub enum Subject<'a> {
    /// An edition of a category.
    Edition(&'a Edition),
    /// A REF edition or an SP layout.
    Expansion(&'a Expansion),
}

impl<'a> Subject<'a> {
    /// Every edition of a catalogue, then every expansion.
    pub fn all(catalogue: &'a Catalogue) -> impl Iterator<Item = Self> {
        catalogue.editions.iter().map(Self::Edition).chain(catalogue.expansions.iter().map(Self::Expansion))
    }

    /// What it says about itself.
    pub fn header(self) -> &'a Header {
        match self {
            Self::Edition(edition) => &edition.header,
            Self::Expansion(expansion) => &expansion.header,
        }
    }

    /// The field that it lays out, if it is not an edition.
    pub fn of(self) -> Option<Explicit> {
        match self {
            Self::Edition(_) => None,
            Self::Expansion(expansion) => Some(expansion.of),
        }
    }

    /// Its name within its category: `1.23`, `ref-1.13` or `sp-acme`.
    pub fn name(self) -> String {
        let version = &self.header().version;
        match self.of() {
            None => version.to_owned(),
            Some(Explicit::Re) => format!("ref-{version}"),
            Some(_) => format!("sp-{version}"),
        }
    }

    /// The fields that a path starts at.
    pub fn items(self) -> Vec<&'a Field> {
        match self {
            Self::Edition(edition) => edition.items.iter().collect(),
            Self::Expansion(expansion) => expansion.root.children(),
        }
    }
}

/// Finds `048` (the newest edition), `048=1.23`, `048=ref` (the newest REF edition), `048=ref-1.13` or `048=sp-acme`.
/// As in decoding, a user's own spec comes before a newer bundled one.
pub fn select<'a>(catalogue: &'a Catalogue, text: &str) -> Result<Subject<'a>, String> {
    let (number, name) = text.split_once('=').map_or((text, None), |(a, b)| (a, Some(b)));
    let category = (number.to_lowercase().trim_start_matches("cat").parse())
        .map_err(|_| format!("`{text}` names no category: write it as 048, 048=1.23 or 048=ref-1.13"))?;
    let family: Vec<Subject<'a>> =
        Subject::all(catalogue).filter(|subject| subject.header().category == category).collect();
    if family.is_empty() {
        return Err(format!("no spec describes CAT{category:03}"));
    }
    let default = |of: Option<Explicit>| {
        Header::default_of(family.iter().filter(|subject| subject.of() == of), |subject| subject.header())
    };
    let found = match name {
        None => default(None),
        Some(name) if name.eq_ignore_ascii_case("ref") => default(Some(Explicit::Re)),
        Some(name) => family.iter().find(|subject| subject.name().eq_ignore_ascii_case(name)),
    };
    found.copied().ok_or_else(|| {
        let names: Vec<String> = family.iter().map(|subject| subject.name()).collect();
        let name = name.unwrap_or("of its own");
        let (prefix, of) = if name.starts_with("ref-") { ("ref-", Some(Explicit::Re)) } else { ("", None) };
        let versions = family.iter().filter(|subject| subject.of() == of).map(|subject| &*subject.header().version);
        let nearest = super::nearest_edition(&name[prefix.len()..], versions)
            .map_or(String::new(), |version| format!(". The nearest is {prefix}{version}"));
        format!("CAT{category:03} has no edition {name}; it has {}{nearest}", names.join(", "))
    })
}

/// The field at a path such as `040`, `40`, `I048/040` or `130/SRL`, and the path as the spec writes it.
pub(super) fn find<'a>(subject: Subject<'a>, path: &str) -> Result<(String, &'a Field), String> {
    let path = path.strip_prefix(&subject.header().reference("")).unwrap_or(path);
    let mut choices = subject.items();
    let mut chain: Vec<&Field> = Vec::new();
    for id in path.split('/') {
        let loosely = |field: &&&Field| {
            field.id.trim_start_matches('0').eq_ignore_ascii_case(id.trim_start_matches('0')) || field.name == id
        };
        let Some(&field) = choices.iter().find(|field| field.id == id).or(choices.iter().find(loosely)) else {
            let ids = choices.iter().map(|field| field.id.as_str());
            return Err(format!("{} has no `{path}`: {}", subject.header().label, suggestion(id, ids)));
        };
        choices = field.members();
        chain.push(field);
    }
    let ids: Vec<&str> = chain.iter().map(|field| field.id.as_str()).collect();
    Ok((ids.join("/"), chain[chain.len() - 1]))
}
