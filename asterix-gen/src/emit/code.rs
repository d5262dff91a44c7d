//! A coded field becomes an enum.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::docs::{self, doc};
use super::plan::Declared;
use super::scope::{Scope, ident, integer, number};
use crate::lean::Lean;
use crate::model::CodeValue;
use crate::naming;

pub(super) fn emit(scope: &Scope, declared: &Declared<'_>, bits: usize, values: &[CodeValue]) -> TokenStream {
    let (name, raw) = (ident(&declared.home.name), integer(bits, false));
    let variants = values.iter().map(|value| ident(&naming::variant(&value.name))).collect_vec();
    let codes = values.iter().map(|value| Literal::u64_unsuffixed(value.code)).collect_vec();
    let names = values.iter().map(|value| &value.name);
    let attributes = values.iter().map(|value| {
        let doc = doc(match docs::summary(&value.name, "", &value.doc) {
            summary if summary.is_empty() => format!("Code {}.", value.code),
            summary => format!("Code {}: {summary}", value.code),
        });
        let default = (value.code == 0).then(|| quote!(#[default]));
        quote!(#doc #default)
    });

    let count: u64 = 1 << bits;
    let is_open = (values.len() as u64) < count;
    let if_open = |tokens: TokenStream| is_open.then_some(tokens);
    let unlisted = if_open(quote! {
        /// A code that this edition does not list.
        Unlisted(#raw),
    });
    let (unlisted_code, unlisted_name) =
        (if_open(quote!(Self::Unlisted(code) => code,)), if_open(quote!(Self::Unlisted(_) => None,)));
    let count = Literal::u64_unsuffixed(count);
    let other_codes = match (is_open, [8, 16, 32].contains(&bits)) {
        (true, true) => quote!(_ => Some(Self::Unlisted(code)),),
        (true, false) => quote!(_ if code < #count => Some(Self::Unlisted(code)), _ => None,),
        (false, true) => quote!(),
        (false, false) => quote!(_ => None,),
    };
    let (derive_default, impl_default) = if values[0].code == 0 {
        (quote!(Default,), quote!())
    } else {
        (quote!(), quote!(impl Default for #name { #[inline] fn default() -> Self { Self::Unlisted(0) } }))
    };

    let (doc, bits) = (docs::of_type(declared).tokens(), number(bits));
    let serde = scope.if_serde(|| quote!(rt::code_input!(#name, #bits);));
    quote! {
        #doc
        #[derive(Debug, Clone, Copy, #derive_default PartialEq, Eq, Hash)]
        pub enum #name {
            #(#attributes #variants,)*
            #unlisted
        }

        impl #name {
            /// The value for a code, unless the code is too wide for the field.
            #[inline]
            pub const fn from_code(code: #raw) -> Option<Self> {
                match code {
                    #(#codes => Some(Self::#variants),)*
                    #other_codes
                }
            }

            /// The code on the wire.
            #[inline]
            pub const fn code(self) -> #raw {
                match self {
                    #(Self::#variants => #codes,)*
                    #unlisted_code
                }
            }

            /// The name of a listed code.
            #[inline]
            pub const fn name(self) -> Option<&'static str> {
                match self {
                    #(Self::#variants => Some(#names),)*
                    #unlisted_name
                }
            }
        }

        #impl_default
        rt::code!(#name, #raw);
        #serde
    }
}
