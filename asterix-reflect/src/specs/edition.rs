//! A shared handle on one way to read a category.

use std::fmt;
use std::sync::Arc;

use asterix_gen::internals::model::Explicit;

use crate::codec::{Codec, Contents, Plan};

/// An edition of a category, with the layouts to try on its RE and SP fields. Clones are cheap.
///
/// ```
/// let edition = asterix_reflect::Specs::bundled().edition(48, "1.23")?;
/// let block = [48, 0, 6, 0x80, 1, 2];
/// for record in edition.decode(&block) {
///     assert_eq!(record?.to_json(), r#"{"cat":48,"edition":"1.23","block":0,"items":{"010":{"SAC":1,"SIC":2}}}"#);
/// }
/// assert!(edition.validate(&block)?.iter().any(|finding| finding.field == "I048/020"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Edition(Arc<Parts>);

#[derive(Clone)]
struct Parts {
    plan: Arc<Plan>,
    re: Option<Arc<Contents>>,
    sp: Option<Arc<Contents>>,
}

impl Edition {
    /// The category's number.
    pub fn category(&self) -> u8 {
        self.0.plan.edition.header.category
    }

    /// The version, such as `1.23`.
    pub fn version(&self) -> &str {
        &self.0.plan.edition.header.version
    }

    /// The version of the REF edition for its RE field, unless that stays bytes.
    pub fn ref_version(&self) -> Option<&str> {
        self.0.re.as_ref().map(|layout| layout.expansion.header.version.as_str())
    }

    /// Whether the two are clones of one handle.
    #[inline]
    pub(crate) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    fn names(&self) -> (u8, &str, Option<&str>, Option<&str>) {
        let sp = self.0.sp.as_ref().map(|layout| layout.expansion.header.version.as_str());
        (self.category(), self.version(), self.ref_version(), sp)
    }

    pub(super) fn new(plan: &Arc<Plan>, re: Option<&Arc<Contents>>, sp: Option<&Arc<Contents>>) -> Self {
        Self(Arc::new(Parts { plan: Arc::clone(plan), re: re.cloned(), sp: sp.cloned() }))
    }

    pub(crate) fn with_plan(&self, plan: &Arc<Plan>) -> Self {
        Self::new(plan, self.0.re.as_ref(), self.0.sp.as_ref())
    }

    pub(crate) fn with_layout(&self, of: Explicit, layout: Option<&Arc<Contents>>) -> Self {
        let Parts { plan, re, sp } = &*self.0;
        if of == Explicit::Re { Self::new(plan, layout, sp.as_ref()) } else { Self::new(plan, re.as_ref(), layout) }
    }

    /// What the interpreter reads by.
    #[inline]
    pub(crate) fn codec(&self) -> Codec<'_> {
        Codec { plan: &self.0.plan, re: self.0.re.as_deref(), sp: self.0.sp.as_deref() }
    }
}

/// Editions are equal if their categories, versions and layouts have the same names.
impl PartialEq for Edition {
    fn eq(&self, other: &Self) -> bool {
        self.is(other) || self.category() == other.category() && self.names() == other.names()
    }
}

impl Eq for Edition {}

/// As messages name it: `CAT048 1.23`.
impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.plan.edition.header.label)
    }
}

impl fmt::Debug for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Edition({self})")
    }
}
