//! Reads Rust source for what it declares.

use quote::ToTokens;
use syn::{Attribute, ImplItem, ImplItemFn, Item, ItemImpl, Type, UseTree, Visibility};

/// The items of each module of some code, by the module's path.
pub fn modules(code: &str) -> Vec<(Vec<String>, Vec<Item>)> {
    fn add(path: Vec<String>, items: Vec<Item>, found: &mut Vec<(Vec<String>, Vec<Item>)>) {
        let mut own = Vec::new();
        for item in items {
            match item {
                Item::Mod(module) => {
                    let inner = [&path[..], &[module.ident.to_string()]].concat();
                    add(inner, module.content.map(|(_, items)| items).unwrap_or_default(), found);
                }
                other => own.push(other),
            }
        }
        found.push((path, own));
    }
    let mut found = Vec::new();
    add(Vec::new(), syn::parse_file(code).unwrap().items, &mut found);
    found
}

pub fn text(code: &impl ToTokens) -> String {
    code.to_token_stream().to_string()
}

pub fn has_attribute(attributes: &[Attribute], attribute: &str) -> bool {
    attributes.iter().any(|own| text(&own.meta) == attribute)
}

pub fn is_api(visibility: &Visibility, attributes: &[Attribute]) -> bool {
    matches!(visibility, Visibility::Public(_)) && !has_attribute(attributes, "doc (hidden)")
}

/// The traits that a type derives.
pub fn derived(attributes: &[Attribute]) -> Vec<String> {
    let lists = attributes.iter().filter_map(|own| own.meta.require_list().ok());
    let lists: Vec<String> = lists.filter(|list| list.path.is_ident("derive")).map(|list| text(&list.tokens)).collect();
    lists.join(",").split(',').map(|name| name.trim().to_owned()).filter(|name| !name.is_empty()).collect()
}

/// The name of the type that an impl is for.
pub fn subject(block: &ItemImpl) -> Option<String> {
    match &*block.self_ty {
        Type::Path(name) => Some(name.path.segments.last()?.ident.to_string()),
        Type::Reference(reference) => Some(text(&reference.elem).split(' ').next()?.to_owned()),
        _ => None,
    }
}

pub fn methods(block: &ItemImpl) -> impl Iterator<Item = &ImplItemFn> {
    block.items.iter().filter_map(|member| match member {
        ImplItem::Fn(method) if is_api(&method.vis, &method.attrs) => Some(method),
        _ => None,
    })
}

/// The path of each name that a `use` in the module `from` brings in.
pub fn imported(from: &[String], tree: &UseTree) -> Vec<Vec<String>> {
    match tree {
        UseTree::Path(step) if step.ident == "super" => imported(&from[..from.len() - 1], &step.tree),
        UseTree::Path(step) => imported(&[from, &[step.ident.to_string()]].concat(), &step.tree),
        UseTree::Group(group) => group.items.iter().flat_map(|tree| imported(from, tree)).collect(),
        UseTree::Name(name) => vec![[from, &[name.ident.to_string()]].concat()],
        UseTree::Rename(_) | UseTree::Glob(_) => Vec::new(),
    }
}
