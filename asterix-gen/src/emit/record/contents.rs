//! Typed access to the RE and SP fields of a record and a view.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Context;
use crate::emit::scope::{ident, number};
use crate::emit::{docs, module_of, root_name};
use crate::lean::Lean;
use crate::model::{Edition, Explicit, Field, Header, Layout};

/// An RE or SP field of the edition.
pub(super) struct Holder<'a> {
    name: &'a Ident,
    /// `re` or `sp`.
    suffix: &'static str,
    /// The trait of its layouts.
    bound: TokenStream,
    /// Its layouts, in words.
    what: &'static str,
}

impl Holder<'_> {
    /// The name and the doc of the method that reads it.
    fn reader(&self) -> (Ident, TokenStream) {
        let Self { name, suffix, what, .. } = self;
        let doc = docs::doc(format!("Decodes `{name}`, if it was sent, as {what}, which must fill it exactly."));
        (ident(&format!("read_{suffix}")), doc)
    }
}

impl Context<'_> {
    /// `methods` for the RE field and for the SP field, where the edition has them.
    pub(super) fn each_contents(&self, methods: fn(&Self, &Holder<'_>) -> TokenStream) -> TokenStream {
        let category = number(self.edition.header.category.into());
        [
            (Explicit::Re, "re", quote!(rt::ReLayout<#category>), "a REF edition"),
            (Explicit::Sp, "sp", quote!(rt::SpLayout<#category>), "a layout of your own"),
        ]
        .into_iter()
        .filter_map(|(of, suffix, bound, what)| {
            let is_holder = |field: &Field| matches!(field.layout, Layout::Explicit(kind) if kind == of);
            let name = &self.members.iter().find(|member| is_holder(member.field))?.name;
            Some(methods(self, &Holder { name, suffix, bound, what }))
        })
        .collect()
    }

    pub(super) fn record_accessors(&self, holder: &Holder<'_>) -> TokenStream {
        let (Holder { name, suffix, bound, what }, (read, read_doc)) = (holder, holder.reader());
        let write = ident(&format!("write_{suffix}"));
        let write_doc = docs::doc(format!("Sets `{name}` to the bytes of {what}."));
        quote! {
            #read_doc
            pub fn #read<T: #bound>(&self) -> Result<Option<T>, rt::DecodeError> {
                self.#name.get().map(T::from_bytes).transpose()
            }

            #write_doc
            pub fn #write(&mut self, contents: &impl #bound) -> Result<(), rt::EncodeError> {
                self.#name = contents.to_bytes()?;
                Ok(())
            }
        }
    }

    /// Nothing if an item has the method's name.
    pub(super) fn view_reader(&self, holder: &Holder<'_>) -> TokenStream {
        let (Holder { name, bound, .. }, (read, doc)) = (holder, holder.reader());
        if self.members.iter().any(|member| member.name == read) {
            return TokenStream::new();
        }
        quote! {
            #doc
            pub fn #read<T: #bound>(&self) -> Result<Option<T>, rt::DecodeError> {
                self.#name().map(T::from_bytes).transpose()
            }
        }
    }

    /// Has `validate` read the RE field as the command does: by the default of the REF editions generated with it.
    pub(super) fn validate_with_ref(&self) -> Option<TokenStream> {
        let Edition { header, items, .. } = self.edition;
        items.iter().find(|item| item.id == "RE" && matches!(item.layout, Layout::Explicit(Explicit::Re)))?;
        let refs = self.expansions.iter().filter(|re| re.of == Explicit::Re && re.header.category == header.category);
        let default = &Header::default_of(refs, |re| &re.header)?.header;
        let (module, name) =
            (self.scope.path_to(&module_of(default, Some(Explicit::Re))), ident(root_name(Explicit::Re)));
        Some(quote! {
            #[inline]
            fn validate(&self) -> rt::Vec<rt::Finding> {
                rt::AsterixRecord::validate_with::<#module::#name>(self)
            }
        })
    }

    /// The expression that takes an item from `fields`, if it has layouts, so that JSON may give it as an object.
    pub(super) fn take_contents(&self, item: &Field) -> Option<TokenStream> {
        let Layout::Explicit(of) = item.layout else { return None };
        let layouts: Vec<TokenStream> = (self.expansions.iter())
            .filter(|expansion| expansion.of == of && expansion.header.category == self.edition.header.category)
            .map(|expansion| {
                let (module, name) =
                    (self.scope.path_to(&module_of(&expansion.header, Some(of))), ident(root_name(of)));
                quote!(rt::contents_from_input::<#module::#name>)
            })
            .collect_vec();
        let id = &item.id;
        (!layouts.is_empty()).then(|| quote!(fields.contents(#id, &[#(#layouts),*])))
    }
}
