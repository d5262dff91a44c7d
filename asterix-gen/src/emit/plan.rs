//! Decides in which module each type is declared, and where an identical one is reused.
//!
//! Two fields share a type if they `use` one definition, or if they have the same id, name, place and structure in two
//! editions of a category. Neither depends on which other editions exist, so no type changes when one is added.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt::Write as _;

use crate::describe::wire_form;
use crate::lean::{self, Lean};
use crate::model::{Field, Kind, Layout};
use crate::naming;

/// A module's path from the root of the generated code.
pub(super) type ModulePath = Vec<String>;

/// Where a type can be named.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Home {
    pub module: ModulePath,
    pub name: String,
    /// The module of the types inside it.
    pub inner: ModulePath,
}

/// A type to generate.
pub(super) struct Declared<'m> {
    pub home: Home,
    pub field: &'m Field,
    /// The standard's names for the fields that have this type.
    pub references: BTreeSet<String>,
}

#[derive(Default)]
pub(super) struct Plan<'m> {
    pub declared: Vec<Declared<'m>>,
    /// The types that each module takes from elsewhere.
    pub reused: BTreeMap<ModulePath, Vec<Home>>,
    /// Indices into `declared`.
    by_signature: HashMap<String, usize>,
}

/// The field that gives a field its generated type, and that type's home, if the field stands in `module`.
pub(super) fn home<'m>(field: &'m Field, module: &[String]) -> Option<(&'m Field, Home)> {
    let (module, name) = match &field.definition {
        Some(definition) => {
            (vec![(if definition.bundled { "common" } else { "definitions" }).to_owned()], &definition.name)
        }
        None => (module.to_vec(), &field.name),
    };
    if let Layout::Repetitive(list) = &field.layout {
        return home(&list.entry, &module);
    }
    let inner = [module.as_slice(), &[naming::module(name)]].concat();
    naming::has_own_type(field).then(|| (field, Home { module, name: naming::type_name(name), inner }))
}

/// Whether a module holds shared definitions, rather than a category.
pub(super) fn is_shared(module: &[String]) -> bool {
    module.first().is_some_and(|root| !root.starts_with("cat"))
}

impl<'m> Plan<'m> {
    /// Plans the types of the items of an edition or an expansion. Older editions come first.
    pub fn add_items(&mut self, items: &[&'m Field], module: &[String], reference: &str) {
        for item in items {
            self.add(item, module, reference);
        }
        // Shared types are offered in the edition's module too, unless one of its own has the name.
        let mut homes = items.iter().filter_map(|item| Some(home(item, module)?.1)).collect_vec();
        lean::sort_by_key(&mut homes, |home| is_shared(&home.module));
        let mut taken: BTreeSet<String> = BTreeSet::new();
        homes.retain(|home| taken.insert(home.name.clone()) && is_shared(&home.module));
        self.reused.entry(module.to_vec()).or_default().extend(homes);
    }

    fn add(&mut self, field: &'m Field, module: &[String], parent: &str) {
        let reference = if field.id.is_empty() { parent.to_owned() } else { format!("{parent}/{}", field.id) };
        let Some((typed, home)) = home(field, module) else { return };
        let key = key(typed, &home, &reference);
        let index = *self.by_signature.entry(key).or_insert(self.declared.len());
        if index == self.declared.len() {
            self.declared.push(Declared { home: home.clone(), field: typed, references: BTreeSet::new() });
        }
        let first = &mut self.declared[index];
        let is_new = first.references.insert(reference.clone());
        let original = first.home.clone();
        if original != home {
            self.reused.entry(home.module).or_default().push(original);
        } else if is_new {
            for child in typed.children() {
                self.add(child, &home.inner, &reference);
            }
        }
    }
}

/// Equal for fields that share a type.
fn key(field: &Field, home: &Home, reference: &str) -> String {
    if is_shared(&home.module) {
        return format!("{:?} {}", home.module, home.name);
    }
    // The type's errors name the reference. The path starts with the category's module and the edition's.
    let mut key = format!("{reference} {:?}", &home.inner[2..]);
    write_structure(&mut key, field);
    key
}

/// Everything that the generated code depends on, apart from prose.
fn write_structure(text: &mut String, field: &Field) {
    let _ = write!(text, "({}", wire_form(field).trim_start_matches("status bit, then "));
    // Types that were two before a correction stay two.
    text.extend(field.before.iter().map(|former| format!(" before {}", former.correction)));
    let _ = match &field.layout {
        Layout::Element(element) => match &element.kind {
            Kind::Code(codes) => codes.iter().try_for_each(|code| write!(text, " {}={}", code.code, code.name)),
            Kind::Quantity(quantity) => write!(text, " {}", quantity.unit_method()),
            _ => Ok(()),
        },
        Layout::Group(group) => write!(text, "{:?}", group.spares()),
        Layout::Extended(extended) => {
            extended.parts.iter().try_for_each(|part| write!(text, "{}{:?}", part.bits(), part.spares()))
        }
        Layout::Compound(compound) => {
            compound.slots.iter().try_for_each(|slot| write!(text, "{}", u8::from(slot.is_some())))
        }
        Layout::Choice(choice) => choice.cases.iter().try_for_each(|case| write!(text, "{:?}", case.when)),
        Layout::Repetitive(_) | Layout::Explicit(_) => Ok(()),
    };
    for child in field.children() {
        let range: Option<(i64, i64, &str)> =
            child.range.as_ref().map(|range| (range.min, range.max, range.text.as_str()));
        let _ = write!(text, " {} {} {range:?} {}", child.id, child.name, child.status);
        let _ = write!(text, "{:?}", child.special_beyond_range());
        for validity in child.meaning.valid_when.iter().filter(|_| super::tree::is_excusable(child)) {
            let _ = write!(text, " {} {:?}", validity.flag, validity.values);
        }
        if let Some(definition) = &child.definition {
            let _ = write!(text, " use {} {}", definition.name, definition.bundled);
        }
        write_structure(text, child);
    }
    text.push(')');
}
