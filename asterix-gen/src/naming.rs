//! Names in specs to Rust names. Whatever the spec says, the result is a harmless identifier.

use heck::ToSnakeCase;

use crate::lean::Lean;
use crate::model::{Explicit, Field, Kind, Layout};

const KEYWORDS: &[&str] = &[
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "crate", "do", "dyn", "else",
    "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let", "loop", "macro", "match", "mod",
    "move", "mut", "override", "priv", "pub", "ref", "return", "self", "static", "struct", "super", "trait", "true",
    "try", "type", "typeof", "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

/// Fields and methods that the generator adds or that derives provide.
const OWN_MEMBERS: &[&str] = &[
    "as_bytes",
    "clone",
    "default",
    "item_bytes",
    "item_range",
    "padding",
    "random_fields",
    "spare",
    "to_record",
    "unknown_extents",
];

/// Names that generated code expects to mean something else in any module.
const OWN_MODULES: &[&str] = &[
    "asterix_runtime",
    "bool",
    "common",
    "core",
    "definitions",
    "f64",
    "i16",
    "i32",
    "i64",
    "i8",
    "rt",
    "str",
    "u16",
    "u32",
    "u64",
    "u8",
    "usize",
];
const OWN_TYPES: &[&str] = &[
    "Default",
    "Err",
    "Expansion",
    "From",
    "Into",
    "None",
    "Ok",
    "Option",
    "RandomField",
    "Record",
    "RecordView",
    "Result",
    "Self",
    "Some",
    "SpecialPurpose",
    "Uap",
];

fn snake(name: &str) -> String {
    // Plain lower-case names are kept as typed: `mode_3a`, not `mode_3_a`.
    let plain = name.split('_').all(|word| !word.is_empty() && !word.contains(char::is_uppercase));
    let name = if plain { name.to_owned() } else { name.to_snake_case() };
    if name.starts_with(|c: char| c.is_ascii_alphabetic()) { name } else { format!("n{name}") }
}

fn camel(name: &str) -> String {
    let mut camel = String::new();
    for word in snake(name).split('_') {
        // Keeps `level_1_5` apart from `level_15`.
        if camel.ends_with(|c: char| c.is_ascii_digit()) && word.starts_with(|c: char| c.is_ascii_digit()) {
            camel.push('_');
        }
        let mut letters = word.chars();
        camel.extend(letters.next().map(|first| first.to_ascii_uppercase()));
        camel.extend(letters);
    }
    camel
}

fn is_extent(name: &str, stem: &str) -> bool {
    name.strip_prefix(stem).is_some_and(|number| number.parse::<usize>().is_ok())
}

/// The name of a struct field or an accessor.
pub fn member(name: &str) -> String {
    let name = snake(name);
    let taken = KEYWORDS.contains(&name.as_str()) || OWN_MEMBERS.contains(&name.as_str()) || is_extent(&name, "extent");
    if taken { name + "_" } else { name }
}

/// The name of a type.
pub fn type_name(name: &str) -> String {
    let name = camel(name);
    if OWN_TYPES.contains(&name.as_str()) || is_extent(&name, "Extent") { name + "Value" } else { name }
}

/// The name of the module that holds the types inside a type.
pub fn module(name: &str) -> String {
    let name = snake(name);
    if KEYWORDS.contains(&name.as_str()) || OWN_MODULES.contains(&name.as_str()) { name + "_" } else { name }
}

/// The name of an enum's variant.
pub fn variant(name: &str) -> String {
    let name = camel(name);
    if name == "Self" || name == "Unlisted" { name + "Value" } else { name }
}

/// The field that holds a choice's bits.
pub fn raw_member(name: &str) -> String {
    format!("raw_{}", snake(name))
}

/// The method that sets a choice.
pub fn setter(name: &str) -> String {
    format!("set_{}", snake(name))
}

/// The method that gives a quantity in a spec's own unit, unless Rust or every quantity has a use for the name.
pub fn unit_method(name: &str) -> Option<String> {
    Some(member(name))
        .filter(|method| !method.ends_with('_') && !["raw", "nearest", "checked_from_raw"].contains(&&**method))
}

/// The module of an edition (`v1_23`), a REF edition (`ref_v1_13`) or an SP layout (`sp_acme`).
pub fn spec_module(of: Option<Explicit>, version: &str) -> String {
    let words = version.split(['.', '-', '_']).filter(|word| !word.is_empty()).collect_vec();
    let version = words.join("_").to_lowercase();
    match of {
        None => format!("v{version}"),
        Some(Explicit::Re) => format!("ref_v{version}"),
        Some(_) => format!("sp_{version}"),
    }
}

/// Whether a field's value is a generated type, rather than a primitive or a type of the runtime.
pub fn has_own_type(field: &Field) -> bool {
    match &field.layout {
        Layout::Element(element) => matches!(element.kind, Kind::Code(_) | Kind::Quantity(_)),
        Layout::Group(_) | Layout::Choice(_) | Layout::Extended(_) | Layout::Compound(_) => true,
        Layout::Repetitive(_) | Layout::Explicit(_) => false,
    }
}
