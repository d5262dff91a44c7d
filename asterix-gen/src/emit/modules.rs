//! The tree of generated modules.

use std::collections::{BTreeMap, HashMap};

use proc_macro2::TokenStream;
use quote::quote;

use super::Options;
use super::docs::doc;
use super::plan::{Home, ModulePath};
use super::scope::{Scope, ident};

struct Module {
    scope: Scope,
    attributes: TokenStream,
    reexports: TokenStream,
    items: TokenStream,
}

pub(super) struct Modules {
    by_path: BTreeMap<ModulePath, Module>,
    options: Options,
}

impl Modules {
    pub fn new(options: Options) -> Self {
        Self { by_path: BTreeMap::new(), options }
    }

    /// Creates the module and those around it, if need be.
    fn get(&mut self, path: &[String]) -> &mut Module {
        if path.len() > 1 {
            self.get(&path[..path.len() - 1]);
        }
        self.by_path.entry(path.to_vec()).or_insert_with(|| Module {
            scope: Scope::new(path.to_vec(), self.options),
            attributes: doc(format!("The types inside `{}`.", crate::naming::type_name(&path[path.len() - 1]))),
            reexports: TokenStream::new(),
            items: TokenStream::new(),
        })
    }

    pub fn contains(&self, path: &[String]) -> bool {
        self.by_path.contains_key(path)
    }

    pub fn describe(&mut self, path: &[String], attributes: TokenStream) {
        self.get(path).attributes = attributes;
    }

    pub fn add(&mut self, path: &[String], items: impl FnOnce(&Scope) -> TokenStream) {
        let module = self.get(path);
        module.items.extend(items(&module.scope));
    }

    /// Offers a type from elsewhere, with its inner module if it has one.
    pub fn reexport(&mut self, path: &[String], home: &Home, with_inner: bool) {
        let module = self.get(path);
        let (from, name) = (module.scope.path_to(&home.module), ident(&home.name));
        module.reexports.extend(match home.inner.last().filter(|_| with_inner).map(|inner| ident(inner)) {
            Some(inner) => quote!(#[doc(inline)] pub use #from::{#name, #inner};),
            None => quote!(#[doc(inline)] pub use #from::#name;),
        });
    }

    /// All the code, with `lints` on each outermost module.
    pub fn finish(self, lints: &TokenStream) -> TokenStream {
        let mut inside: HashMap<ModulePath, Vec<TokenStream>> = HashMap::new();
        // Backwards, every module comes before the one around it.
        for (path, Module { scope, attributes, reexports, items }) in self.by_path.into_iter().rev() {
            let Some((name, outer)) = path.split_last() else { continue };
            let name = ident(name);
            let children = inside.remove(&path).unwrap_or_default().into_iter().rev();
            let imports = (!items.is_empty()).then(|| scope.imports());
            let lints = outer.is_empty().then_some(lints);
            let module = quote!(#attributes #lints pub mod #name { #imports #reexports #items #(#children)* });
            inside.entry(outer.to_vec()).or_default().push(module);
        }
        inside.remove(&Vec::new()).unwrap_or_default().into_iter().rev().collect()
    }
}
