//! The last stage: the model to Rust. The checks have passed, so nothing here can fail.

mod choice;
mod code;
mod compound;
mod docs;
mod extended;
mod group;
mod modules;
mod plan;
mod print;
mod quantity;
mod record;
mod roles;
mod rules;
mod scope;
mod slots;
mod tree;

use std::iter::once;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::lean::Lean;
use crate::model::{Catalogue, Element, Expansion, Explicit, Header, Kind, Layout};
use crate::naming;
use docs::doc;
use modules::Modules;
use plan::{Declared, Home, ModulePath, Plan};
use scope::{Scope, ident, number};

/// What to generate besides the codecs.
#[derive(Debug, Clone, Copy, Default)]
pub struct Options {
    /// `Serialize` and `Deserialize` in the JSON form.
    pub serde: bool,
    /// Inherent methods and standard traits that could collide with those of a crate that has its own specs.
    pub conveniences: bool,
    /// The code may be private to its crate, which need not use all of it.
    pub may_be_unused: bool,
    /// A call of `editions!`, which `asterix-cats` defines, with every edition.
    pub edition_list: bool,
}

/// The Rust source of everything in a catalogue.
pub fn expand(catalogue: &Catalogue, options: Options) -> String {
    print::source(tokens(catalogue, options))
}

fn tokens(catalogue: &Catalogue, options: Options) -> TokenStream {
    let mut plan = Plan::default();
    let mut modules = Modules::new(options);
    let mut layouts: Vec<(ModulePath, TokenStream)> = Vec::new();
    for expansion in &catalogue.expansions {
        let module = open_module(&mut modules, &expansion.header, Some(expansion.of));
        let root = root(expansion, &module);
        root.references.iter().for_each(|reference| plan.add_items(&expansion.root.children(), &module, reference));
        layouts.push((module, contents(expansion, &root)));
        plan.declared.push(root);
    }
    let mut constants = roles::Constants::default();
    for edition in &catalogue.editions {
        let module = open_module(&mut modules, &edition.header, None);
        plan.add_items(&edition.items.iter().collect_vec(), &module, &format!("I{:03}", edition.header.category));
        modules.add(&module, |scope| record::emit(scope, edition, &catalogue.expansions));
        roles::emit(edition, &module, &mut modules, &mut constants);
    }
    for declared in &plan.declared {
        modules.add(&declared.home.module, |scope| declaration(scope, declared));
        if let Layout::Extended(extended) = &declared.field.layout
            && extended.parts.len() > 1
        {
            modules.add(&declared.home.inner, |scope| extended::extents(scope, declared, extended));
        }
    }
    for (module, layout) in layouts {
        modules.add(&module, |_| layout);
    }
    for (module, homes) in &plan.reused {
        for home in homes {
            let with_inner = modules.contains(&home.inner) || plan.reused.contains_key(&home.inner);
            modules.reexport(module, home, with_inner);
        }
    }
    for (root, text) in [
        ("common", "Types that several categories or items share."),
        ("definitions", "The types of your own shared definitions."),
    ] {
        if modules.contains(&[root.to_owned()]) {
            modules.describe(&[root.to_owned()], doc(text));
        }
    }
    let unused = options.may_be_unused.then(|| quote!(dead_code, unused_imports,));
    // These lints judge names, sizes and codes, which the standards choose.
    let lints = quote! {
        #[allow(
            #unused clippy::enum_variant_names, clippy::large_enum_variant, clippy::len_without_is_empty,
            clippy::manual_range_patterns, clippy::module_inception, clippy::new_ret_no_self,
            clippy::self_named_constructors, clippy::should_implement_trait, clippy::upper_case_acronyms,
            clippy::useless_conversion, clippy::wrong_self_convention, rustdoc::bare_urls
        )]
    };
    let (code, list) = (modules.finish(&lints), options.edition_list.then(|| edition_list(catalogue, &plan)));
    quote!(#code #list)
}

fn module_of(header: &Header, of: Option<Explicit>) -> ModulePath {
    vec![format!("cat{:03}", header.category), naming::spec_module(of, &header.version)]
}

/// Describes the module of a spec, and that of its category after the last spec opened: its newest edition.
fn open_module(modules: &mut Modules, header: &Header, of: Option<Explicit>) -> ModulePath {
    let module = module_of(header, of);
    modules.describe(&module, docs::of_spec(header).tokens());
    let title = docs::summary("", &header.title, "");
    let separator = if title.is_empty() { "." } else { ": " };
    modules.describe(&module[..1], doc(format!("CAT{:03}{separator}{title}", header.category)));
    module
}

fn declaration(scope: &Scope, declared: &Declared<'_>) -> TokenStream {
    match &declared.field.layout {
        Layout::Element(Element { bits, kind: Kind::Code(values) }) => code::emit(scope, declared, *bits, values),
        Layout::Element(Element { bits, kind: Kind::Quantity(quantity) }) => {
            quantity::emit(scope, declared, *bits, quantity)
        }
        Layout::Group(group) => group::emit(scope, declared, group),
        Layout::Choice(choice) => choice::emit(scope, declared, choice),
        Layout::Extended(extended) => extended::emit(scope, declared, extended),
        Layout::Compound(compound) => compound::emit(scope, declared, compound),
        Layout::Element(_) | Layout::Repetitive(_) | Layout::Explicit(_) => TokenStream::new(),
    }
}

fn root_name(of: Explicit) -> &'static str {
    if of == Explicit::Re { "Expansion" } else { "SpecialPurpose" }
}

/// The type of a whole expansion. Like a record, it stands beside the types of its items.
fn root<'m>(expansion: &'m Expansion, module: &[String]) -> Declared<'m> {
    Declared {
        home: Home { module: module.to_vec(), name: root_name(expansion.of).to_owned(), inner: module.to_vec() },
        field: &expansion.root,
        references: once(expansion.header.reference(expansion.item_id())).collect_set(),
    }
}

fn contents(expansion: &Expansion, root: &Declared<'_>) -> TokenStream {
    let (name, id) = (ident(&root.home.name), expansion.item_id());
    let layout = ident(if expansion.of == Explicit::Re { "ReLayout" } else { "SpLayout" });
    let (category, octets) = (number(expansion.header.category.into()), number(expansion.root.bits() / 8));
    let format = if expansion.root.bits() == 0 { quote!(Self) } else { quote!(rt::Fixed<Self, #octets>) };
    let rules = rules::of_expansion(expansion);
    quote! {
        impl rt::Contents for #name {
            type Format = #format;
            const ITEM: &'static str = #id;
            const RULES: rt::Rules<'static> = #rules;
        }

        impl rt::#layout<#category> for #name {}
    }
}

/// For a type that is its own wire format. The bodies see `value`, `reader`, `out` and `walker`.
fn format_impl(name: &Ident, read: TokenStream, write: TokenStream, skip: TokenStream) -> TokenStream {
    quote! {
        impl rt::Format for #name {
            type Value = Self;

            #[inline(always)]
            fn read(value: &mut Self, reader: &mut rt::Reader<'_>) -> Result<(), rt::DecodeError> {
                #read
            }

            #[inline(always)]
            fn write(value: &Self, out: &mut rt::Writer<'_>) -> Result<(), rt::EncodeError> {
                #write
            }

            #[inline(always)]
            fn skip(walker: &mut rt::Walker<'_>) -> Option<()> {
                #skip
            }
        }
    }
}

fn edition_list(catalogue: &Catalogue, plan: &Plan<'_>) -> TokenStream {
    let entries = catalogue.editions.iter().map(|edition| {
        let module = module_of(&edition.header, None);
        let variant = ident(&(naming::type_name(&module[0]) + &naming::type_name(&module[1])));
        let (label, steps) = (format!("{}.", edition.header.label), module.iter().map(|step| ident(step)));
        quote!(#label #variant: #(#steps::)* Record,)
    });
    let source = plan.declared.iter().find(|declared| {
        plan::is_shared(&declared.home.module)
            && matches!(&declared.field.layout, Layout::Group(group) if group::sac_and_sic(group).is_some())
    });
    let source = source.map(|Declared { home, .. }| {
        let (module, name) = (home.module.iter().map(|step| ident(step)), ident(&home.name));
        quote!(any_source!(#(#module::)* #name);)
    });
    quote!(editions! { #(#entries)* } #source)
}
