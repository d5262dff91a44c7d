//! Reading and writing a record, FRN by FRN.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Context, variant};
use crate::emit::format_impl;
use crate::emit::scope::{ident, number};
use crate::emit::slots::{self, Member, Write};
use crate::lean::Lean;
use crate::model::{Slot, UapSelector};

/// The FRNs of a UAP, or those that all UAPs share, with the UAP's index.
#[derive(Clone, Copy)]
pub(super) struct Frns<'a> {
    pub slots: &'a [Slot],
    pub uap: usize,
}

impl Frns<'_> {
    pub fn used(self) -> TokenStream {
        slots::used(self.slots.iter().map(|slot| *slot != Slot::Unused))
    }

    pub fn numbered(self) -> impl Iterator<Item = (usize, Slot)> {
        (1..).zip(self.slots.iter().copied())
    }
}

impl Context<'_> {
    pub(super) fn uaps(&self) -> impl Iterator<Item = Frns<'_>> {
        self.edition.uaps.iter().enumerate().map(|(uap, profile)| Frns { slots: &profile.slots, uap })
    }

    /// The FRNs that can be read before a UAP is chosen: all of them, if there is only one.
    pub(super) fn shared(&self) -> Frns<'_> {
        let slots = &self.edition.uaps[0].slots;
        Frns {
            slots: &slots[..self.edition.selector.as_ref().map_or(slots.len(), |selector| selector.shared_frns)],
            uap: 0,
        }
    }

    pub(super) fn codec(&self) -> TokenStream {
        let shared = self.shared();
        let (used, reads) = (shared.used(), self.reads(shared, 0));
        let (read, write) = match &self.edition.selector {
            None => (quote!(sent.check_frns(#used)?; #reads), self.writes(shared)),
            Some(selector) => {
                let rest = self.read_chosen(selector);
                (quote!(#reads #rest), self.write_chosen(selector))
            }
        };
        let read = quote! {
            let sent = reader.presence()?;
            value.padding = sent.record_padding();
            #read
            Ok(())
        };
        format_impl(&ident("Record"), read, quote!(#write Ok(())), quote!(RecordView::_walk(walker).map(drop)))
    }

    fn reads(&self, frns: Frns<'_>, already_read: usize) -> TokenStream {
        (frns.numbered().skip(already_read))
            .map(|(frn, slot)| match slot {
                Slot::Item(item) => self.members[item].read(frn),
                Slot::Rfs => {
                    let (frn, uap) = (number(frn), number(frns.uap));
                    quote!(reader.random_items(sent.has(#frn), #uap, &mut value.random_fields)?;)
                }
                Slot::Unused => quote!(),
            })
            .collect()
    }

    fn writes(&self, frns: Frns<'_>) -> TokenStream {
        let write = |(frn, slot)| match slot {
            Slot::Item(item) => Some(self.members[item].write(frn)),
            Slot::Rfs => {
                let (uap, list) = (number(frns.uap), quote!(value.random_fields));
                let (is_sent, arguments) = (quote!(#list.is_sent()), quote!(#uap, &#list));
                Some(Write { slot: frn, is_sent, method: quote!(random_items), arguments })
            }
            Slot::Unused => None,
        };
        slots::write_all(&frns.numbered().filter_map(write).collect_vec(), false)
    }

    /// The items that these FRNs have no place for, and whether random field sequencing is one of them.
    fn left_out(&self, frns: Frns<'_>) -> (Vec<&Member<'_>>, bool) {
        let items = self.members.iter().enumerate().filter(|(item, _)| !frns.slots.contains(&Slot::Item(*item)));
        (items.map(|(_, member)| member).collect_vec(), self.edition.has_rfs() && !frns.slots.contains(&Slot::Rfs))
    }

    fn read_chosen(&self, selector: &UapSelector) -> TokenStream {
        let clears = |frns: Frns<'_>| {
            let (members, rfs) = self.left_out(frns);
            let items = members.iter().map(|member| member.clear(&quote!(value)));
            items.chain(rfs.then(|| quote!(value.random_fields.clear();))).collect::<TokenStream>()
        };
        let arms = self.uaps().map(|frns| {
            let variant = variant(&self.edition.uaps[frns.uap]);
            let [used, reads, clears] = [frns.used(), self.reads(frns, selector.shared_frns), clears(frns)];
            quote!(Some(Uap::#variant) => { sent.check_frns(#used)?; #reads #clears })
        });
        let (path, used, clears) = (&selector.path, self.shared().used(), clears(self.shared()));
        quote! {
            match value.uap() {
                #(#arms)*
                None => { sent.check_shared(#used, #path, value.selector())?; #clears }
            }
        }
    }

    fn write_chosen(&self, selector: &UapSelector) -> TokenStream {
        let refusals = |frns: Frns<'_>, refusal: &dyn Fn(&str) -> TokenStream| {
            let (members, rfs) = self.left_out(frns);
            let fields = members.iter().map(|member| (member.field.id.as_str(), member.name.clone()));
            (fields.chain(rfs.then(|| ("RFS", ident("random_fields")))))
                .map(|(id, name)| {
                    let refusal = refusal(id);
                    quote!(rt::check_unsent(&value.#name, #refusal)?;)
                })
                .collect::<TokenStream>()
        };
        let arms = self.uaps().map(|frns| {
            let variant = variant(&self.edition.uaps[frns.uap]);
            let [refusals, writes] = [refusals(frns, &|id| quote!(#id, rt::EncodeCause::NotInUap)), self.writes(frns)];
            quote!(Some(Uap::#variant) => { #refusals #writes })
        });
        let path = &selector.path;
        let refusals = refusals(self.shared(), &|_| quote!(#path, rt::EncodeCause::NoUap(value.selector())));
        let writes = self.writes(self.shared());
        quote! {
            match value.uap() {
                #(#arms)*
                None => { #refusals #writes }
            }
        }
    }
}
