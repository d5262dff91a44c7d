//! The pieces of a type's conversion to and from the JSON form.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::scope::{Scope, member};
use crate::lean::Lean;
use crate::model::{Element, Field, Group, Kind};

/// The arguments that hold a field, or the entries of a list, against its stated range.
pub(super) fn range(field: &Field) -> Option<(TokenStream, &str)> {
    let range = field.entry_or_self().range.as_ref()?;
    let [min, max] = [range.min, range.max].map(Literal::i64_unsuffixed);
    Some((quote!(#min..=#max), &range.text))
}

/// Adds a field to `object`; `optional` if it may be absent.
pub(super) fn add(field: &Field, value: TokenStream, optional: bool) -> TokenStream {
    add_unless_invalid(field, value, optional, None)
}

/// The same for a field that is checked only while `is_valid`.
pub(super) fn add_unless_invalid(
    field: &Field,
    value: TokenStream,
    optional: bool,
    is_valid: Option<TokenStream>,
) -> TokenStream {
    let id = &field.id;
    let method = if optional { quote!(slot) } else { quote!(field) };
    let add = quote!(object.#method(#id, #value););
    let limit = range(field).map(|(range, text)| quote!(object.limit(#range, #text);));
    let allow = special(field).map(|special| quote!(object.allow(#special);));
    let excuse = is_valid.map(|is_valid| quote!(object.excuse_unless(#is_valid);));
    if limit.is_none() && excuse.is_none() { add } else { quote!(#limit #allow #excuse #add object.unlimit();) }
}

/// The raw values that a field, or the entries of a list, may have beyond its stated range.
pub(super) fn special(field: &Field) -> Option<TokenStream> {
    let values = field.entry_or_self().special_beyond_range().into_iter().map(Literal::i64_unsuffixed).collect_vec();
    (!values.is_empty()).then(|| quote!(&[#(#values),*]))
}

/// Whether the flags of a member of `group` say that it is valid, if it has any, and a value that could be a finding.
pub(super) fn is_valid(field: &Field, group: &Group) -> Option<TokenStream> {
    let tests = field.meaning.valid_when.iter().filter_map(|validity| {
        let flag = member(group.fields().find(|neighbour| neighbour.id == validity.flag)?);
        let values = validity.values.iter().copied().map(Literal::u64_unsuffixed);
        Some(quote!([#(#values),*].contains(&u64::from(self.#flag))))
    });
    is_excusable(field).then(|| quote!(#(#tests)&&*))
}

/// Whether validity flags can spare a field a finding.
pub(super) fn is_excusable(field: &Field) -> bool {
    let is_checked = matches!(field.element(), Some(Element { kind: Kind::Code(_) | Kind::Icao | Kind::Ascii, .. }));
    !field.meaning.valid_when.is_empty() && (is_checked || field.range.is_some())
}

/// `fields`, ready for this field to be taken from it.
pub(super) fn fields_for(field: &Field) -> TokenStream {
    match field.entry_or_self().element() {
        Some(Element { bits, kind: Kind::Integer { signed } }) => fields_for_integer(&field.id, *bits, *signed),
        _ => quote!(fields),
    }
}

/// An integer that does not fill its type is checked first, so that an error gives the field's range, not the type's.
pub(super) fn fields_for_integer(key: &str, bits: usize, signed: bool) -> TokenStream {
    let width = Literal::usize_unsuffixed(bits);
    if [8, 16, 32, 64].contains(&bits) { quote!(fields) } else { quote!(fields.narrow(#key, #width, #signed)?) }
}

/// The body of a function that tells an object with `statements`.
pub(super) fn object(statements: TokenStream) -> TokenStream {
    quote! {
        let mut object = rt::Object::new(key, visitor);
        #statements
        object.finish();
    }
}

/// `body` sees `self`, `key` and `visitor`.
pub(super) fn to_value(name: &Ident, body: TokenStream) -> TokenStream {
    quote! {
        impl rt::ToValue for #name {
            #[inline]
            fn to_visitor(&self, key: &'static str, visitor: &mut rt::Visitor<'_>) {
                #body
            }
        }
    }
}

/// The body of a function that builds `Self` from the `fields` of an object with these keys.
pub(super) fn from_fields(keys: &[String], initialisers: TokenStream) -> TokenStream {
    quote! {
        let fields = rt::Fields::new(input, record, &[#(#keys),*])?;
        Ok(Self { #initialisers })
    }
}

/// `serde` for a type, if it is wanted. `body` sees `input`, and `record` if it `needs_record`.
pub(super) fn serde(
    scope: &Scope,
    name: &Ident,
    needs_record: bool,
    body: impl FnOnce() -> TokenStream,
) -> TokenStream {
    scope.if_serde(|| {
        let (record, body) = (if needs_record { quote!(record) } else { quote!(_) }, body());
        quote! {
            impl rt::FromInput for #name {
                #[inline]
                fn from_input(input: &rt::Input, #record: &rt::Input) -> Result<Self, rt::EncodeError> {
                    #body
                }
            }

            rt::json!(#name);
        }
    })
}
