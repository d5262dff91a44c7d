//! One field: its names, which kind it is, and whether that kind can stand where it does.

use super::{Checker, element, range};
use crate::diagnostic::{Code, suggestion};
use crate::keys::{self, Keys};
use crate::load::Node;
use crate::model::{Element, Explicit, Field, Kind, Layout};

const MAX_DEPTH: usize = 16;
const MAX_FIELDS: usize = 20_000;

/// Where a field stands.
#[derive(Clone, Copy)]
pub(super) enum Place<'a> {
    /// Under `items`, with this key.
    Item(&'a str),
    Subfield,
    Member,
    Entry,
    /// A case of a choice this wide.
    Case(usize),
    /// Under `definitions` with this key, or the whole of an expansion.
    Alone(&'a str),
}

/// The key that decides a field's kind, what messages call that kind, and the other keys that go with it.
/// The first that a field has decides.
const KINDS: &[(&str, &str, &[&str])] = &[
    ("fixed", "a fixed group", &["as"]),
    ("extended", "an extended field", &["last_fx", "then"]),
    ("repetitive", "a repetitive field", &["fx", "may_be_empty"]),
    ("compound", "a compound", &["length_octet"]),
    ("explicit", "an explicit field", &[]),
    ("cases", "a field with cases", &["bits", "as", "depends_on", "if_absent"]),
    ("flag", "a flag", &[]),
    ("values", "a code", &["bits"]),
    ("lsb", "a quantity", &["bits", "signed", "either_sign", "unit", "as"]),
    ("unit", "a quantity", &["bits", "signed", "as"]),
    ("as", "text or opaque bits", &["bits"]),
    ("bits", "an integer", &["signed"]),
];

impl Checker<'_> {
    pub(super) fn field(&mut self, node: &Node, place: Place<'_>) -> Option<Field> {
        if self.report.is_full() {
            return None;
        }
        let node = keys::corrected(node, keys::FIELD, self.report)?;
        self.fields += 1;
        if self.fields > MAX_FIELDS {
            let message = format!("more than {MAX_FIELDS} fields once every `use` is written out");
            return self.report.fail(Code::Limit, self.root_span, message, "nest fewer definitions");
        }
        if let Some(used) = node.get("use").filter(|used| self.uses.contains(&used.span)) {
            return self.report.fail(
                Code::Circular,
                used.span,
                "this definition holds itself",
                "a layout cannot be recursive",
            );
        }
        if self.depth >= MAX_DEPTH {
            let message = format!("fields are nested more than {MAX_DEPTH} deep");
            return self.report.fail(Code::Limit, node.span, message, "flatten the inner groups");
        }
        let outer_uses = self.uses.len();
        self.uses.extend(node.get("use").map(|used| used.span));
        self.depth += 1;
        let field = self.expanded_field(&node, place);
        self.depth -= 1;
        self.uses.truncate(outer_uses);
        field
    }

    fn expanded_field(&mut self, site: &Node, place: Place<'_>) -> Option<Field> {
        let expanded = match site.get("use") {
            Some(_) => Some(self.definitions.expand(site, self.report)?),
            None => None,
        };
        let keys = Keys::read(expanded.as_ref().map_or(site, |expanded| &expanded.node), keys::FIELD, self.report)?;
        self.check_own_id(site, place);
        // Misplaced spare bits have no names, and that is not their fault.
        let names = if keys.has("spare") { None } else { self.names(&keys, place) };
        let layout = self.layout(&keys, place)?;
        let range = match &layout {
            // A user's own range may have been within the reach of the field as it was before a correction.
            Layout::Element(element) if keys.get("before").is_some_and(|node| self.is_inherited(node.span)) => {
                let span = keys.get("before")?.span;
                self.or_lapse(span, |this| range::range(&keys, element, this.report))
            }
            Layout::Element(element) => range::range(&keys, element, self.report),
            _ => None,
        };
        let (id, name) = names?;
        let mut field = Field {
            id,
            name,
            title: keys.prose("title", self.report),
            doc: keys.prose("doc", self.report),
            section: keys.get("section").map(|section| self.citation(section)),
            correction: keys.has("correction").then(|| keys.prose("correction", self.report)),
            before: Vec::new(),
            definition: expanded.as_ref().and_then(|expanded| expanded.definition.clone()),
            range,
            status: matches!(place, Place::Member | Place::Alone(_)) && keys.switch("status", false, self.report),
            meaning: self.meaning(&keys, &layout, place),
            layout,
            span: site.get("id").or(site.get("name")).map_or(site.span, |node| node.span),
        };
        if let Layout::Element(Element { kind: Kind::Quantity(quantity), .. }) = &mut field.layout {
            field.definition.take_if(|_| quantity.either_sign && quantity.signed && !matches!(place, Place::Subfield));
            quantity.either_sign &= field.definition.is_some();
        }
        self.check_place(&field, place)?;
        field.before = self.before(&keys, &field, place);
        Some(field)
    }

    /// An `id` where the place gives the id, or has none. One that comes with a definition is for its other uses.
    fn check_own_id(&mut self, site: &Node, place: Place<'_>) {
        let Some(id) = site.get("id") else { return };
        if self.definitions.hold(id.span) && !self.definitions.hold(site.span) {
            return;
        }
        match place {
            Place::Item(key) if id.text() != Some(key) => {
                let message = format!("this item's id is its key, `{key}`");
                self.report.error(Code::Conflict, id.span, message, "remove `id`, or change the key");
            }
            Place::Entry | Place::Case(_) => {
                let hint = "give it only a `name`; for a JSON key, put the field in a `fixed` group";
                self.report.error(Code::Conflict, id.span, "an entry or a case has no id", hint);
            }
            _ => {}
        }
    }

    fn names(&mut self, keys: &Keys<'_>, place: Place<'_>) -> Option<(String, String)> {
        let mut word = |key: &str| {
            let node = keys.required(key, self.report)?;
            keys::word(keys::text(node, self.report)?, node.span, self.report)
        };
        let id = match place {
            Place::Item(id) => id.to_owned(),
            Place::Subfield | Place::Member => word("id")?,
            Place::Entry | Place::Case(_) => return Some((String::new(), word("name")?)),
            Place::Alone(name) => return Some((String::new(), name.to_owned())),
        };
        let name = match place {
            _ if keys.has("name") => word("name")?,
            Place::Item(id) if id.starts_with(|c: char| c.is_ascii_digit()) => format!("i{id}"),
            _ => id.clone(),
        };
        Some((id, name))
    }

    fn layout(&mut self, keys: &Keys<'_>, place: Place<'_>) -> Option<Layout> {
        let Some(&(key, what, own_keys)) = KINDS.iter().find(|(key, ..)| keys.has(key)) else {
            return match keys.get("spare") {
                Some(_) => self.report.fail(
                    Code::Misplaced,
                    keys.span,
                    "spare bits cannot stand here",
                    "put them in a `fixed` group; an empty slot is `unused`",
                ),
                None => self.report.fail(
                    Code::MissingKey,
                    keys.span,
                    "this field has no layout",
                    "add one of `flag`, `bits`, `fixed`, `extended`, `repetitive`, `compound`, `explicit` and `use`",
                ),
            };
        };
        // A user's spec may have changed the kind of a field that has gained one of these since.
        let lapsing =
            ["then", "either_sign"].map(|key| keys.get(key).filter(|node| self.is_inherited(node.span)).map(|_| key));
        let allowed = |other: &str| match other {
            "id" | "name" | "title" | "doc" | "section" | "correction" | "before" => true,
            "when" => matches!(place, Place::Case(_)),
            "status" => matches!(place, Place::Member | Place::Alone(_)),
            _ if keys::MEANING.contains(&other) => true,
            _ if lapsing.contains(&Some(other)) => true,
            _ if range::KEYS.contains(&other) => ["lsb", "unit", "bits"].contains(&key),
            _ => other == key || own_keys.contains(&other),
        };
        keys.allow_only(allowed, what, self.report);
        let node = keys.get(key)?;
        match key {
            "fixed" => {
                let as_hex = element::is_shown_as("hex", keys, self.report);
                self.fixed(node, as_hex).map(Layout::Group)
            }
            "extended" => {
                let last_fx = keys.switch("last_fx", true, self.report);
                let mut extended = self.extended(node, last_fx)?;
                extended.then = keys.get("then").and_then(|then| self.then(then, node, &extended));
                Some(Layout::Extended(extended))
            }
            "repetitive" => {
                let fx = keys.switch("fx", false, self.report);
                let may_be_empty = keys.switch("may_be_empty", false, self.report);
                self.repetitive(node, fx, may_be_empty).map(Layout::Repetitive)
            }
            "compound" => {
                let length_octet = keys.switch("length_octet", false, self.report);
                self.compound(node, length_octet).map(Layout::Compound)
            }
            "explicit" => self.explicit(node).map(Layout::Explicit),
            "cases" => self.choice(keys, node).map(Layout::Choice),
            "flag" if keys.switch("flag", true, self.report) => {
                Some(Layout::Element(Element { bits: 1, kind: Kind::Flag }))
            }
            "flag" => self.report.fail(
                Code::BadValue,
                node.span,
                "`flag` can only be true",
                "for a plain bit write `bits: 1`",
            ),
            _ => element::element(keys, self.report).map(Layout::Element),
        }
    }

    fn explicit(&mut self, node: &Node) -> Option<Explicit> {
        match keys::text(node, self.report)? {
            "sp" => Some(Explicit::Sp),
            "re" => Some(Explicit::Re),
            "data" => Some(Explicit::Data),
            other => {
                let hint = suggestion(other, ["sp", "re", "data"]);
                self.report.fail(Code::BadValue, node.span, format!("`{other}` is not a kind of explicit field"), hint)
            }
        }
    }

    fn check_place(&mut self, field: &Field, place: Place<'_>) -> Option<()> {
        match (place, &field.layout) {
            (Place::Member | Place::Alone(_), Layout::Choice(_)) => {}
            (_, Layout::Choice(_)) => {
                let hint = "put it in a `fixed` group, beside the fields that it depends on";
                return self.report.fail(Code::Misplaced, field.span, "a field with cases cannot stand alone", hint);
            }
            (Place::Member | Place::Entry | Place::Case(_), _) if field.bits() == usize::from(field.status) => {
                let hint = "make it an item, or a subfield of a `compound`";
                return self.report.fail(
                    Code::Misplaced,
                    field.span,
                    "a field of varying length cannot stand here",
                    hint,
                );
            }
            (Place::Item(_) | Place::Subfield, _) => self.check_field_octets(field, false),
            (Place::Case(bits), _) if field.bits() != bits => {
                let message = format!("this case has {} bits, but its field has {bits}", field.bits());
                self.report.error(Code::BadWidth, field.span, message, "make them equal, with `spare` bits if need be");
            }
            _ => {}
        }
        Some(())
    }
}
