//! Writes a program that compiles only while the release's whole API is there: every path, field, variant, method and
//! trait of the generated and the written types, with its released signature. The compiler is the judge, so it does not
//! matter how today's code is arranged.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use quote::format_ident;
use syn::{Attribute, Fields, FnArg, Generics, Ident, Item, ItemImpl, Signature, TraitItem, parse_quote};

use crate::surface::{self, derived, has_attribute, imported, is_api, text};

const PRELUDE: &str = "extern crate alloc;\ntrait Distinct {}\n";

/// The names that a crate exports, and the traits that it keeps to itself.
struct Names {
    exported: BTreeSet<String>,
    hidden_traits: BTreeSet<String>,
}

pub fn program(release: &Path) -> String {
    let sources = ["asterix-runtime/src", "asterix-cats/src"].map(|folder| crate::files(&release.join(folder), "rs"));
    let sources = [&sources.concat()[..], &[release.join("asterix-gen/src/generator.rs")]].concat();
    let files: Vec<_> = (sources.iter())
        .map(|path| (path, syn::parse_file(&fs::read_to_string(path).unwrap()).unwrap().items))
        .collect();
    let mut names = Names { exported: ["Generator", "Error"].map(String::from).into(), hidden_traits: BTreeSet::new() };
    for item in files.iter().filter(|(path, _)| path.ends_with("lib.rs")).flat_map(|(_, items)| items) {
        if let Item::Use(import) = item {
            names.exported.extend(imported(&[], &import.tree).into_iter().filter_map(|mut path| path.pop()));
        }
    }
    for item in files.iter().flat_map(|(_, items)| items) {
        if let Item::Trait(own) = item {
            names.hidden_traits.extend(Some(own.ident.to_string()).filter(|name| !names.exported.contains(name)));
        }
    }

    let mut code = PRELUDE.to_owned();
    for (index, (_, items)) in files.iter().enumerate() {
        code += &format!("mod written{index} {{\nuse {{asterix_cats::*, asterix_cats::support::*, asterix_gen::*}};\n");
        code.extend(items.iter().map(|item| written(item, &names)));
        code += "}\n";
    }
    code + &generated(&names)
}

fn written(item: &Item, names: &Names) -> String {
    let name = match item {
        Item::Use(import) => {
            let is_outside =
                ["core ", "alloc ", "std ", "serde "].iter().any(|root| text(&import.tree).starts_with(root));
            return if is_outside { format!("use {};\n", text(&import.tree)) } else { String::new() };
        }
        Item::Struct(own) => own.ident.to_string(),
        Item::Enum(own) => own.ident.to_string(),
        Item::Trait(own) => own.ident.to_string(),
        Item::Fn(own) => own.sig.ident.to_string(),
        Item::Impl(block) if !has_attribute(&block.attrs, "doc (hidden)") => {
            surface::subject(block).unwrap_or_default()
        }
        _ => return String::new(),
    };
    if names.exported.contains(&name) {
        uses(item, names).replace("crate ::", "asterix_cats ::")
    } else {
        String::new()
    }
}

fn generated(names: &Names) -> String {
    released::internals::build_bundled(&released::internals::bundled_categories(), true).unwrap();
    let modules = surface::modules(&fs::read_to_string(crate::scratch().join("asterix.rs")).unwrap());
    let mut types: Vec<Vec<String>> = Vec::new();
    let mut aliases: Vec<(Vec<String>, Vec<String>)> = Vec::new();
    let mut code = String::new();
    for (path, items) in modules.iter().filter(|(path, _)| !path.is_empty()) {
        let module = path.join("::");
        code += &format!("mod {} {{\n", path.join("__"));
        code += &format!("use asterix_cats::{{{module}::*, common, support as rt}};\n");
        for item in items {
            code += &uses(item, names);
            let below = |name: &str| [&path[..], &[name.to_owned()]].concat();
            match item {
                Item::Struct(own) => types.push(below(&own.ident.to_string())),
                Item::Enum(own) => types.push(below(&own.ident.to_string())),
                Item::Use(import) if is_api(&import.vis, &import.attrs) => {
                    aliases.extend(imported(path, &import.tree).into_iter().map(|to| (below(&to[to.len() - 1]), to)))
                }
                Item::Macro(call) => code += &from_macro(&module, &text(&call.mac.path), &text(&call.mac.tokens)),
                _ => {}
            }
        }
        code += "}\n";
    }
    // Types that were two must not become one, and paths to one type must not part.
    for path in types.iter().filter(|path| !path[path.len() - 1].ends_with("RecordView")) {
        code += &format!("impl Distinct for asterix_cats::{} {{}}\n", path.join("::"));
    }
    for (alias, target) in &aliases {
        let inner = types.iter().chain(aliases.iter().map(|(path, _)| path));
        let is_type = |path: &&Vec<String>| path[path.len() - 1].starts_with(char::is_uppercase);
        for path in inner.filter(is_type).filter(|path| path.starts_with(target)) {
            let other = [&alias[..], &path[target.len()..]].concat().join("::");
            code +=
                &format!("const _: fn(asterix_cats::{other}) -> asterix_cats::{} = |same| same;\n", path.join("::"));
        }
    }
    code
}

/// What the runtime's macros give a type, where that differs from type to type.
fn from_macro(module: &str, name: &str, arguments: &str) -> String {
    let (subject, raw) = arguments.split_once(" , ").unwrap_or((arguments, ""));
    let is_corrected = include_str!("corrected.txt").lines().any(|line| line == format!("{module}::{subject}"));
    match name {
        "rt :: quantity" if !is_corrected => format!(
            "const _: {raw} = {subject}::MAX.raw();\n\
             const _: fn({raw}) -> Result<{subject}, rt::EncodeError> = {subject}::from_raw;\n"
        ),
        "rt :: json" | "rt :: code_input" | "rt :: quantity_input" => {
            implements(&Generics::default(), subject, "serde::Serialize + serde::de::DeserializeOwned")
        }
        _ => String::new(),
    }
}

/// Code that uses all that is public about an item.
fn uses(item: &Item, names: &Names) -> String {
    match item {
        Item::Struct(own) => {
            let (subject, fields) = (with_parameters(&own.ident, &own.generics), &own.fields);
            let is_whole = fields.iter().all(|field| is_api(&field.vis, &field.attrs));
            let is_whole = is_whole && !has_attribute(&own.attrs, "non_exhaustive");
            let (pattern, checks) = destructured(fields, is_whole, |field| is_api(&field.vis, &field.attrs));
            let (generics, name) = (text(&own.generics), &own.ident);
            let body = format!("let {name} {pattern} = value; {checks}");
            let access = format!("const _: () = {{ fn witness{generics}(value: {subject}) {{ {body} }} }};\n");
            access + &derives(&own.attrs, &own.generics, &subject)
        }
        Item::Enum(own) => {
            let subject = with_parameters(&own.ident, &own.generics);
            let mut arms = String::new();
            for variant in &own.variants {
                let is_whole = !has_attribute(&variant.attrs, "non_exhaustive");
                let (pattern, checks) = destructured(&variant.fields, is_whole, |_| true);
                arms += &format!("{}::{} {pattern} => {{ {checks} }} ", own.ident, variant.ident);
            }
            arms += if has_attribute(&own.attrs, "non_exhaustive") { "_ => {}" } else { "" };
            let function =
                format!("fn witness{}(value: {subject}) {{ match value {{ {arms} }} }}", text(&own.generics));
            format!("const _: () = {{ {function} }};\n") + &derives(&own.attrs, &own.generics, &subject)
        }
        Item::Impl(block) => of_impl(block, names),
        Item::Trait(own) => {
            let bound = with_parameters(&own.ident, &own.generics);
            let methods = own.items.iter().filter_map(|member| match member {
                TraitItem::Fn(method) if !has_attribute(&method.attrs, "doc (hidden)") => {
                    Some(call(&method.sig, &format!("<Self as {bound}>::")).join(" "))
                }
                _ => None,
            });
            let methods: String = methods.collect();
            format!("const _: () = {{ trait Witness{}: {bound} {{ {methods} }} }};\n", text(&own.generics))
        }
        Item::Fn(own) => call(&own.sig, "").join(" ") + "\n",
        _ => String::new(),
    }
}

fn with_parameters(name: &Ident, generics: &Generics) -> String {
    format!("{name}{}", text(&generics.split_for_impl().1))
}

/// A pattern for the fields, which names them all if `is_whole`, and statements that hold each to its type.
fn destructured(fields: &Fields, is_whole: bool, is_public: impl Fn(&syn::Field) -> bool) -> (String, String) {
    let (mut pattern, mut checks) = (String::new(), String::new());
    for (index, field) in fields.iter().enumerate().filter(|(_, field)| is_public(field)) {
        pattern += &format!("{}: field{index}, ", field.ident.as_ref().map_or(index.to_string(), Ident::to_string));
        checks += &format!("let _: {} = field{index}; ", text(&field.ty));
    }
    (format!("{{ {pattern}{} }}", if is_whole { "" } else { ".." }), checks)
}

fn derives(attributes: &[Attribute], generics: &Generics, subject: &str) -> String {
    if generics.type_params().next().is_some() {
        return String::new();
    }
    let traits =
        derived(attributes).join(" + ").replace("Debug", "core::fmt::Debug").replace("Hash", "core::hash::Hash");
    implements(generics, subject, &traits)
}

fn implements(generics: &Generics, subject: &str, traits: &str) -> String {
    let (declared, used, bounds) = generics.split_for_impl();
    let [declared, used, bounds] = [text(&declared), text(&used), text(&bounds)];
    let witness = format!("trait Witness{declared}: {traits} {bounds} {{}}");
    format!("const _: () = {{ {witness} impl{declared} Witness{used} for {subject} {bounds} {{}} }};\n")
}

fn of_impl(block: &ItemImpl, names: &Names) -> String {
    let subject = text(&block.self_ty);
    if let Some((path, _)) = &block.trait_ {
        let is_hidden = path.segments.last().is_some_and(|last| names.hidden_traits.contains(&last.ident.to_string()));
        // A bound cannot leave a lifetime out.
        let bound = match text(path).split_once("< & ").filter(|(_, rest)| !rest.starts_with('\'')) {
            Some((name, rest)) => format!("for<'any> {name}<&'any {rest}"),
            None => text(path),
        };
        return if is_hidden { String::new() } else { implements(&block.generics, &subject, &bound) };
    }
    let calls: Vec<[String; 2]> = surface::methods(block).map(|method| call(&method.sig, "Self::")).collect();
    let signatures: String = calls.iter().map(|[signature, _]| format!("{signature}; ")).collect();
    let methods: String = calls.iter().map(|call| call.join(" ")).collect();
    let (declared, used, bounds) = block.generics.split_for_impl();
    let [declared, used, bounds] = [text(&declared), text(&used), text(&bounds)];
    let witness = format!("trait Witness{declared}: Sized {bounds} {{ {signatures} }}");
    format!("const _: () = {{ {witness} impl{declared} Witness{used} for {subject} {bounds} {{ {methods} }} }};\n")
}

/// The signature and the body of a function that has the released signature, and passes its arguments on.
fn call(released: &Signature, prefix: &str) -> [String; 2] {
    let mut signature = released.clone();
    signature.constness = None;
    signature.ident = format_ident!("witness_{}", released.ident);
    let mut arguments: Vec<String> = Vec::new();
    for (index, input) in signature.inputs.iter_mut().enumerate() {
        let name = format_ident!("argument{index}");
        match input {
            FnArg::Receiver(_) => arguments.push("self".to_owned()),
            FnArg::Typed(typed) => {
                *typed.pat = parse_quote!(#name);
                arguments.push(name.to_string());
            }
        }
    }
    let types: Vec<String> = released.generics.type_params().map(|parameter| parameter.ident.to_string()).collect();
    let body = format!("{{ {prefix}{}::<{}>({}) }}", released.ident, types.join(", "), arguments.join(", "));
    [text(&signature).replace("(mut self", "(self"), body]
}
