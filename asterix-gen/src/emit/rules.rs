//! Encoding rules become a constant for the runtime's evaluator.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::scope::{ident, number};
use crate::model::{Comparison, Condition, Edition, Expansion, Header, lists_that_may_be_empty};

pub(super) fn of_edition(edition: &Edition) -> TokenStream {
    let sections = edition.items.iter().filter_map(|item| {
        let (id, section) = (&item.id, item.section.as_ref()?);
        Some(quote!((#id, #section)))
    });
    let rules =
        edition.rules.iter().map(|own| rule(&own.id, own.is_error, &own.item, &own.section, &own.text, &own.holds));
    let block_rule: TokenStream = edition.one_record_per_block.as_ref().map_or(quote!(None), |own| {
        let rule = rule(&own.id, own.is_error, "", &own.section, &own.text, &Condition::All(Vec::new()));
        quote!(Some(#rule))
    });
    table(
        &edition.header,
        lists_that_may_be_empty(edition.items.iter().collect()),
        quote!(#(#sections),*),
        quote!(#(#rules),*),
        block_rule,
    )
}

pub(super) fn of_expansion(expansion: &Expansion, item: &str) -> TokenStream {
    let lists = lists_that_may_be_empty(expansion.root.members());
    table(
        &expansion.header,
        lists.iter().map(|path| format!("{item}/{path}")).collect(),
        quote!(),
        quote!(),
        quote!(None),
    )
}

fn table(
    header: &Header,
    may_be_empty: Vec<String>,
    sections: TokenStream,
    rules: TokenStream,
    block_rule: TokenStream,
) -> TokenStream {
    let (category, label) = (number(header.category.into()), &header.label);
    quote!(rt::Rules { category: #category, label: #label, sections: &[#sections], may_be_empty: &[#(#may_be_empty),*], record: &[#rules], one_record_per_block: #block_rule })
}

fn rule(id: &str, is_error: bool, item: &str, section: &str, text: &str, holds: &Condition) -> TokenStream {
    let (severity, holds) = (ident(if is_error { "Error" } else { "Warning" }), condition(holds));
    quote!(rt::Rule { id: #id, severity: rt::Severity::#severity, item: #item, section: #section, text: #text, holds: #holds })
}

fn condition(holds: &Condition) -> TokenStream {
    let compared = |path: &str, how: Comparison, value: f64| {
        let (how, value) = (ident(&format!("{how:?}")), Literal::f64_unsuffixed(value));
        quote!(#path, rt::Comparison::#how, #value)
    };
    let list = |conditions: &[Condition]| {
        let conditions = conditions.iter().map(condition);
        quote!(&[#(#conditions),*])
    };
    let (variant, arguments) = match holds {
        Condition::Present(path) => ("Present", quote!(#path)),
        Condition::AnySet(path) => ("AnySet", quote!(#path)),
        Condition::Compare(path, how, value) => ("Compare", compared(path, *how, *value)),
        Condition::Count(path, how, value) => ("Count", compared(path, *how, *value)),
        Condition::All(conditions) => ("All", list(conditions)),
        Condition::Any(conditions) => ("Any", list(conditions)),
        Condition::OneOf(path, values) => {
            let values = values.iter().copied().map(Literal::f64_unsuffixed);
            ("OneOf", quote!(#path, &[#(#values),*]))
        }
        Condition::Bit(path, bit) => {
            let bit = number(*bit);
            ("Bit", quote!(#path, #bit))
        }
        Condition::Not(inner) => {
            let inner = condition(inner);
            ("Not", quote!(&#inner))
        }
    };
    let variant = ident(variant);
    quote!(rt::Condition::#variant(#arguments))
}
