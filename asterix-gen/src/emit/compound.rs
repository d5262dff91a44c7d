//! A compound becomes a struct of optional subfields. It is absent when they all are.

use proc_macro2::TokenStream;
use quote::quote;

use super::plan::Declared;
use super::scope::{Scope, ident};
use super::slots::{self, Member};
use super::{docs, format_impl, tree};
use crate::lean::Lean;
use crate::model::Compound;

pub(super) fn emit(scope: &Scope, declared: &Declared<'_>, compound: &Compound) -> TokenStream {
    let name = ident(&declared.home.name);
    let members = (compound.slots.iter().enumerate())
        .filter_map(|(index, slot)| Some((index + 1, Member::new(scope, slot.as_ref()?, &declared.home.inner))))
        .collect_vec();
    let each = |piece: &dyn Fn(usize, &Member<'_>) -> TokenStream| -> TokenStream {
        members.iter().map(|(slot, member)| piece(*slot, member)).collect()
    };
    // The one presence octet of a REF edition cannot be padded.
    let if_padded = |tokens: TokenStream| (!compound.single_octet).then_some(tokens);
    let presence = if compound.single_octet { quote!(presence_octet) } else { quote!(presence) };
    let used = slots::used(compound.slots.iter().map(Option::is_some));

    // The whole of an expansion, like a record, is never absent: it needs no mark to be sent empty.
    let is_whole = declared.home.inner == declared.home.module;
    let kept = ident(if is_whole { "record_padding" } else { "padding" });
    let (reads, padding) = (each(&|slot, member| member.read(slot)), if_padded(quote!(value.padding = sent.#kept();)));
    let read = quote! {
        let sent = reader.#presence()?;
        sent.check_subfields(#used)?;
        #padding
        #reads
        Ok(())
    };
    let writes = members.iter().map(|(slot, member)| member.write(*slot)).collect_vec();
    let writes = slots::write_all(&writes, compound.single_octet);
    let write = quote!(out.apart(|out| { #writes Ok(()) }));
    let skips = members.iter().map(|(slot, member)| member.skip(*slot));
    let skip = quote! {
        let sent = walker.#presence()?;
        #(#skips;)*
        sent.is_within(#used).then_some(())
    };
    let format = format_impl(&name, read, write, skip);

    let (adds, padding) = (each(&|_, member| member.add_to_object()), if_padded(quote!(object.padding(self.padding);)));
    let to_value = tree::to_value(&name, tree::object(quote!(#adds #padding)));
    let serde = tree::serde(scope, &name, true, || {
        let mut keys = members.iter().map(|(_, member)| member.field.id.clone()).collect_vec();
        keys.extend((!compound.single_octet).then(|| "_fspec".to_owned()));
        let (takes, padding) =
            (each(&|_, member| member.take_from_fields()), if_padded(quote!(padding: fields.padding()?,)));
        tree::from_fields(&keys, quote!(#takes #padding))
    });

    let doc = docs::of_type(declared).tokens();
    let (fields, padding) =
        (each(&|_, member| member.declaration(&declared.references)), if_padded(slots::padding_field()));
    let tests = members.iter().map(|(_, member)| member.is_sent(&quote!(self)));
    let clears = each(&|_, member| member.clear(&quote!(self)));
    let slot = (!is_whole).then_some(quote! {
        impl #name {
            /// Whether it is in the record: it has a subfield, or was received with none.
            #[inline]
            pub fn is_sent(&self) -> bool {
                #(#tests ||)* self.padding.octets() != 0
            }

            /// Makes every subfield absent, and so the whole.
            #[inline]
            pub fn clear(&mut self) {
                #clears
                self.padding = Default::default();
            }
        }

        rt::compound!(#name);
    });
    quote! {
        #doc
        #[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
        pub struct #name {
            #fields
            #padding
        }

        #slot
        #format
        #to_value
        #serde
    }
}
