//! A field that depends on others is stored as raw bits, so that it can never disagree with them. Its cases become an
//! enum, which methods of the struct around it read and set.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::docs::{self, doc};
use super::group::{Part, stored};
use super::plan::Declared;
use super::scope::{Scope, ident, member, number, plain};
use super::tree;
use crate::describe::selector_path;
use crate::lean::Lean;
use crate::model::{Case, Choice, Element, Field, Kind, Selector};
use crate::naming;

pub(super) fn raw_type(choice: &Choice) -> TokenStream {
    plain(&Element { bits: choice.bits, kind: if choice.as_hex { Kind::Hex } else { Kind::Integer { signed: false } } })
}

fn variant(case: &Case) -> Ident {
    ident(&naming::variant(&case.field.name))
}

/// The pattern of the selectors' values that choose a case.
fn pattern(case: &Case) -> TokenStream {
    let combinations = case.when.iter().map(|values| {
        let values = values.iter().copied().map(Literal::u64_unsuffixed);
        quote!([#(Some(#values)),*])
    });
    quote!(#(#combinations)|*)
}

pub(super) fn emit(scope: &Scope, declared: &Declared<'_>, choice: &Choice) -> TokenStream {
    let (name, raw) = (ident(&declared.home.name), raw_type(choice));
    let (bits, count) = (number(choice.bits), number(choice.selectors.len()));
    let variants = choice.cases.iter().map(variant).collect_vec();
    let patterns = choice.cases.iter().map(pattern).collect_vec();
    let types = choice.cases.iter().map(|case| scope.value(&case.field, &declared.home.inner)).collect_vec();
    let selectors = choice.selectors.iter().map(selector_path).collect_vec().join(", ");
    let case_docs = choice.cases.iter().map(|case| {
        let when = case
            .when
            .iter()
            .map(|values| format!("`{}`", format!("{values:?}").trim_matches(['[', ']'])))
            .collect_vec();
        docs::of_member(&case.field, &declared.references)
            .and(format!("Applies when `{selectors}` is {}.", when.join(" or ")))
            .tokens()
    });
    let visits = choice.cases.iter().map(|case| match tree::range(&case.field) {
        Some((range, text)) => {
            let allow = tree::special(&case.field).map(|special| quote!(.allow(#special)));
            quote!(visitor #allow.limited(key, case, #range, #text))
        }
        None => quote!(rt::ToValue::to_visitor(case, key, visitor)),
    });
    let to_value = tree::to_value(&name, quote!(match self { #(Self::#variants(case) => #visits,)* }));
    let values = match choice.if_absent.map(Literal::u64_unsuffixed) {
        Some(absent) => quote!(selectors.map(|value| value.or(Some(#absent)))),
        None => quote!(selectors),
    };
    let from_input = (scope.options.serde && !choice.as_hex).then(|| {
        quote! {
            #[doc(hidden)]
            #[inline]
            pub fn raw_from_input(input: &rt::Input, selectors: [Option<u64>; #count]) -> Result<#raw, rt::EncodeError> {
                match #values {
                    #(#patterns => Self::#variants(rt::FromInput::from_input(input, input)?).to_raw(),)*
                    _ => rt::recast(&(input.integer(#bits, false)? as u64), #bits),
                }
            }
        }
    });
    let names = choice.cases.iter().map(|case| &case.field.name);
    let serde = scope.if_serde(|| scope.if_conveniences(|| quote!(rt::cases_json!(#name, #(#variants = #names),*);)));
    // More ways to read opaque bits can come without a new edition.
    let open = choice.as_hex.then(|| quote!(#[non_exhaustive]));
    let doc = docs::of_type(declared).tokens();
    quote! {
        #doc
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #open
        pub enum #name {
            #(#case_docs #variants(#types),)*
        }

        impl #name {
            /// The bits that stand for this case. Fails if a value in it does not fit.
            #[inline]
            pub fn to_raw(self) -> Result<#raw, rt::EncodeError> {
                match self {
                    #(Self::#variants(case) => rt::recast(&case, #bits),)*
                }
            }

            #[doc(hidden)]
            #[inline]
            pub fn select(raw: #raw, selectors: [Option<u64>; #count]) -> Option<Self> {
                match #values {
                    #(#patterns => rt::recast(&raw, #bits).ok().map(Self::#variants),)*
                    _ => None,
                }
            }

            #from_input
        }

        #to_value
        #serde
    }
}

fn neighbour<'a>(part: &Part<'a>, id: &str) -> Option<&'a Field> {
    part.group.fields().find(|field| field.id == id)
}

/// The case that applies in `self`; `elsewhere` gives the value of a selector outside the group.
fn select(
    part: &Part<'_>,
    field: &Field,
    choice: &Choice,
    mut elsewhere: impl FnMut(&str) -> TokenStream,
) -> TokenStream {
    let (name, raw) = (part.scope.value(field, part.inner), stored(field));
    let values: Vec<TokenStream> = (choice.selectors.iter())
        .map(|selector| match selector {
            Selector::Neighbour(id) => {
                let neighbour = neighbour(part, id).map(member);
                quote!(Some(self.#neighbour.into()))
            }
            Selector::Record(path) => elsewhere(path),
        })
        .collect_vec();
    quote!(#name::select(self.#raw, [#(#values),*]))
}

pub(super) fn accessors(part: &Part<'_>, field: &Field, choice: &Choice) -> TokenStream {
    let (getter, name) = (member(field), part.scope.value(field, part.inner));
    let mut parameters: Vec<Ident> = Vec::new();
    let mut doc = docs::of_member(field, part.references).and("`None` if no case applies.");
    let body = select(part, field, choice, |path| {
        let parameter = ident(&format!("selector{}", parameters.len() + 1));
        let absent = choice.if_absent.map(|value| format!(", or {value} if that was not sent")).unwrap_or_default();
        doc =
            std::mem::take(&mut doc).and(format!("`{parameter}` is the value of `{path}` in the same record{absent}."));
        parameters.push(parameter.clone());
        quote!(Some(#parameter.into()))
    });
    let (doc, setter) = (doc.tokens(), setter(part, field, choice));
    quote! {
        #doc
        #[inline]
        pub fn #getter(&self, #(#parameters: impl Into<u64>),*) -> Option<#name> {
            #body
        }

        #setter
    }
}

/// There is a setter only where a case tells the value of every selector, and the struct holds them all.
fn setter(part: &Part<'_>, field: &Field, choice: &Choice) -> Option<TokenStream> {
    let neighbours: Vec<&Field> = (choice.selectors.iter())
        .map(|selector| if let Selector::Neighbour(id) = selector { neighbour(part, id) } else { None })
        .collect::<Option<_>>()?;
    let name = part.scope.value(field, part.inner);
    let arms: Vec<TokenStream> = (choice.cases.iter())
        .map(|case| {
            let [values] = case.when.as_slice() else { return None };
            let (variant, values) = (variant(case), values.iter().copied().map(Literal::u64_unsuffixed));
            Some(quote!(#name::#variant(_) => [#(#values),*],))
        })
        .collect::<Option<_>>()?;
    let assignments = neighbours.iter().enumerate().map(|(index, neighbour)| {
        let (neighbour, index, bits) = (member(neighbour), number(index), number(neighbour.bits()));
        quote!(self.#neighbour = rt::recast(&selectors[#index], #bits)?;)
    });
    let (setter, raw, count) = (ident(&naming::setter(&field.name)), stored(field), number(neighbours.len()));
    let doc = doc(format!("Sets `{raw}`, and the fields that choose its case."));
    Some(quote! {
        #doc
        #[inline]
        pub fn #setter(&mut self, case: #name) -> Result<(), rt::EncodeError> {
            let selectors: [u64; #count] = match case { #(#arms)* };
            self.#raw = case.to_raw()?;
            #(#assignments)*
            Ok(())
        }
    })
}

pub(super) fn add_to_object(part: &Part<'_>, field: &Field, choice: &Choice) -> TokenStream {
    let (id, raw) = (&field.id, stored(field));
    let case = select(part, field, choice, |path| quote!(object.selector(#path)));
    quote!(object.choice(#id, #case, &self.#raw);)
}

pub(super) fn take_from_fields(part: &Part<'_>, field: &Field, choice: &Choice) -> TokenStream {
    let (id, name) = (&field.id, part.scope.value(field, part.inner));
    let values = choice.selectors.iter().map(|selector| match selector {
        Selector::Neighbour(id) => quote!(input.selector(#id)),
        Selector::Record(path) => quote!(record.selector(#path)),
    });
    quote!(fields.with(#id, |case| #name::raw_from_input(case, [#(#values),*])))
}
