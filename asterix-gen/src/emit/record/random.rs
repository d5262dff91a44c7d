//! Random field sequencing: an enum of the edition's items.

use proc_macro2::TokenStream;
use quote::quote;

use super::Context;
use crate::emit::docs::{self, Doc};
use crate::emit::scope::{ident, marks_absence, number};
use crate::emit::tree;
use crate::lean::Lean;
use crate::model::Slot;
use crate::naming;

impl Context<'_> {
    pub(super) fn random_field(&self) -> Option<TokenStream> {
        if !self.edition.has_rfs() {
            return None;
        }
        let (name, items) = (ident("RandomField"), &self.edition.items);
        let variants = items.iter().map(|item| ident(&naming::variant(&item.name))).collect_vec();
        let ids = items.iter().map(|item| item.id.as_str()).collect_vec();
        let formats = self.members.iter().map(|member| &member.format).collect_vec();
        let types = items.iter().map(|item| self.scope.value(item, &self.scope.module));
        let docs = items.iter().map(|item| {
            Doc::new(docs::summary(&item.name, &item.title, &item.doc))
                .source(&docs::inside(&self.parents, item), "")
                .tokens()
        });
        let frns = (0..items.len()).map(|item| self.frns(Slot::Item(item)));
        let patterns: Vec<TokenStream> = (0..items.len())
            .map(|item| {
                let places = self.uaps().filter_map(|frns| {
                    let (frn, _) = frns.numbered().find(|(_, slot)| *slot == Slot::Item(item))?;
                    let (uap, frn) = (number(frns.uap), number(frn));
                    Some(quote!((#uap, #frn)))
                });
                quote!(#(#places)|*)
            })
            .collect_vec();

        let adds = items.iter().map(|item| tree::add(item, quote!(item), false));
        let to_value =
            tree::to_value(&name, tree::object(quote!(match self { #(Self::#variants(item) => { #adds })* })));
        let serde = tree::serde(self.scope, &name, true, || {
            let takes = items.iter().map(|item| {
                let (id, fields) = (&item.id, tree::fields_for(item));
                let method = if marks_absence(item) { quote!(sent) } else { quote!(field) };
                self.take_contents(item).unwrap_or_else(|| quote!(#fields.#method(#id)))
            });
            quote! {
                let fields = rt::Fields::new(input, record, &[#(#ids),*])?;
                match fields.only_key()? {
                    #(#ids => #takes.map(Self::#variants),)*
                    _ => Err(rt::EncodeCause::UnknownKey.into()),
                }
            }
        });
        Some(quote! {
            /// An item sent by random field sequencing: after its FRN, and in any order.
            #[derive(Debug, Clone, PartialEq, Eq, Hash)]
            pub enum RandomField {
                #(#docs #variants(#types),)*
            }

            impl rt::RandomItem for RandomField {
                #[inline]
                fn read(uap: usize, frn: u8, reader: &mut rt::Reader<'_>) -> Result<Self, rt::DecodeError> {
                    match (uap, frn) {
                        #(#patterns => reader.item::<#formats>(#ids).map(Self::#variants),)*
                        _ => Err(reader.unused_frn(frn)),
                    }
                }

                #[inline]
                fn write(&self, uap: usize, out: &mut rt::Writer<'_>) -> Result<(), rt::EncodeError> {
                    match self {
                        #(Self::#variants(item) => rt::write_tagged::<#formats>(#ids, #frns, uap, item, out),)*
                    }
                }

                #[inline]
                fn skip(uap: usize, frn: u8, walker: &mut rt::Walker<'_>) -> Option<()> {
                    match (uap, frn) {
                        #(#patterns => <#formats as rt::Format>::skip(walker),)*
                        _ => None,
                    }
                }
            }

            #to_value
            #serde
        })
    }
}
