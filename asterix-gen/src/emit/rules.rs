//! Encoding rules become a constant for the runtime's evaluator.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

use super::scope::{ident, number};
use crate::lean::Lean;
use crate::model::{
    BlockRule, Condition, Edition, Expansion, Field, Header, Next, Paths, Rule, Term, fields_that_may_be_empty,
};

pub(super) fn of_edition(edition: &Edition) -> TokenStream {
    let sections = edition.items.iter().filter_map(|item| Some((item.id.clone(), item.section.as_deref()?)));
    table(&edition.header, &edition.items, sections, &edition.rules, edition.one_record_per_block.as_ref())
}

pub(super) fn of_expansion(expansion: &Expansion) -> TokenStream {
    table(&expansion.header, &[expansion.as_item()], expansion.sections(), &expansion.rules, None)
}

fn table<'a>(
    header: &Header,
    items: &[Field],
    sections: impl Iterator<Item = (String, &'a str)>,
    rules: &[Rule],
    block_rule: Option<&BlockRule>,
) -> TokenStream {
    let (category, label) = (number(header.category.into()), &header.label);
    let sections = sections.map(|(path, section)| quote!((#path, #section)));
    let may_be_empty = fields_that_may_be_empty(items.iter().collect_vec());
    let paths = Paths::of(rules);
    let steps = paths.steps().map(|(id, next)| {
        let [start, end] = [next.start, next.end].map(Literal::u16_unsuffixed);
        quote!(rt::Step::new(#id, #start..#end))
    });
    let rules = (rules.iter())
        .map(|own| rule(&own.id, own.is_error, &own.item, &own.section, &own.text, condition(&own.holds, &paths)));
    let needs_own_block = block_rule.is_some_and(|own| own.binds_writers);
    let block_rule = block_rule.map_or(quote!(None), |own| {
        let rule = rule(&own.id, own.is_error, "", &own.section, &own.text, quote!(&[]));
        quote!(Some(#rule))
    });
    quote!(rt::Rules {
        category: #category,
        label: #label,
        sections: &[#(#sections),*],
        may_be_empty: &[#(#may_be_empty),*],
        paths: &rt::Step::linked([#(#steps),*]),
        record: &[#(#rules),*],
        one_record_per_block: #block_rule,
        needs_own_block: #needs_own_block
    })
}

fn rule(id: &str, is_error: bool, item: &str, section: &str, text: &str, holds: TokenStream) -> TokenStream {
    let severity = ident(if is_error { "Error" } else { "Warning" });
    quote!(rt::Rule { id: #id, severity: rt::Severity::#severity, item: #item, section: #section, text: #text, holds: #holds })
}

fn condition(holds: &Condition, paths: &Paths<'_>) -> TokenStream {
    let branches = holds.branches().into_iter().map(|branch| {
        let [then, otherwise] = [branch.then, branch.otherwise].map(|next| match next {
            Next::Outcome(true) => quote!(rt::HOLDS),
            Next::Outcome(false) => quote!(rt::FAILS),
            Next::Branch(index) => number(index).into_token_stream(),
        });
        let test = test(branch.test, paths);
        quote!(rt::Branch(#test, #then, #otherwise))
    });
    quote!(&[#(#branches),*])
}

fn test(holds: &Condition, paths: &Paths<'_>) -> TokenStream {
    let at = |path: &str| index(path, paths);
    let (variant, arguments) = match holds {
        Condition::Present(path) => ("Present", at(path)),
        Condition::Opened(path) => ("Opened", at(path)),
        Condition::AnySet(path) => ("AnySet", at(path)),
        Condition::LeftAligned(path) => ("LeftAligned", at(path)),
        Condition::Compare(Term::Value(path), how, Term::Number(value)) => {
            let (path, how, value) = (at(path), ident(&format!("{how:?}")), Literal::f64_unsuffixed(*value));
            ("Number", quote!(#path, rt::Comparison::#how, #value))
        }
        Condition::Compare(left, how, right) => {
            let (left, how, right) = (term(left, paths), ident(&format!("{how:?}")), term(right, paths));
            ("Compare", quote!(#left, rt::Comparison::#how, #right))
        }
        Condition::OneOf(path, values) => {
            let (path, values) = (at(path), values.iter().copied().map(Literal::f64_unsuffixed));
            ("OneOf", quote!(#path, &[#(#values),*]))
        }
        Condition::Chars(path, ranges) => {
            let ranges = ranges.iter().map(|(first, last)| {
                let [first, last] = [*first, *last].map(Literal::byte_character);
                quote!((#first, #last))
            });
            let path = at(path);
            ("Chars", quote!(#path, &[#(#ranges),*]))
        }
        Condition::AnyEntry(path, inner) => {
            let (path, inner) = (at(path), condition(inner, paths));
            ("AnyEntry", quote!(#path, #inner))
        }
        Condition::Not(_) | Condition::All(_) | Condition::Any(_) => unreachable!("these are branches, not tests"),
    };
    let variant = ident(variant);
    quote!(rt::Predicate::#variant(#arguments))
}

fn term(term: &Term, paths: &Paths<'_>) -> TokenStream {
    let (variant, argument) = match term {
        Term::Number(value) => ("Number", Literal::f64_unsuffixed(*value).into_token_stream()),
        Term::Octets(octets) => ("Octets", Literal::byte_string(octets).into_token_stream()),
        Term::Value(path) => ("Value", index(path, paths)),
        Term::Count(path) => ("Count", index(path, paths)),
        Term::Length(path) => ("Length", index(path, paths)),
        Term::Bits { path, of, skip, take } => {
            let (path, [of, skip, take]) = (index(path, paths), [*of, *skip, *take].map(Literal::u16_unsuffixed));
            return quote!(rt::Term::Bits { path: #path, of: #of, skip: #skip, take: #take });
        }
    };
    let variant = ident(variant);
    quote!(rt::Term::#variant(#argument))
}

fn index(path: &str, paths: &Paths<'_>) -> TokenStream {
    Literal::u16_unsuffixed(paths.index(path)).into_token_stream()
}
