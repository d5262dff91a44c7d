//! The borrowed view of a record.

use proc_macro2::TokenStream;
use quote::quote;

use super::codec::Frns;
use super::{Context, variant};
use crate::emit::docs::{self, Doc};
use crate::emit::scope::number;
use crate::emit::slots::Member;
use crate::model::{Layout, Slot};

impl Context<'_> {
    pub(super) fn view(&self) -> TokenStream {
        let count = number(1 + self.edition.uaps.iter().map(|uap| uap.slots.len()).max().unwrap_or(0));
        let doc = Doc::new(format!("A record of {} that stays in its block's bytes.", docs::escape(&self.edition.header.label)))
            .and("Get one from `Block::views`, which checks its bounds once. Each item is decoded when it is asked for,\nand no method can fail or panic.")
            .tokens();
        let accessors = self.members.iter().enumerate().map(|(item, member)| self.accessor(item, member));
        let random = self.edition.has_rfs().then(|| {
            let frns = self.frns(Slot::Rfs);
            quote! {
                /// The items sent by random field sequencing, in their order.
                #[inline]
                pub fn random_fields(&self) -> rt::List<RandomField> {
                    self.0.random_items(#frns)
                }
            }
        });
        let slots = (0..self.members.len()).map(Slot::Item).chain(self.edition.has_rfs().then_some(Slot::Rfs));
        let (ids, frns): (Vec<&str>, Vec<TokenStream>) =
            slots.map(|slot| (crate::describe::slot_id(self.edition, slot), self.frns(slot))).unzip();
        let (walk, category) = (self.walk(), number(self.edition.header.category.into()));
        let contents = self.scope.if_conveniences(|| self.each_contents(Self::view_reader));
        let encode = self.scope.if_conveniences(|| quote!(rt::encode_view!(RecordView, Record);));
        quote! {
            #doc
            #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
            pub struct RecordView<'a>(rt::Located<'a, #count>);

            impl<'a> RecordView<'a> {
                #(#accessors)*
                #random
                #contents

                /// Where the item with this id, such as `"010"` or `"I048/010"`, stands in `as_bytes`, if it was sent.
                #[inline]
                pub fn item_range(&self, id: &str) -> Option<::core::ops::Range<usize>> {
                    match rt::item_id_of(id, #category) {
                        #(#ids => self.0.range(#frns),)*
                        _ => None,
                    }
                }

                #[inline(always)]
                fn _walk(walker: &mut rt::Walker<'a>) -> Option<Self> {
                    let sent = walker.presence()?;
                    let mut ends = [0; #count];
                    ends[0] = walker.position();
                    #walk
                }
            }

            rt::view!(RecordView, Record);
            #encode
        }
    }

    fn accessor(&self, item: usize, member: &Member<'_>) -> TokenStream {
        let Member { field, name, format, .. } = member;
        let (frns, value) = (self.frns(Slot::Item(item)), self.scope.entry(field, &self.scope.module));
        let (result, body) = match &field.layout {
            Layout::Repetitive(list) => {
                let bits = number(list.entry.bits());
                (quote!(rt::Entries<'a, #value>), quote!(self.0.entries(#frns, #bits)))
            }
            Layout::Explicit(_) => (quote!(Option<&'a [u8]>), quote!(self.0.explicit(#frns))),
            Layout::Compound(_) => (value, quote!(self.0.item::<#format>(#frns).unwrap_or_default())),
            _ => (quote!(Option<#value>), quote!(self.0.item::<#format>(#frns))),
        };
        let doc = Doc::new(docs::summary(&field.name, &field.title, &field.doc))
            .source(&docs::inside(&self.parents, field), "")
            .tokens();
        quote! {
            #doc
            #[inline]
            pub fn #name(&self) -> #result {
                #body
            }
        }
    }

    fn walk(&self) -> TokenStream {
        let finish = |frns: Frns<'_>| {
            let (used, uap) = (frns.used(), number(frns.uap));
            quote!(walker.finish(sent.is_within(#used), ends, #uap).map(Self))
        };
        let (steps, finish_shared) = (self.steps(self.shared(), 0), finish(self.shared()));
        let Some(selector) = &self.edition.selector else { return quote!(#steps #finish_shared) };
        let frn =
            self.shared().numbered().find(|(_, slot)| *slot == Slot::Item(selector.item)).map_or(1, |(frn, _)| frn);
        let [before, frn, offset, bits] = [frn - 1, frn, selector.offset, selector.bits].map(number);
        let arms = self.uaps().map(|frns| {
            let variant = variant(&self.edition.uaps[frns.uap]);
            let (steps, finish) = (self.steps(frns, selector.shared_frns), finish(frns));
            quote!(Some(Uap::#variant) => { #steps #finish })
        });
        quote! {
            #steps
            match Uap::select(sent.has(#frn).then_some(walker.peek(ends[#before], #offset, #bits))) {
                #(#arms)*
                None => #finish_shared,
            }
        }
    }

    fn steps(&self, frns: Frns<'_>, already_walked: usize) -> TokenStream {
        (frns.numbered().skip(already_walked))
            .map(|(frn, slot)| {
                let (index, uap) = (number(frn), number(frns.uap));
                let end = match slot {
                    Slot::Item(item) => self.members[item].skip(frn),
                    Slot::Rfs => quote!(walker.random_items::<RandomField>(sent.has(#index), #uap)?),
                    Slot::Unused => quote!(walker.position()),
                };
                quote!(ends[#index] = #end;)
            })
            .collect()
    }
}
