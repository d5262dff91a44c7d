//! Generated code as its users see it: the types that each path names.

use std::collections::{BTreeMap, BTreeSet};

use syn::{Attribute, Fields, ImplItem, Item, Type, UseTree, Visibility};

/// The traits of the runtime that are API.
const PUBLIC_TRAITS: &[&str] = &["AsterixRecord", "Periodic", "ReLayout", "SpLayout"];

/// How much of a type to keep. Docs never are.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    Signatures,
    Bodies,
}

#[derive(Default)]
pub struct Surface {
    /// The code of each type, by the path where it is declared.
    types: BTreeMap<String, String>,
    /// What each `pub use` stands for.
    reexports: BTreeMap<String, String>,
}

pub fn print(items: Vec<Item>) -> String {
    let mut file = syn::parse_file("").unwrap();
    file.items = items;
    prettyplease::unparse(&file)
}

fn is_hidden(attributes: &[Attribute]) -> bool {
    let mut lists = attributes.iter().filter_map(|attribute| attribute.meta.require_list().ok());
    lists.any(|list| list.path.is_ident("doc") && list.tokens.to_string() == "hidden")
}

fn drop_docs(attributes: &mut Vec<Attribute>) {
    attributes.retain(|attribute| !attribute.path().is_ident("doc") && !attribute.path().is_ident("inline"));
}

/// Cuts an item down, and names the type that it belongs to.
fn reduce(item: &mut Item, detail: Detail) -> Option<String> {
    match item {
        Item::Struct(item) => {
            drop_docs(&mut item.attrs);
            item.fields.iter_mut().for_each(|field| drop_docs(&mut field.attrs));
            if let (Fields::Unnamed(private), Detail::Signatures) = (&mut item.fields, detail) {
                private.unnamed.iter_mut().for_each(|field| field.ty = syn::parse_str("_").unwrap());
            }
            Some(item.ident.to_string())
        }
        Item::Enum(item) => {
            drop_docs(&mut item.attrs);
            item.variants.iter_mut().for_each(|variant| drop_docs(&mut variant.attrs));
            Some(item.ident.to_string())
        }
        Item::Impl(item) => {
            let Type::Path(name) = &*item.self_ty else { panic!("an impl for no named type") };
            item.items.retain_mut(|member| {
                let ImplItem::Fn(method) = member else { return detail == Detail::Bodies };
                let is_api = matches!(method.vis, Visibility::Public(_)) && !is_hidden(&method.attrs);
                drop_docs(&mut method.attrs);
                if detail == Detail::Signatures {
                    method.block.stmts.clear();
                }
                is_api || detail == Detail::Bodies
            });
            let is_api = item.trait_.as_ref().map_or(!item.items.is_empty(), |(path, _)| {
                path.segments.len() == 1 || PUBLIC_TRAITS.iter().any(|name| path.segments.last().unwrap().ident == name)
            });
            (is_api || detail == Detail::Bodies).then(|| name.path.segments[0].ident.to_string())
        }
        // The runtime's macros add the methods that all types of a kind have.
        Item::Macro(item) => item.mac.tokens.clone().into_iter().next().map(|name| name.to_string()),
        Item::Const(item) if matches!(item.vis, Visibility::Inherited) => None,
        Item::Fn(item) if matches!(item.vis, Visibility::Inherited) => None,
        _ => panic!("an item of a new kind"),
    }
}

impl Surface {
    pub fn new(code: &str, detail: Detail) -> Self {
        let mut surface = Self::default();
        surface.add_module("", syn::parse_file(code).unwrap().items, detail);
        surface
    }

    /// `module` is empty or ends with `::`.
    fn add_module(&mut self, module: &str, items: Vec<Item>, detail: Detail) {
        for item in items {
            match item {
                Item::Mod(inner) => {
                    self.add_module(&format!("{module}{}::", inner.ident), inner.content.unwrap().1, detail)
                }
                Item::Use(import) if matches!(import.vis, Visibility::Inherited) => {}
                Item::Use(import) => {
                    self.add_reexport(module, module.split_terminator("::").map(String::from).collect(), &import.tree)
                }
                mut item => {
                    if let Some(name) = reduce(&mut item, detail) {
                        *self.types.entry(format!("{module}{name}")).or_default() += &print(vec![item]);
                    }
                }
            }
        }
    }

    fn add_reexport(&mut self, module: &str, mut from: Vec<String>, tree: &UseTree) {
        match tree {
            UseTree::Path(step) => {
                if step.ident == "super" {
                    from.pop();
                } else {
                    from.push(step.ident.to_string());
                }
                self.add_reexport(module, from, &step.tree);
            }
            UseTree::Group(group) => group.items.iter().for_each(|tree| self.add_reexport(module, from.clone(), tree)),
            UseTree::Name(name) => {
                self.reexports
                    .insert(format!("{module}{}", name.ident), format!("{}::{}", from.join("::"), name.ident));
            }
            _ => panic!("a `use` of a new kind"),
        }
    }

    /// Every path to a type below a module, from that module, with the path where the type is declared.
    pub fn paths(&self, module: &str) -> BTreeMap<String, String> {
        let prefix = format!("{module}::");
        let below = |path: &String| path.strip_prefix(&prefix).map(String::from);
        let mut paths: BTreeMap<_, _> =
            self.types.keys().filter_map(|path| Some((below(path)?, path.clone()))).collect();
        for (path, target) in self.reexports.iter().filter_map(|(path, target)| Some((below(path)?, target))) {
            if self.types.contains_key(target) {
                paths.insert(path, target.clone());
            } else {
                paths.extend(self.paths(target).into_iter().map(|(inner, home)| (format!("{path}::{inner}"), home)));
            }
        }
        paths
    }

    /// The types of an edition's module, then the shared types that they lead to.
    pub fn of_module(&self, module: &str) -> String {
        let mut text = String::new();
        let mut pending = Vec::new();
        for (path, home) in self.paths(module) {
            if home.starts_with("cat") {
                text += &format!("// {path}\n{}\n", self.types[&home]);
                pending.extend(self.shared_types_in(&home));
            } else {
                text = format!("{text}// {path} = {home}\n\n");
                pending.push(home);
            }
        }
        let mut shared = BTreeSet::new();
        while let Some(home) = pending.pop() {
            if shared.insert(home.clone()) {
                pending.extend(self.shared_types_in(&home));
            }
        }
        shared.iter().fold(text, |text, home| format!("{text}// {home}\n{}\n", self.types[home]))
    }

    fn shared_types_in(&self, home: &str) -> Vec<String> {
        let module = home.rsplit_once("::").unwrap().0;
        let words = self.types[home].split(|c: char| !c.is_alphanumeric() && c != '_' && c != ':');
        let paths = words.flat_map(|word| [word.to_owned(), format!("{module}::{word}")]);
        paths.filter(|path| !path.starts_with("cat") && self.types.contains_key(path)).collect()
    }
}
