//! How types are written in one module.

use std::cell::RefCell;
use std::collections::BTreeSet;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

use super::Options;
use super::plan::{self, Home, ModulePath};
use crate::lean::Lean;
use crate::model::{Element, Field, Kind, Layout};
use crate::naming;

/// The module that code is being written for.
pub(super) struct Scope {
    pub module: ModulePath,
    pub options: Options,
    /// The modules of shared definitions that its code names.
    imports: RefCell<BTreeSet<String>>,
}

pub(super) fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

pub(super) fn member(field: &Field) -> Ident {
    ident(&naming::member(&field.name))
}

pub(super) fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// The narrowest integer type for a width.
pub(super) fn integer(bits: usize, signed: bool) -> Ident {
    ident(&format!("{}{}", if signed { 'i' } else { 'u' }, bits.next_power_of_two().max(8)))
}

/// Whether a field of a record or a compound marks its own absence, so that it needs no `Option`.
pub(super) fn marks_absence(field: &Field) -> bool {
    matches!(field.layout, Layout::Repetitive(_) | Layout::Compound(_) | Layout::Explicit(_))
}

/// Whether a signed subfield has the type of a shared unsigned quantity.
pub(super) fn is_signed_use(field: &Field) -> bool {
    matches!(field.element(), Some(Element { kind: Kind::Quantity(own), .. }) if own.either_sign && own.signed)
}

impl Scope {
    pub fn new(module: ModulePath, options: Options) -> Self {
        Self { module, options, imports: RefCell::default() }
    }

    /// The `use` lines for the code written so far.
    pub fn imports(&self) -> TokenStream {
        let paths = self.imports.borrow().iter().map(|root| self.path_to(std::slice::from_ref(root))).collect_vec();
        quote! {
            use ::asterix_runtime::support as rt;
            #(use #paths;)*
        }
    }

    /// A path to any module, through `super`, since the code may be included anywhere in a crate.
    pub fn path_to(&self, module: &[String]) -> TokenStream {
        let shared = self.module.iter().zip(module).take_while(|(here, there)| here == there).count();
        let shared = shared.min(module.len() - 1);
        let up = std::iter::repeat_n(quote!(super), self.module.len() - shared);
        let steps = up.chain(module[shared..].iter().map(|step| ident(step)).map(|step| quote!(#step))).collect_vec();
        quote!(#(#steps)::*)
    }

    /// A type that is in this module, below it, or shared.
    pub fn name(&self, module: &[String], name: &str) -> TokenStream {
        let steps = module.strip_prefix(self.module.as_slice()).unwrap_or_else(|| {
            self.imports.borrow_mut().insert(module[0].clone());
            module
        });
        let (steps, name): (Vec<Ident>, Ident) = (steps.iter().map(|step| ident(step)).collect_vec(), ident(name));
        quote!(#(#steps::)* #name)
    }

    /// The type of the value of a field whose own types are in `module`.
    pub fn value(&self, field: &Field, module: &[String]) -> TokenStream {
        match &field.layout {
            Layout::Repetitive(_) => {
                let entry = self.entry(field, module);
                quote!(rt::List<#entry>)
            }
            Layout::Explicit(_) => quote!(rt::Bytes),
            _ => self.entry(field, module),
        }
    }

    /// The type of a list's entry, or of any other field.
    pub fn entry(&self, field: &Field, module: &[String]) -> TokenStream {
        if let Some((_, Home { module, name, .. })) = plan::home(field, module) {
            return self.name(&module, &name);
        }
        match (&field.layout, field.entry_or_self().element()) {
            // Plain arrays, so that a list of them can be taken as one byte slice.
            (Layout::Repetitive(_), Some(Element { kind: Kind::Hex, bits })) => {
                let octets = number(bits / 8);
                quote!([u8; #octets])
            }
            (_, Some(element)) => plain(element),
            (_, None) => quote!(rt::Bytes),
        }
    }

    /// The type of a field of a record or a compound.
    pub fn slot(&self, field: &Field, module: &[String]) -> TokenStream {
        let value = self.value(field, module);
        if marks_absence(field) { value } else { quote!(Option<#value>) }
    }

    /// The type that reads and writes an item or a subfield.
    pub fn format(&self, field: &Field, module: &[String]) -> TokenStream {
        let value = self.entry(field, module);
        let (format, octets) = match &field.layout {
            Layout::Compound(compound) if compound.length_octet => return quote!(rt::Measured<#value>),
            Layout::Extended(_) | Layout::Compound(_) => return value,
            Layout::Explicit(_) => return quote!(rt::Explicit),
            Layout::Repetitive(list) if list.fx => (quote!(Chained), list.entry_octets()),
            Layout::Repetitive(list) => (quote!(Counted), list.entry_octets()),
            Layout::Element(_) if is_signed_use(field) => (quote!(Signed), field.bits() / 8),
            Layout::Element(_) | Layout::Group(_) | Layout::Choice(_) => (quote!(Fixed), field.bits() / 8),
        };
        let octets = number(octets);
        quote!(rt::#format<#value, #octets>)
    }

    /// `code`, if `serde` is wanted.
    pub fn if_serde(&self, code: impl FnOnce() -> TokenStream) -> TokenStream {
        if self.options.serde { code() } else { TokenStream::new() }
    }

    /// `code`, if conveniences are wanted. Every new inherent method or standard trait of a generated type is one.
    pub fn if_conveniences(&self, code: impl FnOnce() -> TokenStream) -> TokenStream {
        if self.options.conveniences { code() } else { TokenStream::new() }
    }
}

/// The type of an element that needs no generated one.
pub(super) fn plain(element: &Element) -> TokenStream {
    let sized = |name: &str, step: usize| {
        let (name, count) = (ident(name), number(element.bits / step));
        quote!(rt::#name<#count>)
    };
    match (&element.kind, element.bits) {
        (Kind::Flag, _) => quote!(bool),
        (Kind::Octal, 12) => quote!(rt::Squawk),
        (Kind::Octal, _) => sized("Octal", 3),
        (Kind::Icao, 48) => quote!(rt::Callsign),
        (Kind::Icao, _) => sized("Icao", 6),
        (Kind::Ascii, _) => sized("Ascii", 8),
        (Kind::Address, _) => quote!(rt::Address),
        (Kind::Hex, _) => sized("Octets", 8),
        (Kind::Integer { .. } | Kind::Code(_) | Kind::Quantity(_), bits) => {
            let integer = integer(bits, element.is_signed());
            quote!(#integer)
        }
    }
}
