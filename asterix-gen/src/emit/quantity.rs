//! A quantity becomes a type around its raw integer, with methods named after units.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::docs::{self, doc};
use super::plan::{self, Declared};
use super::scope::{Scope, ident, integer, number};
use crate::lean::Lean;
use crate::model::{Conversion, Element, Field, Former, Kind, Layout, Quantity, Unit};
use crate::naming;

pub(super) fn emit(scope: &Scope, declared: &Declared<'_>, bits: usize, quantity: &Quantity) -> TokenStream {
    let Quantity { lsb, unit, time_of_day, either_sign, .. } = *quantity;
    let signed = quantity.signed && !either_sign;
    let formers = former_scales(declared.field, bits);
    let (name, raw, bits) = (ident(&declared.home.name), integer(bits, signed), number(bits));
    let [numerator, denominator] = [lsb.numerator, lsb.denominator].map(Literal::i64_unsuffixed);
    let symbol = quantity.unit_symbol();
    // A shared type stands for many items, and its messages must not depend on which of them are enabled.
    let field = match declared.references.first() {
        Some(reference) if !plan::is_shared(&declared.home.module) => reference.clone(),
        _ => [&declared.home.module[1..], std::slice::from_ref(&declared.home.name)].concat().join("::"),
    };
    let steps = if either_sign { quote!(self.0) } else { quote!(self.0 as i64) };
    let own = methods(quantity.unit_method(), quote!(Self::SCALE.value(#steps)), quote!(value));
    let converted: TokenStream = unit.conversions.iter().map(|conversion| converted(unit, conversion)).collect();
    let period = Some(quantity.period()).filter(|period| *period != 0).map(Literal::u32_unsuffixed);
    let periodic = period.as_ref().map(|_| quote!(impl rt::units::Periodic for #name {}));
    let with_period = period.map(|period| quote!(.with_period(#period)));
    let lenient = scope.if_conveniences(|| lenient(quantity));
    let duration = time_of_day.then(|| quote!(rt::time_of_day!(#name);));
    let conveniences = scope.if_conveniences(|| quote!(rt::const_quantity!(#name, #raw); #duration));
    let unit = ident(&naming::type_name(unit.method));
    let doc = docs::of_type(declared).tokens();
    let (inside, traits) =
        if either_sign { (ident("i64"), ident("either_sign")) } else { (raw.clone(), ident("quantity")) };
    let negation = either_sign.then(|| scope.if_conveniences(|| negation(&name)));
    let serde = scope.if_serde(|| quote!(rt::quantity_input!(#name, #inside #(, #formers)*);));
    quote! {
        #doc
        #[derive(Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct #name(#inside);

        impl #name {
            const FIELD: &'static str = #field;
            const UNIT: &'static str = #symbol;
            const SCALE: rt::Scale = rt::Scale::new(#bits, #signed, #numerator, #denominator) #with_period;
            #own
            #converted
            #lenient
        }

        rt::#traits!(#name, #raw, #unit);
        #negation
        #periodic
        #conveniences
        #serde
    }
}

/// The scales that a field of this width had before corrections, newest first. A shared type stands for other fields too.
fn former_scales(field: &Field, bits: usize) -> Vec<TokenStream> {
    let scale = |former: &Former| {
        let Layout::Element(Element { bits: width, kind: Kind::Quantity(was) }) = &former.layout else { return None };
        let [numerator, denominator] = [was.lsb.numerator, was.lsb.denominator].map(Literal::i64_unsuffixed);
        let (signed, literal) = (was.signed, number(bits));
        (*width == bits).then(|| quote!(rt::Scale::new(#literal, #signed, #numerator, #denominator)))
    };
    field.before.iter().rev().filter(|_| field.definition.is_none()).filter_map(scale).collect_vec()
}

fn negation(name: &Ident) -> TokenStream {
    quote! {
        /// A negative value, for the fields that are signed. Any other field refuses it when it is encoded.
        impl ::core::ops::Neg for #name {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                Self(-self.0)
            }
        }
    }
}

/// The constructors that take a value which the field cannot hold. `units` has them for every other unit.
fn lenient(quantity: &Quantity) -> TokenStream {
    let (unit, words) = (quantity.unit_method(), in_words(quantity.unit_method()));
    let constructor = |way: &str, text: String| {
        let (name, way, doc) = (ident(&format!("from_{unit}_{way}")), ident(way), doc(text));
        quote! {
            #doc
            #[inline]
            pub fn #name(value: f64) -> Result<Self, rt::EncodeError> {
                rt::units::Quantity::from_own_unit(value, rt::Scale::#way)
            }
        }
    };
    let whole = if quantity.time_of_day { "days" } else { "turns" };
    let wrapping = (quantity.period() != 0).then(|| {
        let text =
            format!("The nearest step to a value{words}, less whole {whole}. Fails if the field cannot hold that.");
        constructor("wrapping", text)
    });
    let text = format!("The nearest step to a value{words}; `MIN` or `MAX` for one beyond them. Fails only for NaN.");
    let saturating = constructor("saturating", text);
    quote!(#wrapping #saturating)
}

fn in_words(unit: &str) -> String {
    if unit == Unit::NONE.method { String::new() } else { format!(" in {}", unit.replace('_', " ")) }
}

fn converted(unit: Unit, conversion: &Conversion) -> TokenStream {
    let [times, per, plus] = [conversion.times, conversion.per, conversion.plus].map(Literal::f64_unsuffixed);
    let own = ident(unit.method);
    let (mut there, mut back) = (quote!(self.#own()), quote!(value));
    if conversion.per != 1.0 {
        back = quote!(#back * #per);
    }
    if conversion.times != 1.0 {
        (there, back) = (quote!(#there * #times), quote!(#back / #times));
    }
    if conversion.per != 1.0 {
        there = quote!(#there / #per);
    }
    // A unit with an offset has no factor.
    if conversion.plus != 0.0 {
        (there, back) = (quote!(#there + #plus), quote!(#back - #plus));
    }
    methods(conversion.method, there, back)
}

fn methods(unit: &str, value: TokenStream, in_own_unit: TokenStream) -> TokenStream {
    let (get, make) = (ident(unit), ident(&format!("from_{unit}")));
    let words = in_words(unit);
    let get_doc = doc(format!("The value{words}."));
    let make_doc = doc(format!("The nearest step to a value{words}. Fails for NaN, and if the field cannot hold it."));
    quote! {
        #get_doc
        #[inline]
        pub fn #get(self) -> f64 {
            #value
        }

        #make_doc
        #[inline]
        pub fn #make(value: f64) -> Result<Self, rt::EncodeError> {
            Self::nearest(#in_own_unit)
        }
    }
}
