//! An edition becomes a `Record`, a `RecordView` and what goes with them.

mod codec;
mod contents;
mod example;
mod random;
mod view;

use std::collections::BTreeSet;
use std::iter::once;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::docs::{self, Doc};
use super::scope::{Scope, ident, number};
use super::slots::{self, Member};
use super::{group, rules, tree};
use crate::describe::slot_id;
use crate::lean::Lean;
use crate::model::{Edition, Expansion, Field, Layout, Selector, Slot, Uap};
use crate::naming;

/// An edition, ready to be written.
struct Context<'a> {
    scope: &'a Scope,
    edition: &'a Edition,
    /// The layouts of RE and SP fields that are generated with it, of any category.
    expansions: &'a [Expansion],
    /// At the indices of the edition's items.
    members: Vec<Member<'a>>,
    /// The category's part of a reference: `I048`.
    parents: BTreeSet<String>,
}

pub(super) fn emit(scope: &Scope, edition: &Edition, expansions: &[Expansion]) -> TokenStream {
    let context = Context {
        scope,
        edition,
        expansions,
        members: edition.items.iter().map(|item| Member::new(scope, item, &scope.module)).collect_vec(),
        parents: once(format!("I{:03}", edition.header.category)).collect_set(),
    };
    let (category, version) = (number(edition.header.category.into()), &edition.header.version);
    let doc = Doc::new(format!("One record of {}.", docs::escape(&edition.header.label)))
        .and("Decoding checks structure only, and whatever decodes encodes back to the same bytes.")
        .and(context.example())
        .and(docs::uap_tables(edition))
        .and(docs::rule_table(edition))
        .tokens();
    let fields = context.members.iter().map(|member| member.declaration(&context.parents));
    let random_field = edition.has_rfs().then(|| {
        quote! {
            /// The items sent by random field sequencing, in their order. Empty when it is not sent.
            pub random_fields: rt::List<RandomField>,
        }
    });
    let padding = slots::padding_field();
    let contents = context.each_contents(Context::record_accessors);
    let contents = (!contents.is_empty()).then(|| quote!(impl Record { #contents }));
    let (rules, validate) = (rules::of_edition(edition), context.validate_with_ref());
    let encoders = scope.if_conveniences(|| quote!(rt::encoders!(Record);));
    let starts_with_source = context.source().map(|_| {
        quote!(
            const STARTS_WITH_SOURCE: bool = true;
        )
    });
    let rest = [
        context.uap_enum().unwrap_or_default(),
        context.codec(),
        context.tree(),
        context.view(),
        context.random_field().unwrap_or_default(),
    ];
    quote! {
        #doc
        #[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
        pub struct Record {
            #(#fields)*
            #random_field
            #padding
        }

        rt::record!(Record);
        #encoders
        #contents

        impl rt::AsterixRecord for Record {
            const CATEGORY: u8 = #category;
            const EDITION: &'static str = #version;
            #starts_with_source
            const RULES: rt::Rules<'static> = #rules;
            #validate
        }

        #(#rest)*
    }
}

fn variant(uap: &Uap) -> Ident {
    ident(&naming::variant(&uap.name))
}

fn depends_on_record(field: &Field) -> bool {
    matches!(&field.layout, Layout::Choice(choice) if choice.selectors.iter().any(|selector| matches!(selector, Selector::Record(_))))
        || field.children().into_iter().any(depends_on_record)
}

impl Context<'_> {
    /// A slot's FRN in each UAP, or 0.
    fn frns(&self, slot: Slot) -> TokenStream {
        let frns = self
            .edition
            .uaps
            .iter()
            .map(|uap| number(uap.slots.iter().position(|other| *other == slot).map_or(0, |index| index + 1)));
        quote!(&[#(#frns),*])
    }

    /// The item in the first FRN and its two fields, if they are a SAC and a SIC.
    fn source(&self) -> Option<(&Field, [&Field; 2])> {
        let Slot::Item(item) = *self.shared().slots.first()? else { return None };
        let item = &self.edition.items[item];
        let Layout::Group(group) = &item.layout else { return None };
        Some((item, group::sac_and_sic(group)?))
    }

    fn uap_enum(&self) -> Option<TokenStream> {
        let selector = self.edition.selector.as_ref()?;
        let reference = self.edition.header.reference(&selector.path);
        let variants = self.edition.uaps.iter().map(variant).collect_vec();
        let docs = self
            .edition
            .uaps
            .iter()
            .map(|uap| docs::doc(format!("Chosen when `{reference}` is {}.", docs::alternatives(&uap.when))));
        let patterns = self.edition.uaps.iter().map(|uap| {
            let values = uap.when.iter().copied().map(Literal::u64_unsuffixed);
            quote!(#(#values)|*)
        });
        let item = &self.members[selector.item].name;
        let field = self.edition.find(&selector.path).filter(|_| selector.path.contains('/')).map(super::scope::member);
        let value = field.map_or_else(|| quote!(self.#item?), |field| quote!(self.#item.as_ref()?.#field));
        let doc = docs::doc(format!("The orders of items that `{reference}` chooses between."));
        Some(quote! {
            #doc
            #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
            pub enum Uap {
                #(#docs #variants,)*
            }

            impl Uap {
                #[inline(always)]
                fn select(selector: Option<u64>) -> Option<Self> {
                    match selector? {
                        #(#patterns => Some(Self::#variants),)*
                        _ => None,
                    }
                }
            }

            impl Record {
                /// The UAP that the record's items choose.
                #[inline]
                pub fn uap(&self) -> Option<Uap> {
                    Uap::select(self.selector())
                }

                #[inline(always)]
                fn selector(&self) -> Option<u64> {
                    Some(#value.into())
                }
            }
        })
    }

    /// The conversions to and from the JSON form.
    fn tree(&self) -> TokenStream {
        let (edition, name) = (self.edition, ident("Record"));
        let if_rfs = |tokens: TokenStream| edition.has_rfs().then_some(tokens);
        let adds = self.members.iter().map(Member::add_to_object);
        let add_random = if_rfs(quote!(object.slot("RFS", &self.random_fields);));
        let sort = |uap: &Uap| {
            let ids = uap.slots.iter().filter(|slot| **slot != Slot::Unused).map(|slot| slot_id(edition, *slot));
            quote!(object.sort(&[#(#ids),*]))
        };
        let (variants, sorts) = (edition.uaps.iter().map(variant), edition.uaps.iter().map(sort));
        let into_wire_order = match edition.selector {
            Some(_) => Some(quote!(match self.uap() { #(Some(Uap::#variants) => #sorts,)* None => {} })),
            None => if_rfs(quote!(#(#sorts;)*)),
        };
        let context = edition.items.iter().any(depends_on_record).then(|| {
            quote!(if visitor.lacks_record() {
                return visitor.within(key, self);
            })
        });
        let object = tree::object(quote!(#(#adds)* #add_random #into_wire_order object.padding(self.padding);));
        let to_value = tree::to_value(&name, quote!(#context #object));

        let serde = tree::serde(self.scope, &name, false, || {
            let keys = edition
                .items
                .iter()
                .map(|item| item.id.as_str())
                .chain(edition.has_rfs().then_some("RFS"))
                .chain(["_fspec"]);
            let takes = self.members.iter().map(|member| match (&member.name, self.take_contents(member.field)) {
                (name, Some(contents)) => quote!(#name: #contents?,),
                _ => member.take_from_fields(),
            });
            let take_random = if_rfs(quote!(random_fields: fields.slot("RFS")?,));
            quote! {
                rt::record_from_input::<Self>(input, &[#(#keys),*], |fields| Ok(Self { #(#takes)* #take_random padding: fields.padding()? }))
            }
        });
        quote!(#to_value #serde)
    }
}
